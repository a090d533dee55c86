//! The button that makes a life study of one mode's gaps.

use leptos::prelude::*;

use crate::base::id::StudyId;
use crate::base::page::Page;
use crate::base::problem::gone;
use crate::studies::repairs::gaps::with_life_study;
use crate::studies::repairs::model::Repairs;
use crate::studies::ui::bench;

/// Adds the life study and opens it. An empty `mode` stands for the orders that name none.
#[component]
pub fn GapsButton(study: StudyId, #[prop(into)] mode: Signal<String>) -> impl IntoView {
    let (bench, t) = bench();
    let make = move |_| {
        let context = bench.context.get_untracked();
        let repairs = Repairs::of(&*context, study).ok_or_else(|| gone().into());
        match repairs.and_then(|repairs| with_life_study(&*context, repairs, &mode.read_untracked())) {
            Ok((applied, life)) => {
                bench.commit(applied);
                bench.go_to(Page::Study(life, None, None));
            }
            Err(problems) => bench.refuse(&problems),
        }
    };
    let label = move || mode.with(|mode| (!mode.is_empty()).then(|| t.gaps_life_button_for(mode)));
    view! {
        <button aria-label=label on:click=make>
            {t.gaps_life_button()}
        </button>
    }
}
