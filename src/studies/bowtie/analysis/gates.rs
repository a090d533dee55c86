//! The bowtie through rule-based gates, chained from left to right on x = −log₁₀ f; and its risk matrices.

use super::Analysed;
use crate::base::problem::Reason;
use crate::engine::inference::{Evaluator, System};
use crate::risk::matrix::ClassicRisk;
use crate::risk::rule_base::silence;
use crate::studies::bowtie::model::slot::{Family, Slot};

fn evaluate(system: &System, inputs: [f64; 2]) -> Result<f64, Reason> {
    Evaluator::new(system).first(&inputs).map_err(|cause| silence(system, cause))
}

/// One gate's work.
#[derive(Debug, Clone, PartialEq)]
pub struct Gated {
    /// The junction, and the rule base that stands there.
    pub at: Slot,
    pub slot: Slot,
    pub inputs: [f64; 2],
    pub output: Result<f64, Reason>,
}

/// Values of x. Each is `None` after a blank, or a gate that gave no number.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct Chain {
    pub gates: Vec<Gated>,
    pub threats: Vec<Option<f64>>,
    pub top_event: Option<f64>,
    pub consequences: Vec<Option<f64>>,
}

impl Analysed {
    pub fn chain(&self, family: Family) -> Chain {
        let modes = self.at_modes();
        let mut gates = Vec::new();
        let mut gate = |path: usize, other: usize, usual: Slot, inputs: [f64; 2]| {
            let at = Slot::Junction(self.element(path).id, self.element(other).id);
            let slot = if self.bowtie.rule_base(at).is_some() { at } else { usual };
            let output = evaluate(self.bowtie.rule_base(slot)?, inputs);
            gates.push(Gated { at, slot, inputs, output: output.clone() });
            output.ok()
        };
        // A gate cannot tell the threats apart after the top event, so a layer that any of them has is not met again.
        let counts = |path: usize, layer: &usize| {
            modes.layer_on(path, *layer) < 1.0
                && (self.threats.contains(&path)
                    || self.threats.iter().all(|&threat| !self.children[threat].contains(layer)))
        };
        let along = |gate: &mut dyn FnMut(usize, usize, Slot, [f64; 2]) -> Option<f64>,
                     path: usize,
                     start: Option<f64>| {
            let mut layers = self.children[path].iter().filter(|layer| counts(path, layer));
            layers.try_fold(start?, |x, &layer| gate(path, layer, Slot::And(family), [x, -modes.layer(layer).log10()]))
        };
        let threats: Vec<_> = self
            .threats
            .iter()
            .map(|&threat| along(&mut gate, threat, modes.values[threat].map(|f| -f.log10())))
            .collect();
        let mut later = self.threats.iter().zip(&threats).skip(1);
        let first = threats.first().copied().flatten();
        let top_event = first.and_then(|first| {
            later.try_fold(first, |x, (&threat, y)| gate(threat, threat, Slot::Or(family), [x, (*y)?]))
        });
        let consequences =
            self.consequences.iter().map(|&consequence| along(&mut gate, consequence, top_event)).collect();
        Chain { gates, threats, top_event, consequences }
    }

    pub fn classic_risk(&self, consequence: usize, frequency: f64) -> Option<ClassicRisk> {
        Some(ClassicRisk::of(&self.bowtie.matrix, frequency, self.element(consequence).facts.impact?))
    }

    /// The risk and its word. `None` without an impact.
    pub fn fuzzy_risk(&self, family: Family, consequence: usize, x: f64) -> Option<Result<(f64, &str), Reason>> {
        let (system, impact) = (self.bowtie.rule_base(Slot::Risk(family))?, self.element(consequence).facts.impact?);
        let output = &system.outputs[0];
        Some(
            evaluate(system, [x, impact])
                .map(|risk| (risk, output.word(risk).map_or("", |term| &output.terms[term].name))),
        )
    }
}
