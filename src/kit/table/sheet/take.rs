//! Rows whose columns have their roles go into a list. They are matched by code: new ones are added, and none is removed.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use super::import::{Tally, Typed};
use super::writer::{Entry, is_blank};
use super::{Field, ImportOptions, Sheet};
use crate::base::label::fold;
use crate::base::notice::Notice;
use crate::base::problem::{Place, Problems, Reason, unless};
use crate::kit::document::Applied;
use crate::kit::table::notice::TableNotice;
use crate::kit::table::problem::TableProblem;
use crate::kit::table::roles::Plan;
use crate::kit::table::text::Row;

/// How many unknown rows are offered for matching by hand.
const MOST_STRANGE: usize = 30;

impl Sheet {
    /// The usual way to write a table's rows into the list. `tally` learns where they went.
    pub fn take(
        &self,
        plan: &mut Plan,
        typed: &Typed,
        options: &ImportOptions,
        tally: &mut Tally,
    ) -> Result<Applied, Problems> {
        let at_header = plan.place();
        let adopted = self.rows.limit().check(typed.rows.len()).and_then(|()| {
            let edit = self.rows.adopt(plan, self.language)?;
            repeated_column(plan).map_or(Ok(edit), Err)
        });
        let Applied { document, mut notices } = self.document.apply(adopted.map_err(|reason| reason.at(at_header))?)?;
        let mut sheet = self.reopened(document)?;
        if options.replace {
            sheet = self.reopened(sheet.arrange(&[])?.document)?;
        }

        let (plan, data) = (&*plan, Vec::from_iter(typed.rows.iter().map(AsRef::as_ref)));
        let mut problems = strays(plan, typed);
        let matched = sheet.match_rows(&data, plan, options, &mut problems);
        tally.strange_rows = sheet.strange_rows(&data, plan);
        (tally.rows, tally.lines) = matched.iter().map(|&(row, source)| (row, source.number)).unzip();
        tally.added = tally.rows.iter().filter(|&&row| row >= sheet.len()).count();
        let entries = sheet.entries(&matched, plan, options, tally);

        let sources: HashMap<usize, &Row> = matched.into_iter().collect();
        let locate = |row: usize, column: Option<usize>| match (sources.get(&row), column) {
            (Some(source), Some(column)) => plan.place_of(source, column),
            (Some(source), None) => Place::line(plan.file.as_deref(), source.number),
            (None, _) => self.place(row),
        };
        let written = match sheet.write(&entries, typed.decimal, &locate) {
            Ok(written) => written,
            Err(more) => return Err(in_reading_order([problems, more].concat())),
        };
        let repeated = self.reopened(Arc::clone(&written.document))?.rows_repeated(sheet.len());
        let further = self.rows.notice_after(plan, &written);
        notices.extend(written.notices.into_iter().chain(repeated).chain(further));
        unless(problems, Applied { document: written.document, notices })
    }

    /// The cells that are written. `matched` pairs each of the sheet's rows with the table's.
    fn entries<'a>(
        &self,
        matched: &[(usize, &'a Row)],
        plan: &Plan,
        options: &ImportOptions,
        tally: &mut Tally,
    ) -> Vec<Entry<'a>> {
        let mut entries = Vec::new();
        for &(row, source) in matched {
            for (column, field) in
                plan.columns.iter().enumerate().filter_map(|(index, column)| Some((index, column.field?)))
            {
                // A row that was found by its code keeps that code's spelling.
                if field.is_computed() || (field == Field::CODE && row < self.len()) {
                    continue;
                }
                // A reshaped table's descriptions were made from its headings, so an item keeps the one that it has.
                if field == Field::LABEL && source.origin.is_some() && !self.field_text(row, field).is_empty() {
                    continue;
                }
                let text = source.cell(column);
                let blanks = is_blank(text) && !self.field_text(row, field).is_empty();
                tally.blanked += usize::from(blanks);
                // A table made in the other language repeats the translation, and must not replace this one's text.
                let translated = field == Field::LABEL && text == self.field_text(row, Field::TRANSLATION);
                if self.rows.blank_clears(field) || (!is_blank(text) && !translated) || (blanks && options.blanks_clear)
                {
                    entries.push(Entry { row, column, field, text });
                }
            }
        }
        entries
    }

