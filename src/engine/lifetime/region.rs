//! Likelihood-ratio bounds.
//!
//! The *likelihood region* holds the curves whose log-likelihood is within `quantile²/2` of the greatest, which is
//! 1.92 at 95%. The bounds on any function of the curve are its least and greatest values over the region.

mod trace;

use serde::{Deserialize, Serialize};

use super::log_likelihood::{LogSample, Parameters};
use super::maximum::Peak;
use super::{Distribution, LifeCurve, LifeFit, NoFit, Sample};
use crate::engine::value::Interval;

/// Around the best point of the edge, this many more are tried on the way to each of its neighbours.
const FINE_STEPS: i32 = 16;

/// Confidence bounds. An end that is `None` is *open*: the records set no limit on that side.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Bounds {
    pub low: Option<f64>,
    pub high: Option<f64>,
}

impl Bounds {
    /// Returns both ends, or `None` if one is open.
    pub fn closed(self) -> Option<Interval> {
        Some([self.low?, self.high?])
    }
}

impl From<Interval> for Bounds {
    /// An end that is not finite is open.
    fn from(interval: Interval) -> Self {
        let [low, high] = interval.map(|end| end.is_finite().then_some(end));
        Self { low, high }
    }
}

/// The likelihood region of a fit. It needs the records only to be made.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Region {
    distribution: Distribution,
    location: f64,
    /// The age past the location at which u is 0.
    unit: f64,
    peak: Parameters,
    /// A loop around the region. With a fixed shape it runs along a line and back.
    edge: Vec<EdgePoint>,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
struct EdgePoint {
    at: Parameters,
    /// Whether the region goes on past this point, to curves too extreme to compute with.
    is_open: bool,
}

impl Region {
    /// Traces the region of a fit to this sample. `quantile` is the standard normal quantile of the confidence level.
    /// A fixed shape and a location are taken as known.
    pub fn of(sample: &Sample, fit: &LifeFit, quantile: f64) -> Result<Self, NoFit> {
        let (distribution, shape, location) = (fit.curve.distribution(), fit.curve.shape(), fit.curve.location());
        let unit = sample.last_age() - location;
        // The condensed sample must stand in for the whole up to the steepest curve of the region.
        let steepest = shape + 2.0 * quantile * fit.covariance.shape.sqrt();
        let logs = LogSample::new(sample, distribution, location, unit).condensed(steepest);
        let start = Parameters { shape, offset: shape * (fit.curve.scale() / unit).ln() };
        let peak = Peak::climb(&logs, start, fit.shape_is).ok_or(NoFit::NotFinite)?;
        let edge = trace::edge(&logs, peak, fit.shape_is, quantile);
        Ok(Self { distribution, location, unit, peak: peak.at, edge })
    }

    /// Whether the region runs off without end on some side.
    pub fn is_open(&self) -> bool {
        self.edge.iter().any(|point| point.is_open)
    }

    /// Returns curves from all around the edge. If the region is open, they stop short of where it goes.
    pub fn edge(&self) -> impl Iterator<Item = LifeCurve> {
        self.edge.iter().map(|point| self.curve(point.at))
    }

    pub fn shape_bounds(&self) -> Bounds {
        self.bounds(LifeCurve::shape)
    }

    pub fn scale_bounds(&self) -> Bounds {
        self.bounds(LifeCurve::scale)
    }

    /// Returns bounds on the age by which this share has failed.
    pub fn life_bounds(&self, share: f64) -> Bounds {
        let Bounds { low, high } = self.bounds(|curve| curve.life(share));
        Bounds { low: low.filter(|&age| age > 0.0), high }
    }

    /// Returns bounds on the probability of failure by this age.
    pub fn probability_bounds(&self, age: f64) -> Bounds {
        if age > self.location { self.bounds(|curve| curve.probability(age)) } else { [0.0; 2].into() }
    }

    /// Returns bounds on any function of the curve. An end is open if it is infinite, if the function is undefined
    /// somewhere on the edge, or if the end is reached where the region is open.
    pub fn bounds(&self, function: impl Fn(LifeCurve) -> f64) -> Bounds {
        self.bounds_of(&function)
    }

    /// This is not generic, so that the page's WebAssembly holds it once.
    fn bounds_of(&self, function: &dyn Fn(LifeCurve) -> f64) -> Bounds {
        let values: Vec<f64> = self.edge().map(function).collect();
        if values.iter().any(|value| value.is_nan()) {
            return Bounds { low: None, high: None };
        }
        let extreme = |sign: f64| {
            let best =
                (0..values.len()).max_by(|&one, &other| (sign * values[one]).total_cmp(&(sign * values[other])))?;
            let ties_where_open =
                self.edge.iter().zip(&values).any(|(point, &value)| point.is_open && value == values[best]);
            let candidates = self.points_around(best)?.chain([self.peak]);
            let greatest = candidates.map(|at| sign * function(self.curve(at))).fold(sign * values[best], f64::max);
            (greatest.is_finite() && !ties_where_open).then_some(sign * greatest)
        };
        Bounds { low: extreme(-1.0), high: extreme(1.0) }
    }

    /// Returns points on the parabola through a point of the edge and its two neighbours. `None` if one of them is open.
    fn points_around(&self, index: usize) -> Option<impl Iterator<Item = Parameters>> {
        let points = [self.edge.len() - 1, 0, 1].map(|ahead| self.edge[(index + ahead) % self.edge.len()]);
        if points.iter().any(|point| point.is_open) {
            return None;
        }
        let (shapes, offsets) = (points.map(|point| point.at.shape), points.map(|point| point.at.offset));
        Some((-FINE_STEPS..=FINE_STEPS).map(move |step| {
            let x = f64::from(step) / f64::from(FINE_STEPS);
            let parabola =
                |[before, at, after]: [f64; 3]| at + x * (after - before) / 2.0 + x * x * (before.midpoint(after) - at);
            Parameters { shape: parabola(shapes), offset: parabola(offsets) }
        }))
    }

    fn curve(&self, Parameters { shape, offset }: Parameters) -> LifeCurve {
        LifeCurve::with_location(self.distribution, shape, self.unit * (offset / shape).exp(), self.location)
    }
}
