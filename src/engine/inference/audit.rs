//! A gate against exact arithmetic. Gates work on x = −log₁₀ f, from 0 to 12, and errors are in decades.

use serde::{Deserialize, Serialize};

use super::surface::Field;
use super::{Evaluator, System};

pub const DECADES: f64 = 12.0;
/// The points along each axis, which gives a step of 0.05.
const SIDE: usize = 241;
/// Smaller differences are rounding.
const ROUNDING: f64 = 1e-6;
/// A reversal of more decades than this is marked.
const MARKED_REVERSAL: f64 = 0.05;

/// The operation that a gate stands in for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Logic {
    And,
    Or,
}

impl Logic {
    /// Returns the exact x of the result: `x + y` for AND, and `−log₁₀(10⁻ˣ + 10⁻ʸ)` for OR. `None` past 12 decades.
    pub fn exact(self, x: f64, y: f64) -> Option<f64> {
        match self {
            Self::And => (x + y <= DECADES + 1e-9).then_some(x + y),
            Self::Or => Some(x.min(y) - (1.0 + 10f64.powf(-(x - y).abs())).log10()),
        }
    }
}

/// How far a gate strays from exact arithmetic.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Audit {
    /// The gate's x less the exact one. Above 0 the frequency is understated, which is unsafe.
    pub errors: Field,
    /// Indices in the field where an input has improved, and yet the frequency is higher than before.
    pub reversals: Vec<usize>,
    /// The largest error either way.
    pub largest: f64,
    /// The root mean square of the errors.
    pub rms: f64,
    /// The largest error that understates the frequency.
    pub worst_unsafe: f64,
    /// The share of the errors that understate the frequency.
    pub share_unsafe: f64,
    pub worst_reversal: f64,
    /// The share of the points at which the gate gives no number.
    pub share_silent: f64,
}

/// Runs a gate over a grid of both inputs, and compares it with the exact result.
pub fn audit(gate: &System, logic: Logic) -> Audit {
    let mut evaluator = Evaluator::new(gate);
    let mut errors = Vec::new();
    let mut points_in_range = 0usize;
    let outputs = Field::of(SIDE, |shares| {
        let [x, y] = shares.map(|share| share * DECADES);
        let output = evaluator.first(&[x, y]).ok();
        let exact = logic.exact(x, y);
        if exact.is_some() {
            points_in_range += 1;
        }
        errors.push(match (output, exact) {
            (Some(output), Some(exact)) => Some(output - exact),
            _ => None,
        });
        output
    });
    let falls = falls(&outputs);
    let known = || errors.iter().flatten().copied();
    let count = known().count();
    Audit {
        reversals: (0..falls.len()).filter(|&index| falls[index] > MARKED_REVERSAL).collect(),
        largest: known().map(f64::abs).fold(0.0, f64::max),
        rms: (known().map(|error| error * error).sum::<f64>() / count.max(1) as f64).sqrt(),
        worst_unsafe: known().fold(0.0, f64::max),
        share_unsafe: known().filter(|&error| error > ROUNDING).count() as f64 / count.max(1) as f64,
        worst_reversal: falls.into_iter().filter(|&fall| fall > ROUNDING).fold(0.0, f64::max),
        share_silent: (points_in_range - count) as f64 / points_in_range as f64,
        errors: Field { side: SIDE, values: errors },
    }
}

/// Returns for each point how far the output lies below the highest one before it, in its row or in its column.
fn falls(outputs: &Field) -> Vec<f64> {
    let mut falls = vec![0.0; SIDE * SIDE];
    let mut scan = |first: usize, stride: usize| {
        let mut highest = f64::NEG_INFINITY;
        for index in (0..SIDE).map(|step| first + step * stride) {
            if let Some(output) = outputs.values[index] {
                highest = highest.max(output);
                falls[index] = f64::max(falls[index], highest - output);
            }
        }
    };
    for line in 0..SIDE {
        scan(line * SIDE, 1);
        scan(line, SIDE);
    }
    falls
}
