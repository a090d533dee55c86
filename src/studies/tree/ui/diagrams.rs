//! The fault tree, the event tree and the joined view, each edited in place by mouse or by keyboard alone.

use leptos::html::{Div, Input};
use leptos::prelude::*;

use super::editor::{ADDERS, Editor, Shift};
use super::files::{export, import_button};
use super::form::Form;
use super::repeat::RepeatDialog;
use super::{CompiledMemo, Remarks, item_in_address};
use crate::base::id::ItemId;
use crate::kit::widgets::{
    Board, DataTable, Icon, IconButton, JobStatus, ProblemList, Select, SelectOption, Severity, adder, segments,
    use_width,
};
use crate::studies::tree::analysis::{CompiledTree, Subject};
use crate::studies::tree::figures::{Orientation, Pick};
use crate::studies::tree::findings::{event_tree_name, name, sentence, sequences};
use crate::studies::tree::model::Logic;
use crate::studies::ui::bench;

/// Returns the index of the node that was asked for, or else of the first top event.
fn shown_root(compiled: &CompiledTree, asked: Option<ItemId>) -> Option<usize> {
    let id = asked.filter(|&id| compiled.tree.node(id).is_some()).or_else(|| Some(compiled.tree.tops().first()?.id))?;
    Some(compiled.index[&id])
}

/// Returns the index of the event tree that was asked for, or else of the first. It is `None` if there is none.
fn shown_event_tree(compiled: &CompiledTree, asked: Option<ItemId>) -> Option<usize> {
    let trees = &compiled.tree.event_trees;
    if trees.is_empty() {
        return None;
    }
    Some(trees.iter().position(|tree| Some(tree.id) == asked).unwrap_or(0))
}

/// Returns the indices of the gates that start an event tree. The joined view is drawn around one of them.
fn starting_gates(compiled: &CompiledTree) -> Vec<usize> {
    let mut starts =
        Vec::from_iter(compiled.tree.event_trees.iter().filter_map(|tree| Some(compiled.index[&tree.start?])));
    starts.retain(|&node| compiled.tree.nodes[node].logic.is_gate());
    starts.sort_unstable();
    starts.dedup();
    starts
}

/// Returns the starting gate that was asked for, or else the first.
fn shown_starting_gate(compiled: &CompiledTree, asked: Option<ItemId>) -> Option<usize> {
    let gates = starting_gates(compiled);
    gates.iter().find(|&&gate| Some(compiled.tree.nodes[gate].id) == asked).or(gates.first()).copied()
}

/// Shows the menu that chooses what the diagram shows, if there is a choice.
fn shown_select(
    editor: Editor,
    label: &'static str,
    value: Memo<Option<ItemId>>,
    options: impl Fn(&CompiledTree) -> Vec<(ItemId, String)> + Send + Sync + 'static,
) -> AnyView {
    let options = Memo::new(move |_| {
        Vec::from_iter(options(&editor.compiled.get()).into_iter().map(|(id, name)| SelectOption::new(id.0, &name)))
    });
    let value = Signal::derive(move || value.get().map(|id| id.0.to_string()).unwrap_or_default());
    let changed = move |text: String| editor.shown.set(text.parse().ok().map(ItemId));
    view! {
        <Show when=move || options.read().len().gt(&1)>
            <Select label options value changed />
        </Show>
    }
    .into_any()
}

fn gate_options(editor: Editor, compiled: &CompiledTree, gates: impl Iterator<Item = usize>) -> Vec<(ItemId, String)> {
    gates
        .map(|gate| (compiled.tree.nodes[gate].id, name(compiled, Subject::Gate(gate), editor.bench.words())))
        .collect()
}

/// Shows the result of a gate as a sentence.
fn finding(editor: Editor, gate: Memo<Option<usize>>) -> AnyView {
    let t = editor.bench.words();
    let text = Memo::new(move |last: Option<&String>| {
        // The last sentence stays while the next is computed, so that the diagram does not jump.
        let Some(outcome) = editor.results.get() else { return last.cloned().unwrap_or_default() };
        let result = outcome.ok().and_then(|results| sentence(&results, Subject::Gate(gate.get()?), t));
        result.unwrap_or_else(|| t.tree_unfinished().to_owned())
    });
    view! { <p class="finding" class:stale=move || editor.results.read().is_none()>{text}</p> }.into_any()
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

/// Shows the buttons that add, move and delete gates and events.
fn node_buttons(editor: Editor) -> AnyView {
    let t = editor.bench.words();
    let is_enabled = move || editor.slot_for_input().is_some();
    let add_button =
        |(logic, key): (Logic, &str)| adder(t.adder_name(logic), key, is_enabled, move || editor.add(logic));
    let repeat = adder(t.repeat_button(), "r", is_enabled, move || editor.open_repeat_dialog());
    let shift_button = move |icon: Icon, label: &'static str, shift: Shift| {
        let disabled = Signal::derive(move || !editor.can_shift(shift));
        view! { <IconButton icon label disabled pressed=move || editor.shift(shift) /> }.into_any()
    };
    view! {
        <div class="buttons">{ADDERS.map(add_button)} {repeat}</div>
        {shift_button(Icon::Left, t.move_earlier(), Shift::Earlier)}
        {shift_button(Icon::Right, t.move_later(), Shift::Later)}
        {icon_button(editor, Icon::Trash, t.delete(), |editor| editor.chosen().is_some(), Editor::remove)}
    }
    .into_any()
}

