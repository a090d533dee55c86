use fastrand::Rng;

use super::counts::{binomial_tail, count_range, poisson_mean};
use super::*;

fn unit(start: f64, end: f64, ages: &[f64]) -> RepairedUnit {
    RepairedUnit { window: Window { start, end }, ages: ages.to_vec(), is_in_service: true }
}

/// Made-up units with unlike ends, a tie, a repair at an end, and one that never failed.
fn five_units() -> Fleet {
    let units = vec![
        unit(0.0, 100.0, &[12.0, 47.0, 63.0, 81.0, 95.0]),
        unit(0.0, 80.0, &[35.0, 70.0, 80.0]),
        unit(0.0, 120.0, &[]),
        unit(0.0, 120.0, &[20.0, 47.0, 66.0, 90.0, 101.0, 108.0, 117.0]),
        unit(0.0, 60.0, &[55.0]),
    ];
    Fleet::new(units).unwrap()
}

#[track_caller]
fn assert_near(got: &[f64], expected: &[f64], tolerance: f64) {
    let is_near = got.iter().zip(expected).all(|(got, expected)| (got - expected).abs() <= tolerance * expected.abs());
    assert!(is_near && got.len() == expected.len(), "{got:?} is not {expected:?}");
}

fn with_bounds(estimate: Estimate) -> [f64; 3] {
    [estimate.value, estimate.bounds[0], estimate.bounds[1]]
}

#[test]
fn the_function_its_variance_the_law_and_laplace_are_those_of_surpyval() {
    let fleet = five_units();
    let steps = mean_cumulative(&fleet);
    for (age, mean, variance) in [(12.0, 0.2, 0.032), (47.0, 1.0, 0.16), (80.0, 2.2, 0.337), (117.0, 4.7, 3.592_555_56)]
    {
        let step = steps.iter().find(|step| step.age == age).unwrap();
        assert_near(&[step.mean.value, step.variance], &[mean, variance], 1e-8);
    }
    let outlook = Outlook::of(&fleet);
    let law = outlook.law.unwrap();
    assert_near(&[law.shape.value, law.scale.value], &[1.785_055_05, 51.194_887_8], 1e-7);
    assert_near(&[outlook.laplace.unwrap().statistic()], &[2.219_87], 1e-5);
    assert_eq!((outlook.trend, outlook.basis), (Trend::Worsening, Basis::PowerLaw));
}

/// The reference maximises the full likelihood with SciPy, and takes its errors from a numerical Hessian.
#[test]
fn the_bounds_of_the_law_are_those_of_the_full_likelihood() {
    let late_starts = vec![
        unit(0.0, 100.0, &[12.0, 47.0, 63.0, 81.0, 95.0]),
        unit(40.0, 100.0, &[52.0, 70.0, 88.0, 99.0]),
        unit(70.0, 100.0, &[91.0]),
        unit(0.0, 30.0, &[]),
    ];
    let cases = [
        (five_units(), [1.785_055, 1.079_627, 2.715_104], [51.194_9, 33.576_8, 78.057_4], [0.056_817, 0.107_881]),
        (
            Fleet::new(late_starts).unwrap(),
            [1.720_371, 0.843_698, 3.147_797],
            [43.391_1, 21.372_7, 88.093_1],
            [0.061_859, 0.127_879],
        ),
    ];
    for (fleet, shape, scale, rate_and_top) in cases {
        let law = PowerLawFit::of(&fleet).unwrap();
        assert_near(&with_bounds(law.shape), &shape, 1e-5);
        assert_near(&with_bounds(law.scale), &scale, 1e-5);
        let rate = law.mean_rate(&Vec::from_iter(fleet.present_ages()), 1.0);
        assert_near(&[rate.value, rate.bounds[1]], &rate_and_top, 1e-5);
    }
}

