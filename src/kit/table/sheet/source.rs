//! The text of a table that is to be imported, and where it came from.

use std::sync::Arc;

use crate::base::problem::{Place, Problem};
use crate::kit::table::problem::TableProblem;
use crate::kit::table::text::{HEAD_ROWS, Row, Stream, text_of};
use crate::kit::table::workbook::{Marks, SheetText};

/// A table as it came: pasted text, a text file, or one sheet of a workbook.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct TableSource {
    /// The file's name, for problems. `None` for pasted text.
    pub file: Option<String>,
    pub text: Arc<str>,
    pub marks: Arc<Marks>,
}

impl TableSource {
    pub fn new(file: Option<&str>, bytes: &[u8], marks: Marks) -> Result<Self, Problem> {
        Ok(Self { file: file.map(str::to_owned), text: text_of(file, bytes)?.into(), marks: Arc::new(marks) })
    }

    /// Takes pasted or typed text, which has no file's name and nothing hidden, merged or uncalculated.
    pub fn pasted(text: &str) -> Result<Self, Problem> {
        Self::new(None, text.as_bytes(), Marks::default())
    }

    /// Takes one of a workbook's sheets. Where there are several, the file's name says which.
    pub fn of_sheet(file: &str, sheets: &[SheetText], index: usize) -> Result<Self, Problem> {
        let sheet = sheets.get(index).ok_or_else(|| TableProblem::EmptyTable.at(Place::file(Some(file))))?;
        let name = if sheets.len() > 1 { format!("{file} ({})", sheet.name) } else { file.to_owned() };
        Self::new(Some(&name), sheet.text.as_bytes(), sheet.marks.clone())
    }

    /// Returns its first rows, split with no knowledge of what it holds. A table that cannot be read has none.
    pub fn head(&self) -> Vec<Row> {
        Stream::open(None, &self.text, &|_| false).table(HEAD_ROWS).map_or(Vec::new(), |table| table.rows)
    }
}
