//! The values that a procedure's models take from its three judgements.

use std::collections::HashMap;

use crate::base::id::{ItemId, JudgementId, StudyId, Topic};
use crate::base::label::Label;
use crate::base::problem::{Place, Problems, gone};
use crate::engine::conversion::unit_position;
use crate::engine::fuzzy::Trapezoid;
use crate::engine::human::factors::AT_LIMIT;
use crate::judgement::analysis::scale::top_of_positions;
use crate::judgement::analysis::{ItemResult, Judged, judge};
use crate::judgement::lists::JudgementList;
use crate::judgement::model::Item;
use crate::judgement::scale::Meaning;
use crate::studies::Context;
use crate::studies::procedure::lists::ProcedureList;
use crate::studies::procedure::model::Procedure;
use crate::studies::procedure::problem::ProcedureProblem;

/// One judged value, as each model reads it.
#[derive(Debug, Clone, PartialEq)]
pub struct Input {
    pub item: ItemId,
    /// The value in the scale's units.
    pub aggregate: Trapezoid,
    /// Whether the user typed it, in place of the experts' answers.
    pub is_given: bool,
    /// For the published tree: its share of the scale's top.
    pub share: Trapezoid,
    /// For the conditional model: its position between the modes of the scale's end terms.
    pub position: Trapezoid,
}

/// An earlier step's influence on a later one. `from` and `to` are indices among the main steps.
#[derive(Debug, Clone, PartialEq)]
pub struct Influence {
    pub from: usize,
    pub to: usize,
    /// `Dependence` or `Disturbance`.
    pub topic: Topic,
    pub input: Input,
    /// Where the value comes from.
    pub note: Label,
}

/// One cell of the disturbance matrix that has a value.
#[derive(Debug, Clone, PartialEq)]
pub struct Disturbance {
    pub influence: Influence,
    /// Whether it reaches the link limit, and so enters the models.
    pub is_link: bool,
}

/// The disturbance matrix.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct Disturbances {
    /// Every pair of a main step and a later one that has a value.
    pub pairs: Vec<Disturbance>,
    pub warnings: Problems,
}

/// Returns an input for each row of a judgement, or `None` for a row that has no value.
pub(super) fn inputs(judged: &Judged) -> Result<Vec<Option<Input>>, Problems> {
    let is_probability = judged.id.topic == Topic::Main && judged.scale.meaning == Meaning::LogProbability;
    let top = if is_probability { 1.0 } else { top_of_positions(&judged.scale, &judged.all_answers.terms)? };
    let modes = || judged.all_answers.terms.iter().map(|term| term.mode());
    let lowest_mode = modes().fold(f64::INFINITY, f64::min);
    let highest_mode = modes().fold(f64::NEG_INFINITY, f64::max);
    let input = |(item, result): (&Item, &Option<ItemResult>)| {
        let aggregate = result.as_ref()?.aggregate;
        let share = aggregate.map(|x| if is_probability { 10f64.powf(x) } else { unit_position(x, 0.0, top) });
        let position = aggregate.map(|x| unit_position(x, lowest_mode, highest_mode));
        Some(Input { item: item.id, aggregate, is_given: item.given.is_some(), share, position })
    };
    Ok(judged.judgement.items.iter().zip(&judged.results).map(input).collect())
}

/// Like `inputs`, for a judgement that may be left blank altogether. Its warnings are added to `warnings`.
fn optional_inputs(
    context: &dyn Context,
    id: JudgementId,
    warnings: &mut Problems,
) -> Result<Vec<Option<Input>>, Problems> {
    let judgement = context.judgement(id).ok_or_else(gone)?;
    let has_answers = judgement.answers.keys().any(|expert| !judgement.left_out.contains(expert));
    if !has_answers && judgement.items.iter().all(|item| item.given.is_none()) {
        return Ok(vec![None; judgement.items.len()]);
    }
    let judged = judge(context, id)?;
    let inputs = inputs(&judged)?;
    warnings.extend(judged.warnings);
    Ok(inputs)
}

pub fn disturbances(context: &dyn Context, study: StudyId) -> Result<Disturbances, Problems> {
    let procedure = Procedure::of(context, study).ok_or_else(gone)?;
    let mut warnings = Vec::new();
    let inputs = optional_inputs(context, study.on(Topic::Disturbance), &mut warnings)?;
    let main_steps: HashMap<ItemId, usize> =
        procedure.main_steps().iter().enumerate().map(|(index, (_, step))| (step.id, index)).collect();
    let (mut pairs, mut unused) = (Vec::new(), Vec::new());
    for (pair, input) in procedure.disturbance.items.iter().zip(inputs) {
        let (Some([from, to]), Some(input)) = (pair.link, input) else { continue };
        match (main_steps.get(&from), main_steps.get(&to)) {
            (Some(&from), Some(&to)) if from < to => {
                let is_link = input.share.mode() >= procedure.settings.link_limit.get() - AT_LIMIT;
                let influence = Influence { from, to, topic: Topic::Disturbance, input, note: pair.label.clone() };
                pairs.push(Disturbance { influence, is_link });
            }
            _ => unused.push(pair.code.clone()),
        }
    }
    let in_matrix = || Place::list(ProcedureList::Matrix(study));
    if !unused.is_empty() {
        warnings.push(ProcedureProblem::PairsUnused(unused).at(in_matrix()));
    }
    let possible = main_steps.len() * main_steps.len().saturating_sub(1) / 2;
    if pairs.len() < possible {
        let unjudged = ProcedureProblem::PairsUnjudged { blank: possible - pairs.len(), pairs: possible };
        warnings.push(unjudged.at(in_matrix()));
    }
    Ok(Disturbances { pairs, warnings })
}

/// Returns each main step's dependence on the one before it. A step that has none is named in `warnings`.
pub(super) fn dependences(
    context: &dyn Context,
    study: StudyId,
    procedure: &Procedure,
    warnings: &mut Problems,
) -> Result<Vec<Influence>, Problems> {
    let id = study.on(Topic::Dependence);
    let inputs = optional_inputs(context, id, warnings)?;
    let (mut influences, mut blank) = (Vec::new(), Vec::new());
    for (to, (row, step)) in procedure.main_steps().into_iter().enumerate().skip(1) {
        match inputs[row].clone() {
            Some(input) => {
                influences.push(Influence { from: to - 1, to, topic: id.topic, input, note: Label::default() })
            }
            None => blank.push((row, step.code.clone())),
        }
    }
    if let Some(&(first_row, _)) = blank.first() {
        let codes = blank.into_iter().map(|(_, code)| code).collect();
        warnings.push(ProcedureProblem::NoDependence(codes).at(Place::row(JudgementList::Answers(id), first_row)));
    }
    Ok(influences)
}
