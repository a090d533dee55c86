//! What an edit to questionnaires, replies or rounds did besides its target, as data and in words.

use crate::base::label::Language;
use crate::base::message::Message;

/// What an edit to questionnaires, replies or rounds tells the user.
#[derive(Debug, Clone, PartialEq)]
pub enum SurveyNotice {
    /// With the codes of the items whose answers go back.
    SecondRoundDropped(Vec<String>),
    /// With the codes of their senders.
    RepliesRemoved(Vec<String>),
}

impl Message for SurveyNotice {
    fn words(&self, t: Language) -> String {
        match self {
            Self::SecondRoundDropped(codes) if codes.is_empty() => {
                say!(t, "The first round's answers stand again.", "As respostas da primeira rodada voltam a valer.")
            }
            Self::SecondRoundDropped(codes) => say! { t, codes = t.list(codes);
            "The first round's answers stand again, which changes {codes}.",
            "As respostas da primeira rodada voltam a valer, o que altera {codes}." },
            Self::RepliesRemoved(codes) => say! { t, codes = t.list(codes);
            "That removed replies from {codes}, with any comments.",
            "Isso excluiu respostas recebidas de {codes}, com os comentários." },
        }
    }
}
