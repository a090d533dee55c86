//! The lists of a life study.

use super::tabs;
use crate::base::id::StudyId;
use crate::base::label::Language;
use crate::base::list::Listed;
use crate::base::page::Page;

/// A list of a life study, which the user sees as a grid.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LifeList {
    /// The failures and the suspensions.
    Records(StudyId),
}

impl Listed for LifeList {
    fn name(&self, t: Language) -> &'static str {
        t.records()
    }

    fn study(&self) -> Option<StudyId> {
        let Self::Records(study) = *self;
        Some(study)
    }

    fn page(&self) -> Page {
        let Self::Records(study) = *self;
        Page::tab(study, tabs::RECORDS)
    }

    fn import_hint(&self, t: Language) -> String {
        t.records_text().to_owned()
    }
}
