//! The units that are in service, and the spares that they need.

use serde::{Deserialize, Serialize};

use super::problem::FleetProblem;
use super::region_of;
use crate::base::limit::Limit;
use crate::base::problem::Reason;
use crate::engine::lifetime::spares::{Forecast, Knowledge, Plan};
use crate::engine::lifetime::{AgeGroup, Bounds, Distribution, LifeCurve, Sample};
use crate::engine::value::Positive;
use crate::studies::life::analysis::LifeAnalysis;
use crate::studies::life::model::{Confidence, Life};
use crate::studies::life::ranking::DIFFERENT_CHANCES;

/// A forecast is extrapolated if more than this share of the first failures fall past the oldest record.
const MOST_PAST_RECORDS: f64 = 0.25;

/// What the user says of the units in service, and of how they will be run.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(default, deny_unknown_fields)]
pub struct Fleet {
    /// How many of the records' suspensions are still in service. With no number, all are.
    pub still_running: Option<u32>,
    /// The units in service that are not in the records, such as those that replaced the failed ones.
    pub others: Option<u32>,
    /// The age of those others. With none, they are new.
    pub others_age: Option<Positive>,
    /// The age at which a unit that still works is replaced. With none, units run to failure.
    pub planned_age: Option<Positive>,
    /// The wanted probability that the spares are enough.
    pub assurance: Confidence,
}

impl Default for Fleet {
    fn default() -> Self {
        Self {
            still_running: None,
            others: None,
            others_age: None,
            planned_age: None,
            assurance: Confidence::Percent95,
        }
    }
}

impl Fleet {
    pub fn is_default(&self) -> bool {
        *self == Self::default()
    }

    pub fn check(&self) -> Result<(), Reason> {
        for count in [self.still_running, self.others].into_iter().flatten() {
            Limit::Units.check(count as usize)?;
        }
        Ok(())
    }
}

/// Reads a typed number as a count of units, which may be 0.
pub fn unit_count(typed: f64) -> Result<u32, Reason> {
    if typed < 0.0 || typed.fract() != 0.0 {
        return Err(FleetProblem::NotACount(typed).into());
    }
    Limit::Units.check(typed as usize)?;
    Ok(typed as u32)
}

/// The units in service today.
pub struct InService {
    /// In rising order of age.
    ages: Vec<AgeGroup>,
    suspensions: usize,
}

/// Returns the records' suspensions that still run, and the other units. If only some run, nobody has said which. They
/// are taken to be those most likely to fail in the period, so that the spares are not too few.
pub fn units_in_service(life: &Life, curve: LifeCurve, period: f64) -> Result<InService, FleetProblem> {
    let recorded = life.running_units().map(|record| AgeGroup { age: record.time, count: record.count });
    let mut ages = Sample { suspensions: recorded.collect(), ..Sample::default() }.sorted().suspensions;
    let suspensions = ages.iter().fold(0.0, |sum, group| sum + group.count);
    if let Some(running) = life.fleet.still_running.map(f64::from) {
        if running > suspensions {
            return Err(FleetProblem::MoreThanRecorded(suspensions as usize));
        }
        // The risk has one peak at most, so the least of it is always at the youngest age or the oldest.
        let risk = |group: &AgeGroup| curve.fails_within(group.age, period);
        let (mut youngest, mut oldest) = (0, ages.len().saturating_sub(1));
        let mut removed = suspensions - running;
        while removed > 0.0 {
            let is_oldest_safer = risk(&ages[oldest]) < risk(&ages[youngest]) - 1e-12;
            let safest = &mut ages[if is_oldest_safer { oldest } else { youngest }];
            let taken = safest.count.min(removed);
            safest.count -= taken;
            removed -= taken;
            if is_oldest_safer { oldest -= 1 } else { youngest += 1 }
        }
    }
    let age = life.fleet.others_age.map_or(0.0, Positive::get);
    let others = AgeGroup { age, count: life.fleet.others.map_or(0.0, f64::from) };
    ages.insert(ages.partition_point(|group| group.age < age), others);
    ages.retain(|group| group.count > 0.0);
    if ages.is_empty() { Err(FleetProblem::NoUnits) } else { Ok(InService { ages, suspensions: suspensions as usize }) }
}

/// The failures and the spares of the period ahead.
#[derive(Debug, Clone, PartialEq)]
pub struct Spares {
    /// The number of units in service.
    pub units: usize,
    /// The number of suspensions in the records, in service or not.
    pub suspensions: usize,
    pub curve: LifeCurve,
    /// Under the user's own plan.
    pub forecast: Forecast,
    /// If that is to run to failure, the same with replacement at the cheapest age.
    pub at_cheapest_age: Option<Forecast>,
}

impl Spares {
    pub fn of(
        fleet: &Fleet,
        in_service: &InService,
        period: f64,
        curve: LifeCurve,
        knowledge: Knowledge,
        cheapest_age: Option<f64>,
    ) -> Result<Self, FleetProblem> {
        let InService { ages, suspensions } = in_service;
        let forecast_with =
            |planned_age| Forecast::of(ages, Plan { period, planned_age }, curve, knowledge, fleet.assurance.share());
        let planned_age = fleet.planned_age.map(Positive::get);
        Ok(Self {
            units: ages.iter().map(|group| group.count as usize).sum(),
            suspensions: *suspensions,
            curve,
            forecast: forecast_with(planned_age).ok_or(FleetProblem::TooManyLives)?,
            at_cheapest_age: cheapest_age.filter(|_| planned_age.is_none()).and_then(|age| forecast_with(Some(age))),
        })
    }

    /// Returns the bounds on the expected failures, if the study's decisions have any.
    pub fn failure_bounds(&self, analysis: &LifeAnalysis) -> Option<Bounds> {
        let bounds = self.forecast.failure_bounds?;
        // The forecast sees an open region only as far as it was traced.
        Some(if region_of(analysis).ok()?.is_open() { Bounds { high: None, ..bounds } } else { bounds })
    }

    /// Returns the failures expected of the very units that are in service today.
    pub fn first_failures(&self) -> f64 {
        self.forecast.first_failures(self.curve, f64::INFINITY)
    }

    /// Returns the rival distribution that expects the most failures of today's units, and how many times as many,
    /// if that is enough to change the spares.
    pub fn harsher_rival(&self, analysis: &LifeAnalysis) -> Option<(Distribution, f64)> {
        let ours = self.first_failures();
        let with_failures =
            |rival: LifeCurve| (rival.distribution(), self.forecast.first_failures(rival, f64::INFINITY));
        let rivals = analysis.rivals().into_iter().map(with_failures);
        let (rival, theirs) = rivals.max_by(|(_, one), (_, other)| one.total_cmp(other))?;
        (ours > 0.0 && theirs > DIFFERENT_CHANCES * ours).then(|| (rival, theirs / ours))
    }

    /// Whether much of the forecast rests on ages past this one, the oldest in the records.
    pub fn is_extrapolated(&self, oldest: f64) -> bool {
        self.forecast.first_failures(self.curve, oldest) < (1.0 - MOST_PAST_RECORDS) * self.first_failures()
    }
}
