//! Which boxes a fault tree's diagram has. A gate's inputs are drawn at its first place only, and its other places
//! have a transfer symbol.

use std::collections::{HashMap, VecDeque};

use super::layout::{Orientation, Subtree};
use super::source::DiagramSource;
use super::symbols::Symbol;
use super::{Diagram, Pick};
use crate::base::id::ItemId;
use crate::studies::tree::analysis::{PathStep, Subject};

/// A tree opens with about this many boxes.
const BOXES_AT_FIRST: usize = 48;
const MOST_BOXES: usize = 800;
pub const MOST_LEVELS: usize = 30;

/// The gates whose inputs are drawn, each with the gate that it stands under in that place.
type OpenGates = HashMap<usize, Option<ItemId>>;

/// What the boxes of one diagram share.
struct Plan {
    open: OpenGates,
    /// How many boxes each node has, besides that at the top.
    places: HashMap<usize, usize>,
    orientation: Orientation,
}

impl DiagramSource<'_> {
    /// The fault tree under a node. The diagram's first box is that node's.
    pub fn fault_tree(self, root: usize, orientation: Orientation) -> Diagram {
        let open = self.open_gates(root);
        let mut places = HashMap::new();
        for input in open.keys().flat_map(|&gate| self.inputs_shown(gate)) {
            *places.entry(input).or_default() += 1;
        }
        self.subtree(root, None, 0, &Plan { open, places, orientation }).lay_out(orientation)
    }

    /// The fault trees in which the highlighted cut set occurs, one below the other.
    pub fn cut_set(self, subject: Subject, orientation: Orientation) -> Diagram {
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
            diagram.add(self.fault_tree(root, orientation), (0, diagram.size.height));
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
    fn subtree(self, position: usize, parent: Option<ItemId>, depth: i32, plan: &Plan) -> Subtree {
        let t = self.t;
        let node = &self.compiled.tree.nodes[position];
        let is_open_here = plan.open.get(&position) == Some(&parent);
        let is_open_elsewhere = !is_open_here && plan.open.contains_key(&position);
        let inputs = if is_open_here { self.inputs_shown(position) } else { Vec::new() };
        let hidden_inputs = node.inputs.len() - inputs.len();
        let places = plan.places.get(&position).copied().unwrap_or(1);
        let mut card = self.node_card(Pick::Node(node.id, parent), position);
        if is_open_elsewhere {
            card.add_note(t.drawn_elsewhere().to_owned());
        } else if hidden_inputs > 0 {
            card.add_note(t.collapsed(hidden_inputs));
        } else if places > 1 && !node.logic.is_gate() {
            card.add_note(t.tree_repeated_times(places));
        }
        card.add_to_tip(t.logic(node.logic));
        Subtree {
            root: plan.orientation.set(&card, depth),
            symbol: if is_open_elsewhere { Symbol::Transfer } else { Symbol::Of(node.logic) },
            gate_word: (node.logic.is_gate() && !is_open_elsewhere).then(|| t.gate_word(node.logic, node.inputs.len())),
            subtrees: inputs.into_iter().map(|input| self.subtree(input, Some(node.id), depth + 1, plan)).collect(),
        }
    }
}
