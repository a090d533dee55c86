//! What can be done with a whole project: make, open, rename, duplicate, save to a file, delete.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::File;

use super::arrival::PasteLink;
use super::new_from_table::NewFromTable;
use super::share::ShareDialog;
use super::single_file::CopyDialog;
use super::workbench::{Workbench, bench};
use crate::base::label::Label;
use crate::base::page::{Page, Stage};
use crate::base::problem::{Place, Problems, Reason};
use crate::kit::browser::storage::Browser;
use crate::kit::browser::{files, page};
use crate::kit::document::Document;
use crate::kit::link;
use crate::kit::link::LinkKind;
use crate::kit::link::problem::AddressProblem;
use crate::kit::store::StoreError;
use crate::kit::table::export;
use crate::kit::table::problem::TableProblem;
use crate::kit::widgets::{Confirm, Menu, NameDialog, TableFile};
use crate::project::library::{SaveState, fits};
use crate::project::problem::FileProblem;
use crate::project::route::{Route, Source};
use crate::project::{Project, ProjectEdit, file as project_file};
use crate::studies::Kind;
use crate::studies::kind::{FileFormat, NamedFiles};
use crate::studies::start::kind_for_table;
use crate::survey::reply::Reply;

#[derive(Clone)]
enum Asking {
    NewName,
    Link,
    Share,
    /// Files in the format of one kind of study.
    Model(&'static FileFormat, NamedFiles),
    /// A single-file copy, with the project of this key or with none.
    SingleFile(Option<String>),
    Rename(String),
    Delete {
        key: String,
        name: String,
    },
    OpenWithoutRoom(Arc<Project>),
    /// A table for a new study, and the kind of study if it is known.
    Table(TableFile, Option<Kind>),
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

    pub fn get(self, key: &str) -> Option<Arc<Project>> {
        self.bench.library.with_untracked(|library| library.get(key).map(|held| Arc::clone(held.project())))
    }

    fn name(self, key: &str) -> String {
        self.get(key).map(|project| project.name.get(self.bench.words()).to_owned()).unwrap_or_default()
    }

    pub fn add(self, project: Project, from_file: bool) {
        let key = self.bench.change_library(|library| library.add(&Browser, project, from_file));
        // A reply that waits for its project finds it by itself.
        if !matches!(self.bench.route.get_untracked(), Route::Reply(_)) {
            self.bench.go(Route::Open(Source::Project(key), Page::Start));
        }
    }

    pub fn ask_new(self) {
        self.asking.set(Some(Asking::NewName));
    }

    pub fn ask_delete(self, key: String, name: String) {
        self.asking.set(Some(Asking::Delete { key, name }));
    }

    pub fn ask_link(self) {
        self.asking.set(Some(Asking::Link));
    }

    pub fn ask_share(self) {
        self.asking.set(Some(Asking::Share));
    }

    pub fn ask_single_file(self, key: Option<String>) {
        self.asking.set(Some(Asking::SingleFile(key)));
    }

    /// Files that are one model together, in the format of one kind of study.
    pub fn open_in_format(self, format: &'static FileFormat, files: Vec<File>) {
        spawn_local(async move {
            let mut read = Vec::new();
            for file in files {
                match files::read_text(&file).await.map(String::into_bytes) {
                    Ok(bytes) => read.push((file.name(), bytes)),
                    Err(problem) => return self.bench.refuse(&problem.into()),
                }
            }
            self.asking.set(Some(Asking::Model(format, Arc::new(read))));
        });
    }

    /// Files of any kind: projects, questionnaires, replies, tables, or a model in a kind's own format.
    pub fn open(self, files: Vec<File>) {
        if let Some(format) = format_of(&files) {
            return self.open_in_format(format, files);
        }
        spawn_local(async move {
            let mut problems = Vec::new();
            for file in files {
                problems.extend(self.open_one(file).await.err().unwrap_or_default());
            }
            if !problems.is_empty() {
                self.bench.refuse(&problems);
            }
        });
    }

    async fn open_one(self, file: File) -> Result<(), Problems> {
        let text = match files::read_text(&file).await {
            // Such a file holds no project or link, but may be a workbook.
            Err(problem)
                if problem.reason == Reason::NotText || problem.reason.get() == Some(&TableProblem::Workbook) =>
            {
                String::new()
            }
            text => text?,
        };
        let name = file.name();
        let is_table = [".xlsx", ".csv", ".tsv", ".txt"].iter().any(|end| name.to_lowercase().ends_with(end));
        let among_replies = untrack(|| self.bench.page()) == Some(Page::Survey(Stage::Replies));
        match project_file::restore(Some(&name), text.as_bytes()) {
            Ok(project) if fits(&Browser, None, &project) == Err(StoreError::Full) => {
                self.asking.set(Some(Asking::OpenWithoutRoom(Arc::new(project))));
            }
            Ok(project) => self.add(project, true),
            Err(problems) if problems[0].reason.get() != Some(&FileProblem::NotAProject) => return Err(problems),
            Err(_) if among_replies => self.bench.inbox.write().push((Some(name), text.into())),
            Err(problems) => match self.follow_links(Some(&name), &text) {
                Err(link_problems) if link_problems[0].reason.get() == Some(&AddressProblem::NoLink) && is_table => {
                    self.start_from(file, None)
                }
                Err(link_problems) if link_problems[0].reason.get() == Some(&AddressProblem::NoLink) => {
                    return Err(problems);
                }
                followed => followed?,
            },
        }
        Ok(())
    }

    /// A new study for a table, in the open project or else in a new one. With no `kind`, the table suggests one.
    pub fn start_from(self, file: File, kind: Option<Kind>) {
        spawn_local(async move {
            match TableFile::read(&file).await {
                Ok(file) => {
                    let suggested = || kind_for_table(&Project::default(), &file.source(0).ok()?, self.bench.words());
                    let kind = kind.or_else(|| untrack(suggested));
                    self.asking.set(Some(Asking::Table(file, kind)));
                }
                Err(problem) => self.bench.refuse(&problem.into()),
            }
        });
    }

    /// Goes where the links in a text lead. Replies go to the project that asked for them.
    pub fn follow_links(self, file: Option<&str>, text: &str) -> Result<(), Problems> {
        let (links, problems) = link::find(file, text);
        let replies: Vec<Reply> =
            links.iter().filter(|link| link.kind == LinkKind::Reply).filter_map(|link| link.reply().ok()).collect();
        let Some(first) = links.iter().find(|link| link.kind == LinkKind::Reply).or(links.first()) else {
            return Err(if problems.is_empty() {
                AddressProblem::NoLink.at(Place::file(file)).into()
            } else {
                problems
            });
        };
        if !replies.is_empty() {
            self.bench.inbox.write().push((file.map(str::to_owned), text.into()));
        }
        let askers = untrack(|| self.askers(&replies));
        let open = askers.iter().find(|(key, _)| Some(key) == self.bench.open_key().as_ref());
        match (open, &askers[..]) {
            (Some((key, _)), _) | (None, [(key, _)]) => self.show_replies(key.clone(), false),
            _ => self.bench.go(first.clone().into()),
        }
        Ok(())
    }

    /// The key and name of each of the user's projects that can read one of these replies.
    pub fn askers(self, replies: &[Reply]) -> Vec<(String, String)> {
        let library = self.bench.library.read();
        let mine = library.projects.iter().filter(|held| held.state != SaveState::Viewed);
        mine.filter(|held| replies.iter().any(|reply| held.project().form_of(reply).is_some()))
            .map(|held| (held.key.clone(), held.project().name.get(self.bench.words()).to_owned()))
            .collect()
    }

    pub fn show_replies(self, key: String, replace: bool) {
        let route = Route::Open(Source::Project(key), Page::Survey(Stage::Replies));
        if replace { self.bench.replace(route) } else { self.bench.go(route) }
    }

    pub fn save_to_file(self, key: &str) {
        let Some(project) = self.get(key) else { return };
        let name = export::file_name(&self.name(key), project_file::EXTENSION);
        files::download(&name, "application/json", project_file::write(&project));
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
        let Some(Ok(applied)) = self.get(key).map(|project| project.apply(ProjectEdit::Rename(name).into())) else {
            return;
        };
        if self.bench.open_key().as_deref() == Some(key) {
            self.bench.commit(applied);
        } else {
            self.bench
                .change_library(|library| library.change(&Browser, key, |history| history.push(applied.project())));
        }
    }

    fn delete(self, key: &str) {
        if self.bench.open_key().as_deref() == Some(key) {
            self.bench.go(Route::Home);
        }
        self.bench.change_library(|library| library.delete(&Browser, key));
    }
}

/// The format of a kind of study that all of these files are in, by their names.
fn format_of(files: &[File]) -> Option<&'static FileFormat> {
    let names = Vec::from_iter(files.iter().map(|file| file.name().to_lowercase()));
    let mut formats = Kind::ALL.iter().filter_map(|kind| kind.description().screens.file_format.as_ref());
    formats.find(|format| names.iter().all(|name| format.extensions.iter().any(|end| name.ends_with(end))))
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
        bench.library.with(|library| library.get(&key.get()).is_some_and(|held| held.state != SaveState::Viewed))
    };
    view! {
        <Menu summary=children>
            <button on:click=move |_| projects.asking.set(Some(Asking::Rename(key.get())))>{t.rename()}</button>
            <button on:click=move |_| projects.duplicate(&key.get())>{t.duplicate()}</button>
            <button on:click=move |_| projects.save_to_file(&key.get())>{t.save_to_file()}</button>
            <button on:click=move |_| projects.ask_single_file(Some(key.get()))>{t.single_file()}</button>
            <Show when=is_own>
                <button on:click=move |_| {
                    projects.ask_delete(key.get(), projects.name(&key.get()))
                }>{t.delete()}</button>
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
        Asking::Delete { key, name } => {
            let text = t.delete_project_text(&name);
            let act = move || projects.delete(&key);
            view! { <Confirm title=t.delete_project() text action=t.delete() act close /> }.into_any()
        }
        Asking::OpenWithoutRoom(project) => {
            let act = move || projects.add(Project::clone(&project), true);
            view! { <Confirm title=t.no_room() text=t.will_not_fit() action=t.open_anyway() act close /> }.into_any()
        }
        Asking::Model(format, files) => untrack(|| (format.dialog)(files, close)),
        Asking::Table(file, kind) => view! { <NewFromTable file kind close /> }.into_any(),
        Asking::Link => view! { <PasteLink close /> }.into_any(),
        Asking::SingleFile(key) => view! { <CopyDialog key close /> }.into_any(),
        Asking::Share => view! { <ShareDialog close /> }.into_any(),
    };
    move || projects.asking.get().map(dialog)
}
