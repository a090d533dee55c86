//! Which rate of repairs a link takes. One tag's rate and a whole fleet's differ many times over, so a link says which.

use serde::{Deserialize, Serialize};

use crate::base::checksum::crc32;

/// Stands for a tag or a failure mode, which has no id. It is the CRC-32 of the name, so a link outlasts a new import
/// of the history, and breaks if the name is gone.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(transparent)]
pub struct NameKey(pub u32);

impl NameKey {
    pub fn of(name: &str) -> Self {
        Self(crc32(name.as_bytes()))
    }

    /// The name that it stands for. `None` if none fits, or if two unlike ones do.
    pub fn find<'a>(self, names: impl Iterator<Item = &'a str>) -> Option<&'a str> {
        let mut fitting = names.filter(|name| Self::of(name) == self);
        let first = fitting.next()?;
        fitting.all(|other| other == first).then_some(first)
    }
}

/// Whose repairs are counted.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum Tags {
    /// The mean of the tags that are in service.
    Average,
    /// The sum of the tags that are in service.
    All,
    One(NameKey),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct RepairRate {
    pub of: Tags,
    /// `None` counts every failure mode.
    pub mode: Option<NameKey>,
}
