use fastrand::Rng;

use super::{assert_near, random_curve};
use crate::engine::lifetime::Distribution::{self, Exponential, Loglogistic, Weibull};
use crate::engine::lifetime::LifeCurve;
use crate::engine::lifetime::modes::CompetingModes;

#[test]
fn curves_have_the_values_of_scipy() {
    let values = |curve: LifeCurve| {
        let (early, late) = (curve.probability(0.01), curve.hazard(1e9));
        [
            early,
            curve.reliability(700.0),
            curve.density(700.0),
            late,
            curve.life(0.1),
            curve.mean(),
            curve.fails_within(700.0, 200.0),
        ]
    };
    let lognormal =
        [2.940200985e-47, 0.6721449164, 6.449978269e-4, 2.165864019e-8, 358.7099153, 1377.127764, 0.1781690991];
    assert_near(&values(LifeCurve::Lognormal { median: 1000.0, sigma: 0.8 }), &lognormal, 1e-9);
    // So late, a loglogistic's hazard is shape/age.
    let loglogistic = [3.16227766e-13, 0.7092382616, 7.364976781e-4, 2.5e-9, 415.2436465, 1321.3064, 0.2027048595];
    assert_near(&values(LifeCurve::new(Loglogistic, 2.5, 1000.0)), &loglogistic, 1e-9);
    assert_eq!(LifeCurve::new(Loglogistic, 1.0, 1000.0).mean(), f64::INFINITY);
}

#[test]
fn a_curve_agrees_with_itself() {
    let mut rng = Rng::with_seed(194);
    for round in 0..200 {
        let distribution = Distribution::ALL[round % 4];
        let (curve, share) = (random_curve(&mut rng, distribution), 10f64.powf(-9.0 * rng.f64().powi(3)));
        let age = curve.life(share);
        let by_paper = distribution.share_at(distribution.paper(share));
        assert_near(
            &[curve.probability(age), curve.stretched(24.0).probability(24.0 * age), by_paper],
            &[share; 3],
            1e-9,
        );
        let slope = (curve.cumulative_hazard(age * 1.00001) - curve.cumulative_hazard(age * 0.99999)) / (2e-5 * age);
        assert_near(&[curve.hazard(age)], &[slope], 1e-6);
        assert_eq!([curve.probability(0.0), curve.reliability(0.0), curve.service(0.0)], [0.0, 1.0, 0.0]);
    }
}

#[test]
fn the_time_in_service_is_the_integral_of_the_reliability() {
    for distribution in Distribution::ALL {
        for shape in [0.05, 0.125, 0.3, 0.5, 1.0, 1.0001, 2.5, 12.0] {
            let curve = LifeCurve::new(distribution, shape, 100.0);
            for age in [1.0, 100.0, 130.0, 1e4] {
                // The midpoint rule, on the logarithm of the age.
                let ages = (0..6_000).map(|step| age * (-(f64::from(step) + 0.5) * 0.004).exp());
                let integral: f64 = ages.map(|age| 0.004 * age * curve.reliability(age)).sum();
                assert_near(&[curve.service(age)], &[integral], 1e-5);
            }
            assert_eq!(curve.service(f64::INFINITY), curve.mean());
        }
    }
}

/// Weibull modes of one shape make a Weibull whose `scale^−shape` is the sum of theirs.
#[test]
fn modes_of_one_shape_compete_as_one_weibull() {
    for shape in [0.5, 2.0, 9.0] {
        let modes = CompetingModes([300.0, 400.0].map(|scale| LifeCurve::new(Weibull, shape, scale)).to_vec());
        let whole = LifeCurve::new(Weibull, shape, (300f64.powf(-shape) + 400f64.powf(-shape)).powf(-1.0 / shape));
        let got = [modes.life(1e-9), modes.life(0.1), modes.life(0.999), modes.probability(250.0)];
        assert_near(&got, &[whole.life(1e-9), whole.life(0.1), whole.life(0.999), whole.probability(250.0)], 1e-12);
        assert_near(&[modes.mean()], &[whole.mean()], 1e-4);
        assert_eq!(modes.without(0).life(0.1), modes.0[1].life(0.1));
        assert_eq!(modes.without(0).without(0).life(0.1), f64::INFINITY);
    }
}

/// The hazards are `0.05/√t`, a constant, and `t/20,000`. The constant leads only for a moment, if at all.
#[test]
fn the_lead_passes_where_the_hazards_cross() {
    let leads = |rate: f64| {
        let modes = [(Weibull, 2.0, 200.0), (Exponential, 1.0, 1.0 / rate), (Weibull, 0.5, 100.0)];
        let modes = CompetingModes(
            modes.map(|(distribution, shape, scale)| LifeCurve::new(distribution, shape, scale)).to_vec(),
        );
        modes.leading([1.0, 1e6]).iter().flat_map(|lead| [lead.mode as f64, lead.from, lead.to]).collect::<Vec<f64>>()
    };
    assert_near(&leads(0.004), &[2.0, 1.0, 100.0, 0.0, 100.0, 1e6], 1e-8);
    let (from, to) = ((0.05f64 / 0.005001).powi(2), 0.005001 * 20_000.0);
    assert_near(&leads(0.005001), &[2.0, 1.0, from, 1.0, from, to, 0.0, to, 1e6], 1e-8);
}
