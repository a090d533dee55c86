//! The study lead's side of the questionnaire: write and send it, take in the replies, and ask again.

mod replies;
mod reply_preview;
mod second_round;
mod send;

use leptos::prelude::*;

use super::projects::{Projects, last_filed};
use super::workbench::{Workbench, bench};
use crate::base::label::Language;
use crate::base::page::{Page, Stage};
use crate::kit::browser::{files, page};
use crate::kit::link::Link;
use crate::kit::table::export::file_name;
use crate::kit::widgets::{Icon, LinkBox};
use crate::project::Project;
use crate::studies::Study;
use crate::studies::kind::Judging;
use crate::survey::blank_form::questionnaire_file;
use crate::survey::form::{Audience, Form, Invitation};

#[component]
pub fn SurveyPage() -> impl IntoView {
    let (bench, t) = bench();
    let stage = Memo::new(move |_| if let Some(Page::Survey(stage)) = bench.page() { stage } else { Stage::Send });
    let link = move |(target, name): (Stage, String)| {
        let current = move || (stage.get() == target).then_some("page");
        view! {
            <a href=move || bench.href(Page::Survey(target)) aria-current=current>
                {name}
            </a>
        }
    };
    let stages = bench.memo(move |project| {
        let mut stages = vec![(Stage::Send, t.stage_send().to_owned())];
        for study in with_inspectors(project) {
            stages.push((Stage::Inspectors(study.id), t.for_inspectors(study.name.get(t))));
        }
        stages.push((Stage::Replies, t.replies().to_owned()));
        stages.push((Stage::SecondRound, t.second_round().to_owned()));
        stages
    });
    view! {
        <h1>{t.questionnaire()}</h1>
        <nav class="tabs" aria-label=t.questionnaire()>
            {move || stages.get().into_iter().map(link).collect_view()}
        </nav>
        {move || match stage.get() {
            Stage::Send => view! { <send::SendTab audience=Audience::Experts /> }.into_any(),
            Stage::Inspectors(study) => view! { <send::SendTab audience=Audience::Inspectors(study) /> }.into_any(),
            Stage::Replies => view! { <replies::RepliesTab /> }.into_any(),
            Stage::SecondRound => view! { <second_round::SecondRoundTab /> }.into_any(),
        }}
    }
}

/// A time in seconds since 1970, in words.
fn date(seconds: u32, t: Language) -> String {
    page::date(f64::from(seconds) * 1000.0, t)
}

/// The studies that have respondents of their own.
fn with_inspectors(project: &Project) -> impl Iterator<Item = &Study> {
    project.studies.iter().filter(|study| study.content.get().judging().and_then(Judging::inspectors).is_some())
}

/// Whether the form is on record. Its link is shown only then, so that no reply can come that the project cannot read.
fn is_issued(bench: Workbench, form: &Form) -> bool {
    bench.project.get().survey.form(form.id).is_some()
}

#[component]
fn InvitationLink(#[prop(into)] label: String, invitation: Invitation) -> impl IntoView {
    let (_, t) = bench();
    let link = Link::asking(&invitation);
    let Invitation { form, personal } = invitation;
    let addressee = personal.map_or_else(String::new, |personal| personal.name);
    let file = file_name(&format!("{} {addressee}", form.title.get(t)), "html");
    let name = file.clone();
    let save = move |address: String| files::download(&name, "text/html", questionnaire_file(&form, &address, t));
    view! {
        <LinkBox label link file save_label=t.download_questionnaire() save />
        <KeepTheProject />
    }
}

/// Offers the project's file beside a link that is about to be sent, since a browser may erase the project before the
/// replies come.
#[component]
fn KeepTheProject() -> impl IntoView {
    let (bench, t) = bench();
    let projects = expect_context::<Projects>();
    let key = move || bench.source.get().map(|source| source.key());
    let save = move |_| {
        if let Some(key) = bench.open_key() {
            projects.save_to_file(&key);
        }
    };
    view! {
        <div class="banner keep-project">
            <p>
                <b>{t.only_project_reads_replies()}</b>
                " "
                {t.project_may_be_erased()}
            </p>
            <button on:click=save>{Icon::Download.view()} {t.save_project_file()}</button>
            <span role="status">{move || key().map(|key| last_filed(bench, &key))}</span>
        </div>
    }
}
