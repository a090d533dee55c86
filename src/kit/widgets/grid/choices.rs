//! The bar above a grid: what the cursor's column means, and its values as buttons, for the mouse and for touch.

use std::sync::Arc;

use leptos::prelude::*;

use super::state::{GridState, Mode};
use crate::base::label::fold;
use crate::kit::table::sheet::{Choice, Column};

/// A column with more choices than this shows only those that match what is being typed.
const MOST_BUTTONS: usize = 25;
/// This parts the values of a cell that holds several.
const SEPARATOR: &str = "; ";

/// The choices that the bar has buttons for.
#[derive(Clone, PartialEq)]
struct Offered {
    choices: Arc<[Choice]>,
    /// Whether they are the cursor's column's. If not, they are only a legend, and cannot be pressed.
    are_enabled: bool,
}

impl Offered {
    /// Among answers the terms are always on show, since they are the legend too. `None` if there is nothing to show.
    fn at(grid: GridState, column: Column) -> Option<Self> {
        let sheet = grid.sheet.get()?;
        if !column.choices.is_empty() {
            return Some(Self { choices: column.choices, are_enabled: true });
        }
        let answers = sheet.columns.iter().find(|column| column.field.holds_symbols())?;
        Some(Self { choices: Arc::clone(&answers.choices), are_enabled: false })
    }

    fn shown(self, grid: GridState) -> Vec<Choice> {
        let is_searching = self.choices.len() > MOST_BUTTONS && grid.mode.get() != Mode::Idle;
        let sought = if is_searching { fold(&grid.typed.get()) } else { String::new() };
        let matches = |choice: &&Choice| fold(&format!("{} {}", choice.value, choice.meaning)).contains(&sought);
        self.choices.iter().filter(matches).take(MOST_BUTTONS).cloned().collect()
    }
}

#[component]
pub fn Choices(grid: GridState) -> impl IntoView {
    let t = grid.bench.words();
    let column = Memo::new(move |_| grid.column());
    let offered = Memo::new(move |_| Offered::at(grid, column.get()?));
    let shown = Memo::new(move |_| offered.get().map_or_else(Vec::new, |offered| offered.shown(grid)));
    let in_cell = Memo::new(move |_| values_in(&grid.text(), column.get()));
    let are_enabled = move || offered.read().as_ref().is_some_and(|offered| offered.are_enabled);

    let button = move |Choice { value, meaning }| {
        let value = StoredValue::new(value);
        let is_pressed = move || are_enabled() && in_cell.read().contains(&value.read_value());
        let toggle = move |_| {
            let takes_several = column.get().is_some_and(|column| column.several);
            let mut values = if takes_several { in_cell.get() } else { Vec::new() };
            values.retain(|other| *other != *value.read_value());
            if !is_pressed() {
                values.push(value.get_value());
            }
            grid.fill(&values.join(SEPARATOR));
        };
        view! {
            <button
                aria-pressed=move || is_pressed().to_string()
                disabled=move || !are_enabled()
                on:mousedown=|event| event.prevent_default()
                on:click=toggle
            >
                <b>{value.get_value()}</b>
                {(!meaning.is_empty()).then(|| format!(" {meaning}"))}
            </button>
        }
    };
    let hint = move || {
        let Column { title, meaning, choices, .. } = column.get()?;
        if !meaning.is_empty() {
            Some(format!("{title}: {meaning}"))
        } else if offered.read().is_none() {
            // With nothing to offer, the bar shows the cell's whole text, which its column may cut short.
            Some(format!("{title}: {}", grid.text()).trim_end_matches([':', ' ']).to_owned())
        } else {
            (choices.len() > MOST_BUTTONS).then(|| t.type_to_search().to_owned())
        }
    };
    view! {
        <div class="choices" role="group" aria-label=t.choices_column() tabindex="0">
            {move || hint().map(|hint| view! { <span class="hint">{hint}</span> })}
            {move || shown.get().into_iter().map(button).collect_view()}
        </div>
    }
}

/// Those of a column's choices that a cell's text holds, in the column's order.
fn values_in(text: &str, column: Option<Column>) -> Vec<String> {
    let Some(column) = column else { return Vec::new() };
    let enclosed = |text: &str| format!("{SEPARATOR}{text}{SEPARATOR}");
    let text = enclosed(text);
    let in_text = column.choices.iter().filter(|choice| text.contains(&enclosed(&choice.value)));
    in_text.map(|choice| choice.value.clone()).collect()
}
