//! The records here are illustrative. Expected values come from SciPy's optimisers on the textbook likelihood, and the
//! fits agree with SurPyval 0.32.

mod bounds;
mod coverage;
mod curves;
mod fits;

use fastrand::Rng;

use super::{AgeGroup, Distribution, IntervalGroup, LifeCurve, Sample};

/// The standard normal quantile of two-sided 95%.
const Z_95: f64 = 1.959_963_984_540_054;

#[track_caller]
fn assert_near(got: &[f64], wanted: &[f64], tolerance: f64) {
    let is_near = |(got, wanted): (&f64, &f64)| (got - wanted).abs() <= tolerance * wanted.abs();
    assert!(got.len() == wanted.len() && got.iter().zip(wanted).all(is_near), "{got:?} is not {wanted:?}");
}

/// Makes groups of rows `[age, count]`.
fn groups(rows: &[[f64; 2]]) -> Vec<AgeGroup> {
    rows.iter().map(|&[age, count]| AgeGroup { age, count }).collect()
}

/// Makes groups of rows `[from, to, count]`.
fn intervals(rows: &[[f64; 3]]) -> Vec<IntervalGroup> {
    rows.iter().map(|&[from, to, count]| IntervalGroup { from, to, count }).collect()
}

/// Returns a sample with one unit at each age.
fn exact(failures: &[f64], suspensions: &[f64]) -> Sample {
    let singles = |ages: &[f64]| ages.iter().map(|&age| AgeGroup { age, count: 1.0 }).collect();
    Sample { failures: singles(failures), suspensions: singles(suspensions), ..Sample::default() }.sorted()
}

/// Returns 18 units with every kind of record.
fn mixed() -> Sample {
    Sample {
        failures: groups(&[[310.0, 1.0], [480.0, 2.0], [655.0, 1.0], [720.0, 1.0], [1040.0, 1.0], [1390.0, 1.0]]),
        suspensions: groups(&[[200.0, 3.0], [900.0, 4.0], [1500.0, 2.0]]),
        intervals: intervals(&[[0.0, 400.0, 1.0], [500.0, 1000.0, 2.0]]),
        entries: groups(&[[150.0, 1.0], [600.0, 2.0]]),
    }
}

/// Returns a curve with a shape from 0.5 to 8, and a scale from 10⁻⁹ to 10¹¹.
fn random_curve(rng: &mut Rng, distribution: Distribution) -> LifeCurve {
    LifeCurve::new(distribution, 0.5 * 16f64.powf(rng.f64()), 10f64.powf(20.0 * rng.f64() - 9.0))
}

/// Returns rows of every kind, drawn from a random curve.
fn random_sample(rng: &mut Rng, distribution: Distribution, rows: usize) -> Sample {
    let curve = random_curve(rng, distribution);
    let mut sample = Sample::default();
    for _ in 0..rows {
        let (share, count) = (rng.f64(), f64::from(rng.u8(1..4)));
        let age = curve.life(share);
        match rng.u8(..10) {
            0..3 => sample.suspensions.push(AgeGroup { age, count }),
            3 => sample.intervals.push(IntervalGroup { from: age * f64::from(rng.u8(..2)), to: 1.5 * age, count }),
            kind => {
                sample.failures.push(AgeGroup { age, count });
                if kind == 4 {
                    sample.entries.push(AgeGroup { age: curve.life(share * rng.f64()), count });
                }
            }
        }
    }
    sample.sorted()
}

/// The log-likelihood as a textbook writes it, from the curve's own functions.
fn textbook_likelihood(sample: &Sample, curve: LifeCurve) -> f64 {
    let sum = |groups: &[AgeGroup], chance: fn(LifeCurve, f64) -> f64| -> f64 {
        groups.iter().map(|group| group.count * chance(curve, group.age).ln()).sum()
    };
    let of_interval =
        |group: &IntervalGroup| group.count * (curve.reliability(group.from) - curve.reliability(group.to)).ln();
    sum(&sample.failures, LifeCurve::density) + sum(&sample.suspensions, LifeCurve::reliability)
        - sum(&sample.entries, LifeCurve::reliability)
        + sample.intervals.iter().map(of_interval).sum::<f64>()
}
