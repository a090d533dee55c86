//! Imports a form tool's export, which has a row for each expert and a column for each value of each question.
//! It is rewritten as the usual table, with a row for each answer.

use std::borrow::Cow;
use std::collections::HashSet;

use super::AnswerRows;
use super::answers::{EXPERT, QUESTION, QUESTION_TEXT};
use super::form_heading::{Heading, Value, readings};
use super::heading_unit::check_unit;
use super::import::{HEADED_LEVEL, QUESTION_HEADINGS, take_by_answer};
use crate::base::label::{Language, fold};
use crate::base::problem::{Problem, Problems, Reason, ok_unless};
use crate::base::read_number as number;
use crate::base::sorting::OrderBy;
use crate::judgement::model::coded;
use crate::judgement::sheets::answers::{
    Response, STAMPS, code_and_label, counted_responses, of_respondents, skip_trial_responses,
};
use crate::judgement::sheets::fields::FORM_ANSWERS;
use crate::kit::document::Applied;
use crate::kit::table::roles::{
    Choices, Content, Guess, HeaderRule, ImportPlan, Role, TableKind, fold_heading, is_among,
};
use crate::kit::table::sheet::import::DataRows;
use crate::kit::table::sheet::take::values_without_heading;
use crate::kit::table::sheet::writer::{Lookup, MOST_REFUSALS};
use crate::kit::table::sheet::{Import, ImportOptions, Sheet};
use crate::kit::table::text::{Origin, Row, Table};
use crate::kit::table::workbook::Marks;
use crate::studies::estimate::problem::SheetProblem;

/// What an expert writes in place of a number that they cannot give.
const CANNOT_JUDGE: &str = "i cannot judge|cannot judge|i don't know|don't know|nao sei avaliar|nao sei|?";

/// A question of the form, with its columns.
struct FormQuestion {
    /// How the form's headings name it.
    heading: String,
    code: String,
    description: String,
    /// Each level in percent, with the index of its column.
    columns: Vec<(f64, usize)>,
}

/// Whether a table's headings show that its questions stand across the top.
pub fn is_form_export(table: &Table) -> bool {
    let names_question_and_value =
        |cell: &&String| readings(cell).first().is_some_and(|first| !first.question.is_empty());
    let head = table.head_rows();
    let has_heading =
        |headings: &str| head.iter().flat_map(|row| &row.cells).any(|cell| is_among(headings, &fold_heading(cell)));
    let has_values_across = head.iter().any(|row| row.cells.iter().filter(names_question_and_value).count() >= 3);
    !has_heading(QUESTION_HEADINGS) && (has_values_across || has_heading(STAMPS))
}

impl AnswerRows {
    pub(super) fn plan_form(
        &self,
        table: &Table,
        marks: &Marks,
        choices: &Choices,
        t: Language,
    ) -> Result<Import, Problem> {
        let values = Role::named(FORM_ANSWERS, "quantile", t.estimate_headed_value(), Content::Number)
            .many()
            .suited_if(|column, _| !readings(&column.title).is_empty())
            .guessed(Guess::All)
            .needed()
            .ask_user_if(|column, _| column.is_mostly_numbers());
        let mut roles = of_respondents(self.study.main(), t);
        roles.push(values);
        let mut kind = TableKind::new(roles, HeaderRule::Judged(&|_| Some(false)));
        kind.is_metadata = |column, _| column.is_metadata || column.has_dates;
        kind.has_summaries = true;
        kind.form_stamps = STAMPS;
        let mut plan = ImportPlan::of(table, &kind, choices)?;
        skip_trial_responses(&mut plan, table);
        Ok(Import::planned(plan, table, marks, choices))
    }

    pub(super) fn take_form(
        &self,
        sheet: &Sheet,
        import: &mut Import,
        data: &DataRows,
        options: &ImportOptions,
    ) -> Result<Applied, Problems> {
        let (plan, t) = (&import.plan, sheet.language);
        ok_unless(values_without_heading(plan, data), ())?;
        let questions = self.form_questions(plan, t)?;
        let levels = shared_levels(&questions, t).map_err(|problem| problem.at(plan.place()))?;
        let (responses, notices) = counted_responses(plan, data, options, &mut import.offered);
        ok_unless(doubtful_numbers(&responses, plan), ())?;

        let mut rows = Vec::new();
        let mut answers = 0;
        for Response { name, row } in &responses {
            for FormQuestion { heading, code, description, columns } in &questions {
                let values = columns.iter().map(|&(_, column)| row.cell(column));
                let values =
                    Vec::from_iter(values.map(|text| if is_among(CANNOT_JUDGE, &fold(text)) { "" } else { text }));
                if values.iter().any(|text| !text.is_empty()) {
                    answers += 1;
                }
                let cells = [name.as_str(), code, description].into_iter().chain(values).map(str::to_owned).collect();
                let origin = Some(Origin { lines: Vec::new(), column: heading.clone() });
                rows.push(Cow::Owned(Row { number: row.number, cells, origin }));
            }
        }
        let names = [EXPERT, QUESTION, QUESTION_TEXT].map(|field| (field, String::new()));
        let values = levels.iter().map(|level| (HEADED_LEVEL, format!("{level}%")));
        let mut by_answer = ImportPlan::with_columns(plan.file.as_deref(), names.into_iter().chain(values));
        let data = DataRows { rows, decimal: data.decimal };
        let mut applied = take_by_answer(sheet, &mut by_answer, &data, options, &mut import.summary)?;
        applied.notices.extend(notices);
        let (people, names) = (t.n_experts(responses.len()), t.list(responses.iter().map(|response| &response.name)));
        import.summary.sentence =
            Some(t.read_answers(&people, &names, &t.n_answers(answers), &t.estimate_n_questions(questions.len())));
        Ok(applied)
    }

