//! A diagram of boxes and wires, in which each box stands for something that the user can pick.

use plotters_backend::BackendCoord;

use super::canvas::{Canvas, Svg};
use super::frame::{Frame, Size};
use super::shapes::{Piece, draw_pieces};

/// One box of a diagram.
#[derive(Debug, Clone, PartialEq)]
pub struct Node<P> {
    /// What the box stands for.
    pub pick: P,
    pub frame: Frame,
    /// All that the box says, in one line.
    pub tip: String,
    /// What is drawn for it, measured from its top left corner.
    pub pieces: Vec<Piece>,
}

/// `P` is what a box stands for. Drawing works on `Diagram<()>`, so that its code is compiled only once.
#[derive(Debug, Clone, PartialEq)]
pub struct Diagram<P> {
    pub size: Size,
    pub nodes: Vec<Node<P>>,
    /// What is drawn under the boxes, such as the wires between them.
    pub backdrop: Vec<Piece>,
}

/// A way to move from one box to another.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Direction {
    Left,
    Up,
    Right,
    Down,
}

impl Direction {
    /// Reads a key's name, in lower case. `None` if it is not an arrow.
    pub fn of_arrow_key(key: &str) -> Option<Self> {
        match key {
            "arrowleft" => Some(Self::Left),
            "arrowup" => Some(Self::Up),
            "arrowright" => Some(Self::Right),
            "arrowdown" => Some(Self::Down),
            _ => None,
        }
    }

    /// Whether it leads to what comes later in reading order.
    pub fn is_forward(self) -> bool {
        matches!(self, Self::Right | Self::Down)
    }
}

pub fn drawn_node<P>(pick: P, frame: Frame, tip: String, pieces: Vec<Piece>) -> Node<P> {
    Node { pick, frame, tip, pieces }
}

impl<P> Default for Diagram<P> {
    fn default() -> Self {
        Self { size: Size::default(), nodes: Vec::new(), backdrop: Vec::new() }
    }
}

impl<P> Diagram<P> {
    /// Draws the diagram. Each box is a mark whose key is its index.
    pub fn draw(&self, title: &str) -> Svg {
        self.without_picks().svg(title)
    }

    /// The same picture, with boxes that stand for nothing.
    pub fn without_picks(&self) -> Diagram<()> {
        let without_pick = |node: &Node<P>| drawn_node((), node.frame, node.tip.clone(), node.pieces.clone());
        Diagram {
            size: self.size,
            nodes: self.nodes.iter().map(without_pick).collect(),
            backdrop: self.backdrop.clone(),
        }
    }

    /// Takes in another diagram, moved right and down.
    pub fn add(&mut self, other: Self, (right, down): BackendCoord) {
        self.size.width = self.size.width.max(other.size.width + right);
        self.size.height = self.size.height.max(other.size.height + down);
        self.backdrop.extend(other.backdrop.into_iter().map(|piece| piece.moved((right, down))));
        for mut node in other.nodes {
            node.frame.left += right;
            node.frame.top += down;
            self.nodes.push(node);
        }
    }
}

impl Diagram<()> {
    fn svg(&self, title: &str) -> Svg {
        Canvas::draw(title, (self.size.width, self.size.height), |canvas, _| {
            draw_pieces(canvas, &self.backdrop, (0, 0));
            for (key, node) in (0..).zip(&self.nodes) {
                canvas.mark(&node.tip, Some(key), || {
                    canvas.catcher(node.frame);
                    draw_pieces(canvas, &node.pieces, (node.frame.left, node.frame.top));
                    Ok(())
                })?;
            }
            Ok(())
        })
    }

    /// The index of the nearest box in a direction. `None` if no box lies that way.
    pub fn neighbour(&self, from: usize, direction: Direction) -> Option<usize> {
        let start = self.nodes.get(from)?.frame;
        let with_distance = |(index, node): (usize, &Node<()>)| Some((index, distance(start, node.frame, direction)?));
        let ahead = self.nodes.iter().enumerate().filter_map(with_distance);
        ahead.min_by_key(|&(_, distance)| distance).map(|(index, _)| index)
    }
}

/// How far a box is from another, between the middles of their top edges, weighted to favour a box that is in line.
/// `None` if it does not lie in that direction.
fn distance(from: Frame, to: Frame, direction: Direction) -> Option<i32> {
    let (right, down) = (to.centre_x() - from.centre_x(), to.top - from.top);
    let (forward, sideways) = match direction {
        Direction::Left => (-right, down.abs()),
        Direction::Right => (right, down.abs()),
        Direction::Up => (-down, right.abs()),
        Direction::Down => (down, right.abs()),
    };
    if forward <= 12 {
        return None;
    }
    let detour = match direction {
        Direction::Up | Direction::Down => 6 * sideways,
        // A far box in another row is the last resort.
        Direction::Left | Direction::Right if forward > 200 && sideways > 0 => sideways + 1000,
        Direction::Left | Direction::Right => sideways,
    };
    Some(forward + detour)
}
