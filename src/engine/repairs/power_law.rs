//! The power law, also called Crow-AMSAA: a unit expects `(t/η)^β` repairs by age t.

use serde::{Deserialize, Serialize};

use super::{Estimate, Fleet, Window, Z};
use crate::engine::solve::crossing;
use crate::engine::value::Interval;

/// The shape is sought between these. A likelihood that peaks outside them gives no fit.
const SHAPES: Interval = [0.02, 50.0];

/// The power law that makes a fleet's repairs most likely.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct PowerLawFit {
    /// β, with likelihood-ratio bounds. Above 1, repairs come more and more often.
    pub shape: Estimate,
    /// η, the age by which a unit expects its first repair.
    pub scale: Estimate,
    /// The count of repairs n, and the mean and the variance that the law gives to ln t. The errors follow from these.
    repairs: f64,
    mean_log_age: f64,
    log_age_variance: f64,
}

/// The integrals of `1`, `u` and `u²` against `r·e^(βu) du`, where `u = ln(t / oldest)` and r units are watched at t.
/// Ages are shares of the oldest, so that no power overflows.
struct Moments {
    total: f64,
    first: f64,
    second: f64,
}

/// An age, given as its u, at which the number of units watched falls by `leaving`. That is negative where units come.
struct Change {
    u: f64,
    leaving: f64,
}

/// Returns the changes after age 0, in order.
fn changes_of(fleet: &Fleet) -> Vec<Change> {
    let oldest = fleet.window().end;
    let mut changes: Vec<Change> = Vec::new();
    let mut last_age = 0.0;
    for span in &fleet.spans {
        for (age, leaving) in [(span.window.start, -span.units), (span.window.end, span.units)] {
            if age > last_age {
                changes.push(Change { u: (age / oldest).ln(), leaving });
                last_age = age;
            } else if let Some(same_age) = changes.last_mut() {
                same_age.leaving += leaving;
            }
        }
    }
    changes
}

impl Moments {
    fn of(changes: &[Change], shape: f64) -> Self {
        let mut moments = Self { total: 0.0, first: 0.0, second: 0.0 };
        for &Change { u, leaving } in changes {
            let term = leaving * (shape * u).exp() / shape;
            moments.total += term;
            moments.first += term * (u - 1.0 / shape);
            moments.second += term * ((u - 1.0 / shape).powi(2) + 1.0 / (shape * shape));
        }
        moments
    }

    fn mean(&self) -> f64 {
        self.first / self.total
    }
}

