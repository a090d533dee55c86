//! The Weibull distribution and its estimators.
//!
//! In formulas, β is the shape, R the reliability, F = 1 − R the probability of failure, and H = −ln R.

pub mod likelihood;
pub mod ranks;

use serde::{Deserialize, Serialize};

/// `R(t) = exp(−((t − location)/scale)^shape)`, and 1 up to the location.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Weibull {
    pub shape: f64,
    pub scale: f64,
    pub location: f64,
}

/// The cumulative hazard is capped at this, so that no product with it is undefined.
const LARGEST_HAZARD: f64 = 1e200;

impl Weibull {
    /// `H = ((t − location)/scale)^shape`.
    pub fn cumulative_hazard(self, age: f64) -> f64 {
        ((age - self.location).max(0.0) / self.scale).powf(self.shape).min(LARGEST_HAZARD)
    }

    /// `R = e⁻ᴴ`.
    pub fn reliability(self, age: f64) -> f64 {
        (-self.cumulative_hazard(age)).exp()
    }

    /// `F = 1 − e⁻ᴴ`. It is taken from 0.0 and not negated, so that it is never −0.
    pub fn probability(self, age: f64) -> f64 {
        0.0 - (-self.cumulative_hazard(age)).exp_m1()
    }

    /// The failure rate, `h = shape·H / (t − location)`.
    pub fn hazard(self, age: f64) -> f64 {
        if age > self.location { self.shape * self.cumulative_hazard(age) / (age - self.location) } else { 0.0 }
    }

    /// `f = h·R`.
    pub fn density(self, age: f64) -> f64 {
        self.hazard(age) * self.reliability(age)
    }

    /// Returns the age by which this share has failed: `location + scale·(−ln(1 − share))^(1/shape)`.
    pub fn life(self, share: f64) -> f64 {
        self.location + self.scale * (-(-share).ln_1p()).powf(1.0 / self.shape)
    }

    /// The mean life, `location + scale·Γ(1 + 1/shape)`.
    pub fn mean(self) -> f64 {
        self.location + self.scale * libm::tgamma(1.0 + 1.0 / self.shape)
    }

    /// The chance that a unit which works at `age` fails in the next period: `1 − R(age + period) / R(age)`.
    pub fn fails_within(self, age: f64, period: f64) -> f64 {
        let (now, later) = (self.cumulative_hazard(age), self.cumulative_hazard(age + period));
        if later >= LARGEST_HAZARD { 1.0 } else { 0.0 - (now - later).exp_m1() }
    }

    /// Returns the curve with every age multiplied by `factor`, as in a change of unit.
    pub fn stretched(self, factor: f64) -> Self {
        Self { scale: self.scale * factor, location: self.location * factor, ..self }
    }

    /// Returns the mean time in service of a part that is replaced at age T or at failure, `∫₀ᵀ R`. Past the location
    /// that is the incomplete gamma series `(T − location)·e⁻ᴴ·Σ Hᵏ / ((a + 1)…(a + k))`, with a = 1/shape.
    pub fn service(self, age: f64) -> f64 {
        let hazard = self.cumulative_hazard(age);
        if hazard > 200.0 {
            return self.mean();
        }
        let mut series = 0.0;
        let mut term = 1.0;
        let mut k = 0.0;
        while term > 1e-17 {
            series += term;
            k += 1.0;
            term = term * hazard / (1.0 / self.shape + k);
        }
        age.min(self.location) + (age - self.location).max(0.0) * (-hazard).exp() * series
    }
}
