//! The job that solves a tree.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::engine::fault_tree::{Effort, Model, Solved, Spent, Target, Wants};
use crate::kit::job::{Job, Progress};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct SolveJob {
    pub model: Arc<Model>,
    pub targets: Vec<(Target, Wants)>,
}

/// A solution for each target, unless the tree is too hard.
pub type Solutions = Result<Vec<Solved>, Spent>;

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
