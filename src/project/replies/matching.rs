//! Finds what a form asked among what the project has now.

use std::collections::{HashMap, HashSet};

use crate::base::id::{ItemId, JudgementId, TermId};
use crate::base::label::{Label, fold};
use crate::judgement::expertise::Expertise;
use crate::judgement::model::Item;
use crate::judgement::scale::Scale;
use crate::project::Project;
use crate::survey::form::{Asked, Part, Word};

/// Finds an item of a form among a judgement's: by id, or if it was deleted and entered again, by its words.
pub struct Rows {
    items: Vec<(usize, Item)>,
    by_id: HashMap<ItemId, usize>,
    by_code: HashMap<String, usize>,
    /// `None` where two items share their words.
    by_label: HashMap<String, Option<usize>>,
}

impl Rows {
    pub fn of(project: &Project, id: JudgementId) -> Self {
        let items = project.askable(id);
        let by_id = items.iter().enumerate().map(|(index, (_, item))| (item.id, index)).collect();
        let by_code = items.iter().enumerate().map(|(index, (_, item))| (fold(&item.code), index)).collect();
        let mut by_label = HashMap::new();
        for (index, (_, item)) in items.iter().enumerate() {
            for text in item.label.texts() {
                by_label.entry(fold(text)).or_insert(Some(index)).take_if(|other| *other != index);
            }
        }
        Self { items, by_id, by_code, by_label }
    }

    pub fn find(&self, asked: &Asked) -> Option<(usize, &Item)> {
        let by_words = || self.by_code.get(&fold(&asked.code)).filter(|&&index| reads_as(asked, &self.items[index].1));
        let renumbered = || asked.label.texts().find_map(|text| self.by_label.get(&fold(text))?.as_ref());
        let same_id = self.by_id.get(&asked.id);
        // Descriptions pasted in another order leave an id with another item's words.
        let index = *same_id
            .filter(|&&index| reads_as(asked, &self.items[index].1))
            .or_else(by_words)
            .or_else(renumbered)
            .or(same_id)?;
        Some((self.items[index].0, &self.items[index].1))
    }
}

pub fn words(label: &Label) -> HashSet<String> {
    label.texts().flat_map(str::split_whitespace).map(fold).collect()
}

pub fn reads_as(asked: &Asked, item: &Item) -> bool {
    if asked.label.is_empty() { fold(&asked.code) == fold(&item.code) } else { asked.label.reads_like(&item.label) }
}

/// The term that says what the word said: by its label, or if it had none, by its symbol.
pub fn term_for(Word(id, symbol, label): &Word, part: &Part, scale: &Scale) -> Option<TermId> {
    let alike = scale.terms.iter().filter(|term| {
        if label.is_empty() {
            scale.id == part.scale && fold(&term.symbol) == fold(symbol)
        } else {
            term.label.reads_like(label)
        }
    });
    match alike.map(|term| term.id).collect::<Vec<_>>()[..] {
        [only] => Some(only),
        ref several => (scale.id == part.scale && several.contains(id)).then_some(*id),
    }
}
