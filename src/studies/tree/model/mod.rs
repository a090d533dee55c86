//! The tree study: gates and events, the numbers behind them, and the event trees that follow.

mod check;
mod common_cause;
mod editing;
mod effect;
mod event_tree;
mod expr;
mod quantities;

use std::collections::hash_map::Entry;
use std::collections::{HashMap, HashSet, VecDeque};
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::base::id::ItemId;
use crate::base::label::{Label, fold};
use crate::engine::value::Positive;
use crate::risk::matrix::{RiskBand, RiskMatrix};
use crate::risk::quantity::Measure;
use crate::studies::bowtie::model::is_default;

pub use common_cause::{CommonCause, Factor, GroupModel};
pub use editing::free_code;
pub use effect::TreeEffect;
pub use event_tree::{Branch, Collect, EventTree, Outcome, SafetyFunction, State};
pub use expr::{Expr, Failure, Law, NumberKind};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Tree {
    /// In hours.
    pub mission_time: Positive,
    /// Undo snapshots share those that did not change.
    pub nodes: Vec<Arc<Node>>,
    pub parameters: Vec<Parameter>,
    pub groups: Vec<CommonCause>,
    pub event_trees: Vec<Arc<EventTree>>,
    pub outcomes: Vec<Outcome>,
    pub matrix: RiskMatrix,
}

impl Default for Tree {
    fn default() -> Self {
        let (nodes, parameters, groups, event_trees, outcomes) = Default::default();
        Self { mission_time: Positive::YEAR, nodes, parameters, groups, event_trees, outcomes, matrix: RiskBand::USUAL }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum Logic {
    And,
    Or,
    AtLeast(u32),
    Not,
    Xor,
    Basic,
    /// A basic event that could be developed further.
    Undeveloped,
    House(bool),
}

impl Logic {
    pub const ALL: [Self; 9] = {
        use Logic::*;
        [And, Or, AtLeast(2), Not, Xor, Basic, Undeveloped, House(true), House(false)]
    };

    /// Its place in `ALL`.
    pub fn index(self) -> usize {
        Self::ALL.iter().position(|&logic| logic == self).unwrap_or(2)
    }

    pub fn is_gate(self) -> bool {
        matches!(self, Self::And | Self::Or | Self::AtLeast(_) | Self::Not | Self::Xor)
    }

    pub fn has_number(self) -> bool {
        matches!(self, Self::Basic | Self::Undeveloped)
    }
}

/// A gate or an event.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Node {
    pub id: ItemId,
    /// Case counts, as in Open-PSA.
    pub code: String,
    pub logic: Logic,
    #[serde(default, skip_serializing_if = "is_default")]
    pub label: Label,
    #[serde(default, skip_serializing_if = "is_default")]
    pub inputs: Vec<ItemId>,
    /// It rests while the event is in a group, whose number it then has.
    #[serde(default, skip_serializing_if = "is_default")]
    pub value: Expr,
    #[serde(default, skip_serializing_if = "is_default")]
    pub per_year: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub group: Option<ItemId>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub source: String,
    /// A gate that stands for a formula on a branch. It is no top event, and its inputs can be.
    #[serde(default, skip_serializing_if = "is_default")]
    pub of_branch: bool,
}

impl Node {
    /// The measure of an event's own number.
    pub fn measure(&self) -> Measure {
        if self.per_year { Measure::Frequency } else { Measure::Probability }
    }

    pub fn new(id: ItemId, code: String, logic: Logic) -> Self {
        let (label, inputs, value, per_year, group, source, of_branch) = Default::default();
        Self { id, code, logic, label, inputs, value, per_year, group, source, of_branch }
    }

    /// A node that stops being a basic event loses its number and its group.
    pub fn set_logic(&mut self, logic: Logic) {
        self.logic = logic;
        if !logic.has_number() {
            (self.value, self.per_year, self.group) = Default::default();
        }
    }

