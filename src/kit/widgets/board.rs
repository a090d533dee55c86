//! The frame around a diagram that is edited in place: its toolbar, pan and zoom, and keys.

use leptos::prelude::*;
use web_sys::{HtmlElement, KeyboardEvent, MouseEvent};

use super::cursor::BoardCursor;
use super::figure::key_of_mark_at;
use super::id::unique_id;
use super::prompt::PromptField;
use super::{Direction, Downloads, Icon, IconButton, use_width};
use crate::kit::bench::bench;
use crate::kit::figure::{Frame, Size, Svg};

/// On opening, the diagram scrolls rather than shrink past this scale.
const LEGIBLE_SCALE: f64 = 0.75;
const LEAST_SCALE: f64 = 0.1;
const MOST_SCALE: f64 = 2.5;
/// The frame's greatest share of the screen's height, as in `style/bowtie.css`.
const TALLEST: f64 = 0.64;
/// The pixels that scrolling leaves beside and above the chosen box.
const MARGIN: i32 = 16;
/// The pixels that scrolling leaves below the chosen box.
const MARGIN_BELOW: i32 = 36;

/// Gets each key in lower case, and whether Alt is down. Returns whether it used the key.
type KeyHandler = Callback<(String, bool), bool>;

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
    view! {
        <button aria-label=t.add_named(name) title=key.to_uppercase() disabled=is_disabled on:click=move |_| add()>
            {Icon::Plus.view()}
            {name}
        </button>
    }
    .into_any()
}

#[derive(Clone, Copy)]
struct Zoom {
    /// The scale that the user has zoomed to. With none, the diagram fits the frame.
    chosen: RwSignal<Option<f64>>,
    /// Fitting the frame shrinks the diagram no further than this.
    least_fitted: RwSignal<f64>,
    /// The scale at which the diagram is shown.
    scale: Memo<f64>,
}

impl Zoom {
    fn new(cursor: BoardCursor, is_list: Signal<bool>) -> Self {
        let chosen = RwSignal::new(None::<f64>);
        let least_fitted = RwSignal::new(LEGIBLE_SCALE);
        let frame_width = use_width(cursor.frame);
        let scale = Memo::new(move |_| {
            let Size { width, height } = cursor.diagram.read().size;
            // The frame's border takes 2 pixels. A size that is not known yet is guessed.
            let screen_height = window().inner_height().ok().and_then(|pixels| pixels.as_f64()).unwrap_or(900.0);
            let room_down = if is_list.get() { f64::INFINITY } else { TALLEST * screen_height - 2.0 };
            let room_across = f64::from(frame_width.get().unwrap_or(1000) - 2);
            let fitting = (room_across / f64::from(width.max(1))).min(room_down / f64::from(height.max(1)));
            chosen.get().unwrap_or(fitting.clamp(least_fitted.get(), 1.0))
        });
        Self { chosen, least_fitted, scale }
    }

    fn enlarge(self) {
        self.multiply(1.25);
    }

    fn shrink(self) {
        self.multiply(0.8);
    }

    fn multiply(self, factor: f64) {
        self.chosen.set(Some((self.scale.get_untracked() * factor).clamp(LEAST_SCALE, MOST_SCALE)));
    }

    fn fit(self) {
        self.least_fitted.set(LEAST_SCALE);
        self.chosen.set(None);
    }

    /// Where a rectangle of the diagram lies at the present scale.
    fn scaled(self, Frame { left, top, width, height }: Frame) -> Frame {
        let scaled = |length: i32| (f64::from(length) * self.scale.get()) as i32;
        Frame { left: scaled(left), top: scaled(top), width: scaled(width), height: scaled(height) }
    }
}

#[component]
pub fn Board(
    #[prop(into)] cursor: BoardCursor,
    #[prop(into)] title: Signal<String>,
    /// This gets each key before the board does.
    #[prop(into)]
    press: KeyHandler,
    /// The id of the text that explains the keys.
    #[prop(optional)]
    help: Option<&'static str>,
    /// A list scrolls downwards rather than shrink to the frame's height.
    #[prop(optional, into)]
    is_list: Signal<bool>,
    /// The buttons of the toolbar.
    children: Children,
) -> impl IntoView {
    let (_, t) = bench();
    let status_id = unique_id();
    let described_by = help.map_or(status_id.clone(), str::to_owned);
    let zoom = Zoom::new(cursor, is_list);
    let svg = Memo::new(move |_| cursor.diagram.read().draw(&title.read()));
    view! {
        <figure class="board">
            <figcaption class="frame-head">
                {children()}
                <IconButton icon=Icon::Minus label=t.zoom_out() pressed=move || zoom.shrink() />
                <IconButton icon=Icon::Plus label=t.zoom_in() pressed=move || zoom.enlarge() />
                <button class="quiet" on:click=move |_| zoom.fit()>
                    {t.fit()}
                </button>
                <Downloads svg=move || svg.get() />
            </figcaption>
            <Viewport cursor svg zoom press described_by />
            <p class="unseen" role="status" id=status_id>
                {move || cursor.read(|node| node.tip.clone())}
            </p>
        </figure>
    }
}

