//! Confidence bounds on what a life study's curve gives, by the study's method and at its confidence.
//!
//! A typed curve has no bounds. An end that is `None` is open: the records set no limit on that side.

use super::analysis::LifeAnalysis;
use super::fits::LocationError;
use super::model::{BoundsMethod, Estimator};
use super::parameters::Parameter;
use crate::engine::lifetime::{Bounds, LifeCurve, LifeFit, Region};

impl LifeAnalysis {
    /// Returns the curves that the records allow, whichever method the study has.
    pub fn region(&self) -> Option<&Region> {
        self.fits()?.region.as_ref()
    }

    /// Returns the method that gives the bounds. Fisher's stands in if the likelihood's region was not found.
    pub fn bounds_method(&self) -> BoundsMethod {
        if self.region().is_some() { self.life.bounds } else { BoundsMethod::Fisher }
    }

    /// Returns likelihood-ratio bounds on any function of the curve, whichever method the study has.
    pub fn bounds_of(&self, value_of: impl Fn(LifeCurve) -> f64) -> Option<Bounds> {
        Some(holding(self.region()?.bounds(&value_of), value_of(self.curve)))
    }

    /// Returns the bounds on a value by the study's method. `fisher` is given the normal quantile of the confidence.
    fn by_method(
        &self,
        value: f64,
        ratio: &dyn Fn(&Region) -> Bounds,
        fisher: &dyn Fn(&LifeFit, f64) -> [f64; 2],
    ) -> Option<Bounds> {
        Some(match self.bounds_method() {
            BoundsMethod::LikelihoodRatio => holding(ratio(self.region()?), value),
            BoundsMethod::Fisher => fisher(&self.fitted.as_ref()?.fit, self.life.confidence.quantile()).into(),
        })
    }

    /// Returns the bounds on the slope of the curve on its paper, which has none if it is not fitted.
    pub fn shape_bounds(&self) -> Option<Bounds> {
        if self.life.known_shape().is_some() {
            return None;
        }
        self.by_method(self.curve.shape(), &Region::shape_bounds, &LifeFit::shape_bounds)
    }

    pub fn scale_bounds(&self) -> Option<Bounds> {
        self.by_method(self.curve.scale(), &Region::scale_bounds, &LifeFit::scale_bounds)
    }

    /// Returns the bounds on the age by which this share of the units has failed.
    pub fn life_bounds(&self, share: f64) -> Option<Bounds> {
        self.by_method(self.curve.life(share), &|region| region.life_bounds(share), &|fit, quantile| {
            fit.life_bounds(share, quantile)
        })
    }

    /// Returns the bounds on the probability of failure by this age.
    pub fn probability_bounds(&self, age: f64) -> Option<Bounds> {
        self.by_method(self.curve.probability(age), &|region| region.probability_bounds(age), &|fit, quantile| {
            fit.probability_bounds(age, quantile)
        })
    }

    /// Returns the least and the greatest probability of failure by this age. An open end reaches 0 or 1.
    pub fn probability_range(&self, age: f64) -> Option<[f64; 2]> {
        let Bounds { low, high } = self.probability_bounds(age)?;
        Some([low.unwrap_or(0.0), high.unwrap_or(1.0)])
    }

    /// Returns the bounds on a value for which only the likelihood ratio gives any, if that is the study's method.
    pub fn ratio_bounds_if_chosen(&self, value_of: impl Fn(LifeCurve) -> f64) -> Option<Bounds> {
        match self.bounds_method() {
            BoundsMethod::LikelihoodRatio => self.bounds_of(value_of),
            BoundsMethod::Fisher => None,
        }
    }

    pub fn parameter_bounds(&self, parameter: Parameter) -> Option<Bounds> {
        match parameter {
            Parameter::Shape => self.shape_bounds(),
            Parameter::Sigma => {
                let Bounds { low, high } = self.shape_bounds()?;
                Some(Bounds { low: high.map(f64::recip), high: low.map(f64::recip) })
            }
            Parameter::Scale | Parameter::Median | Parameter::Mean => self.scale_bounds(),
            Parameter::Location => self.location_bounds().map(Bounds::from),
        }
    }

    /// Returns Fisher's bounds on the location γ of a three-parameter fit: `t₁ − (t₁ − γ)·exp(±z·error)`.
    /// They are set on the logarithm of its distance from the first failure t₁, so neither can pass that failure.
    pub fn location_bounds(&self) -> Option<[f64; 2]> {
        let fitted = self.fitted.as_ref()?;
        if fitted.estimator != Estimator::ThreeParameter {
            return None;
        }
        let LocationError { first_failure, of_log_distance } = fitted.fits.location_error?;
        let distance = first_failure - self.curve.location();
        let bound = |z: f64| (first_failure - distance * (z * of_log_distance).exp()).max(0.0);
        let quantile = self.life.confidence.quantile();
        Some([bound(quantile), bound(-quantile)])
    }
}

/// Widens bounds to hold the study's own value. Rank regression can give a curve outside the likelihood's region.
fn holding(Bounds { low, high }: Bounds, value: f64) -> Bounds {
    Bounds {
        low: low.map(|low| low.min(value)),
        high: high.map(|high| high.max(value)).filter(|high| high.is_finite()),
    }
}
