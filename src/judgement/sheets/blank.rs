//! A workbook in which experts can give their answers.

use super::fields::GIVEN;
use super::{AnswerTexts, fields};
use crate::base::id::JudgementId;
use crate::base::label::Language;
use crate::judgement::expertise::Expertise;
use crate::judgement::scale::Scale;
use crate::kit::table::sheet::{Field, Sheet};
use crate::kit::table::workbook::{Choices, Value, Worksheet};

/// Excel refuses a prompt of more than 255 characters.
const LONGEST_PROMPT: usize = 250;

/// Returns the answers' sheet with nothing filled in, and a sheet of the terms, which each expert's cells offer as a
/// drop-down list.
pub fn blank_answers(expertise: &dyn Expertise, answers: &Sheet, id: JudgementId, scale: &Scale) -> Vec<Worksheet> {
    let t = answers.language;
    let is_value = |field: Field| field == GIVEN || fields::answered_by(field).is_some();
    let first_answer = answers.columns.iter().take_while(|column| !is_value(column.field)).count();
    let people = answers.columns.iter().filter(|column| column.field.holds_symbols()).count();

    let mut rows = answers.export();
    let header = &mut rows[0];
    header.truncate(first_answer + people);
    if people == 0 {
        header.push(Value::Text(format!("{}1", id.topic.prefix())));
    }
    for row in &mut rows[1..] {
        row.truncate(first_answer);
    }
    let question = expertise.judgement(id).map_or("", |judgement| judgement.question.get(t));
    let prompt = format!("{question} {}", t.blank_if_unsure()).trim().chars().take(LONGEST_PROMPT).collect();
    let choices = Choices { first_column: first_answer, sheet: 1, prompt };
    vec![Worksheet { name: t.answers_column().to_owned(), rows, choices: Some(choices) }, terms_sheet(scale, t)]
}

/// Lists each term as a cell of answers shows it.
fn terms_sheet(scale: &Scale, t: Language) -> Worksheet {
    let mut rows = vec![vec![Value::Text(t.term_column().to_owned())]];
    rows.extend(AnswerTexts::of(Some(scale)).all(t).map(|text| vec![Value::Text(text.to_owned())]));
    Worksheet { name: t.terms().to_owned(), rows, choices: None }
}
