//! Edits to a tree study, and what they tell the user. That is found by comparing the tree before and after.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use super::model::{GroupModel, Node, Tree, TreeEffect};
use crate::base::id::{ItemId, StudyId};
use crate::base::notice::Notice;
use crate::base::problem::{Place, Problem, gone};
use crate::studies::bowtie::notice::BowtieNotice;
use crate::studies::edit::{ContentEdit, Editing};

#[derive(Debug)]
pub enum TreeEdit {
    Set(Box<Tree>),
}

#[derive(Debug, Clone, PartialEq)]
pub enum TreeNotice {
    /// An Open-PSA file had this many random deviates.
    DeviatesAtMean(usize),
    /// Its mean as SCRAM reads it, which is used, and by the standard's formula.
    Histogram { place: Place, used: f64, standard: f64 },
    /// What happened to these things, each named by its code.
    Named(TreeEffect, Vec<String>),
}

struct Change<'a> {
    before: &'a Tree,
    after: &'a Tree,
    /// Where each thing stands in its list afterwards.
    index: HashMap<ItemId, usize>,
}

impl Change<'_> {
    fn is_gone(&self, id: ItemId) -> bool {
        !self.index.contains_key(&id)
    }

    /// A thing's entry in one of the lists afterwards.
    fn later<'a, T>(&self, list: &'a [T], id: ItemId) -> Option<&'a T> {
        list.get(*self.index.get(&id)?)
    }

    fn removed(&self) -> Option<Notice> {
        let before = self.before;
        let things = (before.nodes.iter().map(|node| (node.id, &node.code)))
            .chain(before.groups.iter().map(|group| (group.id, &group.code)))
            .chain(before.event_trees.iter().map(|tree| (tree.id, &tree.code)))
            .chain(before.outcomes.iter().map(|outcome| (outcome.id, &outcome.code)));
        let codes = Vec::from_iter(things.filter(|&(id, _)| self.is_gone(id)).map(|(_, code)| code.clone()));
        (!codes.is_empty()).then_some(BowtieNotice::ElementsRemoved(codes).into())
    }

    /// The nodes that stay, and for which `holds` is true of how they were and how they are.
    fn nodes(&self, effect: TreeEffect, holds: impl Fn(&Node, &Node) -> bool) -> Option<Notice> {
        let code =
            |old: &Arc<Node>| self.later(&self.after.nodes, old.id).filter(|new| holds(old, new)).map(|new| &new.code);
        effect.on(self.before.nodes.iter().filter_map(code))
    }

    fn of_fault_trees(&self) -> [Option<Notice>; 5] {
        let Self { before, after, .. } = *self;
        let members = after.members();
        let follows_group = |old: &Node, new: &Node| {
            let is_shared = new.group.and_then(|id| self.later(&members, id)).is_some_and(|members| members.len() > 1);
            (is_shared || old.group != new.group)
                && new.logic.has_number()
                && !before.failure(old).main.is_blank()
                && before.value_of(old) != after.value_of(new)
        };
        let resized = before.groups.iter().zip(before.members()).filter_map(|(old, old_members)| {
            let new = self.later(&after.groups, old.id).filter(|new| new.model != GroupModel::BetaFactor)?;
            (old_members.len() > 1 && self.later(&members, old.id)?.len() != old_members.len()).then_some(&new.code)
        });
        [
            self.nodes(TreeEffect::InputsLost, |old, new| {
                new.logic.is_gate() && old.inputs.iter().any(|&input| self.is_gone(input))
            }),
            self.nodes(TreeEffect::NumbersDropped, |old, new| {
                !new.logic.has_number() && !before.value_of(old).is_blank()
            }),
            self.nodes(TreeEffect::GroupLost, |old, _| old.group.is_some_and(|group| self.is_gone(group))),
            self.nodes(TreeEffect::NumbersFollowGroup, follows_group),
            TreeEffect::GroupsResized.on(resized),
        ]
    }

    fn of_event_trees(&self) -> [Option<Notice>; 4] {
        let (mut starts, mut failures, mut ends, mut renamed) = (Vec::new(), Vec::new(), Vec::new(), HashSet::new());
        let is_gone = |id: Option<ItemId>| id.is_some_and(|id| self.is_gone(id));
        for old in &self.before.event_trees {
            let Some(new) = self.later(&self.after.event_trees, old.id) else { continue };
            starts.extend((is_gone(old.start) && new.start.is_none()).then_some(&new.code));
            let mut branches = old.branches.iter().zip(&new.branches);
            ends.extend(branches.any(|(old, new)| is_gone(old.outcome) && new.outcome.is_none()).then_some(&new.code));
            for function in &new.functions {
                let Some(earlier) = old.functions.iter().find(|earlier| earlier.id == function.id) else { continue };
                if is_gone(earlier.failure) && function.failure.is_none() {
                    failures.push(format!("{} {}", new.code, function.code));
                }
                renamed.extend(function.failure.filter(|_| earlier.label != function.label));
            }
        }
        [
            TreeEffect::StartLost.on(starts),
            TreeEffect::FailureLost.on(failures),
            TreeEffect::EndsLostOutcome.on(ends),
            self.nodes(TreeEffect::RenamedWithFunction, |old, new| {
                old.label != new.label && !old.label.is_empty() && renamed.contains(&new.id)
            }),
        ]
    }

    fn of_outcomes(&self) -> [Option<Notice>; 3] {
        let [old_ends, new_ends] = [self.before, self.after].map(Tree::ends_by_outcome);
        let (mut unreached, mut renamed, mut sequels) = (Vec::new(), Vec::new(), Vec::new());
        for old in &self.before.outcomes {
            let Some(new) = self.later(&self.after.outcomes, old.id) else { continue };
            let ends = new_ends.get(&old.id);
            unreached.extend((old_ends.contains_key(&old.id) && ends.is_none()).then_some(&new.code));
            renamed.extend((old.label != new.label && ends > Some(&1)).then_some(&new.code));
            sequels.extend(old.continues.filter(|&sequel| self.is_gone(sequel)).map(|_| &new.code));
        }
        [
            TreeEffect::OutcomesUnreached.on(unreached),
            TreeEffect::RenamedOnEveryEnd.on(renamed),
            TreeEffect::SequelLost.on(sequels),
        ]
    }
}

impl ContentEdit for TreeEdit {
    fn apply(self: Box<Self>, study: StudyId, editing: &mut Editing) -> Result<(), Problem> {
        let Self::Set(tree) = *self;
        let held = Tree::of_mut(editing.study(study)?).ok_or_else(gone)?;
        let after = Arc::new(*tree);
        let before = std::mem::replace(held, Arc::clone(&after));
        let change = Change { before: &before, after: &after, index: after.index() };
        let effects = change.of_fault_trees().into_iter().chain(change.of_event_trees()).chain(change.of_outcomes());
        editing.notices.extend([change.removed()].into_iter().chain(effects).flatten());
        Ok(())
    }
}
