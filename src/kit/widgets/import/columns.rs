//! The user's own rows, under a menu of roles for each column, and the menus that say which rows are the header.

use leptos::html;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use super::reading::Reading;
use crate::base::label::Language;
use crate::kit::bench::bench;
use crate::kit::table::roles::{ColumnUnit, Header, ImportPlan, TableColumn};
use crate::kit::widgets::{Select, SelectOption};

/// A menu's value while its question is unanswered. A role's value is its index in the plan.
const UNSETTLED: &str = "?";
/// A menu's value for a column that has no role.
const LEFT_OUT: &str = "";
/// Rows that are offered for the header's start, besides those down to the present one.
const FURTHER_ROWS: usize = 6;

#[component]
pub fn Columns(reading: Reading) -> impl IntoView {
    let (_, t) = bench();
    let width = reading.part(|import| import.plan.columns.len());
    let rows = move || {
        let import = reading.import()?;
        let mut rows = Vec::new();
        for row in &import.first_rows {
            let cell = |(index, column): (usize, &TableColumn)| {
                let is_unread = column.field.is_none_or(|field| field.is_computed());
                let text = if is_unread && column.is_personal() { "•••" } else { row.cell(index) }.to_owned();
                view! { <td class:unread=is_unread>{text}</td> }
            };
            rows.push(view! { <tr>{import.plan.columns.iter().enumerate().map(cell).collect_view()}</tr> });
        }
        Some(rows)
    };
    // A form's export starts with a screenful of columns that are not read, so the table is scrolled past them.
    let frame = NodeRef::<html::Div>::new();
    let names = reading.part(|import| Vec::from_iter(import.plan.columns.iter().map(|column| column.name.clone())));
    Effect::new(move || {
        names.track();
        let first = untrack(|| first_that_matters(&reading.import()?.plan));
        if let (Some(frame), Some(first)) = (frame.get(), first) {
            request_animation_frame(move || show_column(&frame, first));
        }
    });
    view! {
        <h3>{move || t.what_columns_hold(&t.count(width.get()))}</h3>
        <div class="scrolls roles" node_ref=frame tabindex="0" role="group" aria-label=t.your_table()>
            <table aria-label=t.your_table()>
                <thead>
                    <tr>
                        <For each=move || 0..width.get() key=|index| *index let(index)>
                            <ColumnMenus reading index />
                        </For>
                    </tr>
                </thead>
                <tbody>{rows}</tbody>
            </table>
        </div>
    }
}

/// The first column that is asked about, or else the first that is read and has values.
fn first_that_matters(plan: &ImportPlan) -> Option<usize> {
    let is_read = |column: &TableColumn| column.filled() > 0 && column.field.is_some_and(|field| !field.is_computed());
    plan.columns.iter().position(|column| plan.asks_about(column)).or_else(|| plan.columns.iter().position(is_read))
}

/// Scrolls sideways to a column, unless it shows from the start.
fn show_column(frame: &HtmlElement, index: usize) {
    let heading = frame.query_selector(&format!("th:nth-child({})", index + 1)).ok().flatten();
    if let Some(heading) = heading.and_then(|heading| heading.dyn_into::<HtmlElement>().ok()) {
        let shows_from_start = heading.offset_left() + heading.offset_width() <= frame.client_width();
        frame.set_scroll_left(if shows_from_start { 0 } else { heading.offset_left() });
    }
}

#[derive(Clone, PartialEq, Default)]
struct Menu {
    options: Vec<SelectOption>,
    value: String,
}

impl Menu {
    /// The same menu, resting on a first option that asks the user to choose.
    fn unsettled(mut self, t: Language) -> Self {
        self.options.insert(0, SelectOption::new(UNSETTLED, t.choose_one()));
        Self { value: UNSETTLED.to_owned(), ..self }
    }
}

fn select(label: String, menu: Memo<Menu>, changed: impl Fn(String) + Send + Sync + 'static) -> impl IntoView {
    let options = Memo::new(move |_| menu.read().options.clone());
    view! { <Select label options value=Signal::derive(move || menu.read().value.clone()) changed /> }
}

fn units_of(plan: &ImportPlan, column: &TableColumn) -> Vec<ColumnUnit> {
    plan.role_of(column).map_or(Vec::new(), |role| ColumnUnit::all_for(role.content))
}

