//! What went wrong and where. A problem is data, which is put in words, with its cure, when it is shown.

mod reason;
mod value;
pub mod words;

pub use reason::Reason;

use super::list::List;
use super::message::Message;

/// One thing that is wrong, and where it is.
#[derive(Debug, Clone, PartialEq)]
pub struct Problem {
    pub place: Place,
    pub reason: Reason,
}

pub type Problems = Vec<Problem>;

/// Where a problem is.
#[derive(Debug, Clone, PartialEq, Default)]
pub enum Place {
    #[default]
    Nowhere,
    /// In a file or pasted text. Rows count from 1, as an editor shows them.
    Source { file: Option<String>, row: Option<usize>, column: Option<Box<str>> },
    /// In the project. Rows count from 0.
    List { list: List, row: Option<usize>, column: Option<Box<str>> },
    /// In a project that is being opened.
    Unopened(Box<Unopened>),
}

/// A place in a project that is being opened, whose studies can be named but not yet shown.
#[derive(Debug, Clone, PartialEq)]
pub struct Unopened {
    pub file: Option<String>,
    /// The name of the study or the scale.
    pub part: Option<StudyName>,
    pub within: Place,
}

impl Place {
    pub fn file(name: Option<&str>) -> Self {
        Self::Source { file: name.map(str::to_owned), row: None, column: None }
    }

    pub fn line(file: Option<&str>, row: usize) -> Self {
        Self::Source { file: file.map(str::to_owned), row: Some(row), column: None }
    }

    pub fn list(list: impl Into<List>) -> Self {
        Self::List { list: list.into(), row: None, column: None }
    }

    pub fn row(list: impl Into<List>, row: usize) -> Self {
        Self::List { list: list.into(), row: Some(row), column: None }
    }

    pub fn in_column(mut self, title: &str) -> Self {
        if let Self::Source { column, .. } | Self::List { column, .. } = &mut self {
            *column = Some(title.into());
        }
        self
    }
}

/// A study's name, as `[english, portuguese]`.
pub type StudyName = [String; 2];

impl Reason {
    pub fn at(self, place: Place) -> Problem {
        Problem { place, reason: self }
    }

    /// The cause, if it is of this type that one module defines.
    pub fn get<M: Message>(&self) -> Option<&M> {
        if let Self::Specific(message) = self { message.get() } else { None }
    }
}

impl From<Problem> for Problems {
    fn from(problem: Problem) -> Self {
        vec![problem]
    }
}

impl From<Reason> for Problems {
    fn from(reason: Reason) -> Self {
        reason.at(Place::Nowhere).into()
    }
}

/// Returns the value, unless there are problems.
pub fn ok_unless<T>(problems: Problems, value: T) -> Result<T, Problems> {
    if problems.is_empty() { Ok(value) } else { Err(problems) }
}

/// The problem of an edit or a result whose subject has been deleted.
pub fn gone() -> Problem {
    Reason::Gone.at(Place::Nowhere)
}
