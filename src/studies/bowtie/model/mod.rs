//! The bowtie study: threats, barriers and consequences around a top event, and the rule bases of its gates.

mod barrier_kind;

pub mod slot;

use std::collections::HashSet;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use slot::Slot;

use super::problem::BowtieProblem;
use crate::base::id::{Ids, ItemId};
use crate::base::label::{Label, fold};
use crate::base::limit::Limit;
use crate::base::problem::Reason;
use crate::engine::fuzzy::Trapezoid;
use crate::engine::inference::System;
use crate::engine::inference::problem::RuleBaseProblem;
use crate::engine::value::ValueProblem;
use crate::risk::matrix::RiskMatrix;
use crate::risk::problem::RiskProblem;
use crate::risk::quantity::{Measure, Quantity};
use crate::risk::stakes::check_stakes;

#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Bowtie {
    pub hazard: Label,
    pub top_event: Label,
    /// Threats and consequences are drawn in their order here.
    pub elements: Vec<Element>,
    pub matrix: RiskMatrix,
    pub rule_bases: Vec<(Slot, Arc<System>)>,
}

choices! {
    BarrierType { Unstated, PassiveHardware, ActiveHardware, HardwareAndHuman, ActiveHuman, ContinuousHardware }
    Health { Good, Degraded, Failed, Bypassed }
    /// `Off` is for a what-if.
    Credit { Credited, Listed, Off }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum Role {
    Threat,
    Consequence,
    Barrier,
    /// An enabling condition on a threat's path, or a conditional modifier on a consequence's.
    Condition,
    Degradation,
    Control,
}

pub fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Element {
    pub id: ItemId,
    pub role: Role,
    pub code: String,
    pub label: Label,
    /// A path's layers in order, a barrier's degradation factors, or a factor's controls.
    pub children: Vec<ItemId>,
    /// Those of a path's layers that earn no credit on this path, whatever they earn on another.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub uncredited: Vec<ItemId>,
    /// A frequency per year on a threat, and a probability on anything else.
    pub quantity: Option<Quantity>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub facts: Facts,
}

#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(default, deny_unknown_fields)]
pub struct Facts {
    pub source: String,
    pub kind: BarrierType,
    pub owner: String,
    pub health: Health,
    pub equipment: String,
    pub credit: Credit,
    pub control_loop: bool,
    /// The user has said that it is no control loop, although its name suggests one.
    #[serde(skip_serializing_if = "is_default")]
    pub no_control_loop: bool,
    pub actions: String,
    /// From 0 to 5.
    pub impact: Option<f64>,
    pub tolerable: Option<f64>,
}

/// An element where it is drawn. A barrier can stand on several paths.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Spot {
    /// The threat or consequence whose path it is on.
    pub path: ItemId,
    pub element: ItemId,
}

impl Role {
    pub fn is_path(self) -> bool {
        matches!(self, Self::Threat | Self::Consequence)
    }

    /// What the quantity of an element in this role measures.
    pub fn measure(self) -> Measure {
        if self == Self::Threat { Measure::Frequency } else { Measure::Probability }
    }

    pub fn holds(self, child: Self) -> bool {
        match child {
            Self::Barrier | Self::Condition => self.is_path(),
            Self::Degradation => self == Self::Barrier,
            Self::Control => self == Self::Degradation,
            Self::Threat | Self::Consequence => false,
        }
    }
}

impl Element {
    /// Whether it earns credit in general. For one path, see `Bowtie::earns_credit_on`.
    pub fn earns_credit(&self) -> bool {
        self.facts.credit == Credit::Credited && !matches!(self.facts.health, Health::Failed | Health::Bypassed)
    }

    pub fn check(&self) -> Result<(), Reason> {
        let given = if let Some(Quantity::Given(given)) = self.quantity { Some(given) } else { None };
        let mut values = given.into_iter().flat_map(Trapezoid::corners);
        if let Some(high) = values.clone().find(|&value| self.role != Role::Threat && !(0.0..=1.0).contains(&value)) {
            return Err(ValueProblem::NotAProbability(high).into());
        }
        match values.find(|&value| value < 1e-30) {
            Some(low) => Err(RiskProblem::NotPositive(low).into()),
            None => check_stakes(self.facts.impact, self.facts.tolerable),
        }
    }
}

