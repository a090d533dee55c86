//! Edits to a repairs study.

use std::sync::Arc;

use super::model::Repairs;
use crate::base::id::StudyId;
use crate::base::problem::{Problem, gone};
use crate::studies::edit::{ContentEdit, Editing};

/// A change to a repairs study.
#[derive(Debug)]
pub enum RepairsEdit {
    /// Replaces all that the study holds. Orders that did not change stay shared with the undo snapshots.
    Set(Box<Repairs>),
}

impl ContentEdit for RepairsEdit {
    fn apply(self: Box<Self>, study: StudyId, editing: &mut Editing) -> Result<(), Problem> {
        let Self::Set(repairs) = *self;
        *Repairs::of_mut(editing.study(study)?).ok_or_else(gone)? = Arc::from(repairs);
        Ok(())
    }
}
