//! The buttons that change a diagram, and its search.

use leptos::html::Input;
use leptos::prelude::*;

use super::editor::{ADDERS, Editor, Shift};
use super::files::{export, import_button};
use crate::kit::widgets::{Icon, IconButton, adder};
use crate::studies::tree::figures::Pick;
use crate::studies::tree::model::Logic;

/// The entries of the Add menu that add a gate or an event.
pub fn node_adders(editor: Editor) -> AnyView {
    let t = editor.bench.words();
    let is_enabled = move || editor.slot_for_input().is_some();
    let add_button =
        |(logic, key): (Logic, &str)| adder(t.logic_name(logic), key, is_enabled, move || editor.add(logic));
    let repeat = adder(t.repeat_button(), "r", is_enabled, move || editor.open_repeat_dialog());
    view! { {ADDERS.map(add_button)} {repeat} }.into_any()
}

pub fn function_adder(editor: Editor) -> AnyView {
    adder(editor.bench.words().safety_function(), "f", move || editor.branch().is_some(), move || editor.add_function())
}

fn icon_button(
    editor: Editor,
    icon: Icon,
    label: &'static str,
    is_enabled: fn(Editor) -> bool,
    act: fn(Editor),
) -> AnyView {
    view! { <IconButton icon label disabled=Signal::derive(move || !is_enabled(editor)) pressed=move || act(editor) /> }
        .into_any()
}

fn fold_button(editor: Editor) -> AnyView {
    icon_button(editor, Icon::Fold, editor.bench.words().collapse(), Editor::can_fold, Editor::toggle_fold)
}

/// Shows the kind of the chosen gate or event, with the buttons that move, fold and delete it.
pub fn node_buttons(editor: Editor) -> AnyView {
    let t = editor.bench.words();
    let shift_button = move |icon: Icon, label: &'static str, shift: Shift| {
        let disabled = Signal::derive(move || !editor.can_shift(shift));
        view! { <IconButton icon label disabled pressed=move || editor.shift(shift) /> }.into_any()
    };
    view! {
        <div class="tree-tools">
            <span>{move || editor.chosen().map(|(node, _)| t.logic_name(node.logic))}</span>
            {shift_button(Icon::Left, t.move_earlier(), Shift::Earlier)}
            {shift_button(Icon::Right, t.move_later(), Shift::Later)}
            {fold_button(editor)}
            {icon_button(editor, Icon::Trash, t.delete(), |editor| editor.chosen().is_some(), Editor::remove)}
        </div>
    }
    .into_any()
}

/// Shows the buttons that split, prune and fold the chosen part of an event tree.
pub fn branch_buttons(editor: Editor) -> AnyView {
    let t = editor.bench.words();
    let prune = move || if let Some(Pick::Function(..)) = editor.cursor.pick() { t.delete() } else { t.prune_branch() };
    view! {
        <div class="tree-tools">
            <button title="S" disabled=move || editor.branch().is_none() on:click=move |_| editor.split(None)>
                {t.split_branch()}
            </button>
            <button disabled=move || !editor.can_prune() on:click=move |_| editor.prune()>
                {prune}
            </button>
            {fold_button(editor)}
        </div>
    }
    .into_any()
}

pub fn file_buttons(editor: Editor) -> AnyView {
    let t = editor.bench.words();
    view! {
        {import_button()}
        <button on:click=move |_| export(editor.bench, &editor.compiled.get())>
            {Icon::Download.view()}
            {t.export_open_psa()}
        </button>
    }
    .into_any()
}

/// Shows a field that finds an event or a gate on the diagram.
#[component]
pub fn Search(editor: Editor, field: NodeRef<Input>) -> impl IntoView {
    let t = editor.bench.words();
    // The last text that was searched for, and which of its matches is on show. Enter goes on to the next.
    let last = StoredValue::new((String::new(), 0));
    let status = RwSignal::new(String::new());
    let press = move |event: web_sys::KeyboardEvent| match (event.key().as_str(), event_target_value(&event).trim()) {
        ("Escape", _) => editor.cursor.focus(),
        ("Enter", text) if !text.is_empty() => {
            let found = editor.tree().find(text);
            let (last_text, place) = last.get_value();
            let place = if last_text == text { (place + 1) % found.len().max(1) } else { 0 };
            last.set_value((text.to_owned(), place));
            if let Some(&id) = found.get(place) {
                editor.reveal(id);
            }
            status.set(if found.is_empty() { t.nothing_found(text) } else { t.found_of(place + 1, found.len()) });
        }
        _ => {}
    };
    view! {
        <label class="field">
            <span>{t.find_event()}</span>
            <input type="text" enterkeyhint="search" node_ref=field on:keydown=press />
        </label>
        <span class="hint" role="status">
            {status}
        </span>
    }
}