impl Bowtie {
    pub fn get(&self, id: ItemId) -> Option<&Element> {
        self.elements.iter().find(|element| element.id == id)
    }

    pub fn get_mut(&mut self, id: ItemId) -> Option<&mut Element> {
        self.elements.iter_mut().find(|element| element.id == id)
    }

    pub fn all(&self, role: Role) -> impl Iterator<Item = &Element> + Clone {
        self.elements.iter().filter(move |element| element.role == role)
    }

    pub fn children<'a>(&'a self, element: &'a Element) -> impl Iterator<Item = &'a Element> {
        element.children.iter().filter_map(|&id| self.get(id))
    }

    pub fn holders(&self, id: ItemId) -> impl Iterator<Item = &Element> {
        self.elements.iter().filter(move |element| element.children.contains(&id))
    }

    pub fn earns_credit_on(path: &Element, layer: &Element) -> bool {
        layer.earns_credit() && !path.uncredited.contains(&layer.id)
    }

    /// Gives a layer its credit on one path, or takes it away. What it earns on any other path stays as it is.
    pub fn set_credit(&mut self, Spot { path, element: layer }: Spot, is_credited: bool) -> Option<()> {
        if is_credited && self.get(layer)?.facts.credit == Credit::Listed {
            self.get_mut(layer)?.facts.credit = Credit::Credited;
            for holder in self.elements.iter_mut().filter(|holder| holder.children.contains(&layer)) {
                holder.uncredited.retain(|&id| id != layer);
                holder.uncredited.push(layer);
            }
        }
        let path = self.get_mut(path)?;
        if is_credited {
            path.uncredited.retain(|&id| id != layer);
        } else if !path.uncredited.contains(&layer) {
            path.uncredited.push(layer);
        }
        Some(())
    }

    /// What the element hangs from, on that path.
    pub fn parent(&self, spot: Spot) -> Option<ItemId> {
        self.holders(spot.element)
            .find(|holder| holder.id == spot.path || !holder.role.is_path())
            .map(|holder| holder.id)
    }

    pub fn rule_base(&self, slot: Slot) -> Option<&Arc<System>> {
        self.rule_bases.iter().find(|(held, _)| *held == slot).map(|(_, system)| system)
    }

    pub fn put_rule_base(&mut self, slot: Slot, system: System) {
        match self.rule_bases.iter_mut().find(|(held, _)| *held == slot) {
            Some((_, old)) => *old = Arc::new(system),
            None => self.rule_bases.push((slot, Arc::new(system))),
        }
    }

    /// A new element under the next free code, on no path yet.
    pub fn create(&mut self, id: ItemId, role: Role) -> &mut Element {
        let taken: HashSet<String> = self.elements.iter().map(|element| fold(&element.code)).collect();
        let prefix = match role {
            Role::Threat => "T",
            Role::Consequence => "C",
            Role::Barrier => "B",
            Role::Condition => "E",
            Role::Degradation => "D",
            Role::Control => "K",
        };
        let code = (1..)
            .map(|number| format!("{prefix}{number}"))
            .find(|code| !taken.contains(&fold(code)))
            .unwrap_or_default();
        let (label, children, uncredited, facts) = Default::default();
        self.elements.push_mut(Element { id, role, code, label, children, uncredited, quantity: None, facts })
    }

    /// Hangs `child` from the spot or from what is above it, just after the spot. Returns where it now stands.
    pub fn attach(&mut self, child: ItemId, mut at: Spot) -> Option<Spot> {
        let role = self.get(child)?.role;
        let mut after = None;
        while !self.get(at.element)?.role.holds(role) {
            after = Some(at.element);
            at.element = self.parent(at)?;
        }
        let children = &mut self.get_mut(at.element)?.children;
        if !children.contains(&child) {
            let place = children.iter().position(|&id| Some(id) == after).map_or(children.len(), |index| index + 1);
            children.insert(place, child);
        }
        Some(Spot { element: child, ..at })
    }

