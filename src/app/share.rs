//! A project as a link, with what it holds in plain sight.

use std::sync::Arc;

use leptos::prelude::*;

use super::workbench::bench;
use crate::base::label::Language;
use crate::base::page::Page;
use crate::judgement::expertise::Expertise;
use crate::kit::browser::files;
use crate::kit::link::Link;
use crate::kit::table::export;
use crate::kit::widgets::{DataTable, Dialog, LinkBox, checkbox};
use crate::project::link::anonymised;
use crate::project::{Project, file as project_file};
use crate::report::survey::anonymous_key;
use crate::studies::Study;

/// What a copy of the project says of its experts, in words.
pub fn people_in_copy(project: &Project, names_experts: RwSignal<bool>, t: Language) -> Signal<String> {
    let (experts, replies) = (t.n_experts(project.experts.len()), t.n_replies(project.survey.replies.len()));
    Signal::derive(move || {
        if names_experts.get() { t.experts_by_name(&experts, &replies) } else { t.experts_as_codes(&experts) }
    })
}

/// A warning that a copy of the project holds known answers, if it does.
pub fn known_answers_warning(project: &Project, t: Language) -> Option<AnyView> {
    let estimates = project.studies.iter().filter_map(|study| project.estimates(study.id));
    let mut questions = estimates.flat_map(|estimates| &estimates.questions);
    let has_truths = questions.any(|question| question.truth.is_some());
    has_truths.then(|| view! { <p class="banner">{t.copy_has_known_answers()}</p> }.into_any())
}

/// Who is who in an anonymous copy of the project. It starts open if any expert gets another code.
pub fn anonymous_key_view(project: &Project, t: Language) -> Option<AnyView> {
    let table = anonymous_key(project, t);
    let anonymous = anonymised(project, t);
    let renumbers =
        project.experts.iter().zip(anonymous.experts.iter()).any(|(expert, coded)| expert.code != coded.code);
    (!table.rows.is_empty()).then(|| {
        view! {
            <details class="anonymous-key" open=renumbers>
                <summary>{t.anonymous_key()}</summary>
                <p class="hint">{t.key_text()}</p>
                <DataTable table />
            </details>
        }
        .into_any()
    })
}

/// What a study holds, such as "14 items, 69 answers and 3 findings".
fn contents(study: &Study, t: Language) -> String {
    let judgements = study.judgements();
    let mut counts = Vec::new();
    if let Some((_, main)) = judgements.first() {
        let answers = judgements.iter().map(|(_, judgement)| judgement.answer_count()).sum();
        counts.extend([t.n_items(main.items.len()), t.n_answers(answers)]);
    }
    counts.extend(study.content.get().contents(t));
    t.list(counts)
}

#[component]
pub fn ShareDialog(close: Callback<()>) -> impl IntoView {
    let (bench, t) = bench();
    let project = bench.project.get_untracked();
    let names_experts = RwSignal::new(false);
    // The link opens at the page on show, unless what that page shows stays out of the link.
    let page = match untrack(|| bench.page()) {
        None | Some(Page::Survey(_) | Page::Compare) => Page::Start,
        Some(page) => page,
    };
    let file = export::file_name(project.name.get(t), project_file::EXTENSION);
    let study = |study: &Study| view! { <li>{t.holds_study(study.name.get(t), &contents(study, t))}</li> };
    let studies = project.studies.iter().map(study).collect_view();
    let people = people_in_copy(&project, names_experts, t);
    let key = anonymous_key_view(&project, t);
    let known_answers = known_answers_warning(&project, t);
    let baselines = (!project.baselines.is_empty()).then(|| view! { <p class="hint">{t.baselines_stay()}</p> });
    let shared = Memo::new(move |_| {
        Arc::new(if names_experts.get() { project.without_baselines() } else { anonymised(&project, t) })
    });
    let link = Memo::new(move |_| Link::sharing(&shared.read(), &page.to_string()));
    let name = file.clone();
    let save = move |_: String| files::download(&name, "application/json", project_file::write(&shared.read()));
    view! {
        <Dialog title=t.share_title() close wide=true>
            <p>{t.share_text()}</p>
            <h3>{t.what_it_holds()}</h3>
            <ul class="plain">
                {studies}
                <li>{people}</li>
            </ul>
            {known_answers}
            {baselines}
            {checkbox(t.name_the_experts(), move || names_experts.get(), move |on| names_experts.set(on))}
            <div hidden=move || names_experts.get()>{key}</div>
            <LinkBox label=t.project_link() link file save_label=t.download_file() save />
            <div class="actions">
                <button on:click=move |_| close.run(())>{t.close()}</button>
            </div>
        </Dialog>
    }
}
