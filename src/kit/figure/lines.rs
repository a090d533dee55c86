//! Lines, points and bands over two axes.

use std::ops::Range;

use plotters::coord::ranged1d::Ranged;
use plotters::prelude::*;

use super::axis::{Axis, Chart, FOOT, Margins, chart};
use super::canvas::{ACCENT, Canvas, Drawn, INK, MUTED, Svg};
use super::frame::Frame;
use super::legend::{Legend, Stroke, Swatch};
use crate::base::label::Language;

/// Points that are drawn alike, and share an entry in the legend.
pub struct Series {
    /// A series with no name is not in the legend.
    pub name: String,
    pub colour: RGBColor,
    pub stroke: Stroke,
    /// Each point is `[x, y]`.
    pub points: Vec<[f64; 2]>,
}

impl Series {
    /// Leaves out the points that cannot be placed.
    pub fn new(name: &str, colour: RGBColor, stroke: Stroke, points: impl IntoIterator<Item = [f64; 2]>) -> Self {
        Self {
            name: name.to_owned(),
            colour,
            stroke,
            points: points.into_iter().filter(|&[x, y]| x.is_finite() && !y.is_nan()).collect(),
        }
    }

    /// A band through spans of the form `(x, [low, high])`.
    pub fn band(name: &str, colour: RGBColor, spans: impl Iterator<Item = (f64, [f64; 2])>) -> Self {
        let (low, high): (Vec<_>, Vec<_>) = spans.map(|(x, [low, high])| ([x, low], [x, high])).unzip();
        Self::new(name, colour, Stroke::Band, low.into_iter().chain(high.into_iter().rev()))
    }
}

pub struct Lines<'a> {
    pub title: &'a str,
    /// The x axis and the y axis.
    pub axes: [Axis; 2],
    /// The height of the plot alone.
    pub height: i32,
    pub series: Vec<Series>,
    /// The x of a vertical line.
    pub cursor: Option<f64>,
    /// The y of each horizontal line.
    pub levels: Vec<f64>,
}

/// The part of a figure's width that its x axis has.
pub fn room(figure_width: i32) -> i32 {
    figure_width - 90
}

impl<'a> Lines<'a> {
    /// A figure with plain axes, whose x starts from 0.
    pub fn plain(
        title: &'a str,
        (x_title, x_end): (&str, f64),
        (y_title, y_range): (&str, (f64, f64)),
        (figure_width, height): (i32, i32),
        t: Language,
    ) -> Self {
        let x_axis = Axis::of_values(x_end, x_title, room(figure_width), t);
        let y_axis = Axis::upright(y_range, y_title, height, t);
        Self { title, axes: [x_axis, y_axis], height, series: Vec::new(), cursor: None, levels: Vec::new() }
    }

    /// `tip` words the values at an x. A figure with a cursor needs none.
    pub fn draw(self, figure_width: i32, tip: Option<&dyn Fn(f64) -> String>) -> Svg {
        let Self { title, axes: [x_axis, y_axis], height, series, cursor, levels } = self;
        let named = series.iter().filter(|series| !series.name.is_empty());
        let entries = named.map(|series| (Swatch::Series(series.colour, series.stroke), series.name.as_str()));
        let legend = Legend::new(entries, figure_width);
        let left = (y_axis.widest_label() + 34).max(x_axis.overhang());
        let top = legend.height() + 10;
        let right = x_axis.overhang().max(12);
        let plot = Frame { left, top, width: figure_width - left - right, height };
        let (xs, ys) = (x_axis.range(), y_axis.range());

        let svg = Canvas::draw(title, (figure_width, plot.bottom() + FOOT), |canvas, area| {
            legend.draw(canvas, area)?;
            let chart = chart(area, Margins { left, top, right }, x_axis, y_axis)?;
            let to_pixels = exact_pixels(&chart, &xs, &ys);
            for &y in &levels {
                canvas.trace([[xs.start, y], [xs.end, y]].iter().map(&to_pixels), MUTED.into(), "4 4");
            }
            let is_inside = |[x, y]: &[f64; 2]| (xs.start..=xs.end).contains(x) && (ys.start..=ys.end).contains(y);
            for series in &series {
                // A band keeps its outer points, which are held at the plot's edge.
                let shown = series.points.iter().filter(|point| series.stroke == Stroke::Band || is_inside(point));
                series.stroke.draw(canvas, area, series.colour, &Vec::from_iter(shown.map(&to_pixels)))?;
            }
            if let Some(x) = cursor {
                canvas.trace([[x, ys.start], [x, ys.end]].iter().map(&to_pixels), INK.into(), "none");
            }
            if let Some(tip) = tip {
                draw_tip_strips(canvas, plot, &xs, tip)?;
            }
            Ok(())
        });
        Svg { plot, ..svg }
    }
}

/// Draws a shaded curve with no words, for a picture that is too small for them. Its points are shares of the picture's
/// width and height.
pub fn thumbnail(title: &str, points: impl Iterator<Item = [f64; 2]>, size: i32) -> Svg {
    const MARGIN: i32 = 12;
    let (right, base) = (size - MARGIN, size * 2 / 3);
    let place = |share: f64, ends: (i32, i32)| Axis::place(&(0.0..1.0), share, ends);
    let line = Vec::from_iter(points.map(|[x, y]| (place(x, (MARGIN, right)), place(y, (base, MARGIN)))));
    let feet = [right, MARGIN].map(|x| (f64::from(x), f64::from(base)));
    Canvas::draw(title, (size, base + MARGIN), |canvas, area| {
        Stroke::Band.draw(canvas, area, ACCENT, &[&line[..], &feet[..]].concat())?;
        canvas.trace(line.iter().copied(), ACCENT.stroke_width(5), "none");
        Ok(())
    })
}

/// Returns a function that gives a point's place in pixels. Unlike the chart's own, it does not round.
fn exact_pixels(chart: &Chart, xs: &Range<f64>, ys: &Range<f64>) -> impl Fn(&[f64; 2]) -> (f64, f64) {
    let (left, bottom) = chart.backend_coord(&(xs.start, ys.start));
    let (right, top) = chart.backend_coord(&(xs.end, ys.end));
    move |&[x, y]| (Axis::place(xs, x, (left, right)), Axis::place(ys, y, (bottom, top)))
}

/// Covers the plot with invisible upright strips. Each shows the tip for the x at its middle.
fn draw_tip_strips(canvas: &Canvas, plot: Frame, xs: &Range<f64>, tip: &dyn Fn(f64) -> String) -> Drawn {
    const STRIPS: i32 = 20;
    for strip in 0..STRIPS {
        let x = xs.start + (xs.end - xs.start) * (f64::from(strip) + 0.5) / f64::from(STRIPS);
        let frame = Frame { left: plot.left + plot.width * strip / STRIPS, width: plot.width / STRIPS + 1, ..plot };
        canvas.mark(&tip(x), None, || {
            canvas.catcher(frame);
            Ok(())
        })?;
    }
    Ok(())
}
