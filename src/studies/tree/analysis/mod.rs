//! A tree study's model, the questions that can be put to it, and their answers.

pub mod build;
pub mod by_gate;
mod events;
pub mod from_bowtie;
mod importance;
mod logic;
mod numbers;
mod results;
mod sequences;
mod warnings;

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::sync::Arc;

use logic::Formula;
use numbers::Linked;
use sequences::Structure;

use super::job::SolveJob;
use super::model::{Node, NumberKind, Tree};
use crate::base::id::{ItemId, StudyId};
use crate::base::label::Label;
use crate::base::problem::Problems;
use crate::engine::fault_tree::{Model, Target, Wants};
use crate::risk::quantity::{Measure, Quantity};

pub use build::{build, build_with};
pub use events::Share;
pub use from_bowtie::{Converted, from_bowtie};
pub use importance::{Measures, measures, share};
pub use results::{Asked, Results};
pub use sequences::{Path, Step};

/// The working shows this many gates, and the report details this many results.
const GATES_WORKED: usize = 24;
const REPORTED: usize = 8;
/// In a tree of up to this many gates and events, the diagram gives the average of each.
const AVERAGED: usize = 100;

/// What has a result. Things are named by their index in the tree's lists.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Subject {
    Gate(usize),
    /// An outcome's frequency, over every event tree that starts with one.
    Total(usize),
    /// An event tree and an outcome.
    Sequence(usize, usize),
    /// An event tree and a branch.
    End(usize, usize),
}

/// What one of the engine's events stands for.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Origin {
    Node(usize),
    /// A common cause. Its code names the members that it fails, unless it always fails them all.
    Group {
        group: usize,
        code: String,
    },
}

#[derive(Debug, Clone, PartialEq)]
pub struct Built {
    pub study: StudyId,
    pub tree: Arc<Tree>,
    pub index: HashMap<ItemId, usize>,
    pub model: Arc<Model>,
    pub origins: Vec<Origin>,
    /// For each group, the shares Q₁, Q₂ and so on; with a beta factor, those of one member alone and of all.
    pub shares: Vec<Vec<Share>>,
    /// The formula of each node.
    formulas: Vec<Option<Formula>>,
    terms: Vec<Option<usize>>,
    /// The bits of each term's value, at the modes and the mission's end.
    values: Vec<u64>,
    /// For each event tree and branch, the terms of its factors.
    factors: Vec<Vec<Vec<Option<usize>>>>,
    pub paths: Vec<Path>,
    targets: BTreeMap<Subject, Option<Structure>>,
    short: HashSet<usize>,
    linked: Vec<Linked>,
    pub missing: Problems,
    pub warnings: Problems,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Ask {
    /// The listed results with their cuts and averages, and every sequence.
    Summary,
    /// Every gate and end, at the modes.
    Diagram,
    Linked(Vec<Subject>),
    /// The flag asks for averages over the mission, in place of values at its end.
    CutSets(Subject, bool),
    Importance(Subject, bool),
    Working(Subject),
    /// The summary, and all else of the first listed results.
    Report,
    #[cfg(not(target_arch = "wasm32"))]
    Exactly(Vec<(Subject, Wants)>),
}

impl Built {
    fn structure(&self, subject: Subject) -> Option<Structure> {
        let Subject::Gate(node) = subject else { return self.targets.get(&subject)?.clone() };
        let Formula { literal, is_frequency, lacks_number, .. } = self.formulas[node]?;
        Some(Structure { target: Target { parts: vec![(None, literal)], is_frequency }, lacks_number })
    }

    /// `None` while anything that it rests on is missing.
    pub fn target(&self, subject: Subject) -> Option<Target> {
        self.structure(subject).filter(|structure| !structure.lacks_number).map(|structure| structure.target)
    }

    pub fn is_frequency(&self, subject: Subject) -> bool {
        matches!(subject, Subject::Total(_))
            || self.structure(subject).is_some_and(|structure| structure.target.is_frequency)
    }

    pub fn measure(&self, subject: Subject) -> Measure {
        if self.is_frequency(subject) { Measure::Frequency } else { Measure::Probability }
    }

