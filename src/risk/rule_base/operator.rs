//! The five operators of a rule base, each of which uses a method that the user chooses.

use super::fis::key_of;
use crate::base::label::Language;
use crate::engine::inference::System;

#[derive(Clone, Copy)]
pub enum Operator {
    And,
    Or,
    Implication,
    Aggregation,
    Defuzzifier,
}

impl Operator {
    pub const ALL: [Self; 5] = [Self::And, Self::Or, Self::Implication, Self::Aggregation, Self::Defuzzifier];

    pub fn name(self, t: Language) -> &'static str {
        match self {
            Self::And => t.pick("AND", "E"),
            Self::Or => t.pick("OR", "OU"),
            Self::Implication => t.pick("Implication", "Implicação"),
            Self::Aggregation => t.pick("Aggregation", "Agregação"),
            Self::Defuzzifier => t.pick("Defuzzifier", "Defuzzificação"),
        }
    }

    /// MATLAB's names for the methods that this operator can use.
    #[cfg(target_arch = "wasm32")]
    pub fn methods(self) -> &'static [&'static str] {
        match self {
            Self::And | Self::Implication => &["min", "prod"],
            Self::Or => &["max", "probor"],
            Self::Aggregation => &["max", "sum", "probor"],
            Self::Defuzzifier => &["centroid", "bisector", "mom", "som", "lom", "wtaver", "wtsum"],
        }
    }

    /// MATLAB's name for the method that this operator uses in a rule base.
    pub fn method_in(self, system: &System) -> String {
        match self {
            Self::And => key_of(system.and),
            Self::Or => key_of(system.or),
            Self::Implication => key_of(system.implication),
            Self::Aggregation => key_of(system.aggregation),
            Self::Defuzzifier => key_of(system.defuzzifier),
        }
    }
}
