//! Brings a project that an earlier release saved up to today's format.

use super::Project;
use crate::studies::links::ages::settle_units;

impl Project {
    /// The project has not been checked yet, so any of its references may be broken.
    pub fn migrated_from_version_1(mut self) -> Self {
        // Version 1 read a link's age, and a sources study with no unit, in the unit of the linked study.
        settle_units(&mut self.studies);
        self
    }
}
