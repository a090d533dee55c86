//! The curve that a life study's answers come from, and what follows from it.

use std::sync::Arc;

use super::fits::{Fits, LocationError, no_fit_problem, sample};
use super::lists::LifeList;
use super::model::{Estimator, Life, Record};
use super::problem::LifeProblem;
use crate::base::id::StudyId;
use crate::base::problem::{Place, Problems};
use crate::engine::value::Positive;
use crate::engine::weibull::likelihood::{Fit, least_scale};
use crate::engine::weibull::{Costs, Weibull};

/// The share of units that have failed at the B10 life.
pub const B10: f64 = 0.1;
/// The share of units that have failed at the characteristic life, `γ + η`.
pub const CHARACTERISTIC: f64 = 0.632;

/// A fit to fewer failures than this is warned of.
const ENOUGH_FAILURES: usize = 5;
/// With fewer failures than this, a fitted shape says nothing of how the part ages.
const ENOUGH_FAILURES_FOR_AGEING: usize = 3;

/// A life study with the curve that its answers come from.
#[derive(Debug, Clone, PartialEq)]
pub struct LifeAnalysis {
    pub life: Arc<Life>,
    pub curve: Weibull,
    /// How the curve was fitted. It is `None` for a curve that the user typed.
    pub fitted: Option<Fitted>,
    pub warnings: Problems,
}

/// The fit that gave a study's curve.
#[derive(Debug, Clone, PartialEq)]
pub struct Fitted {
    /// The estimator that was used, which is not the study's own if that gave no fit.
    pub estimator: Estimator,
    pub fit: Fit,
    /// The fits by every estimator.
    pub fits: Arc<Fits>,
}

/// The time for which the chance of failing is wanted: the `length` that follows a working unit's `age`.
#[derive(Debug, Clone, Copy)]
pub struct PeriodAhead {
    pub age: f64,
    pub length: f64,
}

/// What the shape says of how a part ages.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Ageing {
    EarlyFailures,
    Random,
    WearOut,
    TooFewData,
}

/// Chooses the study's curve, or says why it has none. `fits` is the outcome of its `FitJob`.
pub fn analyse(study: StudyId, life: &Life, fits: &Arc<Fits>) -> Result<LifeAnalysis, Problems> {
    let list = LifeList::Records(study);
    let life = Arc::new(life.clone());
    if let Some(row) = life.records.iter().position(Record::is_blank) {
        return Err(LifeProblem::Incomplete.at(Place::row(list, row)).into());
    }
    if life.records.is_empty() {
        let curve = life.typed.ok_or(LifeProblem::NoRecords.at(Place::list(list)))?;
        return Ok(LifeAnalysis::of_typed_curve(life, curve));
    }
    let fitted = choose_fit(life.estimator, fits).map_err(|problem| problem.at(Place::Nowhere))?;
    let mut analysis = LifeAnalysis { life, curve: fitted.fit.curve, fitted: Some(fitted), warnings: Vec::new() };
    analysis.warnings = analysis.warnings_on(fits);
    Ok(analysis)
}

/// Returns the fit by the wanted estimator. If that has none, the two-parameter fit stands in.
fn choose_fit(wanted: Estimator, fits: &Arc<Fits>) -> Result<Fitted, LifeProblem> {
    let estimator = if fits.by(wanted).is_ok() { wanted } else { Estimator::Likelihood };
    let fit = fits.by(estimator).map_err(|why| no_fit_problem(why, fits.failed))?;
    Ok(Fitted { estimator, fit, fits: Arc::clone(fits) })
}

/// Returns the worst curve that a fleet with no failures allows, at its fixed shape and its confidence.
/// It is `None` if a unit has failed, if the shape is not fixed, or if no unit has run.
pub fn no_failures_bound(life: &Life) -> Option<Weibull> {
    let shape = life.fixed_shape?.get();
    let records = life.records_in_focus();
    if records.iter().any(|record| record.failed) {
        return None;
    }
    let scale = least_scale(&sample(&records), shape, life.confidence.share())?;
    Some(Weibull { shape, scale, location: 0.0 })
}

impl LifeAnalysis {
    /// Returns the analysis of a curve that no records stand behind.
    pub fn of_typed_curve(life: Arc<Life>, curve: Weibull) -> Self {
        Self { life, curve, fitted: None, warnings: Vec::new() }
    }

    /// Returns the fits by every estimator, or `None` for a typed curve.
    pub fn fits(&self) -> Option<&Fits> {
        Some(&self.fitted.as_ref()?.fits)
    }

    /// Returns the reasons to doubt the fitted curve, or the answers that come from it.
    fn warnings_on(&self, fits: &Fits) -> Problems {
        let mut warnings = Vec::new();
        if let Some(objection) = fits.objection(self.life.estimator) {
            warnings.push(objection);
        }
        if let Some(shape) = fits.rival_shape {
            warnings.push(LifeProblem::ShapeRejected(shape));
        }
        if fits.failed < ENOUGH_FAILURES {
            warnings.push(LifeProblem::FewFailures(fits.failed));
        }
        let end_of_period = self.period_ahead().map(|period| period.age + period.length);
        let ages_in_answers = [self.replacement_age(), end_of_period, Some(self.curve.life(B10))];
        if ages_in_answers.into_iter().flatten().any(|age| self.is_past_records(age)) {
            warnings.push(LifeProblem::Extrapolated);
        }
        warnings.into_iter().map(|warning| warning.at(Place::Nowhere)).collect()
    }

