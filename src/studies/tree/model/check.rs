//! What holds of every tree: distinct codes, whole references, no loops, and given numbers in their ranges.

use std::collections::{HashMap, HashSet};

use super::{Collect, Expr, Law, Logic, Tree};
use crate::base::id::{ItemId, StudyId};
use crate::base::limit::Limit;
use crate::base::order::ordered;
use crate::base::problem::{Place, Reason};
use crate::engine::value::ValueProblem;
use crate::risk::problem::RiskProblem;
use crate::risk::stakes::check_stakes;
use crate::studies::tree::lists::{TreeList, TreePart};
use crate::studies::tree::problem::TreeProblem;

/// A problem, with the id of what is at fault if that is one thing.
pub type Fault = (Option<ItemId>, Reason);

fn codes<'a>(things: impl Iterator<Item = (ItemId, &'a String)>) -> Result<(), Fault> {
    let mut seen = HashSet::new();
    for (id, code) in things {
        if code.trim().is_empty() {
            return Err((Some(id), Reason::MissingCode));
        }
        if !seen.insert(code) {
            return Err((Some(id), Reason::RepeatedCode(code.clone())));
        }
    }
    Ok(())
}

fn within(expr: &Expr, most: f64) -> Result<(), Reason> {
    let mut corners = expr.given().into_iter().flat_map(|given| given.corners());
    match corners.find(|corner| !(0.0..=most).contains(corner)) {
        None => Ok(()),
        Some(wrong) if most == 1.0 => Err(ValueProblem::NotAProbability(wrong).into()),
        Some(wrong) => Err(RiskProblem::NotPositive(wrong).into()),
    }
}

fn named<'a>(looped: Vec<usize>, name: impl Fn(usize) -> (ItemId, &'a String)) -> Fault {
    (Some(name(looped[0]).0), TreeProblem::Loop(looped.into_iter().map(|index| name(index).1.clone()).collect()).into())
}

impl Tree {
    /// The row of a grid that shows a thing.
    pub fn place_of(&self, study: StudyId, thing: Option<ItemId>) -> Place {
        let row = |part: TreePart| self.rows(part).iter().position(|&id| Some(id) == thing);
        let found = TreePart::ALL.into_iter().find_map(|part| Some(Place::row(TreeList(study, part), row(part)?)));
        found.unwrap_or_default()
    }

    pub fn rows(&self, part: TreePart) -> Vec<ItemId> {
        let nodes = |is_gate: bool| {
            self.nodes.iter().filter(|node| node.logic.is_gate() == is_gate).map(|node| node.id).collect()
        };
        match part {
            TreePart::Gates => nodes(true),
            TreePart::Events => nodes(false),
            TreePart::Parameters => self.parameters.iter().map(|parameter| parameter.id).collect(),
            TreePart::Groups => self.groups.iter().map(|group| group.id).collect(),
            TreePart::Outcomes => self.outcomes.iter().map(|outcome| outcome.id).collect(),
        }
    }

    /// The nodes, each after its inputs.
    pub fn node_order(&self, index: &HashMap<ItemId, usize>) -> Result<Vec<usize>, Fault> {
        ordered(self.nodes.len(), |row| self.nodes[row].inputs.iter().map(|id| index[id]).collect())
            .map_err(|looped| named(looped, |row| (self.nodes[row].id, &self.nodes[row].code)))
    }

    pub fn parameter_order(&self, index: &HashMap<ItemId, usize>) -> Result<Vec<usize>, Fault> {
        ordered(self.parameters.len(), |row| {
            self.parameters[row].value.parameters().iter().map(|id| index[id]).collect()
        })
        .map_err(|looped| named(looped, |row| (self.parameters[row].id, &self.parameters[row].code)))
    }

