//! The definitions of gates, events, parameters and groups. A nested formula becomes a gate of its own.

use std::collections::HashSet;
use std::sync::Arc;

use super::names::Definition;
use super::xml::Element;
use super::{Reader, attribute, content, start_of};
use crate::base::id::ItemId;
use crate::base::problem::Reason;
use crate::engine::fault_tree::Function;
use crate::studies::tree::model::{Expr, Logic, Node, TreeEffect};
use crate::studies::tree::problem::TreeProblem;

/// Where a formula stands: the container of its names, and the code that its nested gates are named after.
#[derive(Clone, Copy)]
pub(super) struct Within<'a> {
    pub container: &'a str,
    pub owner: &'a str,
    pub of_branch: bool,
}

type Gate = (Logic, Vec<ItemId>);

impl<'a> Reader<'a> {
    pub(super) fn node(&mut self, index: usize) -> &mut Node {
        Arc::make_mut(&mut self.tree.nodes[index])
    }

    pub(super) fn define(&mut self, Definition { element, container, index }: Definition<'a>) -> Option<()> {
        let source = attribute(element, "bruma-source").unwrap_or_default().to_owned();
        match element.name() {
            "define-parameter" => self.tree.parameters[index].value = self.held(element, &container)?,
            "define-CCF-group" => self.define_group(element, &container, index)?,
            "define-gate" => {
                let owner = self.tree.nodes[index].code.clone();
                let of_branch = attribute(element, "bruma-branch").is_some();
                let formula = self.only(element)?;
                let (logic, inputs) = self.gate(formula, Within { container: &container, owner: &owner, of_branch })?;
                let node = self.node(index);
                node.logic = logic;
                node.inputs = inputs;
                node.of_branch = of_branch;
                node.source = source;
            }
            _ if content(element).next().is_none() => {}
            "define-house-event" => {
                let constant = self.only(element)?;
                let state =
                    if constant.name() == "constant" { self.truth(constant) } else { self.unsupported(constant) }?;
                self.node(index).logic = Logic::House(state);
            }
            _ => {
                let value = self.held(element, &container)?;
                let frequency = attribute(element, "bruma-per-year").and_then(|_| per_year(&value));
                let node = self.node(index);
                node.per_year = frequency.is_some();
                node.value = frequency.unwrap_or(value);
                node.source = source;
            }
        }
        Some(())
    }

    /// The event that a reference names.
    pub(super) fn reference(&mut self, element: Element<'a>, kind: &str, container: &str) -> Option<ItemId> {
        let name = self.needed(element, "name")?;
        let nodes = &self.tree.nodes;
        let fits = |index: usize| match (kind, nodes.get(index).map(|node| node.logic)) {
            (_, None) => false,
            ("gate", Some(logic)) => logic.is_gate(),
            ("basic-event", Some(logic)) => logic.has_number(),
            ("house-event", Some(logic)) => matches!(logic, Logic::House(_)),
            _ => true,
        };
        // The standard lets a basic event go undeclared. A dotted name points into a container that should have it.
        let can_be_undeclared = matches!(kind, "basic-event" | "event") && !name.contains('.');
        let index = match self.events.find(name, container, fits) {
            None if can_be_undeclared && self.events.find(name, container, |_| true).is_none() => {
                self.undeclared(element, name)
            }
            None => self.refuse(element, TreeProblem::Undefined(format!("{kind} “{name}”"))),
            found => found,
        };
        Some(self.tree.nodes[index?].id)
    }

    fn nested(&mut self, element: Element, (logic, inputs): Gate, within: Within) -> Option<ItemId> {
        // No Open-PSA name holds a slash, so these codes are free.
        let code = format!("{}/{}", start_of(within.owner, 200), self.tree.nodes.len());
        let index = self.add_node(element, code, logic)?;
        let node = self.node(index);
        (node.inputs, node.of_branch) = (inputs, within.of_branch);
        Some(node.id)
    }

