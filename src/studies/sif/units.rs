//! Rates and times, each kept in the unit in which it was typed. A year has 8760 hours, and a month a twelfth of that.

use serde::{Deserialize, Serialize};

use super::problem::SifProblem;
use crate::base::problem::Reason;
use crate::base::unit::Unit;
use crate::engine::value::{HOURS_PER_YEAR, Positive, bounded};
use crate::risk::quantity::{Measure, Quantity};

choices! {
    RateUnit { PerHour, PerYear, PerMillionHours, Fit }
}

impl RateUnit {
    /// The hours in which it counts failures.
    pub fn hours(self) -> f64 {
        match self {
            Self::PerHour => 1.0,
            Self::PerYear => HOURS_PER_YEAR,
            Self::PerMillionHours => 1e6,
            Self::Fit => 1e9,
        }
    }

    /// The failures a year that one of it stands for.
    pub fn yearly(self) -> f64 {
        HOURS_PER_YEAR / self.hours()
    }
}

/// The failure rate of one channel.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct FailureRate {
    pub quantity: Quantity,
    /// The unit of a given number. A link, a typical value and a record are always per year.
    pub unit: RateUnit,
}

impl FailureRate {
    /// Its quantity in failures a year.
    pub fn per_year(self) -> Quantity {
        self.quantity.with_typed_times(self.unit.yearly())
    }

    pub fn checked(self) -> Result<Self, Reason> {
        self.quantity.check_record(Measure::Frequency)?;
        match self.quantity.typed() {
            Some(shape) if shape.low() < 0.0 => Err(SifProblem::Negative(shape.low()).into()),
            _ => Ok(self),
        }
    }
}

pub fn hours_in(unit: Unit) -> f64 {
    match unit {
        Unit::Minutes => 1.0 / 60.0,
        Unit::Days => 24.0,
        Unit::Weeks => 168.0,
        Unit::Months => HOURS_PER_YEAR / 12.0,
        Unit::Years => HOURS_PER_YEAR,
        // A study never holds the last three, which `Duration::checked` refuses.
        Unit::Hours | Unit::Unstated | Unit::Cycles | Unit::Kilometres => 1.0,
    }
}

/// Rounds a longest interval down, unless it misses a whole hour only through the error of its search.
pub fn whole_hours(hours: f64) -> usize {
    (hours + 1e-6) as usize
}

/// A length of time.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Duration {
    pub amount: f64,
    pub unit: Unit,
}

impl Duration {
    pub fn hours(self) -> f64 {
        self.amount * hours_in(self.unit)
    }

    /// Refuses a negative time, and a unit that is not one of time.
    pub fn checked(self) -> Result<Self, Reason> {
        if self.unit.year().is_none() {
            Err(self.unit.differs_from(Unit::Hours))
        } else if bounded(self.amount)? < 0.0 {
            Err(SifProblem::Negative(self.amount).into())
        } else {
            Ok(self)
        }
    }

    /// The same for a time that cannot be 0.
    pub fn checked_above_zero(self) -> Result<Self, Reason> {
        Positive::new(self.amount)?;
        self.checked()
    }
}
