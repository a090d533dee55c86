//! The plan of an import: where a table's header is, which role each column has, and what the user must still settle.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::ops::Range;

use super::header::MissingHeader;
use super::headings::HeadedColumns;
use super::open::OpenQuestion;
use super::{
    Basis, Choices, Code, Content, Header, Meaning, Role, TableColumn, TableKind, header, headings, is_no_value,
    split_unit, summary_rows,
};
use crate::base::limit::Limit;
use crate::base::notice::Notice;
use crate::base::problem::{Place, Problem, Problems, Reason};
use crate::base::read_number as number;
use crate::kit::table::notice::{SkippedRow, TableNotice};
use crate::kit::table::problem::TableProblem;
use crate::kit::table::sheet::Field;
use crate::kit::table::sheet::writer::is_blank;
use crate::kit::table::text::{Row, Table};

/// A column's content is judged by this many of the first rows of data, and this many of the last.
const FIRST_ROWS_SAMPLED: usize = 200;
const LAST_ROWS_SAMPLED: usize = 20;

/// How one table is read. It can be carried out once nothing is `unsettled`.
#[derive(Debug, Clone)]
pub struct ImportPlan {
    pub file: Option<String>,
    /// The roles that this kind of table offers.
    pub roles: Vec<Role>,
    pub header: Header,
    /// The rows above the first row of data.
    pub head: Vec<Row>,
    pub columns: Vec<TableColumn>,
    /// The rows that are no data, such as totals, in order.
    pub skipped: Vec<SkippedRow>,
    /// What the codes of the table may mean.
    pub meanings: Vec<Meaning>,
    pub codes: Vec<Code>,
    /// What the user must settle before the table can be read.
    pub unsettled: Problems,
    /// Choices that name a column or a role that this table does not have.
    pub unmatched_choices: Vec<OpenQuestion>,
    /// Whether the user said that the point or comma in a number such as `12.500` separates thousands.
    marks_thousands: Option<bool>,
}

impl ImportPlan {
    /// Plans how a table of this kind is read. `table` may be the first part of a long one.
    pub fn of(table: &Table, kind: &TableKind, choices: &Choices) -> Result<Self, Problem> {
        let mut plan = Self::with_columns(table.file.as_deref(), []);
        plan.roles = kind.roles.clone();
        plan.marks_thousands = choices.marks_thousands;

        let header_rows = plan.find_header(table, kind, choices);
        let lacks_header = !plan.unsettled.is_empty();
        let displaced_item = plan.read_header(table, header_rows)?;
        if kind.has_summaries {
            plan.skipped = summary_rows(&plan.data_rows(&table.rows));
        }
        let data = plan.data_rows(&table.rows);
        plan.sample_columns(&data, kind);

        plan.assign_chosen_roles(choices);
        plan.suggest_roles(&kind.order);
        (kind.review)(&mut plan);
        plan.settle_units(choices);

        let may_be_a_form = !kind.form_stamps.is_empty();
        if data.is_empty() {
            plan.ask(TableProblem::EmptyTable);
        } else if may_be_a_form && let Some(item) = displaced_item {
            plan.ask(OpenQuestion::QuestionsShuffled(item));
        } else if !lacks_header {
            plan.ask_about_roles();
        }
        Ok(plan)
    }

    /// Returns the indices of the header's rows. A header that is needed and missing is left for the user to settle.
    fn find_header(&mut self, table: &Table, kind: &TableKind, choices: &Choices) -> Range<usize> {
        if let Some(chosen) = choices.header {
            return header::chosen(&table.rows, chosen);
        }
        match header::find(&table.rows, kind) {
            Ok(rows) => rows,
            Err(MissingHeader { data_row }) => {
                let place = Place::line(self.file.as_deref(), table.rows[data_row].number);
                self.unsettled.push(TableProblem::NoHeader.at(place));
                0..0
            }
        }
    }

