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
use crate::kit::table::roles::open::OpenQuestion;
use crate::kit::table::roles::{
    Basis, Choices, ColumnUnit, Content, Header, ImportPlan, MergedCells, Role, TableColumn,
};
use crate::kit::table::sheet::{Field, Import, TableSource};
use crate::kit::table::workbook;
use crate::kit::table::workbook::{Marks, Request, SheetText};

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
    unit: Vec<(String, ColumnUnit)>,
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

fn trimmed_parts(split: Option<(&str, &str)>) -> Result<(String, String), String> {
    let (before, after) = split.ok_or("it needs two parts, with = between them")?;
    Ok((before.trim().to_owned(), after.trim().to_owned()))
}

/// Splits a flag's value at its first `=`, so that the second part may hold another.
pub fn first_and_rest(text: &str) -> Result<(String, String), String> {
    trimmed_parts(text.split_once('='))
}

/// Splits a flag's value at its last `=`, so that the first part may hold another.
fn rest_and_last(text: &str) -> Result<(String, String), String> {
    trimmed_parts(text.rsplit_once('='))
}

fn heading_and_unit(text: &str) -> Result<(String, ColumnUnit), String> {
    let (heading, key) = rest_and_last(text)?;
    let units = [Content::Age, Content::Frequency, Content::Probability].map(ColumnUnit::all_for).concat();
    match units.iter().find(|unit| unit.key() == fold(&key)) {
        Some(&unit) => Ok((heading, unit)),
        None => Err(format!("the unit is one of {}", Vec::from_iter(units.iter().map(|unit| unit.key())).join(", "))),
    }
}

impl TableArgs {
    /// The flags of a command's further table, which can only give roles and leave columns out.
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

    /// Reads a table's text. In a workbook, it comes from the sheet that `--sheet` names, or else from the one that is
    /// named after `list`, or else from the first.
    pub fn source(&self, path: &Path, list: Option<&List>) -> Result<TableSource, Problem> {
        let (file, bytes) = read(path)?;
        if !workbook::is_workbook(&bytes) {
            return TableSource::new(Some(&file), &bytes, Marks::default());
        }
        let at_file = |reason: Reason| reason.at(Place::file(Some(&file)));
        let sheets = workbook::xlsx::answer(Request::read(bytes)).map_err(|fault| at_file(fault.into()))?.into_sheets();
        let index = match (&self.sheet, list) {
            (Some(name), _) => sheet_named(name, &sheets).map_err(at_file)?,
            (None, Some(list)) => workbook::sheet_named_or_first(&sheets, list),
            (None, None) => 0,
        };
        TableSource::of_sheet(&file, &sheets, index)
    }
}

fn sheet_named(name: &str, sheets: &[SheetText]) -> Result<usize, Reason> {
    sheets.iter().position(|sheet| fold(&sheet.name) == fold(name)).ok_or_else(|| {
        let sheets = sheets.iter().map(|sheet| sheet.name.clone()).collect();
        TableProblem::NoSuchSheet { name: name.to_owned(), sheets }.into()
    })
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

/// What the user can do on the command line about a problem.
pub enum Cure {
    /// Leave out the column with this heading.
    Ignore(String),
    /// Give one of the roles with these keys to a column.
    Columns(&'static [&'static str]),
    /// Use one of these flags, which only a command's main table has.
    Flags(&'static [&'static str]),
}

/// Returns the document after an import, and puts what the page's preview would show into the notes.
pub fn imported(import: &Import, cures: Cures, t: Language, printout: &mut Printout) -> Result<Applied, Problems> {
    explain_plan(&import.plan, import.outcome.as_ref().err(), cures, t, printout)?;
    let applied = import.outcome.clone()?;
    let file = import.plan.file.as_deref().unwrap_or("");
    // Where the content and not the headings gave the roles, the sentence shows a misreading.
    let is_guessed = import.offered.is_layout_assumed || guessed_columns(&import.plan).next().is_some();
    if is_guessed && let Some(sentence) = &import.summary.sentence {
        printout.notes.push(format!("{file}: {sentence}"));
    }
    printout.notes.extend(applied.notices.iter().map(|notice| format!("{file}: {}", t.notice(notice))));
    if import.offered.has_namesakes && import.offered.keeps_namesakes == Some(false) {
        printout.notes.push(format!("{file}: {}", t.keep_namesakes_flag()));
    }
    Ok(applied)
}

/// Prints why a table is refused, with the flags that would help; or else which columns were guessed or left out.
/// A refusal is then in the printout already, so the error that is returned is empty.
pub fn explain_plan(
    plan: &ImportPlan,
    refusal: Option<&Problems>,
    cures: Cures,
    t: Language,
    printout: &mut Printout,
) -> Result<(), Problems> {
    let file = plan.file.as_deref();
    // A flag that fits nothing would otherwise pass for one that took effect.
    let mut unmatched: Problems =
        plan.unmatched_choices.iter().map(|choice| choice.clone().at(Place::file(file))).collect();
    unmatched.dedup();
    let refusal = if unmatched.is_empty() { refusal } else { Some(&unmatched) };
    if let Some(problems) = refusal {
        printout.errors.extend(lines_with_flags(problems, cures, t));
        return Err(Vec::new());
    }
    let file = file.unwrap_or("");
    let guessed = t.list(guessed_columns(plan).map(|(column, role)| t.column_as_role(&column.name, &role.name)));
    if !guessed.is_empty() {
        printout.notes.push(format!("{file}: {}", t.columns_guessed(&guessed)));
    }
    let left_out = t.list(left_out_columns(plan).map(|column| &column.name));
    if !left_out.is_empty() {
        printout.notes.push(format!("{file}: {}", t.columns_left_out(&left_out)));
    }
    Ok(())
}

