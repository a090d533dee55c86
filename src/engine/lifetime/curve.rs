//! A life distribution with its parameters.

use std::f64::consts::PI;

use serde::{Deserialize, Serialize};

use super::Distribution;
use crate::engine::special::NormalTail;
use crate::engine::weibull::Weibull;

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum LifeCurve {
    Weibull(Weibull),
    /// `F = Φ(ln(t/median)/σ)`.
    Lognormal {
        median: f64,
        sigma: f64,
    },
    /// `R = 1/(1 + (t/scale)^shape)`.
    Loglogistic {
        shape: f64,
        scale: f64,
    },
    /// `R = exp(−t/mean)`.
    Exponential {
        mean: f64,
    },
}

impl From<Weibull> for LifeCurve {
    fn from(weibull: Weibull) -> Self {
        Self::Weibull(weibull)
    }
}

impl LifeCurve {
    /// Returns the line on the distribution's paper that has this slope, and height 0 at the age `scale`.
    /// An exponential's slope is always 1.
    pub fn new(distribution: Distribution, shape: f64, scale: f64) -> Self {
        Self::with_location(distribution, shape, scale, 0.0)
    }

    /// Only a Weibull curve keeps the location.
    pub(super) fn with_location(distribution: Distribution, shape: f64, scale: f64, location: f64) -> Self {
        match distribution {
            Distribution::Weibull => Self::Weibull(Weibull { shape, scale, location }),
            Distribution::Lognormal => Self::Lognormal { median: scale, sigma: 1.0 / shape },
            Distribution::Loglogistic => Self::Loglogistic { shape, scale },
            Distribution::Exponential => Self::Exponential { mean: scale },
        }
    }

    pub fn distribution(self) -> Distribution {
        match self {
            Self::Weibull(_) => Distribution::Weibull,
            Self::Lognormal { .. } => Distribution::Lognormal,
            Self::Loglogistic { .. } => Distribution::Loglogistic,
            Self::Exponential { .. } => Distribution::Exponential,
        }
    }

    /// Returns the slope on the distribution's paper.
    pub fn shape(self) -> f64 {
        match self {
            Self::Weibull(Weibull { shape, .. }) | Self::Loglogistic { shape, .. } => shape,
            Self::Lognormal { sigma, .. } => 1.0 / sigma,
            Self::Exponential { .. } => 1.0,
        }
    }

    /// Returns the age past the location at which the height on the distribution's paper is 0.
    pub fn scale(self) -> f64 {
        match self {
            Self::Weibull(Weibull { scale, .. }) | Self::Loglogistic { scale, .. } => scale,
            Self::Lognormal { median, .. } => median,
            Self::Exponential { mean } => mean,
        }
    }

    /// Returns the age before which nothing fails.
    pub fn location(self) -> f64 {
        if let Self::Weibull(weibull) = self { weibull.location } else { 0.0 }
    }

    /// Returns the curve as a Weibull, if it is one. An exponential is one of shape 1.
    pub fn as_weibull(self) -> Option<Weibull> {
        match self {
            Self::Weibull(weibull) => Some(weibull),
            Self::Exponential { mean } => Some(Weibull { shape: 1.0, scale: mean, location: 0.0 }),
            Self::Lognormal { .. } | Self::Loglogistic { .. } => None,
        }
    }

    /// Returns the height z on the distribution's paper, which is −∞ up to the location.
    fn height(self, age: f64) -> f64 {
        self.shape() * ((age - self.location()).max(0.0).ln() - self.scale().ln())
    }

    /// `H = −ln R`.
    pub fn cumulative_hazard(self, age: f64) -> f64 {
        match self.as_weibull() {
            Some(weibull) => weibull.cumulative_hazard(age),
            None => 0.0 - self.distribution().ln_reliability(self.height(age)).value,
        }
    }

    pub fn reliability(self, age: f64) -> f64 {
        (-self.cumulative_hazard(age)).exp()
    }

    /// `F = 1 − e⁻ᴴ`. It is taken from 0.0 and not negated, so that it is never −0.
    pub fn probability(self, age: f64) -> f64 {
        0.0 - (-self.cumulative_hazard(age)).exp_m1()
    }

    /// The failure rate, `h = dH/dt`. A lognormal's and a loglogistic's falls in the end, whatever the shape.
    pub fn hazard(self, age: f64) -> f64 {
        match self {
            Self::Weibull(weibull) => weibull.hazard(age),
            Self::Exponential { mean } => 1.0 / mean,
            _ if age > 0.0 => -self.distribution().ln_reliability(self.height(age)).first * self.shape() / age,
            _ => 0.0,
        }
    }

