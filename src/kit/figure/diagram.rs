//! A diagram of boxes and wires, in which each box stands for something that the user can pick.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;
use plotters_backend::BackendCoord;

use super::canvas::{ACCENT, Area, Canvas, DANGER, Drawn, INK, MUTED, PAPER, Svg, WARNING, lettering};
use super::frame::{Frame, Size};
use super::lettering::{SIZE, truncate, wrap};
use super::shapes::{Piece, draw_pieces};
use super::symbols::Symbol;
use crate::engine::lopa::Tolerability;

/// The height of a line of text.
pub const LINE: i32 = 14;
/// The gap between a box's side and its text.
pub const PAD: i32 = 5;
const MOST_NAME_LINES: usize = 7;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Shape {
    /// A box with a coloured top edge.
    Card,
    Round,
    /// Text with no box around it.
    Bare,
    /// A name at the left, and a note at the right.
    Row,
}

/// One box of a diagram.
#[derive(Debug, Clone, PartialEq)]
pub struct Node<P> {
    /// What the box stands for.
    pub pick: P,
    pub frame: Frame,
    /// All that the box says, in one line.
    pub tip: String,
    pub colour: RGBColor,
    pub lines: Vec<TextLine>,
    pub shape: Shape,
    /// Whether the box is drawn faintly, as something that has no part in the result.
    pub is_idle: bool,
    /// Whether the box is drawn in bold red.
    pub is_highlighted: bool,
    /// Whether the top edge has dark stripes, as on a warning sign.
    pub is_striped: bool,
    pub symbol: Option<PlacedSymbol>,
    /// What is drawn over the box, measured from its top left corner.
    pub pieces: Vec<Piece>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct TextLine {
    pub text: String,
    pub ink: Ink,
}

/// A fault tree's symbol, which belongs to a box.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct PlacedSymbol {
    pub symbol: Symbol,
    pub centre: BackendCoord,
    /// Whether the symbol is turned to point right.
    pub is_turned: bool,
}

/// `P` is what a box stands for. Drawing works on `Diagram<()>`, so that its code is compiled only once.
#[derive(Debug, Clone, PartialEq)]
pub struct Diagram<P> {
    pub size: Size,
    pub nodes: Vec<Node<P>>,
    /// Each wire is the points that it passes through.
    pub wires: Vec<Vec<BackendCoord>>,
    pub highlighted_wires: Vec<Vec<BackendCoord>>,
    /// What is drawn under the wires and the boxes.
    pub backdrop: Vec<Piece>,
}

/// The kind of a line of text, which decides its colour and weight.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Ink {
    Name,
    Note,
    Verdict(RGBColor),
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

/// Returns a card at the diagram's top left corner, tall enough for its name and notes.
pub fn node<P>(pick: P, name: &str, notes: Vec<String>, colour: RGBColor, width: i32) -> Node<P> {
    card(name, notes, colour, width).standing_for(pick)
}

/// Returns a box that shows nothing but its pieces.
pub fn drawn_node<P>(pick: P, frame: Frame, tip: String, pieces: Vec<Piece>) -> Node<P> {
    Node { frame, tip, pieces, shape: Shape::Bare, ..node(pick, "", Vec::new(), MUTED, 0) }
}

fn card(name: &str, notes: Vec<String>, colour: RGBColor, width: i32) -> Node<()> {
    let room = width - 2 * PAD;
    let mut lines = wrapped(name, Ink::Name, room, MOST_NAME_LINES);
    let mut tip = name.to_owned();
    for note in &notes {
        lines.append(&mut wrapped(note, Ink::Note, room, 2));
        tip += ". ";
        tip += note;
    }
    Node {
        pick: (),
        frame: Frame { left: 0, top: 0, width, height: card_height(lines.len().max(2)) },
        tip: tip.replace('\u{a0}', " "),
        colour,
        lines,
        shape: Shape::Card,
        is_idle: false,
        is_highlighted: false,
        is_striped: false,
        symbol: None,
        pieces: Vec::new(),
    }
}

fn wrapped(text: &str, ink: Ink, room: i32, most_lines: usize) -> Vec<TextLine> {
    wrap(text, room, most_lines).into_iter().map(|text| TextLine { text, ink }).collect()
}

fn card_height(line_count: usize) -> i32 {
    14 + LINE * line_count as i32
}

impl<P> Node<P> {
    /// Adds bold text in the verdict's colour, and makes the box taller to hold it.
    pub fn add_verdict(&mut self, text: &str, verdict: Tolerability) {
        let colour = match verdict {
            Tolerability::Met => ACCENT,
            Tolerability::Disputed | Tolerability::Depends | Tolerability::Incomplete => WARNING,
            Tolerability::NotMet => DANGER,
        };
        // Bold letters are wider, so they are given less room.
        self.lines.append(&mut wrapped(text, Ink::Verdict(colour), self.frame.width - 20, 3));
        self.frame.height = card_height(self.lines.len());
        self.tip += &format!(". {text}");
    }

    /// The same box, standing for something else.
    fn standing_for<Q>(&self, pick: Q) -> Node<Q> {
        let Self { frame, colour, shape, is_idle, is_highlighted, is_striped, symbol, .. } = *self;
        let (tip, lines, pieces) = (self.tip.clone(), self.lines.clone(), self.pieces.clone());
        Node { pick, frame, tip, colour, lines, shape, is_idle, is_highlighted, is_striped, symbol, pieces }
    }
}

