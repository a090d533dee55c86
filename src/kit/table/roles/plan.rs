//! A table's columns with their roles, and what is still open about them.

use std::borrow::Cow;
use std::collections::{BTreeSet, HashSet};

use super::open::Open;
use super::units::without_unit;
use super::{
    Basis, Choices, Code, Content, Header, HeaderRule, Meaning, Role, TableColumn, fold_heading, header, is_among,
    is_no_value, split_unit, summary_rows,
};
use crate::base::limit::Limit;
use crate::base::notice::Notice;
use crate::base::problem::{Place, Problem, Problems, Reason};
use crate::base::read_number as number;
use crate::kit::table::notice::TableNotice;
use crate::kit::table::problem::TableProblem;
use crate::kit::table::sheet::Field;
use crate::kit::table::sheet::writer::is_blank;
use crate::kit::table::text::{HEAD_ROWS, Row, Table};

/// The first rows of data, and the last, by which a column's content is judged.
const SAMPLE: usize = 200;
const SAMPLE_OF_END: usize = 20;

/// What a kind of table declares.
pub struct TableKind<'a> {
    roles: Vec<Role>,
    /// Every role's headings.
    headings: HashSet<String>,
    headings_with_units: HashSet<String>,
    pub header: HeaderRule<'a>,
    /// Tells the words that its cells may hold, such as a scale's terms.
    pub recognises: &'a dyn Fn(&str) -> bool,
    /// Tells the columns that plainly hold no data. Notes and row numbers are marked so already.
    pub is_aside: fn(&TableColumn, &Plan) -> bool,
    /// Its last rows may be totals or means.
    pub has_summaries: bool,
    /// The roles of the columns of a table with no header, if their content allows it.
    pub order: Vec<Field>,
    /// Headings that a form tool fills for every response. Under them, a header can have further rows.
    pub stamps: &'static str,
    /// Settles what follows from several roles together, once each has been suggested.
    pub review: fn(&mut Plan),
}

impl<'a> TableKind<'a> {
    pub fn new(roles: Vec<Role>, header: HeaderRule<'a>) -> Self {
        let headings = |role: &Role| role.headings.clone();
        Self {
            headings: roles.iter().flat_map(headings).collect(),
            headings_with_units: roles.iter().filter(|role| role.ignores_units()).flat_map(headings).collect(),
            roles,
            header,
            recognises: &|_| false,
            is_aside: |column, _| column.is_aside,
            has_summaries: false,
            order: Vec::new(),
            stamps: "",
            review: |_| {},
        }
    }

    pub fn is_heading(&self, cell: &str) -> bool {
        let with_unit =
            || !self.headings_with_units.is_empty() && self.headings_with_units.contains(&without_unit(cell));
        cell.contains(char::is_alphanumeric) && (self.headings.contains(&fold_heading(cell)) || with_unit())
    }

    pub fn has_known_header(&self, table: &Table) -> bool {
        header::with_known_headings(&table.rows[..table.rows.len().min(HEAD_ROWS)], self).is_some()
    }

    /// The table needs a header, and its first row is data.
    pub fn starts_with_data(&self, table: &Table) -> bool {
        header::find(&table.rows, self).is_err()
    }

    pub(super) fn is_stamp(&self, cell: &str) -> bool {
        !cell.is_empty() && is_among(self.stamps, &fold_heading(cell))
    }
}

#[derive(Debug, Clone)]
pub struct Plan {
    pub file: Option<String>,
    pub roles: Vec<Role>,
    pub header: Header,
    /// The rows above the first row of data.
    pub head: Vec<Row>,
    pub columns: Vec<TableColumn>,
    /// Rows that are no data, such as totals: the number of each, and the word that shows it.
    pub skipped: Vec<(usize, String)>,
    /// What the codes of the table may mean, and those codes.
    pub meanings: Vec<Meaning>,
    pub codes: Vec<Code>,
    /// What the user must settle before the table can be read.
    pub open: Problems,
    /// Choices that name a column or a role that this table does not have.
    pub unmatched: Vec<Open>,
    marks_thousands: Option<bool>,
}

