//! The choices that were made for earlier tables, so that the next one with the same headings needs none.

use serde::{Deserialize, Serialize};

use super::{Choices, Header, Plan, fold_heading};
use crate::kit::table::text::Row;

/// The latest first.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
pub struct Remembered(Vec<Entry>);

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
struct Entry {
    fingerprint: u32,
    choices: Choices,
}

/// Of the kind of table and the first row of its header.
fn fingerprint(kind: &str, row: &Row) -> u32 {
    let headings: Vec<String> = row.cells.iter().map(|cell| fold_heading(cell)).collect();
    crc32fast::hash(format!("{kind}\n{}", headings.join("\n")).as_bytes())
}

impl Remembered {
    const MOST: usize = 50;

    /// `head` holds the table's first rows. A table with no header cannot be known again.
    pub fn keep(&mut self, kind: &str, head: &[Row], plan: &Plan, choices: &Choices) {
        let Some(header) = head.iter().find(|row| row.number == plan.header.line) else { return };
        let fingerprint = fingerprint(kind, header);
        // These are about one file's rows, so each file is asked anew.
        let choices = Choices { keeps_namesakes: None, reads_hidden_rows: None, merged_cells: None, ..choices.clone() };
        self.0.retain(|entry| entry.fingerprint != fingerprint);
        if choices != Choices::default() {
            self.0.insert(0, Entry { fingerprint, choices });
            self.0.truncate(Self::MOST);
        }
    }

    /// The header may stand in another row than it did.
    pub fn recall(&self, kind: &str, head: &[Row]) -> Option<Choices> {
        head.iter().find_map(|row| {
            let fingerprint = fingerprint(kind, row);
            let choices = &self.0.iter().find(|entry| entry.fingerprint == fingerprint)?.choices;
            let header = choices.header.map(|header| Header { line: row.number, ..header });
            Some(Choices { header, ..choices.clone() })
        })
    }
}
