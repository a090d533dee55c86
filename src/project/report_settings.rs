//! What the report says of itself, and what it takes in.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::Project;
use crate::base::id::StudyId;
use crate::base::label::{Label, Language};
use crate::studies::Study;

#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(default, deny_unknown_fields)]
pub struct ReportSettings {
    /// The report's title. The project's name stands in for a blank.
    pub title: Label,
    pub author: String,
    pub revision: String,
    /// The report's date, as `2024-03-05`. A blank is the day on which the report is made.
    pub date: String,
    /// The report's language. `None` follows the page.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub language: Option<Language>,
    /// The studies that the report omits.
    pub left_out: BTreeSet<StudyId>,
    /// The report shows people's own codes, names, profiles and comments.
    pub named: bool,
    /// The report has the working as an appendix.
    pub working: bool,
}

impl ReportSettings {
    pub fn is_unused(&self) -> bool {
        *self == Self::default()
    }
}

impl Project {
    pub fn report_title(&self) -> &Label {
        if self.report.title.is_empty() { &self.name } else { &self.report.title }
    }

    pub fn reported_studies(&self) -> impl Iterator<Item = &Study> {
        self.studies.iter().filter(|study| !self.report.left_out.contains(&study.id))
    }
}
