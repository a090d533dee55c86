//! A table of answers: with a row for each item, for each expert, or for each answer.

mod layout;
mod reshape;
mod roles;
#[cfg(target_arch = "wasm32")]
mod scale_menu;

pub use layout::layout_by_headings;
pub use roles::{NAME, STAMPS, forms_own, is_heading};
#[cfg(target_arch = "wasm32")]
pub use scale_menu::scale_preparation;

use layout::Shown;

use super::fields;
use super::fields::{FORM_ANSWERS, FORM_EXPERT, NEW_ANSWERS};
use super::lookup::{answer_recogniser, term_lookup, whole_number};
use crate::base::id::{JudgementId, Topic};
use crate::base::label::{Label, Language, fold};
use crate::base::problem::{Problem, Problems};
use crate::base::read_number::is_number;
use crate::judgement::edit::JudgementEdit;
use crate::judgement::expertise::Expertise;
use crate::judgement::notice::JudgementNotice;
use crate::judgement::scale::{Scale, Term};
use crate::kit::document::Applied;
use crate::kit::table::roles::open::Open;
use crate::kit::table::roles::{
    Basis, Choices, Code, HeaderRule, Layout, Meaning, NO_VALUE, Plan, TableKind, is_no_value,
};
use crate::kit::table::sheet::import::{Offered, Tally, Typed};
use crate::kit::table::sheet::writer::is_blank;
use crate::kit::table::sheet::{Field, Import, ImportOptions, Sheet};
use crate::kit::table::text::Table;
use crate::kit::table::workbook::Marks;

/// The import of a table into a judgement's answers.
pub struct AnswerImport<'a> {
    pub sheet: &'a Sheet,
    /// The sheet's document.
    pub expertise: &'a dyn Expertise,
    pub id: JudgementId,
}

impl AnswerImport<'_> {
    pub fn plan(&self, table: &Table, marks: &Marks, choices: &Choices) -> Result<Import, Problem> {
        let chosen = choices.layout.or_else(|| layout::by_roles(choices));
        let first_tried = chosen.or_else(|| layout_by_headings(table)).unwrap_or(Layout::Wide);
        let mut plan = self.plan_in(first_tried, table, choices)?;
        let shown = match (first_tried, plan.column(FORM_EXPERT)) {
            _ if chosen.is_some() => Shown::Is(first_tried),
            (Layout::Wide, _) => layout::by_content(&plan, self.expertise, self.id),
            (_, Some(experts)) if layout::has_a_row_for_each_answer(&plan, experts) => Shown::Is(Layout::Long),
            _ => Shown::Is(first_tried),
        };
        let layout = if let Shown::Is(layout) = shown { layout } else { first_tried };
        if layout != first_tried {
            plan = self.plan_in(layout, table, choices)?;
        }
        if let Shown::Both(column) = &shown {
            // The other questions would be about one reading alone.
            plan.open.clear();
            plan.ask(Open::Layout(column.clone()));
        }
        skip_trial_responses(&mut plan, table);
        let (questions, question) =
            if layout == Layout::Transposed { keep_one_grid(&mut plan, choices) } else { Default::default() };
        if let Some(scale) = self.expertise.scale_of(self.id) {
            read_codes(&mut plan, table, scale, choices, self.sheet.language);
        }
        let import = Import::planned(plan, table, marks, choices);
        Ok(Import {
            offered: Offered {
                layout: Some(layout),
                is_layout_assumed: matches!(shown, Shown::Nothing),
                questions,
                question,
                ..import.offered
            },
            ..import
        })
    }

    fn plan_in(&self, layout: Layout, table: &Table, choices: &Choices) -> Result<Plan, Problem> {
        let roles = match layout {
            Layout::Wide => return self.sheet.with_kind(|kind| Plan::of(table, kind, choices)),
            Layout::Transposed => roles::by_expert(self.expertise, self.id, self.sheet.language),
            Layout::Long => roles::by_answer(self.id, self.sheet.language),
        };
        let recognises = answer_recogniser(self.expertise.scale_of(self.id));
        let mut kind = TableKind::new(roles, HeaderRule::Judged(&|_| Some(false)));
        kind.recognises = &recognises;
        kind.is_aside = |column, _| column.is_aside || column.has_dates;
        kind.has_summaries = layout == Layout::Transposed;
        kind.stamps = STAMPS;
        Plan::of(table, &kind, choices)
    }

    pub fn take(
        &self,
        plan: &mut Plan,
        typed: &Typed,
        options: &ImportOptions,
        offered: &mut Offered,
        tally: &mut Tally,
    ) -> Result<Applied, Problems> {
        let mut applied = match offered.layout {
            Some(Layout::Transposed) => self.take_by_expert(plan, typed, options, offered, tally)?,
            Some(Layout::Long) => self.take_by_answer(plan, typed, options, tally)?,
            Some(Layout::Wide) | None => {
                let applied = self.sheet.take(plan, typed, options, tally)?;
                tally.sentence = Some(self.answers_read(plan, typed));
                applied
            }
        };
        if plan.codes.iter().any(|code| !code.is_chosen && code.meaning.is_some() && is_number(&code.text))
            && let Some(terms) = self.expertise.scale_of(self.id).map(from_lowest)
            && let [lowest, .., highest] = terms[..]
        {
            let [lowest, highest] = [lowest, highest].map(|term| self.sheet.language.term_name(term));
            applied.notices.push(JudgementNotice::AnswersNumbered { count: terms.len(), lowest, highest }.into());
        }
        if offered.questions.len() > 1 {
            applied
                .notices
                .push(JudgementNotice::OneQuestionOf(offered.question.clone(), offered.questions.len()).into());
        }
        let lacks_question = self.expertise.judgement(self.id).is_some_and(|judgement| judgement.question.is_empty());
        if lacks_question && !offered.question.is_empty() {
            let question = Label::new(self.sheet.language, &offered.question);
            applied.document = applied.document.apply(JudgementEdit::SetQuestion(self.id, question).into())?.document;
        }
        Ok(applied)
    }

    /// `plan` has a column for each person, and `typed` a row for each item.
    fn answers_read(&self, plan: &Plan, typed: &Typed) -> String {
        let t = self.sheet.language;
        let columns = Vec::from_iter(
            (0..plan.columns.len()).filter(|&k| plan.columns[k].field.and_then(fields::answered_by).is_some()),
        );
        let answers = typed.rows.iter().flat_map(|row| columns.iter().map(|&column| row.cell(column)));
        let answers = answers.filter(|cell| !is_blank(cell)).count();
        let people =
            if self.id.topic == Topic::Rating { t.n_inspectors(columns.len()) } else { t.n_experts(columns.len()) };
        let names = t.list(columns.iter().map(|&column| &plan.columns[column].name));
        t.read_answers(&people, &names, &t.n_answers(answers), &t.n_items(typed.rows.len()))
    }
}

