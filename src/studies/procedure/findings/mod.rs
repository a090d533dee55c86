//! A procedure's two models in words and tables.

pub mod conditions;
pub mod exams;

use super::analysis::what_if::{Change, Strength};
use super::analysis::{Conditional, Input, Model};
use crate::base::id::{ItemId, Topic};
use crate::base::label::{Label, Language};
use crate::engine::fuzzy::Trapezoid;
use crate::engine::human::conditional::{Levers, ROUNDING, coupling};
use crate::judgement::findings::ranking::{corner_names, item_cells};
use crate::kit::finding::{About, Finding, Question, Verdicts};
use crate::kit::table::results::{Cell, Table};
use crate::kit::working::Step;

const CRITICAL_STEP: Question = Question::new("critical-step", Language::asks_critical_step);

fn words(model: &Model, result: Trapezoid, conditional: bool, t: Language) -> Option<String> {
    model.in_words(result, conditional).map(|term| term.label.or(t, &term.symbol).to_owned())
}

/// A result with its range and its word, as in `0.176 (0.0594 to 0.411; “High”)`.
pub fn stated(model: &Model, result: Trapezoid, conditional: bool, t: Language) -> String {
    let words = words(model, result, conditional, t).map(|words| format!("; “{words}”")).unwrap_or_default();
    format!("{} ({}{words})", t.chance(result.mode()), t.span(&t.chance(result.low()), &t.chance(result.high())))
}

pub fn finding(model: &Model, conditional: &Conditional, t: Language) -> Finding {
    let highest = conditional.steps.iter().map(|step| step.mode()).fold(0.0, f64::max);
    let steps = model.steps.iter().zip(&conditional.steps);
    let critical = steps.filter(|(_, probability)| probability.mode() >= highest * (1.0 - 1e-9));
    let mut verdicts = Verdicts::default();
    verdicts.add(&About::default(), CRITICAL_STEP, Some(t.list(critical.map(|(step, _)| &step.item.code))));
    Finding { sentence: likeliest_to_fail(model, conditional, t), verdicts }
}

fn likeliest_to_fail(model: &Model, conditional: &Conditional, t: Language) -> String {
    let worst = (0..model.steps.len())
        .rev()
        .max_by(|&p, &q| conditional.steps[p].mode().total_cmp(&conditional.steps[q].mode()));
    let worst = worst.unwrap_or(0);
    let step = t.item_mention(&model.steps[worst].item);
    let ties = |&index: &usize| {
        index != worst && conditional.steps[index].mode() >= conditional.steps[worst].mode() * (1.0 - 1e-9)
    };
    let tied = t.list((0..model.steps.len()).filter(ties).map(|index| &model.steps[index].item.code));
    let chance = stated(model, conditional.steps[worst], true, t);
    let chance = if tied.is_empty() { chance } else { t.tied_with(&chance, &tied) };
    t.procedure_finding(&step, &chance, &stated(model, conditional.system, true, t))
}

/// Which model to use, and what its figures rest on.
pub fn caveat(model: &Model, conditional: Option<&Conditional>, t: Language) -> String {
    let simulated = conditional.and_then(|conditional| conditional.simulated.as_ref()).map(|(samples, errors)| {
        format!(" {}", t.simulated(&t.count(*samples), &t.number(errors.iter().copied().fold(0.0, f64::max))))
    });
    let system = model.published_system.mode();
    format!(
        "{} {}{}",
        if system > 0.9 { t.tree_saturates(&t.chance(system)) } else { t.tree_overstates().to_owned() },
        t.conventions(),
        simulated.unwrap_or_default()
    )
}

