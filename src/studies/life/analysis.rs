//! A life study's fits, and the one that its answers come from.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::lists::LifeList;
use super::model::{Estimator, Life, Record, Records};
use super::problem::LifeProblem;
use crate::base::id::StudyId;
use crate::base::problem::{Place, Problems};
use crate::engine::weibull::likelihood::{Fit, NoFit, least_scale, location_error, three_parameter, two_parameter};
use crate::engine::weibull::ranks::{median_ranks, paper, regression, steps};
use crate::engine::weibull::{Sample, Weibull};

/// Twice the gain in log-likelihood that one more parameter needs: χ² with one degree of freedom, at 5%.
pub const SUPPORT: f64 = 3.841;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Fits {
    pub failed: usize,
    pub units: usize,
    pub oldest: f64,
    pub has_intervals: bool,
    pub has_late_entry: bool,
    /// In the order of `Estimator`.
    pub fits: [Result<Fit, NoFit>; 3],
    /// The first failure, and the standard error of the logarithm of its distance from the third parameter.
    location_error: Option<[f64; 2]>,
    /// The shape that the records give, if they reject the fixed one.
    rival_shape: Option<f64>,
    /// `[age, F]`, thinned: for Weibull paper, and the steps of the estimate that assumes no distribution.
    pub points: Vec<[f64; 2]>,
    pub steps: Vec<[f64; 2]>,
}

pub fn sample(records: &Records) -> Sample {
    let mut sample = Sample::default();
    for Record { time, failed, until, count, entry } in records.iter() {
        if until > time {
            sample.intervals.push([time.max(entry), until, count]);
        } else if time == 0.0 {
            continue;
        } else if failed {
            sample.failures.push([time, count]);
        } else {
            sample.suspensions.push([time, count]);
        }
        if entry > 0.0 {
            sample.entries.push([entry, count]);
        }
    }
    sample.sorted()
}

/// The points that a plot could tell apart, and the last one. Up to 400 points are all kept.
fn thinned(points: impl Iterator<Item = [f64; 2]>, total: usize) -> Vec<[f64; 2]> {
    if total <= 400 {
        return points.collect();
    }
    let mut points = points.peekable();
    let mut kept = Vec::new();
    let mut last_height = f64::NEG_INFINITY;
    while let Some(point) = points.next() {
        let height = paper(point[1]);
        if height - last_height >= 0.03 || points.peek().is_none() {
            last_height = height;
            kept.push(point);
        }
    }
    kept
}

pub fn fit(records: &Records, shape: Option<f64>, progress: impl FnMut(f64)) -> Fits {
    let sample = sample(records);
    let failed = sample.failed() as usize;
    let has_intervals = !sample.intervals.is_empty();
    let has_late_entry = !sample.entries.is_empty();
    let all_steps = steps(&sample);
    let steps = thinned(all_steps.iter().copied(), all_steps.len());
    let fits = [two_parameter(&sample, shape), three_parameter(&sample, shape, progress), regression(&sample, shape)];
    let error = fits[1].ok().and_then(|fit| location_error(&sample, &fit, shape.is_some()));
    let best = fits.iter().flatten().map(|fit| fit.log_likelihood).fold(f64::NEG_INFINITY, f64::max);
    let free = shape.and_then(|_| two_parameter(&sample, None).ok());
    Fits {
        failed,
        units: sample.units() as usize,
        oldest: sample.intervals.iter().map(|&[_, until, _]| until).fold(sample.oldest(), f64::max),
        has_intervals,
        fits,
        location_error: error.map(|error| [sample.first_failure(), error]),
        rival_shape: free.filter(|fit| 2.0 * (fit.log_likelihood - best) > SUPPORT).map(|fit| fit.curve.shape),
        has_late_entry,
        points: if has_intervals || has_late_entry {
            steps.iter().copied().filter(|&[_, share]| share > 1e-6 && share < 1.0 - 1e-6).collect()
        } else {
            thinned(median_ranks(&sample), failed)
        },
        steps,
    }
}

pub fn lack(why: NoFit, failed: usize) -> LifeProblem {
    match why {
        NoFit::NoFailures => LifeProblem::NoFailures,
        NoFit::NotFinite => LifeProblem::NoFiniteFit { failed },
        NoFit::NoInteriorMaximum => LifeProblem::NoThirdParameter,
        NoFit::Intervals => LifeProblem::RanksOfIntervals,
        NoFit::LateEntry => LifeProblem::NeedsAgesFromNew,
    }
}

/// The worst curve that a fleet with no failures allows, at its fixed shape and its confidence.
pub fn least_curve(life: &Life) -> Option<Weibull> {
    let shape = life.fixed_shape?.get();
    if life.records.iter().any(|record| record.failed) {
        return None;
    }
    let scale = least_scale(&sample(&life.records), shape, life.confidence.share())?;
    Some(Weibull { shape, scale, location: 0.0 })
}

impl Fits {
    pub fn by(&self, estimator: Estimator) -> Result<Fit, NoFit> {
        match estimator {
            Estimator::Likelihood => self.fits[0],
            Estimator::ThreeParameter => self.fits[1],
            Estimator::Regression => self.fits[2],
        }
    }

    /// `2·(ℓ₃ − ℓ₂)`.
    pub fn gain(&self) -> Option<f64> {
        Some((2.0 * (self.fits[1].ok()?.log_likelihood - self.fits[0].ok()?.log_likelihood)).max(0.0))
    }

