//! Stable sorting that adds little code for each use.
//!
//! The standard sort is generic, so it is compiled again for every closure that is passed to it, and those copies came
//! to 5% of the page's wasm. Here one sort that is not generic orders the places `0..len`, and then the items move.
//! That costs a list of places and an indirect call for each comparison, so a hot loop keeps the standard sort.

use std::cmp::Ordering;

/// Sorts a slice in place. Items that compare equal keep their order.
pub trait OrderBy<T> {
    /// Gives the same order as `sort_by`.
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    /// Gives the same order as `sort_by_key`. Each item's key is computed once.
    fn order_by_key<K: Ord>(&mut self, key: impl FnMut(&T) -> K);
}

impl<T> OrderBy<T> for [T] {
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        let sources = sorted_places(self.len(), &|first, second| compare(&self[first], &self[second]));
        permute(sources, &mut |first, second| self.swap(first, second));
    }

    fn order_by_key<K: Ord>(&mut self, key: impl FnMut(&T) -> K) {
        let keys: Vec<K> = self.iter().map(key).collect();
        let sources = sorted_places(keys.len(), &|first, second| keys[first].cmp(&keys[second]));
        permute(sources, &mut |first, second| self.swap(first, second));
    }
}

/// Returns the places `0..count` in the order of their items.
#[inline(never)]
fn sorted_places(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut places: Vec<usize> = (0..count).collect();
    places.sort_by(|&first, &second| compare(first, second));
    places
}

/// Brings to each place the item that is now at `sources[place]`, by following each cycle of the permutation.
#[inline(never)]
fn permute(mut sources: Vec<usize>, swap: &mut dyn FnMut(usize, usize)) {
    for start in 0..sources.len() {
        let mut place = start;
        loop {
            // A place that has its item is marked as its own source.
            let source = std::mem::replace(&mut sources[place], place);
            if source == start {
                break;
            }
            swap(place, source);
            place = source;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::OrderBy;

    #[test]
    fn the_order_is_that_of_the_standard_stable_sort() {
        let mut rng = fastrand::Rng::with_seed(1);
        for count in 0..300 {
            // There are few keys, so ties are common, and each item's first place shows how they were settled.
            let largest_key = rng.u8(..40);
            let items: Vec<(u8, usize)> = (0..count).map(|place| (rng.u8(..=largest_key), place)).collect();

            let (mut got, mut expected) = (items.clone(), items.clone());
            got.order_by(|first, second| second.0.cmp(&first.0));
            expected.sort_by(|first, second| second.0.cmp(&first.0).then(first.1.cmp(&second.1)));
            assert_eq!(got, expected);

            let (mut got, mut expected) = (items.clone(), items);
            let mut keys_computed = 0;
            got.order_by_key(|&(key, _)| {
                keys_computed += 1;
                key
            });
            expected.sort_by_key(|&(key, _)| key);
            assert_eq!((got, keys_computed), (expected, count));
        }
    }
}
