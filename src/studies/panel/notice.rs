//! What an edit to a panel did besides its target, as data and in words.

use crate::base::label::Language;
use crate::base::message::Message;

/// What an edit to a panel did besides its target.
#[derive(Debug, Clone, PartialEq)]
pub enum PanelNotice {
    /// The findings with these tags were of an item that was removed.
    FindingsLostKind(Vec<String>),
}

impl Message for PanelNotice {
    fn words(&self, t: Language) -> String {
        match self {
            Self::FindingsLostKind(tags) => {
                say! { t, count = t.n_findings(tags.len()), tags = t.list(tags);
                "That left {count} with no kind: {tags}.", "Isso deixou {count} sem tipo: {tags}." }
            }
        }
    }
}
