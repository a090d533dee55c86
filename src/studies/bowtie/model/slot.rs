//! The places where a bowtie keeps its rule bases.

use serde::{Deserialize, Serialize};

use crate::base::id::ItemId;

/// The kind of fuzzy inference that a set of gates uses.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum Family {
    Mamdani,
    Sugeno,
}

impl Family {
    pub const ALL: [Self; 2] = [Self::Mamdani, Self::Sugeno];

    pub fn name(self) -> &'static str {
        match self {
            Self::Mamdani => "Mamdani",
            Self::Sugeno => "Sugeno",
        }
    }
}

/// Where a bowtie keeps a rule base.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum Slot {
    /// The gate that takes a frequency through a layer.
    And(Family),
    /// The gate that joins two threats at the top event.
    Or(Family),
    /// The fuzzy risk matrix.
    Risk(Family),
    /// One gate with rules of its own. It names a path and one of its layers; or one threat twice, for where that
    /// threat joins the top event.
    Junction(ItemId, ItemId),
    /// A rule base that is only kept, and plays no part in the results.
    Free(ItemId),
}

impl Slot {
    /// The slots that every bowtie has filled.
    pub const STANDARD: [Self; 6] = {
        use Family::{Mamdani, Sugeno};
        [
            Self::And(Mamdani),
            Self::Or(Mamdani),
            Self::Risk(Mamdani),
            Self::And(Sugeno),
            Self::Or(Sugeno),
            Self::Risk(Sugeno),
        ]
    };
}
