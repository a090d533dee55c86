//! The moments at which a result is taken, for its curve and its average over the mission.
//!
//! The mission is cut into *stretches* on which the result is smooth, and each is integrated by Gauss-Legendre's rule
//! of eight points.

use serde::{Deserialize, Serialize};

/// A point of the rule on [−1, 1].
#[derive(Clone, Copy)]
struct RulePoint {
    offset: f64,
    weight: f64,
}

/// A stretch's ends are taken this far inside it, so that the curve shows both sides of a test.
const INSIDE: f64 = 1e-9;
/// Gauss-Legendre's four points above 0, and then the stretch's end, which is there only for the curve.
const UPPER_POINTS: [RulePoint; 5] = [
    RulePoint { offset: 0.183_434_642_495_649_8, weight: 0.362_683_783_378_362 },
    RulePoint { offset: 0.525_532_409_916_329, weight: 0.313_706_645_877_887_3 },
    RulePoint { offset: 0.796_666_477_413_626_7, weight: 0.222_381_034_453_374_5 },
    RulePoint { offset: 0.960_289_856_497_536_3, weight: 0.101_228_536_290_376_3 },
    RulePoint { offset: 1.0 - INSIDE, weight: 0.0 },
];
/// After a turn, stretches grow fourfold this many times.
const GROWTHS: u8 = 9;
/// A curve with more points than this is thinned.
const MOST_CURVE_POINTS: usize = 1_000;

/// An hour of the mission, and its weight in the average.
#[derive(Debug, Clone, Copy)]
pub struct Moment {
    pub hour: f64,
    pub weight: f64,
}

/// A result's value at one hour.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct CurvePoint {
    pub hour: f64,
    pub value: f64,
}

/// The hours `first`, `first + interval`, and so on.
#[derive(Clone, Copy, PartialEq)]
pub struct Recurrence {
    pub first: f64,
    pub interval: f64,
}

/// The hours at which a result is not smooth.
pub struct Breaks {
    /// The periodic tests, at which it jumps.
    tests: Vec<Recurrence>,
    /// The hours at which it turns sharply, as it does at a Weibull's location.
    turns: Vec<f64>,
    mission_time: f64,
}

impl Breaks {
    pub(super) fn new(mut tests: Vec<Recurrence>, mut turns: Vec<f64>, mission_time: f64) -> Self {
        tests.sort_by(|one, other| one.first.total_cmp(&other.first).then(one.interval.total_cmp(&other.interval)));
        tests.dedup();
        turns.sort_by(f64::total_cmp);
        turns.dedup();
        Self { tests, turns, mission_time }
    }

    /// Returns how many stretches they add to the mission.
    pub fn count(&self) -> f64 {
        let times_made = |test: &Recurrence| ((self.mission_time - test.first) / test.interval).max(0.0).ceil();
        self.tests.iter().map(times_made).sum::<f64>() + self.turns.len() as f64 * f64::from(GROWTHS + 1)
    }

    /// Returns the moments in rising order. Their weights add up to 1, and those at the ends of a stretch are 0.
    pub fn moments(&self) -> Vec<Moment> {
        let mut moments = Vec::new();
        for ends in self.stretch_ends().windows(2) {
            let (middle, half) = (ends[0].midpoint(ends[1]), (ends[1] - ends[0]) / 2.0);
            let lower_points = UPPER_POINTS.iter().rev().map(|&point| RulePoint { offset: -point.offset, ..point });
            for RulePoint { offset, weight } in lower_points.chain(UPPER_POINTS) {
                moments.push(Moment { hour: middle + half * offset, weight: weight * half / self.mission_time });
            }
        }
        moments
    }

    /// Returns the hours that part the stretches, in rising order.
    fn stretch_ends(&self) -> Vec<f64> {
        let mission_time = self.mission_time;
        let mut ends: Vec<f64> = (0..=8).map(|eighths| mission_time * f64::from(eighths) / 8.0).collect();
        // Stretches halve towards the start, where a repaired part settles.
        ends.extend((1..16).map(|halvings| mission_time / 8.0 / f64::from(1 << halvings)));
        for &Recurrence { first, interval } in &self.tests {
            let hours = (0..).map(|count: u32| first + interval * f64::from(count));
            ends.extend(hours.take_while(|&hour| hour < mission_time).filter(|&hour| hour > 0.0));
        }
        for &turn in &self.turns {
            ends.extend((1..=GROWTHS).map(|times| turn + (mission_time - turn) / 4f64.powi(times.into())));
            ends.push(turn);
        }
        ends.sort_by(f64::total_cmp);
        ends.dedup_by(|next, kept| *next - *kept < INSIDE * mission_time);
        ends
    }
}

/// Returns the moments that count in an average, which leaves out the ends of the stretches.
pub fn with_weight(moments: &[Moment]) -> Vec<Moment> {
    moments.iter().copied().filter(|moment| moment.weight > 0.0).collect()
}

/// Returns the highest point. Of peaks that are equal but for rounding, it is the first.
pub fn peak(curve: &[CurvePoint]) -> CurvePoint {
    let mut peak = CurvePoint { hour: 0.0, value: 0.0 };
    for &point in curve {
        if point.value > peak.value * (1.0 + 1e-7) {
            peak = point;
        }
    }
    peak
}

/// Shortens a long curve to the lowest and the highest point of each run of points, so that a sawtooth keeps its tips.
pub fn thinned(curve: Vec<CurvePoint>) -> Vec<CurvePoint> {
    if curve.len() <= MOST_CURVE_POINTS {
        return curve;
    }
    let by_value = |one: &&CurvePoint, other: &&CurvePoint| one.value.total_cmp(&other.value);
    let mut kept = Vec::new();
    for run in curve.chunks(curve.len().div_ceil(MOST_CURVE_POINTS / 2)) {
        if let (Some(&lowest), Some(&highest)) = (run.iter().min_by(by_value), run.iter().max_by(by_value)) {
            kept.extend(if lowest.hour <= highest.hour { [lowest, highest] } else { [highest, lowest] });
        }
    }
    kept
}
