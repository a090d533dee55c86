//! Writes a table's rows into a list, once its columns have their roles.
//! Rows are matched by code: new ones are added, and none is removed.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use super::import::{DataRows, ImportSummary, UnknownRow};
use super::writer::{Entry, is_blank};
use super::{Field, ImportOptions, Sheet};
use crate::base::label::fold;
use crate::base::notice::Notice;
use crate::base::problem::{Place, Problems, Reason, ok_unless};
use crate::base::sorting::OrderBy;
use crate::kit::document::{Applied, Edit};
use crate::kit::table::notice::TableNotice;
use crate::kit::table::problem::TableProblem;
use crate::kit::table::roles::ImportPlan;
use crate::kit::table::text::Row;

/// How many unknown rows are offered for matching by hand.
const MOST_UNKNOWN_ROWS: usize = 30;

/// A row of the table, and the row of the list that it goes into. That one may not exist yet.
#[derive(Clone, Copy)]
struct MatchedRow<'a> {
    source: &'a Row,
    row: usize,
}

/// A column of the table by which a row finds its row in the list, and the field that it fills.
struct KeyColumn {
    column: usize,
    field: Field,
}

impl Sheet {
    /// The usual way to write a table's rows into the list. It notes in `summary` where they went.
    pub fn take(
        &self,
        plan: &mut ImportPlan,
        data: &DataRows,
        options: &ImportOptions,
        summary: &mut ImportSummary,
    ) -> Result<Applied, Problems> {
        let adopting = self.adopt_columns(plan, data.rows.len()).map_err(|reason| reason.at(plan.place()))?;
        let Applied { document, mut notices } = self.document.apply(adopting)?;
        let mut sheet = self.reopened(document)?;
        if options.replace {
            sheet = self.reopened(sheet.arrange(&[])?.document)?;
        }

        let mut problems = values_without_heading(plan, data);
        let matched = sheet.match_rows(data, plan, options, &mut problems);
        summary.unknown_rows = sheet.unknown_rows(data, plan);
        summary.rows = matched.iter().map(|matched| matched.row).collect();
        summary.lines = matched.iter().map(|matched| matched.source.number).collect();
        summary.added = summary.rows.iter().filter(|&&row| row >= sheet.len()).count();
        let entries = sheet.entries(&matched, plan, options, summary);

        let sources: HashMap<usize, &Row> = matched.iter().map(|matched| (matched.row, matched.source)).collect();
        let locate = |row: usize, column: Option<usize>| match (sources.get(&row), column) {
            (Some(source), Some(column)) => plan.place_of(source, column),
            (Some(source), None) => Place::line(plan.file.as_deref(), source.number),
            (None, _) => self.place(row),
        };
        Self::check_one_number_a_cell(&entries, &locate)?;
        let written = match sheet.write(&entries, data.decimal, &locate) {
            Ok(written) => written,
            Err(refusals) => return Err(in_reading_order([problems, refusals].concat())),
        };
        let repeats_notice = self.reopened(Arc::clone(&written.document))?.notice_of_repeats(sheet.len());
        let lists_own_notice = self.rows.notice_after(plan, &written);
        notices.extend(written.notices);
        notices.extend(repeats_notice);
        notices.extend(lists_own_notice);
        ok_unless(problems, Applied { document: written.document, notices })
    }

    /// Returns the edit that makes room for the table's columns, unless it has too many rows or repeats a column.
    fn adopt_columns(&self, plan: &mut ImportPlan, row_count: usize) -> Result<Edit, Reason> {
        self.rows.limit().check(row_count)?;
        let edit = self.rows.adopt(plan, self.language)?;
        check_columns_differ(plan)?;
        Ok(edit)
    }

