//! The dialog of an import: the user's table with its columns' roles, every problem with it, and what it will change.

mod choices;
mod columns;
mod file;
mod memory;
mod preview;
mod reading;
mod state;

use choices::{Codes, Merging, NewRows, Preparing, Questions, TableLayout};
use columns::{Columns, HeaderMenus};
use file::{PasteOrChoose, Picker};
use leptos::prelude::*;
use preview::Preview;
use state::ImportState;

use super::{Dialog, ProblemList, Severity, dropped};
use crate::base::list::List;
use crate::kit::bench::bench;
use crate::kit::document::Applied;

pub use file::{Offer, TableFile};

#[component]
pub fn ImportDialog(
    #[prop(into)] list: List,
    offer: Offer,
    close: Callback<()>,
    /// This gets the outcome. Without it, the outcome becomes an edit of the open project.
    #[prop(optional)]
    taken: Option<Callback<Applied>>,
    /// These stand under the title.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    let (bench, t) = bench();
    let (name, hint) = (list.name(t), list.import_hint(t));
    let state = ImportState::new(list);
    let ImportState { sheet, source, reading, progress, .. } = state;
    let has_table = reading.part(|_| true);
    let is_ready = reading.part(|import| import.outcome.is_ok());
    let accept = move |_| {
        state.remember_choices();
        match (reading.applied(), taken) {
            (Some(applied), Some(taken)) => taken.run(applied),
            (Some(applied), None) => bench.commit(applied),
            (None, _) => {}
        }
        close.run(());
    };
    let picker = Picker::new(state.list, Callback::new(move |source| state.take_source(source)));
    picker.start_with(offer);
    let take_dropped = move |event| {
        if let Some(files) = dropped(&event) {
            picker.take_first(files);
        }
    };
    let hides_progress = move || progress.get().is_none_or(|share| share == 0.0);
    view! {
        <Dialog title=t.import_title(name) close wide=true>
            <div class="import" on:drop=take_dropped>
                {children.map(|children| children())}
                <p class="hint" hidden=has_table>
                    {hint}
                </p>
                <PasteOrChoose picker source />
                <progress aria-label=t.reading_file() hidden=hides_progress value=progress></progress>
                <WorkOrders state close />
                <Show when=move || has_table.get()>
                    <TableChoices state />
                </Show>
                <Merging sheet reading />
                <Consequences state />
            </div>
            <div class="actions">
                <button on:click=move |_| close.run(())>{t.cancel()}</button>
                <button class="primary" disabled=move || !is_ready.get() || progress.get().is_some() on:click=accept>
                    {t.import()}
                </button>
            </div>
        </Dialog>
    }
}

/// Offers to take a table of work orders to the study that analyses them.
#[component]
fn WorkOrders(state: ImportState, close: Callback<()>) -> impl IntoView {
    let (bench, t) = bench();
    let is_suspected = state.reading.part(|import| import.plan.suspects_work_orders());
    let send = move |_| {
        if let Some(Ok(table)) = state.source.get_untracked() {
            close.run(());
            bench.host().open_work_orders(table);
        }
    };
    view! {
        <Show when=move || is_suspected.get()>
            <div class="callout">
                <p>{t.looks_like_work_orders()}</p>
                <button class="primary" on:click=send>
                    {t.open_as_history()}
                </button>
            </div>
        </Show>
    }
}

/// All that the user can choose about how the table is read.
#[component]
fn TableChoices(state: ImportState) -> impl IntoView {
    let (_, t) = bench();
    let ImportState { sheet, reading, preparation, picked, .. } = state;
    let opened = sheet.get_untracked();
    let layouts = opened.as_ref().map_or_else(Vec::new, |sheet| sheet.rows().layouts(t));
    let can_match_rows = opened.is_some_and(|sheet| sheet.rows().rows_to_match(t).is_some());
    let has_menu = Memo::new(move |_| preparation.read().is_some());
    let menu = Memo::new(move |_| preparation.get().map(|preparation| preparation.menu).unwrap_or_default());
    view! {
        <div class="callout" hidden=move || !state.has_recalled_choices.get()>
            <p>{t.choices_recalled()}</p>
            <button on:click=move |_| state.forget_choices()>{t.forget_choices()}</button>
        </div>
        <div class="row">
            <HeaderMenus reading />
            {(!layouts.is_empty()).then(|| view! { <TableLayout layouts reading /> })}
        </div>
        <Show when=move || has_menu.get()>
            <Preparing menu picked />
        </Show>
        <Columns reading />
        <Codes reading />
        <Questions reading />
        {can_match_rows.then(|| view! { <NewRows sheet reading /> })}
    }
}

/// What stands in the import's way, and what it will change.
#[component]
fn Consequences(state: ImportState) -> impl IntoView {
    let (bench, t) = bench();
    let reading = state.reading;
    let problems = Signal::derive(move || reading.problems());
    let is_asking = reading.part(|import| !import.plan.unsettled.is_empty());
    let problem_list = move || {
        let severity = if is_asking.get() { Severity::Asked } else { Severity::Refused };
        view! { <ProblemList problems severity /> }
    };
    let preview = move || {
        let import = reading.import()?;
        Some(view! { <Preview list=state.list.get_value() before=state.target.get() import /> })
    };
    let is_too_large =
        Memo::new(move |_| reading.applied().is_some_and(|applied| bench.host().is_too_large(&applied.document)));
    view! {
        {problem_list}
        {preview}
        <Show when=move || is_too_large.get()>
            <p class="banner" role="alert">
                {t.will_not_fit()}
            </p>
        </Show>
    }
}
