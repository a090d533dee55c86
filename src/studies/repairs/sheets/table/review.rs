//! What follows from a history's roles together: which give way, and which only the user can choose between.

use std::collections::HashSet;

use super::headings::{
    CLOCK_STEMS, END_STEMS, LIFE_STEMS, ORDER_WORDS, PLACE_HEADINGS, REPAIR_WORDS, START_STEMS, TAG_HEADINGS,
};
use super::roles::{holds_clocks, holds_units, names_an_end};
use super::{CURRENCY, DOWN_UNIT, END_TIME, EVENT, START_TIME};
use crate::base::label::fold;
use crate::kit::table::roles::open::OpenQuestion;
use crate::kit::table::roles::{Basis, ImportPlan, TableColumn, is_among};
use crate::kit::table::sheet::Field;
use crate::studies::repairs::sheets::{AGE, COST, DOWN, END, START, STATUS, TAG, TYPE};

/// Settles the roles that depend on each other. What the user chose stands, and what was only suggested gives way.
pub fn review(plan: &mut ImportPlan) {
    choose_dates_or_ages(plan);
    if plan.has(AGE) {
        find_events(plan);
    }
    pair_with_clock(plan, START, START_TIME, END_STEMS);
    pair_with_clock(plan, END, END_TIME, START_STEMS);
    if let Some(down) = plan.index(DOWN)
        && plan.columns.get(down + 1).is_some_and(holds_units)
    {
        suggest(plan, down + 1, DOWN_UNIT);
    }
    if !plan.has(COST) {
        plan.withdraw(CURRENCY);
    }
    guess_tag(plan);
    ask_about_rival_tags(plan);
}

/// Gives a role to a column, if both are free.
fn suggest(plan: &mut ImportPlan, index: usize, field: Field) {
    if plan.columns[index].is_free() && !plan.has(field) {
        plan.give(index, Some(field));
        plan.columns[index].basis = Basis::Content;
    }
}

/// Dates are used where a table has ages too, unless the user chose the ages.
fn choose_dates_or_ages(plan: &mut ImportPlan) {
    if plan.column(AGE).is_some_and(|age| age.basis == Basis::Chosen) {
        plan.withdraw(START);
    }
    let unused = if plan.has(START) { &[AGE, EVENT][..] } else { &[END, START_TIME, END_TIME] };
    for &field in unused {
        plan.withdraw(field);
    }
    for (field, rival_field) in [(START, AGE), (START, EVENT), (AGE, END)] {
        if let Some(column) = plan.column(field)
            && let Some(rival) = plan.column(rival_field)
            && let Some(role) = plan.role(field)
        {
            let columns = vec![column.name.clone(), rival.name.clone()];
            plan.ask(OpenQuestion::Rivals { role: role.as_named(), columns });
        }
    }
}

/// Beside ages, a status or a type that marks ends, or is only 0 and 1, tells the events.
fn find_events(plan: &mut ImportPlan) {
    let tells_events = |column: &TableColumn| {
        let is_open = column.basis != Basis::Chosen && matches!(column.field, None | Some(STATUS | TYPE));
        let holds_flags = column.field.is_some() && column.cells().all(|cell| is_among("0|1", cell));
        is_open && (names_an_end(column) || holds_flags)
    };
    if let Some(index) = plan.columns.iter().position(tells_events)
        && !plan.has(EVENT)
    {
        plan.give(index, None);
        suggest(plan, index, EVENT);
    }
}

/// Finds the time of day that goes with a column of dates: a column of clocks whose heading is the date's with a word
/// for time, or else the next column. `other_stems` name the other end of a malfunction.
fn pair_with_clock(plan: &mut ImportPlan, date_field: Field, time_field: Field, other_stems: &str) {
    let Some(date_index) = plan.index(date_field) else { return };
    let date = &plan.columns[date_index];
    let holds_times = |column: &TableColumn| {
        let is_headed_as_clock = column.has_stem(CLOCK_STEMS) || column.title == date.title || column.title.is_empty();
        let holds_compact_times = column.filled() > 0 && column.cells().all(is_compact_time);
        column.is_free() && is_headed_as_clock && (holds_clocks(column) || holds_compact_times)
    };
    let by_heading = plan.columns.iter().position(|column| holds_times(column) && subject(column) == subject(date));
    let is_next = |column: &TableColumn| holds_times(column) && !column.has_stem(other_stems);
    let by_place = plan.columns.get(date_index + 1).is_some_and(is_next).then_some(date_index + 1);
    if let Some(index) = by_heading.or(by_place) {
        suggest(plan, index, time_field);
    }
}

