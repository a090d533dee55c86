//! The choice of a distribution, and what each one is as a function of the height z on its paper.

use serde::{Deserialize, Serialize};

use crate::engine::special::{NormalTail, ln_normal_density, normal_quantile, normal_tail};

/// Weibull's `H = eᶻ` is capped at this height, so that it stays finite.
const HIGHEST: f64 = 600.0;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "snake_case")]
pub enum Distribution {
    #[default]
    Weibull,
    Lognormal,
    Loglogistic,
    Exponential,
}

/// A function of z at one height, with its first and second derivatives.
#[derive(Clone, Copy, Default)]
pub(super) struct Term {
    pub value: f64,
    pub first: f64,
    pub second: f64,
}

impl Distribution {
    pub const ALL: [Self; 4] = [Self::Weibull, Self::Lognormal, Self::Loglogistic, Self::Exponential];

    /// Returns the height of a share failed on this distribution's paper: `ln(−ln R)`, `Φ⁻¹(F)` or `ln(F/R)`.
    /// An exponential is a line of slope 1 on Weibull paper.
    pub fn paper(self, share: f64) -> f64 {
        match self {
            Self::Weibull | Self::Exponential => (-(-share).ln_1p()).ln(),
            Self::Lognormal => normal_quantile(share),
            Self::Loglogistic => (share / (1.0 - share)).ln(),
        }
    }

    /// Returns the share failed at a height on the paper.
    pub fn share_at(self, z: f64) -> f64 {
        match self {
            Self::Weibull | Self::Exponential => 0.0 - (-z.exp()).exp_m1(),
            Self::Lognormal => normal_tail(-z),
            Self::Loglogistic => 1.0 / (1.0 + (-z).exp()),
        }
    }

    /// Whether `F(−z) = R(z)`.
    pub(super) fn is_symmetric(self) -> bool {
        matches!(self, Self::Lognormal | Self::Loglogistic)
    }

    /// `ln R`. Its first derivative is the negative of the hazard for each unit of z.
    #[inline(always)]
    pub(super) fn ln_reliability(self, z: f64) -> Term {
        match self {
            Self::Weibull | Self::Exponential => {
                let value = -z.min(HIGHEST).exp();
                Term { value, first: value, second: value }
            }
            Self::Lognormal => {
                let NormalTail { ln_tail, hazard, mean_excess } = NormalTail::at(z);
                Term { value: ln_tail, first: -hazard, second: -hazard * mean_excess }
            }
            Self::Loglogistic => {
                // The odds of the rarer outcome cannot overflow.
                let odds = (-z.abs()).exp();
                let (rarer, likelier) = (odds / (1.0 + odds), 1.0 / (1.0 + odds));
                let failed = if z < 0.0 { rarer } else { likelier };
                Term { value: -z.max(0.0) - odds.ln_1p(), first: -failed, second: -rarer * likelier }
            }
        }
    }

    /// `ln(dF/dz)`.
    #[inline(always)]
    pub(super) fn ln_density(self, z: f64) -> Term {
        // Weibull's density is `eᶻ·R`, and the logistic's `eᶻ·R²`.
        let with_power_of_reliability = |power: f64| {
            let Term { value, first, second } = self.ln_reliability(z);
            Term { value: z + power * value, first: 1.0 + power * first, second: power * second }
        };
        match self {
            Self::Weibull | Self::Exponential => with_power_of_reliability(1.0),
            Self::Lognormal => Term { value: ln_normal_density(z), first: -z, second: -1.0 },
            Self::Loglogistic => with_power_of_reliability(2.0),
        }
    }
}