    /// Takes the element off this path. It goes, with what hangs from it, unless it stands on another too.
    pub fn detach(&mut self, spot: Spot) {
        if let Some(parent) = self.parent(spot).and_then(|parent| self.get_mut(parent)) {
            parent.children.retain(|&id| id != spot.element);
        }
        if self.holders(spot.element).next().is_none() {
            self.remove(spot.element);
        }
    }

    /// Takes the element off every path.
    pub fn remove(&mut self, id: ItemId) {
        let children = self.get(id).map(|element| element.children.clone()).unwrap_or_default();
        self.elements.retain(|element| element.id != id);
        for element in &mut self.elements {
            element.children.retain(|&child| child != id);
        }
        for child in children {
            if self.holders(child).next().is_none() {
                self.remove(child);
            }
        }
    }

    /// Moves an element one place earlier or later among its siblings.
    pub fn shift(&mut self, spot: Spot, later: bool) -> Option<()> {
        let step = if later { 1 } else { -1 };
        let Some(parent) = self.parent(spot) else {
            let role = self.get(spot.element)?.role;
            let same_role: Vec<usize> =
                (0..self.elements.len()).filter(|&index| self.elements[index].role == role).collect();
            let position = same_role.iter().position(|&index| self.elements[index].id == spot.element)?;
            self.elements.swap(same_role[position], *same_role.get(position.checked_add_signed(step)?)?);
            return Some(());
        };
        let children = &mut self.get_mut(parent)?.children;
        let position = children.iter().position(|&id| id == spot.element)?;
        let other = position.checked_add_signed(step).filter(|&other| other < children.len())?;
        children.swap(position, other);
        Some(())
    }

    /// Where a rule base of its own can stand: each layer on a path, and each threat after the first at the top event.
    pub fn junctions(&self) -> Vec<Slot> {
        let paths = self.all(Role::Threat).chain(self.all(Role::Consequence));
        let layers = paths.flat_map(|path| path.children.iter().map(|&layer| Slot::Junction(path.id, layer)));
        layers.chain(self.all(Role::Threat).skip(1).map(|threat| Slot::Junction(threat.id, threat.id))).collect()
    }

    /// Moves each rule base whose junction is gone to a free slot. Returns how many were moved.
    pub fn free_stale_junctions(&mut self, ids: &mut Ids) -> usize {
        let junctions = self.junctions();
        let mut freed = 0;
        for (slot, _) in &mut self.rule_bases {
            if matches!(*slot, Slot::Junction(..)) && !junctions.contains(slot) {
                *slot = Slot::Free(ids.take());
                freed += 1;
            }
        }
        freed
    }

    /// Gives the first thing that makes the bowtie inconsistent.
    pub fn check_parts(&self) -> Result<(), Reason> {
        Limit::Elements.check(self.elements.len()).and(Limit::Entries.check(self.rule_bases.len()))?;
        Limit::Paths.check(self.all(Role::Threat).count().max(self.all(Role::Consequence).count()))?;
        let mut seen = HashSet::new();
        for element in &self.elements {
            if !seen.insert(fold(&element.code)) {
                return Err(Reason::RepeatedCode(element.code.clone()));
            }
            Limit::Paths.check(element.children.len()).and(element.check())?;
            let distinct = element.children.iter().collect::<HashSet<_>>().len();
            let fitting = self.children(element).filter(|child| element.role.holds(child.role)).count();
            let hangs_once =
                !matches!(element.role, Role::Degradation | Role::Control) || self.holders(element.id).count() == 1;
            let marks_its_layers =
                element.uncredited.iter().all(|id| element.role.is_path() && element.children.contains(id));
            if [distinct, fitting] != [element.children.len(); 2] || !hangs_once || !marks_its_layers {
                return Err(BowtieProblem::BrokenElement(element.code.clone()).into());
            }
        }
        for (slot, system) in &self.rule_bases {
            system.check()?;
            if !matches!(slot, Slot::Free(_)) && !system.is_gate() {
                return Err(RuleBaseProblem::NotAGate.into());
            }
        }
        if Slot::STANDARD.iter().all(|&slot| self.rule_base(slot).is_some()) {
            Ok(())
        } else {
            Err(BowtieProblem::GateMissing.into())
        }
    }
}
