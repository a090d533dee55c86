//! The project at a glance: its studies, their findings, and their links.

use leptos::prelude::*;
use web_sys::MouseEvent;

use super::workbench::bench;
use crate::base::id::StudyId;
use crate::base::page::Page;
use crate::kit::job::AnyJob;
use crate::kit::widgets::{Downloads, Icon, JobStatus, key_of_mark_at, use_job};
use crate::report::overview_figure::overview_diagram;
use crate::report::summary::summary;
use crate::studies::links::all_links;
use crate::studies::ui::links::StudyLinks;
use crate::studies::{Context, Kind};

#[component]
pub fn OverviewPage() -> impl IntoView {
    let (bench, t) = bench();
    let studies = bench.memo(|project| Vec::from_iter(project.studies.iter().map(|study| (study.id, study.kind()))));
    let svg = bench.memo(move |project| {
        (!all_links(project).is_empty()).then(|| overview_diagram(project, t).draw(t.how_studies_link()))
    });
    let open = move |event: MouseEvent| {
        let index = key_of_mark_at(&event).map(|key| key as usize);
        let study = index.and_then(|index| studies.read().get(index).copied());
        if let Some((study, _)) = study {
            bench.go_to(Page::Study(study, None, None));
        }
    };
    // The diagram's boxes take no focus: the cards say the same in words, and link to each study.
    let markup = move || {
        svg.get().map(|svg| svg.markup.replace(" tabindex=\"-1\"", "").replace("role=\"button\"", "role=\"img\""))
    };
    view! {
        <h1>{t.overview()}</h1>
        <p class="hint">{t.overview_text()}</p>
        <div class="overview">
            <div>
                <For each=move || studies.get() key=Clone::clone let((study, kind))>
                    <Card study kind />
                </For>
            </div>
            <Show when=move || svg.read().is_some()>
                <figure>
                    <figcaption class="frame-head">
                        <span>{t.how_studies_link()}</span>
                        <Downloads svg=move || svg.get().unwrap_or_default() />
                    </figcaption>
                    <div
                        class="drawing"
                        tabindex="0"
                        role="group"
                        aria-label=t.overview()
                        on:click=open
                        inner_html=markup
                    ></div>
                </figure>
            </Show>
        </div>
    }
}

#[derive(Clone, PartialEq)]
struct Headline {
    /// The first thing that the study lacks, or else its first finding. It is empty if there is neither.
    sentence: String,
    warning_count: usize,
}

#[component]
fn Card(study: StudyId, kind: Kind) -> impl IntoView {
    let (bench, t) = bench();
    let pending = use_job(bench.memo(move |project| match project.study(study) {
        Some(shown) => shown.findings_job(project, &bench.cache()),
        None => AnyJob::Several(Vec::new()),
    }));
    let headline = bench.memo(move |project| {
        let outcome = pending.outcome()?;
        let shown = project.study(study)?;
        let summary = summary(project, &bench.cache(), shown, &outcome, t);
        let sentence = match summary.missing.first() {
            Some(problem) => format!("{}: {}", t.still_missing(), t.problem(problem)),
            None => summary.sentences().next().unwrap_or_default(),
        };
        Some(Headline { sentence, warning_count: summary.warnings.len() })
    });
    let name = bench.memo(move |project| project.study(study).map(|study| study.name.get(t).to_owned()));
    let warnings = move || {
        let count = headline.get()?.warning_count;
        (count > 0).then(|| view! { <span>{Icon::Warning.view()} {t.to_look_at(count)}</span> })
    };
    view! {
        <section class="card">
            <h2>
                <a href=move || bench.href(Page::Study(study, None, None))>{name}</a>
            </h2>
            <p class="hint">{(kind.description().name)(t)} {warnings}</p>
            <JobStatus pending doing=t.computing_studies() />
            <p>{move || headline.get().map(|headline| headline.sentence)}</p>
            <StudyLinks study />
        </section>
    }
}
