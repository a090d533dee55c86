//! The results of a project's studies, worked out in one job.

use crate::base::label::Language;
use crate::kit::job::{AnyJob, AnyOutcome, JobCache};
use crate::kit::summary::Summary;
use crate::project::Project;
use crate::studies::Study;
use crate::studies::kind::Reporting;

/// The jobs of several studies, as one.
pub fn job_of<'a>(project: &Project, cache: &JobCache, studies: impl IntoIterator<Item = &'a Study>) -> AnyJob {
    AnyJob::Several(studies.into_iter().map(|study| study.job(project, cache)).collect())
}

/// One study's outcomes within the outcome of `job_of`. `index` is its place among that job's studies.
pub fn outcomes_of(outcome: &AnyOutcome, index: usize) -> &AnyOutcome {
    outcome.part(index).unwrap_or(const { &AnyOutcome::NONE })
}

/// Returns a study's summary. `outcomes` come from running its job.
/// Tables whose outcome is not among them are left out.
pub fn summary(project: &Project, cache: &JobCache, study: &Study, outcomes: &AnyOutcome, t: Language) -> Summary {
    study.summary(Reporting { context: project, cache, study: study.id, outcomes, t })
}
