//! The life study: records of failures and suspensions, how to fit them, and the questions asked of the fit.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::decisions::fleet::Fleet;
use super::focus::Focus;
use super::names::{NameColumn, NameColumnBuilder};
use super::problem::LifeProblem;
use crate::base::label::Label;
use crate::base::limit::Limit;
use crate::base::packed;
use crate::base::problem::Reason;
use crate::base::unit::{Unit, rounded_product};
use crate::engine::lifetime::Distribution;
use crate::engine::value::{LARGEST, Positive};
use crate::engine::weibull::Weibull;
use crate::kit::table::sheet::MOST_LISTED;

/// A life study as it is saved.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Life {
    /// The unit of every age in the study.
    pub unit: Unit,
    pub records: Arc<Records>,
    /// Where the records come from, and what was assumed to make them.
    #[serde(default, skip_serializing_if = "Label::is_empty")]
    pub origin: Label,
    #[serde(default, skip_serializing_if = "Focus::is_on_all")]
    pub focus: Focus,
    /// The distribution that is fitted to the records.
    #[serde(default, skip_serializing_if = "is_weibull")]
    pub distribution: Distribution,
    /// How a Weibull is fitted. Any other distribution is fitted by likelihood.
    pub estimator: Estimator,
    /// The Weibull shape, if the user knows it. Otherwise it is fitted.
    pub fixed_shape: Option<Positive>,
    pub confidence: Confidence,
    /// How the confidence bounds are found. A study that does not say has Fisher's.
    #[serde(default = "BoundsMethod::of_format_1", skip_serializing_if = "BoundsMethod::is_of_format_1")]
    pub bounds: BoundsMethod,
    /// A curve that the user typed. It is used only while there are no records.
    pub typed: Option<Weibull>,
    /// The age that a working unit has now. Without one, the unit is new.
    pub age: Option<Positive>,
    /// The period after that age, for which the chance of failing is wanted.
    pub period: Option<Positive>,
    /// The cost of a planned replacement, and that of a replacement after a failure.
    #[cfg_attr(test, schemars(with = "[Option<Positive>; 2]"))]
    pub costs: TypedCosts,
    /// The units in service, for the spares of that period.
    #[serde(default, skip_serializing_if = "Fleet::is_default")]
    pub fleet: Fleet,
}

impl Default for Life {
    fn default() -> Self {
        Self {
            unit: Unit::default(),
            records: Arc::default(),
            origin: Label::default(),
            focus: Focus::default(),
            distribution: Distribution::default(),
            estimator: Estimator::default(),
            fixed_shape: None,
            confidence: Confidence::Percent95,
            bounds: BoundsMethod::default(),
            typed: None,
            age: None,
            period: None,
            costs: TypedCosts::default(),
            fleet: Fleet::default(),
        }
    }
}

/// The costs of a replacement, as far as the user has given them. They are saved as `[planned, unplanned]`.
#[derive(Debug, Clone, Copy, PartialEq, Default, Serialize, Deserialize)]
#[serde(from = "[Option<Positive>; 2]", into = "[Option<Positive>; 2]")]
pub struct TypedCosts {
    pub planned: Option<Positive>,
    /// The cost of a replacement after a failure.
    pub unplanned: Option<Positive>,
}

impl From<[Option<Positive>; 2]> for TypedCosts {
    fn from([planned, unplanned]: [Option<Positive>; 2]) -> Self {
        Self { planned, unplanned }
    }
}

impl From<TypedCosts> for [Option<Positive>; 2] {
    fn from(costs: TypedCosts) -> Self {
        [costs.planned, costs.unplanned]
    }
}

choices! {
    Estimator { Likelihood, ThreeParameter, Regression }
    Confidence { Percent90, Percent95, Percent99 }
    BoundsMethod { LikelihoodRatio, Fisher }
}

impl BoundsMethod {
    /// Format 1 had only Fisher's bounds. Its studies keep them, so that no range in a link moves by itself.
    fn of_format_1() -> Self {
        Self::Fisher
    }

    fn is_of_format_1(&self) -> bool {
        *self == Self::of_format_1()
    }
}

fn is_weibull(distribution: &Distribution) -> bool {
    *distribution == Distribution::Weibull
}

impl Confidence {
    /// Returns the confidence as a share of 1.
    pub fn share(self) -> f64 {
        match self {
            Self::Percent90 => 0.90,
            Self::Percent95 => 0.95,
            Self::Percent99 => 0.99,
        }
    }

    /// Returns the quantile of the normal distribution that gives two-sided bounds at this confidence.
    pub fn quantile(self) -> f64 {
        match self {
            Self::Percent90 => 1.644_853_626_951_472,
            Self::Percent95 => 1.959_963_984_540_054,
            Self::Percent99 => 2.575_829_303_548_901,
        }
    }
}

