//! Gives a meaning to the answers that are not the scale's terms: numbers, "4 - High" and "n/a".

use crate::base::label::Language;
use crate::base::read_number::is_number;
use crate::base::sorting::OrderBy;
use crate::judgement::scale::{Scale, Term};
use crate::judgement::sheets::fields::{FORM_ANSWERS, NEW_ANSWERS};
use crate::judgement::sheets::lookup::{term_lookup, whole_number};
use crate::kit::table::roles::{Choices, Code, ImportPlan, Meaning, NO_VALUE, is_no_value};
use crate::kit::table::sheet::writer::is_blank;
use crate::kit::table::text::Table;

/// Lists the answers that are not terms, gives a meaning to those that have a plain one, and asks about the rest.
pub fn read_codes(plan: &mut ImportPlan, table: &Table, scale: &Scale, choices: &Choices, t: Language) {
    list_codes(plan, table, scale, choices, t);
    explain_words(plan, scale);
    // A scale with no terms yet takes them from the answers.
    if scale.terms.is_empty() {
        return;
    }
    explain_numbers(plan, scale);
    plan.ask_about_codes(|_| false);
}

/// Returns the terms in the order of their modes, or as they are listed if one has no shape yet.
pub fn from_lowest(scale: &Scale) -> Vec<&Term> {
    let mut with_modes = Vec::new();
    for term in &scale.terms {
        let Some(shape) = term.shape() else { return scale.terms.iter().collect() };
        with_modes.push((shape.mode(), term));
    }
    with_modes.order_by(|(mode, _), (other, _)| mode.total_cmp(other));
    with_modes.into_iter().map(|(_, term)| term).collect()
}

/// Returns what a code can mean: each term, or no answer.
fn meanings(scale: &Scale, t: Language) -> Vec<Meaning> {
    let of_term = |term: &Term| Meaning {
        value: term.symbol.clone(),
        name: t.term_name(term),
        aliases: [term.symbol.as_str()].into_iter().chain(term.label.texts()).map(str::to_owned).collect(),
    };
    let blank =
        Meaning { value: NO_VALUE.to_owned(), name: t.no_answer().to_owned(), aliases: vec!["blank".to_owned()] };
    scale.terms.iter().map(of_term).chain([blank]).collect()
}

fn list_codes(plan: &mut ImportPlan, table: &Table, scale: &Scale, choices: &Choices, t: Language) {
    let data = plan.data_rows(&table.rows);
    let terms = term_lookup(Some(scale));
    let is_term = |cell: &str| matches!(terms.find(cell), Ok(Some(_)));
    plan.list_codes(&data, meanings(scale, t), choices, &|cell| is_blank(cell) || is_term(cell));
    // If one number is no term, none is taken for one by its value: beside 2 to 5, a 1 is the bottom of some other
    // scale, and not the rating 1.0.
    if plan.codes.iter().any(|code| is_number(&code.text) && code.meaning.is_none()) {
        let is_symbol = |cell: &str| scale.terms.iter().any(|term| term.symbol == cell);
        let is_plain = |cell: &str| is_blank(cell) || is_symbol(cell) || (is_term(cell) && !is_number(cell));
        plan.list_codes(&data, meanings(scale, t), choices, &is_plain);
    }
}

/// Reads "n/a" and its like as no answer, and a numbered label such as "4 - High", which form tools write, as its term.
fn explain_words(plan: &mut ImportPlan, scale: &Scale) {
    let terms = term_lookup(Some(scale));
    for code in plan.codes.iter_mut().filter(|code| code.meaning.is_none()) {
        let label = code.text.trim_start_matches(|letter: char| !letter.is_alphabetic());
        if is_no_value(&code.text) {
            code.meaning = Some(NO_VALUE.to_owned());
        } else if code.text.contains(' ')
            && let Ok(Some(id)) = terms.find(label)
        {
            code.meaning = scale.term(id).map(|term| term.symbol.clone());
        }
    }
}

/// Reads the numbers from 1 to n as the n terms from the lowest up, if every answer is such a number.
fn explain_numbers(plan: &mut ImportPlan, scale: &Scale) {
    let ordered = from_lowest(scale);
    let has_numbers_as_symbols = scale.terms.iter().any(|term| is_number(&term.symbol));
    if has_numbers_as_symbols || !are_all_answers_numbered(plan, &ordered) {
        return;
    }
    for code in plan.codes.iter_mut().filter(|code| code.meaning.is_none()) {
        code.meaning = term_numbered(&code.text, &ordered).map(|term| term.symbol.clone());
    }
}

/// Whether each answer is the number of a term, and the user has given none of them another meaning.
fn are_all_answers_numbered(plan: &ImportPlan, ordered: &[&Term]) -> bool {
    // The likes of −1 and 99 are asked about on their own.
    let is_special_code = |text: &str| text.parse().is_ok_and(|code: i64| !(0..90).contains(&code));
    let is_answer = |text: &str| plan.meaning_of(text) != Some(NO_VALUE) && !is_blank(text) && !is_special_code(text);
    let agrees_with_numbering = |code: &Code| {
        let Some(term) = term_numbered(&code.text, ordered) else { return false };
        code.meaning.as_ref().is_none_or(|meaning| *meaning == term.symbol)
    };
    let answer_columns = plan.columns.iter().filter(|column| matches!(column.field, Some(FORM_ANSWERS | NEW_ANSWERS)));
    let mut answers = answer_columns.flat_map(|column| column.cells()).filter(|cell| is_answer(cell));
    answers.all(|answer| term_numbered(answer, ordered).is_some())
        && plan.codes.iter().filter(|code| is_answer(&code.text)).all(agrees_with_numbering)
}

/// Returns the term whose number, from 1, is this text.
fn term_numbered<'a>(text: &str, ordered: &[&'a Term]) -> Option<&'a Term> {
    ordered.get(whole_number(text)?.checked_sub(1)?).copied()
}
