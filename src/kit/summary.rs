//! A whole study's results, for the overview, the command line, the report, the workbook and Compare.

use super::finding::{Finding, Verdict, Verdicts};
use super::table::results::Table;
use crate::base::label::Language;
use crate::base::problem::Problems;

#[derive(Debug, Clone, Default)]
pub struct Summary {
    /// The main one is first.
    pub findings: Vec<Finding>,
    /// Verdicts that stand in a table, and in no finding.
    pub other_verdicts: Verdicts,
    /// Lesser remarks, which go with the tables.
    pub details: Vec<String>,
    /// What the findings rest on.
    pub basis: Vec<String>,
    pub tables: Vec<Table>,
    pub warnings: Problems,
    /// Remarks on experts who stand out.
    pub expert_remarks: Vec<String>,
    /// What the study lacks for the rest of its results.
    pub missing: Problems,
}

impl Summary {
    pub fn sentences(&self) -> impl Iterator<Item = String> {
        self.findings.iter().map(Finding::line)
    }

    pub fn verdicts(&self) -> impl Iterator<Item = &Verdict> {
        self.findings.iter().flat_map(|finding| &finding.verdicts.0).chain(&self.other_verdicts.0)
    }

    /// The warnings and the remarks on experts, in words.
    pub fn cautions(&self, t: Language) -> Vec<String> {
        self.warnings.iter().map(|warning| t.problem(warning)).chain(self.expert_remarks.iter().cloned()).collect()
    }

    pub fn drop_empty_tables(&mut self) {
        self.tables.retain(|table| !table.rows.is_empty());
    }
}
