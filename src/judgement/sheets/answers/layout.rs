//! Whether a table of answers has its experts in rows or in columns.

use std::collections::HashSet;

use super::reshape::code_and_label;
use super::roles::{ANSWER, EXPERT, ITEM, NAME, REDCAP, STAMPS, is_about_experts};
use crate::base::id::JudgementId;
use crate::base::label::{Label, fold};
use crate::judgement::expertise::Expertise;
use crate::judgement::sheets::fields::NEW_ANSWERS;
use crate::kit::table::roles::{Basis, Choices, Layout, Plan, TableColumn, fold_heading, is_among};
use crate::kit::table::sheet::Field;
use crate::kit::table::sheet::writer::Lookup;
use crate::kit::table::text::{HEAD_ROWS, Row, Table};

/// Words of a heading over items.
pub const THINGS: &str = "item|event|events|evento|eventos|fault|failure|falha|mode|hazard|perigo|risk|risco|cause|causa|\
    scenario|cenario|threat|ameaca|barrier|barreira|task|tarefa|factor|fator|step|etapa|description|descricao|\
    basic|basico|be|equipment|equipamento|component|componente";
/// What stands before the number in a person's code.
const PEOPLE: &str = "e|exp|expert|especialista|respondent|respondente|assessor|avaliador|member|rater|judge|sme";
/// A table of items may have these too.
const ANY_TABLES_DATES: &str = "start date|data de inicio";

/// What a table's content shows of its layout.
pub enum Shown {
    Is(Layout),
    Nothing,
    /// This column may hold the items or the experts.
    Both(String),
}

/// Naming a column for the experts says that they are in rows.
pub fn by_roles(choices: &Choices) -> Option<Layout> {
    let is_given = |key: &str| choices.roles.values().flatten().any(|role| fold(role) == key);
    match (is_given("expert"), is_given("item") || is_given("answer")) {
        (true, true) => Some(Layout::Long),
        (true, false) => Some(Layout::Transposed),
        (false, _) => is_given("answer").then_some(Layout::Long),
    }
}

/// `None` where the headings do not show that experts are in rows.
pub fn layout_by_headings(table: &Table) -> Option<Layout> {
    let head = &table.rows[..table.rows.len().min(HEAD_ROWS)];
    let widest = head.iter().map(|row| row.cells.len()).max()?;
    let layout_of = |row: &Row| {
        let headings: Vec<String> = row.cells.iter().map(|cell| fold_heading(cell)).collect();
        let has = |words: &str| headings.iter().any(|heading| is_among(words, heading));
        // "Expert" beside one name is a title row.
        let spans = row.cells.len() + 1 >= widest && !row.cell(0).ends_with(':') && (row.filled() > 2 || widest == 2);
        let is_stamp = |heading: &String| is_among(STAMPS, heading) && !is_among(ANY_TABLES_DATES, heading);
        let is_from_a_tool = headings.iter().any(is_stamp) || has(REDCAP) || (has(STAMPS) && has("progress|progresso"));
        let has_experts = has(EXPERT) || (has(NAME) && (!has("id") || has("item")));
        if has_experts && has(ITEM) && has(ANSWER) {
            Some(Layout::Long)
        } else {
            (is_from_a_tool || (has(EXPERT) && !has(ITEM) && spans)).then_some(Layout::Transposed)
        }
    };
    head.iter().filter(|row| row.filled() > 1).find_map(layout_of)
}

