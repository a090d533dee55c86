//! The clipboard: tables as text for any program and as HTML for Word and Excel, and figures as PNG.

use js_sys::{Array, Object, Reflect};
use leptos::prelude::{document, window};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, future_to_promise, spawn_local};
use web_sys::{ClipboardEvent, ClipboardItem, HtmlDocument};

use super::files::rasterise;
use crate::base::label::Language;
use crate::kit::figure::Svg;
use crate::kit::table::export;
use crate::kit::table::workbook::Value;

/// Past this many cells, the HTML would only slow the copy down.
const MOST_IN_HTML: usize = 50_000;

/// Answers a copy or cut event with a table.
pub fn put(event: &ClipboardEvent, rows: &[Vec<Value>], language: Language) {
    let Some(clipboard) = event.clipboard_data() else { return };
    event.prevent_default();
    _ = clipboard.set_data("text/plain", &export::tabbed(rows, language));
    if rows.iter().map(Vec::len).sum::<usize>() <= MOST_IN_HTML {
        _ = clipboard.set_data("text/html", &export::html(rows, language));
    }
}

/// The text that is being pasted. It is empty if the clipboard holds none.
pub fn text(event: &ClipboardEvent) -> String {
    event.clipboard_data().and_then(|clipboard| clipboard.get_data("text/plain").ok()).unwrap_or_default()
}

/// Copies from a button. Unlike `navigator.clipboard`, this works on plain HTTP too. Returns whether it did.
pub fn copy(rows: Vec<Vec<Value>>, language: Language) -> bool {
    copy_by(move |event| put(&event, &rows, language))
}

/// Returns whether the text was copied.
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
    match start_copying_png(svg) {
        Some(written) => spawn_local(async move { done(written.await.is_ok()) }),
        None => done(false),
    }
}

/// The clipboard must be asked during the click, so it is given a promise of the picture. `None` if it cannot be asked.
fn start_copying_png(svg: Svg) -> Option<JsFuture> {
    let clipboard = window().navigator().clipboard();
    if clipboard.is_undefined() {
        return None;
    }
    let png = future_to_promise(async move { rasterise(&svg).await.map(JsValue::from) });
    let by_media_type = Object::new();
    Reflect::set(&by_media_type, &"image/png".into(), &png).ok()?;
    let item = ClipboardItem::new_with_record_from_str_to_blob_promise(&by_media_type).ok()?;
    Some(JsFuture::from(clipboard.write(&Array::of1(&item))))
}

/// Has the browser fire a copy event, which `put` answers. Returns whether the browser allowed it.
fn copy_by(put: impl Fn(ClipboardEvent) + 'static) -> bool {
    let listener = Closure::<dyn Fn(ClipboardEvent)>::new(put);
    let document: HtmlDocument = document().unchecked_into();
    document.set_oncopy(Some(listener.as_ref().unchecked_ref()));
    let copied = document.exec_command("copy").unwrap_or(false);
    document.set_oncopy(None);
    copied
}
