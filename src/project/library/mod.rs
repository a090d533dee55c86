//! The user's projects, and their saves in a store that other tabs share and that may be full or blocked.
//! Every project is held in memory, so work goes on whatever the store does.

#[cfg(test)]
mod tests;

use std::collections::BTreeSet;
use std::sync::Arc;

use super::file::{Stamp, restore, stamp_of, write_autosave};
use super::{History, Project};
use crate::base::label::Label;
use crate::base::problem::Problems;
use crate::kit::store::{Store, StoreError};

pub const PREFIX: &str = "bruma:project:";
/// How many revisions a save remembers.
const ANCESTRY: usize = 32;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SaveState {
    /// An example or a shared project that has not been edited. It is not one of the user's projects yet.
    Viewed,
    Pending,
    Saved,
    Failed(StoreError),
    /// Another tab deleted it while it was open here.
    Deleted,
}

#[derive(Debug, Clone)]
pub struct Held {
    pub key: String,
    pub history: History,
    pub state: SaveState,
    pub stamp: Stamp,
    /// This tab wrote the revision that it holds.
    authored: bool,
}

impl Held {
    pub fn project(&self) -> &Arc<Project> {
        self.history.present()
    }

    /// Whether the project has changes that only this tab knows.
    pub fn unsaved(&self) -> bool {
        matches!(self.state, SaveState::Pending | SaveState::Failed(_))
    }
}

/// A save that this version cannot read. It stays in the store, untouched.
#[derive(Debug, Clone, PartialEq)]
pub struct Unreadable {
    pub key: String,
    pub problems: Problems,
}

/// What another tab did to a project.
#[derive(Debug, Clone, PartialEq)]
pub enum News {
    Followed(String),
    /// Both tabs changed it. The other's version keeps `key`; this tab's now lives under `copy`.
    Conflict {
        key: String,
        copy: String,
    },
}

#[derive(Debug, Clone, Default)]
pub struct Library {
    pub projects: Vec<Held>,
    pub unreadable: Vec<Unreadable>,
    pub blocked: bool,
}

impl Library {
    pub fn load(store: &dyn Store) -> Self {
        let mut library = Self { blocked: store.keys().is_err(), ..Self::default() };
        for key in library.keys(store) {
            library.take_stored(store, &key);
        }
        library
    }

    /// The keys of every project that is stored, or was when this tab last looked.
    pub fn keys(&self, store: &dyn Store) -> Vec<String> {
        let stored =
            store.keys().unwrap_or_default().into_iter().filter_map(|key| Some(key.strip_prefix(PREFIX)?.to_owned()));
        let saved = self.projects.iter().filter(|held| held.state == SaveState::Saved).map(|held| held.key.clone());
        stored.chain(saved).collect::<BTreeSet<_>>().into_iter().collect()
    }

    pub fn get(&self, key: &str) -> Option<&Held> {
        self.projects.iter().find(|held| held.key == key)
    }

    fn get_mut(&mut self, key: &str) -> Option<&mut Held> {
        self.projects.iter_mut().find(|held| held.key == key)
    }

    /// Adds the project under a new key, so nothing is ever replaced.
    pub fn add(&mut self, store: &dyn Store, project: Project, filed: bool) -> String {
        let key = new_key(store);
        let now = store.now();
        self.hold(
            &key,
            project,
            SaveState::Pending,
            Stamp { revisions: Vec::new(), changed: now, filed: filed.then_some(now) },
        );
        key
    }

    pub fn hold_view(&mut self, key: &str, project: Project) {
        self.hold(key, project, SaveState::Viewed, Stamp::default());
    }

    fn hold(&mut self, key: &str, project: Project, state: SaveState, stamp: Stamp) {
        self.projects.push(Held { key: key.to_owned(), history: History::new(project), state, stamp, authored: false });
    }

    /// Edits, undoes or redoes. Returns the project's key if it changed: a view gets a key of its own.
    pub fn change(&mut self, store: &dyn Store, key: &str, step: impl FnOnce(&mut History) -> bool) -> Option<String> {
        let held = self.get_mut(key)?;
        if !step(&mut held.history) {
            return None;
        }
        if held.state == SaveState::Viewed {
            held.key = new_key(store);
        }
        // A failure stays on show until a save succeeds.
        if !held.unsaved() {
            held.state = SaveState::Pending;
        }
        held.stamp.changed = store.now();
        Some(held.key.clone())
    }

    pub fn mark_filed(&mut self, store: &dyn Store, key: &str) {
        if let Some(held) = self.get_mut(key) {
            held.stamp.filed = Some(store.now());
            if held.state == SaveState::Saved {
                held.state = SaveState::Pending;
            }
        }
    }

