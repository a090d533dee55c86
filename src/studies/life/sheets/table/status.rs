//! Which column says whether each unit failed, and what its codes mean.

use super::roles::{FAILURES_HEADINGS, SUSPENSIONS_HEADINGS, TIME_HEADINGS, is_headed_as_list};
use super::{DATE_OUT, FAILURES, STATUS, SUSPENSIONS, UNTIL};
use crate::base::label::{Language, fold};
use crate::kit::table::roles::open::Open;
use crate::kit::table::roles::{Choices, Meaning, Plan, TableColumn, is_among, is_no_value, yes_or_no};
use crate::kit::table::text::Row;
use crate::studies::life::sheets::records::status;

/// The values of the two meanings of a status.
pub const FAILED: &str = "F";
const RUNNING: &str = "S";

pub const STATUS_HEADINGS: &str = "status|state|situacao|estado|type|tipo|f/s|f or s|outcome|resultado|condicao";
/// Headings under which 1 or yes is a failure, and those under which it is a suspension.
pub const SAYS_FAILED: &str = "failed|failure|fail|event|falha|falhou|evento";
pub const SAYS_RUNNING: &str = "censored|censor|censoring|suspended|suspension|running|survived|censura|censurado|\
    suspenso|suspensao";
/// Words of a longer heading that may be a status's, and of one that is blank where nothing failed.
const STATUS_WORDS: &str = "status|state|situacao|censor|censoring|censura|event|evento|type|tipo|code|codigo|\
    removal|retirada|reason|motivo";
const FAILURE_WORDS: &str = "failure|failurecode|falha|mode|modo|cause|causa|repair|reparo|date|data";

/// Yes or no, also as programs write them: 1 and 0, or T and F.
fn flag(text: &str) -> Option<bool> {
    match fold(text).as_str() {
        "1" | "1.0" | "1,0" | "t" | "verdadeiro" => Some(true),
        "0" | "0.0" | "0,0" | "f" | "falso" => Some(false),
        _ => yes_or_no(text),
    }
}

pub fn is_status(column: &TableColumn, plan: &Plan) -> bool {
    if column.is_mostly_recognised() {
        return true;
    }
    let are_flags = column.filled() > 0 && column.cells().all(|cell| flag(cell).is_some());
    let codes_up_to =
        |most: f64| column.is_mostly_numbers() && column.values().all(|code| code.fract() == 0.0 && code <= most);
    let others = || plan.columns.iter().filter(|other| other.name != column.name);
    let beside_a_list = others().any(|other| is_headed_as_list(other) && other.is_mostly_numbers());
    let beside_a_time = others().any(|other| other.is_headed_without_unit(TIME_HEADINGS));
    if column.is_headed_without_unit(STATUS_HEADINGS) || column.has_stem("1=|1 =") {
        are_flags || codes_up_to(9.0)
    } else if are_flags && !column.is_mostly_numbers() {
        is_headed_as_list(column) || !others().any(TableColumn::is_mostly_recognised)
    } else if column.is_headed_without_unit(SAYS_FAILED) || column.is_headed_without_unit(SAYS_RUNNING) {
        // Several failures may share a time, so larger numbers under "Failed" are counts.
        let most = if column.is_headed_without_unit("failed|failure|fail|falha|falhou") { 2.0 } else { 9.0 };
        if beside_a_list { are_flags && !beside_a_time } else { codes_up_to(most) }
    } else {
        let has_both = column.values().any(|flag| flag == 0.0) && column.values().any(|flag| flag == 1.0);
        let is_unrivalled = !beside_a_list && !others().any(TableColumn::is_mostly_recognised);
        are_flags && has_both && is_unrivalled && !is_headed_as_list(column)
    }
}

pub fn could_be_status(column: &TableColumn, plan: &Plan) -> bool {
    let shows_who_runs = |field| plan.column(field).is_some_and(TableColumn::has_blanks);
    let is_told = shows_who_runs(DATE_OUT) || shows_who_runs(UNTIL) || (plan.has(FAILURES) && plan.has(SUSPENSIONS));
    says_running(column) || (!is_told && (column.recognised > 0 || has_few_codes(column)))
}

