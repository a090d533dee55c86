//! The unit that a heading names. Imported values are never converted, so it must be their question's.

use crate::base::label::{Language, fold};
use crate::judgement::estimates::{Question, QuestionUnit};
use crate::kit::table::roles::is_among;
use crate::studies::estimate::problem::SheetProblem;

/// Refuses a heading that names another unit than its question has.
pub fn check_unit(heading: &str, question: &Question, t: Language) -> Result<(), SheetProblem> {
    let unit = &question.unit;
    let (bracketed, mentioned) = (units_in_brackets(heading, t), units_mentioned(heading, t));
    if !is_known(unit) || bracketed.contains(unit) {
        return Ok(());
    }
    // Outside brackets, only a unit of the same sort is a rival, and none that the question's own text mentions.
    let is_in_question = |other| question.label.texts().any(|text| units_mentioned(text, t).contains(other));
    let has_rival = mentioned.iter().any(|other| unit.factor_to(other).is_some() && !is_in_question(other));
    if bracketed.is_empty() && (!has_rival || mentioned.contains(unit)) {
        return Ok(());
    }
    let (heading, question) = (heading.to_owned(), question.code.clone());
    Err(SheetProblem::OtherUnit { heading, question, unit: unit.text(t).to_owned() })
}

fn is_known(unit: &QuestionUnit) -> bool {
    !matches!(unit, QuestionUnit::Unstated | QuestionUnit::Other(_))
}

/// The units in the likes of `(days)` and `[per month]`.
fn units_in_brackets(text: &str, t: Language) -> Vec<QuestionUnit> {
    let insides = text.split(['(', '[']).skip(1).filter_map(|rest| rest.split([')', ']']).next());
    insides.map(|inside| QuestionUnit::read(inside.trim(), t)).filter(is_known).collect()
}

/// The units in the likes of `per month`, `/h`, `in days` and `in %`.
fn units_mentioned(text: &str, t: Language) -> Vec<QuestionUnit> {
    let spaced = fold(text).replace('/', " / ").replace(['(', ')', '[', ']', '?', ',', '.', ':', '_'], " ");
    let words = Vec::from_iter(spaced.split_whitespace());
    let mut units = Vec::new();
    for pair in words.windows(2) {
        if is_among("/|per|por|ao", pair[0]) {
            units.push(QuestionUnit::read(&pair.join(" "), t));
        } else if is_among("in|em", pair[0]) {
            units.push(QuestionUnit::read(pair[1], t));
        }
    }
    units
}
