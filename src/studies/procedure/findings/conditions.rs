//! A procedure under each inspector's conditions, in words and tables.

use super::stated;
use crate::base::id::StudyId;
use crate::base::label::{Label, Language};
use crate::engine::fuzzy::Trapezoid;
use crate::judgement::findings::ranking::item_cells;
use crate::judgement::model::coded;
use crate::kit::table::results::{Cell, Table};
use crate::kit::working::Step;
use crate::studies::Context;
use crate::studies::factors::analysis::lowest_rating;
use crate::studies::procedure::analysis::Conditional;
use crate::studies::procedure::analysis::conditions::Conditioned;
use crate::studies::procedure::model::Procedure;

/// The multipliers as the user set them, then those whose factor or step is gone. A tie's key is its row.
pub fn ties_table(context: &dyn Context, study: StudyId, t: Language) -> Table {
    let head = [t.factor_column(), t.description_column(), t.step_column(), t.multiplier(), t.multiplier_source()];
    let mut table = Table::new(t.multipliers(), head.into_iter().chain([t.note_column()]));
    let Some(procedure) = Procedure::of(context, study) else { return table };
    for (row, tie) in (0..).zip(&procedure.conditions.ties) {
        let Some((step, factor)) = procedure.tied(context, tie) else { continue };
        let note = step.and_then(|step| step.parent).map(|_| t.tie_on_sub_step());
        let step = step.map_or_else(|| t.every_step().to_owned(), |step| t.item_name(step));
        let tail = [step.into(), Cell::Exact(tie.multiplier.get()), tie.source.as_str().into(), note.into()];
        table.push(Some(row), item_cells(factor, t).into_iter().chain(tail));
    }
    for lost in &procedure.conditions.lost {
        let name = |(code, label): &(String, Label)| coded(code, label.get(t));
        let step = lost.step.as_ref().map_or_else(|| t.every_step().to_owned(), name);
        let head = [Cell::code(&lost.factor.0), lost.factor.1.get(t).into(), step.into()];
        let tail = [Cell::Exact(lost.multiplier.get()), lost.source.as_str().into(), t.tie_lost().into()];
        table.push(None, head.into_iter().chain(tail));
    }
    table.trimmed()
}

pub fn finding(results: &Conditioned, t: Language) -> String {
    let model = &results.workplaces.tied.judged;
    let order = results.worst_first();
    let outcome = |index: usize| results.inspectors[index].steps[model.outcome];
    let step = t.item_mention(&model.steps[model.outcome].item);
    let judged = results.judged.steps[model.outcome].mode();
    let worst = outcome(order[0]);
    if worst.mode() <= judged * (1.0 + 1e-9) {
        return t.conditions_change_nothing(&step, &t.chance(judged));
    }
    let tied = order.iter().take_while(|&&index| outcome(index).mode() >= worst.mode() * (1.0 - 1e-9));
    let codes = t.list(tied.map(|&index| &results.workplaces.inspectors[index].person.code));
    t.conditions_finding(&step, &codes, &stated(model, worst, true, t), &t.chance(judged))
}

/// What the figures rest on.
pub fn caveat(results: &Conditioned, t: Language) -> String {
    let simulated = results.inspectors.iter().filter_map(|inspector| inspector.simulated.as_ref());
    let errors = simulated.flat_map(|(samples, errors)| errors.iter().map(move |&error| (*samples, error)));
    let simulated = errors.max_by(|p, q| p.1.total_cmp(&q.1));
    let simulated = simulated.map(|(samples, error)| format!(" {}", t.simulated(&t.count(samples), &t.number(error))));
    format!("{}{}", t.rests_on_multipliers(), simulated.unwrap_or_default())
}

fn chances(chance: Trapezoid) -> [Cell; 3] {
    [chance.mode(), chance.low(), chance.high()].map(Cell::Chance)
}

pub fn inspectors_table(results: &Conditioned, t: Language) -> Table {
    let model = &results.workplaces.tied.judged;
    let fails = t.step_fails(&model.steps[model.outcome].item.code);
    let judged = results.judged.steps[model.outcome];
    let head = [t.inspector_column(), t.name_column(), &fails, t.low_end(), t.high_end(), t.times_as_judged()];
    let mut table = Table::new(t.by_inspector(), head.into_iter().chain([t.any_step_fails()]));
    let cells = |conditional: &Conditional| {
        let outcome = conditional.steps[model.outcome];
        let times = (judged.mode() > 0.0).then(|| outcome.mode() / judged.mode());
        chances(outcome).into_iter().chain([times.into(), Cell::Chance(conditional.system.mode())])
    };
    for index in results.worst_first() {
        let person = &results.workplaces.inspectors[index].person;
        let head = [Cell::code(&person.code), person.name.as_str().into()];
        table.push(Some(person.id.0), head.into_iter().chain(cells(&results.inspectors[index])));
    }
    table.push(None, [Cell::code(t.as_judged()), Cell::Blank].into_iter().chain(cells(&results.judged)));
    table.trimmed()
}

