//! The mean cumulative function: the repairs per unit by each age, with no model assumed.

use serde::{Deserialize, Serialize};

use super::{Estimate, Fleet};

/// The function is given at no more than about this many ages, which are spread over the window.
const MOST_STEPS: f64 = 400.0;

/// The function's value from one age on.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct MeanCumulative {
    pub age: f64,
    /// How many units were watched at this age.
    pub units: usize,
    pub mean: Estimate,
    /// Lawless and Nadeau's variance, from how the units differ. It is 0 for one unit.
    pub variance: f64,
}

/// The sums, over the repairs up to an age, of `1/r` and `1/r²`, where r units are watched at each.
#[derive(Clone, Copy, Default)]
struct Sums {
    mean: f64,
    poisson_variance: f64,
}

/// Returns `M(t) = Σ 1/r` over the repairs up to t. The last step is that of the last repair.
///
/// The variance is `Σ over units of (Σ over its own repairs of 1/r − Σ over all repairs in its window of 1/r²)²`,
/// which holds however unlike the units are. The bounds take it times `m/(m − 1)` for m units, but never less than
/// `Σ 1/r²`, the variance of repairs that come at random. With one unit only the latter exists.
pub fn mean_cumulative(fleet: &Fleet) -> Vec<MeanCumulative> {
    let watched_at = |age: f64| {
        let index = fleet.spans.partition_point(|span| span.window.end < age);
        fleet.spans.get(index).map_or(1.0, |span| span.units)
    };
    let mut sums = Sums::default();
    let mut running_sums = vec![sums];
    for &age in &fleet.ages {
        let share = 1.0 / watched_at(age);
        sums = Sums { mean: sums.mean + share, poisson_variance: sums.poisson_variance + share * share };
        running_sums.push(sums);
    }
    let sums_by = |age: f64| running_sums[fleet.ages.partition_point(|&repair| repair <= age)];

    let ages = step_ages(fleet);
    let totals = Vec::from_iter(ages.iter().map(|&age| sums_by(age)));
    let mut variances = vec![0.0; ages.len()];
    for unit in &fleet.units {
        let [at_start, at_end] = [unit.window.start, unit.window.end].map(|age| sums_by(age).poisson_variance);
        let mut repairs = unit.ages.iter().peekable();
        let mut observed = 0.0;
        for ((&age, total), variance) in ages.iter().zip(&totals).zip(&mut variances) {
            while let Some(&repair) = repairs.next_if(|&&repair| repair <= age) {
                observed += 1.0 / watched_at(repair);
            }
            let expected = total.poisson_variance.min(at_end).max(at_start) - at_start;
            *variance += (observed - expected).powi(2);
        }
    }

    let units = fleet.units.len() as f64;
    let for_few_units = units / (units - 1.0).max(1.0);
    let mut steps = Vec::new();
    for ((age, total), variance) in ages.into_iter().zip(totals).zip(variances) {
        let error = (variance * for_few_units).max(total.poisson_variance).sqrt();
        let mean = Estimate::with_log_error(total.mean, error / total.mean);
        steps.push(MeanCumulative { age, units: watched_at(age) as usize, mean, variance });
    }
    steps
}

/// Cuts the window into equal parts, and returns the age of the last repair in each.
fn step_ages(fleet: &Fleet) -> Vec<f64> {
    let window = fleet.window();
    let part_of = |age: f64| ((age - window.start) / window.length() * MOST_STEPS).floor();
    let parts = fleet.ages.chunk_by(|&age, &next| part_of(age) == part_of(next));
    parts.filter_map(|ages| ages.last().copied()).collect()
}
