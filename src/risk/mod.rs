//! What the studies of risk share: quantities, criteria, verdicts and rule bases.

pub mod figures;
pub mod matrix;
pub mod problem;
pub mod quantity;
pub mod rule_base;
pub mod stakes;
mod unfiled_words;
pub mod verdict;
