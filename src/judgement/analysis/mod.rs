//! A judgement's results: each item's aggregate, rank and working.
//!
//! An item's answers are fuzzy numbers, and their weighted average is its *aggregate*. The *crisp* value, which the
//! page calls the score, is the one number that stands for the aggregate. Items are ranked by it.

pub mod earned;
mod inputs;
pub mod scale;
pub mod weights;

use std::collections::HashMap;
use std::sync::Arc;

use earned::Earned;
use inputs::{Checked, check_inputs, expert_answers};
use scale::reading;

use super::expert::Expert;
use super::expertise::Expertise;
use super::lists::JudgementList;
use super::model::{Item, Judgement};
use super::problem::JudgementProblem;
use super::scale::{Scale, Term};
use crate::base::id::{JudgementId, Topic};
use crate::base::label::Language;
use crate::base::problem::{Place, Problems, gone};
use crate::base::sorting::OrderBy;
use crate::engine::conversion::Reading;
use crate::engine::fuzzy::Trapezoid;
use crate::engine::judgement::diagnostics::{Split, Spread, split, spread};
use crate::engine::judgement::{Aggregator, Answers, Pooled, ranks};

/// Experts who together hold less than this share of the earned weight hold little.
const LITTLE_WEIGHT: f64 = 0.1;

/// A judgement's results, with the inputs that they came from.
#[derive(Debug, Clone, PartialEq)]
pub struct Judged {
    pub id: JudgementId,
    pub judgement: Judgement,
    pub scale: Scale,
    /// The scale's terms, in the order of `all_answers.terms`.
    pub terms: Vec<Term>,
    /// The experts who count, in the order of `all_answers.experts`.
    pub experts: Vec<Expert>,
    /// Where their weights were earned, if they were.
    pub earned: Option<Earned>,
    pub all_answers: Arc<Answers>,
    pub aggregator: Aggregator,
    /// How a crisp value becomes a probability or a frequency, if it does.
    pub reading: Reading,
    /// A result for each item, or `None` where nobody answered.
    pub results: Vec<Option<ItemResult>>,
    pub warnings: Problems,
}

/// The result of one item.
#[derive(Debug, Clone, PartialEq)]
pub struct ItemResult {
    pub basis: Basis,
    pub aggregate: Trapezoid,
    pub crisp: f64,
    /// The highest crisp value has rank 1. Tied items share a rank.
    pub rank: u32,
    pub rank_in_group: u32,
}

/// What an item's result comes from.
#[derive(Debug, Clone, PartialEq)]
pub enum Basis {
    /// A value that was typed in place of answers.
    Given,
    /// The experts' answers. Each of the last three fields is a sign that the experts disagree.
    Answers { pooled: Pooled, no_consensus: bool, split: Option<Split>, spread: Option<Spread> },
}

impl ItemResult {
    /// The pooled answers, or `None` for a given value.
    pub fn pooled(&self) -> Option<&Pooled> {
        match &self.basis {
            Basis::Given => None,
            Basis::Answers { pooled, .. } => Some(pooled),
        }
    }

    pub fn is_disputed(&self) -> bool {
        match self.basis {
            Basis::Given => false,
            Basis::Answers { no_consensus, split, spread, .. } => no_consensus || split.is_some() || spread.is_some(),
        }
    }
}

/// One expert's part in one item.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Share {
    /// An index into `Judged::experts`.
    pub expert: usize,
    /// The expert's answer, as an index into `Judged::terms`.
    pub term: usize,
    /// `A`: how similar the answer is to the others.
    pub agreement: f64,
    /// `R = A / Σ A`.
    pub relative: f64,
    /// `w`: the expert's share of the total score of those who answered the item.
    pub weight: f64,
    /// `C`: how much the answer counts in the aggregate.
    pub consensus: f64,
}

impl Judged {
    /// Each row that has a result, with that result, from first to last. Ties keep the items' order.
    pub fn ranking(&self) -> Vec<(usize, &ItemResult)> {
        let mut ranking: Vec<_> =
            self.results.iter().enumerate().filter_map(|(row, result)| Some((row, result.as_ref()?))).collect();
        ranking.order_by_key(|(_, result)| result.rank);
        ranking
    }

    /// The ranking of one group after another. Items in no group come last.
    pub fn ranking_by_group(&self) -> Vec<(usize, &ItemResult)> {
        let Judgement { items, groups, .. } = &self.judgement;
        let mut ranking = self.ranking();
        ranking.order_by_key(|&(row, _)| {
            groups.iter().position(|group| Some(group.id) == items[row].group).unwrap_or(groups.len())
        });
        ranking
    }