    /// `f = h·R`.
    pub fn density(self, age: f64) -> f64 {
        self.hazard(age) * self.reliability(age)
    }

    /// Returns the age by which this share has failed.
    pub fn life(self, share: f64) -> f64 {
        match self.as_weibull() {
            Some(weibull) => weibull.life(share),
            None => (self.scale().ln() + self.distribution().paper(share) / self.shape()).exp(),
        }
    }

    /// The mean life. It is infinite for a loglogistic whose shape is 1 or less.
    pub fn mean(self) -> f64 {
        match self {
            Self::Weibull(weibull) => weibull.mean(),
            Self::Lognormal { median, sigma } => (median.ln() + sigma * sigma / 2.0).exp(),
            Self::Loglogistic { shape, scale } if shape > 1.0 => scale * (PI / shape) / (PI / shape).sin(),
            Self::Loglogistic { .. } => f64::INFINITY,
            Self::Exponential { mean } => mean,
        }
    }

    /// The chance that a unit which works at `age` fails in the next period: `1 − R(age + period) / R(age)`.
    pub fn fails_within(self, age: f64, period: f64) -> f64 {
        match self {
            Self::Weibull(weibull) => weibull.fails_within(age, period),
            Self::Exponential { .. } => self.probability(period),
            _ => 0.0 - (self.cumulative_hazard(age) - self.cumulative_hazard(age + period)).exp_m1(),
        }
    }

    /// Returns the curve with every age multiplied by `factor`, as in a change of unit.
    pub fn stretched(self, factor: f64) -> Self {
        match self {
            Self::Weibull(weibull) => Self::Weibull(weibull.stretched(factor)),
            Self::Lognormal { median, sigma } => Self::Lognormal { median: median * factor, sigma },
            Self::Loglogistic { shape, scale } => Self::Loglogistic { shape, scale: scale * factor },
            Self::Exponential { mean } => Self::Exponential { mean: mean * factor },
        }
    }

    /// Returns the mean time in service of a part that is replaced at age T or at failure, `∫₀ᵀ R`.
    pub fn service(self, age: f64) -> f64 {
        match self {
            _ if age == f64::INFINITY => self.mean(),
            Self::Weibull(weibull) => weibull.service(age),
            Self::Exponential { mean } => mean * self.probability(age),
            // `T·R + mean·Φ(z − σ)`. The product is taken in logarithms, since the mean alone can overflow.
            Self::Lognormal { median, sigma } => {
                let ln_share_of_mean = NormalTail::at(sigma - self.height(age)).ln_tail;
                age * self.reliability(age) + (median.ln() + sigma * sigma / 2.0 + ln_share_of_mean).exp()
            }
            Self::Loglogistic { shape, scale } => {
                let (a, failed) = (1.0 / shape, self.probability(age));
                if failed <= 0.5 || a > 8.0 {
                    age * self.reliability(age) * loglogistic_series(a, failed)
                } else {
                    let up_to_median = loglogistic_series(a, 0.5) / 2.0;
                    scale * (up_to_median + loglogistic_past_median(a, self.cumulative_hazard(age)))
                }
            }
        }
    }
}

/// For a loglogistic with a = 1/shape, `∫₀ᵀ R = T·R·Σ k!·Fᵏ / ((a + 1)…(a + k))`. Returns that sum.
/// It settles quickly if F is at most a half, or if a is large.
fn loglogistic_series(a: f64, failed: f64) -> f64 {
    let (mut sum, mut term, mut k) = (0.0, 1.0, 0.0);
    while term > 1e-17 {
        sum += term;
        k += 1.0;
        term *= failed * k / (a + k);
    }
    sum
}

/// Returns `∫R` from the median to the age with this cumulative hazard, for a loglogistic of scale 1 and shape 1/a.
/// That is `a·∫ r⁻ᵃ·(1 − r)ᵃ⁻¹ dr` from R to ½, and the binomial series of `(1 − r)ᵃ⁻¹` is integrated term by term.
fn loglogistic_past_median(a: f64, cumulative_hazard: f64) -> f64 {
    let ln_ratio = std::f64::consts::LN_2 - cumulative_hazard;
    let (mut sum, mut coefficient) = (0.0, a * 0.5f64.powf(1.0 - a));
    for k in 1..=60 {
        // The term is `coefficient·(1 − (2R)^power) / power`, which tends to `−coefficient·ln 2R` at a power of 0.
        let power = f64::from(k) - a;
        sum -= coefficient * if power == 0.0 { ln_ratio } else { (power * ln_ratio).exp_m1() / power };
        coefficient *= power / f64::from(2 * k);
    }
    sum
}
