//! The roles in a table of life data, and how a column shows each.

use super::review::review;
use super::status::{
    SAYS_FAILED, SAYS_RUNNING, STATUS_HEADINGS, could_be_status, is_status, may_tell_who_runs, runs_in_row,
};
use super::{COUNT, DATE_IN, DATE_OUT, ENTRY, FAILURES, GROUP, MODE, STATUS, SUSPENSIONS, TIME, UNIT, UNTIL};
use crate::base::date::DAY_NUMBERS;
use crate::base::label::Language;
use crate::kit::table::roles::{
    Basis, Content, Guess, HeaderRule, ImportPlan, Role, TableColumn, TableKind, split_unit,
};
use crate::studies::life::sheets::cells::says_failed;

pub const TIME_HEADINGS: &str = "|time|tempo|times|t|tempos|age|idade|life|lifetime|vida|duration|duracao|ttf|tbf|\
    time to failure|failure time|failure times|to failure|operating|operating time|run time|in service|\
    tempo ate a falha|tempo ate falha|tempo de falha|tempo de vida|tempo de operacao|de operacao|ate a falha|\
    horimetro|time from|from|de|start|inicio|left|lower|last inspection|last inspected";
/// A time under such a heading is no life.
const NOT_LIVES: &str = "per day|per week|/d|por dia|design|projeto|labor|labour|downtime";
pub const FAILURES_HEADINGS: &str = "failures|falhas|tempos de falha";
pub const SUSPENSIONS_HEADINGS: &str = "suspensions|suspensoes|right censored";
const DATE_IN_STEMS: &str = "install|instal|start|inicio|entrada|in service|date in|from|commission";
const DATE_OUT_STEMS: &str = "remov|remoc|fail|falha|end|fim|saida|retirada|out|replac|date to";
/// Only a heading with one of these makes a five-digit number a date.
const DAY_NUMBER_STEMS: &str = "install|instal|commission|date|data";
/// Words of a heading over the time that a repair took.
pub const REPAIR_WORDS: &str = "malfunction|repair|repairs|reparo|downtime|outage|avaria|parada|mttr|ttr";
/// Words of a heading over the number of a work order.
pub const ORDER_WORDS: &str = "order|ordem|notification|wo|wonum";
/// Words of a heading over something that describes a unit. It is offered in the preview, and not asked about.
const ABOUT_THE_UNIT: &str = "cost|custo|price|preco|temperature|temperatura|temp|voltage|load|carga|stress|speed|rpm|\
    pressure|pressao|mode|modo|cause|causa|description|descricao|name|nome";
const COUNT_WORDS: &str = "size|qty|quantity|count|qtd|qtde|quantidade";
/// A table with no header is read as time, status and count only if some count is as small as this.
const SMALL_COUNT: f64 = 20.0;

/// Describes a table of life data to the table reader.
pub fn table_kind(t: Language) -> TableKind<'static> {
    let mut roles = roles_of_grid(t);
    roles.extend(roles_of_imports_only(t));
    let mut kind = TableKind::new(roles, HeaderRule::AboveValues);
    kind.recognises = &|cell| says_failed(cell).is_ok();
    kind.is_metadata = is_metadata;
    kind.has_summaries = true;
    kind.order = vec![TIME, STATUS, COUNT, UNTIL];
    kind.review = review;
    kind
}

