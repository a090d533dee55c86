//! What the records say with no distribution assumed: adjusted ranks, Kaplan-Meier and Turnbull. And rank regression.
//!
//! The estimates are points `[age, F]`, ready to be plotted.

use super::Weibull;
use super::likelihood::fit_at;
use crate::engine::lifetime::log_likelihood::ShapeIs;
use crate::engine::lifetime::{AgeGroup, Distribution, Fit, IntervalGroup, NoFit, Sample};

/// The failures at one age, and the units that were in service just before it.
struct RiskSet {
    age: f64,
    failed: f64,
    at_risk: f64,
}

/// Returns the risk set of each age of failure. At equal ages, failures come before suspensions and entries.
fn risk_sets(sample: &Sample) -> impl Iterator<Item = RiskSet> {
    let mut in_service = sample.units() - sample.entries.iter().map(|group| group.count).sum::<f64>();
    let (mut suspensions, mut entries) = (sample.suspensions.iter().peekable(), sample.entries.iter().peekable());
    sample.failures.iter().map(move |&AgeGroup { age, count: failed }| {
        while let Some(entered) = entries.next_if(|group| group.age < age) {
            in_service += entered.count;
        }
        while let Some(suspended) = suspensions.next_if(|group| group.age < age) {
            in_service -= suspended.count;
        }
        in_service -= failed;
        RiskSet { age, failed, at_risk: in_service + failed }
    })
}

/// Returns a point for each failed unit. Johnson's adjusted rank rises by `(n + 1 − rank so far) / (1 + at risk)` at
/// each failure, and Benard's approximation of the median rank is `F = (rank − 0.3) / (n + 0.4)`.
pub fn median_ranks(sample: &Sample) -> impl Iterator<Item = [f64; 2]> {
    let units = sample.units();
    let mut rank = 0.0;
    risk_sets(sample).flat_map(move |RiskSet { age, failed, at_risk }| {
        let before = rank;
        let increment = (units + 1.0 - rank) / (1.0 + at_risk);
        rank += failed * increment;
        (1..=failed as u32).map(move |unit| [age, (before + f64::from(unit) * increment - 0.3) / (units + 0.4)])
    })
}

/// Rank regression on x: least squares of `x = ln t` on the height y on Weibull paper, so `β = Var(y) / Cov(x, y)`.
pub fn regression(sample: &Sample, fixed_shape: Option<f64>) -> Result<Fit, NoFit> {
    if !sample.intervals.is_empty() {
        return Err(NoFit::Intervals);
    }
    if sample.failures.is_empty() {
        return Err(NoFit::NoFailures);
    }
    if !sample.entries.is_empty() {
        return Err(NoFit::LateEntry);
    }
    if sample.failures.len() == 1 && fixed_shape.is_none() {
        return Err(NoFit::NotFinite);
    }
    // Ages are taken over the first, so that x stays small and the sums keep their digits.
    let origin = sample.first_failure();
    let (mut sum_x, mut sum_y, mut sum_xy, mut sum_yy) = (0.0, 0.0, 0.0, 0.0);
    for [age, share] in median_ranks(sample) {
        let (x, y) = ((age / origin).ln(), Distribution::Weibull.paper(share));
        sum_x += x;
        sum_y += y;
        sum_xy += x * y;
        sum_yy += y * y;
    }
    let count = sample.failed();
    let (mean_x, mean_y) = (sum_x / count, sum_y / count);
    let shape = fixed_shape.unwrap_or((sum_yy / count - mean_y * mean_y) / (sum_xy / count - mean_x * mean_y));
    let curve = Weibull { shape, scale: origin * (mean_x - mean_y / shape).exp(), location: 0.0 };
    fit_at(sample, curve, ShapeIs::given(fixed_shape))
}

