//! The roles in imported tables of questions and of answers.

use std::collections::BTreeSet;

use super::answers::{EXPERT, QUESTION, QUESTION_TEXT, level_index};
use super::form_export::is_form_export;
use super::heading_unit::check_unit;
use super::{AnswerRows, QuestionRows, SCALE, TRUTH, UNIT, scale_named};
use crate::base::label::{Language, fold};
use crate::base::problem::{Place, Problem, Problems, Reason};
use crate::base::sorting::OrderBy;
use crate::judgement::edit::JudgementEdit;
use crate::judgement::estimates::Estimates;
use crate::judgement::estimates::notice::EstimateNotice;
use crate::judgement::estimates::problem::EstimateProblem;
use crate::judgement::sheets::answers::STAMPS;
use crate::judgement::sheets::fields::FORM_EXPERT;
use crate::kit::document::{Applied, Edit};
use crate::kit::table::problem::TableProblem;
use crate::kit::table::roles::{
    Basis, Choices, Content, Guess, ImportPlan, Layout, Role, TableColumn, fold_heading, is_among,
};
use crate::kit::table::sheet::import::{DataRows, ImportSummary};
use crate::kit::table::sheet::writer::{Entry, is_blank};
use crate::kit::table::sheet::{Field, Holds, Import, ImportOptions, ImportRules, Importing, Sheet, is_code};
use crate::kit::table::text::Table;
use crate::kit::table::workbook::Marks;
use crate::studies::estimate::problem::SheetProblem;

pub const EXPERT_HEADINGS: &str =
    "expert id|expert code|expert name|experts|especialistas|perito|avaliador|assessor|respondent|name|nome";
pub const QUESTION_HEADINGS: &str =
    "question id|question code|question|pergunta|questao|item|variable|variavel|quantity|grandeza";
pub const LOW_HEADINGS: &str =
    "low|lower|low value|low estimate|lower bound|baixo|valor baixo|inferior|limite inferior";
pub const BEST_HEADINGS: &str =
    "best|best value|best estimate|best guess|mid|middle|central|melhor estimativa|melhor valor";
pub const HIGH_HEADINGS: &str =
    "high|upper|high value|high estimate|upper bound|alto|valor alto|superior|limite superior";
/// The words that may stand beside the number in the heading of a quantile.
const LEVEL_WORDS: &str =
    "q|p|th|st|nd|rd|º|o|x|pct|perc|percent|percentile|percentil|quantile|quantil|value|valor|ile";

/// A column of quantiles whose level is in its heading, and need not be one of the study's.
pub const HEADED_LEVEL: Field = Field::new("headed-level", Holds::Number);

/// Gives the roles that both tables have their tests. A column left over that could change the scores is asked about.
fn refined(role: Role) -> Role {
    match role.field {
        SCALE => {
            role.suited_if(|column, _| column.cells().all(|cell| scale_named(cell).is_some())).guessed(Guess::Sole)
        }
        TRUTH => role.ask_user_if(|column, _| column.is_mostly_numbers()),
        UNIT | QUESTION_TEXT => role.suited_if(|column, _| !column.is_mostly_numbers()),
        _ => role,
    }
}

impl Importing for QuestionRows {
    fn rules(&self) -> ImportRules {
        ImportRules { takes_plain_lists: true, is_known_by_label: true, ..ImportRules::default() }
    }

    fn roles(&self, of_columns: Vec<Role>, _: Language) -> Vec<Role> {
        let headed = |role: Role| if role.field == TRUTH { role.headed("answer|resposta|value|valor") } else { role };
        of_columns.into_iter().map(refined).map(headed).collect()
    }

    /// A lone column of names holds codes if it has one of the study's or reads like codes, and otherwise texts.
    fn adopt(&self, plan: &mut ImportPlan, _: Language) -> Result<Edit, Reason> {
        let ((Some(index), None) | (None, Some(index))) = (plan.index(Field::CODE), plan.index(Field::LABEL)) else {
            return Ok(Edit::NOTHING);
        };
        let column = &plan.columns[index];
        if column.basis != Basis::Chosen {
            let codes = Vec::from_iter(self.estimates.questions.iter().map(|question| fold(&question.code)));
            let sentences = column.cells().filter(|cell| cell.split(' ').count() > 3).count();
            if column.cells().any(|cell| codes.contains(&fold(cell))) || column.cells().all(is_code) {
                plan.give(index, Some(Field::CODE));
            } else if 2 * sentences > column.filled() {
                plan.give(index, Some(Field::LABEL));
            }
        }
        Ok(Edit::NOTHING)
    }
}

