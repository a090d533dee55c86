//! Changes to a tree that keep its references whole.

use std::collections::HashSet;
use std::sync::Arc;

use super::{CommonCause, EventTree, Failure, Fit, Law, Logic, Node, Outcome, SafetyFunction, Tree};
use crate::base::id::{Ids, ItemId};
use crate::base::label::{Label, Language};

/// The first of `G1`, `G2`… that is not taken.
pub fn free_code<'a>(prefix: &str, taken: impl Iterator<Item = &'a String>) -> String {
    let taken: HashSet<u32> = taken.filter_map(|code| code.strip_prefix(prefix)?.parse().ok()).collect();
    format!("{prefix}{}", (1..).find(|number| !taken.contains(number)).unwrap_or(0))
}

impl Tree {
    /// Adds a node under the next free code. It is an input of nothing yet.
    pub fn create(&mut self, id: ItemId, logic: Logic) -> &mut Node {
        let prefix = if logic.is_gate() {
            "G"
        } else if logic.has_number() {
            "E"
        } else {
            "H"
        };
        let code = free_code(prefix, self.nodes.iter().map(|node| &node.code));
        Arc::make_mut(self.nodes.push_mut(Arc::new(Node::new(id, code, logic))))
    }

    /// Puts `input` just after one of the gate's inputs, or else last.
    pub fn attach(&mut self, gate: ItemId, input: ItemId, after: Option<ItemId>) -> Option<()> {
        let inputs = &mut self.node_mut(gate)?.inputs;
        if !inputs.contains(&input) {
            let place = inputs.iter().position(|&id| Some(id) == after).map_or(inputs.len(), |index| index + 1);
            inputs.insert(place, input);
        }
        Some(())
    }

    /// Takes an input off a gate. It goes, with what only it used, unless it is used elsewhere.
    pub fn detach(&mut self, gate: ItemId, input: ItemId) {
        if let Some(node) = self.node_mut(gate) {
            node.inputs.retain(|&id| id != input);
        }
        self.sweep(&[input], &[]);
    }

    /// Takes a node out of every place, with what only it used.
    pub fn remove(&mut self, id: ItemId) {
        let loose = self.node(id).map(|node| node.inputs.clone()).unwrap_or_default();
        self.nodes.retain(|node| node.id != id);
        self.forget_missing();
        self.sweep(&loose, &[]);
    }

    /// Removes these and what they rest on, but for what anything else uses and what is `spared`.
    pub fn sweep(&mut self, loose: &[ItemId], spared: &[ItemId]) {
        let index = self.index();
        let candidates: HashSet<usize> = self.under(loose.iter().copied(), &index).into_iter().collect();
        let others =
            self.nodes.iter().enumerate().filter(|(row, _)| !candidates.contains(row)).map(|(_, node)| node.id);
        let named = self.event_trees.iter().flat_map(|event_tree| event_tree.nodes());
        let kept = self.under(others.chain(named).chain(spared.iter().copied()), &index);
        let kept: HashSet<ItemId> = kept.into_iter().map(|row| self.nodes[row].id).collect();
        self.nodes.retain(|node| kept.contains(&node.id));
    }

    /// A gate that becomes an event loses its inputs.
    pub fn set_logic(&mut self, id: ItemId, logic: Logic) -> Option<()> {
        let node = self.node_mut(id)?;
        let loose = if logic.is_gate() { Vec::new() } else { std::mem::take(&mut node.inputs) };
        node.set_logic(logic);
        self.sweep(&loose, &[]);
        Some(())
    }

    /// Moves an input one place earlier or later among the gate's inputs.
    pub fn shift(&mut self, gate: ItemId, input: ItemId, later: bool) -> Option<()> {
        let inputs = &mut self.node_mut(gate)?.inputs;
        let position = inputs.iter().position(|&id| id == input)?;
        let other = position.checked_add_signed(if later { 1 } else { -1 }).filter(|&other| other < inputs.len())?;
        inputs.swap(position, other);
        Some(())
    }

    pub fn failure(&self, node: &Node) -> Failure {
        Failure::of(self.value_of(node), node.per_year)
    }

    /// A group's members share their number.
    pub fn set_failure(&mut self, node: usize, failure: Failure) {
        let node = Arc::make_mut(&mut self.nodes[node]);
        node.per_year = failure.law == Law::Frequency;
        let group = self.groups.iter_mut().find(|group| Some(group.id) == node.group);
        *group.map_or(&mut node.value, |group| &mut group.total) = failure.value();
    }

    /// A group with no number takes its first member's, and a member with none keeps the group's when it leaves.
    pub fn set_group(&mut self, node: usize, group: Option<ItemId>) {
        let shared = self.value_of(&self.nodes[node]).clone();
        let node = Arc::make_mut(&mut self.nodes[node]);
        if node.value.is_blank() {
            node.value = shared;
        }
        node.group = group;
        if let Some(joined) = self.groups.iter_mut().find(|held| Some(held.id) == group && held.total.is_blank()) {
            joined.total = node.value.clone();
        }
    }