/// Returns a line for each problem. The flags that would settle a problem follow the first line that they apply to.
fn lines_with_flags(problems: &[Problem], cures: Cures, t: Language) -> Vec<String> {
    let mut lines = Vec::new();
    let mut flags_named = Vec::new();
    for (line, problem) in output::problem_lines(problems, t).into_iter().zip(problems) {
        let flags = cures.flags_for(&problem.reason);
        if flags.is_empty() || flags_named.contains(&flags) {
            lines.push(line);
        } else {
            lines.push(format!("{line} {}", t.use_flags(&flags.join(t.or_word()))));
            flags_named.push(flags);
        }
    }
    lines
}

/// Columns that hold something and are not read.
fn left_out_columns(plan: &ImportPlan) -> impl Iterator<Item = &TableColumn> {
    plan.columns.iter().filter(|column| column.field.is_none_or(Field::is_computed) && column.filled() > 0)
}

/// Columns that hold values by which results are worked out, and have their one role by their content alone.
fn guessed_columns(plan: &ImportPlan) -> impl Iterator<Item = (&TableColumn, &Role)> {
    let guessed = plan.columns.iter().filter(|column| column.basis == Basis::Content && !column.title.is_empty());
    let with_roles = guessed.filter_map(|column| Some((column, plan.role_of(column)?)));
    with_roles.filter(|(_, role)| !role.is_many && role.content != Content::Text)
}

/// Quotes an argument for a shell, if it needs that.
fn quoted(argument: &str) -> String {
    let is_plain = argument.chars().all(|letter| letter.is_alphanumeric() || "=-_.".contains(letter));
    if is_plain { argument.to_owned() } else { format!("'{}'", argument.replace('\'', "'\\''")) }
}

impl Cures {
    /// Returns the flags that would each settle a problem.
    fn flags_for(self, reason: &Reason) -> Vec<String> {
        if let Some(cure) = (self.of)(reason) {
            return match cure {
                Cure::Ignore(heading) => vec![self.ignore_flag(&heading)],
                Cure::Columns(keys) => keys.iter().map(|key| self.column_flag(key, "HEADING")).collect(),
                Cure::Flags(flags) => self.of_main_table(flags),
            };
        }
        if let Some(question) = reason.get::<OpenQuestion>() {
            return self.flags_that_answer(question);
        }
        match reason {
            _ if reason.get() == Some(&TableProblem::NoHeader) => self.of_main_table(&["--header-row ROW"]),
            Reason::AmbiguousNumber(_) => self.of_main_table(&["--mark thousands", "--mark decimals"]),
            Reason::DateOrder(_) => self.of_main_table(&["--dates day-first", "--dates month-first"]),
            _ => Vec::new(),
        }
    }

    fn flags_that_answer(self, question: &OpenQuestion) -> Vec<String> {
        const MOST_COLUMNS_NAMED: usize = 3;
        match question {
            OpenQuestion::Missing { role, columns } if columns.is_empty() => {
                vec![self.column_flag(&role.key, "HEADING")]
            }
            OpenQuestion::Missing { role, columns } | OpenQuestion::Rivals { role, columns } => {
                columns.iter().take(MOST_COLUMNS_NAMED).map(|column| self.column_flag(&role.key, column)).collect()
            }
            OpenQuestion::LeftOver { column, roles } => {
                let giving_roles = roles.iter().map(|role| self.column_flag(&role.key, column));
                giving_roles.chain([self.ignore_flag(column)]).collect()
            }
            OpenQuestion::Either { column, roles } => {
                roles.iter().map(|role| self.column_flag(&role.key, column)).collect()
            }
            OpenQuestion::TimeOrDates(column) => vec![self.column_flag("time", column), self.ignore_flag(column)],
            OpenQuestion::Codes { .. } => self.of_main_table(&["--code CODE=MEANING"]),
            OpenQuestion::Unit(column) => {
                self.of_main_table(&[&format!("--unit {}", quoted(&format!("{column}=UNIT")))])
            }
            OpenQuestion::Layout(_) => self.of_main_table(&["--rows items", "--rows experts"]),
            OpenQuestion::WorkOrders { .. } => {
                self.of_main_table(&["bruma repairs", "--column time=HEADING", "--column installed=HEADING"])
            }
            OpenQuestion::HiddenRows(_) => self.of_main_table(&["--hidden-rows read", "--hidden-rows skip"]),
            OpenQuestion::Merged { .. } => self.of_main_table(&["--merged-cells each-row", "--merged-cells first-row"]),
            _ => Vec::new(),
        }
    }

    /// The flag that gives the role with this key to a column.
    fn column_flag(self, key: &str, heading: &str) -> String {
        format!("--{}column {}", self.prefix, quoted(&format!("{key}={heading}")))
    }

    fn ignore_flag(self, heading: &str) -> String {
        format!("--{}ignore {}", self.prefix, quoted(heading))
    }

    /// Returns these flags for a command's main table, and none for a further table, which does not have them.
    fn of_main_table(self, flags: &[&str]) -> Vec<String> {
        if self.prefix.is_empty() { flags.iter().map(|&flag| flag.to_owned()).collect() } else { Vec::new() }
    }
}
