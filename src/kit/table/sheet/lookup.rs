//! Finds what the text of a cell names.

use std::collections::HashMap;

use crate::base::label::{Label, fold};
use crate::base::problem::Reason;
use crate::kit::table::problem::TableProblem;

/// Finds things by code or by label, in any case and with or without accents. Only whole texts match.
pub struct Lookup<T> {
    codes: HashMap<String, T>,
    /// `None` where two things share a label.
    labels: HashMap<String, Option<T>>,
}

impl<T: Copy + PartialEq> Lookup<T> {
    /// Each thing comes with its code and its label.
    pub fn of<'a>(things: impl IntoIterator<Item = (T, &'a str, &'a Label)>) -> Self {
        let mut lookup = Self { codes: HashMap::new(), labels: HashMap::new() };
        for (thing, code, label) in things {
            lookup.add(thing, code, label.texts());
        }
        lookup
    }

    pub fn add<'a>(&mut self, thing: T, code: &str, labels: impl IntoIterator<Item = &'a str>) {
        if !code.is_empty() {
            self.codes.insert(fold(code), thing);
        }
        for label in labels {
            let named = self.labels.entry(fold(label)).or_insert(Some(thing));
            if *named != Some(thing) {
                *named = None;
            }
        }
    }

    /// Whether the text names anything, even ambiguously.
    pub fn knows(&self, text: &str) -> bool {
        self.find(text) != Ok(None)
    }

    /// Returns what the text names, or `None`. A code wins over a label, and a label that two things share is refused.
    pub fn find(&self, text: &str) -> Result<Option<T>, Reason> {
        let folded = fold(text);
        match (self.codes.get(&folded), self.labels.get(&folded)) {
            (Some(&thing), _) | (None, Some(&Some(thing))) => Ok(Some(thing)),
            (None, Some(None)) => Err(TableProblem::AmbiguousChoice(text.to_owned()).into()),
            (None, None) => Ok(None),
        }
    }
}
