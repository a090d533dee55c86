//! What is in sight is painted first.

use std::time::Duration;

use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{IntersectionObserver, IntersectionObserverEntry};

use super::watch::Watch;
use super::while_shown;

/// Whether any of the element is in the window. It is no signal, so a change makes nothing run.
fn use_sight(element: NodeRef<Div>) -> StoredValue<bool> {
    let in_sight = StoredValue::new(true);
    Effect::new(move |_: Option<Option<Watch>>| {
        let element = element.get()?;
        let listener = Closure::<dyn Fn(js_sys::Array)>::new(move |entries: js_sys::Array| {
            let latest: IntersectionObserverEntry = entries.at(-1).unchecked_into();
            in_sight.try_set_value(latest.is_intersecting());
        });
        let observer = IntersectionObserver::new(listener.as_ref().unchecked_ref()).ok()?;
        observer.observe(&element);
        Some(Watch::new(listener, move || observer.disconnect()))
    });
    in_sight
}

/// Runs `action` once the next frame is painted.
pub fn after_paint(action: impl FnOnce() + 'static) {
    request_animation_frame(move || set_timeout(action, Duration::ZERO));
}

/// Follows `source`: at once while `element` is in sight, and otherwise after the next frame is painted.
pub fn deferred_off_screen<T: Clone + Send + Sync + 'static>(element: NodeRef<Div>, source: Memo<T>) -> RwSignal<T> {
    let shown = RwSignal::new(source.get_untracked());
    let in_sight = use_sight(element);
    let show = while_shown(move |()| shown.set(source.get_untracked()));
    Effect::new(move |_| {
        source.with(|_| ());
        if in_sight.get_value() {
            show(());
        } else {
            after_paint(move || show(()));
        }
    });
    shown
}