fn role_menu(plan: &ImportPlan, column: &TableColumn, t: Language) -> Menu {
    let mut menu = Menu { options: Vec::new(), value: LEFT_OUT.to_owned() };
    for (place, role) in plan.roles.iter().enumerate().filter(|(_, role)| role.is_offered()) {
        menu.options.push(SelectOption::new(place, &role.name));
        if column.role == Some(place) {
            menu.value = place.to_string();
        }
    }
    menu.options.push(SelectOption::new(LEFT_OUT, t.leave_column_out()));
    if plan.asks_about(column) { menu.unsettled(t) } else { menu }
}

fn unit_menu(plan: &ImportPlan, column: &TableColumn, t: Language) -> Menu {
    let units = units_of(plan, column);
    let plain = if units.contains(&ColumnUnit::Percent) { t.share_of_one() } else { t.unit_of_study() };
    let option = |unit: ColumnUnit| {
        let name = match unit {
            ColumnUnit::Plain => plain,
            ColumnUnit::In(unit) => t.unit(unit),
            ColumnUnit::Per(unit) => t.per_unit(unit),
            ColumnUnit::Percent => t.in_percent(),
        };
        SelectOption::new(unit.key(), name)
    };
    let menu = Menu { options: units.into_iter().map(option).collect(), value: column.unit.key() };
    if plan.asks_for_unit(column) { menu.unsettled(t) } else { menu }
}

/// A column's heading: the menu of its role, and of its unit if that role has any.
#[component]
fn ColumnMenus(reading: Reading, index: usize) -> impl IntoView {
    let (_, t) = bench();
    let name = reading.part(move |import| {
        let column = import.plan.columns.get(index)?;
        Some(if column.title.is_empty() { t.column_number(index + 1) } else { column.name.clone() })
    });
    let menu = move |menu_of: fn(&ImportPlan, &TableColumn, Language) -> Menu| {
        reading.part(move |import| match import.plan.columns.get(index) {
            Some(column) => menu_of(&import.plan, column, t),
            None => Menu::default(),
        })
    };
    let (roles, units) = (menu(role_menu), menu(unit_menu));
    let give_role = move |value: String| {
        reading.choose(|choices, plan| {
            let Some(column) = plan.columns.get(index) else { return };
            if value != UNSETTLED {
                // `LEFT_OUT` is no number, so it gives no role.
                let role = value.parse().ok().and_then(|place: usize| plan.roles.get(place));
                choices.give(&column.name, role);
            }
        });
    };
    let give_unit = move |key: String| {
        reading.choose(|choices, plan| {
            let Some(column) = plan.columns.get(index) else { return };
            if let Some(unit) = units_of(plan, column).into_iter().find(|unit| unit.key() == key) {
                choices.units.insert(column.name.clone(), unit);
            }
        });
    };
    let has_units = Memo::new(move |_| !units.read().options.is_empty());
    let menus = move |name: String| {
        let unit_label = t.unit_of_column(&name);
        view! {
            {select(name, roles, give_role)}
            <div class="unit">{move || has_units.get().then(|| select(unit_label.clone(), units, give_unit))}</div>
        }
    };
    view! {
        <th scope="col" class:unsettled=move || [roles, units].iter().any(|menu| menu.read().value == UNSETTLED)>
            {move || name.get().map(menus)}
        </th>
    }
}

/// The menus of the row where the header starts, and of how many rows it has.
#[component]
pub fn HeaderMenus(reading: Reading) -> impl IntoView {
    let (_, t) = bench();
    let start = reading.part(move |import| {
        let rows = import.plan.head.iter().chain(import.first_rows.iter().take(FURTHER_ROWS));
        let mut options = vec![SelectOption::new(0, t.no_header())];
        options.extend(rows.map(|row| SelectOption::new(row.number, &t.row_starting(row.number, &row.cells))));
        Menu { options, value: import.plan.header.line.to_string() }
    });
    let rows = reading.part(|import| Menu {
        options: (1..=Header::MOST_ROWS).map(|rows| SelectOption::new(rows, &rows.to_string())).collect(),
        value: import.plan.header.rows.to_string(),
    });
    let has_header = reading.part(|import| import.plan.has_header());
    // The columns get other names, so what was chosen for them no longer holds.
    let change = move |part: fn(&mut Header) -> &mut usize| {
        move |value: String| {
            let Ok(number) = value.parse() else { return };
            reading.choose(|choices, plan| {
                let mut header = plan.header;
                *part(&mut header) = number;
                choices.header = Some(header);
                choices.roles.clear();
                choices.units.clear();
            });
        }
    };
    view! {
        {select(t.header_starts().to_owned(), start, change(|header| &mut header.line))}
        <Show when=move || has_header.get()>
            {select(t.header_rows().to_owned(), rows, change(|header| &mut header.rows))}
        </Show>
    }
}
