//! The roles in a table of life data, and how a column shows each.

use super::review::review;
use super::status::{
    SAYS_FAILED, SAYS_RUNNING, STATUS_HEADINGS, could_be_status, is_status, may_tell_who_runs, runs_in_row,
};
use super::{COUNT, DATE_IN, DATE_OUT, ENTRY, FAILURES, STATUS, SUSPENSIONS, TIME, UNIT, UNTIL};
use crate::base::label::Language;
use crate::kit::table::roles::{Basis, Content, Guess, HeaderRule, Plan, Role, TableColumn, TableKind, split_unit};
use crate::studies::life::sheets::records::status;

pub const TIME_HEADINGS: &str = "|time|tempo|times|t|tempos|age|idade|life|lifetime|vida|duration|duracao|ttf|tbf|time to failure|\
    failure time|failure times|to failure|operating|operating time|run time|in service|tempo ate a falha|\
    tempo ate falha|tempo de falha|tempo de vida|tempo de operacao|de operacao|ate a falha|horimetro|time from|from|\
    de|start|inicio|left|lower|last inspection|last inspected";
/// A time under such a heading is no life.
const NOT_LIVES: &str = "per day|per week|/d|por dia|design|projeto|labor|labour|downtime";
pub const FAILURES_HEADINGS: &str = "failures|falhas|tempos de falha";
pub const SUSPENSIONS_HEADINGS: &str = "suspensions|suspensoes|right censored";
const DATE_IN_STEMS: &str = "install|instal|start|inicio|entrada|in service|date in|from|commission";
const DATE_OUT_STEMS: &str = "remov|remoc|fail|falha|end|fim|saida|retirada|out|replac|date to";
/// Only these make a five-digit number a date.
const DAY_NUMBER_STEMS: &str = "install|instal|commission|date|data";
pub const DAY_NUMBERS: std::ops::Range<f64> = 20_000.0..80_000.0;
pub const REPAIR_WORDS: &str = "malfunction|repair|repairs|reparo|downtime|outage|avaria|parada|mttr|ttr";
pub const ORDER_WORDS: &str = "order|ordem|notification|wo|wonum";
/// Words of a heading over something that describes a unit. It is offered in the preview, and not asked about.
const ABOUT_THE_UNIT: &str = "cost|custo|price|preco|temperature|temperatura|temp|voltage|load|carga|stress|speed|rpm|\
    pressure|pressao|mode|modo|cause|causa|description|descricao|name|nome";
const COUNT_WORDS: &str = "size|qty|quantity|count|qtd|qtde|quantidade";
/// A table with no header is read as time, status and count only if some count is as small as this.
const A_SMALL_COUNT: f64 = 20.0;

pub fn kind(t: Language) -> TableKind<'static> {
    let role = |field, key, name, content| Role::new(field, key, name, content, t);
    let roles = vec![
        role(STATUS, "status", Language::status_column, Content::Codes)
            .headed(STATUS_HEADINGS)
            .headed(SAYS_FAILED)
            .headed(SAYS_RUNNING)
            .with_stems("1=|1 =")
            .looking(is_status)
            .guessed(Guess::Sole)
            .asked_if(could_be_status),
        role(TIME, "time", Language::time_column, Content::Age)
            .headed(TIME_HEADINGS)
            .never_with(NOT_LIVES)
            .looking(|column, plan| holds_numbers(column, plan) && !holds_calendar_years(column))
            .guessed(Guess::Sole)
            .needed_if(|plan| ![DATE_IN, FAILURES, SUSPENSIONS].iter().any(|&field| plan.has(field)))
            .asked_if(could_be_numbers),
        role(COUNT, "count", Language::count_column, Content::Number)
            .headed("quantity|qty|n|units|number in state|frequency|quantidade|qtd|qtd.|qtde|freq|unidades|frequencia")
            .looking(|column, plan| plan.has_header() || holds_small_counts(column, plan))
            .asked_if(could_be_count),
        role(UNTIL, "until", Language::failed_by_column, Content::Age)
            .headed("time to|until|to|ate|end|fim|right|upper")
            .looking(
                |column, plan| if plan.has_header() { !holds_dates(column, plan) } else { holds_numbers(column, plan) },
            )
            .asked_if(could_be_until),
        role(ENTRY, "entry", Language::entry_column, Content::Age)
            .headed("entry|entry age|age at entry|entry time|truncation|left truncation|entrada|idade de entrada")
            .looking(|column, plan| !holds_dates(column, plan))
            .asked_if(|column, plan| {
                !counts_by_status(plan) && compares_with_time(column, plan, |entry, time| entry <= time)
            }),
        role(UNIT, "unit", Language::role_unit, Content::Text)
            .looking(|column, _| holds_units(column))
            .guessed(Guess::Sole),
        role(DATE_OUT, "removed", Language::date_out, Content::Date)
            .headed("to")
            .with_stems(DATE_OUT_STEMS)
            .never_with("install|instal|warrant|garantia")
            .looking(holds_dates)
            .needed_if(|plan| plan.has(DATE_IN))
            .asked_if(|column, plan| column.has_dates && !plan.has(STATUS) && column.has_blanks()),
        role(DATE_IN, "installed", Language::date_in, Content::Date)
            .with_stems(DATE_IN_STEMS)
            .looking(holds_dates)
            .asked_if(|column, plan| column.has_dates && !plan.has(TIME) && !plan.has(FAILURES)),
        role(FAILURES, "failures", Language::role_failures, Content::Age)
            .headed(FAILURES_HEADINGS)
            .headed(SAYS_FAILED)
            .looking(is_list)
            .asked_if(could_be_list),
        role(SUSPENSIONS, "suspensions", Language::role_suspensions, Content::Age)
            .headed(SUSPENSIONS_HEADINGS)
            .headed(SAYS_RUNNING)
            .looking(is_list)
            .asked_if(could_be_list),
    ];
    let mut kind = TableKind::new(roles, HeaderRule::AboveValues);
    kind.recognises = &|cell| status(cell).is_ok();
    kind.is_aside = is_aside;
    kind.has_summaries = true;
    kind.order = vec![TIME, STATUS, COUNT, UNTIL];
    kind.review = review;
    kind
}

