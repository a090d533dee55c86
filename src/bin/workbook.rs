//! The page's second wasm binary, which reads and writes workbooks, and decodes text, in a worker. It shares a few files
//! with the library and does not link it: that would bring the whole page along.

#[cfg(target_arch = "wasm32")]
#[path = "../kit/table/workbook"]
mod workbook {
    mod charset;
    mod hidden;
    mod model;
    mod xlsx;

    use wasm_bindgen::prelude::*;

    #[wasm_bindgen]
    pub fn run_job(request: &str) -> Result<String, JsError> {
        Ok(serde_json::to_string(&xlsx::answer(serde_json::from_str(request)?))?)
    }
}

fn main() {}
