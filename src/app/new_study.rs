//! The kinds of study, each with the question that it answers.

use leptos::prelude::*;

use super::projects::Projects;
use super::workbench::{Workbench, bench};
use crate::base::page::Page;
use crate::kit::document::Applied;
use crate::kit::widgets::FileButton;
use crate::studies::Kind;
use crate::studies::kind::FileFormat;
use crate::studies::start::with_new_study;

fn add_study(bench: Workbench, kind: Kind) {
    match with_new_study(&*bench.project.get_untracked(), kind, bench.words()) {
        Ok((project, study)) => {
            bench.commit(Applied { document: project, notices: Vec::new() });
            bench.go_to(Page::Study(study, None, None));
        }
        Err(problems) => bench.refuse(&problems),
    }
}

#[component]
pub fn NewStudy(title: &'static str, text: &'static str) -> impl IntoView {
    let (bench, t) = bench();
    let projects = expect_context::<Projects>();
    let import_button = move |format: &'static FileFormat| {
        let chosen = move |files| projects.open_in_format(format, files);
        view! { <FileButton label=(format.import_button)(t) accept=format.extensions.join(",") several=true chosen /> }
    };
    let card = move |kind: Kind| {
        let description = kind.description();
        let start = move |files: Vec<web_sys::File>| projects.start_from(files[0].clone(), Some(kind));
        let from_file = description
            .first_table
            .is_some()
            .then(|| view! { <FileButton label=t.start_from_file() accept=".xlsx,.csv,.tsv,.txt" chosen=start /> });
        view! {
            <section class="card kind">
                <h2>{(description.name)(t)}</h2>
                <p>{(description.question)(t)}</p>
                <div class="buttons">
                    <button class="primary" on:click=move |_| add_study(bench, kind)>
                        {(description.add_button)(t)}
                    </button>
                    {from_file}
                    {description.screens.file_format.as_ref().map(import_button)}
                </div>
            </section>
        }
    };
    view! {
        <h1>{title}</h1>
        <p class="hint">{text}</p>
        <div class="cards kinds">{Kind::ALL.iter().copied().map(card).collect_view()}</div>
    }
}
