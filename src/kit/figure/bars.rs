//! Labelled bars, one under the other: Pareto figures, and values against a standard.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::NARROW;
use super::axis::{Axis, Chart, FOOT, Margins, chart};
use super::canvas::{ANSWER, Area, Canvas, Drawn, INK, MUTED, PAPER, Svg, lettering};
use super::legend::{Legend, Swatch, Tone, answer_dot, arrow, score_line, whisker};
use super::lettering::{truncate, width};
use crate::base::label::Language;

#[derive(Debug, Clone, Default)]
pub struct Bar {
    pub label: String,
    pub value: f64,
    /// The text at the right edge.
    pub text: String,
    /// With a key, the bar can be chosen.
    pub key: Option<u32>,
    pub tone: Tone,
    /// A value to set the bar against, drawn as an upright line.
    pub marker: Option<f64>,
    /// The low and high ends of a whisker.
    pub interval: Option<[f64; 2]>,
    /// The running total, which is a point of the line that runs down a Pareto figure.
    pub cumulative: Option<f64>,
}

pub struct Bars<'a> {
    pub title: &'a str,
    /// The axis's title.
    pub axis: &'a str,
    /// Where the axis ends.
    pub top: f64,
    pub legend: Vec<(Swatch, &'a str)>,
    pub bars: Vec<Bar>,
    /// How many bars to draw at most.
    pub most: usize,
}

/// The room that each bar's row takes.
struct RowLayout {
    figure_width: i32,
    /// Whether a label stands above its bar, as in a narrow figure, instead of beside it.
    is_stacked: bool,
    label_width: i32,
    height: i32,
}

impl RowLayout {
    fn new(figure_width: i32, widest_label: i32) -> Self {
        if figure_width < NARROW {
            Self { figure_width, is_stacked: true, label_width: figure_width - 4, height: 38 }
        } else {
            let label_width = (widest_label + 8).min(figure_width * 9 / 20);
            Self { figure_width, is_stacked: false, label_width, height: 24 }
        }
    }

    fn bar_left(&self) -> i32 {
        if self.is_stacked { 8 } else { self.label_width + 8 }
    }

    /// The y of the middle of the bar whose row starts at `top`.
    fn bar_middle(&self, top: i32) -> i32 {
        top + self.height - 12
    }
}

impl Bars<'_> {
    pub fn draw(mut self, figure_width: i32, t: Language) -> Svg {
        let left_out = self.bars.len().saturating_sub(self.most);
        self.bars.truncate(self.most);
        let widest = |text: fn(&Bar) -> &str| self.bars.iter().map(|bar| width(text(bar))).max().unwrap_or(0);
        let rows = RowLayout::new(figure_width, widest(|bar| &bar.label));
        let text_width = widest(|bar| &bar.text) + 16;
        let axis = Axis::of_values(self.top, self.axis, figure_width - rows.bar_left() - text_width, t);
        let legend = Legend::new(self.legend.iter().copied(), figure_width);
        let margins = Margins {
            left: rows.bar_left().max(axis.overhang()),
            top: legend.height() + 6,
            right: text_width.max(axis.overhang()),
        };
        let plot_height = rows.height * self.bars.len() as i32 + 4;
        let bottom = margins.top + plot_height + FOOT;
        let note_height = if left_out > 0 { 20 } else { 0 };

        Canvas::draw(self.title, (figure_width, bottom + note_height), |canvas, area| {
            legend.draw(canvas, area)?;
            let above_note = area.clone().shrink((0, 0), (figure_width, bottom));
            let chart = chart(&above_note, margins, axis, Axis::unmarked(plot_height))?;
            let mut running_totals = Vec::new();
            for (bar, top) in self.bars.iter().zip((margins.top..).step_by(rows.height as usize)) {
                bar.draw(canvas, area, &chart, &rows, top, t)?;
                if let Some(total) = bar.cumulative {
                    running_totals.push((x_of(&chart, total), rows.bar_middle(top)));
                }
            }
            // Between stacked rows the line would cross the labels.
            if !rows.is_stacked && !running_totals.is_empty() {
                area.draw(&PathElement::new(running_totals.clone(), ANSWER))?;
            }
            for point in running_totals {
                answer_dot(area, point, 3)?;
            }
            if left_out > 0 {
                let note = truncate(&t.not_drawn(&t.n_items(left_out)), figure_width - 8);
                area.draw_text(&note, &lettering(&MUTED, HPos::Left), (4, bottom + 8))?;
            }
            Ok(())
        })
    }
}

impl Bar {
    /// Draws the bar's whole row, which starts at `top`.
    fn draw(&self, canvas: &Canvas, area: &Area, chart: &Chart, rows: &RowLayout, top: i32, t: Language) -> Drawn {
        let x = |value| x_of(chart, value);
        let middle = rows.bar_middle(top);
        if rows.is_stacked {
            // This hides the grid behind the label.
            area.draw(&Rectangle::new([(0, top), (rows.figure_width, top + 17)], PAPER.filled()))?;
        }
        let interval = self.interval.map_or_else(String::new, |ends| format!(" {}", t.corners(&ends)));
        canvas.mark(&format!("{}: {}{interval}", self.label, self.text), self.key, || {
            canvas.band(top, rows.height);
            let label_y = if rows.is_stacked { top + 10 } else { middle };
            area.draw_text(&truncate(&self.label, rows.label_width - 6), &lettering(&INK, HPos::Left), (4, label_y))?;
            area.draw_text(&self.text, &lettering(&INK, HPos::Right), (rows.figure_width - 6, middle))?;
            area.draw(&Rectangle::new([(x(0.0), middle - 6), (x(self.value), middle + 7)], self.tone.fill()))?;
            if let Some([low, high]) = self.interval {
                // A whisker that runs past the axis ends in an arrow.
                let end = chart.x_range().end;
                if high > end {
                    whisker(area, x(low), x(low), middle)?;
                    arrow(area, &[(x(low), middle), (x(end), middle)], INK.into())?;
                } else {
                    whisker(area, x(low), x(high), middle)?;
                }
            }
            if let Some(marker) = self.marker {
                score_line(area, x(marker), middle - 9, middle + 9)?;
            }
            Ok(())
        })
    }
}

fn x_of(chart: &Chart, value: f64) -> i32 {
    let (x, _) = chart.backend_coord(&(value, 0.0));
    x
}
