//! The working behind a factor's weight, and behind an inspector's verdict.

use super::analysis::{Assessment, InspectorResult, RatingTerm, Standard};
use crate::base::label::Language;
use crate::engine::human::factors::Fit;
use crate::kit::table::results::{Cell, Table};
use crate::kit::working::Step;

/// The step of working that leads from a factor's score to its weight and its class. `None` if it has no score.
pub fn weight_working(standard: &Standard, row: usize, t: Language) -> Option<Step> {
    let factor = standard.factors.iter().find(|factor| factor.row == row)?;
    let score = standard.judged.results[row].as_ref()?.crisp;
    let [last_rank_in_a, last_rank_in_b] = [standard.limits.class_a, standard.limits.class_b]
        .map(|share| t.tick(share.get() * standard.factors.len() as f64));
    let equations = [
        format!("W = m / max(m) = {} / {} = {}", t.number(score), t.number(standard.top), t.number(factor.weight)),
        t.rank_gives_class(factor.rank, t.class(factor.class)),
    ];
    Some(Step::new(t.weight_and_class(), &t.working_class(&last_rank_in_a, &last_rank_in_b), equations))
}

pub fn inspector_working(assessment: &Assessment, result: &InspectorResult, t: Language) -> Vec<Step> {
    let standard = &assessment.standard;
    let Fit { weight, weighted, included, unrated } = result.fit;
    let quotient = |formula: &str, sum: f64| {
        format!("{formula} = {} / {} = {}", t.number(sum), t.number(weight), t.number(sum / weight))
    };
    let level = t.exact(standard.limits.acceptance.get());
    let [low, high] = result.fit.bounds(assessment.lowest_rating()).map(|bound| t.number(bound));
    let rule = if unrated > 0.0 { t.working_blank_ratings(&low, &high, &level) } else { t.working_verdict(&level) };
    let gap_rule = t.working_gaps(&t.exact(standard.limits.shortfall.get()), result.gaps.len());
    let term_rating = |term: &RatingTerm| format!("{} = {}", term.name(t), t.as_typed(term.rating));
    let ratings = Step::new(t.ratings(), &t.working_ratings(&t.list(assessment.terms.iter().map(term_rating))), []);
    vec![
        Step::new(t.attainment(), t.working_attainment(), [quotient("Σ W·r / Σ W", weighted)]),
        Step::new(t.inclusion(), t.working_inclusion(), [quotient("Σ min(W, r) / Σ W", included)]),
        Step::new(t.verdict_column(), &rule, [t.verdict(result.verdict).to_owned()]),
        Step::new(t.gaps_column(), &gap_rule, gap_equations(standard, result, t)),
        Step { table: Some(summands_table(standard, result, t)), ..ratings },
    ]
}

/// `W − r`, for each critical gap.
fn gap_equations(standard: &Standard, result: &InspectorResult, t: Language) -> Vec<String> {
    let mut equations = Vec::new();
    for &index in &result.gaps {
        let weight = standard.factors[index].weight;
        let rating = result.ratings[index].expect("only a rated factor has a gap");
        let name = t.item_mention(standard.item_at(index));
        equations.push(format!("{name}: {} − {} = {}", t.number(weight), t.number(rating), t.number(weight - rating)));
    }
    equations
}

/// What each factor adds to the sums of attainment and inclusion.
fn summands_table(standard: &Standard, result: &InspectorResult, t: Language) -> Table {
    let mut table = Table::new(t.factor_by_factor(), [t.code_column(), "W", "r", "W·r", "min(W, r)"]);
    for (factor, &rating) in standard.factors.iter().zip(&result.ratings) {
        let cells = [
            Cell::code(&standard.item(factor).code),
            factor.weight.into(),
            rating.into(),
            rating.map(|rating| factor.weight * rating).into(),
            rating.map(|rating| factor.weight.min(rating)).into(),
        ];
        table.push(None, cells);
    }
    table
}
