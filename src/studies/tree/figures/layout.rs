//! Where a fault tree's boxes and wires go: downwards, leftwards, or as an outline.
//!
//! One layout serves the first two. In it, "along" runs from the root to the leaves, and "across" from sibling to
//! sibling.

use plotters::prelude::*;
use plotters_backend::BackendCoord;

use super::card::{Card, Look, SetCard};
use super::symbols::{RADIUS, Stamp, Symbol};
use super::{Diagram, GAP, LEAST_ROW_WIDTH, Node, WIDTH, wire};
use crate::kit::figure::shapes::{Anchor, Font, Piece};
use crate::kit::figure::{Frame, Size};

/// The space between a box and those of its inputs, which holds the gate's symbol.
const LEVEL_GAP: i32 = 58;
/// How far each level of an outline is indented.
const INDENT: i32 = 24;
/// The space between a box and its symbol, and between the rows of an outline.
const SMALL_GAP: i32 = 7;

/// The direction in which a fault tree grows from its root.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Orientation {
    Down,
    Left,
    /// An indented list, at this width.
    Outline(i32),
}

impl Orientation {
    /// Sets the card of a node that lies this many levels under the root.
    pub(super) fn set(self, card: &Card, depth: i32) -> SetCard {
        match self {
            Self::Down => card.as_box(WIDTH + 2 * GAP),
            Self::Left => card.as_box(WIDTH),
            Self::Outline(width) => card.as_row((width - GAP - row_left(depth)).max(LEAST_ROW_WIDTH)),
        }
    }
}

/// Where the box in a row of an outline starts. Its symbol stands before it.
fn row_left(depth: i32) -> i32 {
    GAP + INDENT * depth + 2 * RADIUS + SMALL_GAP
}

/// A box, and those under it.
pub(super) struct Subtree {
    pub root: SetCard,
    pub symbol: Symbol,
    pub gate_word: Option<String>,
    pub subtrees: Vec<Subtree>,
}

/// Adds pieces that are given in the diagram's coordinates to a box.
fn attach(node: &mut Node, pieces: Vec<Piece>) {
    let origin = (-node.frame.left, -node.frame.top);
    node.pieces.extend(pieces.into_iter().map(|piece| piece.moved(origin)));
}

/// The wire from a gate to an input. It is bold if both occur in the chosen cut set.
fn wire_between(gate: Look, input: Look, points: &[BackendCoord]) -> Piece {
    match (gate, input) {
        (Look::Occurring, Look::Occurring) => Piece::line(points, gate.colour().stroke_width(3)),
        _ => wire(points),
    }
}

/// Where a subtree was placed, across the tree.
struct Placed {
    /// The middle of its root.
    middle: i32,
    /// Where the next subtree can start.
    next_edge: i32,
    look: Look,
}

/// Where each level of a tree lies along it.
struct Levels {
    /// Whether the tree grows downwards. Otherwise it grows leftwards.
    is_down: bool,
    /// The size of each level's largest box.
    sizes: Vec<i32>,
    starts: Vec<i32>,
    /// The length of the whole diagram.
    length: i32,
}

impl Levels {
    fn of(tree: &Subtree, orientation: Orientation) -> Self {
        let is_down = orientation == Orientation::Down;
        let mut levels = Self { is_down, sizes: Vec::new(), starts: Vec::new(), length: 0 };
        levels.make_room_for(tree, 0);
        let mut start = GAP;
        for size in &levels.sizes {
            levels.starts.push(start);
            start += size + LEVEL_GAP;
        }
        // The last level needs room only for its symbols.
        levels.length = start - LEVEL_GAP + 2 * RADIUS + SMALL_GAP + GAP;
        levels
    }

    fn make_room_for(&mut self, subtree: &Subtree, depth: usize) {
        if self.sizes.len() == depth {
            self.sizes.push(0);
        }
        let card = &subtree.root;
        self.sizes[depth] = self.sizes[depth].max(if self.is_down { card.height } else { card.width });
        for input in &subtree.subtrees {
            self.make_room_for(input, depth + 1);
        }
    }

    /// The size of a box across the tree.
    fn breadth(&self, card: &SetCard) -> i32 {
        if self.is_down { card.width } else { card.height }
    }

    /// Where a level ends along the tree.
    fn end(&self, depth: usize) -> i32 {
        self.starts[depth] + self.sizes[depth]
    }

    /// Converts to the diagram's x and y.
    fn point(&self, across: i32, along: i32) -> (i32, i32) {
        if self.is_down { (across, along) } else { (self.length - along, across) }
    }

    /// The frame of a box that fills its level, from `edge` on across the tree.
    fn frame(&self, depth: usize, edge: i32, breadth: i32) -> Frame {
        if self.is_down {
            Frame { left: edge, top: self.starts[depth], width: breadth, height: self.sizes[depth] }
        } else {
            Frame { left: self.length - self.end(depth), top: edge, width: self.sizes[depth], height: breadth }
        }
    }

