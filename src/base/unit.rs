//! The units in which an age is measured: of time, or of use.

use serde::{Deserialize, Serialize};

use super::label::Language;
use super::problem::Reason;

/// The year of 365¼ days, in which ages are converted.
pub const HOURS_PER_CALENDAR_YEAR: f64 = 8766.0;

choices! {
    Unit { Unstated, Minutes, Hours, Days, Weeks, Months, Years, Cycles, Kilometres }
}

impl Unit {
    /// Returns its length in hours, with a year of 365¼ days. `None` if it is not a unit of time.
    fn hours(self) -> Option<f64> {
        match self {
            Self::Minutes => Some(1.0 / 60.0),
            Self::Hours => Some(1.0),
            Self::Days => Some(24.0),
            Self::Weeks => Some(168.0),
            Self::Months => Some(730.5),
            Self::Years => Some(HOURS_PER_CALENDAR_YEAR),
            Self::Unstated | Self::Cycles | Self::Kilometres => None,
        }
    }

    /// What a value is multiplied by to be in `other`. A unit that is not stated is taken to be the other.
    pub fn factor_to(self, other: Self) -> Result<f64, Reason> {
        match (self.hours(), other.hours()) {
            (Some(hours), Some(other_hours)) => Ok(hours / other_hours),
            _ if self == other || self == Self::Unstated || other == Self::Unstated => Ok(1.0),
            _ => Err(self.differs_from(other)),
        }
    }

    /// Converts an age to a study's unit. An age with no unit is taken to have the study's, but not the reverse.
    pub fn convert(self, age: f64, study_unit: Self) -> Result<f64, Reason> {
        if study_unit == Self::Unstated && self != Self::Unstated {
            return Err(self.differs_from(study_unit));
        }
        Ok(rounded_product(age, self.factor_to(study_unit)?))
    }

    pub fn differs_from(self, other: Self) -> Reason {
        Reason::UnitsDiffer { from: self, to: other }
    }

    /// A year as people round it, if this is a unit of time.
    pub fn year(self) -> Option<f64> {
        match self {
            Self::Minutes => Some(525_600.0),
            Self::Hours => Some(8_760.0),
            Self::Days => Some(365.0),
            Self::Weeks => Some(52.0),
            Self::Months => Some(12.0),
            Self::Years => Some(1.0),
            Self::Unstated | Self::Cycles | Self::Kilometres => None,
        }
    }
}

/// `value · factor` to 12 digits, so that a change of unit and back gives the numbers that were typed.
pub fn rounded_product(value: f64, factor: f64) -> f64 {
    if factor == 1.0 {
        return value;
    }
    let rounded = |digits: i32| {
        let power = digits - 1 - (value * factor).abs().log10().floor().max(-100.0) as i32;
        let (up, down) = (10f64.powi(power.max(0)), 10f64.powi((-power).max(0)));
        (value * factor * up / down).round() * down / up
    };
    // Converting back magnifies the last digit's error. If only that error separates the two, the shorter is meant.
    let (long, short) = (rounded(12), rounded(9));
    if (long - short).abs() <= 2e-11 * long.abs() { short } else { long }
}

impl Language {
    pub fn unit(self, unit: Unit) -> &'static str {
        let (english, portuguese) = match unit {
            Unit::Unstated => ("Not stated", "Não informada"),
            Unit::Minutes => ("minutes", "minutos"),
            Unit::Hours => ("hours", "horas"),
            Unit::Days => ("days", "dias"),
            Unit::Weeks => ("weeks", "semanas"),
            Unit::Months => ("months", "meses"),
            Unit::Years => ("years", "anos"),
            Unit::Cycles => ("cycles", "ciclos"),
            Unit::Kilometres => ("km", "km"),
        };
        self.pick(english, portuguese)
    }

    pub fn per_unit(self, unit: Unit) -> &'static str {
        match unit {
            Unit::Unstated => self.pick("per unit of age", "por unidade de idade"),
            Unit::Minutes => self.pick("per minute", "por minuto"),
            Unit::Hours => self.pick("per hour", "por hora"),
            Unit::Days => self.pick("per day", "por dia"),
            Unit::Weeks => self.pick("per week", "por semana"),
            Unit::Months => self.pick("per month", "por mês"),
            Unit::Years => self.pick("per year", "por ano"),
            Unit::Cycles => self.pick("per cycle", "por ciclo"),
            Unit::Kilometres => self.pick("per km", "por km"),
        }
    }

    /// `Time (hours)`.
    pub fn in_unit(self, title: &str, unit: Unit) -> String {
        if unit == Unit::Unstated { title.to_owned() } else { format!("{title} ({})", self.unit(unit)) }
    }
}
