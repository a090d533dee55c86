//! Work that can take long enough to need a worker. A job and its outcome cross to the worker as JSON.

mod any;
mod cache;
#[cfg(test)]
mod tests;

pub use any::{AnyJob, AnyOutcome, JobReader};
pub use cache::JobCache;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::base::comparable::Comparable;

/// Gets the share of a job that is done, from 0 to 1.
pub type Progress<'a> = &'a mut dyn FnMut(f64);

/// A job holds all of its input, so two jobs that are equal have the same outcome.
pub trait Job: Comparable + Serialize + DeserializeOwned {
    type Outcome: Comparable + Serialize + DeserializeOwned;

    /// Tells the worker which type of job it was sent. No two types have the same name.
    const NAME: &'static str;

    /// Estimated cost. A job of cost 1 or less runs on the page.
    fn cost(&self) -> f64;

    fn run(&self, progress: Progress) -> Self::Outcome;

    /// The outcome, if it takes only a few milliseconds.
    fn quickly(&self) -> Option<Self::Outcome> {
        (self.cost() <= 1.0).then(|| self.run(&mut |_| ()))
    }
}

/// The cost of several jobs that run as one. Three that are each just quick enough are still quick together.
pub fn cost_of_all(costs: impl IntoIterator<Item = f64>) -> f64 {
    costs.into_iter().map(|cost| if cost > 1.0 { f64::INFINITY } else { cost / 3.0 }).sum()
}

/// Runs the parts of a job in turn. Each counts for the same share of the progress.
pub fn run_each<P, O>(parts: &[P], progress: Progress, run: impl Fn(&P, Progress) -> O) -> Vec<O> {
    let mut outcomes = Vec::new();
    for (done, part) in parts.iter().enumerate() {
        outcomes.push(run(part, &mut |share| progress((done as f64 + share) / parts.len() as f64)));
    }
    outcomes
}
