//! `bruma infer`: a rule base on a table of inputs. Rows are read a part at a time.

use std::fmt::Write;
use std::path::PathBuf;

use clap::Args;

use super::{fis, silence};
use crate::base::label::Language;
use crate::base::problem::{Place, Problems, unless};
use crate::base::read_number as number;
use crate::engine::inference::{Evaluator, Silence, System};
use crate::judgement::lists::JudgementList;
use crate::kit::table::export;
use crate::kit::table::roles::{Basis, Content, HeaderRule, Plan, Role, TableKind, fold_heading};
use crate::kit::table::sheet::{Field, Holds};
use crate::kit::table::text::{Row, Stream};
use crate::kit::table::workbook::Value;
use crate::kit::terminal::table::{Cures, TableArgs, tell};
use crate::kit::terminal::{Printout, read};

const MOST_PROBLEMS: usize = 1_000;
const PART: usize = 200;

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
    printout
        .notes
        .extend(system.warnings().into_iter().map(|warning| format!("{file}: {}", t.reason(&warning.into()))));

    let source = args.table.source(&args.inputs, JudgementList::Experts)?;
    let choices = args.table.choices();
    let kind = kind(&system);
    let file = source.file.as_deref();
    let mut stream = Stream::open(file, &source.text, &|cell| kind.is_heading(cell));
    let head = stream.head(PART)?;
    let mut plan = Plan::of(&head, &kind, &choices)?;
    plan.ask_about_workbook(&source.marks, &choices);
    tell(&plan, Some(&plan.open).filter(|open| !open.is_empty()), Cures::USUAL, t, printout)?;

    let columns: Vec<usize> = (0..system.inputs.len()).filter_map(|input| plan.index(input_field(input))).collect();
    let cells = columns.iter().flat_map(|&column| plan.columns[column].cells());
    let decimal = number::decimal_sign(cells, head.decimal_sign());
    let titles = system.outputs.iter().map(|output| Value::Text(output.name.clone())).collect();
    let csv = export::csv(&[titles], Language::English).trim_start_matches('\u{feff}').replace("\r\n", "\n");
    let evaluator = Evaluator::new(&system);
    let mut outputs = Outputs {
        system: &system,
        evaluator,
        plan: &plan,
        columns,
        decimal,
        inputs: Vec::new(),
        csv,
        problems: Vec::new(),
    };
    let mut rows = head.rows;
    while !rows.is_empty() && outputs.problems.len() < MOST_PROBLEMS {
        plan.apply_marks(&mut rows, &source.marks, &choices);
        for row in rows.iter().filter(|row| plan.is_data(row)) {
            outputs.add(row);
        }
        rows = stream.table(PART)?.rows;
    }
    printout.results = outputs.csv;
    unless(outputs.problems, ())
}

/// The field of the input that has this index in the system.
fn input_field(index: usize) -> Field {
    Field::new("input", Holds::Text).numbered(index as u32)
}

fn kind(system: &System) -> TableKind<'static> {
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
fn take_in_order(plan: &mut Plan) {
    let is_named = plan.columns.iter().any(|column| column.basis == Basis::Heading);
    let vacant: Vec<Field> = plan.roles.iter().map(|role| role.field).filter(|&field| !plan.has(field)).collect();
    if !is_named && plan.columns.iter().filter(|column| column.is_free()).count() == vacant.len() {
        plan.suggest_in_order(&vacant);
    }
}

struct Outputs<'a> {
    system: &'a System,
    evaluator: Evaluator<'a>,
    plan: &'a Plan,
    /// The column of each input.
    columns: Vec<usize>,
    decimal: Option<char>,
    /// The inputs of the current row.
    inputs: Vec<f64>,
    csv: String,
    problems: Problems,
}

impl Outputs<'_> {
    fn add(&mut self, row: &Row) {
        let Self { system, evaluator, plan, columns, decimal, inputs, csv, problems } = self;
        let place = || Place::line(plan.file.as_deref(), row.number);
        inputs.clear();
        for &column in columns.iter() {
            match number::parse(&plan.with_mark_settled(row.cell(column)), *decimal) {
                Ok(value) => inputs.push(value),
                Err(reason) => problems.push(reason.at(plan.place_of(row, column))),
            }
        }
        let mut fired = false;
        if inputs.len() == columns.len() {
            match evaluator.fire(inputs) {
                Ok(_) => fired = true,
                Err(why) => problems.push(silence(system, why).at(place())),
            }
        }
        for (index, output) in system.outputs.iter().enumerate() {
            if index > 0 {
                csv.push(',');
            }
            if fired {
                match evaluator.output(index, inputs) {
                    Some(value) => _ = write!(csv, "{value}"),
                    None => problems.push(silence(system, Silence::NothingFires).at(place().in_column(&output.name))),
                }
            }
        }
        // An empty line would be skipped by most readers, and the rows would no longer match.
        *csv += if csv.ends_with('\n') { "\"\"\n" } else { "\n" };
    }
}
