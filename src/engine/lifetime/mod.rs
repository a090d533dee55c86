//! What is true of any life distribution: its curve, its fit by likelihood, and the bounds on that fit.
//!
//! In formulas, R is the reliability, F = 1 − R the probability of failure, f its density, and H = −ln R.
//!
//! The four distributions are one family. Each has a probability paper on which its curves are straight: at age t the
//! height is `z = β·ln(t/scale)`. The slope β is called the *shape* for all four, so a lognormal's shape is 1/σ.

mod condense;
mod curve;
mod distribution;
mod fisher;
pub mod groups;
pub(super) mod log_likelihood;
pub(super) mod maximum;
pub mod modes;
mod region;
mod replacement;
mod sample;
pub mod spares;
#[cfg(test)]
mod tests;

pub use curve::LifeCurve;
pub use distribution::Distribution;
pub use maximum::{Fit, LifeFit, NoFit, fit};
pub use region::{Bounds, Region};
pub use replacement::Costs;
pub use sample::{AgeGroup, IntervalGroup, Sample};
