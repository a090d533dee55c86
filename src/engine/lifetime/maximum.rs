//! Fits by maximum likelihood, which Newton's method finds.

use serde::{Deserialize, Serialize};

use super::log_likelihood::{LogLikelihood, LogSample, Parameters, ShapeIs, Symmetric};
use super::{AgeGroup, Distribution, LifeCurve, Sample};
use crate::engine::weibull::Weibull;

/// A curve with a shape below this spreads its lives over hundreds of decades, and is no fit.
pub const LEAST_SHAPE: f64 = 0.01;
/// A sample with more terms than this is first fitted in its condensed form, which leaves a step or two for the whole.
const MANY_TERMS: usize = 2_000;

/// Why an estimator gives no curve.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum NoFit {
    NoFailures,
    /// The likelihood has no peak. One age fits every failure and no unit outlived it, or the records fix only one
    /// point of the curve, or a curve is the likelier the closer its shape or its scale is to 0.
    NotFinite,
    /// The likelihood only rises as the location nears the first failure.
    NoInteriorMaximum,
    /// Intervals have no ranks.
    Intervals,
    /// Some units were first seen when they were already old.
    LateEntry,
}

/// A fitted curve, with what its confidence bounds need.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Fit<Curve = Weibull> {
    pub curve: Curve,
    pub log_likelihood: f64,
    /// The covariance of β and b, where `z = β·ln((t − location)/scale) − b`. The location is taken as fixed.
    pub(super) covariance: Symmetric,
    pub(super) shape_is: ShapeIs,
    parameters: usize,
    units: f64,
}

/// A fit of any of the distributions.
pub type LifeFit = Fit<LifeCurve>;

impl From<Fit> for LifeFit {
    fn from(fit: Fit) -> Self {
        fit.with_curve(fit.curve.into())
    }
}

impl<Curve> Fit<Curve> {
    pub(in crate::engine) fn new(
        sample: &Sample,
        curve: Curve,
        log_likelihood: f64,
        covariance: Symmetric,
        shape_is: ShapeIs,
    ) -> Self {
        let parameters = match shape_is {
            ShapeIs::Free => 2,
            ShapeIs::Fixed => 1,
        };
        Self { curve, log_likelihood, covariance, shape_is, parameters, units: sample.units() }
    }

    /// Returns the fit with its curve in another form.
    pub(in crate::engine) fn with_curve<Other>(self, curve: Other) -> Fit<Other> {
        let Self { log_likelihood, covariance, shape_is, parameters, units, .. } = self;
        Fit { curve, log_likelihood, covariance, shape_is, parameters, units }
    }

    /// Returns the fit with its location counted as a parameter.
    pub(in crate::engine) fn with_fitted_location(self) -> Self {
        Self { parameters: self.parameters + 1, ..self }
    }

    /// Returns how many parameters were fitted.
    pub fn parameters(&self) -> usize {
        self.parameters
    }

    /// Akaike's criterion with its correction for small samples, `−2·ln L + 2k + 2k(k + 1)/(n − k − 1)`, for k
    /// parameters and n units. The less, the better. `None` if n is at most k + 1.
    pub fn aicc(&self) -> Option<f64> {
        let k = self.parameters as f64;
        let spare_units = self.units - k - 1.0;
        (spare_units > 0.0).then(|| -2.0 * self.log_likelihood + 2.0 * k + 2.0 * k * (k + 1.0) / spare_units)
    }
}

/// Fits the shape, unless that is fixed, and the scale. An exponential's shape is always fixed at 1.
pub fn fit(sample: &Sample, distribution: Distribution, fixed_shape: Option<f64>) -> Result<LifeFit, NoFit> {
    if sample.failed() == 0.0 {
        return Err(NoFit::NoFailures);
    }
    let fixed_shape = if distribution == Distribution::Exponential { Some(1.0) } else { fixed_shape };
    let shape_is = ShapeIs::given(fixed_shape);
    let has_maximum = match shape_is {
        ShapeIs::Fixed => sample.oldest() > 0.0,
        ShapeIs::Free => sample.oldest() > sample.first_failure(),
    };
    if !has_maximum {
        return Err(NoFit::NotFinite);
    }
    if distribution == Distribution::Exponential && sample.intervals.is_empty() {
        return exponential(sample).ok_or(NoFit::NotFinite);
    }
    let logs = LogSample::new(sample, distribution, 0.0, sample.last_age());
    let peak = Peak::of(&logs, fixed_shape.unwrap_or(1.0), shape_is);
    peak.and_then(|peak| peak.fit(sample, &logs, shape_is)).ok_or(NoFit::NotFinite)
}

