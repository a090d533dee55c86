//! Edits to a tree study, and what they tell the user. That is found by comparing the tree before and after.

use std::collections::HashSet;
use std::sync::Arc;

use super::model::{GroupModel, Index, Node, Tree};
use super::notice::TreeEffect;
use crate::base::id::{ItemId, StudyId};
use crate::base::notice::Notice;
use crate::base::problem::{Problem, gone};
use crate::studies::edit::{ContentEdit, Editing};

/// The only edit replaces the whole tree. That is cheap, because the nodes that did not change are shared.
#[derive(Debug)]
pub enum TreeEdit {
    Set(Box<Tree>),
}

impl ContentEdit for TreeEdit {
    fn apply(self: Box<Self>, study: StudyId, editing: &mut Editing) -> Result<(), Problem> {
        let Self::Set(tree) = *self;
        let saved = Tree::of_mut(editing.study(study)?).ok_or_else(gone)?;
        let after = Arc::new(*tree);
        let before = std::mem::replace(saved, Arc::clone(&after));
        let mut comparison = Comparison { before: &before, after: &after, index: after.index(), notices: Vec::new() };
        comparison.note_removals();
        comparison.note_losses_of_nodes();
        comparison.note_groups();
        comparison.note_event_trees();
        comparison.note_outcomes();
        editing.notices.extend(comparison.notices);
        Ok(())
    }
}

/// A tree before and after an edit, and the notices found so far.
struct Comparison<'a> {
    before: &'a Tree,
    after: &'a Tree,
    /// The index of `after`.
    index: Index,
    notices: Vec<Notice>,
}

impl<'a> Comparison<'a> {
    fn is_gone(&self, id: ItemId) -> bool {
        !self.index.contains_key(&id)
    }

    /// Whether a reference is now blank because what it named is gone.
    fn is_lost(&self, old: Option<ItemId>, new: Option<ItemId>) -> bool {
        new.is_none() && old.is_some_and(|id| self.is_gone(id))
    }

