//! The clipboard: tables as text for any program and as HTML for Word and Excel, and figures as PNG.

use js_sys::{Array, Object, Reflect};
use leptos::prelude::{document, window};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, future_to_promise, spawn_local};
use web_sys::{ClipboardEvent, ClipboardItem, HtmlDocument};

use crate::base::label::Language;
use crate::kit::figure::Svg;
use crate::kit::table::export;
use crate::kit::table::workbook::Value;

/// Past this many cells, the HTML would only slow the copy down.
const MOST_IN_HTML: usize = 50_000;

pub fn put(event: &ClipboardEvent, rows: &[Vec<Value>], language: Language) {
    let Some(clipboard) = event.clipboard_data() else { return };
    event.prevent_default();
    _ = clipboard.set_data("text/plain", &export::tabbed(rows, language));
    if rows.iter().map(Vec::len).sum::<usize>() <= MOST_IN_HTML {
        _ = clipboard.set_data("text/html", &export::html(rows, language));
    }
}

pub fn text(event: &ClipboardEvent) -> String {
    event.clipboard_data().and_then(|clipboard| clipboard.get_data("text/plain").ok()).unwrap_or_default()
}

/// Copies from a button. Unlike `navigator.clipboard`, this works on plain HTTP too. Returns whether it did.
pub fn copy(rows: Vec<Vec<Value>>, language: Language) -> bool {
    copy_by(move |event| put(&event, &rows, language))
}

pub fn copy_text(text: String) -> bool {
    copy_by(move |event| {
        event.prevent_default();
        if let Some(clipboard) = event.clipboard_data() {
            _ = clipboard.set_data("text/plain", &text);
        }
    })
}

/// `done` is told whether it was copied. Browsers allow this on HTTPS and on the same computer only.
pub fn copy_picture(svg: Svg, done: impl FnOnce(bool) + 'static) {
    let write = || {
        let clipboard = window().navigator().clipboard();
        let types = Object::new();
        if clipboard.is_undefined() {
            return None;
        }
        // The clipboard is asked during the click, and the picture follows.
        let png = future_to_promise(async move { super::files::rasterise(&svg).await.map(JsValue::from) });
        Reflect::set(&types, &"image/png".into(), &png).ok()?;
        let item = ClipboardItem::new_with_record_from_str_to_blob_promise(&types).ok()?;
        Some(JsFuture::from(clipboard.write(&Array::of1(&item))))
    };
    match write() {
        Some(written) => spawn_local(async move { done(written.await.is_ok()) }),
        None => done(false),
    }
}

fn copy_by(put: impl Fn(ClipboardEvent) + 'static) -> bool {
    let listener = Closure::<dyn Fn(ClipboardEvent)>::new(put);
    let document: HtmlDocument = document().unchecked_into();
    document.set_oncopy(Some(listener.as_ref().unchecked_ref()));
    let copied = document.exec_command("copy").unwrap_or(false);
    document.set_oncopy(None);
    copied
}
