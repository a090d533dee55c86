//! Fisher-matrix confidence bounds on a fit.
//! They treat `ln H = β·u − b` as normal, where `u = ln((t − location)/scale)`.
//!
//! Throughout, `quantile` is the standard normal quantile of the confidence level, such as 1.645 for two-sided 90%.

use super::Weibull;
use super::likelihood::Fit;
use super::log_likelihood::Symmetric;
use crate::engine::value::Interval;

impl Fit {
    /// Returns how far `ln H` may lie below and above its estimate: `Var(ln H) = u²·Var(β) − 2u·Cov(β, b) + Var(b)`.
    fn log_hazard_errors(&self, u: f64, quantile: f64) -> Interval {
        let Symmetric { shape, cross, offset } = self.covariance;
        let error = (u * u * shape - 2.0 * u * cross + offset).max(0.0).sqrt();
        [-quantile * error, quantile * error]
    }

    /// `β·exp(± quantile·σ(β)/β)`, which treats `ln β` as normal.
    pub fn shape_bounds(&self, quantile: f64) -> Interval {
        let shape = self.curve.shape;
        [-quantile, quantile].map(|z| shape * (z * self.covariance.shape.sqrt() / shape).exp())
    }

    /// `scale·exp(± error/β)`, with the error of `ln H` at u = 0.
    pub fn scale_bounds(&self, quantile: f64) -> Interval {
        self.log_hazard_errors(0.0, quantile).map(|error| self.curve.scale * (error / self.curve.shape).exp())
    }

    /// Returns bounds on the age by which this share has failed: `location + scale·exp(u ± error/β)`.
    pub fn life_bounds(&self, share: f64, quantile: f64) -> Interval {
        let Weibull { shape, scale, location } = self.curve;
        let u = (-(-share).ln_1p()).ln() / shape;
        self.log_hazard_errors(u, quantile).map(|error| location + scale * (u + error / shape).exp())
    }

    /// Returns bounds on the probability of failure by this age: `1 − exp(−exp(β·u ± error))`.
    pub fn probability_bounds(&self, age: f64, quantile: f64) -> Interval {
        let Weibull { shape, scale, location } = self.curve;
        if age > location {
            let u = ((age - location) / scale).ln();
            self.log_hazard_errors(u, quantile).map(|error| 0.0 - (-(shape * u + error).exp()).exp_m1())
        } else {
            [0.0; 2]
        }
    }
}
