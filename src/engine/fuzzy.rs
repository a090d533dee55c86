//! Trapezoidal fuzzy numbers, with exact areas.

use serde::{Deserialize, Serialize};

use super::value::{ValueProblem, bounded};

/// Corners `a ≤ b ≤ c ≤ d`: membership rises from a to b and falls from c to d. A triangle has `b = c`.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct Trapezoid([f64; 4]);

/// The areas under `min(μ₁, μ₂)` and `max(μ₁, μ₂)`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Overlap {
    pub intersection: f64,
    pub union: f64,
}

/// Checks that the corners are usable numbers and do not decrease.
pub fn check_corners(corners: &[f64]) -> Result<(), ValueProblem> {
    for &corner in corners {
        bounded(corner)?;
    }
    if corners.is_sorted() { Ok(()) } else { Err(ValueProblem::CornersOutOfOrder(corners.to_vec())) }
}

impl Trapezoid {
    /// From a crisp number, a triangle `(a, m, b)` or four corners. `None` for any other count.
    pub fn from_corners(corners: &[f64]) -> Option<Result<Self, ValueProblem>> {
        let four = match *corners {
            [x] => [x; 4],
            [a, m, b] => [a, m, m, b],
            [a, b, c, d] => [a, b, c, d],
            _ => return None,
        };
        Some(check_corners(corners).map(|()| Self(four)))
    }

    pub fn new(corners: [f64; 4]) -> Result<Self, ValueProblem> {
        check_corners(&corners).map(|()| Self(corners))
    }

    /// From a finite value for each corner. They are put in order, since rounding can swap two that are equal.
    pub fn by_corner(corner: impl FnMut(usize) -> f64) -> Self {
        let mut corners: [f64; 4] = std::array::from_fn(corner);
        corners.sort_by(f64::total_cmp);
        Self(corners)
    }

    /// Applies a function that never decreases to each corner.
    pub fn map(self, function: impl Fn(f64) -> f64) -> Self {
        Self::by_corner(|k| function(self.0[k]))
    }

    pub fn corners(self) -> [f64; 4] {
        self.0
    }

    /// The corners as people write them: one for a crisp number, three for a triangle, else four.
    pub fn written(self) -> Vec<f64> {
        match self.0 {
            [a, _, _, d] if a == d => vec![a],
            [a, b, c, d] if b == c => vec![a, b, d],
            four => four.to_vec(),
        }
    }

    pub fn low(self) -> f64 {
        self.0[0]
    }

    pub fn high(self) -> f64 {
        self.0[3]
    }

    /// The middle of the plateau.
    pub fn mode(self) -> f64 {
        (self.0[1] + self.0[2]) / 2.0
    }

    pub fn area(self) -> f64 {
        let [a, b, c, d] = self.0;
        ((d - a) + (c - b)) / 2.0
    }

    /// `∫xμ / ∫μ = (c² + cd + d² − a² − ab − b²) / 3(c + d − a − b)`, with the origin moved to a for precision.
    pub fn centroid(self) -> f64 {
        let a = self.low();
        let [_, b, c, d] = self.0.map(|corner| corner - a);
        if d == 0.0 { a } else { a + ((c - b) * (c + b) + d * (c + d)) / (3.0 * (c - b + d)) }
    }

    /// `Σ shareᵢ · shapeᵢ`, corner by corner, for shares that add up to 1. `None` if there are none.
    pub fn mix(parts: impl IntoIterator<Item = (f64, Self)>) -> Option<Self> {
        let mut parts = parts.into_iter().peekable();
        let (_, Self(first)) = *parts.peek()?;
        let mut sum = [0.0; 4];
        let (mut least, mut most) = (first, first);
        for (share, shape) in parts {
            for (k, corner) in shape.0.into_iter().enumerate() {
                sum[k] += share * corner;
                least[k] = least[k].min(corner);
                most[k] = most[k].max(corner);
            }
        }
        // Rounding must not carry a corner past those it mixes: a unanimous answer comes back exactly.
        Some(Self(std::array::from_fn(|k| sum[k].clamp(least[k], most[k]))))
    }

    /// Returns the exact areas that two shapes share and cover.
    /// Between neighbouring corners both memberships are straight, so they cross at most once.
    pub fn overlap(self, other: Self) -> Overlap {
        let mut knots = [self.0, other.0].concat();
        knots.sort_by(f64::total_cmp);
        let mut intersection = 0.0;
        for pair in knots.windows(2).filter(|pair| pair[0] < pair[1]) {
            let (from, to) = (pair[0], pair[1]);
            let ((p0, p1), (q0, q1)) = (self.memberships_at_ends(from, to), other.memberships_at_ends(from, to));
            let (start, end) = (p0.min(q0), p1.min(q1));
            let mean_height = if (p0 - q0) * (p1 - q1) < 0.0 {
                let share_before = (p0 - q0) / ((p0 - q0) - (p1 - q1));
                let crossing = p0 + share_before * (p1 - p0);
                (share_before * (start + crossing) + (1.0 - share_before) * (crossing + end)) / 2.0
            } else {
                (start + end) / 2.0
            };
            intersection += (to - from) * mean_height;
        }
        Overlap { intersection, union: self.area() + other.area() - intersection }
    }

