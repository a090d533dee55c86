//! The figures of a sources study.

pub mod charts;
pub mod lattice;
