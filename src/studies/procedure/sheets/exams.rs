//! Exam records: the items, each candidate's marks, and the flaws that they found.

use std::sync::Arc;

use crate::base::id::{ExamItemId, Ids, StudyId};
use crate::base::label::{Label, Language, fold};
use crate::base::limit::Limit;
use crate::base::problem::Reason;
use crate::base::read_number::is_number;
use crate::judgement::model::Item;
use crate::judgement::problem::JudgementProblem;
use crate::kit::document::Edit;
use crate::kit::table::problem::TableProblem;
use crate::kit::table::roles::{Content, Guess, Plan, Role, TableColumn, fold_heading};
use crate::kit::table::sheet::writer::{Cell, Lookup, Writer, name_text, number_rows};
use crate::kit::table::sheet::{Choice, Column, Field, Holds, ImportRules, Importing, Rows, picked};
use crate::studies::Context;
use crate::studies::edit::ContentEdit;
use crate::studies::procedure::edit::ProcedureEdit;
use crate::studies::procedure::model::Procedure;
use crate::studies::procedure::model::exams::{Attempt, Detection, ExamItem, Exams, Mark};

const EXAM: Field = Field::new("exam", Holds::Text).wide(128);
/// The step that an exam item tests.
const STEP: Field = Field::new("step", Holds::Text);
const CANDIDATE: Field = Field::new("candidate", Holds::Text).wide(128);
const PASSED: Field = Field::new("passed", Holds::Text);
const GRADE: Field = Field::new("grade", Holds::Number);
/// It is numbered by the exam item's id.
const MARK: Field = Field::new("mark", Holds::Symbol).wide(56);
/// A column of an imported table that becomes an exam item. It may be one that the list has.
const NEW_MARKS: Field = Field::new("new-marks", Holds::Text);
const PRESENT: Field = Field::new("present", Holds::Number);
const FOUND: Field = Field::new("found", Holds::Number);
const MISSED: Field = Field::new("missed", Holds::Number);
const FALSE_CALLS: Field = Field::new("false-calls", Holds::Number);

const CANDIDATE_HEADINGS: &str = "inspector|inspetor|operator|operador|name|nome|id|code|codigo";
/// Columns of yes and no that are no item of an exam.
const NOT_ITEMS: &str =
    "retest|re-test|reteste|retake|first attempt|primeira tentativa|failed|reprovado|certified|certificado";
const NOT_TAKEN: [((), &str); 1] = [((), "n/a|na|n.a.|nao se aplica")];
/// The marks of a table that has F and no S or N. In it, P means "pass" and not "partly".
const PASS_FAIL: [(Mark, &str); 2] = [(Mark::Satisfactory, "p"), (Mark::Failed, "f")];
const MARKS: [(Mark, &str); 3] = [
    (Mark::Satisfactory, "s|satisfactory|satisfatorio|ok|yes|sim|pass|passed|correct|certo|c|conforme"),
    (Mark::Partly, "p|partly|partial|parcial|parcialmente|parcialmente satisfatorio"),
    (
        Mark::Failed,
        "n|not|no|nao|not satisfactory|nao satisfatorio|unsatisfactory|insatisfatorio|fail|failed|wrong|errado|nc|nao conforme",
    ),
];
const RESULTS: [(bool, &str); 2] = [
    (true, "pass|passed|p|a|aprovado|aprovada|approved|yes|sim"),
    (false, "fail|failed|f|r|reprovado|reprovada|rejected|no|nao"),
];

fn word<T: Copy>(words: &[(T, &str)], text: &str) -> Option<T> {
    let folded = fold(text);
    words.iter().find(|(_, words)| words.split('|').any(|word| word == folded)).map(|&(value, _)| value)
}

fn one_of<T: Copy>(words: &[(T, &str)], cell: &Cell, name: impl Fn(T) -> String) -> Result<Option<T>, Reason> {
    let choices = || words.iter().map(|&(value, _)| name(value)).collect();
    cell.optional(|text| {
        word(words, text)
            .ok_or_else(|| TableProblem::UnknownChoice { text: text.to_owned(), choices: choices() }.into())
    })
}

