//! A tree study's diagrams and charts.

pub mod charts;
mod event_tree;
pub mod fault_tree;

use crate::base::id::ItemId;
use crate::kit::figure::diagram;

/// What a box of a diagram stands for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Pick {
    /// A gate or an event, and the gate that it is drawn under.
    Node(ItemId, Option<ItemId>),
    /// The start of an event tree. The next three also hold the index of one of its columns or branches.
    Start(ItemId),
    Function(ItemId, usize),
    Branch(ItemId, usize),
    End(ItemId, usize),
}

pub type Diagram = diagram::Diagram<Pick>;
pub type Node = diagram::Node<Pick>;
