//! Imports the disturbance matrix from a square table, or from a table with a row for each pair of steps.

use std::collections::{BTreeSet, HashMap, HashSet};

use super::matrix::{Matrix, NAME_COLUMNS};
use crate::base::label::Language;
use crate::base::problem::{Place, Problem, Problems, Reason, ok_unless};
use crate::base::read_number::is_number;
use crate::judgement::model::Item;
use crate::judgement::problem::JudgementProblem;
use crate::kit::document::Applied;
use crate::kit::table::problem::TableProblem;
use crate::kit::table::roles::{Content, HeaderRule, ImportPlan, Role, TableKind, fold_heading, is_among, is_no_value};
use crate::kit::table::sheet::import::ImportSummary;
use crate::kit::table::sheet::writer::{Entry, Lookup, is_blank};
use crate::kit::table::sheet::{Field, Holds, Import, ImportOptions, Importing, Sheet};
use crate::kit::table::text::{HEAD_ROWS, Row, Table};
use crate::kit::table::workbook::Marks;
use crate::studies::procedure::problem::ProcedureProblem;

/// One value of an imported matrix. `from` and `to` are indices among the main steps.
struct ImportedValue {
    from: usize,
    to: usize,
    text: String,
    /// The line of the table in which it stood.
    line: usize,
}

impl ImportedValue {
    fn in_cell(row: &Row, column: usize, from: usize, to: usize) -> Self {
        Self { from, to, text: row.cell(column).to_owned(), line: row.number }
    }

    /// Its column in the matrix's grid.
    fn column(&self) -> usize {
        NAME_COLUMNS + self.to
    }
}

/// Reads a table's values, and finds the steps that it names.
struct Reader<'a> {
    table: &'a Table,
    /// Finds a main step's index by its code or its description.
    main_steps: Lookup<usize>,
    main_step_count: usize,
    all_steps: &'a [Item],
}

const FROM: &str = "from|de|source|origem";
const TO: &str = "to|para|target|destino";

/// The step that disturbs.
const FROM_STEP: Field = Field::new("from-step", Holds::Text);
/// The step that is disturbed.
const TO_STEP: Field = Field::new("to-step", Holds::Text);
const VALUE: Field = Field::new("value", Holds::Text);
const CORNERS: [(Field, &str); 5] = [corner("a"), corner("m"), corner("b"), corner("c"), corner("d")];

const fn corner(letter: &'static str) -> (Field, &'static str) {
    (Field::new(letter, Holds::Number), letter)
}

/// A table with a row for each pair of steps. A square matrix has no roles: its cells count by their places.
fn kind_of_pairs(t: Language) -> TableKind<'static> {
    let mut roles = vec![
        Role::new(FROM_STEP, "from", Language::role_from_step, Content::Text, t).headed(FROM).needed(),
        Role::new(TO_STEP, "to", Language::role_to_step, Content::Text, t).headed(TO).needed(),
        Role::new(VALUE, "value", Language::value_column, Content::Text, t)
            .headed("disturbance|perturbacao|given|term|termo")
            .needed_if(|plan| CORNERS.iter().all(|&(field, _)| !plan.has(field))),
    ];
    let corner_role = |(field, letter): (Field, &str)| {
        Role::named(field, letter, &t.role_corner(letter), Content::Text).with_users_headings([letter])
    };
    roles.extend(CORNERS.map(corner_role));
    TableKind::new(roles, HeaderRule::Judged(&|_| Some(false)))
}

impl<'a> Reader<'a> {
    fn new(matrix: &'a Matrix, table: &'a Table) -> Self {
        let names = matrix.steps.iter().enumerate().map(|(index, step)| (index, step.code.as_str(), &step.label));
        Self {
            table,
            main_steps: Lookup::of(names),
            main_step_count: matrix.steps.len(),
            all_steps: matrix.procedure.steps(),
        }
    }

    /// The main step that a cell must name.
    fn step_in(&self, row: &Row, column: usize) -> Result<usize, Problem> {
        let text = row.cell(column);
        let reason: Reason = match self.main_steps.find(text) {
            Ok(Some(step)) => return Ok(step),
            Ok(None) if self.all_steps.iter().any(|step| step.code == text) => {
                ProcedureProblem::NotAMainStep(text.to_owned()).into()
            }
            Ok(None) => JudgementProblem::UnknownItem(text.to_owned()).into(),
            Err(ambiguous) => ambiguous,
        };
        Err(reason.at(self.place_of(row)))
    }

