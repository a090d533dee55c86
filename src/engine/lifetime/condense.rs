//! A few hundred ages that stand in for many.
//!
//! A log-likelihood is a sum of smooth functions of the ages. Over a short run of ages such a function is nearly a
//! cubic, so two ages with the run's count, mean, variance and skewness give nearly the same sum. This is Gauss's
//! two-point rule, and over a run of height h its relative error is about h⁴/4320.

use super::log_likelihood::LogGroup;

/// The greatest height of a run on the paper. The rule's error is then about 10⁻⁹.
const RUN_HEIGHT: f64 = 0.05;

/// Returns the groups with each run of close ages replaced by two. `shape` is the slope on the paper.
pub fn condensed(groups: &[LogGroup], shape: f64) -> Vec<LogGroup> {
    let width = RUN_HEIGHT / shape;
    let mut kept = Vec::new();
    let mut rest = groups;
    while let Some(first) = rest.first() {
        let is_close = |group: &&LogGroup| (group.u - first.u).abs() <= width;
        let (run, later) = rest.split_at(1 + rest[1..].iter().take_while(is_close).count());
        match two_points(run) {
            Some(points) => kept.extend(points),
            None => kept.extend(run),
        }
        rest = later;
    }
    kept
}

/// Returns two groups with the first four moments of the run. `None` if the run is no longer than that, or has no spread.
fn two_points(run: &[LogGroup]) -> Option<[LogGroup; 2]> {
    let [LogGroup { u: origin, .. }, _, _, ..] = *run else { return None };
    let (mut count, mut sum, mut squares, mut cubes) = (0.0, 0.0, 0.0, 0.0);
    for group in run {
        let distance = group.u - origin;
        count += group.count;
        sum += group.count * distance;
        squares += group.count * distance * distance;
        cubes += group.count * distance * distance * distance;
    }
    let mean = sum / count;
    let variance = squares / count - mean * mean;
    let third_moment = cubes / count - mean * (3.0 * variance + mean * mean);
    // The two distances from the mean are the roots of `x² − (third moment / variance)·x − variance`.
    let middle = third_moment / variance / 2.0;
    let half_gap = (middle * middle + variance).sqrt();
    let point = |side: f64| LogGroup {
        u: origin + mean + middle + side * half_gap,
        count: count * (1.0 - side * middle / half_gap) / 2.0,
    };
    (variance > 0.0 && half_gap.is_finite()).then(|| [point(-1.0), point(1.0)])
}
