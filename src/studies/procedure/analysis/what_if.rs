//! Changes to a procedure, and how far each lowers the outcome step's probability in the conditional model.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::{Influence, Model};
use crate::base::id::{ItemId, Topic};
use crate::engine::fuzzy::Trapezoid;
use crate::engine::human::conditional::{Coupling, Levers, Network, repeated};
use crate::studies::procedure::job::{LeversJob, MarginalsJob};

/// Steps are named by id, so that a choice outlives an edit.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Change {
    Improve(ItemId),
    Repeat(ItemId),
    Cut(Topic, [ItemId; 2]),
    /// The dependence and the link between the same two steps. Where either is strong, it hides the other.
    CutBoth([ItemId; 2]),
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Strength {
    /// A more reliable step has this many times fewer own errors.
    pub times: u32,
    /// How far the second inspector depends on the first, from 0 to 1.
    pub dependence: f64,
}

impl Default for Strength {
    fn default() -> Self {
        Self { times: 2, dependence: crate::engine::human::conditional::THERP[2] }
    }
}

impl Strength {
    fn error_after(self, change: Change, error: f64) -> f64 {
        match change {
            Change::Improve(_) => error / f64::from(self.times),
            Change::Repeat(_) => repeated(error, self.dependence),
            Change::Cut(..) | Change::CutBoth(_) => error,
        }
    }
}

/// The couplings from one step to another, joined: `c = 1 − ∏(1 − cᵢ)`.
struct Joined {
    coupling: Coupling,
    /// The index and the strength of each influence that has any: a dependence, a link, or both.
    parts: Vec<(usize, f64)>,
}

fn joined(network: &Network) -> Vec<Joined> {
    let mut pairs: BTreeMap<[usize; 2], Joined> = BTreeMap::new();
    for (index, &coupling) in network.couplings.iter().enumerate().filter(|(_, coupling)| coupling.strength > 0.0) {
        let empty = Joined { coupling: Coupling { strength: 0.0, ..coupling }, parts: Vec::new() };
        let pair = pairs.entry([coupling.to, coupling.from]).or_insert(empty);
        pair.coupling.strength += (1.0 - pair.coupling.strength) * coupling.strength;
        pair.parts.push((index, coupling.strength));
    }
    pairs.into_values().collect()
}

impl Model {
    fn ends(&self, influence: usize) -> [ItemId; 2] {
        let Influence { from, to, .. } = self.influences[influence];
        [from, to].map(|step| self.steps[step].item.id)
    }

    fn cut(&self, influence: usize) -> Change {
        Change::Cut(self.influences[influence].topic, self.ends(influence))
    }

    /// The job that finds what each change could win. Its network has the joined couplings.
    pub fn levers_job(&self) -> LeversJob {
        let network = self.network(Trapezoid::mode);
        let couplings = joined(&network).iter().map(|pair| pair.coupling).collect();
        LeversJob { network: Arc::new(Network { couplings, ..network }), outcome_step: self.outcome }
    }

    /// Every cut on a way to the outcome. The outcome is linear in a joined coupling, so cutting one of its two parts
    /// gives the share `(c − other part) / c` of its fall.
    fn cuts(&self, levers: &Levers) -> Vec<(Change, f64)> {
        let pairs = joined(&self.network(Trapezoid::mode));
        let mut reaches: Vec<bool> = (0..self.steps.len()).map(|step| step == self.outcome).collect();
        for Joined { coupling, .. } in pairs.iter().rev() {
            reaches[coupling.from] |= reaches[coupling.to];
        }
        let mut cuts = Vec::new();
        for (pair, &fall) in pairs.iter().zip(&levers.couplings).filter(|(pair, _)| reaches[pair.coupling.to]) {
            if let [(first, p), (second, q)] = pair.parts[..] {
                let whole = pair.coupling.strength;
                cuts.push((Change::CutBoth(self.ends(first)), fall));
                cuts.push((self.cut(first), fall * p * (1.0 - q) / whole));
                cuts.push((self.cut(second), fall * q * (1.0 - p) / whole));
            } else {
                cuts.push((self.cut(pair.parts[0].0), fall));
            }
        }
        cuts
    }

    /// Each change with how far it lowers the outcome on its own, at the modes. The best is first. A cut that lowers
    /// nothing is listed too: an error may have two certain ways to the outcome, and then both must be cut.
    pub fn changes(&self, levers: &Levers, strength: Strength) -> Vec<(Change, f64)> {
        let of_steps =
            self.steps.iter().zip(&levers.own_errors).filter(|&(_, &fall)| fall > 0.0).flat_map(|(step, fall)| {
                let id = step.item.id;
                let error = step.own_error.mode();
                [Change::Improve(id), Change::Repeat(id)]
                    .map(|change| (change, fall * (1.0 - strength.error_after(change, error) / error)))
            });
        let mut changes: Vec<_> = of_steps.filter(|&(_, fall)| fall > 0.0).chain(self.cuts(levers)).collect();
        changes.sort_by(|(_, p), (_, q)| q.total_cmp(p));
        changes
    }

    /// The marginals with all these changes made.
    pub fn changed_job(&self, changes: &[Change], strength: Strength) -> MarginalsJob {
        let mut networks = self.corners();
        for network in &mut networks {
            for (error, step) in network.own_errors.iter_mut().zip(&self.steps) {
                for change in [Change::Improve(step.item.id), Change::Repeat(step.item.id)] {
                    if changes.contains(&change) {
                        *error = strength.error_after(change, *error);
                    }
                }
            }
            for (index, coupling) in network.couplings.iter_mut().enumerate() {
                if changes.contains(&self.cut(index)) || changes.contains(&Change::CutBoth(self.ends(index))) {
                    coupling.strength = 0.0;
                }
            }
        }
        MarginalsJob { networks: Arc::new(networks) }
    }
}