#[test]
fn the_distributions_of_counts_are_those_of_scipy() {
    let tails = [(3, 10, 0.2), (14, 59, 1.0 / 12.0), (90, 200_000, 2e-4), (40_100, 200_000, 0.2), (1, 5, 1e-9)];
    let expected = [0.322_200_473_6, 2.808_959_85e-4, 7.721_196_018e-12, 0.288_897_718_9, 4.999_999_99e-9];
    assert_near(&tails.map(|(count, trials, chance)| binomial_tail(count, trials, chance)), &expected, 1e-7);
    for (count, bounds) in [(1, [0.025_317_8, 5.571_64]), (7, [2.814_36, 14.422_7]), (5000, [4862.36, 5140.55])] {
        assert_near(&poisson_mean(count, 1.0).bounds, &bounds, 2e-4);
    }
    let ranges = [(0.2, 0.21), (15.0, 24.0), (33_000.0, 90_000.0), (3.0, 30.0)];
    let expected = [[0.0, 1.0], [7.0, 26.0], [32_414.0, 33_590.0], [0.0, 19.0]];
    assert_eq!(ranges.map(|(mean, variance)| count_range(mean, variance)), expected);
}

#[test]
fn one_unit_has_the_bounds_of_a_random_count() {
    let fleet = Fleet::new(vec![unit(0.0, 10.0, &[1.0, 4.0, 6.0, 9.0])]).unwrap();
    let last = *mean_cumulative(&fleet).last().unwrap();
    assert_near(&with_bounds(last.mean), &[4.0, 4.0 / (Z / 2.0).exp(), 4.0 * (Z / 2.0).exp()], 1e-12);
}

#[test]
fn no_repairs_earn_no_rate_of_zero() {
    let outlook = Outlook::of(&Fleet::new(vec![unit(0.0, 10.0, &[])]).unwrap());
    assert_near(&[outlook.rate.value, outlook.rate.bounds[1]], &[0.05, -(0.025f64.ln()) / 10.0], 1e-4);
    assert!(outlook.rate.bounds[0] > 0.0 && outlook.trend == Trend::TooFewRepairs);
}

#[test]
fn a_fall_that_chance_explains_keeps_the_average_rate() {
    let outlook = Outlook::of(&Fleet::new(vec![unit(0.0, 10.0, &[0.5, 1.0, 2.0, 4.0, 6.0, 8.0])]).unwrap());
    assert!(outlook.law.unwrap().shape.value < 0.8);
    assert_eq!((outlook.trend, outlook.basis), (Trend::Unclear, Basis::Average));
    assert_near(&[outlook.rate.value, outlook.forecast(5.0).expected], &[0.6, 3.0], 1e-12);
}

#[test]
fn repairs_that_crowd_at_the_end_are_not_averaged_away() {
    let outlook = Outlook::of(&Fleet::new(vec![unit(0.0, 10.0, &[9.99; 6])]).unwrap());
    assert_eq!((outlook.law, outlook.basis), (None, Basis::Latest));
    assert_near(&[outlook.rate.value], &[6.0 / 0.5], 1e-12);
}

#[test]
fn the_worst_unit_is_judged_by_its_exposure() {
    let spread = |count: u32, end: f64| Vec::from_iter((1..=count).map(|index| f64::from(index * 2 - 1) * end / 20.0));
    let fleet = Fleet::new(vec![unit(0.0, 100.0, &spread(10, 100.0)), unit(0.0, 10.0, &spread(8, 10.0))]).unwrap();
    let [long_watched, short_watched] = standings(&fleet, None)[..] else { panic!() };
    assert!(short_watched.stands_out() && !long_watched.stands_out());
    assert_near(&[short_watched.expected], &[18.0 / 11.0], 1e-12);
}

