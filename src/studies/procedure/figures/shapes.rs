//! The boxes and the OR gate that the figures of a procedure's tree share.
//!
//! Each box has a wire to the *bus*, a vertical line on the right that leads down into the gate.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;
use plotters_backend::BackendCoord;

use crate::base::label::Language;
use crate::kit::figure::canvas::{ACCENT, Area, Drawn, INK, MUTED, PAPER, lettering};
use crate::kit::figure::legend::arrow;

/// The space right of the boxes. The bus runs down its middle.
pub const BUS_SPACE: i32 = 26;
/// The height of a box that holds one line of text.
pub const BOX_HEIGHT: i32 = 26;
/// The shade of a box that is not highlighted. It cannot be seen.
pub const UNSHADED: f64 = 0.001;

/// `corners` are the top left and the bottom right. `shade` is the opacity of the fill.
pub fn draw_box(area: &Area, corners: [BackendCoord; 2], shade: f64, edge: ShapeStyle) -> Drawn {
    area.draw(&Rectangle::new(corners, ACCENT.mix(shade).filled()))?;
    area.draw(&Rectangle::new(corners, edge))
}

/// Draws a labelled OR gate whose inputs are on top, with an arrow from it down and left to `output`.
pub fn draw_or_gate(area: &Area, (x, y): BackendCoord, output: BackendCoord, t: Language) -> Drawn {
    /// The left half of the standard symbol, from top to bottom, about its centre.
    const LEFT_HALF: [BackendCoord; 7] = [(0, -9), (-5, -10), (-11, -14), (-11, -3), (-8, 5), (-4, 11), (0, 14)];
    let (_, output_y) = output;
    arrow(area, &[(x, y), (x, output_y), output], MUTED.into())?;
    let mut outline = Vec::from(LEFT_HALF.map(|(dx, dy)| (x + dx, y + dy)));
    outline.extend(LEFT_HALF.iter().rev().map(|(dx, dy)| (x - dx, y + dy)));
    area.draw(&Polygon::new(outline.clone(), PAPER))?;
    area.draw(&PathElement::new(outline, INK))?;
    area.draw_text(t.or_gate(), &lettering(&MUTED, HPos::Right), (x - 16, y))
}
