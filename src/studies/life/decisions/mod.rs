//! What to do about a life: when to replace the part, and how many spares to hold. Each answer carries its doubt.
//!
//! `replacement` and `fleet` work out the answers, and `no_failures` stands in for a fit when nothing has failed.
//! The other modules put those in sentences, tables, formulas, a figure and JSON.

#[cfg(not(target_arch = "wasm32"))]
pub mod cli;
pub mod figure;
pub mod findings;
pub mod fleet;
#[cfg(not(target_arch = "wasm32"))]
pub mod json;
pub mod no_failures;
pub mod problem;
pub mod replacement;
pub mod report;
pub mod tables;
#[cfg(test)]
mod tests;
mod words;
pub mod working;

use fleet::{Spares, units_in_service};
use problem::FleetProblem;
use replacement::Replacement;

use super::analysis::LifeAnalysis;
use crate::engine::lifetime::spares::Knowledge;
use crate::engine::lifetime::{Bounds, LifeCurve, Region};

/// The decisions of a study that has a curve, as far as their inputs are given.
#[derive(Debug, Clone, PartialEq)]
pub struct Decisions {
    /// It needs both costs.
    pub replacement: Option<Replacement>,
    /// It needs a period.
    pub spares: Option<Result<Spares, FleetProblem>>,
}

impl Decisions {
    pub fn of(analysis: &LifeAnalysis) -> Self {
        let LifeAnalysis { life, curve, .. } = analysis;
        let replacement = analysis.costs().map(|costs| Replacement::of(analysis, costs));
        let spares = life.period.map(|period| {
            // With a location, the region leaves out part of the doubt. That is still less kind than leaving out all.
            let edge = Vec::from_iter(analysis.region().into_iter().flat_map(Region::edge).step_by(2));
            let knowledge = if edge.is_empty() {
                Knowledge::Exact
            } else {
                Knowledge::Fitted { edge: &edge, quantile: life.confidence.quantile() }
            };
            let cheapest_age = replacement.and_then(|replacement| Some(replacement.cheapest?.age));
            Spares::of(
                &life.fleet,
                &units_in_service(life, *curve, period.get())?,
                period.get(),
                *curve,
                knowledge,
                cheapest_age,
            )
        });
        Self { replacement, spares }
    }
}

/// Why a study's decisions have no bounds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum NoBounds {
    TypedCurve,
    /// The likelihood region takes the location as known, and the cheapest age follows the location closely.
    FittedLocation,
    /// The edge of the likelihood region could not be traced.
    NoRegion,
}

/// Returns the region over which a decision's bounds are taken. It belongs to the records and not to the estimator, so
/// it serves rank regression too.
pub fn region_of(analysis: &LifeAnalysis) -> Result<&Region, NoBounds> {
    if analysis.fitted.is_none() {
        Err(NoBounds::TypedCurve)
    } else if analysis.curve.location() > 0.0 {
        Err(NoBounds::FittedLocation)
    } else {
        analysis.region().ok_or(NoBounds::NoRegion)
    }
}

/// Returns the bounds on a function of the curve, if the study's decisions have any.
pub fn bounds_of(analysis: &LifeAnalysis, function: &dyn Fn(LifeCurve) -> f64) -> Option<Bounds> {
    region_of(analysis).ok()?;
    analysis.bounds_of(function)
}
