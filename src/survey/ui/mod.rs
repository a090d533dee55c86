//! The questionnaire as an expert sees it: a page of its own, with none of the workbench around it.

mod draft;
mod grid;
mod intro;
mod item;
mod review;

use draft::{Answering, Step};
use leptos::prelude::*;

use super::form::Invitation;
use crate::kit::bench::bench;
use crate::kit::browser::page;
use crate::kit::widgets::segments;

/// The expert's page. If `kept`, the answers stay on the device. If not, it is a preview.
#[component]
pub fn Questionnaire(invitation: Invitation, kept: bool) -> impl IntoView {
    let (_, t) = bench();
    let answering = Answering::start(invitation, kept, t);
    let is_wide = page::matches_media("(width >= 960px)");
    let as_grid = RwSignal::new(is_wide);
    let screen = Memo::new(move |_| match answering.step() {
        Step::Item(index) if as_grid.get() => Step::Item(grid::page_of(&answering.invitation().form, index).start),
        step => step,
    });
    let frame = NodeRef::<leptos::html::Div>::new();
    // Each new screen after the first is read from its top.
    Effect::new(move |earlier_run: Option<()>| {
        screen.track();
        if earlier_run.is_some()
            && let Some(frame) = frame.get_untracked()
        {
            request_animation_frame(move || page::start_reading(&frame));
        }
    });
    let total = answering.invitation().form.len();
    let answered = move || answering.draft.read().reply.answered();
    let layouts = move || {
        segments(
            t.answer_layout(),
            vec![(true, t.as_grid()), (false, t.one_at_a_time())],
            move || as_grid.get(),
            move |on| as_grid.set(on),
        )
    };
    view! {
        <div class="answering" node_ref=frame>
            <Show when=move || answering.is_unsaved.get()>
                <p class="banner" role="alert">
                    {t.answers_not_kept()}
                </p>
            </Show>
            <div class="progress" hidden=move || !matches!(screen.get(), Step::Item(_))>
                <label>
                    <span>{move || t.answered_of(&t.count(answered()), &t.count(total))}</span>
                    <progress max=total value=answered></progress>
                </label>
                {is_wide.then(layouts)}
            </div>
            {move || match screen.get() {
                Step::Intro => view! { <intro::Intro answering /> }.into_any(),
                Step::Item(first) if as_grid.get() => view! { <grid::ItemGrid answering first /> }.into_any(),
                Step::Item(index) => view! { <item::OneItem answering index /> }.into_any(),
                Step::Review => view! { <review::Review answering /> }.into_any(),
            }}
        </div>
    }
}
