//! The list of a rule base's terms, variable by variable. Rules follow when a term moves, and go when it goes.

use std::collections::{BTreeSet, HashMap};

use super::{NAME, RuleBase};
use crate::base::label::{Language, fold};
use crate::base::problem::Reason;
use crate::base::read_number::split_list;
use crate::engine::inference::{Curve, System, Term, Variable};
use crate::kit::document::Edit;
use crate::kit::table::problem::TableProblem;
use crate::kit::table::sheet::writer::{Cell, Writer};
use crate::kit::table::sheet::{Choice, Column, Field, Holds};
use crate::studies::bowtie::rule_base_edit::RuleBaseNotice;

/// The variable that a term belongs to.
const VARIABLE: Field = Field::new("variable", Holds::Text);
const CURVE: Field = Field::new("curve", Holds::Text);
pub(super) const PARAMETERS: Field = Field::new("parameters", Holds::Text).with_least_width(176);

#[derive(Clone)]
pub(super) struct TermRow {
    /// The place of its variable, counting the inputs and then the outputs.
    variable: usize,
    /// Where it stood before the edit. `None` for a new term.
    origin: Option<TermPlace>,
    term: Term,
}

/// The place of a term's variable, and of the term in that variable. Both count from 0.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct TermPlace {
    variable: usize,
    term: usize,
}

impl RuleBase {
    pub(super) fn term_columns(&self, t: Language) -> Vec<Column> {
        let variables = self.system.variables().map(|variable| Choice::plain(&variable.name));
        let curves = Curve::ALL.map(|curve| Choice::new(curve.key(), curve.parameter_names()));
        vec![
            Column::titled(VARIABLE, Language::variable, t).offering(variables.collect()),
            Column::titled(NAME, Language::term_column, t),
            Column::titled(CURVE, Language::curve, t).offering(curves.into()),
            Column::titled(PARAMETERS, Language::parameters, t),
        ]
    }

    pub(super) fn term_text(&self, row: usize, field: Field, t: Language) -> String {
        let Some((variable, term)) = self.system.term_in_row(row) else { return String::new() };
        match field {
            VARIABLE => variable.name.clone(),
            CURVE => term.curve.key().to_owned(),
            PARAMETERS => t.exact_list(&term.parameters),
            _ => term.name.clone(),
        }
    }

    pub(super) fn term_rows(&self) -> Vec<TermRow> {
        let mut rows = Vec::new();
        for (variable, Variable { terms, .. }) in self.system.variables().enumerate() {
            for (place, term) in terms.iter().enumerate() {
                rows.push(TermRow { variable, origin: Some(TermPlace { variable, term: place }), term: term.clone() });
            }
        }
        rows
    }

    pub(super) fn write_terms(&self, writer: &mut Writer) -> Edit {
        let editor = TermEditor { system: &self.system, variables: self.system.variables().collect() };
        let mut rows = self.term_rows();
        let mut reset_rows = BTreeSet::new();
        let new_row = |_: &mut _, rows: &[TermRow]| {
            let variable = rows.last().map_or(0, |row| row.variable);
            TermRow { variable, origin: None, term: editor.starting_term(variable, format!("t{}", rows.len() + 1)) }
        };
        writer.fill(&mut rows, new_row, |row: &mut TermRow, cell: &mut Cell| editor.set(row, cell, &mut reset_rows));
        if !writer.refused.is_empty() {
            return Edit::NOTHING;
        }
        let mut notices = Vec::new();
        if !reset_rows.is_empty() {
            let names = reset_rows.into_iter().map(|row| rows[row].term.name.clone());
            notices.push(RuleBaseNotice::ParametersReset(names.collect()));
        }
        self.with_terms(&rows, notices)
    }

    /// The edit that gives the rule base these terms. A rule is removed along with any term that it names.
    pub(super) fn with_terms(&self, rows: &[TermRow], mut notices: Vec<RuleBaseNotice>) -> Edit {
        let mut system = System::clone(&self.system);
        let mut new_numbers = HashMap::new();
        for (place, variable) in system.inputs.iter_mut().chain(&mut system.outputs).enumerate() {
            variable.terms.clear();
            for row in rows.iter().filter(|row| row.variable == place) {
                variable.terms.push(row.term.clone());
                if let Some(origin) = row.origin.filter(|origin| origin.variable == place) {
                    new_numbers.insert(origin, variable.terms.len() as i16);
                }
            }
        }
        notices.extend(self.renumber_rules(&mut system, &new_numbers));
        self.put(system, notices)
    }

