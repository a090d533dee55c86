//! A judgement's figures: its ranking, and the shapes of its terms and answers.

pub mod membership;
pub mod ranking;
