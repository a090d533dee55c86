//! What a study concludes, as data. Its page, the overview, Compare, the report and the command line all read it.

use crate::base::label::{Language, Words};

/// One conclusion: a sentence with the deciding numbers, and the verdicts that it sums up.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct Finding {
    pub sentence: String,
    pub verdicts: Verdicts,
}

impl From<String> for Finding {
    /// A finding that gives numbers, and passes no verdict.
    fn from(sentence: String) -> Self {
        Self { sentence, verdicts: Verdicts::default() }
    }
}

/// What a verdict answers, such as whether a limit is met. The module that gives the verdict defines its question.
#[derive(Debug, Clone, Copy)]
pub struct Question {
    /// Matches the verdicts of two versions of a study.
    pub key: &'static str,
    words: Words,
}

impl Question {
    pub const fn new(key: &'static str, words: Words) -> Self {
        Self { key, words }
    }

    pub fn name(self, t: Language) -> &'static str {
        (self.words)(t)
    }
}

impl PartialEq for Question {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

/// What a verdict is about. The default is the study as a whole.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct About {
    /// These ids still match it after it has been renamed.
    pub ids: Vec<u32>,
    pub name: String,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Verdict {
    pub about: About,
    pub question: Question,
    pub answer: String,
}

#[derive(Debug, Clone, PartialEq, Default)]
pub struct Verdicts(pub Vec<Verdict>);

impl Verdicts {
    /// With no answer there is no verdict.
    pub fn add(&mut self, about: &About, question: Question, answer: Option<impl Into<String>>) {
        let answer = answer.map(Into::into).filter(|answer: &String| !answer.is_empty());
        self.0.extend(answer.map(|answer| Verdict { about: about.clone(), question, answer }));
    }
}
