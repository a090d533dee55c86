//! A tree study that is ready for the engine, and all that can be read from it without solving it.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::sync::Arc;

use super::events::{Origin, Share};
use super::logic::Formula;
use super::numbers::LinkedNumber;
use super::sequences::{Path, PathStep, Structure};
use super::subject::Subject;
use super::terms::FactorTerms;
use crate::base::id::{ItemId, StudyId};
use crate::base::label::Label;
use crate::base::problem::Problems;
use crate::base::sorting::OrderBy;
use crate::engine::fault_tree::{Model, Target, WeightedFormula};
use crate::risk::criteria::RiskCriteria;
use crate::risk::quantity::Measure;
use crate::studies::links::QuantityValue;
use crate::studies::tree::model::{EventTree, Expr, Index, Node, NumberKind, Tree};

/// A tree with the engine's model of it. A `node` is a position in `tree.nodes`, and an `event` one in `model.events`.
#[derive(Debug, Clone, PartialEq)]
pub struct CompiledTree {
    pub study: StudyId,
    pub tree: Arc<Tree>,
    pub criteria: Arc<RiskCriteria>,
    pub index: Index,
    pub model: Arc<Model>,
    /// What each of the engine's events stands for.
    pub origins: Vec<Origin>,
    /// For each group, the shares Q₁, Q₂ and so on; with a beta factor, those of one member alone and of all.
    pub shares: Vec<Vec<Share>>,
    /// The formula of each node. `None` where a gate under it is unfinished or wrong.
    pub(super) formulas: Vec<Option<Formula>>,
    /// The term of each node's number. `None` for a gate, and for an event that is unused or has no valid number.
    pub(super) node_terms: Vec<Option<usize>>,
    /// Each term's value at the modes and the mission's end. As bits, so that a tree with a NaN still equals itself.
    pub(super) value_bits: Vec<u64>,
    pub(super) factor_terms: FactorTerms,
    /// Every path through the event trees.
    pub paths: Vec<Path>,
    /// The structure of each end, sequence and total. `None` where something on one of its paths is unfinished.
    pub(super) structures: BTreeMap<Subject, Option<Structure>>,
    /// The outcomes whose frequency may lack a part.
    pub(super) incomplete_outcomes: HashSet<usize>,
    pub(super) linked: Vec<LinkedNumber>,
    /// What keeps some results from being given.
    pub missing: Problems,
    pub warnings: Problems,
}

/// How one of the engine's events is shown. A common cause has the id and label of its group.
pub struct EventName<'a> {
    pub id: ItemId,
    pub code: &'a str,
    pub label: &'a Label,
}

impl CompiledTree {
    /// The node with this id, which must be in the tree.
    pub fn node_with_id(&self, id: ItemId) -> &Node {
        &self.tree.nodes[self.index[&id]]
    }

    /// The subject for the gate or event with this id, which must be in the tree.
    pub fn gate_with_id(&self, id: ItemId) -> Subject {
        Subject::Gate(self.index[&id])
    }

    pub(super) fn is_gate(&self, node: usize) -> bool {
        self.tree.nodes[node].logic.is_gate()
    }

    /// The subject's logic. `None` while that is unfinished or wrong.
    pub(super) fn structure(&self, subject: Subject) -> Option<Structure> {
        let Subject::Gate(node) = subject else { return self.structures.get(&subject)?.clone() };
        let Formula { literal, is_frequency, lacks_number, .. } = self.formulas[node]?;
        Some(Structure {
            target: Target { parts: vec![WeightedFormula::unweighted(literal)], is_frequency },
            lacks_number,
        })
    }

    /// What the engine solves for the subject. `None` while anything that it depends on is missing.
    pub fn target(&self, subject: Subject) -> Option<Target> {
        let structure = self.structure(subject)?;
        if structure.lacks_number { None } else { Some(structure.target) }
    }

    /// Whether the subject's value is a frequency or a probability. An unfinished gate counts as a probability.
    pub fn measure(&self, subject: Subject) -> Measure {
        let is_frequency = matches!(subject, Subject::Total(_))
            || self.structure(subject).is_some_and(|structure| structure.target.is_frequency);
        if is_frequency { Measure::Frequency } else { Measure::Probability }
    }

    /// Whether a node's value changes through the mission.
    pub fn varies(&self, node: usize) -> bool {
        self.formulas[node].is_some_and(|formula| formula.is_timed)
    }

    /// Whether any number of the tree changes through the mission.
    pub fn is_timed(&self) -> bool {
        self.model.tape.natures.iter().any(|nature| nature.is_timed)
    }

    /// A term's value, at the modes and the mission's end.
    pub fn term_value(&self, term: usize) -> f64 {
        f64::from_bits(self.value_bits[term])
    }

