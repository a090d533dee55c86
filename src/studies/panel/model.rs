//! The panel study: one judgement, and the audit findings that its ranking puts in order.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::base::id::ItemId;
use crate::judgement::model::Judgement;

/// An expert panel. Its items are the kinds of non-conformity that an audit can find.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Panel {
    pub judgement: Judgement,
    pub findings: Arc<Findings>,
}

/// The classification of a hazardous area (IEC 60079-10): 0 to 2 for gas, 20 to 22 for dust.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub enum Zone {
    #[serde(rename = "0")]
    Gas0,
    #[serde(rename = "1")]
    Gas1,
    #[serde(rename = "2")]
    Gas2,
    #[serde(rename = "20")]
    Dust20,
    #[serde(rename = "21")]
    Dust21,
    #[serde(rename = "22")]
    Dust22,
    #[serde(rename = "non-hazardous")]
    NonHazardous,
}

impl Zone {
    pub const ALL: [Self; 7] =
        [Self::Gas0, Self::Gas1, Self::Gas2, Self::Dust20, Self::Dust21, Self::Dust22, Self::NonHazardous];

    /// The zone's number, or `None` for a non-hazardous area.
    pub fn number(self) -> Option<u8> {
        match self {
            Self::Gas0 => Some(0),
            Self::Gas1 => Some(1),
            Self::Gas2 => Some(2),
            Self::Dust20 => Some(20),
            Self::Dust21 => Some(21),
            Self::Dust22 => Some(22),
            Self::NonHazardous => None,
        }
    }
}

/// What an audit found, as columns of equal length. Undo snapshots share the texts.
#[derive(Debug, Clone, PartialEq, Eq, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Findings {
    pub tags: Vec<Arc<str>>,
    pub places: Vec<Arc<str>>,
    pub items: Vec<Option<ItemId>>,
    pub zones: Vec<Option<Zone>>,
}

/// One row of `Findings`.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct Finding {
    pub tag: Arc<str>,
    pub place: Arc<str>,
    /// The kind of non-conformity.
    pub item: Option<ItemId>,
    pub zone: Option<Zone>,
}

impl Findings {
    pub fn len(&self) -> usize {
        self.tags.len()
    }

    pub fn rows(&self) -> Vec<Finding> {
        let row = |row: usize| Finding {
            tag: self.tags[row].clone(),
            place: self.places[row].clone(),
            item: self.items[row],
            zone: self.zones[row],
        };
        (0..self.len()).map(row).collect()
    }
}

impl FromIterator<Finding> for Findings {
    fn from_iter<I: IntoIterator<Item = Finding>>(rows: I) -> Self {
        let (tags, places, items, zones) =
            rows.into_iter().map(|row| (row.tag, row.place, row.item, row.zone)).collect();
        Self { tags, places, items, zones }
    }
}