    /// Makes the columns from the header in these rows, unless the table is too large.
    /// An online form's header has questions above their items. If its columns are out of order, this returns the
    /// first item that may belong to either of two questions.
    fn read_header(&mut self, table: &Table, header_rows: Range<usize>) -> Result<Option<String>, Problem> {
        let (head, data) = table.rows.split_at(header_rows.end);
        let line = head.get(header_rows.start).map_or(0, |row| row.number);
        let width = table.rows[header_rows.start..].iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let at_header = |reason: Reason| reason.at(Place::line(table.file.as_deref(), line.max(1)));
        Limit::Columns.check(width).map_err(at_header)?;
        Limit::Cells.check(width.saturating_mul(data.len())).map_err(at_header)?;

        self.header = Header { line, rows: header_rows.len() };
        self.head = head.to_vec();
        let HeadedColumns { columns, displaced_item } = headings::read(&head[header_rows], width);
        self.columns = columns;
        Ok(displaced_item)
    }

    /// Gives each column its sample, and then marks those that hold no data.
    fn sample_columns(&mut self, data: &[&Row], kind: &TableKind) {
        let sampled = rows_to_sample(data, self.columns.len());
        for (index, column) in self.columns.iter_mut().enumerate() {
            column.take_sample(sampled.iter().map(|&row| data[row].cell(index)), kind.recognises);
        }
        for index in 0..self.columns.len() {
            self.columns[index].is_metadata = (kind.is_metadata)(&self.columns[index], self);
        }
    }

    /// Makes a plan for rows that were reshaped from the user's. Each column is given by its field and its name.
    pub fn with_columns(file: Option<&str>, columns: impl IntoIterator<Item = (Field, String)>) -> Self {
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
            unsettled: Vec::new(),
            unmatched_choices: Vec::new(),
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
            && self.skipped.binary_search_by_key(&row.number, |skipped| skipped.number).is_err()
    }

    /// Leaves out the row with this number. `word` shows the user why it is no data.
    pub fn skip(&mut self, number: usize, word: &str) {
        let place = self.skipped.partition_point(|skipped| skipped.number < number);
        self.skipped.insert(place, SkippedRow::new(number, word));
    }

    /// The notice that names the rows which were left out. `None` if none was.
    pub fn rows_skipped(&self) -> Option<Notice> {
        (!self.skipped.is_empty()).then(|| TableNotice::RowsSkipped(self.skipped.clone()).into())
    }

