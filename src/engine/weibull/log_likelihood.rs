//! The log-likelihood of a sample at one location, with its first and second derivatives.
//!
//! The curve is written as `ln H = z = β·u − b`, where `u = ln((t − location)/unit)`. β is the *shape* and b the
//! *offset*, and in these two the log-likelihood is concave.

use serde::{Deserialize, Serialize};

use super::{AgeGroup, Sample};

/// Whether the shape is estimated, or was given by the user.
#[derive(Clone, Copy, PartialEq)]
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
#[derive(Clone, Copy, Default)]
pub struct Parameters {
    pub shape: f64,
    pub offset: f64,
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
}

/// The log-likelihood at one point.
#[derive(Clone, Copy, Default)]
pub struct LogLikelihood {
    pub value: f64,
    pub gradient: Parameters,
    hessian: Symmetric,
    /// The derivative by the location.
    pub by_location: f64,
}

impl LogLikelihood {
    /// Returns the covariance, which is the inverse of the negated Hessian. `None` if this is no peak to invert.
    pub fn covariance(&self, shape_is: ShapeIs) -> Option<Symmetric> {
        let Symmetric { shape, cross, offset } = self.hessian;
        let determinant = shape * offset - cross * cross;
        let inverse = match shape_is {
            ShapeIs::Fixed => Symmetric { shape: 0.0, cross: 0.0, offset: -1.0 / offset },
            ShapeIs::Free => {
                Symmetric { shape: -offset / determinant, cross: cross / determinant, offset: -shape / determinant }
            }
        };
        let is_finite = inverse.shape.is_finite() && inverse.cross.is_finite() && inverse.offset.is_finite();
        (inverse.offset > 0.0 && inverse.shape >= 0.0 && is_finite).then_some(inverse)
    }

    /// Adds the derivatives of a term, given its first and second by the z of one age.
    /// This is the chain rule, with `∂z/∂β = u`, `∂z/∂b = −1` and `∂z/∂location = −β/(t − location)`.
    #[inline(always)]
    fn add_derivatives(&mut self, LogAge { u, reciprocal }: LogAge, shape: f64, first: f64, second: f64) {
        self.gradient.shape += first * u;
        self.gradient.offset -= first;
        self.hessian.shape += second * u * u;
        self.hessian.cross -= second * u;
        self.hessian.offset += second;
        self.by_location -= first * shape * reciprocal;
    }
}

/// An age t that is past the location.
#[derive(Clone, Copy, Default)]
struct LogAge {
    u: f64,
    /// `1/(t − location)`.
    reciprocal: f64,
}

impl LogAge {
    /// `H = eᶻ`, capped so that it stays finite.
    #[inline(always)]
    fn hazard(self, at: Parameters) -> f64 {
        (at.shape * self.u - at.offset).min(600.0).exp()
    }
}

#[derive(Clone, Copy)]
struct LogGroup {
    age: LogAge,
    count: f64,
}

#[derive(Clone, Copy)]
struct LogInterval {
    /// `None` if the interval starts before the location, where H is 0.
    from: Option<LogAge>,
    to: LogAge,
    count: f64,
}

/// A sample with the logarithms of its ages taken once. Records that end by the location are left out.
pub struct LogSample {
    /// The age past the location at which u is 0.
    pub unit: f64,
    failures: Vec<LogGroup>,
    suspensions: Vec<LogGroup>,
    intervals: Vec<LogInterval>,
    entries: Vec<LogGroup>,
}

impl LogSample {
    pub fn new(sample: &Sample, location: f64, unit: f64) -> Self {
        let log_age = |age: f64| {
            (age > location).then(|| LogAge { u: ((age - location) / unit).ln(), reciprocal: 1.0 / (age - location) })
        };
        let log_groups = |groups: &[AgeGroup]| {
            groups.iter().filter_map(|group| Some(LogGroup { age: log_age(group.age)?, count: group.count })).collect()
        };
        let intervals = sample.intervals.iter().filter_map(|group| {
            Some(LogInterval { from: log_age(group.from), to: log_age(group.to)?, count: group.count })
        });
        Self {
            unit,
            failures: log_groups(&sample.failures),
            suspensions: log_groups(&sample.suspensions),
            intervals: intervals.collect(),
            entries: log_groups(&sample.entries),
        }
    }

