//! What a kind of table declares, so that its header can be found and its columns given their roles.

use std::collections::HashSet;

use super::units::without_unit;
use super::{HeaderRule, ImportPlan, Role, TableColumn, fold_heading, header, is_among};
use crate::kit::table::sheet::Field;
use crate::kit::table::text::Table;

/// A kind of table, such as life data or a panel's answers. `new` gives the public fields their usual values.
pub struct TableKind<'a> {
    pub(super) roles: Vec<Role>,
    /// Every role's headings.
    headings: HashSet<String>,
    /// The headings that may be followed by a unit, as in `Time (h)`.
    headings_with_units: HashSet<String>,
    pub header: HeaderRule<'a>,
    /// Tells the words that its cells may hold, such as a scale's terms.
    pub recognises: &'a dyn Fn(&str) -> bool,
    /// Tells the columns that plainly hold no data. Notes and row numbers are marked so already.
    pub is_metadata: fn(&TableColumn, &ImportPlan) -> bool,
    /// Whether its last rows may be totals or means.
    pub has_summaries: bool,
    /// The roles of the columns of a table with no header, if their content allows it.
    pub order: Vec<Field>,
    /// The headings of the *stamps*: columns that a form tool fills for every response, such as a time stamp. A header
    /// that has one can have further rows.
    pub form_stamps: &'static str,
    /// Settles what follows from several roles together, once each has been suggested.
    pub review: fn(&mut ImportPlan),
}

impl<'a> TableKind<'a> {
    pub fn new(roles: Vec<Role>, header: HeaderRule<'a>) -> Self {
        let headings = |role: &Role| role.headings.clone();
        Self {
            headings: roles.iter().flat_map(headings).collect(),
            headings_with_units: roles.iter().filter(|role| role.ignores_units()).flat_map(headings).collect(),
            roles,
            header,
            recognises: &|_| false,
            is_metadata: |column, _| column.is_metadata,
            has_summaries: false,
            order: Vec::new(),
            form_stamps: "",
            review: |_| {},
        }
    }

    /// Whether a cell is a heading of one of the roles.
    pub fn is_heading(&self, cell: &str) -> bool {
        let with_unit =
            || !self.headings_with_units.is_empty() && self.headings_with_units.contains(&without_unit(cell));
        cell.contains(char::is_alphanumeric) && (self.headings.contains(&fold_heading(cell)) || with_unit())
    }

    pub fn has_known_header(&self, table: &Table) -> bool {
        header::row_with_known_headings(table.head_rows(), self).is_some()
    }

    /// Whether the table needs a header, and its first row is data.
    pub fn starts_with_data(&self, table: &Table) -> bool {
        header::find(&table.rows, self).is_err()
    }

    pub(super) fn is_stamp(&self, cell: &str) -> bool {
        !cell.is_empty() && is_among(self.form_stamps, &fold_heading(cell))
    }
}
