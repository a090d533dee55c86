//! A rule base: its variables, its rules and its operators.

use serde::{Deserialize, Serialize};

use super::curve::Term;

/// A fuzzy AND: the minimum, or the product.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub enum Norm {
    Min,
    Prod,
}

/// A fuzzy OR: the maximum, the sum, or the probabilistic `p + q − p·q`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub enum Union {
    Max,
    Sum,
    Probor,
}

/// How an output becomes one number. Mamdani's are the centroid, the bisector of the area, and the middle, smallest
/// or largest of the maxima. Sugeno's are the weighted average and the weighted sum.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub enum Defuzzifier {
    Centroid,
    Bisector,
    Mom,
    Som,
    Lom,
    Wtaver,
    Wtsum,
}

/// An input or an output, with the words that describe it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Variable {
    pub name: String,
    pub range: [f64; 2],
    pub terms: Vec<Term>,
}

/// One IF-THEN rule. It has an *entry* for each variable: a term's number from 1, its negative for NOT, or 0 for any.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Rule {
    /// The entry for each input.
    pub when: Vec<i16>,
    /// The entry for each output.
    pub then: Vec<i16>,
    pub weight: f64,
    /// Its conditions are joined by OR.
    pub any: bool,
}

/// A rule base.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct System {
    pub name: String,
    pub and: Norm,
    pub or: Union,
    /// How a rule's strength shapes the term that it concludes.
    pub implication: Norm,
    /// How the rules' conclusions are joined.
    pub aggregation: Union,
    pub defuzzifier: Defuzzifier,
    pub inputs: Vec<Variable>,
    pub outputs: Vec<Variable>,
    pub rules: Vec<Rule>,
    /// The outputs as they were before the last change between Mamdani and Sugeno, for the way back.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub former_outputs: Vec<Variable>,
}

/// Returns the membership that a rule's entry asks for: the term's own, or its complement under NOT.
#[inline(always)]
pub(super) fn negated_by(entry: i16, membership: f64) -> f64 {
    if entry < 0 { 1.0 - membership } else { membership }
}

impl Norm {
    pub fn of(self, p: f64, q: f64) -> f64 {
        match self {
            Self::Min => p.min(q),
            Self::Prod => p * q,
        }
    }
}

impl Union {
    pub fn of(self, p: f64, q: f64) -> f64 {
        match self {
            Self::Max => p.max(q),
            Self::Sum => p + q,
            Self::Probor => p + q - p * q,
        }
    }
}

impl Variable {
    /// Returns the term that a rule's entry names, negated or not. `None` for 0, or for a term that does not exist.
    pub fn term(&self, entry: i16) -> Option<&Term> {
        self.terms.get(usize::from(entry.unsigned_abs()).checked_sub(1)?)
    }
}

impl System {
    pub fn is_sugeno(&self) -> bool {
        matches!(self.defuzzifier, Defuzzifier::Wtaver | Defuzzifier::Wtsum)
    }
}
