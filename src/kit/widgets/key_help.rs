//! Help with the keyboard, kept behind a question mark.

use leptos::prelude::*;

use super::Menu;
use crate::kit::bench::bench;

/// A "?" button that unfolds `text`. `id` is given to the text, for a control's `aria-describedby`.
#[component]
pub fn KeyHelp(#[prop(into)] text: Signal<String>, #[prop(optional, into)] id: Option<String>) -> impl IntoView {
    let (_, t) = bench();
    let summary = Box::new(move || {
        view! {
            <span aria-hidden="true" title=t.keyboard_help()>"?"</span>
            <span class="unseen">{t.keyboard_help()}</span>
        }
        .into_any()
    });
    view! {
        <Menu summary variant="keys">
            <p id=id>{text}</p>
        </Menu>
    }
}
