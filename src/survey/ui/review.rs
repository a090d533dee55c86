//! The answers at a glance, and the ways to pass the reply on.

use leptos::prelude::*;

use super::draft::{Answering, Step};
use crate::base::label::Language;
use crate::kit::bench::bench;
use crate::kit::browser::{clipboard, files, page};
use crate::kit::link::{Link, ONE_MAIL_LINE};
use crate::kit::table::export::file_name;
use crate::kit::widgets::{Confirm, Icon, LinkField};
use crate::survey::form::Part;
use crate::survey::reply::{CANNOT_JUDGE, Reply, UNANSWERED};

#[component]
pub fn Review(answering: Answering) -> impl IntoView {
    let (_, t) = bench();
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
            <h1 tabindex="-1">{t.nothing_sent_yet()}</h1>
            <p>{t.nothing_sent_text()}</p>
            {blanks}
            {profile}
            <Sending reply=reply.clone() reply_to=invitation.form.reply_to.clone() />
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

/// The ways to pass the reply on: share it, copy it, mail it or save it.
#[component]
fn Sending(reply: Reply, reply_to: String) -> impl IntoView {
    let (_, t) = bench();
    let link = Link::replying(&reply).at(&page::site());
    let subject = t.reply_subject(&reply.title, &reply.name);
    let message = StoredValue::new(format!("{subject}\r\n\r\n{link}\r\n"));
    let is_long = link.len() > ONE_MAIL_LINE;
    let [to, about, body] = [&reply_to, &subject, &message.get_value()].map(|text| page::url_encoded(text));
    let mail = format!("mailto:{}?subject={about}&body={body}", to.replace("%40", "@"));
    let status = RwSignal::new("");
    let file = file_name(&subject, "txt");
    let copy = move |_| {
        status.set(if clipboard::copy_text(message.get_value()) { t.reply_copied() } else { t.link_copy_failed() })
    };
    let save = move |_| {
        files::download(&file, "text/plain", format!("\u{feff}{}", message.get_value()));
        status.set(t.reply_saved());
    };
    let share = page::can_share().then(|| {
        view! {
            <button class="primary" on:click=move |_| page::share(&message.get_value())>
                {Icon::Share.view()}
                {t.share_reply()}
            </button>
        }
    });
    view! {
        <section class="card sending">
            <h2>{t.send_your_reply()}</h2>
            {(!reply_to.is_empty()).then(|| view! { <p>{t.send_to(&reply_to)}</p> })}
            {is_long.then(|| view! { <p class="hint">{t.reply_is_long()}</p> })}
            <div class="buttons">
                {share} <button class:primary=!page::can_share() on:click=copy>
                    {Icon::Copy.view()}
                    {t.copy_reply()}
                </button> <a class="button" href=mail on:click=move |_| status.set(t.reply_mailed())>
                    {Icon::Mail.view()}
                    {t.mail_reply()}
                </a> <button on:click=save>{Icon::Download.view()} {t.file_reply()}</button>
            </div>
            <p role="status">
                <b>{status}</b>
            </p>
            <LinkField label=t.reply_link() address=link />
        </section>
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
