//! A judgement: experts answer items on a scale.

mod items;
pub mod nesting;

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::base::id::{ExpertId, GroupId, ItemId, ScaleId, TermId};
use crate::base::label::Label;
use crate::base::problem::Reason;
use crate::engine::fuzzy::Trapezoid;
use crate::engine::judgement::Method;

pub use items::{ItemsSet, removed, set_items};
pub use nesting::coded;

/// What a column of answers holds where there is no answer. No term has this id.
pub const BLANK: u8 = 0;

/// One question, asked of each of a list of items, with the experts' answers and the way to aggregate them.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Judgement {
    /// What the experts were asked of each item.
    pub question: Label,
    pub scale: Option<ScaleId>,
    pub method: Method,
    pub conversion: Conversion,
    /// Experts whose answers are kept but not counted.
    pub left_out: BTreeSet<ExpertId>,
    pub groups: Vec<Group>,
    pub items: Arc<Vec<Item>>,
    /// A column for each expert who has answered: a term's id for each item, or 0 for a blank.
    pub answers: BTreeMap<ExpertId, Arc<Vec<u8>>>,
    /// For the items of a second round, what was answered in the first. `answers` always holds the latest.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub first_round: Arc<BTreeMap<ItemId, RowAnswers>>,
}

/// The answers to one item.
pub type RowAnswers = BTreeMap<ExpertId, TermId>;

/// How a position on the scale becomes a probability.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum Conversion {
    #[default]
    None,
    Stated,
    Onisawa,
}

/// A heading under which items are also ranked among themselves.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Group {
    pub id: GroupId,
    pub code: String,
    #[serde(default, skip_serializing_if = "Label::is_empty")]
    pub label: Label,
}

/// One of the things that the experts judge.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Item {
    pub id: ItemId,
    pub code: String,
    #[serde(default, skip_serializing_if = "Label::is_empty")]
    pub label: Label,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub group: Option<GroupId>,
    /// A value that was typed, and stands in for the item's answers.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub given: Option<Trapezoid>,
    /// The step that a sub-step is part of.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub parent: Option<ItemId>,
    /// For a pair of steps: the one that disturbs, and the one that is disturbed. Its label is then a note.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub link: Option<[ItemId; 2]>,
}

impl Item {
    pub fn new(id: ItemId) -> Self {
        Self { id, code: String::new(), label: Label::default(), group: None, given: None, parent: None, link: None }
    }
}

/// One cell of the answers, by the item's row.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Answer {
    pub row: usize,
    pub expert: ExpertId,
    pub term: Option<TermId>,
}

impl Judgement {
    /// The expert's latest answer to the item in `row`, or `None` for a blank.
    pub fn answer(&self, row: usize, expert: ExpertId) -> Option<TermId> {
        TermId::new(*self.answers.get(&expert)?.get(row)?)
    }

    /// How many items the expert has answered.
    pub fn answers_of(&self, expert: ExpertId) -> usize {
        self.answers.get(&expert).map_or(0, |column| column.iter().filter(|&&term| term != BLANK).count())
    }

    pub fn answer_count(&self) -> usize {
        self.answers.keys().map(|&expert| self.answers_of(expert)).sum()
    }

    /// How often each term was answered in either round, indexed by its id.
    pub fn uses(&self) -> [usize; 256] {
        count_terms([self])
    }

    /// The group with this id, as an item holds it.
    pub fn group(&self, id: Option<GroupId>) -> Option<&Group> {
        self.groups.iter().find(|group| Some(group.id) == id)
    }

    pub fn rows_by_id(&self) -> HashMap<ItemId, usize> {
        self.items.iter().enumerate().map(|(row, item)| (item.id, row)).collect()
    }

    pub fn row_of(&self, id: ItemId) -> Option<usize> {
        self.items.iter().position(|item| item.id == id)
    }

    /// Every item with its row, for a judgement whose items are asked as they stand.
    pub fn all_askable(&self) -> Vec<(usize, Item)> {
        self.items.iter().cloned().enumerate().collect()
    }

