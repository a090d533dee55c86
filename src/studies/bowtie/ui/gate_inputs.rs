//! The inputs at which the rule viewer stands. The Gates tab sets them before it opens the viewer.

use std::sync::Arc;

use leptos::prelude::*;

use crate::engine::inference::System;

#[derive(Clone, Copy)]
struct GateInputs(RwSignal<Vec<f64>>);

/// Returns the page's one signal of these inputs. While it is empty, each input stands in the middle of its range.
///
/// Leptos disposes of a signal with the component that made it, and the Gates tab is gone by the time the viewer
/// opens. The shell could hold the signal, but it knows no kind of study. So the first call makes the signal under the
/// page's outermost owner, which outlives every tab, and leaves it there as context for later calls to find.
pub fn gate_inputs() -> RwSignal<Vec<f64>> {
    if let Some(GateInputs(inputs)) = use_context() {
        return inputs;
    }
    outermost_owner().with(|| {
        let inputs = RwSignal::new(Vec::new());
        provide_context(GateInputs(inputs));
        inputs
    })
}

fn outermost_owner() -> Owner {
    let mut owner = Owner::current().expect("a screen has an owner");
    while let Some(parent) = owner.parent() {
        owner = parent;
    }
    owner
}

/// A value for each input of the rule base: the one that was set, or else the middle of its range.
pub fn current_inputs(system: Memo<Arc<System>>) -> Memo<Vec<f64>> {
    let set_inputs = gate_inputs();
    Memo::new(move |_| {
        let mut values = Vec::new();
        for (index, input) in system.read().inputs.iter().enumerate() {
            let [low, high] = input.range;
            values.push(set_inputs.read().get(index).copied().unwrap_or(low.midpoint(high)));
        }
        values
    })
}
