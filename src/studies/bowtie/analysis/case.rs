//! The arithmetic of LOPA, with one crisp number for each quantity. Every frequency here is per year.

use super::Analysed;
use crate::engine::alpha_cuts::AlphaCuts;
use crate::engine::human::any_of;
use crate::studies::bowtie::model::Role;

/// A count of layers that takes in a whole path.
const ALL_LAYERS: usize = usize::MAX;

/// One number for each element's quantity, and the frequencies that follow from them.
/// A frequency is `None` while a threat that it depends on has none, or there is no threat.
#[derive(Clone)]
pub struct Case<'a> {
    pub(super) analysed: &'a Analysed,
    /// For each element, a frequency per year if it is a threat, and otherwise a probability. `None` for a blank.
    pub values: Vec<Option<f64>>,
}

/// The case with every quantity at the low end of an interval, and the case with every one at its high end.
pub struct CutEnds<'a> {
    pub low: Case<'a>,
    pub high: Case<'a>,
}

impl<'a> CutEnds<'a> {
    /// `interval` picks the `[low, high]` of each quantity.
    pub(super) fn new(analysed: &'a Analysed, interval: impl Fn(&AlphaCuts) -> [f64; 2]) -> Self {
        Self {
            low: Case::new(analysed, |quantity| interval(quantity)[0]),
            high: Case::new(analysed, |quantity| interval(quantity)[1]),
        }
    }

    /// The `[low, high]` of a consequence's frequency.
    pub(super) fn consequence_frequency(&self, consequence: usize) -> Option<[f64; 2]> {
        Some([self.low.consequence_frequency(consequence)?, self.high.consequence_frequency(consequence)?])
    }

    /// The `[low, high]` of a route's frequency.
    pub(super) fn route_frequency(&self, threat: usize, consequence: usize) -> Option<[f64; 2]> {
        Some([self.low.route_frequency(threat, consequence)?, self.high.route_frequency(threat, consequence)?])
    }
}

impl<'a> Case<'a> {
    pub(super) fn new(analysed: &'a Analysed, pick: impl Fn(&AlphaCuts) -> f64) -> Self {
        Self { analysed, values: analysed.quantities.iter().map(|quantity| quantity.as_ref().map(&pick)).collect() }
    }

    /// This case with another value for one element.
    pub(super) fn with(&self, element: usize, value: f64) -> Self {
        let mut changed = self.clone();
        changed.values[element] = Some(value);
        changed
    }

    /// This case with no barrier at all. Conditions still hold.
    pub fn unprotected(&self) -> Self {
        let mut changed = self.clone();
        for (index, value) in changed.values.iter_mut().enumerate() {
            if self.analysed.element(index).role == Role::Barrier {
                *value = None;
            }
        }
        changed
    }

    /// The probability that a layer lets the event through: `1 − (1 − PFD)·∏(1 − p·∏c)`, over each degradation factor
    /// `p` with its controls `c`. It is 1 for a layer that is blank or earns no credit.
    pub fn layer_probability(&self, layer: usize) -> f64 {
        let Some(probability) = self.values[layer] else { return 1.0 };
        if !self.analysed.element(layer).earns_credit() {
            return 1.0;
        }
        let factors = &self.analysed.children[layer];
        if factors.is_empty() {
            return probability;
        }
        let degradations = factors.iter().filter_map(|&factor| self.degradation_probability(factor));
        any_of(degradations.chain([probability]))
    }

    /// A layer's probability on one path, where it may be listed without credit.
    pub fn layer_probability_on(&self, path: usize, layer: usize) -> f64 {
        if self.analysed.earns_credit_on(path, layer) { self.layer_probability(layer) } else { 1.0 }
    }

    /// Those of a path's barriers that lower its frequency.
    pub(super) fn credited_barriers(&self, path: usize) -> Vec<usize> {
        let is_credited = |&layer: &usize| {
            self.analysed.element(layer).role == Role::Barrier && self.layer_probability_on(path, layer) < 1.0
        };
        self.analysed.children[path].iter().copied().filter(is_credited).collect()
    }

    /// The probability that a degradation factor occurs and all its controls fail: `p·∏c`.
    /// `None` for a factor with no number, which is only drawn.
    pub fn degradation_probability(&self, factor: usize) -> Option<f64> {
        let has_broken_link = self.values[factor].is_none() && self.analysed.element(factor).quantity.is_some();
        // A factor whose link is broken counts as certain, which errs on the safe side.
        let mut probability = if has_broken_link { 1.0 } else { self.values[factor]? };
        for &control in &self.analysed.children[factor] {
            probability *= self.layer_probability(control);
        }
        Some(probability)
    }

    /// A threat's frequency after its first `layer_count` layers: `f = f₀·∏ PFDᵢ`.
    pub fn threat_frequency_after(&self, threat: usize, layer_count: usize) -> Option<f64> {
        let mut frequency = self.values[threat]?;
        for &layer in self.analysed.children[threat].iter().take(layer_count) {
            frequency *= self.layer_probability_on(threat, layer);
        }
        Some(frequency)
    }

    /// The frequency with which one threat gets through all its layers.
    pub fn frequency_at_top_event(&self, threat: usize) -> Option<f64> {
        self.threat_frequency_after(threat, ALL_LAYERS)
    }

    pub fn top_event_frequency(&self) -> Option<f64> {
        self.sum_over_threats(|threat| self.frequency_at_top_event(threat))
    }

    /// The frequency with which one threat leads to one consequence.
    pub fn route_frequency(&self, threat: usize, consequence: usize) -> Option<f64> {
        self.route_frequency_after(threat, consequence, ALL_LAYERS)
    }

    /// A route's frequency after the consequence's first `layer_count` layers.
    fn route_frequency_after(&self, threat: usize, consequence: usize, layer_count: usize) -> Option<f64> {
        let children = &self.analysed.children;
        let mut frequency = self.frequency_at_top_event(threat)?;
        for &layer in children[consequence].iter().take(layer_count) {
            // A layer that the threat has already passed has failed, so it does not count again.
            if !children[threat].contains(&layer) {
                frequency *= self.layer_probability_on(consequence, layer);
            }
        }
        Some(frequency)
    }

    /// The frequency from all threats together, after the consequence's first `layer_count` layers.
    pub fn consequence_frequency_after(&self, consequence: usize, layer_count: usize) -> Option<f64> {
        self.sum_over_threats(|threat| self.route_frequency_after(threat, consequence, layer_count))
    }

    pub fn consequence_frequency(&self, consequence: usize) -> Option<f64> {
        self.consequence_frequency_after(consequence, ALL_LAYERS)
    }

    fn sum_over_threats(&self, frequency_of: impl Fn(usize) -> Option<f64>) -> Option<f64> {
        let threats = &self.analysed.threats;
        if threats.is_empty() { None } else { threats.iter().map(|&threat| frequency_of(threat)).sum() }
    }
}
