//! `bruma infer`: a rule base on a table of inputs. Rows are read a part at a time.

use std::fmt::Write;
use std::path::PathBuf;

use clap::Args;

use super::{fis, no_value_reason};
use crate::base::label::Language;
use crate::base::problem::{Place, Problems, ok_unless};
use crate::base::read_number as number;
use crate::engine::inference::{Evaluator, Silence, System};
use crate::kit::table::export;
use crate::kit::table::roles::{Basis, Content, HeaderRule, ImportPlan, Role, TableKind, fold_heading};
use crate::kit::table::sheet::{Field, Holds};
use crate::kit::table::text::{Row, Stream};
use crate::kit::table::workbook::Value;
use crate::kit::terminal::table::{Cures, TableArgs, explain_plan};
use crate::kit::terminal::{Printout, read};

const MOST_PROBLEMS: usize = 1_000;
const ROWS_PER_PART: usize = 200;

#[derive(Args)]
pub struct InferArgs {
    system: PathBuf,
    /// CSV or .xlsx, with a column for each input. An input's name is its role
    inputs: PathBuf,
    #[command(flatten)]
    table: TableArgs,
}

/// Prints the outputs as CSV. A row that has none is left blank, and named among the problems.
pub fn run_infer(args: &InferArgs, t: Language, printout: &mut Printout) -> Result<(), Problems> {
    let (file, bytes) = read(&args.system)?;
    let system = fis::read(Some(&file), &bytes)?;
    for warning in system.warnings() {
        printout.notes.push(format!("{file}: {}", t.reason(&warning.into())));
    }

    let source = args.table.source(&args.inputs, None)?;
    let choices = args.table.choices();
    let kind = table_kind(&system);
    let file = source.file.as_deref();
    let mut stream = Stream::open(file, &source.text, &|cell| kind.is_heading(cell));
    let head = stream.head(ROWS_PER_PART)?;
    let mut plan = ImportPlan::of(&head, &kind, &choices)?;
    plan.ask_about_workbook(&source.marks, &choices);
    let questions = if plan.unsettled.is_empty() { None } else { Some(&plan.unsettled) };
    explain_plan(&plan, questions, Cures::USUAL, t, printout)?;

    let columns: Vec<usize> = (0..system.inputs.len()).filter_map(|input| plan.index(input_field(input))).collect();
    let cells = columns.iter().flat_map(|&column| plan.columns[column].cells());
    let decimal = number::decimal_sign(cells, head.decimal_sign());
    let mut outputs = Outputs {
        system: &system,
        evaluator: Evaluator::new(&system),
        plan: &plan,
        columns,
        decimal,
        inputs: Vec::new(),
        csv: heading_line(&system),
        problems: Vec::new(),
    };
    let mut rows = head.rows;
    while !rows.is_empty() && outputs.problems.len() < MOST_PROBLEMS {
        plan.apply_marks(&mut rows, &source.marks, &choices);
        for row in rows.iter().filter(|row| plan.is_data(row)) {
            outputs.add_row(row);
        }
        // The next part reuses the memory of this one.
        drop(rows);
        rows = stream.table(ROWS_PER_PART)?.rows;
    }
    printout.results = outputs.csv;
    ok_unless(outputs.problems, ())
}

/// The outputs' names as a line of CSV, without the byte order mark and the line ending of an exported file.
fn heading_line(system: &System) -> String {
    let titles = system.outputs.iter().map(|output| Value::Text(output.name.clone())).collect();
    export::csv(&[titles], Language::English).trim_start_matches('\u{feff}').replace("\r\n", "\n")
}

/// The field of the input that has this index in the system.
fn input_field(index: usize) -> Field {
    Field::new("input", Holds::Text).numbered(index as u32)
}

/// A table with a column of numbers for each input, under that input's name.
fn table_kind(system: &System) -> TableKind<'static> {
    let mut roles = Vec::new();
    for (index, input) in system.inputs.iter().enumerate() {
        let role = Role::named(input_field(index), &input.name, &input.name, Content::Number);
        roles.push(role.headed(&fold_heading(&input.name)).needed());
    }
    let mut kind = TableKind::new(roles, HeaderRule::AboveValues);
    kind.review = take_in_order;
    kind
}

/// Under other names, or none, the columns are taken in order. One name that matches would make that a guess.
fn take_in_order(plan: &mut ImportPlan) {
    let is_named = plan.columns.iter().any(|column| column.basis == Basis::Heading);
    let vacant: Vec<Field> = plan.roles.iter().map(|role| role.field).filter(|&field| !plan.has(field)).collect();
    if !is_named && plan.columns.iter().filter(|column| column.is_free()).count() == vacant.len() {
        plan.suggest_in_order(&vacant);
    }
}

/// The CSV of the outputs, and the problems, as they grow row by row.
struct Outputs<'a> {
    system: &'a System,
    evaluator: Evaluator<'a>,
    plan: &'a ImportPlan,
    /// The column of each input.
    columns: Vec<usize>,
    decimal: Option<char>,
    /// The inputs of the current row.
    inputs: Vec<f64>,
    csv: String,
    problems: Problems,
}

impl Outputs<'_> {
    /// Adds the line of outputs for one row of inputs.
    fn add_row(&mut self, row: &Row) {
        let has_fired = self.read_inputs(row) && self.fire_rules(row);
        for index in 0..self.system.outputs.len() {
            if index > 0 {
                self.csv.push(',');
            }
            if has_fired {
                self.write_output(index, row);
            }
        }
        // An empty line would be skipped by most readers, and the rows would no longer match.
        self.csv += if self.csv.ends_with('\n') { "\"\"\n" } else { "\n" };
    }

    /// Returns whether every input is a number.
    fn read_inputs(&mut self, row: &Row) -> bool {
        self.inputs.clear();
        for &column in &self.columns {
            match number::parse(&self.plan.unambiguous_number(row.cell(column)), self.decimal) {
                Ok(value) => self.inputs.push(value),
                Err(reason) => self.problems.push(reason.at(self.plan.place_of(row, column))),
            }
        }
        self.inputs.len() == self.columns.len()
    }

    /// Returns whether the rule base took the inputs.
    fn fire_rules(&mut self, row: &Row) -> bool {
        let Err(cause) = self.evaluator.fire(&self.inputs) else { return true };
        self.problems.push(no_value_reason(self.system, cause).at(self.place_of(row)));
        false
    }

    fn write_output(&mut self, index: usize, row: &Row) {
        match self.evaluator.output(index, &self.inputs) {
            Some(value) => write!(self.csv, "{value}").expect("writing to a String cannot fail"),
            None => {
                let place = self.place_of(row).in_column(&self.system.outputs[index].name);
                self.problems.push(no_value_reason(self.system, Silence::NothingFires).at(place));
            }
        }
    }

    fn place_of(&self, row: &Row) -> Place {
        Place::line(self.plan.file.as_deref(), row.number)
    }
}
