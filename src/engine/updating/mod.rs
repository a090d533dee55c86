//! Bayes's rule for a frequency or a probability: what was believed, corrected by the plant's record.
//!
//! The *prior* is the belief before the record, and the *posterior* the belief after it.

pub(super) mod density;
#[cfg(test)]
mod tests;

use density::Density;
use serde::{Deserialize, Serialize};

use super::alpha_cuts::AlphaCuts;
use super::special::normal_tail;
use super::value::{Interval, Positive};

/// The standard normal's 95% point.
const Z_95: f64 = 1.644_853_626_951_472_2;

/// A record conflicts with a prior that gave one so good, or one so bad, less than this chance.
pub const CONFLICT_BELOW: f64 = 0.025;

/// What the plant has seen.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Evidence {
    pub failures: u32,
    pub exposure: Exposure,
}

/// How much chance there was to fail.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum Exposure {
    /// For a frequency, whose failures are Poisson.
    Years(Positive),
    /// For a probability, whose failures are binomial.
    Demands(u32),
}

/// Why a record cannot be used.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum UpdateProblem {
    NoDemands,
    MoreFailuresThanDemands {
        failures: u32,
        demands: u32,
    },
    /// The prior is one plain number, which no record could move.
    NoRange,
    RangeStartsAtZero,
}

/// A lognormal belief: the logarithm of the value is normal.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Lognormal {
    pub mean_of_ln: f64,
    pub deviation_of_ln: f64,
}

/// The outline of a belief.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Belief {
    /// The 5% value.
    pub low: f64,
    pub median: f64,
    /// The 95% value.
    pub high: f64,
    pub mean: f64,
}

/// A record that the prior did not expect, with the chance that it gave to such a record.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Conflict {
    /// `P(K ≥ k)` is small: the plant does worse than was believed.
    MoreFailures(f64),
    /// `P(K ≤ k)` is small.
    FewerFailures(f64),
}

/// Whether a range is one number. A link can give one whose ends differ by rounding alone.
pub fn is_plain([low, high]: Interval) -> bool {
    high <= low * (1.0 + 1e-9)
}

impl Belief {
    /// The triangle (5%, mean, 95%).
    pub fn cuts(self) -> AlphaCuts {
        AlphaCuts::log_triangle(self.low, self.mean, self.high)
    }
}

impl Lognormal {
    /// The one whose 5% and 95% values are the ends of this range.
    pub fn spanning([low, high]: Interval) -> Result<Self, UpdateProblem> {
        if low <= 0.0 {
            return Err(UpdateProblem::RangeStartsAtZero);
        }
        if is_plain([low, high]) {
            return Err(UpdateProblem::NoRange);
        }
        Ok(Self { mean_of_ln: low.ln().midpoint(high.ln()), deviation_of_ln: (high / low).ln() / (2.0 * Z_95) })
    }

    /// The mean, `exp(μ + σ²/2)`.
    pub fn mean(self) -> f64 {
        (self.mean_of_ln + self.deviation_of_ln.powi(2) / 2.0).exp()
    }

    /// The mean once it is cut off at 1: `mean · Φ(−μ/σ − σ) / Φ(−μ/σ)`.
    pub fn mean_as_probability(self) -> f64 {
        self.mean() * self.chance_below(-self.deviation_of_ln.powi(2)) / self.chance_below(0.0)
    }

    /// The logarithm of its density over the value's logarithm, but for a constant.
    pub fn ln_density(self, ln_value: f64) -> f64 {
        -self.standardised(ln_value).powi(2) / 2.0
    }

    /// The chance that the value's logarithm is at most this.
    fn chance_below(self, ln_value: f64) -> f64 {
        normal_tail(-self.standardised(ln_value))
    }

    fn standardised(self, ln_value: f64) -> f64 {
        (ln_value - self.mean_of_ln) / self.deviation_of_ln
    }
}

impl Evidence {
    pub fn checked(self) -> Result<Self, UpdateProblem> {
        match self.exposure {
            Exposure::Demands(0) => Err(UpdateProblem::NoDemands),
            Exposure::Demands(demands) if self.failures > demands => {
                Err(UpdateProblem::MoreFailuresThanDemands { failures: self.failures, demands })
            }
            _ => Ok(self),
        }
    }

