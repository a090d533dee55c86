//! The symbols of a fault tree, as in IEC 61025.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;
use plotters_backend::BackendCoord;

use super::canvas::{Area, Canvas, Drawn, INK, PAPER, lettering};

/// A symbol reaches this far from its centre.
pub const SYMBOL_RADIUS: i32 = 13;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Symbol {
    And,
    Or,
    AtLeast(u32),
    Not,
    Xor,
    Basic,
    Undeveloped,
    /// An event that is set to true or false.
    House(bool),
    /// A gate whose inputs are drawn elsewhere.
    Transfer,
}

/// Points as `[right, down]`, in pixels from a symbol's centre.
type Points = Vec<[f64; 2]>;

/// An arc of an ellipse, given its centre, its radii and two angles. Angles are in turns, clockwise from the right.
fn arc([x, y]: [f64; 2], [across, down]: [f64; 2], [from, to]: [f64; 2]) -> Points {
    let point = |step: u8| {
        let angle = std::f64::consts::TAU * (from + (to - from) * f64::from(step) / 16.0);
        [x + across * angle.cos(), y + down * angle.sin()]
    };
    (0..=16).map(point).collect()
}

/// The outline of an OR gate: two sides that curve up to a point, and a hollow base.
fn shield() -> Points {
    let side = |sign: f64| {
        (0..=10).map(move |step| {
            let up = f64::from(step) / 10.0;
            [sign * 12.0 * (1.0 - up.powi(3)), 13.0 - 26.0 * up]
        })
    };
    let base = arc([0.0, 13.0], [12.0, 6.0], [0.0, -0.5]);
    side(-1.0).chain(side(1.0).rev()).chain(base).collect()
}

impl Symbol {
    /// The symbol's closed outlines, with its output at the top.
    fn outlines(self) -> Vec<Points> {
        match self {
            Self::And => {
                vec![[arc([0.0, -1.0], [12.0; 2], [0.5, 1.0]), vec![[12.0, 12.0], [-12.0, 12.0]]].concat()]
            }
            Self::Or | Self::AtLeast(_) => vec![shield()],
            Self::Xor => vec![shield(), vec![[-12.0, 13.0], [0.0, -13.0], [12.0, 13.0], [0.0, -13.0]]],
            Self::Not => {
                vec![vec![[0.0, -5.0], [11.0, 12.0], [-11.0, 12.0]], arc([0.0, -9.0], [4.0; 2], [0.0, 1.0])]
            }
            Self::Basic => vec![arc([0.0, -2.0], [11.0; 2], [0.0, 1.0])],
            Self::Undeveloped => vec![vec![[0.0, -13.0], [13.0, -1.0], [0.0, 11.0], [-13.0, -1.0]]],
            Self::House(_) => {
                vec![vec![[0.0, -13.0], [11.0, -3.0], [11.0, 11.0], [-11.0, 11.0], [-11.0, -3.0]]]
            }
            Self::Transfer => vec![vec![[0.0, -13.0], [13.0, 10.0], [-13.0, 10.0]]],
        }
    }

    /// Draws the symbol around `(x, y)`. A turned one has its output at the right, but a house always stands upright.
    pub fn draw(self, canvas: &Canvas, area: &Area, (x, y): BackendCoord, is_turned: bool, ink: RGBColor) -> Drawn {
        let is_turned = is_turned && !matches!(self, Self::House(_));
        let placed = |&[across, down]: &[f64; 2]| {
            let (across, down) = if is_turned { (-down, across) } else { (across, down) };
            (f64::from(x) + across, f64::from(y) + down)
        };
        for outline in self.outlines() {
            let pixels = outline.iter().map(placed).map(|(x, y)| (x.round() as i32, y.round() as i32));
            area.draw(&Polygon::new(Vec::from_iter(pixels), PAPER))?;
            canvas.trace(outline.iter().chain(&outline[..1]).map(placed), ink.stroke_width(2), "none");
        }
        let text = match self {
            Self::AtLeast(least) => least.to_string(),
            Self::House(state) => u8::from(state).to_string(),
            _ => return Ok(()),
        };
        area.draw_text(&text, &lettering(&INK, HPos::Center), (x + 1, y + 1))
    }
}
