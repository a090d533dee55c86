//! Names that differ only in case, accents or spaces are one name.

use std::collections::HashMap;

use crate::studies::repairs::model::name_key;

/// The different names so far, each in the spelling in which it first came.
#[derive(Default)]
pub struct Names {
    indices: HashMap<String, usize>,
    pub spellings: Vec<String>,
}

impl Names {
    /// Returns the index of a name among `spellings`, to which it is added if it is new.
    pub fn add(&mut self, name: &str) -> usize {
        *self.indices.entry(name_key(name)).or_insert_with(|| {
            self.spellings.push(name.to_owned());
            self.spellings.len() - 1
        })
    }

    pub fn find(&self, name: &str) -> Option<usize> {
        self.indices.get(&name_key(name)).copied()
    }
}
