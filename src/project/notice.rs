//! What an edit removed from the project, as data and in words.

use crate::base::label::{Label, Language};
use crate::base::message::Message;

/// What an edit removed from the project.
#[derive(Debug, Clone, PartialEq)]
pub enum ProjectNotice {
    StudyRemoved(Label),
    BaselineRemoved(String),
}

impl Message for ProjectNotice {
    fn words(&self, t: Language) -> String {
        match self {
            Self::StudyRemoved(name) => say! { t, name = name.get(t);
            "Deleted the study “{name}”.", "O estudo “{name}” foi excluído." },
            Self::BaselineRemoved(name) => {
                say!(t, "Deleted the baseline “{name}”.", "A linha de base “{name}” foi excluída.")
            }
        }
    }
}
