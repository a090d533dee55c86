//! The figures of a procedure.

pub mod charts;
pub mod conditions;
pub mod step_gate;
pub mod step_tree;
