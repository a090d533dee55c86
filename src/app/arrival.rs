//! The screens for incoming links: a reply that needs its project, a broken link, and a pasted link.

use leptos::prelude::*;

use super::opening::Asker;
use super::projects::Projects;
use super::workbench::{InboxText, bench};
use crate::base::problem::{Place, Problems};
use crate::kit::browser::page;
use crate::kit::link::{Link, LinkKind};
use crate::kit::widgets::{CopyLink, Dialog, FileButton, LinkField, ProblemList, Severity};

#[component]
pub fn BrokenLink(problems: Problems) -> impl IntoView {
    let (_, t) = bench();
    let projects = expect_context::<Projects>();
    view! {
        <div class="home">
            <h1>{t.cannot_open_link()}</h1>
            {problems.iter().take(5).map(|problem| view! { <p role="alert">{t.problem(problem)}</p> }).collect_view()}
            <div class="row">
                <button on:click=move |_| projects.ask_link()>{t.open_link()}</button>
                <a href="#/">{t.go_home()}</a>
            </div>
        </div>
    }
}

/// A reply's link. It goes on by itself once exactly one project can read it.
#[component]
pub fn ReplyArrival(token: String) -> impl IntoView {
    let (bench, t) = bench();
    let projects = expect_context::<Projects>();
    let link = Link { kind: LinkKind::Reply, token };
    let reply = match link.reply() {
        Ok(reply) => reply,
        Err(reason) => return view! { <BrokenLink problems=reason.at(Place::Nowhere).into() /> }.into_any(),
    };
    let about = t.reply_about(&reply.name, &reply.title);
    let address = Signal::stored(link.at(&page::site()));
    let askers = Memo::new(move |_| projects.askers(std::slice::from_ref(&reply)));
    let deliver = move |asker: &Asker| {
        bench.inbox.write().push(InboxText { file: None, text: address.get_untracked().into() });
        bench.replace(asker.replies_route());
    };
    Effect::new(move || {
        if let [only] = &askers.get()[..] {
            deliver(only);
        }
    });
    let choice = move |asker: Asker| {
        let name = asker.name.clone();
        view! { <button on:click=move |_| deliver(&asker)>{name}</button> }
    };
    let absent = move || {
        view! {
            <p class="finding">{t.project_absent()}</p>
            <p>{t.absent_for_expert()}</p>
            <p>{t.absent_for_lead()}</p>
            <LinkField label=t.a_reply() address />
            <div class="buttons">
                <CopyLink address primary=true />
                <FileButton label=t.open_file() accept=".json,.html" chosen=move |files| projects.open(files) />
            </div>
        }
    };
    view! {
        <div class="home">
            <h1>{t.a_reply()}</h1>
            <p>{about}</p>
            <Show when=move || !askers.read().is_empty() fallback=absent>
                <p>{t.which_project()}</p>
                <div class="buttons">{move || askers.get().into_iter().map(choice).collect_view()}</div>
            </Show>
        </div>
    }
    .into_any()
}

#[component]
pub fn PasteLink(close: Callback<()>) -> impl IntoView {
    let (_, t) = bench();
    let projects = expect_context::<Projects>();
    let follow = move |text: String| projects.follow_links(None, &text);
    view! { <LinkDialog title=t.open_link() hint=t.open_link_text() action=t.open() follow close /> }
}

/// Asks for a text with a link in it. The dialog stays open while `follow` refuses the text.
#[component]
pub fn LinkDialog(
    title: &'static str,
    hint: &'static str,
    action: &'static str,
    #[prop(into)] follow: Callback<(String,), Result<(), Problems>>,
    close: Callback<()>,
) -> impl IntoView {
    let (_, t) = bench();
    let text = RwSignal::new(String::new());
    let problems = RwSignal::new(Vec::new());
    let open = move |_| match follow.run((text.get(),)) {
        Ok(()) => close.run(()),
        Err(found) => problems.set(found),
    };
    view! {
        <Dialog title close>
            <p class="hint">{hint}</p>
            <label class="field">
                <span>{t.link_field()}</span>
                <textarea
                    rows="5"
                    spellcheck="false"
                    on:input=move |event| text.set(event_target_value(&event))
                ></textarea>
            </label>
            <ProblemList problems severity=Severity::Refused />
            <div class="actions">
                <button on:click=move |_| close.run(())>{t.cancel()}</button>
                <button class="primary" on:click=open>
                    {action}
                </button>
            </div>
        </Dialog>
    }
}
