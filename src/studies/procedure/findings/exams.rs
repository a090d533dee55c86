//! Exam records in words and tables.

use crate::base::label::Language;
use crate::engine::human::Rate;
use crate::engine::judgement::ranks;
use crate::judgement::analysis::Judged;
use crate::judgement::findings::ranking::item_cells;
use crate::kit::table::results::{Cell, Table};
use crate::studies::procedure::analysis::exams::Observed;
use crate::studies::procedure::model::Procedure;

fn rate_titles(t: Language) -> [&'static str; 5] {
    [t.events_column(), t.trials_column(), t.rate_column(), t.low_95(), t.high_95()]
}

fn rate_cells(rate: Rate) -> [Cell; 5] {
    [rate.events.into(), rate.trials.into(), rate.value.into(), rate.low.into(), rate.high.into()]
}

pub fn finding(observed: &Observed, t: Language) -> String {
    let stated = |rate: Rate| {
        t.rate_stated(
            rate.events,
            rate.trials,
            &t.percent(rate.value),
            &t.span(&t.percent(rate.low), &t.percent(rate.high)),
        )
    };
    let worst = observed.items.first().filter(|result| result.failed.events > 0);
    let tied = observed
        .items
        .iter()
        .skip(1)
        .filter(|result| worst.is_some_and(|worst| worst.failed.events == result.failed.events));
    let tied = t.list(tied.map(|result| &result.item.code));
    let worst = worst.map(|result| {
        t.most_failed(format!("{} {}", result.item.code, result.item.label.get(t)).trim_end(), &stated(result.failed))
    });
    [
        worst,
        (!tied.is_empty()).then(|| t.as_often(&tied)),
        observed.detection.map(|rate| t.flaws_finding(&stated(rate))),
    ]
    .into_iter()
    .flatten()
    .collect::<Vec<_>>()
    .join(" ")
}

pub fn rates(observed: &Observed, t: Language) -> Table {
    let mut table = Table::new(t.observed_rates(), [t.quantity()].into_iter().chain(rate_titles(t)));
    let of_exams = observed.exams.iter().flat_map(|(exam, attempts, marks)| {
        let named = |what: &str| if exam.is_empty() { what.to_owned() } else { format!("{what} ({exam})") };
        [(named(t.attempts_failed()), *attempts), (named(t.marks_failed()), *marks)]
    });
    let of_inspections = [(t.flaws_found_of_present(), observed.detection), (t.false_of_calls(), observed.false_calls)];
    for (name, rate) in of_inspections.map(|(name, rate)| (name.to_owned(), rate)).into_iter().chain(of_exams) {
        if let Some(rate) = rate {
            table.push(None, [name.as_str().into()].into_iter().chain(rate_cells(rate)));
        }
    }
    table
}

pub fn items(observed: &Observed, t: Language) -> Table {
    let head = [t.code_column(), t.description_column(), t.exam_column()];
    let mut table = Table::new(t.failed_items(), head.into_iter().chain(rate_titles(t)).chain([t.partly_column()]));
    for result in &observed.items {
        let head = [Cell::code(&result.item.code), result.item.label.get(t).into(), result.item.exam.as_str().into()];
        table.push(None, head.into_iter().chain(rate_cells(result.failed)).chain([result.partly.into()]));
    }
    table.trimmed()
}

/// The main steps that exam items test, themselves or in a sub-step, the most often failed first. Both ranks are
/// among these steps alone.
pub fn beside_experts(observed: &Observed, procedure: &Procedure, judged: Option<&Judged>, t: Language) -> Table {
    let head = [t.code_column(), t.description_column(), t.experts_rank(), t.observed_rank()];
    let mut table =
        Table::new(t.observed_beside_experts(), head.into_iter().chain(rate_titles(t)).chain([t.exam_items()]));
    let families = procedure.failure.items.chunk_by(|_, next| next.parent.is_some());
    let mut tied: Vec<_> = families
        .filter_map(|family| Some((&family[0], observed.of_steps(&Vec::from_iter(family.iter().map(|step| step.id)))?)))
        .collect();
    tied.sort_by(|(_, (_, p)), (_, (_, q))| q.value.total_cmp(&p.value));
    let places = ranks(&tied.iter().map(|(_, (_, rate))| Some(rate.value)).collect::<Vec<_>>(), 0.0);
    let overall =
        |id| judged.and_then(|judged| Some(-f64::from(judged.results[judged.judgement.row_of(id)?].as_ref()?.rank)));
    let expected = ranks(&tied.iter().map(|(step, _)| overall(step.id)).collect::<Vec<_>>(), 0.0);
    for (((step, (codes, rate)), place), rank) in tied.into_iter().zip(places).zip(expected) {
        let head = item_cells(step, t).into_iter().chain([rank.into(), place.into()]);
        table.push(None, head.chain(rate_cells(rate)).chain([codes.join(", ").into()]));
    }
    table.trimmed()
}
