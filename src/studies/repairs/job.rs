//! The analysis of a history, which runs in a worker when there are many orders.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::model::Repairs;
use super::results::Results;
use super::scope::Scope;
use crate::kit::job::{Job, Progress};

/// This many orders and tags are analysed in a few milliseconds.
const QUICK_ROWS: f64 = 2_000.0;

/// The study without its forecast period, on which no job depends.
fn input_of(repairs: &Repairs) -> Repairs {
    Repairs { period: None, ..repairs.clone() }
}

fn cost_of(repairs: &Repairs) -> f64 {
    (repairs.orders.len() + repairs.fleet_size.map_or(repairs.tags.len(), |size| size as usize)) as f64 / QUICK_ROWS
}

/// Analyses one part of a history. It has no outcome if the study is unfinished, or lacks that tag or mode.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct RepairsJob {
    repairs: Repairs,
    scope: Scope,
}

impl RepairsJob {
    pub fn new(repairs: &Repairs, scope: Scope) -> Self {
        Self { repairs: input_of(repairs), scope }
    }
}

impl Job for RepairsJob {
    type Outcome = Option<Arc<Results>>;

    const NAME: &'static str = "repairs";

    fn cost(&self) -> f64 {
        cost_of(&self.repairs)
    }

    fn run(&self, progress: Progress) -> Self::Outcome {
        let history = self.repairs.history().ok()?;
        progress(0.5);
        Results::of(&history, self.scope).map(Arc::new)
    }
}

/// Analyses all the parts that links take rates from. They are one job, so that the history is prepared once.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct LinkedRatesJob {
    repairs: Repairs,
    scopes: Vec<Scope>,
}

impl LinkedRatesJob {
    pub fn new(repairs: &Repairs, scopes: Vec<Scope>) -> Self {
        Self { repairs: input_of(repairs), scopes }
    }
}

impl Job for LinkedRatesJob {
    /// The results of the parts that have any, each with its worst tag alone.
    type Outcome = Vec<Arc<Results>>;

    const NAME: &'static str = "repair-rates";

    fn cost(&self) -> f64 {
        cost_of(&self.repairs) * self.scopes.len() as f64
    }

    fn run(&self, progress: Progress) -> Self::Outcome {
        let Ok(history) = self.repairs.history() else { return Vec::new() };
        let mut outcome = Vec::new();
        for (done, &scope) in self.scopes.iter().enumerate() {
            progress(done as f64 / self.scopes.len() as f64);
            if let Some(mut results) = Results::of(&history, scope) {
                results.tags.truncate(1);
                outcome.push(Arc::new(results));
            }
        }
        outcome
    }
}
