//! The list of attempts: a row for each candidate at each exam, with a column of marks for each exam item.

use std::sync::Arc;

use super::{CANDIDATE, CANDIDATE_HEADINGS, Records, new_item, rules_of_candidates};
use crate::base::id::ExamItemId;
use crate::base::label::{Language, fold};
use crate::base::limit::Limit;
use crate::base::problem::Reason;
use crate::kit::document::Edit;
use crate::kit::table::problem::TableProblem;
use crate::kit::table::roles::{Content, Guess, ImportPlan, Role, TableColumn, fold_heading};
use crate::kit::table::sheet::writer::{Cell, Writer};
use crate::kit::table::sheet::{Choice, Column, Field, Holds, ImportRules, Importing, Rows, picked};
use crate::studies::procedure::model::exams::{Attempt, ExamItem, Mark};

const PASSED: Field = Field::new("passed", Holds::Text);
const GRADE: Field = Field::new("grade", Holds::Number);
/// A candidate's mark for one exam item. It is numbered by that item's id.
const MARK: Field = Field::new("mark", Holds::Symbol).with_least_width(56);
/// A column of an imported table that becomes an exam item. It may be one that the list has.
const NEW_MARKS: Field = Field::new("new-marks", Holds::Text);

/// Columns of yes and no that are no item of an exam.
const NOT_ITEMS: &str =
    "retest|re-test|reteste|retake|first attempt|primeira tentativa|failed|reprovado|certified|certificado";
/// The marks of an item that the candidate did not take.
const NOT_TAKEN: [&str; 4] = ["n/a", "na", "n.a.", "nao se aplica"];
/// The marks of a table that has F and no S or N. In it, P means "pass" and not "partly".
const PASS_FAIL: [(Mark, &str); 2] = [(Mark::Satisfactory, "p"), (Mark::Failed, "f")];
const MARKS: [(Mark, &str); 3] = [
    (Mark::Satisfactory, "s|satisfactory|satisfatorio|ok|yes|sim|pass|passed|correct|certo|c|conforme"),
    (Mark::Partly, "p|partly|partial|parcial|parcialmente|parcialmente satisfatorio"),
    (
        Mark::Failed,
        "n|not|no|nao|not satisfactory|nao satisfatorio|unsatisfactory|insatisfatorio|fail|failed|wrong|\
         errado|nc|nao conforme",
    ),
];
/// Whether an attempt passed.
const RESULTS: [(bool, &str); 2] = [
    (true, "pass|passed|p|a|aprovado|aprovada|approved|yes|sim"),
    (false, "fail|failed|f|r|reprovado|reprovada|rejected|no|nao"),
];

/// The value that a text stands for. `words` holds each value with its spellings: folded, with `|` between them.
fn meaning_of<T: Copy>(words: &[(T, &str)], text: &str) -> Option<T> {
    let folded = fold(text);
    words.iter().find(|(_, words)| words.split('|').any(|word| word == folded)).map(|&(value, _)| value)
}

/// `None` for a blank cell. Any other must be one of `words`. `name` words the choices for the refusal.
fn read_choice<T: Copy>(words: &[(T, &str)], cell: &Cell, name: impl Fn(T) -> String) -> Result<Option<T>, Reason> {
    let choices = || words.iter().map(|&(value, _)| name(value)).collect();
    cell.optional(|text| {
        meaning_of(words, text)
            .ok_or_else(|| TableProblem::UnknownChoice { text: text.to_owned(), choices: choices() }.into())
    })
}

/// The letters in which a table's marks are written.
#[derive(Clone, Copy, PartialEq)]
enum Letters {
    /// S, P and N: satisfactory, partly and not.
    Usual,
    /// P and F: pass and fail.
    PassFail,
}

impl Letters {
    fn used_by(writer: &Writer) -> Self {
        let has = |letter: &str| {
            let mut marks = writer.entries.iter().filter(|entry| marked_item(entry.field).is_some());
            marks.any(|entry| entry.text.eq_ignore_ascii_case(letter))
        };
        if has("F") && !has("S") && !has("N") { Self::PassFail } else { Self::Usual }
    }
}

/// `None` for a blank, and for an item that was not taken.
fn read_mark(cell: &Cell, letters: Letters) -> Result<Option<Mark>, Reason> {
    if letters == Letters::PassFail
        && let Some(mark) = meaning_of(&PASS_FAIL, cell.text)
    {
        return Ok(Some(mark));
    }
    if NOT_TAKEN.contains(&fold(cell.text).as_str()) {
        return Ok(None);
    }
    read_choice(&MARKS, cell, |mark| format!("{} ({})", symbol(mark), cell.language.mark(mark)))
}

fn symbol(mark: Mark) -> &'static str {
    match mark {
        Mark::Satisfactory => "S",
        Mark::Partly => "P",
        Mark::Failed => "N",
    }
}

fn marked_item(field: Field) -> Option<ExamItemId> {
    MARK.number_of(field).map(ExamItemId)
}

pub struct Attempts {
    pub records: Records,
}

impl Attempts {
    /// The exam item whose code, or else whose description, heads an imported column.
    fn item_named_by(&self, column: &TableColumn) -> Option<&ExamItem> {
        let items = &self.records.exams.items;
        let is_heading = |name: &str| fold_heading(name) == fold_heading(&column.name);
        let by_code = items.iter().find(|item| is_heading(&item.code));
        by_code.or_else(|| items.iter().find(|item| item.label.texts().any(is_heading)))
    }

