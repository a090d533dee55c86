//! A life study's records in a grid, and the tables that are imported into it.

pub mod cells;
pub mod records;
pub mod table;
