//! What `assets/loader.js` lends the app: workers, the offline cache, single-file copies and the rescue page.

use std::cell::RefCell;

use leptos::IntoView;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, Worker};

use super::page;

#[wasm_bindgen]
extern "C" {
    pub type Loader;

    #[wasm_bindgen(method, catch)]
    fn spawn(this: &Loader, binary: &str, job: &str) -> Result<Worker, JsValue>;

    #[wasm_bindgen(method, js_name = watchOffline)]
    fn watch_offline(this: &Loader, report: &JsValue);

    #[wasm_bindgen(method)]
    fn update(this: &Loader);

    #[wasm_bindgen(method)]
    fn install(this: &Loader);

    #[wasm_bindgen(method, getter)]
    fn carried(this: &Loader) -> Option<js_sys::JsString>;

    #[wasm_bindgen(method)]
    fn copy(this: &Loader, project_html: &str) -> js_sys::Promise;

    #[wasm_bindgen(method)]
    fn rescue(this: &Loader, cause: &str, unsaved: Vec<String>);
}

/// Writes the file of each project that is not in storage.
type WriteUnsaved = Box<dyn FnOnce() -> Vec<String>>;

thread_local! {
    static LOADER: RefCell<Option<Loader>> = const { RefCell::new(None) };
    /// Kept apart from the app's signals, which a panic may leave locked.
    static UNSAVED: RefCell<Option<WriteUnsaved>> = const { RefCell::new(None) };
}

/// Keeps the loader, has a panic show its rescue page, and puts the app in the page.
pub fn start<View: IntoView + 'static>(loader: Loader, app: fn() -> View) {
    LOADER.set(Some(loader));
    std::panic::set_hook(Box::new(|panic| {
        let unsaved = UNSAVED.take().map_or_else(Vec::new, |write_unsaved| write_unsaved());
        with_loader(|loader| loader.rescue(&panic.to_string(), unsaved));
    }));
    if let Some(root) = page::element("app") {
        leptos::mount::mount_to(root, app).forget();
    }
}

/// Does nothing before the app has started.
fn with_loader(action: impl FnOnce(&Loader)) {
    LOADER.with_borrow(|loader| {
        if let Some(loader) = loader {
            action(loader);
        }
    });
}

/// After a panic, `write_unsaved` gives the project files to offer besides those in storage.
pub fn keep_for_rescue(write_unsaved: impl FnOnce() -> Vec<String> + 'static) {
    UNSAVED.set(Some(Box::new(write_unsaved)));
}

/// Starts a worker on a job, which is JSON. `binary` is "workbench" or "workbook".
pub(super) fn spawn(binary: &str, job: &str) -> Option<Worker> {
    LOADER.with_borrow(|loader| loader.as_ref()?.spawn(binary, job).ok())
}

/// The state of the offline cache. The names of its fields are those that the loader writes.
#[derive(Debug, Clone, Copy, PartialEq, Default, serde::Deserialize)]
pub struct Offline {
    /// The whole app is stored, so it works without a network.
    pub ready: bool,
    pub failed: bool,
    /// A newer release is stored whole.
    pub update: bool,
    /// The browser offers to install the app.
    pub installable: bool,
}

pub fn watch_offline(report: impl Fn(Offline) + 'static) {
    let report =
        Closure::<dyn Fn(String)>::new(move |json: String| report(serde_json::from_str(&json).unwrap_or_default()));
    with_loader(|loader| loader.watch_offline(&report.into_js_value()));
}

/// Reloads the page with the newer release.
pub fn update() {
    with_loader(Loader::update);
}

pub fn install_app() {
    with_loader(Loader::install);
}

/// `None` unless the page is a single-file copy. It is empty in a copy that holds no project.
fn carried() -> Option<js_sys::JsString> {
    LOADER.with_borrow(|loader| loader.as_ref()?.carried())
}

pub fn is_single_file() -> bool {
    carried().is_some()
}

/// The project file inside this single-file copy.
pub fn carried_file() -> Option<String> {
    carried().filter(|file| file.length() > 0).map(String::from)
}

/// A copy of the app, with the HTML element that carries a project. `None` if a part of the app could not be fetched.
pub async fn single_file_copy(project_html: &str) -> Option<Blob> {
    let made = LOADER.with_borrow(|loader| Some(loader.as_ref()?.copy(project_html)))?;
    JsFuture::from(made).await.ok()?.dyn_into().ok()
}