impl Node<()> {
    fn draw(&self, canvas: &Canvas, area: &Area) -> Drawn {
        if self.shape == Shape::Bare {
            canvas.catcher(self.frame);
        } else {
            self.draw_box(canvas, area)?;
        }
        if let Some(PlacedSymbol { symbol, centre, is_turned }) = self.symbol {
            let colour = if self.is_highlighted { DANGER } else { MUTED };
            symbol.draw(canvas, area, centre, is_turned, colour)?;
        }
        draw_pieces(canvas, &self.pieces, (self.frame.left, self.frame.top));
        self.draw_text(area)
    }

    fn draw_box(&self, canvas: &Canvas, area: &Area) -> Drawn {
        let (left, top, right) = (self.frame.left, self.frame.top, self.frame.right());
        let colour = if self.is_highlighted { DANGER } else { self.colour };
        let is_round = self.shape == Shape::Round;
        let radius = if is_round { 28 } else { 3 };
        canvas.rounded(self.frame, radius, PAPER.filled());
        if !self.is_idle {
            let tint = if is_round || self.is_highlighted { 0.25 } else { 0.09 };
            canvas.rounded(self.frame, radius, colour.mix(tint).filled());
            if self.shape == Shape::Card {
                area.draw(&Rectangle::new([(left, top), (right, top + 5)], colour.filled()))?;
            }
        }
        if self.is_striped {
            for x in (left + 6..right - 8).step_by(16) {
                area.draw(&Polygon::new([(x, top + 4), (x + 3, top), (x + 11, top), (x + 8, top + 4)], INK))?;
            }
        }
        let border_opacity = if self.is_idle { 0.4 } else { 1.0 };
        let border_width = if self.is_highlighted { 3 } else { 1 };
        canvas.rounded(self.frame, radius, colour.mix(border_opacity).stroke_width(border_width));
        Ok(())
    }

    fn draw_text(&self, area: &Area) -> Drawn {
        let frame = self.frame;
        let top_edge = if self.shape == Shape::Bare { 0 } else { 4 };
        let first_y = frame.top + (frame.height + top_edge - LINE * self.lines.len() as i32) / 2 + LINE / 2;
        for (line, y) in self.lines.iter().zip((first_y..).step_by(LINE as usize)) {
            let (anchor, at) = match (self.shape, line.ink) {
                (Shape::Row, Ink::Name) => (HPos::Left, (frame.left + PAD + 2, frame.centre_y())),
                (Shape::Row, _) => (HPos::Right, (frame.right() - PAD - 2, frame.centre_y())),
                _ => (HPos::Center, (frame.centre_x(), y)),
            };
            let style = match line.ink {
                Ink::Verdict(colour) => {
                    TextStyle { font: ("sans-serif", SIZE, FontStyle::Bold).into_font(), ..lettering(&colour, anchor) }
                }
                Ink::Name if !self.is_idle => lettering(&INK, anchor),
                Ink::Name | Ink::Note => lettering(&MUTED, anchor),
            };
            area.draw_text(&truncate(&line.text, frame.width - 4), &style, at)?;
        }
        Ok(())
    }
}

impl<P> Default for Diagram<P> {
    fn default() -> Self {
        Self {
            size: Size::default(),
            nodes: Vec::new(),
            wires: Vec::new(),
            highlighted_wires: Vec::new(),
            backdrop: Vec::new(),
        }
    }
}

impl<P> Diagram<P> {
    /// Draws the diagram. Each box is a mark whose key is its index.
    pub fn draw(&self, title: &str) -> Svg {
        self.without_picks().svg(title)
    }

    /// The same picture, with boxes that stand for nothing.
    pub fn without_picks(&self) -> Diagram<()> {
        Diagram {
            size: self.size,
            nodes: self.nodes.iter().map(|node| node.standing_for(())).collect(),
            wires: self.wires.clone(),
            highlighted_wires: self.highlighted_wires.clone(),
            backdrop: self.backdrop.clone(),
        }
    }

    /// Takes in another diagram, moved right and down.
    pub fn add(&mut self, other: Self, (right, down): BackendCoord) {
        let move_point = |(x, y): BackendCoord| (x + right, y + down);
        let move_wire = |wire: Vec<BackendCoord>| wire.into_iter().map(move_point).collect();
        self.size.width = self.size.width.max(other.size.width + right);
        self.size.height = self.size.height.max(other.size.height + down);
        self.wires.extend(other.wires.into_iter().map(move_wire));
        self.highlighted_wires.extend(other.highlighted_wires.into_iter().map(move_wire));
        self.backdrop.extend(other.backdrop.into_iter().map(|piece| piece.moved((right, down))));
        for mut node in other.nodes {
            node.frame.left += right;
            node.frame.top += down;
            if let Some(symbol) = &mut node.symbol {
                symbol.centre = move_point(symbol.centre);
            }
            self.nodes.push(node);
        }
    }
}

impl Diagram<()> {
    fn svg(&self, title: &str) -> Svg {
        Canvas::draw(title, (self.size.width, self.size.height), |canvas, area| {
            draw_pieces(canvas, &self.backdrop, (0, 0));
            for wire in &self.wires {
                area.draw(&PathElement::new(wire.clone(), MUTED.stroke_width(2)))?;
            }
            for wire in &self.highlighted_wires {
                area.draw(&PathElement::new(wire.clone(), DANGER.stroke_width(4)))?;
            }
            for (key, node) in (0..).zip(&self.nodes) {
                canvas.mark(&node.tip, Some(key), || node.draw(canvas, area))?;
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
