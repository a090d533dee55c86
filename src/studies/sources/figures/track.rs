//! The way that two sources take across the lattice as the asset ages.

use crate::base::label::Language;
use crate::base::unit::Unit;
use crate::engine::paraconsistent::Node;
use crate::studies::sources::analysis::{Pair, STEPS, SourcesAnalysis};

/// A track has this many stops for each row of the table by age.
pub const STOPS_PER_ROW: u32 = 4;
/// The stops after the one at age 0.
pub const STOPS: usize = STOPS_PER_ROW as usize * STEPS;
/// This many stops, evenly spaced, may be labelled with their age.
const MILESTONES: usize = 12;

#[derive(Debug, Clone, PartialEq)]
pub struct Track {
    pub names: [String; 2],
    /// The node of the two curves at each stop.
    pub path: Vec<Node>,
    /// The nodes of the sources' readings.
    pub points: Vec<Node>,
    /// The age at the last stop.
    end: f64,
    pub unit: Unit,
}

impl Track {
    pub fn of_pair(analysis: &SourcesAnalysis, pair: Pair, t: Language) -> Self {
        Self {
            names: analysis.names(pair, t).map(str::to_owned),
            path: analysis.xs(STOPS).map(|x| analysis.node(pair, x)).collect(),
            points: analysis.paired_points(pair).into_iter().map(|(_, node)| node).collect(),
            end: analysis.end,
            unit: analysis.unit,
        }
    }

    /// Returns the track of two sources that have no curves, for a lattice with one free point.
    #[cfg(any(test, target_arch = "wasm32"))]
    pub fn blank(t: Language) -> Self {
        let names = [1, 2].map(|number| t.unnamed_source(number));
        Self { names, path: Vec::new(), points: Vec::new(), end: 0.0, unit: Unit::Unstated }
    }

    pub fn names(&self) -> [&str; 2] {
        self.names.each_ref().map(String::as_str)
    }

    /// Returns the age and the node of evenly spaced stops.
    pub fn milestones(&self) -> impl Iterator<Item = (f64, Node)> {
        let stops = self.path.iter().enumerate().step_by(STOPS / MILESTONES);
        stops.map(|(stop, &node)| (self.end * stop as f64 / STOPS as f64, node))
    }
}
