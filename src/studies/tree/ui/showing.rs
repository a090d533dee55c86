//! How the reader wants a diagram shown, and the menu that changes it.

use leptos::prelude::*;

use crate::kit::figure::NARROW;
use crate::kit::widgets::{Icon, Menu};
use crate::studies::tree::figures::Orientation;
use crate::studies::ui::bench;

/// An outline is no wider than this, so that its lines stay easy to read.
const WIDEST_OUTLINE: i32 = 560;

#[derive(Clone, Copy)]
pub struct Showing {
    /// The width that the board has for the diagram. The board sets it.
    pub room: RwSignal<i32>,
    pub numbers: RwSignal<bool>,
    /// Whether the reader asked for an outline. Until they choose, only a narrow board has one.
    wants_outline: RwSignal<Option<bool>>,
    pub orientation: Memo<Orientation>,
}

impl Showing {
    pub fn new() -> Self {
        // Until the board has been measured, it is taken to be as wide as the window.
        let window_width = window().inner_width().ok().and_then(|pixels| pixels.as_f64());
        let room = RwSignal::new(window_width.map_or(WIDEST_OUTLINE, |pixels| pixels as i32));
        let wants_outline = RwSignal::new(None);
        let orientation = Memo::new(move |_| {
            if wants_outline.get().unwrap_or_else(|| room.get() < NARROW) {
                Orientation::Outline(room.get().min(WIDEST_OUTLINE))
            } else {
                Orientation::Down
            }
        });
        Self { room, numbers: RwSignal::new(true), wants_outline, orientation }
    }

    pub fn is_outline(self) -> Signal<bool> {
        Signal::derive(move || self.orientation.get() != Orientation::Down)
    }

    pub fn menu(self) -> AnyView {
        let (_, t) = bench();
        let is_outline = self.is_outline();
        let set_numbers = Callback::new(move |shows_numbers: bool| self.numbers.set(shows_numbers));
        let set_outline = Callback::new(move |is_wanted: bool| self.wants_outline.set(Some(is_wanted)));
        let summary = Box::new(move || view! { {t.tree_show_menu()} {Icon::Down.view()} }.into_any());
        view! {
            <Menu summary variant="tree-show">
                {choice(t.tree_with_numbers(), true, self.numbers.into(), set_numbers)}
                {choice(t.tree_names_only(), false, self.numbers.into(), set_numbers)}
                <hr />
                {choice(t.as_diagram(), false, is_outline, set_outline)}
                {choice(t.as_outline(), true, is_outline, set_outline)}
            </Menu>
        }
        .into_any()
    }
}

/// An entry of the menu, which is ticked while the setting has its value.
fn choice(label: &'static str, value: bool, setting: Signal<bool>, set: Callback<bool>) -> AnyView {
    view! {
        <button aria-pressed=move || (setting.get() == value).to_string() on:click=move |_| set.run(value)>
            {Icon::Check.view()}
            {label}
        </button>
    }
    .into_any()
}
