//! The log-likelihood of a sample at one location, with its first and second derivatives.
//!
//! The curve is written as `z = β·u − b`, where `u = ln((t − location)/unit)`. β is the *shape* and b the *offset*.
//! In these two the log-likelihood is concave, but for the terms of late entry.

use serde::{Deserialize, Serialize};

use super::condense::condensed;
use super::distribution::Term;
use super::{AgeGroup, Distribution, IntervalGroup, Sample};

/// An interval narrower than this share of its age counts as `f·width`, since `R(from) − R(to)` would lose its digits.
const NARROW_INTERVAL: f64 = 1e-6;

/// Whether the shape is estimated, or was given by the user.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum ShapeIs {
    Free,
    Fixed,
}

impl ShapeIs {
    pub fn given(fixed_shape: Option<f64>) -> Self {
        if fixed_shape.is_some() { Self::Fixed } else { Self::Free }
    }
}

/// A value for β and one for b: a point, a step or a gradient.
#[derive(Debug, Clone, Copy, PartialEq, Default, Serialize, Deserialize)]
pub struct Parameters {
    pub shape: f64,
    pub offset: f64,
}

impl Parameters {
    /// `z = β·u − b`.
    fn height(self, u: f64) -> f64 {
        self.shape * u - self.offset
    }
}

/// A symmetric matrix over β and b: their second derivatives, or their variances and covariance.
#[derive(Debug, Clone, Copy, PartialEq, Default, Serialize, Deserialize)]
pub struct Symmetric {
    pub shape: f64,
    /// The entry for β with b.
    pub cross: f64,
    pub offset: f64,
}

impl Symmetric {
    pub fn times(self, vector: Parameters) -> Parameters {
        Parameters {
            shape: self.shape * vector.shape + self.cross * vector.offset,
            offset: self.cross * vector.shape + self.offset * vector.offset,
        }
    }

    /// Returns `self + factor·other`.
    fn plus(self, factor: f64, other: Self) -> Self {
        Self {
            shape: self.shape + factor * other.shape,
            cross: self.cross + factor * other.cross,
            offset: self.offset + factor * other.offset,
        }
    }

    /// Returns the inverse of a negated Hessian. `None` if it does not curve down in every direction.
    fn negated_inverse(self, shape_is: ShapeIs) -> Option<Self> {
        let Self { shape, cross, offset } = self;
        let determinant = shape * offset - cross * cross;
        let inverse = match shape_is {
            ShapeIs::Fixed => Self { shape: 0.0, cross: 0.0, offset: -1.0 / offset },
            ShapeIs::Free if determinant > 0.0 => {
                Self { shape: -offset / determinant, cross: cross / determinant, offset: -shape / determinant }
            }
            ShapeIs::Free => return None,
        };
        let is_finite = inverse.shape.is_finite() && inverse.cross.is_finite() && inverse.offset.is_finite();
        (inverse.offset > 0.0 && is_finite).then_some(inverse)
    }
}

/// The log-likelihood at one point.
#[derive(Clone, Copy, Default)]
pub struct LogLikelihood {
    pub value: f64,
    pub gradient: Parameters,
    pub hessian: Symmetric,
    /// What the Hessian would be without the terms of late entry.
    concave_hessian: Symmetric,
}

impl LogLikelihood {
    /// Returns the covariance, which is the inverse of the negated Hessian. `None` if this is no peak to invert.
    pub fn covariance(&self, shape_is: ShapeIs) -> Option<Symmetric> {
        self.hessian.negated_inverse(shape_is)
    }

    /// Whether the bend along the offset is so slight that it could be rounding. `failed` is the number of failed units.
    pub fn is_level(&self, failed: f64) -> bool {
        -self.hessian.offset < 1e-9 * (failed - self.concave_hessian.offset)
    }

    /// Returns Newton's step. Where late entry bends the likelihood upwards, enough of that bend is left out for the
    /// step to lead uphill.
    pub fn step_uphill(&self, shape_is: ShapeIs) -> Option<Parameters> {
        let late_entry = self.hessian.plus(-1.0, self.concave_hessian);
        let inverse = [0.0, 1e-4, 1e-3, 1e-2, 0.1, 1.0]
            .into_iter()
            .find_map(|left_out| self.hessian.plus(-left_out, late_entry).negated_inverse(shape_is))?;
        Some(inverse.times(self.gradient))
    }

    /// Adds `count` times a function of the z at one age. This is the chain rule, with `∂z/∂β = u` and `∂z/∂b = −1`.
    #[inline(always)]
    fn add(&mut self, u: f64, count: f64, term: Term) {
        let (first, second) = (count * term.first, count * term.second);
        self.value += count * term.value;
        self.gradient.shape += first * u;
        self.gradient.offset -= first;
        self.hessian.shape += second * u * u;
        self.hessian.cross -= second * u;
        self.hessian.offset += second;
    }
}

