//! Mamdani outputs whose terms are single points. They have no area, so their heights stand in for it.

use super::outline::{Activation, Outline, Piece};
use super::problem::RuleBaseProblem;
use super::{Defuzzifier, System, Term, Variable};

impl Term {
    /// Returns where the term stands, if it is one point.
    pub(super) fn singleton(&self) -> Option<f64> {
        self.corners().filter(|[start, .., end]| start == end).map(|[point, ..]| point)
    }
}

impl System {
    /// Returns the problem of the first output whose rules conclude both a singleton and something that has area.
    /// The negation of a singleton has area too.
    pub fn mixed_singletons(&self) -> Option<RuleBaseProblem> {
        for (place, output) in self.outputs.iter().enumerate() {
            let entries = || self.rules.iter().map(|rule| rule.then[place]).filter(|&entry| entry != 0);
            let is_point = |entry: i16| output.point(entry).is_some();
            if entries().any(is_point) && !entries().all(is_point) {
                return Some(RuleBaseProblem::MixedSingletons(output.name.clone()));
            }
        }
        None
    }

    /// The reason to give when an output has no value at inputs that are in range.
    pub fn why_no_value(&self) -> RuleBaseProblem {
        self.mixed_singletons().unwrap_or(RuleBaseProblem::NothingFires)
    }
}

impl Variable {
    /// Where a rule's conclusion stands, if it is one point.
    pub(super) fn point(&self, entry: i16) -> Option<f64> {
        if entry > 0 { self.term(entry)?.singleton() } else { None }
    }
}

impl Outline {
    /// The crisp value of singletons, each of which becomes a spike. `None` if a term with area has fired too.
    pub fn of_singletons(&mut self, system: &System, output: &Variable, fired: &[Activation]) -> Option<f64> {
        let [low, high] = output.range;
        self.pieces.clear();
        for &Activation { entry, strength: height } in fired {
            let x = output.point(entry)?;
            match self.pieces.iter_mut().find(|spike| spike.x0 == x) {
                Some(spike) => *spike = Piece::spike(x, system.aggregation.of(spike.y0, height)),
                None if (low..=high).contains(&x) => self.pieces.push(Piece::spike(x, height)),
                None => {}
            }
        }
        self.pieces.sort_unstable_by(|one, other| one.x0.total_cmp(&other.x0));
        let total: f64 = self.pieces.iter().map(|spike| spike.y0).sum();
        let has_height = total > 0.0;
        if !has_height {
            return None;
        }
        match system.defuzzifier {
            Defuzzifier::Mom | Defuzzifier::Som | Defuzzifier::Lom => self.maximum(system.defuzzifier),
            Defuzzifier::Bisector => {
                Some(halfway(self.pieces.iter(), total)?.midpoint(halfway(self.pieces.iter().rev(), total)?))
            }
            // Σ xᵢ·hᵢ / Σ hᵢ
            _ => Some(self.pieces.iter().map(|spike| spike.x0 * spike.y0).sum::<f64>() / total),
        }
    }
}

/// The spike at which the heights so far reach half of the total.
fn halfway<'a>(spikes: impl Iterator<Item = &'a Piece>, total: f64) -> Option<f64> {
    let mut passed = 0.0;
    for &Piece { x0: x, y0: height, .. } in spikes {
        passed += height;
        if passed >= 0.5 * total * (1.0 - 1e-13) {
            return Some(x);
        }
    }
    None
}