    /// The event or gate that a formula comes to.
    pub(super) fn formula(&mut self, element: Element<'a>, within: Within) -> Option<ItemId> {
        match element.name() {
            "event" => self.reference(element, element.get("type").unwrap_or("event"), within.container),
            kind @ ("gate" | "basic-event" | "house-event") => self.reference(element, kind, within.container),
            "constant" => {
                self.truth(element).and_then(|state| self.nested(element, (Logic::House(state), Vec::new()), within))
            }
            _ => self.gate(element, within).and_then(|gate| self.nested(element, gate, within)),
        }
    }

    fn gate(&mut self, element: Element<'a>, within: Within) -> Option<Gate> {
        let (name, count) = (element.name(), element.children().count());
        let fits = match name {
            "event" | "gate" | "basic-event" | "house-event" | "constant" => {
                return Some((Logic::Or, vec![self.formula(element, within)?]));
            }
            "not" => count == 1,
            "imply" => count == 2,
            "and" | "or" | "xor" | "iff" | "nand" | "nor" | "atleast" | "cardinality" => count > 0,
            _ => return self.unsupported(element),
        };
        let inputs: Vec<Option<ItemId>> = element.children().map(|child| self.formula(child, within)).collect();
        let mut inputs = inputs.into_iter().collect::<Option<Vec<ItemId>>>()?;
        let mut seen = HashSet::new();
        inputs.retain(|&input| seen.insert(input));
        if !fits {
            return self.refuse(element, TreeProblem::Arguments(name.into(), count));
        } else if inputs.len() < count && !matches!(name, "and" | "or" | "nand" | "nor") {
            return self.refuse(element, TreeProblem::RepeatedInput(within.owner.into()));
        }
        if name == "iff" && count > 2 {
            self.note(TreeEffect::ChainedIff, within.owner);
        }
        let negated = |reader: &mut Self, gate: Gate| Some((Logic::Not, vec![reader.nested(element, gate, within)?]));
        Some(match name {
            "and" => (Logic::And, inputs),
            "or" => (Logic::Or, inputs),
            "xor" => (Logic::Xor, inputs),
            "not" | "nor" => (Logic::Not, inputs),
            "nand" => negated(self, (Logic::And, inputs))?,
            // `iff` is associative, so it holds when an even number of its inputs are false.
            "iff" if count % 2 == 0 => negated(self, (Logic::Xor, inputs))?,
            "iff" => (Logic::Xor, inputs),
            "imply" => (Logic::Or, vec![self.nested(element, (Logic::Not, vec![inputs[0]]), within)?, inputs[1]]),
            _ => {
                let least = self.count(element, "min")?;
                if least as usize > count {
                    return self.refuse(element, TreeProblem::Votes(within.owner.into(), [least as usize, count]));
                }
                let most = if name == "atleast" { u32::MAX } else { self.count(element, "max")? };
                if most < least {
                    return self.refuse(element, TreeProblem::Disordered(name.into()));
                } else if most as usize >= count {
                    return Some((Logic::AtLeast(least), inputs));
                }
                let too_many = negated(self, (Logic::AtLeast(most + 1), inputs.clone()))?;
                let parts = [(Logic::AtLeast(least), inputs), too_many].map(|gate| self.nested(element, gate, within));
                (Logic::And, parts.into_iter().collect::<Option<_>>()?)
            }
        })
    }

    pub(super) fn count(&mut self, element: Element<'a>, attribute: &str) -> Option<u32> {
        let text = self.needed(element, attribute)?;
        self.checked(element, text.parse().map_err(|_| Reason::NotACount(text.into())))
    }
}

/// The frequency in what `write` makes of one: `exponential(f / hours in a year, hours)`.
fn per_year(value: &Expr) -> Option<Expr> {
    let (Expr::Apply(Function::Exponential, _), [Expr::Apply(Function::Div, rate), _]) = (value, value.arguments())
    else {
        return None;
    };
    rate.first().cloned()
}
