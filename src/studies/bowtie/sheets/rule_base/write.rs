//! Cells into a rule base. Rules follow the variables and terms that they name.

use std::collections::{BTreeSet, HashMap};

use super::{CONNECTIVE, CURVE, HIGH_END, LOW_END, PARAMETERS, RuleBase, SIDE, VARIABLE, entry_index};
use crate::base::label::{Language, fold};
use crate::base::problem::Reason;
use crate::base::read_number::split_list;
use crate::engine::inference::problem::RuleBaseProblem;
use crate::engine::inference::{Curve, Rule, System, Term, Variable};
use crate::kit::document::Edit;
use crate::kit::table::problem::TableProblem;
use crate::kit::table::sheet::Rows;
use crate::kit::table::sheet::writer::{Cell, Writer};
use crate::studies::bowtie::lists::RulePart;
use crate::studies::bowtie::rule_base_edit::{RuleBaseNotice, put_with_notices};

#[derive(Clone)]
pub(super) struct VariableRow {
    /// Its place among the system's variables before the edit. `None` for a new variable.
    origin: Option<usize>,
    is_output: bool,
    variable: Variable,
}

#[derive(Clone)]
pub(super) struct TermRow {
    /// The place of its variable among the system's variables.
    variable: usize,
    /// Its variable, and its place in that variable, before the edit. `None` for a new term.
    origin: Option<(usize, usize)>,
    term: Term,
}

fn entry(variable: &Variable, text: &str) -> Result<i16, Reason> {
    let folded = fold(text);
    let number = |name: &str| Some(variable.terms.iter().position(|term| fold(&term.name) == name)? as i16 + 1);
    let negated =
        || ["not ", "nao "].iter().find_map(|not| number(folded.strip_prefix(not)?)).map(|positive| -positive);
    let unknown = || RuleBaseProblem::NoSuchTerm { variable: variable.name.clone(), term: text.to_owned() }.into();
    text.is_empty().then_some(0).or_else(|| number(&folded)).or_else(negated).ok_or_else(unknown)
}

/// What the rules and linear terms of `old` lose with the variables at these places.
fn losses_with_variables(old: &System, gone: &[usize]) -> Vec<RuleBaseNotice> {
    let names_one = |rule: &Rule| {
        rule.when.iter().chain(&rule.then).enumerate().any(|(place, &entry)| entry != 0 && gone.contains(&place))
    };
    let rules: Vec<usize> = (1..=old.rules.len()).filter(|number| names_one(&old.rules[number - 1])).collect();
    let variables = gone.iter().filter_map(|&place| old.variables().nth(place)).map(|gone| gone.name.clone()).collect();
    let weighs_one = |term: &&Term| {
        term.curve == Curve::Linear
            && gone.iter().any(|&place| place < old.inputs.len() && term.parameters[place] != 0.0)
    };
    let linear = old.outputs.iter().flat_map(|output| &output.terms).filter(weighs_one);
    let terms: Vec<String> = linear.map(|term| term.name.clone()).collect();
    let shortened = (!rules.is_empty()).then_some(RuleBaseNotice::RulesShortened { variables, rules });
    shortened.into_iter().chain((!terms.is_empty()).then_some(RuleBaseNotice::CoefficientsRemoved(terms))).collect()
}

impl RuleBase {
    pub(super) fn put(&self, system: System, notices: Vec<RuleBaseNotice>) -> Edit {
        put_with_notices(self.study, self.slot, system, notices)
    }

    pub(super) fn variable_rows(&self) -> Vec<VariableRow> {
        self.system
            .variables()
            .enumerate()
            .map(|(index, variable)| VariableRow {
                origin: Some(index),
                is_output: index >= self.system.inputs.len(),
                variable: variable.clone(),
            })
            .collect()
    }