    /// Whether a node's value changes through the mission.
    pub fn varies(&self, node: usize) -> bool {
        self.formulas[node].is_some_and(|formula| formula.is_timed)
    }

    pub fn is_timed(&self) -> bool {
        self.model.tape.natures.iter().any(|nature| nature.is_timed)
    }

    pub fn term_value(&self, term: usize) -> f64 {
        f64::from_bits(self.values[term])
    }

    /// A basic event's number, at the modes and the mission's end; and whether it is vague.
    pub fn value(&self, node: usize) -> Option<(f64, bool)> {
        self.terms[node].map(|term| (self.term_value(term), self.model.tape.natures[term].is_vague))
    }

    /// The product of a branch's factors, if it has any.
    pub fn factor(&self, event_tree: usize, branch: usize) -> Option<f64> {
        let terms = Some(&self.factors[event_tree][branch]).filter(|terms| !terms.is_empty())?;
        terms.iter().map(|term| Some(self.term_value((*term)?))).product()
    }

    /// A quantity's mode, as this tree uses it.
    pub fn mode(&self, quantity: Quantity, number_kind: NumberKind) -> Option<f64> {
        let Quantity::Given(given) = quantity else {
            let fits = |link: &&Linked| {
                link.quantity == quantity && [number_kind, NumberKind::Probability].contains(&link.number_kind)
            };
            return self.linked.iter().find(fits).map(|link| link.drawn.cuts.mode);
        };
        Some(given.mode())
    }

    pub fn tops(&self) -> Vec<Subject> {
        self.tree.tops().iter().map(|top| Subject::Gate(self.index[&top.id])).collect()
    }

    pub fn totals(&self) -> impl Iterator<Item = usize> {
        self.targets
            .keys()
            .filter_map(|subject| if let Subject::Total(outcome) = subject { Some(*outcome) } else { None })
    }

    pub fn sequences(&self, event_tree: usize) -> impl Iterator<Item = Subject> {
        let range = Subject::Sequence(event_tree, 0)..Subject::Sequence(event_tree + 1, 0);
        self.targets.range(range).map(|(&subject, _)| subject)
    }

    /// The results that a reader chooses from: top events, outcomes' frequencies, and the sequences that have none.
    pub fn listed(&self) -> Vec<Subject> {
        let sequences = (0..self.tree.event_trees.len()).flat_map(|event_tree| self.sequences(event_tree));
        let in_total =
            |subject: &Subject| self.structure(*subject).is_none_or(|structure| structure.target.is_frequency);
        self.tops()
            .into_iter()
            .chain(self.totals().map(Subject::Total))
            .chain(sequences.filter(|subject| !in_total(subject)))
            .collect()
    }

    /// The number that stands for a subject in a page's address. Ids lie below 2³¹.
    pub fn key(&self, subject: Subject) -> u32 {
        match subject {
            Subject::Gate(node) => self.tree.nodes[node].id.0,
            Subject::Total(outcome) => self.tree.outcomes[outcome].id.0,
            Subject::Sequence(tree, index) | Subject::End(tree, index) => 1 << 31 | (tree as u32) << 16 | index as u32,
        }
    }

    /// The gate, outcome or sequence with this key.
    pub fn subject(&self, key: u32) -> Option<Subject> {
        let index = self.index.get(&ItemId(key)).copied().unwrap_or(usize::MAX);
        let gate = self.tree.nodes.get(index).filter(|node| node.id.0 == key).map(|_| Subject::Gate(index));
        gate.or_else(|| {
            self.targets
                .keys()
                .copied()
                .find(|&subject| !matches!(subject, Subject::End(..)) && self.key(subject) == key)
        })
    }

    pub fn paths_to(&self, subject: Subject) -> impl Iterator<Item = &Path> {
        self.paths.iter().filter(move |path| match subject {
            Subject::Gate(_) => false,
            Subject::Total(outcome) => {
                path.outcome == Some(outcome) && path.formula.is_none_or(|formula| formula.is_frequency)
            }
            Subject::Sequence(tree, outcome) => (path.event_tree, path.outcome) == (tree, Some(outcome)),
            Subject::End(tree, end) => (path.event_tree, path.end) == (tree, end),
        })
    }

