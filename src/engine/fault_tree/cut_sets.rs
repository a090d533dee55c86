//! Minimal cut sets: the least sets of events that cause the root while no other event occurs.
//!
//! There can be billions, so they are held in a zero-suppressed decision diagram, and counted without being listed.
//! An edge of that diagram stands for a *family* of sets. A node's high edge has the sets that hold its variable, with
//! that variable taken out, and its low edge has the sets that lack it. A set's *order* is its number of events.

use serde::{Deserialize, Serialize};

use super::diagram::{Diagram, Variable};
use super::graph::Literal;
use super::store::{Node, OverBudget, Store};

/// The family whose one set is empty.
pub const EMPTY_SET: Literal = Literal::TRUE;
/// The family that has no sets.
pub const NO_SETS: Literal = Literal::FALSE;
/// The counts by order may take this many numbers, for all the nodes together.
const MOST_COUNTS: usize = 1 << 24;

/// The minimal cut sets of one formula.
pub struct CutSets<'a> {
    /// The diagram of the formula, whose levels and variables these nodes share.
    pub diagram: &'a Diagram,
    pub nodes: Vec<Node>,
    /// The formula's family, and after it that of each level's module.
    families: Vec<Literal>,
}

/// How many minimal cut sets there are.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Census {
    /// The count for each order, from 0.
    pub by_order: Vec<f64>,
    /// Whether the last count holds every higher order too.
    pub is_open: bool,
}

impl Diagram {
    /// Rauzy's algorithm: a node's cut sets are those of its low edge, and its variable joined to each set of its high
    /// edge that holds none of those. `allowance` is in steps.
    pub fn cut_sets(&self, root: Literal, is_coherent: bool, allowance: u64) -> Result<CutSets<'_>, OverBudget> {
        let mut roots = vec![root];
        roots.extend(self.variables.iter().map(|variable| variable.module_root()));
        // Both lists are kept by edge and not by node, since a node's negation has cut sets of its own.
        let is_needed = self.edges_under(&roots);
        let mut family_by_edge = vec![NO_SETS; is_needed.len()];
        family_by_edge[Literal::TRUE.code()] = EMPTY_SET;

        let mut store = Store::new(allowance);
        for edge in self.inner_edges().filter(|edge| is_needed[edge.code()]) {
            let [high, low] = self.children(edge).map(|child| family_by_edge[child.code()]);
            let minimal_high = without_supersets(&mut store, high, low, is_coherent)?;
            store.step()?;
            family_by_edge[edge.code()] = family(&mut store, self.nodes[edge.index()].level, minimal_high, low);
        }
        let mut families: Vec<Literal> = roots.iter().map(|root| family_by_edge[root.code()]).collect();
        Ok(CutSets { diagram: self, nodes: store.finish(&mut families), families })
    }

    /// Returns the plain and the negated edge to every node but the terminal, children first.
    fn inner_edges(&self) -> impl DoubleEndedIterator<Item = Literal> {
        (2..2 * self.nodes.len() as u32).map(Literal)
    }

    /// Returns the high and the low edge of an edge's node, both negated if the edge is.
    fn children(&self, edge: Literal) -> [Literal; 2] {
        let node = self.nodes[edge.index()];
        [node.high.negated_if(edge.is_negated()), node.low.negated_if(edge.is_negated())]
    }

    /// Returns for each edge's code whether one of the roots leads to that edge.
    fn edges_under(&self, roots: &[Literal]) -> Vec<bool> {
        let mut is_reached = vec![false; 2 * self.nodes.len()];
        for root in roots {
            is_reached[root.code()] = true;
        }
        for edge in self.inner_edges().rev() {
            if is_reached[edge.code()] {
                for child in self.children(edge) {
                    is_reached[child.code()] = true;
                }
            }
        }
        is_reached
    }
}

/// Returns the family of the sets in `with`, each joined by the level's variable, and the sets in `without`.
fn family(store: &mut Store, level: u32, with: Literal, without: Literal) -> Literal {
    if with == NO_SETS { without } else { store.unique(level, with, without) }
}

/// A step of `without_supersets`. Its stack is explicit, since a model can be deeper than the machine's own stack.
enum Task {
    /// Finds the sets of `sets` that hold no set of `subsets`.
    Filter { sets: Literal, subsets: Literal },
    /// Filters the last result once more.
    FilterLast { subsets: Literal },
    /// Joins the last two results in a node, which is the answer for `sets` and `subsets`.
    Join { level: u32, sets: Literal, subsets: Literal },
}

