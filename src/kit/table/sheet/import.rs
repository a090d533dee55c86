//! A table into a list. Its columns get their roles, and its rows are then taken as if they had been typed.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::sync::Arc;

use super::{Field, ImportRules, Sheet};
use crate::base::label::Language;
use crate::base::problem::{Place, Problem, Problems, Reason, gone};
use crate::kit::document::{Applied, Document};
use crate::kit::table::problem::TableProblem;
use crate::kit::table::roles::{Basis, Choices, Guess, HeaderRule, Layout, Plan, Role, TableColumn, TableKind};
use crate::kit::table::text::{HEAD_ROWS, Row, Stream, Table, text_of};
use crate::kit::table::workbook::{Marks, SheetText};

/// How many of the user's rows the preview shows.
const ROWS_SHOWN: usize = 6;

/// A table as it came: pasted text, a text file, or one sheet of a workbook.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct TableSource {
    pub file: Option<String>,
    pub text: Arc<str>,
    pub marks: Arc<Marks>,
}

impl TableSource {
    pub fn new(file: Option<&str>, bytes: &[u8], marks: Marks) -> Result<Self, Problem> {
        Ok(Self { file: file.map(str::to_owned), text: text_of(file, bytes)?.into(), marks: Arc::new(marks) })
    }

    /// One of a file's sheets. Its name then says which.
    pub fn of_sheet(file: &str, sheets: &[SheetText], index: usize) -> Result<Self, Problem> {
        let sheet = sheets.get(index).ok_or_else(|| TableProblem::EmptyTable.at(Place::file(Some(file))))?;
        let name = if sheets.len() > 1 { format!("{file} ({})", sheet.name) } else { file.to_owned() };
        Self::new(Some(&name), sheet.text.as_bytes(), sheet.marks.clone())
    }

    /// Its first rows, split with no knowledge of what it holds.
    pub fn head(&self) -> Vec<Row> {
        Stream::open(None, &self.text, &|_| false).table(HEAD_ROWS).map_or(Vec::new(), |table| table.rows)
    }
}

#[derive(Debug, Clone, PartialEq, Default)]
pub struct ImportOptions {
    pub choices: Choices,
    /// A blank cell of the table clears the list's cell, where otherwise it leaves it be.
    pub blanks_clear: bool,
    /// For a list without codes: the table takes the place of its rows, where otherwise it is added to them.
    pub replace: bool,
    /// Codes of the table, each with the code of the list's row that it stands for.
    pub rows: BTreeMap<String, String>,
    /// The date on which units with no date out of service were last seen working.
    pub as_of: String,
}

/// The choices that bear on this table, besides its header, roles, units and codes.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct Offered {
    /// For answers, the layout that was taken.
    pub layout: Option<Layout>,
    /// Nothing showed that layout: it is only the usual one.
    pub is_layout_assumed: bool,
    /// The questions of a form's grids, and the one that was taken.
    pub questions: Vec<String>,
    pub question: String,
    /// Two responses have one name, and whether both were kept.
    pub namesakes: bool,
    pub keeps_namesakes: Option<bool>,
    pub date_order: bool,
    pub thousands: bool,
    pub as_of: bool,
    pub hidden_rows: bool,
    pub merged_cells: bool,
}

/// Where a table's rows went.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct Tally {
    /// The sheet's row for each row of the table.
    pub rows: Vec<usize>,
    /// The number that each of those rows has in the table.
    pub lines: Vec<usize>,
    pub added: usize,
    /// Filled cells for which the table has a blank.
    pub blanked: usize,
    /// The code and description of each row whose code the list does not have.
    pub strange_rows: Vec<(String, String)>,
    /// What was read, in words, where the counts alone do not show a misreading.
    pub sentence: Option<String>,
}

