//! Readings of a probability against x: the noise on them, a robust curve through them, and which are bad.

mod curve_fit;
mod few;

use curve_fit::coarse_curve;
use serde::{Deserialize, Serialize};

use super::solve::quantile;
use super::weibull::Weibull;

pub use curve_fit::{FitPoint, least_squares};

/// A reading is flagged past this many standard deviations.
const SIGMAS: f64 = 3.0;
/// Readings with no noise at all would otherwise be flagged for their rounding.
const LEAST_SIGMA: f64 = 0.001;
/// A curve needs this many readings.
const FEWEST_READINGS: usize = 5;
/// For normal noise, σ is this many times the median absolute residual.
const SIGMA_PER_MEDIAN: f64 = 1.4826;
/// The width of the Cauchy loss, in σ. It keeps 95% of the efficiency of least squares on normal noise.
const CAUCHY_WIDTH: f64 = 2.385;

/// The half-widths of uniform noise.
#[derive(Debug, Clone, Copy, PartialEq, Default, Serialize, Deserialize)]
pub struct Noise {
    /// The noise on x, as a share of x. Formulas call it a.
    pub on_x: f64,
    /// The noise that is added to P. Formulas call it b.
    pub on_p: f64,
}

/// The noise that the user has declared. What is `None` is estimated from the readings.
#[derive(Debug, Clone, Copy, PartialEq, Default, Serialize, Deserialize)]
pub struct KnownNoise {
    pub on_x: Option<f64>,
    pub on_p: Option<f64>,
}

impl KnownNoise {
    fn is_complete(self) -> bool {
        self.on_x.is_some() && self.on_p.is_some()
    }
}

impl Noise {
    /// Simulates a reading at x: `P′ = clip(P(x·(1 + a·u)) + b·v, 0, 1)`, with u and v uniform on [−1, 1].
    pub fn draw(self, probability: impl Fn(f64) -> f64, x: f64, rng: &mut fastrand::Rng) -> f64 {
        let [u, v] = [rng.f64(), rng.f64()].map(|unit| 2.0 * unit - 1.0);
        (probability(x * (1.0 + self.on_x * u)) + self.on_p * v).clamp(0.0, 1.0)
    }

    /// Returns the standard deviation of a reading at x: `σ² = (b² + (a·x·f(x))²)/3`, where f is the density.
    pub fn sigma(self, curve: Weibull, x: f64) -> f64 {
        (self.on_p.hypot(self.on_x * x * curve.density(x)) / 3f64.sqrt()).max(LEAST_SIGMA)
    }

    /// Estimates what is not known from the median absolute residual of the unclipped readings. The noise on x shows
    /// only where the curve is steep, so b is taken where it is flat, and a from the excess where it is steep.
    fn estimated(curve: Weibull, readings: &[Reading], known: KnownNoise) -> Self {
        let steepness = |reading: &Reading| reading.x * curve.density(reading.x);
        let steepest = readings.iter().map(steepness).fold(0.0, f64::max);
        // `from` and `to` are shares of the greatest steepness.
        let band = |from: f64, to: f64| {
            readings.iter().filter(move |reading| {
                reading.is_unclipped() && (from * steepest..=to * steepest).contains(&steepness(reading))
            })
        };
        let sigma_in = |from: f64, to: f64| {
            SIGMA_PER_MEDIAN * quantile(band(from, to).map(|reading| reading.distance_from(curve)), 0.5)
        };
        // Few readings reach the flat ends in some sources, and then b is estimated from all of them.
        let flat_sigma = if band(0.0, 0.1).count() >= 5 { sigma_in(0.0, 0.1) } else { sigma_in(0.0, 1.0) };
        let on_p = known.on_p.unwrap_or(flat_sigma * 3f64.sqrt());
        let excess = (3.0 * sigma_in(0.5, 1.0).powi(2) - on_p * on_p).max(0.0).sqrt();
        let median_steepness = quantile(band(0.5, 1.0).map(steepness), 0.5).max(1e-9);
        Self { on_x: known.on_x.unwrap_or(excess / median_steepness), on_p }
    }
}

/// A probability of failure p that was read at x.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    pub x: f64,
    pub p: f64,
    /// The user's ruling on whether it is bad, which overrules the flag. `None` leaves it to the flag.
    pub is_bad: Option<bool>,
}

impl Reading {
    /// A reading of 0 or 1 may have been clipped, and then says nothing of the noise.
    fn is_unclipped(&self) -> bool {
        self.p > 0.0 && self.p < 1.0
    }

    fn is_ruled_bad(&self) -> bool {
        self.is_bad == Some(true)
    }

    fn distance_from(&self, curve: Weibull) -> f64 {
        (self.p - curve.probability(self.x)).abs()
    }

    fn with_sigma(&self, sigma: f64) -> FitPoint {
        FitPoint { x: self.x, p: self.p, sigma }
    }
}

/// Whether readings, in the order of x, can be a probability of failure: they cannot if, of the pairs of them that
/// differ, two in three fall.
pub fn rises<'a>(readings: impl ExactSizeIterator<Item = &'a Reading>) -> bool {
    let stride = readings.len().div_ceil(200).max(1);
    let sample: Vec<&Reading> = readings.step_by(stride).filter(|reading| !reading.is_ruled_bad()).collect();
    let (mut rising, mut falling) = (0, 0);
    for (place, earlier) in sample.iter().enumerate() {
        for later in sample[place..].iter().filter(|later| later.x > earlier.x) {
            if later.p > earlier.p {
                rising += 1;
            }
            if later.p < earlier.p {
                falling += 1;
            }
        }
    }
    falling < 2 * rising
}

