//! Edits to a procedure's steps and to its pairs of steps, and what else changes with them.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use crate::base::id::{ItemId, Topic};
use crate::base::notice::Notice;
use crate::base::problem::Reason;
use crate::judgement::model::{Item, ItemsSet, removed, set_items};
use crate::judgement::notice::JudgementNotice;
use crate::studies::kind::Judging;
use crate::studies::procedure::model::{NestedSteps, Procedure, align_pairs, nest_steps};
use crate::studies::procedure::notice::ProcedureNotice;

/// Replaces the steps. Their given values are those of `topic`, and the other judgements keep their own.
pub fn set_steps(procedure: &mut Procedure, topic: Topic, steps: Vec<Item>) -> Result<Vec<Notice>, Reason> {
    let before = procedure.clone();
    let NestedSteps { steps, promoted } = nest_steps(steps, procedure.steps())?;
    let ItemsSet { gone, notice } = set_items(procedure.judgements_mut(), topic, &steps, align_pairs)?;
    procedure.settings.outcome.take_if(|step| gone.contains(step));
    let untied = untie_exam_items(procedure, &gone);

    let pairs = removed_codes(&before.disturbance.items, &procedure.disturbance.items);
    let notices = [
        Notice::naming(promoted, ProcedureNotice::SubStepsPromoted),
        notice,
        Notice::naming(pairs, ProcedureNotice::PairsRemoved),
        outcome_moved(&before, procedure),
        Notice::naming(untied, ProcedureNotice::ExamItemsUntied),
        predecessors_changed(&before, procedure),
    ];
    Ok(notices.into_iter().flatten().collect())
}

/// Replaces the pairs of steps whose disturbance is judged.
pub fn set_pairs(procedure: &mut Procedure, pairs: Vec<Item>) -> Result<Vec<Notice>, Reason> {
    let before = Arc::clone(&procedure.disturbance.items);
    let answers = procedure.disturbance.set_items(align_pairs(procedure.steps(), pairs)?)?;
    let after = &procedure.disturbance.items;
    let codes = removed_codes(&before, after);
    let answers_lost = Notice::counting(answers, |answers| JudgementNotice::ItemsRemoved { codes, answers });
    Ok(answers_lost.into_iter().chain(notes_cleared(&before, after)).collect())
}

fn removed_codes(before: &[Item], after: &[Item]) -> Vec<String> {
    removed(before, after).map(|item| item.code.clone()).collect()
}

/// Returns the codes of the exam items whose step is gone. With none, the exams stay shared with the undo snapshots.
fn untie_exam_items(procedure: &mut Procedure, gone: &HashSet<ItemId>) -> Vec<String> {
    let is_gone = |step: Option<ItemId>| step.is_some_and(|step| gone.contains(&step));
    let mut codes = Vec::new();
    if procedure.exams.items.iter().any(|item| is_gone(item.step)) {
        for item in Arc::make_mut(&mut procedure.exams).items.iter_mut().filter(|item| is_gone(item.step)) {
            item.step = None;
            codes.push(item.code.clone());
        }
    }
    codes
}

/// A pair's note tells where its value came from, so the matrix drops it with that value.
fn notes_cleared(before: &[Item], after: &[Item]) -> Option<Notice> {
    let noted: HashMap<ItemId, &Item> =
        before.iter().filter(|pair| !pair.label.is_empty()).map(|pair| (pair.id, pair)).collect();
    let mut codes = Vec::new();
    for pair in after {
        let Some(earlier) = noted.get(&pair.id) else { continue };
        if pair.label.is_empty() && pair.given != earlier.given {
            codes.push(pair.code.clone());
        }
    }
    Notice::naming(codes, ProcedureNotice::PairNotesCleared)
}

/// The last step stands in for a chosen outcome that is no longer a main step.
fn outcome_moved(before: &Procedure, now: &Procedure) -> Option<Notice> {
    let (_, chosen) = before.main_steps().into_iter().find(|(_, step)| Some(step.id) == before.settings.outcome)?;
    let steps = now.main_steps();
    if steps.iter().any(|(_, step)| step.id == chosen.id) {
        return None;
    }
    let (_, last) = steps.last()?;
    Some(ProcedureNotice::OutcomeMoved { from: chosen.code.clone(), to: last.code.clone() }.into())
}

/// Dependence is judged against the step before, so a step that now follows another needs a second look.
fn predecessors_changed(before: &Procedure, now: &Procedure) -> Option<Notice> {
    let (old_predecessors, predecessors) = (predecessor_ids(before), predecessor_ids(now));
    let mut codes = Vec::new();
    for (row, step) in now.dependence.items.iter().enumerate() {
        let is_judged = step.given.is_some() || now.dependence.answers.values().any(|column| column[row] != 0);
        let Some(old_predecessor) = old_predecessors.get(&step.id) else { continue };
        if is_judged && *old_predecessor != predecessors[&step.id] {
            codes.push(step.code.clone());
        }
    }
    Notice::naming(codes, ProcedureNotice::FollowsAnother)
}

/// For each step, the step before it. The first has `None`.
fn predecessor_ids(procedure: &Procedure) -> HashMap<ItemId, Option<ItemId>> {
    let steps = procedure.steps();
    let predecessors = procedure.failure.predecessors().into_iter().map(|row| row.map(|row| steps[row].id));
    steps.iter().map(|step| step.id).zip(predecessors).collect()
}
