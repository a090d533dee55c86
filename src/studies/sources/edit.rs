//! Edits to a sources study, and what they tell the user.

use std::sync::Arc;

use super::model::{ReadingRow, Sources};
use super::notice::SourcesNotice;
use crate::base::id::StudyId;
use crate::base::notice::Notice;
use crate::base::problem::{Problem, gone};
use crate::studies::edit::{ContentEdit, Editing};
use crate::studies::life::edit::unit_notice;
use crate::studies::links::ages::settle_units;

/// A change to a sources study.
#[derive(Debug)]
pub enum SourcesEdit {
    /// Replaces all that the study holds. The readings of a source that is gone are removed too.
    Set(Box<Sources>),
}

impl ContentEdit for SourcesEdit {
    fn apply(self: Box<Self>, study: StudyId, editing: &mut Editing) -> Result<(), Problem> {
        let Self::Set(mut sources) = *self;
        let removed = remove_readings_of_lost_sources(&mut sources);
        let study = editing.study(study)?;
        let name = study.name.clone();
        let saved = Sources::of_mut(study).ok_or_else(gone)?;
        let has_ages = saved.ages().next().is_some();
        let change_of_unit = if has_ages { unit_notice(name, saved.unit, sources.unit) } else { None };
        *saved = Arc::from(sources);

        editing.notices.extend(change_of_unit);
        editing.notices.extend(settle_units(editing.studies));
        editing.notices.extend(Notice::counting(removed, SourcesNotice::ReadingsRemoved));
        Ok(())
    }
}

/// Returns how many readings were removed.
fn remove_readings_of_lost_sources(study: &mut Sources) -> usize {
    let stays = |row: &ReadingRow| row.source.is_none_or(|id| study.sources.iter().any(|source| source.id == id));
    let removed = study.readings.iter().filter(|row| !stays(row)).count();
    if removed > 0 {
        study.readings = Arc::new(study.readings.iter().filter(stays).collect());
    }
    removed
}
