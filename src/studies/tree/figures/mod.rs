//! A tree study's diagrams and charts.

mod card;
pub mod charts;
mod ends;
mod event_outline;
mod event_tree;
pub mod fault_tree;
mod layout;
mod legend;
mod source;
mod symbols;

use plotters::prelude::*;
use plotters_backend::BackendCoord;

use crate::base::id::ItemId;
use crate::kit::figure::canvas::MUTED;
use crate::kit::figure::diagram;
use crate::kit::figure::shapes::Piece;

pub use layout::Orientation;
pub use source::{DiagramSource, Folds};

/// The width of a box.
const WIDTH: i32 = 124;
/// The space between boxes, and around a diagram.
const GAP: i32 = 10;
/// An outline grows wider than was asked, so that none of its boxes is narrower than this.
const LEAST_ROW_WIDTH: i32 = 190;

/// What a box of a diagram stands for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Pick {
    /// A gate or an event, and the gate that it is drawn under. A root is under none.
    Node(ItemId, Option<ItemId>),
    /// The start of the event tree with this id.
    Start(ItemId),
    /// An event tree, and the position of one of its safety functions. An outline can have several boxes for one
    /// function, which the last number counts from 0.
    Function(ItemId, usize, usize),
    /// An event tree, and the position of one of its branches. The box is the branch's label.
    Branch(ItemId, usize),
    /// An event tree, and the position of a branch that is an end or is folded. The box is at the right edge.
    End(ItemId, usize),
}

pub type Diagram = diagram::Diagram<Pick>;
pub type Node = diagram::Node<Pick>;

fn wire(points: &[BackendCoord]) -> Piece {
    Piece::line(points, MUTED.stroke_width(1))
}