    /// Rows with no code are always added, so a table that is imported twice would count twice unseen.
    fn rows_repeated(&self, first_new: usize) -> Option<Notice> {
        let can_repeat = self.rules().warns_of_repeats && first_new > 0;
        let cells = |row: usize| (0..self.columns.len()).map(|column| self.text(row, column)).collect::<Vec<_>>();
        let earlier: HashSet<_> = can_repeat.then(|| (0..first_new).map(cells).collect())?;
        let count = (first_new..self.len()).filter(|&row| earlier.contains(&cells(row))).count();
        Notice::counting(count, TableNotice::RowsRepeated)
    }

    fn strange_rows(&self, data: &[&Row], plan: &Plan) -> Vec<(String, String)> {
        let (code, label) = (plan.index(Field::CODE), plan.index(Field::LABEL));
        let cell = |row: &Row, column: Option<usize>| column.map_or("", |column| row.cell(column)).to_owned();
        let known: HashSet<String> = (0..self.len()).map(|row| fold(&self.field_text(row, Field::CODE))).collect();
        let rows = data.iter().map(|row| (cell(row, code), cell(row, label)));
        rows.filter(|(code, _)| !known.is_empty() && !code.is_empty() && !known.contains(&fold(code)))
            .take(MOST_STRANGE)
            .collect()
    }

    /// The columns by which a row of the table finds its row in the list, with their fields.
    fn key(&self, plan: &Plan) -> Vec<(Field, usize)> {
        if self.rules().lacks_codes {
            return Vec::new();
        }
        self.rows.key(plan).into_iter().filter_map(|field| Some((field, plan.index(field)?))).collect()
    }

    /// The sheet's row for each row of the table: the one with its code, or else a new one.
    fn match_rows<'a>(
        &self,
        data: &[&'a Row],
        plan: &Plan,
        options: &ImportOptions,
        problems: &mut Problems,
    ) -> Vec<(usize, &'a Row)> {
        let key = self.key(plan);
        let mut existing: HashMap<Vec<String>, usize> = HashMap::new();
        // The codes are entered after the labels, so a code wins.
        if self.rules().is_known_by_label {
            existing.extend((0..self.len()).map(|row| (vec![fold(&self.field_text(row, Field::LABEL))], row)));
        }
        for row in 0..self.len() {
            existing.insert(key.iter().map(|&(field, _)| fold(&self.field_text(row, field))).collect(), row);
        }
        let holds_data = |row: &Row| {
            plan.columns.iter().zip(&row.cells).any(|(column, cell)| column.field.is_some() && !is_blank(cell))
        };

        let (mut seen, mut new_rows, mut matched) = (HashMap::new(), self.len().., Vec::new());
        for &source in data.iter().filter(|row| holds_data(row)) {
            let as_matched = |text: &'a str| fold(options.rows.get(text).map_or(text, String::as_str));
            let code: Vec<String> = key.iter().map(|&(_, column)| as_matched(source.cell(column))).collect();
            if let Some(&(_, column)) = key.last() {
                let first = *seen.entry(code.clone()).or_insert(source.number);
                let fault = match source.cell(column) {
                    "" => Some(Reason::MissingCode),
                    text if is_blank(text) => Some(TableProblem::DashAsCode.into()),
                    text => (first != source.number)
                        .then(|| TableProblem::RepeatedRow { code: text.to_owned(), first }.into()),
                };
                if let Some(reason) = fault {
                    problems.push(reason.at(plan.place_of(source, column)));
                    continue;
                }
            }
            let known = existing.get(&code).copied().filter(|_| !key.is_empty());
            matched.extend(known.or_else(|| new_rows.next()).map(|row| (row, source)));
        }
        matched
    }
}

/// Two columns that would fill the same one of the list's, as two of one expert's do.
fn repeated_column(plan: &Plan) -> Option<Reason> {
    let read = || plan.columns.iter().filter(|column| column.field.is_some_and(|field| !field.is_computed()));
    let (_, repeated) =
        read().enumerate().find(|&(place, column)| read().take(place).any(|other| other.field == column.field))?;
    Some(TableProblem::RepeatedColumn(repeated.title.clone()).into())
}

/// The first value in each column that has no heading and no role.
pub fn strays(plan: &Plan, typed: &Typed) -> Problems {
    let first_value = |column: usize| {
        let row = typed.rows.iter().find(|row| !is_blank(row.cell(column)))?;
        Some(TableProblem::CellWithoutHeader(row.cell(column).to_owned()).at(plan.place_of(row, column)))
    };
    (0..plan.columns.len()).filter(|&column| plan.is_stray(column)).filter_map(first_value).collect()
}

fn in_reading_order(mut problems: Problems) -> Problems {
    problems.sort_by_key(|problem| match problem.place {
        Place::Source { row, .. } => row,
        _ => None,
    });
    problems
}
