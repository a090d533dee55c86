//! From crisp inputs to crisp outputs. An evaluator keeps its buffers, so that evaluating allocates nothing.

use super::outline::{Activation, Outline, Piece};
use super::system::{Defuzzifier, System, Union, negated_by};

/// Why a system gives no number.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Silence {
    OutOfRange { input: usize, value: f64 },
    NothingFires,
}

/// Runs one system on one set of inputs after another.
pub struct Evaluator<'a> {
    system: &'a System,
    /// Where each input's terms start in `memberships`.
    starts: Vec<usize>,
    /// How far the current inputs belong to each of their terms, input after input.
    memberships: Vec<f64>,
    /// Each rule that fired, with its strength.
    fired: Vec<(usize, f64)>,
    activations: Vec<Activation>,
    outline: Outline,
}

impl<'a> Evaluator<'a> {
    /// The system must have passed its check.
    pub fn new(system: &'a System) -> Self {
        let mut starts = Vec::with_capacity(system.inputs.len());
        let mut next = 0;
        for input in &system.inputs {
            starts.push(next);
            next += input.terms.len();
        }
        Self {
            system,
            starts,
            memberships: Vec::new(),
            fired: Vec::new(),
            activations: Vec::new(),
            outline: Outline::default(),
        }
    }

    /// Fires the rules, and returns the first output.
    pub fn first(&mut self, inputs: &[f64]) -> Result<f64, Silence> {
        self.fire(inputs)?;
        self.output(0, inputs).ok_or(Silence::NothingFires)
    }

    /// Returns the index and the strength of each rule that these inputs fire.
    /// A strength is the AND, or the OR, of the memberships in the conditions, times the rule's weight.
    pub fn fire(&mut self, inputs: &[f64]) -> Result<&[(usize, f64)], Silence> {
        let System { and, or, rules, .. } = self.system;
        self.memberships.clear();
        self.fired.clear();
        for (input, (variable, &value)) in self.system.inputs.iter().zip(inputs).enumerate() {
            let [low, high] = variable.range;
            // A logarithm, or another gate's output, can miss an end of the range by rounding alone.
            let slack = 1e-12 * (high - low);
            if !(low - slack..=high + slack).contains(&value) {
                return Err(Silence::OutOfRange { input, value });
            }
            self.memberships.extend(variable.terms.iter().map(|term| term.membership(value.clamp(low, high))));
        }
        for (index, rule) in rules.iter().enumerate() {
            let mut strength = if rule.any { 0.0 } else { 1.0 };
            for (&entry, start) in rule.when.iter().zip(&self.starts).filter(|(entry, _)| **entry != 0) {
                let membership = negated_by(entry, self.memberships[start + usize::from(entry.unsigned_abs()) - 1]);
                strength = if rule.any { or.of(strength, membership) } else { and.of(strength, membership) };
                if strength == 0.0 && !rule.any {
                    break;
                }
            }
            if strength * rule.weight > 0.0 {
                self.fired.push((index, strength * rule.weight));
            }
        }
        Ok(&self.fired)
    }

    /// Returns an output's value, after `fire` with the same inputs. `None` if no rule that fired concludes on it.
    pub fn output(&mut self, index: usize, inputs: &[f64]) -> Option<f64> {
        let system = self.system;
        let output = &system.outputs[index];
        let activations = self
            .fired
            .iter()
            .map(|&(rule, strength)| Activation { entry: system.rules[rule].then[index], strength })
            .filter(|activation| activation.entry != 0);
        if system.is_sugeno() {
            // Sugeno's output is `Σ strength·value`, divided by `Σ strength` for the weighted average.
            let (mut sum, mut total_strength) = (0.0, 0.0);
            for Activation { entry, strength } in activations {
                sum += strength * output.term(entry).map_or(0.0, |term| term.value(inputs));
                total_strength += strength;
            }
            let is_sum = system.defuzzifier == Defuzzifier::Wtsum;
            return (total_strength > 0.0).then(|| if is_sum { sum } else { sum / total_strength });
        }
        self.activations.clear();
        for activation in activations {
            // Under max, only a term's strongest rule shows.
            if system.aggregation == Union::Max
                && let Some(same_term) = self.activations.iter_mut().find(|other| other.entry == activation.entry)
            {
                same_term.strength = same_term.strength.max(activation.strength);
            } else {
                self.activations.push(activation);
            }
        }
        if self.activations.iter().any(|activation| output.point(activation.entry).is_some()) {
            return self.outline.of_singletons(system, output, &self.activations);
        }
        self.outline.trace(system, output, &self.activations);
        self.outline.crisp(system.defuzzifier)
    }

    /// Returns what to draw, after `output` with the same arguments: Mamdani's aggregate, or a spike at each Sugeno
    /// value that is as high as its rules are strong.
    pub fn shape(&self, index: usize, inputs: &[f64]) -> Vec<Piece> {
        let System { outputs, rules, .. } = self.system;
        if !self.system.is_sugeno() {
            return self.outline.pieces.clone();
        }
        let mut spikes = Vec::new();
        for &(rule, strength) in &self.fired {
            if let Some(term) = outputs[index].term(rules[rule].then[index]) {
                spikes.push(Piece::spike(term.value(inputs), strength));
            }
        }
        spikes.sort_by(|one, other| one.x0.total_cmp(&other.x0));
        spikes.dedup_by(|next, kept| {
            let is_same = next.x0 == kept.x0;
            if is_same {
                *kept = Piece::spike(kept.x0, kept.y0 + next.y0);
            }
            is_same
        });
        spikes
    }
}
