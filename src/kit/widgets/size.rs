//! Follows an element's width.

use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::ResizeObserver;

use super::watch::Watch;

/// An element's width in pixels, once it has one.
pub fn use_width(element: NodeRef<Div>) -> Memo<Option<i32>> {
    let measured = RwSignal::new(0);
    Effect::new(move |_: Option<Option<Watch>>| {
        let element = element.get()?;
        measured.set(element.client_width());
        let target = element.clone();
        // The width is reported a frame later, since redrawing changes the height that is being observed.
        let measure = Closure::<dyn Fn()>::new(move || {
            let width = target.client_width();
            request_animation_frame(move || _ = measured.try_set(width));
        });
        let observer = ResizeObserver::new(measure.as_ref().unchecked_ref()).ok()?;
        observer.observe(&element);
        Some(Watch::new(measure, move || observer.disconnect()))
    });
    Memo::new(move |_| Some(measured.get()).filter(|&width| width > 0))
}
