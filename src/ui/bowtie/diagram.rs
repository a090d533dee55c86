//! The diagram, edited in place by mouse or by keyboard alone.

use leptos::html::{Div, Input};
use leptos::prelude::*;
use web_sys::{KeyboardEvent, MouseEvent};

use super::editor::{ADDERS, Editor};
use super::form::Form;
use super::{Analysis, Warnings};
use crate::browser::page;
use crate::formats::sheet::Attribute;
use crate::formats::table::clean;
use crate::problem::Limit;
use crate::project::Role;
use crate::report::bowtie::finding;
use crate::ui::widgets::{Downloads, Icon, IconButton, ProblemList, Severity, use_width};
use crate::ui::workbench::bench;

/// On opening, the diagram scrolls rather than shrink past this.
const LEGIBLE: f64 = 0.75;
/// The frame's share of the screen's height, as in `style/bowtie.css`.
const TALLEST: f64 = 0.64;

#[component]
pub fn DiagramTab(analysed: Analysis) -> impl IntoView {
    let (_, t) = bench();
    let judgements = Memo::new(move |_| analysed.read().judgements());
    let (editor, frame) = (Editor::new(analysed, judgements), NodeRef::<Div>::new());
    let (room, least) = (use_width(frame), RwSignal::new(LEGIBLE));
    let scale = Memo::new(move |_| {
        let ((width, height), screen) =
            (editor.diagram.read().size, window().inner_height().ok().and_then(|own| own.as_f64()).unwrap_or(900.0));
        let fitting = || {
            (f64::from(room.get().unwrap_or(1000) - 2) / f64::from(width))
                .min((TALLEST * screen - 2.0) / f64::from(height))
                .clamp(least.get(), 1.0)
        };
        editor.zoom.get().unwrap_or_else(fitting)
    });
    let svg = Memo::new(move |_| editor.diagram.read().draw(analysed.read().bowtie.top_event.or(t, t.diagram())));
    let place =
        move || editor.diagram.read().nodes[editor.index.get()].frame.map(|own| (f64::from(own) * scale.get()) as i32);
    let pixels = move |side: usize| move || format!("{}px", place()[side]);
    Effect::new(move |_| {
        let (frame, [left, top, width, height]) = (frame.get()?, place());
        frame.set_scroll_left(frame.scroll_left().max(left + width + 16 - frame.client_width()).min(left - 16));
        frame.set_scroll_top(frame.scroll_top().max(top + height + 16 - frame.client_height()).min(top - 16));
        Some(())
    });

    let focus = move || frame.get_untracked().iter().for_each(|frame| page::focus_in_place(frame));
    let click = move |event: MouseEvent| {
        let index =
            page::closest(&event, ".mark").and_then(|mark| mark.get_attribute("data-key")?.parse::<usize>().ok());
        index
            .and_then(|index| Some(editor.diagram.read().nodes.get(index)?.pick))
            .into_iter()
            .for_each(|pick| editor.choose(pick));
    };
    let pan = move |event: MouseEvent| {
        if let Some(frame) =
            frame.get_untracked().filter(|_| event.buttons() == 1 && editor.typing.read_untracked().is_none())
        {
            frame.scroll_by_with_x_and_y(-f64::from(event.movement_x()), -f64::from(event.movement_y()));
        }
    };
    let press = move |event: KeyboardEvent| {
        least.update(|least| *least = if event.key() == "0" { 0.1 } else { *least });
        editor.press(&event, scale.get_untracked());
    };
    let add = move |(role, key): (Role, &str)| {
        view! {
            <button
                aria-label=t.add_named(t.role(role))
                title=key.to_uppercase()
                disabled=move || !editor.can_add(role)
                on:click=move |_| editor.add(role)
            >
                {Icon::Plus.view()}
                {t.role(role)}
            </button>
        }
    };
    let on_box = move |icon: Icon, label: &'static str, act: fn(Editor)| {
        view! { <IconButton icon label attr:disabled=move || editor.spot().is_none() on:click=move |_| act(editor) /> }
    };
    let fit = move |_| {
        least.set(0.1);
        editor.zoom.set(None);
    };
    view! {
        <p class="finding">{move || finding(&analysed.read(), &judgements.read(), t)}</p>
        <figure class="bowtie">
            <figcaption class="frame-head">
                <div class="buttons">{ADDERS.map(add)}</div>
                {on_box(Icon::Left, t.move_earlier(), |editor| editor.shift(false))}
                {on_box(Icon::Right, t.move_later(), |editor| editor.shift(true))}
                {on_box(Icon::Trash, t.delete(), Editor::remove)}
                <IconButton icon=Icon::Fold label=t.collapse() on:click=move |_| editor.collapse() />
                <IconButton icon=Icon::Minus label=t.zoom_out() on:click=move |_| editor.zoom_from(scale.get(), 0.8) />
                <IconButton icon=Icon::Plus label=t.zoom_in() on:click=move |_| editor.zoom_from(scale.get(), 1.25) />
                <button class="quiet" on:click=fit>
                    {t.fit()}
                </button>
                <Downloads svg=move || svg.get() />
            </figcaption>
            <div
                class="canvas"
                node_ref=frame
                tabindex="0"
                role="application"
                aria-label=t.diagram()
                aria-describedby="diagram-keys"
                on:keydown=press
                on:mousemove=pan
                on:click=click
                on:dblclick=move |_| editor.typing.update(|own| *own = own.or(Some((Attribute::Label, false))))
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
                        {move || {
                            editor
                                .typing
                                .get()
                                .map(|(attribute, goes_on)| view! { <Typing editor attribute goes_on done=focus /> })
                        }}
                    </div>
                </div>
            </div>
            <p class="unseen" role="status">
                {move || editor.diagram.read().nodes[editor.index.get()].tip.clone()}
            </p>
        </figure>
        <ProblemList problems=editor.problems severity=Severity::Refused />
        <Warnings analysed />
        <Form editor />
        <p class="hint" id="diagram-keys">
            {t.diagram_keys()}
        </p>
    }
}

/// A field on the chosen box. Text that is refused stays in it.
#[component]
fn Typing(editor: Editor, attribute: Attribute, goes_on: bool, done: impl Fn() + Copy + 'static) -> impl IntoView {
    let (t, field, pick) = (editor.bench.words(), NodeRef::<Input>::new(), untrack(|| editor.pick()));
    let title = attribute.title(untrack(|| editor.element()).map_or(Role::Threat, |own| own.role))(t);
    field.on_load(|field| {
        queue_microtask(move || {
            _ = field.focus();
            field.select();
        });
    });
    let is_open = move || editor.typing.try_get_untracked().flatten() == Some((attribute, goes_on));
    let commit = move || {
        field.try_get_untracked().flatten().is_some_and(|field| editor.set(pick, attribute, &clean(&field.value())))
    };
    let press = move |event: KeyboardEvent| {
        event.stop_propagation();
        let next = match event.key().as_str() {
            "Escape" => None,
            "Enter" | "Tab" if commit() => editor.number().filter(|_| goes_on).map(|own| (own, false)),
            "Tab" => return event.prevent_default(),
            _ => return,
        };
        event.prevent_default();
        editor.problems.set(Vec::new());
        editor.typing.set(next);
        done();
    };
    let leave = move |_| {
        if is_open() {
            commit();
            editor.typing.set(None);
        }
    };
    view! {
        <input
            type="text"
            node_ref=field
            aria-label=title
            placeholder=title
            maxlength=Limit::Characters.most()
            value=untrack(|| editor.text(pick, attribute))
            on:keydown=press
            on:blur=leave
        />
    }
}
