//! A record as it follows its prior in a cell or an export: `0.1 + record: 2 in 35 years (error factor 3)`.

use super::Record;
use super::problem::RecordProblem;
use crate::base::label::{Language, fold};
use crate::base::problem::Reason;
use crate::base::read_number as number;
use crate::base::unit::{Unit, rounded_product};
use crate::engine::updating::{Evidence, Exposure};
use crate::engine::value::Positive;
use crate::kit::table::roles::split_unit;
use crate::risk::quantity::Measure;

/// Writes the record after the text of its prior, which is empty where there is none.
pub fn with_record(prior: &str, record: Record, t: Language) -> String {
    let mut text = format!("{}: {}", t.record_keyword(), t.failures_seen(record.evidence));
    if let Some(factor) = record.error_factor {
        text += &format!(" ({} {})", t.error_factor_keyword(), t.exact(factor.get()));
    }
    if prior.is_empty() { text } else { format!("{prior} + {text}") }
}

/// Parts a text into its prior's, which may be empty, and its record. `None` if it has no record.
pub fn split_record(text: &str, decimal: Option<char>) -> Result<Option<(&str, Record)>, Reason> {
    let Some((head, record)) = text.rsplit_once(':') else { return Ok(None) };
    // A record in square brackets belongs to one part of a formula.
    if record.contains(']') {
        return Ok(None);
    }
    let (prior, keyword) = head.rsplit_once('+').unwrap_or(("", head));
    if !Language::ALL.iter().any(|t| fold(t.record_keyword()) == fold(keyword.trim())) {
        return Ok(None);
    }
    Ok(Some((prior.trim(), read_record(record.trim(), decimal)?)))
}

/// Reads `2 in 35 years` or `1 in 240 demands`, and an error factor in brackets after it.
fn read_record(text: &str, decimal: Option<char>) -> Result<Record, Reason> {
    let not_a_record = || Reason::from(RecordProblem::NotARecord(text.to_owned()));
    let (counts, factor) = text.trim_end_matches(')').split_once('(').unwrap_or((text, ""));
    let [failures, _in, amount, unit] = counts.split_whitespace().collect::<Vec<_>>()[..] else {
        return Err(not_a_record());
    };
    let time = format!("{amount} {unit}");
    let (exposure, measure) = match fold(unit).trim_end_matches('s') {
        "demand" | "demanda" => (amount, Measure::Probability),
        _ if split_unit(&time).1.is_some() => (time.as_str(), Measure::Frequency),
        _ => return Err(not_a_record()),
    };
    TypedRecord { failures, exposure, error_factor: factor.trim_start_matches(is_part_of_words) }.read(measure, decimal)
}

/// Reads a number of years, or a time in another unit, such as `87600 h`.
fn read_years(text: &str, decimal: Option<char>) -> Result<Positive, Reason> {
    let (digits, unit) = split_unit(text);
    let unit = unit.unwrap_or(Unit::Years);
    let in_a_year = unit.year().ok_or_else(|| unit.differs_from(Unit::Years))?;
    let time = number::parse(digits, decimal)?;
    if time <= 0.0 {
        return Err(RecordProblem::NoYears.into());
    }
    Ok(Positive::new(rounded_product(time, 1.0 / in_a_year))?)
}

/// The numbers of a record, as they were typed.
pub struct TypedRecord<'a> {
    pub failures: &'a str,
    /// The time for a frequency, and the demands for a probability.
    pub exposure: &'a str,
    /// It is empty for none.
    pub error_factor: &'a str,
}

impl TypedRecord<'_> {
    pub fn read(&self, measure: Measure, decimal: Option<char>) -> Result<Record, Reason> {
        let [failures, exposure, factor] = [self.failures, self.exposure, self.error_factor].map(str::trim);
        if failures.is_empty() || exposure.is_empty() {
            return Err(RecordProblem::Unfinished.into());
        }
        // Only digits make a count: `1.000` could be one or a thousand.
        let count = |text: &str| text.parse::<u32>().map_err(|_| RecordProblem::NotACount(text.to_owned()));
        let failures = count(failures)?;
        let exposure = match measure {
            Measure::Probability => Exposure::Demands(count(exposure)?),
            Measure::Frequency => Exposure::Years(read_years(exposure, decimal)?),
        };
        let factor = (!factor.is_empty()).then(|| number::parse(factor, decimal)).transpose()?;
        let error_factor = factor.map(|factor| Positive::new(factor).map_err(|_| RecordProblem::ErrorFactor(factor)));
        Record { evidence: Evidence { failures, exposure }, error_factor: error_factor.transpose()? }.checked()
    }
}

fn is_part_of_words(character: char) -> bool {
    character.is_alphabetic() || character.is_whitespace()
}