    pub fn data_rows<'a>(&self, rows: &'a [Row]) -> Vec<&'a Row> {
        rows.iter().filter(|row| self.is_data(row)).collect()
    }

    /// Returns the cells of these rows that stand in the columns of these fields.
    pub fn cells_of<'a>(&self, rows: &[&'a Row], fields: &[Field]) -> Vec<&'a str> {
        let mut cells = Vec::new();
        for column in fields.iter().filter_map(|&field| self.index(field)) {
            cells.extend(rows.iter().map(|row| row.cell(column)));
        }
        cells
    }

    /// The indices of the columns that fill a field.
    pub fn indices(&self, field: Field) -> impl Iterator<Item = usize> {
        (0..self.columns.len()).filter(move |&index| self.columns[index].field == Some(field))
    }

    /// The index of the first column that fills a field.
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
        self.columns[index].role = role;
        self.columns[index].field = field;
    }

    /// Takes a role away from its column, unless the user chose it.
    pub fn withdraw(&mut self, field: Field) {
        if let Some(index) = self.index(field)
            && self.columns[index].basis != Basis::Chosen
        {
            self.give(index, None);
            self.columns[index].basis = Basis::Nothing;
        }
    }

    /// Whether a column has a heading of one of the roles, whichever column took that role.
    pub fn knows_heading(&self, column: &TableColumn) -> bool {
        self.roles.iter().any(|role| role.headings.iter().any(|heading| column.headings.contains(heading)))
    }

    /// Whether a column is headed by one of the user's own names for a role, such as an expert's code.
    pub fn is_headed_by_user(&self, field: Field, column: &TableColumn) -> bool {
        self.role(field).is_some_and(|role| role.users_headings.iter().any(|heading| column.headings.contains(heading)))
    }

    /// Whether an open question waits for this column's role.
    pub fn asks_about(&self, column: &TableColumn) -> bool {
        self.questions().any(|open| open.columns().contains(&column.name))
    }

    pub fn asks_for_unit(&self, column: &TableColumn) -> bool {
        self.questions().any(|open| matches!(open, OpenQuestion::Unit(name) if *name == column.name))
    }

    fn questions(&self) -> impl Iterator<Item = &OpenQuestion> {
        self.unsettled.iter().filter_map(|problem| problem.reason.get())
    }

    pub fn suspects_work_orders(&self) -> bool {
        self.questions().any(|open| matches!(open, OpenQuestion::WorkOrders { .. }))
    }

    pub fn asks_for_layout(&self) -> bool {
        self.questions().any(|open| matches!(open, OpenQuestion::Layout(_)))
    }

    /// The place of the header, or of the file where it has none.
    pub fn place(&self) -> Place {
        let file = self.file.as_deref();
        if self.has_header() { Place::line(file, self.header.line) } else { Place::file(file) }
    }

    /// Returns where a cell stood in the user's file, even if the table has since been reshaped.
    pub fn place_of(&self, row: &Row, column: usize) -> Place {
        let file = self.file.as_deref();
        if let Some(origin) = &row.origin {
            let line = origin.line_of(column).unwrap_or(row.number);
            let place = Place::line(file, line);
            return if origin.column.is_empty() { place } else { place.in_column(&origin.column) };
        }
        let place = Place::line(file, row.number);
        match self.columns.get(column) {
            Some(known) => place.in_column(&known.name),
            None => place.in_column(&(column + 1).to_string()),
        }
    }

    /// Adds something that the user must settle, placed at the header.
    pub fn ask(&mut self, reason: impl Into<Reason>) {
        self.unsettled.push(reason.into().at(self.place()));
    }

    /// Whether a table with a header gives this column no heading and no role. A value there is likely to come from a
    /// separator too many.
    pub fn lacks_heading_and_role(&self, column: usize) -> bool {
        let is_unexplained = |column: &TableColumn| column.title.is_empty() && column.is_free() && !column.is_metadata;
        self.has_header() && self.columns.get(column).is_none_or(is_unexplained)
    }

    /// Rewrites `12.500` as `12500` or as `12.5000`, which can be read only one way, if the user has said whether its
    /// point or comma separates thousands. Any other cell is returned as it is.
    pub fn unambiguous_number<'a>(&self, cell: &'a str) -> Cow<'a, str> {
        let Some(marks_thousands) = self.marks_thousands else { return cell.into() };
        let (digits, _) = split_unit(cell);
        if !matches!(number::parse(digits, None), Err(Reason::AmbiguousNumber(_))) || digits.ends_with('%') {
            return cell.into();
        }
        let settled = if marks_thousands { digits.replace(['.', ','], "") } else { format!("{digits}0") };
        (settled + &cell[digits.len()..]).into()
    }

    /// Returns the row as it would be typed into the grid: codes as what they mean, and numbers with their units.
    pub fn normalised<'a>(&self, row: &'a Row, decimal: Option<char>) -> Cow<'a, Row> {
        let mut normalised = Cow::Borrowed(row);
        for (index, (column, cell)) in self.columns.iter().zip(&row.cells).enumerate() {
            let content = self.role_of(column).map_or(Content::Text, |role| role.content);
            if content == Content::Text || is_blank(cell) {
                continue;
            }
            let text: Cow<str> = if content == Content::Codes {
                self.meaning_of(cell).unwrap_or(cell).into()
            } else if is_no_value(cell) {
                "".into()
            } else {
                column.unit.applied_to(self.unambiguous_number(cell), decimal)
            };
            if text != cell.as_str() {
                normalised.to_mut().cells[index] = text.into_owned();
            }
        }
        normalised
    }
}

/// Returns the indices of the first rows and the last, and of the rows that hold each column's first blank and its
/// first two different values.
fn rows_to_sample(data: &[&Row], width: usize) -> BTreeSet<usize> {
    let mut rows: BTreeSet<usize> = (0..data.len().min(FIRST_ROWS_SAMPLED)).collect();
    rows.extend(data.len().saturating_sub(LAST_ROWS_SAMPLED)..data.len());
    for column in 0..width {
        let first_row_where = |test: &dyn Fn(&str) -> bool| data.iter().position(|row| test(row.cell(column)));
        if let Some(first_filled) = first_row_where(&|cell| !is_no_value(cell)) {
            let first_value = data[first_filled].cell(column);
            rows.insert(first_filled);
            rows.extend(first_row_where(&|cell| cell != first_value && !is_no_value(cell)));
        }
        rows.extend(first_row_where(&is_no_value));
    }
    rows
}