    /// The first of "Exam 1", "Exam 2" and so on that no item has.
    fn unused_exam_name(&self, t: Language) -> String {
        let mut names = (1..).map(|number| t.numbered_exam(number));
        let is_unused = |name: &String| self.records.exams.items.iter().all(|item| item.exam != *name);
        names.find(is_unused).expect("there are more numbers than exam items")
    }
}

impl Rows for Attempts {
    fn columns(&self, language: Language) -> Vec<Column> {
        let marks: Arc<[Choice]> = MARKS.map(|(mark, _)| Choice::new(symbol(mark), language.mark(mark))).into();
        let results = [true, false].map(|passed| Choice::plain(language.exam_result(passed)));
        let head = [
            Column::new(CANDIDATE, Language::candidate_column, CANDIDATE_HEADINGS, language),
            Column::new(PASSED, Language::result_column, "situacao|outcome|passed|pass|pass/fail|aprovado", language)
                .offering(results.into()),
            Column::new(GRADE, Language::grade_column, "score|pontuacao", language),
        ];
        let item = |item: &ExamItem| {
            Column::user_named(MARK.numbered(item.id.0), &item.code, &item.label, language).offering(Arc::clone(&marks))
        };
        head.into_iter().chain(self.records.exams.items.iter().map(item)).collect()
    }

    fn len(&self) -> usize {
        self.records.exams.attempts.len()
    }

    fn limit(&self) -> Limit {
        Limit::Observations
    }

    fn text(&self, row: usize, field: Field, language: Language) -> String {
        let attempt = &self.records.exams.attempts[row];
        match field {
            PASSED => attempt.passed.map_or("", |passed| language.exam_result(passed)).to_owned(),
            GRADE => attempt.grade.map_or_else(String::new, |grade| language.exact(grade.get())),
            field if let Some(item) = marked_item(field) => {
                attempt.marks.get(&item).copied().map_or("", symbol).to_owned()
            }
            _ => attempt.candidate.clone(),
        }
    }

    fn write(&self, writer: &mut Writer) -> Edit {
        let letters = Letters::used_by(writer);
        let set = |attempt: &mut Attempt, cell: &mut Cell| {
            let t = cell.language;
            match cell.field {
                PASSED => attempt.passed = read_choice(&RESULTS, cell, |passed| t.exam_result(passed).to_owned())?,
                GRADE => attempt.grade = cell.score()?,
                field if let Some(item) = marked_item(field) => {
                    match read_mark(cell, letters)? {
                        Some(mark) => attempt.marks.insert(item, mark),
                        None => attempt.marks.remove(&item),
                    };
                }
                _ => cell.text.clone_into(&mut attempt.candidate),
            }
            Ok(())
        };
        self.records.edit(|exams| writer.fill(&mut exams.attempts, |_, _| Attempt::default(), set))
    }

    fn arrange(&self, order: &[usize]) -> Edit {
        self.records.edit(|exams| exams.attempts = picked(&exams.attempts, order))
    }
}

impl Importing for Attempts {
    fn rules(&self) -> ImportRules {
        rules_of_candidates()
    }

    fn is_repeatable_column(&self, field: Field) -> bool {
        marked_item(field).is_some()
    }

    /// Adds the role of every column that holds marks or is headed by an exam item. `adopt` gives each its item.
    fn roles(&self, mut roles: Vec<Role>, t: Language) -> Vec<Role> {
        let has_marks = |column: &TableColumn, plan: &ImportPlan| {
            let is_marked = !column.title.is_empty() && !column.is_headed(NOT_ITEMS) && column.is_mostly_recognised();
            is_marked || plan.is_headed_by_user(NEW_MARKS, column)
        };
        let names =
            self.records.exams.items.iter().flat_map(|item| [item.code.as_str()].into_iter().chain(item.label.texts()));
        let marks = Role::new(NEW_MARKS, "marks", Language::role_marks, Content::Text, t).many();
        roles.push(marks.with_users_headings(names).suited_if(has_marks).guessed(Guess::All));
        roles
    }

    /// Recognises marks, and also 0 and 1. A 1 could mean a pass or an error, so `read_mark` refuses it: the user then
    /// sees a problem, where an unrecognised column would only be left out.
    fn recogniser(&self) -> Box<dyn Fn(&str) -> bool + '_> {
        Box::new(|cell| {
            meaning_of(&MARKS, cell).or(meaning_of(&PASS_FAIL, cell)).is_some() || ["0", "1"].contains(&cell)
        })
    }

    /// New items join the exam of an item that the table has too, or else make a new exam.
    fn adopt(&self, plan: &mut ImportPlan, language: Language) -> Result<Edit, Reason> {
        if !plan.has(NEW_MARKS) && !plan.has(PASSED) {
            return Err(TableProblem::MissingColumn(language.result_column().to_owned()).into());
        }
        let exam = match plan.indices(NEW_MARKS).find_map(|index| self.item_named_by(&plan.columns[index])) {
            Some(item) => item.exam.clone(),
            None => self.unused_exam_name(language),
        };
        let mut ids = self.records.ids.clone();
        let mut new_items = Vec::new();
        for column in plan.columns.iter_mut().filter(|column| column.field == Some(NEW_MARKS)) {
            let id = match self.item_named_by(column) {
                Some(item) => item.id,
                None => {
                    let id = ids.take();
                    new_items.push(new_item(id, &column.name, &exam));
                    id
                }
            };
            column.field = Some(MARK.numbered(id.0));
        }
        Ok(self.records.edit(|exams| exams.items.extend(new_items)))
    }

    /// At least half of the cells of a row of data are marks.
    fn looks_like_data(&self, cells: &[String]) -> Option<bool> {
        Some(2 * cells.iter().filter(|cell| meaning_of(&MARKS, cell).is_some()).count() >= cells.len())
    }
}
