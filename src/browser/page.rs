//! The page itself: its address, language, focus and clock.

use js_sys::{Date, JSON};
use leptos::prelude::{document, window};
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, FocusOptions, HtmlElement};

use crate::formats::route::Route;
use crate::project::Language;

pub fn route() -> Route {
    Route::parse(&window().location().hash().unwrap_or_default())
}

/// Shows the route in the address. With `replace`, Back skips the place that it had.
pub fn show_route(route: &Route, replace: bool) {
    let address = route.to_string();
    _ = window().history().and_then(|history| match replace {
        true => history.replace_state_with_url(&JsValue::NULL, "", Some(&address)),
        false => history.push_state_with_url(&JsValue::NULL, "", Some(&address)),
    });
}

/// The first of the browser's languages that Bruma speaks.
pub fn language() -> Language {
    let tags = window().navigator().languages();
    tags.iter().find_map(|tag| Language::from_tag(&tag.as_string()?)).unwrap_or_default()
}

pub fn set_root_attribute(name: &str, value: &str) {
    _ = document().document_element().map(|root| root.set_attribute(name, value));
}

pub fn matches_media(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|media| media.matches())
}

pub fn date(milliseconds: f64, language: Language) -> String {
    let style = JSON::parse(r#"{"dateStyle":"medium","timeStyle":"short"}"#).unwrap_or_default();
    Date::new(&milliseconds.into()).to_locale_string(language.tag(), &style).into()
}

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
