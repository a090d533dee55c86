//! The cells in view, and the text field that follows the cursor.

use std::ops::Range;

use leptos::prelude::*;
use web_sys::{ClipboardEvent, MouseEvent};

use super::keys;
use super::keys::Memory;
use super::layout::{GUTTER, ROW, px, rows_in_view};
use super::state::{Cell, GridState, Mode};
use crate::kit::browser::{clipboard, page};
use crate::kit::table::sheet::Sheet;
use crate::kit::widgets::while_shown;

#[component]
pub fn Cells(grid: GridState, name: &'static str, help: String) -> impl IntoView {
    let columns = Memo::new(move |_| grid.layout.read().columns_in_view(grid.scroll.get().0));
    let rows = Memo::new(move |_| rows_in_view(grid.scroll.get().1, grid.rows.get()));
    let press = move |event: MouseEvent| {
        let Some((row, column)) = cell_at(&event).filter(|_| event.button() == 0) else { return };
        // The focus stays in the text field.
        event.prevent_default();
        let again = column.is_some_and(|column| (row, column) == grid.cursor());
        if !grid.commit() {
            return;
        }
        match column {
            Some(column) => grid.go((row, column), event.shift_key()),
            None => grid.select((if event.shift_key() { grid.cursor().0 } else { row }, 0), (row, usize::MAX)),
        }
        grid.focus();
        if again && (event.detail() > 1 || page::matches_media("(pointer: coarse)")) {
            grid.open_cell();
        }
    };
    let drag = move |event: MouseEvent| {
        if let Some((row, column)) = cell_at(&event).filter(|_| event.buttons() == 1 && grid.mode.get() == Mode::Idle) {
            grid.select(grid.cursor(), (row, column.unwrap_or(usize::MAX)));
        }
    };
    let scrolled = while_shown(move |_| {
        if let Some(frame) = grid.frame.get_untracked() {
            grid.scroll.set((frame.scroll_left(), frame.scroll_top()));
        }
    });
    view! {
        <div class="grid-frame" node_ref=grid.frame on:scroll=scrolled>
            <div
                role="grid"
                aria-label=name
                aria-rowcount=move || grid.rows.get() + 1
                aria-colcount=move || grid.layout.read().columns() + 1
                style:width=move || px(grid.layout.read().left(usize::MAX))
                style:height=move || px(ROW * (grid.rows.get() as i32 + 1))
                style=("--columns", move || grid.layout.read().template(columns.get()))
                on:mousedown=press
                on:mouseover=drag
            >
                <HeadRow grid columns />
                <For each=move || rows.get() key=|row| *row let(row)>
                    <Row grid row columns />
                </For>
            </div>
            <Field grid name help />
        </div>
    }
}

/// The cell under the pointer. A row's number has no column.
fn cell_at(event: &MouseEvent) -> Option<(usize, Option<usize>)> {
    let index = |name: &str| page::closest(event, &format!("[{name}]"))?.get_attribute(name)?.parse::<usize>().ok();
    Some((index("aria-rowindex")?.checked_sub(2)?, index("aria-colindex")?.checked_sub(2)))
}

/// What a cell shows. It is drawn again only when this changes.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Look {
    column: usize,
    text: String,
    class: String,
    selected: bool,
}

/// A cell's text, and its part in the selection.
struct Content {
    text: String,
    selected: bool,
    has_cursor: bool,
}

/// The looks of one row's cells: the first column, and those in view. The heading row has no `row`.
fn looks(
    grid: GridState,
    row: Option<usize>,
    columns: Range<usize>,
    content: impl Fn(&Sheet, usize) -> Content,
) -> Vec<Look> {
    let Some(sheet) = grid.sheet.get() else { return Vec::new() };
    let depth = row.map_or(0, |row| sheet.depth(row));
    let one = |index: usize| {
        let column = sheet.columns.get(index)?;
        let Content { text, selected, has_cursor } = content(&sheet, index);
        let classes = [
            (index == 0, "frozen"),
            (column.field.is_number(), "number"),
            (column.field.is_computed() || row.is_some_and(|row| sheet.is_void(row, index)), "computed"),
            (index == 1 && depth > 0, if depth > 1 { "nested twice" } else { "nested" }),
            (column.field.holds_symbols(), "symbol"),
            (has_cursor, "cursor"),
        ];
        let class =
            classes.into_iter().filter(|&(applies, _)| applies).map(|(_, name)| name).collect::<Vec<_>>().join(" ");
        Some(Look { column: index, text, class, selected })
    };
    [0].into_iter().chain(columns).filter_map(one).collect()
}

fn cells(looks: Memo<Vec<Look>>, role: &'static str) -> impl IntoView {
    let cell = move |Look { column, text, class, selected }| {
        view! {
            <div role=role aria-colindex=column + 2 aria-selected=selected.then_some("true") class=class>
                {text}
            </div>
        }
    };
    view! { <For each=move || looks.get() key=Clone::clone children=cell /> }
}

