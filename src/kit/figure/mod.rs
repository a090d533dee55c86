//! Results as SVG that stands alone. Each figure is laid out for the width that it is given.

pub mod axis;
pub mod bars;
mod calendar;
pub mod canvas;
pub mod diagram;
mod field;
mod frame;
pub mod heat_map;
pub mod legend;
pub mod lettering;
pub mod lines;
mod qr;
pub mod shapes;
pub mod sketch;
pub mod slide;

pub use canvas::Svg;
#[cfg(test)]
pub use canvas::failed_figure;
pub use diagram::{Diagram, Node};
pub use field::{FieldAxis, FieldPlot, Move};
pub use frame::{Frame, Size};
pub use lettering::width as text_width;
pub use qr::qr_figure;

/// In a figure that is narrower than this, names stand above their marks instead of beside them.
pub const NARROW: i32 = 480;
