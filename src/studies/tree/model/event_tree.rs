//! An event tree: safety functions as columns, and branches that end in outcomes.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::Expr;
use crate::base::id::ItemId;
use crate::base::label::Label;
use crate::studies::bowtie::model::is_default;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct EventTree {
    pub id: ItemId,
    pub code: String,
    pub label: Label,
    /// The event or gate that sets it off. Without one, its results are given that it has begun.
    pub start: Option<ItemId>,
    /// Names from an Open-PSA file, which gives them no numbers.
    #[serde(default, skip_serializing_if = "is_default")]
    pub initiating_events: Vec<String>,
    pub functions: Vec<SafetyFunction>,
    /// From the root, each followed by those that grow from it.
    pub branches: Vec<Branch>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct SafetyFunction {
    pub id: ItemId,
    pub code: String,
    pub label: Label,
    /// The event or gate that is its failure.
    pub failure: Option<ItemId>,
}

#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(default, deny_unknown_fields)]
pub struct Branch {
    pub depth: usize,
    /// The root has none.
    pub state: Option<(ItemId, State)>,
    #[serde(skip_serializing_if = "is_default")]
    pub collects: Vec<Collect>,
    /// Of an end.
    #[serde(skip_serializing_if = "is_default")]
    pub outcome: Option<ItemId>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum State {
    Works,
    Fails,
    /// It says nothing of the function's failure, and has only what its branch collects.
    Named(String),
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum Collect {
    /// An event or gate, and whether it occurs.
    Formula(ItemId, bool),
    Factor(Expr),
    /// Sets a house event for the formulas that follow.
    House(ItemId, bool),
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Outcome {
    pub id: ItemId,
    pub code: String,
    pub label: Label,
    /// From 0 to 5.
    pub impact: Option<f64>,
    pub tolerable: Option<f64>,
    /// The event tree in which it goes on.
    #[serde(default, skip_serializing_if = "is_default")]
    pub continues: Option<ItemId>,
}

impl Outcome {
    pub fn new(id: ItemId, code: String, label: Label) -> Self {
        Self { id, code, label, impact: None, tolerable: None, continues: None }
    }
}

impl EventTree {
    pub fn new(id: ItemId, code: String) -> Self {
        let (label, start, initiating_events, functions) = Default::default();
        Self { id, code, label, start, initiating_events, functions, branches: vec![Branch::default()] }
    }

    /// The branches that grow from this one, at any depth.
    pub fn beyond(&self, branch: usize) -> Range<usize> {
        let (first, depth) = (branch + 1, self.branches[branch].depth);
        first..first + self.branches[first..].iter().take_while(|later| later.depth > depth).count()
    }

    pub fn children(&self, branch: usize) -> impl DoubleEndedIterator<Item = usize> {
        self.beyond(branch).filter(move |&child| self.branches[child].depth == self.branches[branch].depth + 1)
    }

    pub fn parent(&self, branch: usize) -> Option<usize> {
        self.branches[..branch].iter().rposition(|earlier| earlier.depth < self.branches[branch].depth)
    }

    pub fn is_end(&self, branch: usize) -> bool {
        self.branches.get(branch + 1).is_none_or(|next| next.depth <= self.branches[branch].depth)
    }

    pub fn ends(&self) -> impl Iterator<Item = usize> {
        (0..self.branches.len()).filter(|&branch| self.is_end(branch))
    }

    /// The place of the branch's function. `None` for the root.
    pub fn column(&self, branch: usize) -> Option<usize> {
        let (function, _) = self.branches[branch].state.as_ref()?;
        self.functions.iter().position(|candidate| candidate.id == *function)
    }

    /// What holds on a branch: its function's state, and then what it collects. `None` if the function is blank.
    pub fn conditions(&self, branch: usize) -> Option<Vec<Collect>> {
        let state = match &self.branches[branch].state {
            None | Some((_, State::Named(_))) => None,
            Some((_, state)) => {
                Some(Collect::Formula(self.functions[self.column(branch)?].failure?, *state == State::Fails))
            }
        };
        Some(state.into_iter().chain(self.branches[branch].collects.iter().cloned()).collect())
    }

    fn collects(&self) -> impl Iterator<Item = &Collect> {
        self.branches.iter().flat_map(|branch| &branch.collects)
    }

    pub fn factors(&self) -> impl Iterator<Item = &Expr> {
        self.collects().filter_map(|collect| if let Collect::Factor(factor) = collect { Some(factor) } else { None })
    }

    /// The events and gates that it names.
    pub fn nodes(&self) -> impl Iterator<Item = ItemId> {
        let named = |collect: &Collect| {
            if let Collect::Formula(id, _) | Collect::House(id, _) = collect { Some(*id) } else { None }
        };
        self.start
            .into_iter()
            .chain(self.functions.iter().filter_map(|function| function.failure))
            .chain(self.collects().filter_map(named))
    }

    /// Each end from this branch on forks at the function, if that still lies ahead. Failure keeps its outcome.
    pub fn split(&mut self, branch: usize, column: usize) {
        for end in (branch..self.beyond(branch).end).rev() {
            if self.is_end(end) && self.column(end) < Some(column) {
                let (depth, function) = (self.branches[end].depth + 1, self.functions[column].id);
                let fork = [(State::Works, None), (State::Fails, self.branches[end].outcome.take())];
                let fork = fork.map(|(state, outcome)| Branch {
                    depth,
                    state: Some((function, state)),
                    outcome,
                    collects: Vec::new(),
                });
                self.branches.splice(end + 1..end + 1, fork);
            }
        }
    }

    /// Makes the branch an end, with the outcome of the last end that grew from it.
    pub fn prune(&mut self, branch: usize) {
        let beyond = self.beyond(branch);
        self.branches[branch].outcome = self.branches[beyond.end - 1].outcome;
        self.branches.drain(beyond);
    }

    /// Each of its forks goes on as its last branch did, which is that of failure.
    pub fn remove_function(&mut self, column: usize) {
        for fork in (0..self.branches.len()).rev() {
            let last = self.children(fork).next_back().filter(|&child| self.column(child) == Some(column));
            if let Some(last) = last {
                let beyond = self.beyond(last);
                for branch in &mut self.branches[beyond] {
                    branch.depth -= 1;
                }
                self.branches[fork].outcome = self.branches[last].outcome;
                self.branches.drain(fork + 1..=last);
            }
        }
        self.functions.remove(column);
    }

    /// One root, and forks that take the functions in order, each with states of one function.
    /// A fork that has a branch for working or for failing has just those two.
    pub(super) fn is_sound(&self) -> bool {
        let steps_down = self.branches.windows(2).all(|pair| (1..=pair[0].depth + 1).contains(&pair[1].depth));
        let is_sound = |branch: usize| {
            let children: Vec<usize> = self.children(branch).collect();
            let fits = |&child: &usize| {
                self.column(child) == self.column(children[0]) && self.column(child) > self.column(branch)
            };
            let count = |state: State| {
                let states = children.iter().filter_map(|&child| self.branches[child].state.as_ref());
                states.filter(|(_, held)| *held == state).count()
            };
            let is_whole = matches!((count(State::Works), count(State::Fails), children.len()), (0, 0, _) | (1, 1, 2));
            is_whole && children.iter().all(fits) && (children.is_empty() || self.branches[branch].outcome.is_none())
        };
        self.branches.first().is_some_and(|root| root.depth == 0 && root.state.is_none())
            && steps_down
            && (0..self.branches.len()).all(is_sound)
    }
}