    /// Whether the curve rests on few failures, or on a fixed shape that the records reject.
    pub fn is_fit_in_doubt(&self) -> bool {
        self.fits().is_some_and(|fits| fits.failed < ENOUGH_FAILURES || fits.rival_shape.is_some())
    }

    /// Whether an answer at this age is extrapolated. A typed curve has no records to pass.
    pub fn is_past_records(&self, age: f64) -> bool {
        self.fits().is_some_and(|fits| age > fits.oldest)
    }

    // Bounds are `[low, high]`, at the study's confidence. A typed curve has none.

    /// Returns the bounds on the shape, which has none if it is fixed.
    pub fn shape_bounds(&self) -> Option<[f64; 2]> {
        if self.life.fixed_shape.is_some() {
            return None;
        }
        Some(self.fitted.as_ref()?.fit.shape_bounds(self.life.confidence.quantile()))
    }

    pub fn scale_bounds(&self) -> Option<[f64; 2]> {
        Some(self.fitted.as_ref()?.fit.scale_bounds(self.life.confidence.quantile()))
    }

    /// Returns the bounds on the age by which this share of the units has failed.
    pub fn life_bounds(&self, share_failed: f64) -> Option<[f64; 2]> {
        Some(self.fitted.as_ref()?.fit.life_bounds(share_failed, self.life.confidence.quantile()))
    }

    /// Returns the bounds on the probability of failure by this age.
    pub fn probability_bounds(&self, age: f64) -> Option<[f64; 2]> {
        Some(self.fitted.as_ref()?.fit.probability_bounds(age, self.life.confidence.quantile()))
    }

    /// Returns the bounds on the location γ of a three-parameter fit: `t₁ − (t₁ − γ)·exp(±z·error)`.
    /// They are set on the logarithm of its distance from the first failure t₁, so neither can pass that failure.
    pub fn location_bounds(&self) -> Option<[f64; 2]> {
        let fitted = self.fitted.as_ref()?;
        if fitted.estimator != Estimator::ThreeParameter {
            return None;
        }
        let LocationError { first_failure, of_log_distance } = fitted.fits.location_error?;
        let distance = first_failure - self.curve.location;
        let bound = |z: f64| (first_failure - distance * (z * of_log_distance).exp()).max(0.0);
        let quantile = self.life.confidence.quantile();
        Some([bound(quantile), bound(-quantile)])
    }

    /// Returns how the part ages, from the bounds on its shape. A typed or fixed shape is taken as exact.
    /// Bounds that hold 1 say "random" only if they are narrow enough to rule out real ageing.
    pub fn ageing(&self) -> Ageing {
        let bounds = self.shape_bounds();
        if bounds.is_some() && self.fits().is_some_and(|fits| fits.failed < ENOUGH_FAILURES_FOR_AGEING) {
            return Ageing::TooFewData;
        }
        let [low, high] = bounds.unwrap_or([self.curve.shape; 2]);
        if high < 1.0 {
            Ageing::EarlyFailures
        } else if low > 1.0 {
            Ageing::WearOut
        } else if low >= 2.0 / 3.0 && high <= 1.5 {
            Ageing::Random
        } else {
            Ageing::TooFewData
        }
    }

    /// Returns the costs of a replacement, or `None` until the user has given both.
    pub fn costs(&self) -> Option<Costs> {
        Some(Costs { planned: self.life.costs.planned?.get(), unplanned: self.life.costs.unplanned?.get() })
    }

    /// Returns the cheapest age at which to replace. It is `None` without costs, or if running to failure is cheaper.
    pub fn replacement_age(&self) -> Option<f64> {
        self.curve.replacement_age(self.costs()?)
    }

    /// Returns the period that the user asks about, if there is one. A unit with no age is new.
    pub fn period_ahead(&self) -> Option<PeriodAhead> {
        Some(PeriodAhead { age: self.life.age.map_or(0.0, Positive::get), length: self.life.period?.get() })
    }

    /// Returns the age at which figures end: past the records, but not so far that they are lost in a corner.
    pub fn horizon(&self) -> f64 {
        let end_of_curve = self.curve.life(0.995).min(4.0 * self.curve.life(CHARACTERISTIC));
        match self.fits() {
            Some(fits) => end_of_curve.clamp(1.05 * fits.oldest, 3.0 * fits.oldest),
            None => end_of_curve,
        }
    }
}

/// The four ways in which a life is shown against age.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LifeCurve {
    Reliability,
    Probability,
    Density,
    Hazard,
}

impl LifeCurve {
    #[cfg(any(test, target_arch = "wasm32"))]
    pub const ALL: [Self; 4] = [Self::Reliability, Self::Probability, Self::Density, Self::Hazard];

    pub fn at(self, weibull: Weibull, age: f64) -> f64 {
        match self {
            Self::Reliability => weibull.reliability(age),
            Self::Probability => weibull.probability(age),
            Self::Density => weibull.density(age),
            Self::Hazard => weibull.hazard(age),
        }
    }

    /// Whether its values lie from 0 to 1. The other curves are per unit of age.
    pub fn is_probability(self) -> bool {
        matches!(self, Self::Reliability | Self::Probability)
    }
}
