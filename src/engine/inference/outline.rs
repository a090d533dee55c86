//! A Mamdani output's aggregated shape as straight pieces, and the crisp values that come from it.
//!
//! The output's range is first cut at *knots*, which are the places where a term may bend. With straight terms the
//! pieces between knots are then exact. With curved ones they are halved until they lie close to the shape.

use super::system::{Defuzzifier, Norm, System, Union, Variable, negated_by};

/// A curved shape is cut until its pieces lie within this share of its height.
const FLAT: f64 = 1e-5;
/// A curved shape has knots that divide the range into this many equal parts, besides its terms' own.
const EVEN_PARTS: i32 = 32;

/// A straight piece of a shape's upper edge, from left to right.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Piece {
    pub x0: f64,
    pub y0: f64,
    pub x1: f64,
    pub y1: f64,
}

impl Piece {
    /// Returns a piece of no width, which stands for a single point.
    pub(super) fn spike(x: f64, height: f64) -> Self {
        Self { x0: x, y0: height, x1: x, y1: height }
    }

    fn area(&self) -> f64 {
        0.5 * (self.x1 - self.x0) * (self.y0 + self.y1)
    }

    /// `6·∫x·μ dx = (x₁ − x₀)·(x₀·(2y₀ + y₁) + x₁·(y₀ + 2y₁))`.
    fn six_times_moment(&self) -> f64 {
        let Self { x0, y0, x1, y1 } = *self;
        (x1 - x0) * (x0 * (2.0 * y0 + y1) + x1 * (y0 + 2.0 * y1))
    }

    fn mirrored(&self) -> Self {
        Self { x0: -self.x1, y0: self.y1, x1: -self.x0, y1: self.y0 }
    }
}

/// What a rule concludes about one output, and how strongly the rule fired.
#[derive(Clone, Copy)]
pub struct Activation {
    /// The rule's entry for the output, which names a term or its negation.
    pub entry: i16,
    pub strength: f64,
}

/// A straight line between two knots, by its height at each.
#[derive(Clone, Copy)]
struct Line {
    start: f64,
    end: f64,
}

impl Line {
    fn level(height: f64) -> Self {
        Self { start: height, end: height }
    }

    /// Returns the membership of a trapezoid between two knots that have none of its corners between them.
    #[inline(always)]
    fn of_trapezoid([a, b, c, d]: [f64; 4], from: f64, to: f64) -> Self {
        let middle = 0.5 * (from + to);
        if middle <= a || middle >= d {
            Self::level(0.0)
        } else if middle < b {
            Self { start: (from - a) / (b - a), end: (to - a) / (b - a) }
        } else if middle > c {
            Self { start: (d - from) / (d - c), end: (d - to) / (d - c) }
        } else {
            Self::level(1.0)
        }
    }

    /// Returns what is left of a term's membership after a rule's implication. `None` where that membership is 0.
    #[inline(always)]
    fn implied(self, Activation { entry, strength }: Activation, implication: Norm) -> Option<Self> {
        let (start, end) = (negated_by(entry, self.start), negated_by(entry, self.end));
        if start == 0.0 && end == 0.0 {
            None
        } else if implication == Norm::Min && start + end >= 2.0 * strength {
            Some(Self::level(strength))
        } else {
            Some(Self { start: implication.of(strength, start), end: implication.of(strength, end) })
        }
    }
}

/// The shape of one output. Its other lists are kept only so that tracing need not allocate them again.
#[derive(Default)]
pub struct Outline {
    pub pieces: Vec<Piece>,
    knots: Vec<f64>,
    /// The corners of each fired term that is straight.
    corners: Vec<[f64; 4]>,
    /// The fired terms between the two current knots.
    lines: Vec<Line>,
}