    /// The nodes that a subject rests on, from the top down.
    pub fn under(&self, subject: Subject) -> Vec<usize> {
        let met = |step: &Step| if let Step::Formula(node, _) = step { Some(*node) } else { None };
        let gate = if let Subject::Gate(node) = subject { Some(node) } else { None };
        let roots: BTreeSet<usize> =
            self.paths_to(subject).flat_map(|path| &path.steps).filter_map(met).chain(gate).collect();
        self.tree.under(roots.into_iter().rev().map(|node| self.tree.nodes[node].id), &self.index)
    }

    /// A subject's basic events and common causes, and those of the trees that they link to.
    pub fn rests_on(&self, subject: Subject) -> BTreeSet<(StudyId, ItemId)> {
        let nodes =
            self.under(subject).into_iter().map(|node| &self.tree.nodes[node]).filter(|node| node.logic.has_number());
        let in_this_tree = nodes.flat_map(|node| [node.id].into_iter().chain(node.group)).map(|id| (self.study, id));
        let parts = self.target(subject).map(|target| target.parts).unwrap_or_default();
        let events = self.model.graph.events_under(&Vec::from_iter(parts.iter().map(|&(_, literal)| literal)));
        let weights = parts.iter().filter_map(|&(weight, _)| weight);
        let terms = events.iter().map(|&(event, _)| self.model.events[event].term).chain(weights);
        let held = self.model.tape.within(terms);
        let in_other_trees = self.linked.iter().filter(|link| held[link.term]).flat_map(|link| &link.drawn.events);
        in_this_tree.chain(in_other_trees.copied()).collect()
    }

    /// Whether the subject is an outcome's frequency that may lack a part.
    pub fn is_short(&self, subject: Subject) -> bool {
        matches!(subject, Subject::Total(outcome) if self.short.contains(&outcome))
    }

    /// The basic events that enter a subject in more than one place, the most repeated first.
    pub fn repeated(&self, subject: Subject) -> Vec<&Node> {
        let under = self.under(subject);
        let mut uses = HashMap::<ItemId, usize>::new();
        for &id in under.iter().flat_map(|&node| &self.tree.nodes[node].inputs) {
            *uses.entry(id).or_default() += 1;
        }
        let mut nodes: Vec<&Node> =
            under.iter().map(|&node| &*self.tree.nodes[node]).filter(|node| uses.get(&node.id) > Some(&1)).collect();
        nodes.sort_by_key(|node| std::cmp::Reverse(uses[&node.id]));
        nodes
    }

    /// The id, code and label of one of the engine's events.
    pub fn named(&self, event: usize) -> (ItemId, &str, &Label) {
        match &self.origins[event] {
            &Origin::Node(node) => {
                (self.tree.nodes[node].id, &self.tree.nodes[node].code, &self.tree.nodes[node].label)
            }
            Origin::Group { group, code } => (self.tree.groups[*group].id, code, &self.tree.groups[*group].label),
        }
    }

    /// The nodes that occur when these of the engine's events do, and no other.
    pub fn occurring(&self, events: &[usize]) -> HashSet<usize> {
        let truths = self.model.graph.truths(|event| events.contains(&event));
        (0..self.formulas.len())
            .filter(|&node| self.formulas[node].is_some_and(|formula| formula.literal.holds(&truths)))
            .collect()
    }

    pub fn gates_worked(&self, subject: Subject) -> Vec<usize> {
        self.under(subject)
            .into_iter()
            .filter(|&node| self.tree.nodes[node].logic.is_gate())
            .take(GATES_WORKED)
            .collect()
    }

    /// The events to work through: one more than the working shows, so that it can tell that its list is cut.
    pub fn events_worked(&self, subject: Subject) -> Vec<usize> {
        self.under(subject).into_iter().filter(|&node| self.terms[node].is_some()).take(GATES_WORKED + 1).collect()
    }

