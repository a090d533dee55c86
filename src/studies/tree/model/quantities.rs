//! Every quantity of a tree, to change in place.

use std::sync::Arc;

use super::{Collect, Expr, Tree};
use crate::risk::quantity::Quantity;

impl Tree {
    /// Every formula, even one that is not in use, such as the number of an event in a group.
    pub(super) fn exprs_mut(&mut self) -> Vec<&mut Expr> {
        let mut exprs: Vec<&mut Expr> = self.nodes.iter_mut().map(|node| &mut Arc::make_mut(node).value).collect();
        exprs.extend(self.parameters.iter_mut().map(|parameter| &mut parameter.value));
        exprs.extend(self.groups.iter_mut().flat_map(|group| group.numbers_mut()));
        let branches = self.event_trees.iter_mut().flat_map(|event_tree| &mut Arc::make_mut(event_tree).branches);
        for collect in branches.flat_map(|branch| &mut branch.collects) {
            if let Collect::Factor(factor) = collect {
                exprs.push(factor);
            }
        }
        exprs
    }

    /// The given numbers and links in all of its formulas.
    pub fn values_mut(&mut self) -> Vec<&mut Quantity> {
        let mut quantities = Vec::new();
        let mut waiting = self.exprs_mut();
        while let Some(expr) = waiting.pop() {
            match expr {
                Expr::Value(quantity) => quantities.push(quantity),
                _ => waiting.extend(expr.arguments_mut()),
            }
        }
        quantities
    }
}