impl Importing for AnswerRows {
    fn roles(&self, of_columns: Vec<Role>, t: Language) -> Vec<Role> {
        let levels = &self.estimates.levels;
        let mut roles = Vec::new();
        for role in of_columns {
            roles.push(match level_index(role.field) {
                Some(index) => {
                    let role = match index {
                        0 => role.headed(LOW_HEADINGS),
                        _ if index + 1 == levels.len() => role.headed(HIGH_HEADINGS),
                        _ if levels[index] == 50.0 => role.headed(BEST_HEADINGS),
                        _ => role,
                    };
                    role.suited_if(|column, _| column.is_mostly_numbers() || !column.title.is_empty())
                        .needed_if(|plan| quantile_columns(plan).len() < 3)
                }
                None if role.field == EXPERT => role.needed(),
                None if role.field == QUESTION => role.headed("id|code|codigo").needed(),
                None => refined(role),
            });
        }
        roles.push(Role::named(HEADED_LEVEL, "quantile", t.estimate_headed_level(), Content::Number).many());
        roles
    }

    fn review(&self) -> fn(&mut ImportPlan) {
        |plan| {
            for index in 0..plan.columns.len() {
                if plan.columns[index].is_free() && level_in_heading(&plan.columns[index]).is_some() {
                    plan.give(index, Some(HEADED_LEVEL));
                    plan.columns[index].basis = Basis::Heading;
                }
            }
        }
    }

    fn key(&self, _: &ImportPlan) -> Vec<Field> {
        vec![EXPERT, QUESTION]
    }

    /// Numbers the columns of quantiles by their levels. A study with no answers takes the table's levels.
    fn adopt(&self, plan: &mut ImportPlan, _: Language) -> Result<Edit, Reason> {
        let mut columns = Vec::new();
        for index in quantile_columns(plan) {
            let column = &plan.columns[index];
            let of_role = column.field.and_then(level_index).and_then(|level| self.estimates.levels.get(level));
            let level = of_role.copied().or_else(|| level_in_heading(column));
            columns.push((level.ok_or_else(|| SheetProblem::NoLevelInHeading(column.name.clone()))?, index));
        }
        columns.order_by(|first, second| first.0.total_cmp(&second.0));
        for (number, &(_, index)) in (0..).zip(&columns) {
            plan.columns[index].field = Some(super::answers::VALUE.numbered(number));
        }
        let levels = Vec::from_iter(columns.iter().map(|&(level, _)| level));
        Estimates::check_levels(&levels)?;
        if levels == self.estimates.levels {
            return Ok(Edit::NOTHING);
        }
        if self.estimates.has_answers() {
            return Err(EstimateProblem::OtherLevels { study: self.estimates.levels.clone(), offered: levels }.into());
        }
        let note = Edit::Note(EstimateNotice::LevelsTaken(levels.clone()).into());
        let estimates = Estimates { levels, ..Estimates::clone(&self.estimates) };
        Ok(Edit::Batch(vec![JudgementEdit::SetEstimates(self.study, estimates).into(), note]))
    }

    fn take(
        &self,
        sheet: &Sheet,
        import: &mut Import,
        data: &DataRows,
        options: &ImportOptions,
    ) -> Result<Applied, Problems> {
        if import.offered.layout == Some(Layout::Transposed) {
            return self.take_form(sheet, import, data, options);
        }
        self.check_units(&import.plan, data, sheet.language).map_err(|problem| problem.at(import.plan.place()))?;
        take_by_answer(sheet, &mut import.plan, data, options, &mut import.summary)
    }

    fn plan(&self, sheet: &Sheet, table: &Table, marks: &Marks, choices: &Choices) -> Result<Import, Problem> {
        let is_form = choices.layout.map_or_else(|| is_form_export(table), |layout| layout == Layout::Transposed);
        let (mut import, layout) = if is_form {
            (self.plan_form(table, marks, choices, sheet.language)?, Layout::Transposed)
        } else {
            (sheet.plan_by_columns(table, marks, choices)?, Layout::Long)
        };
        import.offered.layout = Some(layout);
        Ok(import)
    }

    #[cfg(target_arch = "wasm32")]
    fn layouts(&self, t: Language) -> Vec<(Layout, &'static str)> {
        vec![(Layout::Long, t.layout_long()), (Layout::Transposed, t.layout_transposed())]
    }

