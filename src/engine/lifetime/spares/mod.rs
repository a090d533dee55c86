//! The failures that a running fleet will have in a period, and the spares that cover them.
//!
//! Each unit holds a *position*. When it fails, or reaches the planned age, a new part takes the position at once and
//! may fail in its turn. `renewal` counts the parts that one position uses, and `counts` adds up the positions. The
//! doubt about the curve is then averaged over.

mod counts;
mod renewal;
#[cfg(test)]
mod tests;

use counts::Total;
pub use renewal::Plan;
use renewal::Renewals;

use super::{AgeGroup, Bounds, LifeCurve};
use crate::engine::solve::bisect;
use crate::engine::special::normal_tail;

/// A forecast reaches over at most this many lives of a part.
pub const MOST_LIVES: f64 = 20.0;
/// Over more lives than this, the steps of `renewal` are too coarse even for a bound.
const MOST_LIVES_FOR_A_BOUND: f64 = 80.0;
/// A fleet with more ages than this has its close ages pooled.
const MOST_UNPOOLED_AGES: usize = 100;
/// The doubt about the curve is averaged over normal scores from −3.5 to 3.5, this far apart.
const SCORE_STEP: f64 = 0.25;
const SCORES_EACH_WAY: i32 = 14;

/// How well the curve of a forecast is known.
#[derive(Debug, Clone, Copy)]
pub enum Knowledge<'a> {
    Exact,
    /// It was fitted. `edge` is that of its likelihood region, which lies this normal `quantile` from the fit.
    Fitted {
        edge: &'a [LifeCurve],
        quantile: f64,
    },
    /// No unit has failed, and it is the worst Weibull curve that this one-sided confidence allows.
    WorstCase {
        confidence: f64,
    },
}

/// What a fleet will use in a period.
#[derive(Debug, Clone, PartialEq)]
pub struct Forecast {
    pub plan: Plan,
    /// The units in service, with close ages pooled.
    ages: Vec<AgeGroup>,
    /// The failures expected on the curve, with those of the parts that are put in during the period.
    pub failures: f64,
    /// The bounds on the expected failures, if the curve was fitted.
    pub failure_bounds: Option<Bounds>,
    /// The planned replacements expected on the curve.
    pub planned: f64,
    /// The fewest spares that reach the assurance, counting both chance and the doubt about the curve.
    pub spares: usize,
    /// The probability that those spares are enough, and that one fewer would be.
    pub covered: f64,
    pub covered_by_one_fewer: f64,
    /// The spares that would do if the curve were known exactly.
    pub spares_for_chance_alone: usize,
}

impl Forecast {
    /// `units` are in rising order of age. Returns `None` if the period spans more than `MOST_LIVES`.
    pub fn of(units: &[AgeGroup], plan: Plan, curve: LifeCurve, knowledge: Knowledge, assurance: f64) -> Option<Self> {
        if plan.lives(curve) > MOST_LIVES {
            return None;
        }
        let ages = pooled(units, plan, curve);
        let expecting = |curve| Expecting { curve, failures: Renewals::new(curve, plan).failures(&ages) };
        let total_on = |curve| Renewals::new(curve, plan).parts_used(&ages);
        let (estimate, total) = (expecting(curve), total_on(curve));
        let planned = if plan.planned_age.is_some() { (total.mean - estimate.failures).max(0.0) } else { 0.0 };
        let by_chance = Demand(vec![(1.0, total)]);

        let mut failure_bounds = None;
        let demand = match knowledge {
            Knowledge::Exact => by_chance.clone(),
            Knowledge::Fitted { edge, quantile } => {
                let [low, high] = extremes(estimate, edge.iter().copied().map(expecting));
                let is_high_sound = plan.lives(high.curve) <= MOST_LIVES_FOR_A_BOUND;
                failure_bounds = Some(Bounds { low: Some(low.failures), high: is_high_sound.then_some(high.failures) });
                Demand::averaged(&|score| {
                    let end = if score < 0.0 { low.curve } else { high.curve };
                    total_on(towards(curve, end, score.abs() / quantile))
                })
            }
            // The bound at confidence c has its hazard in proportion to −ln(1 − c).
            Knowledge::WorstCase { confidence } => Demand::averaged(&|score| {
                let hazard_ratio = normal_tail(score).ln() / (-confidence).ln_1p();
                total_on(curve.stretched(hazard_ratio.powf(-1.0 / curve.shape())))
            }),
        };
        let spares = demand.spares(assurance);
        Some(Self {
            plan,
            failures: estimate.failures,
            failure_bounds,
            planned,
            spares,
            covered: demand.covered_by(spares),
            covered_by_one_fewer: spares.checked_sub(1).map_or(0.0, |fewer| demand.covered_by(fewer)),
            spares_for_chance_alone: by_chance.spares(assurance),
            ages,
        })
    }

