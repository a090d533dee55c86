//! A workbook in which experts can give their answers.

use super::fields;
use super::fields::GIVEN;
use crate::base::id::JudgementId;
use crate::judgement::expertise::Expertise;
use crate::judgement::scale::{Scale, Term};
use crate::kit::table::sheet::{Field, Sheet};
use crate::kit::table::workbook::{Choices, Value, Worksheet};

/// The answers' sheet with nothing filled in, and a drop-down list of the terms in each expert's cells.
pub fn blank_answers(expertise: &dyn Expertise, answers: &Sheet, id: JudgementId, scale: &Scale) -> Vec<Worksheet> {
    let t = answers.language;
    let is_value = |field: Field| field == GIVEN || fields::answered_by(field).is_some();
    let first = answers.columns.iter().take_while(|column| !is_value(column.field)).count();
    let mut rows = answers.export();
    let people = answers.columns.iter().filter(|column| column.field.holds_symbols()).count();
    rows[0].truncate(first + people);
    rows[0].extend((people == 0).then(|| Value::Text(format!("{}1", id.topic.prefix()))));
    let question = expertise.judgement(id).map_or("", |judgement| judgement.question.get(t));
    let prompt = format!("{question} {}", t.blank_if_unsure()).trim().chars().take(250).collect();
    for row in &mut rows[1..] {
        row.truncate(first);
    }
    // A term is offered by its label, or by its symbol if another term has the same label.
    let words = |term: &Term| {
        let unique = scale.terms.iter().filter(|other| other.reads_like(term)).count() == 1;
        vec![Value::Text(if unique { term.label.get(t) } else { &term.symbol }.to_owned())]
    };
    let terms = [vec![Value::Text(t.term_column().to_owned())]].into_iter().chain(scale.terms.iter().map(words));
    vec![
        Worksheet {
            name: t.answers_column().to_owned(),
            rows,
            choices: Some(Choices { first_column: first, sheet: 1, prompt }),
        },
        Worksheet { name: t.terms().to_owned(), rows: terms.collect(), choices: None },
    ]
}
