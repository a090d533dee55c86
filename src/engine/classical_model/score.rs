//! Calibration and information, of an expert or of a pool.

use serde::{Deserialize, Serialize};

use super::question::Prepared;
use crate::engine::special::chi_squared_tail;

/// Below this calibration, it is usual to say that the misses are more than chance.
pub const POOR_CALIBRATION: f64 = 0.05;
/// No calibration is taken to be lower, so that weights never all round to 0.
const LEAST_CALIBRATION: f64 = 1e-200;

/// How someone did on the calibration questions.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Score {
    /// How many truths fell in each bin.
    pub hits: Vec<usize>,
    /// `2·N·Σ s·ln(s/p)`, where s is the share of the truths in a bin, and p is its probability.
    pub statistic: f64,
    /// The chance of a statistic at least so large, if the quantiles were right.
    pub calibration: f64,
    /// The mean over the calibration questions that were answered.
    pub information: f64,
}

impl Score {
    /// Calibration × information, to which a performance weight is proportional.
    pub fn combined(&self) -> f64 {
        self.calibration * self.information
    }

    pub fn answered(&self) -> usize {
        self.hits.iter().sum()
    }

    /// How many truths lay between the lowest quantile and the highest.
    pub fn inside(&self) -> usize {
        self.hits[1..self.hits.len() - 1].iter().sum()
    }
}

/// A score while its questions are being counted.
#[derive(Clone)]
pub(super) struct Tally {
    hits: Vec<usize>,
    summed_information: f64,
}

impl Tally {
    pub fn new(bin_count: usize) -> Self {
        Self { hits: vec![0; bin_count], summed_information: 0.0 }
    }

    /// Counts an answer, given as positions. A question with no truth does not count.
    pub fn add(&mut self, question: &Prepared, quantiles: impl Iterator<Item = f64> + Clone, bins: &[f64]) {
        if let Some(bin) = question.bin_of_truth(quantiles.clone()) {
            self.hits[bin] += 1;
            self.summed_information += question.information(quantiles, bins);
        }
    }

    pub fn answered(&self) -> usize {
        self.hits.iter().sum()
    }

    /// `None` if nothing was counted.
    pub fn score(self, bins: &[f64], least_answered: usize) -> Option<Score> {
        let answered = Some(self.answered()).filter(|&count| count > 0)? as f64;
        let mut divergence = 0.0;
        for (&hits, probability) in self.hits.iter().zip(bins).filter(|(hits, _)| **hits > 0) {
            let share = hits as f64 / answered;
            divergence += share * (share / probability).ln();
        }
        let statistic = 2.0 * least_answered as f64 * divergence.max(0.0);
        let calibration = chi_squared_tail(statistic, bins.len() - 1).clamp(LEAST_CALIBRATION, 1.0);
        Some(Score { hits: self.hits, statistic, calibration, information: self.summed_information / answered })
    }
}
