//! Audit findings in the order of repair: by zone, then by the panel's score.

use std::collections::HashMap;

use super::lists::PanelList;
use super::model::{Findings, Zone};
use super::problem::PanelProblem;
use crate::base::label::fold;
use crate::base::problem::{Place, Problems};
use crate::judgement::analysis::Judged;

/// How often an explosive atmosphere is present, most urgent first. Gas and dust zones pair up.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exposure {
    Continuous,
    Likely,
    Unlikely,
    /// An unknown zone comes before `None`, since it may well be hazardous.
    Unknown,
    None,
}

impl Exposure {
    pub const ALL: [Self; 5] = [Self::Continuous, Self::Likely, Self::Unlikely, Self::Unknown, Self::None];

    fn of(zone: Option<Zone>) -> Self {
        match zone {
            Some(Zone::Gas0 | Zone::Dust20) => Self::Continuous,
            Some(Zone::Gas1 | Zone::Dust21) => Self::Likely,
            Some(Zone::Gas2 | Zone::Dust22) => Self::Unlikely,
            Some(Zone::NonHazardous) => Self::None,
            None => Self::Unknown,
        }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Repair {
    /// The row in the findings.
    pub finding: usize,
    /// The row of its kind among the items.
    pub item: Option<usize>,
    pub score: Option<f64>,
    pub exposure: Exposure,
}

#[derive(Debug, Clone, PartialEq)]
pub struct PlaceTotal {
    pub place: String,
    /// Where its most urgent finding stands in the list, from 1.
    pub first: usize,
    /// Findings for each of `Exposure::ALL`.
    pub findings: [usize; 5],
    pub highest: Option<f64>,
    pub sum: f64,
    /// The sum of the findings' probabilities or frequencies, where the scale gives them.
    pub converted_sum: f64,
}

#[derive(Debug, Clone, PartialEq)]
pub struct WorkList {
    pub repairs: Vec<Repair>,
    /// The places, in the order of their most urgent findings.
    pub places: Vec<PlaceTotal>,
    pub warnings: Problems,
}

pub fn plan(judged: &Judged, findings: &Findings) -> WorkList {
    let rows = judged.judgement.rows_by_id();
    let result = |item: Option<usize>| judged.results[item?].as_ref();
    let mut repairs: Vec<Repair> = (0..findings.len())
        .map(|finding| {
            let item = findings.items[finding].and_then(|id| rows.get(&id).copied());
            let score = result(item).map(|result| result.crisp);
            Repair { finding, item, score, exposure: Exposure::of(findings.zones[finding]) }
        })
        .collect();

    let mut warnings = Vec::new();
    let mut warn = |lacks: fn(&Repair) -> bool, reason: fn(usize) -> PanelProblem| {
        if let Some(first) = repairs.iter().position(lacks) {
            let count = repairs.iter().filter(|repair| lacks(repair)).count();
            warnings.push(reason(count).at(Place::row(PanelList::Findings(judged.id.study), first)));
        }
    };
    warn(|repair| repair.exposure == Exposure::Unknown, PanelProblem::FindingsWithoutZone);
    warn(|repair| repair.score.is_none(), PanelProblem::FindingsWithoutScore);

    // Sorting by rank and not by score lets tied kinds keep the audit's order.
    repairs.sort_by_key(|repair| (repair.exposure, result(repair.item).map_or(u32::MAX, |result| result.rank)));
    WorkList { places: totals(judged, findings, &repairs), repairs, warnings }
}

fn totals(judged: &Judged, findings: &Findings, repairs: &[Repair]) -> Vec<PlaceTotal> {
    let mut places: Vec<PlaceTotal> = Vec::new();
    let mut index = HashMap::new();
    for (first, repair) in (1..).zip(repairs) {
        let place = &findings.places[repair.finding];
        let at = *index.entry(fold(place)).or_insert_with(|| {
            let place = place.to_string();
            places.push(PlaceTotal { place, first, findings: [0; 5], highest: None, sum: 0.0, converted_sum: 0.0 });
            places.len() - 1
        });
        let total = &mut places[at];
        total.findings[repair.exposure as usize] += 1;
        if let Some(score) = repair.score {
            total.highest = Some(total.highest.map_or(score, |highest| highest.max(score)));
            total.sum += score;
            total.converted_sum += judged.reading.convert(score).unwrap_or(0.0);
        }
    }
    places
}
