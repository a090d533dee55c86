//! A rule base's variables, terms and rules, as rows.
//!
//! A rule has an *entry* for each variable: the number of a term from 1, negative for "not", or 0 for "any".

mod rules;
mod terms;
mod variables;

use std::collections::HashSet;
use std::sync::Arc;

use crate::base::id::StudyId;
use crate::base::label::Language;
use crate::base::limit::Limit;
use crate::base::read_number::split_list;
use crate::engine::inference::{Rule, System, Variable};
use crate::kit::document::Edit;
use crate::kit::table::sheet::writer::{Entry, Writer};
use crate::kit::table::sheet::{Column, Field, Holds, ImportRules, Importing, Rows, picked};
use crate::studies::Context;
use crate::studies::bowtie::findings::gates::slot_name;
use crate::studies::bowtie::lists::RulePart;
use crate::studies::bowtie::model::Bowtie;
use crate::studies::bowtie::model::slot::Slot;
use crate::studies::bowtie::rule_base_edit::{RuleBaseNotice, put_with_notices};

/// The name of a variable or a term.
const NAME: Field = Field::new("name", Holds::Text).with_least_width(128);

/// One of the lists of a rule base.
pub struct RuleBase {
    study: StudyId,
    bowtie: Arc<Bowtie>,
    slot: Slot,
    part: RulePart,
    system: Arc<System>,
}

impl System {
    /// Whether every rule is one cell of a table of two inputs, which has no room for a weight, an OR or a "not".
    pub fn fits_matrix(&self) -> bool {
        let is_plain = |rule: &Rule| rule.weight == 1.0 && !rule.any && rule.when.iter().all(|&entry| entry > 0);
        let mut cells = HashSet::new();
        self.is_gate() && self.rules.iter().all(|rule| is_plain(rule) && cells.insert(&rule.when))
    }
}

/// A rule's entry in words. It is empty for "any".
pub fn entry_text(variable: &Variable, entry: i16, t: Language) -> String {
    match variable.term(entry) {
        None => String::new(),
        Some(term) if entry < 0 => format!("{} {}", t.not(), term.name),
        Some(term) => term.name.clone(),
    }
}

impl RuleBase {
    pub fn new(context: &dyn Context, study: StudyId, slot: Slot, part: RulePart) -> Option<Self> {
        let bowtie = Bowtie::of(context, study)?;
        Some(Self { study, bowtie: Arc::clone(bowtie), slot, part, system: Arc::clone(bowtie.rule_base(slot)?) })
    }

    /// The edit that puts `system` in the place of this rule base.
    fn put(&self, system: System, notices: Vec<RuleBaseNotice>) -> Edit {
        put_with_notices(self.study, self.slot, system, notices)
    }
}

impl Importing for RuleBase {
    fn rules(&self) -> ImportRules {
        ImportRules { lacks_codes: true, ..ImportRules::default() }
    }
}

impl Rows for RuleBase {
    fn columns(&self, t: Language) -> Vec<Column> {
        match self.part {
            RulePart::Variables => variables::columns(t),
            RulePart::Terms => self.term_columns(t),
            RulePart::Rules => self.rule_columns(t),
            RulePart::Matrix => self.matrix_columns(t),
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
        match self.part {
            RulePart::Variables => self.variable_text(row, field, t),
            RulePart::Terms => self.term_text(row, field, t),
            RulePart::Rules => self.rule_text(row, field, t),
            RulePart::Matrix => self.matrix_text(row, field, t),
        }
    }

    fn owner_name(&self, t: Language) -> Option<String> {
        Some(slot_name(&self.bowtie, self.slot, t))
    }

    fn numbers_in<'a>(&self, entry: &Entry<'a>) -> Vec<&'a str> {
        match entry.field {
            terms::PARAMETERS => split_list(entry.text),
            field if field.is_number() => vec![entry.text],
            _ => Vec::new(),
        }
    }

    fn write(&self, writer: &mut Writer) -> Edit {
        match self.part {
            RulePart::Variables => self.write_variables(writer),
            RulePart::Terms => self.write_terms(writer),
            RulePart::Rules => self.write_rules(writer),
            RulePart::Matrix => self.write_matrix(writer),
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
                let (of_first_input, others) = rows.split_at(self.len());
                self.with_terms(&[picked(of_first_input, order), others.to_vec()].concat(), Vec::new())
            }
        }
    }
}
