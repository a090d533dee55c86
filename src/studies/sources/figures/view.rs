//! The two views of the lattice, and where things stand in each.

use plotters::style::text_anchor::HPos;

use super::regions::{Point, node_of};
use crate::base::label::Language;
use crate::engine::paraconsistent::{Node, Pole};

/// With this height, the whole figure is in a laptop's first screen.
const TALLEST_PLOT: i32 = 330;
const WIDEST_PLOT: i32 = 580;

/// The two ways in which the regions are drawn.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LatticeView {
    /// The axes are Gc and Gct.
    Lattice,
    /// The axes are μ and λ.
    #[cfg_attr(not(any(test, target_arch = "wasm32")), expect(dead_code, reason = "only the page offers it"))]
    UnitSquare,
}

impl LatticeView {
    pub fn title(self, t: Language) -> &'static str {
        match self {
            Self::Lattice => t.lattice(),
            Self::UnitSquare => t.unit_square(),
        }
    }

    /// Returns the node at these shares of the plot's width and height, or the nearest one, to two decimals.
    #[cfg(target_arch = "wasm32")]
    pub fn node_at(self, [across, up]: [f64; 2]) -> Node {
        let (mu, lambda) = match self {
            Self::Lattice => (across + up - 0.5, up - across + 0.5),
            Self::UnitSquare => (across, up),
        };
        let rounded = |evidence: f64| (evidence.clamp(0.0, 1.0) * 100.0).round() / 100.0;
        Node { mu: rounded(mu), lambda: rounded(lambda) }
    }

    /// Returns where a point lies, as shares of the plot's width and height from the bottom left.
    pub(super) fn shares(self, [gc, gct]: Point) -> [f64; 2] {
        match self {
            Self::Lattice => [gc.midpoint(1.0), gct.midpoint(1.0)],
            Self::UnitSquare => {
                let Node { mu, lambda } = node_of([gc, gct]);
                [mu, lambda]
            }
        }
    }

    /// Returns the values that are marked on both axes, evenly spaced from end to end.
    pub(super) fn ticks(self) -> &'static [f64] {
        match self {
            Self::Lattice => &[-1.0, -0.5, 0.0, 0.5, 1.0],
            Self::UnitSquare => &[0.0, 0.5, 1.0],
        }
    }

    /// Returns the plot's width and height, given the width that there is room for.
    pub(super) fn plot_size(self, room: i32) -> (i32, i32) {
        match self {
            Self::Lattice => (room.min(WIDEST_PLOT), (room * 4 / 5).clamp(220, TALLEST_PLOT)),
            Self::UnitSquare => (room.min(TALLEST_PLOT), room.min(TALLEST_PLOT)),
        }
    }

    /// Returns where a pole's caption stands, and which edge of the plot it is aligned with.
    pub(super) fn place_of(self, pole: Pole) -> (Place, HPos) {
        match (self, pole) {
            (Self::Lattice, Pole::Inconsistent) => (Place::Above, HPos::Center),
            (Self::Lattice, Pole::Paracomplete) => (Place::Below, HPos::Center),
            (Self::Lattice, Pole::False) => (Place::Beside, HPos::Left),
            (Self::Lattice, Pole::True) => (Place::Beside, HPos::Right),
            (Self::UnitSquare, Pole::False) => (Place::Above, HPos::Left),
            (Self::UnitSquare, Pole::Inconsistent) => (Place::Above, HPos::Right),
            (Self::UnitSquare, Pole::Paracomplete) => (Place::Below, HPos::Left),
            (Self::UnitSquare, Pole::True) => (Place::Below, HPos::Right),
        }
    }
}

/// Where a caption stands against the plot.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Place {
    Above,
    Below,
    /// In one of the upper corners that the diamond leaves empty.
    Beside,
}