fn symbol(mark: Mark) -> &'static str {
    match mark {
        Mark::Satisfactory => "S",
        Mark::Partly => "P",
        Mark::Failed => "N",
    }
}

/// What the three lists share.
pub struct Records {
    study: StudyId,
    exams: Arc<Exams>,
    steps: Arc<Vec<Item>>,
    ids: Ids,
}

impl Records {
    pub fn new(procedure: &Procedure, context: &dyn Context, study: StudyId) -> Self {
        Self {
            study,
            exams: Arc::clone(&procedure.exams),
            steps: Arc::clone(&procedure.failure.items),
            ids: context.ids(),
        }
    }

    fn with(&self, change: impl FnOnce(&mut Exams)) -> Edit {
        let mut exams = Exams::clone(&self.exams);
        change(&mut exams);
        ProcedureEdit::SetExams(exams).on(self.study)
    }
}

pub struct ExamItems(pub Records);

impl Rows for ExamItems {
    fn columns(&self, language: Language) -> Vec<Column> {
        let steps = self.0.steps.iter().map(|step| Choice::new(&step.code, step.label.get(language)));
        vec![
            Column::new(Field::CODE, Language::code_column, "item", language),
            Column::new(Field::LABEL, Language::description_column, "", language),
            Column::new(EXAM, Language::exam_column, "group|grupo|prova", language),
            Column::new(STEP, Language::step_column, "passo", language).offering(steps.collect()),
            Column::translation(language),
        ]
    }

    fn len(&self) -> usize {
        self.0.exams.items.len()
    }

    fn text(&self, row: usize, field: Field, language: Language) -> String {
        let item = &self.0.exams.items[row];
        match field {
            EXAM => item.exam.clone(),
            STEP => self
                .0
                .steps
                .iter()
                .find(|step| Some(step.id) == item.step)
                .map(|step| step.code.clone())
                .unwrap_or_default(),
            _ => name_text(field, &item.code, &item.label, language),
        }
    }

    fn write(&self, writer: &mut Writer) -> Edit {
        let steps = Lookup::of(self.0.steps.iter().map(|step| (step.id, step.code.as_str(), &step.label)));
        let set = |item: &mut ExamItem, cell: &mut Cell| {
            match cell.field {
                EXAM => cell.text.clone_into(&mut item.exam),
                STEP => {
                    item.step = cell.optional(|text| {
                        steps.find(text)?.ok_or(JudgementProblem::UnknownItem(text.to_owned()).into())
                    })?
                }
                _ => cell.name(&mut item.code, &mut item.label),
            }
            Ok(())
        };
        self.0.with(|exams| {
            writer.fill(&mut exams.items, |ids, _| new_item(ids.take(), "", ""), set);
            number_rows(&mut exams.items, self.len(), "X", |item| &mut item.code);
        })
    }

    fn arrange(&self, order: &[usize]) -> Edit {
        self.0.with(|exams| exams.items = picked(&exams.items, order))
    }
}

impl Importing for ExamItems {
    fn rules(&self) -> ImportRules {
        ImportRules { takes_plain_lists: true, ..ImportRules::default() }
    }
}

fn new_item(id: ExamItemId, code: &str, exam: &str) -> ExamItem {
    ExamItem { id, code: code.to_owned(), label: Label::default(), exam: exam.to_owned(), step: None }
}

/// The rules of the two lists that have a row for each candidate.
fn rules_of_candidates() -> ImportRules {
    ImportRules { lacks_codes: true, warns_of_repeats: true, has_summaries: true, ..ImportRules::default() }
}

fn marked_item(field: Field) -> Option<ExamItemId> {
    MARK.number_of(field).map(ExamItemId)
}

pub struct Attempts(pub Records);

impl Rows for Attempts {
    fn columns(&self, language: Language) -> Vec<Column> {
        let marks: Arc<[Choice]> = MARKS.map(|(mark, _)| Choice::new(symbol(mark), language.mark(mark))).into();
        let results = [true, false].map(|passed| Choice::new(language.exam_result(passed), ""));
        let head = [
            Column::new(CANDIDATE, Language::candidate_column, CANDIDATE_HEADINGS, language),
            Column::new(PASSED, Language::result_column, "situacao|outcome|passed|pass|pass/fail|aprovado", language)
                .offering(results.into()),
            Column::new(GRADE, Language::grade_column, "score|pontuacao", language),
        ];
        let item = |item: &ExamItem| {
            Column::users(MARK.numbered(item.id.0), &item.code, &item.label, language).offering(Arc::clone(&marks))
        };
        head.into_iter().chain(self.0.exams.items.iter().map(item)).collect()
    }