    pub fn number_kind(&self) -> NumberKind {
        if self.per_year { NumberKind::PerYear } else { NumberKind::Probability }
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Parameter {
    pub id: ItemId,
    pub code: String,
    pub label: Label,
    pub value: Expr,
}

/// How typed text fits a thing's names, the closest first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    Code,
    /// Its whole code or label, in any case.
    Whole,
    Part,
}

impl Fit {
    fn of(text: &str, code: &str, label: &Label) -> Option<Self> {
        let sought = fold(text);
        let names = Vec::from_iter(label.texts().chain([code]).map(fold));
        if code == text {
            Some(Self::Code)
        } else if names.contains(&sought) {
            Some(Self::Whole)
        } else {
            names.iter().any(|name| name.contains(&sought)).then_some(Self::Part)
        }
    }
}

/// A list is in the order of its ids until its rows are moved, so a binary search nearly always succeeds.
fn with_id<T>(list: &[T], id: ItemId, id_of: fn(&T) -> ItemId) -> Option<&T> {
    let halved = list.binary_search_by_key(&id, id_of).ok().map(|at| &list[at]);
    halved.or_else(|| list.iter().find(|entry| id_of(entry) == id))
}

impl Tree {
    pub fn node(&self, id: ItemId) -> Option<&Node> {
        with_id(&self.nodes, id, |node| node.id).map(|node| &**node)
    }

    pub fn node_mut(&mut self, id: ItemId) -> Option<&mut Node> {
        self.nodes.iter_mut().find(|node| node.id == id).map(Arc::make_mut)
    }

    pub fn group(&self, id: Option<ItemId>) -> Option<&CommonCause> {
        with_id(&self.groups, id?, |group| group.id)
    }

    /// For each group, its members by their index.
    pub fn members(&self) -> Vec<Vec<usize>> {
        let places: HashMap<ItemId, usize> = self.groups.iter().map(|group| group.id).zip(0..).collect();
        let mut members = vec![Vec::new(); self.groups.len()];
        for (index, node) in self.nodes.iter().enumerate() {
            if let Some(&place) = node.group.and_then(|id| places.get(&id)) {
                members[place].push(index);
            }
        }
        members
    }

    /// For each outcome that an end leads to, how many do.
    pub fn ends_by_outcome(&self) -> HashMap<ItemId, usize> {
        let mut ends = HashMap::new();
        for outcome in self.event_trees.iter().flat_map(|tree| &tree.branches).filter_map(|branch| branch.outcome) {
            *ends.entry(outcome).or_default() += 1;
        }
        ends
    }

    pub fn outcome(&self, id: ItemId) -> Option<&Outcome> {
        with_id(&self.outcomes, id, |outcome| outcome.id)
    }

    pub fn event_tree_mut(&mut self, id: ItemId) -> Option<&mut EventTree> {
        self.event_trees.iter_mut().find(|event_tree| event_tree.id == id).map(Arc::make_mut)
    }

    /// Where each node, parameter, group, event tree and outcome stands in its own list.
    pub fn index(&self) -> HashMap<ItemId, usize> {
        (self.nodes.iter().map(|node| node.id).zip(0..))
            .chain(self.parameters.iter().map(|parameter| parameter.id).zip(0..))
            .chain(self.groups.iter().map(|group| group.id).zip(0..))
            .chain(self.event_trees.iter().map(|event_tree| event_tree.id).zip(0..))
            .chain(self.outcomes.iter().map(|outcome| outcome.id).zip(0..))
            .collect()
    }

    /// The gates that no other gate uses.
    pub fn tops(&self) -> Vec<&Node> {
        let gates = || self.nodes.iter().map(|node| &**node).filter(|node| node.logic.is_gate() && !node.of_branch);
        let used: HashSet<ItemId> = gates().flat_map(|gate| gate.inputs.iter().copied()).collect();
        gates().filter(|gate| !used.contains(&gate.id)).collect()
    }

    /// The nodes that these rest on, and themselves, by their index. Each comes once, and before its inputs.
    pub fn under(&self, roots: impl IntoIterator<Item = ItemId>, index: &HashMap<ItemId, usize>) -> Vec<usize> {
        let mut waiting = Vec::from_iter(roots);
        let mut seen = HashSet::new();
        let mut found = Vec::new();
        while let Some(id) = waiting.pop() {
            if let Some(&row) = index.get(&id).filter(|_| seen.insert(id)) {
                waiting.extend(self.nodes[row].inputs.iter().rev());
                found.push(row);
            }
        }
        found
    }