    /// Returns how many of the units now in service are expected to fail in the period, before the age `limit`.
    pub fn first_failures(&self, curve: LifeCurve, limit: f64) -> f64 {
        let limit = self.plan.planned_age.map_or(limit, |planned| planned.min(limit));
        let failing = |&AgeGroup { age, count }: &AgeGroup| {
            let time = self.plan.period.min(limit - age);
            if time > 0.0 { count * curve.fails_within(age, time) } else { 0.0 }
        };
        self.ages.iter().map(failing).sum()
    }
}

/// A curve, and the failures that it expects of the fleet.
#[derive(Clone, Copy)]
struct Expecting {
    curve: LifeCurve,
    failures: f64,
}

/// Returns the curves that expect the fewest failures and the most.
fn extremes(estimate: Expecting, others: impl Iterator<Item = Expecting>) -> [Expecting; 2] {
    let (mut low, mut high) = (estimate, estimate);
    for other in others {
        if other.failures < low.failures {
            low = other;
        } else if other.failures > high.failures {
            high = other;
        }
    }
    [low, high]
}

/// Returns the curve that lies this share of the way from `start` to `end`, or past it. The slope and the intercept of
/// its line on probability paper move in proportion, but stop where the slope has fallen to half that of `end`.
fn towards(start: LifeCurve, end: LifeCurve, share: f64) -> LifeCurve {
    let fall = start.shape() - end.shape();
    let share = if fall > 0.0 { share.min(1.0 + 0.5 * end.shape() / fall) } else { share };
    let shape = start.shape() - share * fall;
    let scale = start.scale() * (share * end.shape() / shape * (end.scale() / start.scale()).ln()).exp();
    LifeCurve::with_location(start.distribution(), shape, scale, start.location())
}

/// Pools units at their mean age, where they are close in age and in risk and are due for as many planned replacements.
fn pooled(units: &[AgeGroup], plan: Plan, curve: LifeCurve) -> Vec<AgeGroup> {
    if units.len() <= MOST_UNPOOLED_AGES {
        return units.to_vec();
    }
    // No part of the class falls with age, so each class is one run of the units.
    let class = |age: f64| {
        let risk = curve.cumulative_hazard(age + plan.period).clamp(1e-12, 1e6);
        let closeness = [(8.0 * risk.ln()).floor(), (16.0 * (age + plan.period / 8.0).ln()).floor()];
        (closeness, plan.replacements_due(age, plan.period), plan.replacements_due(age, 0.0))
    };
    let mut groups = Vec::new();
    let mut rest = units;
    while let Some((youngest, older)) = rest.split_first() {
        let wanted = class(youngest.age);
        let (alike, later) = rest.split_at(1 + older.partition_point(|unit| class(unit.age) == wanted));
        let count: f64 = alike.iter().map(|unit| unit.count).sum();
        groups.push(AgeGroup { age: alike.iter().map(|unit| unit.count * unit.age).sum::<f64>() / count, count });
        rest = later;
    }
    groups
}

/// The parts that a fleet uses: the total on each of some curves, with weights that add up to 1.
#[derive(Clone)]
struct Demand(Vec<(f64, Total)>);

impl Demand {
    /// Averages over a standard normal score. A higher score must give a worse curve.
    fn averaged(total_at: &dyn Fn(f64) -> Total) -> Self {
        let mut totals: Vec<(f64, Total)> = Vec::new();
        for step in -SCORES_EACH_WAY..=SCORES_EACH_WAY {
            let score = f64::from(step) * SCORE_STEP;
            let mut total = total_at(score);
            if let Some((_, before)) = totals.last() {
                total.spread_to_meet(before);
            }
            totals.push(((-0.5 * score * score).exp(), total));
        }
        let all_weights: f64 = totals.iter().map(|(weight, _)| weight).sum();
        for (weight, _) in &mut totals {
            *weight /= all_weights;
        }
        Self(totals)
    }

    fn covered_by(&self, spares: usize) -> f64 {
        self.0.iter().map(|(weight, total)| weight * total.at_most(spares)).sum::<f64>().min(1.0)
    }

    fn spares(&self, assurance: f64) -> usize {
        bisect([0.0, f64::from(u32::MAX)], |spares| self.covered_by(spares as usize) >= assurance) as usize
    }
}
