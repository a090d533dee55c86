//! Edits to studies. Each kind has an enum of its own for the edits to what it holds.

use super::Study;
use crate::base::id::StudyId;
use crate::base::label::Label;
use crate::base::notice::Notice;
use crate::base::problem::{Problem, gone};
use crate::kit::document::{Change, Edit};

pub enum StudyEdit {
    Add(Box<Study>),
    /// Puts a copy right after the study.
    Duplicate(StudyId),
    /// Gives the study this index among the studies, or else the last.
    Move(StudyId, usize),
    Remove(StudyId),
    Rename(StudyId, Label),
    Content(StudyId, Box<dyn ContentEdit>),
}

impl Change for StudyEdit {}

/// The edits of one kind of study, such as `LifeEdit`.
pub trait ContentEdit: Send + Sync + 'static {
    /// Changes the study, and adds a notice for all that changed besides what the user pointed at.
    /// The project is checked afterwards.
    fn apply(self: Box<Self>, study: StudyId, editing: &mut Editing) -> Result<(), Problem>;

    /// This edit, made to one study.
    fn on(self, study: StudyId) -> Edit
    where
        Self: Sized,
    {
        StudyEdit::Content(study, Box::new(self)).into()
    }
}

/// The studies of a project, while an edit is being applied.
pub struct Editing<'a> {
    pub studies: &'a mut [Study],
    /// The highest id that the project had used before the edit.
    pub last_id: u32,
    pub notices: &'a mut Vec<Notice>,
}

impl Editing<'_> {
    pub fn study(&mut self, id: StudyId) -> Result<&mut Study, Problem> {
        self.studies.iter_mut().find(|study| study.id == id).ok_or_else(gone)
    }
}
