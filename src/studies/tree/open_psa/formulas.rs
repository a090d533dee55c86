//! The definitions of gates, events, parameters and groups. A nested formula becomes a gate of its own.
//!
//! A method of `Reader` that returns `None` has recorded a problem, so its caller only passes the `None` on.

use std::collections::HashSet;
use std::sync::Arc;

use super::names::Definition;
use super::xml::Element;
use super::{Reader, attribute, content, truncated};
use crate::base::id::ItemId;
use crate::base::problem::Reason;
use crate::engine::fault_tree::Function;
use crate::studies::tree::model::{Expr, Logic, Node};
use crate::studies::tree::notice::TreeEffect;
use crate::studies::tree::problem::TreeProblem;

/// Where a formula stands.
#[derive(Clone, Copy)]
pub(super) struct FormulaSite<'a> {
    /// The dotted path of the container in which its names are looked up.
    pub container: &'a str,
    /// The code that its nested gates are named after.
    pub owner: &'a str,
    /// Whether it stands on an event tree's branch.
    pub of_branch: bool,
}

/// A formula as the logic and the inputs of one gate.
struct Gate {
    logic: Logic,
    inputs: Vec<ItemId>,
}

impl Gate {
    fn new(logic: Logic, inputs: Vec<ItemId>) -> Self {
        Self { logic, inputs }
    }
}

impl<'a> Reader<'a> {
    pub(super) fn node(&mut self, index: usize) -> &mut Node {
        Arc::make_mut(&mut self.tree.nodes[index])
    }

    /// Reads the content of a definition into the item that was declared for it.
    pub(super) fn define(&mut self, Definition { element, container, index }: Definition<'a>) -> Option<()> {
        let source = attribute(element, "bruma-source").unwrap_or_default().to_owned();
        match element.name() {
            "define-parameter" => self.tree.parameters[index].value = self.sole_expression(element, &container)?,
            "define-CCF-group" => self.define_group(element, &container, index)?,
            "define-gate" => {
                let owner = self.tree.nodes[index].code.clone();
                let of_branch = attribute(element, "bruma-branch").is_some();
                let formula = self.sole_child(element)?;
                let Gate { logic, inputs } =
                    self.gate(formula, FormulaSite { container: &container, owner: &owner, of_branch })?;
                let node = self.node(index);
                node.logic = logic;
                node.inputs = inputs;
                node.of_branch = of_branch;
                node.source = source;
            }
            // An event may be defined with no number or state.
            _ if content(element).next().is_none() => {}
            "define-house-event" => {
                let constant = self.sole_child(element)?;
                let state =
                    if constant.name() == "constant" { self.boolean(constant) } else { self.unsupported(constant) }?;
                self.node(index).logic = Logic::House(state);
            }
            _ => {
                let value = self.sole_expression(element, &container)?;
                let frequency = attribute(element, "bruma-per-year").and_then(|_| frequency_in(&value));
                let node = self.node(index);
                node.per_year = frequency.is_some();
                node.value = frequency.unwrap_or(value);
                node.source = source;
            }
        }
        Some(())
    }

