//! What keys and buttons do with an event tree's functions and branches.

use std::sync::Arc;

use leptos::prelude::*;

use super::editor::Editor;
use crate::base::id::ItemId;
use crate::base::label::{Label, Language};
use crate::kit::widgets::Prompt;
use crate::studies::tree::figures::{Node, Pick};
use crate::studies::tree::model::{EventTree, Logic};

/// The values of the options that make a new event, a new top event and a new outcome.
pub const NEW_EVENT: &str = "event";
pub const NEW_GATE: &str = "gate";
pub const NEW_OUTCOME: &str = "outcome";

/// Returns the label of the event in which a function fails.
fn failure_label(function: &Label, t: Language) -> Label {
    if function.is_empty() { Label::default() } else { Label::new(t, &t.fails_named(function.get(t))) }
}

/// Returns the first column that some end at or after this branch has not yet reached.
fn next_column(event_tree: &EventTree, branch: usize) -> Option<usize> {
    let ends = event_tree.ends().filter(|&end| end == branch || event_tree.descendants(branch).contains(&end));
    ends.map(|end| event_tree.column(end).map_or(0, |last| last + 1)).min()
}

impl Editor {
    pub fn event_tree(self, id: ItemId) -> Option<Arc<EventTree>> {
        self.tree().event_trees.iter().find(|event_tree| event_tree.id == id).cloned()
    }

    /// The chosen event tree and branch. A column, the start and its top event stand for the root.
    pub fn branch(self) -> Option<(Arc<EventTree>, usize)> {
        let (event_tree, branch) = match self.cursor.pick()? {
            Pick::Branch(id, branch) | Pick::End(id, branch) => (self.event_tree(id)?, branch),
            Pick::Start(id) | Pick::Function(id, ..) => (self.event_tree(id)?, 0),
            Pick::Node(_, None) => {
                let event_tree_of = |node: &Node| if let Pick::End(id, _) = node.pick { Some(id) } else { None };
                let id = self.cursor.diagram.read().nodes.iter().find_map(event_tree_of)?;
                (self.event_tree(id)?, 0)
            }
            _ => return None,
        };
        (branch < event_tree.branches.len()).then_some((event_tree, branch))
    }

    /// The chosen branch, if it can be folded.
    pub(super) fn foldable_branch(self) -> Option<(Arc<EventTree>, usize)> {
        self.branch().filter(|(event_tree, branch)| *branch > 0 && !event_tree.is_end(*branch))
    }

    /// Forgets the folds from a branch on. They are stored by index, so after an edit they would land on other
    /// branches.
    fn forget_folds(self, id: ItemId, from: usize) {
        self.folds
            .write()
            .retain(|pick, _| !matches!(*pick, Pick::Branch(folded, branch) if folded == id && branch >= from));
    }

    /// Changes an event tree in one undo step. Returns whether the change was accepted.
    pub fn change_branches(self, id: ItemId, change: impl FnOnce(&mut EventTree)) -> bool {
        self.change(|tree, _| tree.change_event_tree(id, change)).is_some()
    }

    /// Adds an event tree. It starts from the first top event that no event tree names, or else from a new event.
    pub fn add_event_tree(self) {
        let added = self.change(|tree, ids| {
            let is_free =
                |id: &ItemId| tree.event_trees.iter().all(|event_tree| event_tree.nodes().all(|node| node != *id));
            let top = tree.tops().iter().map(|top| top.id).find(is_free);
            let event_tree = tree.add_event_tree(ids, top);
            let new_event = if top.is_none() { event_tree.start } else { None };
            Some((event_tree.id, new_event))
        });
        if let Some((id, new_event)) = added {
            self.shown.set(Some(id));
            self.cursor.choose(Pick::Start(id));
            self.cursor
                .prompt
                .set(new_event.map(|event| self.name_prompt(event).then(move || self.number_prompt(event))));
            request_animation_frame(move || {
                if new_event.is_none() {
                    self.cursor.focus();
                }
            });
        }
    }