    /// Gives `system` the old rules with each term's new number. `new_numbers` has only the terms that are still in
    /// their variables. Returns a notice if any rule had to go.
    fn renumber_rules(&self, system: &mut System, new_numbers: &HashMap<TermPlace, i16>) -> Option<RuleBaseNotice> {
        let mut lost_terms = Vec::new();
        let mut lost_rules = Vec::new();
        for (mut rule, rule_number) in std::mem::take(&mut system.rules).into_iter().zip(1..) {
            let mut is_whole = true;
            let entries = rule.when.iter_mut().chain(&mut rule.then);
            for (place, (entry, variable)) in entries.zip(self.system.variables()).enumerate() {
                let Some(term) = variable.term(*entry) else { continue };
                let origin = TermPlace { variable: place, term: usize::from(entry.unsigned_abs()) - 1 };
                if let Some(number) = new_numbers.get(&origin) {
                    *entry = entry.signum() * number;
                    continue;
                }
                is_whole = false;
                if !lost_terms.contains(&term.name) {
                    lost_terms.push(term.name.clone());
                }
            }
            if is_whole { system.rules.push(rule) } else { lost_rules.push(rule_number) }
        }
        (!lost_rules.is_empty()).then_some(RuleBaseNotice::RulesRemoved { terms: lost_terms, rules: lost_rules })
    }
}

impl System {
    /// The term in this row of the list of all terms, with its variable.
    pub fn term_in_row(&self, row: usize) -> Option<(&Variable, &Term)> {
        self.variables().flat_map(|variable| variable.terms.iter().map(move |term| (variable, term))).nth(row)
    }
}

/// Writes cells into rows of terms.
struct TermEditor<'a> {
    system: &'a System,
    variables: Vec<&'a Variable>,
}

impl TermEditor<'_> {
    fn is_sugeno_output(&self, variable: usize) -> bool {
        self.system.is_sugeno() && variable >= self.system.inputs.len()
    }

    /// A term of the variable's usual curve, spread over its range.
    fn starting_term(&self, variable: usize, name: String) -> Term {
        let curve = if self.is_sugeno_output(variable) { Curve::Constant } else { Curve::Trimf };
        Term { name, curve, parameters: curve.spread_over(self.variables[variable].range, self.system.inputs.len()) }
    }

    /// `reset_rows` keeps the rows of existing terms whose parameters were made up here, and not typed.
    fn set(&self, row: &mut TermRow, cell: &mut Cell, reset_rows: &mut BTreeSet<usize>) -> Result<(), Reason> {
        let input_count = self.system.inputs.len();
        let mut is_reset = false;
        match cell.field {
            VARIABLE => {
                let names = self.variables.iter().map(|variable| variable.name.as_str());
                let variable = place_among(names.collect(), cell.text)?;
                if variable != row.variable {
                    row.variable = variable;
                    row.term = self.starting_term(variable, row.term.name.clone());
                    is_reset = true;
                }
            }
            CURVE => {
                let curve = Curve::ALL[place_among(Curve::ALL.map(Curve::key).into(), cell.text)?];
                if curve != row.term.curve {
                    row.term = row.term.with_curve(curve, self.variables[row.variable].range, input_count);
                    is_reset = true;
                }
            }
            PARAMETERS => {
                reset_rows.remove(&cell.row);
                let numbers = split_list(cell.text).into_iter().map(|part| cell.parse(part));
                row.term.parameters = numbers.collect::<Result<_, _>>()?;
            }
            _ => cell.text.clone_into(&mut row.term.name),
        }
        if is_reset && row.origin.is_some() {
            reset_rows.insert(cell.row);
        }
        Ok(row.term.check(input_count, self.is_sugeno_output(row.variable))?)
    }
}

/// The place of the name that the text gives, whatever its case and accents.
fn place_among(names: Vec<&str>, text: &str) -> Result<usize, TableProblem> {
    let folded = fold(text);
    names.iter().position(|name| fold(name) == folded).ok_or_else(|| TableProblem::UnknownChoice {
        text: text.to_owned(),
        choices: names.iter().map(|&name| name.to_owned()).collect(),
    })
}
