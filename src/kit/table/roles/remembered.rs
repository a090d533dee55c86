//! The choices that were made for earlier tables, so that the next one with the same headings needs none.

use serde::{Deserialize, Serialize};

use super::{Choices, Header, ImportPlan, fold_heading};
use crate::base::checksum::crc32;
use crate::kit::table::text::Row;

/// The choices for recent tables, the latest first.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
pub struct RememberedChoices(Vec<Entry>);

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
struct Entry {
    fingerprint: u32,
    choices: Choices,
}

/// Returns a hash of the kind of table and the first row of its header, by which such a table is known again.
fn fingerprint(kind: &str, row: &Row) -> u32 {
    let headings: Vec<String> = row.cells.iter().map(|cell| fold_heading(cell)).collect();
    crc32(format!("{kind}\n{}", headings.join("\n")).as_bytes())
}

impl RememberedChoices {
    const MOST: usize = 50;

    /// Remembers the choices for a table whose first rows are `head`. One with no header cannot be known again.
    pub fn keep(&mut self, kind: &str, head: &[Row], plan: &ImportPlan, choices: &Choices) {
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

    /// Returns the choices for an earlier table with the same header, which may now stand in another row.
    pub fn recall(&self, kind: &str, head: &[Row]) -> Option<Choices> {
        for row in head {
            let fingerprint = fingerprint(kind, row);
            if let Some(Entry { choices, .. }) = self.0.iter().find(|entry| entry.fingerprint == fingerprint) {
                let header = choices.header.map(|header| Header { line: row.number, ..header });
                return Some(Choices { header, ..choices.clone() });
            }
        }
        None
    }
}
