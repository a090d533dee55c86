//! Axes with round ticks that never crowd. A logarithmic scale is a linear axis with powers of ten for labels.

use std::ops::Range;

use plotters::coord::ranged1d::{KeyPointHint, NoDefaultFormatting, Ranged, ValueFormatter};
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::canvas::{Area, Canvas, Drawn, MUTED, RULE, lettering};
use super::lettering::{fit, width};
use crate::base::label::Language;

/// The height below the plot, for the ticks' labels and the axis's title.
pub const FOOT: i32 = 44;

/// What the values along an axis are. A logarithmic axis takes their logarithms to base 10.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Spacing {
    Linear,
    LogProbability,
    LogFrequency,
}

#[derive(Clone)]
pub struct Axis {
    range: Range<f64>,
    ticks: Vec<(f64, String)>,
    title: String,
}

pub type Chart<'a> = ChartContext<'a, Canvas, Cartesian2d<Axis, Axis>>;

impl Axis {
    /// An axis along a scale, with as many ticks as `pixels` has room for.
    pub fn of_scale(range: (f64, f64), spacing: impl Into<Spacing>, pixels: i32, t: Language) -> Self {
        Self::spaced(range, spacing.into(), pixels, width, t)
    }

    /// A vertical axis in plain numbers, where a label's width takes no room from its neighbours.
    pub fn upright(range: (f64, f64), title: &str, pixels: i32, t: Language) -> Self {
        Self::spaced(range, Spacing::Linear, pixels, |_| 0, t).titled(title)
    }

    fn spaced((low, high): (f64, f64), spacing: Spacing, pixels: i32, length: fn(&str) -> i32, t: Language) -> Self {
        // plotters hangs on a range that is empty or not finite.
        let (low, high) = match (low.is_finite() && high.is_finite(), high - low > 1e-9 * high.abs().max(1e-200)) {
            (true, true) => (low, high),
            (true, false) => (low - 1.0, high + 1.0),
            (false, _) => (0.0, 1.0),
        };
        let in_decades = spacing != Spacing::Linear;
        let label = |value: f64| {
            if !in_decades {
                t.axis_tick(value, high.max(-low))
            } else if value.abs() > 1e6 || value.fract() != 0.0 {
                t.number(10f64.powf(value))
            } else if value != 0.0 {
                t.power_of_ten(value as i32)
            } else {
                "1".to_owned()
            }
        };
        let ticks_every = |step: f64| -> Vec<(f64, String)> {
            let (first, last) = ((low / step - 1e-9).ceil() as i64, (high / step + 1e-9).floor() as i64);
            (first..=last).map(|k| k as f64 * step).map(|value| (value, label(value))).collect()
        };
        let least = 10f64.powf(((high - low) / 10.0).log10().floor());
        let least = if in_decades && high - low >= 2.0 { least.max(1.0) } else { least };
        let roomy = |step: &f64| {
            let widest = || ticks_every(*step).iter().map(|(_, label)| length(label)).max().unwrap_or(0);
            f64::from(pixels) * step / (high - low) >= f64::from(widest() + 28)
        };
        let step = [1.0, 2.0, 5.0, 10.0, 20.0, 50.0].map(|factor| factor * least).into_iter().find(roomy);
        let title = match spacing {
            Spacing::Linear => t.position_axis(),
            Spacing::LogProbability => t.probability(),
            Spacing::LogFrequency => t.frequency_per_year(),
        };
        Self { range: low..high, ticks: ticks_every(step.unwrap_or(100.0 * least)), title: title.to_owned() }
    }

    /// An axis from 0 to `top`, in plain numbers.
    pub fn of_values(top: f64, title: &str, pixels: i32, t: Language) -> Self {
        Self::of_scale((0.0, if top > 0.0 { top } else { 1.0 }), Spacing::Linear, pixels, t).titled(title)
    }

