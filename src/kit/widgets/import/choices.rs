//! What the user settles besides the columns' roles. Each control shows only where the table calls for it.

use leptos::prelude::*;

use super::reading::{OpenSheet, Reading};
use crate::kit::bench::bench;
use crate::kit::table::roles::{Choices, Layout, MergedCells};
use crate::kit::table::sheet::Import;
use crate::kit::table::sheet::import::UnknownRow;
use crate::kit::table::sheet::preparation::{Alternative, Menu};
use crate::kit::widgets::{Select, SelectOption, TextField, checkbox, radios};

/// What each row of the table is about, and which question of a form is taken.
#[component]
pub fn TableLayout(layouts: Vec<(Layout, &'static str)>, reading: Reading) -> impl IntoView {
    let (_, t) = bench();
    let layouts = layouts.into_iter().map(|(layout, name)| (layout, name, "")).collect();
    let layout = reading.part(|import| import.offered.layout.filter(|_| !import.plan.asks_for_layout()));
    let reshape = move |layout| {
        reading.choose(|choices, _| {
            (choices.layout, choices.question) = (Some(layout), None);
            choices.roles.clear();
        });
    };
    let questions = reading.part(|import| {
        Vec::from_iter(import.offered.questions.iter().map(|question| SelectOption::new(question, question)))
    });
    view! {
        {radios(t.table_layout(), layouts, move || layout.get(), reshape)}
        <Show when=move || { questions.read().len() > 1 }>
            <Select
                label=t.form_question()
                options=questions
                value=reading.part(|import| import.offered.question.clone())
                changed=move |question| reading.choose(|choices, _| choices.question = Some(question))
            />
        </Show>
    }
}

/// The choice that prepares the document. `picked` gets the key of the user's alternative.
#[component]
pub fn Preparing(menu: Memo<Menu>, picked: RwSignal<Option<String>>) -> impl IntoView {
    let options = Memo::new(move |_| {
        let option = |(index, alternative): (usize, &Alternative)| SelectOption {
            group: alternative.group,
            ..SelectOption::new(index, &alternative.name)
        };
        Vec::from_iter(menu.read().alternatives.iter().enumerate().map(option))
    });
    let value = Signal::derive(move || {
        let menu = menu.read();
        let index = menu.alternatives.iter().position(|alternative| alternative.key == menu.chosen);
        index.map_or_else(String::new, |index| index.to_string())
    });
    let changed = move |index: String| {
        let key_at = |index: usize| Some(menu.read_untracked().alternatives.get(index)?.key.clone());
        if let Some(key) = index.parse().ok().and_then(key_at) {
            picked.set(Some(key));
        }
    };
    view! {
        <Select label=menu.read_untracked().label options value changed />
        <p class="hint">{move || menu.read().hint.clone()}</p>
    }
}

/// What each code of the table means.
#[component]
pub fn Codes(reading: Reading) -> impl IntoView {
    let (_, t) = bench();
    let codes = reading.part(|import| Vec::from_iter(import.plan.codes.iter().map(|code| code.text.clone())));
    let meanings = reading.part(move |import| {
        let meanings = import.plan.meanings.iter().map(|meaning| SelectOption::new(&meaning.value, &meaning.name));
        Vec::from_iter([SelectOption::new("", t.choose_one())].into_iter().chain(meanings))
    });
    let menu = move |code: String| {
        let label = if code.is_empty() { t.blank_cell() } else { &code }.to_owned();
        let code = StoredValue::new(code);
        let value = reading.part(move |import| import.plan.meaning_of(&code.read_value()).unwrap_or("").to_owned());
        let changed = move |meaning: String| {
            reading.choose(|choices, _| {
                choices.codes.insert(code.get_value(), meaning);
                choices.codes.retain(|_, meaning| !meaning.is_empty());
            });
        };
        view! { <Select label options=meanings value changed /> }
    };
    view! {
        <fieldset hidden=move || codes.read().is_empty()>
            <legend>{t.code_meanings()}</legend>
            <div class="codes">
                <For each=move || codes.get() key=Clone::clone children=menu />
            </div>
        </fieldset>
    }
}

/// Radio buttons for a question with two answers. `choice` finds where the answer is kept among the choices.
fn either<T: Copy + PartialEq + Send + Sync + 'static>(
    reading: Reading,
    is_offered: fn(&Import) -> bool,
    legend: &'static str,
    answers: [(T, &'static str); 2],
    choice: fn(&mut Choices) -> &mut Option<T>,
) -> AnyView {
    let is_offered = reading.part(is_offered);
    let value = move || *choice(&mut reading.options.read().choices.clone());
    let changed = move |answer| reading.choose(|choices, _| *choice(choices) = Some(answer));
    let answers = answers.map(|(answer, name)| (answer, name, "")).into();
    view! { <div hidden=move || !is_offered.get()>{radios(legend, answers, value, changed)}</div> }.into_any()
}

/// What a table's dates, numbers, hidden rows and merged cells leave open.
#[component]
pub fn Questions(reading: Reading) -> impl IntoView {
    let (_, t) = bench();
    let date_order = either(
        reading,
        |import| import.offered.asks_date_order,
        t.date_order(),
        [(true, t.day_month()), (false, t.month_day())],
        |choices| &mut choices.day_first,
    );
    let thousands = either(
        reading,
        |import| import.offered.asks_thousands,
        t.doubtful_mark(),
        [(true, t.marks_thousands()), (false, t.marks_decimals())],
        |choices| &mut choices.marks_thousands,
    );
    let hidden_rows = either(
        reading,
        |import| import.offered.has_hidden_rows,
        t.hidden_rows(),
        [(true, t.hidden_rows_read()), (false, t.hidden_rows_left())],
        |choices| &mut choices.reads_hidden_rows,
    );
    let merged_cells = either(
        reading,
        |import| import.offered.has_merged_cells,
        t.merged_cells(),
        [(MergedCells::EachRow, t.merged_each_row()), (MergedCells::FirstRow, t.merged_first_row())],
        |choices| &mut choices.merged_cells,
    );
    view! {
        {[date_order, thousands, hidden_rows, merged_cells]}
        <Namesakes reading />
        <AsOfDate reading />
    }
}

/// Whether two people with the same name are both kept, or only the later.
#[component]
fn Namesakes(reading: Reading) -> impl IntoView {
    let (_, t) = bench();
    let answers = vec![(true, t.namesakes_both(), ""), (false, t.namesakes_later(), "")];
    let has_namesakes = reading.part(|import| import.offered.has_namesakes);
    let keeps_both = reading.part(|import| import.offered.keeps_namesakes);
    let changed = move |keeps_both| reading.choose(|choices, _| choices.keeps_namesakes = Some(keeps_both));
    let radios = radios(t.namesakes(), answers, move || keeps_both.get(), changed);
    view! { <div hidden=move || !has_namesakes.get()>{radios}</div> }
}

/// The date on which the units that have no date out were still working.
#[component]
fn AsOfDate(reading: Reading) -> impl IntoView {
    let (_, t) = bench();
    let is_asked = reading.part(|import| import.offered.asks_as_of);
    view! {
        <div hidden=move || !is_asked.get()>
            <TextField
                label=t.as_of()
                value=Signal::derive(move || reading.options.read().as_of.clone())
                changed=move |date| reading.options.write().as_of = date
            />
        </div>
    }
}

/// What becomes of what the list already has.
#[component]
pub fn Merging(sheet: OpenSheet, reading: Reading) -> impl IntoView {
    let (_, t) = bench();
    let (options, blanked) = (reading.options, reading.part(|import| import.summary.blanked));
    let can_replace = sheet.get_untracked().is_some_and(|sheet| sheet.rules().lacks_codes && sheet.len() > 0);
    let replace = || checkbox(t.replace_rows(), move || options.read().replace, move |on| options.write().replace = on);
    view! {
        <Show when=move || { blanked.get() > 0 }>
            {checkbox(
                move || t.blanks_clear(&t.count(blanked.get())),
                move || options.read().blanks_clear,
                move |on| options.write().blanks_clear = on,
            )}
        </Show>
        {can_replace.then(replace)}
    }
}

/// Rows that the list does not have, each of which may stand for one that it has.
#[component]
pub fn NewRows(sheet: OpenSheet, reading: Reading) -> impl IntoView {
    let (_, t) = bench();
    let rows = reading.part(|import| import.summary.unknown_rows.clone());
    let items = Memo::new(move |_| {
        let items = sheet.get().and_then(|sheet| sheet.rows().rows_to_match(t)).into_iter().flatten();
        let items = items.map(|item| SelectOption::new(&item.value, &item.meaning));
        Vec::from_iter([SelectOption::new("", t.new_item())].into_iter().chain(items))
    });
    let menu = move |UnknownRow { code, description }| {
        let (label, code) = (format!("{code} {description}"), StoredValue::new(code));
        let value =
            Signal::derive(move || reading.options.read().rows.get(&*code.read_value()).cloned().unwrap_or_default());
        let changed = move |item: String| {
            let rows = &mut reading.options.write().rows;
            rows.insert(code.get_value(), item);
            rows.retain(|_, item| !item.is_empty());
        };
        view! { <Select label options=items value changed /> }
    };
    view! {
        <details hidden=move || rows.read().is_empty()>
            <summary>{move || t.match_items(rows.read().len())}</summary>
            <div class="pairs">
                <For each=move || rows.get() key=Clone::clone children=menu />
            </div>
        </details>
    }
}
