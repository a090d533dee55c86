//! Imports a table into a list. Its columns get their roles, and its rows are then written as if typed.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::sync::Arc;

use super::{ImportRules, Sheet, TableSource};
use crate::base::date;
use crate::base::problem::{Problem, Problems, Reason, gone};
use crate::kit::document::{Applied, Document};
use crate::kit::table::roles::{Choices, ImportPlan, Layout};
use crate::kit::table::text::{Row, Table, text_of};
use crate::kit::table::workbook::Marks;

/// How many of the user's rows the preview shows.
const ROWS_SHOWN: usize = 6;

/// All that the user can say about an import.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct ImportOptions {
    pub choices: Choices,
    /// Whether a blank cell of the table clears the list's cell. Usually it leaves it as it is.
    pub blanks_clear: bool,
    /// For a list without codes: whether the table takes the place of its rows. Usually it is added to them.
    pub replace: bool,
    /// Codes of the table, each with the code of the list's row that it stands for.
    pub rows: BTreeMap<String, String>,
    /// The date on which units with no date out of service were last seen working.
    pub as_of: String,
}

/// Which choices the preview offers for this table, besides its header, roles, units and codes.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct OfferedChoices {
    /// The layout that was taken. `None` for a table that is not one of answers.
    pub layout: Option<Layout>,
    /// Whether nothing showed that layout, so that it is only the usual one.
    pub is_layout_assumed: bool,
    /// The questions of a form's grids.
    pub questions: Vec<String>,
    /// The one of those questions that was taken.
    pub question: String,
    /// Whether two responses have one name.
    pub has_namesakes: bool,
    /// Whether both of those were kept. `None` if nothing decides it.
    pub keeps_namesakes: Option<bool>,
    /// Whether the dates can be read as day/month and as month/day.
    pub asks_date_order: bool,
    /// Whether the mark in a number such as `12.500` can be read two ways.
    pub asks_thousands: bool,
    /// Whether units still run, so that `ImportOptions::as_of` is needed.
    pub asks_as_of: bool,
    pub has_hidden_rows: bool,
    pub has_merged_cells: bool,
}

/// Where a table's rows went, for the preview.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct ImportSummary {
    /// The sheet's row for each row of the table.
    pub rows: Vec<usize>,
    /// The number that each of those rows has in the table.
    pub lines: Vec<usize>,
    /// How many of those rows are new to the list.
    pub added: usize,
    /// How many filled cells of the list have a blank in the table.
    pub blanked: usize,
    /// The first rows whose codes the list does not have.
    pub unknown_rows: Vec<UnknownRow>,
    /// What was read, in words, where the counts alone do not show a misreading.
    pub sentence: Option<String>,
}

/// A row of a table whose code the list does not have. The user may match it to one that it has.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct UnknownRow {
    pub code: String,
    pub description: String,
}

/// What an import would do. Nothing has changed until its `Applied` is taken.
#[derive(Debug, Clone)]
pub struct Import {
    pub plan: ImportPlan,
    /// The first rows of data, as the user has them.
    pub first_rows: Vec<Row>,
    pub offered: OfferedChoices,
    pub summary: ImportSummary,
    /// The document after the import, or why the table is refused.
    pub outcome: Result<Applied, Problems>,
}

/// A table's rows of data on their way into a list, rewritten as a user would type them: see `ImportPlan::normalised`.
pub struct DataRows<'a> {
    pub rows: Vec<Cow<'a, Row>>,
    /// The decimal sign that the table's separator suggests.
    pub decimal: Option<char>,
}

impl Import {
    /// Makes an import that has its plan and has read no row yet. Its outcome is a refusal, with the plan's questions.
    pub fn planned(mut plan: ImportPlan, table: &Table, marks: &Marks, choices: &Choices) -> Self {
        plan.ask_about_workbook(marks, choices);
        let offered = OfferedChoices {
            has_hidden_rows: plan.has_hidden_rows(marks),
            has_merged_cells: plan.first_merged_value(marks).is_some(),
            asks_thousands: choices.marks_thousands.is_some(),
            ..OfferedChoices::default()
        };
        let first_rows = table.rows.iter().filter(|row| plan.is_data(row)).take(ROWS_SHOWN).cloned().collect();
        Self { outcome: Err(plan.unsettled.clone()), plan, first_rows, offered, summary: ImportSummary::default() }
    }

    /// Returns whether these dates start with the day, if the user or the dates say so. It asks if that is needed and
    /// unknown.
    pub fn settle_date_order(&mut self, dates: &[&str], choices: &Choices) -> Option<bool> {
        let shown_order = date::order(dates.iter().copied());
        let is_ambiguous = |text: &&&str| matches!(date::parse(text, None), Err(Reason::DateOrder(_)));
        let ambiguous_date = if shown_order.is_none() { dates.iter().find(is_ambiguous) } else { None };
        self.offered.asks_date_order = ambiguous_date.is_some() || choices.day_first.is_some();
        if let Some(&text) = ambiguous_date
            && choices.day_first.is_none()
        {
            self.plan.ask(Reason::DateOrder(text.to_owned()));
        }
        choices.day_first.or(shown_order)
    }
}

