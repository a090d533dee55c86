//! The problems of rule bases.

use crate::engine::value::ValueProblem;

/// What is wrong with a rule base, its file or its inputs.
#[derive(Debug, Clone, PartialEq)]
pub enum RuleBaseProblem {
    Unsupported(String),
    Missing(String),
    /// With a line of the right form.
    Unreadable(&'static str),
    Count {
        key: &'static str,
        found: usize,
    },
    WrongCurve(&'static str),
    Parameters {
        curve: &'static str,
        names: &'static str,
        count: usize,
    },
    NoWidth,
    EmptyRange,
    NoVariables,
    /// There are more inputs, or more outputs, than `MOST_VARIABLES`.
    TooManyVariables,
    /// There are more rules, or more terms of one variable, than `MOST_RULES`.
    TooManyRules,
    Value(ValueProblem),
    RuleSize {
        inputs: usize,
        outputs: usize,
    },
    NoSuchTerm {
        variable: String,
        term: String,
    },
    NotAGate,
    OutOfRange {
        input: String,
        value: f64,
        range: [f64; 2],
    },
    NothingFires,
    /// Each of these names an output.
    MixedSingletons(String),
    MaximumBelowZero(String),
}

impl From<ValueProblem> for RuleBaseProblem {
    fn from(problem: ValueProblem) -> Self {
        Self::Value(problem)
    }
}
