//! The shapes of the lattice's twelve regions.

use crate::engine::paraconsistent::{Controls, Node, Pole, Region};

/// A point of the lattice, as `[Gc, Gct]`.
pub type Point = [f64; 2];

pub fn point_of(node: &Node) -> Point {
    [node.certainty(), node.contradiction()]
}

pub fn node_of([gc, gct]: Point) -> Node {
    Node { mu: (gct + gc).midpoint(1.0), lambda: (gct - gc).midpoint(1.0) }
}

/// The points where `normal · point ≥ least`.
#[derive(Clone, Copy)]
struct HalfPlane {
    normal: Point,
    least: f64,
}

impl HalfPlane {
    /// Returns how far a point is inside. It is negative outside.
    fn depth(self, point: Point) -> f64 {
        self.normal[0] * point[0] + self.normal[1] * point[1] - self.least
    }

    fn opposite(self) -> Self {
        Self { normal: self.normal.map(|coordinate| -coordinate), least: -self.least }
    }

    /// Returns the part of a convex polygon that lies inside.
    fn clip(self, polygon: &[Point]) -> Vec<Point> {
        let mut corners = Vec::new();
        for (index, &from) in polygon.iter().enumerate() {
            let to = polygon[(index + 1) % polygon.len()];
            let (from_depth, to_depth) = (self.depth(from), self.depth(to));
            if from_depth >= 0.0 {
                corners.push(from);
            }
            let crosses_the_edge = from_depth * to_depth < 0.0;
            if crosses_the_edge {
                let crossing =
                    |axis: usize| from[axis] + (to[axis] - from[axis]) * from_depth / (from_depth - to_depth);
                corners.push([crossing(0), crossing(1)]);
            }
        }
        corners
    }
}

/// Returns a region's corners: the whole lattice, clipped by each of the region's sides.
pub fn outline(region: Region, controls: Controls) -> Vec<Point> {
    let mut sides = Vec::new();
    // A node belongs to the first pole whose control limit it reaches, and is a quasi-state if it reaches none.
    for (pole, limit) in Pole::ALL.into_iter().zip(controls.0) {
        let past_the_limit = HalfPlane { normal: pole.corner(), least: limit.abs() };
        if region == Region::Extreme(pole) {
            sides.push(past_the_limit);
            break;
        }
        sides.push(past_the_limit.opposite());
    }
    // A quasi-state lies on the side of the pole that it tends to, but closer to its nearest pole.
    if let Region::Quasi(nearest, tending_to) = region {
        let (nearest, tending_to) = (nearest.corner(), tending_to.corner());
        sides.push(HalfPlane { normal: tending_to, least: 0.0 });
        sides.push(HalfPlane { normal: [nearest[0] - tending_to[0], nearest[1] - tending_to[1]], least: 0.0 });
    }
    let mut polygon = [Pole::True, Pole::Inconsistent, Pole::False, Pole::Paracomplete].map(Pole::corner).to_vec();
    for side in sides {
        polygon = side.clip(&polygon);
    }
    polygon
}

/// Returns the mean of some corners, which lies inside their polygon if that is convex.
pub fn middle(corners: &[Point]) -> Point {
    [0, 1].map(|axis| corners.iter().map(|corner| corner[axis]).sum::<f64>() / corners.len() as f64)
}
