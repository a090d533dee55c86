//! The flags that settle how a table is read, as the page's preview does.
//! A refusal names the flag that would settle it.

use std::path::Path;

use clap::Args;

use super::{Printout, one_of, output, read};
use crate::base::label::{Language, fold};
use crate::base::list::List;
use crate::base::problem::{Place, Problem, Problems, Reason};
use crate::kit::document::Applied;
use crate::kit::table::problem::TableProblem;
use crate::kit::table::roles::open::Open;
use crate::kit::table::roles::{Basis, Choices, Content, Header, MergedCells, Plan, Role, TableColumn, Written};
use crate::kit::table::sheet::{Field, Import, TableSource};
use crate::kit::table::workbook;
use crate::kit::table::workbook::{Marks, Request};

#[derive(Args, Default)]
#[command(next_help_heading = "Reading the table")]
pub struct TableArgs {
    /// Give a role to the column with this heading, or this number. May be repeated
    #[arg(long, value_name = "ROLE=HEADING", value_parser = first_and_rest)]
    pub column: Vec<(String, String)>,
    /// Leave a column out. May be repeated
    #[arg(long, value_name = "HEADING", allow_hyphen_values = true)]
    pub ignore: Vec<String>,
    /// A column's unit, such as hours, days, km or percent. May be repeated
    #[arg(long, value_name = "HEADING=UNIT", value_parser = heading_and_unit)]
    unit: Vec<(String, Written)>,
    /// What a code stands for: failure or suspension, or a term or blank. May be repeated
    #[arg(long, value_name = "CODE=MEANING", allow_hyphen_values = true, value_parser = rest_and_last)]
    code: Vec<(String, String)>,
    /// The row in which the header starts, or 0 for none
    #[arg(long, value_name = "ROW")]
    header_row: Option<usize>,
    /// How many rows the header has
    #[arg(long, value_name = "COUNT", requires = "header_row", value_parser = clap::value_parser!(u8).range(1..=4))]
    header_rows: Option<u8>,
    /// What the mark stands for in numbers such as 12.500
    #[arg(long, value_parser = one_of([true, false], |thousands| if thousands { "thousands" } else { "decimals" }))]
    mark: Option<bool>,
    /// The sheet of a workbook
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// What becomes of a workbook's hidden rows
    #[arg(long, value_parser = one_of([true, false], |is_read| if is_read { "read" } else { "skip" }))]
    hidden_rows: Option<bool>,
    /// The rows for which the value of a merged cell holds
    #[arg(long, value_parser = one_of([MergedCells::EachRow, MergedCells::FirstRow], merged_key))]
    merged_cells: Option<MergedCells>,
}

fn merged_key(merged: MergedCells) -> &'static str {
    match merged {
        MergedCells::EachRow => "each-row",
        MergedCells::FirstRow => "first-row",
    }
}

fn parts(split: Option<(&str, &str)>) -> Result<(String, String), String> {
    let (before, after) = split.ok_or("it needs two parts, with = between them")?;
    Ok((before.trim().to_owned(), after.trim().to_owned()))
}

pub fn first_and_rest(text: &str) -> Result<(String, String), String> {
    parts(text.split_once('='))
}

fn rest_and_last(text: &str) -> Result<(String, String), String> {
    parts(text.rsplit_once('='))
}

fn heading_and_unit(text: &str) -> Result<(String, Written), String> {
    let (heading, key) = rest_and_last(text)?;
    let units = [Content::Age, Content::Frequency, Content::Probability].map(Written::all_for).concat();
    match units.iter().find(|unit| unit.key() == fold(&key)) {
        Some(&unit) => Ok((heading, unit)),
        None => Err(format!("the unit is one of {}", Vec::from_iter(units.iter().map(|unit| unit.key())).join(", "))),
    }
}

impl TableArgs {
    /// For a command's further tables, which take only roles.
    pub fn of_roles(column: &[(String, String)], ignore: &[String]) -> Self {
        Self { column: column.to_vec(), ignore: ignore.to_vec(), ..Self::default() }
    }

