//! The menus of a board's toolbar: what can be added, and what the diagram shows.

use leptos::prelude::*;

use crate::kit::bench::bench;
use crate::kit::widgets::{Icon, Menu};

/// The toolbar's menu of `adder`s.
#[component]
pub fn AddMenu(children: Children) -> impl IntoView {
    let (_, t) = bench();
    let summary = Box::new(move || view! { {Icon::Plus.view()} {t.add_menu()} }.into_any());
    view! {
        <Menu summary variant="add-menu">
            {children()}
        </Menu>
    }
}

/// A button that adds something, with the key that does the same.
pub fn adder(
    name: &'static str,
    key: &str,
    can_add: impl Fn() -> bool + Send + Sync + 'static,
    add: impl Fn() + 'static,
) -> AnyView {
    add_button(name, key, Box::new(can_add), Box::new(add))
}

/// The body of `adder`. Its closures are boxed, so that the view is compiled once and not for each caller.
fn add_button(name: &'static str, key: &str, can_add: Box<dyn Fn() -> bool + Send>, add: Box<dyn Fn()>) -> AnyView {
    let (_, t) = bench();
    let is_disabled = move || !can_add();
    let shortcut = key.to_uppercase();
    view! {
        <button aria-label=t.add_named(name) data-shortcut=shortcut disabled=is_disabled on:click=move |_| add()>
            {name}
        </button>
    }
    .into_any()
}

/// The toolbar's menu of `show_choice`s. `shown` names the present choice, beside the menu's own name.
#[component]
pub fn ShowMenu(#[prop(optional, into)] shown: Option<Signal<&'static str>>, children: Children) -> impl IntoView {
    let (_, t) = bench();
    let summary = Box::new(move || {
        let shown = move || shown.map(|shown| format!(": {}", shown.get().to_lowercase()));
        view! {
            <span>{t.show_menu()} <span class="unseen-on-phones">{shown}</span></span>
            {Icon::Down.view()}
        }
        .into_any()
    });
    view! {
        <Menu summary variant="show-menu">
            {children()}
        </Menu>
    }
}

/// An entry of the Show menu, which is ticked while it is chosen.
pub fn show_choice(label: &'static str, is_chosen: Signal<bool>, choose: Callback<()>) -> AnyView {
    view! {
        <button aria-pressed=move || is_chosen.get().to_string() on:click=move |_| choose.run(())>
            {Icon::Check.view()}
            {label}
        </button>
    }
    .into_any()
}
