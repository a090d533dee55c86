//! The life that a fleet has shown by running with no failure. That needs a Weibull shape to be assumed.

use std::sync::Arc;

use super::fleet::{Spares, units_in_service};
use super::problem::FleetProblem;
use crate::engine::lifetime::spares::Knowledge;
use crate::engine::lifetime::{AgeGroup, Distribution, LifeCurve, Sample};
use crate::engine::weibull::likelihood::least_scale;
use crate::studies::life::analysis::B10;
use crate::studies::life::fits::sample;
use crate::studies::life::model::Life;

/// The shapes that are offered to a user who has none in mind.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum UsualShape {
    Ageless,
    Slight,
    Steady,
    Rapid,
}

impl UsualShape {
    pub const ALL: [Self; 4] = [Self::Ageless, Self::Slight, Self::Steady, Self::Rapid];

    pub fn shape(self) -> f64 {
        match self {
            Self::Ageless => 1.0,
            Self::Slight => 1.5,
            Self::Steady => 2.0,
            Self::Rapid => 4.0,
        }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct NoFailures {
    pub life: Arc<Life>,
    pub units: usize,
    /// The time that the units have run while they were watched, in all.
    pub running_time: f64,
    pub oldest: f64,
    /// The worst curve that the records allow at the study's shape. It is `None` until a shape is assumed.
    pub bound: Option<LifeCurve>,
    /// The same at each usual shape and at the study's, in rising order of shape.
    pub by_shape: Vec<ShapeShown>,
    /// They need a shape and a period.
    pub spares: Option<Result<Spares, FleetProblem>>,
}

/// The worst curve at one shape, and the spares that it takes if there is a forecast. The shape with the shortest life
/// need not be the one that takes the most spares.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct ShapeShown {
    pub curve: LifeCurve,
    pub spares: Option<usize>,
}

impl NoFailures {
    /// Returns `None` if a unit has failed, or if none has run.
    pub fn of(life: &Life) -> Option<Self> {
        let records = life.records_in_focus();
        if records.iter().any(|record| record.failed || record.is_blank()) {
            return None;
        }
        let sample = sample(&records);
        let total_age = |groups: &[AgeGroup]| groups.iter().map(|group| group.count * group.age).sum::<f64>();
        let bound_at = |shape| worst_curve(&sample, shape, life.confidence.share());
        let assumed = life.known_shape();
        let mut shapes = Vec::from_iter(UsualShape::ALL.map(UsualShape::shape).into_iter().chain(assumed));
        shapes.sort_by(f64::total_cmp);
        shapes.dedup();
        let bound = assumed.and_then(bound_at);
        let spares_on = |curve| {
            let period = life.period?.get();
            let knowledge = Knowledge::WorstCase { confidence: life.confidence.share() };
            let units = units_in_service(life, curve, period);
            Some(units.and_then(|units| Spares::of(&life.fleet, &units, period, curve, knowledge, None)))
        };
        let shown_at = |shape| {
            let curve = bound_at(shape)?;
            Some(ShapeShown {
                curve,
                spares: spares_on(curve).and_then(Result::ok).map(|spares| spares.forecast.spares),
            })
        };
        Some(Self {
            life: Arc::new(life.clone()),
            units: sample.units() as usize,
            running_time: total_age(&sample.suspensions) - total_age(&sample.entries),
            oldest: sample.oldest(),
            bound,
            by_shape: shapes.into_iter().map(shown_at).collect::<Option<_>>()?,
            spares: bound.and_then(spares_on),
        })
    }

    /// Returns the B10 life that holds whichever of the shapes is right.
    pub fn least_b10(&self) -> f64 {
        self.by_shape.iter().map(|shown| shown.curve.life(B10)).fold(f64::INFINITY, f64::min)
    }
}

fn worst_curve(sample: &Sample, shape: f64, confidence: f64) -> Option<LifeCurve> {
    Some(LifeCurve::new(Distribution::Weibull, shape, least_scale(sample, shape, confidence)?))
}
