//! Mamdani and Sugeno inference. Terms and operators mean what they mean in MATLAB's fuzzy toolbox.

pub mod audit;
pub mod calibration;
mod check;
mod curve;
mod evaluate;
mod families;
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
pub use system::{Defuzzifier, Norm, Rule, System, Union, Variable};
