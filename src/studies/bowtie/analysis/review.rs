//! What LOPA warns of without blocking: blanks, and credit that is too generous.

use std::collections::{BTreeMap, BTreeSet};

use super::independence::{Dependent, namesakes, sharing_equipment};
use super::{Analysed, Case};
use crate::base::problem::Reason;
use crate::studies::bowtie::model::{Credit, Health, Role};
use crate::studies::bowtie::problem::BowtieProblem;

/// The best PFD that LOPA allows a basic control loop or a person.
const BEST_ALLOWED: f64 = 0.1;
const NO_CREDIT: f64 = 1.0;
/// Products of decimals miss a round limit by about this share.
const ROUNDING: f64 = 1e-9;

/// A credit that a warning disputes.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Dispute {
    pub layer: usize,
    /// The best PFD that the warning allows the layer.
    pub allowed: f64,
    /// The dispute holds only on routes that have this element too.
    pub beside: Option<usize>,
}

#[derive(Default)]
pub(super) struct Review {
    pub warnings: Vec<Reason>,
    pub disputes: Vec<Dispute>,
}

impl Review {
    /// `sharing_events` are found by the caller, which has followed the links.
    pub fn of(analysed: &Analysed, sharing_events: Vec<Dependent>) -> Self {
        let modes = analysed.at_modes();
        let mut review = Self::default();
        for group in sharing_events {
            review.dispute_all_but_one(&modes, group);
        }
        review.blanks_and_outages(analysed);
        review.generous_credit(&modes);
        for group in sharing_equipment(analysed).into_iter().chain(namesakes(analysed)) {
            review.dispute_all_but_one(&modes, group);
        }
        review
    }

    fn warn(&mut self, warning: fn(Vec<String>) -> BowtieProblem, codes: Vec<String>) {
        if !codes.is_empty() {
            self.warnings.push(warning(codes).into());
        }
    }

    fn blanks_and_outages(&mut self, analysed: &Analysed) {
        let element = |index: &usize| analysed.element(*index);
        let no_frequency = analysed.threats.iter().filter(|threat| element(threat).quantity.is_none());
        self.warn(BowtieProblem::NoFrequency, analysed.codes(no_frequency));
        let no_limit = analysed.consequences.iter().filter(|path| element(path).facts.tolerable.is_none());
        self.warn(BowtieProblem::NoLimit, analysed.codes(no_limit));

        let (mut placed, mut claimed) = (BTreeSet::new(), BTreeSet::new());
        for path in analysed.paths() {
            placed.extend(&analysed.children[path]);
            claimed.extend(analysed.children[path].iter().filter(|&&layer| analysed.earns_credit_on(path, layer)));
        }
        self.warn(
            BowtieProblem::NoPfd,
            analysed.codes(claimed.iter().filter(|layer| element(layer).quantity.is_none())),
        );
        let switched_off = placed.iter().filter(|layer| element(layer).facts.credit == Credit::Off);
        self.warn(BowtieProblem::SwitchedOff, analysed.codes(switched_off));
        let is_out = |layer: &&usize| matches!(element(layer).facts.health, Health::Failed | Health::Bypassed);
        self.warn(BowtieProblem::OutOfService, analysed.codes(placed.iter().filter(is_out)));
    }

    fn generous_credit(&mut self, modes: &Case) {
        let demands = demands_per_year(modes);
        let mut dispute = |warning, allowed: f64, holds: &dyn Fn(usize) -> bool| {
            let barriers: Vec<usize> = demands.keys().copied().filter(|&barrier| holds(barrier)).collect();
            self.warn(warning, modes.of.codes(&barriers));
            self.disputes.extend(barriers.into_iter().map(|layer| Dispute { layer, allowed, beside: None }));
        };
        let element = |barrier: usize| modes.of.element(barrier);
        let is_too_good = |barrier: usize| modes.layer(barrier) < BEST_ALLOWED * (1.0 - ROUNDING);
        dispute(BowtieProblem::Degraded, NO_CREDIT, &|barrier| element(barrier).facts.health == Health::Degraded);
        dispute(BowtieProblem::ControlLoop, BEST_ALLOWED, &|barrier| {
            is_too_good(barrier) && element(barrier).is_control_loop()
        });
        dispute(BowtieProblem::Person, BEST_ALLOWED, &|barrier| {
            is_too_good(barrier) && element(barrier).needs_a_person()
        });
        dispute(BowtieProblem::HighDemand, NO_CREDIT, &|barrier| demands[&barrier] > 1.0 + ROUNDING);
    }

    /// Of elements that fail together, only one counts: the cause if it is among them, and otherwise the best layer.
    fn dispute_all_but_one(&mut self, modes: &Case, Dependent { elements, warning }: Dependent) {
        let is_cause = |index: usize| modes.of.element(index).role == Role::Threat;
        let mut ranked = Vec::from_iter(elements);
        ranked.sort_by(|&p, &q| is_cause(q).cmp(&is_cause(p)).then(modes.layer(p).total_cmp(&modes.layer(q))));
        for (rank, &layer) in ranked.iter().enumerate() {
            let better = ranked[..rank].iter();
            self.disputes.extend(better.map(|&other| Dispute { layer, allowed: NO_CREDIT, beside: Some(other) }));
        }
        self.warnings.push(warning);
    }
}

/// The demand rate on each credited barrier. It adds up over threats, but consequences share one top event.
fn demands_per_year(modes: &Case) -> BTreeMap<usize, f64> {
    let mut demands: BTreeMap<usize, f64> = BTreeMap::new();
    for path in modes.of.paths() {
        let credited = modes.credited_barriers(path);
        for (place, barrier) in modes.of.children[path].iter().enumerate().filter(|(_, layer)| credited.contains(layer))
        {
            let demand = demands.entry(*barrier).or_insert(0.0);
            if modes.of.element(path).role == Role::Threat {
                *demand += modes.threat_after(path, place).unwrap_or(0.0);
            } else {
                *demand = demand.max(modes.consequence_after(path, place).unwrap_or(0.0));
            }
        }
    }
    demands
}
