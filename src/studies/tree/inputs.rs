//! The frequencies and probabilities that a tree takes.

use std::collections::HashSet;

use super::analysis::{CompiledTree, Subject, compile, formula_value};
use super::edit::TreeEdit;
use super::model::{CommonCause, Expr, Failure, Index, Node, NumberKind, Owner, Tree};
use crate::base::id::{ItemId, StudyId};
use crate::base::label::Label;
use crate::base::problem::Reason;
use crate::engine::fault_tree::Function;
use crate::kit::document::Edit;
use crate::kit::job::JobCache;
use crate::risk::input::{Input, Occurrence, Part};
use crate::risk::quantity::{Measure, Quantity};
use crate::studies::Context;
use crate::studies::edit::ContentEdit;
use crate::studies::inputs::{TakesInputs, Wanted};
use crate::studies::links::{Links, QuantityValue};

/// What holds a formula: an event, a parameter, a group or an event tree.
#[derive(Clone, Copy)]
struct Holder<'a> {
    study: StudyId,
    item: ItemId,
    code: &'a str,
    label: &'a Label,
    source: &'a str,
    part: Part,
}

impl<'a> Holder<'a> {
    fn event(study: StudyId, event: &'a Node) -> Self {
        Self { study, item: event.id, code: &event.code, label: &event.label, source: &event.source, part: Part::Main }
    }

    fn input(self, quantity: Option<Quantity>, kind: NumberKind) -> Input {
        Input {
            study: self.study,
            item: self.item,
            code: self.code.to_owned(),
            label: self.label.clone(),
            measure: kind.measure(),
            quantity,
            typed_unit: kind.typed_unit(),
            occurrence: Occurrence::Event,
            part: self.part,
            source: self.source.to_owned(),
        }
    }

    /// Adds the wanted quantities of a formula whose value is of this kind.
    fn collect(self, expr: &Expr, kind: NumberKind, is_wanted: Wanted, inputs: &mut Vec<Input>) {
        match expr {
            &Expr::Value(quantity) if is_wanted(Some(quantity)) => {
                // A term whose record counts demands is a probability, even as a factor of a frequency.
                let counts_demands = quantity.record().is_some_and(|record| record.measure() == Measure::Probability);
                let kind = if self.part == Part::InFormula && counts_demands { NumberKind::Probability } else { kind };
                inputs.push(self.input(Some(quantity), kind));
            }
            Expr::Updated(formula, record) => {
                let quantity = Some(Quantity::updated(None, *record));
                if is_wanted(quantity) {
                    inputs.push(Self { part: Part::Formula, ..self }.input(quantity, kind));
                }
                Self { part: Part::InFormula, ..self }.collect(formula, kind, is_wanted, inputs);
            }
            Expr::Apply(function, arguments) => {
                for (position, argument) in arguments.iter().enumerate() {
                    let within = Self { part: part_within(self.part, *function, position, argument), ..self };
                    within.collect(argument, kind.within(*function, position), is_wanted, inputs);
                }
            }
            _ => {}
        }
    }
}

/// The part that an argument plays, in a function that plays the part `whole`.
fn part_within(whole: Part, function: Function, position: usize, argument: &Expr) -> Part {
    use Function::*;
    match (function, position) {
        _ if matches!(whole, Part::CommonCause | Part::Timing) => whole,
        // The law of a repaired part has a place for failure on demand, which is usually not used.
        (Glm, 0) if argument.crisp() == Some(0.0) => Part::Timing,
        (Exponential | PeriodicTest | TestAndRepair, 0) | (Glm, 0 | 1) => whole,
        (Exponential | PeriodicTest | TestAndRepair | Glm, _) => Part::Timing,
        _ => Part::InFormula,
    }
}

impl Tree {
    /// The parameters that these formulas use, at any remove.
    fn parameters_behind<'a>(&self, formulas: impl Iterator<Item = &'a Expr>, index: &Index) -> HashSet<ItemId> {
        let (mut found, mut waiting) = (HashSet::new(), Vec::from_iter(formulas.flat_map(Expr::parameters)));
        while let Some(id) = waiting.pop() {
            if found.insert(id) {
                waiting.extend(self.parameters[index[&id]].value.parameters());
            }
        }
        found
    }

    /// A group's description, or else the names of its members.
    fn description_of(&self, group: &CommonCause) -> Label {
        let members = || self.nodes.iter().filter(|node| node.group == Some(group.id));
        if group.label.is_empty() {
            Label::from_fn(|t| t.list(members().map(|member| member.label.or(t, &member.code))))
        } else {
            group.label.clone()
        }
    }

    /// An event's probability, frequency or failure rate.
    pub(super) fn input_of(&self, study: StudyId, event: &Node) -> Input {
        let Failure { law, main, .. } = self.failure(event);
        let (quantity, part) = match main {
            Expr::Blank => (None, Part::Main),
            Expr::Value(quantity) => (Some(quantity), Part::Main),
            Expr::Updated(_, record) => (Some(Quantity::updated(None, record)), Part::Formula),
            Expr::Parameter(_) | Expr::MissionTime | Expr::Apply(..) => (None, Part::Formula),
        };
        Holder { part, ..Holder::event(study, event) }.input(quantity, law.number_kind())
    }
}