/// Returns the sets of `sets` that hold no set of `subsets`. In a coherent tree a set of a node's high edge can hold
/// one of its low edge only by being equal to it, so there the plain difference of the two families is enough.
fn without_supersets(
    store: &mut Store,
    sets: Literal,
    subsets: Literal,
    is_coherent: bool,
) -> Result<Literal, OverBudget> {
    let mut tasks = vec![Task::Filter { sets, subsets }];
    let mut results = Vec::new();
    let take_last = |results: &mut Vec<Literal>| results.pop().expect("each task that is done leaves a result");
    while let Some(task) = tasks.pop() {
        let (sets, subsets) = match task {
            Task::Filter { sets, subsets } => (sets, subsets),
            Task::FilterLast { subsets } => (take_last(&mut results), subsets),
            Task::Join { level, sets, subsets } => {
                let (low, high) = (take_last(&mut results), take_last(&mut results));
                let result = family(store, level, high, low);
                store.remember(sets, subsets, result);
                results.push(result);
                continue;
            }
        };
        let subsets = relevant_subsets(store, sets, subsets);
        if let Some(known) = known_result(store, sets, subsets, is_coherent) {
            results.push(known);
            continue;
        }
        store.step()?;
        let (node, other) = (store.node(sets), store.node(subsets));
        let (with_variable, without_variable) =
            if other.level == node.level { (other.high, other.low) } else { (NO_SETS, subsets) };
        // The task that is pushed last is done first.
        tasks.push(Task::Join { level: node.level, sets, subsets });
        tasks.push(Task::Filter { sets: node.low, subsets: without_variable });
        if !is_coherent {
            tasks.push(Task::FilterLast { subsets: without_variable });
        }
        tasks.push(Task::Filter { sets: node.high, subsets: with_variable });
    }
    Ok(take_last(&mut results))
}

/// Drops the subsets that hold a variable above the first one of `sets`, since no set can hold those.
#[inline(always)]
fn relevant_subsets(store: &Store, sets: Literal, mut subsets: Literal) -> Literal {
    // Minimal sets include the empty one only if it is alone, so a wide OR need not be walked for it.
    if sets == EMPTY_SET && subsets != EMPTY_SET {
        return NO_SETS;
    }
    let level = store.node(sets).level;
    while sets != NO_SETS && store.node(subsets).level < level {
        subsets = store.node(subsets).low;
    }
    subsets
}

/// Returns the result of `without_supersets` if that is trivial or in the cache.
#[inline(always)]
fn known_result(store: &Store, sets: Literal, subsets: Literal, is_coherent: bool) -> Option<Literal> {
    if subsets == NO_SETS {
        Some(sets)
    } else if sets == NO_SETS || sets == subsets || (subsets == EMPTY_SET && !is_coherent) {
        Some(NO_SETS)
    } else {
        store.recall(sets, subsets)
    }
}

/// A value for every family of a diagram of cut sets.
pub struct ByFamily<T> {
    by_node: Vec<T>,
    of_no_sets: T,
}

impl<T> ByFamily<T> {
    pub fn of(&self, family: Literal) -> &T {
        if family == NO_SETS { &self.of_no_sets } else { &self.by_node[family.index()] }
    }
}

impl CutSets<'_> {
    /// Returns the family of the formula's own cut sets.
    pub fn top_family(&self) -> Literal {
        self.families[0]
    }

    /// Returns the family of the cut sets of a level's module.
    pub fn module_family(&self, level: u32) -> Literal {
        self.families[1 + level as usize]
    }

    /// Computes a value for each family, from the terminals up.
    /// `of_node` gets the values of the node's variable, of its high edge and of its low edge.
    pub fn evaluate<T>(
        &self,
        of_empty_set: T,
        of_no_sets: T,
        of_event: impl Fn(usize) -> T,
        of_node: impl Fn(&T, &T, &T) -> T,
    ) -> ByFamily<T> {
        let mut values = ByFamily { by_node: vec![of_empty_set], of_no_sets };
        for node in &self.nodes[1..] {
            let variable = match self.diagram.variables[node.level as usize] {
                Variable::Event(event) => &of_event(event),
                Variable::Module(_) => values.of(self.module_family(node.level)),
            };
            let value = of_node(variable, values.of(node.high), values.of(node.low));
            values.by_node.push(value);
        }
        values
    }

    /// Counts the cut sets by order. A family's counts are the coefficients of a polynomial, in which an event is x,
    /// and a node is `variable·high + low`.
    pub fn census(&self) -> Census {
        let last_order = (MOST_COUNTS / self.nodes.len()).clamp(4, 40);
        let of_node = |variable: &Vec<f64>, high: &Vec<f64>, low: &Vec<f64>| {
            let product_length = (variable.len() + high.len()).saturating_sub(1).min(last_order + 1);
            let mut counts = low.clone();
            counts.resize(low.len().max(product_length), 0.0);
            for (variable_order, variable_count) in variable.iter().enumerate().filter(|&(_, &count)| count > 0.0) {
                for (high_order, high_count) in high.iter().enumerate() {
                    let count = &mut counts[last_order.min(variable_order + high_order)];
                    // The cap keeps the sum over all the orders finite.
                    *count = (*count + variable_count * high_count).min(f64::MAX / 64.0);
                }
            }
            counts
        };
        let by_order = self.evaluate(vec![1.0], Vec::new(), |_| vec![0.0, 1.0], of_node).of(self.top_family()).clone();
        Census { is_open: by_order.len() > last_order, by_order }
    }

    /// Returns the events that are a cut set alone, in rising order.
    pub fn singles(&self) -> Vec<usize> {
        let mut singles = Vec::new();
        let mut families = vec![self.top_family()];
        while let Some(family) = families.pop() {
            if family.is_constant() {
                continue;
            }
            let node = self.nodes[family.index()];
            families.push(node.low);
            if node.high == EMPTY_SET {
                match self.diagram.variables[node.level as usize] {
                    Variable::Event(event) => singles.push(event),
                    Variable::Module(_) => families.push(self.module_family(node.level)),
                }
            }
        }
        singles.sort_unstable();
        singles
    }
}
