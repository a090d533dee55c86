//! Cleaning few readings whose noise is not known. Bad ones would inflate an estimate from all of them, and so hide.
//!
//! The search starts from a trimmed fit, and takes the other readings back one by one, the nearest first, while each
//! lies within what the readings so far allow.

use super::{Cleaned, KnownNoise, LEAST_SIGMA, Noise, Reading, SIGMAS, unweighted_curve};
use crate::engine::weibull::Weibull;

/// From this many readings on, the median of their residuals is a fair estimate of the noise.
pub const MANY: usize = 40;
/// That estimate also needs this many unclipped readings.
pub const ENOUGH_UNCLIPPED: usize = 20;
/// Few readings cannot tell the two noises apart, so this much on x is always allowed for.
const ALLOWED_ON_X: f64 = 0.05;
/// An error in P of this size must not be able to hide.
const GROSS: f64 = 0.25;
/// The chance α in `margin`.
const FALSE_ALARM: f64 = 0.005;
/// A curve has a shape, a scale and a location.
const PARAMETERS: usize = 3;

/// Least squares on some of the readings.
#[derive(Clone)]
struct Fit {
    kept: Vec<Reading>,
    curve: Weibull,
    /// The sum of the squared residuals.
    squares: f64,
}

/// How many estimated σ a good reading may lie off, with ν degrees of freedom: `√(ν·(α^(−2/ν) − 1))`.
/// This has the tail of Student's t, in closed form: 6.1 at ν = 5, and 3.7 at ν = 20.
fn margin(freedom: f64) -> f64 {
    (freedom * (FALSE_ALARM.powf(-2.0 / freedom) - 1.0)).sqrt()
}

impl Fit {
    fn of(kept: Vec<Reading>, start: Weibull) -> Self {
        let curve = unweighted_curve(&kept, start);
        let squares = kept.iter().map(|reading| reading.distance_from(curve).powi(2)).sum();
        Self { kept, curve, squares }
    }

    /// Returns the fit with one more reading.
    fn with(&self, reading: Reading) -> Self {
        Self::of([&self.kept[..], &[reading]].concat(), self.curve)
    }

    /// Returns the degrees of freedom, ν.
    fn freedom(&self) -> f64 {
        self.kept.iter().filter(|reading| reading.is_unclipped()).count().saturating_sub(PARAMETERS).max(1) as f64
    }

    /// The half-width of uniform noise is `σ·√3`, with `σ² = Σr² / ν`.
    fn noise(&self, known: KnownNoise) -> Noise {
        let estimated = (3.0 * self.squares / self.freedom()).sqrt();
        Noise { on_x: known.on_x.unwrap_or(0.0), on_p: known.on_p.unwrap_or(estimated) }
    }

    /// Returns the noise by which readings are flagged. What is only estimated gets a margin for being uncertain.
    fn tolerance(&self, known: KnownNoise) -> Noise {
        let with_margin = self.noise(known).on_p.max(LEAST_SIGMA) * margin(self.freedom()) / SIGMAS;
        Noise { on_x: known.on_x.unwrap_or(ALLOWED_ON_X), on_p: known.on_p.unwrap_or(with_margin) }
    }

    /// Takes the suspects back one by one, the nearest first, while that one lies within what the fit so far allows.
    fn with_near_suspects(mut self, mut suspects: Vec<Reading>, known: KnownNoise) -> Self {
        struct Trial {
            place: usize,
            fit: Fit,
            sigmas: f64,
        }
        loop {
            let tolerance = self.tolerance(known);
            let trials = suspects.iter().enumerate().map(|(place, &reading)| {
                let fit = self.with(reading);
                // The distance is the root of what it adds to the squares, which allows for how it moves the curve.
                let distance = (fit.squares - self.squares).max(0.0).sqrt();
                Trial { place, fit, sigmas: distance / tolerance.sigma(self.curve, reading.x) }
            });
            match trials.min_by(|one, other| one.sigmas.total_cmp(&other.sigmas)) {
                Some(nearest) if nearest.sigmas <= SIGMAS => {
                    suspects.remove(nearest.place);
                    self = nearest.fit;
                }
                _ => return self,
            }
        }
    }
}

/// The readings in the order of their distance from a curve.
fn nearest_first(readings: &[Reading], curve: Weibull) -> Vec<Reading> {
    let mut sorted = readings.to_vec();
    sorted.sort_by(|one, other| one.distance_from(curve).total_cmp(&other.distance_from(curve)));
    sorted
}

/// Least trimmed squares: the three quarters of the readings that fit best, and six at least. Bad readings side by side
/// can bend a fit their way, so the search also starts without each stretch of the readings.
fn trimmed(readings: &[Reading], start: Weibull) -> Fit {
    let unclipped = readings.iter().filter(|reading| reading.is_unclipped()).count();
    let count = readings.len() - unclipped.div_ceil(4).min(unclipped.saturating_sub(2 * PARAMETERS));
    let refit_to_nearest = |curve: Weibull| Fit::of(nearest_first(readings, curve)[..count].to_vec(), curve);
    let mut best = refit_to_nearest(refit_to_nearest(start).curve);
    for gap in (0..=count).step_by(count.div_ceil(10)) {
        let others = [&readings[..gap], &readings[gap + readings.len() - count..]].concat();
        let fit = refit_to_nearest(refit_to_nearest(Fit::of(others, start).curve).curve);
        if fit.squares < best.squares {
            best = fit;
        }
    }
    best
}

pub fn trimmed_curve(readings: &[Reading], start: Weibull) -> Weibull {
    trimmed(readings, start).curve
}

/// `readings` are in the order of x, `before` is their plain fit, and `start` is a coarse curve through them.
pub fn clean(readings: &[Reading], known: KnownNoise, before: Weibull, start: Weibull) -> Cleaned {
    let fit = trimmed(readings, start);
    let mut suspects = readings.to_vec();
    for kept in &fit.kept {
        if let Some(place) = suspects.iter().position(|reading| reading == kept) {
            suspects.remove(place);
        }
    }
    let fit = fit.with_near_suspects(suspects, known);

    let (noise, tolerance) = (fit.noise(known), fit.tolerance(known));
    let mut cleaned = Cleaned { before, curve: fit.curve, noise, tolerance, is_settled: false };
    cleaned.is_settled = readings.iter().all(|reading| cleaned.allowed(reading.x) < GROSS);
    // The user may have ruled to keep some that are flagged.
    let kept: Vec<Reading> = readings.iter().copied().filter(|reading| cleaned.keeps(reading)).collect();
    cleaned.curve = unweighted_curve(&kept, fit.curve);
    cleaned
}
