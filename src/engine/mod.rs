//! Mathematics on validated values. No text, files, clock or browser.

pub mod alpha_cuts;
pub mod classical_model;
pub mod cleaning;
pub mod conversion;
pub mod fault_tree;
pub mod fuzzy;
pub mod human;
pub mod inference;
pub mod judgement;
pub mod lifetime;
pub mod lopa;
pub mod paraconsistent;
pub mod repairs;
pub mod sif;
pub mod solve;
pub mod special;
pub mod updating;
pub mod value;
pub mod weibull;
