//! Fits a Weibull curve to points of a probability against x.

use super::Reading;
use crate::engine::solve::linear;
use crate::engine::weibull::Weibull;

/// Curves are fitted to this many points at most, evenly chosen.
const MOST_FITTED: usize = 4_000;

/// A point for a curve to pass near.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct FitPoint {
    pub x: f64,
    pub p: f64,
    /// The standard deviation of `p`. The point's weight is `1/σ²`.
    pub sigma: f64,
}

/// The search's three variables, which may take any values: the logarithm of the shape, the logarithm of the 63% life,
/// and an angle whose squared sine gives the location's share of that life.
type Variables = [f64; 3];

fn curve_of([ln_shape, ln_life, angle]: Variables) -> Weibull {
    curve_with_life(ln_shape.clamp(-2.5, 4.5).exp(), ln_life.clamp(-60.0, 60.0).exp(), 0.98 * angle.sin().powi(2))
}

/// Returns the curve by which 63% have failed at `life`, and whose location is this share of that.
fn curve_with_life(shape: f64, life: f64, location_share: f64) -> Weibull {
    Weibull { shape, scale: life * (1.0 - location_share), location: life * location_share }
}

fn dot(first: &[f64], second: &[f64]) -> f64 {
    first.iter().zip(second).map(|(p, q)| p * q).sum()
}

/// Returns the curve with the least `Σ ((p − F(x))/σ)²`, by Levenberg and Marquardt's method: Gauss-Newton steps, which
/// are damped more and more until one of them lowers that sum.
pub fn least_squares(points: &[FitPoint], start: Weibull) -> Weibull {
    let points = points.iter().step_by(points.len().div_ceil(MOST_FITTED).max(1));
    let residuals_at = |at: Variables| {
        let curve = curve_of(at);
        Vec::from_iter(points.clone().map(|point| (point.p - curve.probability(point.x)) / point.sigma))
    };
    let life = start.location + start.scale;
    let mut at = [start.shape.ln(), life.ln(), (start.location / life).clamp(0.001, 0.99).sqrt().asin()];
    let mut residuals = residuals_at(at);
    let mut damping = 1e-3;
    for _ in 0..60 {
        let cost = dot(&residuals, &residuals);
        let equations = normal_equations(at, &residuals, &residuals_at);
        let mut has_improved = false;
        for tries in 0..12 {
            let trial_damping = damping * 10f64.powi(tries);
            let trial = damped_step(at, &equations, trial_damping);
            let trial_residuals = residuals_at(trial);
            if dot(&trial_residuals, &trial_residuals) < cost {
                (at, residuals, damping) = (trial, trial_residuals, trial_damping / 10.0);
                has_improved = true;
                break;
            }
        }
        if !has_improved || dot(&residuals, &residuals) > cost * (1.0 - 1e-7) {
            break;
        }
    }
    let curve = curve_of(at);
    // The angle never quite reaches 0, so a negligible location is dropped.
    if curve.location < 1e-4 * curve.scale {
        Weibull { location: 0.0, scale: curve.scale + curve.location, ..curve }
    } else {
        curve
    }
}

/// Returns the rows of `JᵀJ·step = Jᵀr`, each with its right-hand side last. J is found by finite differences.
fn normal_equations(at: Variables, residuals: &[f64], residuals_at: &dyn Fn(Variables) -> Vec<f64>) -> Vec<Vec<f64>> {
    let slopes = [0, 1, 2].map(|variable| {
        let mut nudged = at;
        nudged[variable] += 1e-6;
        Vec::from_iter(residuals_at(nudged).iter().zip(residuals).map(|(after, before)| (before - after) * 1e6))
    });
    let row = |slope: &Vec<f64>| {
        vec![dot(slope, &slopes[0]), dot(slope, &slopes[1]), dot(slope, &slopes[2]), dot(slope, residuals)]
    };
    slopes.iter().map(row).collect()
}

/// Solves the equations with `damping` added to their diagonal, and returns where that step leads.
fn damped_step(at: Variables, equations: &[Vec<f64>], damping: f64) -> Variables {
    let added = damping * (equations[0][0] + equations[1][1]) + 1e-300;
    let mut rows = equations.to_vec();
    for (variable, row) in rows.iter_mut().enumerate() {
        row[variable] += added;
    }
    let step = linear(rows);
    [0, 1, 2].map(|variable| at[variable] + step[variable].clamp(-1.0, 1.0))
}

/// Returns a first curve for the readings, which are in the order of x: the best of a coarse grid, by absolute error.
pub(super) fn coarse_curve(readings: &[Reading]) -> Weibull {
    /// Each is a shape, and the location's share of the 63% life.
    const FORMS: [(f64, f64); 10] = [
        (0.6, 0.0),
        (1.0, 0.0),
        (2.0, 0.0),
        (3.5, 0.0),
        (6.0, 0.1),
        (10.0, 0.1),
        (1.5, 0.5),
        (3.0, 0.5),
        (8.0, 0.5),
        (3.0, 0.85),
    ];
    let last_x = readings[readings.len() - 1].x;
    let lives_within = (1..=24).map(|step| readings[step * (readings.len() - 1) / 24].x).filter(|&x| x > 0.0);
    let lives_beyond = [1.5, 2.5, 5.0, 10.0].map(|factor| factor * last_x);
    let sampled = readings.iter().step_by(readings.len().div_ceil(150));
    let mut best = Weibull { shape: 1.0, scale: last_x, location: 0.0 };
    let mut least_error = f64::INFINITY;
    for life in lives_within.chain(lives_beyond) {
        for (shape, location_share) in FORMS {
            let curve = curve_with_life(shape, life, location_share);
            let error: f64 = sampled.clone().map(|reading| reading.distance_from(curve)).sum();
            if error < least_error {
                (best, least_error) = (curve, error);
            }
        }
    }
    best
}