impl Outline {
    /// Replaces the pieces with those of the shape that these activations give.
    pub fn trace(&mut self, system: &System, output: &Variable, fired: &[Activation]) {
        let [low, high] = output.range;
        self.pieces.clear();
        self.knots.clear();
        self.corners.clear();
        self.corners.extend(fired.iter().filter_map(|activation| output.term(activation.entry)?.corners()));
        // The probabilistic OR of two lines is a curve.
        let is_straight =
            self.corners.len() == fired.len() && (system.aggregation != Union::Probor || fired.len() == 1);
        if is_straight {
            self.add_corner_knots(system.implication, fired);
        } else {
            for term in fired.iter().filter_map(|activation| output.term(activation.entry)) {
                self.knots.extend(term.landmarks());
            }
            self.knots.extend((1..EVEN_PARTS).map(|part| low + (high - low) * f64::from(part) / f64::from(EVEN_PARTS)));
        }
        self.knots.retain(|&x| x > low && x < high);
        self.knots.extend([low, high]);
        self.knots.sort_unstable_by(f64::total_cmp);
        self.knots.dedup();
        if is_straight { self.trace_straight(system, fired) } else { self.trace_curved(system, output, fired) }
    }

    /// Adds the corners that each term has once it is scaled or clipped.
    fn add_corner_knots(&mut self, implication: Norm, fired: &[Activation]) {
        for (&[a, b, c, d], &Activation { entry, strength }) in self.corners.iter().zip(fired) {
            let clipped_at = negated_by(entry, strength);
            let (left, right) = (a + clipped_at * (b - a), d - clipped_at * (d - c));
            self.knots.extend(match implication {
                Norm::Prod => [a, b, c, d],
                Norm::Min if entry < 0 => [b, left, right, c],
                Norm::Min => [a, left, right, d],
            });
        }
    }

    /// Between two knots every fired term is one line, so their union is exact.
    fn trace_straight(&mut self, system: &System, fired: &[Activation]) {
        for pair in self.knots.windows(2) {
            let (from, to) = (pair[0], pair[1]);
            self.lines.clear();
            for (&corners, &activation) in self.corners.iter().zip(fired) {
                if let Some(line) = Line::of_trapezoid(corners, from, to).implied(activation, system.implication) {
                    self.lines.push(line);
                }
            }
            if system.aggregation != Union::Sum {
                add_upper_envelope(&mut self.pieces, &self.lines, from, to);
            } else if !self.lines.is_empty() {
                let (mut y0, mut y1) = (0.0, 0.0);
                for line in &self.lines {
                    y0 += line.start;
                    y1 += line.end;
                }
                self.pieces.push(Piece { x0: from, y0, x1: to, y1 });
            }
        }
    }

    /// Halves the piece between each two knots, again and again, until it lies close enough to the shape.
    fn trace_curved(&mut self, system: &System, output: &Variable, fired: &[Activation]) {
        let height = |x: f64| {
            fired.iter().fold(0.0, |union, &Activation { entry, strength }| {
                let membership = negated_by(entry, output.term(entry).map_or(0.0, |term| term.membership(x)));
                system.aggregation.of(union, system.implication.of(strength, membership))
            })
        };
        let tolerance = FLAT * self.knots.iter().map(|&x| height(x)).fold(0.0, f64::max);
        let [low, high] = output.range;
        let narrowest = 1e-7 * (high - low);
        let mut unchecked = Vec::new();
        for pair in self.knots.windows(2) {
            let (from, to) = (pair[0], pair[1]);
            // Heights are taken just inside, so that a vertical edge at a knot is a step and not a slope.
            unchecked.push(Piece { x0: from, y0: height(from.next_up()), x1: to, y1: height(to.next_down()) });
            while let Some(Piece { x0, y0, x1, y1 }) = unchecked.pop() {
                let x = x0.midpoint(x1);
                let y = height(x);
                let (left, right) = (Piece { x0, y0, x1: x, y1: y }, Piece { x0: x, y0: y, x1, y1 });
                // A second point is tested, since an S-shaped stretch passes through its chord's middle.
                let error_at_middle = y - y0.midpoint(y1);
                let error_at_quarter = height(x0.midpoint(x)) - (0.75 * y0 + 0.25 * y1);
                let is_bent = error_at_middle.abs().max(error_at_quarter.abs()) > tolerance;
                if is_bent && x1 - x0 > narrowest && x > x0 && x < x1 {
                    unchecked.extend([right, left]);
                } else {
                    self.pieces.extend([left, right]);
                }
            }
        }
    }