/// Each step's probability of failing, with a column for each inspector.
pub fn steps_table(results: &Conditioned, t: Language) -> Table {
    let people = results.workplaces.inspectors.iter().map(|workplace| t.inspector_named(&workplace.person.code));
    let head = [t.code_column(), t.description_column(), t.as_judged()].map(str::to_owned);
    let mut table = Table::new(t.steps_by_inspector(), head.into_iter().chain(people));
    for (index, step) in results.workplaces.tied.judged.steps.iter().enumerate() {
        let columns = [&results.judged].into_iter().chain(&results.inspectors);
        let cells = columns.map(|conditional| Cell::Chance(conditional.steps[index].mode()));
        table.push(None, item_cells(&step.item, t).into_iter().chain(cells));
    }
    table.trimmed()
}

pub fn working(results: &Conditioned, inspector: usize, t: Language) -> Vec<Step> {
    let tied = &results.workplaces.tied;
    let workplace = &results.workplaces.inspectors[inspector];
    let model = tied.model(workplace);
    let result = &results.inspectors[inspector];
    let lowest = lowest_rating(&tied.terms);
    // The working follows one vertex: the mode, or the start of a plateau.
    let at = |shape: Trapezoid| t.chance(shape.corners()[1]);

    let shortfalls = tied.factors.iter().zip(&workplace.ratings).zip(&workplace.shortfalls);
    let shortfalls = shortfalls.map(|(((_, factor), rating), &shortfall)| {
        let (name, shortfall) = (t.item_mention(factor), t.number(shortfall));
        let Some((term, rating)) = rating.map(|term| &tied.terms[term]) else {
            return format!("{name}, {}: s = {shortfall}", t.not_rated());
        };
        let sum = format!("s = (1 − {}) / (1 − {}) = {shortfall}", t.number(*rating), t.number(lowest));
        format!("{name}, “{}”: {}", term.label.or(t, &term.symbol), sum.replace(' ', "\u{a0}"))
    });

    let mut pairs: Vec<_> = tied.multipliers.iter().flatten().copied().collect();
    pairs.sort_by(|p, q| p.0.cmp(&q.0).then(p.1.get().total_cmp(&q.1.get())));
    pairs.dedup();
    let effects = pairs.into_iter().map(|(factor, multiplier)| {
        let (code, shortfall) = (&tied.factors[factor].1.code, workplace.shortfalls[factor]);
        let [s, effect] = [shortfall, multiplier.effect(shortfall)].map(|value| t.number(value));
        format!("{code}: 1 + ({} − 1) × {s} = {effect}", t.tick(multiplier.get()))
    });

    let steps = tied.judged.steps.iter().zip(&model.steps).enumerate();
    let own_errors =
        steps.filter(|&(index, _)| !tied.multipliers[index].is_empty()).map(|(index, (judged, raised))| {
            let product = tied.effects(workplace, index).map(|effect| format!(" · {}", t.number(effect)));
            let product = format!("{}{}", at(judged.own_error), product.collect::<String>());
            let product = if raised.own_error.corners()[1] >= 1.0 { format!("min(1; {product})") } else { product };
            format!("{} {}: {product} = {}", t.step_column(), judged.item.code, at(raised.own_error))
        });

    let outcome = t.step_fails(&model.steps[model.outcome].item.code);
    let totals = [
        format!("{outcome}: {}", t.chances(result.steps[model.outcome])),
        format!("{}: 1 − ∏(1 − q′) = {}", t.any_step_fails(), t.chances(result.system)),
    ];
    let headed_by = |formula: &str| [formula.to_owned()].into_iter();
    vec![
        Step::new(t.shortfall(), t.working_shortfall(), shortfalls),
        Step::new(t.effect(), t.working_effect(), headed_by("E = 1 + (M − 1) × s").chain(effects)),
        Step::new(t.own_error(), t.working_raised(), headed_by("q′ = q · ∏E").chain(own_errors)),
        Step::new(t.probability_of_failing(), t.working_conditioned(), totals),
    ]
}
