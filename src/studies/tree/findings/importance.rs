//! The importance of a result's events, in words and as a table.

use super::names::{code_with_moment, event_code, event_title, name};
use crate::base::label::Language;
use crate::kit::table::results::{Cell, Table};
use crate::studies::tree::analysis::{CompiledTree, Measures, Results, Subject, measures};

/// Names the event whose removal would help most, and the one that makes most of the range. `None` with no result.
pub fn importance_finding(results: &Results, subject: Subject, t: Language) -> Option<String> {
    let compiled = &results.compiled;
    let ranked = measures(results.get(subject)?);
    let removal = best_removal(compiled, &ranked, &name(compiled, subject, t), t);
    let shares_of_range = ranked.iter().filter_map(|measures| Some((measures.event, measures.vagueness?)));
    Some(match shares_of_range.max_by(|(_, first), (_, second)| first.total_cmp(second)) {
        Some((event, share)) => {
            format!("{removal} {}", t.pin_down(&event_title(compiled, event, t), &t.percent(share)))
        }
        None => removal,
    })
}

/// The sentence on what removing the highest ranked event would do.
fn best_removal(compiled: &CompiledTree, ranked: &[Measures], subject_name: &str, t: Language) -> String {
    // It is no news that nothing happens without the only initiating event, so any other event comes before that.
    let is_only_initiator =
        |measures: &Measures| compiled.model.events[measures.event].is_frequency && measures.criticality == Some(1.0);
    match ranked.iter().find(|measures| !is_only_initiator(measures)).or(ranked.first()) {
        Some(&Measures { event, reduction: Some(f64::INFINITY), .. }) => {
            t.removing_ends(&event_title(compiled, event, t), subject_name)
        }
        Some(&Measures { event, reduction: Some(times), .. }) if times > 1.0 => {
            t.removing_lowers(&event_title(compiled, event, t), subject_name, &t.number(times))
        }
        _ => t.nothing_matters().to_owned(),
    }
}

/// A row for each event, the most important first.
pub fn importance(results: &Results, subject: Subject, t: Language) -> Table {
    let compiled = &results.compiled;
    let columns = [
        t.event_column(),
        t.description_column(),
        t.value_column(),
        t.birnbaum(),
        t.criticality(),
        t.fussell_vesely(),
        t.achievement_worth(),
        t.reduction_worth(),
        t.share_of_vagueness(),
    ];
    let mut table = Table::new(&format!("{}: {}", code_with_moment(results, subject, t), t.importance()), columns);
    for row in results.get(subject).map_or_else(Vec::new, measures) {
        let cells = [
            Cell::code(&event_code(compiled, row.event, t)),
            compiled.event_name(row.event).label.get(t).into(),
            Cell::Chance(row.value),
            Cell::Chance(row.birnbaum),
            row.criticality.map(Cell::Chance).into(),
            row.fussell_vesely.map(Cell::Chance).into(),
            row.achievement.map(Cell::Chance).into(),
            row.reduction.map(Cell::Chance).into(),
            row.vagueness.map(Cell::Chance).into(),
        ];
        table.push(None, cells);
    }
    table.trimmed()
}