    /// An axis with each candidate tick that has room beside those before it. `room` is what a label needs.
    pub fn picked(
        range: Range<f64>,
        candidates: impl Iterator<Item = (f64, String)>,
        pixels: i32,
        room: fn(&str) -> i32,
    ) -> Self {
        let mut ticks: Vec<(f64, String)> = Vec::new();
        let scale = f64::from(pixels) / (range.end - range.start);
        for (value, label) in candidates.filter(|(value, _)| (range.start..=range.end).contains(value)) {
            let is_free = ticks.iter().all(|(tick, tick_label)| {
                (*tick - value).abs() * scale >= f64::from(room(tick_label) + room(&label)) / 2.0
            });
            if is_free {
                ticks.push((value, label));
            }
        }
        Self { range, ticks, title: String::new() }
    }

    /// Where a value lies between two pixels, unrounded.
    pub fn place(range: &Range<f64>, value: f64, (from, to): (i32, i32)) -> f64 {
        f64::from(from) + ((value - range.start) / (range.end - range.start)).clamp(0.0, 1.0) * f64::from(to - from)
    }

    pub fn widest_label(&self) -> i32 {
        self.ticks.iter().map(|(_, label)| width(label)).max().unwrap_or(0)
    }

    pub fn titled(self, title: &str) -> Self {
        Self { title: title.to_owned(), ..self }
    }

    pub fn membership(t: Language) -> Self {
        Self {
            range: 0.0..1.0,
            ticks: [0.0, 0.5, 1.0].map(|y| (y, t.tick(y))).into(),
            title: t.membership().to_owned(),
        }
    }

    /// An axis with no ticks or title. Its values are pixels up from the plot's bottom.
    pub fn unmarked(height: i32) -> Self {
        Self { range: 0.0..f64::from(height.max(1)), ticks: Vec::new(), title: String::new() }
    }

    /// How far a label at either end can stick out.
    pub fn overhang(&self) -> i32 {
        self.ticks.iter().map(|(_, label)| width(label) / 2 + 2).max().unwrap_or(0)
    }
}

impl Ranged for Axis {
    type FormatOption = NoDefaultFormatting;
    type ValueType = f64;

    fn map(&self, value: &f64, (from, to): (i32, i32)) -> i32 {
        Self::place(&self.range, *value, (from, to)).round() as i32
    }

    fn key_points<Hint: KeyPointHint>(&self, _: Hint) -> Vec<f64> {
        self.ticks.iter().map(|&(value, _)| value).collect()
    }

    fn range(&self) -> Range<f64> {
        self.range.clone()
    }
}

impl ValueFormatter<f64> for Axis {
    fn format_ext(&self, value: &f64) -> String {
        self.ticks.iter().find(|(tick, _)| tick == value).map(|(_, label)| label.clone()).unwrap_or_default()
    }
}

/// Draws the axes and their grid around a plot that lies `left`, `top` and `right` pixels inside the area.
pub fn chart<'a>(area: &'a Area, (left, top, right): (i32, i32, i32), x: Axis, y: Axis) -> Drawn<Chart<'a>> {
    let side = if y.ticks.is_empty() { 0 } else { left };
    let room = area.dim_in_pixel().0 as i32 - left - right;
    let (x_title, y_title) = (fit(&x.title, room), y.title.clone());
    let mut chart = ChartBuilder::on(area)
        .margin_top(top)
        .margin_right(right)
        .margin_left(left - side + 4)
        .margin_bottom(4)
        .x_label_area_size(FOOT - 4)
        .y_label_area_size((side - 4).max(0))
        .build_cartesian_2d(x, y)?;
    chart
        .configure_mesh()
        .bold_line_style(RULE)
        .light_line_style(TRANSPARENT)
        .axis_style(MUTED)
        .set_all_tick_mark_size(4)
        .label_style(lettering(&MUTED, HPos::Center))
        .axis_desc_style(lettering(&MUTED, HPos::Center))
        .x_desc(x_title)
        .y_desc(y_title)
        .draw()?;
    Ok(chart)
}