    /// The shortest way from one of the roots down to a node, with both its ends.
    pub fn way_to(&self, node: ItemId, roots: &[ItemId], index: &HashMap<ItemId, usize>) -> Option<Vec<ItemId>> {
        let mut above = HashMap::new();
        let mut waiting = VecDeque::from_iter(roots.iter().map(|&root| (root, None)));
        while !above.contains_key(&node) {
            let (id, gate) = waiting.pop_front()?;
            if let Entry::Vacant(place) = above.entry(id) {
                place.insert(gate);
                waiting.extend(self.nodes.get(*index.get(&id)?)?.inputs.iter().map(|&input| (input, Some(id))));
            }
        }
        let mut way = Vec::from_iter(std::iter::successors(Some(node), |id| above[id]));
        way.reverse();
        Some(way)
    }

    /// The nodes that have the text in their code or label, the closest first.
    pub fn find(&self, text: &str) -> Vec<ItemId> {
        self.matches(text).into_iter().map(|(_, id)| id).collect()
    }

    /// The node that the text names, if one fits it more closely than any other.
    pub fn node_named(&self, text: &str) -> Option<ItemId> {
        match self.matches(text)[..] {
            [(closest, _), (next, _), ..] if closest == next => None,
            ref found => found.first().map(|&(_, id)| id),
        }
    }

    fn matches(&self, text: &str) -> Vec<(Fit, ItemId)> {
        let fit = |node: &Arc<Node>| Some((Fit::of(text, &node.code, &node.label)?, node.id));
        let mut found = Vec::from_iter(self.nodes.iter().filter_map(fit));
        found.sort_by_key(|&(fit, _)| fit);
        found
    }

    pub fn value_of<'a>(&'a self, node: &'a Node) -> &'a Expr {
        self.group(node.group).map_or(&node.value, |group| &group.total)
    }

    /// Every number that counts, with the id and code of what holds it.
    pub fn exprs(&self) -> impl Iterator<Item = (ItemId, &str, &Expr)> {
        let events = self.nodes.iter().filter(|node| node.logic.has_number() && node.group.is_none());
        let factors = self
            .event_trees
            .iter()
            .flat_map(|event_tree| event_tree.factors().map(|factor| (event_tree.id, &*event_tree.code, factor)));
        (events.map(|event| (event.id, &*event.code, &event.value)))
            .chain(self.parameters.iter().map(|parameter| (parameter.id, &*parameter.code, &parameter.value)))
            .chain(self.groups.iter().flat_map(|group| group.numbers().map(|expr| (group.id, &*group.code, expr))))
            .chain(factors)
    }

    pub fn part_ids(&self) -> impl Iterator<Item = u32> {
        let functions =
            self.event_trees.iter().flat_map(|event_tree| &event_tree.functions).map(|function| function.id);
        (self.nodes.iter().map(|node| node.id))
            .chain(self.parameters.iter().map(|parameter| parameter.id))
            .chain(self.groups.iter().map(|group| group.id))
            .chain(self.event_trees.iter().map(|event_tree| event_tree.id))
            .chain(self.outcomes.iter().map(|outcome| outcome.id))
            .chain(functions)
            .map(|id| id.0)
    }

    /// Generously, the bytes that it takes in a file.
    pub fn bytes_in_file(&self) -> usize {
        let named = |code: &str, label: &Label| 170 + 2 * (code.len() + label.texts().map(str::len).sum::<usize>());
        let nodes = self
            .nodes
            .iter()
            .map(|node| named(&node.code, &node.label) + 2 * node.source.len() + 12 * node.inputs.len());
        let branches = self.event_trees.iter().flat_map(|event_tree| &event_tree.branches);
        let branches = branches.map(|branch| 200 + 120 * branch.collects.len());
        (nodes.chain(branches))
            .chain(self.exprs().map(|(_, _, expr)| 170 * expr.parts().len()))
            .chain(self.parameters.iter().map(|parameter| named(&parameter.code, &parameter.label)))
            .chain(self.outcomes.iter().map(|outcome| 100 + named(&outcome.code, &outcome.label)))
            .sum()
    }
}
