//! What holds of every procedure, besides what holds of its judgements.

use std::collections::HashSet;

use super::lists::ProcedureList;
use super::model::{LEVELS, Procedure};
use crate::base::id::{ItemId, StudyId};
use crate::base::limit::Limit;
use crate::base::problem::Place;
use crate::judgement::lists::JudgementList;
use crate::judgement::model::Item;
use crate::kit::check::Check;
use crate::studies::Context;

pub fn check_procedure(procedure: &Procedure, context: &dyn Context, study: StudyId, check: &mut Check) {
    let Procedure { failure, disturbance, settings, exams, conditions, .. } = procedure;
    let in_steps = Place::list(JudgementList::Items(study.main()));
    check.count(Limit::Steps, procedure.main_steps().len(), in_steps.clone());
    check.codes(ProcedureList::ExamItems(study), Limit::Entries, exams.items.iter().map(|item| &item.code));
    let records = exams.attempts.len().max(exams.detections.len());
    check.count(Limit::Observations, records, Place::list(ProcedureList::Attempts(study)));
    let are_ties_within_limit = check.count(Limit::Entries, conditions.ties.len(), Place::Nowhere);

    let rows = failure.rows_by_id();
    let is_step = |id: &ItemId| rows.contains_key(id);
    let exam_items: HashSet<_> = exams.items.iter().map(|item| item.id).collect();
    let references_hold = is_outline(&failure.items)
        && (!are_ties_within_limit || procedure.are_ties_valid(context))
        && disturbance.items.iter().all(|pair| pair.link.is_some_and(|ends| ends.iter().all(is_step)))
        && settings.outcome.iter().chain(exams.items.iter().flat_map(|item| &item.step)).all(is_step)
        && settings.words.is_none_or(|scale| context.scale(scale).is_some())
        && exams.attempts.iter().flat_map(|attempt| attempt.marks.keys()).all(|id| exam_items.contains(id));
    check.references(references_hold, in_steps);
}

/// Whether each sub-step follows its step, and none lies too deep.
fn is_outline(steps: &[Item]) -> bool {
    // The path from a main step down to the latest step.
    let mut path = Vec::new();
    for step in steps {
        while path.last().is_some_and(|&last| Some(last) != step.parent) {
            path.pop();
        }
        if path.last() != step.parent.as_ref() || path.len() >= LEVELS {
            return false;
        }
        path.push(step.id);
    }
    true
}
