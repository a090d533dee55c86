//! Fits by maximum likelihood.
//!
//! At any one location the log-likelihood is concave, so Newton's method finds its one maximum. That maximum, as a
//! function of the location, is the *profile*, and a fit of three parameters is a peak of the profile.

use serde::{Deserialize, Serialize};

use super::log_likelihood::{LogLikelihood, LogSample, Parameters, ShapeIs, Symmetric};
use super::{AgeGroup, Sample, Weibull};

/// The profile is scanned in this many steps, each of which covers 30% of the way that is left to the first failure.
const PROFILE_STEPS: i32 = 50;

/// Why an estimator gives no curve.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum NoFit {
    NoFailures,
    /// One age fits every failure and no unit outlived it, or the records fix only one point of the curve.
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
pub struct Fit {
    pub curve: Weibull,
    pub log_likelihood: f64,
    /// The covariance of β and b, where `ln H = β·ln((t − location)/scale) − b`. The location is taken as fixed.
    pub(super) covariance: Symmetric,
}

/// The best fit at one location, and the slope of the profile there.
#[derive(Clone, Copy)]
struct ProfilePoint {
    fit: Fit,
    slope: f64,
}

/// Finds the best fit at one location by Newton's method. `None` if that does not converge on a usable curve.
fn maximum(sample: &Sample, location: f64, start_shape: f64, shape_is: ShapeIs) -> Option<ProfilePoint> {
    let logs = LogSample::new(sample, location, sample.last_age() - location);
    let failed = sample.failed();
    let mut at = Parameters { shape: start_shape, offset: (logs.exposure(start_shape) / failed).ln() };
    let mut likelihood = logs.log_likelihood(at);
    for _ in 0..200 {
        let covariance = likelihood.covariance(shape_is)?;
        let step = covariance.times(likelihood.gradient);
        let has_converged = step.shape.abs() < 1e-9 * at.shape && step.offset.abs() < 1e-9 * at.offset.abs().max(1.0);
        if has_converged {
            // The scale is the age at which `β·u − b` is 0, and the covariance moves to have its origin there.
            let u = at.offset / at.shape;
            let curve = Weibull { shape: at.shape, scale: logs.unit * u.exp(), location };
            let Symmetric { shape, cross, offset } = covariance;
            let covariance =
                Symmetric { shape, cross: cross - u * shape, offset: offset - 2.0 * u * cross + u * u * shape };
            let fit = Fit { curve, log_likelihood: likelihood.value, covariance };
            let is_usable = curve.shape > 0.01 && curve.scale.is_normal();
            return is_usable.then_some(ProfilePoint { fit, slope: likelihood.by_location });
        }
        // A loss that is only rounding must not stop the search.
        let floor = likelihood.value - 1e-10 * (likelihood.value.abs() + failed);
        (at, likelihood) = damped_step(&logs, at, step, floor)?;
    }
    None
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

/// Fits the shape, unless that is fixed, and the scale. The location is 0.
pub fn two_parameter(sample: &Sample, fixed_shape: Option<f64>) -> Result<Fit, NoFit> {
    if sample.failed() == 0.0 {
        return Err(NoFit::NoFailures);
    }
    let shape_is = ShapeIs::given(fixed_shape);
    let has_maximum = match shape_is {
        ShapeIs::Fixed => sample.oldest() > 0.0,
        ShapeIs::Free => sample.oldest() > sample.first_failure(),
    };
    if !has_maximum {
        return Err(NoFit::NotFinite);
    }
    maximum(sample, 0.0, fixed_shape.unwrap_or(1.0), shape_is).map(|point| point.fit).ok_or(NoFit::NotFinite)
}

/// Fits the location too, as the highest peak of the profile over `0 ≤ location < first failure`.
/// A profile that falls from 0 has a peak there.
pub fn three_parameter(sample: &Sample, fixed_shape: Option<f64>, mut progress: impl FnMut(f64)) -> Result<Fit, NoFit> {
    let at_zero = two_parameter(sample, fixed_shape)?;
    if !sample.entries.is_empty() {
        return Err(NoFit::LateEntry);
    }
    let first_failure = sample.first_failure();
    let shape_is = ShapeIs::given(fixed_shape);
    let has_only_exact_ages = sample.intervals.is_empty();
    let mut before = maximum(sample, 0.0, at_zero.curve.shape, shape_is).ok_or(NoFit::NotFinite)?;
    let mut peaks = if before.slope <= 0.0 { vec![at_zero] } else { Vec::new() };
    let mut step = 1;
    while step <= PROFILE_STEPS {
        progress(f64::from(step) / f64::from(PROFILE_STEPS));
        // Below a shape of 1, every exact failure pulls the location up, so no peak can follow.
        if before.fit.curve.shape <= 1.0 && has_only_exact_ages {
            break;
        }
        let location = first_failure * (1.0 - 0.7f64.powi(step));
        let Some(next) = maximum(sample, location, before.fit.curve.shape, shape_is) else { break };
        if before.slope > 0.0 && next.slope <= 0.0 {
            peaks.push(peak_between(sample, before, next, shape_is));
        }
        // With many records the shape hardly moves, and the first failure's pole makes the profile fall ever faster.
        let is_steady = (next.fit.curve.shape / before.fit.curve.shape - 1.0).abs() < 1e-3;
        let falls_faster = next.slope < before.slope.min(0.0);
        step += if is_steady && falls_faster && has_only_exact_ages { 5 } else { 1 };
        before = next;
    }
    let highest = peaks.into_iter().max_by(|one, other| one.log_likelihood.total_cmp(&other.log_likelihood));
    highest.ok_or(NoFit::NoInteriorMaximum)
}

/// Finds where the profile's slope is 0, between a point where it rises and one where it falls. This is the Illinois
/// method: it cuts along the chord, and halves the slope of an end that stays.
fn peak_between(sample: &Sample, rising: ProfilePoint, falling: ProfilePoint, shape_is: ShapeIs) -> Fit {
    let first_failure = sample.first_failure();
    let (mut kept, mut latest) = (rising, falling);
    for _ in 0..40 {
        let (from, to) = (kept.fit.curve.location, latest.fit.curve.location);
        let location = to - latest.slope * (to - from) / (latest.slope - kept.slope);
        let has_moved = (location - to).abs() > 1e-9 * (first_failure - to);
        if !has_moved {
            break;
        }
        let Some(point) = maximum(sample, location, latest.fit.curve.shape, shape_is) else { break };
        if point.slope * latest.slope < 0.0 {
            kept = latest;
        } else {
            kept.slope /= 2.0;
        }
        latest = point;
    }
    latest.fit
}

/// Returns the one-sided lower bound on the scale with no failures and a known shape, which is called Weibayes:
/// `(Σ tᵝ / −ln(1 − confidence))^(1/β)`. A unit that was first seen at age e adds `tᵝ − eᵝ`.
/// `None` if a unit has failed, or none has run.
pub fn least_scale(sample: &Sample, shape: f64, confidence: f64) -> Option<f64> {
    // Ages are taken as shares of the oldest, so that no power overflows.
    let oldest = sample.oldest();
    let sum_of_powers =
        |groups: &[AgeGroup]| groups.iter().map(|group| group.count * (group.age / oldest).powf(shape)).sum::<f64>();
    let exposure = sum_of_powers(&sample.suspensions) - sum_of_powers(&sample.entries);
    let scale = oldest * (exposure / -(-confidence).ln_1p()).powf(1.0 / shape);
    (sample.failed() == 0.0 && exposure > 0.0 && scale.is_normal()).then_some(scale)
}

/// Makes a fit of a curve from another estimator, with the likelihood and the covariance at that curve.
pub(super) fn fit_at(sample: &Sample, curve: Weibull, shape_is: ShapeIs) -> Result<Fit, NoFit> {
    let logs = LogSample::new(sample, curve.location, curve.scale);
    let likelihood = logs.log_likelihood(Parameters { shape: curve.shape, offset: 0.0 });
    match likelihood.covariance(shape_is) {
        Some(covariance) if likelihood.value.is_finite() => {
            Ok(Fit { curve, log_likelihood: likelihood.value, covariance })
        }
        _ => Err(NoFit::NotFinite),
    }
}

/// Returns the standard error of `ln(first failure − location)`, from the curvature of the profile.
/// `None` at a location of 0, and where the profile does not curve down.
pub fn location_error(sample: &Sample, fit: &Fit, fixed_shape: Option<f64>) -> Option<f64> {
    let Weibull { shape, location, .. } = fit.curve;
    if location <= 0.0 {
        return None;
    }
    let gap = sample.first_failure() - location;
    let slope_at = |location: f64| Some(maximum(sample, location, shape, ShapeIs::given(fixed_shape))?.slope);
    let curvature = (slope_at(location + 1e-3 * gap)? - slope_at(location - 1e-3 * gap)?) / (2e-3 * gap);
    let error = 1.0 / (-curvature).sqrt() / gap;
    error.is_finite().then_some(error)
}
