//! The bands of values into which a field is shaded.

use plotters::prelude::*;

use super::FieldPlot;
use crate::base::label::Language;
use crate::kit::figure::canvas::{ACCENT, ANSWER, MUTED, WARNING};

const MOST_BANDS: f64 = 6.0;

/// Bands are numbered from the lowest values up.
pub struct Bands {
    /// The values that part one band from the next, in rising order. A flat field has none.
    pub levels: Vec<f64>,
    /// Whether the values are signed errors, which have one colour above 0 and another below.
    is_signed: bool,
    lowest: f64,
    highest: f64,
}

impl Bands {
    pub fn of(plot: &FieldPlot) -> Self {
        let (lowest, highest) = plot.field.extent();
        let is_signed = plot.reversals.is_some();
        let levels = if is_signed {
            let largest = highest.max(-lowest);
            round_levels(-largest, largest, 1.0)
        } else {
            round_levels(lowest, highest, 1e-200)
        };
        Self { levels, is_signed, lowest, highest }
    }

    pub fn count(&self) -> usize {
        self.levels.len() + 1
    }

    pub fn band_of(&self, value: f64) -> usize {
        self.levels.partition_point(|&level| level < value)
    }

    /// The band's colour, which is darker for higher values, or for errors that are further from 0.
    pub fn shade(&self, band: usize) -> RGBAColor {
        if !self.is_signed {
            return ACCENT.mix(0.07 + 0.6 * band as f64 / self.levels.len().max(1) as f64);
        }
        let negative_bands = self.levels.iter().filter(|&&level| level <= 1e-9).count();
        if self.levels.is_empty() {
            MUTED.mix(0.12)
        } else if band >= negative_bands {
            WARNING.mix(0.15 + 0.27 * (band - negative_bands) as f64)
        } else {
            ANSWER.mix(0.15 + 0.27 * (negative_bands - band - 1) as f64)
        }
    }

    /// The band's values in words, such as "2 to 4".
    pub fn name(&self, band: usize, t: Language) -> String {
        let write_level = |&level: &f64| {
            let is_zero = level.abs() < 1e-10 * (self.highest - self.lowest);
            t.tick(if is_zero { 0.0 } else { level })
        };
        let from = self.levels[..band].last().map(write_level);
        let to = self.levels.get(band).map(write_level);
        match (from, to) {
            (Some(from), Some(to)) => t.span(&from, &to),
            (Some(from), None) => format!("> {from}"),
            (None, Some(to)) => format!("< {to}"),
            (None, None) if self.lowest <= self.highest => format!("≈ {}", t.tick((self.highest * 1e6).round() / 1e6)),
            (None, None) => t.no_value().to_owned(),
        }
    }
}

/// Returns round values strictly between `low` and `high`. Each lies a hair high, so that a plateau at it is flat.
/// There are none if the span is under a millionth of `high`, or of `least_size` if that is greater.
fn round_levels(low: f64, high: f64, least_size: f64) -> Vec<f64> {
    let span = high - low;
    if !span.is_finite() || span < 1e-6 * high.abs().max(least_size) {
        return Vec::new();
    }
    let least_step = 10f64.powf((span / MOST_BANDS).log10().floor());
    let steps = [1.0, 2.0, 2.5, 5.0, 10.0].map(|factor| factor * least_step);
    let step = steps.into_iter().find(|step| span / step <= MOST_BANDS).unwrap_or(span);
    let first = (low / step + 1e-9).floor() as i64 + 1;
    let end = (high / step - 1e-9).ceil() as i64;
    (first..end).map(|k| (k as f64 + 1e-11) * step).collect()
}
