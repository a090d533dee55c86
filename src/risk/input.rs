//! An input: a place in a study that takes a frequency or a probability.

use super::quantity::{Link, Measure, Quantity};
use crate::base::id::{ItemId, StudyId};
use crate::base::label::Label;
use crate::engine::value::HOURS_PER_YEAR;

#[derive(Debug, Clone, PartialEq)]
pub struct Input {
    pub study: StudyId,
    /// What holds it: a part of the study, or an action that proposes a barrier to the study.
    pub item: ItemId,
    pub code: String,
    pub label: Label,
    pub measure: Measure,
    /// `None` for a blank.
    pub quantity: Option<Quantity>,
    /// The unit of its typed numbers, in events a year: 8760 for a rate per hour. It is 1 for a probability.
    pub typed_unit: f64,
    pub occurrence: Occurrence,
    pub part: Part,
    /// What the user wrote of where its number comes from.
    pub source: String,
}

/// The part that an input plays in its study.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Part {
    /// It says how often something happens or fails.
    Main,
    /// It describes the circumstances, as an occupancy does.
    Condition,
    /// It is the share of a group's failures that strike several members at once.
    CommonCause,
    /// It is a whole formula, whose value only its study can work out. Its quantity holds nothing but its record.
    Formula,
    /// It is a parameter or a term of a formula, so the study does not know the unit of a typed number.
    InFormula,
    /// It says when something is tested or repaired.
    Timing,
}

/// What an input is the frequency or the probability of.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Occurrence {
    /// The event that its label names.
    Event,
    /// That the barrier which its label names fails when it is needed.
    FailureOnDemand,
    /// A dangerous failure of one channel that only a proof test finds.
    UndetectedFailure,
    /// A dangerous failure of one channel that the diagnostics find.
    DetectedFailure,
}

impl Input {
    /// Its quantity, with any typed rate in events a year.
    pub fn per_year(&self) -> Option<Quantity> {
        Some(self.quantity?.with_typed_times(self.typed_unit))
    }

    /// Whether it is a failure rate, which engineers read per hour.
    pub fn is_hourly(&self) -> bool {
        self.typed_unit != 1.0 || matches!(self.occurrence, Occurrence::UndetectedFailure | Occurrence::DetectedFailure)
    }

    /// What its frequency per year is divided by to be per hour.
    pub fn hours_per_year(&self) -> f64 {
        self.quantity.map_or(HOURS_PER_YEAR, Quantity::hours_per_year)
    }

    /// Whether a number of this measure can stand here. In a formula, a probability can be a factor of a frequency.
    pub fn can_take(&self, measure: Measure) -> bool {
        measure == self.measure || (self.part == Part::InFormula && measure == Measure::Probability)
    }

    pub fn name(&self) -> Label {
        quoted_with_code(&self.label, &self.code)
    }

    pub fn link(&self) -> Option<Link> {
        Link::of_quantity(self.study, self.item, &self.code, &self.label, self.quantity?)
    }
}

/// `“Corrosion” (T1)`, or the code alone if there is no name.
pub fn quoted_with_code(label: &Label, code: &str) -> Label {
    Label::from_fn(|t| if label.is_empty() { code.to_owned() } else { format!("“{}” ({code})", label.get(t)) })
}