/// Returns the roles of the columns that the grid has too.
fn roles_of_grid(t: Language) -> Vec<Role> {
    let role = |field, key, name, content| Role::new(field, key, name, content, t);
    vec![
        role(STATUS, "status", Language::status_column, Content::Codes)
            .headed(STATUS_HEADINGS)
            .headed(SAYS_FAILED)
            .headed(SAYS_RUNNING)
            .with_stems("1=|1 =")
            .suited_if(is_status)
            .guessed(Guess::Sole)
            .ask_user_if(could_be_status),
        role(TIME, "time", Language::time_column, Content::Age)
            .headed(TIME_HEADINGS)
            .never_with(NOT_LIVES)
            .suited_if(|column, plan| holds_numbers(column, plan) && !holds_calendar_years(column))
            .guessed(Guess::Sole)
            .needed_if(|plan| ![DATE_IN, FAILURES, SUSPENSIONS].iter().any(|&field| plan.has(field)))
            .ask_user_if(could_be_numbers),
        role(COUNT, "count", Language::count_column, Content::Number)
            .headed("quantity|qty|n|units|number in state|frequency|quantidade|qtd|qtd.|qtde|freq|unidades|frequencia")
            .suited_if(|column, plan| plan.has_header() || holds_small_counts(column, plan))
            .ask_user_if(could_be_count),
        role(UNTIL, "until", Language::failed_by_column, Content::Age)
            .headed("time to|until|to|ate|end|fim|right|upper")
            .suited_if(suits_until)
            .ask_user_if(could_be_until),
        role(ENTRY, "entry", Language::entry_column, Content::Age)
            .headed("entry|entry age|age at entry|entry time|truncation|left truncation|entrada|idade de entrada")
            .suited_if(|column, plan| !holds_dates(column, plan))
            .ask_user_if(|column, plan| {
                !counts_by_status(plan) && compares_with_time(column, plan, |entry, time| entry <= time)
            }),
        // These have no headings here, since `names` suggests them once every other role is given.
        Role::named(MODE, "mode", t.life_mode_column(), Content::Text),
        Role::named(GROUP, "group", t.life_group_column(), Content::Text),
    ]
}

/// Returns the roles of a column of units, of the dates, and of the lists.
fn roles_of_imports_only(t: Language) -> Vec<Role> {
    let role = |field, key, name, content| Role::new(field, key, name, content, t);
    vec![
        role(UNIT, "unit", Language::role_unit, Content::Text)
            .suited_if(|column, _| holds_units(column))
            .guessed(Guess::Sole),
        role(DATE_OUT, "removed", Language::date_out, Content::Date)
            .headed("to")
            .with_stems(DATE_OUT_STEMS)
            .never_with("install|instal|warrant|garantia")
            .suited_if(holds_dates)
            .needed_if(|plan| plan.has(DATE_IN))
            .ask_user_if(|column, plan| column.has_dates && !plan.has(STATUS) && column.has_blanks()),
        role(DATE_IN, "installed", Language::date_in, Content::Date)
            .with_stems(DATE_IN_STEMS)
            .suited_if(holds_dates)
            .ask_user_if(|column, plan| column.has_dates && !plan.has(TIME) && !plan.has(FAILURES)),
        role(FAILURES, "failures", Language::role_failures, Content::Age)
            .headed(FAILURES_HEADINGS)
            .headed(SAYS_FAILED)
            .suited_if(is_list)
            .ask_user_if(could_be_list),
        role(SUSPENSIONS, "suspensions", Language::role_suspensions, Content::Age)
            .headed(SUSPENSIONS_HEADINGS)
            .headed(SAYS_RUNNING)
            .suited_if(is_list)
            .ask_user_if(could_be_list),
    ]
}

/// Whether the column holds dates, or a spreadsheet's numbers for them.
fn holds_dates(column: &TableColumn, plan: &ImportPlan) -> bool {
    let are_days =
        |column: &TableColumn| column.is_mostly_numbers() && column.values().all(|day| DAY_NUMBERS.contains(&day));
    let is_an_end = column.has_stem(DATE_IN_STEMS) || column.has_stem(DATE_OUT_STEMS);
    let table_has_days = || plan.columns.iter().any(|other| other.has_stem(DAY_NUMBER_STEMS) && are_days(other));
    let has_chosen_date = plan.column(DATE_IN).is_some_and(|start| start.basis == Basis::Chosen);
    column.has_dates || (are_days(column) && (has_chosen_date || (is_an_end && table_has_days())))
}

fn holds_numbers(column: &TableColumn, plan: &ImportPlan) -> bool {
    column.is_mostly_numbers() && !holds_dates(column, plan)
}

/// Whether the column holds numbers that could matter. A column of ones changes nothing as a count or as a status.
fn could_be_numbers(column: &TableColumn, plan: &ImportPlan) -> bool {
    holds_numbers(column, plan) && column.values().any(|value| value != 1.0)
}

