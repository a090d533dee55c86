//! Mathematics on validated values. No text, files, clock or browser.

pub mod conversion;
pub mod fuzzy;
pub mod human;
pub mod judgement;
pub mod value;
