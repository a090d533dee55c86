//! Forecasts against known distributions, and against seeded simulations of the fleet.

use fastrand::Rng;

use super::*;
use crate::engine::lifetime::{Distribution, Region, Sample, fit};

fn units(groups: &[(f64, f64)]) -> Vec<AgeGroup> {
    groups.iter().map(|&(age, count)| AgeGroup { age, count }).collect()
}

fn to_failure(period: f64) -> Plan {
    Plan { period, planned_age: None }
}

fn exactly(units: &[AgeGroup], plan: Plan, curve: LifeCurve) -> Forecast {
    Forecast::of(units, plan, curve, Knowledge::Exact, 0.95).unwrap()
}

fn weibull(shape: f64, scale: f64) -> LifeCurve {
    LifeCurve::new(Distribution::Weibull, shape, scale)
}

/// Runs every position through the period once, and returns the failures and all the parts used.
fn simulate(units: &[AgeGroup], plan: Plan, curve: LifeCurve, rng: &mut Rng) -> (usize, usize) {
    let (mut failures, mut parts) = (0, 0);
    for unit in units {
        for _ in 0..unit.count as usize {
            let (mut age, mut clock) = (unit.age, 0.0);
            loop {
                let life = curve.life(1.0 - curve.reliability(age) * rng.f64());
                let due = plan.planned_age.map_or(f64::INFINITY, |planned| planned.max(age));
                clock += life.min(due) - age;
                if clock > plan.period {
                    break;
                }
                if life < due {
                    failures += 1;
                }
                parts += 1;
                age = 0.0;
            }
        }
    }
    (failures, parts)
}

/// The quantiles are SciPy's. The last fleet is large enough to be taken as close to normal.
#[test]
fn parts_that_do_not_age_fail_as_a_poisson_count() {
    let curve = LifeCurve::Exponential { mean: 100.0 };
    for (count, period, spares, covered) in
        [(3.0, 20.0, 2, 0.9769), (10.0, 50.0, 9, 0.9682), (2.0, 600.0, 18, 0.9626), (2001.0, 30.0, 641, 0.9525)]
    {
        let forecast = exactly(&units(&[(40.0, count)]), to_failure(period), curve);
        assert!((forecast.failures / (count * period / 100.0) - 1.0).abs() < 1e-3, "{forecast:?}");
        assert_eq!((forecast.spares, forecast.planned), (spares, 0.0));
        assert!((forecast.covered - covered).abs() < 2e-3, "{forecast:?}");
    }
}

#[test]
fn old_parts_whose_successors_last_fail_as_a_binomial_count() {
    // Each of ten fails with probability 0.3. No more than five do with probability 0.952651.
    let curve = weibull(20.0, 100.0);
    let period = 100.0 * (1.0 - 0.7f64.ln()).powf(0.05) - 100.0;
    let forecast = exactly(&units(&[(100.0, 10.0)]), to_failure(period), curve);
    assert!((forecast.failures - 3.0).abs() < 1e-9 && (forecast.covered - 0.952_651).abs() < 1e-6, "{forecast:?}");
    assert_eq!(forecast.spares, 5);
}

#[test]
fn planned_replacements_use_spares_and_an_overdue_part_is_replaced_at_once() {
    let plan = Plan { period: 30.0, planned_age: Some(10.0) };
    let forecast = exactly(&units(&[(0.0, 2.0), (4.0, 1.0), (25.0, 1.0)]), plan, weibull(9.0, 1e3));
    assert_eq!(forecast.spares, 2 * 3 + 3 + 4);
    assert!((forecast.planned - 13.0).abs() < 1e-9 && forecast.failures < 1e-9);
}

#[test]
fn a_forecast_matches_a_simulation_of_the_fleet() {
    const RUNS: usize = 4000;
    let mut rng = Rng::with_seed(192);
    for (round, &distribution) in Distribution::ALL.iter().cycle().take(24).enumerate() {
        let curve = LifeCurve::new(distribution, 0.6 + 4.0 * rng.f64().powi(2), 100.0);
        let planned_age = (round % 3 == 0).then(|| 45.0 + 60.0 * rng.f64());
        let plan = Plan { period: 20.0 * 40f64.powf(rng.f64()), planned_age };
        let fleet = units(&[(0.0, 2.0), (60.0 * rng.f64(), 3.0), (60.0 + 70.0 * rng.f64(), 2.0)]);
        let forecast = exactly(&fleet, plan, curve);

        let runs = Vec::from_iter((0..RUNS).map(|_| simulate(&fleet, plan, curve, &mut rng)));
        let mean = |of: &dyn Fn(&(usize, usize)) -> usize| runs.iter().map(of).sum::<usize>() as f64 / RUNS as f64;
        let (failures, parts) = (mean(&|run| run.0), mean(&|run| run.1));
        let covered = runs.iter().filter(|run| run.1 <= forecast.spares).count() as f64 / RUNS as f64;
        let tolerance = 0.07 * parts.sqrt() + 0.003 * parts;
        let context = format!("{curve:?} {forecast:?}: {failures} {parts} {covered}");
        assert!((forecast.failures - failures).abs() < tolerance, "{context}");
        assert!((forecast.failures + forecast.planned - parts).abs() < tolerance, "{context}");
        assert!((forecast.covered - covered).abs() < 0.015, "{context}");
    }
}

