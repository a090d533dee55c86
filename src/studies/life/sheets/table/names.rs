//! Which columns hold the failure mode and the group, and what a mode says of whether its unit failed.
//!
//! These two roles go only to columns that the other roles have left, so they never change which ages are read.

use std::collections::HashSet;

use super::status::{FAILED, RUNNING, is_shown_by_ends, read_flag, says_running};
use super::{FAILURES, GROUP, MODE, STATUS, SUSPENSIONS, TIME};
use crate::base::label::fold;
use crate::kit::table::roles::{Basis, ImportPlan, TableColumn, is_among, is_no_value};
use crate::kit::table::sheet::Field;
use crate::studies::life::problem::LifeProblem;
use crate::studies::life::sheets::cells::says_failed;

// Each list of headings has the likeliest first.
const MODE_HEADINGS: &str = "failure mode|modo de falha|mode|modo|failure modes|modos de falha|modo da falha|\
    failuremode|mode of failure|failure mode id|failure mode code|mode code|failure code|failurecode|codigo de falha|\
    codigo da falha|failure type|type of failure|tipo de falha|failure mechanism|mecanismo de falha";
/// Such a column may also be a note that is often left blank.
const CAUSE_HEADINGS: &str = "failure cause|cause of failure|causa da falha|causa de falha|cause|causa|root cause|\
    causa raiz|cause code|defect|defeito|damage|dano";
const GROUP_HEADINGS: &str = "group|grupo";
const BREAKDOWN_HEADINGS: &str = "supplier|fornecedor|manufacturer|fabricante|vendor|brand|make|marca|design|model|\
    modelo|batch|lot|lote|site|plant|planta|location|local|subset";
/// Words for a mode that did not occur.
const NO_MODE: &str = "none|nil|nenhum|nenhuma";
/// Words for a failure whose mode was not found out.
const UNKNOWN_MODE: &str = "?|unknown|not known|not stated|desconhecido|desconhecida|nao informado|nao informada";

/// Gives the roles of the mode and the group by their headings, unless the user has given them.
pub fn suggest_mode_and_group(plan: &mut ImportPlan) {
    // A column of modes in which most units are "censored" has passed for a status.
    let names_a_mode = |cell: &str| says_failed(cell).is_err() && read_flag(cell).is_none();
    if plan.column(STATUS).is_some_and(|status| status.is_headed(MODE_HEADINGS) && status.cells().any(names_a_mode)) {
        plan.withdraw(STATUS);
    }
    let has_status = plan.has(STATUS);
    suggest(plan, MODE, MODE_HEADINGS, &|_| true);
    suggest(plan, MODE, CAUSE_HEADINGS, &|column| repeats(column) && (has_status || !is_a_note_with_gaps(column)));
    // A column that may be all that shows which units still run is left to be asked about.
    let is_no_status = |column: &TableColumn| has_status || column.is_metadata;
    suggest(plan, GROUP, GROUP_HEADINGS, &is_no_status);
    suggest(plan, GROUP, BREAKDOWN_HEADINGS, &|column| {
        is_no_status(column) && column.distinct() > 1 && repeats(column)
    });
}

/// Gives a vacant role to the free column with the likeliest heading, among those that pass the test.
fn suggest(plan: &mut ImportPlan, field: Field, headings: &str, suits: &dyn Fn(&TableColumn) -> bool) {
    let with_heading = |heading: &str| {
        let fits = |column: &TableColumn| column.is_free() && column.is_headed(heading) && !column.has_dates;
        plan.columns.iter().position(|column| fits(column) && suits(column))
    };
    if !plan.has(field)
        && let Some(index) = headings.split('|').find_map(with_heading)
    {
        plan.give(index, Some(field));
        plan.columns[index].basis = Basis::Heading;
    }
}

/// Whether the cells repeat as names do, and not as ids or free text do. Words such as "none" are no names.
fn repeats(column: &TableColumn) -> bool {
    let names = Vec::from_iter(column.cells().filter(|cell| failed_by_mode(cell) == Some(true)).map(fold));
    let distinct: HashSet<&String> = names.iter().collect();
    !names.is_empty() && 3 * distinct.len() <= 2 * names.len()
}

fn is_a_note_with_gaps(column: &TableColumn) -> bool {
    column.is_metadata && has_gaps(column)
}

/// Whether some cell of the column names no mode.
fn has_gaps(column: &TableColumn) -> bool {
    column.has_blanks() || column.cells().any(|cell| failed_by_mode(cell) != Some(true))
}

/// Returns the mode's column, unless it is blank throughout, as in a form that nobody filled in.
fn filled_mode(plan: &ImportPlan) -> Option<&TableColumn> {
    plan.column(MODE).filter(|mode| mode.filled() > 0)
}

/// Whether the mode is what says which units failed, since no other column does.
pub fn mode_is_status(plan: &ImportPlan) -> bool {
    let is_said_elsewhere = [STATUS, FAILURES, SUSPENSIONS].into_iter().any(|field| plan.has(field));
    filled_mode(plan).is_some_and(|mode| !is_said_elsewhere && (says_running(mode) || !is_shown_by_ends(plan)))
}

/// Whether a lone list of ages holds every unit's time, because the mode beside it shows that some may still run.
pub fn mode_overrules_list(plan: &ImportPlan) -> bool {
    filled_mode(plan).is_some_and(has_gaps) && !plan.has(TIME) && plan.has(FAILURES) != plan.has(SUSPENSIONS)
}

/// Whether a unit with this mode failed, where the mode is also the status. It is `None` for a blank or a 0, which may
/// be a unit that still runs or a failure that nobody named. A lone letter is a name, as in modes A, B and C.
pub fn failed_by_mode(text: &str) -> Option<bool> {
    let folded = fold(text);
    if is_no_value(text) || is_among("0|0.0|0,0", &folded) {
        None
    } else {
        Some(!is_among(NO_MODE, &folded) && (text.len() == 1 || says_failed(text) != Ok(false)))
    }
}

/// Gives the codes of a mode that is also the status their meanings, and asks about those that could have either.
pub fn settle_modes_as_codes(plan: &mut ImportPlan) {
    // S and C may stand for "suspended" and "censored", unless the modes are lettered.
    let are_lettered = plan.codes.iter().any(|code| fold(&code.text) == "b");
    let mut questions = Vec::new();
    for code in plan.codes.iter_mut().filter(|code| code.meaning.is_none()) {
        let may_be_initial = is_among(if are_lettered { "s" } else { "s|c" }, &fold(&code.text));
        match failed_by_mode(&code.text) {
            Some(failed) if !may_be_initial => code.meaning = Some(if failed { FAILED } else { RUNNING }.to_owned()),
            _ => questions.push(LifeProblem::FailedOrRunning { column: code.column.clone(), code: code.text.clone() }),
        }
    }
    for question in questions {
        plan.ask(question);
    }
}

/// Returns the mode that a cell names. It is blank if the cell only says that there is none, or none that is known.
pub fn mode_named(text: &str, failed: bool) -> &str {
    let says_none = || {
        let folded = fold(text);
        is_among(NO_MODE, &folded) || is_among(UNKNOWN_MODE, &folded)
    };
    let says_it_runs = || failed_by_mode(text) != Some(true);
    if is_no_value(text) || says_none() || (!failed && says_it_runs()) { "" } else { text }
}
