//! What can be done with a whole project: make, open, rename, duplicate, save to a file, delete.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;

use super::widgets::{Dialog, Menu, NameDialog};
use super::workbench::{Workbench, bench};
use crate::browser::storage::Browser;
use crate::browser::{files, page};
use crate::formats::library::{SaveState, StoreError, fits};
use crate::formats::route::{Page, Route, Source};
use crate::formats::{export, project_file};
use crate::project::{Edit, Label, Project};

#[derive(Clone)]
enum Asking {
    NewName,
    Rename(String),
    Delete { key: String, name: String },
    OpenWithoutRoom(Arc<Project>),
}

#[derive(Clone, Copy)]
pub struct Projects {
    bench: Workbench,
    asking: RwSignal<Option<Asking>>,
}

impl Projects {
    pub fn new(bench: Workbench) -> Self {
        Self { bench, asking: RwSignal::new(None) }
    }

    fn get(self, key: &str) -> Option<Arc<Project>> {
        self.bench.library.with_untracked(|library| library.get(key).map(|held| Arc::clone(held.project())))
    }

    fn name(self, key: &str) -> String {
        self.get(key).map(|project| project.name.get(self.bench.words()).to_owned()).unwrap_or_default()
    }

    fn add(self, project: Project, from_file: bool) {
        let key = self.bench.change_library(|library| library.add(&Browser, project, from_file));
        self.bench.go(Route::Open(Source::Project(key), Page::Start));
    }

    pub fn ask_new(self) {
        self.asking.set(Some(Asking::NewName));
    }

    pub fn ask_delete(self, key: String, name: String) {
        self.asking.set(Some(Asking::Delete { key, name }));
    }

    pub fn open(self, file: web_sys::File) {
        spawn_local(async move {
            let bytes = files::read(&file).await.map_err(Into::into);
            match bytes.and_then(|bytes| project_file::restore(Some(&file.name()), &bytes)) {
                Ok(project) if fits(&Browser, None, &project) == Err(StoreError::Full) => {
                    self.asking.set(Some(Asking::OpenWithoutRoom(Arc::new(project))));
                }
                Ok(project) => self.add(project, true),
                Err(problems) => self.bench.refuse(&problems),
            }
        });
    }

    pub fn save_to_file(self, key: &str) {
        let Some(project) = self.get(key) else { return };
        let name = export::file_name(&self.name(key), project_file::EXTENSION);
        files::download(&name, "application/json", &project_file::write(&project));
        self.bench.change_library(|library| library.mark_filed(&Browser, key));
    }

    fn duplicate(self, key: &str) {
        if let Some(project) = self.get(key) {
            self.add(
                Project { name: Label::from_fn(|t| t.copy_of(project.name.get(t))), ..Project::clone(&project) },
                false,
            );
        }
    }

    fn rename(self, key: &str, name: Label) {
        let Some(Ok(applied)) = self.get(key).map(|project| project.apply(Edit::Rename(name))) else { return };
        if self.bench.open_key().as_deref() == Some(key) {
            self.bench.commit(applied);
        } else {
            self.bench.change_library(|library| library.change(&Browser, key, |history| history.push(applied.project)));
        }
    }

    fn delete(self, key: &str) {
        if self.bench.open_key().as_deref() == Some(key) {
            self.bench.go(Route::Home);
        }
        self.bench.change_library(|library| library.delete(&Browser, key));
    }
}

/// When a project was last saved to a file, in words.
pub fn filed(bench: Workbench, key: &str) -> String {
    let t = bench.words();
    match bench.library.with(|library| library.get(key).and_then(|held| Some((held.stamp.filed?, held.stamp.changed))))
    {
        None => t.never_filed().to_owned(),
        Some((filed, changed)) if changed > filed => t.filed_before_changes(&page::date(filed, t)),
        Some((filed, _)) => t.filed_on(&page::date(filed, t)),
    }
}

#[component]
pub fn ProjectMenu(#[prop(into)] key: Signal<String>, children: Children) -> impl IntoView {
    let (bench, t) = bench();
    let projects = expect_context::<Projects>();
    let is_own = move || {
        bench.library.with(|library| library.get(&key.get()).is_some_and(|held| held.state != SaveState::Example))
    };
    view! {
        <Menu summary=children>
            <button on:click=move |_| projects.asking.set(Some(Asking::Rename(key.get())))>{t.rename()}</button>
            <button on:click=move |_| projects.duplicate(&key.get())>{t.duplicate()}</button>
            <button on:click=move |_| projects.save_to_file(&key.get())>{t.save_to_file()}</button>
            <Show when=is_own>
                <button on:click=move |_| projects.ask_delete(key.get(), projects.name(&key.get()))>{t.delete()}</button>
            </Show>
            <p class="hint">{t.kept_in_browser()} " " {move || filed(bench, &key.get())}</p>
        </Menu>
    }
}

#[component]
pub fn ProjectDialogs() -> impl IntoView {
    let (_, t) = bench();
    let projects = expect_context::<Projects>();
    let close = Callback::new(move |()| projects.asking.set(None));
    let confirm = move |title: &'static str, text: String, action: &'static str, act: Box<dyn Fn() + Send>| {
        let act = move |_| {
            close.run(());
            act();
        };
        view! {
            <Dialog title close>
                <p>{text}</p>
                <div class="actions">
                    <button on:click=move |_| close.run(())>{t.cancel()}</button>
                    <button class="primary" on:click=act>{action}</button>
                </div>
            </Dialog>
        }
        .into_any()
    };
    let dialog = move |asking| match asking {
        Asking::NewName => {
            let done = move |name| projects.add(Project::named(name), false);
            view! { <NameDialog title=t.new_project() name=t.untitled_project() action=t.create() done close /> }
                .into_any()
        }
        Asking::Rename(key) => {
            let (name, done) = (projects.name(&key), move |name| projects.rename(&key, name));
            view! { <NameDialog title=t.rename_project() name action=t.rename() done close /> }.into_any()
        }
        Asking::Delete { key, name } => confirm(
            t.delete_project(),
            t.delete_project_text(&name),
            t.delete(),
            Box::new(move || projects.delete(&key)),
        ),
        Asking::OpenWithoutRoom(project) => {
            let open = Box::new(move || projects.add(Project::clone(&project), true));
            confirm(t.no_room(), t.will_not_fit().to_owned(), t.open_anyway(), open)
        }
    };
    move || projects.asking.get().map(dialog)
}
