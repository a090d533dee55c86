//! The words that experts answer in, and the fuzzy numbers behind them.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use super::lists::JudgementList;
use super::problem::JudgementProblem;
use crate::base::id::{ScaleId, TermId};
use crate::base::label::{Label, Language, fold};
use crate::base::problem::{Place, Problem, Problems};
use crate::engine::fuzzy::Trapezoid;
use crate::engine::value::Probability;
use crate::kit::figure::axis::Spacing;

/// The terms that experts choose from.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Scale {
    pub id: ScaleId,
    pub name: Label,
    pub meaning: Meaning,
    pub shape: Shape,
    pub terms: Vec<Term>,
}

/// What the numbers on a scale are.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum Meaning {
    /// A position, which ranks items and is not a probability.
    Position,
    /// The log₁₀ of a probability.
    LogProbability,
    /// The log₁₀ of a frequency per year.
    LogFrequency,
}

impl From<Meaning> for Spacing {
    fn from(meaning: Meaning) -> Self {
        match meaning {
            Meaning::Position => Self::Linear,
            Meaning::LogProbability => Self::LogProbability,
            Meaning::LogFrequency => Self::LogFrequency,
        }
    }
}

/// The shape of a scale's fuzzy numbers.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum Shape {
    Triangle,
    Trapezoid,
}

/// A word of a scale, with its fuzzy number.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Term {
    pub id: TermId,
    pub symbol: String,
    pub label: Label,
    /// A triangle repeats its mode. A corner not typed yet is `None`.
    pub corners: [Option<f64>; 4],
    /// What the word was said to stand for, on a scale of positions.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub probability: Option<Probability>,
}

impl Term {
    /// A term with no corners yet, and an id that none of `others` has.
    pub fn after(others: &[Self], symbol: &str) -> Self {
        let free = (1..=u8::MAX).filter_map(TermId::new).find(|&id| others.iter().all(|term| term.id != id));
        let (id, symbol) = (free.unwrap_or(TermId::MAX), symbol.to_owned());
        Self { id, symbol, label: Label::default(), corners: [None; 4], probability: None }
    }

    /// The term's fuzzy number, or `None` while a corner is blank.
    pub fn shape(&self) -> Option<Trapezoid> {
        let [a, b, c, d] = self.corners;
        Trapezoid::new([a?, b?, c?, d?]).ok()
    }

    /// What people call the term: its label, or its symbol if it has none.
    pub fn words(&self, language: Language) -> &str {
        self.label.or(language, &self.symbol)
    }

    /// Its `words` in both languages, for a message that is worded later.
    pub fn name(&self) -> Label {
        Label::from_fn(|language| self.words(language))
    }

    /// What an expert is shown, in the form in which words are compared.
    pub fn folded_words(&self, language: Language) -> String {
        fold(self.words(language))
    }

    /// Whether the two share a label, in either language.
    pub fn reads_like(&self, other: &Self) -> bool {
        self.label.reads_like(&other.label)
    }
}

/// Two terms of a scale, by their rows, that read the same in one language.
#[derive(Clone, Copy)]
pub struct SameWords {
    pub row: usize,
    pub other: usize,
    pub language: Language,
}

impl SameWords {
    /// The problem to show, placed at `row`.
    pub fn problem(self, scale: &Scale) -> Problem {
        let term = &scale.terms[self.row];
        let words = term.words(self.language).to_owned();
        let reason = JudgementProblem::SameWords { words, other: scale.terms[self.other].symbol.clone() };
        reason.at(Place::row(JudgementList::Terms(scale.id), self.row))
    }
}

impl Scale {
    /// Each term that reads like an earlier one. A repeated symbol is left to the project's check.
    pub fn terms_with_same_words(&self) -> Vec<SameWords> {
        let mut found: Vec<SameWords> = Vec::new();
        for language in Language::ALL {
            let mut first_rows = HashMap::new();
            for (row, term) in self.terms.iter().enumerate() {
                let other = *first_rows.entry(term.folded_words(language)).or_insert(row);
                let is_listed = found.iter().any(|pair| (pair.row, pair.other) == (row, other));
                if !is_listed && fold(&self.terms[other].symbol) != fold(&term.symbol) {
                    found.push(SameWords { row, other, language });
                }
            }
        }
        found
    }

    /// A warning for each pair of terms with the same words. No edit makes such a pair, but a project saved in format 1
    /// may have one.
    pub fn same_words(&self) -> Problems {
        self.terms_with_same_words().into_iter().map(|pair| pair.problem(self)).collect()
    }

    pub fn new(id: ScaleId, name: Label) -> Self {
        Self { id, name, meaning: Meaning::Position, shape: Shape::Triangle, terms: Vec::new() }
    }

    pub fn term(&self, id: TermId) -> Option<&Term> {
        self.terms.iter().find(|term| term.id == id)
    }

    /// A copy with another shape. Turning trapezoids into triangles puts each mode in the middle of the plateau.
    pub fn with_shape(&self, shape: Shape) -> Self {
        let mut scale = Self { shape, ..self.clone() };
        if shape == Shape::Triangle {
            for term in &mut scale.terms {
                let [a, b, c, d] = term.corners;
                let mode = if let (Some(b), Some(c)) = (b, c) { Some(rounded_middle(b, c)) } else { b.or(c) };
                term.corners = [a, mode, mode, d];
            }
        }
        scale
    }

    /// Triangles with modes 0, 1, 2… in the terms' order, each reaching to its neighbours' modes.
    pub fn evenly_spaced(&self) -> Self {
        let mut scale = self.clone();
        let last = self.terms.len().saturating_sub(1) as f64;
        for (row, term) in scale.terms.iter_mut().enumerate() {
            let mode = row as f64;
            term.corners = [(mode - 1.0).max(0.0), mode, mode, (mode + 1.0).min(last)].map(Some);
        }
        scale
    }

    /// The term that says the same as one of another scale: by its words, or by its symbol if either has none.
    pub fn counterpart(&self, other: &Term) -> Option<&Term> {
        let wordless = |term: &Term| term.label.is_empty() || other.label.is_empty();
        let by_symbol = || self.terms.iter().find(|term| wordless(term) && fold(&term.symbol) == fold(&other.symbol));
        self.terms.iter().find(|term| term.reads_like(other)).or_else(by_symbol)
    }
}

/// `(low + high) / 2`, rounded to 12 digits, so that 0.2 and 0.4 give 0.3 as a person would write it.
fn rounded_middle(low: f64, high: f64) -> f64 {
    format!("{:.11e}", (low + high) / 2.0).parse().unwrap_or(low).clamp(low, high)
}
