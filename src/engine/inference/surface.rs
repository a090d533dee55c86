//! A system's response over two of its inputs.

use serde::{Deserialize, Serialize};

use super::{Evaluator, System, Union};

/// The points along each axis of a surface.
pub const SIDE: usize = 101;

/// Values on a square grid, row after row with x running fastest.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
pub struct Field {
    pub side: usize,
    /// `None` marks a point that has no value.
    pub values: Vec<Option<f64>>,
}

/// Which surface is wanted.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Slice {
    /// The inputs that vary along x and along y.
    pub axes: [usize; 2],
    pub output: usize,
    /// A value for every input. Those that are on no axis stay at theirs.
    pub at: Vec<f64>,
}

impl Field {
    /// `value` is given how far along each axis a point lies, from 0 to 1.
    pub fn of(side: usize, mut value: impl FnMut([f64; 2]) -> Option<f64>) -> Self {
        let share = |step: usize| step as f64 / (side - 1) as f64;
        Self { side, values: (0..side * side).map(|index| value([share(index % side), share(index / side)])).collect() }
    }

    pub fn at(&self, x: usize, y: usize) -> Option<f64> {
        self.values[y * self.side + x]
    }

    /// Returns the lowest and the highest value.
    pub fn extent(&self) -> (f64, f64) {
        self.values
            .iter()
            .flatten()
            .fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), &value| (low.min(value), high.max(value)))
    }
}

impl System {
    /// Whether its outputs have closed forms and its rules are few.
    pub fn is_quick(&self) -> bool {
        let is_straight = self.aggregation != Union::Probor
            && self.outputs.iter().flat_map(|output| &output.terms).all(|term| term.corners().is_some());
        (self.is_sugeno() || is_straight) && self.rules.len() * self.inputs.len() <= 200
    }

    /// Returns an output's value at each point of a grid over two inputs.
    pub fn surface(&self, Slice { axes, output, at }: &Slice, mut progress: impl FnMut(f64)) -> Field {
        let mut evaluator = Evaluator::new(self);
        let mut inputs = at.clone();
        Field::of(SIDE, |shares| {
            progress(shares[1]);
            for (&axis, share) in axes.iter().zip(shares).rev() {
                let [low, high] = self.inputs[axis].range;
                inputs[axis] = low + share * (high - low);
            }
            evaluator.fire(&inputs).ok()?;
            evaluator.output(*output, &inputs)
        })
    }
}
