//! The factors study: experts judge how much each factor matters, and inspectors rate how well it is met.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::engine::value::Fraction;
use crate::judgement::expert::Expert;
use crate::judgement::model::Judgement;
use crate::survey::form::Letter;

#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Factors {
    pub importance: Judgement,
    /// The same items, answered by the inspectors. Ratings are never aggregated.
    pub ratings: Judgement,
    pub inspectors: Arc<Vec<Expert>>,
    /// Of the inspectors' questionnaire.
    pub letter: Letter,
    pub limits: FactorLimits,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct FactorLimits {
    /// The share of the factors, by rank, that class A reaches to; and class B.
    pub class_a: Fraction,
    pub class_b: Fraction,
    /// The attainment that is enough.
    pub acceptance: Fraction,
    /// A class A factor falls well short when its rating is this far below its weight.
    pub shortfall: Fraction,
}

impl Default for FactorLimits {
    fn default() -> Self {
        let [class_a, class_b, acceptance, shortfall] = [20, 50, 70, 30].map(Fraction::percent);
        Self { class_a, class_b, acceptance, shortfall }
    }
}
