//! What is not filled in yet in a tree, as one problem for each kind of gap.

use std::collections::BTreeSet;

use crate::base::id::ItemId;
use crate::risk::quantity::Measure;
use crate::studies::tree::model::{Expr, Failure, GroupModel, Index, Law, Tree};
use crate::studies::tree::problem::TreeProblem;

/// What a thing lacks.
#[derive(Clone, Copy, PartialEq)]
enum Gap {
    Number,
    /// The time to repair, or between tests.
    Hours,
    Beta,
    /// An alpha or MGL factor.
    Factor,
    Inputs,
}

impl Gap {
    /// In the order in which their problems are listed.
    const ALL: [Self; 5] = [Self::Number, Self::Hours, Self::Beta, Self::Factor, Self::Inputs];

    fn problem(self, codes: Vec<String>) -> TreeProblem {
        match self {
            Self::Number => TreeProblem::NoNumber(codes),
            Self::Hours => TreeProblem::NoHours(codes),
            Self::Beta => TreeProblem::NoBeta(codes),
            Self::Factor => TreeProblem::NoFactors(codes),
            Self::Inputs => TreeProblem::NoInputs(codes),
        }
    }

    /// Finds which number is blank, in a thing that is known to have a blank one.
    fn of_blank(tree: &Tree, index: &Index, id: ItemId) -> Self {
        let Some(&position) = index.get(&id) else { return Self::Number };
        // The index does not say which list the position is in, so the id is checked in each.
        let node = tree.nodes.get(position).filter(|node| node.id == id);
        let group = tree.groups.get(position).filter(|group| group.id == id);
        let value = match (node, group) {
            (Some(node), _) => &node.value,
            (None, Some(group)) => &group.total,
            (None, None) => return Self::Number,
        };
        // A failure's `main` is its probability or its rate.
        match (Failure::of(value, Measure::Probability), group) {
            (Failure { main: Expr::Blank, .. }, _) => Self::Number,
            (Failure { law: Law::Repaired | Law::Tested, hours: Expr::Blank, .. }, _) => Self::Hours,
            (_, Some(group)) if group.model == GroupModel::BetaFactor => Self::Beta,
            (_, Some(_)) => Self::Factor,
            (_, None) => Self::Number,
        }
    }
}

/// Returns a problem for each kind of gap, with the id of the first thing that has it.
/// `blanks` has the id and code of each thing that holds a blank number.
pub(super) fn unfinished(tree: &Tree, index: &Index, mut blanks: Vec<(ItemId, String)>) -> Vec<(ItemId, TreeProblem)> {
    blanks.extend(functions_without_failure(tree));
    blanks.dedup();
    let mut gaps = Vec::new();
    for (id, code) in &blanks {
        gaps.push((Gap::of_blank(tree, index, *id), *id, code));
    }
    for gate in tree.nodes.iter().filter(|node| node.logic.is_gate() && node.inputs.is_empty()) {
        gaps.push((Gap::Inputs, gate.id, &gate.code));
    }

    let mut problems = Vec::new();
    for kind in Gap::ALL {
        let mut of_kind = gaps.iter().filter(|&&(gap, ..)| gap == kind).peekable();
        if let Some(&&(_, first, _)) = of_kind.peek() {
            problems.push((first, kind.problem(of_kind.map(|&(.., code)| code.clone()).collect())));
        }
    }
    problems
}

/// The id and code of each safety function whose failure a branch needs, and is not set.
fn functions_without_failure(tree: &Tree) -> Vec<(ItemId, String)> {
    let mut found = Vec::new();
    for event_tree in &tree.event_trees {
        let lacks_failure = |&branch: &usize| event_tree.conditions(branch).is_none();
        let unset = (0..event_tree.branches.len()).filter(lacks_failure);
        // Each safety function heads one column of the event tree.
        let columns: BTreeSet<usize> = unset.filter_map(|branch| event_tree.column(branch)).collect();
        for column in columns {
            let function = &event_tree.functions[column];
            found.push((function.id, function.code.clone()));
        }
    }
    found
}
