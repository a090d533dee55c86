//! Imports the disturbance matrix from a square table, or from a table with a row for each pair of steps.

use std::collections::{BTreeSet, HashMap, HashSet};

use super::matrix::Matrix;
use crate::base::label::Language;
use crate::base::problem::{Place, Problem, Problems, Reason, unless};
use crate::base::read_number::is_number;
use crate::judgement::model::Item;
use crate::judgement::problem::JudgementProblem;
use crate::kit::document::Applied;
use crate::kit::table::problem::TableProblem;
use crate::kit::table::roles::{Content, HeaderRule, Plan, Role, TableKind, fold_heading, is_among, is_no_value};
use crate::kit::table::sheet::import::Tally;
use crate::kit::table::sheet::writer::{Entry, Lookup, is_blank};
use crate::kit::table::sheet::{Field, Holds, Import, ImportOptions, Importing, Sheet};
use crate::kit::table::text::{HEAD_ROWS, Row, Table};
use crate::kit::table::workbook::Marks;
use crate::studies::procedure::problem::ProcedureProblem;

/// One value of an imported matrix, and where it stood.
struct Found {
    from: usize,
    to: usize,
    text: String,
    line: usize,
}

struct Reader<'a> {
    table: &'a Table,
    steps: Lookup<usize>,
    count: usize,
    all: &'a [Item],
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
        Role::named(field, letter, &t.role_corner(letter), Content::Text).headed_by_users([letter])
    };
    roles.extend(CORNERS.map(corner_role));
    TableKind::new(roles, HeaderRule::Judged(&|_| Some(false)))
}

impl Reader<'_> {
    fn step(&self, row: &Row, column: usize) -> Result<usize, Problem> {
        let text = row.cell(column);
        let unknown = || -> Reason {
            if self.all.iter().any(|step| step.code == text) {
                ProcedureProblem::NotAMainStep(text.to_owned()).into()
            } else {
                JudgementProblem::UnknownItem(text.to_owned()).into()
            }
        };
        self.steps.find(text).and_then(|step| step.ok_or_else(unknown)).map_err(|reason| reason.at(self.at(row)))
    }

    fn at(&self, row: &Row) -> Place {
        Place::line(self.table.file.as_deref(), row.number)
    }

    fn size(&self, rows: usize, columns: usize, at: &Row) -> Result<(), Problem> {
        let steps = self.count;
        if [rows, columns] == [steps; 2] {
            Ok(())
        } else {
            Err(ProcedureProblem::MatrixSize { rows, columns, steps }.at(self.at(at)))
        }
    }

    /// Below this header, the first step has no column and the last has no row, since neither could hold a value.
    fn is_triangle(&self, header: usize) -> bool {
        let step = |text: &str| self.steps.find(text).ok().flatten();
        let rows = &self.table.rows[header..];
        rows[0].cells.iter().skip(1).filter_map(|cell| step(cell)).eq(1..self.count)
            && rows[1..].iter().map(|row| step(row.cell(0))).eq((1..self.count).map(|next| Some(next - 1)))
    }

    /// The index of a square matrix's header.
    fn header(&self) -> Option<usize> {
        self.table.rows.iter().take(HEAD_ROWS).enumerate().position(|(index, row)| {
            let named: Vec<usize> = row.cells.iter().skip(1).filter_map(|cell| self.steps.find(cell).ok()?).collect();
            let distinct = named.iter().collect::<HashSet<_>>().len() == named.len();
            let is_corner = !is_number(row.cell(0)) && self.steps.find(row.cell(0)) == Ok(None);
            // A row of a bare matrix may start blank, and hold a few values that read like codes.
            let starts_early = row.cells.iter().skip(1).take(2).any(|cell| self.steps.find(cell) == Ok(Some(0)));
            is_corner
                && (distinct || is_among(FROM, &fold_heading(row.cell(0))))
                && named.len() > 1
                && (starts_early || !row.cell(0).is_empty() || self.is_triangle(index))
        })
    }

    fn read_pairs(&self, plan: &Plan, [from, to]: [usize; 2]) -> Result<Vec<Found>, Problems> {
        let corners = || CORNERS.iter().filter_map(|&(field, _)| plan.index(field)).collect();
        let values: Vec<usize> = plan.index(VALUE).map_or_else(corners, |column| vec![column]);
        let (mut found, mut problems, mut seen) = (Vec::new(), Vec::new(), HashMap::new());
        for row in plan.data(&self.table.rows) {
            let cells: Vec<&str> =
                values.iter().map(|&column| row.cell(column)).filter(|cell| !is_no_value(cell)).collect();
            match self.step(row, from).and_then(|first| Ok([first, self.step(row, to)?])) {
                Ok([source, target]) => match *seen.entry([source, target]).or_insert(row.number) {
                    first if first == row.number => {
                        found.push(Found { from: source, to: target, text: cells.join("; "), line: row.number })
                    }
                    first => {
                        let code = format!("{} → {}", row.cell(from), row.cell(to));
                        problems.push(TableProblem::RepeatedRow { code, first }.at(self.at(row)));
                    }
                },
                Err(problem) => problems.push(problem),
            }
        }
        unless(problems, found)
    }

    fn read_square(&self) -> Result<Vec<Found>, Problems> {
        let rows = &self.table.rows;
        let mut found = Vec::new();
        let value = |row: &Row, [from, to]: [usize; 2], column: usize| Found {
            from,
            to,
            text: row.cell(column).to_owned(),
            line: row.number,
        };
        match self.header() {
            Some(header) => {
                let spare = usize::from(self.is_triangle(header));
                let (header, data) = (&rows[header], &rows[header + 1..]);
                let first = 1 + usize::from(self.steps.find(header.cell(1)) == Ok(None));
                let width = data.iter().map(|row| row.cells.len()).fold(header.cells.len(), usize::max);
                self.size(data.len() + spare, width - first + spare, header)?;
                let targets = (first..width).map(|column| self.step(header, column)).collect::<Result<Vec<_>, _>>()?;
                let sources = data.iter().map(|row| self.step(row, 0)).collect::<Result<Vec<_>, _>>()?;
                let distinct = |steps: &[usize]| steps.iter().collect::<HashSet<_>>().len();
                self.size(distinct(&sources) + spare, distinct(&targets) + spare, header)?;
                for (row, from) in data.iter().zip(sources) {
                    found.extend(targets.iter().zip(first..).map(|(&to, column)| value(row, [from, to], column)));
                }
            }
            None => {
                // A blank last row leaves no trace, and the last step disturbs none.
                let height = rows.last().map_or(0, |row| row.number);
                self.size(height + usize::from(height + 1 == self.count), self.table.width, &rows[0])?;
                found.extend(
                    rows.iter().flat_map(|row| (0..self.count).map(move |to| value(row, [row.number - 1, to], to))),
                );
            }
        }
        Ok(found)
    }
}

