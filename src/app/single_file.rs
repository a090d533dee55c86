//! The single-file copy: making one, and what the page says when it is one.

use leptos::prelude::*;
use leptos::task::spawn_local;

use super::projects::Projects;
use super::share::{key_to_codes, people_held};
use super::workbench::bench;
use crate::base::page::Page;
use crate::kit::browser::storage::Browser;
use crate::kit::browser::{files, loader};
use crate::kit::table::export::file_name;
use crate::kit::widgets::{Dialog, Icon, IconButton, checkbox};
use crate::project::file::restore;
use crate::project::link::anonymised;
use crate::project::route::{Route, Source};
use crate::project::single_file::{EXTENSION, element};

/// `key` names the project that the copy may hold.
#[component]
pub fn CopyDialog(key: Option<String>, close: Callback<()>) -> impl IntoView {
    let (bench, t) = bench();
    let project = key.as_ref().and_then(|key| expect_context::<Projects>().get(key));
    let included = RwSignal::new(project.is_some());
    let named = RwSignal::new(true);
    let busy = RwSignal::new(false);
    let failed = RwSignal::new(false);
    let choices = project.as_ref().map(|project| {
        let people = people_held(project, named, t);
        view! {
            {checkbox(t.include_project(project.name.get(t)), move || included.get(), move |on| included.set(on))}
            <div hidden=move || !included.get()>
                {checkbox(t.name_the_experts(), move || named.get(), move |on| named.set(on))}
                <p class="hint">{people}</p>
                <div hidden=move || named.get()>{key_to_codes(project, t)}</div>
            </div>
        }
        .into_any()
    });
    let make = move |_| {
        let key = key.clone();
        let project = project.clone().filter(|_| included.get());
        let named = named.get();
        let project = project.map(|project| if named { project } else { anonymised(&project, t).into() });
        let name =
            project.as_ref().map_or("bruma.html".to_owned(), |project| file_name(project.name.get(t), EXTENSION));
        busy.set(true);
        failed.set(false);
        spawn_local(async move {
            let copy = loader::single_file_copy(&element(project.as_deref())).await;
            // The dialog was cancelled meanwhile.
            if busy.try_set(false).is_some() {
                return;
            }
            if copy.is_none_or(|copy| files::download_blob(&name, &copy).is_err()) {
                return failed.set(true);
            }
            close.run(());
            if let Some(key) = key.filter(|_| project.is_some() && named) {
                bench.change_library(|library| library.mark_filed(&Browser, &key));
            }
        });
    };
    view! {
        <Dialog title=t.single_file() close>
            <p>{t.single_file_text()}</p>
            {choices.unwrap_or_else(|| view! { <p class="hint">{t.app_alone()}</p> }.into_any())}
            <Show when=move || failed.get()>
                <p class="banner" role="alert">
                    {t.single_file_failed()}
                </p>
            </Show>
            <div class="actions">
                <button on:click=move |_| close.run(())>{t.cancel()}</button>
                <button class="primary" disabled=move || busy.get() on:click=make>
                    {move || if busy.get() { t.packing() } else { t.download_file() }}
                </button>
            </div>
        </Dialog>
    }
}

/// On Home, the way back to the project that this copy holds.
#[component]
pub fn CarriedProject() -> impl IntoView {
    let (_, t) = bench();
    let name = restore(None, loader::carried_file()?.as_bytes()).ok()?.name.get(t).to_owned();
    Some(view! {
        <section>
            <h2>{t.in_this_file()}</h2>
            <ul class="projects">
                <li>
                    <a href=Route::Open(Source::Carried, Page::Start).to_string()>{name}</a>
                </li>
            </ul>
        </section>
    })
}

/// A page cannot write to its own file, so this banner warns that "Saved" means in the browser.
#[component]
pub fn CopyBanner() -> impl IntoView {
    let (bench, t) = bench();
    let projects = expect_context::<Projects>();
    let dismissed = RwSignal::new(false);
    let banner = move || match bench.source.get()? {
        Source::Carried => Some(
            view! {
                <div class="banner calm">
                    <p>{t.carried_view()}</p>
                    <button on:click=move |_| bench.keep()>{t.keep_copy()}</button>
                </div>
            }
            .into_any(),
        ),
        Source::Project(key) if !dismissed.get() => Some(
            view! {
                <div class="banner calm">
                    <p>{t.not_in_this_file()}</p>
                    <button on:click=move |_| projects.ask_single_file(Some(key.clone()))>{t.make_new_copy()}</button>
                    <IconButton icon=Icon::Close label=t.dismiss() pressed=move || dismissed.set(true) />
                </div>
            }
            .into_any(),
        ),
        _ => None,
    };
    loader::is_single_file().then_some(banner)
}
