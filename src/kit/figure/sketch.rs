//! The small picture on a finding's card. It has no axes, since the card's sentence gives the numbers.

use super::canvas::Svg;
use crate::base::label::Language;

/// What a card's picture shows, in the result's own units.
#[derive(Debug, Clone, PartialEq)]
pub enum Sketch {
    /// A frequency or a probability by its four corners, on a logarithmic axis, with the limit that it must keep under.
    AgainstLimit { corners: [f64; 4], limit: Option<f64> },
    /// A fuzzy number by its four corners, between the two ends of its scale.
    OnScale { corners: [f64; 4], ends: [f64; 2] },
    /// Values of 0 or more side by side, with the index of the one that the finding is about, and a level to reach.
    Bars { values: Vec<f64>, marked: Option<usize>, level: Option<f64> },
    /// Curves through points `[x, y]`, with the `x` that the finding is about.
    Curves { curves: Vec<Vec<[f64; 2]>>, marked: Option<f64> },
}

impl Sketch {
    pub fn draw(&self, _t: Language) -> Svg {
        Svg::default()
    }
}
