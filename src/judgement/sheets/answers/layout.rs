//! Whether a table of answers has its experts in rows or in columns.

use std::collections::HashSet;

use super::roles::{
    ANSWER, EXPERT, ITEM, NAME, REDCAP, STAMPS, THINGS, holds_peoples_codes, is_about_experts, is_persons_code,
};
use super::widen::code_and_label;
use crate::base::id::{ItemId, JudgementId};
use crate::base::label::{Label, fold};
use crate::judgement::expertise::Expertise;
use crate::judgement::sheets::fields::NEW_ANSWERS;
use crate::kit::table::roles::{Basis, Choices, ImportPlan, Layout, TableColumn, fold_heading, is_among};
use crate::kit::table::sheet::Field;
use crate::kit::table::sheet::writer::Lookup;
use crate::kit::table::text::{Row, Table};

/// The headings among a form tool's stamps that a table of items may have too.
const ANY_TABLES_DATES: &str = "start date|data de inicio";

/// What a table's content shows of its layout.
pub enum Evidence {
    Shows(Layout),
    Nothing,
    /// The column with this name may hold the items or the experts.
    Ambiguous(String),
}

/// Returns the layout that the user's chosen roles imply: to name a column for the experts says that they are in rows.
pub fn by_roles(choices: &Choices) -> Option<Layout> {
    let is_given = |key: &str| choices.roles.values().flatten().any(|role| fold(role) == key);
    if is_given("answer") || (is_given("expert") && is_given("item")) {
        Some(Layout::Long)
    } else if is_given("expert") {
        Some(Layout::Transposed)
    } else {
        None
    }
}

/// Returns the layout, if the headings show that the experts are in rows.
pub fn layout_by_headings(table: &Table) -> Option<Layout> {
    let head = table.head_rows();
    let widest = head.iter().map(|row| row.cells.len()).max()?;
    let layout_of = |row: &Row| {
        let headings: Vec<String> = row.cells.iter().map(|cell| fold_heading(cell)).collect();
        let has = |words: &str| headings.iter().any(|heading| is_among(words, heading));
        // "Expert" beside one name is a title row.
        let is_header =
            row.cells.len() + 1 >= widest && !row.cell(0).ends_with(':') && (row.filled() > 2 || widest == 2);
        let is_stamp = |heading: &String| is_among(STAMPS, heading) && !is_among(ANY_TABLES_DATES, heading);
        let is_from_a_tool = headings.iter().any(is_stamp) || has(REDCAP) || (has(STAMPS) && has("progress|progresso"));
        let has_experts = has(EXPERT) || (has(NAME) && (!has("id") || has("item")));
        if has_experts && has(ITEM) && has(ANSWER) {
            Some(Layout::Long)
        } else if is_from_a_tool || (has(EXPERT) && !has(ITEM) && is_header) {
            Some(Layout::Transposed)
        } else {
            None
        }
    };
    head.iter().filter(|row| row.filled() > 1).find_map(layout_of)
}

/// Judges the layout by the table's cells. `wide` is the plan that reads it with a row for each item.
pub fn by_content(wide: &ImportPlan, expertise: &dyn Expertise, id: JudgementId) -> Evidence {
    let Some(first) = wide.column(Field::CODE).or(wide.column(Field::LABEL)) else { return Evidence::Nothing };
    if has_a_row_for_each_answer(wide, first) {
        return Evidence::Shows(Layout::Long);
    }
    if first.basis == Basis::Chosen || (first.has_word(THINGS) && !is_about_experts(first)) {
        return Evidence::Shows(Layout::Wide);
    }
    if is_about_experts(first) || (first.is_mostly_numbers() && wide.columns.iter().any(is_about_experts)) {
        return Evidence::Shows(Layout::Transposed);
    }
    if !is_headed_as_codes(first) && !holds_peoples_codes(first) && wide.columns.iter().any(holds_peoples_codes) {
        return Evidence::Ambiguous(first.name.clone());
    }
    by_names(wide, first, &KnownNames::of(expertise, id))
}

/// Whether a column's heading says that it holds codes, as `ID` does and `Name` does not.
fn is_headed_as_codes(column: &TableColumn) -> bool {
    column.basis == Basis::Heading && !column.is_headed(NAME)
}

/// The items and the people that a judgement already has.
struct KnownNames {
    items: Lookup<ItemId>,
    people: Lookup<()>,
}

