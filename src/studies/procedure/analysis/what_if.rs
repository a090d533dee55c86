//! Changes to a procedure, and how far each lowers the outcome step's probability in the conditional model.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::{Influence, Model};
use crate::base::id::{ItemId, Topic};
use crate::base::sorting::OrderBy;
use crate::engine::fuzzy::Trapezoid;
use crate::engine::human::conditional::{Coupling, Levers, Network, THERP, repeated};
use crate::studies::procedure::job::{LeversJob, MarginalsJob};

/// One way to make a procedure safer. Steps are named by id, so that a choice outlives an edit.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Change {
    /// Makes the step more reliable.
    Improve(ItemId),
    /// Has a second inspector repeat the step.
    Repeat(ItemId),
    /// Removes the dependence, or the link, between two steps.
    Cut(Topic, StepPair),
    /// Removes both the dependence and the link between two steps. Where either is strong, it hides the other.
    CutBoth(StepPair),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct StepPair {
    pub from: ItemId,
    pub to: ItemId,
}

/// A change, with what it wins on its own.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct RankedChange {
    pub change: Change,
    /// How far the outcome's probability falls.
    pub fall: f64,
}

/// How much improving a step, or repeating it, is assumed to do.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Assumptions {
    /// A more reliable step has this many times fewer own errors.
    pub times: u32,
    /// How far the second inspector depends on the first, from 0 to 1.
    pub dependence: f64,
}

impl Default for Assumptions {
    fn default() -> Self {
        let [_zero, _low, moderate, _high, _complete] = THERP;
        Self { times: 2, dependence: moderate }
    }
}

impl Assumptions {
    /// The probability of a step's own error once the change is made.
    fn error_after(self, change: Change, error: f64) -> f64 {
        match change {
            Change::Improve(_) => error / f64::from(self.times),
            Change::Repeat(_) => repeated(error, self.dependence),
            Change::Cut(..) | Change::CutBoth(_) => error,
        }
    }
}

/// The couplings from one step to another, joined: `c = 1 − ∏(1 − cᵢ)`.
struct JoinedCoupling {
    coupling: Coupling,
    /// The influences that have any strength: a dependence, a link, or both.
    parts: Vec<CouplingPart>,
}

struct CouplingPart {
    /// An index of `Model::influences`.
    influence: usize,
    strength: f64,
}

/// Returns one coupling for each coupled pair of steps, in the order of the later step.
fn joined_couplings(network: &Network) -> Vec<JoinedCoupling> {
    let mut pairs = BTreeMap::new();
    for (influence, &coupling) in network.couplings.iter().enumerate().filter(|(_, coupling)| coupling.strength > 0.0) {
        let uncoupled = JoinedCoupling { coupling: Coupling { strength: 0.0, ..coupling }, parts: Vec::new() };
        let joined = pairs.entry((coupling.to, coupling.from)).or_insert(uncoupled);
        joined.coupling.strength += (1.0 - joined.coupling.strength) * coupling.strength;
        joined.parts.push(CouplingPart { influence, strength: coupling.strength });
    }
    pairs.into_values().collect()
}

impl Model {
    fn ends_of(&self, influence: usize) -> StepPair {
        let Influence { from, to, .. } = self.influences[influence];
        StepPair { from: self.steps[from].item.id, to: self.steps[to].item.id }
    }

    /// The change that removes this influence alone.
    fn cut_of(&self, influence: usize) -> Change {
        Change::Cut(self.influences[influence].topic, self.ends_of(influence))
    }

    /// The job that finds what each change could win. Its network has the joined couplings.
    pub fn levers_job(&self) -> LeversJob {
        let network = self.network(Trapezoid::mode);
        let couplings = joined_couplings(&network).iter().map(|joined| joined.coupling).collect();
        LeversJob { network: Arc::new(Network { couplings, ..network }), outcome_step: self.outcome }
    }

    /// Every cut on a way to the outcome. The outcome is linear in a joined coupling, so cutting one of its two parts
    /// gives the share `(c − other part) / c` of its fall.
    fn cuts(&self, levers: &Levers) -> Vec<RankedChange> {
        let pairs = joined_couplings(&self.network(Trapezoid::mode));
        let mut reaches_outcome: Vec<bool> = (0..self.steps.len()).map(|step| step == self.outcome).collect();
        for JoinedCoupling { coupling, .. } in pairs.iter().rev() {
            reaches_outcome[coupling.from] |= reaches_outcome[coupling.to];
        }
        let mut cuts = Vec::new();
        for (JoinedCoupling { coupling, parts }, &fall) in pairs.iter().zip(&levers.couplings) {
            if !reaches_outcome[coupling.to] {
                continue;
            }
            if let [first, second] = &parts[..] {
                let cut_alone = |part: &CouplingPart, other: &CouplingPart| RankedChange {
                    change: self.cut_of(part.influence),
                    fall: fall * part.strength * (1.0 - other.strength) / coupling.strength,
                };
                cuts.push(RankedChange { change: Change::CutBoth(self.ends_of(first.influence)), fall });
                cuts.push(cut_alone(first, second));
                cuts.push(cut_alone(second, first));
            } else {
                cuts.push(RankedChange { change: self.cut_of(parts[0].influence), fall });
            }
        }
        cuts
    }

    /// Each change with how far it lowers the outcome on its own, at the modes. The best is first. A cut that lowers
    /// nothing is listed too: an error may have two certain ways to the outcome, and then both must be cut.
    pub fn ranked_changes(&self, levers: &Levers, assumptions: Assumptions) -> Vec<RankedChange> {
        let mut changes = Vec::new();
        for (step, &fall_without_error) in self.steps.iter().zip(&levers.own_errors) {
            let error = step.own_error.mode();
            for change in [Change::Improve(step.item.id), Change::Repeat(step.item.id)] {
                let fall = fall_without_error * (1.0 - assumptions.error_after(change, error) / error);
                if fall_without_error > 0.0 && fall > 0.0 {
                    changes.push(RankedChange { change, fall });
                }
            }
        }
        changes.extend(self.cuts(levers));
        changes.order_by(|one, other| other.fall.total_cmp(&one.fall));
        changes
    }

    /// The job that solves the conditional model with all these changes made.
    pub fn changed_job(&self, changes: &[Change], assumptions: Assumptions) -> MarginalsJob {
        let mut networks = self.corner_networks();
        for network in &mut networks {
            self.make_changes(network, changes, assumptions);
        }
        MarginalsJob { networks: Arc::new(networks) }
    }

    fn make_changes(&self, network: &mut Network, changes: &[Change], assumptions: Assumptions) {
        for (error, step) in network.own_errors.iter_mut().zip(&self.steps) {
            for change in [Change::Improve(step.item.id), Change::Repeat(step.item.id)] {
                if changes.contains(&change) {
                    *error = assumptions.error_after(change, *error);
                }
            }
        }
        for (influence, coupling) in network.couplings.iter_mut().enumerate() {
            let cuts = [self.cut_of(influence), Change::CutBoth(self.ends_of(influence))];
            if cuts.iter().any(|cut| changes.contains(cut)) {
                coupling.strength = 0.0;
            }
        }
    }
}
