//! The symbols of a fault tree, as in IEC 61025.

use plotters::prelude::*;
use plotters_backend::BackendCoord;

use crate::kit::figure::Frame;
use crate::kit::figure::canvas::{INK, PAPER};
use crate::kit::figure::shapes::{Anchor, Font, Piece};
use crate::studies::tree::model::Logic;

/// On a diagram, a symbol reaches this far from its centre. Outlines are given at this size.
pub const RADIUS: i32 = 15;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Symbol {
    Of(Logic),
    /// A gate whose inputs are drawn elsewhere.
    Transfer,
}

/// Where and how a symbol is drawn.
#[derive(Clone, Copy)]
pub struct Stamp {
    pub centre: BackendCoord,
    pub radius: i32,
    /// Whether its output is at the right, and not at the top.
    pub is_turned: bool,
    pub colour: RGBColor,
}

/// A flat base under a round top, as cubic Bézier curves.
const AND: [[BackendCoord; 4]; 5] = [
    straight((-14, 13), (-14, -1)),
    [(-14, -1), (-14, -9), (-8, -15), (0, -15)],
    [(0, -15), (8, -15), (14, -9), (14, -1)],
    straight((14, -1), (14, 13)),
    straight((14, 13), (-14, 13)),
];

/// Two sides that curve up to a point, and a hollow base.
const OR: [[BackendCoord; 4]; 3] = [
    [(-14, 15), (-14, 0), (-11, -9), (0, -15)],
    [(0, -15), (11, -9), (14, 0), (14, 15)],
    [(14, 15), (7, 7), (-7, 7), (-14, 15)],
];

const fn straight(from: BackendCoord, to: BackendCoord) -> [BackendCoord; 4] {
    [from, from, to, to]
}

/// The point that lies `share` of the way along a curve.
fn point_on(curve: [BackendCoord; 4], share: f64) -> BackendCoord {
    let rest = 1.0 - share;
    let weights = [rest.powi(3), 3.0 * rest * rest * share, 3.0 * rest * share * share, share.powi(3)];
    let (mut x, mut y) = (0.0, 0.0);
    for (point, weight) in curve.into_iter().zip(weights) {
        x += weight * f64::from(point.0);
        y += weight * f64::from(point.1);
    }
    (x.round() as i32, y.round() as i32)
}

impl Stamp {
    pub fn pieces(self, symbol: Symbol) -> Vec<Piece> {
        let Symbol::Of(logic) = symbol else { return self.polygon(&[(0, -15), (15, 11), (-15, 11)]) };
        match logic {
            Logic::And => self.curved(&AND),
            Logic::Or => self.curved(&OR),
            // A legend's small sample stands for every number of votes.
            Logic::AtLeast(_) if self.radius < RADIUS => self.marked(self.curved(&OR), "k"),
            Logic::AtLeast(needed) => self.marked(self.curved(&OR), &needed.to_string()),
            Logic::Xor => {
                let mut pieces = self.curved(&OR);
                pieces.push(Piece::line(&[(-14, 15), (0, -15), (14, 15)].map(|point| self.place(point)), self.pen()));
                pieces
            }
            Logic::Not => [self.polygon(&[(0, -6), (13, 13), (-13, 13)]), self.circle((0, -11), 4)].concat(),
            Logic::Basic => self.circle((0, -3), 12),
            Logic::Undeveloped => self.polygon(&[(0, -15), (15, -2), (0, 11), (-15, -2)]),
            Logic::House(is_on) => {
                let upright = Self { is_turned: false, ..self };
                self.marked(
                    upright.polygon(&[(0, -15), (12, -4), (12, 11), (-12, 11), (-12, -4)]),
                    if is_on { "1" } else { "0" },
                )
            }
        }
    }

    fn pen(self) -> ShapeStyle {
        self.colour.stroke_width(if self.radius < RADIUS { 1 } else { 2 })
    }

    fn place(self, (across, down): BackendCoord) -> BackendCoord {
        let (across, down) = if self.is_turned { (-down, across) } else { (across, down) };
        (self.centre.0 + across * self.radius / RADIUS, self.centre.1 + down * self.radius / RADIUS)
    }

    fn polygon(self, corners: &[BackendCoord]) -> Vec<Piece> {
        let points = Vec::from_iter(corners.iter().map(|&corner| self.place(corner)));
        [PAPER.filled(), self.pen()].map(|style| Piece::Polygon { points: points.clone(), style }).into()
    }

    fn circle(self, centre: BackendCoord, radius: i32) -> Vec<Piece> {
        let ((x, y), radius) = (self.place(centre), radius * self.radius / RADIUS);
        let frame = Frame { left: x - radius, top: y - radius, width: 2 * radius, height: 2 * radius };
        [PAPER.filled(), self.pen()].map(|style| Piece::Box { frame, radius, style }).into()
    }

    /// A closed outline of curves, over a polygon that hides the wire behind it.
    fn curved(self, curves: &[[BackendCoord; 4]]) -> Vec<Piece> {
        let curves = Vec::from_iter(curves.iter().map(|curve| curve.map(|point| self.place(point))));
        let points = curves.iter().flat_map(|&curve| [0.0, 0.5].map(|share| point_on(curve, share))).collect();
        let mut pieces = vec![Piece::Polygon { points, style: PAPER.filled() }];
        pieces.extend(curves.into_iter().map(|points| Piece::Curve { points, style: self.pen() }));
        pieces
    }

    fn marked(self, mut pieces: Vec<Piece>, mark: &str) -> Vec<Piece> {
        pieces.push(Piece::text(mark, self.centre, Anchor::Middle, Font::bold(12 * self.radius / RADIUS + 1, INK)));
        pieces
    }
}
