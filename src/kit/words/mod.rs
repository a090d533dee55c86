//! The words of lists, grids and imports.

mod sheets;
mod tables;
