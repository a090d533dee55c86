//! Help with the keyboard, kept behind a question mark.

use leptos::prelude::*;
use leptos::{ev, html};
use web_sys::{Element, KeyboardEvent};

use super::Menu;
use crate::kit::bench::bench;
use crate::kit::browser::page;

/// A "?" button that unfolds `text`, as the key "?" does in its grid or diagram.
/// `id` is given to the text, for a control's `aria-describedby`.
#[component]
pub fn KeyHelp(#[prop(into)] text: Signal<String>, #[prop(optional, into)] id: Option<String>) -> impl IntoView {
    let (_, t) = bench();
    let help = NodeRef::<html::P>::new();
    let listener = window_event_listener(ev::keydown, move |event| {
        if let Some(menu) = help.try_get_untracked().flatten().and_then(|help| help.closest(".keys").ok()?) {
            follow_key(&menu, &event);
        }
    });
    on_cleanup(move || listener.remove());
    let summary = Box::new(move || {
        view! {
            <span aria-hidden="true" title=t.keyboard_help()>"?"</span>
            <span class="unseen">{t.keyboard_help()}</span>
        }
        .into_any()
    });
    view! {
        <Menu summary variant="keys">
            <p id=id node_ref=help>
                {text}
            </p>
        </Menu>
    }
}

/// The focus stays where it is, so that the keys can be tried while their help is open.
fn follow_key(menu: &Element, event: &KeyboardEvent) {
    match event.key().as_str() {
        "?" if menu_for(event).as_ref() == Some(menu) => {
            event.prevent_default();
            _ = menu.toggle_attribute("open");
        }
        "Escape" => _ = menu.remove_attribute("open"),
        _ => {}
    }
}

/// The help that is nearest to the grid or diagram in which a key was pressed. `None` while text is being typed.
/// WCAG 2.1.4 allows a shortcut of one character only while its control has the focus.
fn menu_for(event: &KeyboardEvent) -> Option<Element> {
    if page::closest(event, "dialog, textarea, select, input:not(.idle)").is_some() {
        return None;
    }
    let mut outwards = std::iter::successors(page::closest(event, ".sheet, .board"), |inner| inner.parent_element());
    outwards.find_map(|outer| outer.query_selector(".keys").ok()?)
}
