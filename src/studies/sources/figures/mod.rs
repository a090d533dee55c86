//! The figures of a sources study.

mod caption;
pub mod charts;
pub mod lattice;
pub mod regions;
pub mod track;
pub mod view;