    /// Returns `Σ e^(β·u)` over the ends of the records, less that over the late entries.
    /// For this shape the best offset is near `ln(exposure / failures)`.
    pub fn exposure(&self, shape: f64) -> f64 {
        let interval_ends = self.intervals.iter().map(|interval| LogGroup { age: interval.to, count: interval.count });
        let ends = self.failures.iter().chain(&self.suspensions).copied().chain(interval_ends);
        let starts = self.entries.iter().map(|&group| LogGroup { count: -group.count, ..group });
        ends.chain(starts).map(|LogGroup { age, count }| count * (shape * age.u).exp()).sum()
    }

    pub fn log_likelihood(&self, at: Parameters) -> LogLikelihood {
        let mut sum = self.of_failures(at);
        // A suspension adds `ln R = −H`.
        for &LogGroup { age, count } in &self.suspensions {
            let hazard = count * age.hazard(at);
            sum.value -= hazard;
            sum.add_derivatives(age, at.shape, -hazard, -hazard);
        }
        for interval in &self.intervals {
            interval.add_to(&mut sum, at);
        }
        // A unit that was first seen at age e has its likelihood divided by R(e), which adds H(e).
        for &LogGroup { age, count } in &self.entries {
            let hazard = count * age.hazard(at);
            sum.value += hazard;
            sum.add_derivatives(age, at.shape, hazard, hazard);
        }
        // With late entry the likelihood is concave in β and b − ln β. This is the curvature that is left without the
        // bend of ln β, and at the maximum it is the true one.
        if !self.entries.is_empty() {
            sum.hessian.shape -= sum.gradient.offset.max(0.0) / (at.shape * at.shape);
        }
        sum
    }

    /// Each failure at a known age adds `ln f = ln(β/unit) + (β − 1)·u − b − H`.
    #[inline(always)]
    fn of_failures(&self, at: Parameters) -> LogLikelihood {
        let Parameters { shape, offset } = at;
        let mut sum = LogLikelihood::default();
        let mut failed = 0.0;
        for &LogGroup { age, count } in &self.failures {
            let hazard = age.hazard(at);
            sum.value += count * ((shape - 1.0) * age.u - offset - hazard);
            sum.by_location += count * age.reciprocal;
            sum.add_derivatives(age, shape, count * (1.0 - hazard), -count * hazard);
            failed += count;
        }
        sum.value += failed * (shape / self.unit).ln();
        sum.gradient.shape += failed / shape;
        sum.hessian.shape -= failed / (shape * shape);
        sum
    }
}

impl LogInterval {
    /// Each failure in an interval adds `ln(R(from) − R(to)) = −H(from) + ln(1 − e^(H(from) − H(to)))`.
    #[inline(always)]
    fn add_to(&self, sum: &mut LogLikelihood, at: Parameters) {
        let Self { from, to, count } = *self;
        let (start, end) = (from.map_or(0.0, |from| from.hazard(at)), to.hazard(at));
        // A start before the location has derivatives of 0, so any age can stand in for it.
        let from = from.unwrap_or_default();
        let fails_within = -(start - end).exp_m1();
        let by_from = -start / fails_within;
        let by_to = end * (start - end).exp() / fails_within;
        sum.value += count * (fails_within.ln() - start);
        sum.add_derivatives(from, at.shape, count * by_from, count * by_from * (1.0 - start - by_from));
        sum.add_derivatives(to, at.shape, count * by_to, count * by_to * (1.0 - end - by_to));
        // The term has two ages, so it also has a mixed second derivative, which is the negative of this.
        let mixed = count * by_from * by_to;
        sum.hessian.shape -= mixed * (2.0 * from.u * to.u);
        sum.hessian.cross -= mixed * (-from.u - to.u);
        sum.hessian.offset -= mixed * 2.0;
    }
}
