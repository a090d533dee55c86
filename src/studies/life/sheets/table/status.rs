//! Which column says whether each unit failed, and what its codes mean.

use super::names::{mode_is_status, settle_modes_as_codes};
use super::roles::{FAILURES_HEADINGS, SUSPENSIONS_HEADINGS, TIME_HEADINGS, is_headed_as_list};
use super::{DATE_OUT, FAILURES, MODE, STATUS, SUSPENSIONS, UNTIL};
use crate::base::label::{Language, fold};
use crate::kit::table::roles::open::OpenQuestion;
use crate::kit::table::roles::{Choices, Content, ImportPlan, Meaning, TableColumn, is_among, is_no_value, yes_or_no};
use crate::kit::table::text::Row;
use crate::studies::life::sheets::cells::says_failed;

/// The values of the two meanings of a status.
pub const FAILED: &str = "F";
pub const RUNNING: &str = "S";

pub const STATUS_HEADINGS: &str = "status|state|situacao|estado|type|tipo|f/s|f or s|outcome|resultado|condicao";
/// Headings under which 1 or yes is a failure.
pub const SAYS_FAILED: &str = "failed|failure|fail|event|falha|falhou|evento";
/// Headings under which 1 or yes is a suspension.
pub const SAYS_RUNNING: &str = "censored|censor|censoring|suspended|suspension|running|survived|censura|censurado|\
    suspenso|suspensao";
/// Words of a longer heading that may stand over a status.
const STATUS_WORDS: &str = "status|state|situacao|censor|censoring|censura|event|evento|type|tipo|code|codigo|\
    removal|retirada|reason|motivo";
/// Words of a heading over a column that is blank where nothing failed.
const FAILURE_WORDS: &str = "failure|failurecode|falha|mode|modo|cause|causa|repair|reparo|date|data";

/// Reads a flag, which is yes or no, also as programs write them: 1 and 0, or T and F.
pub fn read_flag(text: &str) -> Option<bool> {
    match fold(text).as_str() {
        "1" | "1.0" | "1,0" | "t" | "verdadeiro" => Some(true),
        "0" | "0.0" | "0,0" | "f" | "falso" => Some(false),
        _ => yes_or_no(text),
    }
}

/// Whether the column is surely the status: by its words, or by its heading together with its codes.
pub fn is_status(column: &TableColumn, plan: &ImportPlan) -> bool {
    if column.is_mostly_recognised() {
        return true;
    }
    let holds_flags = column.filled() > 0 && column.cells().all(|cell| read_flag(cell).is_some());
    let holds_codes_up_to =
        |most: f64| column.is_mostly_numbers() && column.values().all(|code| code.fract() == 0.0 && code <= most);
    let others = || plan.columns.iter().filter(|other| other.name != column.name);
    let is_beside_a_list = others().any(|other| is_headed_as_list(other) && other.is_mostly_numbers());
    let is_beside_a_time = others().any(|other| other.is_headed_without_unit(TIME_HEADINGS));
    let is_beside_status_words = others().any(TableColumn::is_mostly_recognised);

    if column.is_headed_without_unit(STATUS_HEADINGS) || column.has_stem("1=|1 =") {
        holds_flags || holds_codes_up_to(9.0)
    } else if holds_flags && !column.is_mostly_numbers() {
        is_headed_as_list(column) || !is_beside_status_words
    } else if column.is_headed_without_unit(SAYS_FAILED) || column.is_headed_without_unit(SAYS_RUNNING) {
        // Several failures may share a time, so larger numbers under "Failed" are counts.
        let most = if column.is_headed_without_unit("failed|failure|fail|falha|falhou") { 2.0 } else { 9.0 };
        if is_beside_a_list { holds_flags && !is_beside_a_time } else { holds_codes_up_to(most) }
    } else {
        let has_0_and_1 = column.values().any(|flag| flag == 0.0) && column.values().any(|flag| flag == 1.0);
        holds_flags && has_0_and_1 && !is_beside_a_list && !is_beside_status_words && !is_headed_as_list(column)
    }
}

/// Whether the user is asked if this column is the status.
pub fn could_be_status(column: &TableColumn, plan: &ImportPlan) -> bool {
    let is_shown_elsewhere = is_shown_by_ends(plan) || (plan.has(FAILURES) && plan.has(SUSPENSIONS));
    says_running(column) || (!is_shown_elsewhere && (column.recognised > 0 || has_few_codes(column)))
}

/// Whether a blank date out of service, or a blank end of an interval, shows which units still run.
pub fn is_shown_by_ends(plan: &ImportPlan) -> bool {
    [DATE_OUT, UNTIL].into_iter().any(|field| plan.column(field).is_some_and(TableColumn::has_blanks))
}

/// Returns the index of the column that says which units failed: the status, or else the mode.
pub fn status_index(plan: &ImportPlan) -> Option<usize> {
    plan.index(if mode_is_status(plan) { MODE } else { STATUS })
}

/// Whether the column repeats a few codes, of which a blank is one. Dates count as codes if some are blank.
fn has_few_codes(column: &TableColumn) -> bool {
    const MOST_CODES: usize = 6;
    let codes = column.distinct() + usize::from(column.has_blanks());
    let repeats = codes < column.sample.len() || column.sample.len() <= 3;
    if column.has_dates { column.has_blanks() } else { (2..=MOST_CODES).contains(&codes) && repeats }
}

