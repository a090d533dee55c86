//! A judgement's results as sentences, tables and working.

pub mod ranking;
pub mod remarks;
pub mod second_round;
pub mod trust;
pub mod working;