impl PowerLawFit {
    /// With each unit watched from S to T, β solves `n/β + Σ ln t = n·Σ(Tᵝ ln T − Sᵝ ln S) / Σ(Tᵝ − Sᵝ)`, and
    /// `ηᵝ = Σ(Tᵝ − Sᵝ) / n`. `None` if there are no repairs, or if they all crowd at one end of the window.
    pub fn of(fleet: &Fleet) -> Option<Self> {
        let (repairs, oldest) = (fleet.repairs() as f64, fleet.window().end);
        let observed_mean = fleet.ages.iter().map(|age| (age / oldest).ln()).sum::<f64>() / repairs;
        if fleet.ages.is_empty() {
            return None;
        }
        let changes = changes_of(fleet);
        // The equation says that the law's mean of ln t is the observed one. That mean rises with the shape. The gap
        // between the two is counted in standard errors, which are about `1/(β·√n)`.
        let gap = |ln_shape: f64| {
            let shape = ln_shape.exp();
            (observed_mean - Moments::of(&changes, shape).mean()) * shape * repairs.sqrt()
        };
        let gap_at_one = gap(0.0);
        let (side, limit) = if gap_at_one < 0.0 { (-1.0, SHAPES[0]) } else { (1.0, SHAPES[1]) };
        let first_step = gap_at_one.abs() / repairs.sqrt();
        let root = crossing([0.0, side * gap_at_one], first_step, limit.ln(), &|ln_shape| side * gap(ln_shape));
        if root.is_open {
            return None;
        }
        let shape = root.x.exp();
        let moments = Moments::of(&changes, shape);

        let profile = |shape: f64, moments: &Moments| repairs * (shape * observed_mean - moments.total.ln());
        let room = |ln_shape: f64| {
            let fall = profile(shape, &moments) - profile(ln_shape.exp(), &Moments::of(&changes, ln_shape.exp()));
            Z - (2.0 * fall.max(0.0)).sqrt()
        };
        let bounds = [SHAPES[0] / 20.0, SHAPES[1] * 20.0]
            .map(|far| crossing([root.x, Z], Z / repairs.sqrt(), far.ln(), &room).x.exp());

        let scale = oldest * (shape * moments.total / repairs).powf(1.0 / shape);
        let mut fit = Self {
            shape: Estimate { value: shape, bounds },
            scale: Estimate::with_log_error(scale, 0.0),
            repairs,
            mean_log_age: moments.mean() + oldest.ln(),
            log_age_variance: moments.second / moments.total - moments.mean().powi(2),
        };
        fit.scale = Estimate::with_log_error(scale, fit.log_error(scale.ln() - 1.0 / shape) / shape);
        (fit.log_age_variance > 0.0 && fit.scale.bounds.iter().all(|bound| bound.is_normal())).then_some(fit)
    }

    /// The repairs that one unit expects in a window: `(T/η)^β − (S/η)^β`.
    pub fn expected(&self, window: Window) -> f64 {
        self.by_age(window.end) - self.by_age(window.start)
    }

    /// The repairs that the whole fleet expects after an age, within the units' windows.
    pub(super) fn expected_after(&self, fleet: &Fleet, age: f64) -> f64 {
        let later = fleet.spans.iter().filter(|span| span.window.end > age);
        later.map(|span| span.units * self.expected(Window { start: span.window.start.max(age), ..span.window })).sum()
    }

    /// The repairs per unit of age: `β/t · (t/η)^β`.
    pub fn rate(&self, age: f64) -> f64 {
        self.shape.value / age * self.by_age(age)
    }

    /// The mean rate of units of these ages.
    pub(super) fn mean_rate(&self, ages: &[f64], dispersion: f64) -> Estimate {
        let total: f64 = ages.iter().map(|&age| self.rate(age)).sum();
        let log_age = ages.iter().map(|&age| self.rate(age) * age.ln()).sum::<f64>() / total;
        Estimate::with_log_error(total / ages.len() as f64, self.log_error(log_age) * dispersion.sqrt())
    }

    /// The repairs that units of these ages expect, all together, in a further period.
    pub(super) fn expected_ahead(&self, ages: &[f64], period: f64, dispersion: f64) -> Estimate {
        // The integral of ln t against the rate, from age 0.
        let log_age_by = |age: f64| self.by_age(age) * (age.ln() - 1.0 / self.shape.value);
        let total: f64 = ages.iter().map(|&age| self.expected(Window { start: age, end: age + period })).sum();
        let log_age = ages.iter().map(|&age| log_age_by(age + period) - log_age_by(age)).sum::<f64>() / total;
        Estimate::with_log_error(total, self.log_error(log_age) * dispersion.sqrt())
    }

    /// The repairs that a unit expects from age 0.
    fn by_age(&self, age: f64) -> f64 {
        (age / self.scale.value).powf(self.shape.value)
    }

    /// The standard error of the logarithm of a rate or a count whose repairs have this mean of ln t. By the delta
    /// method it is `√((1 + (ln t − m)²/v) / n)`: least in the middle of the data, and growing away from it.
    fn log_error(&self, log_age: f64) -> f64 {
        ((1.0 + (log_age - self.mean_log_age).powi(2) / self.log_age_variance) / self.repairs).sqrt()
    }
}
