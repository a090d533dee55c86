//! One target on its diagram: its value for given inputs and time, and what it depends on.

use super::diagram::Diagram;
use super::graph::{Literal, Sense};
use super::probability::{NodeOdds, Odds, OddsRange, WeightedRoot};
use super::tape::Dependency;
use super::{Event, Model, Target};
use crate::engine::alpha_cuts::AlphaCuts;
use crate::engine::value::Interval;

/// A frequency f enters the diagram as the probability `f·FREQUENCY_SCALE`, and the result is scaled back. That is so
/// small that two such events never coincide, so their frequencies add. A power of 2 changes no digit.
pub const FREQUENCY_SCALE: f64 = 1.0 / (1u128 << 127) as f64;

impl Event {
    /// Returns its odds when its term has this value. The caller has checked the range only at some moments, so a
    /// value that leaves it in between is held at the edge.
    fn odds(self, value: f64) -> Odds {
        let scaled = if self.is_frequency { value * FREQUENCY_SCALE } else { value };
        let p = scaled.clamp(0.0, 1.0);
        if p.is_nan() { Odds::IMPOSSIBLE } else { Odds { yes: p, no: 1.0 - p } }
    }
}

impl Model {
    /// Returns every event's odds, from the values of the tape's terms.
    pub(super) fn event_odds(&self, values: &[f64]) -> Vec<Odds> {
        self.events.iter().map(|&event| event.odds(values[event.term])).collect()
    }
}

impl Target {
    pub(super) fn formulas(&self) -> impl Iterator<Item = Literal> {
        self.parts.iter().map(|part| part.formula)
    }

    /// Pairs `roots`, which stand for its formulas in a diagram, with their weights. `values` are those of the tape.
    pub(super) fn weighted_roots(&self, roots: &[Literal], values: &[f64]) -> Vec<WeightedRoot> {
        let scale = if self.is_frequency { 1.0 / FREQUENCY_SCALE } else { 1.0 };
        let weight = |term: Option<usize>| scale * term.map_or(1.0, |term| values[term].max(0.0));
        self.parts.iter().zip(roots).map(|(part, &root)| WeightedRoot { weight: weight(part.weight), root }).collect()
    }

    /// `Σ weightᵢ · P(formulaᵢ)`.
    pub(super) fn total(&self, roots: &[Literal], values: &[f64], node_odds: &NodeOdds) -> f64 {
        let mut total = 0.0;
        for WeightedRoot { weight, root } in self.weighted_roots(roots, values) {
            total += weight * node_odds.probability(root);
        }
        total
    }
}

/// One target, with a diagram whose roots are its formulas.
pub struct CompiledTarget<'a> {
    pub model: &'a Model,
    pub target: &'a Target,
    pub diagram: &'a Diagram,
    /// The events that the target rests on, each with the way that it moves the target.
    pub events: Vec<(usize, Sense)>,
    /// How the target depends on each term of the tape.
    on_terms: Vec<Dependency>,
    /// How the target depends on each fuzzy input.
    pub on_inputs: Vec<Dependency>,
}

impl<'a> CompiledTarget<'a> {
    pub fn new(model: &'a Model, target: &'a Target, diagram: &'a Diagram) -> Self {
        let events = model.graph.events_under(&Vec::from_iter(target.formulas()));
        let mut on_terms = vec![Dependency::default(); model.tape.natures.len()];
        for &(event, sense) in &events {
            on_terms[model.events[event].term].add(sense, 1);
        }
        for weight in target.parts.iter().filter_map(|part| part.weight) {
            on_terms[weight].add(Sense::RISING, 1);
        }
        let on_inputs = model.tape.propagate_dependencies(&mut on_terms, model.mission_time);
        Self { model, target, diagram, events, on_terms, on_inputs }
    }

    pub fn uses_term(&self, term: usize) -> bool {
        self.on_terms[term].exists()
    }

    pub fn varies_with_time(&self) -> bool {
        (0..self.on_terms.len()).any(|term| self.uses_term(term) && self.model.tape.natures[term].is_timed)
    }

    pub fn is_fuzzy(&self) -> bool {
        self.on_inputs.iter().any(|dependency| dependency.exists())
    }

    /// Whether the tree is coherent: no event's occurring can make the target less likely.
    pub fn is_coherent(&self) -> bool {
        self.events.iter().all(|(_, sense)| !sense.falls)
    }

    /// Returns the cost of one call of `value`, in nodes visited.
    pub fn cost(&self) -> f64 {
        (self.diagram.nodes.len() + self.model.events.len() + 2 * self.on_terms.len() + 30) as f64
    }

    /// Returns the result at this hour, with the fuzzy inputs at these values.
    pub fn value(&self, inputs: &[f64], hour: f64) -> f64 {
        let values = self.model.tape.values(inputs, hour);
        let node_odds = self.diagram.node_odds(&self.model.event_odds(&values));
        self.target.total(&self.diagram.roots, &values, &node_odds)
    }

    /// Returns an interval that holds the result at this hour, while each fuzzy input is within its `input_range`.
    pub fn bounds(&self, input_range: &dyn Fn(&AlphaCuts) -> Interval, hour: f64) -> Interval {
        let ranges = self.model.tape.ranges(input_range, [hour; 2]);
        let odds_range = |event: &Event| {
            let [low, high] = ranges[event.term];
            OddsRange { least: event.odds(low), most: event.odds(high) }
        };
        let bounds = self.diagram.root_bounds(&Vec::from_iter(self.model.events.iter().map(odds_range)));
        [0, 1].map(|end| {
            let values: Vec<f64> = ranges.iter().map(|range| range[end]).collect();
            let roots = self.target.weighted_roots(&self.diagram.roots, &values);
            roots.iter().zip(&bounds).map(|(root, bound)| root.weight * bound[end]).sum()
        })
    }
}