/// `wide` reads the table with a row for each item.
pub fn by_content(wide: &Plan, expertise: &dyn Expertise, id: JudgementId) -> Shown {
    let Some(first) = wide.column(Field::CODE).or(wide.column(Field::LABEL)) else { return Shown::Nothing };
    if has_a_row_for_each_answer(wide, first) {
        return Shown::Is(Layout::Long);
    }
    if first.basis == Basis::Chosen || (first.has_word(THINGS) && !is_about_experts(first)) {
        return Shown::Is(Layout::Wide);
    }
    if is_about_experts(first) || (first.is_mostly_numbers() && wide.columns.iter().any(is_about_experts)) {
        return Shown::Is(Layout::Transposed);
    }
    let is_coded = first.basis == Basis::Heading && !first.is_headed(NAME);
    if !is_coded && !holds_peoples_codes(first) && wide.columns.iter().any(holds_peoples_codes) {
        return Shown::Both(first.name.clone());
    }
    let across: Vec<&str> = wide.indices(NEW_ANSWERS).map(|index| wide.columns[index].title.as_str()).collect();
    let down: Vec<&str> = first.cells().collect();
    let mostly =
        |texts: &[&str], test: &dyn Fn(&str) -> bool| 2 * texts.iter().filter(|text| test(text)).count() > texts.len();

    let items = expertise.judgement(id).into_iter().flat_map(|judgement| judgement.items.iter());
    let items = Lookup::of(items.map(|item| (item.id, item.code.as_str(), &item.label)));
    let no_label = Label::default();
    let people = expertise.respondents(id).iter().flat_map(|person| [&person.code, &person.name]);
    let people = Lookup::of(people.map(|name| ((), name.as_str(), &no_label)));
    let is_item = |text: &str| items.find(text) != Ok(None) || is_coded_phrase(text);
    let is_person = |text: &str| people.find(text) != Ok(None) || is_persons_code(text);

    // E1 may be an event as well as an expert.
    let is_surely_person = |text: &str| people.find(text) != Ok(None) || (is_persons_code(text) && text.len() > 3);
    let goes_down = first.has_dates || mostly(&down, &is_surely_person) || mostly(&across, &is_item);
    let goes_across = mostly(&across, &is_person) || mostly(&down, &is_item);
    let items_across = mostly(&across, &is_phrase) && !mostly(&down, &is_phrase);
    let people_down = mostly(&down, &is_person) || (mostly(&down, &is_full_name) && !mostly(&across, &is_full_name));
    let is_in_doubt = if is_coded {
        let only_numbers_rows = first.counts_rows() && !wide.has(Field::LABEL);
        (people_down && goes_down) || ((people_down || only_numbers_rows) && items_across)
    } else {
        people_down || items_across || (first.is_headed(NAME) && !mostly(&down, &is_phrase))
    };
    match (goes_down && !is_coded, goes_across) {
        (true, false) => Shown::Is(Layout::Transposed),
        (false, true) => Shown::Is(Layout::Wide),
        (false, false) if !is_in_doubt => Shown::Nothing,
        _ => Shown::Both(first.name.clone()),
    }
}

/// The names in the first column repeat, and with those of a second column they never do.
pub fn has_a_row_for_each_answer(wide: &Plan, first: &TableColumn) -> bool {
    let repeats = |column: &TableColumn| column.distinct() < column.filled();
    let pairs_up = |other: &TableColumn| {
        first.sample.iter().zip(&other.sample).collect::<HashSet<_>>().len() == first.sample.len()
    };
    let mut others = wide.columns.iter().filter(|other| other.name != first.name && !other.holds_known_words());
    let answers = wide.columns.iter().filter(|column| column.name != first.name && column.is_mostly_recognised());
    repeats(first) && answers.count() <= 2 && others.any(|other| repeats(other) && pairs_up(other))
}

pub fn holds_peoples_codes(column: &TableColumn) -> bool {
    column.filled() > 0 && column.recognised == 0 && column.cells().all(is_persons_code)
}

/// `E3` or `Expert 3`.
fn is_persons_code(text: &str) -> bool {
    let word = text.trim_end_matches(|letter: char| letter.is_ascii_digit());
    word.len() < text.len() && is_among(PEOPLE, &fold(word.trim_end_matches([' ', '-', '_', '#'])))
}

/// `Seal leak`, and not `Ana da Silva`.
fn is_phrase(text: &str) -> bool {
    text.rsplit_once(' ').is_some_and(|(_, last)| last.starts_with(char::is_lowercase))
}

/// `A. Seal leak` or `4.2 Leak`, and not `A. Silva` or `1. Ana`.
fn is_coded_phrase(text: &str) -> bool {
    let (code, label) = code_and_label(text);
    let is_numbered = code.starts_with(|letter: char| letter.is_ascii_digit()) && code.contains('.');
    !code.is_empty() && !label.is_empty() && (is_numbered || is_phrase(label))
}

fn is_full_name(text: &str) -> bool {
    let is_name =
        |word: &str| word.starts_with(char::is_uppercase) && !word.contains(|letter: char| letter.is_ascii_digit());
    text.split_once(' ')
        .zip(text.rsplit_once(' '))
        .is_some_and(|((first, _), (_, last))| is_name(first) && is_name(last))
}
