/// Rank 1 is the largest value. Values within `tolerance` of each other share a rank: 9, 9, 11.
pub fn ranks(values: &[Option<f64>], tolerance: f64) -> Vec<Option<u32>> {
    let mut order: Vec<(usize, f64)> =
        values.iter().enumerate().filter_map(|(index, value)| Some((index, (*value)?))).collect();
    order.sort_unstable_by(|p, q| q.1.total_cmp(&p.1));
    let mut ranks = vec![None; values.len()];
    let (mut rank, mut leader) = (0, f64::INFINITY);
    for (place, (index, value)) in (1..).zip(order) {
        if leader - value > tolerance {
            (rank, leader) = (place, value);
        }
        ranks[index] = Some(rank);
    }
    ranks
}
