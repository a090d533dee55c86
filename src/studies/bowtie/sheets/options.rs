//! Cells that hold one of a few named values.

use std::sync::Arc;

use crate::base::label::{Language, fold};
use crate::base::problem::Reason;
use crate::kit::table::problem::TableProblem;
use crate::kit::table::sheet::Choice;

/// The values that a cell can hold, and the name of each.
pub struct Options<T: 'static> {
    pub values: &'static [T],
    pub name: fn(Language, T) -> &'static str,
}

impl<T: Copy> Options<T> {
    pub fn names(&self, t: Language) -> Vec<&'static str> {
        self.values.iter().map(|&value| self.name_of(value, t)).collect()
    }

    pub fn name_of(&self, value: T, t: Language) -> &'static str {
        (self.name)(t, value)
    }

    /// Finds the value that has this name in any language. A refusal lists the names in the language `t`.
    pub fn parse(&self, text: &str, t: Language) -> Result<T, Reason> {
        let folded = fold(text);
        for language in Language::ALL {
            if let Some(&value) = self.values.iter().find(|&&value| fold(self.name_of(value, language)) == folded) {
                return Ok(value);
            }
        }
        let choices = self.names(t).into_iter().filter(|name| !name.is_empty()).map(str::to_owned).collect();
        Err(TableProblem::UnknownChoice { text: text.to_owned(), choices }.into())
    }

    /// Like `parse`, but an empty text stands for the first value.
    pub fn parse_or_first(&self, text: &str, t: Language) -> Result<T, Reason> {
        if text.is_empty() { Ok(self.values[0]) } else { self.parse(text, t) }
    }
}

/// The menu of a grid's cell. An empty name is left out, since clearing the cell chooses it.
pub fn menu(names: Vec<&str>) -> Arc<[Choice]> {
    names.into_iter().filter(|name| !name.is_empty()).map(Choice::plain).collect()
}
