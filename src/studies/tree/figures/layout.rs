//! Where a fault tree's boxes and wires go: downwards, leftwards, or as an outline.
//!
//! One layout serves the first two. In it, "along" runs from the root to the leaves, and "across" from sibling to
//! sibling.

use super::{Diagram, GAP, Node};
use crate::kit::figure::diagram::PAD;
use crate::kit::figure::lettering::{truncate, width};
use crate::kit::figure::symbols::SYMBOL_RADIUS;
use crate::kit::figure::{Frame, Size};

/// The space between a box and those of its inputs, which holds the gate's symbol.
const LEVEL_GAP: i32 = 54;
/// The height of a row of an outline, and how far each level is indented.
const ROW: i32 = 34;
const INDENT: i32 = 22;
/// The space between a box and its symbol.
const SYMBOL_GAP: i32 = 6;
/// An outline grows wider than was asked, so that none of its boxes is narrower than this.
const LEAST_ROW_WIDTH: i32 = 220;

/// The direction in which a fault tree grows from its root.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Orientation {
    Down,
    Left,
    /// An indented list, at this width.
    Outline(i32),
}

/// A box, and those under it.
pub(super) struct Subtree {
    pub root: Node,
    pub subtrees: Vec<Subtree>,
}

/// Where a subtree was placed, across the tree.
struct Placed {
    /// The middle of its root.
    middle: i32,
    /// Where the next subtree can start.
    next_edge: i32,
    is_highlighted: bool,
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
        levels.length = start - LEVEL_GAP + 2 * SYMBOL_RADIUS + 2 * GAP;
        levels
    }

    fn make_room_for(&mut self, subtree: &Subtree, depth: usize) {
        if self.sizes.len() == depth {
            self.sizes.push(0);
        }
        let frame = subtree.root.frame;
        self.sizes[depth] = self.sizes[depth].max(if self.is_down { frame.height } else { frame.width });
        for input in &subtree.subtrees {
            self.make_room_for(input, depth + 1);
        }
    }

    /// The size of a box across the tree.
    fn breadth(&self, node: &Node) -> i32 {
        if self.is_down { node.frame.width } else { node.frame.height }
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
    fn wire(&self, gate_depth: usize, gate: i32, input: i32) -> Vec<(i32, i32)> {
        let start = self.end(gate_depth);
        let bend = start + LEVEL_GAP - GAP;
        vec![self.point(gate, start), self.point(gate, bend), self.point(input, bend), self.point(input, bend + GAP)]
    }
}

impl Subtree {
    /// The diagram's first box is the root.
    pub fn lay_out(self, orientation: Orientation) -> Diagram {
        let mut diagram = Diagram::default();
        if let Orientation::Outline(width) = orientation {
            self.place_as_outline(0, width, &mut diagram);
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
        let breadth = levels.breadth(&self.root);
        let is_highlighted = self.root.is_highlighted;
        let root_position = diagram.nodes.len();
        diagram.nodes.push(self.root);

        // Inputs that are together narrower than their gate are centred on it.
        let inputs_breadth = self.subtrees.iter().map(|input| levels.breadth(&input.root) + GAP).sum::<i32>() - GAP;
        let mut next_edge = edge + (breadth - inputs_breadth).max(0) / 2;
        let mut inputs = Vec::new();
        for subtree in self.subtrees {
            let placed = subtree.place(depth + 1, next_edge, levels, diagram);
            next_edge = placed.next_edge;
            inputs.push(placed);
        }
        let mut middle = edge + breadth / 2;
        if let (Some(first), Some(last)) = (inputs.first(), inputs.last()) {
            middle = middle.max((first.middle + last.middle) / 2);
        }

        let end = levels.end(depth);
        diagram.wires.push(vec![levels.point(middle, end), levels.point(middle, end + GAP)]);
        for input in inputs {
            let wire = levels.wire(depth, middle, input.middle);
            if is_highlighted && input.is_highlighted {
                diagram.highlighted_wires.push(wire);
            } else {
                diagram.wires.push(wire);
            }
        }
        let root = &mut diagram.nodes[root_position];
        let root_edge = middle - breadth / 2;
        root.frame = levels.frame(depth, root_edge, breadth);
        if let Some(symbol) = &mut root.symbol {
            symbol.centre = levels.point(middle, end + SYMBOL_GAP + SYMBOL_RADIUS);
        }
        Placed { middle, next_edge: next_edge.max(root_edge + breadth + GAP), is_highlighted }
    }

    /// Adds a row for each box, with its symbol at the left.
    fn place_as_outline(self, depth: i32, outline_width: i32, diagram: &mut Diagram) {
        let Self { mut root, subtrees } = self;
        let next_top = |diagram: &Diagram| GAP + ROW * diagram.nodes.len() as i32;
        let symbol_x = GAP + SYMBOL_RADIUS + INDENT * depth;
        let top = next_top(diagram);
        let left = symbol_x + SYMBOL_RADIUS + SYMBOL_GAP;
        root.frame = Frame { left, top, width: (outline_width - GAP - left).max(LEAST_ROW_WIDTH), height: ROW - 6 };
        // The name and the notes share the row, so the name is cut to leave room for the notes.
        if let [name, notes] = &mut root.lines[..] {
            name.text = truncate(&name.text, root.frame.width - width(&notes.text) - 5 * PAD);
        }
        if let Some(symbol) = &mut root.symbol {
            symbol.centre = (symbol_x, top + ROW / 2 - 2);
        }
        diagram.size = Size { width: diagram.size.width.max(root.frame.right() + GAP), height: top + ROW + 4 };
        diagram.nodes.push(root);
        for subtree in subtrees {
            let input_y = next_top(diagram) + ROW / 2 - 3;
            diagram.wires.push(vec![(symbol_x, top + ROW / 2), (symbol_x, input_y), (symbol_x + INDENT, input_y)]);
            subtree.place_as_outline(depth + 1, outline_width, diagram);
        }
    }
}
