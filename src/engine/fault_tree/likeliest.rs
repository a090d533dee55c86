//! Lists the likeliest minimal cut sets, by a best-first search.
//!
//! A cut set is a path through the diagram of cut sets, and its *cost* is the sum of `−ln p` over its events, so the
//! likeliest is the cheapest. The least cost from every node is known beforehand. The search takes the best unfinished
//! path and finishes it in its cheapest way, and each branch that it passes by becomes another unfinished path.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::cut_sets::{CutSets, EMPTY_SET};
use super::diagram::Variable;
use super::graph::Literal;

/// The cost of a family that has no sets.
const UNREACHABLE: i64 = i64::MAX;

/// Names a list within `SharedLists`. `None` is the empty list.
type List = Option<usize>;

/// Linked lists that share their tails, so that a path can branch without being copied.
struct SharedLists<T> {
    /// Each link is a list's first value and the rest of it.
    links: Vec<(T, List)>,
}

impl<T: Copy> SharedLists<T> {
    fn new() -> Self {
        Self { links: Vec::new() }
    }

    fn prepend(&mut self, value: T, rest: List) -> List {
        self.links.push((value, rest));
        Some(self.links.len() - 1)
    }

    /// Returns a list's first value and the rest of it. `None` if it is empty.
    fn split_first(&self, list: List) -> Option<(T, List)> {
        Some(self.links[list?])
    }

    fn values(&self, mut list: List) -> Vec<T> {
        let mut values = Vec::new();
        while let Some((value, rest)) = self.split_first(list) {
            values.push(value);
            list = rest;
        }
        values
    }
}

/// A path that has been followed part of the way. The order of its fields settles ties between equal costs.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Path {
    /// The family at which it stands.
    family: Literal,
    /// The families at which it goes on when it comes out of the modules that it is in, innermost first.
    after_modules: List,
    /// The events that it has taken.
    events: List,
}

impl CutSets<'_> {
    /// Returns the events of the `most` likeliest cut sets, in falling order. `chances` has each event's probability.
    pub fn likeliest(&self, chances: &[f64], most: usize) -> Vec<Vec<usize>> {
        // Costs are whole numbers, so that sums are exact and ties stay ties.
        let event_cost = |event: usize| (-chances[event].max(1e-300).ln() * 1e9) as i64 + 1;
        let least_costs =
            self.evaluate(0, UNREACHABLE, event_cost, |variable, high, low| variable.saturating_add(*high).min(*low));
        let least_cost = |family: Literal| *least_costs.of(family);
        let (mut event_lists, mut family_lists) = (SharedLists::new(), SharedLists::new());
        // Each unfinished path is queued with the cost of its cheapest whole cut set.
        let mut queue = BinaryHeap::new();
        let top = self.top_family();
        if least_cost(top) < UNREACHABLE {
            queue.push((Reverse(least_cost(top)), Path { family: top, after_modules: None, events: None }));
        }

        let mut sets = Vec::new();
        while sets.len() < most
            && let Some((Reverse(total_cost), mut path)) = queue.pop()
        {
            loop {
                if path.family == EMPTY_SET {
                    let Some((family, after_modules)) = family_lists.split_first(path.after_modules) else { break };
                    path = Path { family, after_modules, ..path };
                    continue;
                }
                let node = self.nodes[path.family.index()];
                let (variable_cost, high_path) = match self.diagram.variables[node.level as usize] {
                    Variable::Event(event) => {
                        let events = event_lists.prepend(event, path.events);
                        (event_cost(event), Path { family: node.high, events, ..path })
                    }
                    Variable::Module(_) => {
                        let family = self.module_family(node.level);
                        let after_modules = family_lists.prepend(node.high, path.after_modules);
                        (least_cost(family), Path { family, after_modules, ..path })
                    }
                };
                let low_path = Path { family: node.low, ..path };
                let (high_cost, low_cost) = (variable_cost.saturating_add(least_cost(node.high)), least_cost(node.low));
                let (cheaper, dearer) =
                    if high_cost <= low_cost { (high_path, low_path) } else { (low_path, high_path) };
                if high_cost.max(low_cost) < UNREACHABLE {
                    queue.push((Reverse(total_cost + (high_cost - low_cost).abs()), dearer));
                }
                path = cheaper;
            }
            let mut set = event_lists.values(path.events);
            set.sort_unstable();
            sets.push(set);
        }
        sets
    }
}
