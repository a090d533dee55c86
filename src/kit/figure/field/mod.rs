//! A value over two inputs: as a heat map with contours, as a surface in three dimensions, or as a curve along one.

mod bands;
mod map;
mod surface;

use super::axis::{Axis, Spacing};
use super::canvas::{ACCENT, Svg};
use super::legend::Stroke;
use super::lettering::truncate;
use super::lines::{Lines, Series, room};
use crate::base::label::Language;
use crate::engine::inference::Variable;
use crate::engine::inference::surface::Field;

/// One of a field's two inputs.
#[derive(Clone, Copy)]
pub struct FieldAxis<'a> {
    pub name: &'a str,
    /// The low end and the high end.
    pub range: [f64; 2],
}

/// A named line on the heat map, between two points that are each `[x, y]`.
pub struct Move {
    pub name: String,
    pub from: [f64; 2],
    pub to: [f64; 2],
}

/// A field, which is a square grid of values, with the words that its figures need.
pub struct FieldPlot<'a> {
    pub title: &'a str,
    pub field: &'a Field,
    /// The input along x, and the input along y.
    pub axes: [FieldAxis<'a>; 2],
    /// The name of the value.
    pub value: &'a str,
    /// If present, the field holds signed errors, where above 0 is unsafe, and these are the indices of the reversals.
    pub reversals: Option<&'a [usize]>,
    pub moves: Vec<Move>,
}

impl<'a> FieldPlot<'a> {
    pub fn of(title: &'a str, field: &'a Field, inputs: [&'a Variable; 2], output: &'a Variable) -> Self {
        let axes = inputs.map(|input| FieldAxis { name: &input.name, range: input.range });
        Self { title, field, axes, value: &output.name, reversals: None, moves: Vec::new() }
    }

    /// Draws the value along the first input alone. The curve breaks where there is no value.
    pub fn curve(&self, figure_width: i32, t: Language) -> Svg {
        const HEIGHT: i32 = 240;
        let FieldAxis { name, range: [low, high] } = self.axes[0];
        let values = &self.field.values[..self.field.side];
        let last_step = (values.len() - 1) as f64;
        let x_at = |step: usize| low + (high - low) * step as f64 / last_step;

        let points: Vec<_> = values.iter().enumerate().map(|(step, value)| value.map(|y| [x_at(step), y])).collect();
        let mut series = Vec::new();
        for run in points.split(Option::is_none).filter(|run| !run.is_empty()) {
            series.push(Series::new("", ACCENT, Stroke::Line(0), run.iter().flatten().copied()));
        }
        let axes = [
            Axis::of_scale((low, high), Spacing::Linear, room(figure_width), t).titled(name),
            Axis::upright(self.field.extent(), &truncate(self.value, HEIGHT), HEIGHT, t),
        ];
        let tip = |x: f64| {
            let step = ((x - low) / (high - low) * last_step).round() as usize;
            let value = match values.get(step) {
                Some(&Some(value)) => t.number(value),
                _ => t.no_value().to_owned(),
            };
            format!("{name} = {}: {value}", t.number(x_at(step)))
        };
        let lines = Lines { title: self.title, axes, height: HEIGHT, series, cursor: None, levels: Vec::new() };
        lines.draw(figure_width, Some(&tip))
    }
}
