//! A rule base's variables, terms and rules, as rows.

mod write;

use std::collections::HashSet;
use std::sync::Arc;

use crate::base::id::StudyId;
use crate::base::label::Language;
use crate::base::limit::Limit;
use crate::base::read_number::split_list;
use crate::engine::inference::{Curve, System, Variable};
use crate::kit::document::Edit;
use crate::kit::table::sheet::writer::{Entry, Writer};
use crate::kit::table::sheet::{Choice, Column, Field, Holds, ImportRules, Importing, Rows, picked};
use crate::studies::Context;
use crate::studies::bowtie::findings::gates::slot_name;
use crate::studies::bowtie::lists::RulePart;
use crate::studies::bowtie::model::Bowtie;
use crate::studies::bowtie::model::slot::Slot;

/// The name of a variable or a term.
const NAME: Field = Field::new("name", Holds::Text).wide(128);
/// Whether a variable is an input or an output.
const SIDE: Field = Field::new("side", Holds::Text).wide(128);
const LOW_END: Field = Field::new("low-end", Holds::Number);
const HIGH_END: Field = Field::new("high-end", Holds::Number);
/// The variable that a term belongs to.
const VARIABLE: Field = Field::new("variable", Holds::Text);
const CURVE: Field = Field::new("curve", Holds::Text);
const PARAMETERS: Field = Field::new("parameters", Holds::Text).wide(176);
/// A rule's term, numbered by its variable. In a matrix it is numbered by the term of the second input.
const ENTRY: Field = Field::new("entry", Holds::Text);
const CONNECTIVE: Field = Field::new("connective", Holds::Text).wide(128);
const WEIGHT: Field = Field::new("weight", Holds::Number);
/// In a matrix, the term of the first input.
const ROW_TERM: Field = Field::new("row-term", Holds::Text).computed();

/// The number of an `ENTRY`. `None` for any other field.
fn entry_index(field: Field) -> Option<usize> {
    ENTRY.number_of(field).map(|number| number as usize)
}

pub struct RuleBase {
    study: StudyId,
    bowtie: Arc<Bowtie>,
    slot: Slot,
    part: RulePart,
    system: Arc<System>,
}

impl System {
    /// Whether every rule is one cell of a table of two inputs, which has no room for a weight.
    pub fn fits_matrix(&self) -> bool {
        let mut seen = HashSet::new();
        self.is_gate()
            && self.rules.iter().all(|rule| rule.weight == 1.0)
            && self
                .rules
                .iter()
                .all(|rule| !rule.any && rule.when.iter().all(|&entry| entry > 0) && seen.insert(&rule.when))
    }
}

pub fn entry_text(variable: &Variable, entry: i16, t: Language) -> String {
    variable
        .term(entry)
        .map(|term| if entry < 0 { format!("{} {}", t.not(), term.name) } else { term.name.clone() })
        .unwrap_or_default()
}

impl RuleBase {
    pub fn new(context: &dyn Context, study: StudyId, slot: Slot, part: RulePart) -> Option<Self> {
        let bowtie = Bowtie::of(context, study)?;
        Some(Self { study, bowtie: Arc::clone(bowtie), slot, part, system: Arc::clone(bowtie.rule_base(slot)?) })
    }
}

impl Importing for RuleBase {
    fn rules(&self) -> ImportRules {
        ImportRules { lacks_codes: true, ..ImportRules::default() }
    }
}

impl Rows for RuleBase {
    fn columns(&self, t: Language) -> Vec<Column> {
        let listed = |names: &str| names.split('|').map(|name| Choice::new(name, "")).collect();
        let terms = |variable: &Variable| variable.terms.iter().map(|term| Choice::new(&term.name, "")).collect();
        let roomy = |field: Field, title: &str| {
            let column = Column::users(field, title, &Default::default(), t);
            Column { width: column.width.max(120), ..column }
        };
        let titled = |index: usize, title: &str| roomy(ENTRY.numbered(index as u32), title);
        let System { inputs, outputs, .. } = &*self.system;
        match self.part {
            RulePart::Variables => vec![
                Column::new(NAME, Language::variable, "", t),
                Column::new(SIDE, Language::side, "", t).offering(listed(t.sides())),
                Column::new(LOW_END, Language::low_end, "", t),
                Column::new(HIGH_END, Language::high_end, "", t),
            ],
            RulePart::Terms => vec![
                Column::new(VARIABLE, Language::variable, "", t)
                    .offering(self.system.variables().map(|variable| Choice::new(&variable.name, "")).collect()),
                Column::new(NAME, Language::term_column, "", t),
                Column::new(CURVE, Language::curve, "", t)
                    .offering(Curve::ALL.map(|(_, key, parameters)| Choice::new(key, parameters)).into()),
                Column::new(PARAMETERS, Language::parameters, "", t),
            ],
            RulePart::Rules => {
                let variable = |(index, variable): (usize, &Variable)| {
                    titled(index, &t.rule_heading(index >= inputs.len(), &variable.name)).offering(terms(variable))
                };
                let rest = [
                    Column::new(CONNECTIVE, Language::joined_by, "", t).offering(listed(t.connectives())),
                    Column::new(WEIGHT, Language::weight_column, "", t),
                ];
                self.system.variables().enumerate().map(variable).chain(rest).collect()
            }
            RulePart::Matrix => {
                let Some(across) = inputs.get(1) else { return vec![titled(0, "")] };
                let corner = roomy(ROW_TERM, &format!("{} ↓ {} →", inputs[0].name, across.name));
                let columns = across
                    .terms
                    .iter()
                    .enumerate()
                    .map(|(index, term)| titled(index, &term.name).offering(terms(&outputs[0])));
                [corner].into_iter().chain(columns).collect()
            }
        }
    }

