//! The frame around every figure: it fits the drawing to its width, shows values, and downloads it.

use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent, Node, PointerEvent, SvgElement};

use super::sight::deferred_off_screen;
use super::{Icon, Menu, use_width, while_shown};
use crate::kit::bench::{Bench, bench};
use crate::kit::browser::{clipboard, files, page};
use crate::kit::figure::Svg;
use crate::kit::figure::slide::slide;
use crate::kit::table::export::file_name;

/// Downloads are laid out for a page's width, whatever the screen's.
const PRINT_WIDTH: i32 = 720;
const NARROWEST: i32 = 260;

/// The text that shows under a mark. A mark is a group of shapes that can be pointed at, focused, and perhaps chosen.
#[derive(Clone, PartialEq)]
struct Tip {
    text: String,
    /// The distance from the drawing's top to the mark's bottom.
    top: f64,
}

impl Tip {
    /// The tip of the mark at which an event happened. `None` if it happened at no mark.
    fn at(event: &Event, drawing: NodeRef<Div>) -> Option<Self> {
        let mark = page::closest(event, ".mark")?;
        let top = mark.get_bounding_client_rect().bottom() - drawing.get_untracked()?.get_bounding_client_rect().top();
        Some(Self { text: mark.get_attribute("aria-label")?, top })
    }

    fn view(self) -> impl IntoView {
        view! {
            <div class="tip" aria-hidden="true" style:top=format!("{}px", self.top)>
                {self.text}
            </div>
        }
    }
}

#[component]
pub fn Figure(
    #[prop(into)] title: Signal<String>,
    /// Draws the figure at a width. The figure follows the signals that this reads.
    #[prop(into)]
    draw: Callback<(i32,), Svg>,
    /// The key of the mark that is shown as chosen.
    #[prop(optional, into)]
    chosen: Signal<Option<u32>>,
    /// This gets the key of a mark that the user chooses.
    #[prop(optional, into)]
    choose: Option<Callback<(u32,)>>,
    /// This gets the point that is pressed or dragged, as shares of the plot's width and height from the bottom left.
    #[prop(optional, into)]
    drag: Option<Callback<([f64; 2],)>>,
    /// Whether it downloads as a 16:9 slide, under its title.
    #[prop(optional)]
    is_slide: bool,
    /// Controls for the figure's head.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    let (_, t) = bench();
    let drawing = NodeRef::<Div>::new();
    let width = use_width(drawing);
    let latest_svg = Memo::new(move |_| width.get().map(|width| draw.run((width.max(NARROWEST),))));
    let svg = deferred_off_screen(drawing, latest_svg);
    let has_failed = move || svg.read().as_ref().is_some_and(|svg| svg.has_failed);
    let printed = move || {
        let svg = draw.run((PRINT_WIDTH,));
        if is_slide { slide(&svg, &[]) } else { svg }
    };
    view! {
        <figure>
            <figcaption class="frame-head">
                <span>{title}</span>
                {children.map(|children| children())}
                <Downloads svg=printed />
            </figcaption>
            <Show when=has_failed>
                <p class="banner">{move || t.figure_failed(&title.get())}</p>
            </Show>
            <Drawing drawing svg chosen choose drag />
        </figure>
    }
}

/// Shows the SVG in the element `drawing`, and lets the pointer and the keyboard reach its marks.
#[component]
fn Drawing(
    drawing: NodeRef<Div>,
    svg: RwSignal<Option<Svg>>,
    chosen: Signal<Option<u32>>,
    choose: Option<Callback<(u32,)>>,
    drag: Option<Callback<([f64; 2],)>>,
) -> impl IntoView {
    let tip = RwSignal::new(None::<Tip>);
    Effect::new(move || {
        if let (Some(drawing), Some(svg)) = (drawing.get(), svg.get()) {
            tip.set(None);
            redraw(&drawing, &svg.markup, chosen.get_untracked());
        }
    });
    Effect::new(move || {
        if let Some(drawing) = drawing.get() {
            show_choice(&drawing, chosen.get());
        }
    });

    let show_tip = while_shown(move |event: Event| tip.set(Tip::at(&event, drawing)));
    let choose_mark = move |event: &Event| {
        if let (Some(choose), Some(key)) = (choose, key_of_mark_at(event)) {
            choose.run((key,));
        }
    };
    let follow_pointer = move |event: PointerEvent| {
        let Some(drag) = drag else { return };
        if let Some(point) = dragged_point(&event, drawing, svg) {
            drag.try_run((point,));
        }
    };
    let press = move |event: KeyboardEvent| {
        match event.key().as_str() {
            "Enter" | " " => choose_mark(&event),
            "Escape" => tip.set(None),
            "ArrowDown" | "ArrowRight" => focus_neighbour(&event, Element::next_element_sibling),
            "ArrowUp" | "ArrowLeft" => focus_neighbour(&event, Element::previous_element_sibling),
            _ => return,
        }
        event.prevent_default();
    };
    view! {
        <div class="easel" on:mouseleave=move |_| tip.set(None) on:focusout=while_shown(move |_| tip.set(None))>
            <div
                class="drawing"
                node_ref=drawing
                on:mouseover=move |event| show_tip(event.into())
                on:focusin=move |event| show_tip(event.into())
                on:click=move |event| choose_mark(&event)
                class:draggable=drag.is_some()
                on:pointerdown=follow_pointer
                on:pointermove=follow_pointer
                on:keydown=press
            ></div>
            {move || tip.get().map(Tip::view)}
        </div>
    }
}

