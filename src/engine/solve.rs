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

/// Where a search ended.
#[derive(Clone, Copy)]
pub struct Crossing {
    pub x: f64,
    /// Whether the function was still positive at the limit, or at the last place where it could be computed.
    pub is_open: bool,
}

/// Finds where a function falls to 0, on the way from `start`, which is `[x, value]`, to `limit`. `step` is a guess at
/// the distance. The function must be on a scale of about 1. A smooth one is called far less often than by `bisect`.
pub fn crossing(start: [f64; 2], step: f64, limit: f64, function: &dyn Fn(f64) -> f64) -> Crossing {
    const TOLERANCE: f64 = 1e-7;
    let [mut kept, mut kept_value] = start;
    let [mut latest, mut latest_value] = start;
    // Steps double until one passes the crossing.
    let mut step = if step > 0.0 { step.min(1.0) } else { 1.0 };
    while latest_value > TOLERANCE {
        if latest == limit {
            return Crossing { x: limit, is_open: true };
        }
        (kept, kept_value) = (latest, latest_value);
        latest = limit.max(kept - step).min(kept + step);
        latest_value = function(latest);
        step *= 2.0;
    }
    // The Illinois method cuts along the chord, and halves the value of an end that stays. Where the function
    // plunges, a chord would hardly move, so the gap is halved.
    for _ in 0..100 {
        if latest_value.abs() <= TOLERANCE || (latest - kept).abs() <= 1e-14 * latest.abs() {
            break;
        }
        let rise = latest_value - kept_value;
        let x = if rise.abs() < 20.0 { latest - latest_value * (latest - kept) / rise } else { latest.midpoint(kept) };
        let value = function(x);
        if (value > 0.0) == (latest_value > 0.0) {
            kept_value /= 2.0;
        } else {
            (kept, kept_value) = (latest, latest_value);
        }
        (latest, latest_value) = (x, value);
    }
    let is_found = latest_value.abs() < 0.01;
    Crossing { x: if is_found || latest_value > 0.0 { latest } else { kept }, is_open: !is_found }
}

/// Returns the value that this share of the values lies below, or 0 if there are none.
pub fn quantile(values: impl Iterator<Item = f64>, share: f64) -> f64 {
    let mut values: Vec<f64> = values.collect();
    let Some(last) = values.len().checked_sub(1) else { return 0.0 };
    let (_, value, _) = values.select_nth_unstable_by((share * last as f64).round() as usize, f64::total_cmp);
    *value
}
