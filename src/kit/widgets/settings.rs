//! The switches of language and theme, which the browser remembers.

use leptos::prelude::*;

use super::{Icon, IconButton};
use crate::base::label::Language;
use crate::kit::browser::{page, storage};

/// The language that the user switched to, or else the browser's.
pub fn preferred_language() -> Language {
    storage::preference("language").and_then(|tag| Language::from_tag(&tag)).unwrap_or_else(page::language)
}

/// `switch_language` rebuilds the page in the language that it is given.
#[component]
pub fn Settings(
    t: Language,
    #[prop(into)] switch_language: Callback<(Language,)>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    page::set_root_attribute("lang", t.tag());
    let switch = move |_| {
        storage::set_preference("language", t.other().tag());
        switch_language.run((t.other(),));
        // The page is rebuilt, so the new button is given the focus.
        request_animation_frame(|| {
            if let Some(button) = page::element("language") {
                page::focus_in_place(&button);
            }
        });
    };
    view! {
        <div class="settings">
            {children.map(|children| children())}
            <button id="language" class="quiet" lang=t.other().tag() on:click=switch>
                {t.other().own_name()}
            </button>
            <ThemeSwitch t />
        </div>
    }
}

/// The theme follows the system until it is switched.
#[component]
fn ThemeSwitch(t: Language) -> impl IntoView {
    let chosen = document().document_element().and_then(|root| root.get_attribute("data-theme"));
    let chosen = RwSignal::new(chosen.or_else(|| storage::preference("theme")));
    let is_dark = move || {
        chosen.get().map_or_else(|| page::matches_media("(prefers-color-scheme: dark)"), |theme| theme == "dark")
    };
    Effect::new(move || {
        if let Some(theme) = chosen.get() {
            page::set_root_attribute("data-theme", &theme);
        }
    });
    let switch = move || {
        let theme = if is_dark() { "light" } else { "dark" };
        storage::set_preference("theme", theme);
        chosen.set(Some(theme.to_owned()));
    };
    view! { <IconButton icon=Icon::Theme label=t.dark_theme() is_on=Signal::derive(is_dark) pressed=switch /> }
}
