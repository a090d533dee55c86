//! Rates observed in exams.

use crate::base::id::{ItemId, StudyId};
use crate::base::label::fold;
use crate::base::problem::{Place, Problems};
use crate::engine::human::Rate;
use crate::studies::procedure::lists::ProcedureList;
use crate::studies::procedure::model::exams::{Attempt, ExamItem, Exams, Mark};
use crate::studies::procedure::problem::ProcedureProblem;

#[derive(Debug, Clone, PartialEq)]
pub struct ItemRate {
    pub item: ExamItem,
    pub partly: usize,
    /// Marks of "not satisfactory", of all marks.
    pub failed: Rate,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Observed {
    /// Flaws found, of those present.
    pub detection: Option<Rate>,
    /// False calls, of all calls.
    pub false_calls: Option<Rate>,
    /// For each exam: its name, failed attempts, and failed marks.
    pub exams: Vec<(String, Option<Rate>, Option<Rate>)>,
    /// The items that have marks, the most often failed first.
    pub items: Vec<ItemRate>,
    pub warnings: Problems,
}

fn pooled<'a>(items: impl Iterator<Item = &'a ItemRate>) -> Option<Rate> {
    let (events, trials) =
        items.fold((0, 0), |(events, trials), rate| (events + rate.failed.events, trials + rate.failed.trials));
    Rate::of(events, trials)
}

pub fn observe(study: StudyId, exams: &Exams) -> Observed {
    let (mut flaws_found, mut flaws_present) = (0, 0);
    let (mut calls_false, mut calls_made) = (0, 0);
    let mut warnings = Vec::new();
    for (row, detection) in exams.detections.iter().enumerate() {
        let Some([found, missed]) = detection.outcome() else {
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
    let rate = |item: &ExamItem| {
        let marks = || exams.attempts.iter().filter_map(|attempt| attempt.marks.get(&item.id));
        let count = |wanted: Mark| marks().filter(|&&mark| mark == wanted).count();
        Some(ItemRate {
            item: item.clone(),
            partly: count(Mark::Partly),
            failed: Rate::of(count(Mark::Failed), marks().count())?,
        })
    };
    let mut items: Vec<ItemRate> = exams.items.iter().filter_map(rate).collect();
    items.sort_by_key(|rate| std::cmp::Reverse(rate.failed.events));

    let exam_of = |attempt: &Attempt| {
        exams.items.iter().find(|item| attempt.marks.contains_key(&item.id)).map_or("", |item| &item.exam)
    };
    let mut names: Vec<&str> = Vec::new();
    for name in exams.attempts.iter().map(exam_of).chain(items.iter().map(|rate| rate.item.exam.as_str())) {
        if names.iter().all(|other| *other != name && fold(other) != fold(name)) {
            names.push(name);
        }
    }
    let exam = |name: &str| {
        let results = || {
            exams
                .attempts
                .iter()
                .filter(|attempt| fold(exam_of(attempt)) == fold(name))
                .filter_map(|attempt| attempt.passed)
        };
        let failed = Rate::of(results().filter(|passed| !passed).count(), results().count());
        (name.to_owned(), failed, pooled(items.iter().filter(|rate| fold(&rate.item.exam) == fold(name))))
    };
    let exams = names.into_iter().map(exam).collect();
    Observed {
        detection: Rate::of(flaws_found, flaws_present),
        false_calls: Rate::of(calls_false, calls_made),
        exams,
        items,
        warnings,
    }
}

impl Observed {
    /// The codes of the items that test any of these steps, and their marks taken together.
    pub fn of_steps(&self, steps: &[ItemId]) -> Option<(Vec<&str>, Rate)> {
        let tied = || self.items.iter().filter(|rate| rate.item.step.is_some_and(|step| steps.contains(&step)));
        Some((tied().map(|rate| rate.item.code.as_str()).collect(), pooled(tied())?))
    }
}
