//! What runs inside a worker.

use wasm_bindgen::prelude::*;

use crate::kit::job::JobReader;
use crate::studies::results::job_readers;

/// Progress is reported each time it has grown by this share.
const PROGRESS_STEP: f64 = 0.02;

/// Takes a job as JSON, and returns its outcome as JSON.
pub fn run_job(job: &str, progress: &js_sys::Function) -> Result<String, JsError> {
    let mut reported = 0.0;
    let mut report = |share: f64| {
        if share - reported >= PROGRESS_STEP {
            reported = share;
            _ = progress.call1(&JsValue::NULL, &share.into());
        }
    };
    Ok(JobReader::answer(&job_readers(), job, &mut report)?)
}