/// Whether each cell names a unit, and has no number.
fn holds_units(column: &TableColumn) -> bool {
    column.filled() > 0 && column.cells().all(|cell| matches!(split_unit(cell), ("", Some(_))))
}

/// Whether a column with no heading holds counts. The row `1, F, 310` is not a time of 1 with a count of 310.
fn holds_small_counts(column: &TableColumn, plan: &ImportPlan) -> bool {
    holds_numbers(column, plan) && column.values().any(|count| count <= SMALL_COUNT) && !plan.columns[0].is_metadata
}

/// Whether the table counts failures and suspensions at each time. Any further count is then their sum, or the units at
/// risk.
pub fn counts_by_status(plan: &ImportPlan) -> bool {
    plan.has(TIME) && plan.has(FAILURES) && plan.has(SUSPENSIONS)
}

fn could_be_count(column: &TableColumn, plan: &ImportPlan) -> bool {
    let are_whole = column.values().all(|value| value.fract() == 0.0);
    could_be_numbers(column, plan) && are_whole && !column.has_a_unit() && !counts_by_status(plan)
}

/// Whether the column could be the other end of the time: whether `holds(its value, the time)` in each row.
/// Hours and cycles are two measures of age, and not the two ends of one. Two units that convert are not compared.
fn compares_with_time(column: &TableColumn, plan: &ImportPlan, holds: fn(f64, f64) -> bool) -> bool {
    let Some(time) = plan.column(TIME) else { return false };
    let Ok(factor) = column.unit_in_heading().factor_to(time.unit_in_heading()) else { return false };
    could_be_numbers(column, plan) && (factor != 1.0 || column.compares_with(time, holds))
}

/// Whether the column can be the end of an interval. Under a heading it may be all blank, but it may not be dates.
fn suits_until(column: &TableColumn, plan: &ImportPlan) -> bool {
    if plan.has_header() { !holds_dates(column, plan) } else { holds_numbers(column, plan) }
}

/// Whether the column could be the end of an interval. A unit that still runs has not failed by any later age.
fn could_be_until(column: &TableColumn, plan: &ImportPlan) -> bool {
    let is_later = |row: usize| plan.column(TIME).is_some_and(|time| column.numbers[row] > time.numbers[row]);
    let fits_status = (0..column.sample.len()).all(|row| !(runs_in_row(plan, row) && is_later(row)));
    fits_status && compares_with_time(column, plan, |until, time| until >= time)
}

/// Whether the heading could be that of a list of failures or of suspensions.
pub fn is_headed_as_list(column: &TableColumn) -> bool {
    [SAYS_FAILED, SAYS_RUNNING, FAILURES_HEADINGS, SUSPENSIONS_HEADINGS]
        .iter()
        .any(|words| column.is_headed_without_unit(words))
}

/// Whether the column can be a list of failures or of suspensions. Such a list may be empty.
fn is_list(column: &TableColumn, plan: &ImportPlan) -> bool {
    (column.filled() == 0 || holds_numbers(column, plan)) && !is_status(column, plan)
}

fn could_be_list(column: &TableColumn, plan: &ImportPlan) -> bool {
    could_be_numbers(column, plan) && !plan.has(STATUS) && !plan.has(DATE_IN)
}

fn holds_calendar_years(column: &TableColumn) -> bool {
    column.has_word("year|ano") && column.values().all(|year| (1900.0..2100.0).contains(&year))
}

/// Whether the column only describes its rows, so that it is left out without a question.
fn is_metadata(column: &TableColumn, plan: &ImportPlan) -> bool {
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
    let numbers_the_rows =
        column.counts_rows() && (is_first || column.filled() > 4) && plan.columns.iter().any(is_varied);
    let describes_the_unit =
        column.is_an_id() || column.is_a_breakdown() || column.has_word(ABOUT_THE_UNIT) || column.has_word(ORDER_WORDS);
    let is_no_life = holds_calendar_years(column) || column.has_word(REPAIR_WORDS) || column.has_stem(NOT_LIVES);
    // R writes the rows' numbers under no heading, but a table with no header has only such columns.
    (column.is_metadata && plan.has_header())
        || is_no_life
        || (!column.has_a_unit() && (describes_the_unit || numbers_the_rows))
}
