//! Axes with round ticks that never crowd. A logarithmic scale is a linear axis with powers of ten for labels.

use std::ops::Range;

use plotters::coord::ranged1d::{KeyPointHint, NoDefaultFormatting, Ranged, ValueFormatter};
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::canvas::{Area, Canvas, Drawn, MUTED, RULE, lettering};
use super::lettering::{truncate, width};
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
struct Tick {
    value: f64,
    label: String,
}

/// A range of values, with its labelled ticks and its title.
#[derive(Clone)]
pub struct Axis {
    range: Range<f64>,
    ticks: Vec<Tick>,
    title: String,
}

/// A plot between two axes. It turns values into pixels.
pub type Chart<'a> = ChartContext<'a, Canvas, Cartesian2d<Axis, Axis>>;

/// The pixels between a plot and the edges of its area. The margin below it is always `FOOT`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Margins {
    pub left: i32,
    pub top: i32,
    pub right: i32,
}

impl Axis {
    /// An axis along a scale, with as many ticks as `pixels` has room for.
    pub fn of_scale(range: (f64, f64), spacing: impl Into<Spacing>, pixels: i32, t: Language) -> Self {
        Self::with_round_ticks(range, spacing.into(), pixels, width, t)
    }

    /// A vertical axis in plain numbers, where a label's width takes no room from its neighbours.
    pub fn upright(range: (f64, f64), title: &str, pixels: i32, t: Language) -> Self {
        Self::with_round_ticks(range, Spacing::Linear, pixels, |_| 0, t).titled(title)
    }

    /// An axis from 0 to `top`, in plain numbers.
    pub fn of_values(top: f64, title: &str, pixels: i32, t: Language) -> Self {
        let top = if top > 0.0 { top } else { 1.0 };
        Self::of_scale((0.0, top), Spacing::Linear, pixels, t).titled(title)
    }

    /// Takes the smallest round step at which the labels have room. `label_length` measures one along the axis.
    fn with_round_ticks(
        range: (f64, f64),
        spacing: Spacing,
        pixels: i32,
        label_length: fn(&str) -> i32,
        t: Language,
    ) -> Self {
        const LABEL_GAP: i32 = 28;
        let (low, high) = drawable(range);
        let is_logarithmic = spacing != Spacing::Linear;
        let label = |value| if is_logarithmic { power_label(value, t) } else { t.axis_tick(value, high.max(-low)) };
        let ticks_every = |step: f64| -> Vec<Tick> {
            let first = (low / step - 1e-9).ceil() as i64;
            let last = (high / step + 1e-9).floor() as i64;
            (first..=last).map(|k| k as f64 * step).map(|value| Tick { value, label: label(value) }).collect()
        };
        let leaves_room = |step: &f64| {
            let longest = ticks_every(*step).iter().map(|tick| label_length(&tick.label)).max().unwrap_or(0);
            f64::from(pixels) * step / (high - low) >= f64::from(longest + LABEL_GAP)
        };

        let mut least_step = 10f64.powf(((high - low) / 10.0).log10().floor());
        // Across two decades or more, only whole powers of ten get a tick.
        if is_logarithmic && high - low >= 2.0 {
            least_step = least_step.max(1.0);
        }
        let steps = [1.0, 2.0, 5.0, 10.0, 20.0, 50.0].map(|factor| factor * least_step);
        let step = steps.into_iter().find(leaves_room).unwrap_or(100.0 * least_step);
        let title = match spacing {
            Spacing::Linear => t.position_axis(),
            Spacing::LogProbability => t.probability(),
            Spacing::LogFrequency => t.frequency_per_year(),
        };
        Self { range: low..high, ticks: ticks_every(step), title: title.to_owned() }
    }

