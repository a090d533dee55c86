//! Experts answer items in the terms of a scale, and the answers are aggregated.
//!
//! A *term* is a word of the scale, such as "Low", with a fuzzy number for its meaning. An item's *aggregate* is a mix
//! of the terms that were chosen, in which an expert counts by their weight and by how far the others agree with them.

pub mod diagnostics;
mod method;
mod pool;
mod rank;
pub mod sensitivity;
#[cfg(test)]
mod tests;

pub use method::{Agreement, Consensus, Crisp, Method, Preset, Similarity};
pub use pool::{Aggregator, Camp, Pooled, Tally};
pub use rank::ranks;
use serde::{Deserialize, Serialize};

use super::fuzzy::{Trapezoid, extent};

/// Everything that a judgement's numbers depend on.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Answers {
    /// The terms of the scale, in rising order of centroid.
    pub terms: Vec<Trapezoid>,
    pub method: Method,
    pub experts: Vec<ExpertAnswers>,
    /// One for each item: the fuzzy number that stands in for its answers, if any.
    pub given: Vec<Option<Trapezoid>>,
}

/// One expert's answers.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct ExpertAnswers {
    /// The expert's weight. It is normalised later, for each item, over those who answered that item.
    pub weight: f64,
    /// For each item, 0 for a blank or 1 + the term's index. Given items are blank.
    pub answers: Vec<u8>,
}

impl ExpertAnswers {
    /// What `answers` holds for an item that the expert did not answer.
    const BLANK: u8 = 0;

    /// Returns the index of the term that the expert chose. `None` for a blank.
    pub fn term(&self, item: usize) -> Option<usize> {
        usize::from(self.answers[item]).checked_sub(1)
    }

    /// Returns `(item, term)` for every answer.
    pub fn answered(&self) -> impl Iterator<Item = (usize, usize)> {
        (0..self.answers.len()).filter_map(|item| Some((item, self.term(item)?)))
    }
}

impl Answers {
    /// Returns each item's tally. It is the only pass over the answers, so later work does not grow with the experts.
    pub fn tallies(&self) -> Vec<Tally> {
        let mut tallies = vec![Tally::new(self.terms.len()); self.given.len()];
        for expert in &self.experts {
            for (item, term) in expert.answered() {
                tallies[item].add(term, expert.weight);
            }
        }
        tallies
    }

    pub fn aggregator(&self) -> Aggregator {
        Aggregator::new(&self.terms, self.method)
    }

    /// Crisp values closer than this are a tie: they differ only by the order in which sums were rounded.
    pub fn tie_tolerance(&self) -> f64 {
        let (low, high) = extent(&self.terms);
        1e-12 * low.abs().max(high.abs())
    }
}
