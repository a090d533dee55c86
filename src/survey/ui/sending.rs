//! Passing the reply on. The page itself sends nothing, and cannot learn whether a message went.

use leptos::prelude::*;

use super::draft::Answering;
use crate::kit::browser::page::Sharing;
use crate::kit::browser::{clipboard, files, page};
use crate::kit::link::{Link, ONE_MAIL_LINE};
use crate::kit::table::export::file_name;
use crate::kit::widgets::{Icon, LinkField};

/// Says whether the reply, as it now is, has left the page, and what the expert must still do.
#[component]
pub fn WhatIsLeft(answering: Answering) -> impl IntoView {
    let t = answering.language;
    let words = Memo::new(move |_| {
        let draft = answering.draft.read();
        match draft.passed_on {
            None => (t.nothing_sent_yet(), t.nothing_sent_text()),
            Some(time) if time == draft.reply.time => (t.check_message_went(), t.check_message_text()),
            Some(_) => (t.changes_not_sent(), t.changes_not_sent_text()),
        }
    });
    view! {
        <h1 tabindex="-1">{move || words.get().0}</h1>
        <p>{move || words.get().1}</p>
    }
}

/// The ways to pass the reply on: share it, mail it, copy it or save it. The surest one that is open leads.
#[component]
pub fn Sending(answering: Answering) -> impl IntoView {
    let t = answering.language;
    let reply = answering.draft.get_untracked().reply;
    let reply_to = answering.invitation().form.reply_to.clone();
    let link = Link::replying(&reply).at(&page::site());
    let subject = t.reply_subject(&reply.title, &reply.name);
    let message = StoredValue::new(format!("{subject}\r\n\r\n{link}\r\n"));
    let mail = mail_address(&reply_to, &subject, &message.read_value());
    let file = file_name(&subject, "txt");
    let is_long = link.len() > ONE_MAIL_LINE;
    let can_share = page::can_share();
    let leads_with_mail = !reply_to.is_empty() && !is_long;

    // The clipboard and the share sheet answer later, when the expert may have left this screen.
    let status = RwSignal::new("");
    let time = reply.time;
    let passed_on = move |next_step: &'static str| {
        status.try_set(next_step);
        answering.mark_passed_on(time);
    };
    let share = move |_| {
        page::share(&message.read_value(), move |sharing| match sharing {
            Sharing::HandedOver => passed_on(t.reply_shared()),
            Sharing::Cancelled => {}
            Sharing::Refused => _ = status.try_set(t.share_refused()),
        });
    };
    let copy = move |_| {
        clipboard::copy_text(message.get_value(), move |is_copied| {
            if is_copied {
                passed_on(t.reply_copied());
            } else {
                status.try_set(t.link_copy_failed());
            }
        });
    };
    let save = move |_| {
        files::download(&file, "text/plain", format!("\u{feff}{}", message.read_value()));
        passed_on(t.reply_saved());
    };
    view! {
        <section class="card sending">
            <h2>{t.send_your_reply()}</h2>
            {(!reply_to.is_empty()).then(|| view! { <p>{t.send_to(&reply_to)}</p> })}
            {is_long.then(|| view! { <p class="hint">{t.reply_is_long()}</p> })}
            <div class="buttons">
                <button hidden=!can_share class:primary=!leads_with_mail on:click=share>
                    {Icon::Share.view()}
                    {t.share_reply()}
                </button>
                <a class="button" class:primary=leads_with_mail href=mail on:click=move |_| passed_on(t.reply_mailed())>
                    {Icon::Mail.view()}
                    {t.mail_reply()}
                </a>
                <button class:primary=!leads_with_mail && !can_share on:click=copy>
                    {Icon::Copy.view()}
                    {t.copy_reply()}
                </button>
                <button on:click=save>{Icon::Download.view()} {t.file_reply()}</button>
            </div>
            <p role="status" class:callout=move || !status.get().is_empty()>
                <b>{status}</b>
            </p>
            <LinkField label=t.reply_link() address=link />
        </section>
    }
}

/// The `mailto:` address that starts a message. Mail programs need the `@` of the recipient as it is.
fn mail_address(to: &str, subject: &str, body: &str) -> String {
    let [to, subject, body] = [to, subject, body].map(page::url_encoded);
    format!("mailto:{}?subject={subject}&body={body}", to.replace("%40", "@"))
}
