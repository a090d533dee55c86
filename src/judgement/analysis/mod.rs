//! A judgement's results: each item's aggregate, rank and working.

pub mod scale;
pub mod weights;

use std::collections::HashMap;
use std::sync::Arc;

use scale::{check_scale, fits_meaning, reading};
use weights::weigh;

use super::expert::Expert;
use super::expertise::Expertise;
use super::lists::JudgementList;
use super::model::Judgement;
use super::problem::JudgementProblem;
use super::scale::{Scale, Term};
use crate::base::id::{JudgementId, Topic};
use crate::base::problem::{Place, Problems, gone, unless};
use crate::engine::conversion::Reading;
use crate::engine::fuzzy::{Trapezoid, extent};
use crate::engine::judgement::diagnostics::{Split, Spread, split, spread};
use crate::engine::judgement::{Aggregator, Answers, ExpertAnswers, Pooled, ranks};

/// The results, with the inputs that they came from.
#[derive(Debug, Clone, PartialEq)]
pub struct Judged {
    pub id: JudgementId,
    pub judgement: Judgement,
    pub scale: Scale,
    /// In the order of `all_answers.terms`.
    pub terms: Vec<Term>,
    /// The experts who count, in the order of `all_answers.experts`.
    pub experts: Vec<Expert>,
    pub all_answers: Arc<Answers>,
    pub aggregator: Aggregator,
    pub reading: Reading,
    /// One for each item. `None` where nobody answered.
    pub results: Vec<Option<ItemResult>>,
    pub warnings: Problems,
}

#[derive(Debug, Clone, PartialEq)]
pub struct ItemResult {
    pub basis: Basis,
    pub aggregate: Trapezoid,
    pub crisp: f64,
    pub rank: u32,
    pub rank_in_group: u32,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Basis {
    Given,
    Answers { pooled: Pooled, no_consensus: bool, split: Option<Split>, spread: Option<Spread> },
}

impl ItemResult {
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
    pub expert: usize,
    pub term: usize,
    pub agreement: f64,
    pub relative: f64,
    pub weight: f64,
    pub consensus: f64,
}

impl Judged {
    /// `(row, result)` from first to last, overall or group after group. Ties keep the items' order.
    pub fn ranking(&self, by_group: bool) -> Vec<(usize, &ItemResult)> {
        let mut ranking: Vec<_> =
            self.results.iter().enumerate().filter_map(|(row, result)| Some((row, result.as_ref()?))).collect();
        let Judgement { items, groups, .. } = &self.judgement;
        let group =
            |row: usize| groups.iter().position(|group| Some(group.id) == items[row].group).unwrap_or(usize::MAX);
        ranking.sort_by_cached_key(|&(row, result)| (by_group.then(|| group(row)), result.rank));
        ranking
    }

    /// For each item, `(m − min m) / (max m − min m)`. There is none if all scores are equal.
    pub fn indices(&self) -> Vec<Option<f64>> {
        let scores = || self.results.iter().map(|result| result.as_ref().map(|result| result.crisp));
        let (least, most) =
            scores().flatten().fold((f64::INFINITY, f64::NEG_INFINITY), |(p, q), m| (p.min(m), q.max(m)));
        let differ = most - least > self.all_answers.tie_tolerance();
        scores().map(|score| score.filter(|_| differ).map(|score| (score - least) / (most - least))).collect()
    }

