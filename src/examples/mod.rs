//! The built-in projects and scales. They hold inputs only, and are read by the same importer as users' files.

mod ignition;
mod scales;

use std::sync::Arc;

pub use scales::{BUILT_IN, ScaleChoice};

use crate::formats::route::Tab;
use crate::formats::sheet::Sheet;
use crate::problem::{List, Place, Problems, Reason};
use crate::project::{Language, Project};

pub type Words = fn(Language) -> &'static str;

pub struct Example {
    pub id: &'static str,
    pub title: Words,
    pub question: Words,
    pub source: Words,
    pub lesson: &'static [LessonStep],
    /// The language is that of the few texts that a project holds in one language only.
    pub build: fn(Language) -> Result<Project, Problems>,
    /// Computed from the example as it ships, whatever the user has done to a copy.
    pub compare: fn(Language) -> Result<Vec<Comparison>, Problems>,
}

pub struct LessonStep {
    pub text: Words,
    pub tab: Tab,
    /// The code of the item to select.
    pub item: Option<&'static str>,
}

/// A number printed in the paper, beside ours.
#[derive(Debug, Clone, PartialEq)]
pub struct Comparison {
    pub what: String,
    pub printed: f64,
    pub computed: f64,
    pub why: &'static str,
}

pub static EXAMPLES: [Example; 1] = [ignition::EXAMPLE];

pub fn example(id: &str) -> Option<&'static Example> {
    EXAMPLES.iter().find(|example| example.id == id)
}

/// The project with a table imported into one of its lists.
pub fn with_table(project: Project, list: List, table: &str) -> Result<Project, Problems> {
    let sheet = Sheet::open(&Arc::new(project), list, Language::English).ok_or(Reason::Gone.at(Place::Nowhere))?;
    Ok(sheet.import_file(None, table.as_bytes())?.outcome?.project)
}
