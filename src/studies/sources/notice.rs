//! What an edit to a sources study did besides its target, as data and in words.

use crate::base::label::Language;
use crate::base::message::Message;

/// What an edit to a sources study did besides its target.
#[derive(Debug, Clone, PartialEq)]
pub enum SourcesNotice {
    ReadingsRemoved(usize),
}

impl Message for SourcesNotice {
    fn words(&self, t: Language) -> String {
        match self {
            Self::ReadingsRemoved(count) => {
                say!(t, "Readings removed with their source: {count}.", "Leituras excluídas com a fonte: {count}.")
            }
        }
    }
}
