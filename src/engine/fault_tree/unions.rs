//! For the exact Fussell-Vesely importance: the probability that a cut set which holds an event has occurred.
//!
//! A cut set is a path through the diagram of cut sets. Where all the paths of interest pass one node (their
//! *dominator*), their parts above and below it share no event, so their probabilities multiply. The part above is
//! worked out once for each such node, and a chain or a wide gate then costs a few steps for each event.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::bdd::Bdd;
use super::cut_sets::{CutSets, NO_SETS};
use super::diagram::{Diagram, Variable};
use super::graph::Literal;
use super::probability::Odds;
use super::store::{Node, OverBudget};

/// The parts of some paths that lie below their nearest dominator.
#[derive(Clone, Copy)]
struct Segment {
    /// The dominator.
    start: usize,
    /// The formula that is true when all the variables on one of these parts are.
    formula: Literal,
}

/// For each event, the union of the cut sets that hold it, ready for any probabilities of the events.
pub struct Unions<'a> {
    /// The diagram of the tree.
    diagram: &'a Diagram,
    /// The segments' formulas. Its events are the levels of `diagram`.
    formulas: Diagram,
    /// The node at which every path starts.
    top: usize,
    /// For each level, the paths that take its variable, without that variable.
    holding: Vec<Option<Segment>>,
    /// For each node that starts a segment, the paths that lead to it.
    leading: Vec<Option<Segment>>,
}

/// An edge of the diagram of cut sets, by its two nodes.
#[derive(Clone, Copy)]
struct Edge {
    child: u32,
    parent: u32,
}

/// Builds segments, from their ends upwards.
struct SegmentBuilder<'a> {
    nodes: &'a [Node],
    /// The edges, in rising order of their child.
    edges: Vec<Edge>,
    bdd: Bdd,
    /// For each node, the formula of the paths in hand from there down. It is false between climbs.
    formulas: Vec<Literal>,
    is_queued: Vec<bool>,
}

/// Returns the nodes that have an edge to this one. `edges` are in rising order of their child.
fn parents(edges: &[Edge], node: usize) -> impl Iterator<Item = usize> {
    let first = edges.partition_point(|edge| (edge.child as usize) < node);
    edges[first..].iter().take_while(move |edge| edge.child as usize == node).map(|edge| edge.parent as usize)
}

impl<'a> SegmentBuilder<'a> {
    fn new(nodes: &'a [Node], allowance: u64) -> Self {
        let mut edges = Vec::new();
        for (node, parent) in nodes.iter().zip(0..) {
            let children = [node.high, node.low].into_iter().filter(|child| !child.is_constant());
            edges.extend(children.map(|child| Edge { child: child.index() as u32, parent }));
        }
        edges.sort_unstable_by_key(|edge| edge.child);
        let formulas = vec![Literal::FALSE; nodes.len()];
        let is_queued = vec![false; nodes.len()];
        Self { nodes, edges, bdd: Bdd::new(allowance), formulas, is_queued }
    }

    /// Returns `(x and high) or low`, where x is the level's variable.
    fn formula_of_node(&mut self, level: u32, high: Literal, low: Literal) -> Result<Literal, OverBudget> {
        self.bdd.store.step()?;
        let high = self.bdd.or(high, low)?;
        Ok(self.bdd.choice(level, high, low))
    }

    /// Returns the segment of the paths through any of `ends`, each of which has the formula of its paths from there
    /// on. Children come before their parents, so the last node left in the queue is one that every path passes.
    fn climb(&mut self, ends: &[Segment]) -> Result<Segment, OverBudget> {
        let (mut queue, mut visited) = (BinaryHeap::new(), Vec::new());
        for &end in ends {
            self.record(end, &mut queue);
            visited.push(end.start);
        }
        let mut segment = ends[0];
        while let Some(Reverse(start)) = queue.pop() {
            self.is_queued[start] = false;
            let Node { level, high, low, .. } = self.nodes[start];
            let formula = self.formula_of_node(level, self.formulas[high.index()], self.formulas[low.index()])?;
            segment = Segment { start, formula };
            if !queue.is_empty() {
                self.record(segment, &mut queue);
                visited.push(start);
            }
        }
        for node in visited {
            self.formulas[node] = Literal::FALSE;
        }
        Ok(segment)
    }