/// Captures the pointer, and returns its place as shares of the plot's width and height from the bottom left.
/// `None` unless the main button alone is down.
fn dragged_point(event: &PointerEvent, drawing: NodeRef<Div>, svg: RwSignal<Option<Svg>>) -> Option<[f64; 2]> {
    if event.buttons() != 1 {
        return None;
    }
    let drawing = drawing.get_untracked()?;
    // The shapes are replaced under the pointer, so the element around them takes the rest of the gesture.
    _ = drawing.set_pointer_capture(event.pointer_id());
    let plot = svg.read_untracked().as_ref()?.plot;
    let bounds = drawing.get_bounding_client_rect();
    let x = f64::from(event.client_x()) - bounds.left() - f64::from(plot.left);
    let y = f64::from(event.client_y()) - bounds.top() - f64::from(plot.top);
    Some([x / f64::from(plot.width), 1.0 - y / f64::from(plot.height)])
}

/// Copies a figure as a PNG, and tells the user how that went.
pub fn copy_figure(bench: Bench, svg: Svg) {
    clipboard::copy_picture(svg, move |is_copied| {
        if is_copied {
            bench.say(bench.words().copied());
        } else {
            bench.complain(vec![bench.words().figure_copy_failed().to_owned()]);
        }
    });
}

/// The menu that downloads or copies a figure. `svg` draws it when an item is pressed.
#[component]
pub fn Downloads(#[prop(into)] svg: Callback<(), Svg>) -> impl IntoView {
    let (bench, t) = bench();
    let printed = move || untrack(|| svg.run(()));
    let save_svg = move |_| {
        let svg = printed();
        files::download(&file_name(&svg.title, "svg"), "image/svg+xml", &svg.markup);
    };
    let save_png = move |_| {
        let svg = printed();
        files::download_png(file_name(&svg.title, "png"), svg, move || bench.complain(vec![t.png_failed().to_owned()]));
    };
    let summary = Box::new(move || {
        view! {
            {Icon::Download.view()}
            <span class="unseen-on-phones">{t.download_figure()}</span>
        }
        .into_any()
    });
    view! {
        <Menu summary variant="downloads">
            <button on:click=save_svg>{Icon::Download.view()} {t.download_as("SVG")}</button>
            <button on:click=save_png>{Icon::Download.view()} {t.download_as("PNG")}</button>
            <button on:click=move |_| copy_figure(bench, printed())>{Icon::Copy.view()} {t.copy_figure()}</button>
            <p class="hint">{t.which_format()}</p>
        </Menu>
    }
}

/// Puts the markup in the drawing. Choosing a mark can redraw the figure under the keyboard, so the focus is kept.
fn redraw(drawing: &Element, markup: &str, chosen: Option<u32>) {
    let had_focus = drawing.matches(":focus-within") == Ok(true);
    if patch(drawing, markup).is_none() {
        drawing.set_inner_html(markup);
    }
    show_choice(drawing, chosen);
    if had_focus && let Ok(Some(tab_stop)) = drawing.query_selector("[tabindex='0']") {
        page::focus_in_place(tab_stop.unchecked_ref());
    }
}

/// Replaces only the shapes that differ, which spares the rest their styling and layout. `None` if none is drawn yet.
fn patch(drawing: &Element, markup: &str) -> Option<()> {
    let shown = drawing.first_element_child()?;
    let holder = drawing.clone_node().ok()?.unchecked_into::<Element>();
    holder.set_inner_html(markup);
    let fresh = holder.first_element_child()?;
    // A clone has no children, so this compares the two `svg` tags alone.
    let is_same_tag = shown.clone_node().ok()?.is_equal_node(fresh.clone_node().ok().as_ref());
    if !is_same_tag {
        drawing.replace_child(&fresh, &shown).ok()?;
        return Some(());
    }
    let shapes = |svg: &Element| Vec::from_iter(std::iter::successors(svg.first_child(), Node::next_sibling));
    let (old, new) = (shapes(&shown), shapes(&fresh));
    for (was, now) in old.iter().zip(&new).filter(|(was, now)| !was.is_equal_node(Some(now))) {
        shown.replace_child(now, was).ok()?;
    }
    for gone in old.iter().skip(new.len()) {
        shown.remove_child(gone).ok()?;
    }
    for added in new.iter().skip(old.len()) {
        shown.append_child(added).ok()?;
    }
    Some(())
}

/// The key of the mark at which an event happened. `None` if there is no mark, or it cannot be chosen.
pub fn key_of_mark_at(event: &Event) -> Option<u32> {
    key_of(&page::closest(event, ".mark")?)
}

fn key_of(mark: &Element) -> Option<u32> {
    mark.get_attribute("data-key")?.parse().ok()
}

/// The chosen mark, or else the first, is the figure's one stop for Tab. Arrows reach the others.
fn show_choice(drawing: &Element, chosen: Option<u32>) {
    let Ok(nodes) = drawing.query_selector_all(".mark") else { return };
    let marks: Vec<Element> = (0..nodes.length()).filter_map(|index| nodes.get(index)?.dyn_into().ok()).collect();
    let current = marks.iter().position(|mark| chosen.is_some() && key_of(mark) == chosen);
    for (index, mark) in marks.iter().enumerate() {
        _ = mark.set_attribute("tabindex", if index == current.unwrap_or(0) { "0" } else { "-1" });
        _ = mark.set_attribute("aria-current", if Some(index) == current { "true" } else { "false" });
    }
}

/// Focuses the next mark that `step` leads to from the event's own.
fn focus_neighbour(event: &Event, step: fn(&Element) -> Option<Element>) {
    let mut onwards = std::iter::successors(page::closest(event, ".mark"), step).skip(1);
    if let Some(mark) = onwards.find(|element| element.matches(".mark") == Ok(true)) {
        _ = mark.unchecked_ref::<SvgElement>().focus();
    }
}
