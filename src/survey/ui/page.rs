//! The page that a questionnaire's link opens, with none of the workbench around it.

use leptos::ev;
use leptos::prelude::*;
use web_sys::SubmitEvent;

use super::Questionnaire;
use crate::base::label::Language;
use crate::base::problem::Reason;
use crate::kit::browser::loader::Loader;
use crate::kit::browser::{loader, page};
use crate::kit::link;
use crate::kit::link::problem::AddressProblem;
use crate::kit::link::{Link, LinkKind};
use crate::kit::widgets::{Icon, Settings, preferred_language};

/// Called by the loader, when the address is a questionnaire's.
pub fn start(loader: Loader) {
    loader::start(loader, App);
}

/// `None` if the address is not a questionnaire's. A link that mail has wrapped may be pasted there as it is.
fn token_in_address() -> Option<String> {
    link::unwrapped(&page::fragment()).strip_prefix("#/ask/").map(str::to_owned)
}

#[component]
fn App() -> impl IntoView {
    let language = RwSignal::new(preferred_language());
    let token = RwSignal::new(token_in_address());
    window_event_listener(ev::hashchange, move |_| match token_in_address() {
        Some(other) => token.set(Some(other)),
        // Every other address is the workbench's, which the loader then starts.
        None => page::reload(),
    });
    move || {
        Some(view! {
            <ExpertPage token=token.get()? t=language.get() switch_language=move |other| language.set(other)>
                {update_when_ready()}
            </ExpertPage>
        })
    }
}

/// Moves to a newer release as soon as one is stored. An unreadable link has no answers to lose, so nobody is asked.
fn update_when_ready() -> impl IntoView {
    let is_wanted = StoredValue::new(());
    loader::watch_offline(move |offline| {
        if offline.update && !is_wanted.is_disposed() {
            loader::update();
        }
    });
}

/// The questionnaire in `token`, under a header. If it cannot be read, a newer release may have made it: `children` are
/// then shown, to bring that release in.
#[component]
pub fn ExpertPage(
    token: String,
    t: Language,
    #[prop(into)] switch_language: Callback<(Language,)>,
    children: Children,
) -> impl IntoView {
    let content = match (Link { kind: LinkKind::Ask, token }).invitation() {
        Ok(invitation) => {
            document().set_title(&format!("{} · Bruma", invitation.form.title.get(t)));
            view! { <Questionnaire invitation t kept=true /> }.into_any()
        }
        Err(reason) => view! {
            {children()}
            <Unreadable reason t />
        }
        .into_any(),
    };
    view! {
        <header class="top">
            <span class="brand">{Icon::Bruma.view()} "Bruma"</span>
            <Settings t switch_language />
        </header>
        <main>{content}</main>
    }
}

/// Why the link cannot be read, and a field for the message that it came in, where the whole of it may be found.
#[component]
fn Unreadable(reason: Reason, t: Language) -> impl IntoView {
    let reason = RwSignal::new(reason);
    let message = StoredValue::new(String::new());
    let open = move |event: SubmitEvent| {
        event.prevent_default();
        let (links, problems) = link::find(None, &message.read_value());
        match (links.first(), problems.first()) {
            (Some(link), _) => page::follow_fragment(&link.at("")),
            (None, Some(problem)) => reason.set(problem.reason.clone()),
            (None, None) => reason.set(AddressProblem::NoLink.into()),
        }
    };
    view! {
        <form class="answering sheet-of-paper" on:submit=open>
            <h1>{t.cannot_open_link()}</h1>
            <p class="banner" role="alert">
                {move || t.reason(&reason.read())}
            </p>
            <p>{t.paste_the_message()}</p>
            <label class="field">
                <span>{t.link_field()}</span>
                <textarea
                    rows="5"
                    spellcheck="false"
                    on:input=move |event| message.set_value(event_target_value(&event))
                ></textarea>
            </label>
            <button class="primary large">{t.open()}</button>
        </form>
    }
}