    fn wanted(&self, ask: &Ask) -> Vec<(Subject, Wants)> {
        let plain = Wants::default();
        let mean = Wants { average: true, ..Wants::default() };
        let full = Wants { cuts: true, ..mean };
        let all = |wants: Wants| move |subject| (subject, wants);
        let named = self
            .tree
            .event_trees
            .iter()
            .flat_map(|event_tree| event_tree.nodes())
            .map(|id| Subject::Gate(self.index[&id]));
        let sequences = self.targets.keys().copied().chain(named).map(all(mean));
        match ask {
            Ask::Summary => self.listed().into_iter().map(all(full)).chain(sequences).collect(),
            Ask::Diagram => {
                let nodes = 0..self.formulas.len();
                let gates = nodes.clone().filter(|&node| self.tree.nodes[node].logic.is_gate()).map(Subject::Gate);
                let averaged = nodes.filter(|&node| self.formulas.len() <= AVERAGED && self.varies(node));
                (gates.map(all(plain)))
                    .chain(averaged.map(Subject::Gate).map(all(mean)))
                    .chain(self.tops().into_iter().map(all(full)))
                    .chain(sequences)
                    .collect()
            }
            Ask::Linked(subjects) => subjects.iter().copied().map(all(full)).collect(),
            &Ask::CutSets(subject, ranks_on_average) => {
                vec![(subject, Wants { cut_sets: true, ranks_on_average, ..mean })]
            }
            &Ask::Importance(subject, ranks_on_average) => {
                vec![(subject, Wants { importance: true, ranks_on_average, ..mean })]
            }
            Ask::Working(subject) => {
                let inputs = self
                    .gates_worked(*subject)
                    .into_iter()
                    .flat_map(|gate| &self.tree.nodes[gate].inputs)
                    .map(|id| self.index[id]);
                let gates =
                    inputs.filter(|&node| self.tree.nodes[node].logic.is_gate()).chain(self.gates_worked(*subject));
                let ends =
                    self.paths_to(*subject).take(GATES_WORKED + 1).map(|path| Subject::End(path.event_tree, path.end));
                let worked = self.events_worked(*subject).into_iter().chain(self.gates_worked(*subject));
                let averaged = worked.filter(|&node| self.varies(node)).map(Subject::Gate).chain(ends);
                (gates.map(Subject::Gate).map(all(plain)))
                    .chain(averaged.map(all(mean)))
                    .chain([(*subject, Wants { importance: true, ..full })])
                    .collect()
            }
            Ask::Report => {
                let details = self
                    .reported()
                    .into_iter()
                    .flat_map(|subject| [Ask::CutSets(subject, true), Ask::Working(subject)]);
                [Ask::Summary].into_iter().chain(details).flat_map(|ask| self.wanted(&ask)).collect()
            }
            #[cfg(not(target_arch = "wasm32"))]
            Ask::Exactly(wanted) => wanted.clone(),
        }
    }

    pub fn reported(&self) -> Vec<Subject> {
        self.listed().into_iter().take(REPORTED).collect()
    }

    /// Subjects that are not finished are left out, except for the cut sets of those that only lack numbers.
    pub fn ask(self: &Arc<Self>, ask: &Ask) -> Asked {
        let mut wanted = BTreeMap::<Subject, Wants>::new();
        for (subject, wants) in self.wanted(ask) {
            wanted.insert(subject, wanted.get(&subject).map_or(wants, |earlier| earlier.or(wants)));
        }
        let answerable = |(subject, wants): (Subject, Wants)| {
            let Structure { target, lacks_number } = self.structure(subject)?;
            let wants = if lacks_number {
                wants.cut_sets.then(|| Wants { cut_sets: true, ..Wants::default() })?
            } else {
                wants
            };
            Some((subject, (target, wants)))
        };
        let (subjects, targets) = wanted.into_iter().filter_map(answerable).unzip();
        Asked { built: Arc::clone(self), subjects, job: SolveJob { model: Arc::clone(&self.model), targets } }
    }
}
