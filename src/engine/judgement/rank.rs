//! Ranks with ties.

/// Returns the rank of each value that is known, where 1 is the largest. A value within `tolerance` of the first of
/// its run shares that rank, and the next rank skips: 9, 9, 11.
pub fn ranks(values: &[Option<f64>], tolerance: f64) -> Vec<Option<u32>> {
    let mut order: Vec<(usize, f64)> =
        values.iter().enumerate().filter_map(|(index, value)| Some((index, (*value)?))).collect();
    order.sort_unstable_by(|(_, one), (_, other)| other.total_cmp(one));
    let mut ranks = vec![None; values.len()];
    let (mut rank, mut tie_value) = (0, f64::INFINITY);
    for (place, (index, value)) in (1..).zip(order) {
        if tie_value - value > tolerance {
            (rank, tie_value) = (place, value);
        }
        ranks[index] = Some(rank);
    }
    ranks
}