impl KnownNames {
    fn of(expertise: &dyn Expertise, id: JudgementId) -> Self {
        let items = expertise.judgement(id).into_iter().flat_map(|judgement| judgement.items.iter());
        let no_label = Label::default();
        let people = expertise.respondents(id).iter().flat_map(|person| [&person.code, &person.name]);
        Self {
            items: Lookup::of(items.map(|item| (item.id, item.code.as_str(), &item.label))),
            people: Lookup::of(people.map(|name| ((), name.as_str(), &no_label))),
        }
    }
}

/// Judges the layout by whether the names down the `first` column, and those across the header, are people or items.
fn by_names(wide: &ImportPlan, first: &TableColumn, known: &KnownNames) -> Evidence {
    let across: Vec<&str> = wide.indices(NEW_ANSWERS).map(|index| wide.columns[index].title.as_str()).collect();
    let down: Vec<&str> = first.cells().collect();
    let is_item = |text: &str| known.items.knows(text) || is_coded_phrase(text);
    let is_person = |text: &str| known.people.knows(text) || is_persons_code(text);
    // E1 may be an event as well as an expert.
    let is_surely_person = |text: &str| known.people.knows(text) || (is_persons_code(text) && text.len() > 3);

    // Strong signs, which decide the layout.
    let has_experts_in_rows = first.has_dates || mostly(&down, is_surely_person) || mostly(&across, is_item);
    let has_experts_in_columns = mostly(&across, is_person) || mostly(&down, is_item);
    // Weak signs of experts in rows, which only raise the question.
    let hints_at_items_across = mostly(&across, is_phrase) && !mostly(&down, is_phrase);
    let hints_at_people_down =
        mostly(&down, is_person) || (mostly(&down, is_full_name) && !mostly(&across, is_full_name));

    // A heading such as `ID` over the first column speaks for items, so more is needed against it.
    let has_codes = is_headed_as_codes(first);
    let is_in_doubt = if has_codes {
        let only_numbers_rows = first.counts_rows() && !wide.has(Field::LABEL);
        (hints_at_people_down && has_experts_in_rows)
            || ((hints_at_people_down || only_numbers_rows) && hints_at_items_across)
    } else {
        hints_at_people_down || hints_at_items_across || (first.is_headed(NAME) && !mostly(&down, is_phrase))
    };
    match (has_experts_in_rows && !has_codes, has_experts_in_columns) {
        (true, false) => Evidence::Shows(Layout::Transposed),
        (false, true) => Evidence::Shows(Layout::Wide),
        (false, false) if !is_in_doubt => Evidence::Nothing,
        _ => Evidence::Ambiguous(first.name.clone()),
    }
}

/// Whether more than half of the texts pass the test.
fn mostly(texts: &[&str], test: impl Fn(&str) -> bool) -> bool {
    2 * texts.iter().filter(|text| test(text)).count() > texts.len()
}

/// Whether the names in the `first` column repeat, but never do when paired with those of a second column.
pub fn has_a_row_for_each_answer(wide: &ImportPlan, first: &TableColumn) -> bool {
    let repeats = |column: &TableColumn| column.distinct() < column.filled();
    let pairs_up = |other: &TableColumn| {
        first.sample.iter().zip(&other.sample).collect::<HashSet<_>>().len() == first.sample.len()
    };
    let mut others = wide.columns.iter().filter(|other| other.name != first.name && !other.holds_known_words());
    let answers = wide.columns.iter().filter(|column| column.name != first.name && column.is_mostly_recognised());
    repeats(first) && answers.count() <= 2 && others.any(|other| repeats(other) && pairs_up(other))
}

/// Whether a text has several words and ends in lower case: `Seal leak`, and not `Ana da Silva`.
fn is_phrase(text: &str) -> bool {
    text.rsplit_once(' ').is_some_and(|(_, last)| last.starts_with(char::is_lowercase))
}

/// Whether a text is an item's code and description: `A. Seal leak` or `4.2 Leak`, and not `A. Silva` or `1. Ana`.
fn is_coded_phrase(text: &str) -> bool {
    let (code, label) = code_and_label(text);
    let is_numbered = code.starts_with(|letter: char| letter.is_ascii_digit()) && code.contains('.');
    !code.is_empty() && !label.is_empty() && (is_numbered || is_phrase(label))
}

/// Whether a text has several words, of which the first and the last are capitalised and have no digit.
fn is_full_name(text: &str) -> bool {
    let is_name =
        |word: &str| word.starts_with(char::is_uppercase) && !word.contains(|letter: char| letter.is_ascii_digit());
    let (Some((first, _)), Some((_, last))) = (text.split_once(' '), text.rsplit_once(' ')) else { return false };
    is_name(first) && is_name(last)
}
