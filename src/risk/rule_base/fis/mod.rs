//! MATLAB's `.fis` files: a `[System]` section, one for each input and output, and `[Rules]`.

mod parse;
mod sections;

use serde::Serialize;

use crate::base::problem::{Place, Problem};
use crate::engine::inference::{Norm, System, Union, Variable};
use crate::kit::table::encoding::decode;

/// Reads a rule base. `file` names it in a problem.
pub fn read(file: Option<&str>, bytes: &[u8]) -> Result<System, Problem> {
    let text = decode(bytes).map_err(|reason| reason.at(Place::file(file)))?;
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    parse::system(&text).map_err(|fault| fault.reason.at(Place::line(file, fault.line)))
}

/// MATLAB's name for a method, which is also the name that a project saves.
pub fn key_of(method: impl Serialize) -> String {
    serde_json::to_string(&method).expect("a method is saved as a plain name").replace('"', "")
}

/// The text of a `.fis` file that MATLAB can open.
pub fn write(system: &System) -> String {
    let mut lines = system_section(system);
    for (side, variables) in [("Input", &system.inputs), ("Output", &system.outputs)] {
        for (number, variable) in (1..).zip(variables) {
            lines.push(format!("\n[{side}{number}]"));
            lines.extend(variable_lines(variable));
        }
    }
    lines.push("\n[Rules]".to_owned());
    for rule in &system.rules {
        let connective = if rule.any { 2 } else { 1 };
        lines.push(format!("{}, {} ({}) : {connective}", spaced(&rule.when), spaced(&rule.then), rule.weight));
    }
    lines.join("\n") + "\n"
}

fn system_section(system: &System) -> Vec<String> {
    // A Sugeno system uses neither of these, and MATLAB allows it no others.
    let (implication, aggregation) =
        if system.is_sugeno() { (Norm::Prod, Union::Sum) } else { (system.implication, system.aggregation) };
    vec![
        "[System]".to_owned(),
        format!("Name={}", quoted(&system.name)),
        format!("Type='{}'", if system.is_sugeno() { "sugeno" } else { "mamdani" }),
        "Version=2.0".to_owned(),
        format!("NumInputs={}", system.inputs.len()),
        format!("NumOutputs={}", system.outputs.len()),
        format!("NumRules={}", system.rules.len()),
        format!("AndMethod='{}'", key_of(system.and)),
        format!("OrMethod='{}'", key_of(system.or)),
        format!("ImpMethod='{}'", key_of(implication)),
        format!("AggMethod='{}'", key_of(aggregation)),
        format!("DefuzzMethod='{}'", key_of(system.defuzzifier)),
    ]
}

/// MATLAB calls a term a membership function, or MF.
fn variable_lines(Variable { name, range, terms }: &Variable) -> Vec<String> {
    let mut lines =
        vec![format!("Name={}", quoted(name)), format!("Range=[{}]", spaced(range)), format!("NumMFs={}", terms.len())];
    for (number, term) in (1..).zip(terms) {
        lines.push(format!("MF{number}={}:'{}',[{}]", quoted(&term.name), term.curve.key(), spaced(&term.parameters)));
    }
    lines
}

fn quoted(name: &str) -> String {
    format!("'{}'", name.replace('\'', "’"))
}

fn spaced<T: ToString>(values: &[T]) -> String {
    values.iter().map(T::to_string).collect::<Vec<_>>().join(" ")
}
