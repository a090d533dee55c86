//! The job that solves a tree.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::engine::fault_tree::{Effort, Model, OverBudget, Solved, Target, Wants};
use crate::kit::job::{Job, Progress};

/// A model, and what is wanted of each of its targets.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct SolveJob {
    pub model: Arc<Model>,
    pub targets: Vec<(Target, Wants)>,
}

/// A solution for each target, unless the tree is too hard.
pub type Solutions = Result<Vec<Solved>, OverBudget>;

impl Job for SolveJob {
    type Outcome = Solutions;

    const NAME: &'static str = "solve-tree";

    /// How hard a tree is shows only by trying, so every tree is first tried on the page.
    fn cost(&self) -> f64 {
        0.5
    }

    fn run(&self, progress: Progress) -> Solutions {
        self.model.solve(&self.targets, Effort::Full, progress)
    }

    fn quickly(&self) -> Option<Solutions> {
        self.model.solve(&self.targets, Effort::Quick, &mut |_| ()).ok().map(Ok)
    }
}
