//! A ranked list of things to try, each with a tick box.

use leptos::prelude::*;

use super::checkbox;
use crate::kit::bench::bench;

const AT_FIRST: usize = 12;

/// What is ticked stays on show, however far down the list it falls.
#[component]
pub fn Ticks<T: Copy + Eq + std::hash::Hash + Send + Sync + 'static>(
    legend: &'static str,
    choices: Memo<Vec<(T, String)>>,
    ticked: RwSignal<Vec<T>>,
) -> impl IntoView {
    let (_, t) = bench();
    let most = RwSignal::new(AT_FIRST);
    let shown = move || {
        let choices = choices.get().into_iter().enumerate();
        choices
            .filter(|(place, (choice, _))| *place < most.get() || ticked.read().contains(choice))
            .map(|(_, entry)| entry)
            .collect::<Vec<_>>()
    };
    let tick = move |(choice, name): (T, String)| {
        let toggle = move |on: bool| {
            ticked.write().retain(|other| *other != choice);
            ticked.write().extend(on.then_some(choice));
        };
        checkbox(name, move || ticked.read().contains(&choice), toggle)
    };
    view! {
        <fieldset class="ticks">
            <legend>{legend}</legend>
            <For each=shown key=Clone::clone children=tick />
            <button hidden=move || most.get().ge(&choices.read().len()) on:click=move |_| *most.write() *= 3>
                {t.show_more()}
            </button>
        </fieldset>
    }
}
