//! Simulated readings, which show how much contradiction the sources' noise can explain.

use super::{Pair, STEPS, SourceCurve, SourcesAnalysis};
use crate::engine::paraconsistent::Node;
use crate::engine::solve::quantile;

#[cfg(target_arch = "wasm32")]
use crate::engine::cleaning::Noise;

/// A run is one simulated set of readings. A simulation has this many.
const RUNS: usize = 200;
/// A source with more readings than this shows only every so many.
const MOST_POINTS_SHOWN: usize = 500;

/// What noise does to the Gct of two sources. Each list has an entry for each step of x.
#[derive(Debug, Clone, PartialEq)]
pub struct Simulated {
    /// Gct in the first run, which is the one that the other figures show.
    pub first_run: Vec<f64>,
    /// The 5% and 95% points of Gct.
    pub band: Vec<[f64; 2]>,
    /// The same points from noise alone, as if both sources had the mean of their curves.
    pub band_of_noise_alone: Vec<[f64; 2]>,
    /// The peak |Gct| that one run in twenty passes by noise alone.
    pub peak_of_noise_alone: f64,
}

impl SourcesAnalysis {
    /// Whether neither source has any noise to simulate.
    #[cfg(target_arch = "wasm32")]
    pub fn is_noiseless(&self, pair: Pair) -> bool {
        pair.iter().all(|&index| self.sources[index].noise() == Noise::default())
    }

    /// Simulates two sources' noise on their own curves, and on the mean of their curves.
    pub fn simulate(&self, pair: Pair) -> Simulated {
        let own_curve = |index: usize, x: f64| self.sources[index].curve.probability(x);
        let mean_curve = |_: usize, x: f64| self.probabilities(pair, x).iter().sum::<f64>() / 2.0;
        let runs = self.runs_of_gct(pair, &own_curve);
        let runs_of_noise_alone = self.runs_of_gct(pair, &mean_curve);
        let peaks = runs_of_noise_alone.iter().map(|run| run.iter().fold(0.0, |peak: f64, gct| peak.max(gct.abs())));
        Simulated {
            first_run: runs[0].clone(),
            band: band_of(&runs),
            band_of_noise_alone: band_of(&runs_of_noise_alone),
            peak_of_noise_alone: quantile(peaks, 0.95),
        }
    }

    /// Returns Gct for each run and each step of x. `true_probability` takes a source's index and an x.
    fn runs_of_gct(&self, pair: Pair, true_probability: &dyn Fn(usize, f64) -> f64) -> Vec<Vec<f64>> {
        let mut runs = Vec::new();
        for run in 0..RUNS {
            let [first, second] = pair.map(|index| self.noisy_points(index, run, |x| true_probability(index, x)));
            runs.push(first.iter().zip(second).map(|([_, first_p], [_, second_p])| first_p - second_p).collect());
        }
        runs
    }

    /// Returns `[x, P]` for one run of a source's noise on a curve. Each source and run has its own random stream.
    fn noisy_points(&self, index: usize, run: usize, true_probability: impl Fn(f64) -> f64) -> Vec<[f64; 2]> {
        let seed = u64::from(self.settings.seed) << 32 | (run as u64) << 8 | index as u64;
        let mut rng = fastrand::Rng::with_seed(seed).fork();
        let noise = self.sources[index].noise();
        self.xs(STEPS).map(|x| [x, noise.draw(&true_probability, x, &mut rng)]).collect()
    }

    /// Returns the `[x, P]` to plot for a source: its own readings, or else simulated ones if those are shown.
    pub fn points(&self, index: usize) -> Vec<[f64; 2]> {
        let SourceCurve { readings, curve, .. } = &self.sources[index];
        if readings.is_empty() && self.settings.noisy {
            return self.noisy_points(index, 0, |x| curve.probability(x));
        }
        let stride = readings.len().div_ceil(MOST_POINTS_SHOWN).max(1);
        readings.iter().step_by(stride).map(|listed| [listed.reading.x, listed.reading.p]).collect()
    }

    /// Returns the x and the node of each point of either source. A point is paired with the other source's point at
    /// the same x, or else with the other source's curve.
    pub fn paired_points(&self, pair: Pair) -> Vec<(f64, Node)> {
        let [first_points, second_points] = pair.map(|index| self.points(index));
        let [first_curve, second_curve] = pair.map(|index| self.sources[index].curve);
        let mut nodes = Vec::new();
        for &[x, first_p] in &first_points {
            let second_p = probability_at(&second_points, x).unwrap_or_else(|| second_curve.probability(x));
            nodes.push((x, Node::of_sources([first_p, second_p])));
        }
        for &[x, second_p] in &second_points {
            if probability_at(&first_points, x).is_none() {
                nodes.push((x, Node::of_sources([first_curve.probability(x), second_p])));
            }
        }
        nodes
    }
}

/// Returns the P of the first point at exactly this x.
fn probability_at(points: &[[f64; 2]], wanted_x: f64) -> Option<f64> {
    points.iter().find(|&&[x, _]| x == wanted_x).map(|&[_, probability]| probability)
}

/// Returns, for each step of x, the 5% and 95% points over the runs.
fn band_of(runs: &[Vec<f64>]) -> Vec<[f64; 2]> {
    let span_at = |step: usize| [0.05, 0.95].map(|share| quantile(runs.iter().map(|run| run[step]), share));
    (0..=STEPS).map(span_at).collect()
}
