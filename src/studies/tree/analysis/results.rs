//! The questions that were put to a tree, and their answers.

use std::collections::HashMap;
use std::sync::Arc;

use super::{Built, Subject};
use crate::base::problem::Problems;
use crate::engine::fault_tree::{Listing, Solved, Spent};
use crate::engine::lopa::Tolerability;
use crate::kit::job::Job;
use crate::studies::tree::job::{Solutions, SolveJob};
use crate::studies::tree::model::Logic;
use crate::studies::tree::problem::TreeProblem;

/// A job, and what its outcome means.
#[derive(Debug, Clone, PartialEq)]
pub struct Asked {
    pub built: Arc<Built>,
    pub(super) subjects: Vec<Subject>,
    pub job: SolveJob,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Results {
    pub built: Arc<Built>,
    solved: HashMap<Subject, Solved>,
    /// The cut sets of the subjects that lack a number, the shortest first. Their values mean nothing.
    unnumbered: HashMap<Subject, Result<Listing, Spent>>,
}

impl Asked {
    /// Runs the job here and now, however long it takes.
    pub fn solve(&self) -> Result<Results, Problems> {
        self.results(&self.job.run(&mut |_| ()))
    }

    /// `solutions` are the outcome of its job.
    pub fn results(&self, solutions: &Solutions) -> Result<Results, Problems> {
        let Ok(solved) = solutions else { return Err(TreeProblem::TooHard.into()) };
        let mut results =
            Results { built: Arc::clone(&self.built), solved: HashMap::new(), unnumbered: HashMap::new() };
        for (&subject, solved) in self.subjects.iter().zip(solved.iter().cloned()) {
            if self.built.target(subject).is_some() {
                results.solved.insert(subject, solved);
            } else if let Some(mut cut_sets) = solved.cut_sets {
                if let Ok(listing) = &mut cut_sets {
                    listing.likeliest.sort_by_key(|(events, _)| events.len());
                }
                results.unnumbered.insert(subject, cut_sets);
            }
        }
        Ok(results)
    }
}

impl Results {
    pub fn get(&self, subject: Subject) -> Option<&Solved> {
        self.solved.get(&subject)
    }

    /// A subject's cut sets, if they were asked for. It needs no numbers to have them.
    pub fn cut_sets(&self, subject: Subject) -> Option<&Result<Listing, Spent>> {
        self.get(subject).map_or(self.unnumbered.get(&subject), |solved| solved.cut_sets.as_ref())
    }

    /// A node's average over the mission, if it varies and that was asked for.
    pub fn average(&self, node: usize) -> Option<f64> {
        Some(self.get(Subject::Gate(node))?.course.as_ref()?.average.value)
    }

    /// A node's value at the mission's end.
    pub fn node(&self, node: usize) -> Option<f64> {
        let constant =
            if let Logic::House(state) = self.built.tree.nodes[node].logic { Some(f64::from(state)) } else { None };
        self.get(Subject::Gate(node))
            .map(|solved| solved.at_end.value)
            .or(self.built.value(node).map(|(value, _)| value))
            .or(constant)
    }

    /// An outcome's verdict; and that with the most pessimistic answers, if it differs.
    pub fn verdict(&self, outcome: usize) -> (Tolerability, Option<Tolerability>) {
        let cuts = self.get(Subject::Total(outcome)).map(|solved| solved.decisive().as_vague());
        let ranges = [cuts.as_ref().map(|cuts| cuts.support()), cuts.map(|cuts| cuts.pessimistic)];
        let best =
            if self.built.is_short(Subject::Total(outcome)) { Tolerability::Incomplete } else { Tolerability::Met };
        let [usual, pessimistic] =
            ranges.map(|range| Tolerability::of(range, self.built.tree.outcomes[outcome].tolerable).max(best));
        (usual, Some(pessimistic).filter(|&verdict| verdict != usual))
    }
}
