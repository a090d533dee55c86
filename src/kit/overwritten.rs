//! The values that an import would replace, for its preview.

use super::table::results::Table;

/// The filled cells that an import would change.
#[derive(Debug, Clone, PartialEq)]
pub struct Overwritten {
    /// How many there are, even if `table` shows fewer.
    pub count: usize,
    /// Each value before and after. A long list is cut.
    pub table: Table,
}
