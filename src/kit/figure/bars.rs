//! Labelled bars, one under the other: Pareto figures, and values against a standard.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::NARROW;
use super::axis::{Axis, FOOT, chart};
use super::canvas::{ANSWER, Canvas, INK, MUTED, PAPER, Svg, lettering};
use super::legend::{Legend, Swatch, Tone, answer_dot, score_line, whisker};
use super::lettering::{fit, width};
use crate::base::label::Language;

#[derive(Debug, Clone, Default)]
pub struct Bar {
    pub label: String,
    pub value: f64,
    /// The text at the right edge.
    pub text: String,
    pub key: Option<u32>,
    pub tone: Tone,
    pub marker: Option<f64>,
    pub interval: Option<[f64; 2]>,
    /// A point of the line that runs down the figure.
    pub cumulative: Option<f64>,
}

pub struct Bars<'a> {
    pub title: &'a str,
    pub axis: &'a str,
    /// Where the axis ends.
    pub top: f64,
    pub legend: Vec<(Swatch, &'a str)>,
    pub bars: Vec<Bar>,
    /// How many bars to draw at most.
    pub most: usize,
}

impl Bars<'_> {
    pub fn draw(mut self, size: i32, t: Language) -> Svg {
        let left_out = self.bars.len().saturating_sub(self.most);
        self.bars.truncate(self.most);
        let widest = |text: fn(&Bar) -> &str| self.bars.iter().map(|bar| width(text(bar))).max().unwrap_or(0);
        let stacked = size < NARROW;
        let labels = if stacked { size - 4 } else { (widest(|bar| &bar.label) + 8).min(size * 9 / 20) };
        let line = if stacked { 38 } else { 24 };
        let start = if stacked { 8 } else { labels + 8 };
        let right = widest(|bar| &bar.text) + 16;
        let axis = Axis::of_values(self.top, self.axis, size - start - right, t);
        let (left, right) = (start.max(axis.overhang()), right.max(axis.overhang()));
        let legend = Legend::new(self.legend.iter().copied(), size);
        let top = legend.height() + 6;
        let height = line * self.bars.len() as i32 + 4;
        let note = if left_out > 0 { 20 } else { 0 };

        Canvas::draw(self.title, (size, top + height + FOOT + note), |canvas, area| {
            legend.draw(canvas, area)?;
            let plot = area.clone().shrink((0, 0), (size, top + height + FOOT));
            let chart = chart(&plot, (left, top, right), axis, Axis::unmarked(height))?;
            let x = |value: f64| chart.backend_coord(&(value, 0.0)).0;
            let mut path = Vec::new();
            for (bar, y) in self.bars.iter().zip((top..).step_by(line as usize)) {
                let middle = y + line - 12;
                if stacked {
                    area.draw(&Rectangle::new([(0, y), (size, y + 17)], PAPER.filled()))?;
                }
                let interval = bar.interval.map(|ends| format!(" {}", t.corners(&ends))).unwrap_or_default();
                canvas.mark(&format!("{}: {}{interval}", bar.label, bar.text), bar.key, || {
                    canvas.band(y, line);
                    let at = (4, if stacked { y + 10 } else { middle });
                    area.draw_text(&fit(&bar.label, labels - 6), &lettering(&INK, HPos::Left), at)?;
                    area.draw_text(&bar.text, &lettering(&INK, HPos::Right), (size - 6, middle))?;
                    area.draw(&Rectangle::new([(x(0.0), middle - 6), (x(bar.value), middle + 7)], bar.tone.fill()))?;
                    if let Some([low, high]) = bar.interval {
                        whisker(area, x(low), x(high), middle)?;
                    }
                    if let Some(marker) = bar.marker {
                        score_line(area, x(marker), middle - 9, middle + 9)?;
                    }
                    Ok(())
                })?;
                path.extend(bar.cumulative.map(|share| (x(share), middle)));
            }
            // Between stacked rows the line would cross the labels.
            if !stacked && !path.is_empty() {
                area.draw(&PathElement::new(path.clone(), ANSWER))?;
            }
            for at in path {
                answer_dot(area, at, 3)?;
            }
            if left_out > 0 {
                let text = fit(&t.not_drawn(&t.n_items(left_out)), size - 8);
                area.draw_text(&text, &lettering(&MUTED, HPos::Left), (4, top + height + FOOT + 8))?;
            }
            Ok(())
        })
    }
}