    /// Notes the formula of the paths from a node down, and queues the node's parents.
    fn record(&mut self, segment: Segment, queue: &mut BinaryHeap<Reverse<usize>>) {
        self.formulas[segment.start] = segment.formula;
        for parent in parents(&self.edges, segment.start) {
            if !self.is_queued[parent] {
                self.is_queued[parent] = true;
                queue.push(Reverse(parent));
            }
        }
    }

    /// Returns for each level its nodes, each with the formula of the sets on its high edge.
    fn high_edges_by_level(&mut self, levels: usize) -> Result<Vec<Vec<Segment>>, OverBudget> {
        let mut by_level = vec![Vec::new(); levels];
        // For each node, the formula that is true when one of its sets has occurred.
        let mut any_set = vec![Literal::TRUE];
        for (start, node) in self.nodes.iter().enumerate().skip(1) {
            let formula_of = |family: Literal| if family == NO_SETS { Literal::FALSE } else { any_set[family.index()] };
            let (high, low) = (formula_of(node.high), formula_of(node.low));
            any_set.push(self.formula_of_node(node.level, high, low)?);
            by_level[node.level as usize].push(Segment { start, formula: high });
        }
        Ok(by_level)
    }
}

impl CutSets<'_> {
    /// Builds the unions, which is valid only for a coherent tree. `allowance` is in steps.
    pub fn unions(&self, allowance: u64) -> Result<Unions<'_>, OverBudget> {
        let mut builder = SegmentBuilder::new(&self.nodes, allowance);
        let ends = builder.high_edges_by_level(self.diagram.variables.len())?;
        let mut holding = Vec::new();
        let mut leading = vec![None; self.nodes.len()];
        let mut is_start = vec![false; self.nodes.len()];
        for (ends, level) in ends.iter().zip(0..) {
            let segment = if ends.is_empty() { None } else { Some(builder.climb(ends)?) };
            if let Some(segment) = segment {
                is_start[segment.start] = true;
                // The way into a module is to take its variable.
                leading[self.module_family(level).index()] = Some(segment);
            }
            holding.push(segment);
        }
        // Each segment is joined to the top by further segments, from dominator to dominator.
        for start in 1..self.nodes.len() {
            if is_start[start] && parents(&builder.edges, start).next().is_some() {
                let segment = builder.climb(&[Segment { start, formula: Literal::TRUE }])?;
                is_start[segment.start] = true;
                leading[start] = Some(segment);
            }
        }

        let mut roots: Vec<Literal> = holding.iter().chain(&leading).flatten().map(|segment| segment.formula).collect();
        let nodes = builder.bdd.store.finish(&mut roots);
        for (segment, moved) in holding.iter_mut().chain(&mut leading).flatten().zip(roots) {
            segment.formula = moved;
        }
        let variables = (0..self.diagram.variables.len()).map(Variable::Event).collect();
        let formulas = Diagram { nodes, variables, scopes: Vec::new(), roots: Vec::new() };
        Ok(Unions { diagram: self.diagram, formulas, top: self.top_family().index(), holding, leading })
    }
}

impl Unions<'_> {
    /// Returns the probability of each event's union: the event's own, times those of the segments from it to the top.
    pub fn probabilities(&self, events: &[Odds]) -> Vec<f64> {
        let node_odds = self.diagram.node_odds(events);
        let levels: Vec<Odds> =
            self.diagram.variables.iter().map(|&variable| node_odds.of_variable(variable, events)).collect();
        let formulas = self.formulas.node_odds(&levels);
        // For each dominator, the probability that a path from the top to it has occurred.
        let mut from_top = vec![0.0; self.leading.len()];
        from_top[self.top] = 1.0;
        for (node, segment) in self.leading.iter().enumerate().skip(1).rev() {
            if let Some(Segment { start, formula }) = *segment {
                from_top[node] = from_top[start] * formulas.probability(formula);
            }
        }
        let mut unions = vec![0.0; events.len()];
        for (&variable, &segment) in self.diagram.variables.iter().zip(&self.holding) {
            if let (Variable::Event(event), Some(Segment { start, formula })) = (variable, segment) {
                unions[event] = events[event].yes * from_top[start] * formulas.probability(formula);
            }
        }
        unions
    }
}
