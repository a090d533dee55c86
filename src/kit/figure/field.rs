//! A value over two inputs: as a heat map with contours, and as a surface in three dimensions.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;
use plotters_backend::BackendCoord;

use super::axis::{Axis, FOOT, Spacing, chart};
use super::canvas::{ACCENT, ANSWER, Canvas, INK, MUTED, PAPER, Svg, WARNING, lettering};
use super::legend::{Labels, Legend, Stroke, Swatch};
use super::lettering::{fit, width};
use super::lines::{Lines, Series, room};
use crate::base::label::Language;
use crate::engine::inference::Variable;
use crate::engine::inference::surface::Field;

const LEFT: i32 = 56;

pub struct FieldPlot<'a> {
    pub title: &'a str,
    pub field: &'a Field,
    /// Names and ranges of the two inputs.
    pub axes: [(&'a str, [f64; 2]); 2],
    pub value: &'a str,
    /// If present, the field holds signed errors, where above 0 is unsafe, and these are the indices of the reversals.
    pub errors: Option<&'a [usize]>,
    /// Named moves from one point to another.
    pub moves: Vec<(String, [[f64; 2]; 2])>,
}

impl<'a> FieldPlot<'a> {
    pub fn of(title: &'a str, field: &'a Field, inputs: [&'a Variable; 2], output: &'a Variable) -> Self {
        Self {
            title,
            field,
            axes: inputs.map(|input| (input.name.as_str(), input.range)),
            value: &output.name,
            errors: None,
            moves: Vec::new(),
        }
    }

    /// Round values that part the field into six bands at most. Each lies a hair high, so that a plateau at it is flat.
    fn levels(&self) -> Vec<f64> {
        let (low, high) = self.field.extent();
        let (low, high) = if self.errors.is_some() { (-high.max(-low), high.max(-low)) } else { (low, high) };
        if !(high - low).is_finite() || high - low < 1e-6 * high.abs().max(f64::from(self.errors.is_some())).max(1e-200)
        {
            return Vec::new();
        }
        let least = 10f64.powf(((high - low) / 6.0).log10().floor());
        let step = [1.0, 2.0, 2.5, 5.0, 10.0]
            .map(|factor| factor * least)
            .into_iter()
            .find(|step| (high - low) / step <= 6.0)
            .unwrap_or(high - low);
        ((low / step + 1e-9).floor() as i64 + 1..(high / step - 1e-9).ceil() as i64)
            .map(|k| (k as f64 + 1e-11) * step)
            .collect()
    }

    fn shade(&self, levels: &[f64], band: usize) -> RGBAColor {
        let below = levels.iter().filter(|&&level| level <= 1e-9).count();
        match self.errors {
            Some(_) if levels.is_empty() => MUTED.mix(0.12),
            Some(_) if band >= below => WARNING.mix(0.15 + 0.27 * (band - below) as f64),
            Some(_) => ANSWER.mix(0.15 + 0.27 * (below - band - 1) as f64),
            None => ACCENT.mix(0.07 + 0.6 * band as f64 / levels.len().max(1) as f64),
        }
    }

    fn band_names(&self, levels: &[f64], t: Language) -> Vec<String> {
        let (low, high) = self.field.extent();
        let levels =
            Vec::from_iter(levels.iter().map(|&level| if level.abs() < 1e-10 * (high - low) { 0.0 } else { level }));
        let name = |band: usize| match (band.checked_sub(1).map(|below| levels[below]), levels.get(band)) {
            (Some(from), Some(&to)) => t.span(&t.tick(from), &t.tick(to)),
            (Some(from), None) => format!("> {}", t.tick(from)),
            (None, Some(&to)) => format!("< {}", t.tick(to)),
            (None, None) if low <= high => format!("≈ {}", t.tick((high * 1e6).round() / 1e6)),
            (None, None) => t.no_value().to_owned(),
        };
        (0..=levels.len()).map(name).collect()
    }

    pub fn heat_map(&self, size: i32, t: Language) -> Svg {
        let field = self.field;
        let levels = self.levels();
        let side = (size - LEFT - 20).min(400);
        let names = self.band_names(&levels, t);
        let shades =
            names.iter().enumerate().map(|(band, name)| (Swatch::Shade(self.shade(&levels, band)), name.as_str()));
        let reversals = self.errors.filter(|reversals| !reversals.is_empty()).map(|_| (Swatch::Specks, t.reversal()));
        let legend = Legend::new(shades.chain(reversals), size);
        let top = legend.height() + 28;
        let axis = |k: usize| {
            Axis::of_scale(self.axes[k].1.into(), Spacing::Linear, side, t).titled(&fit(self.axes[k].0, side))
        };
        Canvas::draw(self.title, (size, top + side + FOOT), |canvas, area| {
            area.draw_text(&fit(self.value, size - 8), &lettering(&INK, HPos::Left), (4, 9))?;
            legend.draw(canvas, &area.margin(18, 0, 0, 0))?;
            let chart = chart(area, (LEFT, top, size - LEFT - side), axis(0), axis(1))?;
            let count = field.side;
            let cell = f64::from(side) / (field.side - 1) as f64;
            let at = |x: f64, y: f64| {
                (
                    LEFT + ((x * cell).round() as i32).clamp(0, side),
                    top + side - ((y * cell).round() as i32).clamp(0, side),
                )
            };
            let band = |value: Option<f64>| value.map(|value| levels.partition_point(|&level| level < value));
            let mut runs = vec![Vec::new(); levels.len() + 1];
            for (y, row) in field.values.chunks(count).enumerate() {
                let (mut x, y) = (-0.5, y as f64);
                for run in row.chunk_by(|&p, &q| band(p) == band(q)) {
                    if let Some(index) = band(run[0]) {
                        runs[index].push([at(x, y + 0.5), at(x + run.len() as f64, y - 0.5)]);
                    }
                    x += run.len() as f64;
                }
            }
            for (band, runs) in runs.into_iter().enumerate() {
                canvas.mark(&format!("{}: {}", self.value, names[band]), None, || {
                    canvas.rectangles(runs.into_iter(), self.shade(&levels, band));
                    Ok(())
                })?;
            }
            canvas.segments(
                levels.iter().flat_map(|&level| contour(field, level)).map(|ends| ends.map(|[x, y]| at(x, y))),
                INK.mix(0.55),
            );
            let specks = self
                .errors
                .into_iter()
                .flatten()
                .filter(|&&index| (index % count).is_multiple_of(4) && (index / count).is_multiple_of(4));
            canvas.tiles(specks.map(|index| at((index % count) as f64, (index / count) as f64)), (2, 2), INK.into());
            let mut labels = Labels::on(area);
            let is_inside = |point: [f64; 2]| {
                point.iter().zip(self.axes).all(|(coordinate, (_, [low, high]))| (low..=high).contains(coordinate))
            };
            for (name, ends) in self.moves.iter().filter(|(_, ends)| is_inside(ends[1])) {
                let [from, to] = ends.map(|[x, y]| chart.backend_coord(&(x, y)));
                area.draw(&PathElement::new([from, to], INK.stroke_width(2)))?;
                if is_inside(ends[0]) {
                    area.draw(&Circle::new(from, 4, PAPER.filled()))?;
                    area.draw(&Circle::new(from, 4, INK))?;
                }
                canvas.mark(name, None, || area.draw(&Circle::new(to, 5, INK.filled())))?;
                let [above, below] = [-13, 14].map(|down| (to.0, to.1 + down));
                let places: &[BackendCoord] = if to.1 < top + 20 { &[below] } else { &[above, below] };
                labels.write(area, &fit(name, 60), places)?;
            }
            Ok(())
        })
    }

    /// The value along the first input alone. The curve breaks where there is no value.
    pub fn curve(&self, size: i32, t: Language) -> Svg {
        let (name, [low, high]) = self.axes[0];
        let row = &self.field.values[..self.field.side];
        let x = |step: usize| low + (high - low) * step as f64 / (row.len() - 1) as f64;
        let points: Vec<_> = row.iter().enumerate().map(|(step, value)| value.map(|y| [x(step), y])).collect();
        let runs = points.split(Option::is_none).filter(|run| !run.is_empty());
        let series = runs.map(|run| Series::new("", ACCENT, Stroke::Line(0), run.iter().flatten().copied())).collect();
        let axes = [
            Axis::of_scale((low, high), Spacing::Linear, room(size), t).titled(name),
            Axis::upright(self.field.extent(), &fit(self.value, 240), 240, t),
        ];
        let tip = |at: f64| {
            let step = ((at - low) / (high - low) * (row.len() - 1) as f64).round() as usize;
            let value = row.get(step).copied().flatten().map_or_else(|| t.no_value().to_owned(), |y| t.number(y));
            format!("{name} = {}: {value}", t.number(x(step)))
        };
        Lines { title: self.title, axes, height: 240, series, cursor: None, levels: Vec::new() }.draw(size, Some(&tip))
    }

    /// The surface, seen from `turn` degrees around the upright axis. Facets are drawn from the back.
    pub fn surface(&self, turn: f64, size: i32, t: Language) -> Svg {
        const FACETS: usize = 25;
        let field = self.field;
        let levels = self.levels();
        let (low, high) = field.extent();
        let (sin, cos) = turn.to_radians().sin_cos();
        let scale = f64::from((size - 110).min(440)) / 1.42;
        let height = (1.3 * scale) as i32 + 60;
        let span = (high - low).max(1e-200);
        let depth = |x: f64, y: f64| (x - 0.5) * sin + (y - 0.5) * cos;
        let at = |x: f64, y: f64, z: f64| {
            let across = (x - 0.5) * cos - (y - 0.5) * sin;
            (
                size / 2 + 10 + (across * scale) as i32,
                height - 36 - (scale * (0.32 + 0.45 * depth(x, y) + 0.62 * z)) as i32,
            )
        };
        let share = |step: usize| step as f64 / FACETS as f64;
        let mut facets: Vec<(usize, usize)> =
            (0..FACETS * FACETS).map(|index| (index % FACETS, index / FACETS)).collect();
        facets.sort_by(|p, q| depth(share(q.0), share(q.1)).total_cmp(&depth(share(p.0), share(p.1))));
        Canvas::draw(self.title, (size, height), |_, area| {
            let floor = [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0), (0.0, 0.0)];
            area.draw(&PathElement::new(floor.map(|(x, y)| at(x, y, 0.0)), MUTED))?;
            for (i, j) in facets {
                let corner = |(i, j): (usize, usize)| {
                    Some((i, j, field.at(i * (field.side - 1) / FACETS, j * (field.side - 1) / FACETS)?))
                };
                let Some(corners) = [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)]
                    .into_iter()
                    .map(corner)
                    .collect::<Option<Vec<_>>>()
                else {
                    continue;
                };
                let points: Vec<_> =
                    corners.iter().map(|&(i, j, z)| at(share(i), share(j), (z - low) / span)).collect();
                let mean = corners.iter().map(|&(_, _, z)| z).sum::<f64>() / 4.0;
                area.draw(&Polygon::new(points.clone(), PAPER))?;
                area.draw(&Polygon::new(
                    points.clone(),
                    self.shade(&levels, levels.partition_point(|&level| level < mean)),
                ))?;
                area.draw(&PathElement::new(points, INK.mix(0.25)))?;
            }
            let mut labels = Labels::on(area);
            let mut write =
                |text: &str, (x, y): BackendCoord| labels.write(area, &fit(text, size / 2 - 8), &[(x, y), (x, y + 14)]);
            // Each input is named along its nearer edge, from its low end to its high end.
            let near = [f64::from(cos < 0.0), f64::from(sin < 0.0)];
            for (k, (name, range)) in self.axes.iter().enumerate() {
                let point = |along: f64, out: f64| {
                    let edge = near[k] + out * (2.0 * near[k] - 1.0);
                    if k == 0 { at(along, edge, 0.0) } else { at(edge, along, 0.0) }
                };
                write(name, (point(0.5, 0.22).0, point(0.5, 0.22).1 + 12))?;
                for (along, &end) in [0.06, 0.94].into_iter().zip(range) {
                    write(&t.tick(end), (point(along, 0.1).0, point(along, 0.1).1 + 4))?;
                }
            }
            let (x, y) = floor.into_iter().min_by_key(|&(x, y)| at(x, y, 0.0).0).unwrap_or_default();
            area.draw(&PathElement::new([at(x, y, 0.0), at(x, y, 1.0)], MUTED))?;
            for (z, value) in [(0.06, low), (1.0, high)].into_iter().filter(|_| low <= high) {
                write(&t.number(value), (at(x, y, z).0 - 5 - width(&t.number(value)) / 2, at(x, y, z).1))?;
            }
            write(self.value, (at(x, y, 1.0).0, at(x, y, 1.0).1 - 16))
        })
    }
}

/// Marching squares: the pieces of one contour, in steps of the grid.
fn contour(field: &Field, level: f64) -> Vec<[[f64; 2]; 2]> {
    let mut pieces = Vec::new();
    for (x, y) in (1..field.side).flat_map(|y| (1..field.side).map(move |x| (x, y))) {
        let corners = [(x - 1, y - 1), (x, y - 1), (x, y), (x - 1, y)];
        let crossing = |edge: usize| {
            let (p, q) = (corners[edge], corners[(edge + 1) % 4]);
            let (from, to) = (field.at(p.0, p.1)?, field.at(q.0, q.1)?);
            let along = |p: usize, q: usize| p as f64 + (level - from) / (to - from) * (q as f64 - p as f64);
            ((from > level) != (to > level)).then(|| [along(p.0, q.0), along(p.1, q.1)])
        };
        let mut crossings = (0..4).filter_map(crossing);
        while let Some((from, to)) = crossings.next().zip(crossings.next()) {
            pieces.push([from, to]);
        }
    }
    pieces
}