/// What an import would do. Nothing has changed until its `Applied` is taken.
#[derive(Debug, Clone)]
pub struct Import {
    pub plan: Plan,
    /// The first rows of data, as the user has them.
    pub shown: Vec<Row>,
    pub offered: Offered,
    pub tally: Tally,
    pub outcome: Result<Applied, Problems>,
}

/// The rows of a table as they would be typed, on their way into a list.
pub struct Typed<'a> {
    pub rows: Vec<Cow<'a, Row>>,
    /// The decimal sign that the table's separator suggests.
    pub decimal: Option<char>,
}

impl Import {
    /// Before any row is read.
    pub fn planned(mut plan: Plan, table: &Table, marks: &Marks, choices: &Choices) -> Self {
        plan.ask_about_workbook(marks, choices);
        let offered = Offered {
            hidden_rows: plan.has_hidden_rows(marks),
            merged_cells: plan.first_merged_value(marks).is_some(),
            thousands: choices.marks_thousands.is_some(),
            ..Offered::default()
        };
        let shown = table.rows.iter().filter(|row| plan.is_data(row)).take(ROWS_SHOWN).cloned().collect();
        Self { outcome: Err(plan.open.clone()), plan, shown, offered, tally: Tally::default() }
    }
}

impl Sheet {
    /// Reads and imports a whole file with no questions asked.
    pub fn import_file(&self, file: Option<&str>, bytes: &[u8]) -> Result<Import, Problem> {
        self.import_source(&TableSource::new(file, bytes, Marks::default())?, &ImportOptions::default())
    }

    pub fn import_source(&self, source: &TableSource, options: &ImportOptions) -> Result<Import, Problem> {
        match self.rows.start_in_parts(source, options, self.language) {
            Some(started) => Ok(started?.finish()),
            None => self.import(&self.read_table(source.file.as_deref(), &source.text)?, &source.marks, options),
        }
    }

    /// Whether the list reads its tables a part at a time. That does not depend on the table.
    pub fn reads_in_parts(&self) -> bool {
        self.rows.start_in_parts(&TableSource::default(), &ImportOptions::default(), self.language).is_some()
    }