    /// The wire from a gate to one of its inputs, which are given by their middles. It runs through the gate's symbol,
    /// across the tree, and on to the input.
    fn route(&self, gate_depth: usize, gate: i32, input: i32) -> [BackendCoord; 4] {
        let start = self.end(gate_depth);
        let bend = start + LEVEL_GAP - GAP;
        [self.point(gate, start), self.point(gate, bend), self.point(input, bend), self.point(input, bend + GAP)]
    }
}

impl Subtree {
    /// The diagram's first box is the root.
    pub fn lay_out(self, orientation: Orientation) -> Diagram {
        let mut diagram = Diagram::default();
        if let Orientation::Outline(_) = orientation {
            diagram.size.height = GAP;
            self.place_as_outline(0, &mut diagram);
            return diagram;
        }
        let levels = Levels::of(&self, orientation);
        let breadth = self.place(0, GAP, &levels, &mut diagram).next_edge;
        diagram.size = if levels.is_down {
            Size { width: breadth, height: levels.length }
        } else {
            Size { width: levels.length, height: breadth }
        };
        diagram
    }

    /// Adds the boxes to the diagram, from `edge` on across the tree. A gate is centred over its inputs.
    fn place(self, depth: usize, edge: i32, levels: &Levels, diagram: &mut Diagram) -> Placed {
        let Self { root, symbol, gate_word, subtrees } = self;
        let (breadth, look) = (levels.breadth(&root), root.look);
        let root_position = diagram.nodes.len();
        diagram.nodes.push(root.filling(levels.frame(depth, edge, breadth)));

        // Inputs that are together narrower than their gate are centred on it.
        let inputs_breadth = subtrees.iter().map(|input| levels.breadth(&input.root) + GAP).sum::<i32>() - GAP;
        let mut next_edge = edge + (breadth - inputs_breadth).max(0) / 2;
        let mut inputs = Vec::new();
        for subtree in subtrees {
            let placed = subtree.place(depth + 1, next_edge, levels, diagram);
            next_edge = placed.next_edge;
            inputs.push(placed);
        }
        let mut middle = edge + breadth / 2;
        if let (Some(first), Some(last)) = (inputs.first(), inputs.last()) {
            middle = middle.max((first.middle + last.middle) / 2);
        }

        let end = levels.end(depth);
        diagram.backdrop.push(wire(&[levels.point(middle, end), levels.point(middle, end + GAP)]));
        // Bold wires come last, so that no other is drawn over them.
        for is_bold in [false, true] {
            for input in inputs.iter().filter(|input| (input.look == Look::Occurring) == is_bold) {
                diagram.backdrop.push(wire_between(look, input.look, &levels.route(depth, middle, input.middle)));
            }
        }
        let root = &mut diagram.nodes[root_position];
        let root_edge = middle - breadth / 2;
        root.frame = levels.frame(depth, root_edge, breadth);
        let (x, y) = levels.point(middle, end + SMALL_GAP + RADIUS);
        let stamp = Stamp { centre: (x, y), radius: RADIUS, is_turned: !levels.is_down, colour: look.colour() };
        let mut pieces = stamp.pieces(symbol);
        if let Some(word) = gate_word {
            let (at, anchor) = if levels.is_down {
                ((x + RADIUS + 5, y), Anchor::Start)
            } else {
                ((x, y + RADIUS + 9), Anchor::Middle)
            };
            pieces.push(Piece::text(&word, at, anchor, Font::bold(11, look.colour())));
        }
        attach(root, pieces);
        Placed { middle, next_edge: next_edge.max(root_edge + breadth + GAP), look }
    }

    /// Adds a row for each box at the foot of the diagram, with its symbol at the left.
    fn place_as_outline(self, depth: i32, diagram: &mut Diagram) {
        let Self { root, symbol, subtrees, .. } = self;
        let look = root.look;
        let (left, top) = (row_left(depth), diagram.size.height);
        let frame = Frame { left, top, width: root.width, height: root.height.max(2 * RADIUS) };
        let (x, y) = (left - SMALL_GAP - RADIUS, frame.centre_y());
        let mut row = root.filling(frame);
        attach(
            &mut row,
            Stamp { centre: (x, y), radius: RADIUS, is_turned: false, colour: look.colour() }.pieces(symbol),
        );
        diagram.size = Size { width: diagram.size.width.max(frame.right() + GAP), height: frame.bottom() + SMALL_GAP };
        diagram.nodes.push(row);
        for subtree in subtrees {
            let (input_look, input_position) = (subtree.root.look, diagram.nodes.len());
            subtree.place_as_outline(depth + 1, diagram);
            let input_y = diagram.nodes[input_position].frame.centre_y();
            diagram.backdrop.push(wire_between(look, input_look, &[(x, y), (x, input_y), (x + INDENT, input_y)]));
        }
    }
}