    fn is_other_heading(&self, cell: &str) -> bool {
        is_among(STAMPS, &fold_heading(cell))
    }

    fn is_table(&self, sheet: &Sheet, table: &Table) -> bool {
        is_form_export(table) || sheet.is_usual_table(table)
    }

    fn recognises(&self, import: &Import) -> bool {
        if import.offered.layout == Some(Layout::Transposed) {
            return import.outcome.is_ok() && (import.plan.has(Field::UNREAD) || import.plan.is_headed(FORM_EXPERT));
        }
        import.plan.is_headed(EXPERT) && import.plan.is_headed(QUESTION) && quantile_columns(&import.plan).len() >= 3
    }
}

impl AnswerRows {
    /// Refuses a column of numbers whose heading names another unit than a question in the table has.
    fn check_units(&self, plan: &ImportPlan, data: &DataRows, t: Language) -> Result<(), SheetProblem> {
        let (Some(names), known) = (plan.index(QUESTION), self.questions_by_name()) else { return Ok(()) };
        let named = BTreeSet::from_iter(data.rows.iter().filter_map(|row| known.find(row.cell(names)).ok()?));
        for column in quantile_columns(plan).into_iter().chain(plan.index(TRUTH)) {
            for &row in &named {
                check_unit(&plan.columns[column].title, &self.estimates.questions[row], t)?;
            }
        }
        Ok(())
    }
}

/// Adds the table's experts and questions first, so that each of its rows then has a row in the grid.
pub fn take_by_answer(
    sheet: &Sheet,
    plan: &mut ImportPlan,
    data: &DataRows,
    options: &ImportOptions,
    summary: &mut ImportSummary,
) -> Result<Applied, Problems> {
    let mut names = Vec::new();
    for (row, source) in (sheet.len()..).zip(&data.rows) {
        for field in [EXPERT, QUESTION] {
            let entry = plan.index(field).map(|column| Entry { row, column, field, text: source.cell(column) });
            names.extend(entry.filter(|entry| !is_blank(entry.text)));
        }
    }
    let locate = |row: usize, column: Option<usize>| {
        let source = row.checked_sub(sheet.len()).and_then(|index| data.rows.get(index));
        source.zip(column).map_or(Place::file(plan.file.as_deref()), |(source, column)| plan.place_of(source, column))
    };
    let named = sheet.write(&names, data.decimal, &locate)?;

    let widened = sheet.reopened(named.document)?;
    let mut applied = widened.take(plan, data, options, summary).map_err(reworded)?;
    applied.notices.splice(..0, named.notices);
    let was_blank = |&&row: &&usize| row >= widened.len() || !widened.rows().prints_row(row);
    summary.added = summary.rows.iter().filter(was_blank).count();
    Ok(applied)
}

/// A question's code comes once for each expert, so the usual cure for a repeated code would mislead.
fn reworded(mut problems: Problems) -> Problems {
    for problem in &mut problems {
        if let Some(TableProblem::RepeatedRow { code, first }) = problem.reason.get() {
            problem.reason = SheetProblem::AnsweredInRow(code.clone(), *first).into();
        }
    }
    problems
}

/// The indices of the columns that hold quantiles.
fn quantile_columns(plan: &ImportPlan) -> Vec<usize> {
    let holds_quantiles = |field: Field| field == HEADED_LEVEL || level_index(field).is_some();
    (0..plan.columns.len()).filter(|&index| plan.columns[index].field.is_some_and(holds_quantiles)).collect()
}

/// The level, in percent, of a heading such as `5%`, `P05`, `q0.05`, `5th percentile` or `median`.
fn level_in_heading(column: &TableColumn) -> Option<f64> {
    if column.is_headed("median|mediana") {
        return Some(50.0);
    }
    let is_known = |word: &str| {
        [LEVEL_WORDS, "median|mediana", LOW_HEADINGS, BEST_HEADINGS, HIGH_HEADINGS]
            .iter()
            .any(|all| is_among(all, word))
    };
    if !column.words().all(is_known) {
        return None;
    }
    let title = column.title.replace(',', ".");
    let digits = title.trim_matches(|letter: char| !letter.is_ascii_digit() && letter != '.').trim_end_matches('.');
    let number: f64 = digits.parse().ok()?;
    // Parsing with an exponent gives the same number as typing the percentage does.
    let level = if number < 1.0 && !title.contains('%') { format!("{digits}e2").parse().ok()? } else { number };
    (level > 0.0 && level < 100.0).then_some(level)
}