impl Plan {
    /// `table` may be the first part of a long one.
    pub fn of(table: &Table, kind: &TableKind, choices: &Choices) -> Result<Self, Problem> {
        let file = table.file.as_deref();
        let mut open = Vec::new();
        let header = match choices.header {
            Some(chosen) => header::chosen(&table.rows, chosen),
            None => header::find(&table.rows, kind).unwrap_or_else(|index| {
                open.push(TableProblem::NoHeader.at(Place::line(file, table.rows[index].number)));
                0..0
            }),
        };
        let (head, data) = table.rows.split_at(header.end);
        let line = head.get(header.start).map_or(0, |row| row.number);
        let width = table.rows[header.start..].iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let size = Limit::Columns.check(width).and(Limit::Cells.check(width.saturating_mul(data.len())));
        size.map_err(|reason| reason.at(Place::line(file, line.max(1))))?;

        let (columns, displaced) = header::columns(&head[header.clone()], width);
        let mut plan = Self {
            roles: kind.roles.clone(),
            header: Header { line, rows: header.len() },
            head: head.to_vec(),
            columns,
            open,
            marks_thousands: choices.marks_thousands,
            ..Self::made(file, [])
        };
        if kind.has_summaries {
            plan.skipped = summary_rows(&plan.data(&table.rows));
        }
        let data = plan.data(&table.rows);
        let sampled = sample_of(&data, width);
        for (index, column) in plan.columns.iter_mut().enumerate() {
            column.take_sample(sampled.iter().map(|&row| data[row].cell(index)), kind.recognises);
        }
        for index in 0..width {
            plan.columns[index].is_aside = (kind.is_aside)(&plan.columns[index], &plan);
        }
        let lacks_header = !plan.open.is_empty();
        plan.take_choices(choices);
        plan.suggest(&kind.order);
        (kind.review)(&mut plan);
        plan.settle_units(choices);
        if data.is_empty() {
            plan.ask(TableProblem::EmptyTable);
        } else if let Some(column) = displaced.filter(|_| !kind.stamps.is_empty()) {
            plan.ask(Open::QuestionsShuffled(column));
        } else if !lacks_header {
            plan.ask_about_roles();
        }
        Ok(plan)
    }

    /// A plan for rows that were made here from the user's, each column with its field and its name.
    pub fn made(file: Option<&str>, columns: impl IntoIterator<Item = (Field, String)>) -> Self {
        let column =
            |(field, title): (Field, String)| TableColumn { field: Some(field), ..TableColumn::headed(&[&title]) };
        Self {
            file: file.map(str::to_owned),
            roles: Vec::new(),
            header: Header::NONE,
            head: Vec::new(),
            columns: columns.into_iter().map(column).collect(),
            skipped: Vec::new(),
            meanings: Vec::new(),
            codes: Vec::new(),
            open: Vec::new(),
            unmatched: Vec::new(),
            marks_thousands: None,
        }
    }

    pub fn has_header(&self) -> bool {
        self.header.rows > 0
    }

    pub fn header_rows(&self) -> &[Row] {
        &self.head[self.head.len() - self.header.rows..]
    }

    /// Whether a row stands below the header, and is not that header again, as a printout repeats it on each page.
    pub fn is_data(&self, row: &Row) -> bool {
        self.head.last().is_none_or(|last| row.number > last.number)
            && self.header_rows().iter().all(|header| header.cells != row.cells)
            && self.skipped.binary_search_by_key(&row.number, |(number, _)| *number).is_err()
    }

    pub fn skip(&mut self, row: usize, word: &str) {
        let place = self.skipped.partition_point(|(number, _)| *number < row);
        self.skipped.insert(place, (row, word.to_owned()));
    }

    pub fn rows_skipped(&self) -> Option<Notice> {
        (!self.skipped.is_empty()).then(|| TableNotice::RowsSkipped(self.skipped.clone()).into())
    }

