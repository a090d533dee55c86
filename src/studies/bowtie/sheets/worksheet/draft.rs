//! The bowtie while cells of the worksheet are written into it. Two cells that disagree on one element are refused.

use std::collections::HashMap;

use super::column::LopaColumn;
use super::listed::name_key;
use super::{COMES_TO, Worksheet};
use crate::base::id::{Ids, ItemId};
use crate::base::label::{Language, fold};
use crate::base::limit::Limit;
use crate::base::problem::Reason;
use crate::base::read_number::{parse, split_list};
use crate::studies::bowtie::model::{Bowtie, Element, Role};
use crate::studies::bowtie::notice::BowtieNotice;
use crate::studies::bowtie::problem::BowtieProblem;
use crate::studies::bowtie::sheets::attribute::Attribute;

pub struct Draft<'a> {
    /// The worksheet as it was before this write.
    pub sheet: &'a Worksheet,
    pub bowtie: Bowtie,
    /// The elements, by each name that they go by.
    pub by_name: HashMap<NameKey, ItemId>,
    /// The text that this write has given each element in each column.
    pub stated: HashMap<(ItemId, LopaColumn), String>,
    pub notices: Vec<BowtieNotice>,
    pub t: Language,
    ids: &'a mut Ids,
    decimal: Option<char>,
}

/// A name in the form in which names are compared. Elements of two roles can have the same name.
#[derive(PartialEq, Eq, Hash)]
pub struct NameKey {
    role: Role,
    folded: String,
}

impl NameKey {
    pub fn new(role: Role, name: &str) -> Self {
        Self { role, folded: name_key(name) }
    }
}

impl<'a> Draft<'a> {
    pub fn new(sheet: &'a Worksheet, ids: &'a mut Ids, t: Language, decimal: Option<char>) -> Self {
        let bowtie = Bowtie::clone(&sheet.analysed.bowtie);
        let mut by_name = HashMap::new();
        for element in &bowtie.elements {
            let shown = Language::ALL.map(|language| sheet.name(element, language));
            for name in shown.iter().chain([&element.code]) {
                by_name.entry(NameKey::new(element.role, name)).or_insert(element.id);
            }
        }
        Self { sheet, bowtie, by_name, stated: HashMap::new(), notices: Vec::new(), t, ids, decimal }
    }

    pub fn element(&mut self, id: ItemId) -> Result<&mut Element, Reason> {
        self.bowtie.get_mut(id).ok_or(Reason::Gone)
    }

    /// Returns the element of this role and name. A new one is on no path yet.
    pub fn find_or_create(&mut self, role: Role, name: &str) -> Result<ItemId, Reason> {
        Limit::Elements.check(self.bowtie.elements.len())?;
        Ok(*self.by_name.entry(NameKey::new(role, name)).or_insert_with(|| {
            let element = self.bowtie.create(self.ids.take(), role);
            element.label.set(self.t, name);
            element.id
        }))
    }

    /// Whether two texts hold the same words, or the same numbers however they are written.
    pub fn are_alike(&self, first: &str, second: &str) -> bool {
        let numbers = |text: &str| -> Option<Vec<f64>> {
            split_list(text).into_iter().map(|part| parse(part, self.decimal).ok()).collect()
        };
        fold(first) == fold(second) || numbers(first).is_some_and(|values| Some(values) == numbers(second))
    }

    /// Records what a cell says of an element, and refuses it if an earlier cell said something else.
    pub fn record_statement(&mut self, id: ItemId, column: LopaColumn, text: &str) -> Result<(), Reason> {
        let earlier = self.stated.entry((id, column)).or_insert_with(|| text.to_owned()).clone();
        if self.are_alike(&earlier, text) {
            return Ok(());
        }
        let disagreement = if column.is_list() { BowtieProblem::LayersDisagree } else { BowtieProblem::RowsDisagree };
        Err(disagreement([earlier, text.to_owned()]).into())
    }

    /// Sets one attribute of an element from a cell's text.
    pub fn set(&mut self, id: ItemId, column: LopaColumn, attribute: Attribute, text: &str) -> Result<(), Reason> {
        self.record_statement(id, column, text)?;
        let Self { sheet, t, decimal, .. } = *self;
        let text = match (attribute, text.split_once(COMES_TO)) {
            (Attribute::Quantity, Some((given, _))) if sheet.analysed.bowtie.get(id).is_some() => given,
            // A new element has no link or degradation factor in this bowtie, so it takes what they came to.
            (Attribute::Quantity, Some((_, result))) => result,
            _ => text,
        };
        attribute.set(&*sheet.context, self.element(id)?, text.trim(), t, decimal)
    }
}