/// Whether some cell says in a word that its unit still runs. A lone letter may be anything, such as supplier C.
pub fn says_running(column: &TableColumn) -> bool {
    column.cells().any(|cell| cell.len() > 1 && says_failed(cell) == Ok(false))
}

/// Whether a column that passes for a note or a breakdown may be all that shows which units still run.
pub fn may_tell_who_runs(column: &TableColumn, plan: &ImportPlan) -> bool {
    let is_a_status = |other: &TableColumn| {
        let is_headed = [STATUS_HEADINGS, SAYS_FAILED, SAYS_RUNNING].iter().any(|words| other.is_headed(words));
        other.name != column.name && (is_headed || (other.is_mostly_recognised() && !other.is_a_breakdown()))
    };
    let has_gaps = column.has_blanks() || column.cells().any(|cell| is_among("0|none|nenhum|nenhuma", &fold(cell)));
    let is_headed_so = column.has_word(STATUS_WORDS) || (column.has_word(FAILURE_WORDS) && has_gaps);
    let is_f_and_s = ["F", "S"].iter().all(|letter| column.cells().any(|cell| cell == *letter));
    (says_running(column) || is_f_and_s || (is_headed_so && has_few_codes(column)))
        && !plan.columns.iter().any(is_a_status)
}

/// Whether a row of the sample is plainly of a unit that still runs.
pub fn runs_in_row(plan: &ImportPlan, row: usize) -> bool {
    plan.column(STATUS)
        .is_some_and(|column| column.is_mostly_recognised() && says_failed(&column.sample[row]) == Ok(false))
}

/// Whether 1 or yes means a failure under this heading. It is `None` if the heading does not say.
fn heading_says_one_is_failure(column: &TableColumn) -> Option<bool> {
    // A heading may explain its codes, as in "Status (1 = failed)".
    let heading = fold(&column.title).replace(" =", "=").replace("= ", "=");
    if let Some((_, explanation)) = heading.split_once("1=")
        && let Some(word) = explanation.split([' ', ',', ';', ')']).next()
        && let Ok(is_failure) = says_failed(word)
    {
        return Some(is_failure);
    }
    if column.is_headed_without_unit(SAYS_FAILED) || column.is_headed_without_unit(FAILURES_HEADINGS) {
        Some(true)
    } else if column.is_headed_without_unit(SAYS_RUNNING) || column.is_headed_without_unit(SUSPENSIONS_HEADINGS) {
        Some(false)
    } else {
        None
    }
}

/// Lists the codes of the status, with what each means as far as its word or its heading says.
pub fn read_codes(plan: &mut ImportPlan, data: &[&Row], choices: &Choices, t: Language) {
    // A date of failure needs no codes: it is there, or it is blank.
    let Some(column) = status_index(plan).map(|index| &plan.columns[index]).filter(|column| !column.has_dates) else {
        if plan.unsettled.is_empty() && !choices.codes.is_empty() {
            plan.unmatched_choices.push(OpenQuestion::NoCodes);
        }
        return;
    };
    let by_heading = heading_says_one_is_failure(column);
    let meaning = |value: &str, name: &str, aliases: [&str; 2]| Meaning {
        value: value.to_owned(),
        name: name.to_owned(),
        aliases: aliases.map(str::to_owned).into(),
    };
    let meanings = vec![
        meaning(FAILED, t.failed(), ["failure", "failed"]),
        meaning(RUNNING, t.suspended(), ["suspension", "running"]),
    ];
    // A blank status needs no meaning where the end of an interval or a date out of service shows who still runs.
    let are_blanks_explained = plan.has(UNTIL) || plan.has(DATE_OUT);
    if mode_is_status(plan) {
        for role in plan.roles.iter_mut().filter(|role| role.field == MODE) {
            role.content = Content::Codes;
        }
        plan.list_codes(data, meanings, choices, &|cell| is_no_value(cell) && are_blanks_explained);
        settle_modes_as_codes(plan);
        return;
    }
    plan.list_codes(data, meanings, choices, &|cell| is_no_value(cell) && are_blanks_explained);
    suggest_meanings(plan, by_heading, choices);
    plan.ask_about_codes(|text| read_flag(text).is_some());
}

/// Gives a meaning to each code that lacks one, if it is a known word or a flag whose sense is known.
/// `by_heading` is whether the column's heading says that 1 is a failure.
fn suggest_meanings(plan: &mut ImportPlan, by_heading: Option<bool>, choices: &Choices) {
    let texts = || plan.codes.iter().map(|code| code.text.as_str()).filter(|text| !is_no_value(text));
    // Beside N or 0, or alone under "Falhou", an S is "sim". Beside T, an F is "false".
    let are_flags = texts().any(|text| read_flag(text).is_some() && says_failed(text).is_err())
        || (by_heading == Some(true) && texts().all(|text| fold(text) == "s"));
    // A heading says nothing of 1 in a column that also holds a 2.
    let are_all_known = texts().all(|text| read_flag(text).is_some() || says_failed(text).is_ok());
    let one_is_failure = choices.one_is_failure.or(if are_all_known { by_heading } else { None });
    for code in plan.codes.iter_mut().filter(|code| code.meaning.is_none()) {
        let has_failed = match read_flag(&code.text) {
            Some(is_yes) if are_flags => one_is_failure.map(|one_is_failure| is_yes == one_is_failure),
            _ => says_failed(&code.text).ok(),
        };
        code.meaning = has_failed.map(|has_failed| if has_failed { FAILED } else { RUNNING }.to_owned());
    }
}
