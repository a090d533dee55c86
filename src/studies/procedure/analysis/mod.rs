//! A procedure's two models, built from its three judgements.
//!
//! In the *conditional model* a step fails by its own error, or because an earlier failure carries over to it.
//! The *published tree* joins a step's failure, dependence and links in an OR gate, whether or not anything failed
//! before. In both, the *system* fails if any step does.

pub mod conditions;
pub mod exams;
mod inputs;
pub mod what_if;

use std::sync::Arc;

use inputs::{dependences, inputs};

use super::job::MarginalsJob;
use super::model::Procedure;
use super::problem::ProcedureProblem;
use crate::base::id::{StudyId, Topic};
use crate::base::problem::{Place, Problems, gone};
use crate::base::sorting::OrderBy;
use crate::engine::conversion::{onisawa, onisawa_position};
use crate::engine::fuzzy::{Trapezoid, extent};
use crate::engine::human::conditional::{Coupling, Marginals, Network, coupling};
use crate::engine::human::published::{nearest, or_gate};
use crate::judgement::analysis::scale::check_scale;
use crate::judgement::analysis::{Judged, judge_main_items};
use crate::judgement::lists::JudgementList;
use crate::judgement::model::Item;
use crate::judgement::scale::{Meaning, Term};
use crate::studies::Context;

pub use inputs::{Disturbance, Disturbances, Influence, Input, disturbances};

/// A given failure below this share of the scale's top was probably meant as a probability.
const LOOKS_LIKE_PROBABILITY: f64 = 0.05;

/// Which of the two models a result comes from.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ModelKind {
    Conditional,
    Published,
}

/// A main step in both models.
#[derive(Debug, Clone, PartialEq)]
pub struct Step {
    pub item: Item,
    pub failure: Input,
    /// The probability of the step's own error, in the conditional model.
    pub own_error: Trapezoid,
    /// The probability that the step fails, in the published tree.
    pub published: Trapezoid,
}

/// The inputs of both models, and the results of the published tree. The conditional model's results need a job.
#[derive(Debug, Clone, PartialEq)]
pub struct Model {
    pub study: StudyId,
    /// The main steps.
    pub steps: Vec<Step>,
    /// Dependences and links, in the order of the later step.
    pub influences: Vec<Influence>,
    /// Whether the failure scale holds probabilities. If not, own errors come from Onisawa's curve.
    pub is_in_probabilities: bool,
    pub published_system: Trapezoid,
    /// The index of the outcome step.
    pub outcome: usize,
    result_scale: Option<ResultScale>,
    pub warnings: Problems,
}

/// The scale that puts results in words.
#[derive(Debug, Clone, PartialEq)]
struct ResultScale {
    meaning: Meaning,
    terms: Vec<Term>,
    /// The shape of each term.
    shapes: Vec<Trapezoid>,
}

/// Builds a procedure's models, or says what they lack. A model has at least one step.
pub fn model(context: &dyn Context, study: StudyId) -> Result<Model, Problems> {
    let procedure = Procedure::of(context, study).ok_or_else(gone)?;
    let judged = judge_main_items(context, study.main())?;
    let failures = failure_inputs(procedure, &judged)?;
    let mut warnings = judged.warnings.clone();
    let mut influences = dependences(context, study, procedure, &mut warnings)?;
    let matrix = disturbances(context, study)?;
    influences.extend(matrix.pairs.into_iter().filter(|pair| pair.is_link).map(|pair| pair.influence));
    influences.order_by_key(|influence| influence.to);
    warnings.extend(matrix.warnings);
    let mut warnings = without_repeats(warnings);

    let is_in_probabilities = judged.scale.meaning == Meaning::LogProbability;
    let mut steps = Vec::new();
    for (index, ((_, item), failure)) in procedure.main_steps().into_iter().zip(failures).enumerate() {
        let mut shares = vec![failure.share];
        shares.extend(influences_on(&influences, index).iter().map(|influence| influence.input.share));
        let own_error = if is_in_probabilities { failure.share } else { failure.position.map(onisawa) };
        steps.push(Step { item: item.clone(), failure, own_error, published: or_gate(&shares) });
    }
    if !is_in_probabilities {
        warnings.extend(warnings_on_positions(&steps, &judged));
    }
    let result_scale = result_scale(context, procedure).unwrap_or_else(|problems| {
        warnings.extend(problems);
        None
    });
    let chosen_outcome = steps.iter().position(|step| Some(step.item.id) == procedure.settings.outcome);
    let outcome = chosen_outcome.unwrap_or(steps.len() - 1);
    let published_system = or_gate(&Vec::from_iter(steps.iter().map(|step| step.published)));
    Ok(Model { study, steps, influences, is_in_probabilities, published_system, outcome, result_scale, warnings })
}

