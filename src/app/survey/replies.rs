//! The tab where replies come in, with the roster of those that are in.

use std::sync::Arc;

use leptos::prelude::*;

use super::reply_preview::Preview;
use super::{date, with_inspectors};
use crate::app::projects::Projects;
use crate::app::workbench::{InboxText, bench};
use crate::base::problem::Problems;
use crate::judgement::findings::remarks::comments;
use crate::kit::widgets::{DataTable, FileButton, ProblemList, Severity};
use crate::report::survey::roster;
use crate::survey::form::Audience;
use crate::survey::link::find_replies;
use crate::survey::reply::Reply;

/// The replies that wait to be taken, and what is wrong with the links that could not be read.
#[derive(PartialEq)]
struct Found {
    replies: Arc<Vec<Reply>>,
    problems: Problems,
}

impl Found {
    /// A reply that an earlier text holds too is left out.
    fn in_texts(texts: &[InboxText]) -> Self {
        let mut replies = Vec::new();
        let mut problems = Problems::new();
        for InboxText { file, text } in texts {
            let (mut in_text, broken) = find_replies(file.as_deref(), text);
            in_text.retain(|reply| !replies.contains(reply));
            replies.extend(in_text);
            problems.extend(broken);
        }
        Self { replies: Arc::new(replies), problems }
    }
}

#[component]
pub fn RepliesTab() -> impl IntoView {
    let (bench, t) = bench();
    let projects = expect_context::<Projects>();
    let pasted = RwSignal::new(String::new());
    let found = Memo::new(move |_| {
        let mut texts = bench.inbox.get();
        if !pasted.read().trim().is_empty() {
            texts.push(InboxText { file: None, text: pasted.get().into() });
        }
        Found::in_texts(&texts)
    });
    let replies = Memo::new(move |_| Arc::clone(&found.read().replies));
    let clear = Callback::new(move |()| {
        pasted.set(String::new());
        bench.inbox.write().clear();
    });
    let preview = move || {
        let replies = replies.get();
        (!replies.is_empty()).then(|| view! { <Preview replies clear /> })
    };
    view! {
        <label class="field">
            <span>{t.paste_replies()}</span>
            <textarea
                rows="3"
                spellcheck="false"
                prop:value=pasted
                on:input=move |event| pasted.set(event_target_value(&event))
            ></textarea>
        </label>
        <div class="row">
            <FileButton
                label=t.choose_reply_files()
                accept=".txt,.eml,.html,text/*"
                several=true
                chosen=move |files| projects.open(files)
            />
            <span class="hint">{t.or_drop_files()}</span>
        </div>
        <ProblemList problems=Signal::derive(move || found.read().problems.clone()) severity=Severity::Warning />
        <Show when=move || replies.read().is_empty() && !found.read().problems.is_empty()>
            <button on:click=move |_| clear.run(())>{t.discard()}</button>
        </Show>
        {preview}
        <Rosters />
    }
}

/// Who has replied, in a table for each audience, and what they wrote in comments.
#[component]
fn Rosters() -> impl IntoView {
    let (bench, t) = bench();
    let rosters = bench.memo(move |project| {
        let inspectors = with_inspectors(project).map(|study| Audience::Inspectors(study.id));
        let audiences = [Audience::Experts].into_iter().chain(inspectors);
        let rosters = audiences.map(|audience| roster(project, audience, |time| date(time, t), t));
        rosters.filter(|table| !table.rows.is_empty()).collect::<Vec<_>>()
    });
    let comments = bench.memo(move |project| comments(project, |_| true, t));
    view! {
        <section>
            <Show
                when=move || !rosters.read().is_empty()
                fallback=move || view! { <p class="empty">{t.no_experts_yet()}</p> }
            >
                {move || rosters.get().into_iter().map(|table| view! { <DataTable table /> }).collect_view()}
            </Show>
            <Show when=move || !comments.read().rows.is_empty()>
                <DataTable table=comments />
            </Show>
        </section>
    }
}
