//! A term's explanation, beside the term: on resting the pointer, on a tap, or when its control takes the focus.

use std::time::Duration;

use leptos::prelude::*;
use leptos::{ev, html};
use web_sys::{DomRect, Element, KeyboardEvent, PointerEvent};

use super::Terms;
use crate::app::workbench::bench;
use crate::glossary::Term;
use crate::kit::browser::page;
use crate::kit::browser::timer::Timer;

/// The pointer must rest on a term for this long.
const REST: Duration = Duration::from_millis(400);
/// The tip's width in pixels, as in `style/glossary.css`.
const WIDTH: f64 = 340.0;
/// The tip's least distance from the window's edge.
const MARGIN: f64 = 8.0;
/// A finger can miss a word by this many pixels.
const FINGER: f64 = 10.0;

/// A term, and where its word lies in the window.
#[derive(Clone, Copy, PartialEq)]
struct Tip {
    term: &'static Term,
    left: f64,
    top: f64,
    bottom: f64,
    /// A tip that was opened by touch takes the next tap. Clicks pass through any other.
    is_from_touch: bool,
}

fn is_near(area: &DomRect, event: &PointerEvent, slack: f64) -> bool {
    (area.left() - slack..=area.right() + slack).contains(&event.client_x().into())
        && (area.top() - slack..=area.bottom() + slack).contains(&event.client_y().into())
}

impl Terms {
    /// The tip of the first underlined term inside `element` that has a box for which `is_wanted` holds.
    fn first_tip(self, element: &Element, is_wanted: impl Fn(&DomRect) -> bool) -> Option<Tip> {
        for found in self.found.try_read_value()?.iter() {
            let Some(mark) = found.mark.as_ref().filter(|mark| mark.is_within(element)) else { continue };
            if let Some(area) = mark.boxes().into_iter().find(&is_wanted) {
                let (left, top, bottom) = (area.left(), area.top(), area.bottom());
                return Some(Tip { term: found.term, left, top, bottom, is_from_touch: false });
            }
        }
        None
    }

    fn tip_under(self, event: &PointerEvent) -> Option<Tip> {
        let is_from_touch = event.pointer_type() == "touch";
        let slack = if is_from_touch { FINGER } else { 1.0 };
        let tip = self.first_tip(&page::closest(event, "*")?, |area| is_near(area, event, slack))?;
        Some(Tip { is_from_touch, ..tip })
    }
}

/// The tip that is shown, and what the pointer and the keys do to it.
#[derive(Clone, Copy)]
struct TipState {
    terms: Terms,
    shown: RwSignal<Option<Tip>>,
    card: NodeRef<html::Div>,
    /// This runs while the pointer rests on a term whose tip is not shown yet.
    timer: Timer,
}

impl TipState {
    /// Shows a tip at once, or none. It does nothing after the screen is gone.
    fn show(self, tip: Option<Tip>) {
        self.timer.cancel();
        if self.shown.try_get_untracked().is_some_and(|shown| shown != tip) {
            self.shown.set(tip);
        }
    }

    fn is_over_card(self, event: &PointerEvent) -> bool {
        let (Some(_), Some(card)) = (self.shown.get_untracked(), self.card.get_untracked()) else { return false };
        is_near(&card.get_bounding_client_rect(), event, MARGIN)
    }

    fn pointer_moved(self, event: &PointerEvent) {
        if event.pointer_type() == "touch" || self.is_over_card(event) {
            return;
        }
        let is_dragging = event.buttons() != 0;
        match self.terms.tip_under(event).filter(|_| !is_dragging) {
            None => self.show(None),
            Some(tip) if Some(tip) == self.shown.get_untracked() => {}
            Some(tip) => {
                self.show(None);
                self.timer.restart(REST, move || self.show(Some(tip)));
            }
        }
    }

    fn pointer_released(self, event: &PointerEvent) {
        if page::closest(event, ".term-tip").is_none() {
            // A click on a control opens no tip, since a mouse can rest there instead. A tap does open one.
            let is_on_control = page::closest(event, "button, label, [role=grid]").is_some();
            self.show(self.terms.tip_under(event).filter(|tip| tip.is_from_touch || !is_on_control));
        }
    }

    fn key_released(self, event: &KeyboardEvent) {
        if event.key() == "Tab" {
            let control = page::closest(event, "label, th > button");
            self.show(control.and_then(|control| self.terms.first_tip(&control, |_| true)));
        }
    }

    /// The card stands under a word that is high in the window, and above one that is low.
    fn card_view(self, tip: Tip) -> Option<AnyView> {
        let (_, t) = bench();
        let root = document().document_element()?;
        let (width, height) = (f64::from(root.client_width()), f64::from(root.client_height()));
        let is_below = tip.bottom < 0.6 * height;
        let pixels = |length: f64| format!("{}px", length as i32);
        let card = view! {
            <div
                class:touched=tip.is_from_touch
                node_ref=self.card
                style:left=pixels(tip.left.min(width - WIDTH - MARGIN).max(MARGIN))
                style:top=if is_below { pixels(tip.bottom + 4.0) } else { "auto".to_owned() }
                style:bottom=if is_below { "auto".to_owned() } else { pixels(height - tip.top + 4.0) }
                on:click=move |_| self.show(None)
            >
                <strong>{tip.term.name(t)}</strong>
                <p>{tip.term.meaning(t)}</p>
            </div>
        };
        Some(card.into_any())
    }
}

#[component]
pub fn TermTip() -> impl IntoView {
    let (bench, _) = bench();
    let state =
        TipState { terms: expect_context(), shown: RwSignal::new(None), card: NodeRef::new(), timer: Timer::default() };
    let mut listeners = vec![
        window_event_listener(ev::pointermove, move |event| state.pointer_moved(&event)),
        window_event_listener(ev::pointerup, move |event| state.pointer_released(&event)),
        window_event_listener(ev::keyup, move |event| state.key_released(&event)),
    ];
    // After any of these, the word may be elsewhere.
    for event in ["keydown", "scroll", "wheel", "pointercancel", "resize"] {
        listeners.push(window_event_listener_untyped(event, move |_| state.show(None)));
    }
    on_cleanup(move || {
        for listener in listeners {
            listener.remove();
        }
    });
    Effect::new(move || {
        bench.route.track();
        state.show(None);
    });
    view! {
        <div class="term-tip" aria-live="polite">
            {move || state.card_view(state.shown.get()?)}
        </div>
    }
}
