//! Help with the keyboard, kept behind a question mark.

use leptos::prelude::*;

/// A "?" button that unfolds `text`. `id` is given to the text, for a control's `aria-describedby`.
#[component]
pub fn KeyHelp(#[prop(into)] text: Signal<String>, #[prop(optional, into)] id: Option<String>) -> impl IntoView {
    view! {
        <details class="keys">
            <summary>"?"</summary>
            <p id=id>{text}</p>
        </details>
    }
}
