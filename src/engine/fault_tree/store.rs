//! The memory of a decision diagram that is being built. `bdd` explains nodes, edges and levels.
//!
//! - The *unique table* is a hash table of the nodes. It makes sure that no node exists twice, so two formulas are
//!   equal exactly when their edges are.
//! - The *cache* holds the results of recent operations. A new result overwrites whatever shares its slot.
//! - The *budget* counts steps, so that a model that is too hard fails instead of running on.

use serde::{Deserialize, Serialize};

use super::graph::Literal;

/// The most nodes of a decision diagram.
pub const MOST_DIAGRAM_NODES: usize = 16_000_000;
const SMALLEST_TABLE: usize = 1 << 10;
const LARGEST_CACHE: usize = 1 << 22;

/// The steps or the nodes that were allowed are used up.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct OverBudget;

/// A question about the variable of one level. A lower level is nearer the root.
#[derive(Debug, Clone, Copy)]
pub struct Node {
    pub level: u32,
    pub high: Literal,
    pub low: Literal,
    /// The next node in its bucket of the unique table, or 0 at the end.
    next: u32,
}

/// The result of an operation on two edges.
#[derive(Clone, Copy)]
struct CacheEntry {
    first: Literal,
    second: Literal,
    result: Literal,
}

impl CacheEntry {
    /// No operation asks the cache about two terminals, so this entry matches nothing.
    const EMPTY: Self = Self { first: Literal::TRUE, second: Literal::TRUE, result: Literal::TRUE };
}

/// The nodes, with their unique table, cache and budget.
pub struct Store {
    /// The first is the terminal, and children come before their parents.
    pub nodes: Vec<Node>,
    /// The first node of each bucket of the unique table, or 0 for an empty one.
    buckets: Vec<u32>,
    cache: Vec<CacheEntry>,
    pub steps_taken: u64,
    /// How many steps may be taken in all.
    pub allowance: u64,
}

/// Hashes a key to a place in a table whose size is a power of 2, by multiplying and keeping the top bits.
fn slot(first: Literal, second: Literal, third: u32, size: usize) -> usize {
    let key = (u64::from(first.0) << 32 | u64::from(second.0)) ^ u64::from(third).wrapping_mul(0xd6e8_feb8_6659_fd93);
    (key.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - size.trailing_zeros())) as usize
}

impl Store {
    pub fn new(allowance: u64) -> Self {
        let terminal = Node { level: u32::MAX, high: Literal::TRUE, low: Literal::TRUE, next: 0 };
        let mut store =
            Self { nodes: vec![terminal], buckets: Vec::new(), cache: Vec::new(), steps_taken: 0, allowance };
        store.rehash(SMALLEST_TABLE);
        store
    }

    pub fn is_full(&self) -> bool {
        self.nodes.len() >= MOST_DIAGRAM_NODES
    }

    /// Counts one step, which may make one node.
    pub fn step(&mut self) -> Result<(), OverBudget> {
        self.steps_taken += 1;
        if self.steps_taken > self.allowance || self.is_full() { Err(OverBudget) } else { Ok(()) }
    }

    pub fn node(&self, edge: Literal) -> Node {
        self.nodes[edge.index()]
    }

    /// Returns the edge to the one node with these parts, which is made if it is new.
    pub fn unique(&mut self, level: u32, high: Literal, low: Literal) -> Literal {
        let bucket = slot(high, low, level, self.buckets.len());
        let mut index = self.buckets[bucket];
        while index != 0 {
            let node = self.nodes[index as usize];
            if (node.level, node.high, node.low) == (level, high, low) {
                return Literal::of(index as usize);
            }
            index = node.next;
        }
        let next = std::mem::replace(&mut self.buckets[bucket], self.nodes.len() as u32);
        self.nodes.push(Node { level, high, low, next });
        if 2 * self.nodes.len() > self.buckets.len() && self.buckets.len() < MOST_DIAGRAM_NODES {
            self.rehash(4 * self.buckets.len());
        }
        Literal::of(self.nodes.len() - 1)
    }

    /// Returns the result of the operation on these two edges, if it is still in the cache.
    pub fn recall(&self, first: Literal, second: Literal) -> Option<Literal> {
        let entry = self.cache[slot(first, second, 0, self.cache.len())];
        (entry.first == first && entry.second == second).then_some(entry.result)
    }

    pub fn remember(&mut self, first: Literal, second: Literal, result: Literal) {
        let at = slot(first, second, 0, self.cache.len());
        self.cache[at] = CacheEntry { first, second, result };
    }

    /// Rebuilds the unique table with `size` buckets, and lets the cache grow with it.
    fn rehash(&mut self, size: usize) {
        // The old table is freed first, so that the two are never in memory together.
        self.buckets = Vec::new();
        self.buckets.resize(size, 0);
        for (index, node) in self.nodes.iter_mut().enumerate().skip(1) {
            node.next = std::mem::replace(&mut self.buckets[slot(node.high, node.low, node.level, size)], index as u32);
        }
        let cache_size = (size / 2).min(LARGEST_CACHE);
        if cache_size > self.cache.len() {
            let old = std::mem::replace(&mut self.cache, vec![CacheEntry::EMPTY; cache_size]);
            for CacheEntry { first, second, result } in old {
                self.remember(first, second, result);
            }
        }
    }

    /// Drops the nodes that no root reaches, and moves the roots to where their nodes now are.
    pub fn collect_garbage(&mut self, roots: &mut [Literal]) {
        self.nodes = reachable_nodes(std::mem::take(&mut self.nodes), roots);
        self.cache.fill(CacheEntry::EMPTY);
        self.rehash(self.buckets.len());
    }

    /// Like `collect_garbage`, for when nothing more is to be added. Returns the nodes that are left.
    pub fn finish(self, roots: &mut [Literal]) -> Vec<Node> {
        drop((self.buckets, self.cache));
        let mut nodes = reachable_nodes(self.nodes, roots);
        nodes.shrink_to_fit();
        nodes
    }
}

/// Returns the nodes that the roots reach, in the same order. The roots are moved to where their nodes now are.
pub fn reachable_nodes(mut nodes: Vec<Node>, roots: &mut [Literal]) -> Vec<Node> {
    // Each node is first marked `TRUE` if it is reached. That mark then gives way to the edge to its new place.
    let mut images = vec![Literal::FALSE; nodes.len()];
    images[Literal::TRUE.index()] = Literal::TRUE;
    for root in roots.iter() {
        images[root.index()] = Literal::TRUE;
    }
    for (index, node) in nodes.iter().enumerate().rev() {
        if images[index] == Literal::TRUE {
            images[node.high.index()] = Literal::TRUE;
            images[node.low.index()] = Literal::TRUE;
        }
    }
    let mut count = 0;
    for index in 0..nodes.len() {
        if images[index] == Literal::TRUE {
            let node = nodes[index];
            images[index] = Literal::of(count);
            nodes[count] = Node { high: node.high.mapped(&images), low: node.low.mapped(&images), ..node };
            count += 1;
        }
    }
    nodes.truncate(count);
    for root in roots {
        *root = root.mapped(&images);
    }
    nodes
}