#[test]
fn any_history_gives_finite_results_within_their_bounds() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..600 {
        let size = 10f64.powi(rng.i32(-3..9));
        let mut units = Vec::new();
        for _ in 0..rng.usize(1..4) {
            let start = size * [0.0, 0.0, rng.f64(), 1e3][rng.usize(..4)];
            let (length, crowding) = (size * (0.01 + rng.f64()), [0.0, 0.01, 1.0, 8.0][rng.usize(..4)]);
            let count = [0, 1, 2, 5, 30][rng.usize(..5)];
            let mut ages = Vec::from_iter((0..count).map(|_| start + length * rng.f64().powf(crowding).max(1e-6)));
            ages.sort_by(f64::total_cmp);
            units.push(unit(start, start + length, &ages));
        }
        let fleet = Fleet::new(units.clone()).unwrap();
        let outlook = Outlook::of(&fleet);
        let all = (&outlook, mean_cumulative(&fleet), standings(&fleet, outlook.law.as_ref()), outlook.forecast(size));
        let text = format!("{all:?}");
        assert!(!text.contains("NaN") && !text.contains("inf"), "{units:?} gave {text}");
        let [value, low, high] = with_bounds(outlook.rate);
        assert!(0.0 < low && low <= value && value <= high, "{units:?} gave {text}");
    }
}

// Seeded simulations, whose figures docs/validation.md gives.

const RUNS: u32 = 1000;

/// A fleet whose truth is known. Ages run to 1 at most, and the period ahead is a fifth of that.
#[derive(Clone, Copy)]
struct Truth {
    units: u32,
    /// The repairs that a unit expects by age 1.
    repairs_each: f64,
    /// The share of those that it expects by an age.
    by_age: fn(f64) -> f64,
    /// The units' ends are spread evenly from this age to 1.
    first_end: f64,
    /// The standard deviation of the logarithm of the units' rates.
    unlikeness: f64,
    /// Each fault takes this many repairs in a row.
    burst: u32,
}

const PERIOD: f64 = 0.2;
const STEADY: Truth =
    Truth { units: 10, repairs_each: 6.5, by_age: |age| age, first_end: 0.5, unlikeness: 0.0, burst: 1 };

/// A simulated fleet, and what was true of it.
struct Drawn {
    fleet: Fleet,
    rate: f64,
    repairs_ahead: f64,
}

impl Truth {
    fn draw(self, rng: &mut Rng) -> Drawn {
        let (mut units, mut rate, mut repairs_ahead) = (Vec::new(), 0.0, 0.0);
        for index in 0..self.units {
            let end = 1.0 - (1.0 - self.first_end) * f64::from(index) / f64::from(self.units);
            let normal = (-2.0 * (1.0 - rng.f64()).ln()).sqrt() * (std::f64::consts::TAU * rng.f64()).cos();
            let level = self.repairs_each * (self.unlikeness * (normal - self.unlikeness / 2.0)).exp();
            rate += level * ((self.by_age)(end) - (self.by_age)(end - 1e-6)) / 1e-6 / f64::from(self.units);
            let (mut ages, mut expected) = (Vec::new(), 0.0);
            loop {
                expected -= (1.0 - rng.f64()).ln() * f64::from(self.burst) / level;
                if expected > (self.by_age)(end + PERIOD) {
                    break;
                } else if expected > (self.by_age)(end) {
                    repairs_ahead += f64::from(self.burst);
                } else {
                    let age = crate::engine::solve::bisect([0.0, end], |age| (self.by_age)(age) > expected);
                    ages.extend((0..self.burst).map(|_| age));
                }
            }
            units.push(unit(0.0, end, &ages));
        }
        Drawn { fleet: Fleet::new(units).unwrap(), rate, repairs_ahead }
    }

    /// The percentage of runs in which each of the things that `observe` looks at is true.
    fn percentages<const N: usize>(self, name: &str, observe: impl Fn(&Drawn, &Outlook) -> [bool; N]) -> [f64; N] {
        let mut rng = Rng::with_seed(19);
        let mut counts = [0; N];
        for _ in 0..RUNS {
            let drawn = self.draw(&mut rng);
            for (count, is_true) in counts.iter_mut().zip(observe(&drawn, &Outlook::of(&drawn.fleet))) {
                if is_true {
                    *count += 1;
                }
            }
        }
        let percentages = counts.map(|count| f64::from(count * 100) / f64::from(RUNS));
        println!("{name}: {percentages:?}");
        percentages
    }
}