    /// Each item's index, `(score − lowest) / (highest − lowest)`. No item has one if all scores are equal.
    pub fn indices(&self) -> Vec<Option<f64>> {
        let (mut lowest, mut highest) = (f64::INFINITY, f64::NEG_INFINITY);
        for result in self.results.iter().flatten() {
            lowest = lowest.min(result.crisp);
            highest = highest.max(result.crisp);
        }
        let scores_differ = highest - lowest > self.all_answers.tie_tolerance();
        if !scores_differ {
            return vec![None; self.results.len()];
        }
        let index = |result: &ItemResult| (result.crisp - lowest) / (highest - lowest);
        self.results.iter().map(|result| result.as_ref().map(index)).collect()
    }

    /// The share of each expert who answered the item in `row`.
    pub fn shares(&self, row: usize) -> Vec<Share> {
        let Some(pooled) = self.results[row].as_ref().and_then(ItemResult::pooled) else { return Vec::new() };
        let mut shares = Vec::new();
        for (expert, answers) in self.all_answers.experts.iter().enumerate() {
            // A camp is all the experts who chose one term.
            let Some(camp) = pooled.camps.iter().find(|camp| Some(camp.term) == answers.term(row)) else { continue };
            let weight = pooled.weight_of(answers.weight);
            shares.push(Share {
                expert,
                term: camp.term,
                agreement: camp.agreement,
                relative: camp.relative,
                weight,
                consensus: self.aggregator.consensus(1, weight, camp.relative, pooled.total_product()),
            });
        }
        shares
    }

    /// The words of the term at this index of `terms`, or its symbol if it has none.
    pub fn term_words(&self, term: usize, t: Language) -> &str {
        self.terms[term].words(t)
    }
}

/// The results of a study's judgement, or everything that it still lacks.
pub fn judge(context: &dyn Expertise, id: JudgementId) -> Result<Judged, Problems> {
    judge_answers(context, id, context.judgement(id).ok_or_else(gone)?)
}

/// Like `judge`, without a procedure's sub-steps. In other studies, every item is a main item.
pub fn judge_main_items(context: &dyn Expertise, id: JudgementId) -> Result<Judged, Problems> {
    let judgement = context.judgement(id).ok_or_else(gone)?;
    if id.topic != Topic::Dependence && judgement.items.iter().all(|item| item.parent.is_none()) {
        return judge(context, id);
    }
    judge_subset(context, id, |item| item.parent.is_none())
}

/// Like `judge`, for a procedure's sub-steps alone.
pub fn judge_sub_items(context: &dyn Expertise, id: JudgementId) -> Result<Judged, Problems> {
    judge_subset(context, id, |item| item.parent.is_some())
}

/// Ranks the items that `keep` accepts among themselves. Problems still point at rows of the whole list.
fn judge_subset(context: &dyn Expertise, id: JudgementId, keep: fn(&Item) -> bool) -> Result<Judged, Problems> {
    let whole = context.judgement(id).ok_or_else(gone)?;
    // The first step has none before it to depend on.
    let skipped = if id.topic == Topic::Dependence { whole.items.first().map(|item| item.id) } else { None };
    let subset = whole.subset(|item| keep(item) && Some(item.id) != skipped);
    let in_whole_list = |mut problems: Problems| {
        for problem in &mut problems {
            if let Place::List { list, row: Some(row), .. } = &mut problem.place
                && let Some(JudgementList::Items(_) | JudgementList::Answers(_)) = list.get()
            {
                *row = whole.row_of(subset.items[*row].id).expect("a subset's items are in the whole list");
            }
        }
        problems
    };
    let judged = judge_answers(context, id, &subset).map_err(in_whole_list)?;
    Ok(Judged { warnings: in_whole_list(judged.warnings.clone()), ..judged })
}

/// The results as they stood before the second round. `None` if there is no second round, or the first had no results.
pub fn judge_first_round(context: &dyn Expertise, now: &Judged) -> Option<Judged> {
    let judgement = &now.judgement;
    if !judgement.items.iter().any(|item| judgement.first_round.contains_key(&item.id)) {
        return None;
    }
    judge_answers(context, now.id, &judgement.in_first_round()).ok()
}

