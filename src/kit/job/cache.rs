//! The outcomes of recent jobs, so that only what changed is worked out again, and a link can wait for a worker.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::{AnyJob, AnyOutcome};

/// The cache keeps this many quick jobs, and as many slow ones.
const KEPT: usize = 48;

struct Entry {
    job: AnyJob,
    outcome: AnyOutcome,
    was_slow: bool,
}

/// Takes a slow job, to run it elsewhere.
type Queue = Box<dyn Fn(&AnyJob) + Send + Sync>;

/// The default cache runs a slow job at once, as the command line does.
#[derive(Default)]
pub struct JobCache {
    /// The entry that was used most recently is last.
    entries: Mutex<Vec<Entry>>,
    queue: Option<Queue>,
}

impl JobCache {
    /// A cache that hands each slow job to `queue`. Such a job has no outcome until it is recorded.
    pub fn with_queue(queue: impl Fn(&AnyJob) + Send + Sync + 'static) -> Arc<Self> {
        Arc::new(Self { entries: Mutex::default(), queue: Some(Box::new(queue)) })
    }

    /// The job's outcome, or `None` while it waits for a worker.
    pub fn outcome(&self, job: &AnyJob) -> Option<AnyOutcome> {
        if let Some(outcome) = self.at_hand(job) {
            return Some(outcome);
        }
        match &self.queue {
            Some(queue) => {
                queue(job);
                None
            }
            None => Some(self.record(job, job.run(&mut |_| ()))),
        }
    }

    /// The job's outcome, if it is cached or takes only a few milliseconds.
    pub fn at_hand(&self, job: &AnyJob) -> Option<AnyOutcome> {
        self.cached(job)
            .or_else(|| Some(self.keep(Entry { job: job.clone(), outcome: job.quickly()?, was_slow: false })))
    }

    /// Keeps the outcome of a slow job, and returns it.
    pub fn record(&self, job: &AnyJob, outcome: AnyOutcome) -> AnyOutcome {
        self.keep(Entry { job: job.clone(), outcome, was_slow: true })
    }

    fn cached(&self, job: &AnyJob) -> Option<AnyOutcome> {
        let mut entries = self.entries();
        let index = entries.iter().rposition(|entry| entry.job == *job)?;
        let entry = entries.remove(index);
        Some(entries.push_mut(entry).outcome.clone())
    }

    fn keep(&self, entry: Entry) -> AnyOutcome {
        let mut entries = self.entries();
        let alike = Vec::from_iter((0..entries.len()).filter(|&index| entries[index].was_slow == entry.was_slow));
        if alike.len() >= KEPT {
            entries.remove(alike[0]);
        }
        entries.push_mut(entry).outcome.clone()
    }

    /// No job runs while the lock is held, so a panic cannot leave the entries half changed.
    fn entries(&self) -> MutexGuard<'_, Vec<Entry>> {
        self.entries.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
