//! How the reader wants a diagram shown, and the menu that changes it.

use leptos::prelude::*;

use crate::kit::figure::NARROW;
use crate::kit::widgets::{ShowMenu, show_choice};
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
        let numbers = move |label: &'static str, is_wanted: bool| {
            let is_chosen = Signal::derive(move || self.numbers.get() == is_wanted);
            show_choice(label, is_chosen, Callback::new(move |()| self.numbers.set(is_wanted)))
        };
        let outline = move |label: &'static str, is_wanted: bool| {
            let is_chosen = Signal::derive(move || is_outline.get() == is_wanted);
            show_choice(label, is_chosen, Callback::new(move |()| self.wants_outline.set(Some(is_wanted))))
        };
        view! {
            <ShowMenu>
                {numbers(t.tree_with_numbers(), true)}
                {numbers(t.tree_names_only(), false)}
                <hr />
                {outline(t.as_diagram(), false)}
                {outline(t.as_outline(), true)}
            </ShowMenu>
        }
        .into_any()
    }
}