    /// Membership just inside both ends of a stretch that holds no corner. Vertical edges are thus no special case.
    fn memberships_at_ends(self, from: f64, to: f64) -> (f64, f64) {
        let [a, b, c, d] = self.0;
        if to <= a || from >= d {
            (0.0, 0.0)
        } else if to <= b {
            ((from - a) / (b - a), (to - a) / (b - a))
        } else if from >= c {
            ((d - from) / (d - c), (d - to) / (d - c))
        } else {
            (1.0, 1.0)
        }
    }

    /// Area of intersection over area of union. Crisp numbers have no area: they are alike only when equal.
    pub fn area_similarity(self, other: Self) -> f64 {
        if self == other {
            return 1.0;
        }
        let Overlap { intersection, union } = self.overlap(other);
        if union > 0.0 { (intersection / union).min(1.0) } else { 0.0 }
    }

    /// The mean distance between the four corners.
    pub fn distance(self, other: Self) -> f64 {
        self.0.iter().zip(other.0).map(|(p, q)| (p - q).abs()).sum::<f64>() / 4.0
    }

    /// `1 − distance / span`.
    pub fn distance_similarity(self, other: Self, span: f64) -> f64 {
        if span > 0.0 { (1.0 - self.distance(other) / span).max(0.0) } else { 1.0 }
    }
}

impl<'de> Deserialize<'de> for Trapezoid {
    fn deserialize<D: serde::Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        Self::new(Deserialize::deserialize(from)?).map_err(|_| serde::de::Error::custom("corners out of order"))
    }
}

/// Returns the lowest and the highest value that any of the shapes reaches.
pub fn extent(shapes: &[Trapezoid]) -> (f64, f64) {
    let low = shapes.iter().map(|shape| shape.low()).fold(f64::INFINITY, f64::min);
    let high = shapes.iter().map(|shape| shape.high()).fold(f64::NEG_INFINITY, f64::max);
    (low, high)
}

#[cfg(test)]
pub mod tests {
    use super::*;

    pub fn shape(corners: &[f64]) -> Trapezoid {
        Trapezoid::from_corners(corners).unwrap().unwrap()
    }

    /// Corners on a coarse grid, so that shared corners and vertical edges are common.
    pub fn random_shape(rng: &mut fastrand::Rng) -> Trapezoid {
        let mut corners = [0; 4].map(|_| f64::from(rng.u8(..=10)));
        corners.sort_by(f64::total_cmp);
        Trapezoid(corners)
    }

    fn membership(shape: Trapezoid, x: f64) -> f64 {
        let [a, b, c, d] = shape.0;
        ((x - a) / (b - a)).min((d - x) / (d - c)).clamp(0.0, 1.0)
    }

    fn integral(f: impl Fn(f64) -> f64) -> f64 {
        (0..10_000).map(|i| f((f64::from(i) + 0.5) / 1000.0) / 1000.0).sum()
    }

    #[test]
    fn areas_and_centroids_match_numerical_integration() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..150 {
            let (p, q) = (random_shape(&mut rng), random_shape(&mut rng));
            let Overlap { intersection, union } = p.overlap(q);
            assert!((intersection - integral(|x| membership(p, x).min(membership(q, x)))).abs() < 1e-5, "{p:?} {q:?}");
            assert!((union - integral(|x| membership(p, x).max(membership(q, x)))).abs() < 1e-5, "{p:?} {q:?}");
            assert!((p.centroid() * p.area() - integral(|x| x * membership(p, x))).abs() < 1e-5, "{p:?}");
        }
    }

    #[test]
    fn crisp_numbers_are_alike_only_when_equal() {
        assert_eq!(shape(&[2.0]).centroid(), 2.0);
        assert_eq!(shape(&[2.0]).area_similarity(shape(&[2.0])), 1.0);
        assert_eq!(shape(&[2.0]).area_similarity(shape(&[3.0])), 0.0);
    }

    #[test]
    fn a_narrow_shape_far_from_zero_keeps_its_centroid() {
        assert_eq!(shape(&[1e9, 1e9 + 1.0, 1e9 + 5.0]).centroid(), 1e9 + 2.0);
    }

    #[test]
    fn bad_corners_are_refused() {
        assert_eq!(
            Trapezoid::from_corners(&[0.0, 2.0, 1.0]),
            Some(Err(ValueProblem::CornersOutOfOrder(vec![0.0, 2.0, 1.0])))
        );
        assert!(Trapezoid::new([0.0, 1.0, 2.0, f64::NAN]).is_err());
        assert!(Trapezoid::new([0.0, 1.0, 2.0, f64::INFINITY]).is_err());
    }
}
