//! The questions and the answers as the rows of grids, and the cells that both have.

mod answers;
mod form_export;
mod form_heading;
mod heading_unit;
mod import;
mod questions;

pub use answers::AnswerRows;
pub use questions::QuestionRows;

use crate::base::label::{Language, fold};
use crate::base::problem::Reason;
use crate::base::unit::Unit;
use crate::judgement::estimates::{Fault, Question, QuestionUnit, Scale};
use crate::kit::table::problem::TableProblem;
use crate::kit::table::roles::is_among;
use crate::kit::table::sheet::{CellLook, Choice, Column, Field, Holds};

const UNIT: Field = Field::new("unit", Holds::Text).with_least_width(140);
const SCALE: Field = Field::new("scale", Holds::Text);
const TRUTH: Field = Field::new("truth", Holds::Number).with_least_width(144);

const TRUTH_HEADINGS: &str = "truth|true value|true answer|true|realization|realisation|realizacao|known value|known|\
    actual|actual value|observed|correct answer|valor real|valor verdadeiro|valor conhecido|resposta certa|gabarito";

fn unit_column(t: Language) -> Column {
    let usual = [
        QuestionUnit::Probability,
        QuestionUnit::Per(Unit::Years),
        QuestionUnit::Per(Unit::Hours),
        QuestionUnit::Percent,
    ];
    let choices = usual.iter().map(|unit| Choice::plain(unit.text(t))).collect();
    Column::new(UNIT, Language::unit_label, "units|unidades", t).offering(choices)
}

fn scale_column(t: Language) -> Column {
    let choices = [Scale::Linear, Scale::Logarithmic].map(|scale| Choice::plain(t.estimate_scale(scale)));
    Column::new(SCALE, Language::estimate_scale_column, "background", t).offering(choices.into())
}

fn truth_column(t: Language) -> Column {
    Column { key: "truth".to_owned(), ..Column::new(TRUTH, Language::estimate_truth, TRUTH_HEADINGS, t) }
}

pub fn scale_named(text: &str) -> Option<Scale> {
    let folded = fold(text);
    if is_among("linear|lin|uni|uniform|uniforme", &folded) {
        Some(Scale::Linear)
    } else {
        is_among("log|logarithmic|logaritmica|logaritmico|log-uniform|log10|ln", &folded).then_some(Scale::Logarithmic)
    }
}

/// The text of a question's unit, scale or known answer. It is empty for any other field.
fn question_text(question: &Question, field: Field, t: Language) -> String {
    match field {
        UNIT => question.unit.text(t).to_owned(),
        SCALE => t.estimate_scale(question.scale).to_owned(),
        TRUTH => question.truth.map_or_else(String::new, |truth| t.exact(truth)),
        _ => String::new(),
    }
}

fn write_unit(question: &mut Question, text: &str, t: Language) {
    if Language::ALL.iter().any(|&language| question.unit.text(language) == text) {
        return;
    }
    match (&mut question.unit, QuestionUnit::read(text, t)) {
        (QuestionUnit::Other(label), QuestionUnit::Other(_)) => label.edit(t, text),
        (unit, read) => *unit = read,
    }
}

/// A blank is the usual scale.
fn read_scale(text: &str, t: Language) -> Result<Scale, Reason> {
    scale_named(text).or(text.is_empty().then_some(Scale::Linear)).ok_or_else(|| {
        let choices = [Scale::Linear, Scale::Logarithmic].map(|scale| t.estimate_scale(scale).to_owned()).into();
        TableProblem::UnknownChoice { text: text.to_owned(), choices }.into()
    })
}

fn look_of(fault: Option<Fault>, t: Language) -> CellLook {
    fault.map_or_else(CellLook::default, |fault| CellLook::marked("in-doubt", fault.words(t)))
}