    pub fn choices(&self) -> Choices {
        let given = self.column.iter().map(|(role, heading)| (heading.clone(), Some(role.clone())));
        Choices {
            header: self.header_row.map(|line| Header { line, rows: self.header_rows.unwrap_or(1).into() }),
            roles: given.chain(self.ignore.iter().map(|heading| (heading.clone(), None))).collect(),
            units: self.unit.iter().cloned().collect(),
            codes: self.code.iter().cloned().collect(),
            marks_thousands: self.mark,
            reads_hidden_rows: self.hidden_rows,
            merged_cells: self.merged_cells,
            ..Choices::default()
        }
    }

    /// A table's text. In a workbook, it comes from the sheet that was asked for, or else from the likeliest.
    pub fn source(&self, path: &Path, list: impl Into<List>) -> Result<TableSource, Problem> {
        let (file, bytes) = read(path)?;
        if !workbook::is_workbook(&bytes) {
            return TableSource::new(Some(&file), &bytes, Marks::default());
        }
        let refuse = |reason: Reason| reason.at(Place::file(Some(&file)));
        let sheets = workbook::xlsx::answer(Request::read(bytes)).map_err(|fault| refuse(fault.into()))?.into_sheets();
        let index = match &self.sheet {
            None => Ok(workbook::likeliest(&sheets, &list.into())),
            Some(name) => sheets.iter().position(|sheet| fold(&sheet.name) == fold(name)).ok_or_else(|| {
                TableProblem::NoSuchSheet {
                    name: name.clone(),
                    sheets: sheets.iter().map(|sheet| sheet.name.clone()).collect(),
                }
            }),
        };
        TableSource::of_sheet(&file, &sheets, index.map_err(|problem| refuse(problem.into()))?)
    }
}

/// What a command knows about the flags that settle a table's problems, besides those of `TableArgs`.
#[derive(Clone, Copy)]
pub struct Cures {
    /// Starts the flags of a command's further table, as in `--scale-column`. Such a table has flags for roles alone.
    pub prefix: &'static str,
    /// The cure for a problem that the command knows best.
    pub of: fn(&Reason) -> Option<Cure>,
}

impl Cures {
    pub const USUAL: Self = Self { prefix: "", of: |_| None };
}

pub enum Cure {
    /// Leave out the column with this heading.
    Ignore(String),
    /// Give one of the roles with these keys to a column.
    Columns(&'static [&'static str]),
    /// Use one of these flags, which only a command's main table has.
    Flags(&'static [&'static str]),
}

/// The document after an import. What the page's preview would show goes to the notes.
pub fn imported(import: &Import, cures: Cures, t: Language, printout: &mut Printout) -> Result<Applied, Problems> {
    tell(&import.plan, import.outcome.as_ref().err(), cures, t, printout)?;
    let applied = import.outcome.clone()?;
    let file = import.plan.file.as_deref().unwrap_or("");
    // Where the content and not the headings gave the roles, the sentence shows a misreading.
    if import.offered.is_layout_assumed || guessed(&import.plan).next().is_some() {
        printout.notes.extend(import.tally.sentence.iter().map(|sentence| format!("{file}: {sentence}")));
    }
    printout.notes.extend(applied.notices.iter().map(|notice| format!("{file}: {}", t.notice(notice))));
    if import.offered.namesakes && import.offered.keeps_namesakes == Some(false) {
        printout.notes.push(format!("{file}: {}", t.keep_namesakes_flag()));
    }
    Ok(applied)
}

/// Prints why a table is refused, with the flags that would help; or else which columns were guessed or left out.
/// A refusal is then in the printout already, so the error that is returned is empty.
pub fn tell(
    plan: &Plan,
    refusal: Option<&Problems>,
    cures: Cures,
    t: Language,
    printout: &mut Printout,
) -> Result<(), Problems> {
    let file = plan.file.as_deref();
    // A flag that fits nothing would otherwise pass for one that took effect.
    let mut unmatched: Problems = plan.unmatched.iter().map(|open| open.clone().at(Place::file(file))).collect();
    unmatched.dedup();
    if let Some(problems) = Some(&unmatched).filter(|problems| !problems.is_empty()).or(refusal) {
        let mut told = Vec::new();
        for (mut line, problem) in output::worded(problems, t).into_iter().zip(problems) {
            let flags = flags_for(&problem.reason, cures);
            if !flags.is_empty() && !told.contains(&flags) {
                line = format!("{line} {}", t.use_flags(&flags.join(t.or_word())));
                told.push(flags);
            }
            printout.errors.push(line);
        }
        return Err(Vec::new());
    }
    let guessed = t.list(guessed(plan).map(|(column, role)| t.column_as_role(&column.name, &role.name)));
    let left_out = t.list(left_out(plan).map(|column| &column.name));
    let notes = [
        (!guessed.is_empty()).then(|| t.columns_guessed(&guessed)),
        (!left_out.is_empty()).then(|| t.columns_left_out(&left_out)),
    ];
    printout.notes.extend(notes.into_iter().flatten().map(|note| format!("{}: {note}", file.unwrap_or(""))));
    Ok(())
}

