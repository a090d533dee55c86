//! The life study: records of failures and suspensions, how to fit them, and the questions asked of the fit.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::problem::LifeProblem;
use crate::base::limit::Limit;
use crate::base::packed;
use crate::base::problem::Reason;
use crate::base::unit::{Unit, converted};
use crate::engine::value::{LARGEST, Positive};
use crate::engine::weibull::Weibull;
use crate::kit::table::sheet::MOST_LISTED;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Life {
    pub unit: Unit,
    pub records: Arc<Records>,
    pub estimator: Estimator,
    pub fixed_shape: Option<Positive>,
    pub confidence: Confidence,
    /// It stands in while there are no records.
    pub typed: Option<Weibull>,
    /// A unit's age now, and the period ahead of it.
    pub age: Option<Positive>,
    pub period: Option<Positive>,
    /// Of a planned replacement, and of one after a failure.
    pub costs: [Option<Positive>; 2],
}

impl Default for Life {
    fn default() -> Self {
        let (unit, records, estimator, fixed_shape, typed, age, period, costs) = Default::default();
        Self { unit, records, estimator, fixed_shape, confidence: Confidence::Percent95, typed, age, period, costs }
    }
}

choices! {
    Estimator { Likelihood, ThreeParameter, Regression }
    Confidence { Percent90, Percent95, Percent99 }
}

impl Confidence {
    pub fn share(self) -> f64 {
        match self {
            Self::Percent90 => 0.90,
            Self::Percent95 => 0.95,
            Self::Percent99 => 0.99,
        }
    }

    /// The normal distribution's quantile, for two-sided bounds.
    pub fn quantile(self) -> f64 {
        match self {
            Self::Percent90 => 1.644_853_626_951_472,
            Self::Percent95 => 1.959_963_984_540_054,
            Self::Percent99 => 2.575_829_303_548_901,
        }
    }
}

/// A time of 0 is a blank, or an interval that starts at new. `until` is 0 unless the failure lies in an interval.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Record {
    pub time: f64,
    pub failed: bool,
    pub until: f64,
    pub count: f64,
    /// The age at which the unit was first seen, if the records began after it did.
    pub entry: f64,
}

impl Record {
    pub const BLANK: Self = Self { time: 0.0, failed: true, until: 0.0, count: 1.0, entry: 0.0 };

    pub fn check(self) -> Result<Self, Reason> {
        if let Some(time) = [self.time, self.until, self.entry]
            .into_iter()
            .find(|&time| time != 0.0 && !(1e-12..=LARGEST).contains(&time))
        {
            return Err(LifeProblem::NotALife(time).into());
        }
        let end = self.time.max(self.until);
        if self.until > 0.0 && self.until < self.time {
            Err(LifeProblem::EndsBeforeStart.into())
        } else if self.until > 0.0 && !self.failed {
            Err(LifeProblem::SuspendedInterval.into())
        } else if end > 0.0 && (self.entry > end || (self.entry == end && self.failed)) {
            Err(LifeProblem::EntersAfterEnd.into())
        } else if self.count < 1.0 || self.count.fract() != 0.0 {
            Err(LifeProblem::NotUnits(self.count).into())
        } else {
            Ok(self)
        }
    }
}

/// The last three columns stop where the rest would hold only their usual value.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Records {
    #[serde(with = "packed")]
    #[cfg_attr(test, schemars(with = "packed::Saved"))]
    times: Vec<f64>,
    /// A letter for each record: F or S.
    status: String,
    #[serde(with = "packed")]
    #[cfg_attr(test, schemars(with = "packed::Saved"))]
    until: Vec<f64>,
    #[serde(with = "packed")]
    #[cfg_attr(test, schemars(with = "packed::Saved"))]
    counts: Vec<f64>,
    #[serde(with = "packed", default, skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(test, schemars(with = "packed::Saved"))]
    entries: Vec<f64>,
}

impl Records {
    pub fn len(&self) -> usize {
        self.times.len()
    }

