//! The lists that a project is made of. Each is edited in a grid, and each module names its own in an enum.

use std::any::Any;
use std::fmt;
use std::ops::Deref;
use std::sync::Arc;

use super::comparable::Comparable;
use super::id::StudyId;
use super::label::Language;
use super::page::Page;

/// What a module says about each of its lists.
pub trait Listed: Comparable {
    fn name(&self, t: Language) -> &'static str;

    /// The study that holds the list. `None` for a list that the studies share, such as the experts.
    fn study(&self) -> Option<StudyId>;

    /// Where the list is edited.
    fn page(&self) -> Page;

    /// The shape of table that the list takes, for the dialog of an import.
    fn import_hint(&self, t: Language) -> String;
}

/// A list of any module.
#[derive(Clone)]
pub struct List(Arc<dyn Listed>);

impl List {
    /// The module's own name for the list, if it is of this type.
    pub fn get<L: Listed + Copy>(&self) -> Option<L> {
        (&*self.0 as &dyn Any).downcast_ref().copied()
    }
}

impl<L: Listed> From<L> for List {
    fn from(list: L) -> Self {
        Self(Arc::new(list))
    }
}

impl Deref for List {
    type Target = dyn Listed;

    fn deref(&self) -> &Self::Target {
        &*self.0
    }
}

impl PartialEq for List {
    fn eq(&self, other: &Self) -> bool {
        (*self.0).equals(&*other.0)
    }
}

impl fmt::Debug for List {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} at {}", self.name(Language::English), self.page())
    }
}
