//! The diagram, edited in place by mouse or by keyboard alone.

use leptos::prelude::*;

use super::editor::{ADDERS, Editor};
use super::form::{Form, PANEL_ID};
use super::{Analysis, Warnings};
use crate::kit::browser::page;
use crate::kit::widgets::{AddMenu, Board, Findings, Icon, Menu, ProblemList, Severity, adder};
use crate::studies::bowtie::figures::diagram::Detail;
use crate::studies::bowtie::findings::cards;
use crate::studies::ui::bench;

#[component]
pub fn DiagramTab(analysed: Analysis) -> impl IntoView {
    let (_, t) = bench();
    let risks = Memo::new(move |_| analysed.read().consequence_risks());
    let editor = Editor::new(analysed, risks);
    let adders =
        ADDERS.map(|(role, key)| adder(t.role(role), key, move || editor.can_add(role), move || editor.add(role)));
    let title = Memo::new(move |_| t.bowtie_titled(analysed.read().bowtie.top_event.or(t, t.top_event())));
    let is_narrow = Signal::derive(move || editor.narrow_room.get().is_some());
    let go_to_panel = |_| {
        if let Some(panel) = page::element(PANEL_ID) {
            page::focus_in_place(&panel);
            panel.scroll_into_view();
        }
    };
    view! {
        <Findings findings=Signal::derive(move || cards(&analysed.read(), &risks.read(), t)) />
        <div class="bowtie board-and-panel" class:narrow=is_narrow data-show=move || editor.detail.get().key()>
            <div>
                <Board
                    cursor=editor.cursor
                    title
                    press=move |key: String, with_alt: bool| editor.press(&key, with_alt)
                    keys=t.diagram_keys()
                    legend=Signal::derive(move || editor.scene.read().legend())
                    is_list=is_narrow
                    room=editor.room
                    export=move || editor.scene.read().slide(&title.read())
                >
                    <AddMenu>{adders}</AddMenu>
                    <ShowMenu editor />
                    <button class="quiet to-panel" on:click=go_to_panel>
                        {t.edit_chosen_part()}
                    </button>
                </Board>
                <ProblemList problems=editor.cursor.problems severity=Severity::Refused />
                <Warnings analysed />
            </div>
            <Form editor />
        </div>
    }
}

/// The menu that chooses what the diagram says besides names.
#[component]
fn ShowMenu(editor: Editor) -> impl IntoView {
    let t = editor.bench.words();
    let summary = Box::new(move || {
        let shown = move || format!(": {}", t.diagram_detail(editor.detail.get()).to_lowercase());
        view! {
            <span>{t.show_on_diagram()} <span class="unseen-on-phones">{shown}</span></span>
            {Icon::Down.view()}
        }
        .into_any()
    });
    let choice = move |detail: Detail| {
        let is_shown = move || (editor.detail.get() == detail).to_string();
        view! {
            <button aria-pressed=is_shown on:click=move |_| editor.show(detail)>
                {Icon::Check.view()}
                {t.diagram_detail(detail)}
            </button>
        }
    };
    view! {
        <Menu summary variant="show-menu">
            {Detail::ALL.map(choice)}
        </Menu>
    }
}
