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
use crate::kit::table::roles::{ImportPlan, Role};
use crate::kit::table::sheet::writer::{Cell, Lookup, Writer, fill_blank_codes, name_text};
use crate::kit::table::sheet::{Choice, Column, Field, ImportRules, Importing, Rows, picked};

/// An import also knows the column of questions by this heading, which is Portuguese without its accent.
const QUESTION_HEADING: &str = "questao";
/// An import also knows the column of scores by any of these headings.
const SCORE_HEADINGS: &str = "points|pontos|nota";

fn new_question(ids: &mut Ids, code: &str) -> Question {
    Question { id: ids.take(), code: code.to_owned(), label: Label::default(), several: false, options: Vec::new() }
}

/// The list of the questions that experts are asked about themselves.
pub struct Questions {
    pub questions: Vec<Question>,
}

impl Rows for Questions {
    fn columns(&self, language: Language) -> Vec<Column> {
        let kinds = [language.one_choice(), language.several_choices()].map(Choice::plain);
        vec![
            Column::new(Field::CODE, Language::code_column, "", language),
            Column::new(Field::LABEL, Language::question_column, QUESTION_HEADING, language),
            Column::new(SEVERAL, Language::choices_column, "", language).offering(kinds.into()),
            Column::translation(language),
        ]
    }

    fn len(&self) -> usize {
        self.questions.len()
    }

    fn text(&self, row: usize, field: Field, language: Language) -> String {
        match field {
            SEVERAL if self.questions[row].several => language.several_choices().to_owned(),
            SEVERAL => language.one_choice().to_owned(),
            _ => name_text(field, &self.questions[row].code, &self.questions[row].label, language),
        }
    }

    fn write(&self, writer: &mut Writer) -> Edit {
        let mut questions = self.questions.clone();
        let set = |question: &mut Question, cell: &mut Cell| {
            match cell.field {
                SEVERAL => question.several = allows_several(cell)?,
                _ => cell.write_name(&mut question.code, &mut question.label),
            }
            Ok(())
        };
        writer.fill(&mut questions, |ids, _| new_question(ids, ""), set);
        fill_blank_codes(&mut questions, self.len(), "q", |question| &mut question.code);
        JudgementEdit::SetQuestions(questions).into()
    }

    fn arrange(&self, order: &[usize]) -> Edit {
        JudgementEdit::SetQuestions(picked(&self.questions, order)).into()
    }
}

impl Importing for Questions {
    fn rules(&self) -> ImportRules {
        ImportRules { takes_plain_lists: true, ..ImportRules::default() }
    }
}

/// Reads "one" or "several", in either language. A blank means one.
fn allows_several(cell: &Cell) -> Result<bool, Reason> {
    let says = |word: fn(Language) -> &'static str| Language::ALL.iter().any(|&t| fold(word(t)) == fold(cell.text));
    if cell.text.is_empty() || says(Language::one_choice) {
        Ok(false)
    } else if says(Language::several_choices) {
        Ok(true)
    } else {
        let choices = vec![cell.language.one_choice().to_owned(), cell.language.several_choices().to_owned()];
        Err(TableProblem::UnknownChoice { text: cell.text.to_owned(), choices }.into())
    }
}

/// Every question's options, one after another.
pub struct Options {
    questions: Vec<Question>,
    rows: Vec<OptionRow>,
}

#[derive(Clone)]
struct OptionRow {
    /// `None` for a new option that names no question.
    question: Option<QuestionId>,
    option: QuestionOption,
}

impl Options {
    pub fn new(questions: &[Question]) -> Self {
        let mut rows = Vec::new();
        for question in questions {
            for option in &question.options {
                rows.push(OptionRow { question: Some(question.id), option: option.clone() });
            }
        }
        Self { questions: questions.to_vec(), rows }
    }
}

/// Returns the edit that gives each question the options that name it. One that names none goes to the first.
fn regroup(mut questions: Vec<Question>, rows: Vec<OptionRow>) -> Edit {
    for question in &mut questions {
        question.options.clear();
    }
    for OptionRow { question: id, option } in rows {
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
            Column::new(QUESTION, Language::question_column, QUESTION_HEADING, language).offering(questions.collect()),
            Column::new(Field::LABEL, Language::option_column, "", language),
            Column::new(POINTS, Language::score_column, SCORE_HEADINGS, language),
            Column::translation(language),
        ]
    }

    fn len(&self) -> usize {
        self.rows.len()
    }

    fn text(&self, row: usize, field: Field, language: Language) -> String {
        let OptionRow { question: id, option } = &self.rows[row];
        match field {
            QUESTION => {
                let question = self.questions.iter().find(|question| Some(question.id) == *id);
                question.map_or_else(String::new, |question| question.code.clone())
            }
            POINTS => option.score.map_or_else(String::new, |score| language.exact(score.get())),
            _ => name_text(field, "", &option.label, language),
        }
    }

    fn write(&self, writer: &mut Writer) -> Edit {
        let (mut questions, mut rows) = (self.questions.clone(), self.rows.clone());
        let mut known =
            Lookup::of(questions.iter().map(|question| (question.id, question.code.as_str(), &question.label)));
        let set = |OptionRow { question: id, option }: &mut OptionRow, cell: &mut Cell| {
            match cell.field {
                QUESTION if cell.text.is_empty() => {}
                QUESTION => {
                    if known.find(cell.text)?.is_none() {
                        // An unknown text adds a question, with that text as its code and no label.
                        Limit::Entries.check(questions.len() + 1)?;
                        let question = new_question(cell.ids, cell.text);
                        known.add(question.id, cell.text, []);
                        questions.push(question);
                    }
                    *id = known.find(cell.text)?;
                }
                POINTS => option.score = cell.score()?,
                // An option has no code.
                _ => cell.write_name(&mut String::new(), &mut option.label),
            }
            Ok(())
        };
        // A new option belongs to the question above it.
        let new = |ids: &mut Ids, above: &[OptionRow]| OptionRow {
            question: above.last().and_then(|row| row.question),
            option: QuestionOption { id: ids.take(), label: Label::default(), score: None },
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
            POINTS => role.ask_user_if(|column, _| column.is_mostly_numbers()),
            _ => role,
        };
        roles.into_iter().map(refined).collect()
    }

    /// An option is known by its question and its words together.
    fn key(&self, plan: &ImportPlan) -> Vec<Field> {
        if plan.has(QUESTION) && plan.has(Field::LABEL) { vec![QUESTION, Field::LABEL] } else { Vec::new() }
    }
}