#[test]
fn pooling_the_ages_of_a_large_fleet_changes_little() {
    let mut rng = Rng::with_seed(193);
    let groups = (0..3000).map(|_| AgeGroup { age: 150.0 * rng.f64().powi(2), count: 1.0 });
    let fleet = Sample { suspensions: groups.collect(), ..Sample::default() }.sorted().suspensions;
    for (shape, period, planned_age) in [(0.5, 2.0, None), (6.0, 10.0, None), (3.0, 70.0, Some(50.0))] {
        let (curve, plan) = (weibull(shape, 100.0), Plan { period, planned_age });
        let forecast = exactly(&fleet, plan, curve);
        let unpooled = Renewals::new(curve, plan);
        assert!(forecast.ages.len() < 300, "{}", forecast.ages.len());
        assert!((forecast.failures / unpooled.failures(&fleet) - 1.0).abs() < 2e-3, "{forecast:?}");
        assert!(forecast.spares.abs_diff(Demand(vec![(1.0, unpooled.parts_used(&fleet))]).spares(0.95)) <= 1);
    }
}

#[test]
fn a_period_of_too_many_lives_has_no_forecast() {
    let forecast = |plan| Forecast::of(&units(&[(0.0, 1.0)]), plan, weibull(2.0, 1.0), Knowledge::Exact, 0.95);
    assert_eq!(forecast(to_failure(1e12)), None);
    assert_eq!(forecast(Plan { period: 1.0, planned_age: Some(1e-12) }), None);
}

/// With no failure in an exposure E, the failures in a further exposure 3E are geometric: P(N ≤ k) = 1 − (¾)ᵏ⁺¹.
#[test]
fn with_no_failures_the_spares_follow_the_geometric_distribution() {
    let worst = weibull(1.0, 1000.0 / 20f64.ln());
    let knowledge = Knowledge::WorstCase { confidence: 0.95 };
    let forecast = Forecast::of(&units(&[(10.0, 100.0)]), to_failure(30.0), worst, knowledge, 0.95).unwrap();
    assert_eq!(forecast.spares, 10);
    assert!((forecast.covered - (1.0 - 0.75f64.powi(11))).abs() < 1e-3, "{forecast:?}");
}

/// Each trial draws records of 120 units, fits them, stocks for 95%, and runs the survivors on the true curve.
#[test]
fn the_spares_reach_their_assurance_though_the_curve_was_fitted() {
    const TRIALS: usize = 400;
    let mut rng = Rng::with_seed(194);
    for scale in [330.0, 230.0, 90.0] {
        let (truth, plan) = (weibull(2.0, scale), to_failure(100.0));
        let (mut trials, mut failed, mut enough, mut enough_by_chance) = (0, 0.0, 0, 0);
        while trials < TRIALS {
            let mut sample = Sample::default();
            for seen in [30.0, 60.0, 100.0].repeat(40) {
                let life = truth.life(rng.f64());
                let list = if life < seen { &mut sample.failures } else { &mut sample.suspensions };
                list.push(AgeGroup { age: life.min(seen), count: 1.0 });
            }
            let sample = sample.sorted();
            let Ok(fitted) = fit(&sample, Distribution::Weibull, None) else { continue };
            let edge = Vec::from_iter(Region::of(&sample, &fitted, 1.96).unwrap().edge());
            let knowledge = Knowledge::Fitted { edge: &edge, quantile: 1.96 };
            let forecast = Forecast::of(&sample.suspensions, plan, fitted.curve, knowledge, 0.95).unwrap();
            let (_, used) = simulate(&sample.suspensions, plan, truth, &mut rng);
            trials += 1;
            failed += sample.failed() / TRIALS as f64;
            if used <= forecast.spares {
                enough += 1;
            }
            if used <= forecast.spares_for_chance_alone {
                enough_by_chance += 1;
            }
        }
        let [enough, by_chance] = [enough, enough_by_chance].map(|count| f64::from(count) / TRIALS as f64);
        println!("{failed:.1} failures: enough {enough:.3}, and for chance alone {by_chance:.3}");
        assert!((0.92..0.99).contains(&enough) && by_chance < 0.85, "{failed}: {enough} {by_chance}");
    }
}
