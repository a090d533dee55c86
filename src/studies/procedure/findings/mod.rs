//! A procedure's two models in words and tables.

pub mod conditions;
pub mod exams;
pub mod what_if;
pub mod working;

use super::analysis::{Conditional, Input, Model, ModelKind};
use crate::base::label::{Label, Language};
use crate::base::sorting::OrderBy;
use crate::engine::fuzzy::Trapezoid;
use crate::engine::human::conditional::coupling;
use crate::judgement::findings::ranking::item_cells;
use crate::kit::finding::{About, Finding, Question, Verdicts};
use crate::kit::table::results::{Cell, Table};

const CRITICAL_STEP: Question = Question::new("critical-step", Language::asks_critical_step);

/// Two probabilities that differ by less than this share count as equal.
const TIE_TOLERANCE: f64 = 1e-9;
/// Above this probability that any step fails, the published tree is said to saturate.
const SATURATED: f64 = 0.9;

/// The name of the term that is nearest to a result. `None` if the procedure has no scale for its results.
fn in_words(model: &Model, result: Trapezoid, kind: ModelKind, t: Language) -> Option<&str> {
    model.nearest_term(result, kind).map(|term| term.label.or(t, &term.symbol))
}

/// A result with its range and its word, as in `0.176 (0.0594 to 0.411; “High”)`.
pub fn result_text(model: &Model, result: Trapezoid, kind: ModelKind, t: Language) -> String {
    let mode = t.chance(result.mode());
    let range = t.span(&t.chance(result.low()), &t.chance(result.high()));
    match in_words(model, result, kind, t) {
        Some(words) => format!("{mode} ({range}; “{words}”)"),
        None => format!("{mode} ({range})"),
    }
}

/// The sentence that says that a result was simulated, and how precisely.
pub fn simulation_note(samples: usize, standard_error: f64, t: Language) -> String {
    t.simulated(&t.count(samples), &t.number(standard_error))
}

/// The cells of a fuzzy probability: its mode, its low end and its high end.
fn probability_cells(probability: Trapezoid) -> [Cell; 3] {
    [probability.mode(), probability.low(), probability.high()].map(Cell::Chance)
}

/// Names the step that is likeliest to fail, and any that tie with it.
pub fn finding(model: &Model, conditional: &Conditional, t: Language) -> Finding {
    let probability = |step: usize| conditional.steps[step].mode();
    let code = |&step: &usize| &model.steps[step].item.code;
    let mut worst = 0;
    for step in 1..model.steps.len() {
        if probability(step) > probability(worst) {
            worst = step;
        }
    }
    let is_critical = |&step: &usize| probability(step) >= probability(worst) * (1.0 - TIE_TOLERANCE);
    let critical = Vec::from_iter((0..model.steps.len()).filter(is_critical));

    let mut worst_result = result_text(model, conditional.steps[worst], ModelKind::Conditional, t);
    let tied = t.list(critical.iter().filter(|&&step| step != worst).map(code));
    if !tied.is_empty() {
        worst_result = t.tied_with(&worst_result, &tied);
    }
    let system_result = result_text(model, conditional.system, ModelKind::Conditional, t);
    let sentence = t.procedure_finding(&t.item_mention(&model.steps[worst].item), &worst_result, &system_result);
    let mut verdicts = Verdicts::default();
    verdicts.add(&About::default(), CRITICAL_STEP, Some(t.list(critical.iter().map(code))));
    Finding { sentence, verdicts, ..Finding::default() }
}

/// Says which model to use, and what its figures rest on. `conditional` is `None` while it is being worked out.
pub fn caveat(model: &Model, conditional: Option<&Conditional>, t: Language) -> String {
    let system = model.published_system.mode();
    let on_published_tree =
        if system > SATURATED { t.tree_saturates(&t.chance(system)) } else { t.tree_overstates().to_owned() };
    let mut sentences = vec![on_published_tree, t.conventions().to_owned()];
    if let Some(Conditional { simulated: Some(simulation), .. }) = conditional {
        sentences.push(simulation_note(simulation.samples, simulation.largest_error(), t));
    }
    sentences.join(" ")
}

/// Each step's probability of failing in both models, and then that of any step.
pub fn tree_table(model: &Model, conditional: &Conditional, t: Language) -> Table {
    let of_step = [t.code_column(), t.description_column(), t.own_error()];
    let of_conditional = [t.conditional_short(), t.low_end(), t.high_end(), t.standard_error(), t.in_words_column()];
    let of_published = [t.published_short(), t.low_end(), t.high_end(), t.in_words_column()];
    let mut table = Table::new(t.probability_of_failing(), [&of_step[..], &of_conditional, &of_published].concat());
    let words_cell = |result, kind| Cell::code(in_words(model, result, kind, t).unwrap_or(""));
    let result_cells = |conditional: Trapezoid, standard_error: Option<f64>, published: Trapezoid| {
        let mut cells = Vec::from(probability_cells(conditional));
        cells.push(standard_error.into());
        cells.push(words_cell(conditional, ModelKind::Conditional));
        cells.extend(probability_cells(published));
        cells.push(words_cell(published, ModelKind::Published));
        cells
    };
    for (index, step) in model.steps.iter().enumerate() {
        let standard_error = conditional.simulated.as_ref().map(|simulation| simulation.standard_errors[index]);
        let mut cells = Vec::from(item_cells(&step.item, t));
        cells.push(Cell::Chance(step.own_error.mode()));
        cells.extend(result_cells(conditional.steps[index], standard_error, step.published));
        table.push(Some(step.item.id.0), cells);
    }
    let mut cells = vec![Cell::Blank, t.any_step_fails().into(), Cell::Blank];
    cells.extend(result_cells(conditional.system, None, model.published_system));
    table.push(None, cells);
    table.trimmed()
}

/// Says whether an input was given or comes from the experts, with the user's note on it.
fn basis_cell(input: &Input, note: &Label, t: Language) -> Cell {
    let basis = if input.is_given { t.given() } else { t.experts_answers() };
    if note.is_empty() { basis.into() } else { format!("{basis}: {}", note.get(t)).into() }
}

pub fn links_table(model: &Model, t: Language) -> Table {
    let mut table =
        Table::new(t.links(), [t.source_step(), t.target_step(), t.disturbance(), t.coupling(), t.basis_column()]);
    let mut links = model.links();
    links.order_by_key(|link| link.from);
    for link in links {
        let cells = [
            t.item_name(&model.steps[link.from].item).into(),
            t.item_name(&model.steps[link.to].item).into(),
            Cell::code(&t.corners(&link.input.aggregate.written())),
            coupling(link.input.position.mode()).into(),
            basis_cell(&link.input, &link.note, t),
        ];
        table.push(None, cells);
    }
    table
}
