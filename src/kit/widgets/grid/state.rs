//! A grid's cursor, selection and typing, and the edits that they lead to.

use std::sync::Arc;

use leptos::html::{Div, Input};
use leptos::prelude::*;

use super::layout::{Layout, ROW};
use crate::base::list::List;
use crate::base::problem::Problems;
use crate::kit::bench::{Bench, bench};
use crate::kit::browser::page;
use crate::kit::document::Applied;
use crate::kit::table::sheet::{Area, Column, Sheet};
use crate::kit::table::text::Table;
use crate::kit::widgets::import::Offer;
use crate::kit::widgets::use_width;

/// `(row, column)`.
pub type Cell = (usize, usize);

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Mode {
    Idle,
    /// Typing replaced the cell's text. Arrows leave the cell.
    Typing,
    /// The cell was opened with its text. Arrows move the caret.
    Editing,
}

#[derive(Clone, Copy)]
pub struct GridState {
    pub bench: Bench,
    pub sheet: Memo<Option<Arc<Sheet>>>,
    pub layout: Memo<Layout>,
    /// The number of rows, with the blank one at the end, where typing adds one.
    pub rows: Memo<usize>,
    /// The cell that typing goes to, and the selection's far corner. They may lie outside a sheet that shrank.
    corners: RwSignal<(Cell, Cell)>,
    pub mode: RwSignal<Mode>,
    pub typed: RwSignal<String>,
    pub problems: RwSignal<Problems>,
    pub offer: RwSignal<Option<Offer>, LocalStorage>,
    pub scroll: RwSignal<(i32, i32)>,
    pub outer: NodeRef<Div>,
    pub frame: NodeRef<Div>,
    /// The one text field. It follows the cursor and keeps the focus, so that any keyboard can type into it.
    pub input: NodeRef<Input>,
}

impl GridState {
    pub fn new(list: List) -> Self {
        let (bench, t) = bench();
        let open = move |_: Option<&Option<Arc<Sheet>>>| {
            Sheet::open_with_cache(bench.context.get(), bench.cache(), list.clone(), t).map(Arc::new)
        };
        let sheet = Memo::new_with_compare(open, |_, _| true);
        let outer = NodeRef::new();
        let width = use_width(outer);
        Self {
            bench,
            sheet,
            layout: Memo::new(move |_| {
                Layout::new(sheet.read().as_ref().map_or(&[], |sheet| &sheet.columns), width.get())
            }),
            rows: Memo::new(move |_| sheet.read().as_ref().map_or(0, |sheet| sheet.len()) + 1),
            corners: RwSignal::new(((0, 0), (0, 0))),
            mode: RwSignal::new(Mode::Idle),
            typed: RwSignal::new(String::new()),
            problems: RwSignal::new(Vec::new()),
            offer: RwSignal::new_local(None),
            scroll: RwSignal::new((0, 0)),
            outer,
            frame: NodeRef::new(),
            input: NodeRef::new(),
        }
    }

    pub fn last(self) -> Cell {
        (self.rows.get() - 1, self.layout.read().columns().saturating_sub(1))
    }

    fn inside(self, (row, column): Cell) -> Cell {
        let last = self.last();
        (row.min(last.0), column.min(last.1))
    }

    pub fn cursor(self) -> Cell {
        self.inside(self.corners.get().0)
    }

    pub fn far_corner(self) -> Cell {
        self.inside(self.corners.get().1)
    }

    pub fn selection(self) -> Area {
        let (p, q) = (self.cursor(), self.far_corner());
        Area { top: p.0.min(q.0), left: p.1.min(q.1), bottom: p.0.max(q.0), right: p.1.max(q.1) }
    }

    pub fn column(self) -> Option<Column> {
        self.sheet.get()?.columns.get(self.cursor().1).cloned()
    }

    pub fn text(self) -> String {
        let (row, column) = self.cursor();
        self.sheet.get().map(|sheet| sheet.text(row, column)).unwrap_or_default()
    }

    pub fn select(self, cursor: Cell, far_corner: Cell) {
        self.corners.set((self.inside(cursor), self.inside(far_corner)));
    }

