//! The wasm binary of the expert's page. It is small because it links only what a questionnaire reaches.

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn start(loader: JsValue) {
    bruma::site::start_questionnaire(loader.into());
}

fn main() {}