    /// The belief after this record: `posterior ∝ prior × likelihood`. A probability's prior is cut off at 1.
    /// With no prior it takes Jeffreys's, which gives gamma(k + ½, T) or beta(k + ½, n − k + ½).
    pub fn posterior(self, prior: Option<Lognormal>) -> Belief {
        let density = match prior {
            Some(prior) => {
                // The lognormal's density is over ln p, and d(ln p) = (1 − p)·d(logit p): hence one more success.
                let likelihood = self.conjugate(0.0, 1.0);
                Density::of(|x| likelihood(x) + prior.ln_density(self.ln_value(x)))
            }
            None => Density::of(self.conjugate(0.5, 0.5)),
        };
        let value = |x: f64| self.ln_value(x).exp();
        let [low, median, high] = [0.05, 0.5, 0.95].map(|share| value(density.quantile(share)));
        Belief { low, median, high, mean: density.mean_of(value) }
    }

    /// The logarithm of the chance of this record, but for a constant, if the value has this logarithm.
    pub fn ln_likelihood(self, ln_value: f64) -> f64 {
        self.conjugate(0.0, 0.0)(self.place_of(ln_value))
    }

    /// The logarithm of the posterior's density over the value's logarithm, but for a constant.
    pub fn ln_posterior(self, prior: Option<Lognormal>, ln_value: f64) -> f64 {
        match prior {
            Some(prior) => self.ln_likelihood(ln_value) + prior.ln_density(ln_value),
            None => self.conjugate(0.5, -0.5)(self.place_of(ln_value)),
        }
    }

    /// Whether, under the prior, `P(K ≥ k)` or `P(K ≤ k)` is below 2.5%.
    ///
    /// There are k failures or more just when the value exceeds a draw from gamma(k, T) or beta(k, n − k + 1). So each
    /// chance is the prior's chance beyond such a draw, averaged over the draws, and no sum over k is needed.
    pub fn conflict(self, prior: Lognormal) -> Option<Conflict> {
        let prior_in_range = match self.exposure {
            Exposure::Years(_) => 1.0,
            Exposure::Demands(_) => prior.chance_below(0.0),
        };
        let chance_below_draw = |more_failures: f64, more_successes: f64| {
            let draws = Density::of(self.conjugate(more_failures, more_successes));
            draws.mean_of(|x| prior.chance_below(self.ln_value(x))) / prior_in_range
        };
        let has_only_failures = self.exposure == Exposure::Demands(self.failures);
        let so_many = if self.failures == 0 { 1.0 } else { (1.0 - chance_below_draw(0.0, 1.0)).max(0.0) };
        if so_many < CONFLICT_BELOW {
            return Some(Conflict::MoreFailures(so_many));
        }
        // The two chances add up to 1 or more, so the second can be small only where the first is near 1.
        if has_only_failures || so_many <= 1.0 - CONFLICT_BELOW {
            return None;
        }
        let so_few = chance_below_draw(1.0, 0.0);
        (so_few < CONFLICT_BELOW).then_some(Conflict::FewerFailures(so_few))
    }

    /// The logarithm of the density of gamma(k + a, T) over `x = ln λ`, or of beta(k + a, n − k + b) over
    /// `x = logit p`, but for a constant. `a` is `more_failures`, and `b` is `more_successes`.
    fn conjugate(self, more_failures: f64, more_successes: f64) -> impl Fn(f64) -> f64 {
        let failures = f64::from(self.failures);
        move |x| {
            let ln_no_other_failure = match self.exposure {
                Exposure::Years(years) => -years.get() * x.exp(),
                Exposure::Demands(demands) => (f64::from(demands) - failures + more_successes) * ln_logistic(-x),
            };
            (failures + more_failures) * self.ln_value(x) + ln_no_other_failure
        }
    }

    /// The logarithm of the frequency or probability at a point of the line on which densities are tabulated.
    fn ln_value(self, x: f64) -> f64 {
        match self.exposure {
            Exposure::Years(_) => x,
            Exposure::Demands(_) => ln_logistic(x),
        }
    }

    /// The inverse of `ln_value`. A probability must be below 1.
    fn place_of(self, ln_value: f64) -> f64 {
        match self.exposure {
            Exposure::Years(_) => ln_value,
            Exposure::Demands(_) => ln_value - (-ln_value.exp_m1()).ln(),
        }
    }
}

/// `ln p`, where `x = ln(p / (1 − p))`.
fn ln_logistic(x: f64) -> f64 {
    -(-x).exp().ln_1p()
}