    /// What is to be said against an estimator.
    pub fn objection(&self, estimator: Estimator) -> Option<LifeProblem> {
        match self.by(estimator) {
            Err(why) => Some(lack(why, self.failed)),
            Ok(_) if estimator != Estimator::ThreeParameter => None,
            Ok(fit) if fit.curve.location == 0.0 => Some(LifeProblem::LocationZero),
            Ok(_) => (self.gain()? < SUPPORT).then_some(LifeProblem::LocationUnsupported),
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Ageing {
    EarlyFailures,
    Random,
    WearOut,
    TooFewData,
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

/// A life study with the curve that its answers come from.
#[derive(Debug, Clone, PartialEq)]
pub struct Aged {
    pub life: Arc<Life>,
    pub curve: Weibull,
    /// The fit that gave the curve, with its estimator and all the fits. `None` for a typed curve.
    pub fitted: Option<(Estimator, Fit, Arc<Fits>)>,
    pub warnings: Problems,
}

/// `fits` is the outcome of its `FitJob`. Where the chosen estimator gives no fit, that of two parameters stands in.
pub fn age(study: StudyId, life: &Life, fits: &Arc<Fits>) -> Result<Aged, Problems> {
    let list = LifeList::Records(study);
    let life = Arc::new(life.clone());
    let anywhere = |problem: LifeProblem| problem.at(Place::Nowhere);
    if let Some(row) = life.records.iter().position(|record| record.time == 0.0 && record.until == 0.0) {
        return Err(LifeProblem::Incomplete.at(Place::row(list, row)).into());
    }
    if life.records.len() == 0 {
        let curve = life.typed.ok_or(LifeProblem::NoRecords.at(Place::list(list)))?;
        return Ok(Aged { life, curve, fitted: None, warnings: Vec::new() });
    }
    let objection = fits.objection(life.estimator);
    let found = [life.estimator, Estimator::Likelihood]
        .into_iter()
        .find_map(|estimator| Some((estimator, fits.by(estimator).ok()?)));
    let (estimator, fit) = found.ok_or_else(|| Vec::from_iter(fits.objection(Estimator::Likelihood).map(anywhere)))?;
    let few = (fits.failed < 5).then_some(LifeProblem::FewFailures(fits.failed));
    let best = life.costs[0]
        .zip(life.costs[1])
        .and_then(|(planned, unplanned)| fit.curve.replacement_age([planned.get(), unplanned.get()]));
    let asked = life.period.map(|period| period.get() + life.age.map_or(0.0, |age| age.get()));
    let beyond = [best, asked, Some(fit.curve.life(0.1))]
        .into_iter()
        .flatten()
        .any(|age| age > fits.oldest)
        .then_some(LifeProblem::Extrapolated);
    let warnings = [objection, fits.rival_shape.map(LifeProblem::ShapeRejected), few, beyond]
        .into_iter()
        .flatten()
        .map(anywhere)
        .collect();
    Ok(Aged { life, curve: fit.curve, fitted: Some((estimator, fit, Arc::clone(fits))), warnings })
}

impl Aged {
    pub fn bounds<T>(&self, of: impl FnOnce(&Fit, f64) -> T) -> Option<T> {
        self.fitted.as_ref().map(|(_, fit, _)| of(fit, self.life.confidence.quantile()))
    }

    /// `None` if the shape was typed or fixed.
    pub fn shape_bounds(&self) -> Option<[f64; 2]> {
        self.bounds(Fit::shape_bounds).filter(|_| self.life.fixed_shape.is_none())
    }

    /// Bounds on the location, set on the logarithm of its distance from the first failure, which it cannot pass.
    pub fn location_bounds(&self) -> Option<[f64; 2]> {
        let (.., fits) = self.fitted.as_ref().filter(|(estimator, ..)| *estimator == Estimator::ThreeParameter)?;
        let [first, error] = fits.location_error?;
        let quantile = self.life.confidence.quantile();
        Some([quantile, -quantile].map(|z| (first - (first - self.curve.location) * (z * error).exp()).max(0.0)))
    }

    /// Bounds that hold 1 say "random" only if they are narrow enough to rule out real ageing.
    pub fn ageing(&self) -> Ageing {
        match self.shape_bounds().unwrap_or([self.curve.shape; 2]) {
            _ if self.shape_bounds().is_some() && self.fitted.as_ref().is_some_and(|(.., fits)| fits.failed < 3) => {
                Ageing::TooFewData
            }
            [_, high] if high < 1.0 => Ageing::EarlyFailures,
            [low, _] if low > 1.0 => Ageing::WearOut,
            [low, high] if low >= 2.0 / 3.0 && high <= 1.5 => Ageing::Random,
            _ => Ageing::TooFewData,
        }
    }

    pub fn costs(&self) -> Option<[f64; 2]> {
        Some([self.life.costs[0]?.get(), self.life.costs[1]?.get()])
    }

    /// The age, and the period ahead.
    pub fn ahead(&self) -> Option<[f64; 2]> {
        Some([self.life.age.map_or(0.0, |age| age.get()), self.life.period?.get()])
    }

    /// Where figures end: past the records, but not so far that they are lost in a corner.
    pub fn horizon(&self) -> f64 {
        let most = self.curve.life(0.995).min(4.0 * self.curve.life(0.632));
        self.fitted.as_ref().map_or(most, |(.., fits)| most.clamp(1.05 * fits.oldest, 3.0 * fits.oldest))
    }
}