    pub fn rules(&self) -> ImportRules {
        self.rows.rules()
    }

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
        let plan = self.with_kind(|kind| Plan::of(table, kind, choices))?;
        Ok(Import::planned(plan, table, marks, choices))
    }

    /// The usual import: the columns get their roles, and the rows are taken if that leaves no question open.
    pub fn import_by_roles(&self, table: &Table, marks: &Marks, options: &ImportOptions) -> Result<Import, Problem> {
        let choices = &options.choices;
        let mut import = self.rows.plan(self, table, marks, choices)?;
        if !import.plan.open.is_empty() {
            return Ok(import);
        }
        let mut rows = Cow::Borrowed(&table.rows);
        if *marks != Marks::default() {
            import.plan.apply_marks(rows.to_mut(), marks, choices);
        }
        let plan = &import.plan;
        let decimal = table.decimal_sign();
        let typed = Typed { rows: plan.data(&rows).into_iter().map(|row| plan.typed(row, decimal)).collect(), decimal };
        let mut outcome = self.rows.take(self, &mut import, &typed, options);
        if let Ok(applied) = &mut outcome {
            applied.notices.extend(import.plan.rows_skipped());
        }
        import.offered.thousands |= outcome
            .as_ref()
            .is_err_and(|problems| problems.iter().any(|problem| matches!(problem.reason, Reason::AmbiguousNumber(_))));
        Ok(Import { outcome, ..import })
    }

    /// Lends the kind of table that fills this list.
    pub fn with_kind<T>(&self, work: impl FnOnce(&TableKind) -> T) -> T {
        let looks_like_data = |cells: &[String]| self.rows.looks_like_data(cells);
        let recognises = self.rows.recogniser();
        let roles = self.rows.roles(self.roles_of_columns(), self.language);
        let mut kind = TableKind::new(roles, HeaderRule::Judged(&looks_like_data));
        kind.recognises = &recognises;
        kind.review = self.rows.review();
        let rules = self.rules();
        kind.has_summaries = rules.has_summaries;
        kind.stamps = rules.stamps;
        if rules.takes_plain_lists {
            kind.review = describe_plain_list;
        }
        kind.order = self.columns.iter().map(|column| column.field).filter(|field| !field.is_computed()).collect();
        work(&kind)
    }

    /// A role for each of the list's columns, but for those of which it can have any number.
    fn roles_of_columns(&self) -> Vec<Role> {
        let columns = || self.columns.iter().chain(&self.hidden);
        let headings_of = |field: Field| columns().find(|column| column.field == field).map(|column| &column.headings);
        let in_language = |role: Role, language: Language| {
            let headings = label_headings(language);
            role.headed_by_users(headings.iter().map(String::as_str)).headed(&headings.join("|"))
        };
        let role = |role: Role| match role.field {
            Field::CODE => role.guessed(Guess::First),
            Field::LABEL => {
                // In "ID, Item", the second is the description.
                let role = in_language(role, self.language);
                headings_of(Field::CODE).into_iter().flatten().fold(role, |role, heading| role.headed(heading))
            }
            Field::TRANSLATION => {
                // Beside a column that names the page's language, a plain "Description" is in the other one.
                let titles = headings_of(Field::LABEL).into_iter().flat_map(|headings| headings.iter().take(2));
                let role = titles.fold(in_language(role, self.language.other()), |role, title| role.headed(title));
                role.looking(|column, plan| {
                    plan.has(Field::LABEL) || !column.is_headed("description|descricao|term|termo")
                })
            }
            _ => role,
        };
        columns().filter(|column| !self.rows.is_one_of_many(column.field)).map(Role::filling).map(role).collect()
    }

    /// Whether pasted text is a table to import, and not a block for the cells under the cursor.
    pub fn is_table(&self, text: &str) -> bool {
        if self.rules().holds_bulk_numbers {
            let has_digits = |text: &str| text.contains(|letter: char| letter.is_ascii_digit());
            let lines = text.trim().lines().take(1_000).count();
            let is_headed = text.lines().next().is_some_and(|first| !has_digits(first)) && has_digits(text);
            return lines > 1 && (lines == 1_000 || is_headed || self.len() == 0);
        }
        let table = text_of(None, text.as_bytes()).and_then(|text| self.read_table(None, &text));
        table.is_ok_and(|table| table.rows.len() > 1 && self.rows.is_table(self, &table))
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

/// `label_pt`, `description-en`, `In Portuguese` and their like, folded.
fn label_headings(language: Language) -> Vec<String> {
    let names = match language {
        Language::English => ["en", "english", "ingles"],
        Language::Portuguese => ["pt", "portuguese", "portugues"],
    };
    let mut headings = Vec::new();
    for word in ["label", "rotulo", "description", "descricao", "term", "termo", "in", "em"] {
        headings.extend(names.iter().flat_map(|name| [format!("{word} {name}"), format!("{word}-{name}")]));
    }
    headings
}

/// A lone column with no heading holds descriptions, unless all its cells read like codes.
fn is_plain_list(column: &TableColumn, plan: &Plan) -> bool {
    plan.columns.len() == 1 && !plan.has_header() && !column.cells().all(is_code)
}

fn describe_plain_list(plan: &mut Plan) {
    if plan.columns.first().is_some_and(|column| column.basis != Basis::Chosen && is_plain_list(column, plan)) {
        plan.give(0, Some(Field::LABEL));
    }
}

/// `4.2`, `E1` and `B` are codes. `Leak` is a word.
pub fn is_code(text: &str) -> bool {
    let is_short_and_upper = text.chars().count() <= 3 && !text.contains(char::is_lowercase);
    !text.contains(' ') && (text.contains(|letter: char| letter.is_ascii_digit()) || is_short_and_upper)
}