    pub fn shares(&self, row: usize) -> Vec<Share> {
        let Some(pooled) = self.results[row].as_ref().and_then(ItemResult::pooled) else { return Vec::new() };
        let share = |(expert, expert_answers): (usize, &ExpertAnswers)| {
            let camp = pooled.camps.iter().find(|camp| Some(camp.term) == expert_answers.term(row))?;
            let weight = pooled.weight_of(expert_answers.weight);
            let consensus = self.aggregator.consensus(1, weight, camp.relative, pooled.total_product());
            Some(Share {
                expert,
                term: camp.term,
                agreement: camp.agreement,
                relative: camp.relative,
                weight,
                consensus,
            })
        };
        self.all_answers.experts.iter().enumerate().filter_map(share).collect()
    }
}

/// The results of a study's judgement, or everything that it still lacks.
pub fn judge(context: &dyn Expertise, id: JudgementId) -> Result<Judged, Problems> {
    judge_answers(context, id, context.judgement(id).ok_or_else(gone)?)
}

/// Like `judge`, for a procedure's main steps alone, or for its sub-steps. Other studies have only the first level.
pub fn judge_level(context: &dyn Expertise, id: JudgementId, sub_steps: bool) -> Result<Judged, Problems> {
    let judgement = context.judgement(id).ok_or_else(gone)?;
    // The first step has none before it to depend on.
    let first = judgement.items.first().map(|item| item.id).filter(|_| id.topic == Topic::Dependence);
    if !sub_steps && first.is_none() && judgement.items.iter().all(|item| item.parent.is_none()) {
        return judge(context, id);
    }
    let level = judgement.subset(|item| item.parent.is_some() == sub_steps && Some(item.id) != first);
    // Problems point at rows of the whole list.
    let relocate = |mut problems: Problems| {
        for problem in &mut problems {
            if let Place::List { list, row: Some(row), .. } = &mut problem.place
                && let Some(JudgementList::Items(_) | JudgementList::Answers(_)) = list.get()
            {
                *row = judgement.row_of(level.items[*row].id).unwrap_or(0);
            }
        }
        problems
    };
    let judged = judge_answers(context, id, &level).map_err(relocate)?;
    Ok(Judged { warnings: relocate(judged.warnings.clone()), ..judged })
}

/// The results as they stood before the second round, if there is one.
pub fn judge_first_round(context: &dyn Expertise, now: &Judged) -> Option<Judged> {
    let judgement = Some(&now.judgement)
        .filter(|judgement| judgement.items.iter().any(|item| judgement.first_round.contains_key(&item.id)))?;
    judge_answers(context, now.id, &judgement.in_first_round()).ok()
}

fn judge_answers(context: &dyn Expertise, id: JudgementId, judgement: &Judgement) -> Result<Judged, Problems> {
    let (mut problems, mut warnings) = (Vec::new(), Vec::new());
    if judgement.items.is_empty() {
        problems.push(JudgementProblem::NoItems.at(Place::list(JudgementList::Items(id))));
    }
    let counted = counted_experts(context, judgement, &mut problems, &mut warnings);
    if counted.is_empty() && judgement.items.iter().all(|item| item.given.is_none()) {
        problems.push(JudgementProblem::NoAnswers.at(Place::list(JudgementList::Answers(id))));
    }
    let Some(scale) = context.scale_of(id) else {
        problems.push(JudgementProblem::NoScale.at(Place::list(JudgementList::Answers(id))));
        return Err(problems);
    };
    warnings.extend(scale.same_words());
    check_given(id, judgement, scale, &mut problems, &mut warnings);
    let (terms, shapes): (Vec<Term>, Vec<Trapezoid>) =
        check_scale(scale).map_err(|more| problems.extend(more)).unwrap_or_default().into_iter().unzip();
    unless(problems, ())?;

    // A conversion that cannot be made leaves the ranking standing.
    let reading = reading(scale.meaning, judgement.conversion, &terms, &shapes).unwrap_or_else(|reason| {
        warnings.push(reason.at(Place::list(JudgementList::Terms(scale.id))));
        Reading::Position
    });
    let all_answers = Answers {
        experts: counted.iter().map(|&(expert, weight)| expert_answers(judgement, &terms, expert, weight)).collect(),
        terms: shapes,
        method: judgement.method,
        given: judgement.items.iter().map(|item| item.given).collect(),
    };
    let aggregator = all_answers.aggregator();
    let results = aggregate(judgement, &all_answers, &aggregator);

    let unanswered: Vec<usize> = (0..results.len()).filter(|&row| results[row].is_none()).collect();
    // A procedure says in its own words what a blank dependence or disturbance does.
    if let Some(&first) = unanswered.first().filter(|_| id.topic == Topic::Main) {
        let codes = unanswered.iter().map(|&row| judgement.items[row].code.clone()).collect();
        warnings.push(JudgementProblem::Unanswered(codes).at(Place::row(JudgementList::Answers(id), first)));
    }
    Ok(Judged {
        id,
        judgement: judgement.clone(),
        scale: scale.clone(),
        terms,
        experts: counted.into_iter().map(|(expert, _)| expert.clone()).collect(),
        all_answers: Arc::new(all_answers),
        aggregator,
        reading,
        results,
        warnings,
    })
}

/// The experts who have an answer that counts, with their total scores.
fn counted_experts<'a>(
    context: &'a dyn Expertise,
    judgement: &Judgement,
    problems: &mut Problems,
    warnings: &mut Problems,
) -> Vec<(&'a Expert, f64)> {
    let counts = |column: &Arc<Vec<u8>>| {
        column.iter().zip(judgement.items.iter()).any(|(&term, item)| term != 0 && item.given.is_none())
    };
    let mut counted = Vec::new();
    let mut all_scored = true;
    for (row, (expert, weight)) in context.experts().iter().zip(weigh(context)).enumerate() {
        if judgement.left_out.contains(&expert.id) || !judgement.answers.get(&expert.id).is_some_and(counts) {
            continue;
        }
        let about = |reason: fn(String) -> JudgementProblem| {
            reason(expert.code.clone()).at(Place::row(JudgementList::Experts, row))
        };
        match weight {
            None => problems.push(about(JudgementProblem::NoScore)),
            Some(weight) if weight.has_blanks => warnings.push(about(JudgementProblem::BlankScores)),
            Some(weight) if weight.total == 0.0 => warnings.push(about(JudgementProblem::ZeroWeight)),
            Some(_) => {}
        }
        all_scored &= weight.is_some();
        counted.push((expert, weight.map_or(0.0, |weight| weight.total)));
    }
    if all_scored && !counted.is_empty() && counted.iter().all(|&(_, total)| total == 0.0) {
        problems.push(JudgementProblem::AllScoresZero.at(Place::list(JudgementList::Experts)));
    }
    counted
}

