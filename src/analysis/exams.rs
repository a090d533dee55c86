//! Rates observed in exams.

use crate::engine::human::Rate;
use crate::id::{ItemId, StudyId};
use crate::problem::{List, Place, Problems, Reason};
use crate::project::{Attempt, ExamItem, Exams, Mark, fold};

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
    let (events, trials) = items.fold((0, 0), |(p, q), own| (p + own.failed.events, q + own.failed.trials));
    Rate::of(events, trials)
}

pub fn observe(study: StudyId, exams: &Exams) -> Observed {
    let (mut flaws, mut calls, mut warnings) = ([0, 0], [0, 0], Vec::new());
    for (row, detection) in exams.detections.iter().enumerate() {
        let Some([found, missed]) = detection.outcome() else {
            warnings.push(Reason::FlawsDisagree.at(Place::row(List::Detections(study), row)));
            continue;
        };
        flaws = [flaws[0] + found, flaws[1] + found + missed];
        if let Some(false_calls) = detection.false_calls.map(usize::from) {
            calls = [calls[0] + false_calls, calls[1] + false_calls + found];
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
    items.sort_by_key(|own| std::cmp::Reverse(own.failed.events));

    let exam_of = |attempt: &Attempt| {
        exams.items.iter().find(|item| attempt.marks.contains_key(&item.id)).map_or("", |item| &item.exam)
    };
    let mut names: Vec<&str> = Vec::new();
    for name in exams.attempts.iter().map(exam_of).chain(items.iter().map(|own| own.item.exam.as_str())) {
        names.extend(names.iter().all(|other| *other != name && fold(other) != fold(name)).then_some(name));
    }
    let exam = |name: &str| {
        let results =
            || exams.attempts.iter().filter(|own| fold(exam_of(own)) == fold(name)).filter_map(|own| own.passed);
        let failed = Rate::of(results().filter(|passed| !passed).count(), results().count());
        (name.to_owned(), failed, pooled(items.iter().filter(|own| fold(&own.item.exam) == fold(name))))
    };
    let exams = names.into_iter().map(exam).collect();
    Observed {
        detection: Rate::of(flaws[0], flaws[1]),
        false_calls: Rate::of(calls[0], calls[1]),
        exams,
        items,
        warnings,
    }
}

impl Observed {
    /// The codes of the items that test any of these steps, and their marks taken together.
    pub fn of_steps(&self, steps: &[ItemId]) -> Option<(Vec<&str>, Rate)> {
        let tied = || self.items.iter().filter(|own| own.item.step.is_some_and(|step| steps.contains(&step)));
        Some((tied().map(|own| own.item.code.as_str()).collect(), pooled(tied())?))
    }
}
