//! What sets an event tree off: the gate, basic event or parameter inside an initiating event.

use std::collections::HashMap;
use std::sync::Arc;

use super::event_trees::code_of;
use super::xml::Element;
use super::{Reader, content};
use crate::base::id::ItemId;
use crate::base::limit::Limit;
use crate::studies::tree::model::{EventTree, Logic, Outcome};
use crate::studies::tree::notice::TreeEffect;

impl<'a> Reader<'a> {
    /// Gives the event trees their starts. `events` are the initiating events, each with the index of its event tree.
    pub(super) fn start_event_trees(&mut self, events: &[(Element<'a>, usize)]) -> Option<()> {
        let mut uses = HashMap::<usize, usize>::new();
        for &(_, index) in events {
            *uses.entry(index).or_default() += 1;
        }
        for &(element, mut index) in events {
            let code = code_of(element, self.required(element, "name")?);
            if content(element).next().is_some() {
                let start = self.start(element, &code)?;
                if uses[&index] > 1 {
                    index = self.add_entry_tree(element, index, &code)?;
                }
                Arc::make_mut(&mut self.tree.event_trees[index]).start = Some(start);
            }
            Arc::make_mut(&mut self.tree.event_trees[index]).initiating_events.push(code);
        }
        Some(())
    }

    /// Returns the node inside an initiating event. A parameter there becomes a basic event with that frequency.
    fn start(&mut self, element: Element<'a>, code: &str) -> Option<ItemId> {
        let item = self.sole_child(element)?;
        match item.name() {
            "event" => self.reference(item, item.get("type").unwrap_or("event"), ""),
            kind @ ("gate" | "basic-event") => self.reference(item, kind, ""),
            "parameter" => {
                let frequency = self.expression(item, "", 1)?;
                self.note(TreeEffect::TakenPerYear, code);
                // The event takes the initiating event's code if that is free. No Open-PSA name holds a slash.
                let is_taken = self.events.find(code, "", |_| true).is_some();
                let index =
                    self.add_node(element, if is_taken { format!("{code}/f") } else { code.to_owned() }, Logic::Basic)?;
                let node = self.node(index);
                node.value = frequency;
                node.per_year = true;
                Some(node.id)
            }
            _ => self.unsupported(item),
        }
    }

    /// Adds an event tree that goes straight on in the `shared` one, and returns its index. An event tree has only one
    /// start, so each of several initiating events needs such a tree.
    fn add_entry_tree(&mut self, element: Element, shared: usize, code: &str) -> Option<usize> {
        self.checked(element, Limit::Entries.check(self.tree.event_trees.len() + 1))?;
        let shared = Arc::clone(&self.tree.event_trees[shared]);
        let code = format!("{code}/{}", shared.code);
        let outcome = Outcome {
            continues: Some(shared.id),
            ..Outcome::new(self.new_id(element), code.clone(), shared.label.clone())
        };
        let mut entry = EventTree { label: self.label(element), ..EventTree::new(self.new_id(element), code) };
        entry.branches[0].outcome = Some(outcome.id);
        self.tree.outcomes.push(outcome);
        self.tree.event_trees.push(Arc::new(entry));
        Some(self.tree.event_trees.len() - 1)
    }
}
