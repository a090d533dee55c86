//! An event tree's diagram, and the joined view of a fault tree with the event trees that start from it.

use plotters::prelude::*;

use super::ends::{BranchLabel, EventTreeSource};
use super::event_outline::EventOutline;
use super::layout::Orientation;
use super::source::DiagramSource;
use super::{Diagram, GAP, WIDTH, wire};
use crate::kit::figure::canvas::{INK, MUTED};
use crate::kit::figure::diagram::drawn_node;
use crate::kit::figure::shapes::{Anchor, Font, Piece};
use crate::kit::figure::{Frame, Size};

const COLUMN_WIDTH: i32 = 120;
const END_WIDTH: i32 = 164;
/// A branch's state stands above its line and its probability below, each in a strip of this height.
const LABEL_STRIP: i32 = 17;

/// The x of the forks in a safety function's column.
fn column_x(column: usize) -> i32 {
    COLUMN_WIDTH * column as i32
}

impl DiagramSource<'_> {
    /// The diagram's first box is the event tree's start. It grows to the right, unless it is an outline.
    pub fn event_tree(self, position: usize, orientation: Orientation) -> Diagram {
        let source = EventTreeSource::new(self, position);
        if let Orientation::Outline(width) = orientation {
            return EventOutline::draw(source, width);
        }
        let start = source.start_card().as_box(WIDTH).at(GAP, GAP);
        let size = Size { width: WIDTH + 2 * GAP, height: start.frame.height + 2 * GAP };
        self.with_event_trees(Diagram { size, nodes: vec![start], ..Diagram::default() }, &[position])
    }

    /// A fault tree with the event trees that start from it: to its right, or in an outline under it. The first box is
    /// the top event.
    pub fn joined(self, top: usize, orientation: Orientation) -> Diagram {
        let tree = &self.compiled.tree;
        let starts_here = |&event_tree: &usize| tree.event_trees[event_tree].start == Some(tree.nodes[top].id);
        let event_trees = Vec::from_iter((0..tree.event_trees.len()).filter(starts_here));
        if !matches!(orientation, Orientation::Outline(_)) {
            return self.with_event_trees(self.fault_tree(top, Orientation::Left), &event_trees);
        }
        let mut whole = self.fault_tree(top, orientation);
        for event_tree in event_trees {
            whole.add(self.event_tree(event_tree, orientation), (0, whole.size.height));
        }
        whole
    }

    /// Puts the event trees to the right of `left`, one below the other, with a wire to each from its first box.
    fn with_event_trees(self, left: Diagram, event_trees: &[usize]) -> Diagram {
        let mut right = Diagram::default();
        let mut root_ys = Vec::new();
        for &event_tree in event_trees {
            let (branches, root_y) = BranchLayout::draw(EventTreeSource::new(self, event_tree));
            let top = right.size.height + if root_ys.is_empty() { 0 } else { 2 * GAP };
            root_ys.push(top + root_y);
            right.add(branches, (0, top));
        }
        // One half moves down, so that the start is level with the middle of the event trees' roots.
        let start = left.nodes[0].frame;
        let middle_y = match (root_ys.first(), root_ys.last()) {
            (Some(first), Some(last)) => (first + last) / 2,
            _ => 0,
        };
        let level_y = middle_y.max(start.centre_y());
        let right_top = level_y - middle_y;
        let right_edge = left.size.width + GAP;
        let mut whole = Diagram::default();
        whole.add(left, (0, level_y - start.centre_y()));
        whole.add(right, (right_edge, right_top));
        let bend_x = right_edge - GAP;
        for root_y in root_ys {
            let y = right_top + root_y;
            whole.backdrop.push(wire(&[(start.right(), level_y), (bend_x, level_y), (bend_x, y), (right_edge, y)]));
        }
        whole
    }
}

/// One event tree while its branches are being drawn, from the top down.
struct BranchLayout<'a> {
    source: EventTreeSource<'a>,
    diagram: Diagram,
    /// Where the next end goes.
    next_top: i32,
}

