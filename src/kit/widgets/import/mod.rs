//! The dialog of an import: the user's table with its columns' roles, every problem with it, and what it will change.

mod choices;
mod columns;
mod file;
mod memory;
mod preview;
mod reading;

use std::sync::Arc;

use choices::{Codes, Merging, NewRows, Preparing, Questions, TableLayout};
use columns::{Columns, HeaderMenus};
use file::{PasteOrChoose, Picker, Source};
use leptos::prelude::*;
use preview::Preview;
use reading::Reading;

use super::{Dialog, ProblemList, Severity, dropped};
use crate::base::list::List;
use crate::kit::bench::bench;
use crate::kit::document::Applied;
use crate::kit::table::roles::Choices;
use crate::kit::table::sheet::{ImportOptions, Sheet};

pub use file::{Offer, TableFile};

#[component]
pub fn ImportDialog(
    #[prop(into)] list: List,
    offer: Offer,
    close: Callback<()>,
    /// Takes the outcome, which otherwise becomes an edit of the open project.
    #[prop(optional)]
    taken: Option<Callback<Applied>>,
    /// Stands under the title.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    let (bench, t) = bench();
    let (name, hint) = (list.name(t), list.import_hint(t));
    let list = StoredValue::new(list);
    let (source, options) = (RwSignal::new(Source::None), RwSignal::new(ImportOptions::default()));
    let is_recalled = RwSignal::new(false);
    let take = Callback::new(move |new: Source| {
        let recalled = new.as_ref().and_then(|new| memory::recall(&list.read_value(), new.as_ref().ok()?));
        is_recalled.set(recalled.is_some());
        options.update(|options| {
            let ImportOptions { blanks_clear, replace, .. } = *options;
            *options =
                ImportOptions { choices: recalled.unwrap_or_default(), blanks_clear, replace, ..Default::default() };
        });
        source.set(new);
    });
    let forget = move |_| {
        options.write().choices = Choices::default();
        is_recalled.set(false);
    };

    let open = move |document| Sheet::open_with_cache(document, bench.cache(), list.get_value(), t).map(Arc::new);
    let sheet = Memo::new_with_compare(move |_| open(bench.context.get()), |_, _| true);
    let at_first = sheet.get_untracked();
    let reads_in_parts = at_first.as_ref().is_some_and(|sheet| sheet.reads_in_parts());
    let layouts = at_first.as_ref().map(|sheet| sheet.rows().layouts(t)).filter(|layouts| !layouts.is_empty());
    let matches_rows = at_first.is_some_and(|sheet| sheet.rows().rows_to_match(t).is_some());

    // A table that is read in parts is never held whole.
    let table = Memo::new(move |_| {
        let sheet = sheet.get().filter(|_| !reads_in_parts)?;
        Some(source.get()?.and_then(|source| sheet.read_table(source.file.as_deref(), &source.text)).map(Arc::new))
    });
    let picked = RwSignal::new(None::<String>);
    let prepare = move |_: Option<&_>| {
        let (sheet, table) = (sheet.get()?, table.get()?.ok()?);
        sheet.rows().prepare(&table, picked.get().as_deref(), t)
    };
    let preparation = Memo::new_with_compare(prepare, |_, _| true);
    let has_menu = Memo::new(move |_| preparation.read().is_some());
    let menu = Memo::new(move |_| preparation.get().map(|preparation| preparation.menu).unwrap_or_default());
    // The document that the table goes into, prepared as the dialog shows.
    let target = move || preparation.get().map_or_else(|| bench.context.get(), |preparation| preparation.document);
    let read_whole = move |_: Option<&_>| {
        let (table, sheet) = (table.get()?, open(target())?);
        let import =
            |table: Arc<_>| sheet.import(&table, &source.get().transpose()?.unwrap_or_default().marks, &options.read());
        Some(table.and_then(import).map(Arc::new))
    };
    let share = RwSignal::new(None);
    let outcome = if reads_in_parts {
        reading::in_parts(sheet, source.into(), options, share)
    } else {
        Memo::new_with_compare(read_whole, |_, _| true).into()
    };
    let reading = Reading { options, outcome };
    let has_table = reading.part(|_| true);

    let applied = move || reading.import()?.outcome.clone().ok();
    let problems = Signal::derive(move || match outcome.get() {
        Some(Err(problem)) => vec![problem],
        Some(Ok(import)) => import.outcome.as_ref().err().cloned().unwrap_or_default(),
        None => Vec::new(),
    });
    let is_asking = reading.part(|import| !import.plan.open.is_empty());
    let problem_list = move || {
        let severity = if is_asking.get() { Severity::Asked } else { Severity::Refused };
        view! { <ProblemList problems severity /> }
    };
    let no_room = Memo::new(move |_| applied().is_some_and(|applied| bench.host().is_too_large(&applied.document)));
    let is_ready = reading.part(|import| import.outcome.is_ok());
    let accept = move |_| {
        if let (Some(Ok(source)), Some(import)) = (source.get(), reading.import()) {
            memory::keep(&list.read_value(), &source, &import.plan, &options.read().choices);
        }
        match (applied(), taken) {
            (Some(applied), Some(taken)) => taken.run(applied),
            (Some(applied), None) => bench.commit(applied),
            (None, _) => {}
        }
        close.run(());
    };
    let picker = Picker::new(list, take);
    picker.start_with(offer);
    view! {
        <Dialog title=t.import_title(name) close wide=true>
            <div class="import" on:drop=move |event| picker.take_first(dropped(&event).unwrap_or_default())>
                {children.map(|children| children())}
                <p class="hint" hidden=has_table>
                    {hint}
                </p>
                <PasteOrChoose picker source />
                <progress
                    aria-label=t.reading_file()
                    hidden=move || share.get().is_none_or(|share| share == 0.0)
                    value=share
                ></progress>
                <Show when=move || has_table.get()>
                    <div class="callout" hidden=move || !is_recalled.get()>
                        <p>{t.choices_recalled()}</p>
                        <button on:click=forget>{t.forget_choices()}</button>
                    </div>
                    <div class="row">
                        <HeaderMenus reading />
                        {layouts.clone().map(|layouts| view! { <TableLayout layouts reading /> })}
                    </div>
                    <Show when=move || has_menu.get()>
                        <Preparing menu picked />
                    </Show>
                    <Columns reading />
                    <Codes reading />
                    <Questions reading />
                    {matches_rows.then(|| view! { <NewRows sheet reading /> })}
                </Show>
                <Merging sheet reading />
                {problem_list}
                {move || reading.import().map(|import| view! { <Preview list=list.get_value() before=target() import /> })}
                <Show when=move || no_room.get()>
                    <p class="banner" role="alert">
                        {t.will_not_fit()}
                    </p>
                </Show>
            </div>
            <div class="actions">
                <button on:click=move |_| close.run(())>{t.cancel()}</button>
                <button class="primary" disabled=move || !is_ready.get() || share.get().is_some() on:click=accept>
                    {t.import()}
                </button>
            </div>
        </Dialog>
    }
}
