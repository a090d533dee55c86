//! The problems of rule bases.

use crate::engine::value::ValueProblem;

/// What is wrong with a rule base, its file or its inputs.
#[derive(Debug, Clone, PartialEq)]
pub enum RuleBaseProblem {
    /// The named feature is one that a rule base cannot have here.
    Unsupported(String),
    /// The file lacks the named part.
    Missing(String),
    /// A line cannot be read. This holds an example of the right form.
    Unreadable(&'static str),
    /// The count that the file states under `key` is not the number that was found.
    Count {
        key: &'static str,
        found: usize,
    },
    /// The named curve is a Sugeno value where a shape is needed, or the reverse.
    WrongCurve(&'static str),
    /// The curve needs `count` parameters, which have these names.
    Parameters {
        curve: &'static str,
        names: &'static str,
        count: usize,
    },
    /// A bell or a Gaussian has a width of 0.
    NoWidth,
    EmptyRange,
    NoVariables,
    /// There are more inputs, or more outputs, than `MOST_VARIABLES`.
    TooManyVariables,
    /// There are more rules, or more terms of one variable, than `MOST_RULES`.
    TooManyRules,
    Value(ValueProblem),
    /// A rule lacks one entry for each of this many inputs and outputs.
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
    /// The named output has both singletons and terms with area.
    MixedSingletons(String),
    /// The named output reaches below 0, and its defuzzifier is the smallest or the largest of the maxima.
    MaximumBelowZero(String),
}

impl From<ValueProblem> for RuleBaseProblem {
    fn from(problem: ValueProblem) -> Self {
        Self::Value(problem)
    }
}
