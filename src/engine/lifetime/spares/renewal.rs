//! The failures and the parts used at one position, where each part is renewed on failing or at a planned age.
//!
//! Until the position's first failure, its planned replacements fall at known times. After that failure it starts
//! afresh with a new part. So a count over the time t is that up to the first failure at s, plus that of a new part
//! over t − s. This renewal equation is solved in equal steps, with each failure placed at the middle of its step.

use super::counts::{Counts, NEGLIGIBLE, Total, add_shifted};
use crate::engine::lifetime::{AgeGroup, LifeCurve};

const STEPS_PER_LIFE: f64 = 24.0;
const LEAST_STEPS: usize = 8;
const MOST_STEPS: usize = 240;

/// How a fleet is run.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Plan {
    /// The time that each position will run.
    pub period: f64,
    /// The age at which a part that still works is replaced. With none, parts run to failure.
    pub planned_age: Option<f64>,
}

impl Plan {
    /// Returns how many lives the period spans. A life is the median, or the planned age if that is less.
    pub(super) fn lives(self, curve: LifeCurve) -> f64 {
        self.period / curve.life(0.5).min(self.planned_age.unwrap_or(f64::INFINITY))
    }

    /// Returns the planned replacements within `time` at a position that has no failure, and whose part is now of this
    /// age. A part that is overdue is replaced at once, and one that falls due at the very end counts.
    pub(super) fn replacements_due(self, age: f64, time: f64) -> usize {
        self.planned_age.map_or(0, |planned| ((age.min(planned) + time) / planned + 1e-9) as usize)
    }

    /// Returns the probability that a position has a failure within `time`, if its part is now of this age.
    fn fails_within(self, curve: LifeCurve, age: f64, time: f64) -> f64 {
        match (self.planned_age, self.replacements_due(age, time)) {
            (Some(planned), due @ 1..) => {
                let first_lasts = if age < planned { 1.0 - curve.fails_within(age, planned - age) } else { 1.0 };
                let age_of_last = (age.min(planned) + time - due as f64 * planned).max(0.0);
                1.0 - first_lasts * curve.reliability(planned).powi(due as i32 - 1) * curve.reliability(age_of_last)
            }
            _ => curve.fails_within(age, time),
        }
    }
}

/// A position's first failure, in one step of time.
struct FirstFailure {
    chance: f64,
    /// The planned replacements before the step.
    due: usize,
    /// The part of the chance that follows one more planned replacement, inside the step.
    after_next: f64,
}

/// The renewal equation of one curve under one plan.
pub(super) struct Renewals {
    curve: LifeCurve,
    plan: Plan,
    steps: usize,
}

impl Renewals {
    pub fn new(curve: LifeCurve, plan: Plan) -> Self {
        let steps = ((STEPS_PER_LIFE * plan.lives(curve)) as usize).saturating_add(LEAST_STEPS).min(MOST_STEPS);
        Self { curve, plan, steps }
    }

    fn time_after(&self, steps: usize) -> f64 {
        self.plan.period * steps as f64 / self.steps as f64
    }

    /// Returns how the first failure of a position may fall in each step.
    fn first_failure(&self, age: f64) -> Vec<FirstFailure> {
        let Self { curve, plan, .. } = *self;
        let mut steps = Vec::with_capacity(self.steps);
        let (mut by_start, mut due) = (0.0, plan.replacements_due(age, 0.0));
        for step in 1..=self.steps {
            let end = self.time_after(step);
            let by_end = plan.fails_within(curve, age, end).max(by_start);
            let due_by_end = plan.replacements_due(age, end);
            let after_next = match plan.planned_age {
                Some(planned) if due_by_end > due => {
                    let falls_due = due_by_end as f64 * planned - age.min(planned);
                    (by_end - plan.fails_within(curve, age, falls_due)).clamp(0.0, by_end - by_start)
                }
                _ => 0.0,
            };
            steps.push(FirstFailure { chance: by_end - by_start, due, after_next });
            (by_start, due) = (by_end, due_by_end);
        }
        steps
    }

    /// Returns the failures expected at all the positions: `m(t) = ∫ (1 + m_new(t − s)) dF(s)` at each.
    pub fn failures(&self, units: &[AgeGroup]) -> f64 {
        // `after[k]` is what a new part is expected to add in k and a half steps.
        let sum_over = |first_failure: &[FirstFailure], after: &[f64]| -> f64 {
            first_failure.iter().zip(after.iter().rev()).map(|(step, after)| step.chance * (1.0 + after)).sum()
        };
        let when_new = self.first_failure(0.0);
        let mut after = Vec::with_capacity(self.steps);
        let mut before = 0.0;
        for _ in 0..self.steps {
            // The last entry of `after` is half the value before, and half the value that is being solved for.
            let known = when_new[0].chance * (1.0 + before / 2.0) + sum_over(&when_new[1..], &after);
            let now = known / (1.0 - when_new[0].chance / 2.0);
            after.push(f64::midpoint(before, now));
            before = now;
        }
        units.iter().map(|unit| unit.count * sum_over(&self.first_failure(unit.age), &after)).sum()
    }

    /// Returns the distribution of the parts that all the positions use, after failures and on plan.
    pub fn parts_used(&self, units: &[AgeGroup]) -> Total {
        let after = self.parts_after_a_failure();
        let position = |unit: &AgeGroup| {
            let chances = self.parts_at_position(unit.age, &self.first_failure(unit.age), &after);
            (Counts::new(0, chances), unit.count)
        };
        Total::of(&Vec::from_iter(units.iter().map(position)))
    }

    /// Returns the probability of each count of parts at one position, over as many steps as `after` has.
    fn parts_at_position(&self, age: f64, first_failure: &[FirstFailure], after: &[Vec<f64>]) -> Vec<f64> {
        let mut chances = Vec::new();
        let mut unfailed = 1.0;
        for (&FirstFailure { chance, due, after_next }, after) in first_failure.iter().zip(after.iter().rev()) {
            add_shifted(&mut chances, after, due + 1, chance - after_next);
            if after_next > 0.0 {
                add_shifted(&mut chances, after, due + 2, after_next);
            }
            unfailed -= chance;
        }
        let due = self.plan.replacements_due(age, self.time_after(after.len()));
        add_shifted(&mut chances, &[1.0], due, f64::max(unfailed, 0.0));
        chances
    }

    /// Returns, for each k, the probability of each count of parts that follow a new one in k and a half steps.
    fn parts_after_a_failure(&self) -> Vec<Vec<f64>> {
        let when_new = self.first_failure(0.0);
        let mut after = Vec::with_capacity(self.steps);
        let mut before = vec![1.0];
        for last in 0..self.steps {
            // The last entry is half the distribution before, and half the one that is being solved for. That half
            // is reached by a failure in the first step, which adds one part, so it is filled in from the least count.
            after.push(Vec::from_iter(before.iter().map(|chance| chance / 2.0)));
            let mut now = self.parts_at_position(0.0, &when_new, &after);
            let mut carried = 0.0;
            for chance in &mut now {
                *chance += carried;
                carried = *chance * when_new[0].chance / 2.0;
            }
            while carried > NEGLIGIBLE {
                now.push(carried);
                carried *= when_new[0].chance / 2.0;
            }
            while now.pop_if(|chance| *chance < NEGLIGIBLE).is_some() {}
            add_shifted(&mut after[last], &now, 0, 0.5);
            before = now;
        }
        after
    }
}