impl Matrix {
    fn reader<'a>(&'a self, table: &'a Table) -> Reader<'a> {
        let steps =
            Lookup::of(self.steps.iter().enumerate().map(|(index, step)| (index, step.code.as_str(), &step.label)));
        Reader { table, steps, count: self.steps.len(), all: &self.procedure.failure.items }
    }
}

impl Importing for Matrix {
    fn is_table(&self, sheet: &Sheet, table: &Table) -> bool {
        self.reader(table).header().is_some() || kind_of_pairs(sheet.language).has_known_header(table)
    }

    fn import(&self, sheet: &Sheet, table: &Table, marks: &Marks, options: &ImportOptions) -> Result<Import, Problem> {
        let choices = &options.choices;
        let mut plan = Plan::of(table, &kind_of_pairs(sheet.language), choices)?;
        let ends = plan.index(FROM_STEP).zip(plan.index(TO_STEP));
        let is_square = ends.is_none() && choices.roles.is_empty();
        if is_square {
            plan.open.clear();
        }
        let mut import = Import::planned(plan, table, marks, choices);
        if !import.plan.open.is_empty() {
            return Ok(import);
        }
        let mut table = table.clone();
        import.plan.apply_marks(&mut table.rows, marks, choices);
        if table.rows.is_empty() {
            return Err(TableProblem::EmptyTable.at(import.plan.place()));
        }
        let reader = self.reader(&table);
        let found = ends.map_or_else(|| reader.read_square(), |(from, to)| reader.read_pairs(&import.plan, [from, to]));
        import.outcome =
            found.and_then(|found| take_matrix(sheet, &found, &table, options.blanks_clear, &mut import.tally));
        if is_square && import.outcome.is_ok() {
            import.plan = Plan::made(table.file.as_deref(), []);
        }
        Ok(import)
    }
}

fn take_matrix(
    sheet: &Sheet,
    found: &[Found],
    table: &Table,
    blanks_clear: bool,
    tally: &mut Tally,
) -> Result<Applied, Problems> {
    let held = |cell: &Found| sheet.text(cell.from, cell.to + 2);
    tally.blanked = found.iter().filter(|cell| is_blank(&cell.text) && !held(cell).is_empty()).count();
    let taken: Vec<&Found> = found.iter().filter(|cell| blanks_clear || !is_blank(&cell.text)).collect();
    let entries = taken.iter().map(|&&Found { from: row, to, ref text, .. }| Entry {
        row,
        column: to + 2,
        field: sheet.columns[to + 2].field,
        text,
    });
    let lines: HashMap<[usize; 2], usize> = taken.iter().map(|cell| ([cell.from, cell.to], cell.line)).collect();
    let locate = |row: usize, column: Option<usize>| match column.and_then(|k| Some((k, lines.get(&[row, k - 2])?))) {
        Some((column, &line)) => Place::line(table.file.as_deref(), line).in_column(&sheet.columns[column].title),
        None => Place::file(table.file.as_deref()),
    };
    let applied = sheet.write(&entries.collect::<Vec<_>>(), table.decimal_sign(), &locate)?;
    tally.rows = Vec::from_iter(found.iter().map(|cell| cell.from).collect::<BTreeSet<_>>());
    Ok(applied)
}
