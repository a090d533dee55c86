//! The fitting of a life study's records, which runs in a worker when there are many.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::fits::Fits;
use super::model::{Life, Records};
use crate::engine::value::Positive;
use crate::kit::job::{Job, Progress};

/// This many records are fitted in a few milliseconds.
const QUICK_RECORDS: f64 = 1_000.0;

/// Fits the records by every estimator. It holds only what the fits depend on, so no other edit runs it again.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct FitJob {
    records: Arc<Records>,
    fixed_shape: Option<f64>,
}

impl FitJob {
    pub fn new(life: &Life) -> Self {
        Self { records: life.records_in_focus(), fixed_shape: life.fixed_shape.map(Positive::get) }
    }
}

impl Job for FitJob {
    type Outcome = Fits;

    const NAME: &'static str = "fit";

    fn cost(&self) -> f64 {
        self.records.len() as f64 / QUICK_RECORDS
    }

    fn run(&self, progress: Progress) -> Fits {
        Fits::of(&self.records, self.fixed_shape, progress)
    }
}