/// Returns the point after each step of Kaplan and Meier's estimate, `F = 1 − ∏(1 − failed / at risk)`.
/// With intervals it is Turnbull's estimate instead.
pub fn steps(sample: &Sample) -> Vec<[f64; 2]> {
    if !sample.intervals.is_empty() {
        return turnbull(sample);
    }
    let mut points = Vec::new();
    let mut reliability = 1.0;
    for RiskSet { age, failed, at_risk } in risk_sets(sample) {
        reliability *= 1.0 - failed / at_risk;
        points.push([age, 1.0 - reliability]);
    }
    points
}

/// A record, as the steps of Turnbull's estimate at which its units could have failed: `from..to`.
struct StepRange {
    from: usize,
    to: usize,
    count: f64,
}

/// Turnbull's self-consistent estimate. F can step up at the end of each record. In every round, each record shares its
/// count among the steps that it could have failed at, in proportion to their heights, and that gives the new heights.
/// A unit that entered late stands also for those like it that failed unseen before then.
fn turnbull(sample: &Sample) -> Vec<[f64; 2]> {
    let records = as_intervals(sample);
    let mut step_ages: Vec<f64> = records.iter().map(|record| record.to).collect();
    step_ages.sort_unstable_by(f64::total_cmp);
    step_ages.dedup();
    let steps_by = |age: f64| step_ages.partition_point(|&step_age| step_age <= age);
    let step_range = |IntervalGroup { from, to, count }| StepRange { from: steps_by(from), to: steps_by(to), count };
    let ranges: Vec<StepRange> = records.into_iter().map(step_range).collect();
    let units = sample.units();

    // Place k has F after k steps, which start out equally high.
    let mut cumulative = Vec::from_iter((0..=step_ages.len()).map(|k| k as f64 / step_ages.len() as f64));
    for _ in 0..(20_000_000 / ranges.len()).clamp(50, 500) {
        // Each step's height is multiplied by a factor. A record adds to the factors of a whole range of steps, so
        // only the changes from one factor to the next are noted.
        let mut factor_changes = vec![0.0; cumulative.len()];
        for &StepRange { from, to, count } in &ranges {
            let factor = count / units / (cumulative[to] - cumulative[from]).max(1e-300);
            (factor_changes[from], factor_changes[to]) = (factor_changes[from] + factor, factor_changes[to] - factor);
        }
        for &AgeGroup { age, count } in &sample.entries {
            let first_seen = steps_by(age);
            let factor = count / units / (1.0 - cumulative[first_seen]).max(1e-12);
            factor_changes[0] += factor;
            factor_changes[first_seen] -= factor;
        }
        rescale_steps(&mut cumulative, &factor_changes);
    }
    // The last step is at infinity if some units were suspended.
    let points = step_ages.iter().zip(&cumulative[1..]).map(|(&age, share)| [age, share.clamp(0.0, 1.0)]);
    points.filter(|[age, _]| age.is_finite()).collect()
}

/// Returns every record as the interval in which its units fail.
fn as_intervals(sample: &Sample) -> Vec<IntervalGroup> {
    let failure = |&AgeGroup { age, count }: &AgeGroup| IntervalGroup { from: age.next_down(), to: age, count };
    let suspension = |&AgeGroup { age, count }: &AgeGroup| IntervalGroup { from: age, to: f64::INFINITY, count };
    let exact = sample.failures.iter().map(failure).chain(sample.suspensions.iter().map(suspension));
    exact.chain(sample.intervals.iter().copied()).collect()
}

/// Multiplies each step's height by its factor, and scales the whole to end at 1.
fn rescale_steps(cumulative: &mut [f64], factor_changes: &[f64]) {
    let (mut factor, mut old_before) = (0.0, 0.0);
    for step in 1..cumulative.len() {
        factor += factor_changes[step - 1];
        let old_height = cumulative[step] - old_before;
        old_before = cumulative[step];
        cumulative[step] = cumulative[step - 1] + factor * old_height;
    }
    let total = cumulative[cumulative.len() - 1];
    for share in cumulative {
        *share /= total;
    }
}