/// Columns that hold something and are not read.
fn left_out(plan: &Plan) -> impl Iterator<Item = &TableColumn> {
    plan.columns.iter().filter(|column| column.field.is_none_or(Field::is_computed) && column.filled() > 0)
}

/// Columns that hold values by which results are worked out, and have their one role by their content alone.
fn guessed(plan: &Plan) -> impl Iterator<Item = (&TableColumn, &Role)> {
    let guessed = plan.columns.iter().filter(|column| column.basis == Basis::Content && !column.title.is_empty());
    let with_roles = guessed.filter_map(|column| Some((column, plan.role_of(column)?)));
    with_roles.filter(|(_, role)| !role.is_many && role.content != Content::Text)
}

fn quoted(argument: &str) -> String {
    let is_plain = argument.chars().all(|letter| letter.is_alphanumeric() || "=-_.".contains(letter));
    if is_plain { argument.to_owned() } else { format!("'{}'", argument.replace('\'', "'\\''")) }
}

/// The flags that would each settle the problem.
fn flags_for(reason: &Reason, cures: Cures) -> Vec<String> {
    let prefix = cures.prefix;
    let column = |key: &str, heading: &str| format!("--{prefix}column {}", quoted(&format!("{key}={heading}")));
    let ignore = |heading: &str| format!("--{prefix}ignore {}", quoted(heading));
    let plain = |flags: &[&str]| flags.iter().map(|&flag| flag.to_owned()).collect();
    if let Some(cure) = (cures.of)(reason) {
        return match cure {
            Cure::Ignore(heading) => vec![ignore(&heading)],
            Cure::Columns(keys) => keys.iter().map(|key| column(key, "HEADING")).collect(),
            Cure::Flags(_) if !prefix.is_empty() => Vec::new(),
            Cure::Flags(flags) => plain(flags),
        };
    }
    if let Some(open) = reason.get::<Open>() {
        return match open {
            Open::Missing { role, columns } if columns.is_empty() => vec![column(&role.key, "HEADING")],
            Open::Missing { role, columns } | Open::Rivals { role, columns } => {
                columns.iter().take(3).map(|heading| column(&role.key, heading)).collect()
            }
            Open::LeftOver { column: heading, roles } => {
                roles.iter().map(|role| column(&role.key, heading)).chain([ignore(heading)]).collect()
            }
            Open::Either { column: heading, roles } => roles.iter().map(|role| column(&role.key, heading)).collect(),
            Open::TimeOrDates(heading) => vec![column("time", heading), ignore(heading)],
            _ if !prefix.is_empty() => Vec::new(),
            Open::Codes { .. } => plain(&["--code CODE=MEANING"]),
            Open::Unit(heading) => vec![format!("--unit {}", quoted(&format!("{heading}=UNIT")))],
            Open::Layout(_) => plain(&["--rows items", "--rows experts"]),
            Open::WorkOrders { .. } => vec![column("time", "HEADING"), column("installed", "HEADING")],
            Open::HiddenRows(_) => plain(&["--hidden-rows read", "--hidden-rows skip"]),
            Open::Merged { .. } => plain(&["--merged-cells each-row", "--merged-cells first-row"]),
            _ => Vec::new(),
        };
    }
    match reason {
        _ if !prefix.is_empty() => Vec::new(),
        _ if reason.get() == Some(&TableProblem::NoHeader) => plain(&["--header-row ROW"]),
        Reason::AmbiguousNumber(_) => plain(&["--mark thousands", "--mark decimals"]),
        Reason::DateOrder(_) => plain(&["--dates day-first", "--dates month-first"]),
        _ => Vec::new(),
    }
}
