//! Edits to what a procedure holds besides its judgements.

pub(super) mod steps;

use std::collections::HashSet;
use std::sync::Arc;

use super::model::conditions::Conditions;
use super::model::exams::Exams;
use super::model::{Procedure, TreeSettings};
use super::notice::ProcedureNotice;
use crate::base::id::StudyId;
use crate::base::notice::Notice;
use crate::base::problem::{Problem, Problems, gone};
use crate::judgement::built_in::ScaleChoice;
use crate::judgement::edit::JudgementEdit;
use crate::kit::document::{Applied, Edit};
use crate::studies::Context;
use crate::studies::edit::{ContentEdit, Editing};

#[derive(Debug)]
pub enum ProcedureEdit {
    ChangeSettings(TreeSettings),
    /// The marks of an exam item that is gone are removed with it.
    SetExams(Exams),
    SetConditions(Conditions),
}

impl ContentEdit for ProcedureEdit {
    fn apply(self: Box<Self>, study: StudyId, editing: &mut Editing) -> Result<(), Problem> {
        let procedure = Arc::make_mut(Procedure::of_mut(editing.study(study)?).ok_or_else(gone)?);
        match *self {
            Self::ChangeSettings(settings) => procedure.settings = settings,
            Self::SetExams(mut exams) => {
                let removed = remove_marks_without_item(&mut exams);
                procedure.exams = Arc::new(exams);
                editing.notices.extend(Notice::counting(removed, ProcedureNotice::MarksRemoved));
            }
            Self::SetConditions(conditions) => procedure.conditions = Arc::new(conditions),
        }
        Ok(())
    }
}

/// Returns how many marks were removed.
fn remove_marks_without_item(exams: &mut Exams) -> usize {
    let items: HashSet<_> = exams.items.iter().map(|item| item.id).collect();
    let mut removed = 0;
    for attempt in &mut exams.attempts {
        let before = attempt.marks.len();
        attempt.marks.retain(|item, _| items.contains(item));
        removed += before - attempt.marks.len();
    }
    removed
}

/// Makes this the scale that puts a procedure's results in words.
pub fn choose_result_scale(context: &dyn Context, study: StudyId, choice: ScaleChoice) -> Result<Applied, Problems> {
    let scale = choice.scale(context).ok_or_else(gone)?;
    let procedure = Procedure::of(context, study).ok_or_else(gone)?;
    let settings = TreeSettings { words: Some(scale.id), ..procedure.settings };
    let edits = vec![JudgementEdit::PutScale(scale).into(), ProcedureEdit::ChangeSettings(settings).on(study)];
    context.apply(Edit::Batch(edits))
}