impl CompiledTree {
    /// What holds the inputs of a gate or an outcome: the events under it, the event trees whose factors it takes, and
    /// their parameters.
    pub(super) fn items_behind(&self, subject: Subject) -> Vec<ItemId> {
        let tree = &self.tree;
        let (mut items, mut formulas) = (Vec::new(), Vec::new());
        for position in self.nodes_under(subject) {
            let node = &tree.nodes[position];
            // The first member of a group holds the input of them all.
            let first_member = node.group.and_then(|group| tree.nodes.iter().find(|other| other.group == Some(group)));
            items.push(first_member.unwrap_or(node).id);
            formulas.push(tree.failure(node).main);
        }
        for event_tree in self.event_trees_with_factors_in(subject) {
            items.push(event_tree.id);
            formulas.extend(event_tree.factors().cloned());
        }
        items.extend(tree.parameters_behind(formulas.iter(), &self.index));
        items
    }
}

impl TakesInputs for Tree {
    /// A group's members share their number, which the first holds under the group's name.
    fn inputs(&self, study: StudyId, is_wanted: Wanted) -> Vec<Input> {
        let mut inputs = Vec::new();
        let mut groups_seen = HashSet::new();
        for event in self.nodes.iter().filter(|node| node.logic.has_number()) {
            if event.group.is_some_and(|group| !groups_seen.insert(group)) {
                continue;
            }
            if is_wanted(None) && self.failure(event).main.is_blank() {
                inputs.push(self.input_of(study, event));
            }
            let kind = if event.per_year { NumberKind::PerYear } else { NumberKind::Probability };
            let (holder, value) = (Holder::event(study, event), self.value_of(event));
            match self.group(event.group) {
                Some(group) => {
                    let label = &self.description_of(group);
                    Holder { code: &group.code, label, ..holder }.collect(value, kind, is_wanted, &mut inputs);
                }
                None => holder.collect(value, kind, is_wanted, &mut inputs),
            }
        }
        let mut collect = |item, code: &str, label: &Label, part, expr: &Expr| {
            Holder { study, item, code, label, source: "", part }.collect(
                expr,
                NumberKind::Probability,
                is_wanted,
                &mut inputs,
            );
        };
        for parameter in &self.parameters {
            collect(parameter.id, &parameter.code, &parameter.label, Part::InFormula, &parameter.value);
        }
        for group in &self.groups {
            for factor in group.numbers().filter(|&number| !std::ptr::eq(number, &group.total)) {
                collect(group.id, &group.code, &self.description_of(group), Part::CommonCause, factor);
            }
        }
        for event_tree in &self.event_trees {
            for factor in event_tree.factors() {
                collect(event_tree.id, &event_tree.code, &event_tree.label, Part::Main, factor);
            }
        }
        inputs
    }

    fn formula_value(&self, links: &mut Links, input: &Input) -> Result<QuantityValue, Reason> {
        let (event, record) = (self.node(input.item), input.quantity.and_then(Quantity::record));
        let owner = Owner::new(event.and_then(|event| event.group).unwrap_or(input.item), &input.code);
        let mut parts = self.exprs().filter(|(other, _)| other.id == owner.id).flat_map(|(_, expr)| expr.parts());
        let under_record = parts.find_map(|part| match part {
            Expr::Updated(formula, its_record) if Some(*its_record) == record => Some(Expr::clone(formula)),
            _ => None,
        });
        let formula = under_record.or_else(|| Some(self.failure(event?).main)).ok_or(Reason::Gone)?;
        let kind = match input.measure {
            Measure::Probability => NumberKind::Probability,
            Measure::Frequency if input.is_hourly() => NumberKind::PerHour,
            Measure::Frequency => NumberKind::PerYear,
        };
        formula_value(links, self, &formula, kind, owner)
    }

    fn items_behind(
        &self,
        context: &dyn Context,
        cache: &JobCache,
        study: StudyId,
        results: &[Option<ItemId>],
    ) -> Vec<Vec<ItemId>> {
        let Ok(compiled) = compile(context, cache, study) else { return vec![Vec::new(); results.len()] };
        let subjects = results.iter().map(|result| result.and_then(|item| compiled.subject(item.0)));
        subjects.map(|subject| subject.map_or_else(Vec::new, |subject| compiled.items_behind(subject))).collect()
    }

    /// It sets the main numbers of events.
    fn setting(&self, study: StudyId, inputs: &[Input]) -> Edit {
        let (mut tree, index) = (self.clone(), self.index());
        for input in inputs {
            let is_it = |&&position: &&usize| self.nodes.get(position).is_some_and(|node| node.id == input.item);
            if let Some(&event) = index.get(&input.item).filter(is_it) {
                let main = input.quantity.map_or(Expr::Blank, Expr::Value);
                tree.set_failure(event, Failure { main, ..self.failure(&self.nodes[event]) });
            }
        }
        TreeEdit::Set(Box::new(tree)).on(study)
    }
}