    pub fn add_group(&mut self, id: ItemId, code: String) {
        self.groups.push(CommonCause::new(id, code));
    }

    /// The new event tree starts from `start`, or else from a new event with a frequency.
    pub fn add_event_tree(&mut self, ids: &mut Ids, start: Option<ItemId>) -> &mut EventTree {
        let start = start.unwrap_or_else(|| {
            let event = self.create(ids.take(), Logic::Basic);
            event.per_year = true;
            event.id
        });
        let code = free_code("ET", self.event_trees.iter().map(|event_tree| &event_tree.code));
        let event_tree = EventTree { start: Some(start), ..EventTree::new(ids.take(), code) };
        Arc::make_mut(self.event_trees.push_mut(Arc::new(event_tree)))
    }

    /// Adds a safety function as the last column, which forks each end from `branch` on. Its failure is a new event,
    /// unless one is given.
    pub fn add_function(
        &mut self,
        ids: &mut Ids,
        event_tree: ItemId,
        branch: usize,
        failure: Option<ItemId>,
    ) -> Option<usize> {
        let failure = failure.or_else(|| Some(self.create(ids.take(), Logic::Basic).id));
        let event_tree = self.event_tree_mut(event_tree)?;
        let code = free_code("F", event_tree.functions.iter().map(|function| &function.code));
        let column = event_tree.functions.len();
        event_tree.functions.push(SafetyFunction { id: ids.take(), code, label: Label::default(), failure });
        event_tree.split(branch, column);
        Some(column)
    }

    /// Changes an event tree. The events that it then no longer names go, unless something else uses them.
    /// Top events stay.
    pub fn change_event_tree(&mut self, id: ItemId, change: impl FnOnce(&mut EventTree)) -> Option<()> {
        let event_tree = self.event_tree_mut(id)?;
        let before: Vec<ItemId> = event_tree.nodes().collect();
        change(event_tree);
        self.sweep(&before, &Vec::from_iter(self.tops().iter().map(|top| top.id)));
        Some(())
    }

    pub fn add_outcome(&mut self, id: ItemId, label: Label) -> ItemId {
        let code = free_code("O", self.outcomes.iter().map(|outcome| &outcome.code));
        self.outcomes.push_mut(Outcome::new(id, code, label)).id
    }

    /// Gives an end another outcome. The last one goes if no end has it now and it has no impact or limit.
    pub fn set_outcome(&mut self, event_tree: ItemId, end: usize, outcome: Option<ItemId>) -> Option<()> {
        let last = std::mem::replace(&mut self.event_tree_mut(event_tree)?.branches.get_mut(end)?.outcome, outcome);
        let spare = last.filter(|id| !self.ends_by_outcome().contains_key(id));
        self.outcomes.retain(|outcome| Some(outcome.id) != spare || outcome.impact.or(outcome.tolerable).is_some());
        Some(())
    }

    /// Text typed on an end. The code or name of an outcome chooses that one. Any other text renames the end's
    /// outcome, which keeps its limit, or names a new one if the end has none.
    pub fn name_end(&mut self, ids: &mut Ids, event_tree: ItemId, end: usize, text: &str, t: Language) -> Option<()> {
        if text.is_empty() {
            return self.set_outcome(event_tree, end, None);
        }
        let present = self.event_tree_mut(event_tree)?.branches.get(end)?.outcome;
        let fits = self
            .outcomes
            .iter()
            .filter_map(|outcome| Some((Fit::of(text, &outcome.code, &outcome.label)?, outcome.id)));
        let named = fits.filter(|&(fit, _)| fit < Fit::Part).min_by_key(|&(fit, id)| (fit, Some(id) != present));
        let outcome = match (named, present) {
            (Some((fit, id)), _) if Some(id) != present || fit == Fit::Code => id,
            (_, Some(id)) => {
                self.outcomes.iter_mut().find(|outcome| outcome.id == id)?.label.edit(t, text);
                id
            }
            (_, None) => self.add_outcome(ids.take(), Label::new(t, text)),
        };
        self.set_outcome(event_tree, end, Some(outcome))
    }

    /// After rows were taken out of its lists: clears the references to them that can be left blank.
    pub fn forget_missing(&mut self) {
        let index = self.index();
        let is_gone = |id: &ItemId| !index.contains_key(id);
        let affected = self.nodes.iter_mut().filter(|node| node.inputs.iter().chain(&node.group).any(is_gone));
        for node in affected.map(Arc::make_mut) {
            node.inputs.retain(|id| !is_gone(id));
            node.group.take_if(|id| is_gone(id));
        }
        for event_tree in self.event_trees.iter_mut().map(Arc::make_mut) {
            let failures = event_tree.functions.iter_mut().map(|function| &mut function.failure);
            let outcomes = event_tree.branches.iter_mut().map(|branch| &mut branch.outcome);
            for reference in failures.chain(outcomes).chain([&mut event_tree.start]) {
                reference.take_if(|id| is_gone(id));
            }
        }
        for outcome in &mut self.outcomes {
            outcome.continues.take_if(|id| is_gone(id));
        }
    }
}
