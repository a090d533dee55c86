//! A procedure's two models, built from its three judgements.

pub mod conditions;
pub mod exams;
pub mod what_if;

use std::collections::HashMap;
use std::sync::Arc;

use super::job::MarginalsJob;
use super::lists::ProcedureList;
use super::model::Procedure;
use super::problem::ProcedureProblem;
use crate::base::id::{ItemId, JudgementId, StudyId, Topic};
use crate::base::label::Label;
use crate::base::problem::{Place, Problems, Reason};
use crate::engine::conversion::{onisawa, onisawa_position, unit_position};
use crate::engine::fuzzy::{Trapezoid, extent};
use crate::engine::human::conditional::{Coupling, Marginals, Network, coupling};
use crate::engine::human::factors::AT_LIMIT;
use crate::engine::human::published::{nearest, or_gate};
use crate::judgement::analysis::scale::{check_scale, top_of_positions};
use crate::judgement::analysis::{ItemResult, Judged, judge, judge_level};
use crate::judgement::lists::JudgementList;
use crate::judgement::model::Item;
use crate::judgement::scale::{Meaning, Term};
use crate::studies::Context;

/// One judged value, as each model reads it.
#[derive(Debug, Clone, PartialEq)]
pub struct Input {
    pub item: ItemId,
    /// In the scale's units.
    pub aggregate: Trapezoid,
    pub is_given: bool,
    /// For the published tree: its share of the scale's top.
    pub share: Trapezoid,
    /// For the conditional model: its position between the modes of the scale's end terms.
    pub position: Trapezoid,
}

