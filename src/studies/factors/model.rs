//! The factors study: experts judge how much each factor matters, and inspectors rate how well it is met.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::engine::value::Fraction;
use crate::judgement::expert::Expert;
use crate::judgement::model::Judgement;
use crate::survey::form::Letter;

/// A list of working conditions, with their importance and each inspector's ratings of them.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Factors {
    /// Its items are the factors, answered by the experts.
    pub importance: Judgement,
    /// The same items, answered by the inspectors. Ratings are never aggregated.
    pub ratings: Judgement,
    pub inspectors: Arc<Vec<Expert>>,
    /// The letter that opens the inspectors' questionnaire.
    pub letter: Letter,
    pub limits: FactorLimits,
}

/// The limits that sort factors into classes, and that an inspector's conditions are held to.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct FactorLimits {
    /// The share of the factors, by rank, that class A reaches to.
    pub class_a: Fraction,
    /// The share that classes A and B together reach to.
    pub class_b: Fraction,
    /// The attainment that is enough.
    pub acceptance: Fraction,
    /// A class A factor falls well short when its rating is this far below its weight.
    pub shortfall: Fraction,
}

impl Default for FactorLimits {
    fn default() -> Self {
        Self {
            class_a: Fraction::percent(20),
            class_b: Fraction::percent(50),
            acceptance: Fraction::percent(70),
            shortfall: Fraction::percent(30),
        }
    }
}