/// Qualtrics exports the author's own trials among the responses.
fn skip_trial_responses(plan: &mut Plan, table: &Table) {
    const TRIALS: [&str; 2] = ["Survey Preview", "Survey Test"];
    let columns = Vec::from_iter(plan.indices(Field::UNREAD));
    for row in plan.data(&table.rows) {
        if let Some(word) = columns.iter().map(|&column| row.cell(column)).find(|cell| TRIALS.contains(cell)) {
            plan.skip(row.number, word);
        }
    }
}

/// A study takes one question. Returns the questions of the form's grids, and the one whose columns keep their role.
fn keep_one_grid(plan: &mut Plan, choices: &Choices) -> (Vec<String>, String) {
    let mut questions: Vec<String> = Vec::new();
    for column in plan.indices(FORM_ANSWERS).map(|index| &plan.columns[index]) {
        if !column.question.is_empty() && !questions.contains(&column.question) {
            questions.push(column.question.clone());
        }
    }
    if !roles::has_grid(plan) && plan.indices(FORM_ANSWERS).count() > 1 {
        return (Vec::new(), String::new());
    }
    let chosen = choices.question.as_ref().and_then(|name| {
        let found = questions.iter().find(|question| fold(question) == fold(name));
        if found.is_none() {
            plan.unmatched.push(Open::NoSuchQuestion { name: name.clone(), questions: questions.clone() });
        }
        found
    });
    let has_terms =
        |question: &&String| plan.columns.iter().any(|column| column.question == **question && column.recognised > 0);
    let is_about_items = |question: &&String| {
        plan.columns.iter().any(|column| column.question == **question && !column.has_word(roles::ABOUT_THE_PERSON))
    };
    let taken = chosen
        .or_else(|| questions.iter().filter(has_terms).find(is_about_items))
        .or_else(|| questions.iter().find(has_terms))
        .or(questions.first())
        .map_or_else(String::new, String::clone);
    for index in Vec::from_iter(plan.indices(FORM_ANSWERS)) {
        if plan.columns[index].question != taken && plan.columns[index].basis != Basis::Chosen {
            plan.give(index, None);
        }
    }
    (questions, taken)
}

