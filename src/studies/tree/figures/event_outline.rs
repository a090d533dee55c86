//! An event tree as an indented list, for a narrow screen.

use super::card::Card;
use super::ends::{BranchLabel, EventTreeSource};
use super::{Diagram, GAP, LEAST_ROW_WIDTH, wire};
use crate::kit::figure::canvas::INK;
use crate::kit::figure::diagram::drawn_node;
use crate::kit::figure::shapes::{Anchor, Font, Piece};
use crate::kit::figure::{Frame, Size};

const INDENT: i32 = 22;
const LABEL_HEIGHT: i32 = 18;
const ROW_GAP: i32 = 6;

/// The list while its rows are being added, from the top down.
pub(super) struct EventOutline<'a> {
    source: EventTreeSource<'a>,
    width: i32,
    diagram: Diagram,
    /// How many boxes each function has so far.
    copies: Vec<usize>,
}

impl<'a> EventOutline<'a> {
    /// The diagram's first box is the event tree's start.
    pub fn draw(source: EventTreeSource<'a>, width: i32) -> Diagram {
        let diagram = Diagram { size: Size { width: 0, height: GAP }, ..Diagram::default() };
        let mut outline = Self { source, width, diagram, copies: vec![0; source.event_tree.functions.len()] };
        let start = outline.add_row(&source.start_card(), GAP);
        outline.add_branch(0, start);
        outline.diagram
    }

    fn row_width(&self, left: i32) -> i32 {
        (self.width - GAP - left).max(LEAST_ROW_WIDTH)
    }

    fn add_row(&mut self, card: &Card, left: i32) -> Frame {
        let row = card.as_row(self.row_width(left)).at(left, self.diagram.size.height);
        let frame = row.frame;
        self.diagram.nodes.push(row);
        let width = self.diagram.size.width.max(frame.right() + GAP);
        self.diagram.size = Size { width, height: frame.bottom() + ROW_GAP };
        frame
    }

    fn add_label(&mut self, label: BranchLabel, left: i32) {
        let frame = Frame { left, top: self.diagram.size.height, width: self.row_width(left), height: LABEL_HEIGHT };
        let font = Font::plain(12, INK);
        let text = font.wrap(&format!("{} {}", label.state, label.probability), frame.width, 1).concat();
        let pieces = vec![Piece::text(&text, (2, LABEL_HEIGHT / 2), Anchor::Start, font)];
        self.diagram.nodes.push(drawn_node(label.pick, frame, label.tip, pieces));
        self.diagram.size.height = frame.bottom() + 1;
    }

    /// Adds a branch's label, then the function that splits it or else its end, and then all that grows from it.
    fn add_branch(&mut self, branch: usize, parent: Frame) {
        let source = self.source;
        let left = parent.left + INDENT;
        let top = self.diagram.size.height;
        let label = source.label(branch);
        let (x, y) = (parent.left + INDENT / 2, top + if label.is_some() { LABEL_HEIGHT / 2 } else { LABEL_HEIGHT });
        self.diagram.backdrop.push(wire(&[(x, parent.bottom()), (x, y), (left - 1, y)]));
        if let Some(label) = label {
            self.add_label(label, left);
        }
        let Some(column) = source.column_of_open_fork(branch, self.diagram.nodes.len()) else {
            self.add_row(&source.end_card(branch), left);
            return;
        };
        let function = self.add_row(&source.function_card(column, self.copies[column]), left);
        self.copies[column] += 1;
        for child in source.event_tree.children(branch) {
            self.add_branch(child, function);
        }
    }
}
