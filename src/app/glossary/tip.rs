//! A term's explanation, beside the term: on resting the pointer, on a tap, or when its control takes the focus.

use std::time::Duration;

use leptos::prelude::*;
use leptos::{ev, html};
use web_sys::{DomRect, Element, PointerEvent};

use super::Terms;
use crate::app::workbench::bench;
use crate::glossary::Term;
use crate::kit::browser::page;

const REST: Duration = Duration::from_millis(400);
/// In pixels: the tip's width in `style/glossary.css`, its least distance from an edge, and a finger's inaccuracy.
const WIDTH: f64 = 340.0;
const MARGIN: f64 = 8.0;
const FINGER: f64 = 10.0;

#[derive(Clone, Copy, PartialEq)]
struct Tip {
    term: &'static Term,
    /// The left, top and bottom of the word.
    at: [f64; 3],
    /// A tip that was opened by touch takes the next tap. Clicks pass through any other.
    touched: bool,
}

fn is_near(area: &DomRect, event: &PointerEvent, slack: f64) -> bool {
    (area.left() - slack..=area.right() + slack).contains(&event.client_x().into())
        && (area.top() - slack..=area.bottom() + slack).contains(&event.client_y().into())
}

impl Terms {
    fn tip(self, within: &Element, touched: bool, chosen: impl Fn(&DomRect) -> bool) -> Option<Tip> {
        self.found.try_read_value()?.iter().find_map(|(term, mark)| {
            let area = mark.as_ref().filter(|mark| mark.is_within(within))?.boxes().into_iter().find(&chosen)?;
            Some(Tip { term, at: [area.left(), area.top(), area.bottom()], touched })
        })
    }

    fn tip_under(self, event: &PointerEvent) -> Option<Tip> {
        let touched = event.pointer_type() == "touch";
        self.tip(&page::closest(event, "*")?, touched, |area| is_near(area, event, if touched { FINGER } else { 1.0 }))
    }
}

#[component]
pub fn TermTip() -> impl IntoView {
    let (bench, t) = bench();
    let terms = expect_context::<Terms>();
    let card = NodeRef::<html::Div>::new();
    let shown = RwSignal::new(None::<Tip>);
    let timer = StoredValue::new(None::<TimeoutHandle>);
    let show = move |tip: Option<Tip>| {
        timer.try_update_value(|pending| {
            if let Some(earlier) = pending.take() {
                earlier.clear();
            }
        });
        if shown.try_get_untracked().is_some_and(|now| now != tip) {
            shown.set(tip);
        }
    };
    let is_over_card = move |event: &PointerEvent| {
        let area = shown.get_untracked().and(card.get_untracked()).map(|card| card.get_bounding_client_rect());
        area.is_some_and(|area| is_near(&area, event, MARGIN))
    };
    let listeners = [
        window_event_listener(ev::pointermove, move |event| {
            if event.pointer_type() == "touch" || is_over_card(&event) {
                return;
            }
            let under = terms.tip_under(&event).filter(|_| event.buttons() == 0);
            if under.is_none() || under != shown.get_untracked() {
                show(None);
                timer.set_value(under.and_then(|_| set_timeout_with_handle(move || show(under), REST).ok()));
            }
        }),
        window_event_listener(ev::pointerup, move |event| {
            if page::closest(&event, ".term-tip").is_none() {
                // A click on a control opens no tip, since a mouse can rest there instead. A tap does open one.
                let is_control = page::closest(&event, "button, label, [role=grid]").is_some();
                show(terms.tip_under(&event).filter(|tip| tip.touched || !is_control));
            }
        }),
        window_event_listener(ev::keyup, move |event| {
            if event.key() == "Tab" {
                let control = page::closest(&event, "label, th > button");
                show(control.and_then(|control| terms.tip(&control, false, |_| true)));
            }
        }),
    ];
    // After any of these, the word may be elsewhere.
    let endings = ["keydown", "scroll", "wheel", "pointercancel", "resize"]
        .map(|event| window_event_listener_untyped(event, move |_| show(None)));
    on_cleanup(move || {
        for listener in listeners.into_iter().chain(endings) {
            listener.remove();
        }
    });
    Effect::new(move || {
        bench.route.track();
        show(None);
    });

    let tip = move |Tip { term, at: [left, top, bottom], touched }| {
        let root = document().document_element()?;
        let (width, height) = (f64::from(root.client_width()), f64::from(root.client_height()));
        let is_below = bottom < 0.6 * height;
        let pixels = |length: f64| format!("{}px", length as i32);
        Some(view! {
            <div
                class:touched=touched
                node_ref=card
                style:left=pixels(left.min(width - WIDTH - MARGIN).max(MARGIN))
                style:top=if is_below { pixels(bottom + 4.0) } else { "auto".to_owned() }
                style:bottom=if is_below { "auto".to_owned() } else { pixels(height - top + 4.0) }
                on:click=move |_| show(None)
            >
                <strong>{term.name(t)}</strong>
                <p>{term.meaning(t)}</p>
            </div>
        })
    };
    view! {
        <div class="term-tip" aria-live="polite">
            {move || shown.get().and_then(tip)}
        </div>
    }
}
