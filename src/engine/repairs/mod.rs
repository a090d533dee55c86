//! Equipment that is repaired and goes on: how often it needs repair, whether that is changing, and what lies ahead.
//!
//! Repairs are not lives. Each unit is watched through a window of ages, and its repairs are points in that window.
//! All bounds are two-sided, at 95%.

pub mod counts;
mod cumulative;
mod misfit;
mod outlook;
mod power_law;
#[cfg(test)]
mod tests;
mod worst;

pub use cumulative::{MeanCumulative, mean_cumulative};
pub use outlook::{Basis, Forecast, LEAST_FOR_TREND, Laplace, Outlook, Trend};
pub use power_law::PowerLawFit;
use serde::{Deserialize, Serialize};
pub use worst::{Standing, standings};

use super::value::Interval;

/// The quantile of the normal distribution that gives two-sided bounds at 95%.
pub const Z: f64 = 1.959_963_984_540_054;

/// A result that chance gives less often than this is taken to be real.
pub const SIGNIFICANCE: f64 = 0.05;

/// A value with its bounds.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Estimate {
    pub value: f64,
    pub bounds: Interval,
}

impl Estimate {
    /// `value × exp(±z·error)`, where `error` is the standard error of the value's logarithm.
    fn with_log_error(value: f64, error: f64) -> Self {
        // The limit keeps the bounds finite where the data say next to nothing.
        let factor = (Z * error).min(50.0).exp();
        Self { value, bounds: [value / factor, value * factor] }
    }

    /// The standard error of the value's logarithm, worked back from the bounds.
    fn log_error(self) -> f64 {
        let [low, high] = self.bounds;
        (high / low).ln() / (2.0 * Z)
    }

    pub fn times(self, factor: f64) -> Self {
        Self { value: self.value * factor, bounds: self.bounds.map(|bound| bound * factor) }
    }
}

/// The ages through which a unit was watched: after `start`, up to and including `end`.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Window {
    pub start: f64,
    pub end: f64,
}

impl Window {
    pub fn length(self) -> f64 {
        self.end - self.start
    }
}

/// One piece of equipment.
#[derive(Debug, Clone, PartialEq)]
pub struct RepairedUnit {
    pub window: Window,
    /// The ages of its repairs, in rising order and inside its window.
    pub ages: Vec<f64>,
    /// Whether it goes on after its window, and so counts in the forecast.
    pub is_in_service: bool,
}

/// Units whose ages are on one axis.
pub struct Fleet {
    units: Vec<RepairedUnit>,
    /// The ages of all repairs, in rising order.
    ages: Vec<f64>,
    /// The ages from the first start to the last end, cut wherever a unit comes or goes.
    spans: Vec<Span>,
}

/// Ages through which the same number of units was watched.
struct Span {
    window: Window,
    units: f64,
}

impl Fleet {
    /// `None` if no unit was watched for any time. If none is marked as in service, all are taken to be.
    pub fn new(mut units: Vec<RepairedUnit>) -> Option<Self> {
        if !units.iter().any(|unit| unit.is_in_service) {
            for unit in &mut units {
                unit.is_in_service = true;
            }
        }
        let mut ages = Vec::from_iter(units.iter().map(|unit| unit.ages.as_slice())).concat();
        // Positive numbers are in the order of their bits, which are quicker to compare.
        ages.sort_unstable_by_key(|age| age.to_bits());
        let spans = spans_of(&units);
        (!spans.is_empty()).then_some(Self { units, ages, spans })
    }

    pub fn units(&self) -> &[RepairedUnit] {
        &self.units
    }

    pub fn repairs(&self) -> usize {
        self.ages.len()
    }

    /// From the first start to the last end.
    pub fn window(&self) -> Window {
        Window { start: self.spans[0].window.start, end: self.spans[self.spans.len() - 1].window.end }
    }

    /// The time watched, summed over the units.
    pub fn exposure(&self) -> f64 {
        self.exposure_after(0.0)
    }

    fn exposure_after(&self, age: f64) -> f64 {
        self.spans.iter().map(|span| span.units * (span.window.end - span.window.start.max(age)).max(0.0)).sum()
    }

    /// The present age of each unit that is in service.
    fn present_ages(&self) -> impl Iterator<Item = f64> {
        self.units.iter().filter(|unit| unit.is_in_service).map(|unit| unit.window.end)
    }
}

fn spans_of(units: &[RepairedUnit]) -> Vec<Span> {
    let sorted = |end_of: fn(&RepairedUnit) -> f64| {
        let mut ages = Vec::from_iter(units.iter().map(end_of));
        ages.sort_by(f64::total_cmp);
        ages
    };
    let (starts, ends) = (sorted(|unit| unit.window.start), sorted(|unit| unit.window.end));
    let mut cuts = [&starts[..], &ends[..]].concat();
    cuts.sort_by(f64::total_cmp);
    cuts.dedup();
    let mut spans = Vec::new();
    for &[start, end] in cuts.array_windows() {
        let (come, gone) = (starts.partition_point(|&age| age <= start), ends.partition_point(|&age| age <= start));
        if come > gone {
            spans.push(Span { window: Window { start, end }, units: (come - gone) as f64 });
        }
    }
    spans
}