    pub fn remove_event_tree(self, id: ItemId) {
        self.change(|tree, _| {
            tree.change_event_tree(id, |event_tree| *event_tree = EventTree::new(id, event_tree.code.clone()))?;
            tree.event_trees.retain(|event_tree| event_tree.id != id);
            tree.forget_missing();
            Some(())
        });
    }

    /// Renames a function, and its failure event too if that was named after it.
    pub fn name_function(self, id: ItemId, column: usize, text: &str) -> bool {
        let t = self.bench.words();
        let named = self.change(|tree, _| {
            let function = tree.event_tree_mut(id)?.functions.get_mut(column)?;
            let before = failure_label(&function.label, t);
            function.label.edit(t, text);
            let after = failure_label(&function.label, t);
            let event = function.failure.and_then(|id| tree.node_mut(id));
            if let Some(event) = event.filter(|event| event.logic.has_number() && event.label == before) {
                event.label = after;
            }
            Some(())
        });
        named.is_some()
    }

    fn function_prompt(self, id: ItemId, column: usize) -> Option<Prompt> {
        let t = self.bench.words();
        let event_tree = self.event_tree(id)?;
        Some(Prompt::new(t.safety_function(), event_tree.functions.get(column)?.label.get(t).to_owned(), move |text| {
            self.name_function(id, column, text)
        }))
    }

    /// Adds a function after the chosen branch, and asks for its name and then its failure's number.
    pub fn add_function(self) {
        let Some((event_tree, branch)) = self.branch() else { return };
        if let Some(column) = self.change(|tree, ids| tree.add_function(ids, event_tree.id, branch, None)) {
            self.forget_folds(event_tree.id, branch);
            self.cursor.choose(Pick::Function(event_tree.id, column, 0));
            let number = move || self.number_prompt(self.event_tree(event_tree.id)?.functions.get(column)?.failure?);
            let name = self.branch().and_then(|(chosen, _)| self.function_prompt(chosen.id, column));
            self.cursor.prompt.set(name.map(|prompt| prompt.then(number)));
        }
    }

    /// Sets the start, or with a column that function's failure. `choice` is `NEW_EVENT`, `NEW_GATE` or a node's id.
    pub fn set_node(self, id: ItemId, column: Option<usize>, choice: &str) {
        self.change(|tree, ids| {
            let label = match column {
                Some(column) => {
                    failure_label(&tree.event_tree_mut(id)?.functions.get(column)?.label, self.bench.words())
                }
                None => Label::default(),
            };
            let node = choice.parse().ok().map(ItemId).or_else(|| {
                let logic = match choice {
                    NEW_EVENT => Logic::Basic,
                    NEW_GATE => Logic::Or,
                    _ => return None,
                };
                let node = tree.create(ids.take(), logic);
                node.per_year = column.is_none() && logic.has_number();
                node.label = label;
                Some(node.id)
            });
            tree.change_event_tree(id, |event_tree| match column {
                Some(column) => event_tree.functions[column].failure = node,
                None => event_tree.start = node,
            })
        });
    }

    /// Splits the chosen branch by the function in `column`, or else by the next function.
    pub fn split(self, column: Option<usize>) {
        let Some((event_tree, branch)) = self.branch() else { return };
        let column = column.or_else(|| next_column(&event_tree, branch));
        let Some(column) = column.filter(|&column| column < event_tree.functions.len()) else {
            return self.bench.say(self.bench.words().nothing_to_split());
        };
        if self.change_branches(event_tree.id, |edited| edited.split(branch, column)) {
            self.forget_folds(event_tree.id, branch);
            self.cursor.choose(Pick::Branch(event_tree.id, branch + 1));
        }
    }

    pub fn can_prune(self) -> bool {
        let is_column = matches!(self.cursor.pick(), Some(Pick::Function(..)));
        self.branch().is_some_and(|(event_tree, _)| is_column || event_tree.branches.len() > 1)
    }

