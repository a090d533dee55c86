//! Asks the experts for one number, or for all that a study is missing.

use leptos::prelude::*;

use crate::base::id::StudyId;
use crate::base::page::Page;
use crate::judgement::tabs::ANSWERS;
use crate::kit::widgets::{Dialog, checkbox, radios};
use crate::risk::input::{Input, Part};
use crate::risk::quantity::Quantity;
use crate::studies::Study;
use crate::studies::asking::{AnswersIn, Asked, ask_experts};
use crate::studies::ui::bench;

/// A button that shows while the study lacks a number.
#[component]
pub fn AskForMissing(study: StudyId) -> impl IntoView {
    let (bench, t) = bench();
    let count = bench.memo(move |context| context.study(study).map_or(0, |study| study.missing_inputs().len()));
    let is_open = RwSignal::new(false);
    let close = Callback::new(move |()| is_open.set(false));
    view! {
        <Show when=move || count.get().gt(&0)>
            <p>
                <button aria-haspopup="dialog" on:click=move |_| is_open.set(true)>
                    {move || t.ask_experts_for(count.get())}
                </button>
            </p>
        </Show>
        {move || is_open.get().then(|| view! { <AskDialog study chosen=None close /> })}
    }
    .into_any()
}

/// With no `chosen` input it asks for all that are missing, and then goes to where the answers are entered.
#[component]
pub(super) fn AskDialog(study: StudyId, chosen: Option<Input>, close: Callback<()>) -> impl IntoView {
    let (bench, t) = bench();
    let mut missing = bench.context.get_untracked().study(study).map_or_else(Vec::new, Study::missing_inputs);
    missing.retain(|input| Some(input) != chosen.as_ref());
    let title = match &chosen {
        Some(input) => t.ask_experts_about(input.name().get(t)),
        None => t.ask_experts_for(missing.len()),
    };
    let answers_in = RwSignal::new(AnswersIn::Words);
    let options = vec![
        (AnswersIn::Words, t.answers_in_words(), t.answers_in_words_text()),
        (AnswersIn::Numbers, t.answers_in_numbers(), t.answers_in_numbers_text()),
    ];
    let with_missing = RwSignal::new(chosen.is_none());
    let offer_of_missing = (chosen.is_some() && !missing.is_empty()).then(|| {
        checkbox(t.ask_for_the_others(missing.len()), move || with_missing.get(), move |is_on| with_missing.set(is_on))
    });
    let has_a_start =
        |input: &Input| input.part == Part::Formula || input.quantity.and_then(Quantity::before_record).is_some();
    let replaces = chosen.as_ref().is_some_and(has_a_start).then(|| t.answer_replaces_value());
    let ask = move |_| {
        let others = missing.iter().filter(|_| with_missing.get_untracked());
        let inputs = Vec::from_iter(chosen.iter().chain(others).cloned());
        let (outcome, leaves) =
            (ask_experts(&bench.context.get_untracked(), &inputs, answers_in.get_untracked()), chosen.is_none());
        close.run(());
        match outcome {
            Ok(Asked { applied, study }) => {
                bench.commit(applied);
                if leaves {
                    bench.go_to(Page::tab(study, ANSWERS));
                }
            }
            Err(problems) => bench.refuse(&problems),
        }
    };
    view! {
        <Dialog title close>
            {radios(t.how_experts_answer(), options, move || Some(answers_in.get()), move |way| answers_in.set(way))}
            {offer_of_missing}
            <p class="hint">{replaces} " " {t.blank_until_answered()}</p>
            <div class="actions">
                <button on:click=move |_| close.run(())>{t.cancel()}</button>
                <button class="primary" on:click=ask>
                    {t.ask_them()}
                </button>
            </div>
        </Dialog>
    }
    .into_any()
}
