//! A spreadsheet's keys.

use leptos::prelude::*;
use web_sys::KeyboardEvent;

use super::state::{GridState, Mode};

const PAGE: usize = 15;

/// What earlier keys left behind.
#[derive(Debug, Clone, Copy, Default)]
pub struct Memory {
    /// Escape was the last key, so Tab leaves the grid.
    escaped: bool,
    /// The column where a run of Tabs began. Enter returns to it.
    tabbed_from: Option<usize>,
}

/// Acts on a key, and returns what the next one should know.
pub fn press(grid: GridState, event: &KeyboardEvent, memory: Memory) -> Memory {
    let key = event.key();
    let mode = grid.mode.get_untracked();
    let shift = event.shift_key();
    let control = event.ctrl_key() || event.meta_key();
    let idle = mode == Mode::Idle;
    let step = |to| {
        if grid.commit() {
            grid.go(to, false);
        }
    };
    let (row, column) = grid.cursor();
    let last = grid.last();
    let mut next = Memory::default();
    match key.as_str() {
        _ if event.is_composing() => return memory,
        "Escape" => {
            grid.cancel();
            next.escaped = true;
        }
        "Tab" if memory.escaped || (idle && (row, column) == if shift { (0, 0) } else { last }) => return next,
        "Tab" => {
            next.tabbed_from = memory.tabbed_from.or(Some(column)).filter(|_| !shift && column < last.1);
            step(match (shift, column) {
                (true, 0) => (row.saturating_sub(1), last.1),
                (true, _) => (row, column - 1),
                (false, _) if column == last.1 => (row + 1, 0),
                (false, _) => (row, column + 1),
            });
        }
        "Enter" if control && !idle => grid.fill(&grid.typed.get_untracked()),
        "Enter" if shift => step((row.saturating_sub(1), column)),
        "Enter" => step((row + 1, memory.tabbed_from.unwrap_or(column))),
        "F2" if idle => grid.open_cell(),
        "F2" => grid.mode.set(Mode::Editing),
        "Delete" | "Backspace" if idle && control => grid.delete_rows(),
        "Delete" | "Backspace" if idle => grid.fill(""),
        "a" if idle && control => grid.select((0, 0), (last.0.saturating_sub(1), last.1)),
        "ArrowUp" | "ArrowDown" if idle && event.alt_key() => grid.move_rows(key == "ArrowDown"),
        // Shift alone keeps the memory, so that Shift+Tab after Escape leaves the grid. Any other key is text.
        "Shift" => return memory,
        _ if mode == Mode::Editing || event.alt_key() => return Memory { escaped: false, ..memory },
        _ => {
            let (row, column) = if shift && idle { grid.far_corner() } else { (row, column) };
            let filled = last.0.saturating_sub(1).max(row);
            let stride = if control { usize::MAX / 2 } else { 1 };
            let to = match key.as_str() {
                "ArrowUp" => (row.saturating_sub(stride), column),
                "ArrowDown" => (if control { filled } else { row + 1 }, column),
                "ArrowLeft" => (row, column.saturating_sub(stride)),
                "ArrowRight" => (row, column + stride),
                "PageUp" => (row.saturating_sub(PAGE), column),
                "PageDown" => (row + PAGE, column),
                "Home" if idle => (if control { 0 } else { row }, 0),
                "End" if idle => (if control { filled } else { row }, last.1),
                _ => return Memory { escaped: false, ..memory },
            };
            if shift && idle { grid.go(to, true) } else { step(to) }
        }
    }
    event.prevent_default();
    next
}
