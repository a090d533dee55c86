//! The clipboard: tables as text for any program and as HTML for Word and Excel, and figures as PNG.
//!
//! A browser lets a page copy only during a click, so each function here asks it at once. `done` is told later whether
//! it was copied.

use js_sys::{Array, Object, Reflect};
use leptos::prelude::{document, window};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, future_to_promise, spawn_local};
use web_sys::{Clipboard, ClipboardEvent, ClipboardItem, HtmlDocument};

use super::files::rasterise;
use crate::base::label::Language;
use crate::kit::figure::Svg;
use crate::kit::table::export;
use crate::kit::table::workbook::Value;

/// Past this many cells, the HTML would only slow the copy down.
const MOST_IN_HTML: usize = 50_000;

/// One of the forms in which a content is offered to the program that pastes it.
struct Format {
    media_type: &'static str,
    text: String,
}

fn table_formats(rows: &[Vec<Value>], language: Language) -> Vec<Format> {
    let mut formats = vec![Format { media_type: "text/plain", text: export::tabbed(rows, language) }];
    if rows.iter().map(Vec::len).sum::<usize>() <= MOST_IN_HTML {
        formats.push(Format { media_type: "text/html", text: export::html(rows, language) });
    }
    formats
}

/// Answers a copy or cut event with a table.
pub fn put(event: &ClipboardEvent, rows: &[Vec<Value>], language: Language) {
    answer_event(event, &table_formats(rows, language));
}

fn answer_event(event: &ClipboardEvent, formats: &[Format]) {
    let Some(clipboard) = event.clipboard_data() else { return };
    event.prevent_default();
    for format in formats {
        _ = clipboard.set_data(format.media_type, &format.text);
    }
}

/// The text that is being pasted. It is empty if the clipboard holds none.
pub fn text(event: &ClipboardEvent) -> String {
    event.clipboard_data().and_then(|clipboard| clipboard.get_data("text/plain").ok()).unwrap_or_default()
}

/// A table goes by the older command first. `navigator.clipboard` parses HTML under the page's security policy, which
/// forbids the styles that keep a code such as 1.10 from becoming a number in Excel.
pub fn copy_table(rows: &[Vec<Value>], language: Language, done: impl FnOnce(bool) + 'static) {
    if copy_by_command(table_formats(rows, language)) {
        done(true);
    } else {
        copy_text(export::tabbed(rows, language), done);
    }
}

/// Uses the older command where `navigator.clipboard` is missing or refuses, as it does inside some mail and chat apps.
pub fn copy_text(text: String, done: impl FnOnce(bool) + 'static) {
    let writing = clipboard().map(|clipboard| JsFuture::from(clipboard.write_text(&text)));
    let formats = vec![Format { media_type: "text/plain", text }];
    match writing {
        Some(writing) => spawn_local(async move { done(writing.await.is_ok() || copy_by_command(formats)) }),
        None => done(copy_by_command(formats)),
    }
}

/// A picture has no fallback, so this fails on plain HTTP.
pub fn copy_picture(svg: Svg, done: impl FnOnce(bool) + 'static) {
    match start_copying_png(svg) {
        Some(writing) => spawn_local(async move { done(writing.await.is_ok()) }),
        None => done(false),
    }
}

/// `None` on plain HTTP, where browsers hide it.
fn clipboard() -> Option<Clipboard> {
    Some(window().navigator().clipboard()).filter(|clipboard| !clipboard.is_undefined())
}

/// Gives the clipboard the promise of a picture. `None` if it cannot be asked.
fn start_copying_png(svg: Svg) -> Option<JsFuture> {
    let clipboard = clipboard()?;
    let png = future_to_promise(async move { rasterise(&svg).await.map(JsValue::from) });
    let by_media_type = Object::new();
    Reflect::set(&by_media_type, &"image/png".into(), &png).ok()?;
    let item = ClipboardItem::new_with_record_from_str_to_blob_promise(&by_media_type).ok()?;
    Some(JsFuture::from(clipboard.write(&Array::of1(&item))))
}

/// Has the browser fire a copy event, and answers it. Returns whether the browser allowed it.
fn copy_by_command(formats: Vec<Format>) -> bool {
    let document: HtmlDocument = document().unchecked_into();
    // Safari before 18.4 fires the event only if something is selected. Behind an open dialog, nothing can be.
    let dialog = document.query_selector("dialog[open]").ok().flatten();
    let (Ok(Some(selection)), Some(shown)) = (document.get_selection(), dialog.or(document.document_element())) else {
        return false;
    };
    _ = selection.select_all_children(&shown);
    let listener = Closure::<dyn Fn(ClipboardEvent)>::new(move |event| answer_event(&event, &formats));
    document.set_oncopy(Some(listener.as_ref().unchecked_ref()));
    let is_copied = document.exec_command("copy") == Ok(true);
    document.set_oncopy(None);
    _ = selection.remove_all_ranges();
    is_copied
}
