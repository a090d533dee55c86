//! Mathematics on validated values. No text, files, clock or browser.

pub mod conversion;
pub mod fuzzy;
pub mod human;
pub mod inference;
pub mod judgement;
pub mod lopa;
pub mod value;
