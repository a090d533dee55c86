//! The nodes of a decision diagram: an arena, a unique table, a lossy cache, and a budget.

use serde::{Deserialize, Serialize};

use super::MOST_DIAGRAM_NODES;
use super::graph::Literal;

/// The work or the nodes that were allowed are used up.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Spent;

/// Children come before their parents in the arena. A lower level is nearer the root.
#[derive(Debug, Clone, Copy)]
pub struct Node {
    pub level: u32,
    pub high: Literal,
    pub low: Literal,
    /// The next node in its bucket, or 0.
    next: u32,
}

const SMALLEST_TABLE: usize = 1 << 10;
const LARGEST_CACHE: usize = 1 << 22;

pub struct Store {
    pub nodes: Vec<Node>,
    buckets: Vec<u32>,
    cache: Vec<[Literal; 3]>,
    /// Steps taken so far, and how many may be.
    pub work: u64,
    pub allowance: u64,
}

fn slot(first: Literal, second: Literal, third: u32, size: usize) -> usize {
    let key = (u64::from(first.0) << 32 | u64::from(second.0)) ^ u64::from(third).wrapping_mul(0xd6e8_feb8_6659_fd93);
    (key.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - size.trailing_zeros())) as usize
}

impl Store {
    pub fn new(allowance: u64) -> Self {
        let terminal = Node { level: u32::MAX, high: Literal::TRUE, low: Literal::TRUE, next: 0 };
        let mut store = Self { nodes: vec![terminal], buckets: Vec::new(), cache: Vec::new(), work: 0, allowance };
        store.rehash(SMALLEST_TABLE);
        store
    }

    pub fn is_full(&self) -> bool {
        self.nodes.len() >= MOST_DIAGRAM_NODES
    }

    /// Counts one step, which may make one node.
    pub fn step(&mut self) -> Result<(), Spent> {
        self.work += 1;
        if self.work > self.allowance || self.is_full() { Err(Spent) } else { Ok(()) }
    }

    pub fn node(&self, edge: Literal) -> Node {
        self.nodes[edge.index()]
    }

    /// The one node with these parts.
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

    /// No operation asks about two terminals, so an empty entry matches nothing.
    pub fn recall(&self, first: Literal, second: Literal) -> Option<Literal> {
        let [p, q, result] = self.cache[slot(first, second, 0, self.cache.len())];
        (p == first && q == second).then_some(result)
    }

    pub fn remember(&mut self, first: Literal, second: Literal, result: Literal) {
        let at = slot(first, second, 0, self.cache.len());
        self.cache[at] = [first, second, result];
    }

    fn rehash(&mut self, size: usize) {
        self.buckets = Vec::new();
        self.buckets.resize(size, 0);
        for (index, node) in self.nodes.iter_mut().enumerate().skip(1) {
            node.next = std::mem::replace(&mut self.buckets[slot(node.high, node.low, node.level, size)], index as u32);
        }
        let room = (size / 2).min(LARGEST_CACHE);
        if room > self.cache.len() {
            let old = std::mem::replace(&mut self.cache, vec![[Literal::TRUE; 3]; room]);
            for [first, second, result] in old {
                self.remember(first, second, result);
            }
        }
    }

    /// Drops the nodes that no root reaches, and moves the roots to where their nodes now are.
    pub fn collect(&mut self, roots: &mut [Literal]) {
        self.nodes = kept(std::mem::take(&mut self.nodes), roots);
        self.cache.fill([Literal::TRUE; 3]);
        self.rehash(self.buckets.len());
    }

    /// Like `collect`, for when nothing more is to be added.
    pub fn finish(self, roots: &mut [Literal]) -> Vec<Node> {
        drop((self.buckets, self.cache));
        let mut nodes = kept(self.nodes, roots);
        nodes.shrink_to_fit();
        nodes
    }
}

/// The nodes that the roots reach. The roots are moved to where theirs now are.
pub fn kept(mut nodes: Vec<Node>, roots: &mut [Literal]) -> Vec<Node> {
    let mut images = vec![Literal::FALSE; nodes.len()];
    images[Literal::TRUE.index()] = Literal::TRUE;
    for root in roots.iter() {
        images[root.index()] = Literal::TRUE;
    }
    for (index, node) in nodes.iter().enumerate().rev() {
        if images[index] == Literal::TRUE {
            (images[node.high.index()], images[node.low.index()]) = (Literal::TRUE, Literal::TRUE);
        }
    }
    let mut count = 0;
    for index in 0..nodes.len() {
        if images[index] == Literal::TRUE {
            let node = nodes[index];
            images[index] = Literal::of(count);
            nodes[count] = Node { high: node.high.through(&images), low: node.low.through(&images), ..node };
            count += 1;
        }
    }
    nodes.truncate(count);
    for root in roots {
        *root = root.through(&images);
    }
    nodes
}