    /// `None` unless the text names exactly one main step.
    fn step_named(&self, text: &str) -> Option<usize> {
        self.main_steps.find(text).ok().flatten()
    }

    fn names_no_step(&self, text: &str) -> bool {
        self.main_steps.find(text) == Ok(None)
    }

    fn place_of(&self, row: &Row) -> Place {
        Place::line(self.table.file.as_deref(), row.number)
    }

    /// A matrix needs a row and a column for each main step. A wrong size is reported at the row `at`.
    fn check_size(&self, rows: usize, columns: usize, at: &Row) -> Result<(), Problem> {
        let steps = self.main_step_count;
        if rows == steps && columns == steps {
            Ok(())
        } else {
            Err(ProcedureProblem::MatrixSize { rows, columns, steps }.at(self.place_of(at)))
        }
    }

    /// Whether the matrix under this header lacks just the first step's column and the last step's row, neither of
    /// which could hold a value.
    fn is_triangle(&self, header: usize) -> bool {
        let targets = self.table.rows[header].cells.iter().skip(1).filter_map(|cell| self.step_named(cell));
        let sources = self.table.rows[header + 1..].iter().map(|row| self.step_named(row.cell(0)));
        let all_but_last = (0..self.main_step_count.saturating_sub(1)).map(Some);
        targets.eq(1..self.main_step_count) && sources.eq(all_but_last)
    }

    /// The index of a square matrix's header. `None` for a table that has none.
    fn header(&self) -> Option<usize> {
        (0..self.table.rows.len().min(HEAD_ROWS)).find(|&index| self.is_header(index))
    }

    /// A header names several steps, after a corner cell that is neither a value nor a step.
    fn is_header(&self, index: usize) -> bool {
        let row = &self.table.rows[index];
        let corner = row.cell(0);
        let named: Vec<usize> = row.cells.iter().skip(1).filter_map(|cell| self.step_named(cell)).collect();
        if named.len() < 2 || is_number(corner) || !self.names_no_step(corner) {
            return false;
        }
        let has_repeats = distinct(&named) < named.len();
        if has_repeats && !is_among(FROM, &fold_heading(corner)) {
            return false;
        }
        // A row of a bare matrix may start blank, and hold a few values that read like codes.
        let starts_with_first_step = row.cells.iter().skip(1).take(2).any(|cell| self.step_named(cell) == Some(0));
        starts_with_first_step || !corner.is_empty() || self.is_triangle(index)
    }

    /// Reads a table that has a row for each pair of steps.
    fn read_pairs(
        &self,
        plan: &ImportPlan,
        from_column: usize,
        to_column: usize,
    ) -> Result<Vec<ImportedValue>, Problems> {
        let value_columns: Vec<usize> = match plan.index(VALUE) {
            Some(column) => vec![column],
            None => CORNERS.iter().filter_map(|&(field, _)| plan.index(field)).collect(),
        };
        let (mut values, mut problems) = (Vec::new(), Vec::new());
        let mut first_lines = HashMap::new();
        for row in plan.data_rows(&self.table.rows) {
            let (from, to) = match (self.step_in(row, from_column), self.step_in(row, to_column)) {
                (Ok(from), Ok(to)) => (from, to),
                (Err(problem), _) | (_, Err(problem)) => {
                    problems.push(problem);
                    continue;
                }
            };
            let first = *first_lines.entry((from, to)).or_insert(row.number);
            if first == row.number {
                let cells = value_columns.iter().map(|&column| row.cell(column)).filter(|cell| !is_no_value(cell));
                values.push(ImportedValue { from, to, text: Vec::from_iter(cells).join("; "), line: row.number });
            } else {
                let code = format!("{} → {}", row.cell(from_column), row.cell(to_column));
                problems.push(TableProblem::RepeatedRow { code, first }.at(self.place_of(row)));
            }
        }
        ok_unless(problems, values)
    }

    fn read_square(&self) -> Result<Vec<ImportedValue>, Problem> {
        match self.header() {
            Some(header) => self.read_headed_square(header),
            None => self.read_bare_square(),
        }
    }