pub fn tree_table(model: &Model, conditional: &Conditional, t: Language) -> Table {
    let head =
        [t.code_column(), t.description_column(), t.own_error(), t.conditional_short(), t.low_end(), t.high_end()];
    let tail =
        [t.standard_error(), t.in_words_column(), t.published_short(), t.low_end(), t.high_end(), t.in_words_column()];
    let mut table = Table::new(t.probability_of_failing(), head.into_iter().chain(tail));
    let cells = |exact: Trapezoid, error: Option<f64>, published: Trapezoid| {
        let corners = |chance: Trapezoid| [chance.mode(), chance.low(), chance.high()].map(Cell::Chance).into_iter();
        let worded = |chance, conditional| Cell::code(&words(model, chance, conditional, t).unwrap_or_default());
        corners(exact)
            .chain([error.into(), worded(exact, true)])
            .chain(corners(published))
            .chain([worded(published, false)])
    };
    for (index, step) in model.steps.iter().enumerate() {
        let error = conditional.simulated.as_ref().map(|(_, errors)| errors[index]);
        let head = item_cells(&step.item, t).into_iter().chain([Cell::Chance(step.own_error.mode())]);
        table.push(Some(step.item.id.0), head.chain(cells(conditional.steps[index], error, step.published)));
    }
    let head = [Cell::Blank, t.any_step_fails().into(), Cell::Blank];
    table.push(None, head.into_iter().chain(cells(conditional.system, None, model.published_system)));
    table.trimmed()
}

fn basis(input: &Input, note: &Label, t: Language) -> Cell {
    let basis = if input.is_given { t.given() } else { t.experts_answers() };
    if note.is_empty() { basis.into() } else { format!("{basis}: {}", note.get(t)).into() }
}

pub fn links_table(model: &Model, t: Language) -> Table {
    let mut table =
        Table::new(t.links(), [t.source_step(), t.target_step(), t.disturbance(), t.coupling(), t.basis_column()]);
    let mut links: Vec<_> = model.influences.iter().filter(|influence| influence.topic == Topic::Disturbance).collect();
    links.sort_by_key(|link| link.from);
    for link in links {
        let [from, to] = [link.from, link.to].map(|step| t.item_name(&model.steps[step].item).into());
        let value = Cell::code(&t.corners(&link.input.aggregate.written()));
        table.push(
            None,
            [from, to, value, coupling(link.input.position.mode()).into(), basis(&link.input, &link.note, t)],
        );
    }
    table
}

/// With more inputs than this, an equation would not be read. The table has them all.
const MOST_FACTORS: usize = 12;

pub fn published_working(model: &Model, index: usize, t: Language) -> Vec<Step> {
    let step = &model.steps[index];
    let feeds = model.feeding(index);
    let mut table = Table::new(t.inputs(), [t.input(), t.aggregate(), t.share_of_top(), t.basis_column()]);
    let named = feeds
        .iter()
        .map(|feed| (t.influence_short(feed.topic, &model.steps[feed.from].item.code), &feed.input, &feed.note));
    let no_note = Label::default();
    let mut shares = Vec::new();
    for (name, input, note) in [(t.own_error().to_owned(), &step.failure, &no_note)].into_iter().chain(named) {
        table
            .push(None, [name.into(), input.aggregate.mode().into(), input.share.mode().into(), basis(input, note, t)]);
        shares.push(input.share);
    }
    let triangles = shares.iter().all(|share| share.written().len() < 4);
    let vertex = |&(name, k): &(&str, usize)| {
        let factors = shares.iter().take(MOST_FACTORS).map(|share| format!("(1 − {})", t.chance(share.corners()[k])));
        let factors: Vec<_> = factors.chain((shares.len() > MOST_FACTORS).then(|| "…".to_owned())).collect();
        format!(
            "{name}: 1 − {} = {}",
            factors.join("·").replace(' ', "\u{a0}").replace('·', " · "),
            t.chance(step.published.corners()[k])
        )
    };
    let equations =
        ["P = 1 − (1 − F)·(1 − D)·∏(1 − T)".to_owned()].into_iter().chain(corner_names(triangles).iter().map(vertex));
    vec![
        Step { table: Some(table), ..Step::new(t.inputs(), t.working_shares(), []) },
        Step::new(t.or_gate_title(), t.working_or_gate(), equations),
    ]
}

