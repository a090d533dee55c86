//! Finding a tree's nodes: by their place under a gate, or by typed text.

use std::collections::hash_map::Entry;
use std::collections::{HashMap, HashSet, VecDeque};

use super::{Index, Tree};
use crate::base::id::ItemId;
use crate::base::label::{Label, fold};
use crate::base::sorting::OrderBy;

/// How closely typed text matches a code or a label, the closest first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum NameMatch {
    /// The text is the code, letter for letter.
    ExactCode,
    /// The text is the whole code or label, in any case.
    Whole,
    /// The text is a part of the code or label, in any case.
    Part,
}

impl NameMatch {
    /// `None` if the text is in neither name.
    pub(super) fn of(text: &str, code: &str, label: &Label) -> Option<Self> {
        let sought = fold(text);
        let names = Vec::from_iter(label.texts().chain([code]).map(fold));
        if code == text {
            Some(Self::ExactCode)
        } else if names.contains(&sought) {
            Some(Self::Whole)
        } else if names.iter().any(|name| name.contains(&sought)) {
            Some(Self::Part)
        } else {
            None
        }
    }
}

impl Tree {
    /// The positions of the roots and of every node under them, depth first. Each comes once.
    pub fn under(&self, roots: impl IntoIterator<Item = ItemId>, index: &Index) -> Vec<usize> {
        let mut waiting = Vec::from_iter(roots);
        let mut seen = HashSet::new();
        let mut found = Vec::new();
        while let Some(id) = waiting.pop() {
            if let Some(&position) = index.get(&id)
                && seen.insert(id)
            {
                waiting.extend(self.nodes[position].inputs.iter().rev());
                found.push(position);
            }
        }
        found
    }

    /// Whether the node, or any event under it, is a frequency.
    pub fn has_frequency_under(&self, root: ItemId, index: &Index) -> bool {
        self.under([root], index).into_iter().any(|node| self.nodes[node].per_year)
    }

    /// The shortest path from one of the roots down to a node, with both its ends. `None` if no root is above it.
    pub fn path_to(&self, node: ItemId, roots: &[ItemId], index: &Index) -> Option<Vec<ItemId>> {
        let mut parents = HashMap::new();
        let mut waiting = VecDeque::from_iter(roots.iter().map(|&root| (root, None)));
        while !parents.contains_key(&node) {
            let (id, parent) = waiting.pop_front()?;
            if let Entry::Vacant(entry) = parents.entry(id) {
                entry.insert(parent);
                let inputs = &self.nodes.get(*index.get(&id)?)?.inputs;
                waiting.extend(inputs.iter().map(|&input| (input, Some(id))));
            }
        }
        let mut path = Vec::from_iter(std::iter::successors(Some(node), |id| parents[id]));
        path.reverse();
        Some(path)
    }

    /// The nodes that have the text in their code or label, the closest first.
    pub fn find(&self, text: &str) -> Vec<ItemId> {
        self.matches(text).into_iter().map(|(_, id)| id).collect()
    }

    /// The node that the text names, if one matches it more closely than any other.
    pub fn node_named(&self, text: &str) -> Option<ItemId> {
        match self.matches(text)[..] {
            [] => None,
            [(closest, _), (next, _), ..] if closest == next => None,
            [(_, id), ..] => Some(id),
        }
    }

    fn matches(&self, text: &str) -> Vec<(NameMatch, ItemId)> {
        let mut found = Vec::new();
        for node in &self.nodes {
            if let Some(closeness) = NameMatch::of(text, &node.code, &node.label) {
                found.push((closeness, node.id));
            }
        }
        found.order_by_key(|&(closeness, _)| closeness);
        found
    }
}
