//! Fault and event trees, solved exactly on a binary decision diagram.
//!
//! A `Model` has two halves: its logic is a `Graph` of gates over events, and its numbers are a `Tape` of terms.
//! `Model::solve` takes it through these stages:
//!
//! | Stage | Files |
//! | --- | --- |
//! | Simplify the graph, and find its independent modules | `plan` |
//! | Order the events, and build the diagram | `order`, `compile`, `bdd`, `store`, `diagram` |
//! | Sum the probability, at the mission's end and over its course | `probability`, `mission`, `target` |
//! | Carry fuzzy inputs through to the result | `cuts` |
//! | Find the minimal cut sets, and the importance | `ranks`, `cut_sets`, `likeliest`, `influence`, `unions` |

mod bdd;
mod compile;
mod cut_sets;
mod cuts;
mod diagram;
mod graph;
mod influence;
mod likeliest;
mod meter;
mod mission;
mod order;
mod plan;
mod probability;
mod ranks;
mod solve;
mod store;
mod tape;
mod target;
#[cfg(test)]
mod tests;
mod unions;

pub use cut_sets::Census;
pub use cuts::{FuzzyValue, Rigour};
pub use graph::{Graph, Literal};
pub use meter::Effort;
pub use mission::CurvePoint;
use serde::{Deserialize, Serialize};

use super::alpha_cuts::AlphaCuts;

pub use store::{MOST_DIAGRAM_NODES, OverBudget};
pub use tape::{Function, Tape};

/// The logic and the numbers of a study's trees.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Model {
    pub graph: Graph,
    pub tape: Tape,
    pub events: Vec<Event>,
    /// The length of the mission in hours. It is above 0.
    pub mission_time: f64,
}

/// A basic event.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Event {
    /// The term of the tape that gives its probability, or its frequency.
    pub term: usize,
    pub is_frequency: bool,
}

/// A result that is asked for: `Σ weightᵢ · P(formulaᵢ)`.
/// A gate has one part, and an outcome one for each of its paths.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Target {
    pub parts: Vec<WeightedFormula>,
    /// Whether the result is a frequency. Each of its cut sets then holds exactly one event that is a frequency.
    pub is_frequency: bool,
}

/// One part of a target.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct WeightedFormula {
    /// The term of the tape that multiplies the formula's probability. `None` stands for 1.
    pub weight: Option<usize>,
    pub formula: Literal,
}

impl WeightedFormula {
    pub fn unweighted(formula: Literal) -> Self {
        Self { weight: None, formula }
    }
}

/// What is wanted of a target, besides its value at the mission's end with each input at its mode.
#[derive(Debug, Clone, Copy, PartialEq, Default, Serialize, Deserialize)]
pub struct Wants {
    /// Its curve over the mission, with the average and the peak.
    pub average: bool,
    /// Its α-cuts.
    pub cuts: bool,
    pub cut_sets: bool,
    pub importance: bool,
    /// Cut sets and importance are averages over the mission, if the average is wanted.
    pub ranks_on_average: bool,
}

impl Wants {
    /// Returns all that either of the two wants.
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

/// A target's probability or frequency.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Estimate {
    /// The result with each input at its mode.
    pub value: f64,
    /// `None` if α-cuts were not wanted, or if the result rests on no fuzzy input.
    pub fuzzy: Option<FuzzyValue>,
}

impl Estimate {
    /// Returns the result as a fuzzy number, which is crisp if it has no α-cuts of its own.
    pub fn alpha_cuts(&self) -> AlphaCuts {
        match &self.fuzzy {
            Some(fuzzy) => AlphaCuts::clone(&fuzzy.cuts),
            None => AlphaCuts::crisp(self.value),
        }
    }
}

/// How a result runs over the mission.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Course {
    pub average: Estimate,
    pub peak: CurvePoint,
    pub curve: Vec<CurvePoint>,
}

/// A summary of a target's minimal cut sets, which may be too many to list in full.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Listing {
    pub census: Census,
    /// The events that are a cut set alone.
    pub singles: Vec<usize>,
    /// The likeliest cut sets, in falling order.
    pub likeliest: Vec<CutSet>,
}

/// A minimal cut set: events that together cause the target, and of which none can be spared.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct CutSet {
    pub events: Vec<usize>,
    /// The product of its events' values and the target's weight.
    pub value: f64,
}

/// An event's importance to a result, with each input at its mode.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
pub struct Importance {
    pub event: usize,
    /// The event's own probability or frequency, p.
    pub value: f64,
    /// Birnbaum's measure, `B = ∂P/∂p`.
    pub birnbaum: f64,
    /// `p·B`: how far the result would fall without the event.
    pub critical: f64,
    /// The result with the event certain. `None` for a frequency, which cannot be certain.
    pub certain: Option<f64>,
    /// The result with the event impossible.
    pub impossible: f64,
    /// The probability that a cut set which holds the event has occurred, for the Fussell-Vesely measure.
    /// `None` if the tree is not coherent, or the work would pass its budget.
    pub union: Option<f64>,
    /// `|B|` times the width of the event's support: how far its fuzziness can move the result.
    pub swing: f64,
}

/// All that was worked out for one target.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Solved {
    /// The result at the mission's end.
    pub at_end: Estimate,
    /// `None` if the average was not wanted, or if the result does not vary with time.
    pub course: Option<Course>,
    /// `None` if cut sets were not wanted, or if the target has several parts.
    pub cut_sets: Option<Result<Listing, OverBudget>>,
    pub importance: Vec<Importance>,
    /// Cut sets and importance are averages over the mission. Otherwise they are taken at its end.
    pub ranks_on_average: bool,
}

impl Solved {
    /// Returns the value that its cut sets and importance belong to.
    pub fn ranked(&self) -> f64 {
        if self.ranks_on_average { self.average_or_end().value } else { self.at_end.value }
    }

    /// Returns what a barrier or a verdict takes: the average if the result varies with time, else its one value.
    pub fn average_or_end(&self) -> &Estimate {
        self.course.as_ref().map_or(&self.at_end, |course| &course.average)
    }
}
