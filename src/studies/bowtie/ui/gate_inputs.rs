//! The inputs at which the rule viewer stands. The Gates tab sets them before it opens the viewer.

use leptos::prelude::*;

#[derive(Clone, Copy)]
struct GateInputs(RwSignal<Vec<f64>>);

/// The signal must outlive the tab that sets it, so the first call leaves it with the page's outermost owner.
pub fn gate_inputs() -> RwSignal<Vec<f64>> {
    if let Some(GateInputs(inputs)) = use_context() {
        return inputs;
    }
    let owners = std::iter::successors(Owner::current(), Owner::parent);
    owners.last().expect("a screen has an owner").with(|| {
        let inputs = RwSignal::new(Vec::new());
        provide_context(GateInputs(inputs));
        inputs
    })
}
