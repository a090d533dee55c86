//! What LOPA warns of without blocking: blanks, and credit that is too generous.

use std::collections::{BTreeMap, BTreeSet};

use super::independence::{Dependent, namesakes, sharing_equipment};
use super::{Analysed, Case};
use crate::base::problem::Reason;
use crate::base::sorting::OrderBy;
use crate::studies::bowtie::model::{Credit, Element, Health, Role};
use crate::studies::bowtie::problem::{BowtieProblem, Mention};

/// The best PFD that LOPA allows a basic control loop or a person.
const BEST_ALLOWED: f64 = 0.1;
/// The PFD of a layer that earns nothing.
const NO_CREDIT: f64 = 1.0;
/// Products of decimals miss a round limit by about this share.
const ROUNDING: f64 = 1e-9;

/// A credit that a warning disputes.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Dispute {
    pub layer: usize,
    /// The best PFD that the warning allows the layer.
    pub best_pfd: f64,
    /// The dispute holds only on routes that have this element too.
    pub beside: Option<usize>,
}

/// The warnings on a bowtie, and the credits that they dispute.
#[derive(Default)]
pub(super) struct Review {
    pub warnings: Vec<Reason>,
    pub disputes: Vec<Dispute>,
}

impl Review {
    /// Reviews a bowtie. The caller finds `sharing_events`, since that takes the links which it has followed.
    pub fn of(analysed: &Analysed, sharing_events: Vec<Dependent>) -> Self {
        let modes = analysed.at_modes();
        let mut review = Self::default();
        for group in sharing_events {
            review.dispute_all_but_one(&modes, group);
        }
        review.warn_of_blanks_and_outages(analysed);
        review.dispute_generous_credit(&modes);
        for group in sharing_equipment(analysed).into_iter().chain(namesakes(analysed)) {
            review.dispute_all_but_one(&modes, group);
        }
        review
    }

    /// Warns of these elements, if there are any.
    fn warn(&mut self, warning: fn(Vec<Mention>) -> BowtieProblem, elements: Vec<Mention>) {
        if !elements.is_empty() {
            self.warnings.push(warning(elements).into());
        }
    }

    fn warn_of_blanks_and_outages(&mut self, analysed: &Analysed) {
        let mut on_a_path = BTreeSet::new();
        let mut credited = BTreeSet::new();
        for path in analysed.paths() {
            on_a_path.extend(&analysed.children[path]);
            credited.extend(analysed.children[path].iter().filter(|&&layer| analysed.earns_credit_on(path, layer)));
        }
        let (on_a_path, credited) = (Vec::from_iter(on_a_path), Vec::from_iter(credited));
        let those_where = |indices: &[usize], test: fn(&Element) -> bool| {
            analysed.mentions(indices.iter().filter(|&&index| test(analysed.element(index))))
        };
        let is_blank = |element: &Element| element.quantity.is_none();
        let has_no_limit = |consequence: &Element| consequence.facts.tolerable.is_none();
        self.warn(BowtieProblem::NoFrequency, those_where(&analysed.threats, is_blank));
        self.warn(BowtieProblem::NoLimit, those_where(&analysed.consequences, has_no_limit));
        self.warn(BowtieProblem::NoPfd, those_where(&credited, is_blank));
        self.warn(BowtieProblem::SwitchedOff, those_where(&on_a_path, |layer| layer.facts.credit == Credit::Off));
        self.warn(BowtieProblem::OutOfService, those_where(&on_a_path, Element::is_out_of_service));
    }

    /// Disputes each barrier that is degraded, claims more than LOPA allows its kind, or is in high demand.
    fn dispute_generous_credit(&mut self, modes: &Case) {
        let analysed = modes.analysed;
        let demands = demands_per_year(modes);
        let mut dispute = |warning, best_pfd: f64, applies_to: &dyn Fn(usize) -> bool| {
            let barriers: Vec<usize> = demands.keys().copied().filter(|&barrier| applies_to(barrier)).collect();
            self.warn(warning, analysed.mentions(&barriers));
            self.disputes.extend(barriers.into_iter().map(|layer| Dispute { layer, best_pfd, beside: None }));
        };
        let is_degraded = |barrier: usize| analysed.element(barrier).facts.health == Health::Degraded;
        let is_too_good = |barrier: usize| modes.layer_probability(barrier) < BEST_ALLOWED * (1.0 - ROUNDING);
        let is_too_good_for_a_loop = |barrier| is_too_good(barrier) && analysed.element(barrier).is_control_loop();
        let is_too_good_for_a_person = |barrier| is_too_good(barrier) && analysed.element(barrier).needs_a_person();
        let is_in_high_demand = |barrier: usize| demands[&barrier] > 1.0 + ROUNDING;
        dispute(BowtieProblem::Degraded, NO_CREDIT, &is_degraded);
        dispute(BowtieProblem::ControlLoop, BEST_ALLOWED, &is_too_good_for_a_loop);
        dispute(BowtieProblem::Person, BEST_ALLOWED, &is_too_good_for_a_person);
        dispute(BowtieProblem::HighDemand, NO_CREDIT, &is_in_high_demand);
    }

    /// Of elements that fail together, only one counts: the cause if it is among them, and otherwise the best layer.
    fn dispute_all_but_one(&mut self, modes: &Case, Dependent { elements, warning }: Dependent) {
        let is_cause = |index: usize| modes.analysed.element(index).role == Role::Threat;
        let mut ranked = Vec::from_iter(elements);
        ranked.order_by(|&first, &second| {
            let cause_first = is_cause(second).cmp(&is_cause(first));
            cause_first.then(modes.layer_probability(first).total_cmp(&modes.layer_probability(second)))
        });
        for (rank, &layer) in ranked.iter().enumerate() {
            let better = ranked[..rank].iter();
            self.disputes.extend(better.map(|&other| Dispute { layer, best_pfd: NO_CREDIT, beside: Some(other) }));
        }
        self.warnings.push(warning);
    }
}

/// How often each credited barrier is called on. Demands add up over threats, but consequences share one top event.
fn demands_per_year(modes: &Case) -> BTreeMap<usize, f64> {
    let analysed = modes.analysed;
    let mut demands: BTreeMap<usize, f64> = BTreeMap::new();
    for path in analysed.paths() {
        let credited = modes.credited_barriers(path);
        for (layers_before, layer) in analysed.children[path].iter().enumerate() {
            if !credited.contains(layer) {
                continue;
            }
            // An unknown frequency adds no demand. It makes the verdicts incomplete instead.
            let demand = demands.entry(*layer).or_insert(0.0);
            if analysed.element(path).role == Role::Threat {
                *demand += modes.threat_frequency_after(path, layers_before).unwrap_or(0.0);
            } else {
                *demand = demand.max(modes.consequence_frequency_after(path, layers_before).unwrap_or(0.0));
            }
        }
    }
    demands
}
