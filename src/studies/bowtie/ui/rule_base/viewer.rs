//! What fires at any inputs, and the response surface.

use std::sync::Arc;

use leptos::prelude::*;

use super::audit::logic_at;
use crate::base::label::Language;
use crate::base::problem::{Place, Problems};
use crate::engine::inference::surface::Slice;
use crate::engine::inference::{Evaluator, Rule, Silence, System, Variable};
use crate::kit::figure::FieldPlot;
use crate::kit::job::AnyJob;
use crate::kit::table::results::Table;
use crate::kit::widgets::{DataTable, Figure, JobStatus, ProblemList, Select, SelectOption, Severity, Slider, use_job};
use crate::risk::figures::plot::variable_figure;
use crate::risk::rule_base::job::SurfaceJob;
use crate::risk::rule_base::silence;
use crate::studies::bowtie::model::slot::Slot;
use crate::studies::bowtie::sheets::rule_base::entry_text;
use crate::studies::bowtie::ui::gate_inputs::gate_inputs;
use crate::studies::ui::bench;

/// Where a variable stands at the current inputs.
#[derive(Clone, PartialEq, Default)]
struct VariableState {
    /// `None` for an output that no rule fires for.
    value: Option<f64>,
    /// An output's aggregated shape. An input has none.
    shape: Vec<[f64; 4]>,
}

#[derive(Clone, PartialEq, Default)]
struct Reading {
    fired: Table,
    outputs: Vec<VariableState>,
    problems: Problems,
}

fn read(system: &System, inputs: &[f64], t: Language) -> Reading {
    let mut evaluator = Evaluator::new(system);
    let mut reading =
        Reading { fired: Table::new(t.rules_that_fire(), ["#", t.rule_column(), t.strength()]), ..Reading::default() };
    let mut fired = match evaluator.fire(inputs) {
        Ok(fired) => fired.to_vec(),
        Err(cause) => return Reading { problems: silence(system, cause).at(Place::Nowhere).into(), ..reading },
    };
    let side = |variables: &[Variable], entries: &[i16], joint: &str| {
        let named = variables
            .iter()
            .zip(entries)
            .filter(|&(_, &entry)| entry != 0)
            .map(|(variable, &entry)| format!("{} = {}", variable.name, entry_text(variable, entry, t)));
        named.collect::<Vec<_>>().join(joint)
    };
    fired.sort_by(|(_, first), (_, second)| second.total_cmp(first));
    for (index, strength) in fired {
        let Rule { when, then, any, .. } = &system.rules[index];
        let joint = format!(" {} ", if *any { t.or_gate() } else { t.and_gate() });
        let text = format!("{} → {}", side(&system.inputs, when, &joint), side(&system.outputs, then, ", "));
        reading.fired.push(None, [(index + 1).into(), text.into(), strength.into()]);
    }
    reading.outputs = (0..system.outputs.len())
        .map(|index| VariableState { value: evaluator.output(index, inputs), shape: evaluator.shape(index, inputs) })
        .collect();
    let silent = reading.outputs.iter().zip(&system.outputs).filter(|(state, _)| state.value.is_none());
    reading.problems =
        silent.map(|(_, output)| silence(system, Silence::NothingFires).at(Place::file(Some(&output.name)))).collect();
    reading
}

/// Where the inputs stand: as they were set, or else in the middle.
pub fn inputs(system: Memo<Arc<System>>) -> Memo<Vec<f64>> {
    let set = gate_inputs();
    Memo::new(move |_| {
        let middle = |input: &Variable| input.range[0].midpoint(input.range[1]);
        system
            .read()
            .inputs
            .iter()
            .enumerate()
            .map(|(index, input)| set.read().get(index).copied().unwrap_or_else(|| middle(input)))
            .collect()
    })
}

