//! The preview of an import: what was read, what it will change, and every problem with it.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::{ClipboardEvent, File};

use super::scale_picker::ScaleSelect;
use super::{Dialog, FileButton, ProblemList, Severity, checkbox, dropped};
use crate::browser::storage::Browser;
use crate::browser::{clipboard, files};
use crate::examples::ScaleChoice;
use crate::formats::encoding::decode;
use crate::formats::library::{StoreError, fits};
use crate::formats::sheet::{Import, ImportOptions, Sheet, Use};
use crate::problem::{List, Place, Problem};
use crate::ui::workbench::bench;

/// Longer text is read but not put in the box, which would be slow to lay it out.
const LONGEST_SHOWN: usize = 60_000;
const PREVIEW_ROWS: usize = 6;
const PREVIEW_COLUMNS: usize = 24;

/// What the dialog opens with.
#[derive(Clone)]
pub enum Offer {
    Nothing,
    Text(String),
    File(File),
}

#[derive(Clone, PartialEq, Default)]
struct Source {
    file: Option<String>,
    text: Arc<str>,
}

#[component]
pub fn ImportDialog(list: List, offer: Offer, close: Callback<()>) -> impl IntoView {
    let (bench, t) = bench();
    let source = RwSignal::new(Ok::<Source, Problem>(Source::default()));
    let options = RwSignal::new(ImportOptions::default());
    let take = move |new: Result<Source, Problem>| {
        options.try_update(|options| options.skipped.clear());
        source.try_set(new);
    };
    let take_text = move |text: String| take(Ok(Source { file: None, text: text.into() }));
    let take_file = move |file: File| {
        spawn_local(async move {
            let decoded = |bytes: Vec<u8>| decode(&bytes).map_err(|reason| reason.at(Place::file(Some(&file.name()))));
            let text = files::read(&file).await.and_then(decoded);
            take(text.map(|text| Source { file: Some(file.name()), text: text.into() }));
        });
    };
    match offer {
        Offer::Nothing => {}
        Offer::Text(text) => take_text(text),
        Offer::File(file) => take_file(file),
    }

    let table = Memo::new(move |_| {
        let sheet = Sheet::open(&bench.project.get(), list, t)?;
        let read = |Source { file, text }| sheet.read_table(file.as_deref(), text.as_bytes()).map(Arc::new);
        (source.get() != Ok(Source::default())).then(|| source.get().and_then(read))
    });
    // Until a study has answers, they may come on any scale.
    let free_scale = bench.memo(move |project| match list {
        List::Answers(study) => project.judgement(study)?.answers.is_empty().then_some(study),
        _ => None,
    });
    let picked = RwSignal::new(None::<ScaleChoice>);
    let scale = Memo::new(move |_| {
        let (study, table) = (free_scale.get()?, table.get()?.ok()?);
        picked.get().or_else(|| ScaleChoice::for_answers(&table, &bench.project.get(), study))
    });
    let import = Memo::new(move |_| {
        let (project, table) = (bench.project.get(), table.get()?.ok()?);
        let chosen =
            scale.get().zip(free_scale.get()).and_then(|(scale, study)| scale.choose(&project, study, Vec::new()).ok());
        let project = chosen.map_or(project, |chosen| Arc::new(chosen.project));
        Some(Arc::new(Sheet::open(&project, list, t)?.import(&table, &options.read())))
    });
    let applied = move || import.get()?.outcome.clone().ok();
    let problems = Signal::derive(move || match (table.get(), import.get()) {
        (Some(Err(problem)), _) => vec![problem],
        (_, import) => import.and_then(|import| import.outcome.clone().err()).unwrap_or_default(),
    });
    let no_room = Memo::new(move |_| {
        applied().is_some_and(|applied| {
            fits(&Browser, bench.open_key().as_deref(), &applied.project) == Err(StoreError::Full)
        })
    });

    let shown =
        move || source.get().ok().filter(|source| source.text.len() <= LONGEST_SHOWN).map(|s| s.text.to_string());
    let paste = move |event: ClipboardEvent| {
        let text = clipboard::text(&event);
        if text.len() > LONGEST_SHOWN {
            event.prevent_default();
            take_text(text);
        }
    };
    let accept = move |_| {
        let applied = applied();
        close.run(());
        applied.into_iter().for_each(|applied| bench.commit(applied));
    };
    let terms = move || {
        let scale = scale.get()?.scale(&bench.project.get())?;
        let terms = t.list(scale.terms.iter().map(|term| t.term_name(term)));
        Some(if terms.is_empty() {
            t.scale_from_table_text().to_owned()
        } else {
            format!("{} {terms}.", t.check_scale())
        })
    };
    view! {
        <Dialog title=t.import_title(t.list_name(list)) close wide=true>
            <div class="import" on:drop=move |event| dropped(&event).into_iter().for_each(take_file)>
                <p class="hint">{t.import_hint(list)}</p>
                <label class="field">
                    <span>{t.paste_here()}</span>
                    <textarea
                        rows="4"
                        wrap="off"
                        spellcheck="false"
                        placeholder=move || (source.read().is_ok() && shown().is_none()).then(|| t.too_long_to_show())
                        prop:value=move || shown().unwrap_or_default()
                        on:input=move |event| take_text(event_target_value(&event))
                        on:paste=paste
                    ></textarea>
                </label>
                <div class="row">
                    <FileButton label=t.choose_file() accept=".csv,.tsv,.txt,text/*" chosen=take_file />
                    <span class="hint">{move || source.get().ok().and_then(|source| source.file)}</span>
                </div>
                <Show when=move || scale.read().is_some()>
                    <ScaleSelect from_table=true value=scale changed=move |choice| picked.set(Some(choice)) />
                    <p class="hint">{terms}</p>
                </Show>
                <Choices list import options />
                <ProblemList problems severity=Severity::Refused />
                {move || import.get().map(|import| view! { <Preview list import /> })}
                <Show when=move || no_room.get()><p class="banner" role="alert">{t.will_not_fit()}</p></Show>
            </div>
            <div class="actions">
                <button on:click=move |_| close.run(())>{t.cancel()}</button>
                <button class="primary" disabled=move || import.get().is_none_or(|i| i.outcome.is_err()) on:click=accept>
                    {t.import()}
                </button>
            </div>
        </Dialog>
    }
}