impl<'a> BranchLayout<'a> {
    /// Returns the tree's columns and branches, with the first fork at the left edge; and the y of its root.
    fn draw(source: EventTreeSource<'a>) -> (Diagram, i32) {
        let columns = source.event_tree.functions.len();
        let mut layout = Self { source, diagram: Diagram::default(), next_top: GAP };
        layout.add_headers();
        let bands_top = layout.next_top - GAP;
        let root_y = layout.add_branch(0, 0);
        let mut diagram = layout.diagram;
        // A faint band under each function's box shows which forks belong to it.
        let bands = (0..columns).map(|column| {
            let (left, height) = (column_x(column) + GAP / 2, layout.next_top - bands_top);
            let frame = Frame { left, top: bands_top, width: COLUMN_WIDTH - GAP, height };
            Piece::Box { frame, radius: 0, style: MUTED.mix(0.04).filled() }
        });
        diagram.backdrop.extend(bands);
        diagram.size = Size { width: column_x(columns) + END_WIDTH + 2 * GAP, height: layout.next_top + GAP };
        (diagram, root_y)
    }

    /// Adds a box for each safety function, in a row and all of one height.
    fn add_headers(&mut self) {
        let width = COLUMN_WIDTH - GAP;
        let columns = 0..self.source.event_tree.functions.len();
        let headers = Vec::from_iter(columns.map(|column| self.source.function_card(column, 0).as_box(width)));
        let Some(height) = headers.iter().map(|header| header.height).max() else { return };
        for (column, header) in headers.into_iter().enumerate() {
            self.diagram.nodes.push(header.filling(Frame {
                left: column_x(column) + GAP / 2,
                top: GAP,
                width,
                height,
            }));
        }
        self.next_top = height + 2 * GAP;
    }

    /// Draws a branch from `left` on, with all that grows from it, and returns the y of its line.
    fn add_branch(&mut self, branch: usize, left: i32) -> i32 {
        let (right, y) = match self.source.column_of_open_fork(branch, self.diagram.nodes.len()) {
            Some(column) => self.add_fork(branch, column),
            None => self.add_end(branch),
        };
        self.diagram.backdrop.push(wire(&[(left, y), (right, y)]));
        if let Some(label) = self.source.label(branch) {
            self.add_label(label, left, y);
        }
        y
    }

    /// Draws the branch's children and the upright that joins them. Returns the point at which the branch meets that.
    fn add_fork(&mut self, branch: usize, column: usize) -> (i32, i32) {
        let event_tree = self.source.event_tree;
        let x = column_x(column);
        let child_ys: Vec<i32> = event_tree.children(branch).map(|child| self.add_branch(child, x)).collect();
        let (first, last) = (child_ys[0], child_ys[child_ys.len() - 1]);
        self.diagram.backdrop.push(wire(&[(x, first), (x, last)]));
        (x, (first + last) / 2)
    }

    /// Draws the branch's box below the last one. Returns the point at which the branch meets it.
    fn add_end(&mut self, branch: usize) -> (i32, i32) {
        let card = self.source.end_card(branch).as_box(END_WIDTH);
        let left = column_x(self.source.event_tree.functions.len()) + GAP;
        let frame = Frame { left, top: self.next_top, width: END_WIDTH, height: card.height.max(2 * LABEL_STRIP) };
        self.diagram.nodes.push(card.filling(frame));
        self.next_top = frame.bottom() + GAP;
        (frame.left, frame.centre_y())
    }

    fn add_label(&mut self, label: BranchLabel, left: i32, y: i32) {
        let width = COLUMN_WIDTH - GAP;
        let frame = Frame { left: left + GAP / 2, top: y - LABEL_STRIP, width, height: 2 * LABEL_STRIP };
        let mut pieces = Vec::new();
        for (text, colour, top) in [(&label.state, INK, 0), (&label.probability, MUTED, LABEL_STRIP + 2)] {
            let font = Font::plain(12, colour);
            let at = (width / 2, top + LABEL_STRIP / 2);
            pieces.extend(font.wrap(text, width, 1).iter().map(|line| Piece::text(line, at, Anchor::Middle, font)));
        }
        self.diagram.nodes.push(drawn_node(label.pick, frame, label.tip, pieces));
    }
}
