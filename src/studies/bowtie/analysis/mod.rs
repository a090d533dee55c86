//! A bowtie's exact results. Everything is monotone, so an α-cut is the result of all lower ends and of all upper ends.

pub mod gates;
mod independence;
mod review;
mod verdicts;

use std::collections::HashMap;
use std::sync::Arc;

use review::{Dispute, Review};

use super::lists::BowtieList;
use super::model::{Bowtie, Element, Role};
use super::problem::BowtieProblem;
use crate::base::id::{ItemId, StudyId};
use crate::base::problem::{Place, Problems, gone};
use crate::engine::alpha_cuts::AlphaCuts;
use crate::engine::human::any_of;
use crate::kit::job::JobCache;
use crate::studies::Context;
use crate::studies::links::{Drawn, Links};

pub use verdicts::{Judgement, Scenario};

/// A bowtie with its links followed. Elements are named by their index in it.
#[derive(Debug, Clone, PartialEq)]
pub struct Analysed {
    pub study: StudyId,
    pub bowtie: Arc<Bowtie>,
    pub quantities: Vec<Option<AlphaCuts>>,
    pub children: Vec<Vec<usize>>,
    pub threats: Vec<usize>,
    pub consequences: Vec<usize>,
    pub warnings: Problems,
    disputes: Vec<Dispute>,
}

/// One number for each element's quantity, and the frequencies that follow from them.
#[derive(Clone)]
pub struct Case<'a> {
    of: &'a Analysed,
    pub values: Vec<Option<f64>>,
}

pub fn analyse(context: &dyn Context, cache: &JobCache, study: StudyId) -> Result<Analysed, Problems> {
    let bowtie = Arc::clone(Bowtie::of(context, study).ok_or_else(gone)?);
    let index: HashMap<ItemId, usize> =
        bowtie.elements.iter().enumerate().map(|(index, element)| (element.id, index)).collect();
    let of_role = |role: Role| bowtie.all(role).map(|element| index[&element.id]).collect();
    let mut links = Links::new(context, cache, study);
    let mut warnings = Problems::new();
    let draw = |element: &Element| {
        let drawn = links.value(element.quantity?, element.role.measure(), &element.code);
        drawn.map_err(|reason| warnings.push(reason.at(Place::Nowhere))).ok()
    };
    let drawn: Vec<Option<Drawn>> = bowtie.elements.iter().map(draw).collect();
    // A quantity is never 0: no log axis holds that, and no barrier earns it.
    let quantities = drawn.iter().map(|input| Some(input.as_ref()?.cuts.map(|value| value.max(1e-30)))).collect();
    let mut analysed = Analysed {
        study,
        quantities,
        children: bowtie.elements.iter().map(|element| element.children.iter().map(|id| index[id]).collect()).collect(),
        threats: of_role(Role::Threat),
        consequences: of_role(Role::Consequence),
        warnings: Vec::new(),
        disputes: Vec::new(),
        bowtie,
    };
    let review = Review::of(&analysed, independence::sharing_events(&analysed, &drawn, &links));
    warnings.extend(review.warnings.into_iter().map(|warning| warning.at(Place::Nowhere)));
    analysed.disputes = review.disputes;
    analysed.warnings = [links.warnings, warnings].concat();
    if analysed.threats.is_empty() || analysed.consequences.is_empty() {
        analysed.warnings.push(BowtieProblem::NoPaths.at(Place::list(BowtieList::Worksheet(study))));
    }
    Ok(analysed)
}

impl Analysed {
    pub fn element(&self, index: usize) -> &Element {
        &self.bowtie.elements[index]
    }