#[component]
fn HeadRow(grid: GridState, columns: Memo<Range<usize>>) -> impl IntoView {
    let title = |sheet: &Sheet, column: usize| Content {
        text: sheet.columns[column].title.clone(),
        selected: false,
        has_cursor: false,
    };
    view! {
        <div role="row" aria-rowindex="1" class="grid-head">
            <div role="columnheader" aria-colindex="1" class="gutter">
                <span class="unseen">{grid.bench.words().row()}</span>
            </div>
            {cells(Memo::new(move |_| looks(grid, None, columns.get(), title)), "columnheader")}
        </div>
    }
}

#[component]
fn Row(grid: GridState, row: usize, columns: Memo<Range<usize>>) -> impl IntoView {
    // This row's part of the selection: its columns, and the cursor's if the cursor is here.
    let selected = Memo::new(move |_| {
        let area = grid.selection();
        let cursor = grid.cursor();
        (area.top..=area.bottom).contains(&row).then(|| (area.left..=area.right, (cursor.0 == row).then_some(cursor.1)))
    });
    let looks = Memo::new(move |_| {
        let (within, cursor) = selected.get().unzip();
        looks(grid, Some(row), columns.get(), |sheet, column| {
            let selected = within.as_ref().is_some_and(|within| within.contains(&column));
            Content { text: sheet.text(row, column), selected, has_cursor: cursor == Some(Some(column)) }
        })
    });
    view! {
        <div
            role="row"
            aria-rowindex=row + 2
            class:idle=move || grid.sheet.get().is_some_and(|sheet| sheet.is_idle(row))
            style:top=px(ROW * (row as i32 + 1))
        >
            <div role="rowheader" aria-colindex="1" class="gutter">
                {move || if row == grid.last().0 { "+".to_owned() } else { (row + 1).to_string() }}
            </div>
            {cells(looks, "gridcell")}
        </div>
    }
}

#[component]
fn Field(grid: GridState, name: &'static str, help: String) -> impl IntoView {
    let t = grid.bench.words();
    let memory = StoredValue::new(Memory::default());
    let cursor = Memo::new(move |_| grid.cursor());
    let column = Memo::new(move |_| grid.column());
    let idle = move || grid.mode.get() == Mode::Idle;
    // While idle, the field holds the cell's text, selected: a screen reader reads it, and typing replaces it.
    let reset = move || {
        if let Some(input) = grid.input.get().filter(|_| idle()) {
            input.set_value(&grid.text());
            _ = input.set_selection_range(0, u32::from(u16::MAX));
        }
    };
    Effect::new(reset);

    let label = move || {
        let ((row, _), sheet): (Cell, _) = (cursor.get(), grid.sheet.get()?);
        let code = Some(sheet.text(row, 0)).filter(|code| !code.is_empty());
        Some(t.cell_name(name, &column.get()?.title, &code.unwrap_or_else(|| format!("{} {}", t.row(), row + 1))))
    };
    let left = move || match cursor.get().1 {
        0 => GUTTER + grid.scroll.get().0,
        column => grid.layout.read().left(column),
    };
    let type_in = move |event| {
        grid.typed.set(event_target_value(&event));
        if idle() {
            grid.mode.set(Mode::Typing);
        }
    };
    let copy = move |event: &ClipboardEvent| {
        let Some(sheet) = grid.sheet.get().filter(|_| idle()) else { return false };
        clipboard::put(event, &sheet.copy(grid.selection()), t);
        true
    };
    let paste = move |event: ClipboardEvent| {
        if idle() {
            event.prevent_default();
            grid.paste(clipboard::text(&event));
        }
    };
    view! {
        <input
            type="text"
            class="grid-field"
            class:idle=idle
            autocomplete="off"
            autocapitalize="off"
            spellcheck="false"
            aria-label=label
            aria-describedby=help
            aria-invalid=move || (!idle() && !grid.problems.read().is_empty()).then_some("true")
            readonly=move || column.get().is_some_and(|column| column.field.is_computed())
            inputmode=move || {
                (idle() && column.get().is_some_and(|column| !column.choices.is_empty())).then_some("none")
            }
            style:top=move || px(ROW * (cursor.get().0 as i32 + 1))
            style:left=move || px(left())
            style:width=move || px(grid.layout.read().width(cursor.get().1))
            node_ref=grid.input
            on:keydown=move |event| memory.set_value(keys::press(grid, &event, memory.get_value()))
            on:input=type_in
            on:focus=move |_| reset()
            on:blur=while_shown(move |_| _ = grid.commit())
            on:copy=move |event| _ = copy(&event)
            on:cut=move |event| {
                if copy(&event) {
                    grid.fill("")
                }
            }
            on:paste=paste
        />
    }
}
