//! The figures of a procedure.

pub mod charts;
pub mod conditions;
mod shapes;
pub mod step_gate;
pub mod step_tree;
