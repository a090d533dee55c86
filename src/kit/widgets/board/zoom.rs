//! The scale at which a board shows its diagram.

use leptos::prelude::*;

use crate::kit::figure::{Frame, Size};
use crate::kit::widgets::cursor::BoardCursor;
use crate::kit::widgets::while_shown;

/// On opening, the diagram scrolls rather than shrink past this scale.
const LEGIBLE_SCALE: f64 = 0.75;
/// Within the page, a small diagram grows until its text is as large as the page's.
const ROOMY_SCALE: f64 = 1.15;
const LEAST_SCALE: f64 = 0.1;
const MOST_SCALE: f64 = 2.5;

#[derive(Clone, Copy)]
pub struct Zoom {
    /// The scale that the user has zoomed to. With none, the diagram fits the frame.
    chosen: RwSignal<Option<f64>>,
    /// Fitting the frame shrinks the diagram no further than this.
    least_fitted: RwSignal<f64>,
    /// The scale at which the diagram is shown.
    scale: Memo<f64>,
}

/// The frame's greatest height within the page, as in `style/board.css`.
fn tallest_in_page() -> f64 {
    let screen = window().inner_height().ok().and_then(|pixels| pixels.as_f64()).unwrap_or(900.0);
    (screen - 410.0).max(0.54 * screen)
}

/// Follows the height that the diagram can have without scrolling.
fn use_room_down(cursor: BoardCursor, is_full: Signal<bool>) -> RwSignal<f64> {
    let room = RwSignal::new(tallest_in_page());
    let measure = while_shown(move |()| {
        let height = match cursor.frame.get_untracked() {
            Some(frame) if is_full.get_untracked() => f64::from(frame.client_height()),
            _ => tallest_in_page(),
        };
        room.set(height);
    });
    Effect::new(move || {
        is_full.track();
        request_animation_frame(move || measure(()));
    });
    let listener = window_event_listener(leptos::ev::resize, move |_| measure(()));
    on_cleanup(move || listener.remove());
    room
}

impl Zoom {
    pub fn new(
        cursor: BoardCursor,
        frame_width: Memo<Option<i32>>,
        is_list: Signal<bool>,
        is_full: Signal<bool>,
    ) -> Self {
        let chosen = RwSignal::new(None::<f64>);
        let least_fitted = RwSignal::new(LEGIBLE_SCALE);
        let room_down = use_room_down(cursor, is_full);
        let scale = Memo::new(move |_| {
            let Size { width, height } = cursor.diagram.read().size;
            // Two spare pixels keep rounding from bringing a scroll bar. A width that is not known yet is guessed.
            let across = f64::from(frame_width.get().unwrap_or(880) - 2) / f64::from(width.max(1));
            let down = (room_down.get() - 2.0) / f64::from(height.max(1));
            let fitting = if is_list.get() {
                across.clamp(least_fitted.get(), 1.0)
            } else if is_full.get() {
                across.min(down).clamp(LEAST_SCALE, MOST_SCALE)
            } else {
                across.min(down).clamp(least_fitted.get(), ROOMY_SCALE)
            };
            chosen.get().unwrap_or(fitting)
        });
        Effect::new(move || {
            is_full.track();
            chosen.set(None);
        });
        Self { chosen, least_fitted, scale }
    }

    pub fn scale(self) -> f64 {
        self.scale.get()
    }

    pub fn enlarge(self) {
        self.multiply(1.25);
    }

    pub fn shrink(self) {
        self.multiply(0.8);
    }

    fn multiply(self, factor: f64) {
        self.chosen.set(Some((self.scale.get_untracked() * factor).clamp(LEAST_SCALE, MOST_SCALE)));
    }

    pub fn fit(self) {
        self.least_fitted.set(LEAST_SCALE);
        self.chosen.set(None);
    }

    /// Where a rectangle of the diagram lies at the present scale.
    pub fn scaled(self, Frame { left, top, width, height }: Frame) -> Frame {
        let scaled = |length: i32| (f64::from(length) * self.scale.get()) as i32;
        Frame { left: scaled(left), top: scaled(top), width: scaled(width), height: scaled(height) }
    }
}
