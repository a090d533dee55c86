//! Audit findings in the order of repair: by zone, then by the panel's score.

use std::collections::{BTreeMap, HashMap};

use super::lists::PanelList;
use super::model::{Findings, Zone};
use super::problem::PanelProblem;
use crate::base::id::StudyId;
use crate::base::label::fold;
use crate::base::problem::{Place, Problems};
use crate::base::sorting::OrderBy;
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

/// One finding in the work list.
#[derive(Debug, Clone, PartialEq)]
pub struct Repair {
    /// The row in the findings.
    pub finding: usize,
    /// The row of its kind among the items.
    pub item: Option<usize>,
    /// The score of its kind, or `None` if it has no kind or nobody answered that.
    pub score: Option<f64>,
    pub exposure: Exposure,
}

/// What was found in one place.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct PlaceTotal {
    pub place: String,
    /// Where its most urgent finding stands in the list, from 1.
    pub first: usize,
    /// How many findings it has of each exposure. An exposure with none is absent.
    pub findings: BTreeMap<Exposure, usize>,
    /// The highest score, or `None` if no finding here has one.
    pub highest: Option<f64>,
    /// The sum of the scores.
    pub sum: f64,
    /// The sum of the findings' probabilities or frequencies, where the scale gives them.
    pub converted_sum: f64,
}

#[derive(Debug, Clone, PartialEq)]
pub struct WorkList {
    /// The findings, the most urgent first.
    pub repairs: Vec<Repair>,
    /// The places, in the order of their most urgent findings.
    pub places: Vec<PlaceTotal>,
    pub warnings: Problems,
}

impl WorkList {
    /// Whether another finding could come first, once its zone or its score is known.
    pub fn is_first_in_doubt(&self) -> bool {
        let Some((first, others)) = self.repairs.split_first() else { return false };
        others.iter().any(|other| match other.exposure {
            Exposure::Unknown => {
                first.exposure != Exposure::Continuous || other.score.is_none() || other.score > first.score
            }
            exposure => exposure == first.exposure && other.score.is_none(),
        })
    }
}

/// Puts the findings in the order of repair, and adds them up by place.
pub fn plan(judged: &Judged, findings: &Findings) -> WorkList {
    let rows = judged.judgement.rows_by_id();
    let result_of = |item: Option<usize>| judged.results[item?].as_ref();
    let mut repairs = Vec::with_capacity(findings.len());
    for finding in 0..findings.len() {
        let item = findings.items[finding].and_then(|id| rows.get(&id).copied());
        let score = result_of(item).map(|result| result.crisp);
        repairs.push(Repair { finding, item, score, exposure: Exposure::of(findings.zones[finding]) });
    }
    let warnings = warnings(&repairs, judged.id.study);

    // Sorting by rank and not by score lets tied kinds keep the audit's order.
    repairs.order_by_key(|repair| (repair.exposure, result_of(repair.item).map_or(u32::MAX, |result| result.rank)));
    WorkList { places: totals(judged, findings, &repairs), repairs, warnings }
}

/// Counts the findings that lack a zone or a score, and points at the first of each. `repairs` is not sorted yet.
fn warnings(repairs: &[Repair], study: StudyId) -> Problems {
    let mut warnings = Vec::new();
    let mut warn = |lacks: fn(&Repair) -> bool, problem: fn(usize) -> PanelProblem| {
        if let Some(first) = repairs.iter().position(lacks) {
            let count = repairs.iter().filter(|repair| lacks(repair)).count();
            warnings.push(problem(count).at(Place::row(PanelList::Findings(study), first)));
        }
    };
    warn(|repair| repair.exposure == Exposure::Unknown, PanelProblem::FindingsWithoutZone);
    warn(|repair| repair.score.is_none(), PanelProblem::FindingsWithoutScore);
    warnings
}

/// Adds up the sorted repairs by place. Names that differ only in case or accents are one place.
fn totals(judged: &Judged, findings: &Findings, repairs: &[Repair]) -> Vec<PlaceTotal> {
    let mut totals: Vec<PlaceTotal> = Vec::new();
    let mut index_by_name = HashMap::new();
    for (priority, repair) in (1..).zip(repairs) {
        let place = &findings.places[repair.finding];
        let index = *index_by_name.entry(fold(place)).or_insert(totals.len());
        if index == totals.len() {
            totals.push(PlaceTotal { place: place.to_string(), first: priority, ..PlaceTotal::default() });
        }
        let total = &mut totals[index];
        *total.findings.entry(repair.exposure).or_default() += 1;
        if let Some(score) = repair.score {
            total.highest = Some(total.highest.map_or(score, |highest| highest.max(score)));
            total.sum += score;
            if let Some(converted) = judged.reading.convert(score) {
                total.converted_sum += converted;
            }
        }
    }
    totals
}