    /// Gathers the columns of values by their questions. A question that the study lacks gets a code if it has none.
    fn form_questions(&self, plan: &ImportPlan, t: Language) -> Result<Vec<FormQuestion>, Problem> {
        let known = self.questions_by_name();
        let levels = &self.estimates.levels;
        let mut questions: Vec<FormQuestion> = Vec::new();
        for index in plan.indices(FORM_ANSWERS) {
            let column = &plan.columns[index];
            // A question's own words may end like the name of a value, as "Time until the level is high" does.
            let readings = readings(&column.title);
            let likeliest = readings.iter().rfind(|reading| known.knows(reading.question)).or(readings.first());
            let Some(&Heading { question: heading, value }) = likeliest.filter(|reading| !reading.question.is_empty())
            else {
                return Err(SheetProblem::NoQuestionInHeading(column.name.clone()).at(plan.place()));
            };
            let level = match value {
                Value::Lowest => levels[0],
                Value::Highest => levels[levels.len() - 1],
                Value::At(level) => level,
            };
            let (code, description) = self.code_and_description(heading, &known, t);
            if let Some(question) = self.estimates.questions.iter().find(|question| question.code == code) {
                check_unit(&column.title, question, t).map_err(|problem| problem.at(plan.place()))?;
            }
            let is_same = |other: &&mut FormQuestion| {
                if code.is_empty() { fold(&other.heading) == fold(heading) } else { fold(&other.code) == fold(&code) }
            };
            match questions.iter_mut().find(is_same) {
                Some(question) => question.columns.push((level, index)),
                None => {
                    let (heading, columns) = (heading.to_owned(), vec![(level, index)]);
                    questions.push(FormQuestion { heading, code, description, columns });
                }
            }
        }
        let taken: HashSet<String> = questions.iter().map(|question| fold(&question.code)).collect();
        let mut number = 0;
        for question in &mut questions {
            question.columns.order_by(|first, second| first.0.total_cmp(&second.0));
            while question.code.is_empty() {
                number += 1;
                let code = format!("Q{number}");
                if !known.knows(&code) && !taken.contains(&fold(&code)) {
                    question.code = code;
                }
            }
        }
        Ok(questions)
    }

    /// The rows of the study's questions, by their codes, their texts, or both together.
    pub(super) fn questions_by_name(&self) -> Lookup<usize> {
        let mut known = Lookup::of([]);
        for (row, question) in self.estimates.questions.iter().enumerate() {
            let with_code = Vec::from_iter(question.label.texts().map(|text| coded(&question.code, text)));
            known.add(row, &question.code, question.label.texts().chain(with_code.iter().map(String::as_str)));
        }
        known
    }

    /// Those of the study's question that the heading names, and failing that the heading's own. Its words count for
    /// more than its code, since a form numbers its questions in its own way.
    fn code_and_description(&self, heading: &str, known: &Lookup<usize>, t: Language) -> (String, String) {
        let (code, description) = match (code_and_label(heading), heading.split_once(' ')) {
            (("", _), Some((first, rest))) if is_lettered_number(first) => (first, rest),
            (parts, _) => parts,
        };
        let mut names = [heading, description, code].into_iter().filter(|name| !name.is_empty());
        match names.find_map(|name| known.find(name).ok().flatten()) {
            Some(row) => {
                let question = &self.estimates.questions[row];
                (question.code.clone(), question.label.get(t).to_owned())
            }
            None => (code.to_owned(), description.to_owned()),
        }
    }
}

/// Whether a word is like `Q1` or `C10`.
fn is_lettered_number(word: &str) -> bool {
    word.starts_with(char::is_alphabetic) && word.ends_with(|letter: char| letter.is_ascii_digit())
}

/// The levels that the form asks for. Every question must have one column for each.
fn shared_levels(questions: &[FormQuestion], t: Language) -> Result<Vec<f64>, SheetProblem> {
    let levels_of = |question: &FormQuestion| Vec::from_iter(question.columns.iter().map(|&(level, _)| level));
    let mut levels = Vec::from_iter(questions.iter().flat_map(levels_of));
    levels.order_by(f64::total_cmp);
    levels.dedup();
    match questions.iter().find(|question| levels_of(question) != levels) {
        Some(odd) => {
            let (found, wanted) = (t.estimate_levels(&levels_of(odd)), t.estimate_levels(&levels));
            Err(SheetProblem::ValuesDiffer { question: odd.heading.clone(), found, wanted })
        }
        None => Ok(levels),
    }
}

/// Refuses the likes of `1.000`, unless the same expert's other numbers show that this is their decimal sign.
/// Each expert types in their own way, so the rest of the file shows nothing.
fn doubtful_numbers(responses: &[Response], plan: &ImportPlan) -> Problems {
    let mut problems = Vec::new();
    for Response { row, .. } in responses {
        let decimal = number::decimal_sign(plan.indices(FORM_ANSWERS).map(|column| row.cell(column)), None);
        for column in plan.indices(FORM_ANSWERS) {
            if let Err(reason @ Reason::AmbiguousNumber(_)) = number::parse(row.cell(column), decimal)
                && problems.len() < MOST_REFUSALS
            {
                problems.push(reason.at(plan.place_of(row, column)));
            }
        }
    }
    problems
}
