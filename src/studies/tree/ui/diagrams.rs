//! The fault tree, the event tree and the joined view, each edited in place by mouse or by keyboard alone.

use leptos::html::{Div, Input};
use leptos::prelude::*;

use super::editor::{ADDERS, Editor};
use super::files::{export, import_button};
use super::form::Form;
use super::repeat::RepeatDialog;
use super::{Analysis, Remarks, asked_for};
use crate::base::id::ItemId;
use crate::kit::widgets::{
    Board, DataTable, Icon, IconButton, JobStatus, ProblemList, Select, SelectOption, Severity, adder, segments,
    use_width,
};
use crate::studies::tree::analysis::{Built, Subject};
use crate::studies::tree::figures::Pick;
use crate::studies::tree::figures::fault_tree::Orientation;
use crate::studies::tree::findings::{event_tree_name, name, sentence, sequences};
use crate::studies::tree::model::Logic;
use crate::studies::ui::bench;

/// The node that was asked for, or else the first top event.
fn root(built: &Built, asked: Option<ItemId>) -> Option<usize> {
    let id = asked.filter(|&id| built.tree.node(id).is_some()).or_else(|| Some(built.tree.tops().first()?.id))?;
    Some(built.index[&id])
}

fn event_tree(built: &Built, asked: Option<ItemId>) -> Option<usize> {
    let trees = &built.tree.event_trees;
    trees.iter().position(|tree| Some(tree.id) == asked).or((!trees.is_empty()).then_some(0))
}

/// The gates that start an event tree.
fn joints(built: &Built) -> Vec<usize> {
    let mut starts = Vec::from_iter(built.tree.event_trees.iter().filter_map(|tree| Some(built.index[&tree.start?])));
    starts.retain(|&node| built.tree.nodes[node].logic.is_gate());
    starts.sort_unstable();
    starts.dedup();
    starts
}

fn joint(built: &Built, asked: Option<ItemId>) -> Option<usize> {
    let joints = joints(built);
    joints.iter().find(|&&gate| Some(built.tree.nodes[gate].id) == asked).or(joints.first()).copied()
}

