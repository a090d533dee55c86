//! The list from which an existing event or gate is put in a second place.

use leptos::prelude::*;

use super::editor::Editor;
use crate::base::id::ItemId;
use crate::kit::table::text::clean;
use crate::kit::widgets::{Dialog, ProblemList, Severity};
use crate::studies::tree::findings::titled;

/// The most nodes that are listed. The user reaches the others by typing.
const MOST_LISTED: usize = 50;

/// Lets the user find an existing event or gate, and makes it an input of `gate` too.
#[component]
pub fn RepeatDialog(editor: Editor, gate: ItemId) -> impl IntoView {
    let t = editor.bench.words();
    let text = RwSignal::new(String::new());
    let is_ambiguous = RwSignal::new(false);
    let name =
        move |id: ItemId| editor.tree().node(id).map_or_else(String::new, |node| titled(&node.code, &node.label, t));
    let found = Memo::new(move |_| editor.tree().find(&text.get()));
    let close = Callback::new(move |()| {
        editor.cursor.problems.set(Vec::new());
        editor.repeating.set(None);
    });
    let choose = move |id: ItemId| {
        if editor.repeat(id) {
            close.run(());
        }
    };
    let typed = move |event| {
        text.set(clean(&event_target_value(&event)));
        is_ambiguous.set(false);
    };
    let submit = move |event: web_sys::SubmitEvent| {
        event.prevent_default();
        match untrack(|| editor.tree().node_named(&text.get())) {
            Some(id) => choose(id),
            None => is_ambiguous.set(true),
        }
    };
    let status = move || match found.read().len() {
        0 => t.nothing_found(&text.get()),
        _ if is_ambiguous.get() => t.several_fit().to_owned(),
        count if count > MOST_LISTED => t.tree_type_for_more(MOST_LISTED),
        _ => String::new(),
    };
    let listed = move || Vec::from_iter(found.get().into_iter().take(MOST_LISTED));
    let choice = move |id: ItemId| view! { <li><button on:click=move |_| choose(id)>{move || name(id)}</button></li> };
    view! {
        <Dialog title=t.repeat_under(&untrack(|| name(gate))) close>
            <form on:submit=submit>
                <label class="field">
                    <span>{t.find_event()}</span>
                    <input type="text" on:input=typed />
                </label>
            </form>
            <p class="hint" role="status">{status}</p>
            <ProblemList problems=editor.cursor.problems severity=Severity::Refused />
            <ul class="picks">
                <For each=listed key=|&id| id children=choice />
            </ul>
            <div class="actions">
                <button on:click=move |_| close.run(())>{t.cancel()}</button>
            </div>
        </Dialog>
    }
}
