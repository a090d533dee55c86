//! Every path through an event tree, and on through those that its outcomes continue in.

use std::collections::HashMap;

use super::logic::{Formula, Gates, Setting};
use crate::base::id::ItemId;
use crate::base::limit::Limit;
use crate::base::problem::Reason;
use crate::engine::fault_tree::{Function, Graph, Literal, Tape, Target};
use crate::studies::tree::model::Collect;
use crate::studies::tree::problem::TreeProblem;

/// The limit on gates that are worked out again because a branch sets house events.
const MOST_GATES_REBUILT: usize = 5_000_000;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Step {
    /// A node, and whether it occurs.
    Formula(usize, bool),
    Factor(usize),
    House,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Path {
    pub event_tree: usize,
    /// Where it leaves its own event tree, and the outcome at which it ends.
    pub end: usize,
    pub outcome: Option<usize>,
    pub steps: Vec<Step>,
    /// `None` after anything that is missing.
    pub formula: Option<Formula>,
    weight: Option<usize>,
}

/// What a result is made of. While it lacks a number, it has cut sets and no value.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Structure {
    pub target: Target,
    pub lacks_number: bool,
}

pub(super) struct Walk<'a> {
    pub gates: &'a Gates<'a>,
    pub graph: &'a mut Graph,
    pub tape: &'a mut Tape,
    /// For each event tree and branch, the terms of its factors in order.
    pub factors: &'a [Vec<Vec<Option<usize>>>],
    pub settings: HashMap<Setting, Vec<Option<Formula>>>,
    /// How many house events have been compared in looking settings up.
    pub compared: usize,
    pub problems: &'a mut Vec<(ItemId, TreeProblem)>,
}

impl Walk<'_> {
    fn meet(&mut self, path: &mut Path, setting: &Setting, node: usize, occurs: bool) -> Result<(), Reason> {
        self.compared += setting.len();
        if self.compared > 4 * MOST_GATES_REBUILT {
            return Err(TreeProblem::TooHard.into());
        }
        if !self.settings.contains_key(setting) {
            if self.settings.len() * self.gates.order.len() > MOST_GATES_REBUILT {
                return Err(TreeProblem::TooHard.into());
            }
            self.settings.insert(setting.clone(), self.gates.formulas(self.graph, setting, self.problems));
        }
        let met = self.settings[setting][node];
        // Only the start can be a frequency.
        let is_misplaced = met.is_some_and(|formula| formula.is_frequency && (!path.steps.is_empty() || !occurs));
        if is_misplaced {
            let node = &self.gates.tree.nodes[node];
            self.problems.push((node.id, TreeProblem::FrequencyOnBranch(node.code.clone())));
        }
        path.steps.push(Step::Formula(node, occurs));
        path.formula = path.formula.zip(met).filter(|_| !is_misplaced).map(|(before, met)| {
            Formula::of(self.graph.and([before.literal, met.literal.negated_if(!occurs)]), &[before, met])
        });
        Ok(())
    }

    fn take(&mut self, path: &mut Path, setting: &mut Setting, [event_tree, branch]: [usize; 2]) -> Result<(), Reason> {
        let index = self.gates.index;
        let conditions = self.gates.tree.event_trees[event_tree].conditions(branch);
        let mut factors = self.factors[event_tree][branch].iter().copied();
        path.formula = path.formula.filter(|_| conditions.is_some());
        for condition in conditions.unwrap_or_default() {
            match condition {
                Collect::Formula(id, occurs) => self.meet(path, setting, index[&id], occurs)?,
                Collect::House(id, state) => {
                    setting.insert(index[&id], state);
                    path.steps.push(Step::House);
                }
                Collect::Factor(_) => match factors.next().flatten() {
                    Some(term) => {
                        path.weight =
                            Some(path.weight.map_or(term, |weight| self.tape.join(Function::Mul, &[weight, term])));
                        path.steps.push(Step::Factor(term));
                    }
                    None => path.formula = None,
                },
            }
        }
        Ok(())
    }

    pub fn paths(&mut self) -> Result<Vec<Path>, Reason> {
        let (tree, index) = (self.gates.tree, self.gates.index);
        let mut paths = Vec::new();
        let mut visits = 0;
        for event_tree in 0..tree.event_trees.len() {
            let formula = Some(Formula::of(Literal::TRUE, &[]));
            let mut first = Path { event_tree, end: 0, outcome: None, steps: Vec::new(), formula, weight: None };
            if let Some(start) = tree.event_trees[event_tree].start {
                self.meet(&mut first, &Setting::new(), index[&start], true)?;
            }
            let mut waiting = vec![(first, Setting::new(), [event_tree, 0])];
            while let Some((mut path, mut setting, [within, branch])) = waiting.pop() {
                self.take(&mut path, &mut setting, [within, branch])?;
                let here = &tree.event_trees[within];
                if within == event_tree {
                    path.end = branch;
                }
                path.outcome = here.branches[branch].outcome.map(|id| index[&id]);
                let continues =
                    path.outcome.and_then(|outcome| tree.outcomes[outcome].continues).map(|id| [index[&id], 0]);
                let next: Vec<[usize; 2]> =
                    here.children(branch).rev().map(|child| [within, child]).chain(continues).collect();
                // The work is counted before the path is copied to each branch that follows.
                visits += 1 + next.len().max(1) * (path.steps.len() / Limit::Functions.most());
                Limit::Branches.check(visits / 4)?;
                waiting.extend(next.iter().map(|&next| (path.clone(), setting.clone(), next)));
                if next.is_empty() {
                    paths.push(path);
                }
            }
        }
        Ok(paths)
    }
}

/// Formulas are joined by OR, and paths with factors add.
pub(super) fn together(graph: &mut Graph, paths: &[&Path]) -> Option<Structure> {
    let formulas: Vec<Formula> = paths.iter().map(|path| path.formula).collect::<Option<_>>()?;
    let parts = paths.iter().zip(&formulas).map(|(path, formula)| (path.weight, formula.literal));
    let (mut parts, plain): (Vec<_>, Vec<_>) = parts.partition(|(weight, _)| weight.is_some());
    if !plain.is_empty() {
        parts.push((None, graph.or(plain.iter().map(|&(_, literal)| literal))));
    }
    let Formula { is_frequency, lacks_number, .. } = Formula::of(Literal::TRUE, &formulas);
    Some(Structure { target: Target { parts, is_frequency }, lacks_number })
}
