//! Every path through an event tree, and on through those that its outcomes continue in.

use std::collections::{BTreeMap, HashMap};

use super::logic::{Formula, Gates, HouseStates};
use super::subject::Subject;
use super::terms::FactorTerms;
use crate::base::id::ItemId;
use crate::base::limit::Limit;
use crate::base::problem::Reason;
use crate::engine::fault_tree::{Function, Graph, Literal, Tape, Target, WeightedFormula};
use crate::studies::tree::model::Collect;
use crate::studies::tree::problem::TreeProblem;

/// The limit on gates that are worked out again because a branch sets house events.
const MOST_GATES_REBUILT: usize = 5_000_000;

/// One of the conditions along a path.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum PathStep {
    /// A gate or an event occurs, or does not.
    Formula { node: usize, occurs: bool },
    /// The path's value is multiplied by this term.
    Factor(usize),
    /// A house event is set.
    House,
}

/// A way from an event tree's start to a final outcome. The numbers are positions in the tree's lists.
#[derive(Debug, Clone, PartialEq)]
pub struct Path {
    pub event_tree: usize,
    /// The end at which it leaves its own event tree.
    pub end: usize,
    /// The outcome at which it finally stops, perhaps in another event tree. `None` if that end has none.
    pub outcome: Option<usize>,
    pub steps: Vec<PathStep>,
    /// The AND of its steps' formulas. `None` if anything on the path is unfinished or wrong.
    pub formula: Option<Formula>,
    /// The term of the product of its factors, if it has any.
    weight: Option<usize>,
}

impl Path {
    pub fn end_subject(&self) -> Subject {
        Subject::End { event_tree: self.event_tree, branch: self.end }
    }
}

/// What a result is made of. While it lacks a number, it has cut sets and no value.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Structure {
    pub target: Target,
    pub lacks_number: bool,
}

/// Returns the paths of all the event trees. `formulas` are the nodes' while no branch has set a house event.
pub(super) fn find_paths(
    gates: &Gates,
    formulas: &[Option<Formula>],
    factor_terms: &FactorTerms,
    graph: &mut Graph,
    tape: &mut Tape,
    problems: &mut Vec<(ItemId, TreeProblem)>,
) -> Result<Vec<Path>, Reason> {
    let mut finder = PathFinder {
        gates,
        graph,
        tape,
        factor_terms,
        problems,
        formulas_by_houses: HashMap::from([(HouseStates::new(), formulas.to_vec())]),
        houses_compared: 0,
        work: 0,
        paths: Vec::new(),
    };
    for event_tree in 0..gates.tree.event_trees.len() {
        finder.walk(event_tree)?;
    }
    Ok(finder.paths)
}

/// A branch of one of the event trees.
#[derive(Clone, Copy)]
struct BranchAt {
    event_tree: usize,
    branch: usize,
}

/// A path so far, and the house events that it has set.
#[derive(Clone)]
struct PartialPath {
    path: Path,
    houses: HouseStates,
}

struct PathFinder<'a> {
    gates: &'a Gates<'a>,
    graph: &'a mut Graph,
    tape: &'a mut Tape,
    factor_terms: &'a FactorTerms,
    problems: &'a mut Vec<(ItemId, TreeProblem)>,
    /// The nodes' formulas, for each combination of house events met so far.
    formulas_by_houses: HashMap<HouseStates, Vec<Option<Formula>>>,
    /// How many house events have been compared in looking those up.
    houses_compared: usize,
    /// The branches visited so far, and the cost of copying long paths to them.
    work: usize,
    paths: Vec<Path>,
}

