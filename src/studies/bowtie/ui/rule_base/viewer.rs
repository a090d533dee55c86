//! The rule viewer: which rules fire at the inputs that the user sets, and what they give.

use std::sync::Arc;

use leptos::prelude::*;

use super::audit::logic_at;
use super::surface::Surface;
use crate::base::label::Language;
use crate::base::problem::{Place, Problems};
use crate::base::sorting::OrderBy;
use crate::engine::inference::{Evaluator, Piece, Rule, Silence, System, Variable};
use crate::kit::figure::Svg;
use crate::kit::table::results::Table;
use crate::kit::widgets::{DataTable, Figure, ProblemList, Severity, Slider, SliderRange};
use crate::risk::figures::plot::variable_figure;
use crate::risk::rule_base::no_value_reason;
use crate::studies::bowtie::analysis::gates::frequency_from_decades;
use crate::studies::bowtie::model::slot::Slot;
use crate::studies::bowtie::sheets::rule_base::entry_text;
use crate::studies::bowtie::ui::gate_inputs::{current_inputs, gate_inputs};
use crate::studies::ui::bench;

/// Where a variable stands at the current inputs.
#[derive(Clone, PartialEq, Default)]
struct VariableState {
    /// `None` for an output that no rule fires for.
    value: Option<f64>,
    /// An output's aggregated shape. An input has none.
    shape: Vec<Piece>,
}

/// What a rule base does at one set of inputs.
#[derive(Clone, PartialEq, Default)]
struct Evaluation {
    /// The rules that fire, the strongest first.
    fired: Table,
    /// It is empty if the inputs were refused.
    outputs: Vec<VariableState>,
    /// Why an output has no value.
    problems: Problems,
}

fn evaluate(system: &System, inputs: &[f64], t: Language) -> Evaluation {
    let fired = Table::new(t.rules_that_fire(), ["#", t.rule_column(), t.strength()]);
    let mut evaluation = Evaluation { fired, ..Evaluation::default() };
    let mut evaluator = Evaluator::new(system);
    let mut strengths = match evaluator.fire(inputs) {
        Ok(strengths) => strengths.to_vec(),
        Err(cause) => {
            return Evaluation { problems: no_value_reason(system, cause).at(Place::Nowhere).into(), ..evaluation };
        }
    };
    strengths.order_by(|(_, first), (_, second)| second.total_cmp(first));
    for (index, strength) in strengths {
        let text = rule_text(system, &system.rules[index], t);
        evaluation.fired.push(None, [(index + 1).into(), text.into(), strength.into()]);
    }
    for (index, output) in system.outputs.iter().enumerate() {
        let value = evaluator.output(index, inputs);
        if value.is_none() {
            evaluation
                .problems
                .push(no_value_reason(system, Silence::NothingFires).at(Place::file(Some(&output.name))));
        }
        evaluation.outputs.push(VariableState { value, shape: evaluator.shape(index, inputs) });
    }
    evaluation
}

/// A rule in one line, such as `e1 = low AND e2 = high → result = low`.
fn rule_text(system: &System, rule: &Rule, t: Language) -> String {
    let clauses = |variables: &[Variable], entries: &[i16]| -> Vec<String> {
        let named = variables.iter().zip(entries).filter(|&(_, &entry)| entry != 0);
        named.map(|(variable, &entry)| format!("{} = {}", variable.name, entry_text(variable, entry, t))).collect()
    };
    let connective = format!(" {} ", if rule.any { t.or_gate() } else { t.and_gate() });
    let conditions = clauses(&system.inputs, &rule.when).join(&connective);
    format!("{conditions} → {}", clauses(&system.outputs, &rule.then).join(", "))
}

/// States each output that has a value, with the term that fits it best.
fn results_text(system: &System, evaluation: &Evaluation, t: Language) -> String {
    let mut results = Vec::new();
    for (output, state) in system.outputs.iter().zip(&evaluation.outputs) {
        let Some(value) = state.value else { continue };
        let word = output.word(value).map_or_else(String::new, |term| format!(" ({})", output.terms[term].name));
        results.push(format!("{} = {}{word}", output.name, t.number(value)));
    }
    t.list(results)
}