    /// Reads a matrix whose header and first column name the steps.
    fn read_headed_square(&self, header: usize) -> Result<Vec<ImportedValue>, Problem> {
        let omitted = if self.is_triangle(header) { 1 } else { 0 };
        let (header, data) = (&self.table.rows[header], &self.table.rows[header + 1..]);
        // The second column may describe the steps.
        let first_value_column = if self.names_no_step(header.cell(1)) { 2 } else { 1 };
        let width = data.iter().map(|row| row.cells.len()).fold(header.cells.len(), usize::max);
        let columns = first_value_column..width;
        self.check_size(data.len() + omitted, columns.len() + omitted, header)?;
        let targets = columns.clone().map(|column| self.step_in(header, column)).collect::<Result<Vec<_>, _>>()?;
        let sources = data.iter().map(|row| self.step_in(row, 0)).collect::<Result<Vec<_>, _>>()?;
        self.check_size(distinct(&sources) + omitted, distinct(&targets) + omitted, header)?;
        let mut values = Vec::new();
        for (row, from) in data.iter().zip(sources) {
            for (column, &to) in columns.clone().zip(&targets) {
                values.push(ImportedValue::in_cell(row, column, from, to));
            }
        }
        Ok(values)
    }

    /// Reads a matrix of values alone, in the order of the steps.
    fn read_bare_square(&self) -> Result<Vec<ImportedValue>, Problem> {
        let rows = &self.table.rows;
        let mut height = rows.last().map_or(0, |row| row.number);
        // The last step disturbs none, so its row may be blank, and a blank last row leaves no trace.
        if height + 1 == self.main_step_count {
            height += 1;
        }
        self.check_size(height, self.table.width, &rows[0])?;
        let mut values = Vec::new();
        for row in rows {
            values.extend((0..self.main_step_count).map(|to| ImportedValue::in_cell(row, to, row.number - 1, to)));
        }
        Ok(values)
    }
}

/// How many different steps there are among these.
fn distinct(steps: &[usize]) -> usize {
    steps.iter().collect::<HashSet<_>>().len()
}

impl Importing for Matrix {
    fn is_table(&self, sheet: &Sheet, table: &Table) -> bool {
        Reader::new(self, table).header().is_some() || kind_of_pairs(sheet.language).has_known_header(table)
    }

    fn import(&self, sheet: &Sheet, table: &Table, marks: &Marks, options: &ImportOptions) -> Result<Import, Problem> {
        let choices = &options.choices;
        let mut plan = ImportPlan::of(table, &kind_of_pairs(sheet.language), choices)?;
        let step_columns = plan.index(FROM_STEP).zip(plan.index(TO_STEP));
        let is_square = step_columns.is_none() && choices.roles.is_empty();
        if is_square {
            plan.unsettled.clear();
        }
        let mut import = Import::planned(plan, table, marks, choices);
        if !import.plan.unsettled.is_empty() {
            return Ok(import);
        }
        let mut table = table.clone();
        import.plan.apply_marks(&mut table.rows, marks, choices);
        if table.rows.is_empty() {
            return Err(TableProblem::EmptyTable.at(import.plan.place()));
        }
        let reader = Reader::new(self, &table);
        let values = match step_columns {
            Some((from, to)) => reader.read_pairs(&import.plan, from, to),
            None => reader.read_square().map_err(Problems::from),
        };
        import.outcome = values.and_then(|values| write_values(sheet, &values, &table, options, &mut import.summary));
        if is_square && import.outcome.is_ok() {
            import.plan = ImportPlan::with_columns(table.file.as_deref(), []);
        }
        Ok(import)
    }
}

/// Writes the values into the matrix as if they had been typed.
fn write_values(
    sheet: &Sheet,
    values: &[ImportedValue],
    table: &Table,
    options: &ImportOptions,
    summary: &mut ImportSummary,
) -> Result<Applied, Problems> {
    let would_blank =
        |value: &&ImportedValue| is_blank(&value.text) && !sheet.text(value.from, value.column()).is_empty();
    summary.blanked = values.iter().filter(would_blank).count();
    let mut entries = Vec::new();
    // The line of the table that each cell of the grid comes from.
    let mut lines = HashMap::new();
    for value in values.iter().filter(|value| options.blanks_clear || !is_blank(&value.text)) {
        let (row, column) = (value.from, value.column());
        entries.push(Entry { row, column, field: sheet.columns[column].field, text: &value.text });
        lines.insert((row, column), value.line);
    }
    let locate = |row: usize, column: Option<usize>| {
        if let Some(column) = column
            && let Some(&line) = lines.get(&(row, column))
        {
            Place::line(table.file.as_deref(), line).in_column(&sheet.columns[column].title)
        } else {
            Place::file(table.file.as_deref())
        }
    };
    let applied = sheet.write(&entries, table.decimal_sign(), &locate)?;
    summary.rows = Vec::from_iter(values.iter().map(|value| value.from).collect::<BTreeSet<_>>());
    Ok(applied)
}
