//! What a workbook holds besides its values: hidden rows, merged cells, and formulas that were never worked out.

use super::open::Open;
use super::{Basis, Choices, Content, MergedCells, Plan};
use crate::base::problem::Place;
use crate::kit::table::text::{Row, clean};
use crate::kit::table::workbook::{Marks, Merged};

/// Enough to show that a workbook needs to be worked out again.
const MOST_FORMULAS_NAMED: usize = 5;

impl Plan {
    fn first_data_line(&self) -> usize {
        self.head.last().map_or(1, |row| row.number + 1)
    }

    /// The content of a merged cell's column, if the cell spans rows of data and the column is read.
    fn merged_content(&self, merged: &Merged) -> Option<Content> {
        let role = self.role_of(self.columns.get(merged.first.column)?).filter(|role| role.is_offered())?;
        let spans_data = merged.first.row >= self.first_data_line() && merged.last.row > merged.first.row;
        (spans_data && !role.reads_merged_cells && !merged.text.is_empty()).then_some(role.content)
    }

    pub fn has_hidden_rows(&self, marks: &Marks) -> bool {
        marks.hidden_rows.last().is_some_and(|&row| row >= self.first_data_line())
    }

    /// A merged name holds for each of its rows. A merged number may be each row's, or their total.
    pub fn first_merged_value<'a>(&self, marks: &'a Marks) -> Option<&'a Merged> {
        marks.merged.iter().find(|merged| self.merged_content(merged).is_some_and(|content| content != Content::Text))
    }

    pub fn ask_about_workbook(&mut self, marks: &Marks, choices: &Choices) {
        let (file, first_line) = (self.file.clone(), self.first_data_line());
        if self.has_hidden_rows(marks) && choices.reads_hidden_rows.is_none() {
            let rows = marks.hidden_rows.iter().copied().filter(|&row| row >= first_line).collect();
            self.open.push(Open::HiddenRows(rows).at(Place::file(file.as_deref())));
        }
        let at = |row: usize, column: &str| Place::line(file.as_deref(), row).in_column(column);
        if let Some(Merged { first, last, text }) =
            self.first_merged_value(marks).filter(|_| choices.merged_cells.is_none())
        {
            let question = Open::Merged { text: text.clone(), last_row: last.row };
            self.open.push(question.at(at(first.row, &self.columns[first.column].name)));
        }
        // A column of such formulas looks empty, so it matters even without a role.
        let formulas = marks.uncalculated.iter().filter(|cell| cell.row >= first_line).filter_map(|cell| {
            let column = self.columns.get(cell.column)?;
            let is_read = column.field.is_some_and(|field| !field.is_computed());
            let may_matter = column.basis == Basis::Nothing && !column.is_aside && column.filled() == 0;
            (is_read || may_matter).then(|| Open::NoStoredValue.at(at(cell.row, &column.name)))
        });
        let formulas: Vec<_> = formulas.take(MOST_FORMULAS_NAMED).collect();
        self.open.extend(formulas);
    }

    /// Leaves out hidden rows and fills in merged cells, as the user chose. The rows are in order.
    pub fn apply_marks(&self, rows: &mut Vec<Row>, marks: &Marks, choices: &Choices) {
        for merged in &marks.merged {
            let Some(content) = self.merged_content(merged) else { continue };
            if content == Content::Text || choices.merged_cells == Some(MergedCells::EachRow) {
                let below = rows.partition_point(|row| row.number <= merged.first.row);
                for row in rows[below..].iter_mut().take_while(|row| row.number <= merged.last.row) {
                    row.cells.resize(row.cells.len().max(merged.first.column + 1), String::new());
                    row.cells[merged.first.column] = clean(&merged.text);
                }
            }
        }
        if choices.reads_hidden_rows == Some(false) {
            rows.retain(|row| marks.hidden_rows.binary_search(&row.number).is_err());
        }
    }
}