/// What cleaning found out about one source's readings.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Cleaned {
    /// The curve by plain least squares on every reading.
    pub before: Weibull,
    /// The curve through the readings that are kept.
    pub curve: Weibull,
    pub noise: Noise,
    /// Readings are flagged past 3σ of this. It is the noise, with a margin where few readings had to estimate that.
    pub tolerance: Noise,
    /// The noise is known well enough that a gross error cannot pass for it.
    pub is_settled: bool,
}

impl Cleaned {
    /// Returns how far the reading lies above the curve, in standard deviations.
    pub fn deviation(&self, reading: &Reading) -> f64 {
        (reading.p - self.curve.probability(reading.x)) / self.noise.sigma(self.curve, reading.x)
    }

    /// Returns how far from the curve a reading at x may lie.
    pub fn allowed(&self, x: f64) -> f64 {
        SIGMAS * self.tolerance.sigma(self.curve, x)
    }

    /// Whether the reading lies too far from the curve.
    pub fn flags(&self, reading: &Reading) -> bool {
        reading.distance_from(self.curve) > self.allowed(reading.x)
    }

    /// Whether the reading counts, by the user's ruling or else by its flag.
    pub fn keeps(&self, reading: &Reading) -> bool {
        !reading.is_bad.unwrap_or_else(|| self.flags(reading))
    }

    /// Moves the curve to the least Cauchy loss, by reweighting: the further off a reading is, the less it counts.
    /// In the first `lenient_rounds` all the noise is estimated, since declared noise would be too strict for a poor
    /// start.
    fn fit_robustly(&mut self, readings: &[Reading], known: KnownNoise, lenient_rounds: usize) {
        for round in 0..8 {
            let known = if round < lenient_rounds { KnownNoise::default() } else { known };
            self.noise = Noise::estimated(self.curve, readings, known);
            let downweighted = |reading: &Reading| {
                let sigma = self.noise.sigma(self.curve, reading.x);
                reading.with_sigma(sigma * (self.deviation(reading) / CAUCHY_WIDTH).hypot(1.0))
            };
            self.curve = least_squares(&Vec::from_iter(readings.iter().map(downweighted)), self.curve);
        }
        self.tolerance = self.noise;
    }

    /// Fits the curve to the readings that are kept, and flags them afresh, until the same ones are kept.
    fn refit_to_kept(&mut self, readings: &[Reading], known: KnownNoise) {
        let mut kept_before = Vec::new();
        for _ in 0..5 {
            let kept: Vec<Reading> = readings.iter().copied().filter(|reading| self.keeps(reading)).collect();
            if kept == kept_before || kept.len() < FEWEST_READINGS {
                break;
            }
            let point = |reading: &Reading| reading.with_sigma(self.noise.sigma(self.curve, reading.x));
            self.curve = least_squares(&Vec::from_iter(kept.iter().map(point)), self.curve);
            self.noise = Noise::estimated(self.curve, readings, known);
            self.tolerance = self.noise;
            kept_before = kept;
        }
    }
}

/// Returns the curve by least squares in which every reading counts the same.
fn unweighted_curve(readings: &[Reading], start: Weibull) -> Weibull {
    least_squares(&Vec::from_iter(readings.iter().map(|reading| reading.with_sigma(1.0))), start)
}

/// Whether the readings, in the order of x, lie between 0 and 1 at enough values of x to fix three parameters.
fn can_fix_a_curve(readings: &[Reading]) -> bool {
    let informative = readings.iter().filter(|reading| reading.x > 0.0 && reading.is_unclipped());
    let mut xs: Vec<f64> = informative.map(|reading| reading.x).collect();
    xs.dedup();
    xs.len() >= FEWEST_READINGS
}

/// Finds a source's curve and noise, in a way that bad readings do not sway. `None` if the readings cannot fix a curve.
pub fn clean(all: &[Reading], known: KnownNoise) -> Option<Cleaned> {
    let mut all = all.to_vec();
    all.sort_by(|one, other| one.x.total_cmp(&other.x).then(one.p.total_cmp(&other.p)));
    let readings: Vec<Reading> = all.iter().copied().filter(|reading| !reading.is_ruled_bad()).collect();
    if !can_fix_a_curve(&readings) {
        return None;
    }
    let coarse = coarse_curve(&readings);
    let before = unweighted_curve(&all, coarse);
    let are_few = readings.len() < few::MANY;
    if are_few && !known.is_complete() {
        return Some(few::clean(&readings, known, before, coarse));
    }
    let (curve, lenient_rounds) = if are_few { (few::trimmed_curve(&readings, coarse), 0) } else { (coarse, 2) };
    let mut cleaned =
        Cleaned { before, curve, noise: Noise::default(), tolerance: Noise::default(), is_settled: false };
    cleaned.fit_robustly(&readings, known, lenient_rounds);
    cleaned.refit_to_kept(&readings, known);

    let unclipped = readings.iter().filter(|reading| reading.is_unclipped()).count();
    let flagged = readings.iter().filter(|reading| cleaned.flags(reading)).count();
    let is_noise_known = known.is_complete() || unclipped >= few::ENOUGH_UNCLIPPED;
    // With very few left, other readings could as well have been the bad ones.
    let are_enough_left = flagged == 0 || readings.len() - flagged > FEWEST_READINGS;
    cleaned.is_settled = is_noise_known && are_enough_left;
    Some(cleaned)
}