    pub fn data<'a>(&self, rows: &'a [Row]) -> Vec<&'a Row> {
        rows.iter().filter(|row| self.is_data(row)).collect()
    }

    /// The indices of the columns that fill a field.
    pub fn indices(&self, field: Field) -> impl Iterator<Item = usize> {
        (0..self.columns.len()).filter(move |&index| self.columns[index].field == Some(field))
    }

    pub fn index(&self, field: Field) -> Option<usize> {
        self.indices(field).next()
    }

    pub fn column(&self, field: Field) -> Option<&TableColumn> {
        self.columns.iter().find(|column| column.field == Some(field))
    }

    /// Whether a column has this role because of its heading.
    pub fn is_headed(&self, field: Field) -> bool {
        self.column(field).is_some_and(|column| column.basis == Basis::Heading)
    }

    pub fn has(&self, field: Field) -> bool {
        self.column(field).is_some()
    }

    pub fn role(&self, field: Field) -> Option<&Role> {
        self.roles.iter().find(|role| role.field == field)
    }

    pub fn role_of(&self, column: &TableColumn) -> Option<&Role> {
        self.roles.get(column.role?)
    }

    /// Gives a column the role that fills this field, or takes its role away.
    pub fn give(&mut self, index: usize, field: Option<Field>) {
        let role = self.roles.iter().position(|role| Some(role.field) == field);
        (self.columns[index].role, self.columns[index].field) = (role, field);
    }

    /// Takes a role away from its column, unless the user chose it.
    pub fn withdraw(&mut self, field: Field) {
        if let Some(index) = self.index(field).filter(|&index| self.columns[index].basis != Basis::Chosen) {
            self.give(index, None);
            self.columns[index].basis = Basis::Nothing;
        }
    }

    /// Whether a column has a heading of one of the roles, whichever column took that role.
    pub fn knows_heading(&self, column: &TableColumn) -> bool {
        self.roles.iter().any(|role| role.headings.iter().any(|heading| column.headings.contains(heading)))
    }

    /// Whether a column is headed by one of the user's own names for a role.
    pub fn is_headed_by_user(&self, field: Field, column: &TableColumn) -> bool {
        self.role(field).is_some_and(|role| role.users_headings.iter().any(|heading| column.headings.contains(heading)))
    }

    /// Whether an open question waits for this column's role.
    pub fn asks_about(&self, column: &TableColumn) -> bool {
        self.questions().any(|open| open.columns().contains(&column.name))
    }

    pub fn asks_for_unit(&self, column: &TableColumn) -> bool {
        self.questions().any(|open| matches!(open, Open::Unit(name) if *name == column.name))
    }

    fn questions(&self) -> impl Iterator<Item = &Open> {
        self.open.iter().filter_map(|problem| problem.reason.get())
    }

    pub fn asks_for_layout(&self) -> bool {
        self.questions().any(|open| matches!(open, Open::Layout(_)))
    }

    /// The place of the header, or of the file where it has none.
    pub fn place(&self) -> Place {
        let file = self.file.as_deref();
        if self.has_header() { Place::line(file, self.header.line) } else { Place::file(file) }
    }

    pub fn place_of(&self, row: &Row, column: usize) -> Place {
        let file = self.file.as_deref();
        match (&row.origin, self.columns.get(column)) {
            (Some(origin), _) => {
                let line = origin.lines.get(column).copied().filter(|&line| line > 0);
                Place::line(file, line.unwrap_or(row.number)).in_column(&origin.column)
            }
            (None, Some(known)) => Place::line(file, row.number).in_column(&known.name),
            (None, None) => Place::line(file, row.number).in_column(&(column + 1).to_string()),
        }
    }

    pub fn ask(&mut self, reason: impl Into<Reason>) {
        self.open.push(reason.into().at(self.place()));
    }

    /// A value in a column with no heading and no role is likely to come from a stray separator.
    pub fn is_stray(&self, column: usize) -> bool {
        self.has_header()
            && self
                .columns
                .get(column)
                .is_none_or(|column| column.title.is_empty() && column.is_free() && !column.is_aside)
    }

    /// `12.500` as `12500` or `12.5000`, if the user has said what its mark means.
    pub fn with_mark_settled<'a>(&self, cell: &'a str) -> Cow<'a, str> {
        let Some(marks_thousands) = self.marks_thousands else { return cell.into() };
        let (digits, _) = split_unit(cell);
        if !matches!(number::parse(digits, None), Err(Reason::AmbiguousNumber(_))) || digits.ends_with('%') {
            return cell.into();
        }
        let settled = if marks_thousands { digits.replace(['.', ','], "") } else { format!("{digits}0") };
        (settled + &cell[digits.len()..]).into()
    }

    /// The row as it would be typed into the grid: codes as what they mean, and numbers with their units.
    pub fn typed<'a>(&self, row: &'a Row, decimal: Option<char>) -> Cow<'a, Row> {
        let mut typed = Cow::Borrowed(row);
        for (index, (column, cell)) in self.columns.iter().zip(&row.cells).enumerate() {
            let content = self.role_of(column).map_or(Content::Text, |role| role.content);
            let text = match content {
                Content::Text => continue,
                _ if is_blank(cell) => continue,
                Content::Codes => self.meaning_of(cell).unwrap_or(cell).into(),
                _ if is_no_value(cell) => "".into(),
                _ => column.written.typed(self.with_mark_settled(cell), decimal),
            };
            if text != cell.as_str() {
                typed.to_mut().cells[index] = text.into_owned();
            }
        }
        typed
    }
}

/// The indices of the first rows and the last; and for each column, of its first blank and its first two values.
fn sample_of(data: &[&Row], width: usize) -> BTreeSet<usize> {
    let mut sample: BTreeSet<usize> = (0..data.len().min(SAMPLE)).collect();
    sample.extend(data.len().saturating_sub(SAMPLE_OF_END)..data.len());
    for column in 0..width {
        let first = |test: &dyn Fn(&str) -> bool| data.iter().position(|row| test(row.cell(column)));
        let filled = first(&|cell| !is_no_value(cell));
        let other = filled.and_then(|row| first(&|cell| cell != data[row].cell(column) && !is_no_value(cell)));
        sample.extend([filled, other, first(&is_no_value)].into_iter().flatten());
    }
    sample
}
