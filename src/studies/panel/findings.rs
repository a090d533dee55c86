//! The work list and its totals for each place.

use super::analysis::{Exposure, WorkList};
use super::model::Findings;
use crate::base::label::Language;
use crate::engine::conversion::Reading;
use crate::judgement::analysis::Judged;
use crate::judgement::findings::ranking::converted_title;
use crate::judgement::scale::Meaning;
use crate::kit::table::results::{Cell, Table};

pub fn finding(judged: &Judged, findings: &Findings, list: &WorkList, t: Language) -> String {
    let Some(first) = list.repairs.first() else { return String::new() };
    let details = [
        Some(findings.tags[first.finding].to_string()),
        Some(findings.places[first.finding].to_string()),
        findings.zones[first.finding].and_then(|zone| zone.number()).map(|zone| t.in_zone(zone)),
    ];
    let details: Vec<String> = details.into_iter().flatten().filter(|detail| !detail.is_empty()).collect();
    let item = first.item.map(|row| t.item_mention(&judged.judgement.items[row]));
    let first = item.map_or_else(|| details.join(", "), |item| t.for_item(&details.join(", "), &item));
    t.repair_first(
        &t.n_findings(list.repairs.len()),
        &t.n_places(list.places.len()),
        first.trim_start_matches([',', ' ']),
    )
}

pub fn repairs(judged: &Judged, findings: &Findings, list: &WorkList, t: Language) -> Table {
    let columns =
        [t.priority(), t.tag_column(), t.place_column(), t.zone_column(), t.kind_column(), t.description_column()];
    let mut table = Table::new(t.order_of_repair(), columns.into_iter().chain([t.score(), converted_title(judged, t)]));
    for (priority, repair) in (1usize..).zip(&list.repairs) {
        let item = repair.item.map(|row| &judged.judgement.items[row]);
        let cells = [
            priority.into(),
            Cell::code(&findings.tags[repair.finding]),
            findings.places[repair.finding].as_ref().into(),
            Cell::Code(findings.zones[repair.finding].map_or_else(|| t.unknown_zone().to_owned(), |zone| t.zone(zone))),
            item.map(|item| Cell::code(&item.code)).into(),
            item.map(|item| item.label.get(t)).into(),
            repair.score.into(),
            repair.score.and_then(|score| judged.reading.convert(score)).into(),
        ];
        table.push(None, cells);
    }
    table.trimmed()
}

pub fn places(judged: &Judged, list: &WorkList, t: Language) -> Table {
    let zones = Exposure::ALL.map(|exposure| match exposure {
        Exposure::Continuous => t.zones(0),
        Exposure::Likely => t.zones(1),
        Exposure::Unlikely => t.zones(2),
        Exposure::Unknown => t.zone_not_known().to_owned(),
        Exposure::None => t.non_hazardous().to_owned(),
    });
    let converted =
        if judged.reading == Reading::LogFrequency { t.sum_of_frequencies() } else { t.sum_of_probabilities() };
    let head = [t.place_column(), t.first_priority(), t.findings_column()].map(str::to_owned);
    let tail = [t.highest_score(), t.sum_of_scores(), converted].map(str::to_owned);
    let mut table = Table::new(t.totals_by_place(), head.into_iter().chain(zones).chain(tail));
    for total in &list.places {
        let place = if total.place.is_empty() { t.no_place() } else { &total.place };
        let mut cells = vec![place.into(), total.first.into(), total.findings.iter().sum::<usize>().into()];
        cells.extend(total.findings.map(|count| (count > 0).then_some(count).into()));
        cells.extend([
            total.highest.into(),
            // Logarithms do not add up.
            total.highest.filter(|_| judged.scale.meaning == Meaning::Position).map(|_| total.sum).into(),
            total.highest.filter(|_| judged.reading != Reading::Position).map(|_| total.converted_sum).into(),
        ]);
        table.push(None, cells);
    }
    table.trimmed()
}
