//! Edits to a study's items. All its judgements follow them by id.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use super::{BLANK, Item, Judgement};
use crate::base::id::{ItemId, Topic};
use crate::base::limit::Limit;
use crate::base::notice::Notice;
use crate::base::problem::Reason;
use crate::judgement::notice::JudgementNotice;

/// What a study lost when its items were set.
pub struct ItemsSet {
    /// The items that its main judgement no longer has.
    pub gone: HashSet<ItemId>,
    /// The notice of the answers that went with them, if any did.
    pub notice: Option<Notice>,
}

/// Gives the items to all of a study's judgements, of which the main one is first.
/// `items` were edited in the judgement of `topic`. The other judgements keep their own given values, which are those
/// typed in place of answers. The items of `Topic::Disturbance` are pairs of steps, so that judgement gets
/// `align_pairs(items, its old pairs)`.
pub fn set_items(
    judgements: Vec<(Topic, &mut Judgement)>,
    topic: Topic,
    items: &[Item],
    align_pairs: impl Fn(&[Item], Vec<Item>) -> Result<Vec<Item>, Reason>,
) -> Result<ItemsSet, Reason> {
    let (_, main) = judgements.first().ok_or(Reason::Gone)?;
    let old_main_items = Arc::clone(&main.items);
    let mut lost_answers = 0;
    for (own_topic, judgement) in judgements {
        let old_items = Arc::clone(&judgement.items);
        let new_items = if own_topic == Topic::Disturbance {
            align_pairs(items, old_items.to_vec())?
        } else if own_topic == topic {
            items.to_vec()
        } else {
            with_given_values_of(&old_items, items)
        };
        lost_answers += judgement.set_items(new_items)?;
        // A value given in another judgement is out of sight, so its loss is counted too.
        if own_topic != topic {
            lost_answers += removed(&old_items, &judgement.items).filter(|item| item.given.is_some()).count();
        }
    }
    let (gone, codes) = removed(&old_main_items, items).map(|item| (item.id, item.code.clone())).unzip();
    let notice = Notice::counting(lost_answers, |answers| JudgementNotice::ItemsRemoved { codes, answers });
    Ok(ItemsSet { gone, notice })
}

/// Copies of `items`, each with the given value that it has in `source`.
fn with_given_values_of(source: &[Item], items: &[Item]) -> Vec<Item> {
    let given: HashMap<ItemId, _> = source.iter().map(|item| (item.id, item.given)).collect();
    items.iter().map(|item| Item { given: given.get(&item.id).copied().flatten(), ..item.clone() }).collect()
}

/// The items of `before` whose ids are not in `after`.
pub fn removed<'a>(before: &'a [Item], after: &[Item]) -> impl Iterator<Item = &'a Item> + use<'a> {
    let kept: HashSet<ItemId> = after.iter().map(|item| item.id).collect();
    before.iter().filter(move |item| !kept.contains(&item.id))
}

impl Judgement {
    /// Replaces the items, whose answers follow them by id. Returns how many answers went with removed items.
    pub fn set_items(&mut self, items: Vec<Item>) -> Result<usize, Reason> {
        Limit::Items.check(items.len())?;
        Limit::Answers.check(items.len().saturating_mul(self.answers.len()))?;
        // Items that have not changed stay shared with the undo snapshots.
        if items == **self.items {
            return Ok(0);
        }
        let mut old_rows = self.rows_by_id();
        let old = std::mem::replace(&mut self.items, Arc::new(items));
        if old.iter().map(|item| item.id).eq(self.items.iter().map(|item| item.id)) {
            return Ok(0);
        }
        // Each item takes its entry out of `old_rows`, which leaves only the removed items there.
        let source_rows: Vec<Option<usize>> = self.items.iter().map(|item| old_rows.remove(&item.id)).collect();
        let before = self.answer_count();
        for column in self.answers.values_mut() {
            *column = Arc::new(source_rows.iter().map(|source| source.map_or(BLANK, |row| column[row])).collect());
        }
        self.drop_blank_columns();
        Arc::make_mut(&mut self.first_round).retain(|id, _| !old_rows.contains_key(id));
        Ok(before - self.answer_count())
    }
}
