//! A rule base's rules: as a list, and as a matrix with the first input's terms down and the second's across.

use super::{RuleBase, entry_text};
use crate::base::label::{Language, fold};
use crate::base::problem::Reason;
use crate::engine::inference::problem::RuleBaseProblem;
use crate::engine::inference::{Rule, System, Variable};
use crate::kit::document::Edit;
use crate::kit::table::sheet::writer::{Cell, Writer};
use crate::kit::table::sheet::{Choice, Column, Field, Holds, Rows};
use crate::studies::bowtie::sheets::options::{Options, menu};

/// A rule's entry, numbered by its variable. In a matrix it is numbered by the term of the second input.
const ENTRY: Field = Field::new("entry", Holds::Text);
const CONNECTIVE: Field = Field::new("connective", Holds::Text).with_least_width(128);
const WEIGHT: Field = Field::new("weight", Holds::Number);
/// In a matrix, the term of the first input.
const ROW_TERM: Field = Field::new("row-term", Holds::Text).computed();

/// Whether a rule's conditions are joined by OR.
const IS_OR: Options<bool> =
    Options { values: &[false, true], name: |t, is_or| if is_or { t.or_gate() } else { t.and_gate() } };

/// The entry of a variable that a rule does not name.
const ANY: i16 = 0;

/// The number of an `ENTRY`. `None` for any other field.
fn entry_index(field: Field) -> Option<usize> {
    ENTRY.number_of(field).map(|number| number as usize)
}

/// Reads an entry: a term's name, "not" and a name, or nothing for "any".
fn parse_entry(variable: &Variable, text: &str) -> Result<i16, Reason> {
    if text.is_empty() {
        return Ok(ANY);
    }
    let number_of = |name: &str| Some(variable.terms.iter().position(|term| fold(&term.name) == name)? as i16 + 1);
    let folded = fold(text);
    if let Some(number) = number_of(&folded) {
        return Ok(number);
    }
    for negation in ["not ", "nao "] {
        if let Some(number) = folded.strip_prefix(negation).and_then(number_of) {
            return Ok(-number);
        }
    }
    Err(RuleBaseProblem::NoSuchTerm { variable: variable.name.clone(), term: text.to_owned() }.into())
}

/// The conditions of the rule that a cell of the matrix stands for.
fn conditions_of_cell(row: usize, column: usize) -> [i16; 2] {
    [row as i16 + 1, column as i16 + 1]
}

/// A column whose title is a name that the user gave.
fn named_column(field: Field, title: &str, t: Language) -> Column {
    let column = Column::user_named(field, title, &Default::default(), t);
    Column { width: column.width.max(120), ..column }
}

/// A column of entries, which offers the terms of `variable`.
fn entry_column(index: usize, title: &str, variable: &Variable, t: Language) -> Column {
    let terms = variable.terms.iter().map(|term| Choice::plain(&term.name));
    named_column(ENTRY.numbered(index as u32), title, t).offering(terms.collect())
}

impl RuleBase {
    pub(super) fn rule_columns(&self, t: Language) -> Vec<Column> {
        let mut columns = Vec::new();
        for (index, variable) in self.system.variables().enumerate() {
            let is_input = index < self.system.inputs.len();
            let title = if is_input { t.if_input(&variable.name) } else { t.then_output(&variable.name) };
            columns.push(entry_column(index, &title, variable, t));
        }
        columns.push(Column::titled(CONNECTIVE, Language::joined_by, t).offering(menu(IS_OR.names(t))));
        columns.push(Column::titled(WEIGHT, Language::weight_column, t));
        columns
    }

    pub(super) fn rule_text(&self, row: usize, field: Field, t: Language) -> String {
        let rule = &self.system.rules[row];
        match entry_index(field) {
            Some(index) => {
                let mut entries = self.system.variables().zip(rule.when.iter().chain(&rule.then));
                entries.nth(index).map_or_else(String::new, |(variable, &entry)| entry_text(variable, entry, t))
            }
            None if field == CONNECTIVE => IS_OR.name_of(rule.any, t).to_owned(),
            None => t.exact(rule.weight),
        }
    }

    pub(super) fn write_rules(&self, writer: &mut Writer) -> Edit {
        let mut system = System::clone(&self.system);
        let variables = Vec::from_iter(self.system.variables());
        let set = |rule: &mut Rule, cell: &mut Cell| {
            match entry_index(cell.field) {
                Some(index) => {
                    let entry = rule.when.iter_mut().chain(&mut rule.then).nth(index).ok_or(Reason::Gone)?;
                    *entry = parse_entry(variables[index], cell.text)?;
                }
                None if cell.field == CONNECTIVE => rule.any = IS_OR.parse(cell.text, cell.language)?,
                None => rule.weight = cell.parse(cell.text)?,
            }
            Ok(self.system.check_rule(rule)?)
        };
        let (when, then) = (vec![ANY; system.inputs.len()], vec![ANY; system.outputs.len()]);
        let blank = Rule { when, then, weight: 1.0, any: false };
        writer.fill(&mut system.rules, |_, _| blank.clone(), set);
        if writer.refused.is_empty() { self.put(system, Vec::new()) } else { Edit::NOTHING }
    }

    pub(super) fn matrix_columns(&self, t: Language) -> Vec<Column> {
        // The page may ask for the matrix once more, just after the second input was deleted.
        let [down, across, ..] = &self.system.inputs[..] else { return vec![named_column(ENTRY.numbered(0), "", t)] };
        let mut columns = vec![named_column(ROW_TERM, &format!("{} ↓ {} →", down.name, across.name), t)];
        for (index, term) in across.terms.iter().enumerate() {
            columns.push(entry_column(index, &term.name, &self.system.outputs[0], t));
        }
        columns
    }

    /// A cell of the matrix. It is empty where there is no rule.
    pub(super) fn matrix_text(&self, row: usize, field: Field, t: Language) -> String {
        let System { inputs, outputs, rules, .. } = &*self.system;
        let Some(column) = entry_index(field) else { return inputs[0].terms[row].name.clone() };
        let rule = rules.iter().find(|rule| rule.when == conditions_of_cell(row, column));
        rule.map_or_else(String::new, |rule| entry_text(&outputs[0], rule.then[0], t))
    }

    /// Each cell adds or changes its rule, and an empty one removes it.
    pub(super) fn write_matrix(&self, writer: &mut Writer) -> Edit {
        let mut system = System::clone(&self.system);
        let set = |(): &mut (), cell: &mut Cell| {
            let Some(column) = entry_index(cell.field) else { return Ok(()) };
            let when = conditions_of_cell(cell.row, column);
            let then = parse_entry(&self.system.outputs[0], cell.text)?;
            match system.rules.iter().position(|rule| rule.when == when) {
                Some(index) if then == ANY => drop(system.rules.remove(index)),
                Some(index) => system.rules[index].then = vec![then],
                None if then == ANY => {}
                None => system.rules.push(Rule { when: when.into(), then: vec![then], weight: 1.0, any: false }),
            }
            Ok(())
        };
        // The rows hold nothing themselves, since every cell goes straight to the rules.
        writer.fill(&mut vec![(); self.len()], |_, _| (), set);
        self.put(system, Vec::new())
    }
}
