//! How often 95% bounds hold the true value, in simulated life tests that stop at a set number of failures.
//! In such a test the answer does not depend on the true shape or scale.

use fastrand::Rng;

use super::{Z_95, exact, groups};
use crate::engine::lifetime::{Bounds, Distribution, LifeCurve, Region, Sample, fit};

/// How often one kind of bounds held the true value, and how often it lay wholly above it.
#[derive(Default, Clone, Copy)]
struct Tally {
    held: u32,
    too_high: u32,
}

impl Tally {
    fn add(&mut self, Bounds { low, high }: Bounds, truth: f64) {
        if low.is_some_and(|low| low > truth) {
            self.too_high += 1;
        } else if high.is_none_or(|high| high >= truth) {
            self.held += 1;
        }
    }
}

/// Returns the tallies of the shape by likelihood ratio and by Fisher's matrix, then those of the B10 life.
fn simulate(distribution: Distribution, failures: usize, units: usize, runs: u32) -> [Tally; 4] {
    let truth = LifeCurve::new(distribution, 2.0, 1000.0);
    let mut rng = Rng::with_seed(19);
    let mut tallies = [Tally::default(); 4];
    for _ in 0..runs {
        // Each next failure is the first among the units that still run.
        let mut surviving = 1.0;
        let next_failure = |failed: usize| {
            surviving *= rng.f64().powf(1.0 / (units - failed) as f64);
            truth.life(1.0 - surviving)
        };
        let ages: Vec<f64> = (0..failures).map(next_failure).collect();
        let suspensions = groups(&[[ages[failures - 1], (units - failures) as f64]]);
        let sample = Sample { suspensions, ..exact(&ages, &[]) };

        let fit = fit(&sample, distribution, None).unwrap();
        let region = Region::of(&sample, &fit, Z_95).unwrap();
        let [ratio_shape, fisher_shape, ratio_b10, fisher_b10] = &mut tallies;
        ratio_shape.add(region.shape_bounds(), truth.shape());
        fisher_shape.add(fit.shape_bounds(Z_95).into(), truth.shape());
        ratio_b10.add(region.life_bounds(0.1), truth.life(0.1));
        fisher_b10.add(fit.life_bounds(0.1, Z_95).into(), truth.life(0.1));
    }
    tallies
}

#[test]
fn with_five_failures_ratio_bounds_hold_the_truth_more_often_than_fisher_bounds() {
    let [ratio_shape, fisher_shape, ratio_b10, fisher_b10] = simulate(Distribution::Weibull, 5, 100, 400);
    assert!(ratio_shape.held > fisher_shape.held && ratio_b10.held > fisher_b10.held);
    assert!((350..385).contains(&ratio_shape.held) && (350..385).contains(&ratio_b10.held));
}

#[test]
#[ignore = "it fits 180,000 samples; run it with --release"]
fn the_validation_page_gives_the_coverage() {
    const RUNS: u32 = 10_000;
    let page = std::fs::read_to_string("docs/validation.md").unwrap();
    let mut is_all_there = true;
    for distribution in [Distribution::Weibull, Distribution::Lognormal, Distribution::Loglogistic] {
        for [failures, units] in [[5, 5], [10, 10], [50, 50], [5, 100], [10, 200], [50, 1000]] {
            let percent = |count: u32| 100.0 * f64::from(count) / f64::from(RUNS);
            let cell = |tally: Tally| format!("{:.1} ({:.1})", percent(tally.held), percent(tally.too_high));
            let cells = simulate(distribution, failures, units, RUNS).map(cell).join(" | ");
            let row = format!("| {distribution:?} | {failures} of {units} | {cells} |");
            println!("{row}");
            is_all_there &= page.contains(&row);
        }
    }
    assert!(is_all_there, "Copy these rows into docs/validation.md.");
}
