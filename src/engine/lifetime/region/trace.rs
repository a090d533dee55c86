//! Finds the edge of a likelihood region, slice by slice.
//!
//! A *slice* is the part of the region that has one shape. Along it the likelihood has one summit, and falls to the edge
//! on either side. The least and the greatest shape are those whose summit is itself on the edge.

use std::f64::consts::PI;

use super::EdgePoint;
use crate::engine::lifetime::log_likelihood::{LogLikelihood, LogSample, Parameters, ShapeIs};
use crate::engine::lifetime::maximum::{LEAST_SHAPE, Peak};

/// The edge is found at this many steps from one end of the region to the other.
const STEPS: u32 = 48;
/// With more terms than `MANY_TERMS` even when condensed, the region is so nearly an ellipse that this many steps do.
const FEW_STEPS: u32 = 12;
const MANY_TERMS: usize = 2_000;
/// The search stops at this many times the fitted shape.
const MOST_SHAPE_RATIO: f64 = 1e6;
/// The search stops where `|ln(scale/unit)|` is this large, which is near the end of floating-point numbers.
const MOST_LN_SCALE: f64 = 600.0;

/// Returns a loop of points around the region. `None` if the likelihood cannot be computed somewhere on the way.
pub(super) fn edge(logs: &LogSample, peak: Peak, shape_is: ShapeIs, quantile: f64) -> Option<Vec<EdgePoint>> {
    let tracer = Tracer { logs, peak, quantile };
    let steps = if logs.terms() > MANY_TERMS { FEW_STEPS } else { STEPS };
    // The steps are those of a point that goes round a circle, so they are shortest where the edge turns at its ends.
    let shares = (0..=steps).map(|step| (1.0 - (PI * f64::from(step) / f64::from(steps)).cos()) / 2.0);
    let slices = match shape_is {
        ShapeIs::Free => tracer.slices(shares)?,
        ShapeIs::Fixed => tracer.line(shares)?,
    };
    let mut edge: Vec<EdgePoint> = slices.iter().map(|&[low, _]| low).collect();
    edge.extend(slices.iter().rev().map(|&[_, high]| high));
    edge.dedup();
    if edge.len() > 1 && edge.first() == edge.last() {
        edge.pop();
    }
    Some(edge)
}

struct Tracer<'a> {
    logs: &'a LogSample,
    peak: Peak,
    quantile: f64,
}

/// The highest point of a slice.
struct Summit {
    point: EdgePoint,
    likelihood: LogLikelihood,
}

