//! How a result changes with each event: its slope, and its value with the event certain or impossible.

use std::cell::LazyCell;
use std::ops::Range;

use super::diagram::{Diagram, Variable};
use super::graph::Literal;
use super::probability::{NodeOdds, Odds, WeightedRoot};

/// Below this share of the result, a difference has lost too many digits and is summed afresh.
const CANCELLED: f64 = 1e-6;

/// How a result P depends on one event.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Influence {
    /// Birnbaum's measure, `B = P₁ − P₀`.
    pub birnbaum: f64,
    /// `P₁`, the result with the event certain.
    pub certain: f64,
    /// `P₀`, the result with the event impossible.
    pub impossible: f64,
}

/// The result given that one event is certain, and given that it is impossible.
#[derive(Debug, Clone, Copy, Default)]
struct Conditional {
    certain: f64,
    impossible: f64,
}

/// A sum for each level, to which a whole range of levels can be added at once. Running totals would be quicker, but
/// they subtract. This is a segment tree: the levels are its second half, and place k covers places 2k and 2k + 1.
struct LevelSums(Vec<f64>);

impl LevelSums {
    /// Adds the amount to every one of these levels.
    fn add(&mut self, levels: Range<usize>, amount: f64) {
        let leaves = self.0.len() / 2;
        let (mut from, mut to) = (leaves + levels.start, leaves + levels.end);
        while from < to {
            if from % 2 == 1 {
                self.0[from] += amount;
            }
            if to % 2 == 1 {
                self.0[to - 1] += amount;
            }
            (from, to) = (from.div_ceil(2), to / 2);
        }
    }

    /// Returns a level's sum, from its own place and all those that cover it.
    fn at(&self, level: usize) -> f64 {
        let places = std::iter::successors(Some(self.0.len() / 2 + level), |&place| (place > 1).then_some(place / 2));
        places.map(|place| self.0[place]).sum()
    }
}

/// What a formula adds to the result for each unit of probability that it is true, and that it is false.
#[derive(Clone, Copy, Default)]
struct Payoff {
    if_true: f64,
    if_false: f64,
}

impl Payoff {
    fn expected(self, odds: Odds) -> f64 {
        self.if_true * odds.yes + self.if_false * odds.no
    }

    fn times(self, chance: f64) -> Self {
        Self { if_true: chance * self.if_true, if_false: chance * self.if_false }
    }
}

/// A pass over a diagram from the roots down.
struct Descent<'a> {
    diagram: &'a Diagram,
    node_odds: &'a NodeOdds,
    /// The payoff of each node, summed over the paths that lead to it.
    payoffs: Vec<Payoff>,
    /// For each level, the part of the result that comes from paths that never ask about it.
    skipping: LevelSums,
}

impl Descent<'_> {
    /// Carries a payoff along an edge. The edge skips those of `levels_ahead` that lie above its node.
    fn follow(&mut self, edge: Literal, payoff: Payoff, levels_ahead: Range<usize>) {
        let level = self.diagram.nodes[edge.index()].level as usize;
        let skipped = levels_ahead.start..levels_ahead.end.min(level);
        self.skipping.add(skipped, payoff.expected(self.node_odds.of_edge(edge)));
        let sum = &mut self.payoffs[edge.index()];
        if edge.is_negated() {
            sum.if_true += payoff.if_false;
            sum.if_false += payoff.if_true;
        } else {
            sum.if_true += payoff.if_true;
            sum.if_false += payoff.if_false;
        }
    }
}

impl Diagram {
    /// Returns the influence of each event in `wanted`.
    /// The result is linear in each event's probability p, so `P₁ = P + (1 − p)·B` and `P₀ = P − p·B`.
    pub fn influences(&self, events: &[Odds], roots: &[WeightedRoot], wanted: &[usize]) -> Vec<Influence> {
        let node_odds = self.node_odds(events);
        let result: f64 = roots.iter().map(|part| part.weight * node_odds.probability(part.root)).sum();
        let slopes = self.slopes(events, &node_odds, roots);
        let summed_afresh = LazyCell::new(|| self.conditionals(events, &node_odds, roots));
        let influence = |&event: &usize| {
            let birnbaum = slopes[event];
            let mut certain = result + events[event].no * birnbaum;
            let mut impossible = result - events[event].yes * birnbaum;
            if certain.min(impossible) < CANCELLED * result {
                Conditional { certain, impossible } = summed_afresh[event];
            }
            Influence { birnbaum, certain, impossible }
        };
        wanted.iter().map(influence).collect()
    }

    /// Returns `P₁` and `P₀` of every event, in one pass from the roots down and with no subtraction. A path that asks
    /// about the event counts towards one of the two, and a path that skips its level counts towards both.
    fn conditionals(&self, events: &[Odds], node_odds: &NodeOdds, roots: &[WeightedRoot]) -> Vec<Conditional> {
        let levels = self.variables.len();
        let payoffs = vec![Payoff::default(); self.nodes.len()];
        let mut descent = Descent { diagram: self, node_odds, payoffs, skipping: LevelSums(vec![0.0; 2 * levels]) };
        for &WeightedRoot { weight, root } in roots {
            descent.follow(root, Payoff { if_true: weight, if_false: 0.0 }, 0..levels);
            // A root may lie inside a module of another root, and then never asks what follows that module.
            if let Some(scope) = self.scopes.get(self.nodes[root.index()].level as usize) {
                descent.skipping.add(scope.outer_end..levels, weight * node_odds.probability(root));
            }
        }

        let mut conditionals = vec![Conditional::default(); events.len()];
        for (index, node) in self.nodes.iter().enumerate().skip(1).rev() {
            let payoff = descent.payoffs[index];
            let level = node.level as usize;
            let (variable, scope) = (self.variables[level], self.scopes[level]);
            let odds = node_odds.of_variable(variable, events);
            descent.follow(node.high, payoff.times(odds.yes), scope.end..scope.outer_end);
            descent.follow(node.low, payoff.times(odds.no), scope.end..scope.outer_end);
            let if_true = payoff.expected(node_odds.of_edge(node.high));
            let if_false = payoff.expected(node_odds.of_edge(node.low));
            match variable {
                Variable::Event(event) => {
                    conditionals[event].certain += if_true;
                    conditionals[event].impossible += if_false;
                }
                Variable::Module(root) => descent.follow(root, Payoff { if_true, if_false }, level + 1..scope.end),
            }
        }
        for (level, variable) in self.variables.iter().enumerate() {
            if let Variable::Event(event) = *variable {
                let skipping = descent.skipping.at(level);
                conditionals[event].certain += skipping;
                conditionals[event].impossible += skipping;
            }
        }
        conditionals
    }
}
