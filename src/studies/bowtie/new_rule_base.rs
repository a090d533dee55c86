//! Where a rule base of the user's own starts.

use crate::base::label::Language;
use crate::engine::inference::{Curve, Defuzzifier, Norm, System, Term, Union, Variable};

/// A Mamdani system with two inputs and an output of three triangles each, and no rules yet.
pub fn new_rule_base(t: Language) -> System {
    let corners = [[0.0, 0.0, 5.0], [0.0, 5.0, 10.0], [5.0, 10.0, 10.0]];
    let term =
        |(name, corners): (&str, [f64; 3])| Term { name: name.into(), curve: Curve::Trimf, parameters: corners.into() };
    let variable = |name: &str| Variable {
        name: name.to_owned(),
        range: [0.0, 10.0],
        terms: t.starter_terms().split('|').zip(corners).map(term).collect(),
    };
    let mut variables = t.starter_names().split('|').map(variable);
    System {
        name: t.new_rule_base().to_owned(),
        and: Norm::Min,
        or: Union::Max,
        implication: Norm::Min,
        aggregation: Union::Max,
        defuzzifier: Defuzzifier::Centroid,
        inputs: variables.by_ref().take(2).collect(),
        outputs: variables.collect(),
        rules: Vec::new(),
        former_outputs: Vec::new(),
    }
}
