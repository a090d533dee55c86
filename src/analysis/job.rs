//! Work that can take long enough to need a worker. A job and its outcome cross to it as JSON.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::engine::judgement::Ballots;
use crate::engine::judgement::sensitivity::{Trust, assess};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Job {
    Trust(Arc<Ballots>),
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Outcome {
    Trust(Trust),
}

impl Job {
    /// `progress` gets the share of the work that is done.
    pub fn run(&self, progress: impl FnMut(f64)) -> Outcome {
        match self {
            Self::Trust(ballots) => Outcome::Trust(assess(ballots, progress)),
        }
    }
}
