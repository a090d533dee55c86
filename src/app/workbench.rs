//! The state that every screen shares: the projects, the route, the language, and what to tell the user.

use std::ops::Deref;
use std::sync::Arc;
use std::time::Duration;

use leptos::ev;
use leptos::prelude::*;
use leptos::task::spawn_local;

use super::compare::Against;
use crate::base::label::Language;
use crate::base::page::Page;
use crate::base::problem::Problems;
use crate::kit::bench::{Bench, Shell};
use crate::kit::browser::loader::Offline;
use crate::kit::browser::storage::Browser;
use crate::kit::browser::{files, loader, page, storage};
use crate::kit::link;
use crate::kit::link::{Link, LinkKind};
use crate::kit::store::StoreError;
use crate::project::library::{Held, Library, News, PREFIX, fits};
use crate::project::route::{Route, Source};
use crate::project::{History, Project, file as project_file};
use crate::studies::examples::example;

/// A save waits this long for the next edit.
const SAVE_DELAY: Duration = Duration::from_millis(300);

/// The bench of the whole project, with what only the app needs.
#[derive(Clone, Copy)]
pub struct Workbench {
    bench: Bench<Project>,
    pub library: RwSignal<Library>,
    pub route: RwSignal<Route>,
    pub source: Memo<Option<Source>>,
    /// The open project, or an empty one.
    pub project: Memo<Arc<Project>>,
    /// The other tab's version, after a conflict.
    pub conflict: RwSignal<Option<String>>,
    /// Texts that hold replies, each with its file's name. They wait to be previewed.
    pub inbox: RwSignal<Vec<(Option<String>, Arc<str>)>>,
    /// Why the link in the address cannot be opened.
    pub unopened: RwSignal<Option<Problems>>,
    /// The step of the open example's lesson.
    pub lesson: RwSignal<usize>,
    /// The user has stepped through the lesson, so it stays open from one study to the next.
    pub follows_lesson: RwSignal<bool>,
    pub against: RwSignal<Against>,
    pub offline: RwSignal<Offline>,
    pub persistent: RwSignal<bool>,
    save_timer: StoredValue<Option<TimeoutHandle>>,
    asked_to_persist: StoredValue<bool>,
}

impl Deref for Workbench {
    type Target = Bench<Project>;

    fn deref(&self) -> &Self::Target {
        &self.bench
    }
}

/// The workbench and the language. A change of language rebuilds the page, so words need no signal.
pub fn bench() -> (Workbench, Language) {
    let bench = expect_context::<Workbench>();
    (bench, bench.words())
}

fn route_in_address() -> Route {
    Route::parse(&page::fragment())
}

/// With `replace`, the route takes the place of the current entry in the history.
fn show_in_address(route: &Route, replace: bool) {
    page::show_fragment(&route.to_string(), replace);
}

impl Workbench {
    pub fn start() -> Self {
        let library = RwSignal::new(Library::load(&Browser));
        let route = RwSignal::new(Route::Home);
        let language = storage::preference("language").and_then(|tag| Language::from_tag(&tag));
        let source = Memo::new(move |_| if let Route::Open(source, _) = route.get() { Some(source) } else { None });
        let open = move |_: Option<&Arc<Project>>| {
            let held = |source: Source| library.with(|library| Some(Arc::clone(library.get(&source.key())?.project())));
            source.get().and_then(held).unwrap_or_default()
        };
        let held = Memo::new_with_compare(open, |old, new| old.zip(new).is_none_or(|(p, q)| !Arc::ptr_eq(p, q)));
        let open_page = Signal::derive(move || if let Route::Open(_, page) = route.get() { Some(page) } else { None });
        let shell = Shell::new(language.unwrap_or_else(page::language), open_page);
        let again = move |_: Option<&Arc<Project>>| {
            shell.worked.track();
            held.get()
        };
        let project = Memo::new_with_compare(again, |_, _| true);
        let bench = Self {
            bench: Bench { shell, context: project.into() },
            library,
            route,
            source,
            project,
            conflict: RwSignal::new(None),
            inbox: RwSignal::new(Vec::new()),
            unopened: RwSignal::new(None),
            lesson: RwSignal::new(0),
            follows_lesson: RwSignal::new(false),
            against: RwSignal::default(),
            offline: RwSignal::new(Offline::default()),
            persistent: RwSignal::new(false),
            save_timer: StoredValue::new(None),
            asked_to_persist: StoredValue::new(false),
        };
        if page::fragment().is_empty() && loader::carried_file().is_some() {
            show_in_address(&Route::Open(Source::Carried, Page::Start), true);
        }
        bench.arrive(route_in_address());
        bench.listen();
        loader::watch_offline(move |offline| bench.offline.set(offline));
        spawn_local(async move { bench.persistent.set(storage::persistent(false).await) });
        bench
    }