/// The part that scrolls. It holds the diagram with the cursor over it, and takes the mouse and the keys.
#[component]
fn Viewport(cursor: BoardCursor, svg: Memo<Svg>, zoom: Zoom, press: KeyHandler, described_by: String) -> impl IntoView {
    let (_, t) = bench();
    let click = move |event: MouseEvent| {
        // Each box is drawn as a mark whose `data-key` is its index in the diagram.
        if let Some(index) = key_of_mark_at(&event) {
            cursor.choose.run(index as usize);
        }
    };
    let is_typing = move || cursor.prompt.read_untracked().is_some();
    let double_click = move |_| {
        if !is_typing() {
            let with_alt = false;
            press.run(("enter".into(), with_alt));
        }
    };
    let pan = move |event: MouseEvent| {
        let Some(frame) = cursor.frame.get_untracked() else { return };
        let is_left_button_down = event.buttons() == 1;
        if is_left_button_down && !is_typing() {
            frame.scroll_by_with_x_and_y(-f64::from(event.movement_x()), -f64::from(event.movement_y()));
        }
    };
    let key_down = move |event: KeyboardEvent| {
        cursor.problems.set(Vec::new());
        if handle_key(&event, cursor, zoom, press) {
            event.prevent_default();
        }
    };
    let width = move || format!("{}px", f64::from(svg.read().width) * zoom.scale.get());
    // The frame has the focus, so no box may take it.
    let markup = move || svg.read().markup.replace(" tabindex=\"-1\"", "");
    view! {
        <div
            class="canvas"
            node_ref=cursor.frame
            tabindex="0"
            role="application"
            aria-label=t.diagram()
            aria-describedby=described_by
            on:keydown=key_down
            on:mousemove=pan
            on:click=click
            on:dblclick=double_click
        >
            <div style:width=width>
                <div inner_html=markup></div>
                <CursorOutline cursor zoom />
            </div>
        </div>
    }
}

/// The outline around the chosen box, which is kept in view and holds the field of any prompt.
#[component]
fn CursorOutline(cursor: BoardCursor, zoom: Zoom) -> impl IntoView {
    // In a diagram with no boxes, the outline has no size.
    let outline = Memo::new(move |_| zoom.scaled(cursor.read(|node| node.frame).unwrap_or_default()));
    Effect::new(move || {
        if let Some(frame) = cursor.frame.get() {
            scroll_to(&frame, outline.get(), cursor);
        }
    });
    let pixels = move |length: fn(Frame) -> i32| move || format!("{}px", length(outline.get()));
    view! {
        <div
            class="cursor"
            style:left=pixels(|outline| outline.left)
            style:top=pixels(|outline| outline.top)
            style:width=pixels(|outline| outline.width)
            style:height=pixels(|outline| outline.height)
        >
            {move || cursor.prompt.get().map(|prompt| view! { <PromptField cursor prompt /> }.into_any())}
        </div>
    }
}

/// Scrolls the chosen box into view. The first box and a far one are centred. A near one moves as little as it can, so
/// that a double click stays on it.
fn scroll_to(frame: &HtmlElement, chosen: Frame, cursor: BoardCursor) {
    let (view_left, view_width) = (frame.scroll_left(), frame.client_width());
    let is_far = chosen.left > view_left + view_width || chosen.right() < view_left;
    if is_far || !cursor.has_moved.get_untracked() {
        frame.set_scroll_left(chosen.left + (chosen.width - view_width) / 2);
    } else {
        frame.set_scroll_left(view_left.max(chosen.right() + MARGIN - view_width).min(chosen.left - MARGIN));
    }
    let least_scroll_top = chosen.bottom() + MARGIN_BELOW - frame.client_height();
    frame.set_scroll_top(frame.scroll_top().max(least_scroll_top).min(chosen.top - MARGIN));
}

/// Offers a key to `press`, and otherwise moves or zooms by it. Returns whether the key was used.
fn handle_key(event: &KeyboardEvent, cursor: BoardCursor, zoom: Zoom, press: KeyHandler) -> bool {
    let key = event.key().to_lowercase();
    let arrow = Direction::of_arrow_key(&key);
    let is_for_browser = event.ctrl_key() || event.meta_key() || (event.alt_key() && arrow.is_none());
    if is_for_browser {
        return false;
    }
    if press.run((key.clone(), event.alt_key())) {
        return true;
    }
    if let Some(direction) = arrow {
        let index = cursor.index.get();
        let neighbour = cursor.diagram.read().neighbour(index, direction);
        if let Some(neighbour) = neighbour {
            cursor.choose.run(neighbour);
        }
        return true;
    }
    match key.as_str() {
        "+" | "=" => zoom.enlarge(),
        "-" => zoom.shrink(),
        "0" => zoom.fit(),
        _ => return false,
    }
    true
}