/// An earlier step's influence on a later one.
#[derive(Debug, Clone, PartialEq)]
pub struct Influence {
    pub from: usize,
    pub to: usize,
    /// `Dependence` or `Disturbance`.
    pub topic: Topic,
    pub input: Input,
    pub note: Label,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Step {
    pub item: Item,
    pub failure: Input,
    /// The probability of the step's own error, in the conditional model.
    pub own_error: Trapezoid,
    pub published: Trapezoid,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Model {
    pub study: StudyId,
    /// The main steps.
    pub steps: Vec<Step>,
    /// Dependences and links, in the order of the later step.
    pub influences: Vec<Influence>,
    /// The failure scale holds probabilities, so own errors need no convention.
    pub in_probabilities: bool,
    pub published_system: Trapezoid,
    pub outcome: usize,
    words: Option<(Meaning, Vec<Term>, Vec<Trapezoid>)>,
    pub warnings: Problems,
}

/// The disturbance matrix.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct Disturbances {
    /// Every forward pair of main steps that has a value, and whether it is a link.
    pub pairs: Vec<(Influence, bool)>,
    pub warnings: Problems,
}

fn inputs(judged: &Judged) -> Result<Vec<Option<Input>>, Problems> {
    let is_probability = judged.id.topic == Topic::Main && judged.scale.meaning == Meaning::LogProbability;
    let top = if is_probability { 1.0 } else { top_of_positions(&judged.scale, &judged.all_answers.terms)? };
    let modes = || judged.all_answers.terms.iter().map(|term| term.mode());
    let (first, last) = (modes().fold(f64::INFINITY, f64::min), modes().fold(f64::NEG_INFINITY, f64::max));
    let share = |x: f64| if is_probability { 10f64.powf(x) } else { unit_position(x, 0.0, top) };
    let input = |(item, result): (&Item, &Option<ItemResult>)| {
        let aggregate = result.as_ref()?.aggregate;
        let position = aggregate.map(|x| unit_position(x, first, last));
        Some(Input { item: item.id, aggregate, is_given: item.given.is_some(), share: aggregate.map(share), position })
    };
    Ok(judged.judgement.items.iter().zip(&judged.results).map(input).collect())
}

/// The inputs of a judgement that may be left blank altogether, a row each, and its warnings.
fn optional_inputs(context: &dyn Context, id: JudgementId) -> Result<(Vec<Option<Input>>, Problems), Problems> {
    let judgement = context.judgement(id).ok_or(Reason::Gone.at(Place::Nowhere))?;
    let counted = judgement.answers.keys().any(|expert| !judgement.left_out.contains(expert));
    if !counted && judgement.items.iter().all(|item| item.given.is_none()) {
        return Ok((vec![None; judgement.items.len()], Vec::new()));
    }
    let judged = judge(context, id)?;
    Ok((inputs(&judged)?, judged.warnings))
}

pub fn disturbances(context: &dyn Context, study: StudyId) -> Result<Disturbances, Problems> {
    let procedure = Procedure::of(context, study).ok_or(Reason::Gone.at(Place::Nowhere))?;
    let (inputs, mut warnings) = optional_inputs(context, study.on(Topic::Disturbance))?;
    let steps: HashMap<ItemId, usize> =
        procedure.main_steps().iter().enumerate().map(|(index, (_, step))| (step.id, index)).collect();
    let (mut pairs, mut unused) = (Vec::new(), Vec::new());
    for (pair, input) in procedure.disturbance.items.iter().zip(inputs) {
        let (Some(ends), Some(input)) = (pair.link, input) else { continue };
        let is_link = input.share.mode() >= procedure.settings.link_limit.get() - AT_LIMIT;
        match ends.map(|end| steps.get(&end).copied()) {
            [Some(from), Some(to)] if from < to => {
                pairs.push((
                    Influence { from, to, topic: Topic::Disturbance, input, note: pair.label.clone() },
                    is_link,
                ));
            }
            _ => unused.push(pair.code.clone()),
        }
    }
    let all = steps.len() * steps.len().saturating_sub(1) / 2;
    let at = || Place::list(ProcedureList::Matrix(study));
    if !unused.is_empty() {
        warnings.push(ProcedureProblem::PairsUnused(unused).at(at()));
    }
    if pairs.len() < all {
        warnings.push(ProcedureProblem::PairsUnjudged { blank: all - pairs.len(), pairs: all }.at(at()));
    }
    Ok(Disturbances { pairs, warnings })
}

fn dependences(
    context: &dyn Context,
    study: StudyId,
    procedure: &Procedure,
) -> Result<(Vec<Influence>, Problems), Problems> {
    let id = study.on(Topic::Dependence);
    let (inputs, mut warnings) = optional_inputs(context, id)?;
    let (mut influences, mut blank) = (Vec::new(), Vec::new());
    for (to, (row, step)) in procedure.main_steps().into_iter().enumerate().skip(1) {
        match inputs[row].clone() {
            Some(input) => {
                influences.push(Influence { from: to - 1, to, topic: id.topic, input, note: Label::default() })
            }
            None => blank.push((row, step.code.clone())),
        }
    }
    if let Some(&(row, _)) = blank.first() {
        let codes = blank.into_iter().map(|(_, code)| code).collect();
        warnings.push(ProcedureProblem::NoDependence(codes).at(Place::row(JudgementList::Answers(id), row)));
    }
    Ok((influences, warnings))
}

pub fn model(context: &dyn Context, study: StudyId) -> Result<Model, Problems> {
    let procedure = Procedure::of(context, study).ok_or(Reason::Gone.at(Place::Nowhere))?;
    let judged = judge_level(context, study.main(), false)?;
    let mains = procedure.main_steps();
    let failures = inputs(&judged)?;
    let blank: Vec<_> =
        mains.iter().zip(&failures).filter(|(_, input)| input.is_none()).map(|(step, _)| step).collect();
    if let Some(&&(row, _)) = blank.first() {
        let codes = blank.iter().map(|(_, step)| step.code.clone()).collect();
        return Err(ProcedureProblem::StepsUnjudged(codes)
            .at(Place::row(JudgementList::Answers(study.main()), row))
            .into());
    }
    let (mut influences, unjudged) = dependences(context, study, procedure)?;
    let matrix = disturbances(context, study)?;
    influences.extend(matrix.pairs.into_iter().filter(|&(_, is_link)| is_link).map(|(pair, _)| pair));
    influences.sort_by_key(|influence| influence.to);
    let mut warnings = Vec::new();
    for warning in [judged.warnings.clone(), unjudged, matrix.warnings].concat() {
        if !warnings.contains(&warning) {
            warnings.push(warning);
        }
    }

    let in_probabilities = judged.scale.meaning == Meaning::LogProbability;
    let step = |(index, (&(_, item), failure)): (usize, (&(usize, &Item), Input))| {
        let feeds = &influences[feeding(&influences, index)];
        let shares: Vec<Trapezoid> =
            [failure.share].into_iter().chain(feeds.iter().map(|influence| influence.input.share)).collect();
        let own_error = if in_probabilities { failure.share } else { failure.position.map(onisawa) };
        Step { item: item.clone(), failure, own_error, published: or_gate(&shares) }
    };
    let steps: Vec<Step> = mains.iter().zip(failures.into_iter().flatten()).enumerate().map(step).collect();
    if !in_probabilities {
        let top = extent(&judged.all_answers.terms).1;
        let mut warn = |reason: fn(Vec<String>) -> ProcedureProblem, wanted: &dyn Fn(&Step) -> bool| {
            let codes: Vec<String> =
                steps.iter().filter(|step| wanted(step)).map(|step| step.item.code.clone()).collect();
            if !codes.is_empty() {
                warnings.push(reason(codes).at(Place::list(JudgementList::Answers(study.main()))));
            }
        };
        warn(ProcedureProblem::LikeProbabilities, &|Step { failure, .. }| {
            failure.is_given && failure.aggregate.mode() > 0.0 && failure.aggregate.high() <= 0.05 * top
        });
        warn(ProcedureProblem::CertainToFail, &|step| step.own_error.mode() >= 1.0);
        warn(ProcedureProblem::NeverFails, &|step| step.own_error.mode() <= 0.0);
    }
    let words = procedure.settings.words.and_then(|id| context.scale(id)).and_then(|scale| {
        let (terms, shapes) =
            check_scale(scale).map_err(|problems| warnings.extend(problems)).ok()?.into_iter().unzip();
        Some((scale.meaning, terms, shapes))
    });
    Ok(Model {
        study,
        outcome: steps
            .iter()
            .position(|step| Some(step.item.id) == procedure.settings.outcome)
            .unwrap_or(steps.len() - 1),
        published_system: or_gate(&steps.iter().map(|step| step.published).collect::<Vec<_>>()),
        steps,
        influences,
        in_probabilities,
        words,
        warnings,
    })
}

fn feeding(influences: &[Influence], step: usize) -> std::ops::Range<usize> {
    influences.partition_point(|influence| influence.to < step)
        ..influences.partition_point(|influence| influence.to <= step)
}

/// The conditional model's results.
#[derive(Debug, Clone, PartialEq)]
pub struct Conditional {
    pub steps: Vec<Trapezoid>,
    pub system: Trapezoid,
    /// If simulated: the number of samples, and each step's largest standard error over its corners.
    pub simulated: Option<(usize, Vec<f64>)>,
}

impl Model {
    pub fn feeding(&self, step: usize) -> &[Influence] {
        &self.influences[feeding(&self.influences, step)]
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
    pub fn network(&self, pick: impl Fn(Trapezoid) -> f64) -> Network {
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

    pub fn corners(&self) -> [Network; 4] {
        std::array::from_fn(|corner| self.network(|shape| shape.corners()[corner]))
    }

    pub fn marginals_job(&self) -> MarginalsJob {
        MarginalsJob { networks: Arc::new(self.corners()) }
    }

    /// `corners` is the outcome of `marginals_job`.
    pub fn conditional(&self, corners: &[Marginals]) -> Conditional {
        let simulated = || corners.iter().filter_map(|corner| corner.simulated.as_ref());
        let error = |step: usize| simulated().map(|(_, errors)| errors[step]).fold(0.0, f64::max);
        let own_errors = |corner: usize| Network {
            own_errors: self.steps.iter().map(|step| step.own_error.corners()[corner]).collect(),
            ..Network::default()
        };
        Conditional {
            steps: (0..self.steps.len())
                .map(|step| Trapezoid::by_corner(|corner| corners[corner].steps[step]))
                .collect(),
            system: Trapezoid::by_corner(|corner| own_errors(corner).system()),
            simulated: simulated().next().map(|&(samples, _)| (samples, (0..self.steps.len()).map(error).collect())),
        }
    }

    /// The nearest term to a result. On a scale of positions, a conditional result goes back through Onisawa's curve.
    pub fn in_words(&self, result: Trapezoid, conditional: bool) -> Option<&Term> {
        let (meaning, terms, shapes) = self.words.as_ref()?;
        let (low, high) = extent(shapes);
        let on_scale = result.map(|p| match meaning {
            Meaning::Position => low + (high - low) * if conditional { onisawa_position(p) } else { p },
            _ => p.log10().clamp(low, high),
        });
        terms.get(nearest(on_scale, shapes)?)
    }
}
