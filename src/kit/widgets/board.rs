//! The frame around a diagram that is edited in place: its cursor, pan and zoom, and typing on a box.

use std::sync::Arc;

use leptos::html::{Div, Input};
use leptos::prelude::*;
use web_sys::{KeyboardEvent, MouseEvent};

use super::controls::unique_id;
use super::{Downloads, Icon, IconButton, use_width, while_shown};
use crate::base::limit::Limit;
use crate::base::problem::Problems;
use crate::kit::bench::bench;
use crate::kit::browser::page;
use crate::kit::figure::{Diagram, Node};
use crate::kit::table::text::clean;

/// On opening, the diagram scrolls rather than shrink past this.
const LEGIBLE: f64 = 0.75;
/// The frame's share of the screen's height, as in `style/bowtie.css`.
const TALLEST: f64 = 0.64;

/// A question that is typed on the chosen box.
#[derive(Clone)]
pub struct Prompt {
    pub title: &'static str,
    pub text: String,
    /// Returns whether the text was taken.
    pub take: Arc<dyn Fn(&str) -> bool + Send + Sync>,
    /// What Enter asks next.
    pub next: Arc<dyn Fn() -> Option<Prompt> + Send + Sync>,
}

impl Prompt {
    pub fn new(title: &'static str, text: String, take: impl Fn(&str) -> bool + Send + Sync + 'static) -> Self {
        Self { title, text, take: Arc::new(take), next: Arc::new(|| None) }
    }

    pub fn then(self, next: impl Fn() -> Option<Self> + Send + Sync + 'static) -> Self {
        Self { next: Arc::new(next), ..self }
    }
}

/// The chosen box of a diagram whose boxes each stand for a `P`.
#[derive(Clone, Copy)]
pub struct Cursor<P: Send + Sync + 'static> {
    pub diagram: Memo<Diagram<P>>,
    wanted: RwSignal<Option<P>>,
    index: Memo<usize>,
    pub prompt: RwSignal<Option<Prompt>>,
    /// Why the last change was refused.
    pub problems: RwSignal<Problems>,
    frame: NodeRef<Div>,
}

impl<P: Copy + PartialEq + Send + Sync> Cursor<P> {
    /// The cursor rests on box `usual` while the one that was chosen is not drawn.
    pub fn new(diagram: Memo<Diagram<P>>, usual: usize) -> Self {
        let (wanted, prompt, problems, frame): (RwSignal<_>, _, _, _) = Default::default();
        let index = Memo::new(move |_| {
            let wanted = wanted.get();
            diagram.read().nodes.iter().position(|node| Some(node.pick) == wanted).unwrap_or(usual)
        });
        Self { diagram, wanted, index, prompt, problems, frame }
    }

    pub fn pick(self) -> Option<P> {
        self.pick_at(self.index.get())
    }

    fn pick_at(self, index: usize) -> Option<P> {
        self.diagram.read().nodes.get(index).map(|node| node.pick)
    }

    pub fn choose(self, pick: P) {
        self.wanted.set(Some(pick));
    }

    pub fn focus(self) {
        focus_frame(self.frame);
    }

    /// Shows the outcome's problems, or clears them and returns its value.
    pub fn settle<T>(self, outcome: Result<T, Problems>) -> Option<T> {
        self.problems.try_set(outcome.as_ref().err().cloned().unwrap_or_default());
        outcome.ok()
    }
}

/// A cursor that knows each box only by its index. The board works on this, so that its code is compiled only once.
#[derive(Clone, Copy)]
pub struct BoardCursor {
    diagram: Memo<Diagram<()>>,
    index: Memo<usize>,
    /// Whether any box has been chosen yet.
    has_moved: Signal<bool>,
    choose: Callback<usize>,
    prompt: RwSignal<Option<Prompt>>,
    problems: RwSignal<Problems>,
    frame: NodeRef<Div>,
}

impl<P: Copy + PartialEq + Send + Sync> From<Cursor<P>> for BoardCursor {
    fn from(cursor: Cursor<P>) -> Self {
        let Cursor { diagram, wanted, index, prompt, problems, frame } = cursor;
        let diagram = Memo::new(move |_| diagram.read().without_picks());
        let has_moved = Signal::derive(move || wanted.read().is_some());
        let choose = Callback::new(move |index| {
            if let Some(pick) = cursor.pick_at(index) {
                cursor.choose(pick);
            }
        });
        Self { diagram, index, has_moved, choose, prompt, problems, frame }
    }
}

