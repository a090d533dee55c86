//! Mamdani and Sugeno inference. Terms and operators mean what they mean in MATLAB's fuzzy toolbox.
//!
//! A rule *fires* as strongly as the inputs belong to the terms of its conditions. In a Mamdani system each rule clips
//! or scales a term of the output, these are joined in one shape, and the *defuzzifier* turns that into a number. In a
//! Sugeno system each rule concludes a number, and the output is their weighted mean or sum.

pub mod audit;
pub mod calibration;
mod check;
mod curve;
mod evaluate;
mod families;
mod gaps;
mod outline;
pub mod problem;
mod singletons;
pub mod surface;
mod system;
#[cfg(test)]
mod tests;

pub use check::{MOST_RULES, MOST_VARIABLES};
pub use curve::{Curve, Term};
pub use evaluate::{Evaluator, Silence};
pub use families::Switched;
pub use outline::Piece;
pub use system::{Defuzzifier, Norm, Rule, System, Union, Variable};