    fn len(&self) -> usize {
        match self.part {
            RulePart::Variables => self.system.variables().count(),
            RulePart::Terms => self.system.variables().map(|variable| variable.terms.len()).sum(),
            RulePart::Rules => self.system.rules.len(),
            RulePart::Matrix => self.system.inputs[0].terms.len(),
        }
    }

    fn limit(&self) -> Limit {
        Limit::Rules
    }

    fn text(&self, row: usize, field: Field, t: Language) -> String {
        let system = &self.system;
        let either = |names: &str, second: bool| names.split('|').nth(second.into()).map(str::to_owned);
        let text = match self.part {
            RulePart::Variables => system.variables().nth(row).and_then(|variable| match field {
                SIDE => either(t.sides(), row >= system.inputs.len()),
                LOW_END => Some(t.exact(variable.range[0])),
                HIGH_END => Some(t.exact(variable.range[1])),
                _ => Some(variable.name.clone()),
            }),
            RulePart::Terms => system
                .variables()
                .flat_map(|variable| variable.terms.iter().map(move |term| (variable, term)))
                .nth(row)
                .map(|(variable, term)| match field {
                    VARIABLE => variable.name.clone(),
                    CURVE => term.curve.key().to_owned(),
                    PARAMETERS => t.exact_list(&term.parameters),
                    _ => term.name.clone(),
                }),
            RulePart::Rules => {
                let rule = &system.rules[row];
                match entry_index(field) {
                    Some(index) => system
                        .variables()
                        .zip(rule.when.iter().chain(&rule.then))
                        .nth(index)
                        .map(|(variable, &entry)| entry_text(variable, entry, t)),
                    None if field == CONNECTIVE => either(t.connectives(), rule.any),
                    None => Some(t.exact(rule.weight)),
                }
            }
            RulePart::Matrix => match entry_index(field) {
                Some(column) => {
                    let rule = system.rules.iter().find(|rule| rule.when == [row as i16 + 1, column as i16 + 1]);
                    rule.map(|rule| entry_text(&system.outputs[0], rule.then[0], t))
                }
                None => Some(system.inputs[0].terms[row].name.clone()),
            },
        };
        text.unwrap_or_default()
    }

    fn owner_name(&self, t: Language) -> Option<String> {
        Some(slot_name(&self.bowtie, self.slot, t))
    }

    fn numbers_in<'a>(&self, entry: &Entry<'a>) -> Vec<&'a str> {
        match entry.field {
            PARAMETERS => split_list(entry.text),
            field if field.is_number() => vec![entry.text],
            _ => Vec::new(),
        }
    }

    fn write(&self, writer: &mut Writer) -> Edit {
        match self.part {
            RulePart::Variables => self.write_variables(writer),
            RulePart::Terms => self.write_terms(writer),
            RulePart::Rules | RulePart::Matrix => self.write_rules(writer),
        }
    }

    fn arrange(&self, order: &[usize]) -> Edit {
        match self.part {
            RulePart::Variables => self.with_variables(picked(&self.variable_rows(), order)),
            RulePart::Terms => self.with_terms(&picked(&self.term_rows(), order), Vec::new()),
            RulePart::Rules => {
                self.put(System { rules: picked(&self.system.rules, order), ..System::clone(&self.system) }, Vec::new())
            }
            // The matrix's rows are the first input's terms.
            RulePart::Matrix => {
                let rows = self.term_rows();
                self.with_terms(&[picked(&rows[..self.len()], order), rows[self.len()..].to_vec()].concat(), Vec::new())
            }
        }
    }
}
