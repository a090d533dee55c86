//! The page itself: its address, language, focus and clock.

use js_sys::{Date, JSON, Promise, Reflect};
use leptos::prelude::{document, window};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Element, Event, FocusOptions, HtmlElement, ShareData};

use crate::base::label::Language;

/// The end of the address, from its `#`. It is empty if the address has none.
pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// Shows the fragment in the address, as a new entry in the history.
pub fn push_fragment(fragment: &str) {
    if let Ok(history) = window().history() {
        _ = history.push_state_with_url(&JsValue::NULL, "", Some(fragment));
    }
}

/// Shows the fragment in the address, in place of the current entry in the history.
pub fn replace_fragment(fragment: &str) {
    if let Ok(history) = window().history() {
        _ = history.replace_state_with_url(&JsValue::NULL, "", Some(fragment));
    }
}

/// Goes to the fragment, as a click on a link to it would.
pub fn follow_fragment(fragment: &str) {
    _ = window().location().set_hash(fragment);
}

pub fn reload() {
    _ = window().location().reload();
}

/// The text that is kept with the current entry in the history.
pub fn history_state() -> Option<String> {
    window().history().ok()?.state().ok()?.as_string()
}

/// Adds an entry to the history, at the same address.
pub fn push_history_state(state: &str) {
    if let Ok(history) = window().history() {
        _ = history.push_state(&state.into(), "");
    }
}

pub fn replace_history_state(state: &str) {
    if let Ok(history) = window().history() {
        _ = history.replace_state(&state.into(), "");
    }
}

/// Does what the browser's Back button does.
pub fn go_back() {
    if let Ok(history) = window().history() {
        _ = history.back();
    }
}

/// The address of the app, with no fragment.
pub fn site() -> String {
    let address = window().location().href().unwrap_or_default();
    address.split(['#', '?']).next().unwrap_or_default().to_owned()
}

pub fn url_encoded(text: &str) -> String {
    js_sys::encode_uri_component(text).into()
}

/// Whether the device has a share sheet.
pub fn can_share() -> bool {
    Reflect::has(&window().navigator(), &"share".into()) == Ok(true)
}

/// How an offer in the share sheet ended.
pub enum Sharing {
    /// The user chose an app, which was given the text.
    HandedOver,
    Cancelled,
    Refused,
}

/// Offers the text in the device's share sheet. This must be called during a click.
pub fn share(text: &str, done: impl FnOnce(Sharing) + 'static) {
    let data = ShareData::new();
    data.set_text(text);
    let shared = JsFuture::from(window().navigator().share_with_data(&data));
    spawn_local(async move {
        done(match shared.await.map_err(|error| error.unchecked_into::<js_sys::Error>().name()) {
            Ok(_) => Sharing::HandedOver,
            Err(name) if name == "AbortError" => Sharing::Cancelled,
            Err(_) => Sharing::Refused,
        });
    });
}

/// Prints this markup in place of the page.
pub fn print(markup: &str) {
    set_printout(markup);
    _ = window().print();
}

/// The next printing shows this markup in place of the page.
pub fn set_printout(markup: &str) {
    if let Some(printout) = element("printout") {
        printout.set_inner_html(markup);
        let clear = Closure::<dyn Fn()>::new(move || printout.set_inner_html("")).into_js_value();
        window().set_onafterprint(Some(clear.unchecked_ref()));
    }
}

/// Moves the focus to a screen's heading, and scrolls to the top.
pub fn start_reading(screen: &Element) {
    if let Ok(Some(heading)) = screen.query_selector("h1") {
        focus_in_place(heading.unchecked_ref());
    }
    match screen.closest("dialog").ok().flatten() {
        Some(dialog) => dialog.set_scroll_top(0),
        None => window().scroll_to_with_x_and_y(0.0, 0.0),
    }
}

/// The first of the browser's languages that Bruma speaks.
pub fn language() -> Language {
    let tags = window().navigator().languages();
    tags.iter().find_map(|tag| Language::from_tag(&tag.as_string()?)).unwrap_or_default()
}

pub fn set_root_attribute(name: &str, value: &str) {
    if let Some(root) = document().document_element() {
        _ = root.set_attribute(name, value);
    }
}

pub fn set_root_style(name: &str, value: &str) {
    if let Some(root) = document().document_element() {
        _ = root.unchecked_into::<HtmlElement>().style().set_property(name, value);
    }
}

/// The date in the user's time zone, as `2024-03-05`.
pub fn today() -> String {
    let now = Date::new_0();
    format!("{}-{:02}-{:02}", now.get_full_year(), now.get_month() + 1, now.get_date())
}

pub fn matches_media(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|media| media.matches())
}

/// A time since 1970, as a date and a time of day in the user's time zone.
pub fn date(milliseconds: f64, language: Language) -> String {
    let style = JSON::parse(r#"{"dateStyle":"medium","timeStyle":"short"}"#).expect("this is valid JSON");
    Date::new(&milliseconds.into()).to_locale_string(language.tag(), &style).into()
}

/// Focuses the element without scrolling to it.
pub fn focus_in_place(element: &HtmlElement) {
    let options = FocusOptions::new();
    options.set_prevent_scroll(true);
    _ = element.focus_with_options(&options);
}

pub fn focused() -> Option<HtmlElement> {
    document().active_element()?.dyn_into().ok()
}

pub fn element(id: &str) -> Option<HtmlElement> {
    document().get_element_by_id(id)?.dyn_into().ok()
}

/// The nearest element that matches, from an event's target upwards.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

/// Records how long `work` takes, for the browser's profiler and the benchmark.
pub fn timed<T>(name: &str, work: impl FnOnce() -> T) -> T {
    let Some(clock) = window().performance() else { return work() };
    clock.clear_marks_with_mark_name(name);
    clock.clear_measures_with_measure_name(name);
    _ = clock.mark(name);
    let result = work();
    _ = clock.measure_with_start_mark(name, name);
    result
}

/// Lets the browser paint and take input.
pub async fn yield_to_browser() {
    let timer = Promise::new(&mut |resolve, _| {
        if let Some(window) = web_sys::window() {
            _ = window.set_timeout_with_callback(&resolve);
        }
    });
    _ = JsFuture::from(timer).await;
}