/// Dates, or a spreadsheet's numbers for them.
fn holds_dates(column: &TableColumn, plan: &Plan) -> bool {
    let are_days =
        |column: &TableColumn| column.is_mostly_numbers() && column.values().all(|day| DAY_NUMBERS.contains(&day));
    let is_an_end = column.has_stem(DATE_IN_STEMS) || column.has_stem(DATE_OUT_STEMS);
    let table_has_days = || plan.columns.iter().any(|other| other.has_stem(DAY_NUMBER_STEMS) && are_days(other));
    let has_chosen_date = plan.column(DATE_IN).is_some_and(|start| start.basis == Basis::Chosen);
    column.has_dates || (are_days(column) && (has_chosen_date || (is_an_end && table_has_days())))
}

fn holds_numbers(column: &TableColumn, plan: &Plan) -> bool {
    column.is_mostly_numbers() && !holds_dates(column, plan)
}

/// A column of ones changes nothing as a count or as a status.
fn could_be_numbers(column: &TableColumn, plan: &Plan) -> bool {
    holds_numbers(column, plan) && column.values().any(|value| value != 1.0)
}

fn holds_units(column: &TableColumn) -> bool {
    column.filled() > 0 && column.cells().all(|cell| matches!(split_unit(cell), ("", Some(_))))
}

/// `1, F, 310` is no time of 1 with a count of 310.
fn holds_small_counts(column: &TableColumn, plan: &Plan) -> bool {
    holds_numbers(column, plan) && column.values().any(|count| count <= A_SMALL_COUNT) && !plan.columns[0].is_aside
}

/// Beside counts of failures and of suspensions, a further count is their sum, or the units at risk.
pub fn counts_by_status(plan: &Plan) -> bool {
    plan.has(TIME) && plan.has(FAILURES) && plan.has(SUSPENSIONS)
}

fn could_be_count(column: &TableColumn, plan: &Plan) -> bool {
    let are_whole = column.values().all(|value| value.fract() == 0.0);
    could_be_numbers(column, plan) && are_whole && !column.has_a_unit() && !counts_by_status(plan)
}

/// Hours and cycles are two measures of age, and not the two ends of one.
fn compares_with_time(column: &TableColumn, plan: &Plan, holds: fn(f64, f64) -> bool) -> bool {
    let compares = |time: &TableColumn| {
        let [unit, of_time] = [column, time].map(TableColumn::unit_in_heading);
        unit.to(of_time).is_ok_and(|factor| factor != 1.0 || column.compares_with(time, holds))
    };
    could_be_numbers(column, plan) && plan.column(TIME).is_some_and(compares)
}

/// A unit that still runs has not failed by any later age.
fn could_be_until(column: &TableColumn, plan: &Plan) -> bool {
    let is_later = |row: usize| plan.column(TIME).is_some_and(|time| column.numbers[row] > time.numbers[row]);
    let fits_status = (0..column.sample.len()).all(|row| !(runs_in_row(plan, row) && is_later(row)));
    fits_status && compares_with_time(column, plan, |until, time| until >= time)
}

pub fn is_headed_as_list(column: &TableColumn) -> bool {
    [SAYS_FAILED, SAYS_RUNNING, FAILURES_HEADINGS, SUSPENSIONS_HEADINGS]
        .iter()
        .any(|words| column.is_headed_without_unit(words))
}

fn is_list(column: &TableColumn, plan: &Plan) -> bool {
    (column.filled() == 0 || holds_numbers(column, plan)) && !is_status(column, plan)
}

fn could_be_list(column: &TableColumn, plan: &Plan) -> bool {
    could_be_numbers(column, plan) && !plan.has(STATUS) && !plan.has(DATE_IN)
}

fn holds_calendar_years(column: &TableColumn) -> bool {
    column.has_word("year|ano") && column.values().all(|year| (1900.0..2100.0).contains(&year))
}

fn is_aside(column: &TableColumn, plan: &Plan) -> bool {
    if may_tell_who_runs(column, plan)
        || column.has_word(COUNT_WORDS)
        || column.has_stem("number in")
        || holds_units(column)
    {
        return false;
    }
    // Ages can go up by one too, as at monthly inspections. Then no other column looks like ages.
    let is_varied = |other: &TableColumn| {
        other.name != column.name
            && (other.has_dates || other.is_mostly_numbers())
            && 2 * other.distinct() > other.filled()
    };
    let is_first = plan.columns.iter().find(|other| other.filled() > 0).is_some_and(|first| first.name == column.name);
    let numbers_rows = column.counts_rows() && (is_first || column.filled() > 4) && plan.columns.iter().any(is_varied);
    let is_named =
        column.is_an_id() || column.is_a_breakdown() || column.has_word(ABOUT_THE_UNIT) || column.has_word(ORDER_WORDS);
    let is_no_life = holds_calendar_years(column) || column.has_word(REPAIR_WORDS) || column.has_stem(NOT_LIVES);
    // R writes the rows' numbers under no heading, but a table with no header has only such columns.
    (column.is_aside && plan.has_header()) || is_no_life || (!column.has_a_unit() && (is_named || numbers_rows))
}
