//! Equations that more than one method solves.

/// Solves linear equations by Gauss-Jordan elimination. Each row has its right-hand side last.
/// The matrix must be positive definite, so that it needs no pivoting.
pub fn linear(mut rows: Vec<Vec<f64>>) -> Vec<f64> {
    for k in 0..rows.len() {
        let pivot: Vec<f64> = rows[k].iter().map(|value| value / rows[k][k]).collect();
        for row in &mut rows {
            let factor = row[k];
            for (value, pivot) in row.iter_mut().zip(&pivot) {
                *value -= factor * pivot;
            }
        }
        rows[k] = pivot;
    }
    rows.iter().map(|row| row[row.len() - 1]).collect()
}

/// Returns where `is_past` turns true, by halving the interval from an end `before` that to one `past` it.
pub fn bisect([mut before, mut past]: [f64; 2], is_past: impl Fn(f64) -> bool) -> f64 {
    for _ in 0..60 {
        let middle = before.midpoint(past);
        if is_past(middle) { past = middle } else { before = middle }
    }
    past
}

/// Returns the value that this share of the values lies below, or 0 if there are none.
pub fn quantile(values: impl Iterator<Item = f64>, share: f64) -> f64 {
    let mut values: Vec<f64> = values.collect();
    let Some(last) = values.len().checked_sub(1) else { return 0.0 };
    let (_, value, _) = values.select_nth_unstable_by((share * last as f64).round() as usize, f64::total_cmp);
    *value
}