    fn len(&self) -> usize {
        self.0.exams.attempts.len()
    }

    fn limit(&self) -> Limit {
        Limit::Findings
    }

    fn text(&self, row: usize, field: Field, language: Language) -> String {
        let attempt = &self.0.exams.attempts[row];
        let text = match field {
            PASSED => attempt.passed.map(|passed| language.exam_result(passed).to_owned()),
            GRADE => attempt.grade.map(|grade| language.exact(grade.get())),
            field if let Some(item) = marked_item(field) => {
                attempt.marks.get(&item).map(|&mark| symbol(mark).to_owned())
            }
            _ => Some(attempt.candidate.clone()),
        };
        text.unwrap_or_default()
    }

    fn write(&self, writer: &mut Writer) -> Edit {
        let has = |letters: [&str; 2]| {
            writer.entries.iter().any(|entry| marked_item(entry.field).is_some() && letters.contains(&entry.text))
        };
        let is_pass_fail = has(["F", "f"]) && !has(["S", "s"]) && !has(["N", "n"]);
        let mark = |cell: &Cell| match word(&PASS_FAIL, cell.text).filter(|_| is_pass_fail) {
            None if word(&NOT_TAKEN, cell.text).is_none() => {
                one_of(&MARKS, cell, |mark| format!("{} ({})", symbol(mark), cell.language.mark(mark)))
            }
            mark => Ok(mark),
        };
        let set = |attempt: &mut Attempt, cell: &mut Cell| {
            let t = cell.language;
            match cell.field {
                PASSED => attempt.passed = one_of(&RESULTS, cell, |passed| t.exam_result(passed).to_owned())?,
                GRADE => attempt.grade = cell.score()?,
                field if let Some(item) = marked_item(field) => match mark(cell)? {
                    Some(mark) => _ = attempt.marks.insert(item, mark),
                    None => _ = attempt.marks.remove(&item),
                },
                _ => cell.text.clone_into(&mut attempt.candidate),
            }
            Ok(())
        };
        self.0.with(|exams| writer.fill(&mut exams.attempts, |_, _| Attempt::default(), set))
    }

    fn arrange(&self, order: &[usize]) -> Edit {
        self.0.with(|exams| exams.attempts = picked(&exams.attempts, order))
    }
}

impl Importing for Attempts {
    fn rules(&self) -> ImportRules {
        rules_of_candidates()
    }

    fn is_one_of_many(&self, field: Field) -> bool {
        marked_item(field).is_some()
    }

    /// Every other column with marks is a new item. They join the exam of the table's known items, or make a new one.
    fn roles(&self, mut roles: Vec<Role>, t: Language) -> Vec<Role> {
        let has_marks = |column: &TableColumn, plan: &Plan| {
            let is_marked = !column.title.is_empty() && !column.is_headed(NOT_ITEMS) && column.is_mostly_recognised();
            is_marked || plan.is_headed_by_user(NEW_MARKS, column)
        };
        let names =
            self.0.exams.items.iter().flat_map(|item| [item.code.as_str()].into_iter().chain(item.label.texts()));
        let marks = Role::new(NEW_MARKS, "marks", Language::role_marks, Content::Text, t).many();
        roles.push(marks.headed_by_users(names).looking(has_marks).guessed(Guess::All));
        roles
    }

