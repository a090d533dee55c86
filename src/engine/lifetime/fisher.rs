//! Fisher-matrix confidence bounds on a fit.
//! They treat the height `z = β·u − b` as normal, where `u = ln((t − location)/scale)`.
//!
//! Throughout, `quantile` is the standard normal quantile of the confidence level, such as 1.645 for two-sided 90%.

use super::log_likelihood::Symmetric;
use super::{Fit, LifeCurve};
use crate::engine::value::Interval;

impl<Curve: Copy + Into<LifeCurve>> Fit<Curve> {
    /// Returns how far z may lie below and above its estimate: `Var(z) = u²·Var(β) − 2u·Cov(β, b) + Var(b)`.
    fn height_errors(&self, u: f64, quantile: f64) -> Interval {
        let Symmetric { shape, cross, offset } = self.covariance;
        let error = (u * u * shape - 2.0 * u * cross + offset).max(0.0).sqrt();
        [-quantile * error, quantile * error]
    }

    /// `β·exp(± quantile·σ(β)/β)`, which treats `ln β` as normal.
    pub fn shape_bounds(&self, quantile: f64) -> Interval {
        let shape = self.curve.into().shape();
        [-quantile, quantile].map(|z| shape * (z * self.covariance.shape.sqrt() / shape).exp())
    }

    /// `scale·exp(± error/β)`, with the error of z at u = 0.
    pub fn scale_bounds(&self, quantile: f64) -> Interval {
        let curve = self.curve.into();
        self.height_errors(0.0, quantile).map(|error| curve.scale() * (error / curve.shape()).exp())
    }

    /// Returns bounds on the age by which this share has failed: `location + scale·exp(u ± error/β)`.
    pub fn life_bounds(&self, share: f64, quantile: f64) -> Interval {
        let curve = self.curve.into();
        let u = curve.distribution().paper(share) / curve.shape();
        self.height_errors(u, quantile)
            .map(|error| curve.location() + curve.scale() * (u + error / curve.shape()).exp())
    }

    /// Returns bounds on the probability of failure by this age, which is the share at the height `β·u ± error`.
    pub fn probability_bounds(&self, age: f64, quantile: f64) -> Interval {
        let curve = self.curve.into();
        if age > curve.location() {
            let u = ((age - curve.location()) / curve.scale()).ln();
            self.height_errors(u, quantile).map(|error| curve.distribution().share_at(curve.shape() * u + error))
        } else {
            [0.0; 2]
        }
    }
}
