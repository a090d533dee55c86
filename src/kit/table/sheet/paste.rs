//! Fills the cells of a grid by their position: with one text, or with a block that was copied.

use std::collections::{HashMap, HashSet};

use super::writer::Entry;
use super::{Area, Field, Sheet};
use crate::base::label::fold;
use crate::base::limit::Limit;
use crate::base::problem::{Place, Problem, Problems};
use crate::kit::document::Applied;
use crate::kit::table::notice::TableNotice;
use crate::kit::table::problem::TableProblem;
use crate::kit::table::text::{Table, clean};

impl Sheet {
    /// Puts the same text in every cell of the area. Rows past the end are added.
    pub fn fill(&self, area: Area, text: &str) -> Result<Applied, Problems> {
        Limit::Characters.check(text.chars().count()).map_err(|reason| reason.at(Place::Nowhere))?;
        let text = clean(text);
        // Clearing several columns leaves the rows their codes.
        let keeps_codes = text.is_empty() && area.left < area.right;
        let mut entries = Vec::new();
        for row in area.top..=area.bottom {
            entries.extend((area.left..=area.right).filter_map(|column| self.entry(row, column, &text)));
        }
        if keeps_codes {
            entries.retain(|entry| entry.field != Field::CODE);
        }
        self.write_in_grid(&entries)
    }

    /// Pastes a block at the selection's top left corner; a single cell fills the selection.
    /// Returns the area that it covered.
    pub fn paste(&self, selection: Area, block: &Table) -> Result<(Applied, Area), Problems> {
        if block.height <= 1 && block.width == 1 {
            let text = block.rows.first().map_or("", |row| row.cell(0));
            self.check_pasted(self.entry(selection.top, selection.left, text).as_slice())?;
            return Ok((self.fill(selection, text)?, selection));
        }
        let Area { top, left, .. } = selection;
        let filled_width = block.rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let room = self.columns.len() - left;
        if filled_width > room {
            return Err(TableProblem::BlockTooWide { width: filled_width, room }.at(Place::Nowhere).into());
        }
        let width = block.width.min(room);
        let mut entries = Vec::new();
        let mut row = top;
        let mut filled_rows = block.rows.iter().peekable();
        for number in 1..=block.height {
            let source = filled_rows.next_if(|source| source.number == number);
            // A blank row clears a row that exists, and does not add one.
            if source.is_none() && row >= self.len() {
                continue;
            }
            for offset in 0..width {
                let text = source.map_or("", |source| source.cell(offset));
                entries.extend(self.entry(row, left + offset, text));
            }
            row += 1;
        }
        let covered = Area { top, left, bottom: row.saturating_sub(1).max(top), right: left + width - 1 };

        self.check_pasted(&entries)?;

        // A block lands by position. The user is told where it was perhaps meant to be matched by code or heading.
        let recoded = self.count_recoded_rows(&entries)?;
        let mut applied = self.write_in_grid(&entries)?;
        if recoded > 0 {
            applied.notices.push(TableNotice::Recoded(recoded).into());
        }
        if self.starts_with_titles(block) {
            applied.notices.push(TableNotice::HeadingsPasted.into());
        }
        Ok((applied, covered))
    }

    /// `None` past the last column.
    fn entry<'a>(&self, row: usize, column: usize, text: &'a str) -> Option<Entry<'a>> {
        Some(Entry { row, column, field: self.columns.get(column)?.field, text })
    }

    /// Counts the existing rows that the entries give a new code. A code that another row has is refused.
    fn count_recoded_rows(&self, entries: &[Entry]) -> Result<usize, Problem> {
        let row_by_code: HashMap<String, usize> =
            (0..self.len()).map(|row| (fold(&self.field_text(row, Field::CODE)), row)).collect();
        let mut recoded = 0;
        for entry in entries.iter().filter(|entry| entry.field == Field::CODE && entry.row < self.len()) {
            match row_by_code.get(&fold(entry.text)) {
                Some(&row) if row == entry.row => {}
                Some(_) => return Err(TableProblem::CodeOfAnotherRow(entry.text.to_owned()).at(self.place(entry.row))),
                None => recoded += 1,
            }
        }
        Ok(recoded)
    }

    /// Whether a block has several rows and columns, and each cell of its first row is a different column's title.
    fn starts_with_titles(&self, block: &Table) -> bool {
        let [first, _, ..] = &block.rows[..] else { return false };
        let is_title = |cell: &&String| self.columns.iter().any(|column| column.title == **cell);
        let titles: HashSet<&String> = first.cells.iter().filter(is_title).collect();
        block.width > 1 && titles.len() == first.cells.len()
    }

    /// Writes entries whose columns are the grid's own, so that a problem names the grid's cell.
    fn write_in_grid(&self, entries: &[Entry]) -> Result<Applied, Problems> {
        self.write(entries, Some(self.language.decimal_sign()), &|row, column| self.place_in_grid(row, column))
    }

    fn check_pasted(&self, entries: &[Entry]) -> Result<(), Problems> {
        Self::check_one_number_a_cell(entries, &|row, column| self.place_in_grid(row, column))
    }

    fn place_in_grid(&self, row: usize, column: Option<usize>) -> Place {
        match column {
            Some(column) => self.place(row).in_column(&self.columns[column].title),
            None => self.place(row),
        }
    }
}