    /// A 1 could be a pass or an error, so such a column is refused and not dropped.
    fn recogniser(&self) -> Box<dyn Fn(&str) -> bool + '_> {
        Box::new(|cell| word(&MARKS, cell).or(word(&PASS_FAIL, cell)).is_some() || ["0", "1"].contains(&cell))
    }

    /// New items join the exam of an item that the table has too, or else make a new exam.
    fn adopt(&self, plan: &mut Plan, language: Language) -> Result<Edit, Reason> {
        if !plan.has(NEW_MARKS) && !plan.has(PASSED) {
            return Err(TableProblem::MissingColumn(language.result_column().to_owned()).into());
        }
        let items = &self.0.exams.items;
        let known = |column: &TableColumn| {
            let is_named = |name: &str| fold_heading(name) == fold_heading(&column.name);
            items
                .iter()
                .find(|item| is_named(&item.code))
                .or_else(|| items.iter().find(|item| item.label.texts().any(is_named)))
        };
        let mut names = (1..).map(|number| language.numbered_exam(number));
        let exam = plan.indices(NEW_MARKS).find_map(|index| known(&plan.columns[index])).map(|item| item.exam.clone());
        let exam = exam.or_else(|| names.find(|name| items.iter().all(|item| item.exam != *name))).unwrap_or_default();
        let mut ids = self.0.ids.clone();
        let mut new = Vec::new();
        for column in plan.columns.iter_mut().filter(|column| column.field == Some(NEW_MARKS)) {
            let id = known(column)
                .map_or_else(|| new.push_mut(new_item(ids.take(), &column.name, &exam)).id, |item| item.id);
            column.field = Some(MARK.numbered(id.0));
        }
        Ok(self.0.with(|exams| exams.items.extend(new)))
    }

    fn looks_like_data(&self, cells: &[String]) -> Option<bool> {
        Some(2 * cells.iter().filter(|cell| word(&MARKS, cell).is_some()).count() >= cells.len())
    }
}

pub struct Detections(pub Records);

/// `None` for a field that holds no count.
fn count_in(detection: &mut Detection, field: Field) -> Option<&mut Option<u16>> {
    match field {
        PRESENT => Some(&mut detection.present),
        FOUND => Some(&mut detection.found),
        MISSED => Some(&mut detection.missed),
        FALSE_CALLS => Some(&mut detection.false_calls),
        _ => None,
    }
}

impl Rows for Detections {
    fn columns(&self, language: Language) -> Vec<Column> {
        vec![
            Column::new(CANDIDATE, Language::candidate_column, CANDIDATE_HEADINGS, language),
            Column::new(PRESENT, Language::flaws_present, "flaws|present|existentes|descontinuidades", language),
            Column::new(FOUND, Language::flaws_found, "found|detected|hits|detectadas|encontradas", language),
            Column::new(MISSED, Language::flaws_missed, "missed|misses|nao detectadas|perdidas", language),
            Column::new(FALSE_CALLS, Language::false_calls, "false alarms|false positives|falsos positivos", language),
        ]
    }

    fn len(&self) -> usize {
        self.0.exams.detections.len()
    }

    fn limit(&self) -> Limit {
        Limit::Findings
    }

    fn text(&self, row: usize, field: Field, _: Language) -> String {
        let mut detection = self.0.exams.detections[row].clone();
        match count_in(&mut detection, field) {
            Some(count) => count.map_or_else(String::new, |count| count.to_string()),
            None => detection.candidate,
        }
    }

    fn write(&self, writer: &mut Writer) -> Edit {
        let set = |detection: &mut Detection, cell: &mut Cell| {
            let count = |text: &str| {
                let whole =
                    cell.parse(text).ok().filter(|n| n.fract() == 0.0 && (0.0..=f64::from(u16::MAX)).contains(n));
                whole.map(|count| count as u16).ok_or_else(|| Reason::NotACount(text.to_owned()))
            };
            match count_in(detection, cell.field) {
                Some(held) => *held = cell.optional(count)?,
                None => cell.text.clone_into(&mut detection.candidate),
            }
            Ok(())
        };
        self.0.with(|exams| writer.fill(&mut exams.detections, |_, _| Detection::default(), set))
    }

    fn arrange(&self, order: &[usize]) -> Edit {
        self.0.with(|exams| exams.detections = picked(&exams.detections, order))
    }
}

impl Importing for Detections {
    fn rules(&self) -> ImportRules {
        rules_of_candidates()
    }

    fn looks_like_data(&self, cells: &[String]) -> Option<bool> {
        Some(cells.iter().any(|cell| is_number(cell)))
    }
}
