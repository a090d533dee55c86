//! A quantity: a number as given, or a live link to another study's result.

use serde::{Deserialize, Deserializer, Serialize};

use crate::base::id::{ExpertId, ItemId, StudyId};
use crate::base::unit::Unit;
use crate::engine::fuzzy::Trapezoid;
use crate::engine::value::Positive;

/// Where it stands says whether it is a probability or a frequency.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum Quantity {
    Given(Trapezoid),
    /// What it names may be gone.
    Link(StudyId, Aspect),
}

/// What a number measures. One cannot stand in for the other.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Measure {
    Probability,
    /// Events per year.
    Frequency,
}

/// Which of a study's results.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum Aspect {
    /// Any step of a procedure fails.
    AnyStep,
    /// That step, or any, under one inspector's conditions.
    Under(Option<ItemId>, ExpertId),
    /// Of a life curve or a consensus: failure by this age. It lacks a unit only while that study has none.
    #[serde(deserialize_with = "age_with_unit")]
    #[cfg_attr(test, schemars(with = "SavedAge"))]
    FailedBy(Positive, Unit),
    /// Of the same: failures in the long run, which is 1 over the mean life.
    Rate,
    /// A panel's item, a procedure's step, or a tree's gate or outcome.
    #[serde(untagged)]
    Item(ItemId),
}

impl Aspect {
    pub fn item(self) -> Option<ItemId> {
        if let Self::Item(item) | Self::Under(Some(item), _) = self { Some(item) } else { None }
    }

    pub fn inspector(self) -> Option<ExpertId> {
        if let Self::Under(_, inspector) = self { Some(inspector) } else { None }
    }
}

/// Something in one study that draws on another.
#[derive(Debug, Clone, PartialEq)]
pub struct Link {
    pub study: StudyId,
    pub item: ItemId,
    pub code: String,
    pub source: StudyId,
    /// `None` where it takes the source whole.
    pub aspect: Option<Aspect>,
}

impl Link {
    /// The link that an item's quantity is, unless the quantity is a given number.
    pub fn of_quantity(study: StudyId, item: ItemId, code: &str, quantity: Quantity) -> Option<Self> {
        let Quantity::Link(source, aspect) = quantity else { return None };
        Some(Self { study, item, code: code.to_owned(), source, aspect: Some(aspect) })
    }
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "Age"))]
#[serde(untagged)]
enum SavedAge {
    WithUnit(Positive, Unit),
    /// As version 1 saved it, in the unit of the linked study.
    Bare(Positive),
}

fn age_with_unit<'de, D: Deserializer<'de>>(from: D) -> Result<(Positive, Unit), D::Error> {
    Ok(match SavedAge::deserialize(from)? {
        SavedAge::WithUnit(age, unit) => (age, unit),
        SavedAge::Bare(age) => (age, Unit::Unstated),
    })
}
