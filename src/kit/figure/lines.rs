//! Lines, points and bands over two axes.

use plotters::coord::ranged1d::Ranged;
use plotters::prelude::*;

use super::axis::{Axis, FOOT, chart};
use super::canvas::{Canvas, INK, MUTED, Svg};
use super::legend::{Legend, Stroke, Swatch};
use crate::base::label::Language;

pub struct Series {
    /// A series with no name is not in the legend.
    pub name: String,
    pub colour: RGBColor,
    pub stroke: Stroke,
    pub points: Vec<[f64; 2]>,
}

impl Series {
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
    pub axes: [Axis; 2],
    pub height: i32,
    pub series: Vec<Series>,
    /// The x of a vertical line.
    pub cursor: Option<f64>,
    /// The y of each horizontal line.
    pub levels: Vec<f64>,
}

/// The part of a figure's width that its x axis has.
pub fn room(size: i32) -> i32 {
    size - 90
}

impl<'a> Lines<'a> {
    /// A figure with plain axes, whose x starts from 0.
    pub fn plain(
        title: &'a str,
        (x, end): (&str, f64),
        (y, range): (&str, (f64, f64)),
        (size, height): (i32, i32),
        t: Language,
    ) -> Self {
        let axes = [Axis::of_values(end, x, room(size), t), Axis::upright(range, y, height, t)];
        Self { title, axes, height, series: Vec::new(), cursor: None, levels: Vec::new() }
    }

    /// `tip` words the values at an x. A figure with a cursor needs none.
    pub fn draw(self, size: i32, tip: Option<&dyn Fn(f64) -> String>) -> Svg {
        let Self { title, axes: [x, y], height, series, cursor, levels } = self;
        let legend = Legend::new(
            series
                .iter()
                .filter(|series| !series.name.is_empty())
                .map(|series| (Swatch::Series(series.colour, series.stroke), series.name.as_str())),
            size,
        );
        let left = (y.widest_label() + 34).max(x.overhang());
        let top = legend.height() + 10;
        let right = x.overhang().max(12);
        let width = size - left - right;
        let (xs, ys) = (x.range(), y.range());
        let svg = Canvas::draw(title, (size, top + height + FOOT), |canvas, area| {
            legend.draw(canvas, area)?;
            let chart = chart(area, (left, top, right), x, y)?;
            let [first, last] = [(xs.start, ys.start), (xs.end, ys.end)].map(|corner| chart.backend_coord(&corner));
            let at =
                |&[x, y]: &[f64; 2]| (Axis::place(&xs, x, (first.0, last.0)), Axis::place(&ys, y, (first.1, last.1)));
            for &level in &levels {
                canvas.trace([[xs.start, level], [xs.end, level]].iter().map(at), MUTED.into(), "4 4");
            }
            for series in &series {
                let shown = series.points.iter().filter(|point| {
                    series.stroke == Stroke::Band
                        || ((xs.start..=xs.end).contains(&point[0]) && (ys.start..=ys.end).contains(&point[1]))
                });
                series.stroke.draw(canvas, area, series.colour, &Vec::from_iter(shown.map(at)))?;
            }
            if let Some(x) = cursor {
                canvas.trace([[x, ys.start], [x, ys.end]].iter().map(at), INK.into(), "none");
            }
            if let Some(tip) = tip {
                for strip in 0..20 {
                    let x = xs.start + (xs.end - xs.start) * (f64::from(strip) + 0.5) / 20.0;
                    canvas.mark(&tip(x), None, || {
                        canvas.catcher([left + width * strip / 20, top, width / 20 + 1, height]);
                        Ok(())
                    })?;
                }
            }
            Ok(())
        });
        Svg { plot: [left, top, width, height], ..svg }
    }
}