    /// A basic event's number, at the modes and the mission's end. `None` if the node has no valid number.
    pub fn event_value(&self, node: usize) -> Option<f64> {
        self.node_terms[node].map(|term| self.term_value(term))
    }

    /// A basic event's number, if it is one that was typed, or the mode of a range that was.
    pub fn typed_value(&self, node: usize) -> Option<f64> {
        let is_typed = !self.varies(node) && self.tree.value_of(&self.tree.nodes[node]).given().is_some();
        self.event_value(node).filter(|_| is_typed)
    }

    /// Whether the node is a basic event whose number has a range.
    pub fn is_fuzzy(&self, node: usize) -> bool {
        self.node_terms[node].is_some_and(|term| self.model.tape.natures[term].is_fuzzy)
    }

    /// The product of a branch's factors. `None` if it has none, or one of them has no number.
    pub fn factor(&self, event_tree: usize, branch: usize) -> Option<f64> {
        let terms = &self.factor_terms[event_tree][branch];
        if terms.is_empty() {
            return None;
        }
        terms.iter().map(|term| term.map(|term| self.term_value(term))).product()
    }

    /// The mode of a quantity or of a formula with a record, in the unit in which this tree uses it. `None` for one
    /// that gave no number.
    pub fn mode(&self, number: &Expr, number_kind: NumberKind) -> Option<f64> {
        if let Some(given) = number.given() {
            return Some(given.mode());
        }
        // A link to a probability can be a factor in a frequency.
        let is_this_use = |link: &&LinkedNumber| {
            link.number == *number && [number_kind, NumberKind::Probability].contains(&link.number_kind)
        };
        self.linked.iter().find(is_this_use).map(|link| link.value.cuts.mode)
    }

    /// The top events.
    pub fn tops(&self) -> Vec<Subject> {
        self.tree.tops().iter().map(|top| self.gate_with_id(top.id)).collect()
    }

    /// The outcomes that have a total frequency.
    pub fn totals(&self) -> impl Iterator<Item = usize> {
        self.structures.keys().filter_map(|subject| match subject {
            Subject::Total(outcome) => Some(*outcome),
            _ => None,
        })
    }

    /// An event tree's sequences, in the order of their outcomes.
    pub fn sequences(&self, event_tree: usize) -> impl Iterator<Item = Subject> {
        let first_of = |event_tree| Subject::Sequence { event_tree, outcome: 0 };
        self.structures.range(first_of(event_tree)..first_of(event_tree + 1)).map(|(&subject, _)| subject)
    }

    /// The results that a reader chooses from: top events, outcomes' totals, and the sequences that are in no total.
    pub fn main_subjects(&self) -> Vec<Subject> {
        let mut subjects = self.tops();
        subjects.extend(self.totals().map(Subject::Total));
        for event_tree in 0..self.tree.event_trees.len() {
            for sequence in self.sequences(event_tree) {
                if self.structure(sequence).is_some_and(|structure| !structure.target.is_frequency) {
                    subjects.push(sequence);
                }
            }
        }
        subjects
    }

    /// The number that stands for a subject in a page's address. That of a gate or a total is an id, which lies below
    /// 2³¹. The others have the top bit set, and then two positions.
    pub fn key(&self, subject: Subject) -> u32 {
        let packed = |event_tree: usize, position: usize| 1 << 31 | (event_tree as u32) << 16 | position as u32;
        match subject {
            Subject::Gate(node) => self.tree.nodes[node].id.0,
            Subject::Total(outcome) => self.tree.outcomes[outcome].id.0,
            Subject::Sequence { event_tree, outcome } => packed(event_tree, outcome),
            Subject::End { event_tree, branch } => packed(event_tree, branch),
        }
    }

    /// The gate, total or sequence with this key.
    pub fn subject(&self, key: u32) -> Option<Subject> {
        if let Some(&position) = self.index.get(&ItemId(key))
            && self.tree.nodes.get(position).is_some_and(|node| node.id.0 == key)
        {
            return Some(Subject::Gate(position));
        }
        let has_key = |&subject: &Subject| !matches!(subject, Subject::End { .. }) && self.key(subject) == key;
        self.structures.keys().copied().find(has_key)
    }

    /// The paths that add up to the subject. A gate has none.
    pub fn paths_to(&self, subject: Subject) -> impl Iterator<Item = &Path> {
        self.paths.iter().filter(move |path| match subject {
            Subject::Gate(_) => false,
            Subject::Total(outcome) => {
                path.outcome == Some(outcome) && path.formula.is_none_or(|formula| formula.is_frequency)
            }
            Subject::Sequence { event_tree, outcome } => path.event_tree == event_tree && path.outcome == Some(outcome),
            Subject::End { event_tree, branch } => path.event_tree == event_tree && path.end == branch,
        })
    }

