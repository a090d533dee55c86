//! Finds a scale's terms in the cells of a table.

use crate::base::id::TermId;
use crate::base::label::Label;
use crate::base::problem::Reason;
use crate::base::read_number as number;
use crate::judgement::problem::JudgementProblem;
use crate::judgement::scale::Scale;
use crate::kit::table::sheet::writer::Lookup;
use crate::kit::table::text::{HEAD_ROWS, Table};

/// Finds a scale's terms by symbol or label. A term that is one crisp number, as a rating is, is found by that number
/// too.
pub fn term_lookup(scale: Option<&Scale>) -> Lookup<TermId> {
    let terms = || scale.into_iter().flat_map(|scale| &scale.terms);
    let mut lookup = Lookup::of(terms().map(|term| (term.id, term.symbol.as_str(), &term.label)));
    for term in terms() {
        if let Some(shape) = term.shape()
            && shape.area() == 0.0
        {
            lookup.add(term.id, "", spellings(shape.mode()).iter().map(String::as_str));
        }
    }
    lookup
}

/// Returns each exact way to write a number with up to three decimals, with a comma and with a point.
fn spellings(value: f64) -> Vec<String> {
    let mut spellings = Vec::new();
    for decimals in 0..=3 {
        let text = format!("{value:.decimals$}");
        if text.parse() == Ok(value) {
            spellings.push(text.replace('.', ","));
            spellings.push(text);
        }
    }
    spellings
}

/// Recognises the scale's terms, and the numbers from 1 that may stand for them.
pub fn answer_recogniser(scale: Option<&Scale>) -> impl Fn(&str) -> bool + use<> {
    let terms = term_lookup(scale);
    let count = scale.map_or(0, |scale| scale.terms.len());
    move |cell| terms.knows(cell) || whole_number(cell).is_some_and(|place| (1..=count).contains(&place))
}

/// Reads a whole number that is not negative: `4`, or `4.0` or `4.00E+00` as some programs write it.
pub fn whole_number(text: &str) -> Option<usize> {
    let value = number::parse(text, None).ok()?;
    (value >= 0.0 && value.fract() == 0.0 && !text.contains('%')).then_some(value as usize)
}

/// The reason to refuse an answer that is no term of the scale.
pub fn unknown_term(text: &str, scale: Option<&Scale>) -> Reason {
    let Some(scale) = scale else { return JudgementProblem::NoScale.into() };
    let terms =
        Label::from_fn(|t| Vec::from_iter(scale.terms.iter().map(|term| format!("“{}”", term.words(t)))).join(", "));
    JudgementProblem::UnknownTerm { text: text.to_owned(), terms }.into()
}

/// How many cells of a table are terms of the scale. The scale that the answers were given on has the most.
pub fn known_terms(table: &Table, scale: &Scale) -> usize {
    let terms = term_lookup(Some(scale));
    // A lone 1 is more likely the bottom of numbered answers than a rating of 1.0.
    let is_term = |cell: &str| terms.knows(cell) && (cell != "1" || scale.terms.iter().any(|term| term.symbol == cell));
    answer_cells(table).filter(|cell| is_term(cell)).count()
}

/// Whether a table has at least one answer to a row that could be a number from 1 for one of this scale's terms.
pub fn has_numbered_answers(table: &Table, scale: &Scale) -> bool {
    let is_answer = answer_recogniser(Some(scale));
    answer_cells(table).filter(|cell| is_answer(cell)).count() + 1 >= table.rows.len().min(HEAD_ROWS)
}

/// A sample of the cells that are in neither the first row nor the first column.
fn answer_cells(table: &Table) -> impl Iterator<Item = &str> {
    const SAMPLE: usize = 5_000;
    table.rows.iter().skip(1).flat_map(|row| row.cells.iter().skip(1)).map(String::as_str).take(SAMPLE)
}
