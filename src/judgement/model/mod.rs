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

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Group {
    pub id: GroupId,
    pub code: String,
    #[serde(default, skip_serializing_if = "Label::is_empty")]
    pub label: Label,
}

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
    /// Stands in for the item's answers.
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
    pub fn answer(&self, row: usize, expert: ExpertId) -> Option<TermId> {
        TermId::new(*self.answers.get(&expert)?.get(row)?)
    }

    pub fn answers_of(&self, expert: ExpertId) -> usize {
        self.answers.get(&expert).map_or(0, |column| column.iter().filter(|&&term| term != 0).count())
    }

    pub fn answer_count(&self) -> usize {
        self.answers.keys().map(|&expert| self.answers_of(expert)).sum()
    }

    /// How often each term was answered in either round, indexed by its id.
    pub fn uses(&self) -> [usize; 256] {
        count_terms([self])
    }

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
        let column = |(&expert, column): (&ExpertId, &Arc<Vec<u8>>)| {
            (expert, Arc::new(rows.iter().map(|&row| column[row]).collect()))
        };
        let items = Arc::new(rows.iter().map(|&row| self.items[row].clone()).collect());
        Self { items, answers: self.answers.iter().map(column).collect(), ..self.clone() }
    }

    /// The judgement as it stood before the second round.
    pub fn in_first_round(&self) -> Self {
        let mut first = self.clone();
        first.drop_second_round();
        first
    }

    pub fn set_answers(&mut self, answers: &[Answer]) -> Result<(), Reason> {
        let rows = self.items.len();
        for &Answer { row, expert, term } in answers {
            let column = self.answers.entry(expert).or_insert_with(|| Arc::new(vec![0; rows]));
            let term = term.map_or(0, TermId::get);
            // An untouched column stays shared with the undo snapshots.
            if *column.get(row).ok_or(Reason::Gone)? != term {
                Arc::make_mut(column)[row] = term;
            }
        }
        self.drop_blank_columns();
        Ok(())
    }

    pub fn drop_blank_columns(&mut self) {
        self.answers.retain(|_, column| column.iter().any(|&term| term != 0));
    }

    /// An item that is already in the second round keeps the first round that it has.
    pub fn reopen(&mut self, items: &[ItemId]) {
        let rows = self.rows_by_id();
        for (&item, &row) in items.iter().filter_map(|item| rows.get_key_value(item)) {
            let answers = self.answers.keys().filter_map(|&expert| Some((expert, self.answer(row, expert)?))).collect();
            Arc::make_mut(&mut self.first_round).entry(item).or_insert(answers);
        }
    }

    pub fn drop_second_round(&mut self) {
        let first = std::mem::take(&mut self.first_round);
        let mut answers = Vec::new();
        for (row, earlier) in self.items.iter().enumerate().filter_map(|(row, item)| Some((row, first.get(&item.id)?)))
        {
            let experts = self.answers.keys().chain(earlier.keys());
            answers.extend(experts.map(|&expert| Answer { row, expert, term: earlier.get(&expert).copied() }));
        }
        // This cannot fail, since the rows are this judgement's own.
        _ = self.set_answers(&answers);
    }

    pub fn edit_first_round(&mut self, edit: impl Fn(ItemId, &mut RowAnswers)) {
        for (&item, answers) in Arc::make_mut(&mut self.first_round) {
            edit(item, answers);
        }
    }
}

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
