//! The response surface: one output of a rule base over two of its inputs.

use std::sync::Arc;

use leptos::prelude::*;

use crate::engine::inference::System;
use crate::engine::inference::surface::Slice;
use crate::kit::figure::{FieldPlot, Svg};
use crate::kit::job::AnyJob;
use crate::kit::widgets::{Figure, JobStatus, Select, SelectOption, use_job};
use crate::risk::rule_base::job::SurfaceJob;
use crate::studies::bowtie::ui::gate_inputs::current_inputs;
use crate::studies::ui::bench;

/// The angle from which the surface is first seen, in degrees.
const FIRST_TURN: f64 = 35.0;

#[derive(Clone, Copy)]
enum Axis {
    Across,
    Upwards,
    Output,
}

/// The index of the input or the output that the user chose for each axis.
#[derive(Clone, Copy)]
struct ChosenAxes {
    across: usize,
    upwards: usize,
    output: usize,
}

impl ChosenAxes {
    fn set(&mut self, axis: Axis, index: usize) {
        match axis {
            Axis::Across => self.across = index,
            Axis::Upwards => self.upwards = index,
            Axis::Output => self.output = index,
        }
    }

    /// The slice through these inputs. If a chosen variable was deleted, the last one on its side stands in.
    fn slice(self, system: &System, mut inputs: Vec<f64>) -> Slice {
        let axes = [self.across, self.upwards].map(|input| input.min(system.inputs.len() - 1));
        // The inputs on the two axes are zeroed, so that moving their sliders does not redraw the surface.
        for (index, input) in inputs.iter_mut().enumerate() {
            if axes.contains(&index) {
                *input = 0.0;
            }
        }
        Slice { axes, output: self.output.min(system.outputs.len() - 1), at: inputs }
    }
}

#[component]
pub fn Surface(system: Memo<Arc<System>>) -> impl IntoView {
    let (_, t) = bench();
    let inputs = current_inputs(system);
    let chosen = RwSignal::new(ChosenAxes { across: 0, upwards: 1, output: 0 });
    let turn = RwSignal::new(FIRST_TURN);
    let slice = Memo::new(move |_| chosen.get().slice(&system.get(), inputs.get()));
    let pending = use_job(Memo::new(move |_| AnyJob::from(SurfaceJob { system: system.get(), slice: slice.get() })));
    // With one input on both axes, the surface is a curve.
    let is_curve = Memo::new(move |_| slice.with(|slice| slice.axes[0] == slice.axes[1]));
    // A figure is empty until the job has run.
    let figure = move |draw: &dyn Fn(FieldPlot) -> Svg| {
        let system = system.get();
        let Slice { axes, output, .. } = slice.get();
        let Some(field) = pending.outcome().and_then(|outcome| outcome.of::<SurfaceJob>()) else {
            return Svg::default();
        };
        let inputs = axes.map(|input| &system.inputs[input]);
        draw(FieldPlot::of(t.response_surface(), &field, inputs, &system.outputs[output]))
    };
    let flat = move |width| figure(&|plot| if is_curve.get() { plot.curve(width, t) } else { plot.heat_map(width, t) });
    let solid = move |width| figure(&|plot| plot.surface(turn.get(), width, t));
    let has_no_choice = move || system.with(|system| system.inputs.len() <= 2 && system.outputs.len() == 1);
    view! {
        <div class="row" hidden=has_no_choice>
            <AxisSelect axis=Axis::Across label=t.across() system slice chosen />
            <AxisSelect axis=Axis::Upwards label=t.upwards() system slice chosen />
            <AxisSelect axis=Axis::Output label=t.output() system slice chosen />
            <span class="hint">{t.others_stay()}</span>
        </div>
        <JobStatus pending doing=t.drawing_surface() />
        <div class="two-figures">
            <Figure title=t.response_surface() draw=flat />
            <div hidden=is_curve>
                <Figure title=t.in_three_dimensions() draw=solid />
                <label class="row slider">
                    {t.turn()}
                    <input
                        type="range"
                        min="5"
                        max="355"
                        step="10"
                        prop:value=turn
                        on:input=move |event| turn.set(event_target_value(&event).parse().unwrap_or(FIRST_TURN))
                    />
                </label>
            </div>
        </div>
    }
}

/// The menu of the variables that one axis can show.
#[component]
fn AxisSelect(
    axis: Axis,
    label: &'static str,
    system: Memo<Arc<System>>,
    slice: Memo<Slice>,
    chosen: RwSignal<ChosenAxes>,
) -> impl IntoView {
    let options = Memo::new(move |_| {
        let system = system.get();
        let variables = match axis {
            Axis::Across | Axis::Upwards => &system.inputs,
            Axis::Output => &system.outputs,
        };
        Vec::from_iter(variables.iter().enumerate().map(|(index, variable)| SelectOption::new(index, &variable.name)))
    });
    let value = Signal::derive(move || {
        let Slice { axes: [across, upwards], output, .. } = slice.get();
        let index = match axis {
            Axis::Across => across,
            Axis::Upwards => upwards,
            Axis::Output => output,
        };
        index.to_string()
    });
    let changed = move |index: String| chosen.write().set(axis, index.parse().unwrap_or(0));
    view! { <Select label options value changed /> }
}
