//! Each job gets a worker of its own, so that cancelling is just ending it.

use js_sys::Promise;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Event, MessageEvent, Worker};

use crate::base::problem::Reason;
use crate::kit::job::{AnyJob, AnyOutcome};
use crate::kit::table::problem::TableProblem;
use crate::kit::table::workbook::{Fault, Request, Response};

pub enum Report {
    Progress(f64),
    Done(AnyOutcome),
    Failed,
}

/// Dropping it stops the job.
pub struct Running {
    worker: Worker,
    _listener: Closure<dyn Fn(Event)>,
}

/// `None` if the browser will not start a worker.
pub fn start(job: &AnyJob, report: impl Fn(Report) + 'static) -> Option<Running> {
    let worker = super::loader::spawn("app", &job.request().ok()?)?;
    let job = job.clone();
    let listener = Closure::<dyn Fn(Event)>::new(move |event: Event| {
        event.prevent_default();
        let data = event.dyn_ref::<MessageEvent>().map(MessageEvent::data).unwrap_or_default();
        let outcome = || job.read_answer(&data.as_string()?).ok().map(Report::Done);
        report(data.as_f64().map(Report::Progress).or_else(outcome).unwrap_or(Report::Failed));
    });
    worker.set_onmessage(Some(listener.as_ref().unchecked_ref()));
    worker.set_onerror(Some(listener.as_ref().unchecked_ref()));
    Some(Running { worker, _listener: listener })
}

impl Drop for Running {
    fn drop(&mut self) {
        self.worker.set_onmessage(None);
        self.worker.set_onerror(None);
        self.worker.terminate();
    }
}

/// Runs a job that shows no progress.
pub async fn finish(job: &AnyJob) -> Option<AnyOutcome> {
    job.read_answer(&answer("app", &job.request().ok()?).await?).ok()
}

pub async fn workbook(request: &Request) -> Result<Response, Reason> {
    let answer = answer("workbook", &serde_json::to_string(request).unwrap_or_default()).await;
    let answer = answer.and_then(|json| serde_json::from_str::<Result<Response, Fault>>(&json).ok());
    Ok(answer.ok_or(TableProblem::NoWorkbookTools)??)
}

async fn answer(binary: &str, job: &str) -> Option<String> {
    let worker = super::loader::spawn(binary, job)?;
    let outcome = loop {
        let event = Promise::new(&mut |resolve, _| {
            worker.set_onmessage(Some(&resolve));
            worker.set_onerror(Some(&resolve));
        });
        let event: Event = JsFuture::from(event).await.ok()?.unchecked_into();
        event.prevent_default();
        let data = event.dyn_ref::<MessageEvent>().map(MessageEvent::data).unwrap_or_default();
        if data.as_f64().is_none() {
            break data.as_string();
        }
    };
    worker.terminate();
    outcome
}