    /// Removes the chosen column's function, all that grows from the chosen branch, or the fork before the chosen end.
    pub fn prune(self) {
        let Some((event_tree, branch)) = self.branch() else { return };
        if let Some(Pick::Function(_, column, _)) = self.cursor.pick() {
            self.change_branches(event_tree.id, |edited| edited.remove_function(column));
            self.forget_folds(event_tree.id, 0);
            return;
        }
        let fork = if event_tree.is_end(branch) { event_tree.parent(branch) } else { Some(branch) };
        if let Some(fork) = fork {
            self.change_branches(event_tree.id, |edited| edited.prune(fork));
            self.forget_folds(event_tree.id, fork);
            self.cursor.choose(Pick::End(event_tree.id, fork));
        }
    }

    /// Returns the name of the outcome that a branch ends in, if it has one.
    fn outcome_text(self, id: ItemId, branch: usize) -> Option<String> {
        let tree = self.tree();
        let outcome = tree.outcome(self.event_tree(id)?.branches.get(branch)?.outcome?)?;
        Some(outcome.label.or(self.bench.words(), &outcome.code).to_owned())
    }

    /// Gives an end the outcome with this name. Returns whether the text was accepted.
    fn name_end(self, id: ItemId, end: usize, text: &str) -> bool {
        untrack(|| self.outcome_text(id, end)).as_deref() == Some(text)
            || self.change(|tree, ids| tree.name_end(ids, id, end, text, self.bench.words())).is_some()
    }

    /// Sets the outcome of an end. `choice` is `NEW_OUTCOME` or an outcome's id; any other text clears the outcome.
    pub fn set_outcome(self, id: ItemId, end: usize, choice: &str) {
        self.change(|tree, ids| {
            let outcome = match choice {
                NEW_OUTCOME => Some(tree.add_outcome(ids.take(), Label::default())),
                _ => choice.parse().ok().map(ItemId),
            };
            tree.set_outcome(id, end, outcome)
        });
    }

    /// Folds or unfolds the chosen branch.
    pub(super) fn fold_branch(self) {
        if let Some((event_tree, branch)) = self.foldable_branch() {
            // A folded branch is drawn as an end.
            let is_folded =
                self.cursor.diagram.read().nodes.iter().any(|node| node.pick == Pick::End(event_tree.id, branch));
            self.folds.write().insert(Pick::Branch(event_tree.id, branch), is_folded);
            self.cursor.choose(Pick::Branch(event_tree.id, branch));
        }
    }

    /// The event or gate behind the chosen start, column or branch.
    pub fn node_behind(self) -> Option<ItemId> {
        let (event_tree, branch) = self.branch()?;
        match self.cursor.pick()? {
            Pick::Start(_) => event_tree.start,
            Pick::Function(_, column, _) => event_tree.functions.get(column)?.failure,
            _ => event_tree.functions[event_tree.column(branch)?].failure,
        }
    }

    /// Returns the prompt that names the chosen start, function or end.
    fn rename_prompt(self) -> Option<Prompt> {
        let (event_tree, branch) = self.branch()?;
        match self.cursor.pick()? {
            Pick::Start(_) => Some(self.name_prompt(event_tree.start?)),
            Pick::Function(id, column, _) => self.function_prompt(id, column),
            _ if event_tree.is_end(branch) => {
                let text = self.outcome_text(event_tree.id, branch).unwrap_or_default();
                Some(Prompt::new(self.bench.words().outcome(), text, move |text| {
                    self.name_end(event_tree.id, branch, text)
                }))
            }
            _ => None,
        }
    }

    /// Acts on a key for the chosen part of an event tree. Returns whether the key was used.
    pub(super) fn press_on_branches(self, key: &str) -> bool {
        match key {
            "f" => self.add_function(),
            "s" => self.split(None),
            "delete" | "backspace" => self.prune(),
            "enter" | "f2" => self.cursor.prompt.set(self.rename_prompt()),
            "n" => self.cursor.prompt.set(self.node_behind().and_then(|id| self.number_prompt(id))),
            " " => self.fold_branch(),
            _ => return false,
        }
        true
    }
}
