//! A tree's gates as formulas. A gate is a probability or a frequency, and the two never mix silently.

use std::collections::{BTreeMap, HashMap};

use crate::base::id::ItemId;
use crate::engine::fault_tree::{Graph, Literal};
use crate::studies::tree::model::{Logic, Node, Tree};
use crate::studies::tree::problem::TreeProblem;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Formula {
    pub literal: Literal,
    pub is_frequency: bool,
    pub is_timed: bool,
    /// An event under it has no number, so it has cut sets and no value.
    pub lacks_number: bool,
}

impl Formula {
    /// A literal that is made of these formulas.
    pub fn of(literal: Literal, parts: &[Self]) -> Self {
        Self {
            literal,
            is_frequency: parts.iter().any(|part| part.is_frequency),
            is_timed: parts.iter().any(|part| part.is_timed),
            lacks_number: parts.iter().any(|part| part.lacks_number),
        }
    }
}

/// House events that a branch has set, by their index.
pub type Setting = BTreeMap<usize, bool>;

pub(super) struct Gates<'a> {
    pub tree: &'a Tree,
    pub index: &'a HashMap<ItemId, usize>,
    pub order: Vec<usize>,
    /// The formula of each node that is a basic event.
    pub events: Vec<Option<Formula>>,
}

fn gate(graph: &mut Graph, node: &Node, inputs: &[Formula]) -> Result<Formula, TreeProblem> {
    let code = || node.code.clone();
    let literals = inputs.iter().map(|input| input.literal);
    let frequencies = inputs.iter().filter(|input| input.is_frequency).count();
    let is_mixed = || inputs.iter().any(|input| !input.is_frequency && input.literal != Literal::FALSE);
    let literal = match node.logic {
        Logic::And if frequencies > 1 => return Err(TreeProblem::FrequenciesMeet(code())),
        Logic::And => graph.and(literals),
        Logic::Or if frequencies == 0 || !is_mixed() => graph.or(literals),
        _ if frequencies > 0 => return Err(TreeProblem::FrequencyMixed(code())),
        Logic::AtLeast(least) => graph.at_least(least as usize, literals.collect()),
        Logic::Xor => graph.xor(literals),
        // A NOT gate with several inputs occurs when none of them does.
        _ => !graph.or(literals),
    };
    Ok(Formula::of(literal, inputs))
}

impl Gates<'_> {
    /// The formula of each node; `None` where a gate under it is unfinished or wrong.
    pub fn formulas(
        &self,
        graph: &mut Graph,
        setting: &Setting,
        problems: &mut Vec<(ItemId, TreeProblem)>,
    ) -> Vec<Option<Formula>> {
        let mut formulas = self.events.clone();
        for &index in &self.order {
            let node = &self.tree.nodes[index];
            let inputs = || node.inputs.iter().map(|id| formulas[self.index[id]]).collect::<Option<Vec<Formula>>>();
            let formula = match node.logic {
                Logic::Basic | Logic::Undeveloped => continue,
                Logic::House(state) => {
                    Some(Ok(Formula::of(Literal::constant(*setting.get(&index).unwrap_or(&state)), &[])))
                }
                _ if node.inputs.is_empty() => None,
                Logic::AtLeast(least) if least as usize > node.inputs.len() => {
                    Some(Err(TreeProblem::Votes(node.code.clone(), [least as usize, node.inputs.len()])))
                }
                _ => inputs().map(|inputs| gate(graph, node, &inputs)),
            };
            formulas[index] =
                formula.and_then(|result| result.map_err(|problem| problems.push((node.id, problem))).ok());
        }
        formulas
    }
}
