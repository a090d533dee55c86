use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::ResizeObserver;

/// Stops observing when dropped.
struct Watch(ResizeObserver, #[expect(dead_code, reason = "held for the observer")] Closure<dyn Fn()>);

impl Drop for Watch {
    fn drop(&mut self) {
        self.0.disconnect();
    }
}

/// An element's width in pixels, once it has one.
pub fn use_width(element: NodeRef<Div>) -> Memo<Option<i32>> {
    let measured = RwSignal::new(0);
    // The effect holds what it returns until it runs again or its owner goes.
    Effect::new(move |_: Option<Option<Watch>>| {
        let element = element.get()?;
        measured.set(element.client_width());
        let target = element.clone();
        // A frame later, since redrawing changes the height that is being observed.
        let measure = Closure::<dyn Fn()>::new(move || {
            let width = target.client_width();
            request_animation_frame(move || _ = measured.try_set(width));
        });
        let observer = ResizeObserver::new(measure.as_ref().unchecked_ref()).ok()?;
        observer.observe(&element);
        Some(Watch(observer, measure))
    });
    Memo::new(move |_| Some(measured.get()).filter(|&width| width > 0))
}
