//! The wasm binary that reads and writes workbooks, and decodes text, in a worker.

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn run_job(request: &str) -> Result<String, JsError> {
    Ok(serde_json::to_string(&bruma::site::answer_workbook_request(serde_json::from_str(request)?))?)
}

fn main() {}