    pub(super) fn with_variables(&self, rows: Vec<VariableRow>) -> Edit {
        let old = &self.system;
        let count = old.inputs.len();
        let (outputs, inputs): (Vec<_>, Vec<_>) = rows.into_iter().partition(|row| row.is_output);
        let sources = |rows: &[VariableRow]| {
            Vec::from_iter(rows.iter().map(|row| row.origin.filter(|&index| (index >= count) == row.is_output)))
        };
        let (from_inputs, from_outputs) = (sources(&inputs), sources(&outputs));
        let rule = |rule: &Rule| {
            let all = [&rule.when[..], &rule.then].concat();
            let moved =
                |sources: &[Option<usize>]| sources.iter().map(|source| source.map_or(0, |index| all[index])).collect();
            Rule { when: moved(&from_inputs), then: moved(&from_outputs), ..*rule }
        };
        let [inputs, mut outputs] =
            [inputs, outputs].map(|rows| Vec::from_iter(rows.into_iter().map(|row| row.variable)));
        for term in outputs.iter_mut().flat_map(|output| &mut output.terms).filter(|term| term.curve == Curve::Linear) {
            term.parameters = from_inputs
                .iter()
                .chain([&Some(count)])
                .map(|source| source.map_or(0.0, |index| term.parameters[index]))
                .collect();
        }
        let mut system = System { inputs, outputs, rules: old.rules.iter().map(rule).collect(), ..System::clone(old) };
        // Former linear terms have a coefficient for each input, by its place.
        if !from_inputs.iter().copied().eq((0..count).map(Some)) && !system.is_sugeno() {
            system.former_outputs.clear();
        }
        let stays = |place: &usize| from_inputs.contains(&Some(*place)) || from_outputs.contains(&Some(*place));
        let gone: Vec<usize> = (0..old.variables().count()).filter(|place| !stays(place)).collect();
        self.put(system, losses_with_variables(old, &gone))
    }

    pub(super) fn term_rows(&self) -> Vec<TermRow> {
        let rows = |(index, variable): (usize, &Variable)| {
            let terms = variable.terms.iter().enumerate();
            Vec::from_iter(terms.map(|(place, term)| TermRow {
                variable: index,
                origin: Some((index, place)),
                term: term.clone(),
            }))
        };
        self.system.variables().enumerate().flat_map(rows).collect()
    }

    /// A rule is removed along with any term that it names.
    pub(super) fn with_terms(&self, rows: &[TermRow], mut notices: Vec<RuleBaseNotice>) -> Edit {
        let old = &self.system;
        let mut system = System { rules: Vec::new(), ..System::clone(old) };
        // For each term that is still in its variable, its number there.
        let mut numbers = HashMap::new();
        for (place, variable) in system.inputs.iter_mut().chain(&mut system.outputs).enumerate() {
            variable.terms.clear();
            for TermRow { origin, term, .. } in rows.iter().filter(|row| row.variable == place) {
                variable.terms.push(term.clone());
                if let Some(origin) = origin.filter(|&(old_variable, _)| old_variable == place) {
                    numbers.insert(origin, variable.terms.len() as i16);
                }
            }
        }
        let (mut terms, mut rules) = (Vec::new(), Vec::new());
        for (old_rule, rule_number) in old.rules.iter().zip(1..) {
            let mut rule = old_rule.clone();
            let mut is_whole = true;
            for (place, (entry, variable)) in
                rule.when.iter_mut().chain(&mut rule.then).zip(old.variables()).enumerate()
            {
                let Some(term) = variable.term(*entry) else { continue };
                if let Some(number) = numbers.get(&(place, usize::from(entry.unsigned_abs()) - 1)) {
                    *entry = entry.signum() * number;
                } else {
                    is_whole = false;
                    if !terms.contains(&term.name) {
                        terms.push(term.name.clone());
                    }
                }
            }
            if is_whole { system.rules.push(rule) } else { rules.push(rule_number) }
        }
        notices.extend((!rules.is_empty()).then_some(RuleBaseNotice::RulesRemoved { terms, rules }));
        self.put(system, notices)
    }

    pub(super) fn write_variables(&self, writer: &mut Writer) -> Edit {
        let mut rows = self.variable_rows();
        let set = |VariableRow { is_output, variable, .. }: &mut VariableRow, cell: &mut Cell| {
            match cell.field {
                SIDE => *is_output = cell.second_of(Language::sides)?,
                LOW_END => variable.range[0] = cell.parse(cell.text)?,
                HIGH_END => variable.range[1] = cell.parse(cell.text)?,
                _ => cell.text.clone_into(&mut variable.name),
            }
            Ok(())
        };
        let new = |_: &mut _, rows: &[VariableRow]| {
            let variable = Variable { name: format!("x{}", rows.len()), range: [0.0, 1.0], terms: Vec::new() };
            VariableRow { origin: None, is_output: false, variable }
        };
        writer.fill(&mut rows, new, set);
        self.with_variables(rows)
    }

