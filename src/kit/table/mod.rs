//! Tables in and out: reading what people paste or save, the lists that grids edit, and tables of results.

pub mod encoding;
pub mod export;
pub mod notice;
pub mod problem;
pub mod results;
pub mod roles;
pub mod sheet;
pub mod text;
pub mod workbook;
