//! The working of a result: the steps that made it, with the actual numbers.

use super::table::results::Table;

/// One step of a calculation, as it is explained to the reader.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct Step {
    pub title: &'static str,
    pub explanation: String,
    /// The formula, then the same with numbers.
    pub equations: Vec<String>,
    pub table: Option<Table>,
}

impl Step {
    pub fn new(title: &'static str, explanation: &str, equations: impl IntoIterator<Item = String>) -> Self {
        Self { title, explanation: explanation.to_owned(), equations: equations.into_iter().collect(), table: None }
    }
}