/// Returns each main step's judged failure. Every one of them needs a value.
fn failure_inputs(procedure: &Procedure, judged: &Judged) -> Result<Vec<Input>, Problems> {
    let (mut failures, mut blank) = (Vec::new(), Vec::new());
    for ((row, step), input) in procedure.main_steps().into_iter().zip(inputs(judged)?) {
        match input {
            Some(input) => failures.push(input),
            None => blank.push((row, step.code.clone())),
        }
    }
    let Some(&(first_row, _)) = blank.first() else { return Ok(failures) };
    let codes = blank.into_iter().map(|(_, code)| code).collect();
    Err(ProcedureProblem::StepsUnjudged(codes).at(Place::row(JudgementList::Answers(judged.id), first_row)).into())
}

/// The three judgements share their experts, so they can give the same warning.
fn without_repeats(warnings: Problems) -> Problems {
    let mut distinct = Vec::new();
    for warning in warnings {
        if !distinct.contains(&warning) {
            distinct.push(warning);
        }
    }
    distinct
}

/// Warns of failures that are probably mistakes on a scale of positions.
fn warnings_on_positions(steps: &[Step], judged: &Judged) -> Problems {
    let (_, top) = extent(&judged.all_answers.terms);
    let mut warnings = Vec::new();
    let mut warn = |reason: fn(Vec<String>) -> ProcedureProblem, applies: &dyn Fn(&Step) -> bool| {
        let codes: Vec<String> = steps.iter().filter(|step| applies(step)).map(|step| step.item.code.clone()).collect();
        if !codes.is_empty() {
            warnings.push(reason(codes).at(Place::list(JudgementList::Answers(judged.id))));
        }
    };
    warn(ProcedureProblem::LikeProbabilities, &|Step { failure, .. }| {
        failure.is_given && failure.aggregate.mode() > 0.0 && failure.aggregate.high() <= LOOKS_LIKE_PROBABILITY * top
    });
    warn(ProcedureProblem::CertainToFail, &|step| step.own_error.mode() >= 1.0);
    warn(ProcedureProblem::NeverFails, &|step| step.own_error.mode() <= 0.0);
    warnings
}

/// `None` if the user has chosen no scale for the results.
fn result_scale(context: &dyn Context, procedure: &Procedure) -> Result<Option<ResultScale>, Problems> {
    let Some(scale) = procedure.settings.words.and_then(|id| context.scale(id)) else { return Ok(None) };
    let (terms, shapes) = check_scale(scale)?.into_iter().unzip();
    Ok(Some(ResultScale { meaning: scale.meaning, terms, shapes }))
}

/// `influences` are in the order of their later steps.
fn influences_on(influences: &[Influence], step: usize) -> &[Influence] {
    let start = influences.partition_point(|influence| influence.to < step);
    let end = influences.partition_point(|influence| influence.to <= step);
    &influences[start..end]
}

/// The conditional model's results.
#[derive(Debug, Clone, PartialEq)]
pub struct Conditional {
    /// Each step's probability of failing.
    pub steps: Vec<Trapezoid>,
    /// The probability that any step fails.
    pub system: Trapezoid,
    /// `None` if the results are exact.
    pub simulated: Option<Simulation>,
}

