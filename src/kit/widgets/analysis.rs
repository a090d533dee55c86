//! A study's results on a screen: shown when they are ready, and until then what they lack.

use std::sync::Arc;

use leptos::prelude::*;

use super::{JobStatus, ProblemList, Severity, use_job};
use crate::base::problem::{Problems, gone};
use crate::kit::bench::Bench;
use crate::kit::browser::page;
use crate::kit::document::Document;
use crate::kit::job::{AnyJob, AnyOutcome, Job};

/// Results, or what they still lack. Computed when first read after a change.
pub type Analysis<T> = Memo<Result<Arc<T>, Problems>>;

pub fn analysis<D: Document + ?Sized, T: PartialEq + Send + Sync + 'static>(
    bench: Bench<D>,
    analyse: impl Fn(&D) -> Result<T, Problems> + Send + Sync + 'static,
) -> Analysis<T> {
    bench.memo(move |context| page::timed("judge", || analyse(context)).map(Arc::new))
}

/// Shows `results` once the study has any, and until then what is missing.
pub fn when_ready<T: PartialEq + Send + Sync + 'static>(
    analysis: Analysis<T>,
    results: impl Fn(Memo<Arc<T>>) -> AnyView + Send + 'static,
) -> AnyView {
    let ready = Memo::new(move |_| analysis.read().is_ok());
    let view = move || match ready.get().then(|| analysis.get_untracked()) {
        // After an edit that leaves no results, the last ones are kept until this view is removed.
        Some(Ok(first)) => {
            results(Memo::new(move |last| analysis.get().unwrap_or_else(|_| Arc::clone(last.unwrap_or(&first)))))
        }
        _ => {
            let problems = Signal::derive(move || analysis.get().err().unwrap_or_default());
            view! { <ProblemList problems severity=Severity::Missing /> }.into_any()
        }
    };
    view.into_any()
}

/// Like `when_ready`, for results that follow from a job. While the job runs again, the last results stay, dimmed.
/// `job` and `analyse` run again whenever a signal that they read changes.
pub fn when_worked<J: Job, T: PartialEq + Send + Sync + 'static>(
    job: impl Fn() -> J + Send + Sync + 'static,
    doing: &'static str,
    analyse: impl Fn(Arc<J::Outcome>) -> Result<T, Problems> + Send + Sync + 'static,
    results: impl Fn(Memo<Arc<T>>) -> AnyView + Send + 'static,
) -> AnyView {
    let pending = use_job(Memo::new(move |_| AnyJob::from(job())));
    let analyse = move |outcome: AnyOutcome| analyse(outcome.of::<J>().ok_or_else(gone)?).map(Arc::new);
    let analysis = Memo::new(move |last: Option<&Result<Arc<T>, Problems>>| match pending.outcome() {
        Some(outcome) => analyse(outcome),
        None => last.cloned().unwrap_or(Err(Vec::new())),
    });
    view! {
        <JobStatus pending doing />
        <div class:stale=move || pending.outcome().is_none()>{when_ready(analysis, results)}</div>
    }
    .into_any()
}