fn from_lowest(scale: &Scale) -> Vec<&Term> {
    let mut terms: Vec<&Term> = scale.terms.iter().collect();
    if let Some(middles) = terms.iter().map(|term| Some(term.shape()?.mode())).collect::<Option<Vec<f64>>>() {
        let mut ranked: Vec<(f64, &Term)> = middles.into_iter().zip(terms).collect();
        ranked.sort_by(|p, q| p.0.total_cmp(&q.0));
        terms = ranked.into_iter().map(|(_, term)| term).collect();
    }
    terms
}

/// Lists the answers that are not terms. Those from 1 to n, on a scale of n terms, run from its lowest to its highest.
fn read_codes(plan: &mut Plan, table: &Table, scale: &Scale, choices: &Choices, t: Language) {
    let meaning = |term: &Term| Meaning {
        value: term.symbol.clone(),
        name: t.term_name(term),
        aliases: [term.symbol.as_str()].into_iter().chain(term.label.texts()).map(str::to_owned).collect(),
    };
    let blank =
        Meaning { value: NO_VALUE.to_owned(), name: t.no_answer().to_owned(), aliases: vec!["blank".to_owned()] };
    let meanings: Vec<Meaning> = scale.terms.iter().map(meaning).chain([blank]).collect();
    let (terms, data) = (term_lookup(Some(scale)), plan.data(&table.rows));
    let is_term = |cell: &str| matches!(terms.find(cell), Ok(Some(_)));
    plan.list_codes(&data, meanings.clone(), choices, &|cell| is_blank(cell) || is_term(cell));
    // Beside 2 to 5, a 1 is the bottom of some other scale, and not the rating 1.0.
    if plan.codes.iter().any(|code| is_number(&code.text) && code.meaning.is_none()) {
        let is_symbol = |cell: &str| scale.terms.iter().any(|term| term.symbol == cell);
        let is_plain = |cell: &str| is_blank(cell) || is_symbol(cell) || (is_term(cell) && !is_number(cell));
        plan.list_codes(&data, meanings, choices, &is_plain);
    }
    for code in plan.codes.iter_mut().filter(|code| is_no_value(&code.text)) {
        code.meaning.get_or_insert_with(|| NO_VALUE.to_owned());
    }
    // Form tools often label an answer with its number too, as in "4 - High".
    for code in plan.codes.iter_mut().filter(|code| code.meaning.is_none()) {
        let words = code.text.trim_start_matches(|letter: char| !letter.is_alphabetic());
        let id = terms.find(words).ok().flatten().filter(|_| code.text.contains(' '));
        code.meaning = scale.terms.iter().find(|term| Some(term.id) == id).map(|term| term.symbol.clone());
    }
    // A scale with no terms yet takes them from the answers.
    if scale.terms.is_empty() {
        return;
    }
    let ordered = from_lowest(scale);
    let place = |text: &str| ordered.get(whole_number(text)?.checked_sub(1)?);
    // The likes of −1 and 99 are asked about on their own.
    let is_apart = |text: &str| text.parse().is_ok_and(|code: i64| !(0..90).contains(&code));
    let is_answer = |text: &str| plan.meaning_of(text) != Some(NO_VALUE) && !is_blank(text) && !is_apart(text);
    let is_in_place = |code: &Code| {
        place(&code.text).is_some_and(|term| code.meaning.as_ref().is_none_or(|meaning| *meaning == term.symbol))
    };
    let coded = plan.columns.iter().filter(|column| matches!(column.field, Some(FORM_ANSWERS | NEW_ANSWERS)));
    let are_numbered =
        coded.flat_map(|column| column.cells()).filter(|cell| is_answer(cell)).all(|cell| place(cell).is_some())
            && plan.codes.iter().all(|code| !is_answer(&code.text) || is_in_place(code))
            && scale.terms.iter().all(|term| !is_number(&term.symbol));
    for code in plan.codes.iter_mut().filter(|code| are_numbered && code.meaning.is_none()) {
        code.meaning = place(&code.text).map(|term| term.symbol.clone());
    }
    plan.ask_about_codes(|_| false);
}
