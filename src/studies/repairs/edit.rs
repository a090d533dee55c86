//! Edits to a repairs study.

use std::sync::Arc;

use super::model::Repairs;
use crate::base::id::StudyId;
use crate::base::problem::{Problem, gone};
use crate::base::unit::Unit;
use crate::studies::edit::{ContentEdit, Editing};
use crate::studies::life::notice::LifeNotice;

/// A change to a repairs study.
#[derive(Debug)]
pub enum RepairsEdit {
    /// Replaces all that the study holds. Orders that did not change stay shared with the undo snapshots.
    Set(Box<Repairs>),
}

impl ContentEdit for RepairsEdit {
    fn apply(self: Box<Self>, study: StudyId, editing: &mut Editing) -> Result<(), Problem> {
        let Self::Set(repairs) = *self;
        let study = editing.study(study)?;
        let name = study.name.clone();
        let saved = Repairs::of_mut(study).ok_or_else(gone)?;
        // Unlike a life study, this one converts no age when its unit changes.
        let is_relabelled = saved.unit != repairs.unit && saved.orders == repairs.orders && saved.has_moments();
        let unit = repairs.unit;
        *saved = Arc::from(repairs);
        if is_relabelled && unit != Unit::Unstated {
            editing.notices.push(LifeNotice::AgesRelabelled(name, unit).into());
        }
        Ok(())
    }
}
