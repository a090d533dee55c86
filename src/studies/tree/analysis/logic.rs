//! A tree's gates as formulas. A gate is a probability or a frequency, and the two never mix silently.

use std::collections::BTreeMap;

use crate::base::id::ItemId;
use crate::engine::fault_tree::{Graph, Literal};
use crate::studies::tree::model::{Index, Logic, Node, Tree};
use crate::studies::tree::problem::TreeProblem;

/// A Boolean formula in the engine's graph, and what is known of the events under it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Formula {
    pub literal: Literal,
    pub is_frequency: bool,
    /// Whether its value changes through the mission.
    pub is_timed: bool,
    /// Whether an event under it has no number. It then has cut sets and no value.
    pub lacks_number: bool,
}

impl Formula {
    /// The formula of a literal that is made of these parts.
    pub fn of(literal: Literal, parts: &[Self]) -> Self {
        Self {
            literal,
            is_frequency: parts.iter().any(|part| part.is_frequency),
            is_timed: parts.iter().any(|part| part.is_timed),
            lacks_number: parts.iter().any(|part| part.lacks_number),
        }
    }

    pub fn constant(is_true: bool) -> Self {
        Self::of(Literal::constant(is_true), &[])
    }
}

/// The states that an event tree's branches have given to house events, by the events' positions.
pub type HouseStates = BTreeMap<usize, bool>;

/// What the formulas of a tree's gates are made from.
pub(super) struct Gates<'a> {
    pub tree: &'a Tree,
    pub index: &'a Index,
    /// The positions of the nodes, each after its inputs.
    pub order: Vec<usize>,
    /// The formula of each node that is a basic event.
    pub event_formulas: &'a [Option<Formula>],
}

impl Gates<'_> {
    /// The formula of each node; `None` where a gate under it is unfinished or wrong.
    /// A wrong gate is added to `problems`, with its id.
    pub fn formulas(
        &self,
        graph: &mut Graph,
        houses: &HouseStates,
        problems: &mut Vec<(ItemId, TreeProblem)>,
    ) -> Vec<Option<Formula>> {
        let mut formulas = self.event_formulas.to_vec();
        for &position in &self.order {
            let node = &self.tree.nodes[position];
            if let Logic::House(own_state) = node.logic {
                let is_on = houses.get(&position).copied().unwrap_or(own_state);
                formulas[position] = Some(Formula::constant(is_on));
            } else if node.logic.is_gate() {
                match self.gate_formula(graph, node, &formulas) {
                    Ok(formula) => formulas[position] = formula,
                    Err(problem) => problems.push((node.id, problem)),
                }
            }
        }
        formulas
    }

    /// `None` if the gate has no inputs, or one of them has no formula.
    fn gate_formula(
        &self,
        graph: &mut Graph,
        gate: &Node,
        formulas: &[Option<Formula>],
    ) -> Result<Option<Formula>, TreeProblem> {
        if gate.inputs.is_empty() {
            return Ok(None);
        }
        if let Logic::AtLeast(needed) = gate.logic
            && needed as usize > gate.inputs.len()
        {
            let (needed, inputs) = (needed as usize, gate.inputs.len());
            return Err(TreeProblem::TooFewInputs { gate: gate.code.clone(), needed, inputs });
        }
        let inputs: Option<Vec<Formula>> = gate.inputs.iter().map(|id| formulas[self.index[id]]).collect();
        let Some(inputs) = inputs else { return Ok(None) };
        check_frequencies(gate, &inputs)?;
        let literals = inputs.iter().map(|input| input.literal);
        let literal = match gate.logic {
            Logic::And => graph.and(literals),
            Logic::Or => graph.or(literals),
            Logic::AtLeast(needed) => graph.at_least(needed as usize, literals.collect()),
            Logic::Xor => graph.xor(literals),
            // A NOT gate with several inputs occurs when none of them does.
            _ => !graph.or(literals),
        };
        Ok(Some(Formula::of(literal, &inputs)))
    }
}

/// A frequency can enter an AND with probabilities, or an OR with other frequencies, and no other gate.
/// An input that cannot occur fits any OR.
fn check_frequencies(gate: &Node, inputs: &[Formula]) -> Result<(), TreeProblem> {
    let frequencies = inputs.iter().filter(|input| input.is_frequency).count();
    let fits_or = |input: &Formula| input.is_frequency || input.literal == Literal::FALSE;
    match (gate.logic, frequencies) {
        (_, 0) | (Logic::And, 1) => Ok(()),
        (Logic::And, _) => Err(TreeProblem::FrequenciesMeet(gate.code.clone())),
        (Logic::Or, _) if inputs.iter().all(fits_or) => Ok(()),
        _ => Err(TreeProblem::FrequencyMixed(gate.code.clone())),
    }
}
