//! Working conditions as multipliers of a step's own error, in the manner of HEART.

use serde::{Deserialize, Serialize};

use crate::engine::value::ValueProblem;

/// How many times likelier an error is when a factor is not met at all.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct Multiplier(#[cfg_attr(test, schemars(range(min = 1, max = Multiplier::MOST)))] f64);

impl Multiplier {
    pub const MOST: f64 = 1000.0;

    pub fn new(value: f64) -> Result<Self, ValueProblem> {
        if (1.0..=Self::MOST).contains(&value) { Ok(Self(value)) } else { Err(ValueProblem::NotAMultiplier(value)) }
    }

    pub fn get(self) -> f64 {
        self.0
    }

    /// Returns the effect of a shortfall s on the error: `E = 1 + (M − 1)·s`.
    pub fn effect(self, shortfall: f64) -> f64 {
        1.0 + (self.0 - 1.0) * shortfall
    }
}

impl<'de> Deserialize<'de> for Multiplier {
    fn deserialize<D: serde::Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        Self::new(f64::deserialize(from)?).map_err(|_| serde::de::Error::custom("out of range"))
    }
}

/// Returns how far a rating r falls short: `s = (1 − r) / (1 − lowest)`,
/// which is 0 at the best rating and 1 at the lowest.
pub fn shortfall(rating: f64, lowest: f64) -> f64 {
    if rating < 1.0 { (1.0 - rating) / (1.0 - lowest) } else { 0.0 }
}

/// Returns the error under these effects: `q′ = min(1, q·∏E)`. They are taken one at a time, so that none overflows.
pub fn raised(error: f64, effects: impl IntoIterator<Item = f64>) -> f64 {
    effects.into_iter().fold(error, |product, effect| (product * effect).min(1.0))
}
