//! Finds the edge of a likelihood region, slice by slice.
//!
//! A *slice* is the part of the region that has one shape. Along it the likelihood has one summit, and falls to the edge
//! on either side. The least and the greatest shape are those whose summit is itself on the edge.
//!
//! Only a loglogistic with late entry can have several summits in a slice, so its slices are scanned first.

use std::f64::consts::PI;

use super::EdgePoint;
use crate::engine::lifetime::Distribution;
use crate::engine::lifetime::log_likelihood::{LogLikelihood, LogSample, Parameters, ShapeIs};
use crate::engine::lifetime::maximum::{LEAST_SHAPE, Peak};
use crate::engine::solve::{Crossing, crossing};

/// The edge is found at this many steps from one end of the region to the other.
const STEPS: u32 = 48;
/// With more terms than `MANY_TERMS` even when condensed, the region is so nearly an ellipse that this many steps do.
const FEW_STEPS: u32 = 12;
const MANY_TERMS: usize = 2_000;
/// A slice that can have several summits is scanned in this many steps.
const SCAN_STEPS: u32 = 24;
/// The search stops at this many times the fitted shape.
const MOST_SHAPE_RATIO: f64 = 1e6;
/// The search stops where `|ln(scale/unit)|` is this large, which is near the end of floating-point numbers.
const MOST_LN_SCALE: f64 = 600.0;

