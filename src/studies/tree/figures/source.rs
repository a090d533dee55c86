//! What a tree's diagrams are drawn from, and the box of a gate or an event, which they all use.

use std::collections::{HashMap, HashSet};

use super::{Node, Pick, WIDTH};
use crate::base::label::Language;
use crate::kit::figure::canvas::{ACCENT, ANSWER, MUTED};
use crate::kit::figure::diagram;
use crate::risk::quantity::Quantity;
use crate::studies::tree::analysis::{CompiledTree, Results, Subject};
use crate::studies::tree::findings::titled;
use crate::studies::tree::model::{Expr, GroupModel, Logic};

/// Whether each gate or branch that the reader has opened or folded is open.
/// The key is a `Pick::Node` with no gate above it, or a `Pick::Branch`.
pub type Folds = HashMap<Pick, bool>;

/// A tree, its results, and how the reader wants them shown.
#[derive(Clone, Copy)]
pub struct DiagramSource<'a> {
    pub compiled: &'a CompiledTree,
    /// `None` while they are pending. The diagrams then show no computed numbers.
    pub results: Option<&'a Results>,
    pub folds: &'a Folds,
    /// The nodes that occur in the chosen cut set. If there are any, only the paths to them are open at first.
    pub highlighted: &'a HashSet<usize>,
    pub t: Language,
}

impl DiagramSource<'_> {
    pub(super) fn node_name(self, node: usize) -> String {
        let node = &self.compiled.tree.nodes[node];
        titled(&node.code, &node.label, self.t)
    }

    /// The box of a gate or an event: its name, its value, its common-cause group, and then `last_note`.
    pub(super) fn node_box(self, pick: Pick, position: usize, last_note: Option<String>) -> Node {
        let tree = &self.compiled.tree;
        let node = &tree.nodes[position];
        let mut notes = vec![self.value_note(position)];
        if let Some(group) = tree.group(node.group) {
            notes.push(match group.model {
                GroupModel::BetaFactor => format!("β {}", group.code),
                GroupModel::AlphaFactor => format!("α {}", group.code),
                GroupModel::Mgl => format!("MGL {}", group.code),
            });
        }
        notes.extend(last_note);
        let colour = if node.logic.is_gate() {
            MUTED
        } else if node.per_year {
            ANSWER
        } else {
            ACCENT
        };
        diagram::node(pick, &self.node_name(position), notes, colour, WIDTH)
    }

    /// A node's value. It is `?` while something is missing, and `…` while it is pending.
    fn value_note(self, position: usize) -> String {
        let Self { compiled, t, .. } = self;
        let node = &compiled.tree.nodes[position];
        if let Logic::House(_) = node.logic {
            return t.logic(node.logic).to_owned();
        }
        if let Some(value) = compiled.event_value(position) {
            return self.value_text(position, self.mark(position), value);
        }
        if compiled.target(Subject::Gate(position)).is_none() {
            return if node.per_year { t.per_year("?") } else { "?".to_owned() };
        }
        let Some(results) = self.results else { return "…".to_owned() };
        match results.value_at_end(Subject::Gate(position)) {
            Some(value) => self.value_text(position, "", value),
            // These results did not include this gate.
            None => t.logic(node.logic).to_owned(),
        }
    }

    /// The sign before an event's number: `↗` if it is linked, and `≈` if it is fuzzy.
    fn mark(self, position: usize) -> &'static str {
        let tree = &self.compiled.tree;
        let parts = tree.value_of(&tree.nodes[position]).parts();
        if parts.iter().any(|part| matches!(part, Expr::Value(Quantity::Link(..)))) {
            "↗ "
        } else if self.compiled.is_fuzzy(position) {
            "≈ "
        } else {
            ""
        }
    }

    /// A value that varies with time is shown as its average. In a large tree only the top events have one, and the
    /// others say that their value is that at the mission's end.
    fn value_text(self, position: usize, mark: &str, at_end: f64) -> String {
        let Self { compiled, t, .. } = self;
        let marked = |value: f64| format!("{mark}{}", t.measured(value, compiled.measure(Subject::Gate(position))));
        if let Some(average) = self.results.and_then(|results| results.average(position)) {
            t.on_average(&marked(average).replace(' ', "\u{a0}"))
        } else if !compiled.varies(position) {
            marked(at_end)
        } else if self.results.is_some() {
            t.at_the_end(&marked(at_end))
        } else {
            "…".to_owned()
        }
    }
}