    /// A copy with only the items that `keep` accepts.
    pub fn subset(&self, keep: impl Fn(&Item) -> bool) -> Self {
        let rows: Vec<usize> = (0..self.items.len()).filter(|&row| keep(&self.items[row])).collect();
        let items = rows.iter().map(|&row| self.items[row].clone()).collect();
        let mut answers = BTreeMap::new();
        for (&expert, column) in &self.answers {
            answers.insert(expert, Arc::new(rows.iter().map(|&row| column[row]).collect()));
        }
        Self { items: Arc::new(items), answers, ..self.clone() }
    }

    /// The judgement as it stood before the second round.
    pub fn in_first_round(&self) -> Self {
        let mut first = self.clone();
        first.drop_second_round();
        first
    }

    /// Writes the cells. It fails only for a row that does not exist.
    pub fn set_answers(&mut self, answers: &[Answer]) -> Result<(), Reason> {
        let rows = self.items.len();
        for &Answer { row, expert, term } in answers {
            let column = self.answers.entry(expert).or_insert_with(|| Arc::new(vec![BLANK; rows]));
            let term = term.map_or(BLANK, TermId::get);
            // An untouched column stays shared with the undo snapshots.
            if *column.get(row).ok_or(Reason::Gone)? != term {
                Arc::make_mut(column)[row] = term;
            }
        }
        self.drop_blank_columns();
        Ok(())
    }

    pub fn drop_blank_columns(&mut self) {
        self.answers.retain(|_, column| column.iter().any(|&term| term != BLANK));
    }

    /// Puts the items in a second round, by keeping their present answers as the first round's.
    /// An item that is already in the second round keeps the first round that it has.
    pub fn reopen(&mut self, items: &[ItemId]) {
        let rows = self.rows_by_id();
        for &item in items {
            let Some(&row) = rows.get(&item) else { continue };
            let answers = self.answers.keys().filter_map(|&expert| Some((expert, self.answer(row, expert)?))).collect();
            Arc::make_mut(&mut self.first_round).entry(item).or_insert(answers);
        }
    }

    /// Puts the first round's answers back in place of the latest.
    pub fn drop_second_round(&mut self) {
        let first_round = std::mem::take(&mut self.first_round);
        let mut answers = Vec::new();
        for (row, item) in self.items.iter().enumerate() {
            let Some(first_answers) = first_round.get(&item.id) else { continue };
            for &expert in self.answers.keys().chain(first_answers.keys()) {
                answers.push(Answer { row, expert, term: first_answers.get(&expert).copied() });
            }
        }
        self.set_answers(&answers).expect("the rows are this judgement's own");
    }

    /// How many experts' answers to the item in `row` differ in `other`, which has the same items.
    pub fn answers_changed(&self, other: &Self, row: usize) -> usize {
        let only_in_other = other.answers.keys().filter(|expert| !self.answers.contains_key(expert));
        let experts = self.answers.keys().chain(only_in_other);
        experts.filter(|&&expert| self.answer(row, expert) != other.answer(row, expert)).count()
    }

    /// Runs `edit` on the first round's answers to each item of the second round.
    pub fn edit_first_round(&mut self, edit: impl Fn(ItemId, &mut RowAnswers)) {
        for (&item, answers) in Arc::make_mut(&mut self.first_round) {
            edit(item, answers);
        }
    }
}

/// How often each term was answered in either round of these judgements, indexed by the term's id.
pub fn count_terms<'a>(judgements: impl IntoIterator<Item = &'a Judgement>) -> [usize; 256] {
    let mut uses = [0; 256];
    for judgement in judgements {
        for column in judgement.answers.values() {
            for &term in column.iter() {
                uses[usize::from(term)] += 1;
            }
        }
        for term in judgement.first_round.values().flat_map(BTreeMap::values) {
            uses[usize::from(term.get())] += 1;
        }
    }
    uses
}
