//! Numbers that cannot hold a bad value.

use serde::{Deserialize, Serialize};

/// No typed number is larger than this, so that sums and squares stay finite.
pub const LARGEST: f64 = 1e12;

/// A closed interval, written as in mathematics: `[low, high]`. Files and JSON output hold it in this shape too.
pub type Interval = [f64; 2];

/// Returns the value if its size is at most `LARGEST`, which also refuses NaN.
pub fn bounded(value: f64) -> Result<f64, ValueProblem> {
    // Adding zero turns −0 into 0.
    if value.abs() <= LARGEST { Ok(value + 0.0) } else { Err(ValueProblem::NumberTooLarge(format!("{value:e}"))) }
}

/// Returns the short number that a value stands for, if it has nine digits or fewer but for rounding: one that was
/// typed, or a sum or a round step of such. `None` for a fit or a quotient, which has all its digits.
pub fn as_typed(value: f64) -> Option<f64> {
    format!("{value:.8e}").parse().ok().filter(|short: &f64| (short - value).abs() <= 1e-14 * value.abs())
}

/// Defines a number that must lie in a range, and names the problem of a value outside it.
macro_rules! checked {
    ($(#[$doc:meta])* $name:ident, $least:literal..=$most:expr, $reason:path) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq, PartialOrd, Serialize)]
        #[cfg_attr(test, derive(schemars::JsonSchema))]
        pub struct $name(#[cfg_attr(test, schemars(range(min = $least, max = $most)))] f64);

        impl $name {
            pub fn new(value: f64) -> Result<Self, ValueProblem> {
                // A value past `LARGEST` is left to `bounded`, which says that it is too large.
                let is_within = value >= $least && (value <= $most || $most == LARGEST);
                if is_within { bounded(value).map(Self) } else { Err($reason(value)) }
            }

            pub fn get(self) -> f64 {
                self.0
            }
        }

        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
                Self::new(f64::deserialize(from)?).map_err(|_| serde::de::Error::custom("out of range"))
            }
        }
    };
}

checked!(
    /// A number in [0, 1], never NaN.
    Probability, 0.0..=1.0, ValueProblem::NotAProbability
);
checked!(
    /// How much the experts' weights count against their agreement, in [0, 1].
    Beta, 0.0..=1.0, ValueProblem::BetaOutOfRange
);
checked!(
    /// Points towards an expert's weight, never negative.
    Score, 0.0..=LARGEST, ValueProblem::NegativeScore
);

checked!(
    /// A limit or a share, in [0, 1].
    Fraction, 0.0..=1.0, ValueProblem::NotAFraction
);

checked!(
    /// A time, a cost or a parameter above 0.
    Positive, 1e-12..=LARGEST, ValueProblem::NotAboveZero
);

/// The year of trees, registers and safety functions.
pub const HOURS_PER_YEAR: f64 = 8760.0;

impl Positive {
    /// The usual mission, in hours.
    pub const YEAR: Self = Self(HOURS_PER_YEAR);
}

impl Fraction {
    pub fn percent(percent: u8) -> Self {
        Self(f64::from(percent.min(100)) / 100.0)
    }
}

impl Default for Beta {
    /// The value used by the ignition paper.
    fn default() -> Self {
        Self(0.4)
    }
}

/// Why the engine refuses a value.
#[derive(Debug, Clone, PartialEq)]
pub enum ValueProblem {
    /// Holds the number as text, since it may not fit an `f64`.
    NumberTooLarge(String),
    NegativeScore(f64),
    BetaOutOfRange(f64),
    CornersOutOfOrder(Vec<f64>),
    NotAFraction(f64),
    NotAboveZero(f64),
    NotAMultiplier(f64),
    NotAProbability(f64),
}
