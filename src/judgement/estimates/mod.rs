//! Estimates: experts give quantiles for questions, some of which have a known answer.
//!
//! They are to numbers what a `Judgement` is to words. `JudgementEdit::SetEstimates` changes them, and `analysis::pool`
//! gives their results.

pub mod analysis;
mod answer;
mod check;
pub mod job;
pub mod lists;
pub mod notice;
pub mod problem;
#[cfg(any(test, target_arch = "wasm32"))]
pub mod second_round;
mod unit;
mod words;

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

pub use answer::{Answer, Fault};
use serde::{Deserialize, Serialize};
pub use unit::QuestionUnit;

use super::model::Item;
use crate::base::id::{ExpertId, ItemId};
use crate::base::is_default;
use crate::base::label::{Label, Language, name_then_code};
pub use crate::engine::classical_model::{Scale, Weights};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Estimates {
    /// The quantiles that are asked for, in percent. They rise, from below 50 to above it.
    pub levels: Vec<f64>,
    pub weights: Weights,
    /// Experts whose answers are kept but not counted.
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    pub left_out: BTreeSet<ExpertId>,
    pub questions: Vec<Question>,
}

impl Default for Estimates {
    fn default() -> Self {
        let levels = Self::USUAL_LEVELS.into();
        Self { levels, weights: Weights::default(), left_out: BTreeSet::new(), questions: Vec::new() }
    }
}

/// A number that the experts are asked for, with what they said.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "EstimateQuestion"))]
#[serde(deny_unknown_fields)]
pub struct Question {
    pub id: ItemId,
    pub code: String,
    #[serde(default, skip_serializing_if = "Label::is_empty")]
    pub label: Label,
    #[serde(default, skip_serializing_if = "is_default")]
    pub unit: QuestionUnit,
    pub scale: Scale,
    /// The known answer, which makes it a calibration question. It must never reach an expert.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub truth: Option<f64>,
    /// The latest answers. None of them is wholly blank.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub answers: Arc<Answers>,
    /// While it is in a second round, what was answered in the first.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub first_round: Option<Arc<Answers>>,
}

/// The answers to one question.
pub type Answers = BTreeMap<ExpertId, Answer>;

impl Question {
    pub fn new(id: ItemId, code: &str) -> Self {
        Self {
            id,
            code: code.to_owned(),
            label: Label::default(),
            unit: QuestionUnit::default(),
            scale: Scale::default(),
            truth: None,
            answers: Arc::default(),
            first_round: None,
        }
    }

    /// `Seal leaks (Q1)`.
    pub fn name(&self, t: Language) -> String {
        name_then_code(self.label.get(t), &self.code)
    }

    /// Its id, code and text, by which replies and comments find it as they find any item.
    pub fn as_item(&self) -> Item {
        Item { code: self.code.clone(), label: self.label.clone(), ..Item::new(self.id) }
    }

    /// Keeps the answer even if it has a `Fault`. One that is wholly blank removes the expert's answer.
    pub fn set_answer(&mut self, expert: ExpertId, answer: Answer) {
        if !answer.is_blank() {
            Arc::make_mut(&mut self.answers).insert(expert, answer);
        } else if self.answers.contains_key(&expert) {
            Arc::make_mut(&mut self.answers).remove(&expert);
        }
    }

    /// How many experts' latest answers differ from the first round's.
    pub fn answers_changed(&self) -> usize {
        let Some(first) = &self.first_round else { return 0 };
        let withdrawn = first.keys().filter(|expert| !self.answers.contains_key(expert)).count();
        withdrawn + self.answers.iter().filter(|&(expert, answer)| first.get(expert) != Some(answer)).count()
    }

    /// The latest answers, and those of the first round if it is in a second.
    fn rounds(&self) -> impl Iterator<Item = &Answers> {
        [&self.answers].into_iter().chain(&self.first_round).map(|answers| &**answers)
    }
}

impl Estimates {
    pub const USUAL_LEVELS: [f64; 3] = [5.0, 50.0, 95.0];

    pub fn question(&self, id: ItemId) -> Option<&Question> {
        self.questions.iter().find(|question| question.id == id)
    }

    /// How many questions the expert has answered.
    pub fn answers_of(&self, expert: ExpertId) -> usize {
        self.questions.iter().filter(|question| question.answers.contains_key(&expert)).count()
    }

    pub fn answer_count(&self) -> usize {
        self.questions.iter().map(|question| question.answers.len()).sum()
    }

    /// Whether either round has an answer.
    pub fn has_answers(&self) -> bool {
        self.questions.iter().flat_map(Question::rounds).any(|answers| !answers.is_empty())
    }

    pub fn has_second_round(&self) -> bool {
        self.questions.iter().any(|question| question.first_round.is_some())
    }

    /// Puts the questions in a second round, by keeping their present answers as the first round's.
    /// One that is already in the second round keeps the first round that it has.
    /// A calibration question is never asked again: an expert who copied the group would earn the group's score.
    pub fn reopen(&mut self, questions: &[ItemId]) {
        let of_interest = self.questions.iter_mut().filter(|question| question.truth.is_none());
        for question in of_interest.filter(|question| questions.contains(&question.id)) {
            question.first_round.get_or_insert_with(|| Arc::clone(&question.answers));
        }
    }

    /// Puts the first round's answers back in place of the latest.
    pub fn drop_second_round(&mut self) {
        for question in &mut self.questions {
            if let Some(first_round) = question.first_round.take() {
                question.answers = first_round;
            }
        }
    }

    /// Removes all trace of an expert.
    pub fn forget(&mut self, expert: ExpertId) {
        self.left_out.remove(&expert);
        for question in &mut self.questions {
            let rounds = [&mut question.answers].into_iter().chain(&mut question.first_round);
            for answers in rounds.filter(|answers| answers.contains_key(&expert)) {
                Arc::make_mut(answers).remove(&expert);
            }
        }
    }
}
