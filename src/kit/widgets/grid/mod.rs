//! The spreadsheet-like grid. It edits any of a project's lists, through its `Sheet`.

mod cells;
mod keys;
mod layout;
mod state;

use std::sync::Arc;

use cells::Cells;
use leptos::prelude::*;
use state::{GridState, Mode};

use super::controls::unique_id;
use super::import::{ImportDialog, Offer};
use super::table::download_csv;
use super::{Icon, IconButton, ProblemList, Severity, dropped, while_shown};
use crate::base::label::fold;
use crate::base::list::List;
use crate::kit::bench::bench;
use crate::kit::table::sheet::{Choice, Column, Sheet};

#[component]
pub fn Grid(
    #[prop(into)] list: List,
    /// The grid writes the cursor's row to this signal.
    #[prop(optional)]
    row: Option<RwSignal<usize>>,
    /// More buttons for the toolbar.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    let (bench, t) = bench();
    let grid = GridState::new(list.clone());
    let name = list.name(t);
    let list = StoredValue::new(list);
    let help = unique_id();
    Effect::new(move || {
        if let Some(row) = row {
            row.set(grid.cursor().0);
        }
    });
    let show_row = while_shown(move |row| untrack(|| reveal(grid, row)));
    Effect::new(move || {
        if let Some((_, row)) = bench.reveal.get().filter(|(wanted, _)| *wanted == *list.read_value()) {
            bench.reveal.set(None);
            // This waits a frame, since a page that has just opened moves the focus itself.
            request_animation_frame(move || show_row(row));
        }
    });
    Effect::new(move |before: Option<Option<Arc<Sheet>>>| {
        let now = grid.sheet.get();
        if let Some((before, now)) = before.flatten().zip(now.as_ref()) {
            untrack(|| grid.follow_typed_cell(&before, now));
        }
        now
    });

    let close = Callback::new(move |()| grid.offer.set(None));
    view! {
        <div
            class="sheet"
            role="group"
            aria-label=name
            node_ref=grid.outer
            on:drop=move |event| {
                if let Some(files) = dropped(&event) {
                    grid.offer.set(Some(Offer::File(files[0].clone())));
                }
            }
        >
            <Toolbar grid name>
                {children.map(|children| children())}
            </Toolbar>
            <Choices grid />
            <Cells grid name help=help.clone() />
            <ProblemList problems=grid.problems severity=Severity::Refused />
            <details class="keys">
                <summary id=help>{t.grid_help()}</summary>
                <p>{t.grid_keys()}</p>
            </details>
            {move || grid.offer.get().map(|offer| view! { <ImportDialog list=list.get_value() offer close /> })}
        </div>
    }
}

fn reveal(grid: GridState, row: usize) {
    let Some(outer) = grid.outer.get_untracked() else { return };
    outer.scroll_into_view();
    grid.go((row, 0), false);
    grid.focus();
}

#[component]
fn Toolbar(grid: GridState, name: &'static str, children: Children) -> impl IntoView {
    let t = grid.bench.words();
    let no_rows = Signal::derive(move || grid.selected_rows().is_empty());
    let first_step =
        move || grid.sheet.get().is_some_and(|sheet| sheet.len() == 0 && sheet.rules().is_usually_imported);
    let download = move |_| {
        if let Some(sheet) = grid.sheet.get() {
            download_csv(name, &sheet.export(), t);
        }
    };
    let tool = move |icon: Icon, label: &'static str, act: fn(GridState)| {
        view! { <IconButton icon label disabled=no_rows pressed=move || act(grid) /> }
    };
    view! {
        <div class="toolbar">
            <div>
                <button class:primary=first_step on:click=move |_| grid.offer.set(Some(Offer::Nothing))>
                    {Icon::Upload.view()}
                    {t.paste_or_import()}
                </button>
                {children()}
            </div>
            <div>
                {tool(Icon::Up, t.move_up(), |grid| grid.move_rows(false))}
                {tool(Icon::Down, t.move_down(), |grid| grid.move_rows(true))}
                {tool(Icon::Trash, t.delete_rows(), GridState::delete_rows)}
                <button class="quiet" aria-label=t.download_as("CSV") on:click=download>
                    {Icon::Download.view()}
                    "CSV"
                </button>
            </div>
        </div>
    }
}

/// What the cursor's column means, and its values as buttons, for the mouse and for touch.
#[component]
fn Choices(grid: GridState) -> impl IntoView {
    const MOST: usize = 25;
    let t = grid.bench.words();
    let column = Memo::new(move |_| grid.column());
    // Among answers the terms are always on show, since they are the legend too.
    let offered = Memo::new(move |_| {
        let is_answer = |column: &&Column| column.field.holds_symbols();
        let current = column.get()?;
        let sheet = grid.sheet.get()?;
        Some(if current.choices.is_empty() {
            (sheet.columns.iter().find(is_answer)?.choices.clone(), false)
        } else {
            (current.choices, true)
        })
    });
    let choices = Memo::new(move |_| {
        let Some((all, _)) = offered.get() else { return Vec::new() };
        let sought =
            if all.len() > MOST && grid.mode.get() != Mode::Idle { fold(&grid.typed.get()) } else { String::new() };
        let fits = |choice: &&Choice| fold(&format!("{} {}", choice.value, choice.meaning)).contains(&sought);
        all.iter().filter(fits).take(MOST).cloned().collect()
    });
    let held = Memo::new(move |_| {
        let text = format!("; {}; ", grid.text());
        let values =
            column.get().map(|column| column.choices.iter().map(|choice| choice.value.clone()).collect::<Vec<_>>());
        values.into_iter().flatten().filter(|value| text.contains(&format!("; {value}; "))).collect::<Vec<_>>()
    });
    let button = move |Choice { value, meaning }| {
        let value = StoredValue::new(value);
        let active = move || offered.get().is_some_and(|(_, active)| active);
        let pressed = move || active() && held.read().contains(&value.read_value());
        // A second press takes the value away again.
        let press = move |_| {
            let several = column.get().is_some_and(|column| column.several);
            let others = held.get().into_iter().filter(|other| several && *other != *value.read_value());
            grid.fill(&others.chain((!pressed()).then(|| value.get_value())).collect::<Vec<_>>().join("; "));
        };
        view! {
            <button
                aria-pressed=move || pressed().to_string()
                disabled=move || !active()
                on:mousedown=|event| event.prevent_default()
                on:click=press
            >
                <b>{value.get_value()}</b>
                {(!meaning.is_empty()).then(|| format!(" {meaning}"))}
            </button>
        }
    };
    // With nothing to offer, the bar shows the cell's whole text, which its column may cut short.
    let about = move || {
        let Column { title, meaning, choices, .. } = column.get()?;
        match (meaning.is_empty(), choices.len()) {
            (false, _) => Some(format!("{title}: {meaning}")),
            (true, _) if offered.read().is_none() => {
                Some(format!("{title}: {}", grid.text()).trim_end_matches([':', ' ']).to_owned())
            }
            (true, count) => (count > MOST).then(|| t.type_to_search().to_owned()),
        }
    };
    view! {
        <div class="choices" role="group" aria-label=t.choices_column() tabindex="0">
            {move || about().map(|about| view! { <span class="hint">{about}</span> })}
            {move || choices.get().into_iter().map(button).collect_view()}
        </div>
    }
}
