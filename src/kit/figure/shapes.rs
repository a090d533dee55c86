//! Shapes and text as data, so that a diagram can be laid out, compared and tested before it is drawn.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;
use plotters_backend::BackendCoord;

use super::canvas::{Canvas, DANGER, GOOD, MUTED, PAPER, WARNING};
use super::frame::Frame;
use super::lettering::{SIZE, width, wrap};
use crate::kit::finding::Tone;

#[derive(Debug, Clone, PartialEq)]
pub enum Piece {
    /// A rectangle with round corners. A square whose radius is half its side is a circle.
    Box {
        frame: Frame,
        radius: i32,
        style: ShapeStyle,
    },
    Line {
        points: Vec<BackendCoord>,
        style: ShapeStyle,
    },
    /// A cubic Bézier curve: its start, its two control points and its end.
    Curve {
        points: [BackendCoord; 4],
        style: ShapeStyle,
    },
    Polygon {
        points: Vec<BackendCoord>,
        style: ShapeStyle,
    },
    /// One line of text, centred vertically on its point.
    Text {
        text: String,
        at: BackendCoord,
        anchor: Anchor,
        font: Font,
    },
}

/// Which part of a text lies on its point.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Font {
    /// In pixels.
    pub size: i32,
    pub is_bold: bool,
    pub colour: RGBColor,
}

impl Font {
    pub const fn plain(size: i32, colour: RGBColor) -> Self {
        Self { size, is_bold: false, colour }
    }

    pub const fn bold(size: i32, colour: RGBColor) -> Self {
        Self { size, is_bold: true, colour }
    }

    pub fn line_height(self) -> i32 {
        self.size + 2
    }

    /// How wide its letters are beside those that `lettering` measures.
    fn stretch(self) -> f64 {
        f64::from(self.size) / f64::from(SIZE) * if self.is_bold { 1.07 } else { 1.0 }
    }

    pub fn width(self, text: &str) -> i32 {
        (f64::from(width(text)) * self.stretch()).ceil() as i32
    }

    /// The text in lines no wider than `room`. Line `most` takes all the rest.
    pub fn wrap(self, text: &str, room: i32, most: usize) -> Vec<String> {
        wrap(text, (f64::from(room) / self.stretch()) as i32, most)
    }
}

impl Piece {
    pub fn text(text: &str, at: BackendCoord, anchor: Anchor, font: Font) -> Self {
        Self::Text { text: text.to_owned(), at, anchor, font }
    }

    pub fn line(points: &[BackendCoord], style: ShapeStyle) -> Self {
        Self::Line { points: points.to_vec(), style }
    }

    /// The same piece, further right and down.
    pub fn moved(mut self, (right, down): BackendCoord) -> Self {
        let points = match &mut self {
            Self::Box { frame, .. } => {
                *frame = Frame { left: frame.left + right, top: frame.top + down, ..*frame };
                return self;
            }
            Self::Line { points, .. } | Self::Polygon { points, .. } => points.as_mut_slice(),
            Self::Curve { points, .. } => points.as_mut_slice(),
            Self::Text { at, .. } => std::slice::from_mut(at),
        };
        for (x, y) in points {
            *x += right;
            *y += down;
        }
        self
    }

    fn draw(&self, canvas: &Canvas) {
        match self {
            Self::Box { frame, radius, style } => canvas.rounded(*frame, *radius, *style),
            Self::Line { points, style } => canvas.outline('L', points, "", *style),
            Self::Curve { points, style } => canvas.outline('C', points, "", *style),
            Self::Polygon { points, style } => canvas.outline('L', points, "z", *style),
            Self::Text { text, at, anchor, font } => {
                let anchor = match anchor {
                    Anchor::Start => HPos::Left,
                    Anchor::Middle => HPos::Center,
                    Anchor::End => HPos::Right,
                };
                canvas.sized_text(text, *at, anchor, *font);
            }
        }
    }
}

/// Draws pieces that are measured from `origin`.
pub fn draw_pieces(canvas: &Canvas, pieces: &[Piece], origin: BackendCoord) {
    for piece in pieces {
        piece.clone().moved(origin).draw(canvas);
    }
}

/// A box that hides what lies behind it, with a tint and a border of one colour.
pub fn tinted_box(frame: Frame, radius: i32, colour: RGBColor) -> [Piece; 3] {
    [PAPER.filled(), colour.mix(0.1).filled(), colour.stroke_width(1)].map(|style| Piece::Box { frame, radius, style })
}

/// A small sign, which says without colour what a colour says.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Sign {
    Tick,
    Cross,
    Exclamation,
    Triangle,
    Arrow,
    Dash,
}

impl Sign {
    /// The sign in a square of 8 pixels around `centre`.
    pub fn pieces(self, centre: BackendCoord, colour: RGBColor) -> Vec<Piece> {
        let line = |points: &[BackendCoord]| Piece::line(points, colour.stroke_width(2));
        let pieces = match self {
            Self::Tick => vec![line(&[(-4, 0), (-1, 3), (4, -4)])],
            Self::Cross => vec![line(&[(-3, -3), (3, 3)]), line(&[(-3, 3), (3, -3)])],
            Self::Exclamation => vec![line(&[(0, -6), (0, 2)]), line(&[(0, 4), (0, 6)])],
            Self::Triangle => vec![Piece::Polygon { points: vec![(0, -4), (5, 4), (-5, 4)], style: colour.filled() }],
            Self::Arrow => vec![line(&[(-5, 0), (4, 0)]), line(&[(0, -4), (4, 0), (0, 4)])],
            Self::Dash => vec![line(&[(-3, 0), (3, 0)])],
        };
        pieces.into_iter().map(|piece| piece.moved(centre)).collect()
    }
}

/// A verdict with its tone's colour and sign, centred in `room` pixels from the left. Returns its pieces and height.
pub fn pill(word: &str, tone: Tone, room: i32) -> (Vec<Piece>, i32) {
    /// The room for the sign, and for the margins at both ends.
    const BESIDE_TEXT: i32 = 26;
    let (colour, sign) = match tone {
        Tone::Bad => (DANGER, Sign::Cross),
        Tone::Doubtful => (WARNING, Sign::Triangle),
        Tone::Neutral => (MUTED, Sign::Dash),
        Tone::Good => (GOOD, Sign::Tick),
    };
    let font = Font::bold(11, colour);
    let lines = font.wrap(word, room - BESIDE_TEXT, 4);
    let width = lines.iter().map(|line| font.width(line)).max().unwrap_or(0) + BESIDE_TEXT;
    let height = 7 + font.line_height() * lines.len() as i32;
    let frame = Frame { left: (room - width) / 2, top: 0, width, height };
    let mut pieces = vec![Piece::Box { frame, radius: 10, style: colour.mix(0.13).filled() }];
    pieces.extend(sign.pieces((frame.left + 12, height / 2), colour));
    for (row, line) in (0..).zip(&lines) {
        pieces.push(Piece::text(line, (frame.left + 21, 10 + row * font.line_height()), Anchor::Start, font));
    }
    (pieces, height)
}