    /// Returns the event or gate that a reference names. `kind` is the element that it must be, or `event` for any.
    pub(super) fn reference(&mut self, element: Element<'a>, kind: &str, container: &str) -> Option<ItemId> {
        let name = self.required(element, "name")?;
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

    /// Adds a gate for a formula that stands inside another, and returns its id.
    fn nested(&mut self, element: Element, Gate { logic, inputs }: Gate, site: FormulaSite) -> Option<ItemId> {
        // No Open-PSA name holds a slash, so these codes are free.
        let code = format!("{}/{}", truncated(site.owner, 200), self.tree.nodes.len());
        let index = self.add_node(element, code, logic)?;
        let node = self.node(index);
        node.inputs = inputs;
        node.of_branch = site.of_branch;
        Some(node.id)
    }

    /// Returns the event or gate that a formula comes to.
    pub(super) fn formula(&mut self, element: Element<'a>, site: FormulaSite) -> Option<ItemId> {
        match element.name() {
            "event" => self.reference(element, element.get("type").unwrap_or("event"), site.container),
            kind @ ("gate" | "basic-event" | "house-event") => self.reference(element, kind, site.container),
            "constant" => {
                let state = self.boolean(element)?;
                self.nested(element, Gate::new(Logic::House(state), Vec::new()), site)
            }
            _ => {
                let gate = self.gate(element, site)?;
                self.nested(element, gate, site)
            }
        }
    }

    /// Reads a formula as one gate. A connective that we lack is built from those that we have.
    fn gate(&mut self, element: Element<'a>, site: FormulaSite) -> Option<Gate> {
        let name = element.name();
        if matches!(name, "event" | "gate" | "basic-event" | "house-event" | "constant") {
            return Some(Gate::new(Logic::Or, vec![self.formula(element, site)?]));
        }
        let inputs = self.inputs(element, site)?;
        if name == "iff" && inputs.len() > 2 {
            self.note(TreeEffect::ChainedIff, site.owner);
        }
        match name {
            "and" => Some(Gate::new(Logic::And, inputs)),
            "or" => Some(Gate::new(Logic::Or, inputs)),
            "xor" => Some(Gate::new(Logic::Xor, inputs)),
            // Our NOT gate occurs when none of its inputs does, so it serves as NOR too.
            "not" | "nor" => Some(Gate::new(Logic::Not, inputs)),
            "nand" => self.negated(element, Gate::new(Logic::And, inputs), site),
            // `iff` is associative, so it holds when an even number of its inputs are false.
            "iff" if inputs.len() % 2 == 0 => self.negated(element, Gate::new(Logic::Xor, inputs), site),
            "iff" => Some(Gate::new(Logic::Xor, inputs)),
            "imply" => {
                let premise_fails = self.nested(element, Gate::new(Logic::Not, vec![inputs[0]]), site)?;
                Some(Gate::new(Logic::Or, vec![premise_fails, inputs[1]]))
            }
            _ => self.voting_gate(element, inputs, site),
        }
    }

    /// Reads a connective's inputs. A repeated input is dropped where that changes nothing, and is otherwise refused.
    fn inputs(&mut self, element: Element<'a>, site: FormulaSite) -> Option<Vec<ItemId>> {
        let (name, count) = (element.name(), element.children().count());
        let is_count_right = match name {
            "not" => count == 1,
            "imply" => count == 2,
            "and" | "or" | "xor" | "iff" | "nand" | "nor" | "atleast" | "cardinality" => count > 0,
            _ => return self.unsupported(element),
        };
        // Every input is read before any failure counts, so that each reports its own problem.
        let inputs: Vec<Option<ItemId>> = element.children().map(|child| self.formula(child, site)).collect();
        let mut inputs = inputs.into_iter().collect::<Option<Vec<ItemId>>>()?;
        if !is_count_right {
            return self.refuse(element, TreeProblem::Arguments(name.into(), count));
        }
        let mut seen = HashSet::new();
        inputs.retain(|&input| seen.insert(input));
        if inputs.len() < count && !matches!(name, "and" | "or" | "nand" | "nor") {
            return self.refuse(element, TreeProblem::RepeatedInput(site.owner.into()));
        }
        Some(inputs)
    }

    fn negated(&mut self, element: Element, gate: Gate, site: FormulaSite) -> Option<Gate> {
        Some(Gate::new(Logic::Not, vec![self.nested(element, gate, site)?]))
    }

    /// Reads `<atleast>`, or `<cardinality>`, which is "at least `min`, and not at least `max + 1`".
    fn voting_gate(&mut self, element: Element<'a>, inputs: Vec<ItemId>, site: FormulaSite) -> Option<Gate> {
        let least = self.count(element, "min")?;
        if least as usize > inputs.len() {
            let (gate, needed, inputs) = (site.owner.into(), least as usize, inputs.len());
            return self.refuse(element, TreeProblem::TooFewInputs { gate, needed, inputs });
        }
        let most = if element.name() == "atleast" { u32::MAX } else { self.count(element, "max")? };
        if most < least {
            return self.refuse(element, TreeProblem::Disordered(element.name().into()));
        }
        if most as usize >= inputs.len() {
            return Some(Gate::new(Logic::AtLeast(least), inputs));
        }
        let not_too_many = self.negated(element, Gate::new(Logic::AtLeast(most + 1), inputs.clone()), site)?;
        let enough = self.nested(element, Gate::new(Logic::AtLeast(least), inputs), site);
        let not_too_many = self.nested(element, not_too_many, site);
        Some(Gate::new(Logic::And, vec![enough?, not_too_many?]))
    }

    /// Reads an XML attribute that must be a whole number.
    pub(super) fn count(&mut self, element: Element<'a>, attribute: &str) -> Option<u32> {
        let text = self.required(element, attribute)?;
        self.checked(element, text.parse().map_err(|_| Reason::NotACount(text.into())))
    }
}

/// Returns the frequency f in what an export makes of one: `exponential(f / hours in a year, hours)`.
fn frequency_in(value: &Expr) -> Option<Expr> {
    let (Expr::Apply(Function::Exponential, _), [Expr::Apply(Function::Div, rate), _]) = (value, value.arguments())
    else {
        return None;
    };
    rate.first().cloned()
}