    pub fn get(&self, row: usize) -> Record {
        Record {
            time: self.times[row],
            failed: self.status.as_bytes()[row] == b'F',
            until: self.until.get(row).copied().unwrap_or(0.0),
            count: self.counts.get(row).copied().unwrap_or(1.0),
            entry: self.entries.get(row).copied().unwrap_or(0.0),
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = Record> {
        (0..self.len()).map(|row| self.get(row))
    }

    pub fn push(&mut self, record: Record) {
        let optional = [
            (&mut self.until, record.until, 0.0),
            (&mut self.counts, record.count, 1.0),
            (&mut self.entries, record.entry, 0.0),
        ];
        for (column, value, usual) in optional {
            if value != usual {
                column.resize(self.times.len(), usual);
                column.push(value);
            }
        }
        self.times.push(record.time);
        self.status.push(if record.failed { 'F' } else { 'S' });
    }

    pub fn file_size(&self) -> usize {
        let bytes = if self.len() > MOST_LISTED { 11 } else { 25 };
        self.status.len() + bytes * (self.times.len() + self.until.len() + self.counts.len() + self.entries.len())
    }
}

impl FromIterator<Record> for Records {
    fn from_iter<I: IntoIterator<Item = Record>>(all: I) -> Self {
        let mut records = Self::default();
        for record in all {
            records.push(record);
        }
        records
    }
}

pub fn stretch(value: &mut Option<Positive>, factor: f64) -> Result<(), Reason> {
    if let Some(age) = *value {
        *value = Some(Positive::new(converted(age.get(), factor))?);
    }
    Ok(())
}

pub fn check_shape(shape: f64) -> Result<(), Reason> {
    if (0.05..=100.0).contains(&shape) { Ok(()) } else { Err(LifeProblem::NotAShape(shape).into()) }
}

pub fn check_age(age: f64) -> Result<(), Reason> {
    if (0.0..=LARGEST).contains(&age) { Ok(()) } else { Err(LifeProblem::Negative(age).into()) }
}

impl Life {
    /// Every age that was typed or imported.
    pub fn ages(&self) -> impl Iterator<Item = f64> {
        let typed = [self.typed.map(|curve| curve.scale), self.age.map(Positive::get), self.period.map(Positive::get)];
        self.records.iter().map(|record| record.time.max(record.until)).chain(typed.into_iter().flatten())
    }

    /// Between units of time every age is converted. Otherwise only the unit's name changes.
    pub fn in_unit(&self, unit: Unit) -> Result<Self, Reason> {
        let factor = self.unit.to(unit).unwrap_or(1.0);
        let mut life = Self { unit, ..self.clone() };
        if factor != 1.0 {
            let record = |record: Record| {
                let [time, until, entry] = [record.time, record.until, record.entry].map(|age| converted(age, factor));
                Record { time, until, entry, ..record }
            };
            life.records = Arc::new(self.records.iter().map(record).collect());
            life.typed = self.typed.map(|curve| Weibull {
                scale: converted(curve.scale, factor),
                location: converted(curve.location, factor),
                ..curve
            });
        }
        stretch(&mut life.age, factor)?;
        stretch(&mut life.period, factor)?;
        Ok(life)
    }

    /// Refuses the first value that no life study can hold.
    pub fn check_values(&self) -> Result<(), Reason> {
        let records = &*self.records;
        Limit::Records.check(records.len())?;
        if records.status.len() != records.len()
            || records.until.len().max(records.counts.len()).max(records.entries.len()) > records.len()
            || records.status.bytes().any(|letter| !b"FS".contains(&letter))
        {
            return Err(Reason::BrokenReference);
        }
        let counts = records.iter().map(|record| record.check().map(|checked| checked.count));
        let units = counts.sum::<Result<f64, Reason>>()?;
        Limit::Units.check(units as usize)?;
        if let Some(shape) = self.fixed_shape {
            check_shape(shape.get())?;
        }
        if let Some(curve) = self.typed {
            check_shape(curve.shape)?;
            Positive::new(curve.scale)?;
            check_age(curve.location)?;
        }
        Ok(())
    }
}
