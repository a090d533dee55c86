//! Home: my projects, and the examples.

use std::time::Duration;

use leptos::prelude::*;

use super::offline::OfflineStatus;
use super::projects::{ProjectMenu, Projects, last_filed};
use super::single_file::CarriedProject;
use super::workbench::bench;
use crate::base::page::Page;
use crate::base::sorting::OrderBy;
use crate::kit::browser::storage::Browser;
use crate::kit::browser::{files, page};
use crate::kit::job::AnyOutcome;
use crate::kit::store::Store;
use crate::kit::widgets::{FileButton, Icon, use_width};
use crate::project::Project;
use crate::project::file::EXTENSION;
use crate::project::library::{SaveState, Unreadable, stored_key};
use crate::project::route::{Route, Source};
use crate::studies::examples::{EXAMPLES, Example};
use crate::studies::kind::Reporting;

#[component]
pub fn Home() -> impl IntoView {
    let (_, t) = bench();
    view! {
        <div class="home">
            <h1>{t.tagline()}</h1>
            <CarriedProject />
            <MyProjects />
            <section>
                <div class="heading">
                    <h2>{t.examples()}</h2>
                    <a href=Route::Glossary.to_string()>{t.glossary()}</a>
                </div>
                <div class="cards">
                    {EXAMPLES.iter().map(|example| view! { <ExampleCard example /> }).collect_view()}
                </div>
            </section>
        </div>
    }
}

/// The user's projects, the latest changed first, and then any saves that cannot be read.
#[component]
fn MyProjects() -> impl IntoView {
    let (bench, t) = bench();
    let projects = expect_context::<Projects>();
    let keys = Memo::new(move |_| {
        let library = bench.library.read();
        let mut mine: Vec<_> = library.projects.iter().filter(|loaded| loaded.state != SaveState::Viewed).collect();
        mine.order_by(|first, second| second.stamp.changed.total_cmp(&first.stamp.changed));
        mine.into_iter().map(|loaded| loaded.key.clone()).collect::<Vec<_>>()
    });
    let unreadable = Memo::new(move |_| bench.library.read().unreadable.clone());
    view! {
        <section>
            <div class="heading">
                <h2>{t.my_projects()}</h2>
                <button on:click=move |_| projects.ask_link()>{t.open_link()}</button>
                <FileButton
                    label=t.open_file()
                    accept=".json,.html,.txt,.xlsx,.csv,.xml"
                    several=true
                    chosen=move |files| projects.open(files)
                />
                <button class="primary" on:click=move |_| projects.ask_new()>
                    {Icon::Plus.view()}
                    {t.new_project()}
                </button>
            </div>
            <Show when=move || keys.read().is_empty()>
                <p class="empty">{t.no_projects()}</p>
            </Show>
            <ul class="projects">
                <For each=move || keys.get() key=Clone::clone let(key)>
                    <ProjectRow key />
                </For>
                {move || unreadable.get().into_iter().map(|save| view! { <UnreadableRow save /> }).collect_view()}
            </ul>
            <p class="hint">
                {t.where_work_lives()} " "
                {move || if bench.is_persistent.get() { t.storage_persistent() } else { t.storage_evictable() }}
            </p>
            <OfflineStatus />
        </section>
    }
}

/// What a project's row shows. It is blank for the moment that the row outlives a deleted project.
#[derive(Clone, PartialEq, Default)]
struct ProjectFacts {
    name: String,
    changed_on: String,
    is_unsaved: bool,
}

#[component]
fn ProjectRow(key: String) -> impl IntoView {
    let (bench, t) = bench();
    let href = Route::Open(Source::Project(key.clone()), Page::Start).to_string();
    let key = Signal::stored(key);
    let facts = Memo::new(move |_| {
        let library = bench.library.read();
        let loaded = library.get(&key.get())?;
        Some(ProjectFacts {
            name: loaded.project().name.get(t).to_owned(),
            changed_on: t.changed_on(&page::date(loaded.stamp.changed, t)),
            is_unsaved: matches!(loaded.state, SaveState::Failed(_) | SaveState::Deleted),
        })
    });
    let facts = move || facts.get().unwrap_or_default();
    view! {
        <li>
            <div>
                <a href=href>{move || facts().name}</a>
                <Show when=move || facts().is_unsaved>
                    <span class="badge">{t.state_not_saved()}</span>
                </Show>
                <p class="hint">{move || facts().changed_on} " " {move || last_filed(bench, &key.get())}</p>
            </div>
            <ProjectMenu key>
                {Icon::More.view()} <span class="unseen">{move || t.actions_for(&facts().name)}</span>
            </ProjectMenu>
        </li>
    }
}

#[component]
fn UnreadableRow(save: Unreadable) -> impl IntoView {
    let (_, t) = bench();
    let projects = expect_context::<Projects>();
    let key = save.key.clone();
    let why = save.problems.first().map(|problem| t.problem(problem));
    let download = move |_| {
        let stored = Browser.get(&stored_key(&key)).unwrap_or_default();
        files::download(&format!("bruma-{key}.{EXTENSION}"), "application/json", &stored);
    };
    let delete = move |_| projects.ask_delete(save.key.clone(), t.unreadable_save().to_owned());
    view! {
        <li>
            <div>
                <strong>{t.unreadable_save()}</strong>
                <p class="hint">{why} " " {t.unreadable_kept()}</p>
            </div>
            <button on:click=download>{t.download()}</button>
            <button on:click=delete>{t.delete()}</button>
        </li>
    }
}

#[component]
fn ExampleCard(example: &'static Example) -> impl IntoView {
    let (bench, t) = bench();
    let frame = NodeRef::new();
    let width = use_width(frame);
    // Building an example takes a few frames, so it waits until the page has been drawn.
    let project = RwSignal::new(None::<Project>);
    let build = move || _ = project.try_update(|slot| *slot = Project::of_example(example, t).ok());
    set_timeout(build, Duration::from_millis(20));
    let href = Route::Open(Source::Example(example.id.to_owned()), Page::Start).to_string();
    let figure = move || {
        let project = project.get()?;
        let width = width.get()?;
        let study = project.studies.first()?;
        let cache = &bench.cache();
        let reporting = Reporting { context: &project, cache, study: study.id, outcomes: &AnyOutcome::NONE, t };
        Some(study.content.get().thumbnail(reporting, width)?.markup)
    };
    view! {
        <article class="card example">
            <h3>
                <a href=href>{(example.title)(t)}</a>
            </h3>
            <p>{(example.question)(t)}</p>
            <div class="drawing" node_ref=frame inert inner_html=move || figure().unwrap_or_default()></div>
        </article>
    }
}
