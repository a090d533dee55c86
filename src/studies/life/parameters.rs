//! The parameters by which each distribution is usually stated.

use crate::engine::lifetime::{Distribution, LifeCurve};

/// A number that helps to fix a life curve.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Parameter {
    Shape,
    Scale,
    Location,
    /// The age by which half have failed.
    Median,
    /// The standard deviation of the logarithm of life.
    Sigma,
    Mean,
}

impl Parameter {
    pub fn of(distribution: Distribution) -> &'static [Self] {
        match distribution {
            Distribution::Weibull => &[Self::Shape, Self::Scale, Self::Location],
            Distribution::Lognormal => &[Self::Sigma, Self::Median],
            Distribution::Loglogistic => &[Self::Shape, Self::Median],
            Distribution::Exponential => &[Self::Mean],
        }
    }

    /// Returns its value in a curve whose distribution has it.
    pub fn value(self, curve: LifeCurve) -> f64 {
        match self {
            Self::Shape => curve.shape(),
            Self::Sigma => 1.0 / curve.shape(),
            Self::Scale | Self::Median | Self::Mean => curve.scale(),
            Self::Location => curve.location(),
        }
    }

    pub fn symbol(self) -> char {
        match self {
            Self::Shape => 'β',
            Self::Scale => 'η',
            Self::Location => 'γ',
            Self::Median => 'm',
            Self::Sigma => 'σ',
            Self::Mean => 'θ',
        }
    }

    /// Whether it has the study's unit. The others are pure numbers.
    pub fn is_age(self) -> bool {
        !matches!(self, Self::Shape | Self::Sigma)
    }
}
