//! The questionnaire. A `Form` is what an expert is shown: words only, with no scores, corners or answers.

use std::collections::BTreeSet;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::reply::Received;
use crate::base::id::{ExpertId, ItemId, JudgementId, OptionId, ScaleId, StudyId, TermId, Topic};
use crate::base::label::{Label, Language};
use crate::base::limit::Limit;
use crate::judgement::model::coded;

#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(default, deny_unknown_fields)]
pub struct Survey {
    pub letter: Letter,
    /// Every version that was sent, since a reply holds only positions in its form.
    pub issued: Vec<Arc<Form>>,
    pub replies: Vec<Arc<Received>>,
}

/// Who a questionnaire is for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Audience {
    Experts,
    SecondRound,
    Inspectors(StudyId),
}

impl Audience {
    /// Who answers a judgement first.
    pub fn of(id: JudgementId) -> Self {
        if id.topic == Topic::Rating { Self::Inspectors(id.study) } else { Self::Experts }
    }
}

/// What the study lead writes and chooses.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(default, deny_unknown_fields)]
pub struct Letter {
    pub title: Label,
    pub note: Label,
    /// An e-mail address.
    pub reply_to: String,
    pub skipped: BTreeSet<JudgementId>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Form {
    /// A checksum of the rest, by which replies name it.
    pub id: u32,
    pub title: Label,
    pub note: Label,
    pub reply_to: String,
    pub second_round: bool,
    pub questions: Vec<FormQuestion>,
    pub parts: Vec<Part>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct FormQuestion {
    pub label: Label,
    pub several: bool,
    pub options: Vec<(OptionId, Label)>,
}

/// One judgement.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Part {
    pub judgement: JudgementId,
    pub name: Label,
    pub question: Label,
    pub scale: ScaleId,
    pub words: Vec<Word>,
    pub items: Vec<Asked>,
}

/// A term's id, symbol and label.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct Word(pub TermId, pub String, pub Label);

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Asked {
    pub id: ItemId,
    pub code: String,
    #[serde(default, skip_serializing_if = "Label::is_empty")]
    pub label: Label,
    #[serde(default, skip_serializing_if = "Label::is_empty")]
    pub group: Label,
}

/// What a questionnaire link carries.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Invitation {
    pub form: Form,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub personal: Option<Personal>,
}

/// In a second round, each expert has a link of their own.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Personal {
    pub expert: ExpertId,
    pub name: String,
    /// For each item of the form, part after part.
    pub earlier: Vec<Earlier>,
}

/// The expert's own first answer, and how many of the group chose each word.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Earlier(pub Option<TermId>, pub Vec<u32>);

impl Survey {
    pub fn is_unused(&self) -> bool {
        *self == Self::default()
    }

    pub fn form(&self, id: u32) -> Option<&Arc<Form>> {
        self.issued.iter().find(|form| form.id == id)
    }

    pub fn issue(&mut self, form: Arc<Form>) {
        if self.form(form.id).is_none() {
            self.issued.push(form);
        }
    }

    /// Generously, the bytes that it takes in a file.
    pub fn file_size(&self) -> usize {
        let length = |label: &Label| label.texts().map(str::len).sum::<usize>();
        let asked = self.issued.iter().flat_map(|form| form.asked());
        let reply = |received: &Arc<Received>| {
            let comments: usize = received.reply.comments.values().map(|text| 40 + 2 * text.len()).sum();
            1000 + 4 * received.reply.answers.len() + comments
        };
        asked.map(|(_, item)| 300 + 2 * (item.code.len() + length(&item.label) + length(&item.group))).sum::<usize>()
            + self.replies.iter().map(reply).sum::<usize>()
    }
}

impl Form {
    /// Every item with its part, in the order of a reply's answers.
    pub fn asked(&self) -> impl Iterator<Item = (&Part, &Asked)> {
        self.parts.iter().flat_map(|part| part.items.iter().map(move |item| (part, item)))
    }

    pub fn audience(&self) -> Audience {
        match self.parts.first() {
            Some(part) if !self.second_round => Audience::of(part.judgement),
            _ => Audience::SecondRound,
        }
    }

    pub fn len(&self) -> usize {
        self.parts.iter().map(|part| part.items.len()).sum()
    }

    /// A minute to start and send, and ten seconds for each item and question.
    pub fn minutes(&self) -> usize {
        1 + (self.len() + self.questions.len()).div_ceil(6)
    }

    pub fn is_sound(&self) -> bool {
        let options = self.questions.iter().map(|question| question.options.len().max(1)).sum();
        let filled = |part: &Part| !part.items.is_empty() && (1..=Limit::Terms.most()).contains(&part.words.len());
        (1..=Limit::Items.most()).contains(&self.len())
            && Limit::Entries.check(options).is_ok()
            && self.parts.iter().all(filled)
    }
}

impl Part {
    pub fn heading(&self, language: Language) -> &str {
        self.question.or(language, self.name.get(language))
    }
}

impl Word {
    pub fn text(&self, language: Language) -> &str {
        self.2.or(language, &self.1)
    }
}

impl Asked {
    pub fn text(&self, language: Language) -> String {
        coded(&self.code, self.label.get(language))
    }
}

impl Invitation {
    pub fn is_sound(&self) -> bool {
        let fits = |Personal { earlier, .. }: &Personal| {
            earlier.len() == self.form.len()
                && self
                    .form
                    .asked()
                    .zip(earlier)
                    .all(|((part, _), Earlier(_, spread))| spread.len() == part.words.len())
        };
        self.form.is_sound() && self.personal.as_ref().is_none_or(fits)
    }
}
