//! A choice that prepares the document before a table is imported, such as the scale that its answers are on.

use std::sync::Arc;

use crate::kit::document::Document;

/// A choice that comes before an import, and its effect.
#[derive(Clone)]
pub struct Preparation {
    pub menu: Menu,
    /// The document that the table goes into, with the choice made.
    pub document: Arc<dyn Document>,
}

/// The menu in which the user makes that choice.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct Menu {
    pub label: &'static str,
    pub alternatives: Vec<Alternative>,
    /// The key of the alternative that the user picked, or else of the one that suits the table.
    pub chosen: String,
    /// What the user should check about the choice.
    pub hint: Option<String>,
}

/// One entry of the menu.
#[derive(Debug, Clone, PartialEq)]
pub struct Alternative {
    /// Identifies it, and stays the same when other alternatives come or go.
    pub key: String,
    pub name: String,
    /// The heading that it stands under in the menu. It may be empty.
    pub group: &'static str,
}