pub fn conditional_working(model: &Model, conditional: &Conditional, index: usize, t: Language) -> Vec<Step> {
    let (step, result) = (&model.steps[index], conditional.steps[index]);
    // The working follows one vertex: the mode, or the start of a plateau.
    let at = |shape: Trapezoid| shape.corners()[1];
    let (q, total) = (at(step.own_error), at(result));
    let score = t.number(at(step.failure.aggregate));
    let own_error = if model.in_probabilities {
        Step::new(t.own_error(), t.working_own_as_judged(), [format!("q = 10^({score}) = {}", t.chance(q))])
    } else {
        Step::new(
            t.own_error(),
            t.working_own_error(),
            [
                format!("x = {score}; u = {}", t.number(at(step.failure.position))),
                format!("q = 10^(−{} · ∛((1 − u) / u)) = {}", t.decimals(2.301, 3), t.chance(q)),
            ],
        )
    };
    let mut table = Table::new(t.couplings(), [t.input(), "u", "c", t.its_probability()]);
    for feed in model.feeding(index) {
        let name = t.influence_short(feed.topic, &model.steps[feed.from].item.code);
        let u = at(feed.input.position);
        table.push(None, [name.into(), u.into(), coupling(u).into(), Cell::Chance(at(conditional.steps[feed.from]))]);
    }
    let couplings = if table.rows.is_empty() {
        Step::new(t.couplings(), t.working_no_couplings(), [])
    } else {
        Step { table: Some(table), ..Step::new(t.couplings(), t.working_couplings(), []) }
    };
    let carried = if total - q > ROUNDING * total { (total - q) / (1.0 - q) } else { 0.0 };
    let how = match &conditional.simulated {
        None => t.working_exact().to_owned(),
        Some((samples, errors)) => t.simulated(&t.count(*samples), &t.number(errors[index])),
    };
    let [q, carried, total] = [q, carried, total].map(|value| t.chance(value));
    let equations = [
        format!("P = q + (1 − q)·R = {q} + (1 − {q}) × {carried} = {total}"),
        format!("{}: {}", t.all_vertices(), t.chances(result)),
    ];
    let marginal = Step::new(t.probability_of_failing(), &format!("{} {how}", t.working_marginal()), equations);
    let worded = words(model, result, true, t).map(|words| Step::new(t.in_words_column(), t.working_words(), [words]));
    [own_error, couplings, marginal].into_iter().chain(worded).collect()
}

pub fn change_name(model: &Model, change: Change, strength: Strength, t: Language) -> String {
    let step = |id: ItemId| model.steps.iter().map(|step| &step.item).find(|item| item.id == id);
    let name = |id| step(id).map(|item| t.item_name(item)).unwrap_or_default();
    let pair = |ends: [ItemId; 2]| ends.map(|id| step(id).map_or("", |item| &item.code)).join(" → ");
    match change {
        Change::Improve(id) => t.change_improve(strength.times, &name(id)),
        Change::Repeat(id) => t.change_repeat(&name(id)),
        Change::Cut(Topic::Dependence, ends) => t.change_free(&pair(ends)),
        Change::Cut(_, ends) => t.change_cut(&pair(ends)),
        Change::CutBoth(ends) => t.change_cut_both(&pair(ends)),
    }
}

pub fn changes(model: &Model, levers: &Levers, strength: Strength, t: Language) -> (String, Table) {
    let mut table = Table::new(
        t.changes_ranked(),
        [t.rank(), t.change_column(), t.outcome_then(), t.lowers_by(), t.lowers_by_percent()],
    );
    let changes = model.changes(levers, strength);
    for (rank, &(change, fall)) in (1usize..).zip(&changes) {
        let percent = if fall > 0.0 { 100.0 * fall / levers.outcome } else { 0.0 };
        let tail = [Cell::Chance(levers.without(fall)), fall.into(), percent.into()];
        let rank = (fall > 0.0).then_some(rank);
        table.push(None, [rank.into(), change_name(model, change, strength, t).into()].into_iter().chain(tail));
    }
    let now = t.outcome_now(&t.item_mention(&model.steps[model.outcome].item), &t.chance(levers.outcome));
    let best = changes.first().filter(|&&(_, fall)| fall > 0.0).map_or_else(
        || t.no_change_helps().to_owned(),
        |&(change, fall)| t.best_change(&change_name(model, change, strength, t), &t.chance(levers.without(fall))),
    );
    let simulated =
        levers.simulated.map(|(samples, error)| format!(" {}", t.simulated(&t.count(samples), &t.number(error))));
    (format!("{now} {best}{}", simulated.unwrap_or_default()), table)
}
