//! Changes to a procedure, and how far each lowers the outcome step's probability in the conditional model.

use std::sync::Arc;

use super::job::Job;
use super::procedure::Model;
use crate::engine::human::conditional::{Levers, repeated};
use crate::id::{ItemId, Topic};

/// Steps are named by id, so that a choice outlives an edit.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Change {
    Improve(ItemId),
    Repeat(ItemId),
    Cut(Topic, [ItemId; 2]),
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
    fn own_after(self, change: Change, own: f64) -> f64 {
        match change {
            Change::Improve(_) => own / f64::from(self.times),
            Change::Repeat(_) => repeated(own, self.dependence),
            Change::Cut(..) => own,
        }
    }
}

impl Model {
    fn cut(&self, index: usize) -> Change {
        let own = &self.influences[index];
        Change::Cut(own.topic, [own.from, own.to].map(|step| self.steps[step].item.id))
    }

    /// Each change that helps, with how far it lowers the outcome on its own, at the modes. The best is first.
    pub fn changes(&self, levers: &Levers, strength: Strength) -> Vec<(Change, f64)> {
        let of_steps = self.steps.iter().zip(&levers.own).filter(|&(_, &fall)| fall > 0.0).flat_map(|(step, fall)| {
            let (id, own) = (step.item.id, step.own.mode());
            [Change::Improve(id), Change::Repeat(id)]
                .map(|change| (change, fall * (1.0 - strength.own_after(change, own) / own)))
        });
        let cuts = levers.couplings.iter().enumerate().map(|(index, &fall)| (self.cut(index), fall));
        let mut changes: Vec<_> = of_steps.chain(cuts).filter(|&(_, fall)| fall > 0.0).collect();
        changes.sort_by(|p, q| q.1.total_cmp(&p.1));
        changes
    }

    /// The marginals with all these changes made.
    pub fn changed_job(&self, changes: &[Change], strength: Strength) -> Job {
        let mut networks = self.corners();
        for network in &mut networks {
            for (own, step) in network.own.iter_mut().zip(&self.steps) {
                let made = [Change::Improve(step.item.id), Change::Repeat(step.item.id)].into_iter();
                *own = made
                    .filter(|change| changes.contains(change))
                    .fold(*own, |own, change| strength.own_after(change, own));
            }
            let cut = network.couplings.iter_mut().enumerate().filter(|&(index, _)| changes.contains(&self.cut(index)));
            cut.for_each(|(_, coupling)| coupling.strength = 0.0);
        }
        Job::Marginals(Arc::new(networks))
    }
}
