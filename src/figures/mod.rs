//! Results as SVG that stands alone. Each figure is laid out for the width that it is given.

mod axis;
mod canvas;
mod legend;
mod lettering;
mod membership;
mod qr;
mod ranking;
#[cfg(test)]
mod tests;

pub use canvas::Svg;
pub use membership::{item_figure, scale_figure};
pub use qr::qr_figure;
pub use ranking::{RankingView, ranking_figure};
