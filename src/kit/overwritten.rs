//! The values that an import would replace, for its preview.

use super::table::results::Table;

#[derive(Debug, Clone, PartialEq)]
pub struct Overwritten {
    pub count: usize,
    /// Each value before and after. A long list is cut.
    pub table: Table,
}