    /// Returns the number that stands for the shape. `None` if the shape has no area.
    pub fn crisp(&self, defuzzifier: Defuzzifier) -> Option<f64> {
        let area: f64 = self.pieces.iter().map(Piece::area).sum();
        if area > 0.0 {
            match defuzzifier {
                Defuzzifier::Bisector => self.bisector(area),
                Defuzzifier::Mom | Defuzzifier::Som | Defuzzifier::Lom => self.maximum(defuzzifier),
                // The centroid is `∫x·μ / ∫μ`.
                _ => Some(self.pieces.iter().map(Piece::six_times_moment).sum::<f64>() / (6.0 * area)),
            }
        } else {
            None
        }
    }

    /// Returns the x that halves the area. It is sought from both sides, so that of a gap it is the middle.
    fn bisector(&self, area: f64) -> Option<f64> {
        let half = 0.5 * area * (1.0 - 1e-13);
        let from_left = x_at_area(self.pieces.iter().copied(), half)?;
        let from_right = -x_at_area(self.pieces.iter().rev().map(Piece::mirrored), half)?;
        Some(0.5 * (from_left + from_right))
    }

    /// Returns the smallest, the largest or the mean x at which the shape is highest. `None` if there are no pieces.
    pub(super) fn maximum(&self, defuzzifier: Defuzzifier) -> Option<f64> {
        let top = self.pieces.iter().map(|piece| piece.y0.max(piece.y1)).fold(0.0, f64::max) * (1.0 - 1e-12);
        let negligible_width = 1e-9 * (self.pieces.last()?.x1 - self.pieces.first()?.x0);
        let mut peaks = Vec::new();
        let (mut plateau_length, mut plateau_moment) = (0.0, 0.0);
        for &Piece { x0, y0, x1, y1 } in &self.pieces {
            if y0 >= top {
                peaks.push(x0);
            }
            if y1 >= top {
                peaks.push(x1);
            }
            if y0.min(y1) >= top {
                plateau_length += x1 - x0;
                plateau_moment += (x1 - x0) * x0.midpoint(x1);
            }
        }
        peaks.dedup_by(|next, kept| (*next - *kept).abs() <= negligible_width);
        match defuzzifier {
            Defuzzifier::Som => peaks.first().copied(),
            Defuzzifier::Lom => peaks.last().copied(),
            _ if plateau_length > negligible_width => Some(plateau_moment / plateau_length),
            _ => Some(peaks.iter().sum::<f64>() / peaks.len() as f64),
        }
    }
}

/// Adds the maximum of some lines between two knots. It follows the highest, until one that ends higher crosses that.
/// Places between the knots are shares of the way, from 0 to 1.
#[inline(always)]
fn add_upper_envelope(pieces: &mut Vec<Piece>, lines: &[Line], from: f64, to: f64) {
    let Some(mut top) = lines.iter().copied().max_by(|one, other| one.start.total_cmp(&other.start)) else { return };
    let mut since = 0.0;
    loop {
        let crossing = |line: &Line| (top.start - line.start) / ((top.start - line.start) + (line.end - top.end));
        let rivals = lines.iter().filter(|line| line.end > top.end);
        let crossings = rivals.map(|line| (crossing(line).max(since).min(1.0), *line));
        let next = crossings.min_by(|(one, _), (other, _)| one.total_cmp(other));
        let until = next.map_or(1.0, |(share, _)| share);
        let x = |share: f64| from + share * (to - from);
        let y = |share: f64| top.start + share * (top.end - top.start);
        pieces.push(Piece { x0: x(since), y0: y(since), x1: x(until), y1: y(until) });
        let Some((_, line)) = next else { return };
        (top, since) = (line, until);
    }
}

/// Returns the x at which the area from the left comes to `wanted`. `None` if it never does.
fn x_at_area(pieces: impl Iterator<Item = Piece>, mut wanted: f64) -> Option<f64> {
    for piece in pieces {
        let area = piece.area();
        if area >= wanted && area > 0.0 {
            // Solves y₀·t + slope·t²/2 = wanted, with the heights scaled so that tiny ones do not underflow.
            let Piece { x0, y0, x1, y1 } = piece;
            let scale = y0.max(y1);
            let (y0, slope, wanted) = (y0 / scale, (y1 - y0) / scale / (x1 - x0), wanted / scale);
            let divisor = y0 + (y0 * y0 + 2.0 * slope * wanted).max(0.0).sqrt();
            return Some(x0 + 2.0 * wanted / divisor.max(f64::MIN_POSITIVE));
        }
        wanted -= area;
    }
    None
}
