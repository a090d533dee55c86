//! The places where a bowtie keeps its rule bases.

use serde::{Deserialize, Serialize};

use crate::base::id::ItemId;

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
    And(Family),
    Or(Family),
    Risk(Family),
    /// A path and one of its layers; or a threat twice, for where it joins the top event.
    Junction(ItemId, ItemId),
    /// It plays no part in the results.
    Free(ItemId),
}

impl Slot {
    /// Every bowtie has these.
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