    /// Moves the cursor, or with `extend` the selection's far corner, and scrolls to it.
    pub fn go(self, to: Cell, extend: bool) {
        self.select(if extend { self.cursor() } else { to }, to);
        let Some(frame) = self.frame.get_untracked() else { return };
        let (row, column) = self.far_corner();
        let layout = self.layout.read();
        let top = ROW * row as i32;
        frame.set_scroll_top(frame.scroll_top().max(top + 2 * ROW - frame.client_height()).min(top));
        if column > 0 {
            let (left, right) = (layout.left(column), layout.left(column + 1));
            frame.set_scroll_left(frame.scroll_left().max(right - frame.client_width()).min(left - layout.left(1)));
        }
        self.scroll.set((frame.scroll_left(), frame.scroll_top()));
    }

    pub fn focus(self) {
        if let Some(input) = self.input.get_untracked() {
            page::focus_in_place(&input);
        }
    }

    pub fn open_cell(self) {
        if let Some(input) = self.input.get_untracked().filter(|input| !input.read_only()) {
            self.mode.set(Mode::Editing);
            self.typed.set(self.text());
            input.set_value(&self.text());
            _ = input.set_selection_range(u32::from(u16::MAX), u32::from(u16::MAX));
        }
    }

    pub fn cancel(self) {
        self.mode.set(Mode::Idle);
        self.problems.set(Vec::new());
    }

    /// Keeps text that is being typed with its cell when the list changes under it, as it does from another tab.
    pub fn follow_typed_cell(self, before: &Sheet, now: &Sheet) {
        if self.mode.get() == Mode::Idle {
            return;
        }
        let (row, column) = self.corners.get().0;
        match now.cell_that_was(before, row, column) {
            Some(cell) if cell == (row, column) => {}
            Some(cell) => self.go(cell, false),
            None => {
                self.bench.complain(vec![self.bench.words().typed_cell_gone(&self.typed.get())]);
                self.cancel();
            }
        }
    }

    /// Returns whether the edit was taken. If not, the problems show below the grid.
    fn change(self, edit: impl FnOnce(&Sheet) -> Result<Applied, Problems>) -> bool {
        let Some(sheet) = self.sheet.get_untracked() else { return false };
        let outcome = edit(&sheet).map(|applied| self.bench.commit(applied));
        self.problems.set(outcome.clone().err().unwrap_or_default());
        outcome.is_ok()
    }

    /// Writes what was typed. If it is refused, the cell stays open with the text in it.
    pub fn commit(self) -> bool {
        let (row, column) = self.cursor();
        let typed = self.typed.get_untracked();
        let unchanged = self.mode.get_untracked() == Mode::Idle || typed == self.text();
        let taken = unchanged || self.change(|sheet| sheet.fill(Area::cell(row, column), &typed));
        if taken {
            self.mode.set(Mode::Idle);
        }
        taken
    }

    pub fn fill(self, text: &str) {
        if self.change(|sheet| sheet.fill(self.selection(), text)) {
            self.mode.set(Mode::Idle);
        }
    }

    /// A table with a header is previewed as an import. Anything else lands at the cursor.
    pub fn paste(self, text: String) {
        if self.sheet.get_untracked().is_some_and(|sheet| sheet.is_table(&text)) {
            self.offer.set(Some(Offer::Text(text)));
            return;
        }
        let mut covered = self.selection();
        self.change(|sheet| {
            let (applied, area) = sheet.paste(covered, &Table::block(&text)?)?;
            covered = area;
            Ok(applied)
        });
        self.select((covered.top, covered.left), (covered.bottom, covered.right));
    }

    /// The selected rows, without the blank one at the end.
    pub fn selected_rows(self) -> std::ops::Range<usize> {
        let Area { top, bottom, .. } = self.selection();
        top..(bottom + 1).min(self.last().0)
    }

    pub fn delete_rows(self) {
        let rows = self.selected_rows();
        let column = self.cursor().1;
        let kept: Vec<usize> = (0..self.last().0).filter(|row| !rows.contains(row)).collect();
        if self.change(|sheet| sheet.arrange(&kept)) {
            self.go((rows.start, column), false);
        }
    }

    pub fn move_rows(self, down: bool) {
        let moved = self.sheet.get_untracked().and_then(|sheet| sheet.shifted(self.selected_rows(), down));
        let Some((order, distance)) = moved else { return };
        let shifted = |(row, column): Cell| (row.saturating_add_signed(distance), column);
        let (cursor, far_corner) = (shifted(self.cursor()), shifted(self.far_corner()));
        if self.change(|sheet| sheet.arrange(&order)) {
            self.select(cursor, cursor);
            self.go(far_corner, true);
        }
    }
}
