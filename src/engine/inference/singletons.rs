//! Mamdani outputs whose terms are single points. They have no area, so their heights stand in for it.

use super::outline::{Activation, Outline, Piece};
use super::problem::RuleBaseProblem;
use super::{Defuzzifier, System, Term, Variable};

impl Term {
    /// Where it stands, if it is one point.
    pub(super) fn singleton(&self) -> Option<f64> {
        self.corners().filter(|[start, .., end]| start == end).map(|[point, ..]| point)
    }
}

impl System {
    /// An output whose rules conclude both a singleton and something that has area, which NOT a singleton has too.
    pub fn mixed_singletons(&self) -> Option<RuleBaseProblem> {
        let is_mixed = |&(place, output): &(usize, &Variable)| {
            let entries = || self.rules.iter().map(|rule| rule.then[place]).filter(|&entry| entry != 0);
            let is_point = |entry: i16| output.point(entry).is_some();
            entries().any(is_point) && !entries().all(is_point)
        };
        self.outputs
            .iter()
            .enumerate()
            .find(is_mixed)
            .map(|(_, output)| RuleBaseProblem::MixedSingletons(output.name.clone()))
    }

    /// The reason to give when an output has no value at inputs that are in range.
    pub fn why_no_value(&self) -> RuleBaseProblem {
        self.mixed_singletons().unwrap_or(RuleBaseProblem::NothingFires)
    }
}

impl Variable {
    /// Where a rule's conclusion stands, if it is one point.
    pub(super) fn point(&self, entry: i16) -> Option<f64> {
        self.term(entry).filter(|_| entry > 0)?.singleton()
    }
}

impl Outline {
    /// The crisp value of singletons, each of which becomes a spike. `None` if a term with area has fired too.
    pub fn of_singletons(&mut self, system: &System, output: &Variable, fired: &[Activation]) -> Option<f64> {
        self.pieces.clear();
        for &(entry, height) in fired {
            let x = output.point(entry)?;
            match self.pieces.iter_mut().find(|spike| spike[0] == x) {
                Some(spike) => *spike = spike_at(x, system.aggregation.of(spike[1], height)),
                None if (output.range[0]..=output.range[1]).contains(&x) => self.pieces.push(spike_at(x, height)),
                None => {}
            }
        }
        self.pieces.sort_unstable_by(|p, q| p[0].total_cmp(&q[0]));
        let total = Some(self.pieces.iter().map(|spike| spike[1]).sum::<f64>()).filter(|&total| total > 0.0)?;
        match system.defuzzifier {
            Defuzzifier::Mom | Defuzzifier::Som | Defuzzifier::Lom => self.maximum(system.defuzzifier),
            Defuzzifier::Bisector => {
                Some(halfway(self.pieces.iter(), total)?.midpoint(halfway(self.pieces.iter().rev(), total)?))
            }
            // Σ xᵢ·hᵢ / Σ hᵢ
            _ => Some(self.pieces.iter().map(|spike| spike[0] * spike[1]).sum::<f64>() / total),
        }
    }
}

fn spike_at(x: f64, height: f64) -> Piece {
    [x, height, x, height]
}

/// The spike at which the heights so far reach half of the total.
fn halfway<'a>(spikes: impl Iterator<Item = &'a Piece>, total: f64) -> Option<f64> {
    let mut passed = 0.0;
    for &[x, height, ..] in spikes {
        passed += height;
        if passed >= 0.5 * total * (1.0 - 1e-13) {
            return Some(x);
        }
    }
    None
}