#[component]
pub fn Viewer(system: Memo<Arc<System>>, at: Slot) -> impl IntoView {
    let (_, t) = bench();
    let set_inputs = gate_inputs();
    let inputs = inputs(system);
    let reading = Memo::new(move |_| read(&system.read(), &inputs.read(), t));
    let names = Memo::new(move |_| {
        system.read().variables().map(|variable| (variable.name.clone(), variable.range)).collect::<Vec<_>>()
    });
    let count = Memo::new(move |_| system.read().inputs.len());
    on_cleanup(move || _ = set_inputs.try_set(Vec::new()));
    let variable = move |(index, (name, [low, high])): (usize, (String, [f64; 2]))| {
        let output = index.checked_sub(count.get());
        let state = move || match output {
            Some(output) => reading.read().outputs.get(output).cloned().unwrap_or_default(),
            None => VariableState { value: inputs.read().get(index).copied(), shape: Vec::new() },
        };
        let set = move |value: f64| {
            let mut values = inputs.get();
            if let Some(input) = values.get_mut(index) {
                *input = value;
            }
            set_inputs.set(values);
        };
        let draw = move |width| {
            system
                .read()
                .variables()
                .nth(index)
                .map(|variable| variable_figure(variable, state().value, &state().shape, width, t))
                .unwrap_or_default()
        };
        let value = Signal::derive(move || state().value.unwrap_or(low));
        let range = [low, high, (high - low) / 240.0];
        let controls = output.is_none().then(|| {
            view! {
                <Slider
                    label=name.clone()
                    value
                    range
                    set=move |moved| {
                        set(moved);
                        Ok(())
                    }
                />
            }
        });
        view! {
            <div>
                <Figure title=name.clone() draw />
                {controls}
            </div>
        }
    };
    let results = move || {
        let system = system.get();
        let reading = reading.get();
        let stated = |(output, state): (&Variable, &VariableState)| {
            let value = state.value?;
            let word = output.word(value).map(|term| format!(" ({})", output.terms[term].name));
            Some(format!("{} = {}{}", output.name, t.number(value), word.unwrap_or_default()))
        };
        t.list(system.outputs.iter().zip(&reading.outputs).filter_map(stated))
    };
    let against_exact = move || {
        let output = reading.read().outputs.first()?.value?;
        let &[x, y] = &inputs.get()[..] else { return None };
        let exact = logic_at(at).filter(|_| matches!(at, Slot::And(_) | Slot::Or(_)))?.exact(x, y)?;
        let [output, exact] = [output, exact].map(|decades| t.number(10f64.powf(-decades)));
        Some(t.gate_gives(&output, &exact))
    };
    view! {
        <p class="finding" role="status">
            {results}
        </p>
        <p class="hint" hidden=logic_at(at).is_none()>
            {t.gate_variables()}
        </p>
        <div class="many-figures">{move || names.get().into_iter().enumerate().map(variable).collect_view()}</div>
        <p>{against_exact}</p>
        <ProblemList problems=Signal::derive(move || reading.read().problems.clone()) severity=Severity::Warning />
        <Show when=move || !reading.read().fired.rows.is_empty()>
            <DataTable table=Signal::derive(move || reading.read().fired.clone()) />
        </Show>
        <Surface system />
    }
}

#[component]
pub fn Surface(system: Memo<Arc<System>>) -> impl IntoView {
    let (_, t) = bench();
    let inputs = inputs(system);
    let chosen = RwSignal::new([0, 1, 0]);
    let turn = RwSignal::new(35.0);
    let slice = Memo::new(move |_| {
        let system = system.get();
        let [across, up, output] = chosen.get();
        let axes = [across, up].map(|axis: usize| axis.min(system.inputs.len() - 1));
        // The inputs on the two axes are zeroed, so that moving their sliders does not redraw the surface.
        let at = inputs
            .get()
            .into_iter()
            .enumerate()
            .map(|(index, input)| if axes.contains(&index) { 0.0 } else { input })
            .collect();
        Slice { axes, output: output.min(system.outputs.len() - 1), at }
    });
    let pending = use_job(Memo::new(move |_| AnyJob::from(SurfaceJob { system: system.get(), slice: slice.get() })));
    let is_curve = Memo::new(move |_| slice.with(|slice| slice.axes[0] == slice.axes[1]));
    let draw = move |width: i32, solid: bool| {
        let system = system.get();
        let Slice { axes, output, .. } = slice.get();
        let field = pending.outcome()?.of::<SurfaceJob>()?;
        let plot =
            FieldPlot::of(t.response_surface(), &field, axes.map(|axis| &system.inputs[axis]), &system.outputs[output]);
        Some(if solid {
            plot.surface(turn.get(), width, t)
        } else if is_curve.get() {
            plot.curve(width, t)
        } else {
            plot.heat_map(width, t)
        })
    };
    // `which` is 0 for the input across, 1 for the input upwards, and 2 for the output.
    let select = move |(which, label): (usize, &'static str)| {
        let options = Memo::new(move |_| {
            let variables =
                system.with(|system| if which == 2 { system.outputs.clone() } else { system.inputs.clone() });
            variables
                .iter()
                .enumerate()
                .map(|(index, variable)| SelectOption::new(index, &variable.name))
                .collect::<Vec<_>>()
        });
        let value =
            Signal::derive(move || slice.with(|slice| [slice.axes[0], slice.axes[1], slice.output][which].to_string()));
        let changed = move |index: String| chosen.write()[which] = index.parse().unwrap_or(0);
        view! { <Select label options value changed /> }
    };
    view! {
        <div class="row" hidden=move || system.with(|system| system.inputs.len() <= 2 && system.outputs.len() == 1)>
            {[t.across(), t.upwards(), t.output()].into_iter().enumerate().map(select).collect_view()}
            <span class="hint">{t.others_stay()}</span>
        </div>
        <JobStatus pending doing=t.drawing_surface() />
        <div class="two-figures">
            <Figure title=t.response_surface() draw=move |width| draw(width, false).unwrap_or_default() />
            <div hidden=is_curve>
                <Figure title=t.in_three_dimensions() draw=move |width| draw(width, true).unwrap_or_default() />
                <label class="row slider">
                    {t.turn()}
                    <input
                        type="range"
                        min="5"
                        max="355"
                        step="10"
                        prop:value=turn
                        on:input=move |event| turn.set(event_target_value(&event).parse().unwrap_or(35.0))
                    />
                </label>
            </div>
        </div>
    }
}
