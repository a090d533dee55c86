//! A ranked list of things to try, each with a tick box.

use std::hash::Hash;

use leptos::prelude::*;

use super::checkbox;
use crate::kit::bench::bench;

/// How many choices are shown before "Show more" is pressed.
const AT_FIRST: usize = 12;

/// Each choice is a value and its name. What is ticked stays on show, however far down the list it falls.
#[component]
pub fn Ticks<T: Copy + Eq + Hash + Send + Sync + 'static>(
    legend: &'static str,
    choices: Memo<Vec<(T, String)>>,
    ticked: RwSignal<Vec<T>>,
) -> impl IntoView {
    let (_, t) = bench();
    let most = RwSignal::new(AT_FIRST);
    let shown = move || {
        let mut shown = Vec::new();
        for (rank, (choice, name)) in choices.get().into_iter().enumerate() {
            if rank < most.get() || ticked.read().contains(&choice) {
                shown.push((choice, name));
            }
        }
        shown
    };
    let tick = move |(choice, name): (T, String)| {
        let toggle = move |is_ticked: bool| {
            let mut ticked = ticked.write();
            ticked.retain(|other| *other != choice);
            if is_ticked {
                ticked.push(choice);
            }
        };
        checkbox(name, move || ticked.read().contains(&choice), toggle)
    };
    let shows_all = move || most.get() >= choices.read().len();
    view! {
        <fieldset class="ticks">
            <legend>{legend}</legend>
            <For each=shown key=Clone::clone children=tick />
            <button hidden=shows_all on:click=move |_| *most.write() *= 3>
                {t.show_more()}
            </button>
        </fieldset>
    }
}
