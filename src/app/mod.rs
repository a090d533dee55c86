//! The page. Components read through memos and send edits; they hold no rules of the domain.

mod arrival;
mod banners;
mod compare;
mod glossary;
mod header;
mod home;
mod host;
mod lesson;
mod new_from_table;
mod new_study;
mod offline;
mod opening;
mod overview;
mod project_dialogs;
mod projects;
mod report;
mod share;
mod shell;
mod single_file;
mod study;
mod survey;
mod timer;
mod words;
mod workbench;
mod workbooks;
mod worker;

use wasm_bindgen::prelude::wasm_bindgen;

use crate::kit::browser::loader::Loader;
use crate::kit::browser::{loader, page};

/// Called by the loader, in the page only.
#[wasm_bindgen]
pub fn start(loader: Loader) {
    loader::install(loader);
    if let Some(root) = page::element("app") {
        leptos::mount::mount_to(root, shell::App).forget();
    }
}