    /// An axis with each candidate tick that has room beside those before it. `room` is what a label needs.
    pub fn picked(
        range: Range<f64>,
        candidates: impl Iterator<Item = (f64, String)>,
        pixels: i32,
        room: fn(&str) -> i32,
    ) -> Self {
        let mut ticks: Vec<Tick> = Vec::new();
        let pixels_per_unit = f64::from(pixels) / (range.end - range.start);
        for (value, label) in candidates.filter(|(value, _)| (range.start..=range.end).contains(value)) {
            let is_clear_of = |tick: &Tick| {
                (tick.value - value).abs() * pixels_per_unit >= f64::from(room(&tick.label) + room(&label)) / 2.0
            };
            if ticks.iter().all(is_clear_of) {
                ticks.push(Tick { value, label });
            }
        }
        Self { range, ticks, title: String::new() }
    }

    /// The axis of a fuzzy number's membership, from 0 to 1.
    pub fn membership(t: Language) -> Self {
        let ticks = [0.0, 0.5, 1.0].map(|value| Tick { value, label: t.tick(value) });
        Self { range: 0.0..1.0, ticks: ticks.into(), title: t.membership().to_owned() }
    }

    /// An axis with no ticks or title. Its values are pixels up from the plot's bottom.
    pub fn unmarked(height: i32) -> Self {
        Self { range: 0.0..f64::from(height.max(1)), ticks: Vec::new(), title: String::new() }
    }

    pub fn titled(self, title: &str) -> Self {
        Self { title: title.to_owned(), ..self }
    }

    /// Where a value lies between two pixels, unrounded. A value outside the range lies at the nearer end.
    pub fn place(range: &Range<f64>, value: f64, (from, to): (i32, i32)) -> f64 {
        let share = ((value - range.start) / (range.end - range.start)).clamp(0.0, 1.0);
        f64::from(from) + share * f64::from(to - from)
    }

    pub fn widest_label(&self) -> i32 {
        self.ticks.iter().map(|tick| width(&tick.label)).max().unwrap_or(0)
    }

    /// How far a label at either end can stick out.
    pub fn overhang(&self) -> i32 {
        self.ticks.iter().map(|tick| width(&tick.label) / 2 + 2).max().unwrap_or(0)
    }
}

/// Returns a range that is finite and not empty, since plotters hangs on any other.
fn drawable((low, high): (f64, f64)) -> (f64, f64) {
    if !low.is_finite() || !high.is_finite() {
        (0.0, 1.0)
    } else if high - low > 1e-9 * high.abs().max(1e-200) {
        (low, high)
    } else {
        (low - 1.0, high + 1.0)
    }
}

/// Writes 10 to the power of `exponent`.
fn power_label(exponent: f64, t: Language) -> String {
    if exponent.abs() > 1e6 || exponent.fract() != 0.0 {
        t.number(10f64.powf(exponent))
    } else if exponent == 0.0 {
        "1".to_owned()
    } else {
        t.power_of_ten(exponent as i32)
    }
}

impl Ranged for Axis {
    type FormatOption = NoDefaultFormatting;
    type ValueType = f64;

    fn map(&self, value: &f64, (from, to): (i32, i32)) -> i32 {
        Self::place(&self.range, *value, (from, to)).round() as i32
    }

    fn key_points<Hint: KeyPointHint>(&self, _: Hint) -> Vec<f64> {
        self.ticks.iter().map(|tick| tick.value).collect()
    }

    fn range(&self) -> Range<f64> {
        self.range.clone()
    }
}

impl ValueFormatter<f64> for Axis {
    fn format_ext(&self, value: &f64) -> String {
        self.ticks.iter().find(|tick| tick.value == *value).map_or_else(String::new, |tick| tick.label.clone())
    }
}

/// Draws the axes and their grid, and returns the plot between them.
pub fn chart<'a>(area: &'a Area, Margins { left, top, right }: Margins, x: Axis, y: Axis) -> Drawn<Chart<'a>> {
    let y_labels_width = if y.ticks.is_empty() { 0 } else { left };
    let plot_width = area.dim_in_pixel().0 as i32 - left - right;
    let (x_title, y_title) = (truncate(&x.title, plot_width), y.title.clone());
    let mut chart = ChartBuilder::on(area)
        .margin_top(top)
        .margin_right(right)
        .margin_left(left - y_labels_width + 4)
        .margin_bottom(4)
        .x_label_area_size(FOOT - 4)
        .y_label_area_size((y_labels_width - 4).max(0))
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
