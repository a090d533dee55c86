//! Edits to a study's items. All its judgements follow them by id.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use super::{Item, Judgement};
use crate::base::id::{ItemId, Topic};
use crate::base::limit::Limit;
use crate::base::notice::Notice;
use crate::base::problem::Reason;
use crate::judgement::notice::JudgementNotice;

/// What a study lost when its items were set.
pub struct ItemsSet {
    /// The items that its main judgement no longer has.
    pub gone: HashSet<ItemId>,
    /// Tells of the answers that went with them.
    pub notice: Option<Notice>,
}

/// Gives the items to all of a study's judgements, of which the main one is first.
/// `items` are as `topic` has them. The other judgements keep their own given values.
/// A judgement of pairs gets what `align_pairs` makes of the new items and the pairs that it has.
pub fn set_items(
    judgements: Vec<(Topic, &mut Judgement)>,
    topic: Topic,
    items: &[Item],
    align_pairs: impl Fn(&[Item], Vec<Item>) -> Result<Vec<Item>, Reason>,
) -> Result<ItemsSet, Reason> {
    let old = Arc::clone(&judgements.first().ok_or(Reason::Gone)?.1.items);
    let mut answers = 0;
    for (judged_topic, judgement) in judgements {
        let held = Arc::clone(&judgement.items);
        let given: HashMap<ItemId, _> = held.iter().map(|item| (item.id, item.given)).collect();
        let mirrored = |item: &Item| Item { given: given.get(&item.id).copied().flatten(), ..item.clone() };
        answers += judgement.set_items(match judged_topic {
            Topic::Disturbance => align_pairs(items, held.to_vec())?,
            _ if judged_topic == topic => items.to_vec(),
            _ => items.iter().map(mirrored).collect(),
        })?;
        // A value given in another judgement is out of sight, so its loss is told too.
        answers +=
            removed(&held, &judgement.items).filter(|item| judged_topic != topic && item.given.is_some()).count();
    }
    let (gone, codes) = removed(&old, items).map(|item| (item.id, item.code.clone())).unzip();
    Ok(ItemsSet { gone, notice: Notice::counting(answers, |answers| JudgementNotice::ItemsRemoved { codes, answers }) })
}

/// The items of `before` whose ids are not in `after`.
pub fn removed<'a>(before: &'a [Item], after: &[Item]) -> impl Iterator<Item = &'a Item> + use<'a> {
    let kept: HashSet<ItemId> = after.iter().map(|item| item.id).collect();
    before.iter().filter(move |item| !kept.contains(&item.id))
}

impl Judgement {
    /// Returns how many answers went with the items that are no longer there.
    pub fn set_items(&mut self, items: Vec<Item>) -> Result<usize, Reason> {
        Limit::Items.check(items.len()).and(Limit::Answers.check(items.len().saturating_mul(self.answers.len())))?;
        // Items that have not changed stay shared with the undo snapshots.
        if items == **self.items {
            return Ok(0);
        }
        let mut old_rows = self.rows_by_id();
        let old = std::mem::replace(&mut self.items, Arc::new(items));
        if old.iter().map(|item| item.id).eq(self.items.iter().map(|item| item.id)) {
            return Ok(0);
        }
        let sources: Vec<Option<usize>> = self.items.iter().map(|item| old_rows.remove(&item.id)).collect();
        let before = self.answer_count();
        for column in self.answers.values_mut() {
            *column = Arc::new(sources.iter().map(|source| source.map_or(0, |row| column[row])).collect());
        }
        self.drop_blank_columns();
        Arc::make_mut(&mut self.first_round).retain(|id, _| !old_rows.contains_key(id));
        Ok(before - self.answer_count())
    }
}
