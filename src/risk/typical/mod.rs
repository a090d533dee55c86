//! Typical values: the built-in ones from published sources, which are generic, and the company's own.

mod built_in;
mod company;
pub mod problem;
mod sheet;
mod words;

use serde::{Deserialize, Serialize};

use super::quantity::Measure;
use crate::base::id::ItemId;
use crate::base::label::{Label, fold};
use crate::engine::fuzzy::Trapezoid;

pub use built_in::built_in_values;
pub use company::{CompanyRow, CompanyValues, ValueUnit};
pub use sheet::{CompanyValueList, CompanyValueRows};

/// Names a typical value. The company's may have been deleted, or may have changed what it measures.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum TypicalId {
    /// By a number that never changes, and whose value never does.
    BuiltIn(u16),
    Company(ItemId),
}

impl TypicalId {
    /// Whether the value comes from the literature, and not from the company.
    pub fn is_generic(self) -> bool {
        matches!(self, Self::BuiltIn(_))
    }

    /// Whether it is the generic PFD of a basic control loop.
    pub fn is_control_loop(self) -> bool {
        self.built_in().is_some_and(|value| value.code == "G-BPCS")
    }

    /// Whether it is the generic probability that a person fails.
    pub fn is_of_a_person(self) -> bool {
        self.built_in().is_some_and(|value| value.group == Group::HumanErrors || value.code == "G-ALARM")
    }

    fn built_in(self) -> Option<&'static TypicalValue> {
        built_in_values().iter().find(|value| value.id == self)
    }
}

/// The heading under which a value is listed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Group {
    Company,
    InitiatingEvents,
    ProtectionLayers,
    HumanErrors,
    ConditionalModifiers,
}

/// What the ends of a value's range are.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Spread {
    /// The source gives one number, or the company does not say what its range is.
    Unstated,
    /// The 5% and 95% values, as the source prints them.
    Percentiles,
    /// The 5% and 95% values of the lognormal whose mean and error factor the source prints.
    ErrorFactor(f64),
    /// The range that the source found in the literature.
    Literature,
}

#[derive(Debug, Clone, PartialEq)]
pub struct TypicalValue {
    pub id: TypicalId,
    pub code: String,
    pub name: Label,
    pub group: Group,
    pub measure: Measure,
    /// The triangle (low, value, high), or a crisp number if there is no range. A frequency is per year.
    pub shape: Trapezoid,
    pub spread: Spread,
    pub source: Label,
    /// What must hold before the value is used.
    pub conditions: Label,
}

impl TypicalValue {
    /// Whether each word of a search is part of its code, its name or its source, in either language.
    pub fn matches(&self, search: &str) -> bool {
        let texts = self.name.texts().chain(self.source.texts()).chain([self.code.as_str()]);
        let searched = fold(&Vec::from_iter(texts).join(" "));
        fold(search).split(' ').all(|word| searched.contains(word))
    }
}
