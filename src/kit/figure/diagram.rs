//! A diagram of boxes and wires, in which each box stands for something that the user can pick.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;
use plotters_backend::BackendCoord;

use super::canvas::{ACCENT, Area, Canvas, DANGER, Drawn, INK, MUTED, PAPER, Svg, WARNING, lettering};
use super::lettering::{SIZE, fit, wrap};
use super::symbols::Symbol;
use crate::engine::lopa::Tolerability;

pub const LINE: i32 = 14;
pub const PAD: i32 = 5;
const MOST_LINES: usize = 7;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Shape {
    Card,
    Round,
    /// Lettering alone.
    Bare,
    /// A name at the left, and a note at the right.
    Row,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Node<P> {
    /// What the box stands for.
    pub pick: P,
    /// Left, top, width and height.
    pub frame: [i32; 4],
    /// All that the box says, in one line.
    pub tip: String,
    pub colour: RGBColor,
    pub lines: Vec<(String, Ink)>,
    pub shape: Shape,
    pub is_idle: bool,
    pub is_lit: bool,
    /// Whether the top edge has dark stripes, as on a warning sign.
    pub is_striped: bool,
    pub symbol: Option<PlacedSymbol>,
}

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
    pub size: (i32, i32),
    pub nodes: Vec<Node<P>>,
    pub wires: Vec<Vec<BackendCoord>>,
    pub lit_wires: Vec<Vec<BackendCoord>>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Ink {
    Name,
    Note,
    Verdict(RGBColor),
}

pub fn node<P>(pick: P, name: &str, notes: Vec<String>, colour: RGBColor, width: i32) -> Node<P> {
    card(name, notes, colour, width).standing_for(pick)
}

fn card(name: &str, notes: Vec<String>, colour: RGBColor, width: i32) -> Node<()> {
    let room = width - 2 * PAD;
    let named = wrap(name, room, MOST_LINES).into_iter().map(|line| (line, Ink::Name));
    let lines: Vec<_> =
        named.chain(notes.iter().flat_map(|note| wrap(note, room, 2)).map(|line| (line, Ink::Note))).collect();
    let tip = [name.to_owned()].into_iter().chain(notes).collect::<Vec<_>>().join(". ").replace('\u{a0}', " ");
    let frame = [0, 0, width, 14 + LINE * lines.len().max(2) as i32];
    Node {
        pick: (),
        frame,
        tip,
        colour,
        lines,
        shape: Shape::Card,
        is_idle: false,
        is_lit: false,
        is_striped: false,
        symbol: None,
    }
}

impl<P> Node<P> {
    pub fn add_verdict(&mut self, text: &str, verdict: Tolerability) {
        let ink = Ink::Verdict(match verdict {
            Tolerability::Met => ACCENT,
            Tolerability::Disputed | Tolerability::Depends | Tolerability::Incomplete => WARNING,
            Tolerability::NotMet => DANGER,
        });
        // Bold letters are wider.
        self.lines.extend(wrap(text, self.frame[2] - 20, 3).into_iter().map(|line| (line, ink)));
        self.frame[3] = 14 + LINE * self.lines.len() as i32;
        self.tip += &format!(". {text}");
    }

    /// The same box, standing for something else.
    fn standing_for<Q>(&self, pick: Q) -> Node<Q> {
        let Self { frame, colour, shape, is_idle, is_lit, is_striped, symbol, .. } = *self;
        let (tip, lines) = (self.tip.clone(), self.lines.clone());
        Node { pick, frame, tip, colour, lines, shape, is_idle, is_lit, is_striped, symbol }
    }
}

impl Node<()> {
    fn outline(&self, canvas: &Canvas, area: &Area) -> Drawn {
        let [x, y, width, _] = self.frame;
        let colour = if self.is_lit { DANGER } else { self.colour };
        let round = if self.shape == Shape::Round { 28 } else { 3 };
        canvas.rounded(self.frame, round, PAPER.filled());
        if !self.is_idle {
            canvas.rounded(self.frame, round, colour.mix(if round > 3 || self.is_lit { 0.25 } else { 0.09 }).filled());
        }
        if self.shape == Shape::Card && !self.is_idle {
            area.draw(&Rectangle::new([(x, y), (x + width, y + 5)], colour.filled()))?;
        }
        for stripe in (x + 6..x + width - 8).step_by(16).filter(|_| self.is_striped) {
            area.draw(&Polygon::new([(stripe, y + 4), (stripe + 3, y), (stripe + 11, y), (stripe + 8, y + 4)], INK))?;
        }
        canvas.rounded(
            self.frame,
            round,
            colour.mix(if self.is_idle { 0.4 } else { 1.0 }).stroke_width(1 + 2 * u32::from(self.is_lit)),
        );
        Ok(())
    }

    fn draw(&self, canvas: &Canvas, area: &Area) -> Drawn {
        let [x, y, width, height] = self.frame;
        if self.shape == Shape::Bare {
            canvas.catcher(self.frame)
        } else {
            self.outline(canvas, area)?
        }
        let ink = if self.is_lit { DANGER } else { MUTED };
        if let Some(PlacedSymbol { symbol, centre, is_turned }) = self.symbol {
            symbol.draw(canvas, area, centre, is_turned, ink)?;
        }
        let first = y
            + (height + if self.shape == Shape::Bare { 0 } else { 4 } - LINE * self.lines.len() as i32) / 2
            + LINE / 2;
        for ((text, ink), line) in self.lines.iter().zip((first..).step_by(LINE as usize)) {
            let (anchor, at) = match (self.shape, ink) {
                (Shape::Row, Ink::Name) => (HPos::Left, (x + PAD + 2, y + height / 2)),
                (Shape::Row, _) => (HPos::Right, (x + width - PAD - 2, y + height / 2)),
                _ => (HPos::Center, (x + width / 2, line)),
            };
            let style = match ink {
                Ink::Verdict(colour) => {
                    TextStyle { font: ("sans-serif", SIZE, FontStyle::Bold).into_font(), ..lettering(colour, anchor) }
                }
                Ink::Name if !self.is_idle => lettering(&INK, anchor),
                _ => lettering(&MUTED, anchor),
            };
            area.draw_text(&fit(text, width - 4), &style, at)?;
        }
        Ok(())
    }
}

impl<P> Default for Diagram<P> {
    fn default() -> Self {
        Self { size: (0, 0), nodes: Vec::new(), wires: Vec::new(), lit_wires: Vec::new() }
    }
}

impl<P> Diagram<P> {
    /// Each box is a mark whose key is its index.
    pub fn draw(&self, title: &str) -> Svg {
        self.without_picks().svg(title)
    }

    /// The same picture, with boxes that stand for nothing.
    pub fn without_picks(&self) -> Diagram<()> {
        let nodes = self.nodes.iter().map(|node| node.standing_for(())).collect();
        Diagram { size: self.size, nodes, wires: self.wires.clone(), lit_wires: self.lit_wires.clone() }
    }

    /// Takes in another diagram, moved right and down.
    pub fn add(&mut self, other: Self, (right, down): BackendCoord) {
        let moved = |wire: Vec<BackendCoord>| wire.into_iter().map(|(x, y)| (x + right, y + down)).collect();
        self.size = (self.size.0.max(other.size.0 + right), self.size.1.max(other.size.1 + down));
        self.wires.extend(other.wires.into_iter().map(moved));
        self.lit_wires.extend(other.lit_wires.into_iter().map(moved));
        for mut node in other.nodes {
            (node.frame[0], node.frame[1]) = (node.frame[0] + right, node.frame[1] + down);
            if let Some(symbol) = &mut node.symbol {
                symbol.centre = (symbol.centre.0 + right, symbol.centre.1 + down);
            }
            self.nodes.push(node);
        }
    }
}

impl Diagram<()> {
    fn svg(&self, title: &str) -> Svg {
        Canvas::draw(title, self.size, |canvas, area| {
            for (wires, style) in [(&self.wires, MUTED.stroke_width(2)), (&self.lit_wires, DANGER.stroke_width(4))] {
                for wire in wires {
                    area.draw(&PathElement::new(wire.clone(), style))?;
                }
            }
            for (key, node) in (0..).zip(&self.nodes) {
                canvas.mark(&node.tip, Some(key), || node.draw(canvas, area))?;
            }
            Ok(())
        })
    }

    /// The index of the nearest box in a direction, such as `[1, 0]` for the right.
    pub fn neighbour(&self, from: usize, [across, down]: [i32; 2]) -> Option<usize> {
        let anchor = |node: &Node<()>| [node.frame[0] + node.frame[2] / 2, node.frame[1]];
        let [x, y] = anchor(self.nodes.get(from)?);
        let offset = |node: &Node<()>| {
            let [dx, dy] = [anchor(node)[0] - x, anchor(node)[1] - y];
            (dx * across + dy * down, (dx * down + dy * across).abs())
        };
        let ahead = self.nodes.iter().enumerate().filter(|(_, node)| offset(node).0 > 12);
        let nearest = ahead.min_by_key(|(_, node)| {
            let (forward, sideways) = offset(node);
            let sideways_weight = if across == 0 { 6 } else { 1 };
            let penalty = if across != 0 && forward > 200 && sideways > 0 { 1000 } else { 0 };
            forward + sideways * sideways_weight + penalty
        });
        nearest.map(|(index, _)| index)
    }
}