impl BoardCursor {
    fn read<T>(self, part: impl FnOnce(&Node<()>) -> T) -> Option<T> {
        let index = self.index.get();
        self.diagram.read().nodes.get(index).map(part)
    }
}

fn focus_frame(frame: NodeRef<Div>) {
    if let Some(frame) = frame.try_get_untracked().flatten() {
        page::focus_in_place(&frame);
    }
}

/// A button that adds something, with the key that does the same.
pub fn adder(
    name: &'static str,
    key: &str,
    can: impl Fn() -> bool + Send + Sync + 'static,
    add: impl Fn() + 'static,
) -> AnyView {
    let (_, t) = bench();
    view! {
        <button aria-label=t.add_named(name) title=key.to_uppercase() disabled=move || !can() on:click=move |_| add()>
            {Icon::Plus.view()}
            {name}
        </button>
    }
    .into_any()
}

#[component]
pub fn Board(
    #[prop(into)] cursor: BoardCursor,
    #[prop(into)] title: Signal<String>,
    /// This callback gets each key in lower case, and whether Alt is down. It returns whether it used the key.
    #[prop(into)]
    press: Callback<(String, bool), bool>,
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
    let BoardCursor { diagram, frame, prompt, .. } = cursor;
    let status = unique_id();
    // With no zoom, the diagram fits the frame.
    let frame_width = use_width(frame);
    let least_scale = RwSignal::new(LEGIBLE);
    let zoom = RwSignal::new(None::<f64>);
    let scale = Memo::new(move |_| {
        let (width, height) = diagram.read().size;
        let screen = window().inner_height().ok().and_then(|pixels| pixels.as_f64());
        let tallest = if is_list.get() { f64::INFINITY } else { TALLEST * screen.unwrap_or(900.0) - 2.0 };
        let fitting = (f64::from(frame_width.get().unwrap_or(1000) - 2) / f64::from(width.max(1)))
            .min(tallest / f64::from(height.max(1)));
        zoom.get().unwrap_or(fitting.clamp(least_scale.get(), 1.0))
    });
    let svg = Memo::new(move |_| diagram.read().draw(&title.read()));
    let place = Memo::new(move |_| {
        cursor.read(|node| node.frame).unwrap_or_default().map(|length| (f64::from(length) * scale.get()) as i32)
    });
    let pixels = move |side: usize| move || format!("{}px", place.get()[side]);
    Effect::new(move |_| {
        let frame = frame.get()?;
        let [left, top, width, height] = place.get();
        let now = frame.scroll_left();
        let seen = frame.client_width();
        // The first box and a far one are centred. A near one moves little, so that a double click stays on it.
        let is_far = !cursor.has_moved.get_untracked() || left > now + seen || left + width < now;
        let near = now.max(left + width + 16 - seen).min(left - 16);
        frame.set_scroll_left(if is_far { left + (width - seen) / 2 } else { near });
        frame.set_scroll_top(frame.scroll_top().max(top + height + 36 - frame.client_height()).min(top - 16));
        Some(())
    });

    let zoom_by = move |factor: f64| zoom.set(Some((scale.get_untracked() * factor).clamp(0.1, 2.5)));
    let fit = move || {
        least_scale.set(0.1);
        zoom.set(None);
    };
    let click = move |event: MouseEvent| {
        let index =
            page::closest(&event, ".mark").and_then(|mark| mark.get_attribute("data-key")?.parse::<usize>().ok());
        if let Some(index) = index {
            cursor.choose.run(index);
        }
    };
    let pan = move |event: MouseEvent| {
        if let Some(frame) = frame.get_untracked().filter(|_| event.buttons() == 1 && prompt.read_untracked().is_none())
        {
            frame.scroll_by_with_x_and_y(-f64::from(event.movement_x()), -f64::from(event.movement_y()));
        }
    };
    let key = move |event: KeyboardEvent| {
        let key = event.key().to_lowercase();
        let arrow = match key.as_str() {
            "arrowleft" => Some([-1, 0]),
            "arrowup" => Some([0, -1]),
            "arrowright" => Some([1, 0]),
            "arrowdown" => Some([0, 1]),
            _ => None,
        };
        cursor.problems.set(Vec::new());
        match (key.as_str(), arrow) {
            _ if event.ctrl_key() || event.meta_key() || (event.alt_key() && arrow.is_none()) => return,
            _ if press.run((key.clone(), event.alt_key())) => {}
            (_, Some(direction)) => {
                let index = cursor.index.get();
                let next = diagram.read().neighbour(index, direction);
                if let Some(next) = next {
                    cursor.choose.run(next);
                }
            }
            ("+" | "=", _) => zoom_by(1.25),
            ("-", _) => zoom_by(0.8),
            ("0", _) => fit(),
            _ => return,
        }
        event.prevent_default();
    };
    view! {
        <figure class="board">
            <figcaption class="frame-head">
                {children()} <IconButton icon=Icon::Minus label=t.zoom_out() pressed=move || zoom_by(0.8) />
                <IconButton icon=Icon::Plus label=t.zoom_in() pressed=move || zoom_by(1.25) />
                <button class="quiet" on:click=move |_| fit()>
                    {t.fit()}
                </button> <Downloads svg=move || svg.get() />
            </figcaption>
            <div
                class="canvas"
                node_ref=frame
                tabindex="0"
                role="application"
                aria-label=t.diagram()
                aria-describedby=help.map_or(status.clone(), str::to_owned)
                on:keydown=key
                on:mousemove=pan
                on:click=click
                on:dblclick=move |_| _ = prompt.read_untracked().is_none().then(|| press.run(("enter".into(), false)))
            >
                <div style:width=move || format!("{}px", f64::from(svg.read().width) * scale.get())>
                    <div inner_html=move || svg.read().markup.replace(" tabindex=\"-1\"", "")></div>
                    <div
                        class="cursor"
                        style:left=pixels(0)
                        style:top=pixels(1)
                        style:width=pixels(2)
                        style:height=pixels(3)
                    >
                        {move || prompt.get().map(|prompt| view! { <Typing cursor prompt /> }.into_any())}
                    </div>
                </div>
            </div>
            <p class="unseen" role="status" id=status>
                {move || cursor.read(|node| node.tip.clone())}
            </p>
        </figure>
    }
}

