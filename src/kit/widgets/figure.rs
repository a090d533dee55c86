//! The frame around every figure: it fits the drawing to its width, shows values, and downloads it.

use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent, Node, PointerEvent, SvgElement};

use super::sight::shown_in;
use super::{Icon, IconButton, use_width, while_shown};
use crate::kit::bench::{Bench, bench};
use crate::kit::browser::{clipboard, files, page};
use crate::kit::figure::Svg;
use crate::kit::table::export::file_name;

/// Downloads are laid out for a page's width, whatever the screen's.
const PRINT_WIDTH: i32 = 720;
const NARROWEST: i32 = 260;

#[derive(Clone, PartialEq)]
struct Tip {
    text: String,
    /// The distance from the drawing's top to the mark's bottom.
    top: f64,
}

#[component]
pub fn Figure(
    #[prop(into)] title: Signal<String>,
    /// Draws the figure at a width. The figure follows the signals that this reads.
    #[prop(into)]
    draw: Callback<(i32,), Svg>,
    #[prop(optional, into)] chosen: Signal<Option<u32>>,
    #[prop(optional, into)] choose: Option<Callback<(u32,)>>,
    /// This gets the point that is pressed or dragged, as shares of the plot's width and height from the bottom left.
    #[prop(optional, into)]
    drag: Option<Callback<([f64; 2],)>>,
) -> impl IntoView {
    let (_, t) = bench();
    let drawing = NodeRef::<Div>::new();
    let width = use_width(drawing);
    let tip = RwSignal::new(None::<Tip>);
    let svg = shown_in(drawing, Memo::new(move |_| width.get().map(|width| draw.run((width.max(NARROWEST),)))));

    Effect::new(move |_| {
        let (drawing, Svg { markup, .. }) = drawing.get().zip(svg.get())?;
        tip.set(None);
        let had_focus = drawing.matches(":focus-within") == Ok(true);
        if patch(&drawing, &markup).is_none() {
            drawing.set_inner_html(&markup);
        }
        show_choice(&drawing, chosen.get_untracked());
        // Choosing a mark can redraw the figure under the keyboard.
        let stop = drawing.query_selector("[tabindex='0']").ok().flatten().filter(|_| had_focus);
        if let Some(mark) = stop {
            page::focus_in_place(mark.unchecked_ref());
        }
        Some(())
    });
    Effect::new(move || {
        if let Some(drawing) = drawing.get() {
            show_choice(&drawing, chosen.get());
        }
    });

    let point = while_shown(move |event: Event| {
        let shown = page::closest(&event, ".mark").zip(drawing.get_untracked()).and_then(|(mark, frame)| {
            let top = mark.get_bounding_client_rect().bottom() - frame.get_bounding_client_rect().top();
            Some(Tip { text: mark.get_attribute("aria-label")?, top })
        });
        tip.set(shown);
    });
    let pick = move |event: &Event| {
        let key = page::closest(event, ".mark").and_then(|mark| key_of(&mark));
        if let Some((choose, key)) = choose.zip(key) {
            choose.run((key,));
        }
    };
    let dragged = move |event: PointerEvent| {
        let (drag, drawing) = drag.zip(drawing.get_untracked()).filter(|_| event.buttons() == 1)?;
        // The drawing is replaced under the pointer, so its frame takes the rest of the gesture.
        _ = drawing.set_pointer_capture(event.pointer_id());
        let [left, top, width, height] = svg.read_untracked().as_ref()?.plot.map(f64::from);
        let frame = drawing.get_bounding_client_rect();
        let [x, y] =
            [f64::from(event.client_x()) - frame.left() - left, f64::from(event.client_y()) - frame.top() - top];
        drag.try_run(([x / width, 1.0 - y / height],))
    };
    let press = move |event: KeyboardEvent| {
        match event.key().as_str() {
            "Enter" | " " => pick(&event),
            "Escape" => tip.set(None),
            "ArrowDown" | "ArrowRight" => focus_neighbour(&event, Element::next_element_sibling),
            "ArrowUp" | "ArrowLeft" => focus_neighbour(&event, Element::previous_element_sibling),
            _ => return,
        }
        event.prevent_default();
    };
    view! {
        <figure>
            <figcaption class="frame-head">
                <span>{title}</span>
                <Downloads svg=move || draw.run((PRINT_WIDTH,)) />
            </figcaption>
            <Show when=move || svg.read().as_ref().is_some_and(|svg| svg.has_failed)>
                <p class="banner">{move || t.figure_failed(&title.get())}</p>
            </Show>
            <div class="easel" on:mouseleave=move |_| tip.set(None) on:focusout=while_shown(move |_| tip.set(None))>
                <div
                    class="drawing"
                    node_ref=drawing
                    on:mouseover=move |event| point(event.into())
                    on:focusin=move |event| point(event.into())
                    on:click=move |event| pick(&event)
                    class:draggable=drag.is_some()
                    on:pointerdown=move |event| _ = dragged(event)
                    on:pointermove=move |event| _ = dragged(event)
                    on:keydown=press
                ></div>
                {move || {
                    tip.get()
                        .map(|Tip { text, top }| {
                            view! {
                                <div class="tip" aria-hidden="true" style:top=format!("{top}px")>
                                    {text}
                                </div>
                            }
                        })
                }}
            </div>
        </figure>
    }
}

pub fn copy_figure(bench: Bench, svg: Svg) {
    clipboard::copy_picture(svg, move |copied| {
        if copied {
            bench.say(bench.words().copied());
        } else {
            bench.complain(vec![bench.words().figure_copy_failed().to_owned()]);
        }
    });
}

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
    view! {
        <IconButton icon=Icon::Copy label=t.copy_figure() pressed=move || copy_figure(bench, printed()) />
        <button class="quiet" aria-label=t.download_as("SVG") on:click=save_svg>
            {Icon::Download.view()}
            "SVG"
        </button>
        <button class="quiet" aria-label=t.download_as("PNG") on:click=save_png>
            {Icon::Download.view()}
            "PNG"
        </button>
    }
}

/// Replaces only the shapes that differ, which spares the rest their styling and layout. `None` if none is drawn yet.
fn patch(drawing: &Element, markup: &str) -> Option<()> {
    let shown = drawing.first_element_child()?;
    let holder = drawing.clone_node().ok()?.unchecked_into::<Element>();
    holder.set_inner_html(markup);
    let fresh = holder.first_element_child()?;
    if !shown.clone_node().ok()?.is_equal_node(fresh.clone_node().ok().as_ref()) {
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

fn focus_neighbour(event: &Event, step: fn(&Element) -> Option<Element>) {
    let mut onwards = std::iter::successors(page::closest(event, ".mark"), step).skip(1);
    if let Some(mark) = onwards.find(|element| element.matches(".mark") == Ok(true)) {
        _ = mark.unchecked_ref::<SvgElement>().focus();
    }
}