    fn listen(self) {
        window_event_listener(ev::hashchange, move |_| {
            let route = route_in_address();
            self.leave();
            // Taking in the last edit can move an example to an address of its own.
            if route_in_address() != route {
                show_in_address(&route, true);
            }
            self.arrive(route);
        });
        window_event_listener(ev::storage, move |event| self.storage_changed(event.key()));
        window_event_listener(ev::pageshow, move |_| self.storage_changed(None));
        window_event_listener(ev::pagehide, move |_| self.leave());
        window_event_listener_untyped("visibilitychange", move |_| self.save());
        window_event_listener(ev::beforeunload, move |event| {
            if !self.settle() {
                event.prevent_default();
            }
        });
    }

    /// Saves, after blurring the focused field so that it commits what was being typed.
    fn leave(self) {
        let field = page::focused().filter(|element| matches!(&*element.tag_name(), "INPUT" | "TEXTAREA"));
        if let Some(field) = field {
            _ = field.blur();
        }
        self.save();
    }

    /// Saves now, and returns whether everything is saved.
    pub fn settle(self) -> bool {
        self.leave();
        self.library.with_untracked(|library| !library.projects.iter().any(Held::unsaved))
    }

    pub fn speak(self, language: Language) {
        storage::set_preference("language", language.tag());
        self.toast.set(None);
        self.language.set(language);
        // An example that nobody has edited is built again, in the new language.
        self.library.update(|library| library.projects.retain(|held| !held.key.starts_with("example/")));
        self.arrive(self.route.get_untracked());
    }

    /// The same workbench for components that are to read a draft in place of the open project.
    pub fn reading(self, draft: Arc<Project>) -> Self {
        let project = Memo::new(move |_| Arc::clone(&draft));
        Self { bench: Bench { shell: self.shell, context: project.into() }, project, ..self }
    }

    pub fn held<T>(self, read: impl FnOnce(&Held) -> T) -> Option<T> {
        let key = self.source.get()?.key();
        self.library.with(|library| library.get(&key).map(read))
    }

    pub fn open_key(self) -> Option<String> {
        self.source.get_untracked().map(|source| source.key())
    }

    /// Whether the browser's storage could not hold this in place of the open project.
    pub fn lacks_room_for(self, project: &Project) -> bool {
        fits(&Browser, self.open_key().as_deref(), project) == Err(StoreError::Full)
    }

    pub fn route_to(self, page: Page) -> Route {
        self.source.get().map_or(Route::Home, |source| Route::Open(source, page))
    }

    pub fn go(self, route: Route) {
        show_in_address(&route, false);
        self.arrive(route);
    }

    pub fn replace(self, route: Route) {
        show_in_address(&route, true);
        self.route.set(route);
    }

    fn arrive(self, route: Route) {
        let source = if let Route::Open(source, _) = &route { Some(source.clone()) } else { None };
        if source != self.source.get_untracked() {
            self.toast.set(None);
            self.conflict.set(None);
            self.against.set(Against::default());
            self.lesson.set(0);
            self.forget_wanted();
            self.follows_lesson.set(false);
        }
        self.unopened.set(None);
        self.route.set(route);
        if let Some(source) =
            source.filter(|source| self.library.with_untracked(|library| library.get(&source.key()).is_none()))
        {
            self.load(source);
        }
    }

