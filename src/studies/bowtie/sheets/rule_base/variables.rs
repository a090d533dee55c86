//! The list of a rule base's variables. Rules and linear terms follow when a variable moves or goes.

use super::{NAME, RuleBase};
use crate::base::label::Language;
use crate::engine::inference::{Curve, Rule, System, Term, Variable};
use crate::kit::document::Edit;
use crate::kit::table::sheet::writer::{Cell, Writer};
use crate::kit::table::sheet::{Column, Field, Holds};
use crate::studies::bowtie::rule_base_edit::RuleBaseNotice;
use crate::studies::bowtie::sheets::options::{Options, menu};

/// Whether a variable is an input or an output.
const SIDE: Field = Field::new("side", Holds::Text).with_least_width(128);
const LOW_END: Field = Field::new("low-end", Holds::Number);
const HIGH_END: Field = Field::new("high-end", Holds::Number);

const IS_OUTPUT: Options<bool> =
    Options { values: &[false, true], name: |t, is_output| if is_output { t.output_side() } else { t.input_side() } };

#[derive(Clone)]
pub(super) struct VariableRow {
    /// Its place before the edit, counting the inputs and then the outputs. `None` for a new variable.
    origin: Option<usize>,
    is_output: bool,
    variable: Variable,
}

pub(super) fn columns(t: Language) -> Vec<Column> {
    vec![
        Column::titled(NAME, Language::variable, t),
        Column::titled(SIDE, Language::side, t).offering(menu(IS_OUTPUT.names(t))),
        Column::titled(LOW_END, Language::low_end, t),
        Column::titled(HIGH_END, Language::high_end, t),
    ]
}

impl RuleBase {
    fn is_output(&self, place: usize) -> bool {
        place >= self.system.inputs.len()
    }

    pub(super) fn variable_text(&self, row: usize, field: Field, t: Language) -> String {
        let Some(variable) = self.system.variables().nth(row) else { return String::new() };
        let [low, high] = variable.range;
        match field {
            SIDE => IS_OUTPUT.name_of(self.is_output(row), t).to_owned(),
            LOW_END => t.exact(low),
            HIGH_END => t.exact(high),
            _ => variable.name.clone(),
        }
    }

    pub(super) fn variable_rows(&self) -> Vec<VariableRow> {
        let row = |(place, variable): (usize, &Variable)| VariableRow {
            origin: Some(place),
            is_output: self.is_output(place),
            variable: variable.clone(),
        };
        self.system.variables().enumerate().map(row).collect()
    }

    pub(super) fn write_variables(&self, writer: &mut Writer) -> Edit {
        let mut rows = self.variable_rows();
        let set = |VariableRow { is_output, variable, .. }: &mut VariableRow, cell: &mut Cell| {
            let [low, high] = &mut variable.range;
            match cell.field {
                SIDE => *is_output = IS_OUTPUT.parse(cell.text, cell.language)?,
                LOW_END => *low = cell.parse(cell.text)?,
                HIGH_END => *high = cell.parse(cell.text)?,
                _ => cell.text.clone_into(&mut variable.name),
            }
            Ok(())
        };
        let new_row = |_: &mut _, rows: &[VariableRow]| {
            let variable = Variable { name: format!("x{}", rows.len()), range: [0.0, 1.0], terms: Vec::new() };
            VariableRow { origin: None, is_output: false, variable }
        };
        writer.fill(&mut rows, new_row, set);
        self.with_variables(rows)
    }

    /// The edit that gives the rule base these variables.
    pub(super) fn with_variables(&self, rows: Vec<VariableRow>) -> Edit {
        let old = &self.system;
        let mut system = System { inputs: Vec::new(), outputs: Vec::new(), ..System::clone(old) };
        let mut origins = Origins::default();
        for VariableRow { origin, is_output, variable } in rows {
            // A variable that changes sides counts as a new one.
            let origin = origin.filter(|&place| self.is_output(place) == is_output);
            if is_output {
                origins.outputs.push(origin);
                system.outputs.push(variable);
            } else {
                origins.inputs.push(origin);
                system.inputs.push(variable);
            }
        }
        for rule in &mut system.rules {
            let entries = [&rule.when[..], &rule.then].concat();
            rule.when = rearranged(&entries, &origins.inputs);
            rule.then = rearranged(&entries, &origins.outputs);
        }
        // A linear term has a coefficient for each input, and then a constant.
        let output_terms = system.outputs.iter_mut().flat_map(|output| &mut output.terms);
        for term in output_terms.filter(|term| term.curve == Curve::Linear) {
            let constant = term.parameters[old.inputs.len()];
            term.parameters = rearranged(&term.parameters, &origins.inputs);
            term.parameters.push(constant);
        }
        // The linear terms that a Mamdani system remembers fit only the inputs that it had.
        let has_same_inputs = origins.inputs.iter().copied().eq((0..old.inputs.len()).map(Some));
        if !has_same_inputs && !system.is_sugeno() {
            system.former_outputs.clear();
        }
        let gone: Vec<usize> = (0..old.variables().count()).filter(|&place| !origins.has(place)).collect();
        self.put(system, losses_with_variables(old, &gone))
    }
}

/// The place that each variable had before an edit. `None` for a new one.
#[derive(Default)]
struct Origins {
    inputs: Vec<Option<usize>>,
    outputs: Vec<Option<usize>>,
}

impl Origins {
    fn has(&self, place: usize) -> bool {
        self.inputs.contains(&Some(place)) || self.outputs.contains(&Some(place))
    }
}

/// Each variable's value from its former place. A new variable gets 0: "any" in a rule, and no weight in a linear term.
fn rearranged<T: Copy + Default>(values: &[T], origins: &[Option<usize>]) -> Vec<T> {
    origins.iter().map(|origin| origin.map_or(T::default(), |place| values[place])).collect()
}

/// What the rules and linear terms of `old` lose with the variables at these places.
fn losses_with_variables(old: &System, gone: &[usize]) -> Vec<RuleBaseNotice> {
    let mut notices = Vec::new();
    let names_one = |rule: &Rule| {
        rule.when.iter().chain(&rule.then).enumerate().any(|(place, &entry)| entry != 0 && gone.contains(&place))
    };
    let rules: Vec<usize> = (1..=old.rules.len()).filter(|number| names_one(&old.rules[number - 1])).collect();
    if !rules.is_empty() {
        let variables = gone.iter().filter_map(|&place| old.variables().nth(place));
        let variables = variables.map(|variable| variable.name.clone()).collect();
        notices.push(RuleBaseNotice::RulesShortened { variables, rules });
    }
    let weighs_one = |term: &&Term| {
        term.curve == Curve::Linear
            && gone.iter().any(|&place| place < old.inputs.len() && term.parameters[place] != 0.0)
    };
    let output_terms = old.outputs.iter().flat_map(|output| &output.terms);
    let terms: Vec<String> = output_terms.filter(weighs_one).map(|term| term.name.clone()).collect();
    if !terms.is_empty() {
        notices.push(RuleBaseNotice::CoefficientsRemoved(terms));
    }
    notices
}
