//! What must hold of every bowtie.

use std::collections::HashSet;

use super::slot::Slot;
use super::{Bowtie, Element, Role};
use crate::base::label::fold;
use crate::base::limit::Limit;
use crate::base::problem::Reason;
use crate::engine::inference::problem::RuleBaseProblem;
use crate::engine::value::ValueProblem;
use crate::risk::criteria::check_criteria;
use crate::risk::problem::RiskProblem;
use crate::risk::quantity::{Measure, Quantity};
use crate::studies::bowtie::problem::BowtieProblem;

impl Element {
    /// Checks the element's own numbers. A linked quantity is checked when the link is followed.
    pub fn check(&self) -> Result<(), Reason> {
        if let Some(Quantity::Given(given)) = self.quantity {
            let corners = given.corners();
            if self.role.measure() == Measure::Probability
                && let Some(&corner) = corners.iter().find(|corner| !(0.0..=1.0).contains(*corner))
            {
                return Err(ValueProblem::NotAProbability(corner).into());
            }
            if let Some(&corner) = corners.iter().find(|&&corner| corner < 1e-30) {
                return Err(RiskProblem::NotPositive(corner).into());
            }
        }
        check_criteria(self.facts.impact, self.facts.tolerable)
    }
}

impl Bowtie {
    /// Returns the first thing that makes the bowtie inconsistent.
    pub fn check_parts(&self) -> Result<(), Reason> {
        Limit::Elements.check(self.elements.len())?;
        Limit::Entries.check(self.rule_bases.len())?;
        Limit::Paths.check(self.all(Role::Threat).count().max(self.all(Role::Consequence).count()))?;
        let mut codes = HashSet::new();
        for element in &self.elements {
            if !codes.insert(fold(&element.code)) {
                return Err(Reason::RepeatedCode(element.code.clone()));
            }
            Limit::Paths.check(element.children.len())?;
            element.check()?;
            if !self.is_well_placed(element) {
                return Err(BowtieProblem::BrokenElement(element.code.clone()).into());
            }
        }
        self.check_rule_bases()
    }

    /// Whether the element's ties to other elements are ones that the editor could have made.
    fn is_well_placed(&self, element: &Element) -> bool {
        let count = element.children.len();
        let are_children_distinct = element.children.iter().collect::<HashSet<_>>().len() == count;
        let do_children_fit = self.children(element).filter(|child| element.role.holds(child.role)).count() == count;
        let needs_one_holder = matches!(element.role, Role::Degradation | Role::Control);
        let are_holders_right = !needs_one_holder || self.holders(element.id).count() == 1;
        let denies_only_its_layers =
            element.uncredited.iter().all(|id| element.role.is_path() && element.children.contains(id));
        are_children_distinct && do_children_fit && are_holders_right && denies_only_its_layers
    }

    fn check_rule_bases(&self) -> Result<(), Reason> {
        for (slot, system) in &self.rule_bases {
            system.check()?;
            if !matches!(slot, Slot::Free(_)) && !system.is_gate() {
                return Err(RuleBaseProblem::NotAGate.into());
            }
        }
        if Slot::STANDARD.iter().any(|&slot| self.rule_base(slot).is_none()) {
            return Err(BowtieProblem::GateMissing.into());
        }
        Ok(())
    }
}
