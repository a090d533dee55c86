//! A board that fills the screen. Styles make it fill the window, so it works where there is no Fullscreen API, as on
//! an iPhone. Where there is one, the window fills the screen too.

use js_sys::Reflect;
use leptos::prelude::*;

use crate::kit::browser::page;

/// Returns the switch for full screen. Escape turns it off, and so does leaving the browser's own full screen.
pub fn use_full_screen() -> RwSignal<bool> {
    let is_full = RwSignal::new(false);
    let escape = window_event_listener(leptos::ev::keydown, move |event| {
        if is_full.get_untracked() && event.key() == "Escape" && page::closest(&event, "dialog").is_none() {
            switch(is_full, false);
        }
    });
    let change = window_event_listener_untyped("fullscreenchange", move |_| {
        if !is_window_full() {
            is_full.set(false);
        } else if !is_full.get_untracked() {
            // The user left before the browser had finished entering.
            restore_window();
        }
    });
    on_cleanup(move || {
        escape.remove();
        change.remove();
        restore_window();
    });
    is_full
}

/// This must be called during a click or a key press, or the browser keeps its window as it is.
pub fn switch(is_full: RwSignal<bool>, is_wanted: bool) {
    is_full.set(is_wanted);
    if !is_wanted {
        return restore_window();
    }
    let is_allowed = Reflect::get(&document(), &"fullscreenEnabled".into()).is_ok_and(|allowed| allowed.is_truthy());
    if is_allowed && let Some(root) = document().document_element() {
        _ = root.request_fullscreen();
    }
}

fn is_window_full() -> bool {
    document().fullscreen_element().is_some()
}

fn restore_window() {
    if is_window_full() {
        document().exit_fullscreen();
    }
}