/// Chooses what the diagram shows, if there is a choice.
fn shown_select(
    editor: Editor,
    label: &'static str,
    value: Memo<Option<ItemId>>,
    options: impl Fn(&Built) -> Vec<(ItemId, String)> + Send + Sync + 'static,
) -> AnyView {
    let options = Memo::new(move |_| {
        Vec::from_iter(options(&editor.built.get()).into_iter().map(|(id, name)| SelectOption::new(id.0, &name)))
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

fn gate_options(editor: Editor, built: &Built, gates: impl Iterator<Item = usize>) -> Vec<(ItemId, String)> {
    gates.map(|gate| (built.tree.nodes[gate].id, name(built, Subject::Gate(gate), editor.bench.words()))).collect()
}

fn finding(editor: Editor, gate: Memo<Option<usize>>) -> AnyView {
    let t = editor.bench.words();
    let text = move || {
        Some(
            editor
                .results
                .get()?
                .ok()
                .and_then(|results| sentence(&results, Subject::Gate(gate.get()?), t))
                .unwrap_or(t.tree_unfinished().to_owned()),
        )
    };
    // The last sentence stays while the next is worked out, so that the diagram does not jump.
    let text = Memo::new(move |last: Option<&String>| text().or(last.cloned()).unwrap_or_default());
    view! { <p class="finding" class:stale=move || editor.results.read().is_none()>{text}</p> }.into_any()
}

fn tool(editor: Editor, icon: Icon, label: &'static str, can: fn(Editor) -> bool, act: fn(Editor)) -> AnyView {
    view! { <IconButton icon label disabled=Signal::derive(move || !can(editor)) pressed=move || act(editor) /> }
        .into_any()
}

fn node_buttons(editor: Editor) -> AnyView {
    let t = editor.bench.words();
    let can = move || editor.holder().is_some();
    let each = |place: usize| {
        let name = t.adders().split('|').nth(place).unwrap_or_default();
        adder(name, ADDERS[place], can, move || editor.add(Logic::ALL[place]))
    };
    let repeat = adder(t.repeat_button(), "r", can, move || editor.ask_repeat());
    // The buttons go by their place in `Logic::ALL`, except that the basic event comes first.
    view! {
        <div class="buttons">{[5, 0, 1, 2, 3, 4, 6, 7].map(each)} {repeat}</div>
        {tool(editor, Icon::Left, t.move_earlier(), |editor| editor.can_shift(false), |editor| editor.shift(false))}
        {tool(editor, Icon::Right, t.move_later(), |editor| editor.can_shift(true), |editor| editor.shift(true))}
        {tool(editor, Icon::Trash, t.delete(), |editor| editor.chosen().is_some(), Editor::remove)}
    }
    .into_any()
}

fn fold_button(editor: Editor) -> AnyView {
    tool(editor, Icon::Fold, editor.bench.words().collapse(), Editor::can_collapse, Editor::collapse)
}

/// The job's status, the problems, the form and the list of keys, which stand under each diagram.
fn below(editor: Editor, keys: String) -> AnyView {
    let t = editor.bench.words();
    let failed = Signal::derive(move || editor.results.get().and_then(Result::err).unwrap_or_default());
    view! {
        <JobStatus pending=editor.pending doing=t.solving() />
        <ProblemList problems=editor.cursor.problems severity=Severity::Refused />
        <ProblemList problems=failed severity=Severity::Missing />
        <Form editor />
        {move || editor.repeating.get().map(|gate| view! { <RepeatDialog editor gate /> })}
        <Remarks built=editor.built />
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
        <button on:click=move |_| export(editor.bench, &editor.built.get())>
            {Icon::Download.view()}
            {t.export_open_psa()}
        </button>
    }
    .into_any()
}

fn empty(text: &'static str, action: &'static str, act: impl Fn() + 'static) -> AnyView {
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

#[component]
fn Search(editor: Editor, field: NodeRef<Input>) -> impl IntoView {
    let t = editor.bench.words();
    let last = StoredValue::new((String::new(), 0));
    let status = RwSignal::new(String::new());
    let press = move |event: web_sys::KeyboardEvent| match (event.key().as_str(), event_target_value(&event).trim()) {
        ("Escape", _) => editor.cursor.focus(),
        ("Enter", text) if !text.is_empty() => {
            let found = editor.tree().find(text);
            let (before, place) = last.get_value();
            let place = if before == text { (place + 1) % found.len().max(1) } else { 0 };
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
pub fn FaultTreeTab(built: Analysis) -> impl IntoView {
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
    let editor =
        Editor::new(built, move |scene, asked| Some(scene.fault_tree(root(scene.built, asked)?, orientation.get())));
    let root = Memo::new(move |_| root(&built.get(), editor.shown.get()));
    let asked = Memo::new(move |_| asked_for(bench));
    Effect::new(move || {
        if let Some(id) = asked.get() {
            untrack(|| editor.reveal(id));
        }
    });

    let root_id = Memo::new(move |_| Some(built.get().tree.nodes.get(root.get()?)?.id));
    let roots = move |built: &Built| {
        let mut gates = Vec::from_iter(built.tree.tops().iter().map(|top| built.index[&top.id]));
        gates.extend(root.get().filter(|root| !gates.contains(root) && *root < built.tree.nodes.len()));
        gate_options(editor, built, gates.into_iter())
    };
    let press = move |key: String, with_alt: bool| match key.as_str() {
        "/" => search.get().is_some_and(|input| input.focus().is_ok()),
        key => editor.press(key, with_alt),
    };
    let fallback = move || empty(t.no_top_event(), t.add_top_event(), move || editor.add_top());
    let title = Signal::derive(move || {
        root_id.get().and_then(|id| Some(name(&built.get(), built.get().subject(id.0)?, t))).unwrap_or_default()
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
                {below(editor, t.fault_tree_keys().to_owned())}
                <div class="buttons">
                    <button on:click=move |_| editor.add_top()>{Icon::Plus.view()} {t.add_top_event()}</button>
                    {file_buttons(editor)}
                </div>
            </Show>
        </div>
    }
}

fn branch_buttons(editor: Editor) -> AnyView {
    let t = editor.bench.words();
    let can = move || editor.branch().is_some();
    let prune = move || if let Some(Pick::Function(..)) = editor.cursor.pick() { t.delete() } else { t.prune_branch() };
    view! {
        <div class="buttons">
            {adder(t.function_button(), "f", can, move || editor.add_function())}
            <button title="S" disabled=move || !can() on:click=move |_| editor.split(None)>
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
pub fn EventTreeTab(built: Analysis) -> impl IntoView {
    let (_, t) = bench();
    let editor = Editor::new(built, |scene, asked| Some(scene.event_tree(event_tree(scene.built, asked)?)));
    let index = Memo::new(move |_| event_tree(&built.get(), editor.shown.get()));
    let id = Memo::new(move |_| Some(built.get().tree.event_trees.get(index.get()?)?.id));
    let trees = move |built: &Built| {
        built
            .tree
            .event_trees
            .iter()
            .enumerate()
            .map(|(index, tree)| (tree.id, event_tree_name(built, index, t)))
            .collect()
    };
    let title = Signal::derive(move || {
        built
            .with(|built| event_tree(built, id.get()).map(|index| event_tree_name(built, index, t)))
            .unwrap_or_default()
    });
    let table = Memo::new(move |_| {
        let results = editor.results.get().and_then(Result::ok);
        results
            .and_then(|results| Some(sequences(&results, event_tree(&results.built, id.get())?, t)))
            .unwrap_or_default()
    });
    let fallback = move || empty(t.no_event_tree(), t.add_event_tree(), move || editor.add_event_tree());
    let press = move |key: String, with_alt: bool| editor.press(&key, with_alt);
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
            <p class="hint">{t.ends_are_exact()} " " {move || built.get().is_timed().then(|| t.ends_are_averages())}</p>
            {below(editor, t.event_tree_keys().to_owned())}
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

#[component]
pub fn JoinedTab(built: Analysis) -> impl IntoView {
    let (_, t) = bench();
    let editor = Editor::new(built, |scene, asked| Some(scene.joined(joint(scene.built, asked)?)));
    let top = Memo::new(move |_| joint(&built.get(), editor.shown.get()));
    let id = Memo::new(move |_| Some(built.get().tree.nodes.get(top.get()?)?.id));
    let tops = move |built: &Built| gate_options(editor, built, joints(built).into_iter());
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
            {below(editor, t.joined_keys().to_owned())}
        </Show>
    }
}