/// How precise the results are of a model that was too large to solve exactly.
#[derive(Debug, Clone, PartialEq)]
pub struct Simulation {
    pub samples: usize,
    /// Each step's largest standard error over its corners.
    pub standard_errors: Vec<f64>,
}

impl Simulation {
    /// `None` if every corner was solved exactly.
    fn of(corners: &[Marginals], steps: usize) -> Option<Self> {
        let simulated = || corners.iter().filter_map(|corner| corner.simulated.as_ref());
        let samples = simulated().next()?.samples;
        let largest_error = |step: usize| simulated().map(|corner| corner.errors[step]).fold(0.0, f64::max);
        Some(Self { samples, standard_errors: (0..steps).map(largest_error).collect() })
    }

    pub fn largest_error(&self) -> f64 {
        self.standard_errors.iter().copied().fold(0.0, f64::max)
    }
}

impl Model {
    /// The step's dependence, if it has one, and then the links into it.
    pub fn influences_on(&self, step: usize) -> &[Influence] {
        influences_on(&self.influences, step)
    }

    /// The disturbances that reach the link limit.
    pub fn links(&self) -> Vec<&Influence> {
        self.influences.iter().filter(|influence| influence.topic == Topic::Disturbance).collect()
    }

    /// For each step, whether an error in it can reach `step`.
    pub fn upstream(&self, step: usize) -> Vec<bool> {
        let mut reaches: Vec<bool> = (0..self.steps.len()).map(|index| index == step).collect();
        for influence in self.influences.iter().rev() {
            reaches[influence.from] |= reaches[influence.to];
        }
        reaches
    }

    /// The network with one value taken from each fuzzy input. Its couplings are the influences, in their order.
    fn network(&self, pick: impl Fn(Trapezoid) -> f64) -> Network {
        let couple = |influence: &Influence| Coupling {
            from: influence.from,
            to: influence.to,
            strength: coupling(pick(influence.input.position)),
        };
        Network {
            own_errors: self.steps.iter().map(|step| pick(step.own_error)).collect(),
            couplings: self.influences.iter().map(couple).collect(),
        }
    }

    /// A network for each of the four corners of the fuzzy inputs.
    fn corner_networks(&self) -> [Network; 4] {
        std::array::from_fn(|corner| self.network(|shape| shape.corners()[corner]))
    }

    /// The job that solves the conditional model.
    pub fn marginals_job(&self) -> MarginalsJob {
        MarginalsJob { networks: Arc::new(self.corner_networks()) }
    }

    /// Returns the conditional model's results. `corners` is the outcome of `marginals_job`.
    pub fn conditional(&self, corners: &[Marginals]) -> Conditional {
        let of_step = |step: usize| Trapezoid::by_corner(|corner| corners[corner].steps[step]);
        // Some step fails just if some own error occurs, so the couplings play no part in that.
        let uncoupled = |corner: usize| Network {
            own_errors: self.steps.iter().map(|step| step.own_error.corners()[corner]).collect(),
            ..Network::default()
        };
        Conditional {
            steps: (0..self.steps.len()).map(of_step).collect(),
            system: Trapezoid::by_corner(|corner| uncoupled(corner).system()),
            simulated: Simulation::of(corners, self.steps.len()),
        }
    }

    /// The term of the result scale that is nearest to a result. `None` if there is no such scale.
    /// On a scale of positions, a conditional result goes back through Onisawa's curve.
    pub fn nearest_term(&self, result: Trapezoid, kind: ModelKind) -> Option<&Term> {
        let ResultScale { meaning, terms, shapes } = self.result_scale.as_ref()?;
        let (low, high) = extent(shapes);
        let on_scale = result.map(|p| match (meaning, kind) {
            (Meaning::Position, ModelKind::Conditional) => low + (high - low) * onisawa_position(p),
            (Meaning::Position, ModelKind::Published) => low + (high - low) * p,
            _ => p.log10().clamp(low, high),
        });
        terms.get(nearest(on_scale, shapes)?)
    }
}