/// Returns what a heading over dates or times is about, as the first letters of its words. Those are the same in
/// "Malfunct. start" and "Start of malfunction (time)".
fn subject(column: &TableColumn) -> HashSet<String> {
    const LETTERS: usize = 4;
    let words = column.words().filter(|word| !is_among("date|data|time|hora|horario|hr|on|at|of|de|do|da", word));
    words.map(|word| word.chars().take(LETTERS).collect()).collect()
}

/// Whether a cell is a time as SAP holds it: `143000`.
fn is_compact_time(cell: &str) -> bool {
    cell.len() == 6 && cell.bytes().all(|byte| byte.is_ascii_digit()) && cell <= "240000"
}

/// With no known heading, the tags are the only column whose heading has a word for them, or else the only one that is
/// headed as an id and repeats its values.
fn guess_tag(plan: &mut ImportPlan) {
    let tests: [fn(&TableColumn) -> bool; 3] = [
        |column| column.has_word("tag"),
        |column| column.has_word("equipment|equipamento|asset|ativo"),
        |column| column.is_an_id() && column.distinct() < column.filled(),
    ];
    for test in tests {
        let passes = |&index: &usize| plan.columns[index].is_free() && test(&plan.columns[index]);
        if let [index] = Vec::from_iter((0..plan.columns.len()).filter(passes))[..] {
            return suggest(plan, index, TAG);
        }
    }
}

/// Asks which column names the tags, if another, such as the equipment beside its functional location, would group the
/// orders otherwise.
fn ask_about_rival_tags(plan: &mut ImportPlan) {
    let Some(tags) = plan.column(TAG).filter(|tags| tags.basis == Basis::Heading && !tags.has_word("tag")) else {
        return;
    };
    let is_rival = |column: &&TableColumn| {
        let pairs =
            HashSet::<_>::from_iter(tags.sample.iter().zip(&column.sample).filter(|(_, cell)| !cell.is_empty()));
        let groups_alike = pairs.len() == tags.distinct() && pairs.len() == column.distinct();
        let is_a_site = column.is_headed(PLACE_HEADINGS) && column.distinct() <= tags.distinct();
        let names_things = column.is_headed(TAG_HEADINGS) && column.filled() > 0 && !holds_units(column);
        column.is_free() && names_things && !groups_alike && !is_a_site
    };
    let rivals = Vec::from_iter(plan.columns.iter().filter(is_rival).map(|column| column.name.clone()));
    if let Some(role) = plan.role(TAG).filter(|_| !rivals.is_empty()) {
        let columns = [vec![tags.name.clone()], rivals].concat();
        plan.ask(OpenQuestion::Rivals { role: role.as_named(), columns });
    }
}

/// Whether a table's headings show that it is a history of repairs, and no table of lives.
pub fn is_history(plan: &ImportPlan) -> bool {
    let Some(tags) = plan.column(TAG) else { return false };
    if let Some(events) = plan.column(EVENT) {
        let says_repair = events.cells().any(|cell| is_among(REPAIR_WORDS, &fold(cell)));
        return plan.has(AGE) && says_repair && events.cells().any(|cell| is_among("end|fim", &fold(cell)));
    }
    let has_order_heading = plan.columns.iter().any(|column| column.has_word(ORDER_WORDS));
    let tells_of_lives = plan.columns.iter().any(|column| column.has_dates && column.has_stem(LIFE_STEMS));
    let tags_recur = tags.distinct() < tags.filled();
    plan.is_headed(START) && !tells_of_lives && (has_order_heading || tags_recur)
}