    /// The nodes that a subject depends on, from the top down.
    pub fn nodes_under(&self, subject: Subject) -> Vec<usize> {
        let mut roots = BTreeSet::new();
        if let Subject::Gate(node) = subject {
            roots.insert(node);
        }
        for step in self.paths_to(subject).flat_map(|path| &path.steps) {
            if let PathStep::Formula { node, .. } = *step {
                roots.insert(node);
            }
        }
        self.tree.under(roots.into_iter().rev().map(|node| self.tree.nodes[node].id), &self.index)
    }

    /// The event trees that have a factor on one of the subject's paths.
    pub fn event_trees_with_factors_in(&self, subject: Subject) -> impl Iterator<Item = &EventTree> {
        let steps = self.paths_to(subject).flat_map(|path| &path.steps);
        let terms: HashSet<usize> =
            steps.filter_map(|step| if let PathStep::Factor(term) = *step { Some(term) } else { None }).collect();
        let event_trees = self.tree.event_trees.iter().zip(&self.factor_terms);
        event_trees
            .filter(move |(_, branches)| branches.iter().flatten().flatten().any(|term| terms.contains(term)))
            .map(|(event_tree, _)| &**event_tree)
    }

    /// The basic events and common-cause groups of this tree that a subject depends on.
    pub fn underlying_events(&self, subject: Subject) -> BTreeSet<(StudyId, ItemId)> {
        let mut events = BTreeSet::new();
        for node in self.nodes_under(subject) {
            let node = &self.tree.nodes[node];
            if node.logic.has_number() {
                events.insert((self.study, node.id));
                if let Some(group) = node.group {
                    events.insert((self.study, group));
                }
            }
        }
        events
    }

    /// Whether the subject takes a linked PFD that its source does not prove, here or through another tree.
    pub fn rests_on_unproven_pfd(&self, subject: Subject) -> bool {
        let is_unproven = |value: &QuantityValue| value.best_pfd.is_some();
        self.linked.iter().any(|link| is_unproven(&link.value)) && self.values_behind(subject).any(is_unproven)
    }

    /// The links, typical values and records that go into a subject.
    pub fn values_behind(&self, subject: Subject) -> impl Iterator<Item = &QuantityValue> {
        let target = self.target(subject).filter(|_| !self.linked.is_empty());
        let is_used = target.map(|target| self.terms_used_by(&target));
        let used = self.linked.iter().filter(move |link| is_used.as_ref().is_some_and(|is_used| is_used[link.term]));
        used.map(|link| &link.value)
    }

    /// For each term of the tape, whether the target's value depends on it.
    fn terms_used_by(&self, target: &Target) -> Vec<bool> {
        let literals = Vec::from_iter(target.parts.iter().map(|part| part.formula));
        let events = self.model.graph.events_under(&literals);
        let event_terms = events.iter().map(|&(event, _)| self.model.events[event].term);
        let weights = target.parts.iter().filter_map(|part| part.weight);
        self.model.tape.within(event_terms.chain(weights))
    }

    /// Whether the subject is an outcome's frequency that may lack a part, and so be too low.
    pub fn may_be_incomplete(&self, subject: Subject) -> bool {
        matches!(subject, Subject::Total(outcome) if self.incomplete_outcomes.contains(&outcome))
    }

    /// The nodes that enter a subject in more than one place, the most repeated first.
    pub fn repeated(&self, subject: Subject) -> Vec<&Node> {
        let mut nodes = Vec::from_iter(self.nodes_under(subject).into_iter().map(|node| &*self.tree.nodes[node]));
        let mut uses = HashMap::<ItemId, usize>::new();
        for &id in nodes.iter().flat_map(|node| &node.inputs) {
            *uses.entry(id).or_default() += 1;
        }
        nodes.retain(|node| uses.get(&node.id).is_some_and(|&count| count > 1));
        nodes.order_by_key(|node| Reverse(uses[&node.id]));
        nodes
    }

    pub fn event_name(&self, event: usize) -> EventName<'_> {
        match &self.origins[event] {
            Origin::Node(node) => {
                let node = &self.tree.nodes[*node];
                EventName { id: node.id, code: &node.code, label: &node.label }
            }
            Origin::Group { group, code } => {
                let group = &self.tree.groups[*group];
                EventName { id: group.id, code, label: &group.label }
            }
        }
    }

    /// The nodes that occur when these of the engine's events do, and no other.
    pub fn occurring(&self, events: &[usize]) -> HashSet<usize> {
        let truths = self.model.graph.truths(|event| events.contains(&event));
        let occurs = |&node: &usize| self.formulas[node].is_some_and(|formula| formula.literal.holds(&truths));
        (0..self.formulas.len()).filter(occurs).collect()
    }
}