/// Some units that share an age, which is given as its u.
#[derive(Clone, Copy)]
pub struct LogGroup {
    pub u: f64,
    pub count: f64,
}

#[derive(Clone, Copy)]
struct LogInterval {
    /// `None` if the interval starts before the location, where R is 1.
    from: Option<f64>,
    to: f64,
    count: f64,
}

/// A sample with the logarithms of its ages taken once. Records that end by the location are left out.
pub struct LogSample {
    pub distribution: Distribution,
    pub location: f64,
    /// The age past the location at which u is 0.
    pub unit: f64,
    /// How many units failed.
    pub failed: f64,
    failures: Vec<LogGroup>,
    suspensions: Vec<LogGroup>,
    intervals: Vec<LogInterval>,
    entries: Vec<LogGroup>,
    /// `Σ ln(width)` over the narrow intervals, which are listed with the failures.
    ln_widths: f64,
}

impl LogSample {
    pub fn new(sample: &Sample, distribution: Distribution, location: f64, unit: f64) -> Self {
        let u_of = |age: f64| ((age - location) / unit).ln();
        let log_groups = |groups: &[AgeGroup]| -> Vec<LogGroup> {
            let past_location = &groups[groups.partition_point(|group| group.age <= location)..];
            past_location.iter().map(|group| LogGroup { u: u_of(group.age), count: group.count }).collect()
        };
        let (mut failures, mut intervals, mut ln_widths) = (log_groups(&sample.failures), Vec::new(), 0.0);
        for &IntervalGroup { from, to, count } in sample.intervals.iter().filter(|group| group.to > location) {
            if to - from < NARROW_INTERVAL * (to - location) {
                failures.push(LogGroup { u: u_of(from.midpoint(to)), count });
                ln_widths += count * (to - from).ln();
            } else {
                intervals.push(LogInterval { from: (from > location).then(|| u_of(from)), to: u_of(to), count });
            }
        }
        let (suspensions, entries) = (log_groups(&sample.suspensions), log_groups(&sample.entries));
        Self {
            distribution,
            location,
            unit,
            failed: sample.failed(),
            failures,
            suspensions,
            intervals,
            entries,
            ln_widths,
        }
    }

    /// Returns a sample of a few hundred ages that has nearly the same likelihood, for shapes near this one.
    /// Intervals stay as they are.
    pub fn condensed(&self, shape: f64) -> Self {
        Self {
            failures: condensed(&self.failures, shape),
            suspensions: condensed(&self.suspensions, shape),
            intervals: self.intervals.clone(),
            entries: condensed(&self.entries, shape),
            ..*self
        }
    }

    /// Returns the number of terms in the log-likelihood.
    pub fn terms(&self) -> usize {
        self.failures.len() + self.suspensions.len() + self.intervals.len() + self.entries.len()
    }

    pub fn has_late_entry(&self) -> bool {
        !self.entries.is_empty()
    }

    /// Returns the u of the youngest unit that entered late.
    pub fn first_entry(&self) -> Option<f64> {
        self.entries.first().map(|group| group.u)
    }

    /// Returns a point with this shape to start a search from. Its offset is `ln(exposure / failures)`, which is
    /// Weibull's best for exact ages. The exposure is `Σ e^(β·u)` over the ends of the records, less that over the entries.
    pub fn guess(&self, shape: f64) -> Parameters {
        let interval_ends = self.intervals.iter().map(|interval| LogGroup { u: interval.to, count: interval.count });
        let ends = self.failures.iter().chain(&self.suspensions).copied().chain(interval_ends);
        let starts = self.entries.iter().map(|&group| LogGroup { count: -group.count, ..group });
        let exposure: f64 = ends.chain(starts).map(|LogGroup { u, count }| count * (shape * u).exp()).sum();
        Parameters { shape, offset: (exposure / self.failed).ln() }
    }

    pub fn log_likelihood(&self, at: Parameters) -> LogLikelihood {
        let mut sum = self.of_failures(at);
        // A suspension adds `ln R`.
        for &LogGroup { u, count } in &self.suspensions {
            sum.add(u, count, self.distribution.ln_reliability(at.height(u)));
        }
        for interval in &self.intervals {
            interval.add_to(&mut sum, self.distribution, at);
        }
        sum.concave_hessian = sum.hessian;
        // A unit that was first seen at age e has its likelihood divided by R(e).
        for &LogGroup { u, count } in &self.entries {
            let term = self.distribution.ln_reliability(at.height(u));
            sum.add(u, -count, term);
            // Where R(e) is this small, what is left of `ln R(t) − ln R(e)` is rounding, which could pass for a peak.
            if term.value < -1e9 {
                sum.value = f64::NEG_INFINITY;
            }
        }
        sum
    }

