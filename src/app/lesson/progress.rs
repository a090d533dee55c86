//! How far the user has come in each lesson. The browser's preferences keep it, and no project does.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use crate::kit::browser::{page, storage};
use crate::project::route::Source;
use crate::studies::examples::{Example, example};

/// The width below which the styles lay the page out for a phone.
const PHONE: &str = "(width < 720px)";

/// A place in a lesson.
#[derive(Debug, Clone, Copy, PartialEq, Default, Serialize, Deserialize)]
pub enum Position {
    #[default]
    Situation,
    /// By its index.
    Step(usize),
    End,
}

impl Position {
    pub fn next(self, example: &Example) -> Self {
        let index = match self {
            Self::Situation => 0,
            Self::Step(index) => index + 1,
            Self::End => return Self::End,
        };
        if index < example.lesson.len() { Self::Step(index) } else { Self::End }
    }

    pub fn previous(self, example: &Example) -> Self {
        let steps_before = match self {
            Self::Situation => 0,
            Self::Step(index) => index,
            Self::End => example.lesson.len(),
        };
        steps_before.checked_sub(1).map_or(Self::Situation, Self::Step)
    }
}

/// How much of the lesson's bar is shown.
#[derive(Debug, Clone, Copy, PartialEq, Default, Serialize, Deserialize)]
pub enum Bar {
    Open,
    /// To one line.
    #[default]
    Folded,
    Closed,
}

/// Where the user is in the lesson of one project. Each fresh copy of an example starts again, since a step can
/// count on the edits of those before it.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
pub struct Bookmark {
    pub position: Position,
    pub bar: Bar,
    /// The steps that are done, each with the option that was chosen if it asks for a prediction.
    pub done: BTreeMap<usize, Option<usize>>,
}

impl Bookmark {
    /// The bookmark that was left in this project, or else the start. `example_id` is the project's.
    pub fn recall(example_id: Option<&str>, source: &Source) -> Self {
        let progress = example_id.and_then(example).and_then(Progress::of);
        match progress.filter(|progress| progress.project == source.key()) {
            Some(progress) => progress.bookmark,
            None => Self::start(source),
        }
    }

    /// On a phone, and in a copy that the user has made their own, the lesson waits to be unfolded.
    fn start(source: &Source) -> Self {
        let is_open = matches!(source, Source::Example(_)) && !page::matches_media(PHONE);
        Self { bar: if is_open { Bar::Open } else { Bar::Folded }, ..Self::default() }
    }

    /// Whether the user has done anything with the lesson that is worth keeping.
    fn is_used(&self) -> bool {
        self.position != Position::Situation || self.bar == Bar::Closed || !self.done.is_empty()
    }
}

/// What is kept of one example's lesson.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Progress {
    /// The library's key of the project in which the lesson was last followed.
    pub project: String,
    pub bookmark: Bookmark,
    /// The steps that were done in any copy of the example.
    pub ever_done: BTreeSet<usize>,
}

impl Progress {
    /// `None` if the lesson was never used, or if what is kept does not fit the lesson of this release.
    pub fn of(example: &Example) -> Option<Self> {
        let progress: Self = serde_json::from_str(&storage::preference(&preference_name(example))?).ok()?;
        let is_step = |&index: &usize| index < example.lesson.len();
        let is_at_step = if let Position::Step(index) = &progress.bookmark.position { is_step(index) } else { true };
        (is_at_step && progress.ever_done.iter().all(is_step)).then_some(progress)
    }

    /// Keeps the bookmark of an open project. A lesson that was only looked at leaves nothing behind.
    pub fn record(example: &Example, source: &Source, bookmark: &Bookmark) {
        let earlier = Self::of(example);
        // A shared project's key is its whole link, which is not ours to keep.
        let project = if matches!(source, Source::Shared(_)) { String::new() } else { source.key() };
        if !bookmark.is_used() && earlier.as_ref().is_none_or(|earlier| earlier.project != project) {
            return;
        }
        let mut ever_done = earlier.map(|earlier| earlier.ever_done).unwrap_or_default();
        ever_done.extend(bookmark.done.keys());
        if let Ok(json) = serde_json::to_string(&Self { project, bookmark: bookmark.clone(), ever_done }) {
            storage::set_preference(&preference_name(example), &json);
        }
    }
}

fn preference_name(example: &Example) -> String {
    format!("lesson:{}", example.id)
}
