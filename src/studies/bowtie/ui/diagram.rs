//! The diagram, edited in place by mouse or by keyboard alone.

use leptos::prelude::*;

use super::editor::{ADDERS, Editor};
use super::form::Form;
use super::{Analysis, Warnings};
use crate::kit::widgets::{Board, Icon, IconButton, ProblemList, Severity, adder};
use crate::studies::bowtie::findings::finding;
use crate::studies::ui::bench;

#[component]
pub fn DiagramTab(analysed: Analysis) -> impl IntoView {
    let (_, t) = bench();
    let judgements = Memo::new(move |_| analysed.read().judgements());
    let editor = Editor::new(analysed, judgements);
    let adders =
        ADDERS.map(|(role, key)| adder(t.role(role), key, move || editor.can_add(role), move || editor.add(role)));
    let no_box = Signal::derive(move || editor.spot().is_none());
    let on_box = move |icon: Icon, label: &'static str, act: fn(Editor)| {
        view! { <IconButton icon label disabled=no_box pressed=move || act(editor) /> }
    };
    view! {
        <p class="finding">{move || finding(&analysed.read(), &judgements.read(), t).sentence}</p>
        <Board
            cursor=editor.cursor
            title=Signal::derive(move || analysed.read().bowtie.top_event.or(t, t.diagram()).to_owned())
            press=move |key: String, with_alt: bool| editor.press(&key, with_alt)
            help="diagram-keys"
        >
            <div class="buttons">{adders}</div>
            {on_box(Icon::Left, t.move_earlier(), |editor| editor.shift(false))}
            {on_box(Icon::Right, t.move_later(), |editor| editor.shift(true))}
            {on_box(Icon::Power, t.switch_barrier(), Editor::switch)}
            {on_box(Icon::Trash, t.delete(), Editor::remove)}
            <IconButton icon=Icon::Fold label=t.collapse() pressed=move || editor.collapse() />
        </Board>
        <ProblemList problems=editor.cursor.problems severity=Severity::Refused />
        <Warnings analysed />
        <Form editor />
        <p class="hint" id="diagram-keys">
            {t.diagram_keys()}
        </p>
    }
}
