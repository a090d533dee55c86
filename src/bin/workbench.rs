//! The workbench's wasm binary. The page starts it, and so does each worker that runs a study's job.

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn start(loader: JsValue) {
    bruma::site::start_workbench(loader.into());
}

#[wasm_bindgen]
pub fn run_job(job: &str, progress: &js_sys::Function) -> Result<String, JsError> {
    bruma::site::run_job(job, progress)
}

fn main() {}