impl Sheet {
    /// Reads and imports a whole file with no questions asked.
    pub fn import_file(&self, file: Option<&str>, bytes: &[u8]) -> Result<Import, Problem> {
        self.import_source(&TableSource::new(file, bytes, Marks::default())?, &ImportOptions::default())
    }

    /// Works out a whole import at once, even for a list that can read its tables in parts.
    pub fn import_source(&self, source: &TableSource, options: &ImportOptions) -> Result<Import, Problem> {
        match self.rows.start_in_parts(source, options, self.language) {
            Some(started) => Ok(started?.finish()),
            None => self.import(&self.read_table(source.file.as_deref(), &source.text)?, &source.marks, options),
        }
    }

    /// Whether the list reads its tables a part at a time.
    pub fn reads_in_parts(&self) -> bool {
        self.rules().reads_in_parts
    }

    pub fn rules(&self) -> ImportRules {
        self.rows.rules()
    }

    /// Splits text into cells, by the separator that shows most of this list's headings. Plain prose gives a row for
    /// each line.
    pub fn read_table(&self, file: Option<&str>, text: &str) -> Result<Table, Problem> {
        self.with_kind(|kind| {
            let is_heading = |cell: &str| kind.is_heading(cell) || self.rows.is_other_heading(cell);
            let table = Table::read(file, text.as_bytes(), &is_heading)?;
            let is_plain_list =
                self.rules().takes_plain_lists && !kind.has_known_header(&table) && table.is_prose(text);
            if is_plain_list { Table::of_lines(file, text) } else { Ok(table) }
        })
    }

    pub fn import(&self, table: &Table, marks: &Marks, options: &ImportOptions) -> Result<Import, Problem> {
        self.rows.import(self, table, marks, options)
    }

    /// The usual plan, in which a column of the table fills a column of the list.
    pub fn plan_by_columns(&self, table: &Table, marks: &Marks, choices: &Choices) -> Result<Import, Problem> {
        let plan = self.with_kind(|kind| ImportPlan::of(table, kind, choices))?;
        Ok(Import::planned(plan, table, marks, choices))
    }

    /// The usual import: the columns get their roles, and the rows are taken if that leaves no question open.
    pub fn import_by_roles(&self, table: &Table, marks: &Marks, options: &ImportOptions) -> Result<Import, Problem> {
        let choices = &options.choices;
        let mut import = self.rows.plan(self, table, marks, choices)?;
        if !import.plan.unsettled.is_empty() {
            return Ok(import);
        }
        let mut rows = Cow::Borrowed(&table.rows);
        if *marks != Marks::default() {
            import.plan.apply_marks(rows.to_mut(), marks, choices);
        }
        let decimal = table.decimal_sign();
        let normalised = import.plan.data_rows(&rows).into_iter().map(|row| import.plan.normalised(row, decimal));
        let data = DataRows { rows: normalised.collect(), decimal };
        let mut outcome = self.rows.take(self, &mut import, &data, options);
        match &mut outcome {
            Ok(applied) => applied.notices.extend(import.plan.rows_skipped()),
            Err(problems) => {
                let is_ambiguous = |problem: &Problem| matches!(problem.reason, Reason::AmbiguousNumber(_));
                import.offered.asks_thousands |= problems.iter().any(is_ambiguous);
            }
        }
        Ok(Import { outcome, ..import })
    }

    /// Whether pasted text is a table to import, and not a block for the cells under the cursor.
    pub fn is_table(&self, text: &str) -> bool {
        if self.rules().holds_bulk_numbers {
            return self.is_table_of_numbers(text);
        }
        let table = text_of(None, text.as_bytes()).and_then(|text| self.read_table(None, &text));
        table.is_ok_and(|table| table.rows.len() > 1 && self.rows.is_table(self, &table))
    }

    /// Whether pasted numbers are a table: they have very many lines or a heading, or the list is empty.
    fn is_table_of_numbers(&self, text: &str) -> bool {
        const MANY_LINES: usize = 1_000;
        let has_digits = |text: &str| text.contains(|letter: char| letter.is_ascii_digit());
        let lines = text.trim().lines().take(MANY_LINES).count();
        let has_heading = text.lines().next().is_some_and(|first| !has_digits(first)) && has_digits(text);
        lines > 1 && (lines == MANY_LINES || has_heading || self.len() == 0)
    }

    /// Whether a table has a known header, or is pasted into an empty list and is no plain block of cells.
    pub fn is_usual_table(&self, table: &Table) -> bool {
        self.with_kind(|kind| {
            let is_plain_block = || table.separator == b'\t' && kind.starts_with_data(table);
            kind.has_known_header(table) || (self.len() == 0 && !is_plain_block())
        })
    }

    /// Whether a table's headings show that it is one of this list's.
    pub fn recognises(&self, source: &TableSource) -> bool {
        self.import_source(source, &ImportOptions::default()).is_ok_and(|import| self.rows.recognises(&import))
    }

    /// The same list in another state of the document.
    pub fn reopened(&self, document: Arc<dyn Document>) -> Result<Self, Problems> {
        Self::open_with_cache(document, Arc::clone(&self.cache), self.list.clone(), self.language)
            .ok_or_else(|| gone().into())
    }
}
