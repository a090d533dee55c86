//! The last screen: what is still blank, the sending, and the answers at a glance.

use leptos::prelude::*;

use super::draft::{Answering, Step};
use super::sending::{Sending, WhatIsLeft};
use crate::base::label::Language;
use crate::kit::widgets::{Confirm, Icon};
use crate::survey::form::Part;
use crate::survey::reply::{CANNOT_JUDGE, Reply, UNANSWERED};

#[component]
pub fn Review(answering: Answering) -> impl IntoView {
    let t = answering.language;
    let invitation = answering.invitation();
    let reply = answering.draft.get_untracked().reply;
    let blanks = reply.next_unanswered(0).map(|first| {
        view! {
            <div class="banner">
                <p>{t.left_blank(&t.n_items(reply.answers.len() - reply.answered()))}</p>
                <button on:click=move |_| answering.go(Step::Item(first))>{t.answer_the_rest()}</button>
            </div>
        }
    });
    let questions = invitation.form.questions.iter();
    let unticked =
        questions.filter(|question| question.options.iter().all(|(id, _)| !reply.choices.contains(id))).count();
    let profile = (unticked > 0).then(|| {
        view! {
            <div class="banner">
                <p>{t.profile_blank(unticked)}</p>
                <button on:click=move |_| answering.go(Step::Intro)>{t.answer_those()}</button>
            </div>
        }
    });
    let mut parts = Vec::new();
    let mut first_index = 0;
    for part in &invitation.form.parts {
        parts.push(part_answers(answering, part, first_index, &reply, t));
        first_index += part.items.len();
    }
    let is_erasing = RwSignal::new(false);
    let close = Callback::new(move |()| is_erasing.set(false));
    view! {
        <div class="sheet-of-paper">
            <WhatIsLeft answering />
            {blanks}
            {profile}
            <Sending answering />
            <h2>{t.your_answers()}</h2>
            <p class="hint">{t.change_hint()}</p>
            <ul class="review">
                <li>
                    <button on:click=move |_| answering.go(Step::Intro)>
                        <span>{t.your_name()}</span>
                        <b>{reply.name.clone()}</b>
                    </button>
                </li>
            </ul>
            {parts}
            <button class="quiet" on:click=move |_| is_erasing.set(true)>
                {Icon::Trash.view()}
                {t.start_over()}
            </button>
            <Show when=move || is_erasing.get()>
                <Confirm
                    t
                    title=t.start_over()
                    text=t.start_over_text()
                    action=t.erase()
                    act=move || answering.erase()
                    close
                />
            </Show>
        </div>
    }
}

/// Lists a part's answers, each as a button that goes back to its item. The part starts at `first_index` in the form.
fn part_answers(
    answering: Answering,
    part: &Part,
    first_index: usize,
    reply: &Reply,
    t: Language,
) -> impl IntoView + use<> {
    let lines = part.items.iter().zip(first_index..).map(|(item, index)| {
        let answer = match reply.answers[index] {
            UNANSWERED => t.no_answer(),
            CANNOT_JUDGE => t.cannot_judge(),
            word => part.words[usize::from(word) - 1].text(t),
        };
        let comment = reply.comments.get(&index).map(|comment| view! { <small>{comment.clone()}</small> });
        view! {
            <li class:blank=reply.answers[index] == UNANSWERED>
                <button on:click=move |_| answering.go(Step::Item(index))>
                    <span>{item.text(t)} {comment}</span>
                    <b>{answer.to_owned()}</b>
                </button>
            </li>
        }
    });
    view! {
        <h3>{part.heading(t).to_owned()}</h3>
        <ul class="review">{lines.collect_view()}</ul>
    }
}
