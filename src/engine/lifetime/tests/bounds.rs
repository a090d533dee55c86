use fastrand::Rng;

use super::{Z_95, assert_near, exact, groups, intervals, mixed, random_sample, textbook_likelihood};
use crate::engine::lifetime::Distribution::{self, Exponential, Loglogistic, Lognormal, Weibull};
use crate::engine::lifetime::{Bounds, LifeCurve, Region, Sample, fit};
use crate::engine::weibull::ranks::regression;

fn region(sample: &Sample, distribution: Distribution, fixed_shape: Option<f64>) -> Region {
    Region::of(sample, &fit(sample, distribution, fixed_shape).unwrap(), Z_95).unwrap()
}

#[test]
fn ratio_bounds_are_where_the_profile_falls_by_half_of_chi_squared() {
    for (distribution, shape, b10, failed_by_500) in [
        (Weibull, [0.9419689, 2.831098], [103.826, 556.1148], [0.07685788, 0.4202175]),
        (Lognormal, [0.7990251, 2.201524], [165.2551, 540.4477], [0.0778939, 0.4222363]),
        (Loglogistic, [1.275831, 3.804373], [144.9839, 548.6469], [0.07641997, 0.4304771]),
        (Exponential, [1.0, 1.0], [75.47936, 264.7753], [0.1804191, 0.5023919]),
    ] {
        let region = region(&mixed(), distribution, None);
        assert!(!region.is_open());
        assert_near(&region.shape_bounds().closed().unwrap(), &shape, 1e-6);
        assert_near(&region.life_bounds(0.1).closed().unwrap(), &b10, 3e-5);
        assert_near(&region.probability_bounds(500.0).closed().unwrap(), &failed_by_500, 3e-5);
    }
}

#[test]
fn fisher_bounds_follow_the_curvature_of_the_likelihood() {
    for (distribution, b10) in [
        (Weibull, [147.9091, 665.7382]),
        (Lognormal, [209.5506, 603.0969]),
        (Loglogistic, [186.8171, 619.1169]),
        (Exponential, [71.24714, 246.6298]),
    ] {
        let fit = fit(&mixed(), distribution, None).unwrap();
        assert_near(&fit.life_bounds(0.1, Z_95), &b10, 1e-5);
    }
}

/// With one failure, `x = (fitted scale / scale)^β` has `x − 1 − ln x = 1.9207`.
#[test]
fn one_failure_bounds_the_scale_of_a_fixed_shape() {
    let fitted = f64::sqrt(400.0f64.powi(2) + 300.0f64.powi(2));
    let region = region(&exact(&[400.0], &[300.0]), Weibull, Some(2.0));
    assert_near(
        &region.scale_bounds().closed().unwrap(),
        &[4.403020, 0.05705894].map(|x: f64| fitted / x.sqrt()),
        1e-6,
    );
    assert_near(&region.shape_bounds().closed().unwrap(), &[2.0; 2], 1e-15);
}

#[test]
fn rank_regression_has_the_region_of_the_likelihood() {
    let sample = exact(&[310.0, 480.0, 655.0, 720.0, 1040.0], &[900.0]);
    let by_ranks = Region::of(&sample, &regression(&sample, None).unwrap().into(), Z_95).unwrap();
    let [got, wanted] = [by_ranks, region(&sample, Weibull, None)].map(|region| region.life_bounds(0.1));
    assert_near(&got.closed().unwrap(), &wanted.closed().unwrap(), 1e-6);
}