/// With r failures at exact ages in a total running time T, the mean is `T/r`, and `ln L = −r·(ln mean + 1)`.
fn exponential(sample: &Sample) -> Option<LifeFit> {
    let total = |groups: &[AgeGroup]| groups.iter().map(|group| group.count * group.age).sum::<f64>();
    let failed = sample.failed();
    let mean = (total(&sample.failures) + total(&sample.suspensions) - total(&sample.entries)) / failed;
    let covariance = Symmetric { shape: 0.0, cross: 0.0, offset: 1.0 / failed };
    let log_likelihood = -failed * (mean.ln() + 1.0);
    (mean > 0.0).then(|| Fit::new(sample, LifeCurve::Exponential { mean }, log_likelihood, covariance, ShapeIs::Fixed))
}

/// The point at which a likelihood is greatest.
#[derive(Clone, Copy)]
pub struct Peak {
    pub at: Parameters,
    pub likelihood: LogLikelihood,
    pub covariance: Symmetric,
}

impl Peak {
    /// Finds the peak, from a guess at the shape. `None` if there is none.
    pub fn of(logs: &LogSample, shape: f64, shape_is: ShapeIs) -> Option<Self> {
        let condensed = (logs.terms() > MANY_TERMS).then(|| logs.condensed(shape));
        let condensed = condensed.filter(|condensed| 2 * condensed.terms() < logs.terms());
        let rough = condensed.and_then(|condensed| Self::climb(&condensed, condensed.guess(shape), shape_is));
        Self::climb(logs, rough.map_or_else(|| logs.guess(shape), |rough| rough.at), shape_is)
    }

    /// Takes Newton's steps until they no longer move the point.
    pub(super) fn climb(logs: &LogSample, mut at: Parameters, shape_is: ShapeIs) -> Option<Self> {
        let mut likelihood = logs.log_likelihood(at);
        for _ in 0..200 {
            let step = likelihood.step_uphill(shape_is)?;
            if step.shape.abs() < 1e-9 * at.shape && step.offset.abs() < 1e-9 * at.offset.abs().max(1.0) {
                // With late entry the likelihood can level off as the scale nears 0, until its slope is lost in rounding.
                let has_levelled_off = logs.has_late_entry() && likelihood.is_level(logs.failed);
                let covariance = likelihood.covariance(shape_is)?;
                return (!has_levelled_off && likelihood.value.is_finite()).then_some(Self {
                    at,
                    likelihood,
                    covariance,
                });
            }
            // A loss that is only rounding must not stop the search.
            let floor = likelihood.value - 1e-10 * (likelihood.value.abs() + logs.failed);
            (at, likelihood) = damped_step(logs, at, step, floor)?;
        }
        None
    }

    /// Returns the fit at this peak of `logs`, which are those of `sample`. `None` if its curve is not usable.
    pub fn fit(&self, sample: &Sample, logs: &LogSample, shape_is: ShapeIs) -> Option<LifeFit> {
        // The scale is the age at which `β·u − b` is 0, and the covariance moves to have its origin there.
        let u = self.at.offset / self.at.shape;
        let curve = LifeCurve::with_location(logs.distribution, self.at.shape, logs.unit * u.exp(), logs.location);
        let Symmetric { shape, cross, offset } = self.covariance;
        let covariance =
            Symmetric { shape, cross: cross - u * shape, offset: offset - 2.0 * u * cross + u * u * shape };
        let is_usable = self.at.shape > LEAST_SHAPE && curve.scale().is_normal();
        is_usable.then(|| Fit::new(sample, curve, self.likelihood.value, covariance, shape_is))
    }
}

/// Halves a step until it leads to a positive shape with a log-likelihood of `floor` or more, and returns that point.
fn damped_step(logs: &LogSample, at: Parameters, step: Parameters, floor: f64) -> Option<(Parameters, LogLikelihood)> {
    for halvings in 0..40 {
        let share = 0.5f64.powi(halvings);
        let trial = Parameters { shape: at.shape + step.shape * share, offset: at.offset + step.offset * share };
        if trial.shape > 0.0 {
            let likelihood = logs.log_likelihood(trial);
            if likelihood.value >= floor {
                return Some((trial, likelihood));
            }
        }
    }
    None
}
