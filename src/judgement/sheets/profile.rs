//! The profile questionnaire: its questions, and their scored options.

use super::fields::{POINTS, QUESTION, SEVERAL};
use crate::base::id::{Ids, QuestionId};
use crate::base::label::{Label, Language, fold};
use crate::base::limit::Limit;
use crate::base::problem::Reason;
use crate::judgement::edit::JudgementEdit;
use crate::judgement::expert::{Question, QuestionOption};
use crate::kit::document::Edit;
use crate::kit::table::problem::TableProblem;
use crate::kit::table::roles::{Plan, Role};
use crate::kit::table::sheet::writer::{Cell, Lookup, Writer, name_text, number_rows};
use crate::kit::table::sheet::{Choice, Column, Field, ImportRules, Importing, Rows, picked};

fn new_question(ids: &mut Ids, code: &str) -> Question {
    Question { id: ids.take(), code: code.to_owned(), label: Label::default(), several: false, options: Vec::new() }
}

pub struct Questions(pub Vec<Question>);

impl Rows for Questions {
    fn columns(&self, language: Language) -> Vec<Column> {
        let kinds = [false, true].map(|several| Choice::new(how_many(several, language), ""));
        vec![
            Column::new(Field::CODE, Language::code_column, "", language),
            Column::new(Field::LABEL, Language::question_column, "questao", language),
            Column::new(SEVERAL, Language::choices_column, "", language).offering(kinds.into()),
            Column::translation(language),
        ]
    }

    fn len(&self) -> usize {
        self.0.len()
    }

    fn text(&self, row: usize, field: Field, language: Language) -> String {
        match field {
            SEVERAL => how_many(self.0[row].several, language).to_owned(),
            _ => name_text(field, &self.0[row].code, &self.0[row].label, language),
        }
    }

    fn write(&self, writer: &mut Writer) -> Edit {
        let mut questions = self.0.clone();
        let set = |question: &mut Question, cell: &mut Cell| {
            match cell.field {
                SEVERAL => question.several = cell.optional(|text| several(text, cell.language))? == Some(true),
                _ => cell.name(&mut question.code, &mut question.label),
            }
            Ok(())
        };
        writer.fill(&mut questions, |ids, _| new_question(ids, ""), set);
        number_rows(&mut questions, self.len(), "q", |question| &mut question.code);
        JudgementEdit::SetQuestions(questions).into()
    }

    fn arrange(&self, order: &[usize]) -> Edit {
        JudgementEdit::SetQuestions(picked(&self.0, order)).into()
    }
}

impl Importing for Questions {
    fn rules(&self) -> ImportRules {
        ImportRules { takes_plain_lists: true, ..ImportRules::default() }
    }
}

fn how_many(several: bool, language: Language) -> &'static str {
    if several { language.several_choices() } else { language.one_choice() }
}

fn several(text: &str, language: Language) -> Result<bool, Reason> {
    let says = |several: &bool| Language::ALL.iter().any(|&language| fold(how_many(*several, language)) == fold(text));
    let choices = || [false, true].map(|several| how_many(several, language).to_owned()).into();
    [false, true]
        .into_iter()
        .find(says)
        .ok_or_else(|| TableProblem::UnknownChoice { text: text.to_owned(), choices: choices() }.into())
}

/// Every question's options, one after another.
pub struct Options {
    questions: Vec<Question>,
    rows: Vec<Row>,
}

type Row = (Option<QuestionId>, QuestionOption);

impl Options {
    pub fn new(questions: &[Question]) -> Self {
        let rows = questions.iter().flat_map(|q| q.options.iter().map(|option| (Some(q.id), option.clone()))).collect();
        Self { questions: questions.to_vec(), rows }
    }
}

/// An option that names no question goes to the first.
fn regroup(mut questions: Vec<Question>, rows: Vec<Row>) -> Edit {
    for question in &mut questions {
        question.options.clear();
    }
    for (id, option) in rows {
        if let Some(question) = questions.iter_mut().find(|question| id.is_none_or(|id| id == question.id)) {
            question.options.push(option);
        }
    }
    JudgementEdit::SetQuestions(questions).into()
}

impl Rows for Options {
    fn columns(&self, language: Language) -> Vec<Column> {
        let questions = self.questions.iter().map(|question| Choice::new(&question.code, question.label.get(language)));
        vec![
            Column::new(QUESTION, Language::question_column, "questao", language).offering(questions.collect()),
            Column::new(Field::LABEL, Language::option_column, "", language),
            Column::new(POINTS, Language::score_column, "points|pontos|nota", language),
            Column::translation(language),
        ]
    }

    fn len(&self) -> usize {
        self.rows.len()
    }

    fn text(&self, row: usize, field: Field, language: Language) -> String {
        let (id, option) = &self.rows[row];
        let text = match field {
            QUESTION => self.questions.iter().find(|q| Some(q.id) == *id).map(|question| question.code.clone()),
            POINTS => option.score.map(|score| language.exact(score.get())),
            _ => Some(name_text(field, "", &option.label, language)),
        };
        text.unwrap_or_default()
    }

    fn write(&self, writer: &mut Writer) -> Edit {
        let (mut questions, mut rows) = (self.questions.clone(), self.rows.clone());
        let mut known =
            Lookup::of(questions.iter().map(|question| (question.id, question.code.as_str(), &question.label)));
        let set = |(id, option): &mut Row, cell: &mut Cell| {
            match cell.field {
                QUESTION if cell.text.is_empty() => {}
                QUESTION => {
                    if known.find(cell.text)?.is_none() {
                        Limit::Entries.check(questions.len() + 1)?;
                        let question = new_question(cell.ids, cell.text);
                        known.add(question.id, cell.text, []);
                        questions.push(question);
                    }
                    *id = known.find(cell.text)?;
                }
                POINTS => option.score = cell.score()?,
                _ => cell.name(&mut String::new(), &mut option.label),
            }
            Ok(())
        };
        // A new option belongs to the question above it.
        let new = |ids: &mut Ids, rows: &[Row]| {
            (rows.last().and_then(|row| row.0), QuestionOption { id: ids.take(), label: Label::default(), score: None })
        };
        writer.fill(&mut rows, new, set);
        if questions.is_empty() && !rows.is_empty() {
            questions.push(new_question(&mut writer.ids, "q1"));
        }
        regroup(questions, rows)
    }

    fn arrange(&self, order: &[usize]) -> Edit {
        regroup(self.questions.clone(), picked(&self.rows, order))
    }
}

impl Importing for Options {
    fn roles(&self, roles: Vec<Role>, _: Language) -> Vec<Role> {
        let refined = |role: Role| match role.field {
            POINTS => role.asked_if(|column, _| column.is_mostly_numbers()),
            _ => role,
        };
        roles.into_iter().map(refined).collect()
    }

    /// An option is known by its question and its words together.
    fn key(&self, plan: &Plan) -> Vec<Field> {
        if plan.has(QUESTION) && plan.has(Field::LABEL) { vec![QUESTION, Field::LABEL] } else { Vec::new() }
    }
}