    /// Returns the cells to write, and counts in `summary` the filled cells for which the table has a blank.
    fn entries<'a>(
        &self,
        matched: &[MatchedRow<'a>],
        plan: &ImportPlan,
        options: &ImportOptions,
        summary: &mut ImportSummary,
    ) -> Vec<Entry<'a>> {
        let mut entries = Vec::new();
        for &MatchedRow { source, row } in matched {
            for (column, table_column) in plan.columns.iter().enumerate() {
                let Some(field) = table_column.field else { continue };
                if self.keeps_own_cell(row, field, source) {
                    continue;
                }
                let text = source.cell(column);
                let would_blank = is_blank(text) && !self.field_text(row, field).is_empty();
                if would_blank {
                    summary.blanked += 1;
                }
                // A table made in the other language repeats the translation, and must not replace this one's text.
                let is_translation = field == Field::LABEL && text == self.field_text(row, Field::TRANSLATION);
                let has_value = !is_blank(text) && !is_translation;
                if has_value || self.rows.blank_clears(field) || (would_blank && options.blanks_clear) {
                    entries.push(Entry { row, column, field, text });
                }
            }
        }
        entries
    }

    /// Whether a cell of the list stays as it is, whatever the table's row `source` holds for it.
    fn keeps_own_cell(&self, row: usize, field: Field, source: &Row) -> bool {
        match field {
            // A row that was found by its code keeps that code's spelling.
            Field::CODE => row < self.len(),
            // A reshaped table's descriptions were made from its headings, so an item keeps the one that it has.
            Field::LABEL => source.origin.is_some() && !self.field_text(row, field).is_empty(),
            _ => field.is_computed(),
        }
    }

    /// Tells how many of the rows from `first_new` on are the same as an earlier row. Rows with no code are always
    /// added, so a table that is imported twice would otherwise count twice unseen.
    fn notice_of_repeats(&self, first_new: usize) -> Option<Notice> {
        if !self.rules().warns_of_repeats || first_new == 0 {
            return None;
        }
        let cells = |row: usize| (0..self.columns.len()).map(|column| self.text(row, column)).collect::<Vec<_>>();
        let earlier: HashSet<_> = (0..first_new).map(cells).collect();
        let count = (first_new..self.len()).filter(|&row| earlier.contains(&cells(row))).count();
        Notice::counting(count, TableNotice::RowsRepeated)
    }

    /// Returns the table's first rows whose codes the list does not have. An empty list has nothing to match them to.
    fn unknown_rows(&self, data: &DataRows, plan: &ImportPlan) -> Vec<UnknownRow> {
        let Some(code_column) = plan.index(Field::CODE) else { return Vec::new() };
        if self.len() == 0 {
            return Vec::new();
        }
        let label_column = plan.index(Field::LABEL);
        let known: HashSet<String> = (0..self.len()).map(|row| fold(&self.field_text(row, Field::CODE))).collect();
        let is_unknown = |code: &str| !code.is_empty() && !known.contains(&fold(code));
        let unknown = data.rows.iter().filter(|row| is_unknown(row.cell(code_column))).take(MOST_UNKNOWN_ROWS);
        unknown
            .map(|row| UnknownRow {
                code: row.cell(code_column).to_owned(),
                description: label_column.map_or("", |column| row.cell(column)).to_owned(),
            })
            .collect()
    }

    /// Returns the columns that make up a row's key. With none, every row of the table is new.
    fn key_columns(&self, plan: &ImportPlan) -> Vec<KeyColumn> {
        if self.rules().lacks_codes {
            return Vec::new();
        }
        let with_column = |field: Field| Some(KeyColumn { column: plan.index(field)?, field });
        self.rows.key(plan).into_iter().filter_map(with_column).collect()
    }

    /// Returns the list's rows by the folded texts of their keys.
    fn rows_by_key(&self, key_columns: &[KeyColumn]) -> HashMap<Vec<String>, usize> {
        let mut rows = HashMap::new();
        // The labels are entered first, so that a code wins over a label.
        if self.rules().is_known_by_label {
            for row in 0..self.len() {
                rows.insert(vec![fold(&self.field_text(row, Field::LABEL))], row);
            }
        }
        for row in 0..self.len() {
            rows.insert(key_columns.iter().map(|key| fold(&self.field_text(row, key.field))).collect(), row);
        }
        rows
    }

    /// Matches each row of the table to the list's row with its key, or else to a new one. A row whose key is missing
    /// or repeated goes to `problems`.
    fn match_rows<'a>(
        &self,
        data: &'a DataRows,
        plan: &ImportPlan,
        options: &ImportOptions,
        problems: &mut Problems,
    ) -> Vec<MatchedRow<'a>> {
        let key_columns = self.key_columns(plan);
        let existing = self.rows_by_key(&key_columns);
        let holds_data = |row: &Row| {
            plan.columns.iter().zip(&row.cells).any(|(column, cell)| column.field.is_some() && !is_blank(cell))
        };
        // The user may have matched a code of the table to another of the list's.
        let in_list = |code: &str| fold(options.rows.get(code).map_or(code, String::as_str));

        let mut first_line_by_key = HashMap::new();
        let mut next_new_row = self.len();
        let mut matched = Vec::new();
        for source in data.rows.iter().filter(|row| holds_data(row)) {
            let mut known_row = None;
            if let Some(&KeyColumn { column, .. }) = key_columns.last() {
                let key: Vec<String> = key_columns.iter().map(|key| in_list(source.cell(key.column))).collect();
                known_row = existing.get(&key).copied();
                let first_line = *first_line_by_key.entry(key).or_insert(source.number);
                if let Err(reason) = check_code(source.cell(column), source.number, first_line) {
                    problems.push(reason.at(plan.place_of(source, column)));
                    continue;
                }
            }
            matched.push(MatchedRow { source, row: known_row.unwrap_or(next_new_row) });
            if known_row.is_none() {
                next_new_row += 1;
            }
        }
        matched
    }
}

/// Refuses the code in `line` if it is blank, or if an earlier line, `first_line`, had it too.
fn check_code(code: &str, line: usize, first_line: usize) -> Result<(), Reason> {
    if code.is_empty() {
        Err(Reason::MissingCode)
    } else if is_blank(code) {
        Err(TableProblem::DashAsCode.into())
    } else if line != first_line {
        Err(TableProblem::RepeatedRow { code: code.to_owned(), first: first_line }.into())
    } else {
        Ok(())
    }
}

/// Refuses two columns of the table that would fill the same one of the list's, as two of one expert's do.
fn check_columns_differ(plan: &ImportPlan) -> Result<(), Reason> {
    let mut filled: Vec<Field> = Vec::new();
    for column in &plan.columns {
        let Some(field) = column.field else { continue };
        if !field.is_computed() && filled.contains(&field) {
            return Err(TableProblem::RepeatedColumn(column.title.clone()).into());
        }
        filled.push(field);
    }
    Ok(())
}

/// Returns a problem for the first value in each column that has no heading and no role.
pub fn values_without_heading(plan: &ImportPlan, data: &DataRows) -> Problems {
    let first_value = |column: usize| {
        let row = data.rows.iter().find(|row| !is_blank(row.cell(column)))?;
        Some(TableProblem::CellWithoutHeader(row.cell(column).to_owned()).at(plan.place_of(row, column)))
    };
    (0..plan.columns.len()).filter(|&column| plan.lacks_heading_and_role(column)).filter_map(first_value).collect()
}

fn in_reading_order(mut problems: Problems) -> Problems {
    problems.order_by_key(|problem| match problem.place {
        Place::Source { row, .. } => row,
        _ => None,
    });
    problems
}
