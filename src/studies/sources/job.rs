//! The fitting of every source's curve, which runs in a worker when there are many readings or records.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::model::{Source, Sources};
use crate::engine::cleaning::{Cleaned, KnownNoise, Reading, clean};
use crate::engine::value::Fraction;
use crate::kit::job::{Job, Progress, cost_of_all, run_each};
use crate::studies::Context;
use crate::studies::life::fits::Fits;
use crate::studies::life::job::FitJob;
use crate::studies::life::model::Life;

/// This many readings are cleaned in a few milliseconds.
const QUICK_READINGS: f64 = 150.0;

/// Fits every source's curve. Its outcome has one entry for each source, in the study's order.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct CleaningJob {
    sources: Vec<SourceJob>,
}

/// The work on one source.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
enum SourceJob {
    /// The source is a life study.
    Fit(FitJob),
    Clean {
        readings: Vec<Reading>,
        /// The noise on x and on P, where the user has declared it.
        noise: KnownNoise,
    },
}

/// What the work on one source gives.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum SourceOutcome {
    /// The fits of the source's life study.
    Fitted(Arc<Fits>),
    /// The source's cleaned readings. It is `None` if they are too few for a curve.
    Cleaned(Option<Cleaned>),
}

impl CleaningJob {
    pub fn new(context: &dyn Context, study: &Sources) -> Self {
        let job_of = |source: &Source| match source.life.and_then(|id| Life::of(context, id)) {
            Some(life) => SourceJob::Fit(FitJob::new(life)),
            None => SourceJob::Clean {
                readings: study.readings_of(source).into_iter().map(|listed| listed.reading).collect(),
                noise: KnownNoise {
                    on_x: source.noise.on_x.map(Fraction::get),
                    on_p: source.noise.on_p.map(Fraction::get),
                },
            },
        };
        Self { sources: study.sources.iter().map(job_of).collect() }
    }
}

impl Job for CleaningJob {
    type Outcome = Vec<SourceOutcome>;

    const NAME: &'static str = "cleaning";

    fn cost(&self) -> f64 {
        cost_of_all(self.sources.iter().map(|source| match source {
            SourceJob::Fit(job) => job.cost(),
            SourceJob::Clean { readings, .. } => readings.len() as f64 / QUICK_READINGS,
        }))
    }

    fn run(&self, progress: Progress) -> Vec<SourceOutcome> {
        run_each(&self.sources, progress, |source, progress| match source {
            SourceJob::Fit(job) => SourceOutcome::Fitted(Arc::new(job.run(progress))),
            SourceJob::Clean { readings, noise } => SourceOutcome::Cleaned(clean(readings, *noise)),
        })
    }
}