    /// The entry for this id, in a list that is in the order of the tree after the edit. `None` if it is gone.
    fn entry_after<'list, T>(&self, list: &'list [T], id: ItemId) -> Option<&'list T> {
        list.get(*self.index.get(&id)?)
    }

    /// Adds the effect's notice, unless there are no codes.
    fn note<S: ToString>(&mut self, effect: TreeEffect, codes: Vec<S>) {
        self.notices.extend(effect.on(codes));
    }

    /// The codes of the nodes that stay, and that pass a test of how they were and how they are.
    fn nodes_where(&self, test: impl Fn(&Node, &Node) -> bool) -> Vec<&'a String> {
        let mut codes = Vec::new();
        for old in &self.before.nodes {
            if let Some(new) = self.entry_after(&self.after.nodes, old.id)
                && test(old, new)
            {
                codes.push(&new.code);
            }
        }
        codes
    }

    fn note_removals(&mut self) {
        let nodes = self.before.nodes.iter().map(|node| (node.id, &node.code));
        let groups = self.before.groups.iter().map(|group| (group.id, &group.code));
        let event_trees = self.before.event_trees.iter().map(|event_tree| (event_tree.id, &event_tree.code));
        let outcomes = self.before.outcomes.iter().map(|outcome| (outcome.id, &outcome.code));
        let mut removed = Vec::new();
        for (id, code) in nodes.chain(groups).chain(event_trees).chain(outcomes) {
            if self.is_gone(id) {
                removed.push(code);
            }
        }
        self.note(TreeEffect::Removed, removed);
    }

    /// Notes the nodes that lost an input, their number or their group.
    fn note_losses_of_nodes(&mut self) {
        let lost_input =
            self.nodes_where(|old, new| new.logic.is_gate() && old.inputs.iter().any(|&input| self.is_gone(input)));
        let lost_number = self.nodes_where(|old, new| !new.logic.has_number() && !self.before.value_of(old).is_blank());
        let lost_group = self.nodes_where(|old, _| old.group.is_some_and(|group| self.is_gone(group)));
        self.note(TreeEffect::InputsLost, lost_input);
        self.note(TreeEffect::NumbersDropped, lost_number);
        self.note(TreeEffect::GroupLost, lost_group);
    }

    /// Notes the events whose number changed through a group, and the groups whose factors were for another size.
    fn note_groups(&mut self) {
        let Self { before, after, .. } = *self;
        let members = after.members();
        let size_after = |group: ItemId| self.entry_after(&members, group).map(Vec::len);
        let following = self.nodes_where(|old, new| {
            let is_shared = new.group.and_then(size_after).is_some_and(|size| size > 1);
            (is_shared || old.group != new.group)
                && new.logic.has_number()
                && !before.failure(old).main.is_blank()
                && before.value_of(old) != after.value_of(new)
        });
        let mut resized = Vec::new();
        for (old, old_members) in before.groups.iter().zip(before.members()) {
            let Some(new) = self.entry_after(&after.groups, old.id) else { continue };
            let depends_on_size = new.model != GroupModel::BetaFactor;
            if depends_on_size && old_members.len() > 1 && size_after(old.id) != Some(old_members.len()) {
                resized.push(&new.code);
            }
        }
        self.note(TreeEffect::NumbersFollowGroup, following);
        self.note(TreeEffect::GroupsResized, resized);
    }

    fn note_event_trees(&mut self) {
        let mut lost_start = Vec::new();
        let mut lost_failure = Vec::new();
        let mut lost_outcome = Vec::new();
        let mut failures_of_renamed = HashSet::new();
        for old in &self.before.event_trees {
            let Some(new) = self.entry_after(&self.after.event_trees, old.id) else { continue };
            if self.is_lost(old.start, new.start) {
                lost_start.push(&new.code);
            }
            if old.branches.iter().zip(&new.branches).any(|(old, new)| self.is_lost(old.outcome, new.outcome)) {
                lost_outcome.push(&new.code);
            }
            for function in &new.functions {
                let Some(earlier) = old.functions.iter().find(|earlier| earlier.id == function.id) else { continue };
                if self.is_lost(earlier.failure, function.failure) {
                    lost_failure.push(format!("{} {}", new.code, function.code));
                }
                if let Some(failure) = function.failure
                    && earlier.label != function.label
                {
                    failures_of_renamed.insert(failure);
                }
            }
        }
        let renamed = self.nodes_where(|old, new| {
            old.label != new.label && !old.label.is_empty() && failures_of_renamed.contains(&new.id)
        });
        self.note(TreeEffect::StartLost, lost_start);
        self.note(TreeEffect::FailureLost, lost_failure);
        self.note(TreeEffect::EndsLostOutcome, lost_outcome);
        self.note(TreeEffect::RenamedWithFunction, renamed);
    }

    fn note_outcomes(&mut self) {
        let ends_before = self.before.ends_by_outcome();
        let ends_after = self.after.ends_by_outcome();
        let mut unreached = Vec::new();
        let mut renamed = Vec::new();
        let mut lost_sequel = Vec::new();
        for old in &self.before.outcomes {
            let Some(new) = self.entry_after(&self.after.outcomes, old.id) else { continue };
            let ends = ends_after.get(&old.id).copied().unwrap_or(0);
            if ends == 0 && ends_before.contains_key(&old.id) {
                unreached.push(&new.code);
            }
            if ends > 1 && old.label != new.label {
                renamed.push(&new.code);
            }
            if old.continues.is_some_and(|event_tree| self.is_gone(event_tree)) {
                lost_sequel.push(&new.code);
            }
        }
        self.note(TreeEffect::OutcomesUnreached, unreached);
        self.note(TreeEffect::RenamedOnEveryEnd, renamed);
        self.note(TreeEffect::SequelLost, lost_sequel);
    }
}