#[test]
fn the_edge_lies_at_the_cut_and_the_bounds_hold_the_fit() {
    let mut rng = Rng::with_seed(193);
    for round in 0..27 {
        let distribution = Distribution::ALL[round % 3];
        // The last samples are large enough for the region to be traced on a condensed one.
        let sample = random_sample(&mut rng, distribution, if round < 24 { 20 } else { 2_000 });
        let fit = fit(&sample, distribution, None).unwrap();
        let region = Region::of(&sample, &fit, Z_95).unwrap();
        for curve in region.edge() {
            assert_near(&[fit.log_likelihood - textbook_likelihood(&sample, curve)], &[Z_95 * Z_95 / 2.0], 1e-5);
        }
        // A bound on a life is a bound on the probability by that age.
        let share = 0.01 + 0.98 * rng.f64();
        let [low, high] = region.life_bounds(share).closed().unwrap();
        assert!(low < fit.curve.life(share) && fit.curve.life(share) < high);
        let shares = [region.probability_bounds(low).high.unwrap(), region.probability_bounds(high).low.unwrap()];
        assert_near(&shares, &[share; 2], 1e-6);
    }
}

/// The two inspections found much the same share failed, so a flat curve cannot be ruled out.
#[test]
fn a_region_that_reaches_a_shape_of_zero_has_open_ends() {
    let sample = Sample {
        intervals: intervals(&[[0.0, 100.0, 3.0], [0.0, 200.0, 4.0]]),
        suspensions: groups(&[[100.0, 7.0], [200.0, 6.0]]),
        ..Sample::default()
    };
    for distribution in [Weibull, Lognormal, Loglogistic] {
        let region = region(&sample, distribution, None);
        assert!(region.is_open());
        for Bounds { low, high } in [region.shape_bounds(), region.life_bounds(0.1)] {
            assert!(low.is_none() && high.is_some());
        }
        assert_eq!(region.life_bounds(0.9).high, None);
        // The worker sends it as JSON, which has no infinity.
        assert_eq!(serde_json::from_str::<Region>(&serde_json::to_string(&region).unwrap()).unwrap(), region);
    }
}

/// Units that are all first seen when old say nothing of how many like them failed before.
#[test]
fn late_entry_can_leave_the_life_open_below() {
    let sample = Sample { entries: groups(&[[1000.0, 5.0]]), ..exact(&[1100.0, 1250.0, 1400.0, 1600.0, 2100.0], &[]) };
    for distribution in [Weibull, Lognormal, Loglogistic] {
        let Bounds { low, high } = region(&sample, distribution, None).life_bounds(0.1);
        assert!(low.is_none() && high.is_some(), "{distribution:?}: {low:?} to {high:?}");
    }
}

/// A loglogistic's likelihood has two summits at a steep shape here. A grid of curves checks that both are found.
#[test]
fn no_likely_curve_lies_outside_the_bounds_with_late_entry() {
    let sample = Sample { entries: groups(&[[70.0, 1.0], [197.0, 1.0]]), ..exact(&[108.0, 292.0], &[]) };
    for distribution in [Weibull, Lognormal, Loglogistic] {
        let fit = fit(&sample, distribution, None).unwrap();
        let region = Region::of(&sample, &fit, Z_95).unwrap();
        let (steepest, longest) = (region.shape_bounds().high.unwrap(), region.life_bounds(0.1).high.unwrap());
        for step in 0..10_000 {
            let (shape, scale) = (0.15 * f64::from(step / 100 + 1), 5.0 * f64::from(step % 100 + 1));
            let curve = LifeCurve::new(distribution, shape, scale);
            let fall = fit.log_likelihood - textbook_likelihood(&sample, curve);
            if (0.0..1.92).contains(&fall) {
                assert!(shape <= steepest && curve.life(0.1) <= longest, "{curve:?}");
            }
        }
    }
}

#[test]
fn a_function_that_is_infinite_or_undefined_has_open_ends() {
    let region = region(&exact(&[120.0, 480.0, 1900.0], &[]), Loglogistic, None);
    let Bounds { low, high } = region.bounds(LifeCurve::mean);
    assert!(low.is_some() && high.is_none());
    assert_eq!(region.bounds(|curve| (curve.shape() - 1.0).sqrt()), Bounds { low: None, high: None });
}