impl Tracer<'_> {
    /// Returns the two ends of the slice at each share of the way from the least shape to the greatest.
    fn slices(&self, shares: impl Iterator<Item = f64>) -> Option<Vec<[EdgePoint; 2]>> {
        let shape = self.peak.at.shape;
        let least = self.last_ln_shape(LEAST_SHAPE.min(shape / 2.0))?;
        let greatest = self.last_ln_shape(MOST_SHAPE_RATIO * shape)?;
        let slice = |share: f64| {
            let summit = self.summit((least.x + share * (greatest.x - least.x)).exp())?;
            let end = match share {
                0.0 => least,
                1.0 => greatest,
                _ => return self.ends_of_slice(&summit),
            };
            if end.is_at_limit {
                Some(self.ends_of_slice(&summit)?.map(|point| EdgePoint { is_open: true, ..point }))
            } else {
                Some([summit.point; 2])
            }
        };
        shares.map(slice).collect()
    }

    /// With a fixed shape the region is one slice. Returns the point at each share of the way along it, twice.
    fn line(&self, shares: impl Iterator<Item = f64>) -> Option<Vec<[EdgePoint; 2]>> {
        let summit = Summit { point: EdgePoint { at: self.peak.at, is_open: false }, likelihood: self.peak.likelihood };
        let [low, high] = self.ends_of_slice(&summit)?;
        let point = |share: f64| match share {
            0.0 => low,
            1.0 => high,
            _ => {
                let offset = low.at.offset + share * (high.at.offset - low.at.offset);
                EdgePoint { at: Parameters { offset, ..low.at }, is_open: false }
            }
        };
        Some(shares.map(|share| [point(share); 2]).collect())
    }

    /// Returns the logarithm of the region's last shape on the way from the peak to `limit`.
    fn last_ln_shape(&self, limit: f64) -> Option<Crossing> {
        let Peak { at, likelihood, covariance } = self.peak;
        let room = |ln_shape: f64| {
            self.summit(ln_shape.exp())
                .map_or(f64::NAN, |summit| self.quantile - depth(&likelihood, &summit.likelihood))
        };
        let step = self.quantile * covariance.shape.sqrt() / at.shape;
        crossing([at.shape.ln(), self.quantile], step, limit.ln(), &room)
    }

    /// Finds where the likelihood's slope by the offset is 0, at this shape.
    fn summit(&self, shape: f64) -> Option<Summit> {
        let Peak { at, covariance, .. } = self.peak;
        let limit = MOST_LN_SCALE * shape;
        // The search starts on the long axis of Fisher's ellipse.
        let start = (at.offset + (shape - at.shape) * covariance.cross / covariance.shape).clamp(-limit, limit);
        let likelihood_at = |offset: f64| self.logs.log_likelihood(Parameters { shape, offset });
        let at_start = likelihood_at(start);
        let uphill = at_start.gradient.offset.signum();
        // The slope is scaled to count standard errors from the summit.
        let error = 1.0 / (-self.peak.likelihood.hessian.offset).sqrt();
        let slope = |likelihood: LogLikelihood| (uphill * likelihood.gradient.offset * error).asinh();
        let newton_step = (at_start.gradient.offset / at_start.hessian.offset).abs();
        let found =
            crossing([start, slope(at_start)], newton_step, uphill * limit, &|offset| slope(likelihood_at(offset)))?;
        let point = EdgePoint { at: Parameters { shape, offset: found.x }, is_open: found.is_at_limit };
        Some(Summit { point, likelihood: likelihood_at(found.x) })
    }

    /// Returns the points of the edge that have the summit's shape: first the one with the lesser scale.
    fn ends_of_slice(&self, summit: &Summit) -> Option<[EdgePoint; 2]> {
        let Parameters { shape, offset } = summit.point.at;
        let depth_of_edge =
            (self.quantile.powi(2) - depth(&self.peak.likelihood, &summit.likelihood).powi(2)).max(0.0).sqrt();
        let room = |offset: f64| {
            depth_of_edge - depth(&summit.likelihood, &self.logs.log_likelihood(Parameters { shape, offset }))
        };
        let step = depth_of_edge / summit.likelihood.hessian.offset.abs().sqrt();
        let end = |side: f64| {
            let found = crossing([offset, depth_of_edge], step, side * MOST_LN_SCALE * shape, &room)?;
            Some(EdgePoint { at: Parameters { shape, offset: found.x }, is_open: found.is_at_limit })
        };
        Some([end(-1.0)?, end(1.0)?])
    }
}

/// `√(2·Δℓ)`, which grows nearly in proportion to the distance from a summit, so that a chord finds the edge quickly.
fn depth(summit: &LogLikelihood, below: &LogLikelihood) -> f64 {
    let fall = summit.value - below.value;
    if fall < 0.0 { 0.0 } else { (2.0 * fall).sqrt() }
}

/// Where a search ended.
#[derive(Clone, Copy)]
struct Crossing {
    x: f64,
    /// Whether the function was still positive at the limit.
    is_at_limit: bool,
}

/// Finds where a function falls to 0, on the way from `start`, which is `[x, value]`, to `limit`. `step` is a guess at
/// the distance. The function must be on a scale of about 1. `None` if it is undefined there.
fn crossing(start: [f64; 2], step: f64, limit: f64, function: &dyn Fn(f64) -> f64) -> Option<Crossing> {
    const TOLERANCE: f64 = 1e-7;
    let [mut inside, mut inside_value] = start;
    let [mut outside, mut outside_value] = start;
    // Steps double until one lands outside.
    let mut step = if step > 0.0 { step.min(1.0) } else { 1.0 };
    while outside_value > TOLERANCE {
        if outside == limit {
            return Some(Crossing { x: limit, is_at_limit: true });
        }
        (inside, inside_value) = (outside, outside_value);
        outside = limit.clamp(inside - step, inside + step);
        outside_value = function(outside);
        step *= 2.0;
    }
    // The Illinois method cuts along the chord, and halves the value of an end that stays. Where the function
    // plunges, a chord would hardly move, so the gap is halved.
    let (mut kept, mut kept_value, mut latest, mut latest_value) = (inside, inside_value, outside, outside_value);
    for _ in 0..100 {
        if latest_value.abs() <= TOLERANCE || (latest - kept).abs() <= 1e-14 * latest.abs() {
            break;
        }
        let rise = latest_value - kept_value;
        let x = if rise.abs() < 20.0 { latest - latest_value * (latest - kept) / rise } else { latest.midpoint(kept) };
        let value = function(x);
        if (value > 0.0) == (latest_value > 0.0) {
            kept_value /= 2.0;
        } else {
            (kept, kept_value) = (latest, latest_value);
        }
        (latest, latest_value) = (x, value);
    }
    (latest_value.abs() < 0.01).then_some(Crossing { x: latest, is_at_limit: false })
}
