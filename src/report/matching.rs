//! Finds which things of an earlier list and a later list are the same thing.

use std::collections::{HashMap, VecDeque};
use std::hash::Hash;
use std::ops::Index;

/// One of the two versions that are compared.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Before,
    After,
}

/// Something of each of the two versions. It can be indexed by a `Side`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Sides<T> {
    pub before: T,
    pub after: T,
}

impl<T> Sides<T> {
    pub fn from_fn(mut of_side: impl FnMut(Side) -> T) -> Self {
        Self { before: of_side(Side::Before), after: of_side(Side::After) }
    }

    pub fn map<U>(self, mut convert: impl FnMut(T) -> U) -> Sides<U> {
        Sides { before: convert(self.before), after: convert(self.after) }
    }

    pub fn as_ref(&self) -> Sides<&T> {
        Sides { before: &self.before, after: &self.after }
    }
}

impl<T> Index<Side> for Sides<T> {
    type Output = T;

    fn index(&self, side: Side) -> &T {
        match side {
            Side::Before => &self.before,
            Side::After => &self.after,
        }
    }
}

/// Pairs the things of two lists. It starts with no pairs, and each call of `by` pairs some of what is left.
pub struct Matching {
    /// For each thing of each list, the index of its partner in the other list.
    partners: Sides<Vec<Option<usize>>>,
}

impl Matching {
    pub fn new(lengths: Sides<usize>) -> Self {
        Self { partners: lengths.map(|length| vec![None; length]) }
    }

    /// Pairs the unmatched things that have the same key, in their order.
    /// `key` takes a side and an index. A thing whose key is `None` stays unmatched.
    pub fn by<K: Hash + Eq>(mut self, key: impl Fn(Side, usize) -> Option<K>) -> Self {
        let mut waiting = HashMap::<K, VecDeque<usize>>::new();
        for before in self.unmatched(Side::Before) {
            if let Some(key) = key(Side::Before, before) {
                waiting.entry(key).or_default().push_back(before);
            }
        }
        for after in self.unmatched(Side::After) {
            let Some(key) = key(Side::After, after) else { continue };
            if let Some(before) = waiting.get_mut(&key).and_then(VecDeque::pop_front) {
                self.partners.before[before] = Some(after);
                self.partners.after[after] = Some(before);
            }
        }
        self
    }

    /// Returns each thing's index in both lists, with `None` where a list lacks it.
    /// The things of the later list come first, in their order, and then those that are gone.
    pub fn pairs(&self) -> Vec<Sides<Option<usize>>> {
        let mut pairs = Vec::new();
        for (after, &before) in self.partners.after.iter().enumerate() {
            pairs.push(Sides { before, after: Some(after) });
        }
        for before in self.unmatched(Side::Before) {
            pairs.push(Sides { before: Some(before), after: None });
        }
        pairs
    }

    fn unmatched(&self, side: Side) -> Vec<usize> {
        let partners = &self.partners[side];
        (0..partners.len()).filter(|&index| partners[index].is_none()).collect()
    }
}
