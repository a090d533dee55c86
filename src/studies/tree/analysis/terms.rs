//! Puts each number that a tree uses on the tape, and drops those that can leave their range.

use std::collections::HashSet;

use super::events::GroupTerms;
use super::numbers::{HIGHEST_FREQUENCY, Numbers};
use crate::base::id::ItemId;
use crate::base::limit::Limit;
use crate::base::problem::Reason;
use crate::engine::alpha_cuts::AlphaCuts;
use crate::engine::fault_tree::{Function, Tape};
use crate::studies::tree::model::{Collect, CommonCause, EventTree, Expr, GroupModel, Index, NumberKind, Owner, Tree};
use crate::studies::tree::problem::TreeProblem;

/// A number that varies is checked against its range at this many moments of the mission.
const MOMENTS_CHECKED: u32 = 64;

/// For each event tree and each of its branches, the terms of the branch's factors, in order.
pub(super) type FactorTerms = Vec<Vec<Vec<Option<usize>>>>;

/// The term of each number. `None` for one that is unused, blank or wrong.
pub(super) struct Terms {
    /// A member of a group has none of its own.
    pub nodes: Vec<Option<usize>>,
    pub groups: Vec<Option<GroupTerms>>,
    pub factors: FactorTerms,
}

impl Terms {
    /// What is blank or wrong is recorded in `numbers`.
    pub fn of(tree: &Tree, index: &Index, numbers: &mut Numbers) -> Result<Self, Reason> {
        numbers.define_parameters(tree, index)?;
        let used = used_nodes(tree);
        let members = tree.members();
        let mut builder = TermBuilder { numbers, bounded: Vec::new() };
        let mut terms = Self { nodes: builder.event_terms(tree, &used), groups: Vec::new(), factors: Vec::new() };
        for (group, members) in tree.groups.iter().zip(&members) {
            let is_used = members.iter().any(|&member| used.contains(&tree.nodes[member].id));
            terms.groups.push(if is_used { builder.group_terms(group, members.len()) } else { None });
        }
        for event_tree in &tree.event_trees {
            terms.factors.push(builder.factor_terms(event_tree));
        }
        for (position, group) in tree.groups.iter().enumerate() {
            builder.check_group(group, members[position].len(), &mut terms.groups[position]);
        }
        terms.remove(&builder.refused(tree.mission_time.get()), tree);
        Ok(terms)
    }

    /// A group loses all its terms if one is refused.
    fn remove(&mut self, refused: &[Bounded], tree: &Tree) {
        let refused_terms: HashSet<usize> = refused.iter().map(|bounded| bounded.term).collect();
        let refused_owners: HashSet<ItemId> = refused.iter().map(|bounded| bounded.owner.id).collect();
        for term in self.nodes.iter_mut().chain(self.factors.iter_mut().flatten().flatten()) {
            term.take_if(|term| refused_terms.contains(term));
        }
        for (group, terms) in tree.groups.iter().zip(&mut self.groups) {
            if refused_owners.contains(&group.id) {
                *terms = None;
            }
        }
    }

    /// For each node, the term of the number that it uses: its group's total, or else its own.
    pub fn in_use_by_nodes(&self, tree: &Tree, index: &Index) -> Vec<Option<usize>> {
        let mut in_use = self.nodes.clone();
        for (node, term) in tree.nodes.iter().zip(&mut in_use) {
            if let Some(group) = node.group {
                *term = self.groups[index[&group]].as_ref().map(|terms| terms.total);
            }
        }
        in_use
    }

    /// The terms of all the branches' factors.
    pub fn of_factors(&self) -> impl Iterator<Item = usize> {
        let branches = self.factors.iter().flatten();
        branches.flatten().filter_map(|&term| term)
    }
}

/// The nodes that a gate or an event tree names.
fn used_nodes(tree: &Tree) -> HashSet<ItemId> {
    let gates = tree.nodes.iter().filter(|node| node.logic.is_gate());
    gates.flat_map(|gate| gate.inputs.iter().copied()).chain(tree.nodes_in_event_trees()).collect()
}

/// A term that must lie between 0 and `most`.
struct Bounded<'a> {
    term: usize,
    most: f64,
    owner: Owner<'a>,
}

/// Makes terms, and remembers the range that each must keep to.
struct TermBuilder<'a, 'links, 'context> {
    numbers: &'a mut Numbers<'links, 'context>,
    bounded: Vec<Bounded<'a>>,
}

impl<'a> TermBuilder<'a, '_, '_> {
    fn term(&mut self, expr: &Expr, number_kind: NumberKind, most: f64, owner: Owner<'a>) -> Option<usize> {
        let term = self.numbers.term(expr, number_kind, owner)?;
        self.bounded.push(Bounded { term, most, owner });
        Some(term)
    }

