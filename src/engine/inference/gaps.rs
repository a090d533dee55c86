//! Looks for inputs at which no rule gives an output a value.

use fastrand::Rng;

use super::{Evaluator, System, Variable};

/// An output that some inputs leave without a rule.
#[derive(Debug, Clone, PartialEq)]
pub struct Gap {
    pub output: usize,
    /// The share of evenly drawn inputs that lie in the gap. It is 0 for a gap that was found only at corners.
    pub share: f64,
    /// One set of inputs that lies in the gap.
    pub example: Vec<f64>,
}

/// Where an input is drawn.
#[derive(Clone, Copy, PartialEq)]
enum Draw {
    Evenly,
    /// On a corner of a term or an end of the range, which is where gaps begin.
    OnCorner,
}

impl System {
    /// Finds gaps by drawing inputs with a fixed seed: first evenly, and then as many times on corners.
    pub fn gaps(&self) -> Vec<Gap> {
        let samples = (200_000 / (1 + self.rules.len() * self.inputs.len())).clamp(100, 2_000);
        let mut evaluator = Evaluator::new(self);
        let mut rng = Rng::with_seed(5);
        let mut counts = vec![0usize; self.outputs.len()];
        let mut examples = vec![None; self.outputs.len()];
        for sample in 0..2 * samples {
            let draw = if sample < samples { Draw::Evenly } else { Draw::OnCorner };
            let point: Vec<f64> = self.inputs.iter().map(|input| input.draw(draw, &mut rng)).collect();
            // Every input is within its range, so firing does not fail.
            let fired = evaluator.fire(&point).unwrap_or_default();
            for output in 0..self.outputs.len() {
                if fired.iter().all(|&(rule, _)| self.rules[rule].then[output] == 0) {
                    if draw == Draw::Evenly {
                        counts[output] += 1;
                    }
                    examples[output].get_or_insert_with(|| point.clone());
                }
            }
        }
        let mut gaps = Vec::new();
        for (output, example) in examples.into_iter().enumerate() {
            if let Some(example) = example {
                gaps.push(Gap { output, share: counts[output] as f64 / samples as f64, example });
            }
        }
        gaps
    }
}

impl Variable {
    fn draw(&self, draw: Draw, rng: &mut Rng) -> f64 {
        let [low, high] = self.range;
        let corners = self.terms.iter().filter_map(|term| term.corners()).flatten().chain(self.range);
        let corners: Vec<f64> = corners.filter(|x| (low..=high).contains(x)).collect();
        match rng.choice(corners) {
            Some(corner) if draw == Draw::OnCorner => corner,
            _ => low + rng.f64() * (high - low),
        }
    }
}