    pub(super) fn write_terms(&self, writer: &mut Writer) -> Edit {
        let mut rows = self.term_rows();
        let variables = Vec::from_iter(self.system.variables());
        let inputs = self.system.inputs.len();
        let sugeno = |variable: usize| self.system.is_sugeno() && variable >= inputs;
        let spread = |variable: usize, curve: Option<Curve>, name: String| {
            let curve = curve.unwrap_or(if sugeno(variable) { Curve::Constant } else { Curve::Trimf });
            Term { name, curve, parameters: curve.spread_over(variables[variable].range, inputs) }
        };
        // The rows whose parameters were made up here, and not typed.
        let mut reset = BTreeSet::new();
        let set = |TermRow { variable, origin, term }: &mut TermRow, cell: &mut Cell| {
            let unknown = |choices: Vec<String>| TableProblem::UnknownChoice { text: cell.text.to_owned(), choices };
            match cell.field {
                VARIABLE => {
                    let names = || variables.iter().map(|variable| variable.name.clone());
                    let chosen = names()
                        .position(|name| fold(&name) == fold(cell.text))
                        .ok_or_else(|| unknown(names().collect()))?;
                    if std::mem::replace(variable, chosen) != chosen {
                        *term = spread(chosen, None, term.name.clone());
                        reset.extend(origin.map(|_| cell.row));
                    }
                }
                CURVE => {
                    let &(curve, ..) = Curve::ALL
                        .iter()
                        .find(|&&(_, key, _)| key == fold(cell.text))
                        .ok_or_else(|| unknown(Curve::ALL.map(|(_, key, _)| key.to_owned()).into()))?;
                    if curve != term.curve {
                        *term = term.with_curve(curve, variables[*variable].range, inputs);
                        reset.extend(origin.map(|_| cell.row));
                    }
                }
                PARAMETERS => {
                    reset.remove(&cell.row);
                    term.parameters =
                        split_list(cell.text).into_iter().map(|part| cell.parse(part)).collect::<Result<_, _>>()?
                }
                _ => cell.text.clone_into(&mut term.name),
            }
            Ok(term.check(inputs, sugeno(*variable))?)
        };
        let new = |_: &mut _, rows: &[TermRow]| {
            let variable = rows.last().map_or(0, |row| row.variable);
            TermRow { variable, origin: None, term: spread(variable, None, format!("t{}", rows.len() + 1)) }
        };
        writer.fill(&mut rows, new, set);
        let reset: Vec<String> = reset.into_iter().map(|row| rows[row].term.name.clone()).collect();
        let notices = Vec::from_iter((!reset.is_empty()).then_some(RuleBaseNotice::ParametersReset(reset)));
        if writer.refused.is_empty() { self.with_terms(&rows, notices) } else { Edit::NOTHING }
    }

    pub(super) fn write_rules(&self, writer: &mut Writer) -> Edit {
        let mut system = System::clone(&self.system);
        let variables = Vec::from_iter(self.system.variables());
        if self.part == RulePart::Matrix {
            let set = |(): &mut (), cell: &mut Cell| {
                let Some(column) = entry_index(cell.field) else { return Ok(()) };
                let when = vec![cell.row as i16 + 1, column as i16 + 1];
                let then = entry(variables[2], cell.text)?;
                match system.rules.iter().position(|rule| rule.when == when) {
                    Some(index) if then == 0 => _ = system.rules.remove(index),
                    Some(index) => system.rules[index].then = vec![then],
                    None if then == 0 => {}
                    None => system.rules.push(Rule { when, then: vec![then], weight: 1.0, any: false }),
                }
                Ok(())
            };
            writer.fill(&mut vec![(); self.len()], |_, _| (), set);
            return self.put(system, Vec::new());
        }
        let set = |rule: &mut Rule, cell: &mut Cell| {
            match entry_index(cell.field) {
                Some(index) => {
                    *rule.when.iter_mut().chain(&mut rule.then).nth(index).ok_or(Reason::Gone)? =
                        entry(variables[index], cell.text)?
                }
                None if cell.field == CONNECTIVE => rule.any = cell.second_of(Language::connectives)?,
                None => rule.weight = cell.parse(cell.text)?,
            }
            Ok(self.system.check_rule(rule)?)
        };
        let blank =
            Rule { when: vec![0; system.inputs.len()], then: vec![0; system.outputs.len()], weight: 1.0, any: false };
        writer.fill(&mut system.rules, |_, _| blank.clone(), set);
        if writer.refused.is_empty() { self.put(system, Vec::new()) } else { Edit::NOTHING }
    }
}