    /// Opens what is not one of the user's projects as a view.
    fn load(self, source: Source) {
        match source.clone() {
            Source::Project(_) => {}
            Source::Example(id) => {
                if let Some(example) = example(&id) {
                    self.view(&source, Project::of_example(example, self.words()));
                }
            }
            Source::Shared(token) => {
                let shared = Link { kind: LinkKind::Shared, token }.project();
                let start = shared.as_ref().ok().and_then(|(page, _)| Page::parse(page));
                self.view(&source, shared.map(|(_, project)| project));
                if let Some(page) = start.filter(|_| untrack(|| self.page()) == Some(Page::Start)) {
                    self.replace(Route::Open(source, page));
                }
            }
            Source::Carried => {
                if let Some(file) = loader::carried_file() {
                    self.view(&source, project_file::restore(None, file.as_bytes()));
                }
            }
            Source::File(name) => spawn_local(async move {
                let bytes = files::fetch(&name).await.map(String::into_bytes).map_err(Problems::from);
                let links =
                    bytes.as_ref().map(|bytes| link::find(None, &String::from_utf8_lossy(bytes)).0).unwrap_or_default();
                let restored = bytes.and_then(|bytes| project_file::restore(Some(&name), &bytes));
                let questionnaire = links.into_iter().find(|link| link.kind == LinkKind::Ask);
                match (restored, questionnaire) {
                    _ if self.source.get_untracked().as_ref() != Some(&source) => {}
                    (Err(_), Some(questionnaire)) => self.replace(questionnaire.into()),
                    (project, _) => self.view(&source, project),
                }
            }),
        }
    }

    fn view(self, source: &Source, project: Result<Project, Problems>) {
        match project {
            Ok(project) => self.library.update(|library| library.hold_view(&source.key(), project)),
            Err(problems) => self.unopened.set(Some(problems)),
        }
    }

    /// Makes the view on the screen one of the user's projects.
    pub fn keep(self) {
        self.step(|_| true);
    }

    /// Changes the address, if the open project now lives under another key.
    fn follow(self, key: String) {
        if self.open_key().as_ref() != Some(&key) {
            self.replace(Route::Open(Source::Project(key), untrack(|| self.page()).unwrap_or(Page::Start)));
        }
    }

    /// Edits, undoes or redoes. Returns whether the project changed.
    pub fn step(self, step: impl FnOnce(&mut History) -> bool) -> bool {
        let changed =
            self.open_key().and_then(|key| self.change_library(|library| library.change(&Browser, &key, step)));
        let Some(key) = changed else { return false };
        self.toast.set(None);
        self.forget_wanted();
        self.follow(key);
        true
    }

    /// Empties the queue of slow jobs. A link that still needs its job asks again.
    fn forget_wanted(self) {
        self.wanted.maybe_update(|jobs| !std::mem::take(jobs).is_empty());
    }

    /// Every change to the library passes here, and is followed by a save.
    pub fn change_library<T>(self, change: impl FnOnce(&mut Library) -> T) -> T {
        let result = self.update_library(change);
        let timer = set_timeout_with_handle(move || self.save(), SAVE_DELAY).ok();
        self.save_timer.update_value(|pending| {
            if let Some(earlier) = std::mem::replace(pending, timer) {
                earlier.clear();
            }
        });
        result
    }

    fn update_library<T>(self, change: impl FnOnce(&mut Library) -> T) -> T {
        let mut library = self.library.write();
        let result = change(&mut library);
        let unsaved = library.projects.iter().filter(|held| held.unsaved());
        let unsaved = Vec::from_iter(unsaved.map(|held| Arc::clone(held.project())));
        loader::keep_for_rescue(move || unsaved.iter().map(|project| project_file::write(project)).collect());
        result
    }

    fn save(self) {
        if self.library.with_untracked(|library| !library.projects.iter().any(Held::unsaved)) {
            return;
        }
        let all_news = page::timed("save", || self.update_library(|library| library.save(&Browser)));
        for news in all_news {
            self.tell(news);
        }
        if !std::mem::replace(&mut *self.asked_to_persist.write_value(), true) {
            spawn_local(async move { self.persistent.set(storage::persistent(true).await) });
        }
    }

    /// Another tab changed the store under `stored_key`, or perhaps anywhere.
    fn storage_changed(self, stored_key: Option<String>) {
        let keys: Vec<String> = match stored_key {
            Some(stored_key) => stored_key.strip_prefix(PREFIX).map(str::to_owned).into_iter().collect(),
            None => self.library.with_untracked(|library| library.keys(&Browser)),
        };
        for key in keys {
            let open = self.open_key().as_ref() == Some(&key);
            if let Some(news) = self.change_library(|library| library.notice(&Browser, &key, open)) {
                self.tell(news);
            }
        }
    }

    fn tell(self, news: News) {
        match news {
            News::Followed(key) if self.open_key().as_ref() == Some(&key) => {
                self.say(self.words().followed_other_tab())
            }
            News::Followed(_) => {}
            News::Conflict { key, copy } => {
                if self.open_key().as_ref() == Some(&key) {
                    self.follow(copy);
                }
                self.conflict.set(Some(key));
            }
        }
    }
}
