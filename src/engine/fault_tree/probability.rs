//! Probabilities on a diagram, their bounds and their derivatives. Each takes one pass over the nodes.

use super::diagram::{Diagram, Variable};
use super::graph::Literal;
use crate::engine::value::Interval;

/// The probability that something is true, and that it is false.
/// Each is summed on its own, since `1 − P` would round a rare result to 0.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Odds {
    pub yes: f64,
    pub no: f64,
}

impl Odds {
    pub const CERTAIN: Self = Self { yes: 1.0, no: 0.0 };
    pub const IMPOSSIBLE: Self = Self { yes: 0.0, no: 1.0 };

    #[inline(always)]
    fn negated(self) -> Self {
        Self { yes: self.no, no: self.yes }
    }

    /// Shannon's expansion of a node whose variable has probability p: `P = p·P(high) + (1 − p)·P(low)`.
    #[inline(always)]
    fn of_node(variable: Self, high: Self, low: Self) -> Self {
        Self {
            yes: (variable.yes * high.yes + variable.no * low.yes).min(1.0),
            no: (variable.yes * high.no + variable.no * low.no).min(1.0),
        }
    }
}

/// The odds of something when it is least likely, and when it is most likely.
#[derive(Debug, Clone, Copy)]
pub struct OddsRange {
    pub least: Odds,
    pub most: Odds,
}

impl OddsRange {
    fn of_edge(by_node: &[Self], edge: Literal) -> Self {
        let range = by_node[edge.index()];
        if edge.is_negated() { Self { least: range.most.negated(), most: range.least.negated() } } else { range }
    }

    /// A node's probability is linear in its variable's, so each of its extremes lies at one of the variable's ends.
    fn of_node(variable: Self, high: Self, low: Self) -> Self {
        let at_ends = |high, low| (Odds::of_node(variable.least, high, low), Odds::of_node(variable.most, high, low));
        let (first, second) = at_ends(high.least, low.least);
        let least = Odds { yes: first.yes.min(second.yes), no: first.no.max(second.no) };
        let (first, second) = at_ends(high.most, low.most);
        let most = Odds { yes: first.yes.max(second.yes), no: first.no.min(second.no) };
        Self { least, most }
    }
}

/// A formula of the diagram, and what its probability is multiplied by in a result.
#[derive(Debug, Clone, Copy)]
pub struct WeightedRoot {
    pub weight: f64,
    pub root: Literal,
}

/// The odds of every node of a diagram.
pub struct NodeOdds(Vec<Odds>);

impl NodeOdds {
    pub fn of_edge(&self, edge: Literal) -> Odds {
        let odds = self.0[edge.index()];
        if edge.is_negated() { odds.negated() } else { odds }
    }

    pub fn probability(&self, edge: Literal) -> f64 {
        self.of_edge(edge).yes
    }

    pub fn of_variable(&self, variable: Variable, events: &[Odds]) -> Odds {
        match variable {
            Variable::Event(event) => events[event],
            Variable::Module(root) => self.of_edge(root),
        }
    }
}

impl Diagram {
    /// Returns the odds of every node, from those of the events.
    pub fn node_odds(&self, events: &[Odds]) -> NodeOdds {
        let mut odds = NodeOdds(Vec::with_capacity(self.nodes.len()));
        odds.0.push(Odds::CERTAIN);
        for node in &self.nodes[1..] {
            let variable = odds.of_variable(self.variables[node.level as usize], events);
            odds.0.push(Odds::of_node(variable, odds.of_edge(node.high), odds.of_edge(node.low)));
        }
        odds
    }

    /// Returns for each root an interval that holds its probability, while each event is within its range.
    /// It may be wider than the true one, since two nodes of one event may take different ends of that event.
    pub fn root_bounds(&self, events: &[OddsRange]) -> Vec<Interval> {
        let mut by_node = vec![OddsRange { least: Odds::CERTAIN, most: Odds::CERTAIN }];
        for node in &self.nodes[1..] {
            let variable = match self.variables[node.level as usize] {
                Variable::Event(event) => events[event],
                Variable::Module(root) => OddsRange::of_edge(&by_node, root),
            };
            let (high, low) = (OddsRange::of_edge(&by_node, node.high), OddsRange::of_edge(&by_node, node.low));
            by_node.push(OddsRange::of_node(variable, high, low));
        }
        let ranges = self.roots.iter().map(|&root| OddsRange::of_edge(&by_node, root));
        ranges.map(|range| [range.least.yes, range.most.yes]).collect()
    }

    /// Returns Birnbaum's measure `∂P/∂p` for every event, by the chain rule from the roots down:
    /// the sum, over the event's nodes, of `∂P/∂P(node) · (P(high) − P(low))`.
    pub fn slopes(&self, events: &[Odds], node_odds: &NodeOdds, roots: &[WeightedRoot]) -> Vec<f64> {
        let mut by_node = vec![0.0; self.nodes.len()];
        let mut by_event = vec![0.0; events.len()];
        let add = |by_node: &mut [f64], edge: Literal, slope: f64| {
            by_node[edge.index()] += if edge.is_negated() { -slope } else { slope };
        };
        for &WeightedRoot { weight, root } in roots {
            add(&mut by_node, root, weight);
        }
        for (index, node) in self.nodes.iter().enumerate().skip(1).rev() {
            let node_slope = by_node[index];
            let variable = self.variables[node.level as usize];
            let odds = node_odds.of_variable(variable, events);
            let (high, low) = (node_odds.of_edge(node.high), node_odds.of_edge(node.low));
            add(&mut by_node, node.high, node_slope * odds.yes);
            add(&mut by_node, node.low, node_slope * odds.no);
            // The two differences are equal, but that of the smaller numbers keeps more digits.
            let difference = if high.yes + low.yes < 1.0 { high.yes - low.yes } else { low.no - high.no };
            match variable {
                Variable::Event(event) => by_event[event] += node_slope * difference,
                Variable::Module(root) => add(&mut by_node, root, node_slope * difference),
            }
        }
        by_event
    }
}
