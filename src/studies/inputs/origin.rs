//! Where the number of one input comes from, as its chooser, a working and the list of numbers show it.

use crate::base::label::Language;
use crate::base::problem::Reason;
use crate::engine::updating::is_plain;
use crate::risk::input::{Input, Part};
use crate::risk::quantity::{Measure, Quantity};
use crate::risk::record::Caveat;
use crate::risk::typical::TypicalValue;
use crate::studies::links::{Links, QuantityValue};

/// An input's number, step by step.
#[derive(Debug, Clone, PartialEq)]
pub struct Origin {
    pub input: Input,
    pub typical: Option<TypicalValue>,
    /// Its value before any record, or why there is none. `None` if it is blank, or has nothing but a record.
    pub start: Option<Result<QuantityValue, Reason>>,
    /// Its value with the plant's record, or why there is none. `None` if it has no record.
    pub updated: Option<Result<QuantityValue, Reason>>,
}

impl Origin {
    /// `links` must be those of the input's study.
    pub fn of(input: Input, links: &mut Links) -> Self {
        let typical = input.quantity.and_then(Quantity::typical).and_then(|id| links.context.typical_value(id));
        let typical = typical.filter(|typical| input.can_take(typical.measure)).cloned();
        let start = starting_value(&input, links);
        let record = input.quantity.and_then(Quantity::record);
        let updated = record.map(|record| QuantityValue::updated(start.clone().transpose()?, record, input.measure));
        Self { input, typical, start, updated }
    }

    /// The value that the study uses. `None` for a blank.
    pub fn value(&self) -> Option<&Result<QuantityValue, Reason>> {
        self.updated.as_ref().or(self.start.as_ref())
    }

    /// Whether its starting value is worked out, so that neither its text nor its typical value shows the number.
    pub fn is_worked_out(&self) -> bool {
        self.input.part == Part::Formula || self.input.quantity.and_then(Quantity::link).is_some()
    }

    /// `0.2 /yr (0.05 to 0.6)`. `None` unless it has a starting value.
    pub fn start_in_numbers(&self, t: Language) -> Option<String> {
        let is_as_given = !self.is_worked_out() && !self.input.is_hourly();
        let digits = if is_as_given { Language::as_typed } else { Language::number };
        Some(with_range(self.start.as_ref()?.as_ref().ok()?, &self.input, digits, t))
    }

    /// `The link gives 0.2 /yr (0.05 to 0.6).` `None` unless it has a starting value.
    pub fn start_in_words(&self, t: Language) -> Option<String> {
        let value = self.start_in_numbers(t)?;
        Some(if self.input.part == Part::Formula {
            say!(t, "The formula gives {value}.", "A fórmula dá {value}.")
        } else if self.is_worked_out() {
            say!(t, "The link gives {value}.", "A ligação dá {value}.")
        } else {
            say!(t, "It starts from {value}.", "Parte de {value}.")
        })
    }

    /// `2 in 35 years`, with the error factor if that gave the starting value its range. `None` with no record.
    pub fn record_in_words(&self, t: Language) -> Option<String> {
        let record = self.input.quantity?.record()?;
        let seen = t.failures_seen(record.evidence);
        Some(match record.error_factor.filter(|_| self.starts_from_plain_number()) {
            Some(factor) => format!("{seen} ({} {})", t.error_factor_keyword(), t.exact(factor.get())),
            None => seen,
        })
    }

    pub fn starts_from_plain_number(&self) -> bool {
        matches!(&self.start, Some(Ok(start)) if is_plain(start.cuts.support()))
    }

    /// `With the plant's record, 2 in 35 years: 0.07 /yr (0.02 to 0.14).` `None` unless a record gives it a value.
    pub fn result_of_record(&self, t: Language) -> Option<String> {
        let value = self.updated.as_ref()?.as_ref().ok()?;
        let (seen, result) = (self.record_in_words(t)?, value_with_range(value, &self.input, t));
        Some(match self.start {
            Some(_) => {
                say!(t, "With the plant's record, {seen}: {result}.", "Com o histórico da planta, {seen}: {result}.")
            }
            None => say!(
                t,
                "From the plant's record alone, {seen}: {result}.",
                "Só pelo histórico da planta, {seen}: {result}."
            ),
        })
    }

    /// What its record warns of.
    pub fn caveats(&self) -> &[Caveat] {
        if let Some(Ok(value)) = &self.updated { &value.caveats } else { &[] }
    }
}

fn starting_value(input: &Input, links: &mut Links) -> Option<Result<QuantityValue, Reason>> {
    if input.part == Part::Formula {
        let content = links.context.study(input.study)?.content.get().takes_inputs()?;
        return Some(content.formula_value(links, input));
    }
    let start = input.per_year()?.before_record()?;
    Some(match links.value(start, input.measure, &input.code) {
        Err(reason) if input.can_take(Measure::Probability) => {
            links.value(start, Measure::Probability, &input.code).map_err(|_| reason)
        }
        outcome => outcome,
    })
}

/// `0.07 /yr (0.02 to 0.14)`. A failure rate is given per hour too.
pub fn value_with_range(value: &QuantityValue, input: &Input, t: Language) -> String {
    with_range(value, input, Language::number, t)
}

fn with_range(value: &QuantityValue, input: &Input, digits: fn(Language, f64) -> String, t: Language) -> String {
    let [low, high] = value.cuts.support().map(|end| digits(t, end));
    let mut text = t.with_measure(digits(t, value.cuts.mode), value.measure);
    if low != high {
        text = format!("{text} ({})", t.span(&low, &high));
    }
    if value.measure == Measure::Frequency && input.is_hourly() {
        let hourly = digits(t, value.cuts.mode / input.hours_per_year());
        text = say!(t, "{text}, or {hourly} per hour", "{text}, ou {hourly} por hora");
    }
    text
}