    /// Each failure at a known age adds `ln f = ln(dF/dz) + ln(β/unit) − u`.
    #[inline(always)]
    fn of_failures(&self, at: Parameters) -> LogLikelihood {
        let mut sum = LogLikelihood { value: self.ln_widths, ..LogLikelihood::default() };
        let mut failed = 0.0;
        for &LogGroup { u, count } in &self.failures {
            let term = self.distribution.ln_density(at.height(u));
            sum.add(u, count, Term { value: term.value - u, ..term });
            failed += count;
        }
        sum.value += failed * (at.shape / self.unit).ln();
        sum.gradient.shape += failed / at.shape;
        sum.hessian.shape -= failed / (at.shape * at.shape);
        sum
    }

    /// Returns the derivative of the log-likelihood by the location, from `∂u/∂location = −e⁻ᵘ/unit`.
    pub fn by_location(&self, at: Parameters) -> f64 {
        let mut sum = 0.0;
        let mut add = |u: f64, count: f64, by_u: f64| sum -= count * by_u * (-u).exp();
        for &LogGroup { u, count } in &self.failures {
            add(u, count, at.shape * self.distribution.ln_density(at.height(u)).first - 1.0);
        }
        for (groups, sign) in [(&self.suspensions, 1.0), (&self.entries, -1.0)] {
            for &LogGroup { u, count } in groups {
                add(u, sign * count, at.shape * self.distribution.ln_reliability(at.height(u)).first);
            }
        }
        for interval in &self.intervals {
            let IntervalTerm { from, to, .. } = interval.term(self.distribution, at);
            add(interval.from.unwrap_or(interval.to), interval.count, at.shape * from.first);
            add(interval.to, interval.count, at.shape * to.first);
        }
        sum / self.unit
    }
}

/// `ln(R(from) − R(to))`, taken apart by the two ends.
struct IntervalTerm {
    /// The term is `ln R(from) + g(Δ)`, where `Δ = ln R(to) − ln R(from)` and `g = ln(1 − e^Δ)`. These two add up to
    /// its value and its derivatives, but for the part of the Hessian that comes from the bend of g.
    from: Term,
    to: Term,
    /// That part is `−v·vᵀ`, with `v = √(−g″)·∇Δ`. These are the entries of v for the z of each end.
    bend: [f64; 2],
}

impl IntervalTerm {
    /// Takes `ln R` at each end.
    fn between(from: Term, to: Term) -> Self {
        let ln_survives = to.value - from.value;
        let (survives, fails) = (ln_survives.exp(), -ln_survives.exp_m1());
        let (odds, root) = (survives / fails, survives.sqrt() / fails);
        Self {
            from: Term { value: from.value + fails.ln(), first: from.first / fails, second: from.second / fails },
            to: Term { value: 0.0, first: -odds * to.first, second: -odds * to.second },
            bend: [-root * from.first, root * to.first],
        }
    }

    /// Returns the term of the interval from `−to` to `−from`, with F in place of R.
    fn mirrored(self) -> Self {
        let turned = |end: Term| Term { first: -end.first, ..end };
        Self { from: turned(self.to), to: turned(self.from), bend: [self.bend[1], self.bend[0]] }
    }
}

impl LogInterval {
    #[inline(always)]
    fn term(&self, distribution: Distribution, at: Parameters) -> IntervalTerm {
        let (from, to) = (self.from.map(|u| at.height(u)), at.height(self.to));
        let ln_reliability = |z: f64| distribution.ln_reliability(z);
        if to > 0.0 || !distribution.is_symmetric() {
            return IntervalTerm::between(from.map_or(Term::default(), ln_reliability), ln_reliability(to));
        }
        // Far down the paper `ln R` underflows at both ends, so the interval's mirror image is taken instead.
        let start = from.map_or(Term { value: f64::NEG_INFINITY, ..Term::default() }, |z| ln_reliability(-z));
        IntervalTerm::between(ln_reliability(-to), start).mirrored()
    }

    fn add_to(&self, sum: &mut LogLikelihood, distribution: Distribution, at: Parameters) {
        let IntervalTerm { from, to, bend: [by_from, by_to] } = self.term(distribution, at);
        // A start before the location has derivatives of 0, so any age can stand in for it.
        let start = self.from.unwrap_or(self.to);
        sum.add(start, self.count, from);
        sum.add(self.to, self.count, to);
        let (shape, offset) = (by_from * start + by_to * self.to, -by_from - by_to);
        let bend = Symmetric { shape: shape * shape, cross: shape * offset, offset: offset * offset };
        sum.hessian = sum.hessian.plus(-self.count, bend);
    }
}
