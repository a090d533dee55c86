//! Jobs and outcomes of any type, as the cache, the worker and the report handle them.

use std::any::Any;
use std::fmt;
use std::sync::Arc;

use serde::de::Error as _;
use serde::{Deserialize, Serialize};
use serde_json::value::{RawValue, to_raw_value};
use serde_json::{Error, Result};

use super::{Job, Progress, cost_of_all, run_each};
use crate::base::comparable::Comparable;

#[derive(Clone)]
pub enum AnyJob {
    One(Arc<dyn Runnable>),
    Several(Vec<AnyJob>),
}

/// It has the shape of its job: one outcome, or one for each of several jobs.
#[derive(Clone)]
pub enum AnyOutcome {
    One { job_name: &'static str, outcome: Arc<dyn Comparable> },
    Several(Vec<AnyOutcome>),
}

/// `Job`, in the form that a trait object can have.
pub trait Runnable: Comparable {
    fn name(&self) -> &'static str;
    fn estimated_cost(&self) -> f64;
    fn outcome(&self, progress: Progress) -> AnyOutcome;
    fn quick_outcome(&self) -> Option<AnyOutcome>;
    fn json(&self) -> Result<Box<RawValue>>;
    fn read_outcome(&self, json: &RawValue) -> Result<AnyOutcome>;
}

impl<J: Job> Runnable for J {
    fn name(&self) -> &'static str {
        J::NAME
    }

    fn estimated_cost(&self) -> f64 {
        self.cost()
    }

    fn outcome(&self, progress: Progress) -> AnyOutcome {
        AnyOutcome::one::<J>(self.run(progress))
    }

    fn quick_outcome(&self) -> Option<AnyOutcome> {
        self.quickly().map(AnyOutcome::one::<J>)
    }

    fn json(&self) -> Result<Box<RawValue>> {
        to_raw_value(self)
    }

    fn read_outcome(&self, json: &RawValue) -> Result<AnyOutcome> {
        serde_json::from_str(json.get()).map(AnyOutcome::one::<J>)
    }
}

impl<J: Job> From<J> for AnyJob {
    fn from(job: J) -> Self {
        Self::One(Arc::new(job))
    }
}

/// One job on its way to the worker. Several jobs travel as a flat list of these, and so do their outcomes.
#[derive(Serialize, Deserialize)]
struct SentJob {
    name: String,
    job: Box<RawValue>,
}

impl AnyJob {
    pub fn run(&self, progress: Progress) -> AnyOutcome {
        match self {
            Self::One(job) => job.outcome(progress),
            Self::Several(jobs) => AnyOutcome::Several(run_each(jobs, progress, Self::run)),
        }
    }

    /// The outcome, if it takes only a few milliseconds.
    pub fn quickly(&self) -> Option<AnyOutcome> {
        match self {
            Self::One(job) => job.quick_outcome(),
            Self::Several(_) if self.cost() > 1.0 => None,
            Self::Several(jobs) => jobs.iter().map(Self::quickly).collect::<Option<_>>().map(AnyOutcome::Several),
        }
    }

    fn cost(&self) -> f64 {
        match self {
            Self::One(job) => job.estimated_cost(),
            Self::Several(jobs) => cost_of_all(jobs.iter().map(Self::cost)),
        }
    }

    /// The request that a worker answers with `JobReader::answer`.
    pub fn request(&self) -> Result<String> {
        let mut sent = Vec::new();
        self.add_to(&mut sent)?;
        serde_json::to_string(&sent)
    }

    fn add_to(&self, sent: &mut Vec<SentJob>) -> Result<()> {
        match self {
            Self::One(job) => sent.push(SentJob { name: job.name().to_owned(), job: job.json()? }),
            Self::Several(jobs) => {
                for job in jobs {
                    job.add_to(sent)?;
                }
            }
        }
        Ok(())
    }

    /// Reads a worker's answer to this job's `request`.
    pub fn read_answer(&self, answer: &str) -> Result<AnyOutcome> {
        let outcomes: Vec<&RawValue> = serde_json::from_str(answer)?;
        self.take_outcome(&mut outcomes.into_iter())
    }

    fn take_outcome(&self, outcomes: &mut std::vec::IntoIter<&RawValue>) -> Result<AnyOutcome> {
        match self {
            Self::One(job) => job.read_outcome(outcomes.next().ok_or_else(|| Error::custom("too few outcomes"))?),
            Self::Several(jobs) => {
                jobs.iter().map(|job| job.take_outcome(outcomes)).collect::<Result<_>>().map(AnyOutcome::Several)
            }
        }
    }
}

impl PartialEq for AnyJob {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::One(job), Self::One(other)) => Arc::ptr_eq(job, other) || (**job).equals(&**other),
            (Self::Several(jobs), Self::Several(others)) => jobs == others,
            _ => false,
        }
    }
}

impl fmt::Debug for AnyJob {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::One(job) => out.write_str(job.name()),
            Self::Several(jobs) => jobs.fmt(out),
        }
    }
}

impl AnyOutcome {
    /// The outcome of no job at all.
    pub const NONE: Self = Self::Several(Vec::new());

    fn one<J: Job>(outcome: J::Outcome) -> Self {
        Self::One { job_name: J::NAME, outcome: Arc::new(outcome) }
    }

    /// The outcome of the first job of this type.
    pub fn of<J: Job>(&self) -> Option<Arc<J::Outcome>> {
        self.named(J::NAME)?.downcast().ok()
    }

    fn named(&self, name: &str) -> Option<Arc<dyn Any + Send + Sync>> {
        match self {
            Self::One { job_name, outcome } => (*job_name == name).then(|| Arc::clone(outcome) as _),
            Self::Several(outcomes) => outcomes.iter().find_map(|outcome| outcome.named(name)),
        }
    }

    /// The outcome of one of several jobs, by its place among them.
    pub fn part(&self, index: usize) -> Option<&Self> {
        if let Self::Several(outcomes) = self { outcomes.get(index) } else { None }
    }
}

impl PartialEq for AnyOutcome {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::One { outcome, .. }, Self::One { outcome: other, .. }) => {
                Arc::ptr_eq(outcome, other) || (**outcome).equals(&**other)
            }
            (Self::Several(outcomes), Self::Several(others)) => outcomes == others,
            _ => false,
        }
    }
}

impl fmt::Debug for AnyOutcome {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::One { job_name, .. } => write!(out, "outcome of {job_name}"),
            Self::Several(outcomes) => outcomes.fmt(out),
        }
    }
}

/// How a worker runs one type of job.
#[derive(Clone, Copy)]
pub struct JobReader {
    pub name: &'static str,
    run: fn(&RawValue, Progress) -> Result<Box<RawValue>>,
}

impl JobReader {
    pub const fn of<J: Job>() -> Self {
        Self { name: J::NAME, run: |job, progress| to_raw_value(&serde_json::from_str::<J>(job.get())?.run(progress)) }
    }

    /// Runs the jobs of a request, each with the reader that has its name.
    pub fn answer(readers: &[Self], request: &str, progress: Progress) -> Result<String> {
        let jobs: Vec<SentJob> = serde_json::from_str(request)?;
        let outcomes = run_each(&jobs, progress, |sent, progress| {
            let reader = readers.iter().find(|reader| reader.name == sent.name);
            (reader.ok_or_else(|| Error::custom(format!("no reader for {}", sent.name)))?.run)(&sent.job, progress)
        });
        serde_json::to_string(&outcomes.into_iter().collect::<Result<Vec<_>>>()?)
    }
}
