//! Edits to a procedure's steps and to its pairs of steps, and what else changes with them.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use crate::base::id::{ItemId, Topic};
use crate::base::notice::Notice;
use crate::base::problem::Reason;
use crate::judgement::model::{Item, ItemsSet, removed, set_items};
use crate::judgement::notice::JudgementNotice;
use crate::studies::kind::Judging;
use crate::studies::procedure::model::{Procedure, align_pairs, outline};
use crate::studies::procedure::notice::ProcedureNotice;

/// `steps` are as `topic` has them. The other judgements keep their own given values.
pub fn set_steps(procedure: &mut Procedure, topic: Topic, steps: Vec<Item>) -> Result<Vec<Notice>, Reason> {
    let before = procedure.clone();
    let (steps, promoted) = outline(steps, &procedure.failure.items)?;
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
        reordering(&before, procedure),
    ];
    Ok(notices.into_iter().flatten().collect())
}

pub fn set_pairs(procedure: &mut Procedure, pairs: Vec<Item>) -> Result<Vec<Notice>, Reason> {
    let before = Arc::clone(&procedure.disturbance.items);
    let answers = procedure.disturbance.set_items(align_pairs(&procedure.failure.items, pairs)?)?;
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
    let noted: HashMap<ItemId, _> =
        before.iter().filter(|pair| !pair.label.is_empty()).map(|pair| (pair.id, pair.given)).collect();
    let cleared =
        after.iter().filter(|pair| pair.label.is_empty() && noted.get(&pair.id).is_some_and(|old| *old != pair.given));
    Notice::naming(cleared.map(|pair| pair.code.clone()).collect(), ProcedureNotice::PairNotesCleared)
}

/// The last step stands in for a chosen outcome that is no longer a main step.
fn outcome_moved(before: &Procedure, now: &Procedure) -> Option<Notice> {
    let (_, chosen) = before.main_steps().into_iter().find(|(_, step)| Some(step.id) == before.settings.outcome)?;
    let steps = now.main_steps();
    let (_, last) = steps.last().filter(|_| steps.iter().all(|(_, step)| step.id != chosen.id))?;
    Some(ProcedureNotice::OutcomeMoved { from: chosen.code.clone(), to: last.code.clone() }.into())
}

/// Dependence is judged against the step before, so a step that now follows another needs a second look.
fn reordering(before: &Procedure, now: &Procedure) -> Option<Notice> {
    let follows = |procedure: &Procedure| -> HashMap<ItemId, Option<ItemId>> {
        let steps = &procedure.failure.items;
        steps
            .iter()
            .zip(procedure.failure.predecessors())
            .map(|(step, row)| (step.id, row.map(|row| steps[row].id)))
            .collect()
    };
    let (followed, follows) = (follows(before), follows(now));
    let dependence = &now.dependence;
    let moved = dependence.items.iter().enumerate().filter(|&(row, step)| {
        let judged = step.given.is_some() || dependence.answers.values().any(|column| column[row] != 0);
        judged && followed.get(&step.id).is_some_and(|earlier| *earlier != follows[&step.id])
    });
    let codes: Vec<String> = moved.map(|(_, step)| step.code.clone()).collect();
    Notice::naming(codes, ProcedureNotice::FollowsAnother)
}
