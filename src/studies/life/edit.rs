//! Edits to a life study, and what they tell the user.

use std::sync::Arc;

use super::model::Life;
use super::notice::LifeNotice;
use crate::base::id::StudyId;
use crate::base::label::Label;
use crate::base::notice::Notice;
use crate::base::problem::{Problem, gone};
use crate::base::unit::Unit;
use crate::studies::edit::{ContentEdit, Editing};
use crate::studies::links::ages::settle_units;

/// A change to a life study.
#[derive(Debug)]
pub enum LifeEdit {
    /// Replaces all that the study holds. Records that did not change stay shared with the undo snapshots.
    Set(Box<Life>),
}

impl ContentEdit for LifeEdit {
    fn apply(self: Box<Self>, study: StudyId, editing: &mut Editing) -> Result<(), Problem> {
        let Self::Set(mut life) = *self;
        let study = editing.study(study)?;
        let name = study.name.clone();
        let saved = Life::of_mut(study).ok_or_else(gone)?;
        let has_ages = saved.ages().next().is_some();
        let lost_names = life.focus.follow(&life.records);
        let change_of_focus = (!lost_names.is_empty()).then(|| LifeNotice::FocusLost(name.clone(), lost_names).into());
        let change_of_unit = if has_ages { unit_notice(name, saved.unit, life.unit) } else { None };
        *saved = Arc::from(life);

        editing.notices.extend(change_of_unit);
        editing.notices.extend::<Option<Notice>>(change_of_focus);
        editing.notices.extend(settle_units(editing.studies));
        Ok(())
    }
}

/// Returns what a change of unit did to the ages that a study already had, or `None` if there is nothing to tell.
pub fn unit_notice(study: Label, old: Unit, new: Unit) -> Option<Notice> {
    if old.factor_to(new).is_ok_and(|factor| factor != 1.0) {
        Some(LifeNotice::AgesConverted(study, new).into())
    } else if old != new && new != Unit::Unstated {
        Some(LifeNotice::AgesRelabelled(study, new).into())
    } else {
        None
    }
}