fn fold_button(editor: Editor) -> AnyView {
    icon_button(editor, Icon::Fold, editor.bench.words().collapse(), Editor::can_fold, Editor::toggle_fold)
}

/// The job's status, the problems, the form and the list of keys, which stand under each diagram.
fn below_diagram(editor: Editor, keys: String) -> AnyView {
    let t = editor.bench.words();
    let failed = Signal::derive(move || editor.results.get().and_then(Result::err).unwrap_or_default());
    view! {
        <JobStatus pending=editor.pending doing=t.solving() />
        <ProblemList problems=editor.cursor.problems severity=Severity::Refused />
        <ProblemList problems=failed severity=Severity::Missing />
        <Form editor />
        {move || editor.repeating.get().map(|gate| view! { <RepeatDialog editor gate /> })}
        <Remarks compiled=editor.compiled />
        <p class="hint" id="diagram-keys">
            {keys}
        </p>
    }
    .into_any()
}

fn file_buttons(editor: Editor) -> AnyView {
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

/// Shows what stands in place of a diagram that has nothing to draw, with a button that starts one.
fn empty_state(text: &'static str, action: &'static str, act: impl Fn() + 'static) -> AnyView {
    view! {
        <div class="empty">
            <p>{text}</p>
            <div class="buttons">
                <button class="primary" on:click=move |_| act()>
                    {Icon::Plus.view()}
                    {action}
                </button>
                {import_button()}
            </div>
        </div>
    }
    .into_any()
}

/// Shows a field that finds an event or a gate on the diagram.
#[component]
fn Search(editor: Editor, field: NodeRef<Input>) -> impl IntoView {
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

#[component]
pub fn FaultTreeTab(compiled: CompiledMemo) -> impl IntoView {
    let (bench, t) = bench();
    let frame = NodeRef::<Div>::new();
    let search = NodeRef::<Input>::new();
    let is_outline = RwSignal::new(false);
    let width = use_width(frame);
    let orientation = Memo::new(move |_| {
        if is_outline.get() {
            Orientation::Outline(width.get().unwrap_or(720).min(860) - 20)
        } else {
            Orientation::Down
        }
    });
    let editor = Editor::new(compiled, move |source, asked| {
        Some(source.fault_tree(shown_root(source.compiled, asked)?, orientation.get()))
    });
    let root = Memo::new(move |_| shown_root(&compiled.get(), editor.shown.get()));
    let asked = Memo::new(move |_| item_in_address(bench));
    Effect::new(move || {
        if let Some(id) = asked.get() {
            untrack(|| editor.reveal(id));
        }
    });

    let root_id = Memo::new(move |_| Some(compiled.get().tree.nodes.get(root.get()?)?.id));
    let roots = move |compiled: &CompiledTree| {
        let mut gates = Vec::from_iter(compiled.tree.tops().iter().map(|top| compiled.index[&top.id]));
        gates.extend(root.get().filter(|root| !gates.contains(root) && *root < compiled.tree.nodes.len()));
        gate_options(editor, compiled, gates.into_iter())
    };
    let press = move |key: String, with_alt: bool| match key.as_str() {
        "/" => search.get().is_some_and(|input| input.focus().is_ok()),
        key => editor.press(key, with_alt),
    };
    let fallback = move || empty_state(t.no_top_event(), t.add_top_event(), move || editor.add_top());
    let title = Signal::derive(move || {
        root_id.get().and_then(|id| Some(name(&compiled.get(), compiled.get().subject(id.0)?, t))).unwrap_or_default()
    });
    let views = move || {
        segments(
            t.tree_view(),
            vec![(false, t.as_diagram()), (true, t.as_outline())],
            move || is_outline.get(),
            move |chosen| is_outline.set(chosen),
        )
    };
    view! {
        <div node_ref=frame>
            <Show when=move || root.get().is_some() fallback>
                {finding(editor, root)}
                <div class="row above-board">
                    {shown_select(editor, t.tree_shown(), root_id, roots)} {views()} <Search editor field=search />
                </div>
                <Board cursor=editor.cursor title press help="diagram-keys" is_list=is_outline>
                    {node_buttons(editor)}
                    {fold_button(editor)}
                </Board>
                {below_diagram(editor, t.fault_tree_keys().to_owned())}
                <div class="buttons">
                    <button on:click=move |_| editor.add_top()>{Icon::Plus.view()} {t.add_top_event()}</button>
                    {file_buttons(editor)}
                </div>
            </Show>
        </div>
    }
}

/// Shows the buttons that change an event tree's functions and branches.
fn branch_buttons(editor: Editor) -> AnyView {
    let t = editor.bench.words();
    let is_enabled = move || editor.branch().is_some();
    let prune = move || if let Some(Pick::Function(..)) = editor.cursor.pick() { t.delete() } else { t.prune_branch() };
    view! {
        <div class="buttons">
            {adder(t.function_button(), "f", is_enabled, move || editor.add_function())}
            <button title="S" disabled=move || !is_enabled() on:click=move |_| editor.split(None)>
                {t.split_branch()}
            </button>
            <button disabled=move || !editor.can_prune() on:click=move |_| editor.prune()>
                {prune}
            </button>
        </div>
        {fold_button(editor)}
    }
    .into_any()
}

#[component]
pub fn EventTreeTab(compiled: CompiledMemo) -> impl IntoView {
    let (_, t) = bench();
    let editor =
        Editor::new(compiled, |source, asked| Some(source.event_tree(shown_event_tree(source.compiled, asked)?)));
    let index = Memo::new(move |_| shown_event_tree(&compiled.get(), editor.shown.get()));
    let id = Memo::new(move |_| Some(compiled.get().tree.event_trees.get(index.get()?)?.id));
    let trees = move |compiled: &CompiledTree| {
        compiled
            .tree
            .event_trees
            .iter()
            .enumerate()
            .map(|(index, tree)| (tree.id, event_tree_name(compiled, index, t)))
            .collect()
    };
    let title = Signal::derive(move || {
        compiled
            .with(|compiled| shown_event_tree(compiled, id.get()).map(|index| event_tree_name(compiled, index, t)))
            .unwrap_or_default()
    });
    let table = Memo::new(move |_| {
        let results = editor.results.get().and_then(Result::ok);
        results
            .and_then(|results| Some(sequences(&results, shown_event_tree(&results.compiled, id.get())?, t)))
            .unwrap_or_default()
    });
    let fallback = move || empty_state(t.no_event_tree(), t.add_event_tree(), move || editor.add_event_tree());
    let press = move |key: String, with_alt: bool| editor.press(&key, with_alt);
    let note_on_averages = move || compiled.get().is_timed().then(|| t.ends_are_averages());
    let remove = move |_| {
        if let Some(id) = id.get() {
            editor.remove_event_tree(id);
        }
    };
    view! {
        <Show when=move || id.get().is_some() fallback>
            <div class="row above-board">{shown_select(editor, t.event_tree(), id, trees)}</div>
            <Board cursor=editor.cursor title press help="diagram-keys">
                {branch_buttons(editor)}
            </Board>
            <p class="hint">{t.ends_are_exact()} " " {note_on_averages}</p>
            {below_diagram(editor, t.event_tree_keys().to_owned())}
            <Show when=move || !table.read().rows.is_empty()>
                <DataTable table />
            </Show>
            <div class="buttons">
                <button on:click=move |_| editor.add_event_tree()>{Icon::Plus.view()} {t.add_event_tree()}</button>
                <button on:click=remove>{t.delete_event_tree()}</button>
                {file_buttons(editor)}
            </div>
        </Show>
    }
}

/// Shows a fault tree joined to the event tree that its top event starts.
#[component]
pub fn JoinedTab(compiled: CompiledMemo) -> impl IntoView {
    let (_, t) = bench();
    let editor =
        Editor::new(compiled, |source, asked| Some(source.joined(shown_starting_gate(source.compiled, asked)?)));
    let top = Memo::new(move |_| shown_starting_gate(&compiled.get(), editor.shown.get()));
    let id = Memo::new(move |_| Some(compiled.get().tree.nodes.get(top.get()?)?.id));
    let tops = move |compiled: &CompiledTree| gate_options(editor, compiled, starting_gates(compiled).into_iter());
    view! {
        <Show when=move || id.get().is_some() fallback=move || view! { <p class="empty">{t.nothing_to_join()}</p> }>
            {finding(editor, top)}
            <div class="row above-board">{shown_select(editor, t.tree_shown(), id, tops)}</div>
            <Board
                cursor=editor.cursor
                title=t.joined_view()
                press=move |key: String, with_alt: bool| editor.press(&key, with_alt)
                help="diagram-keys"
            >
                {node_buttons(editor)}
                {branch_buttons(editor)}
            </Board>
            {below_diagram(editor, t.joined_keys().to_owned())}
        </Show>
    }
}
