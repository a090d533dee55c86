//! A table of results that sorts, copies and downloads.

use std::sync::Arc;

use leptos::prelude::*;

use super::Icon;
use super::sight::shown_in;
use crate::base::label::Language;
use crate::kit::bench::{Bench, bench};
use crate::kit::browser::{clipboard, files};
use crate::kit::table::export;
use crate::kit::table::results::{Cell, Table};
use crate::kit::table::workbook::Value;

/// Rows shown at first. Copy and download always take all.
const PAGE: usize = 100;

pub fn download_csv(title: &str, rows: &[Vec<Value>], t: Language) {
    files::download(&export::file_name(title, "csv"), "text/csv", export::csv(rows, t));
}

/// Copies a table, with numbers as `language` writes them.
pub fn copy_table(bench: Bench, table: &Table, language: Language) {
    if clipboard::copy(table.values(language), language) {
        bench.say(bench.words().copied());
    } else {
        bench.complain(vec![bench.words().copy_failed().to_owned()]);
    }
}

#[component]
pub fn DataTable(
    #[prop(into)] table: Signal<Table>,
    #[prop(optional, into)] chosen: Signal<Option<u32>>,
    #[prop(optional, into)] choose: Option<Callback<(u32,)>>,
) -> impl IntoView {
    let (bench, t) = bench();
    let order = RwSignal::new(None::<(usize, bool)>);
    let most = RwSignal::new(PAGE);
    let sorted = Memo::new(move |_| {
        Arc::new(
            order.get().map_or_else(|| table.get(), |(column, descending)| table.read().sorted(column, descending)),
        )
    });
    let frame = NodeRef::new();
    let table = shown_in(frame, sorted);
    let title = Memo::new(move |_| table.read().title.clone());
    let columns = Memo::new(move |_| {
        let table = table.read();
        table
            .columns
            .iter()
            .enumerate()
            .map(|(column, name)| (name.clone(), table.is_numeric(column)))
            .collect::<Vec<_>>()
    });

    let heading = move |(column, (name, numeric)): (usize, (String, bool))| {
        let descending =
            move || order.get().filter(|&(sorted_by, _)| sorted_by == column).map(|(_, descending)| descending);
        // Each click moves on: ascending, descending, and back to the table's own order.
        let sort = move |_| {
            order.set(match descending() {
                None => Some((column, false)),
                Some(false) => Some((column, true)),
                Some(true) => None,
            })
        };
        view! {
            <th
                scope="col"
                class:number=numeric
                aria-sort=move || descending().map(|descending| if descending { "descending" } else { "ascending" })
            >
                <button on:click=sort>
                    {name}
                    {move || descending().map(|descending| if descending { Icon::Down } else { Icon::Up }.view())}
                </button>
            </th>
        }
    };
    let is_numeric = move |column: usize| columns.read().get(column).is_some_and(|&(_, numeric)| numeric);
    let row = move |index: usize| {
        let row = Memo::new(move |_| table.read().rows.get(index).cloned());
        let key = move || row.read().as_ref().and_then(|row| row.key);
        let cells = move || {
            let row = row.get()?;
            let button = row
                .cells
                .iter()
                .position(|cell| matches!(cell, Cell::Code(_)))
                .filter(|_| choose.is_some() && row.key.is_some());
            Some(
                row.cells
                    .iter()
                    .enumerate()
                    .map(|(column, cell)| cell_view(cell, is_numeric(column), Some(column) == button, t))
                    .collect_view(),
            )
        };
        let pick = move |_| {
            if let Some((choose, key)) = choose.zip(key()) {
                choose.run((key,));
            }
        };
        view! {
            <tr aria-current=move || (key().is_some() && key() == chosen.get()).then_some("true") on:click=pick>
                {cells}
            </tr>
        }
    };
    let copy = move |_| copy_table(bench, &sorted.read(), t);
    let total = Memo::new(move |_| table.read().rows.len());
    view! {
        <div class="data" node_ref=frame>
            <div class="frame-head">
                <span>{title}</span>
                <button class="quiet" on:click=copy>
                    {Icon::Copy.view()}
                    {t.copy()}
                </button>
                <button
                    class="quiet"
                    aria-label=t.download_as("CSV")
                    on:click=move |_| download_csv(&title.get(), &sorted.read().values(t), t)
                >
                    {Icon::Download.view()}
                    "CSV"
                </button>
            </div>
            <div class="scrolls">
                <table aria-label=title class:choosable=choose.is_some()>
                    <thead>
                        <tr>{move || columns.get().into_iter().enumerate().map(heading).collect_view()}</tr>
                    </thead>
                    <tbody>
                        <For each=move || 0..total.get().min(most.get()) key=|index| *index children=row />
                    </tbody>
                </table>
            </div>
            <Show when=move || { total.get() > most.get() }>
                <p class="more">
                    {move || t.showing(&t.count(most.get()), &t.count(total.get()))}
                    <button on:click=move |_| *most.write() *= 3>{t.show_more()}</button>
                </p>
            </Show>
        </div>
    }
}

fn cell_view(cell: &Cell, among_numbers: bool, as_button: bool, t: Language) -> impl IntoView + use<> {
    let class = match cell {
        Cell::Code(_) => "code",
        Cell::Text(_) => "text",
        Cell::Blank if !among_numbers => "",
        _ => "number",
    };
    let exact = if let Cell::Number(number) | Cell::Chance(number) = cell { Some(t.exact(*number)) } else { None };
    let shown = cell.shown(t);
    let content = if as_button { view! { <button>{shown}</button> }.into_any() } else { shown.into_any() };
    view! {
        <td class=class title=exact>
            {content}
        </td>
    }
}
