//! Edits to a study's items. All its judgements follow them by id, and so does whatever points at an item.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use super::procedure::{align_pairs, outline};
use super::{Content, Group, Item, Judgement, Notice, Procedure, Study};
use crate::id::{ItemId, Topic};
use crate::problem::{Limit, Reason};

impl Study {
    /// `items` are as `topic` has them. The other judgements keep their own given values.
    pub(super) fn set_items(&mut self, topic: Topic, mut items: Vec<Item>) -> Result<Vec<Notice>, Reason> {
        let mut notices = Vec::new();
        if let Content::Procedure(procedure) = &mut self.content {
            if topic == Topic::Disturbance {
                let (before, pairs) =
                    (Arc::clone(&procedure.disturbance.items), align_pairs(&procedure.failure.items, items)?);
                let answers = procedure.disturbance.set_items(pairs)?;
                let codes = removed(&before, &procedure.disturbance.items).map(|pair| pair.code.clone()).collect();
                return Ok(Vec::from_iter((answers > 0).then_some(Notice::ItemsRemoved { codes, answers })));
            }
            let orphans;
            (items, orphans) = outline(items, &procedure.failure.items)?;
            notices.extend((!orphans.is_empty()).then_some(Notice::SubStepsPromoted(orphans)));
        }

        let before = self.clone();
        let old = &before.judgements().first().ok_or(Reason::Gone)?.1.items;
        let gone: HashSet<ItemId> = removed(old, &items).map(|item| item.id).collect();
        let mut answers = 0;
        for (own, judgement) in self.judgements_mut() {
            let held = Arc::clone(&judgement.items);
            let given: HashMap<ItemId, _> = held.iter().map(|item| (item.id, item.given)).collect();
            let mirrored = |item: &Item| Item { given: given.get(&item.id).copied().flatten(), ..item.clone() };
            answers += judgement.set_items(match own {
                Topic::Disturbance => align_pairs(&items, held.to_vec())?,
                _ if own == topic => items.clone(),
                _ => items.iter().map(mirrored).collect(),
            })?;
            // A value given in another judgement is out of sight, so its loss is told too.
            answers += removed(&held, &judgement.items).filter(|item| own != topic && item.given.is_some()).count();
        }
        let codes = old.iter().filter(|item| gone.contains(&item.id)).map(|item| item.code.clone()).collect();
        notices.extend((answers > 0).then_some(Notice::ItemsRemoved { codes, answers }));

        let is_gone = |item: &Option<ItemId>| item.is_some_and(|id| gone.contains(&id));
        match (&mut self.content, &before.content) {
            (Content::Panel(panel), _) if panel.findings.items.iter().any(is_gone) => {
                let orphans = Arc::make_mut(&mut panel.findings).items.iter_mut().filter(|item| is_gone(item));
                notices.push(Notice::FindingsLostKind(orphans.filter_map(Option::take).count()));
            }
            (Content::Procedure(now), Content::Procedure(before)) => {
                now.settings.outcome.take_if(|step| gone.contains(step));
                if now.exams.items.iter().any(|item| is_gone(&item.step)) {
                    let untied = Arc::make_mut(&mut now.exams).items.iter_mut().filter(|item| is_gone(&item.step));
                    notices.push(Notice::ExamItemsUntied(untied.filter_map(|item| item.step.take()).count()));
                }
                notices.extend(reordering(before, now));
            }
            _ => {}
        }
        Ok(notices)
    }

    pub(super) fn set_groups(&mut self, groups: &[Group]) {
        let stray = |item: &Item| item.group.is_some_and(|id| groups.iter().all(|group| group.id != id));
        for (_, judgement) in self.judgements_mut().into_iter().filter(|&(topic, _)| topic != Topic::Disturbance) {
            if judgement.items.iter().any(stray) {
                Arc::make_mut(&mut judgement.items)
                    .iter_mut()
                    .filter(|item| stray(item))
                    .for_each(|item| item.group = None);
            }
            judgement.groups = groups.to_vec();
        }
    }
}

fn removed<'a>(before: &'a [Item], after: &[Item]) -> impl Iterator<Item = &'a Item> + use<'a> {
    let kept: HashSet<ItemId> = after.iter().map(|item| item.id).collect();
    before.iter().filter(move |item| !kept.contains(&item.id))
}

/// Dependence is judged against the step before, so a step that now follows another needs a second look.
fn reordering(before: &Procedure, now: &Procedure) -> Option<Notice> {
    let follows = |procedure: &Procedure| -> HashMap<ItemId, Option<ItemId>> {
        let steps = &procedure.failure.items;
        steps.iter().zip(procedure.predecessors()).map(|(step, row)| (step.id, row.map(|row| steps[row].id))).collect()
    };
    let (followed, follows, dependence) = (follows(before), follows(now), &now.dependence);
    let moved = dependence.items.iter().enumerate().filter(|&(row, step)| {
        let judged = step.given.is_some() || dependence.answers.values().any(|column| column[row] != 0);
        judged && followed.get(&step.id).is_some_and(|earlier| *earlier != follows[&step.id])
    });
    let codes: Vec<String> = moved.map(|(_, step)| step.code.clone()).collect();
    (!codes.is_empty()).then_some(Notice::FollowsAnother(codes))
}

impl Judgement {
    /// Returns how many answers went with the items that are no longer there.
    fn set_items(&mut self, items: Vec<Item>) -> Result<usize, Reason> {
        Limit::Items.check(items.len()).and(Limit::Answers.check(items.len().saturating_mul(self.answers.len())))?;
        // Items that have not changed stay shared with the undo snapshots.
        if items == **self.items {
            return Ok(0);
        }
        let (mut old_rows, old) = (self.rows_by_id(), std::mem::replace(&mut self.items, Arc::new(items)));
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
