//! Leaves out each expert and each calibration question in turn, in a worker if there are many.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::analysis::Pooled;
use crate::engine::classical_model::robustness::Case;
use crate::engine::classical_model::{Elicitation, Weights};
use crate::kit::job::{Job, Progress, run_each};

/// This many answers are scored and pooled in a few milliseconds.
const QUICK_ANSWERS: f64 = 4_000.0;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct RobustnessJob {
    elicitation: Arc<Elicitation>,
    weights: Weights,
}

impl RobustnessJob {
    pub fn of(pooled: &Pooled) -> Self {
        Self { elicitation: Arc::clone(&pooled.elicitation), weights: pooled.pool.weighting }
    }
}

impl Job for RobustnessJob {
    type Outcome = Vec<Case>;

    const NAME: &'static str = "robustness";

    fn cost(&self) -> f64 {
        let answers: usize = self.elicitation.questions.iter().map(|question| question.answers.len()).sum();
        self.elicitation.omissions().len() as f64 * answers as f64 / QUICK_ANSWERS
    }

    fn run(&self, progress: Progress) -> Vec<Case> {
        run_each(&self.elicitation.omissions(), progress, |&omission, progress| {
            progress(0.0);
            self.elicitation.without(omission, self.weights)
        })
    }
}
