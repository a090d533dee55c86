//! Whether to replace a part before it fails, at what age, and how sure that is.

use super::{bounds_of, region_of};
use crate::engine::lifetime::{Bounds, Costs, LifeCurve};
use crate::studies::life::analysis::LifeAnalysis;

/// Running to failure stands unless the records allow replacing to save this share of its cost.
const SAVING_THAT_MATTERS: f64 = 0.01;
/// The search for an age that surely pays tries ages this factor apart.
const AGE_STEP: f64 = 1.02;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Replacement {
    pub costs: Costs,
    /// The cheapest age on the study's curve. It is `None` if running to failure costs no more.
    pub cheapest: Option<PlannedAge>,
    /// The bounds on the cheapest age. The high end is open if running to failure may be the cheapest.
    pub age_bounds: Option<Bounds>,
    /// If the cheapest age may be a loss: the first later age that cannot be, while half the saving is left.
    pub cautious: Option<PlannedAge>,
    /// If running to failure is the cheapest: the most that replacing could save, within the bounds.
    pub possible_saving: Option<f64>,
}

/// An age of replacement, and what it saves as a share of the cost of running to failure.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct PlannedAge {
    pub age: f64,
    pub saving: f64,
    /// The bounds on the saving at this very age. A negative saving is a loss.
    pub saving_bounds: Option<Bounds>,
}

impl PlannedAge {
    fn at(age: f64, analysis: &LifeAnalysis, costs: Costs) -> Self {
        let saving = |curve: LifeCurve| curve.saving(age, costs);
        Self { age, saving: saving(analysis.curve), saving_bounds: bounds_of(analysis, &saving) }
    }

    fn may_be_a_loss(self) -> bool {
        self.saving_bounds.is_some_and(|bounds| bounds.low.is_none_or(|low| low <= 0.0))
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Advice {
    Replace,
    RunToFailure,
    /// Within the bounds, either may be the cheaper.
    CannotTell,
}

impl Replacement {
    pub fn of(analysis: &LifeAnalysis, costs: Costs) -> Self {
        let mut replacement = Self { costs, cheapest: None, age_bounds: None, cautious: None, possible_saving: None };
        if let Some(age) = analysis.curve.replacement_age(costs) {
            let cheapest = PlannedAge::at(age, analysis, costs);
            replacement.cheapest = Some(cheapest);
            replacement.age_bounds =
                bounds_of(analysis, &|curve| curve.replacement_age(costs).unwrap_or(f64::INFINITY));
            if cheapest.may_be_a_loss() {
                replacement.cautious = cautious_age(analysis, costs, cheapest);
            }
        } else if let Ok(region) = region_of(analysis) {
            let best_saving = |curve: LifeCurve| Some(curve.saving(curve.replacement_age(costs)?, costs));
            replacement.possible_saving = Some(region.edge().filter_map(best_saving).fold(0.0, f64::max));
        }
        replacement
    }

    pub fn advice(&self) -> Advice {
        match self.cheapest {
            Some(cheapest) if cheapest.may_be_a_loss() && self.cautious.is_none() => Advice::CannotTell,
            Some(_) => Advice::Replace,
            None if self.possible_saving.is_some_and(|saving| saving >= SAVING_THAT_MATTERS) => Advice::CannotTell,
            None => Advice::RunToFailure,
        }
    }
}

/// Replacing too early is what makes a loss, so a later age may pay on every curve that the records allow.
fn cautious_age(analysis: &LifeAnalysis, costs: Costs, cheapest: PlannedAge) -> Option<PlannedAge> {
    let region = region_of(analysis).ok()?;
    std::iter::successors(Some(AGE_STEP * cheapest.age), |age| Some(AGE_STEP * age))
        .take_while(|&age| analysis.curve.saving(age, costs) >= cheapest.saving / 2.0)
        .filter(|&age| region.edge().all(|curve| curve.saving(age, costs) > 0.0))
        .map(|age| PlannedAge::at(age, analysis, costs))
        .find(|planned| !planned.may_be_a_loss())
}