/// Which columns to take, and what to do with what is already there.
#[component]
fn Choices(list: List, import: Memo<Option<Arc<Import>>>, options: RwSignal<ImportOptions>) -> impl IntoView {
    let (bench, t) = bench();
    let uses = Memo::new(move |_| import.get().map(|import| import.uses.clone()).unwrap_or_default());
    let column = move |column: usize| {
        let own = Memo::new(move |_| uses.read().iter().find(|own| own.column == column).cloned());
        let skipped = move || options.read().skipped.contains(&column);
        let label = move || {
            let Use { heading, becomes, is_new, .. } = own.get()?;
            Some(match becomes {
                None => format!("{heading} ({})", t.left_out()),
                Some(_) if is_new => format!("{heading} ({})", t.new_column()),
                Some(title) if title == heading => heading,
                Some(title) => format!("{heading} → {title}"),
            })
        };
        let toggle = move |taken: bool| {
            options.write().skipped.retain(|&other| other != column);
            options.write().skipped.extend((!taken).then_some(column));
        };
        checkbox(label, move || !skipped(), toggle)
    };
    let unused = move || {
        let names = t.list(uses.read().iter().filter(|own| !own.matters).map(|own| &own.heading));
        (!names.is_empty()).then(|| view! { <p class="hint">{t.columns_left_out(&names)}</p> })
    };
    let columns = move || uses.read().iter().filter(|own| own.matters).map(|own| own.column).collect::<Vec<_>>();
    let blanked = Memo::new(move |_| import.get().map_or(0, |import| import.blanked));
    let can_replace =
        Sheet::open(&bench.project.get_untracked(), list, t).is_some_and(|s| s.lacks_codes() && s.len() > 0);
    view! {
        <fieldset class="columns" hidden=move || uses.read().is_empty()>
            <legend>{t.columns()}</legend>
            <div><For each=columns key=|column| *column children=column /></div>
            {unused}
        </fieldset>
        <Show when=move || { blanked.get() > 0 }>
            {checkbox(
                move || t.blanks_clear(&t.count(blanked.get())),
                move || options.read().blanks_clear,
                move |on| options.write().blanks_clear = on,
            )}
        </Show>
        {can_replace.then(|| checkbox(t.replace_rows(), move || options.read().replace, move |on| options.write().replace = on))}
    }
}

/// The first rows as the grid will show them.
#[component]
fn Preview(list: List, import: Arc<Import>) -> impl IntoView {
    let (_, t) = bench();
    let applied = import.outcome.as_ref().ok()?;
    let sheet = Sheet::open(&Arc::new(applied.project.clone()), list, t)?;
    let filled = |column: &usize| import.rows.iter().take(200).any(|&row| !sheet.text(row, *column).is_empty());
    let columns: Vec<usize> = (0..sheet.columns.len()).filter(filled).take(PREVIEW_COLUMNS).collect();
    let heading = |&column: &usize| view! { <th scope="col">{sheet.columns[column].title.clone()}</th> };
    let row = |&row: &usize| {
        view! { <tr>{columns.iter().map(|&column| view! { <td class="code">{sheet.text(row, column)}</td> }).collect_view()}</tr> }
    };
    let [read, added, replaced] = [import.rows.len(), import.added, import.replaced].map(|count| t.count(count));
    let titles = (import.titles > 0).then(|| t.titles_skipped(import.titles));
    let notices = applied.notices.iter().map(|notice| view! { <p>{t.notice(notice)}</p> }).collect_view();
    Some(view! {
        <p role="status"><strong>{t.import_summary(&read, &added, &replaced)}</strong> " " {titles}</p>
        {notices}
        <div class="scrolls" tabindex="0" role="group" aria-label=t.preview()>
            <table aria-label=t.preview()>
                <thead><tr>{columns.iter().map(heading).collect_view()}</tr></thead>
                <tbody>{import.rows.iter().take(PREVIEW_ROWS).map(row).collect_view()}</tbody>
            </table>
        </div>
    })
}
