//! A finished binary decision diagram. `bdd` explains nodes, edges and levels, and `plan` explains modules.

use super::graph::Literal;
use super::order::Scope;
use super::store::{Node, reachable_nodes};

/// What a level of the diagram asks about.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Variable {
    Event(usize),
    /// The root of a module's own diagram, which is false when none of its events occurs.
    /// A module's nodes come before the nodes that ask about it.
    Module(Literal),
}

impl Variable {
    /// Returns the root of its module. An event gives `FALSE`, which leads to no node.
    pub fn module_root(self) -> Literal {
        match self {
            Self::Module(root) => root,
            Self::Event(_) => Literal::FALSE,
        }
    }
}

/// Some formulas, as one diagram in which they share their nodes.
#[derive(Debug, Clone)]
pub struct Diagram {
    /// The first is the terminal, and children come before their parents.
    pub nodes: Vec<Node>,
    /// The variable of each level.
    pub variables: Vec<Variable>,
    /// The scope of each level.
    pub scopes: Vec<Scope>,
    /// The edge that enters each formula.
    pub roots: Vec<Literal>,
}

impl Diagram {
    /// Returns the diagram with only these roots, and the nodes that they rest on.
    pub fn only(&self, mut roots: Vec<Literal>) -> Self {
        let root_count = roots.len();
        // The roots of the modules in use are added for a moment, so that their nodes are kept too.
        for (variable, is_asked) in self.variables.iter().zip(self.levels_asked(&roots)) {
            roots.push(if is_asked { variable.module_root() } else { Literal::FALSE });
        }
        let nodes = reachable_nodes(self.nodes.clone(), &mut roots);
        let mut variables = self.variables.clone();
        for (variable, moved) in variables.iter_mut().zip(roots.split_off(root_count)) {
            if let Variable::Module(root) = variable {
                *root = moved;
            }
        }
        Self { nodes, variables, scopes: self.scopes.clone(), roots }
    }

    /// Returns for each level whether a node under these roots, or in one of their modules, asks about it.
    fn levels_asked(&self, roots: &[Literal]) -> Vec<bool> {
        let mut is_asked = vec![false; self.variables.len()];
        let mut is_reached = vec![false; self.nodes.len()];
        for root in roots {
            is_reached[root.index()] = true;
        }
        for (index, node) in self.nodes.iter().enumerate().skip(1).rev() {
            if is_reached[index] {
                is_asked[node.level as usize] = true;
                for edge in [node.high, node.low, self.variables[node.level as usize].module_root()] {
                    is_reached[edge.index()] = true;
                }
            }
        }
        is_asked
    }
}