    pub fn delete(&mut self, store: &dyn Store, key: &str) {
        store.remove(&stored_key(key));
        self.forget(key);
    }

    fn forget(&mut self, key: &str) {
        self.projects.retain(|held| held.key != key);
        self.unreadable.retain(|unreadable| unreadable.key != key);
    }

    /// Saves every project that has changes, never over a revision that this tab has not seen.
    pub fn save(&mut self, store: &dyn Store) -> Vec<News> {
        let keys: Vec<String> =
            self.projects.iter().filter(|held| held.unsaved()).map(|held| held.key.clone()).collect();
        let news = keys.iter().filter_map(|key| self.notice(store, key, true)).collect();
        for held in self.projects.iter_mut().filter(|held| held.unsaved()) {
            let revisions = [store.random()].into_iter().chain(held.stamp.revisions.iter().copied()).take(ANCESTRY);
            let stamp = Stamp { revisions: revisions.collect(), ..held.stamp };
            match small_enough(held.project())
                .and_then(|()| store.set(&stored_key(&held.key), &write_autosave(held.project(), &stamp)))
            {
                Ok(()) => (held.state, held.stamp, held.authored) = (SaveState::Saved, stamp, true),
                Err(error) => held.state = SaveState::Failed(error),
            }
        }
        news
    }

    /// Takes in what the store now holds under `key`. `open` says that the project is on the screen.
    pub fn notice(&mut self, store: &dyn Store, key: &str, open: bool) -> Option<News> {
        let stored = store.get(&stored_key(key));
        let Some(held) = self.get_mut(key) else {
            self.take_stored(store, key);
            return None;
        };
        let Some(stored) = stored else {
            match (held.unsaved(), open) {
                (true, _) => {}
                (false, true) => held.state = SaveState::Deleted,
                (false, false) => self.forget(key),
            }
            return None;
        };
        let stamp = stamp_of(&stored);
        let mine = &held.stamp.revisions;
        if stamp.as_ref().is_some_and(|stamp| stamp.revisions.first() == mine.first()) {
            return None;
        }
        // Two tabs can pass the check before a save at the same moment. The loser's revision is then missing
        // from the winner's ancestry, though an older one is in it.
        let in_ancestry = |revision: &u32| stamp.as_ref().is_some_and(|stamp| stamp.revisions.contains(revision));
        let overwritten = held.authored && mine.iter().position(in_ancestry).is_some_and(|shared| shared > 0);
        let theirs = restore(None, stored.as_bytes()).ok();
        if let (Some(stamp), true) = (stamp, theirs.as_ref() == Some(held.project())) {
            (held.state, held.stamp, held.authored) = (SaveState::Saved, stamp, false);
            return None;
        }
        let news = if held.unsaved() || overwritten || theirs.is_none() {
            let mut copy = Project::clone(held.project());
            copy.name = Label::from_fn(|language| language.conflict_copy(copy.name.get(language)));
            held.history.push(copy);
            (held.key, held.state, held.stamp.revisions) = (new_key(store), SaveState::Pending, Vec::new());
            News::Conflict { key: key.to_owned(), copy: held.key.clone() }
        } else {
            // The undo history goes too: undoing here would quietly take back the other tab's work.
            News::Followed(key.to_owned())
        };
        self.take_stored(store, key);
        Some(news)
    }

    fn take_stored(&mut self, store: &dyn Store, key: &str) {
        self.forget(key);
        let Some(stored) = store.get(&stored_key(key)) else { return };
        match restore(None, stored.as_bytes()) {
            Ok(project) => self.hold(key, project, SaveState::Saved, stamp_of(&stored).unwrap_or_default()),
            Err(problems) => self.unreadable.push(Unreadable { key: key.to_owned(), problems }),
        }
    }
}

/// Whether the store has room for `project`, in place of what it holds under `key`.
pub fn fits(store: &dyn Store, key: Option<&str>, project: &Project) -> Result<(), StoreError> {
    const PROBE: &str = "bruma:probe";
    small_enough(project)?;
    let stamp = Stamp { revisions: vec![u32::MAX; ANCESTRY], changed: store.now(), filed: Some(store.now()) };
    let held = key.and_then(|key| store.get(&stored_key(key))).map_or(0, |stored| stored.len());
    let needed = write_autosave(project, &stamp).len().saturating_sub(held);
    let result = store.set(PROBE, &" ".repeat(needed));
    store.remove(PROBE);
    result
}

fn small_enough(project: &Project) -> Result<(), StoreError> {
    if project.is_huge() { Err(StoreError::Full) } else { Ok(()) }
}

pub fn stored_key(key: &str) -> String {
    format!("{PREFIX}{key}")
}

fn new_key(store: &dyn Store) -> String {
    format!("{:08x}{:04x}", store.random(), store.random() >> 16)
}
