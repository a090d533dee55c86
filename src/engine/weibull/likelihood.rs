//! Weibull fits by maximum likelihood, with and without a location.
//!
//! At any one location the log-likelihood has one maximum. That maximum, as a function of the location, is the
//! *profile*, and a fit of three parameters is a peak of the profile.

use super::Weibull;
use crate::engine::lifetime::log_likelihood::{LogSample, Parameters, ShapeIs};
use crate::engine::lifetime::maximum::Peak;
use crate::engine::lifetime::{AgeGroup, Distribution, Fit, LifeFit, NoFit, Sample, fit};

/// The profile is scanned in this many steps, each of which covers 30% of the way that is left to the first failure.
const PROFILE_STEPS: i32 = 50;

/// The best fit at one location, and the slope of the profile there.
#[derive(Clone, Copy)]
struct ProfilePoint {
    fit: Fit,
    slope: f64,
}

/// Finds the best fit at one location. `None` if there is no usable one.
fn maximum(sample: &Sample, location: f64, start_shape: f64, shape_is: ShapeIs) -> Option<ProfilePoint> {
    let logs = LogSample::new(sample, Distribution::Weibull, location, sample.last_age() - location);
    let peak = Peak::of(&logs, start_shape, shape_is)?;
    Some(ProfilePoint { fit: as_weibull(peak.fit(sample, &logs, shape_is)?), slope: logs.by_location(peak.at) })
}

fn as_weibull(fit: LifeFit) -> Fit {
    fit.with_curve(Weibull { shape: fit.curve.shape(), scale: fit.curve.scale(), location: fit.curve.location() })
}

/// Fits the shape, unless that is fixed, and the scale. The location is 0.
pub fn two_parameter(sample: &Sample, fixed_shape: Option<f64>) -> Result<Fit, NoFit> {
    fit(sample, Distribution::Weibull, fixed_shape).map(as_weibull)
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
    highest.map(Fit::with_fitted_location).ok_or(NoFit::NoInteriorMaximum)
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
    let logs = LogSample::new(sample, Distribution::Weibull, curve.location, curve.scale);
    let likelihood = logs.log_likelihood(Parameters { shape: curve.shape, offset: 0.0 });
    match likelihood.covariance(shape_is) {
        Some(covariance) if likelihood.value.is_finite() => {
            Ok(Fit::new(sample, curve, likelihood.value, covariance, shape_is))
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
