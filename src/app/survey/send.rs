//! The letter, the choice of judgements, the preview and the link.

use leptos::prelude::*;

use super::{InvitationLink, is_issued};
use crate::app::workbench::{Workbench, bench};
use crate::base::id::JudgementId;
use crate::base::list::Listed;
use crate::judgement::expertise::Expertise;
use crate::judgement::lists::JudgementList;
use crate::kit::browser::page;
use crate::kit::widgets::{Dialog, ProblemList, Severity, TextField, checkbox};
use crate::project::ProjectEdit;
use crate::survey::blank_form::blank_form;
use crate::survey::form::{Audience, Form, Invitation, Letter};
use crate::survey::ui::Questionnaire;

fn write(bench: Workbench, audience: Audience, change: impl FnOnce(&mut Letter)) {
    let mut letter = bench.project.get_untracked().letter(audience).clone();
    change(&mut letter);
    bench.apply(ProjectEdit::SetLetter(audience, letter));
}

#[component]
pub fn SendTab(audience: Audience) -> impl IntoView {
    let (bench, t) = bench();
    let title = bench.memo(move |project| match project.letter(audience).title.get(t) {
        "" => project.name.get(t).to_owned(),
        title => title.to_owned(),
    });
    let note = bench.memo(move |project| project.letter(audience).note.get(t).to_owned());
    let reply_to = bench.memo(move |project| project.letter(audience).reply_to.clone());
    let judgements = bench.memo(move |project| {
        project
            .judgements()
            .into_iter()
            .map(|(id, _)| id)
            .filter(|&id| Audience::of(id) == audience)
            .collect::<Vec<_>>()
    });
    let form = bench.memo(move |project| project.form(audience));
    let is_ready = Memo::new(move |_| form.read().is_ok());
    view! {
        <p class="hint">{t.send_text()}</p>
        <div class="editor even">
            <div class="stack">
                <TextField
                    label=t.title_field()
                    value=title
                    changed=move |text: String| write(bench, audience, |letter| letter.title.edit(t, &text))
                />
                <TextField
                    label=t.note_field()
                    rows=4
                    placeholder=t.note_example()
                    value=note
                    changed=move |text: String| write(bench, audience, |letter| letter.note.edit(t, &text))
                />
                <p class="hint">{t.both_languages_text()}</p>
                <TextField
                    label=t.reply_to_field()
                    value=reply_to
                    changed=move |text| write(bench, audience, |letter| letter.reply_to = text)
                />
                <fieldset hidden=move || judgements.read().is_empty()>
                    <legend>{t.what_to_ask()}</legend>
                    <For each=move || judgements.get() key=|id| *id let(id)>
                        <Included id />
                    </For>
                </fieldset>
            </div>
            <div>
                <ProblemList
                    problems=Signal::derive(move || form.get().err().unwrap_or_default())
                    severity=Severity::Missing
                />
                <Show when=move || is_ready.get()>
                    <Sending form=Memo::new(move |_| form.get().ok()) />
                </Show>
            </div>
        </div>
    }
}

#[component]
fn Included(id: JudgementId) -> impl IntoView {
    let (bench, t) = bench();
    let audience = Audience::of(id);
    let label = bench.memo(move |project| {
        let items = project.askable(id);
        let given = items.iter().filter(|(_, item)| item.given.is_some()).count();
        let left = if given > 0 { format!("; {}", t.given_not_asked(&t.n_items(given))) } else { String::new() };
        format!("{} ({}{left})", project.judgement_name(id, t), t.n_items(items.len() - given))
    });
    let included = bench.memo(move |project| !project.letter(audience).skipped.contains(&id));
    let unworded =
        bench.memo(move |project| project.judgement(id).is_some_and(|judgement| judgement.question.is_empty()));
    let is_empty = bench.memo(move |project| project.judgement(id).is_some_and(|judgement| judgement.items.is_empty()));
    let include = move |on: bool| {
        write(bench, audience, |letter| {
            if on {
                letter.skipped.remove(&id);
            } else {
                letter.skipped.insert(id);
            }
        })
    };
    view! {
        {checkbox(move || label.get(), move || included.get(), include)}
        <Show when=move || included.get() && (unworded.get() || is_empty.get())>
            <p class="under-check">
                <a href=move || bench.href(JudgementList::Items(id).page())>
                    {move || if is_empty.get() { t.nothing_listed_yet() } else { t.no_question_yet() }}
                </a>
            </p>
        </Show>
    }
}

#[component]
fn Sending(form: Memo<Option<Form>>) -> impl IntoView {
    let (bench, t) = bench();
    let previewing = RwSignal::new(false);
    let close = Callback::new(move |()| previewing.set(false));
    let invitation = move || form.get().map(|form| Invitation { form, personal: None });
    let issued = Memo::new(move |_| form.read().as_ref().is_some_and(|form| is_issued(bench, form)));
    let sent_before = bench.memo(move |project| {
        project
            .survey
            .issued
            .iter()
            .any(|sent| form.read().as_ref().is_some_and(|form| form.audience() == sent.audience()))
    });
    let summary = move || {
        let form = form.get()?;
        let profile = (!form.questions.is_empty()).then(|| t.profile_asked(form.questions.len()));
        Some((t.takes_about(&t.n_items(form.len()), &t.n_minutes(form.minutes())), " ", profile))
    };
    let issue = move |_| {
        if let Some(form) = form.get() {
            bench.apply(ProjectEdit::Issue(form));
        }
    };
    let print = move |_| {
        if let Some(form) = form.read().as_ref() {
            page::print(&format!("<div class=\"blank-form\">{}</div>", blank_form(form, t)));
        }
    };
    let unissued = move || {
        view! {
            <Show when=move || sent_before.get()>
                <p class="callout">{t.changed_since_sent()}</p>
            </Show>
            <button class="primary" on:click=issue>
                {t.make_link()}
            </button>
        }
    };
    let preview = move |invitation| {
        view! {
            <Dialog title=t.preview_questionnaire() close wide=true>
                <p class="callout">{t.preview_text()}</p>
                <Questionnaire invitation kept=false />
                <div class="actions">
                    <button on:click=move |_| close.run(())>{t.close()}</button>
                </div>
            </Dialog>
        }
    };
    view! {
        <div class="card">
            <p class="finding">{summary}</p>
            <div class="buttons">
                <button on:click=move |_| previewing.set(true)>{t.preview_questionnaire()}</button>
                <button on:click=print>{t.print_form()}</button>
            </div>
            <Show when=move || issued.get() fallback=unissued>
                {move || {
                    invitation().map(|invitation| view! { <InvitationLink label=t.questionnaire_link() invitation /> })
                }}
            </Show>
        </div>
        {move || previewing.get().then(invitation).flatten().map(preview)}
    }
}
