//! For comparison: a tree of AND and OR gates worked out gate by gate, as if no event were repeated.

use super::{Built, Step, Subject};
use crate::engine::human::any_of;
use crate::engine::inference::{Evaluator, System};
use crate::risk::quantity::Measure;
use crate::studies::tree::model::Logic;

/// How two inputs become one.
#[derive(Clone, Copy)]
pub enum Way<'a> {
    Arithmetic,
    /// The AND and the OR rule base, chained from left to right on x = −log₁₀ of each input.
    Rules([&'a System; 2]),
}

impl Way<'_> {
    /// `None` where a rule base gives no number.
    pub fn gate(self, is_or: bool, measure: Measure, inputs: &[f64]) -> Option<f64> {
        let Self::Rules([and, or]) = self else {
            return Some(if !is_or {
                inputs.iter().product()
            } else if measure == Measure::Frequency {
                inputs.iter().sum()
            } else {
                any_of(inputs.iter().copied())
            });
        };
        // An input that cannot occur has no x.
        if inputs.iter().all(|&input| input == 0.0) || (!is_or && inputs.contains(&0.0)) {
            return Some(0.0);
        }
        let mut xs = inputs.iter().filter(|&&input| input > 0.0).map(|input| 0.0 - input.log10());
        let mut gate = Evaluator::new(if is_or { or } else { and });
        let first = xs.next()?;
        xs.try_fold(first, |x, y| gate.first(&[x, y]).ok()).map(|x| 10f64.powf(-x))
    }
}

/// Each node's value at the modes and the mission's end. `None` above a blank, or a gate of another kind.
pub struct ByGate<'a> {
    built: &'a Built,
    way: Way<'a>,
    nodes: Vec<Option<f64>>,
}

impl<'a> ByGate<'a> {
    pub fn new(built: &'a Built, way: Way<'a>) -> Self {
        let mut nodes = vec![None; built.tree.nodes.len()];
        for index in built.tree.node_order(&built.index).unwrap_or_default() {
            let node = &built.tree.nodes[index];
            nodes[index] = match node.logic {
                Logic::House(state) => Some(f64::from(state)),
                Logic::And | Logic::Or => built.formulas[index].and_then(|_| {
                    let inputs: Vec<f64> =
                        node.inputs.iter().map(|id| nodes[built.index[id]]).collect::<Option<_>>()?;
                    way.gate(node.logic == Logic::Or, built.measure(Subject::Gate(index)), &inputs)
                }),
                _ => built.value(index).map(|(value, _)| value),
            };
        }
        Self { built, way, nodes }
    }

    pub fn value(&self, subject: Subject) -> Option<f64> {
        if let Subject::Gate(node) = subject {
            return self.nodes[node];
        }
        let step = |step: &Step| match *step {
            Step::Formula(node, occurs) => {
                self.nodes[node].map(|probability| if occurs { probability } else { (1.0 - probability).max(0.0) })
            }
            Step::Factor(term) => Some(self.built.term_value(term)),
            Step::House => None,
        };
        let path = |path: &super::Path| {
            let steps: Vec<f64> = path.steps.iter().map(step).collect::<Option<_>>()?;
            if steps.is_empty() { Some(1.0) } else { self.way.gate(false, Measure::Probability, &steps) }
        };
        // Paths exclude each other, so they add as frequencies do.
        self.way.gate(true, Measure::Frequency, &self.built.paths_to(subject).map(path).collect::<Option<Vec<f64>>>()?)
    }
}
