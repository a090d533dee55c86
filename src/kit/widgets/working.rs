//! The working of a result: numbered steps, each with its formula and its numbers.

use leptos::prelude::*;

use super::DataTable;
use crate::base::label::Language;
use crate::kit::working::Step;

#[component]
pub fn Working(steps: Memo<Vec<Step>>) -> impl IntoView {
    let step = move |index: usize| {
        // A step can outlive its place in the list for a moment, and is then blank.
        let step = Memo::new(move |_| steps.read().get(index).cloned().unwrap_or_default());
        let has_table = Memo::new(move |_| step.read().table.is_some());
        let equations = move || step.get().equations.into_iter().map(equation).collect_view();
        view! {
            <li>
                <h3>{move || step.read().title}</h3>
                <p class="hint">{move || step.get().explanation}</p>
                <div class="equations">{equations}</div>
                <Show when=move || has_table.get()>
                    <DataTable table=Signal::derive(move || step.get().table.unwrap_or_default()) />
                </Show>
            </li>
        }
    };
    view! {
        <ol class="working">
            <For each=move || 0..steps.read().len() key=|index| *index children=step />
        </ol>
    }
}

/// Shows the working in a panel, unless it has no steps.
pub fn working_panel(steps: Memo<Vec<Step>>, t: Language) -> AnyView {
    view! {
        <aside class="card" aria-label=t.working() tabindex="0" hidden=move || steps.read().is_empty()>
            <h2>{t.working()}</h2>
            <Working steps />
        </aside>
    }
    .into_any()
}

/// A long line breaks between its terms, never inside a product.
fn equation(line: String) -> impl IntoView {
    view! { <p>{line.replace(" × ", "\u{a0}×\u{a0}")}</p> }
}
