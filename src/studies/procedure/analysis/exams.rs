//! Rates observed in exams.

use std::cmp::Reverse;

use crate::base::id::{ItemId, StudyId};
use crate::base::label::fold;
use crate::base::problem::{Place, Problems};
use crate::base::sorting::OrderBy;
use crate::engine::human::Rate;
use crate::studies::procedure::lists::ProcedureList;
use crate::studies::procedure::model::exams::{Attempt, ExamItem, Exams, FlawCounts, Mark};
use crate::studies::procedure::problem::ProcedureProblem;

/// How candidates did on one exam item.
#[derive(Debug, Clone, PartialEq)]
pub struct ItemRate {
    pub item: ExamItem,
    /// How many marks were "partly satisfactory".
    pub partly: usize,
    /// Marks of "not satisfactory", of all marks.
    pub failed: Rate,
}

/// How candidates did in one exam.
#[derive(Debug, Clone, PartialEq)]
pub struct ExamRates {
    pub name: String,
    pub attempts_failed: Option<Rate>,
    pub marks_failed: Option<Rate>,
}

/// How candidates did on the exam items that test some steps.
pub struct StepRate<'a> {
    pub item_codes: Vec<&'a str>,
    /// The items' marks taken together.
    pub failed: Rate,
}

/// The rates that a procedure's exam records show. A rate is `None` where there are no trials.
#[derive(Debug, Clone, PartialEq)]
pub struct Observed {
    /// Flaws found, of those present.
    pub detection: Option<Rate>,
    /// False calls, of all calls.
    pub false_calls: Option<Rate>,
    pub exams: Vec<ExamRates>,
    /// The items that have marks, the most often failed first.
    pub items: Vec<ItemRate>,
    pub warnings: Problems,
}

impl Observed {
    /// `None` if no item that has marks tests any of these steps.
    pub fn of_steps(&self, steps: &[ItemId]) -> Option<StepRate<'_>> {
        let items = || self.items.iter().filter(|rate| rate.item.step.is_some_and(|step| steps.contains(&step)));
        Some(StepRate { item_codes: items().map(|rate| rate.item.code.as_str()).collect(), failed: pooled(items())? })
    }
}

pub fn observe(study: StudyId, exams: &Exams) -> Observed {
    let (mut flaws_found, mut flaws_present) = (0, 0);
    let (mut calls_false, mut calls_made) = (0, 0);
    let mut warnings = Vec::new();
    for (row, detection) in exams.detections.iter().enumerate() {
        let Some(FlawCounts { found, missed }) = detection.flaw_counts() else {
            warnings.push(ProcedureProblem::FlawsDisagree.at(Place::row(ProcedureList::Detections(study), row)));
            continue;
        };
        flaws_found += found;
        flaws_present += found + missed;
        if let Some(false_calls) = detection.false_calls.map(usize::from) {
            calls_false += false_calls;
            calls_made += false_calls + found;
        }
    }
    let mut items: Vec<ItemRate> = exams.items.iter().filter_map(|item| item_rate(exams, item)).collect();
    items.order_by_key(|rate| Reverse(rate.failed.events));
    Observed {
        detection: Rate::of(flaws_found, flaws_present),
        false_calls: Rate::of(calls_false, calls_made),
        exams: exam_names(exams, &items).into_iter().map(|name| exam_rates(exams, &items, name)).collect(),
        items,
        warnings,
    }
}

/// `None` for an item that has no marks.
fn item_rate(exams: &Exams, item: &ExamItem) -> Option<ItemRate> {
    let marks = || exams.attempts.iter().filter_map(|attempt| attempt.marks.get(&item.id));
    let count = |wanted: Mark| marks().filter(|&&mark| mark == wanted).count();
    let failed = Rate::of(count(Mark::Failed), marks().count())?;
    Some(ItemRate { item: item.clone(), partly: count(Mark::Partly), failed })
}

/// The failed marks of several items, of all their marks.
fn pooled<'a>(items: impl Iterator<Item = &'a ItemRate>) -> Option<Rate> {
    let (mut events, mut trials) = (0, 0);
    for ItemRate { failed, .. } in items {
        events += failed.events;
        trials += failed.trials;
    }
    Rate::of(events, trials)
}

/// An attempt belongs to the exam of its first marked item. With no marks, it belongs to the exam that has no name.
fn exam_of<'a>(exams: &'a Exams, attempt: &Attempt) -> &'a str {
    exams.items.iter().find(|item| attempt.marks.contains_key(&item.id)).map_or("", |item| &item.exam)
}

/// Each exam's name once, whatever its case and accents.
fn exam_names<'a>(exams: &'a Exams, items: &'a [ItemRate]) -> Vec<&'a str> {
    let of_attempts = exams.attempts.iter().map(|attempt| exam_of(exams, attempt));
    let mut names: Vec<&str> = Vec::new();
    for name in of_attempts.chain(items.iter().map(|rate| rate.item.exam.as_str())) {
        if !names.iter().any(|known| *known == name || fold(known) == fold(name)) {
            names.push(name);
        }
    }
    names
}

fn exam_rates(exams: &Exams, items: &[ItemRate], name: &str) -> ExamRates {
    let folded_name = fold(name);
    let attempts = exams.attempts.iter().filter(|attempt| fold(exam_of(exams, attempt)) == folded_name);
    let results = Vec::from_iter(attempts.filter_map(|attempt| attempt.passed));
    ExamRates {
        name: name.to_owned(),
        attempts_failed: Rate::of(results.iter().filter(|&&passed| !passed).count(), results.len()),
        marks_failed: pooled(items.iter().filter(|rate| fold(&rate.item.exam) == folded_name)),
    }
}