/// Returns a loop of points around the region.
pub(super) fn edge(logs: &LogSample, peak: Peak, shape_is: ShapeIs, quantile: f64) -> Vec<EdgePoint> {
    let tracer = Tracer { logs, peak, quantile };
    let steps = if logs.terms() > MANY_TERMS { FEW_STEPS } else { STEPS };
    // The steps are those of a point that goes round a circle, so they are shortest where the edge turns at its ends.
    let shares = (0..=steps).map(|step| (1.0 - (PI * f64::from(step) / f64::from(steps)).cos()) / 2.0);
    let slices = match shape_is {
        ShapeIs::Free => tracer.slices(shares),
        ShapeIs::Fixed => tracer.line(shares),
    };
    let mut edge: Vec<EdgePoint> = slices.iter().map(|&[low, _]| low).collect();
    edge.extend(slices.iter().rev().map(|&[_, high]| high));
    edge.dedup();
    if edge.len() > 1 && edge.first() == edge.last() {
        edge.pop();
    }
    edge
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
    fn slices(&self, shares: impl Iterator<Item = f64>) -> Vec<[EdgePoint; 2]> {
        let shape = self.peak.at.shape;
        let least = self.last_ln_shape(LEAST_SHAPE.min(shape / 2.0));
        let greatest = self.last_ln_shape(MOST_SHAPE_RATIO * shape);
        let slice = |share: f64| {
            let summit = self.summit((least.x + share * (greatest.x - least.x)).exp());
            let end = match share {
                0.0 => least,
                1.0 => greatest,
                _ => return self.ends_of_slice(&summit),
            };
            if end.is_open {
                self.ends_of_slice(&summit).map(|point| EdgePoint { is_open: true, ..point })
            } else {
                [summit.point; 2]
            }
        };
        shares.map(slice).collect()
    }

    /// With a fixed shape the region is one slice. Returns the point at each share of the way along it, twice.
    fn line(&self, shares: impl Iterator<Item = f64>) -> Vec<[EdgePoint; 2]> {
        let summit = Summit { point: EdgePoint { at: self.peak.at, is_open: false }, likelihood: self.peak.likelihood };
        let [low, high] = self.ends_of_slice(&summit);
        let point = |share: f64| match share {
            0.0 => low,
            1.0 => high,
            _ => {
                let offset = low.at.offset + share * (high.at.offset - low.at.offset);
                EdgePoint { at: Parameters { offset, ..low.at }, is_open: false }
            }
        };
        shares.map(|share| [point(share); 2]).collect()
    }

    /// Returns the logarithm of the region's last shape on the way from the peak to `limit`.
    fn last_ln_shape(&self, limit: f64) -> Crossing {
        let Peak { at, likelihood, covariance } = self.peak;
        let room = |ln_shape: f64| self.quantile - depth(&likelihood, &self.summit(ln_shape.exp()).likelihood);
        let step = self.quantile * covariance.shape.sqrt() / at.shape;
        crossing([at.shape.ln(), self.quantile], step, limit.ln(), &room)
    }

    /// Finds where the likelihood's slope by the offset is 0, at this shape.
    fn summit(&self, shape: f64) -> Summit {
        let Peak { at, covariance, .. } = self.peak;
        let limit = MOST_LN_SCALE * shape;
        // The long axis of Fisher's ellipse is a close start. But with late entry it can lead to where the likelihood has
        // levelled off, and its slope no longer points to the summit.
        let on_axis = at.offset + (shape - at.shape) * covariance.cross / covariance.shape;
        let guess = if self.logs.has_late_entry() { self.logs.guess(shape).offset } else { on_axis };
        let highest = self.scan(shape).into_iter().max_by(|(_, one), (_, other)| one.value.total_cmp(&other.value));
        let start = highest.map_or(guess, |(offset, _)| offset).clamp(-limit, limit);
        let likelihood_at = |offset: f64| self.logs.log_likelihood(Parameters { shape, offset });
        let at_start = likelihood_at(start);
        let uphill = 1f64.copysign(at_start.gradient.offset);
        // The slope is scaled to count standard errors from the summit.
        let error = 1.0 / (-self.peak.likelihood.hessian.offset).sqrt();
        let slope = |likelihood: LogLikelihood| (uphill * likelihood.gradient.offset * error).asinh();
        let newton_step = (at_start.gradient.offset / at_start.hessian.offset).abs();
        let found =
            crossing([start, slope(at_start)], newton_step, uphill * limit, &|offset| slope(likelihood_at(offset)));
        Summit { point: point_at(shape, found), likelihood: likelihood_at(found.x) }
    }

    /// Returns the points of the edge that have the summit's shape: first the one with the lesser scale.
    fn ends_of_slice(&self, summit: &Summit) -> [EdgePoint; 2] {
        let Parameters { shape, offset } = summit.point.at;
        let depth_of_summit = depth(&self.peak.likelihood, &summit.likelihood);
        let depth_of_edge = (self.quantile.powi(2) - depth_of_summit.powi(2)).max(0.0).sqrt();
        let room_at = |likelihood: &LogLikelihood| depth_of_edge - depth(&summit.likelihood, likelihood);
        let room = |offset: f64| room_at(&self.logs.log_likelihood(Parameters { shape, offset }));
        // Each search starts from the outermost point that is known to be inside.
        let mut inside: Vec<[f64; 2]> =
            self.scan(shape).iter().map(|(offset, found)| [*offset, room_at(found)]).collect();
        inside.retain(|&[_, room]| room > 0.0);
        let step = depth_of_edge / summit.likelihood.hessian.offset.abs().sqrt();
        [(-1.0, inside.first()), (1.0, inside.last())].map(|(side, outermost)| {
            let start =
                outermost.filter(|[x, _]| side * (x - offset) > 0.0).map_or([offset, depth_of_edge], |&start| start);
            point_at(shape, crossing(start, step, side * MOST_LN_SCALE * shape, &room))
        })
    }

    /// Returns rising offsets that carry the curve across all the records, each with its likelihood.
    /// It is empty where a slice has only one summit.
    fn scan(&self, shape: f64) -> Vec<(f64, LogLikelihood)> {
        let is_loglogistic = self.logs.distribution == Distribution::Loglogistic;
        let Some(first_entry) = self.logs.first_entry().filter(|_| is_loglogistic) else { return Vec::new() };
        // The last record is at u = 0. A logistic bends within 4 of its middle.
        let [from, to] = [shape * first_entry - 4.0, 4.0];
        let offsets = (0..=SCAN_STEPS).map(|step| from + (to - from) * f64::from(step) / f64::from(SCAN_STEPS));
        offsets.map(|offset| (offset, self.logs.log_likelihood(Parameters { shape, offset }))).collect()
    }
}

/// `√(2·Δℓ)`, which grows nearly in proportion to the distance from a summit, so that a chord finds the edge quickly.
fn depth(summit: &LogLikelihood, below: &LogLikelihood) -> f64 {
    let fall = summit.value - below.value;
    if fall < 0.0 { 0.0 } else { (2.0 * fall).sqrt() }
}

/// Returns the point that a search along the offset has found.
fn point_at(shape: f64, offset: Crossing) -> EdgePoint {
    EdgePoint { at: Parameters { shape, offset: offset.x }, is_open: offset.is_open }
}
