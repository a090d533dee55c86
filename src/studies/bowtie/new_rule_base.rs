//! Where a rule base of the user's own starts.

use crate::base::label::Language;
use crate::engine::inference::{Curve, Defuzzifier, Norm, System, Term, Union, Variable};

/// A Mamdani system with two inputs and an output of three triangles each, and no rules yet.
pub fn new_rule_base(t: Language) -> System {
    let triangle =
        |name: &str, corners: [f64; 3]| Term { name: name.into(), curve: Curve::Trimf, parameters: corners.into() };
    let variable = |name: &str| Variable {
        name: name.to_owned(),
        range: [0.0, 10.0],
        terms: vec![
            triangle(t.pick("low", "baixa"), [0.0, 0.0, 5.0]),
            triangle(t.pick("medium", "média"), [0.0, 5.0, 10.0]),
            triangle(t.pick("high", "alta"), [5.0, 10.0, 10.0]),
        ],
    };
    System {
        name: t.new_rule_base().to_owned(),
        and: Norm::Min,
        or: Union::Max,
        implication: Norm::Min,
        aggregation: Union::Max,
        defuzzifier: Defuzzifier::Centroid,
        inputs: vec![variable(t.pick("input 1", "entrada 1")), variable(t.pick("input 2", "entrada 2"))],
        outputs: vec![variable(t.pick("output", "saída"))],
        rules: Vec::new(),
        former_outputs: Vec::new(),
    }
}
