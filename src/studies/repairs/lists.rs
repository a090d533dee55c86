//! The lists of a repairs study.

use super::tabs;
use crate::base::id::StudyId;
use crate::base::label::Language;
use crate::base::list::Listed;
use crate::base::page::Page;

/// A list of a repairs study, which the user sees as a grid.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum RepairsList {
    Orders(StudyId),
    /// The tags that never failed, or that were watched for only a part of the window.
    Tags(StudyId),
}

impl Listed for RepairsList {
    fn name(&self, t: Language) -> &'static str {
        match self {
            Self::Orders(_) => t.history_orders(),
            Self::Tags(_) => t.history_tags(),
        }
    }

    fn study(&self) -> Option<StudyId> {
        let (Self::Orders(study) | Self::Tags(study)) = *self;
        Some(study)
    }

    fn page(&self) -> Page {
        match *self {
            Self::Orders(study) => Page::tab(study, tabs::ORDERS),
            Self::Tags(study) => Page::tab(study, tabs::TAGS),
        }
    }

    fn import_hint(&self, t: Language) -> String {
        match self {
            Self::Orders(_) => t.history_orders_text().to_owned(),
            Self::Tags(_) => t.history_tags_text().to_owned(),
        }
    }
}
