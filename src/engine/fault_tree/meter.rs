//! Counts the work of a solution, reports its progress, and stops a quick effort that would take too long.

use super::store::OverBudget;

/// The node visits that a quick effort may make in all.
const QUICK_VISITS: f64 = 2e6;
/// The steps that a quick effort may take to build any one diagram.
const QUICK_STEPS: u64 = 20_000;
/// The shares of the progress that go to building the diagram, and to the targets.
const COMPILING_SHARE: f64 = 0.6;
const TARGETS_SHARE: f64 = 0.4;

/// How long a solution may take.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Effort {
    /// Gives up after a few milliseconds. What it does return is the same as with a full effort.
    Quick,
    Full,
}

/// The work done so far on one call of `Model::solve`.
pub struct Meter<'a> {
    effort: Effort,
    visits: f64,
    /// The progress at which the current target starts, and the share of the progress that it takes.
    target_start: f64,
    target_share: f64,
    progress: &'a mut dyn FnMut(f64),
}

impl<'a> Meter<'a> {
    pub fn new(effort: Effort, progress: &'a mut dyn FnMut(f64)) -> Self {
        Self { effort, visits: 0.0, target_start: 0.0, target_share: 0.0, progress }
    }

    /// Reports that this share of the diagram has been built.
    pub fn report_compiled(&mut self, share: f64) {
        (self.progress)(COMPILING_SHARE * share);
    }

    pub fn start_target(&mut self, index: usize, target_count: usize) {
        self.target_share = TARGETS_SHARE / target_count as f64;
        self.target_start = COMPILING_SHARE + self.target_share * index as f64;
    }

    /// Counts node visits before they are made. `done` is the finished share of the current target.
    pub fn spend(&mut self, visits: f64, done: f64) -> Result<(), OverBudget> {
        self.visits += visits;
        (self.progress)(self.target_start + done * self.target_share);
        if self.effort == Effort::Quick && self.visits > QUICK_VISITS { Err(OverBudget) } else { Ok(()) }
    }

    /// Returns the steps that building a diagram may take, given those that a full effort allows.
    pub fn allowance(&self, full_steps: u64) -> u64 {
        if self.effort == Effort::Quick { QUICK_STEPS } else { full_steps }
    }

    /// Sorts the failure of work that a result can do without. In a full effort it is the inner error, and only that
    /// work is left out. In a quick effort it is the outer error, which ends the solution so that a full one is tried.
    pub fn optional<T>(&self, outcome: Result<T, OverBudget>) -> Result<Result<T, OverBudget>, OverBudget> {
        if self.effort == Effort::Quick { outcome.map(Ok) } else { Ok(outcome) }
    }
}