fn holds([low, high]: Interval, value: f64) -> bool {
    low <= value && value <= high
}

#[test]
fn simulated_bounds_hold_the_truth() {
    let rising = |repairs_each| Truth { repairs_each, by_age: |age| age * age, ..STEADY };
    let cases = [
        ("rising, 5 repairs", rising(0.8), 2.0, 90.0),
        ("rising, 10 repairs", rising(1.6), 2.0, 90.0),
        ("rising, 50 repairs", rising(8.0), 2.0, 92.0),
        ("steady", STEADY, 1.0, 92.0),
        ("falling", Truth { by_age: |age| age.powf(0.6), repairs_each: 6.0, ..STEADY }, 0.6, 92.0),
        ("one unit", Truth { units: 1, ..rising(50.0) }, 2.0, 92.0),
        ("unlike units", Truth { units: 20, unlikeness: 0.7, ..rising(4.0) }, 2.0, 86.0),
    ];
    for (name, truth, shape, least) in cases {
        let percentages = truth.percentages(name, |drawn, outlook| {
            let steps = mean_cumulative(&drawn.fleet);
            let step = steps.iter().rfind(|step| step.age <= 0.9);
            [
                outlook.law.is_some_and(|law| holds(law.shape.bounds, shape)),
                step.is_some_and(|step| holds(step.mean.bounds, truth.repairs_each * (truth.by_age)(0.9))),
                holds(outlook.rate.bounds, drawn.rate),
                holds(outlook.forecast(PERIOD).range, drawn.repairs_ahead),
            ]
        });
        assert!(percentages.iter().all(|&percentage| percentage >= least), "{name}: {percentages:?}");
    }
}

#[test]
fn simulated_false_alarms_are_rare() {
    let cases = [
        ("steady, 10 repairs", Truth { repairs_each: 1.3, ..STEADY }),
        ("steady, 50 repairs", STEADY),
        ("steady, 100 units", Truth { units: 100, repairs_each: 4.0, ..STEADY }),
    ];
    for (name, truth) in cases {
        let percentages = truth.percentages(name, |drawn, outlook| {
            let has_trend = matches!(outlook.trend, Trend::Worsening | Trend::Improving);
            let stands_out = standings(&drawn.fleet, outlook.law.as_ref()).iter().any(|unit| unit.stands_out());
            [has_trend, stands_out, outlook.rejects_law(), outlook.dispersion() > 1.0]
        });
        assert!(percentages.iter().all(|&percentage| percentage <= 7.0), "{name}: {percentages:?}");
    }
}

#[test]
fn simulated_departures_from_the_law_are_caught() {
    let long = Truth { repairs_each: 10.0, first_end: 1.0, ..STEADY };
    let cases = [
        ("bathtub", Truth { by_age: |age| 0.65 * age.sqrt() + 0.35 * age.powi(6), ..long }),
        ("tripled in the last fifth", Truth { by_age: |age| (age + 2.0 * (age - 0.8).max(0.0)) / 1.4, ..long }),
        ("bursts of three", Truth { burst: 3, ..long }),
    ];
    for (name, truth) in cases {
        let [warned, _, silently_kind] = truth.percentages(name, |drawn, outlook| {
            let is_warned = outlook.rejects_law() || outlook.dispersion() > 1.0;
            let is_kind = outlook.rate.bounds[1] < drawn.rate;
            [is_warned, is_kind, is_kind && !is_warned]
        });
        assert!(warned >= 70.0 && silently_kind <= 20.0, "{name}: {warned}, {silently_kind}");
    }
}