    fn event_terms(&mut self, tree: &'a Tree, used: &HashSet<ItemId>) -> Vec<Option<usize>> {
        let mut terms = vec![None; tree.nodes.len()];
        for (node, term) in tree.nodes.iter().zip(&mut terms) {
            if node.logic.has_number() && node.group.is_none() && used.contains(&node.id) {
                let most = if node.per_year { HIGHEST_FREQUENCY } else { 1.0 };
                *term = self.term(&node.value, node.number_kind(), most, Owner::new(node.id, &node.code));
            }
        }
        terms
    }

    /// Every number is tried before any `None` is returned, so that each one's problem is recorded.
    fn group_terms(&mut self, group: &'a CommonCause, members: usize) -> Option<GroupTerms> {
        let owner = Owner::new(group.id, &group.code);
        let total = self.term(&group.total, NumberKind::Probability, 1.0, owner);
        let mut factors = Vec::new();
        for factor in group.model.factors(members) {
            factors.push(self.term(group.factor(factor), NumberKind::Probability, 1.0, owner));
        }
        Some(GroupTerms { total: total?, factors: factors.into_iter().collect::<Option<_>>()? })
    }

    /// For each branch, the terms of its factors.
    fn factor_terms(&mut self, event_tree: &'a EventTree) -> Vec<Vec<Option<usize>>> {
        let owner = Owner::new(event_tree.id, &event_tree.code);
        let mut terms = Vec::new();
        for branch in &event_tree.branches {
            let factors = branch.collects.iter().filter_map(Collect::factor);
            terms
                .push(factors.map(|expr| self.term(expr, NumberKind::Probability, HIGHEST_FREQUENCY, owner)).collect());
        }
        terms
    }

    /// Clears the terms of a group that is too large for its model, and requires alpha factors not to be all 0.
    fn check_group(&mut self, group: &'a CommonCause, members: usize, terms: &mut Option<GroupTerms>) {
        if group.model != GroupModel::BetaFactor && members > GroupModel::MOST_MEMBERS {
            let problem = TreeProblem::TooManyMembers(group.code.clone(), GroupModel::MOST_MEMBERS);
            self.numbers.problems.push((group.id, problem.into()));
            *terms = None;
        }
        if let Some(terms) = terms
            && group.model == GroupModel::AlphaFactor
        {
            // The shares divide by Σ i·αᵢ, so its reciprocal must be finite.
            let tape = &mut self.numbers.tape;
            let one = tape.constant(1.0);
            let sum = terms.weighted_alphas(tape);
            let reciprocal = tape.join(Function::Div, &[one, sum]);
            self.bounded.push(Bounded { term: reciprocal, most: f64::MAX, owner: Owner::new(group.id, &group.code) });
        }
    }

    /// Returns the terms that cannot be used, and records why. They can leave their range, or they vary with time in
    /// a mission that has too many tests.
    fn refused(self, mission_time: f64) -> Vec<Bounded<'a>> {
        let Numbers { tape, problems, .. } = self.numbers;
        let test_limit = Limit::Tests.check(tape.breaks(|_| true, mission_time).count() as usize);
        let wrong_values = values_out_of_range(tape, mission_time, &self.bounded);
        let mut refused = Vec::new();
        for (bounded, wrong_value) in self.bounded.into_iter().zip(wrong_values) {
            let owner = bounded.owner;
            if let Some(value) = wrong_value {
                problems.push((owner.id, TreeProblem::OutOfRange(owner.code.to_owned(), value).into()));
                refused.push(bounded);
            } else if let Err(too_many_tests) = &test_limit
                && tape.natures[bounded.term].is_timed
            {
                if problems.iter().all(|(_, earlier)| earlier != too_many_tests) {
                    problems.push((owner.id, too_many_tests.clone()));
                }
                refused.push(bounded);
            }
        }
        refused
    }
}

/// For each term, a value outside its range that it can take: at the mission's end, or on the way there.
fn values_out_of_range(tape: &Tape, mission_time: f64, terms: &[Bounded]) -> Vec<Option<f64>> {
    let between = |from_hour: f64, to_hour: f64| {
        let ranges = tape.ranges(AlphaCuts::hull, [from_hour, to_hour]);
        terms
            .iter()
            .map(move |&Bounded { term, most, .. }| ranges[term].into_iter().find(|end| !(0.0..=most).contains(end)))
    };
    let mut wrong_values: Vec<Option<f64>> = between(mission_time, mission_time).collect();
    // A range over the whole mission can be too wide, so it only says whether to look at single moments.
    let is_in_doubt =
        between(0.0, mission_time).zip(&wrong_values).any(|(anytime, at_end)| anytime.is_some() && at_end.is_none());
    if is_in_doubt {
        for moment in 0..MOMENTS_CHECKED {
            let hour = mission_time * (f64::from(moment) + 0.5) / f64::from(MOMENTS_CHECKED);
            for (first_found, found) in wrong_values.iter_mut().zip(between(hour, hour)) {
                *first_found = first_found.or(found);
            }
        }
    }
    wrong_values
}