fn check_given(
    id: JudgementId,
    judgement: &Judgement,
    scale: &Scale,
    problems: &mut Problems,
    warnings: &mut Problems,
) {
    let (low, high) = extent(&scale.terms.iter().filter_map(Term::shape).collect::<Vec<_>>());
    for (row, item) in judgement.items.iter().enumerate() {
        let Some(given) = item.given else { continue };
        let place = || Place::row(JudgementList::Items(id), row);
        let lowest = if id.topic == Topic::Disturbance { 0.0 } else { low };
        if let Err(reason) = fits_meaning(given, scale.meaning) {
            problems.push(reason.at(place()));
        } else if given.low() < lowest || given.high() > high {
            warnings.push(JudgementProblem::GivenOffScale(item.code.clone()).at(place()));
        }
        if judgement.answers.values().any(|column| column[row] != 0) {
            warnings.push(JudgementProblem::GivenOverAnswers(item.code.clone()).at(place()));
        }
    }
}

fn expert_answers(judgement: &Judgement, terms: &[Term], expert: &Expert, weight: f64) -> ExpertAnswers {
    let mut position = [0u8; 256];
    for (place, term) in (1..).zip(terms) {
        position[usize::from(term.id.get())] = place;
    }
    let column = judgement.answers[&expert.id].iter().zip(judgement.items.iter());
    let answers = column.map(|(&term, item)| if item.given.is_some() { 0 } else { position[usize::from(term)] });
    ExpertAnswers { weight, answers: answers.collect() }
}

fn aggregate(judgement: &Judgement, all_answers: &Answers, aggregator: &Aggregator) -> Vec<Option<ItemResult>> {
    let result = |(given, tally): (&Option<Trapezoid>, _)| {
        let (aggregate, basis) = match *given {
            Some(given) => (given, Basis::Given),
            None => {
                let pooled = aggregator.pool(&tally)?;
                let no_consensus = aggregator.lacks_consensus(&pooled);
                let split = split(&pooled);
                let spread = spread(&pooled, all_answers.terms.len());
                (pooled.aggregate, Basis::Answers { pooled, no_consensus, split, spread })
            }
        };
        Some(ItemResult { basis, aggregate, crisp: all_answers.method.crisp.of(aggregate), rank: 0, rank_in_group: 0 })
    };
    let mut results: Vec<Option<ItemResult>> =
        all_answers.given.iter().zip(all_answers.tallies()).map(result).collect();

    let mut rank_among = |rows: &[usize], set: fn(&mut ItemResult, u32)| {
        let values: Vec<Option<f64>> =
            rows.iter().map(|&row| results[row].as_ref().map(|result| result.crisp)).collect();
        for (&row, rank) in rows.iter().zip(ranks(&values, all_answers.tie_tolerance())) {
            if let (Some(result), Some(rank)) = (&mut results[row], rank) {
                set(result, rank);
            }
        }
    };
    rank_among(&(0..judgement.items.len()).collect::<Vec<_>>(), |result, rank| result.rank = rank);
    let mut groups: HashMap<_, Vec<usize>> = HashMap::new();
    for (row, item) in judgement.items.iter().enumerate() {
        groups.entry(item.group).or_default().push(row);
    }
    for rows in groups.values() {
        rank_among(rows, |result, rank| result.rank_in_group = rank);
    }
    results
}