/// Sets a standard gate's result beside the exact one. `None` for any other slot, and where either has no value.
fn against_exact(slot: Slot, inputs: &[f64], evaluation: &Evaluation, t: Language) -> Option<String> {
    let (Slot::And(_) | Slot::Or(_), &[x, y]) = (slot, inputs) else { return None };
    let gated = evaluation.outputs.first()?.value?;
    let exact = logic_at(slot)?.exact(x, y)?;
    Some(t.gate_gives(&t.number(frequency_from_decades(gated)), &t.number(frequency_from_decades(exact))))
}

/// The signals that the figures of all the variables share.
#[derive(Clone, Copy)]
struct ViewerState {
    system: Memo<Arc<System>>,
    input_count: Memo<usize>,
    inputs: Memo<Vec<f64>>,
    set_inputs: RwSignal<Vec<f64>>,
    evaluation: Memo<Evaluation>,
    t: Language,
}

#[component]
pub fn Viewer(system: Memo<Arc<System>>, in_slot: Slot) -> impl IntoView {
    let (_, t) = bench();
    let set_inputs = gate_inputs();
    let inputs = current_inputs(system);
    let evaluation = Memo::new(move |_| evaluate(&system.read(), &inputs.read(), t));
    // The figures are built anew only when one of these changes.
    let names_and_ranges = Memo::new(move |_| {
        system.read().variables().map(|variable| (variable.name.clone(), variable.range)).collect::<Vec<_>>()
    });
    let input_count = Memo::new(move |_| system.read().inputs.len());
    // The next rule base that is opened starts in the middle of its own ranges.
    on_cleanup(move || {
        set_inputs.try_set(Vec::new());
    });
    let state = ViewerState { system, input_count, inputs, set_inputs, evaluation, t };
    let figures = move || {
        let variables = names_and_ranges.get().into_iter().enumerate();
        variables.map(|(index, (name, range))| variable_view(state, index, name, range)).collect_view()
    };
    view! {
        <p class="finding" role="status">
            {move || results_text(&system.get(), &evaluation.get(), t)}
        </p>
        <p class="hint" hidden=logic_at(in_slot).is_none()>
            {t.gate_variables()}
        </p>
        <div class="many-figures">{figures}</div>
        <p>{move || against_exact(in_slot, &inputs.get(), &evaluation.read(), t)}</p>
        <ProblemList problems=Signal::derive(move || evaluation.read().problems.clone()) severity=Severity::Warning />
        <Show when=move || !evaluation.read().fired.rows.is_empty()>
            <DataTable table=Signal::derive(move || evaluation.read().fired.clone()) />
        </Show>
        <Surface system />
    }
}

/// A variable's figure, with a slider if it is an input. `index` counts the inputs and then the outputs.
fn variable_view(viewer: ViewerState, index: usize, name: String, [low, high]: [f64; 2]) -> impl IntoView {
    let ViewerState { system, input_count, inputs, set_inputs, evaluation, t } = viewer;
    let output_index = index.checked_sub(input_count.get());
    let state = move || match output_index {
        Some(output) => evaluation.read().outputs.get(output).cloned().unwrap_or_default(),
        None => VariableState { value: inputs.read().get(index).copied(), shape: Vec::new() },
    };
    // A figure can outlive its variable for a moment after a delete or an undo.
    let draw = move |width| match system.get().variables().nth(index) {
        Some(variable) => variable_figure(variable, state().value, &state().shape, width, t),
        None => Svg::default(),
    };
    let set = move |value: f64| {
        let mut values = inputs.get();
        if let Some(input) = values.get_mut(index) {
            *input = value;
        }
        set_inputs.set(values);
        Ok(())
    };
    let value = Signal::derive(move || state().value.unwrap_or(low));
    let range = SliderRange { min: low, max: high, step: (high - low) / 240.0 };
    let slider = output_index.is_none().then(|| view! { <Slider label=name.clone() value range set /> });
    view! {
        <div>
            <Figure title=name.clone() draw />
            {slider}
        </div>
    }
}
