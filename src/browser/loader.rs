//! What `assets/loader.js` lends the app: workers, and the rescue page after a panic.

use std::cell::RefCell;
use std::sync::Arc;

use wasm_bindgen::prelude::*;
use web_sys::Worker;

use crate::formats::project_file;
use crate::project::Project;

#[wasm_bindgen]
extern "C" {
    pub type Loader;

    #[wasm_bindgen(method, catch)]
    fn spawn(this: &Loader, job: &str) -> Result<Worker, JsValue>;

    #[wasm_bindgen(method)]
    fn rescue(this: &Loader, cause: &str, unsaved: Vec<String>);
}

thread_local! {
    static LOADER: RefCell<Option<Loader>> = const { RefCell::new(None) };
    /// Kept apart from the app's signals, which a panic may leave locked.
    static UNSAVED: RefCell<Vec<Arc<Project>>> = const { RefCell::new(Vec::new()) };
}

pub fn install(loader: Loader) {
    LOADER.set(Some(loader));
    std::panic::set_hook(Box::new(|panic| {
        let unsaved = UNSAVED.take().iter().map(|project| project_file::write(project)).collect();
        LOADER.with_borrow(|loader| loader.as_ref().map(|loader| loader.rescue(&panic.to_string(), unsaved)));
    }));
}

/// The projects to offer after a panic, besides those in storage.
pub fn keep_for_rescue(unsaved: Vec<Arc<Project>>) {
    UNSAVED.set(unsaved);
}

pub(super) fn spawn(job: &str) -> Option<Worker> {
    LOADER.with_borrow(|loader| loader.as_ref()?.spawn(job).ok())
}
