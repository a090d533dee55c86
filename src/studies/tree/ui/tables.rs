//! The tree's lists as grids, and the chooser for the event under the cursor.

use leptos::prelude::*;

use super::{CompiledMemo, MissionTime, Remarks, item_in_address, without_places};
use crate::base::id::StudyId;
use crate::base::list::Listed;
use crate::base::problem::{Problems, Reason};
use crate::kit::document::Applied;
use crate::kit::table::sheet::{Area, Sheet};
use crate::kit::widgets::{Grid, analysis, when_ready};
use crate::studies::tree::analysis::compile;
use crate::studies::tree::findings::titled;
use crate::studies::tree::formula::Formulas;
use crate::studies::tree::lists::{TreeList, TreePart};
use crate::studies::tree::model::Tree;
use crate::studies::tree::sheets::fields::VALUE;
use crate::studies::ui::chooser::QuantityChooser;
use crate::studies::ui::{Bench, bench};

/// Shows one of the study's lists as a grid, with links to the others.
#[component]
pub fn TablesTab(study: StudyId) -> impl IntoView {
    let (bench, t) = bench();
    let part = Memo::new(move |_| item_in_address(bench).and_then(TreePart::from_address).unwrap_or(TreePart::Events));
    let link = move |linked_part: TreePart| {
        let page = TreeList(study, linked_part).page();
        view! {
            <a href=move || bench.href(page) aria-current=move || (part.get() == linked_part).then_some("page")>
                {t.tree_part(linked_part)}
            </a>
        }
    };
    let grid = move || {
        let (part, row) = (part.get(), RwSignal::new(0));
        view! {
            <Grid list=TreeList(study, part) row />
            {(part == TreePart::Events).then(|| event_chooser(bench, study, row))}
        }
    };
    let remarks = |compiled: CompiledMemo| view! { <Remarks compiled /> }.into_any();
    view! {
        <nav class="tabs within" aria-label=t.events_tab()>
            {TreePart::ALL.map(link)}
        </nav>
        <p class="hint">{move || t.tree_part_hint(part.get())}</p>
        {grid}
        <div class="row">
            <MissionTime study />
        </div>
        {when_ready(analysis(bench, move |context| compile(context, &bench.cache(), study)), remarks)}
    }
}

/// It is hidden on the blank row, and for an event that takes no number.
fn event_chooser(bench: Bench, study: StudyId, row: RwSignal<usize>) -> AnyView {
    let t = bench.words();
    let chosen = bench.memo(move |context| {
        let tree = Tree::of(context, study)?;
        let event = tree.node(*tree.rows(TreePart::Events).get(row.get())?).filter(|event| event.logic.has_number())?;
        let text = Formulas { context, parameters: &tree.parameters }.text(&tree.failure(event).main, t);
        Some((tree.input_of(study, event), text))
    });
    let input = Signal::derive(move || Some(chosen.get()?.0));
    let text = Signal::derive(move || chosen.get().map_or_else(String::new, |(_, text)| text));
    let changed = move |text: String| match with_value(bench, study, row.get_untracked(), &text) {
        Ok(applied) => bench.commit(applied),
        Err(problems) => bench.refuse(&without_places(problems)),
    };
    view! {
        <fieldset class="row-numbers" hidden=move || chosen.read().is_none()>
            <legend>{move || input.get().map(|input| titled(&input.code, &input.label, t))}</legend>
            <QuantityChooser label=t.value_column() input text changed />
        </fieldset>
    }
    .into_any()
}

/// The project with this text as the value in a row of the events.
fn with_value(bench: Bench, study: StudyId, row: usize, text: &str) -> Result<Applied, Problems> {
    let list = TreeList(study, TreePart::Events);
    let sheet = Sheet::open(bench.context.get_untracked(), list, bench.words()).ok_or(Reason::Gone)?;
    let column = sheet.columns.iter().position(|column| column.field == VALUE).ok_or(Reason::Gone)?;
    sheet.fill(Area::cell(row, column), text)
}
