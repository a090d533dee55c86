//! Competing failure modes. A unit fails by whichever comes first, and the modes are independent.

use serde::{Deserialize, Serialize};

use super::LifeCurve;
use crate::engine::solve::bisect;
use crate::engine::value::Interval;

/// The leading mode is looked for at this many ages.
const SCANNED_AGES: u32 = 200;

/// The curve of each mode, as if it acted alone.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct CompetingModes(pub Vec<LifeCurve>);

/// The ages over which one mode has the largest hazard.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Lead {
    /// The mode's place in the list.
    pub mode: usize,
    pub from: f64,
    pub to: f64,
}

impl CompetingModes {
    /// `H = Σ Hᵢ`, since `R = ∏ Rᵢ`.
    fn cumulative_hazard(&self, age: f64) -> f64 {
        self.0.iter().map(|mode| mode.cumulative_hazard(age)).sum()
    }

    pub fn reliability(&self, age: f64) -> f64 {
        (-self.cumulative_hazard(age)).exp()
    }

    pub fn probability(&self, age: f64) -> f64 {
        0.0 - (-self.cumulative_hazard(age)).exp_m1()
    }

    pub fn hazard(&self, age: f64) -> f64 {
        self.0.iter().map(|mode| mode.hazard(age)).sum()
    }

    /// Returns the age by which this share has failed by any mode. It is infinite if there are no modes.
    pub fn life(&self, share: f64) -> f64 {
        // That age is no later than any mode's own, and by then some mode has taken its even part of the share.
        let earliest = |share: f64| self.0.iter().map(|mode| mode.life(share)).fold(f64::INFINITY, f64::min);
        let (before, past) = (earliest(share / self.0.len() as f64), earliest(share));
        if before >= past {
            return past;
        }
        let hazard = -(-share).ln_1p();
        let ln_ages = [before, past].map(|age| age.clamp(f64::MIN_POSITIVE, f64::MAX).ln());
        bisect(ln_ages, |ln_age| self.cumulative_hazard(ln_age.exp()) >= hazard).exp()
    }

    /// The mean life, `∫R`, by Simpson's rule between ages that are close together on every mode's paper.
    /// It leaves out the last 10⁻¹⁵ of the units, which matters only for a loglogistic with a shape near 1 or below.
    pub fn mean(&self) -> f64 {
        let last = self.life(1.0 - 1e-15);
        let shares = (-140..=140).map(|step| 1.0 / (1.0 + (f64::from(step) / 4.0).exp()));
        let mut ages: Vec<f64> = shares.flat_map(|share| self.0.iter().map(move |mode| mode.life(share))).collect();
        ages.retain(|&age| age < last);
        ages.sort_unstable_by(f64::total_cmp);
        ages.push(last);
        let (mut sum, mut from) = (0.0, 0.0);
        for to in ages {
            sum += (to - from)
                * (self.reliability(from) + 4.0 * self.reliability(from.midpoint(to)) + self.reliability(to))
                / 6.0;
            from = to;
        }
        sum
    }

    /// Returns the modes that are left if this one is designed out.
    pub fn without(&self, mode: usize) -> Self {
        Self(self.0.iter().enumerate().filter(|&(index, _)| index != mode).map(|(_, &curve)| curve).collect())
    }

    /// Returns which mode has the largest hazard between two positive ages, in order of age.
    /// Ages at which no mode acts yet are left out.
    pub fn leading(&self, [first, last]: Interval) -> Vec<Lead> {
        let mut leads = Vec::new();
        let (mut leader, mut from, mut before) = (self.leader(first), first, first);
        for step in 1..=SCANNED_AGES {
            let age = last * (first / last).powf(1.0 - f64::from(step) / f64::from(SCANNED_AGES));
            // The lead can change hands more than once in a step.
            for _ in 0..self.0.len() {
                if self.leader(age) == leader {
                    break;
                }
                let to = bisect([before, age], |age| self.leader(age) != leader);
                leads.extend(leader.map(|mode| Lead { mode, from, to }));
                (leader, from, before) = (self.leader(to), to, to);
            }
            before = age;
        }
        leads.extend(leader.map(|mode| Lead { mode, from, to: last }));
        leads
    }

    /// Returns the mode with the largest hazard at this age, and the first of those that tie but for rounding.
    fn leader(&self, age: f64) -> Option<usize> {
        let (mut leader, mut largest) = (None, 0.0);
        for (index, mode) in self.0.iter().enumerate() {
            let hazard = mode.hazard(age);
            if hazard > largest * (1.0 + 1e-9) {
                (leader, largest) = (Some(index), hazard);
            }
        }
        leader
    }
}
