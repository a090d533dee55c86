//! What the user has settled about a table, in the preview or by flags. The page remembers it for the next such table.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{ColumnUnit, Role};

/// The user's decisions about one table. `None`, or a missing entry, leaves the matter to be guessed or asked about.
/// The maps name a column by its heading, or by its number from 1.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Choices {
    pub header: Option<Header>,
    /// The key of each column's role. `None` leaves the column out.
    pub roles: BTreeMap<String, Option<String>>,
    /// The unit of each column's numbers.
    pub units: BTreeMap<String, ColumnUnit>,
    /// What each code means.
    pub codes: BTreeMap<String, String>,
    /// Whether 1 or "yes" means a failure, in a status of 1 and 0 or of yes and no.
    pub one_is_failure: Option<bool>,
    /// Whether dates are written day/month, and not month/day.
    pub day_first: Option<bool>,
    /// Whether the mark in a number such as `12.500` separates thousands, and not decimals.
    pub marks_thousands: Option<bool>,
    pub layout: Option<Layout>,
    /// The question whose grid is taken, in a form that has several.
    pub question: Option<String>,
    /// Whether two responses under one name are two people. If not, only the later one counts.
    pub keeps_namesakes: Option<bool>,
    pub reads_hidden_rows: Option<bool>,
    pub merged_cells: Option<MergedCells>,
}

impl Choices {
    /// Gives a column a role, which another column then loses unless many can have it. `None` leaves it out.
    pub fn give(&mut self, column: &str, role: Option<&Role>) {
        if let Some(role) = role
            && !role.is_many
        {
            self.roles.retain(|_, key| key.as_ref() != Some(&role.key));
        }
        self.roles.insert(column.to_owned(), role.map(|role| role.key.clone()));
        self.units.remove(column);
    }
}

/// Where a table's headings stand.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Header {
    /// The row in which the header starts, from 1. It is 0 in a table with no header.
    pub line: usize,
    /// How many rows the header has. Empty rows do not count.
    pub rows: usize,
}

impl Header {
    pub const NONE: Self = Self { line: 0, rows: 0 };
    pub const MOST_ROWS: usize = 4;
}

/// What each row of a table of answers is about.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, Serialize, Deserialize)]
pub enum Layout {
    /// An item, with a column for each expert.
    #[default]
    Wide,
    /// An expert, with a column for each item, as form tools export.
    Transposed,
    /// One answer.
    Long,
}

/// What a workbook's value means when its cell is merged over several rows.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum MergedCells {
    EachRow,
    FirstRow,
}
