//! The lists of a sources study.

use super::tabs;
use crate::base::id::StudyId;
use crate::base::label::Language;
use crate::base::list::Listed;
use crate::base::page::Page;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SourcesList {
    Sources(StudyId),
    /// The readings of all its sources.
    Readings(StudyId),
}

impl Listed for SourcesList {
    fn name(&self, t: Language) -> &'static str {
        match self {
            Self::Sources(_) => t.sources(),
            Self::Readings(_) => t.readings(),
        }
    }

    fn study(&self) -> Option<StudyId> {
        let (Self::Sources(study) | Self::Readings(study)) = *self;
        Some(study)
    }

    fn page(&self) -> Page {
        let (Self::Sources(study) | Self::Readings(study)) = *self;
        Page::tab(study, tabs::SOURCES)
    }

    fn import_hint(&self, t: Language) -> String {
        match self {
            Self::Sources(_) => t.sources_text().to_owned(),
            Self::Readings(_) => t.readings_text().to_owned(),
        }
    }
}
