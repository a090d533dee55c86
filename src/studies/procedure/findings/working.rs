//! The working that leads to one step's probability of failing, in each of the two models.

use super::{basis_cell, in_words, simulation_note};
use crate::base::label::{Label, Language};
use crate::engine::fuzzy::Trapezoid;
use crate::engine::human::conditional::{ROUNDING, coupling};
use crate::judgement::findings::ranking::corner_names;
use crate::kit::table::results::{Cell, Table};
use crate::kit::working::Step;
use crate::studies::procedure::analysis::{Conditional, Influence, Input, Model, ModelKind};

/// With more inputs than this, an equation would not be read. The table has them all.
const MOST_IN_EQUATION: usize = 12;

/// The one vertex of a fuzzy value that the working follows: the mode, or the start of a plateau.
pub(super) fn vertex(shape: Trapezoid) -> f64 {
    shape.corners()[1]
}

fn influence_name(model: &Model, influence: &Influence, t: Language) -> String {
    t.influence_short(influence.topic, &model.steps[influence.from].item.code)
}

pub fn published_working(model: &Model, index: usize, t: Language) -> Vec<Step> {
    let step = &model.steps[index];
    let mut table = Table::new(t.inputs(), [t.input(), t.aggregate(), t.share_of_top(), t.basis_column()]);
    let mut shares = Vec::new();
    let mut add_input = |name: String, input: &Input, note: &Label| {
        let cells = [name.into(), input.aggregate.mode().into(), input.share.mode().into(), basis_cell(input, note, t)];
        table.push(None, cells);
        shares.push(input.share);
    };
    add_input(t.own_error().to_owned(), &step.failure, &Label::default());
    for influence in model.influences_on(index) {
        add_input(influence_name(model, influence, t), &influence.input, &influence.note);
    }

    let are_triangles = shares.iter().all(|share| share.written().len() < 4);
    let mut equations = vec!["P = 1 − (1 − F)·(1 − D)·∏(1 − T)".to_owned()];
    for &(name, corner) in corner_names(are_triangles).iter() {
        let product = product_of_complements(&shares, corner, t);
        equations.push(format!("{name}: 1 − {product} = {}", t.chance(step.published.corners()[corner])));
    }
    vec![
        Step { table: Some(table), ..Step::new(t.inputs(), t.working_shares(), []) },
        Step::new(t.or_gate_title(), t.working_or_gate(), equations),
    ]
}

/// `(1 − 0.2) · (1 − 0.5)`, at one corner of the shares. A line can break only between two factors.
fn product_of_complements(shares: &[Trapezoid], corner: usize, t: Language) -> String {
    let complement = |share: &Trapezoid| format!("(1 − {})", t.chance(share.corners()[corner])).replace(' ', "\u{a0}");
    let mut factors = Vec::from_iter(shares.iter().take(MOST_IN_EQUATION).map(complement));
    if shares.len() > MOST_IN_EQUATION {
        factors.push("…".to_owned());
    }
    factors.join(" · ")
}

pub fn conditional_working(model: &Model, conditional: &Conditional, index: usize, t: Language) -> Vec<Step> {
    let mut working = vec![
        own_error_working(model, index, t),
        couplings_working(model, conditional, index, t),
        probability_working(model, conditional, index, t),
    ];
    if let Some(words) = in_words(model, conditional.steps[index], ModelKind::Conditional, t) {
        working.push(Step::new(t.in_words_column(), t.working_words(), [words.to_owned()]));
    }
    working
}

fn own_error_working(model: &Model, index: usize, t: Language) -> Step {
    let step = &model.steps[index];
    let score = t.number(vertex(step.failure.aggregate));
    let own_error = t.chance(vertex(step.own_error));
    if model.is_in_probabilities {
        return Step::new(t.own_error(), t.working_own_as_judged(), [format!("q = 10^({score}) = {own_error}")]);
    }
    let position = format!("x = {score}; u = {}", t.number(vertex(step.failure.position)));
    let onisawa = format!("q = 10^(−{} · ∛((1 − u) / u)) = {own_error}", t.decimals(2.301, 3));
    Step::new(t.own_error(), t.working_own_error(), [position, onisawa])
}

fn couplings_working(model: &Model, conditional: &Conditional, index: usize, t: Language) -> Step {
    let influences = model.influences_on(index);
    if influences.is_empty() {
        return Step::new(t.couplings(), t.working_no_couplings(), []);
    }
    let mut table = Table::new(t.couplings(), [t.input(), "u", "c", t.its_probability()]);
    for influence in influences {
        let name = influence_name(model, influence, t);
        let position = vertex(influence.input.position);
        let earlier_step_fails = Cell::Chance(vertex(conditional.steps[influence.from]));
        table.push(None, [name.into(), position.into(), coupling(position).into(), earlier_step_fails]);
    }
    Step { table: Some(table), ..Step::new(t.couplings(), t.working_couplings(), []) }
}

/// `P = q + (1 − q)·R`. The probability R that an earlier failure carries over is worked back from P and q.
fn probability_working(model: &Model, conditional: &Conditional, index: usize, t: Language) -> Step {
    let result = conditional.steps[index];
    let (q, p) = (vertex(model.steps[index].own_error), vertex(result));
    let r = if p - q > ROUNDING * p { (p - q) / (1.0 - q) } else { 0.0 };
    let method = match &conditional.simulated {
        None => t.working_exact().to_owned(),
        Some(simulation) => simulation_note(simulation.samples, simulation.standard_errors[index], t),
    };
    let [q, r, p] = [q, r, p].map(|value| t.chance(value));
    let equations = [
        format!("P = q + (1 − q)·R = {q} + (1 − {q}) × {r} = {p}"),
        format!("{}: {}", t.all_vertices(), t.chances(result)),
    ];
    Step::new(t.probability_of_failing(), &format!("{} {method}", t.working_marginal()), equations)
}
