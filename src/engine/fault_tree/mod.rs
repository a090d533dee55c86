//! Fault and event trees, solved exactly on a binary decision diagram.

mod bdd;
mod compile;
mod cut_sets;
mod cuts;
mod graph;
mod influence;
mod mission;
mod order;
mod plan;
mod probability;
mod ranks;
mod solve;
mod store;
mod tape;
#[cfg(test)]
mod tests;
mod unions;

pub use cut_sets::Census;
pub use cuts::Rigour;
pub use graph::{Graph, Literal};
use serde::{Deserialize, Serialize};

use super::alpha_cuts::AlphaCuts;

pub use solve::Effort;
pub use store::Spent;
pub use tape::{Function, Tape};

/// The most nodes of a decision diagram.
pub const MOST_DIAGRAM_NODES: usize = 16_000_000;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Model {
    pub graph: Graph,
    pub tape: Tape,
    pub events: Vec<Event>,
    /// In hours, above 0.
    pub mission_time: f64,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Event {
    pub term: usize,
    pub is_frequency: bool,
}

/// A result: the sum of some formulas' probabilities, each times a term.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Target {
    pub parts: Vec<(Option<usize>, Literal)>,
    /// Each of its cut sets then holds exactly one event that is a frequency.
    pub is_frequency: bool,
}

/// What is wanted of a target, besides its value at the modes at the mission's end.
#[derive(Debug, Clone, Copy, PartialEq, Default, Serialize, Deserialize)]
pub struct Wants {
    pub average: bool,
    pub cuts: bool,
    pub cut_sets: bool,
    pub importance: bool,
    /// Cut sets and importance are averages over the mission, if the average is wanted.
    pub ranks_on_average: bool,
}

impl Wants {
    pub fn or(self, other: Self) -> Self {
        Self {
            average: self.average || other.average,
            cuts: self.cuts || other.cuts,
            cut_sets: self.cut_sets || other.cut_sets,
            importance: self.importance || other.importance,
            ranks_on_average: self.ranks_on_average || other.ranks_on_average,
        }
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Estimate {
    /// At the inputs' modes.
    pub value: f64,
    /// If it was wanted, and an input is vague.
    pub vague: Option<(Box<AlphaCuts>, Rigour)>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Course {
    pub average: Estimate,
    /// Each is `[hour, value]`.
    pub peak: [f64; 2],
    pub curve: Vec<[f64; 2]>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Listing {
    pub census: Census,
    /// The events that are a cut set alone.
    pub singles: Vec<usize>,
    /// The first is the likeliest. Each has the product of its events.
    pub likeliest: Vec<(Vec<usize>, f64)>,
}

/// An event's importance, at the inputs' modes.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
pub struct Importance {
    pub event: usize,
    pub value: f64,
    pub birnbaum: f64,
    /// `p·B`: how much of the result goes with the event.
    pub critical: f64,
    /// The result with the event certain, which a frequency cannot be, and with it impossible.
    pub certain: Option<f64>,
    pub impossible: f64,
    /// The probability that a cut set which holds it has occurred. Only for a coherent tree, within a budget.
    pub union: Option<f64>,
    /// `|Birnbaum|` times the width of its support.
    pub swing: f64,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Solved {
    pub at_end: Estimate,
    /// If it was wanted, and the result varies with time.
    pub course: Option<Course>,
    /// If they were wanted, and the target is one formula.
    pub cut_sets: Option<Result<Listing, Spent>>,
    pub importance: Vec<Importance>,
    /// Cut sets and importance are averages over the mission. Otherwise they are taken at its end.
    pub ranks_on_average: bool,
}

impl Solved {
    /// The value that its cut sets and importance belong to.
    pub fn ranked(&self) -> f64 {
        if self.ranks_on_average { self.decisive().value } else { self.at_end.value }
    }

    /// What a barrier or a verdict takes: the average, if the result varies with time.
    pub fn decisive(&self) -> &Estimate {
        self.course.as_ref().map_or(&self.at_end, |course| &course.average)
    }
}

impl Estimate {
    pub fn as_vague(&self) -> AlphaCuts {
        self.vague.as_ref().map_or_else(|| AlphaCuts::crisp(self.value), |(cuts, _)| AlphaCuts::clone(cuts))
    }
}