/// The arrow keys. The first two mean "earlier", and the last two "later".
pub const ARROWS: [&str; 4] = ["arrowleft", "arrowup", "arrowright", "arrowdown"];

/// A field on the chosen box. Text that is refused stays in it.
#[component]
fn Typing(cursor: BoardCursor, prompt: Prompt) -> impl IntoView {
    let field = NodeRef::<Input>::new();
    let title = prompt.title;
    let text = prompt.text.clone();
    let prompt = StoredValue::new(prompt);
    // The previous question may have used the same element, so its text is set here.
    field.on_load(move |field| {
        field.set_value(&text);
        queue_microtask(move || {
            _ = field.focus();
            field.select();
        });
    });
    let open = move || {
        let asked = prompt.get_value();
        let shown = cursor.prompt.get_untracked()?;
        Arc::ptr_eq(&asked.take, &shown.take).then_some(asked)
    };
    let take = move |asked: &Prompt| field.get_untracked().is_some_and(|field| (asked.take)(&clean(&field.value())));
    let press = move |event: KeyboardEvent| {
        event.stop_propagation();
        let next = match (event.key().as_str(), open()) {
            ("Escape", _) => None,
            ("Enter" | "Tab", Some(asked)) if take(&asked) => (asked.next)(),
            ("Tab", _) => return event.prevent_default(),
            _ => return,
        };
        event.prevent_default();
        cursor.problems.set(Vec::new());
        cursor.prompt.set(next);
        focus_frame(cursor.frame);
    };
    let leave = move |_| {
        if let Some(asked) = open() {
            take(&asked);
            cursor.prompt.set(None);
        }
    };
    view! {
        <input
            type="text"
            node_ref=field
            aria-label=title
            placeholder=title
            maxlength=Limit::Characters.most()
            on:keydown=press
            on:blur=while_shown(leave)
        />
    }
}