/// One row of life data, of one or more units with the same history. It is one of three things:
///
/// - a failure at `time`;
/// - a failure at some age between `time` and `until`, as found at an inspection;
/// - a suspension: the unit still worked at `time`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Record {
    /// It is 0 in a blank row, and in an interval that starts when the unit was new.
    pub time: f64,
    pub failed: bool,
    /// The end of the interval in which the unit failed, or 0 if there is no interval.
    pub until: f64,
    /// The number of units, which is whole.
    pub count: f64,
    /// The age at which the unit was first seen, or 0 if it was watched from new.
    pub entry: f64,
}

impl Record {
    pub const BLANK: Self = Self { time: 0.0, failed: true, until: 0.0, count: 1.0, entry: 0.0 };

    /// Whether the record has no age yet.
    pub fn is_blank(self) -> bool {
        self.time == 0.0 && self.until == 0.0
    }

    /// Returns the record as a suspension at the last age at which its units are known to have worked.
    pub fn as_suspension(self) -> Self {
        Self { time: self.time.max(self.entry), failed: false, until: 0.0, ..self }
    }

    /// Returns the record, unless it is one that no unit could have.
    pub fn check(self) -> Result<Self, Reason> {
        for age in [self.time, self.until, self.entry] {
            if age != 0.0 && !(1e-12..=LARGEST).contains(&age) {
                return Err(LifeProblem::NotALife(age).into());
            }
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

/// The records, held by column. `until`, `counts` and `entries` may be shorter than `times`: each stops where the rest
/// would hold only its usual value.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Records {
    #[serde(with = "packed")]
    #[cfg_attr(test, schemars(with = "packed::Saved"))]
    times: Vec<f64>,
    /// A letter for each record: F for a failure, or S for a suspension.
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
    /// The way in which each unit failed.
    #[serde(default, skip_serializing_if = "NameColumn::is_empty")]
    modes: NameColumn,
    /// What each unit belongs to, such as a supplier or a site.
    #[serde(default, skip_serializing_if = "NameColumn::is_empty")]
    groups: NameColumn,
}

impl Records {
    pub fn len(&self) -> usize {
        self.times.len()
    }

    pub fn is_empty(&self) -> bool {
        self.times.is_empty()
    }

    pub fn get(&self, row: usize) -> Record {
        Record {
            time: self.times[row],
            failed: self.status.as_bytes()[row] == b'F',
            until: self.until.get(row).copied().unwrap_or(Record::BLANK.until),
            count: self.counts.get(row).copied().unwrap_or(Record::BLANK.count),
            entry: self.entries.get(row).copied().unwrap_or(Record::BLANK.entry),
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = Record> {
        (0..self.len()).map(|row| self.get(row))
    }

    pub fn modes(&self) -> &NameColumn {
        &self.modes
    }

    pub fn groups(&self) -> &NameColumn {
        &self.groups
    }

    /// Whether any record has a mode or a group.
    pub fn has_names(&self) -> bool {
        !self.modes.is_empty() || !self.groups.is_empty()
    }

    /// Adds a record that has no mode and no group.
    pub fn push(&mut self, record: Record) {
        let optional_columns = [
            (&mut self.until, record.until, Record::BLANK.until),
            (&mut self.counts, record.count, Record::BLANK.count),
            (&mut self.entries, record.entry, Record::BLANK.entry),
        ];
        for (column, value, usual) in optional_columns {
            if value != usual {
                column.resize(self.times.len(), usual);
                column.push(value);
            }
        }
        self.times.push(record.time);
        self.status.push(if record.failed { 'F' } else { 'S' });
    }

    /// Estimates the bytes that the records take in a file. Long columns are packed, and short ones are plain text.
    pub fn file_size(&self) -> usize {
        let bytes_per_number = if self.len() > MOST_LISTED { 11 } else { 25 };
        let numbers = self.times.len() + self.until.len() + self.counts.len() + self.entries.len();
        self.status.len() + bytes_per_number * numbers + self.modes.file_size() + self.groups.file_size()
    }

    /// Refuses columns that do not fit together, as in a damaged file, and records that no unit could have.
    fn check(&self) -> Result<(), Reason> {
        Limit::Records.check(self.len())?;
        let longest_optional = self.until.len().max(self.counts.len()).max(self.entries.len());
        let are_lengths_right = self.status.len() == self.len() && longest_optional <= self.len();
        if !are_lengths_right || !self.status.bytes().all(|letter| b"FS".contains(&letter)) {
            return Err(Reason::BrokenReference);
        }
        self.modes.check(self.len())?;
        self.groups.check(self.len())?;
        let mut units = 0.0;
        for record in self.iter() {
            units += record.check()?.count;
        }
        Limit::Units.check(units as usize)?;
        Ok(())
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

/// Makes records that have modes and groups, a row at a time.
#[derive(Default)]
pub struct RecordsBuilder {
    records: Records,
    modes: NameColumnBuilder,
    groups: NameColumnBuilder,
}

impl RecordsBuilder {
    /// Starts with these rows of other records.
    pub fn with_rows(records: &Records, rows: impl Iterator<Item = usize>) -> Self {
        let mut builder = Self::default();
        for row in rows {
            builder.push(records.get(row), records.modes.name(row), records.groups.name(row));
        }
        builder
    }

    pub fn rows(&self) -> usize {
        self.records.len()
    }

    /// Adds a record. Its mode and its group are blank if it has none.
    pub fn push(&mut self, record: Record, mode: &str, group: &str) {
        self.modes.give(self.records.len(), mode);
        self.groups.give(self.records.len(), group);
        self.records.push(record);
    }

    /// Returns the modes and groups that were taken for another spelling of an earlier one.
    pub fn other_spellings(&self) -> Vec<String> {
        [&self.modes.other_spellings[..], &self.groups.other_spellings[..]].concat()
    }

    pub fn finish(self) -> Records {
        Records { modes: self.modes.finish(), groups: self.groups.finish(), ..self.records }
    }
}

/// Multiplies an age by the factor between two units, if there is an age.
pub fn convert_age(value: &mut Option<Positive>, factor: f64) -> Result<(), Reason> {
    if let Some(age) = *value {
        *value = Some(Positive::new(rounded_product(age.get(), factor))?);
    }
    Ok(())
}

/// Refuses a Weibull shape that is too extreme to compute with.
pub fn check_shape(shape: f64) -> Result<(), Reason> {
    if (0.05..=100.0).contains(&shape) { Ok(()) } else { Err(LifeProblem::NotAShape(shape).into()) }
}

/// Refuses an age that is negative or too large.
pub fn check_age(age: f64) -> Result<(), Reason> {
    if (0.0..=LARGEST).contains(&age) { Ok(()) } else { Err(LifeProblem::Negative(age).into()) }
}

impl Life {
    /// Returns the fixed shape, unless a distribution other than Weibull is chosen.
    pub fn shape_in_use(&self) -> Option<f64> {
        self.fixed_shape.filter(|_| self.distribution == Distribution::Weibull).map(Positive::get)
    }

    /// Returns the Weibull shape if it is not left to the records: the fixed one, or 1 for an exponential.
    pub fn known_shape(&self) -> Option<f64> {
        if self.distribution == Distribution::Exponential { Some(1.0) } else { self.shape_in_use() }
    }

    /// Returns the estimator, which is likelihood for any distribution other than Weibull.
    pub fn estimator_in_use(&self) -> Estimator {
        if self.distribution == Distribution::Weibull { self.estimator } else { Estimator::Likelihood }
    }

    /// Returns every age that was typed or imported.
    pub fn ages(&self) -> impl Iterator<Item = f64> {
        let asked =
            [self.age, self.period, self.fleet.others_age, self.fleet.planned_age].map(|age| age.map(Positive::get));
        let typed = asked.into_iter().chain([self.typed.map(|curve| curve.scale)]);
        self.records.iter().map(|record| record.time.max(record.until)).chain(typed.flatten())
    }

    /// Returns the study in another unit. Between units of time every age is converted. Between others, such as hours
    /// and cycles, there is no factor, so the ages keep their numbers.
    pub fn in_unit(&self, unit: Unit) -> Result<Self, Reason> {
        let factor = self.unit.factor_to(unit).unwrap_or(1.0);
        let mut life = Self { unit, ..self.clone() };
        if factor != 1.0 {
            let convert_record = |record: Record| {
                let [time, until, entry] =
                    [record.time, record.until, record.entry].map(|age| rounded_product(age, factor));
                Record { time, until, entry, ..record }
            };
            let (modes, groups) = (self.records.modes.clone(), self.records.groups.clone());
            life.records = Arc::new(Records { modes, groups, ..self.records.iter().map(convert_record).collect() });
            life.typed = self.typed.map(|curve| Weibull {
                scale: rounded_product(curve.scale, factor),
                location: rounded_product(curve.location, factor),
                ..curve
            });
        }
        convert_age(&mut life.age, factor)?;
        convert_age(&mut life.period, factor)?;
        convert_age(&mut life.fleet.others_age, factor)?;
        convert_age(&mut life.fleet.planned_age, factor)?;
        Ok(life)
    }

    /// Refuses the first value that no life study can hold.
    pub fn check_values(&self) -> Result<(), Reason> {
        self.records.check()?;
        self.fleet.check()?;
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
