//! The options of aggregation, and the published combinations of them.

use serde::{Deserialize, Serialize};

use crate::engine::fuzzy::Trapezoid;
use crate::engine::value::Beta;

/// How the experts' answers to an item become one number.
#[derive(Debug, Clone, Copy, PartialEq, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Method {
    pub similarity: Similarity,
    pub agreement: Agreement,
    pub consensus: Consensus,
    pub beta: Beta,
    pub crisp: Crisp,
}

/// How alike two terms are, Sᵢⱼ.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum Similarity {
    /// Area of intersection over area of union.
    #[default]
    Area,
    /// `1 − mean |Δcorner| / span of the scale`.
    Distance,
}

/// How far the other experts agree with expert i, Aᵢ.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum Agreement {
    /// `Aᵢ = Σⱼ≠ᵢ Sᵢⱼ / (n − 1)`.
    #[default]
    Mean,
    /// `Aᵢ = √(Σⱼ Sᵢⱼ² / (n − 1))`, self included, as Moré published it. Unanimity exceeds 1.
    Rms,
}

/// How much an expert's answer counts, from their weight w and their relative agreement `R = A / ΣA`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum Consensus {
    /// `C = β·w + (1 − β)·R`.
    #[default]
    Blend,
    /// `C = R·w / Σ R·w`.
    Product,
    /// `C = (w + R) / 2`.
    Average,
    /// `C = w`.
    Weight,
}

/// Which single number stands for a fuzzy one.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum Crisp {
    #[default]
    Centroid,
    Mode,
}

impl Crisp {
    pub fn of(self, shape: Trapezoid) -> f64 {
        match self {
            Self::Centroid => shape.centroid(),
            Self::Mode => shape.mode(),
        }
    }
}

/// A published combination of the options.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Preset {
    HsuChen,
    More,
    Felcar,
    Distance,
    Mean,
}

impl Preset {
    pub const ALL: [Self; 5] = [Self::HsuChen, Self::More, Self::Felcar, Self::Distance, Self::Mean];
}

impl Method {
    /// The preset's options, with β and the crisp value left as they are.
    pub fn with(self, preset: Preset) -> Self {
        let (similarity, agreement, consensus) = match preset {
            Preset::HsuChen => (Similarity::Area, Agreement::Mean, Consensus::Blend),
            Preset::More => (Similarity::Area, Agreement::Rms, Consensus::Product),
            Preset::Felcar => (Similarity::Area, Agreement::Rms, Consensus::Average),
            Preset::Distance => (Similarity::Distance, Agreement::Mean, Consensus::Blend),
            Preset::Mean => (Similarity::Area, Agreement::Mean, Consensus::Weight),
        };
        Self { similarity, agreement, consensus, ..self }
    }

    /// Returns the preset that these options amount to, if there is one.
    pub fn preset(self) -> Option<Preset> {
        if !self.uses_agreement() {
            return Some(Preset::Mean);
        }
        Preset::ALL.into_iter().find(|&preset| self.with(preset) == self)
    }

    pub fn uses_beta(self) -> bool {
        self.consensus == Consensus::Blend
    }

    pub fn uses_agreement(self) -> bool {
        self.consensus != Consensus::Weight
    }
}