    fn case(&self, pick: impl Fn(&AlphaCuts) -> f64) -> Case<'_> {
        Case { of: self, values: self.quantities.iter().map(|quantity| quantity.as_ref().map(&pick)).collect() }
    }

    pub fn codes<'a>(&self, indices: impl IntoIterator<Item = &'a usize>) -> Vec<String> {
        indices.into_iter().map(|&index| self.element(index).code.clone()).collect()
    }

    /// The threats, then the consequences.
    pub fn paths(&self) -> impl Iterator<Item = usize> {
        self.threats.iter().chain(&self.consequences).copied()
    }

    pub fn earns_credit_on(&self, path: usize, layer: usize) -> bool {
        Bowtie::earns_credit_on(self.element(path), self.element(layer))
    }

    /// A path, and all that hangs from it. What earns no credit is left out.
    pub fn along(&self, path: usize) -> Vec<usize> {
        let (mut found, mut waiting) = (Vec::new(), vec![path]);
        while let Some(index) = waiting.pop() {
            if self.earns_credit_on(path, index) {
                waiting.extend(&self.children[index]);
                found.push(index);
            }
        }
        found
    }

    pub fn at_modes(&self) -> Case<'_> {
        self.case(|quantity| quantity.mode)
    }

    /// All lower ends of a cut, and all upper ends.
    pub fn at_level(&self, level: usize) -> [Case<'_>; 2] {
        [0, 1].map(|end| self.case(|quantity| quantity.cuts[level][end]))
    }

    /// For each credited barrier that acts on a consequence: its frequency if the barrier fails, and if its PFD
    /// were ten times lower. The one whose failure matters most is first.
    pub fn importance(&self, consequence: usize) -> Vec<(usize, [f64; 2])> {
        let modes = self.at_modes();
        let acts = |&barrier: &usize| {
            let mut paths = self.threats.iter().chain([&consequence]);
            self.element(barrier).role == Role::Barrier
                && paths.any(|&path| self.children[path].contains(&barrier) && self.earns_credit_on(path, barrier))
        };
        let both = |barrier: usize| {
            let [failed, improved] =
                [1.0, modes.values[barrier]? / 10.0].map(|value| modes.with(barrier, value).consequence(consequence));
            Some((barrier, [failed?, improved?]))
        };
        let mut all: Vec<_> = (0..self.children.len()).filter(acts).filter_map(both).collect();
        all.sort_by(|(_, [p, _]), (_, [q, _])| q.total_cmp(p));
        all
    }

    /// For each vague input, the consequence's frequency at its two ends, with all others at their modes.
    pub fn tornado(&self, consequence: usize) -> Vec<(usize, [f64; 2])> {
        let modes = self.at_modes();
        let swing = |(input, quantity): (usize, &Option<AlphaCuts>)| {
            let ends = Some(quantity.as_ref()?.support()).filter(|[low, high]| low < high)?;
            let [low, high] = ends.map(|value| modes.with(input, value).consequence(consequence));
            Some((input, [low?, high?])).filter(|(_, [low, high])| low < high)
        };
        let mut all: Vec<_> = self.quantities.iter().enumerate().filter_map(swing).collect();
        all.sort_by(|(_, [p_low, p_high]), (_, [q_low, q_high])| (q_high / q_low).total_cmp(&(p_high / p_low)));
        all
    }
}

impl Case<'_> {
    fn with(&self, element: usize, value: f64) -> Self {
        let mut changed = self.clone();
        changed.values[element] = Some(value);
        changed
    }

    /// This case with no barrier at all. Conditions still hold.
    pub fn unprotected(&self) -> Self {
        let value = |(index, &value): (usize, &Option<f64>)| {
            if self.of.element(index).role == Role::Barrier { None } else { value }
        };
        Self { of: self.of, values: self.values.iter().enumerate().map(value).collect() }
    }

    /// A layer's probability: `1 − (1 − PFD)·∏(1 − p·∏c)` over its degradation factors. A blank earns no credit.
    pub fn layer(&self, index: usize) -> f64 {
        let Some(probability) = self.values[index].filter(|_| self.of.element(index).earns_credit()) else {
            return 1.0;
        };
        let factors = &self.of.children[index];
        if factors.is_empty() {
            probability
        } else {
            any_of(factors.iter().filter_map(|&factor| self.degradation(factor)).chain([probability]))
        }
    }

    /// A layer's probability on one path, where it may be listed without credit.
    pub fn layer_on(&self, path: usize, layer: usize) -> f64 {
        if self.of.earns_credit_on(path, layer) { self.layer(layer) } else { 1.0 }
    }

    /// Those of a path's barriers that lower its frequency.
    fn credited_barriers(&self, path: usize) -> Vec<usize> {
        let is_credited =
            |&layer: &usize| self.of.element(layer).role == Role::Barrier && self.layer_on(path, layer) < 1.0;
        self.of.children[path].iter().copied().filter(is_credited).collect()
    }

    /// A degradation factor's `p·∏c`. A factor with no number is only drawn; one with a broken link counts as certain.
    pub fn degradation(&self, index: usize) -> Option<f64> {
        let probability = self.values[index].or(self.of.element(index).quantity.map(|_| 1.0))?;
        Some(self.of.children[index].iter().fold(probability, |product, &control| product * self.layer(control)))
    }

    /// A threat's frequency after its first `layers` layers.
    pub fn threat_after(&self, threat: usize, layers: usize) -> Option<f64> {
        Some(
            self.of.children[threat]
                .iter()
                .take(layers)
                .fold(self.values[threat]?, |frequency, &layer| frequency * self.layer_on(threat, layer)),
        )
    }

    fn over_threats(&self, frequency: impl Fn(usize) -> Option<f64>) -> Option<f64> {
        self.of
            .threats
            .iter()
            .map(|&threat| frequency(threat))
            .sum::<Option<f64>>()
            .filter(|_| !self.of.threats.is_empty())
    }

    pub fn top_event(&self) -> Option<f64> {
        self.over_threats(|threat| self.threat_after(threat, usize::MAX))
    }

    /// One cause, through the first `layers` layers of one consequence. A layer met twice has already failed.
    pub fn route(&self, threat: usize, consequence: usize, layers: usize) -> Option<f64> {
        let later =
            self.of.children[consequence].iter().take(layers).filter(|layer| !self.of.children[threat].contains(layer));
        Some(later.fold(self.threat_after(threat, usize::MAX)?, |frequency, &layer| {
            frequency * self.layer_on(consequence, layer)
        }))
    }

    pub fn consequence_after(&self, consequence: usize, layers: usize) -> Option<f64> {
        self.over_threats(|threat| self.route(threat, consequence, layers))
    }

    pub fn consequence(&self, consequence: usize) -> Option<f64> {
        self.consequence_after(consequence, usize::MAX)
    }
}