    pub fn validate(&self) -> Result<(), Fault> {
        let most =
            |count: fn(&super::EventTree) -> usize| self.event_trees.iter().map(move |event_tree| count(event_tree));
        let counts = [
            (Limit::Nodes, self.nodes.len()),
            (Limit::Nodes, self.parameters.len().max(self.groups.len())),
            (Limit::Branches, most(|event_tree| event_tree.branches.len()).sum::<usize>().max(self.outcomes.len())),
            (Limit::Functions, most(|event_tree| event_tree.functions.len()).max().unwrap_or(0)),
            (Limit::Entries, self.event_trees.len()),
        ];
        for (limit, count) in counts {
            limit.check(count).map_err(|reason| (None, reason))?;
        }
        codes(self.nodes.iter().map(|node| (node.id, &node.code)))?;
        codes(self.parameters.iter().map(|parameter| (parameter.id, &parameter.code)))?;
        codes(self.groups.iter().map(|group| (group.id, &group.code)))?;
        codes(self.outcomes.iter().map(|outcome| (outcome.id, &outcome.code)))?;
        codes(self.event_trees.iter().map(|event_tree| (event_tree.id, &event_tree.code)))?;
        let index = self.index();
        self.check_references(&index)?;
        self.check_numbers()?;
        self.node_order(&index).and_then(|_| self.parameter_order(&index))?;
        let continued = |row: usize| {
            let outcomes = self.event_trees[row].branches.iter().filter_map(|branch| branch.outcome);
            outcomes.filter_map(|id| Some(index[&self.outcomes[index[&id]].continues?])).collect()
        };
        let name = |row: usize| (self.event_trees[row].id, &self.event_trees[row].code);
        ordered(self.event_trees.len(), continued).map(drop).map_err(|looped| named(looped, name))
    }

    fn check_references(&self, index: &HashMap<ItemId, usize>) -> Result<(), Fault> {
        macro_rules! among {
            ($list:ident) => {
                |id: &ItemId| index.get(id).and_then(|&row| self.$list.get(row)).is_some_and(|found| found.id == *id)
            };
        }
        let broken = |is_sound: bool| if is_sound { Ok(()) } else { Err((None, Reason::BrokenReference)) };
        let in_use = |code: &str| (None, TreeProblem::InUse(code.to_owned()).into());
        broken(self.part_ids().collect::<HashSet<_>>().len() == self.part_ids().count())?;
        for node in &self.nodes {
            broken(node.inputs.iter().all(among!(nodes)) && node.group.iter().all(among!(groups)))?;
            broken(
                (node.logic.is_gate() || node.inputs.is_empty()) && (node.logic.has_number() || node.group.is_none()),
            )?;
            if node.inputs.len() > 1 && node.inputs.iter().collect::<HashSet<_>>().len() < node.inputs.len() {
                return Err((Some(node.id), TreeProblem::RepeatedInput(node.code.clone()).into()));
            }
        }
        // A number that is not in use is checked too, since it may come into use again.
        for (id, code, expr) in self.exprs().chain(self.nodes.iter().map(|node| (node.id, &*node.code, &node.value))) {
            Limit::Formula.check(expr.depth()).map_err(|reason| (Some(id), reason))?;
            broken(
                expr.parts().iter().all(|part| !matches!(part, Expr::Apply(function, of) if !function.takes(of.len()))),
            )?;
            if !expr.parameters().iter().all(among!(parameters)) {
                return Err(in_use(code));
            }
        }
        for event_tree in &self.event_trees {
            codes(event_tree.functions.iter().map(|function| (function.id, &function.code)))?;
            let mut outcomes = event_tree.branches.iter().flat_map(|branch| &branch.outcome);
            broken(event_tree.is_sound() && outcomes.all(among!(outcomes)))?;
            let is_house = |id: &ItemId| matches!(self.nodes[index[id]].logic, Logic::House(_));
            let mut collects = event_tree.branches.iter().flat_map(|branch| &branch.collects);
            let is_whole = event_tree.nodes().all(|id| among!(nodes)(&id))
                && collects.all(|collect| !matches!(collect, Collect::House(id, _) if !is_house(id)));
            if !is_whole {
                return Err(in_use(&event_tree.code));
            }
        }
        broken(self.outcomes.iter().flat_map(|outcome| &outcome.continues).all(among!(event_trees)))
    }

    fn check_numbers(&self) -> Result<(), Fault> {
        let at = |id: ItemId| move |reason: Reason| (Some(id), reason);
        for node in self.nodes.iter().filter(|node| node.logic.has_number()) {
            let failure = self.failure(node);
            within(&failure.main, if failure.law == Law::Probability { 1.0 } else { f64::MAX }).map_err(at(node.id))?;
            within(&failure.hours, f64::MAX).and(within(&failure.first_test, f64::MAX)).map_err(at(node.id))?;
            if node.per_year && node.group.is_some() {
                return Err((Some(node.id), TreeProblem::FrequencyInGroup(node.code.clone()).into()));
            }
        }
        for group in &self.groups {
            group.numbers().try_for_each(|number| within(number, 1.0)).map_err(at(group.id))?;
        }
        for event_tree in &self.event_trees {
            event_tree.factors().try_for_each(|factor| within(factor, f64::MAX)).map_err(at(event_tree.id))?;
        }
        for outcome in &self.outcomes {
            check_stakes(outcome.impact, outcome.tolerable).map_err(at(outcome.id))?;
        }
        Ok(())
    }
}