fn has_few_codes(column: &TableColumn) -> bool {
    const MOST_CODES: usize = 6;
    let codes = column.distinct() + usize::from(column.has_blanks());
    let repeats = codes < column.sample.len() || column.sample.len() <= 3;
    if column.has_dates { column.has_blanks() } else { (2..=MOST_CODES).contains(&codes) && repeats }
}

/// A lone letter may be anything, such as supplier C.
fn says_running(column: &TableColumn) -> bool {
    column.cells().any(|cell| cell.len() > 1 && status(cell) == Ok(false))
}

/// With no other status, a column that passes for a note or a breakdown may be all that shows who still runs.
pub fn may_tell_who_runs(column: &TableColumn, plan: &Plan) -> bool {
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
pub fn runs_in_row(plan: &Plan, row: usize) -> bool {
    plan.column(STATUS).is_some_and(|column| column.is_mostly_recognised() && status(&column.sample[row]) == Ok(false))
}

/// What 1 or yes means under this heading.
fn one_is_failure(column: &TableColumn) -> Option<bool> {
    let heading = fold(&column.title).replace(" =", "=").replace("= ", "=");
    let explained =
        heading.split_once("1=").and_then(|(_, rest)| status(rest.split([' ', ',', ';', ')']).next()?).ok());
    let is_headed = |lists: [&str; 2]| lists.iter().any(|words| column.is_headed_without_unit(words));
    let failed = is_headed([SAYS_FAILED, FAILURES_HEADINGS]).then_some(true);
    explained.or(failed).or(is_headed([SAYS_RUNNING, SUSPENSIONS_HEADINGS]).then_some(false))
}

/// Lists the codes of the status, with what each means as far as its word or its heading says.
pub fn read_codes(plan: &mut Plan, data: &[&Row], choices: &Choices, t: Language) {
    // A date of failure needs no codes: it is there, or it is blank.
    let Some(column) = plan.column(STATUS).filter(|column| !column.has_dates) else {
        plan.unmatched.extend((plan.open.is_empty() && !choices.codes.is_empty()).then_some(Open::NoCodes));
        return;
    };
    let by_heading = one_is_failure(column);
    let meaning = |value: &str, name: &str, aliases: [&str; 2]| Meaning {
        value: value.to_owned(),
        name: name.to_owned(),
        aliases: aliases.map(str::to_owned).into(),
    };
    let meanings = vec![
        meaning(FAILED, t.failed(), ["failure", "failed"]),
        meaning(RUNNING, t.suspended(), ["suspension", "running"]),
    ];
    let blanks_are_told = plan.has(UNTIL) || plan.has(DATE_OUT);
    plan.list_codes(data, meanings, choices, &|cell| is_no_value(cell) && blanks_are_told);

    let texts = || plan.codes.iter().map(|code| code.text.as_str()).filter(|text| !is_no_value(text));
    // Beside N or 0, or alone under "Falhou", an S is "sim". Beside T, an F is "false".
    let are_flags = texts().any(|text| flag(text).is_some() && status(text).is_err())
        || (by_heading == Some(true) && texts().all(|text| fold(text) == "s"));
    // A heading says nothing of 1 in a column that also holds a 2.
    let are_all_known = texts().all(|text| flag(text).is_some() || status(text).is_ok());
    let one_is_failure = choices.one_is_failure.or(by_heading.filter(|_| are_all_known));
    for code in plan.codes.iter_mut().filter(|code| code.meaning.is_none()) {
        let has_failed = match flag(&code.text).filter(|_| are_flags) {
            Some(is_yes) => one_is_failure.map(|one_is_failure| is_yes == one_is_failure),
            None => status(&code.text).ok(),
        };
        code.meaning = has_failed.map(|has_failed| if has_failed { FAILED } else { RUNNING }.to_owned());
    }
    plan.ask_about_codes(|text| flag(text).is_some());
}
