//! What the studies of risk share: quantities, criteria, verdicts and rule bases.

pub mod action;
pub mod card;
pub mod criteria;
pub mod edit;
pub mod figures;
pub mod input;
pub mod judged;
pub mod matrix;
pub mod problem;
pub mod quantity;
pub mod record;
pub mod repair_rate;
pub mod rule_base;
pub mod typical;
pub mod verdict;
mod words;