/// Checks the inputs, and aggregates them if nothing is lacking. `judgement` may be a part or a round of `id`'s own.
fn judge_answers(context: &dyn Expertise, id: JudgementId, judgement: &Judgement) -> Result<Judged, Problems> {
    let Checked { experts, earned, scale, terms, shapes, mut warnings } = check_inputs(context, id, judgement)?;

    // A conversion that cannot be made leaves the ranking standing.
    let reading = reading(scale.meaning, judgement.conversion, &terms, &shapes).unwrap_or_else(|reason| {
        warnings.push(reason.at(Place::list(JudgementList::Terms(scale.id))));
        Reading::Position
    });
    let all_answers = Answers {
        experts: experts.iter().map(|counted| expert_answers(judgement, &terms, counted)).collect(),
        terms: shapes,
        method: judgement.method,
        given: judgement.items.iter().map(|item| item.given).collect(),
    };
    let aggregator = all_answers.aggregator();
    let mut results = aggregate(&all_answers, &aggregator);
    rank(&mut results, &judgement.items, all_answers.tie_tolerance());

    let unanswered: Vec<usize> = (0..results.len()).filter(|&row| results[row].is_none()).collect();
    // A procedure says in its own words what a blank dependence or disturbance does.
    if id.topic == Topic::Main
        && let Some(&first) = unanswered.first()
    {
        let codes = unanswered.iter().map(|&row| judgement.items[row].code.clone()).collect();
        warnings.push(JudgementProblem::Unanswered(codes).at(Place::row(JudgementList::Answers(id), first)));
    }
    warnings.extend(lightly_answered(id, judgement, &results, earned.as_ref()));
    Ok(Judged {
        id,
        judgement: judgement.clone(),
        scale: scale.clone(),
        terms,
        experts: experts.iter().map(|counted| counted.expert.clone()).collect(),
        earned,
        all_answers: Arc::new(all_answers),
        aggregator,
        reading,
        results,
        warnings,
    })
}

/// Warns of the items that only experts with no weight answered, who then count equally. Earned weights can be tiny
/// without being 0, so with them it also warns of the items that only experts with little weight answered.
fn lightly_answered(
    id: JudgementId,
    judgement: &Judgement,
    results: &[Option<ItemResult>],
    earned: Option<&Earned>,
) -> Problems {
    let little = earned.map_or(0.0, |earned| LITTLE_WEIGHT * earned.total_points());
    let weight_on = |row: usize| Some(results[row].as_ref()?.pooled()?.total_weight);
    let warning = |problem: fn(Vec<String>) -> JudgementProblem, holds: &dyn Fn(f64) -> bool| {
        let rows = Vec::from_iter((0..results.len()).filter(|&row| weight_on(row).is_some_and(holds)));
        let codes = rows.iter().map(|&row| judgement.items[row].code.clone()).collect();
        Some(problem(codes).at(Place::row(JudgementList::Answers(id), *rows.first()?)))
    };
    let weightless = warning(JudgementProblem::AnsweredByWeightless, &|weight| weight == 0.0);
    let light = warning(JudgementProblem::AnsweredByLight, &|weight| weight > 0.0 && weight < little);
    weightless.into_iter().chain(light).collect()
}

/// Each item's result, not ranked yet.
fn aggregate(all_answers: &Answers, aggregator: &Aggregator) -> Vec<Option<ItemResult>> {
    let unranked = |aggregate: Trapezoid, basis: Basis| ItemResult {
        basis,
        aggregate,
        crisp: all_answers.method.crisp.of(aggregate),
        rank: 0,
        rank_in_group: 0,
    };
    let from_answers = |pooled: Pooled| {
        let no_consensus = aggregator.lacks_consensus(&pooled);
        let split = split(&pooled);
        let spread = spread(&pooled, all_answers.terms.len());
        unranked(pooled.aggregate, Basis::Answers { pooled, no_consensus, split, spread })
    };
    let mut results = Vec::with_capacity(all_answers.given.len());
    for (given, tally) in all_answers.given.iter().zip(all_answers.tallies()) {
        results.push(match *given {
            Some(given) => Some(unranked(given, Basis::Given)),
            None => aggregator.pool(&tally).map(from_answers),
        });
    }
    results
}

/// Fills in each result's rank among all items, and its rank within its group.
fn rank(results: &mut [Option<ItemResult>], items: &[Item], tie_tolerance: f64) {
    let scores: Vec<Option<f64>> = results.iter().map(|result| result.as_ref().map(|result| result.crisp)).collect();
    for (result, rank) in results.iter_mut().zip(ranks(&scores, tie_tolerance)) {
        if let (Some(result), Some(rank)) = (result, rank) {
            result.rank = rank;
        }
    }

    let mut rows_by_group: HashMap<_, Vec<usize>> = HashMap::new();
    for (row, item) in items.iter().enumerate() {
        rows_by_group.entry(item.group).or_default().push(row);
    }
    for rows in rows_by_group.values() {
        let group_scores: Vec<Option<f64>> = rows.iter().map(|&row| scores[row]).collect();
        for (&row, rank) in rows.iter().zip(ranks(&group_scores, tie_tolerance)) {
            if let (Some(result), Some(rank)) = (&mut results[row], rank) {
                result.rank_in_group = rank;
            }
        }
    }
}
