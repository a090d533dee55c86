//! Fuzzy rule bases: their files, their jobs, their words, and the command that runs one.

#[cfg(not(target_arch = "wasm32"))]
pub mod cli;
pub mod fis;
pub mod job;
pub mod operator;
mod words;

use crate::base::problem::Reason;
use crate::engine::inference::problem::RuleBaseProblem;
use crate::engine::inference::{Silence, System};

/// Why a rule base gave no value.
pub fn no_value_reason(system: &System, silence: Silence) -> Reason {
    match silence {
        Silence::NothingFires => system.why_no_value(),
        Silence::OutOfRange { input, value } => RuleBaseProblem::OutOfRange {
            input: system.inputs[input].name.clone(),
            value,
            range: system.inputs[input].range,
        },
    }
    .into()
}
