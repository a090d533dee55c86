//! For comparison: a tree of AND and OR gates worked out gate by gate, as if no event were repeated.

use super::compiled::CompiledTree;
use super::sequences::{Path, PathStep};
use super::subject::Subject;
use crate::engine::human::any_of;
use crate::engine::inference::{Evaluator, System};
use crate::risk::quantity::Measure;
use crate::studies::tree::model::Logic;

/// How a gate's value follows from those of its inputs. Its methods return `None` where a rule base gives no number.
#[derive(Clone, Copy)]
pub enum GateMethod<'a> {
    /// The formulas for independent inputs.
    Arithmetic,
    /// A fuzzy rule base for each kind of gate.
    Rules { and: &'a System, or: &'a System },
}

impl GateMethod<'_> {
    pub fn and(self, inputs: &[f64]) -> Option<f64> {
        match self {
            Self::Arithmetic => Some(inputs.iter().product()),
            Self::Rules { .. } if inputs.contains(&0.0) => Some(0.0),
            Self::Rules { and, .. } => chain_rules(and, inputs),
        }
    }

    pub fn or(self, measure: Measure, inputs: &[f64]) -> Option<f64> {
        match (self, measure) {
            (Self::Arithmetic, Measure::Frequency) => Some(inputs.iter().sum()),
            (Self::Arithmetic, Measure::Probability) => Some(any_of(inputs.iter().copied())),
            (Self::Rules { or, .. }, _) => chain_rules(or, inputs),
        }
    }
}

/// Applies a rule base of two inputs from left to right, on x = −log₁₀ of each. An input of 0 has no x, and is skipped.
fn chain_rules(rules: &System, inputs: &[f64]) -> Option<f64> {
    if inputs.iter().all(|&input| input == 0.0) {
        return Some(0.0);
    }
    // Subtracting from 0 keeps a zero positive, where negating it would give −0.
    let mut exponents = inputs.iter().filter(|&&input| input > 0.0).map(|input| 0.0 - input.log10());
    let mut gate = Evaluator::new(rules);
    let mut combined = exponents.next()?;
    for exponent in exponents {
        combined = gate.first(&[combined, exponent]).ok()?;
    }
    Some(10f64.powf(-combined))
}

/// A tree's values by one method, at the modes and the mission's end.
pub struct ByGate<'a> {
    compiled: &'a CompiledTree,
    method: GateMethod<'a>,
    /// `None` for a node above a blank, or above a gate that is neither AND nor OR.
    node_values: Vec<Option<f64>>,
}

impl<'a> ByGate<'a> {
    pub fn new(compiled: &'a CompiledTree, method: GateMethod<'a>) -> Self {
        let mut by_gate = Self { compiled, method, node_values: vec![None; compiled.tree.nodes.len()] };
        let order = compiled.tree.node_order(&compiled.index).expect("a tree with a loop does not compile");
        for node in order {
            by_gate.node_values[node] = by_gate.node_value(node);
        }
        by_gate
    }

    /// Works out a node whose inputs are already worked out.
    fn node_value(&self, node: usize) -> Option<f64> {
        match self.compiled.tree.nodes[node].logic {
            Logic::House(is_on) => Some(f64::from(is_on)),
            Logic::And => self.method.and(&self.input_values(node)?),
            Logic::Or => self.method.or(self.compiled.measure(Subject::Gate(node)), &self.input_values(node)?),
            _ => self.compiled.event_value(node),
        }
    }

    /// `None` if the gate is unfinished or wrong, or an input has no value.
    fn input_values(&self, gate: usize) -> Option<Vec<f64>> {
        let compiled = self.compiled;
        compiled.formulas[gate]?;
        compiled.tree.nodes[gate].inputs.iter().map(|id| self.node_values[compiled.index[id]]).collect()
    }

    /// `None` where the method cannot give the subject a value.
    pub fn value(&self, subject: Subject) -> Option<f64> {
        if let Subject::Gate(node) = subject {
            return self.node_values[node];
        }
        let paths: Vec<f64> =
            self.compiled.paths_to(subject).map(|path| self.path_value(path)).collect::<Option<_>>()?;
        // Paths exclude each other, so they add as frequencies do.
        self.method.or(Measure::Frequency, &paths)
    }

    /// The AND of a path's steps. A path that sets a house event has no value.
    fn path_value(&self, path: &Path) -> Option<f64> {
        let mut values = Vec::new();
        for step in &path.steps {
            values.push(match *step {
                PathStep::Formula { node, occurs: true } => self.node_values[node]?,
                PathStep::Formula { node, occurs: false } => (1.0 - self.node_values[node]?).max(0.0),
                PathStep::Factor(term) => self.compiled.term_value(term),
                PathStep::House => return None,
            });
        }
        if values.is_empty() { Some(1.0) } else { self.method.and(&values) }
    }
}
