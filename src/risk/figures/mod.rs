//! The figures that the studies of risk share.

pub mod failures;
pub mod plot;
pub mod risk_matrix;
