//! The diagram, edited in place by mouse or by keyboard alone.

use leptos::prelude::*;

use super::editor::{ADDERS, Editor};
use super::form::Form;
use super::{Analysis, Warnings};
use crate::kit::widgets::{Board, Findings, Icon, IconButton, ProblemList, Severity, adder};
use crate::studies::bowtie::findings::cards;
use crate::studies::bowtie::model::arrange::Shift;
use crate::studies::ui::bench;

#[component]
pub fn DiagramTab(analysed: Analysis) -> impl IntoView {
    let (_, t) = bench();
    let risks = Memo::new(move |_| analysed.read().consequence_risks());
    let editor = Editor::new(analysed, risks);
    let adders =
        ADDERS.map(|(role, key)| adder(t.role(role), key, move || editor.can_add(role), move || editor.add(role)));
    let is_no_element_chosen = Signal::derive(move || editor.spot().is_none());
    let element_button = move |icon: Icon, label: &'static str, act: fn(Editor)| {
        view! { <IconButton icon label disabled=is_no_element_chosen pressed=move || act(editor) /> }
    };
    view! {
        <Findings findings=Signal::derive(move || cards(&analysed.read(), &risks.read(), t)) />
        <Board
            cursor=editor.cursor
            title=Signal::derive(move || analysed.read().bowtie.top_event.or(t, t.diagram()).to_owned())
            press=move |key: String, with_alt: bool| editor.press(&key, with_alt)
            help="diagram-keys"
        >
            <div class="buttons">{adders}</div>
            {element_button(Icon::Left, t.move_earlier(), |editor| editor.shift(Shift::Earlier))}
            {element_button(Icon::Right, t.move_later(), |editor| editor.shift(Shift::Later))}
            {element_button(Icon::Power, t.switch_barrier(), Editor::switch_barrier)}
            {element_button(Icon::Trash, t.delete(), Editor::remove)}
            <IconButton icon=Icon::Fold label=t.collapse() pressed=move || editor.toggle_collapsed() />
        </Board>
        <ProblemList problems=editor.cursor.problems severity=Severity::Refused />
        <Warnings analysed />
        <Form editor />
        <p class="hint" id="diagram-keys">
            {t.diagram_keys()}
        </p>
    }
}
