//! Which boxes a fault tree's diagram has. A gate's inputs are drawn at its first place only, and its other places
//! have a transfer symbol.

use std::collections::{HashMap, VecDeque};

use super::layout::{Orientation, Subtree};
use super::source::DiagramSource;
use super::{Diagram, Node, Pick};
use crate::base::id::ItemId;
use crate::kit::figure::canvas::WARNING;
use crate::kit::figure::diagram::{Ink, PlacedSymbol, Shape, TextLine};
use crate::kit::figure::symbols::Symbol;
use crate::studies::tree::analysis::{PathStep, Subject};
use crate::studies::tree::model::Logic;

/// A tree opens with about this many boxes.
const BOXES_AT_FIRST: usize = 48;
const MOST_BOXES: usize = 800;
pub const MOST_LEVELS: usize = 30;

/// The gates whose inputs are drawn, each with the gate that it stands under in that place.
type OpenGates = HashMap<usize, Option<ItemId>>;

impl From<Logic> for Symbol {
    fn from(logic: Logic) -> Self {
        match logic {
            Logic::And => Self::And,
            Logic::Or => Self::Or,
            Logic::AtLeast(needed) => Self::AtLeast(needed),
            Logic::Not => Self::Not,
            Logic::Xor => Self::Xor,
            Logic::Basic => Self::Basic,
            Logic::Undeveloped => Self::Undeveloped,
            Logic::House(is_on) => Self::House(is_on),
        }
    }
}

impl DiagramSource<'_> {
    /// The fault tree under a node. The diagram's first box is that node's.
    pub fn fault_tree(self, root: usize, orientation: Orientation) -> Diagram {
        self.subtree(root, None, &self.open_gates(root), orientation).lay_out(orientation)
    }

    /// The fault trees in which the highlighted cut set occurs, one below the other.
    pub fn cut_set(self, subject: Subject) -> Diagram {
        let mut roots = Vec::new();
        if let Subject::Gate(gate) = subject {
            roots.push(gate);
        }
        for step in self.compiled.paths_to(subject).flat_map(|path| &path.steps) {
            if let PathStep::Formula { node, occurs: true } = *step
                && self.highlighted.contains(&node)
                && !roots.contains(&node)
            {
                roots.push(node);
            }
        }
        let mut diagram = Diagram::default();
        for root in roots {
            diagram.add(self.fault_tree(root, Orientation::Down), (0, diagram.size.height));
        }
        diagram
    }

    /// Opens gates level by level from the top, as the reader chose or else while there is room.
    fn open_gates(self, root: usize) -> OpenGates {
        let mut open = OpenGates::new();
        let mut boxes = 1;
        let mut waiting = VecDeque::from([(root, None, 0)]);
        while let Some((position, parent, depth)) = waiting.pop_front() {
            let gate = &self.compiled.tree.nodes[position];
            let is_wanted = match self.folds.get(&Pick::Node(gate.id, None)) {
                Some(&is_open) => is_open,
                None if position == root => true,
                None if self.highlighted.is_empty() => boxes + gate.inputs.len() <= BOXES_AT_FIRST,
                None => self.highlighted.contains(&position),
            };
            let has_room = depth < MOST_LEVELS && boxes < MOST_BOXES;
            if is_wanted && has_room && !gate.inputs.is_empty() && !open.contains_key(&position) {
                open.insert(position, parent);
                boxes += gate.inputs.len();
                waiting.extend(gate.inputs.iter().map(|id| (self.compiled.index[id], Some(gate.id), depth + 1)));
            }
        }
        open
    }

    /// The inputs that are drawn under an open gate.
    fn inputs_shown(self, gate: usize) -> Vec<usize> {
        let nodes = &self.compiled.tree.nodes;
        // In a large tree, what has not occurred would push the cut set out of sight.
        let shows_all = self.highlighted.is_empty() || nodes.len() <= BOXES_AT_FIRST / 2;
        let inputs = nodes[gate].inputs.iter().map(|id| self.compiled.index[id]);
        inputs.filter(|input| shows_all || self.highlighted.contains(input)).take(MOST_BOXES).collect()
    }

    /// The boxes of a node in its place under `parent`, and of all that is drawn under it there.
    fn subtree(self, position: usize, parent: Option<ItemId>, open: &OpenGates, orientation: Orientation) -> Subtree {
        let node = &self.compiled.tree.nodes[position];
        let is_open_here = open.get(&position) == Some(&parent);
        let is_open_elsewhere = !is_open_here && open.contains_key(&position);
        let inputs = if is_open_here { self.inputs_shown(position) } else { Vec::new() };
        let hidden_inputs = node.inputs.len() - inputs.len();
        let note = if is_open_elsewhere {
            Some(self.t.drawn_elsewhere().to_owned())
        } else if hidden_inputs > 0 {
            Some(self.t.collapsed(hidden_inputs))
        } else {
            None
        };
        let mut root = self.node_box(Pick::Node(node.id, parent), position, note);
        if parent.is_none() {
            root.colour = WARNING;
        }
        root.tip += &format!(". {}", self.t.logic(node.logic));
        root.is_highlighted = self.highlighted.contains(&position);
        root.symbol = Some(PlacedSymbol {
            symbol: if is_open_elsewhere { Symbol::Transfer } else { node.logic.into() },
            centre: (0, 0),
            is_turned: orientation == Orientation::Left,
        });
        if let Orientation::Outline(_) = orientation {
            make_row(&mut root, self.node_name(position));
        }
        let subtrees = inputs.into_iter().map(|input| self.subtree(input, Some(node.id), open, orientation)).collect();
        Subtree { root, subtrees }
    }
}

/// Turns a box into a row of an outline, which has two texts: its name, and all its notes.
fn make_row(node: &mut Node, name: String) {
    let notes = node.lines.iter().filter(|line| line.ink == Ink::Note).map(|line| line.text.as_str());
    let notes = Vec::from_iter(notes).join("  ");
    node.shape = Shape::Row;
    node.lines = vec![TextLine { text: name, ink: Ink::Name }, TextLine { text: notes, ink: Ink::Note }];
}
