//! A tree study's diagrams and charts.

pub mod charts;
mod event_tree;
pub mod fault_tree;
mod layout;
mod source;

use crate::base::id::ItemId;
use crate::kit::figure::diagram;

pub use layout::Orientation;
pub use source::{DiagramSource, Folds};

/// The width of a box.
const WIDTH: i32 = 124;
/// The space between boxes, and around a diagram.
const GAP: i32 = 10;

/// What a box of a diagram stands for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Pick {
    /// A gate or an event, and the gate that it is drawn under. A root is under none.
    Node(ItemId, Option<ItemId>),
    /// The start of the event tree with this id.
    Start(ItemId),
    /// An event tree, and the position of one of its safety functions.
    Function(ItemId, usize),
    /// An event tree, and the position of one of its branches. The box is the branch's label.
    Branch(ItemId, usize),
    /// An event tree, and the position of a branch that is an end or is folded. The box is at the right edge.
    End(ItemId, usize),
}

pub type Diagram = diagram::Diagram<Pick>;
pub type Node = diagram::Node<Pick>;