impl PathFinder<'_> {
    /// Adds the paths of one event tree, depth first.
    fn walk(&mut self, event_tree: usize) -> Result<(), Reason> {
        let Gates { tree, index, .. } = *self.gates;
        let formula = Some(Formula::constant(true));
        let path = Path { event_tree, end: 0, outcome: None, steps: Vec::new(), formula, weight: None };
        let mut first = PartialPath { path, houses: HouseStates::new() };
        if let Some(start) = tree.event_trees[event_tree].start {
            self.add_formula(&mut first, index[&start], true)?;
        }
        let mut waiting = vec![(first, BranchAt { event_tree, branch: 0 })];
        while let Some((mut partial, at)) = waiting.pop() {
            self.add_conditions(&mut partial, at)?;
            let path = &mut partial.path;
            if at.event_tree == event_tree {
                path.end = at.branch;
            }
            path.outcome = tree.event_trees[at.event_tree].branches[at.branch].outcome.map(|id| index[&id]);
            let following = self.branches_after(at, path.outcome);
            // The work is counted before the path is copied to each branch that follows.
            self.work += 1 + following.len().max(1) * (path.steps.len() / Limit::Functions.most());
            Limit::Branches.check(self.work / 4)?;
            for &next in &following {
                waiting.push((partial.clone(), next));
            }
            if following.is_empty() {
                self.paths.push(partial.path);
            }
        }
        Ok(())
    }

    /// A branch's children, the last first; or the root of the event tree in which its outcome continues.
    fn branches_after(&self, at: BranchAt, outcome: Option<usize>) -> Vec<BranchAt> {
        let Gates { tree, index, .. } = *self.gates;
        let children = tree.event_trees[at.event_tree].children(at.branch);
        let mut following = Vec::from_iter(children.rev().map(|branch| BranchAt { branch, ..at }));
        if let Some(sequel) = outcome.and_then(|outcome| tree.outcomes[outcome].continues) {
            following.push(BranchAt { event_tree: index[&sequel], branch: 0 });
        }
        following
    }

    /// Adds all that holds on one branch to the path.
    fn add_conditions(&mut self, partial: &mut PartialPath, at: BranchAt) -> Result<(), Reason> {
        let Gates { tree, index, .. } = *self.gates;
        let Some(conditions) = tree.event_trees[at.event_tree].conditions(at.branch) else {
            partial.path.formula = None;
            return Ok(());
        };
        let mut factor_terms = self.factor_terms[at.event_tree][at.branch].iter().copied();
        for condition in conditions {
            match condition {
                Collect::Formula(id, occurs) => self.add_formula(partial, index[&id], occurs)?,
                Collect::House(id, is_on) => {
                    partial.houses.insert(index[&id], is_on);
                    partial.path.steps.push(PathStep::House);
                }
                Collect::Factor(_) => match factor_terms.next().flatten() {
                    Some(term) => self.add_factor(&mut partial.path, term),
                    None => partial.path.formula = None,
                },
            }
        }
        Ok(())
    }

    fn add_factor(&mut self, path: &mut Path, term: usize) {
        path.weight = Some(match path.weight {
            Some(weight) => self.tape.join(Function::Mul, &[weight, term]),
            None => term,
        });
        path.steps.push(PathStep::Factor(term));
    }

    /// Adds the condition that a node occurs, or that it does not.
    fn add_formula(&mut self, partial: &mut PartialPath, node: usize, occurs: bool) -> Result<(), Reason> {
        let formula = self.formula_with(&partial.houses, node)?;
        let path = &mut partial.path;
        // Only the first step can be a frequency, and only by occurring.
        let can_be_frequency = path.steps.is_empty() && occurs;
        path.steps.push(PathStep::Formula { node, occurs });
        path.formula = match (path.formula, formula) {
            (_, Some(formula)) if formula.is_frequency && !can_be_frequency => {
                let node = &self.gates.tree.nodes[node];
                self.problems.push((node.id, TreeProblem::FrequencyOnBranch(node.code.clone())));
                None
            }
            (Some(so_far), Some(formula)) => {
                let both = self.graph.and([so_far.literal, formula.literal.negated_if(!occurs)]);
                Some(Formula::of(both, &[so_far, formula]))
            }
            _ => None,
        };
        Ok(())
    }

    /// A node's formula with these house events set. Each new combination of them has all the gates worked out again.
    fn formula_with(&mut self, houses: &HouseStates, node: usize) -> Result<Option<Formula>, Reason> {
        self.houses_compared += houses.len();
        if self.houses_compared > 4 * MOST_GATES_REBUILT {
            return Err(TreeProblem::TooHard.into());
        }
        if !self.formulas_by_houses.contains_key(houses) {
            if self.formulas_by_houses.len() * self.gates.order.len() > MOST_GATES_REBUILT {
                return Err(TreeProblem::TooHard.into());
            }
            let formulas = self.gates.formulas(self.graph, houses, self.problems);
            self.formulas_by_houses.insert(houses.clone(), formulas);
        }
        Ok(self.formulas_by_houses[houses][node])
    }
}

/// The structure of each end, each sequence, and each outcome's total over the event trees that start with a frequency.
pub(super) fn structures(
    paths: &[Path],
    starts_with_frequency: &[bool],
    graph: &mut Graph,
) -> BTreeMap<Subject, Option<Structure>> {
    let mut paths_by_subject = BTreeMap::<Subject, Vec<&Path>>::new();
    for path in paths {
        let mut add_to = |subject: Subject| paths_by_subject.entry(subject).or_default().push(path);
        add_to(path.end_subject());
        if let Some(outcome) = path.outcome {
            add_to(Subject::Sequence { event_tree: path.event_tree, outcome });
            if starts_with_frequency[path.event_tree] {
                add_to(Subject::Total(outcome));
            }
        }
    }
    paths_by_subject.into_iter().map(|(subject, paths)| (subject, sum_of_paths(graph, &paths))).collect()
}

/// Each path with factors is a part of its own, and the others are joined by OR. `None` if a path has no formula.
fn sum_of_paths(graph: &mut Graph, paths: &[&Path]) -> Option<Structure> {
    let formulas: Vec<Formula> = paths.iter().map(|path| path.formula).collect::<Option<_>>()?;
    let mut parts = Vec::new();
    let mut unweighted = Vec::new();
    for (path, formula) in paths.iter().zip(&formulas) {
        if path.weight.is_some() {
            parts.push(WeightedFormula { weight: path.weight, formula: formula.literal });
        } else {
            unweighted.push(formula.literal);
        }
    }
    if !unweighted.is_empty() {
        parts.push(WeightedFormula::unweighted(graph.or(unweighted)));
    }
    let Formula { is_frequency, lacks_number, .. } = Formula::of(Literal::TRUE, &formulas);
    Some(Structure { target: Target { parts, is_frequency }, lacks_number })
}
