//! A field seen from above: a heat map with contours.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;
use plotters_backend::BackendCoord;

use super::bands::Bands;
use super::{FieldAxis, FieldPlot};
use crate::base::label::Language;
use crate::engine::inference::surface::Field;
use crate::kit::figure::axis::{Axis, Chart, FOOT, Margins, Spacing, chart};
use crate::kit::figure::canvas::{Area, Canvas, Drawn, INK, PAPER, Svg, lettering};
use crate::kit::figure::legend::{Labels, Legend, Swatch};
use crate::kit::figure::lettering::truncate;

/// The margin at the plot's left.
const LEFT: i32 = 56;

/// The plot, in pixels.
struct Square {
    top: i32,
    side: i32,
    /// The distance between two neighbouring points of the field's grid.
    step: f64,
}

impl Square {
    /// The pixel that lies `x` and `y` steps of the grid from the bottom left corner, held inside the square.
    fn pixel(&self, x: f64, y: f64) -> BackendCoord {
        let pixels = |steps: f64| ((steps * self.step).round() as i32).clamp(0, self.side);
        (LEFT + pixels(x), self.top + self.side - pixels(y))
    }
}

impl FieldPlot<'_> {
    pub fn heat_map(&self, figure_width: i32, t: Language) -> Svg {
        let bands = Bands::of(self);
        let names: Vec<String> = (0..bands.count()).map(|band| bands.name(band, t)).collect();
        let mut entries = Vec::new();
        for (band, name) in names.iter().enumerate() {
            entries.push((Swatch::Shade(bands.shade(band)), name.as_str()));
        }
        if self.reversals.is_some_and(|reversals| !reversals.is_empty()) {
            entries.push((Swatch::Specks, t.reversal()));
        }
        let legend = Legend::new(entries, figure_width);
        let top = legend.height() + 28;
        let side = (figure_width - LEFT - 20).min(400);
        let square = Square { top, side, step: f64::from(side) / (self.field.side - 1) as f64 };
        let [x_axis, y_axis] = self.axes.map(|FieldAxis { name, range }| {
            Axis::of_scale(range.into(), Spacing::Linear, side, t).titled(&truncate(name, side))
        });

        Canvas::draw(self.title, (figure_width, top + side + FOOT), |canvas, area| {
            area.draw_text(&truncate(self.value, figure_width - 8), &lettering(&INK, HPos::Left), (4, 9))?;
            legend.draw(canvas, &area.margin(18, 0, 0, 0))?;
            let chart = chart(area, Margins { left: LEFT, top, right: figure_width - LEFT - side }, x_axis, y_axis)?;
            for (band, rectangles) in rectangles_by_band(self.field, &bands, &square).into_iter().enumerate() {
                canvas.mark(&format!("{}: {}", self.value, names[band]), None, || {
                    canvas.rectangles(rectangles.into_iter(), bands.shade(band));
                    Ok(())
                })?;
            }
            let pieces = bands.levels.iter().flat_map(|&level| contour(self.field, level));
            canvas.segments(pieces.map(|ends| ends.map(|[x, y]| square.pixel(x, y))), INK.mix(0.55));
            self.draw_reversals(canvas, &square);
            self.draw_moves(canvas, area, &chart, top)
        })
    }

    /// Draws a speck at each reversal that lies on a fourth row and a fourth column of the grid.
    fn draw_reversals(&self, canvas: &Canvas, square: &Square) {
        let Some(reversals) = self.reversals else { return };
        let points = reversals.iter().map(|index| (index % self.field.side, index / self.field.side));
        let thinned = points.filter(|(x, y)| x.is_multiple_of(4) && y.is_multiple_of(4));
        canvas.tiles(thinned.map(|(x, y)| square.pixel(x as f64, y as f64)), (2, 2), INK.into());
    }

    /// Draws each move that ends inside the plot, from a ring to a named dot.
    fn draw_moves(&self, canvas: &Canvas, area: &Area, chart: &Chart, plot_top: i32) -> Drawn {
        let [FieldAxis { range: [left, right], .. }, FieldAxis { range: [bottom, top], .. }] = self.axes;
        let is_inside = |[x, y]: [f64; 2]| (left..=right).contains(&x) && (bottom..=top).contains(&y);
        let mut labels = Labels::on(area);
        for shown in self.moves.iter().filter(|candidate| is_inside(candidate.to)) {
            let [from, to] = [shown.from, shown.to].map(|[x, y]| chart.backend_coord(&(x, y)));
            area.draw(&PathElement::new([from, to], INK.stroke_width(2)))?;
            if is_inside(shown.from) {
                area.draw(&Circle::new(from, 4, PAPER.filled()))?;
                area.draw(&Circle::new(from, 4, INK))?;
            }
            canvas.mark(&shown.name, None, || area.draw(&Circle::new(to, 5, INK.filled())))?;
            let (x, y) = to;
            let (above, below) = ((x, y - 13), (x, y + 14));
            let places: &[BackendCoord] = if y < plot_top + 20 { &[below] } else { &[above, below] };
            labels.write(area, &truncate(&shown.name, 60), places)?;
        }
        Ok(())
    }
}

/// For each band, the rectangles that cover it. One covers a run of a row's points that all lie in the band.
fn rectangles_by_band(field: &Field, bands: &Bands, square: &Square) -> Vec<Vec<[BackendCoord; 2]>> {
    let band_of = |value: Option<f64>| value.map(|value| bands.band_of(value));
    let mut rectangles = vec![Vec::new(); bands.count()];
    for (y, row) in field.values.chunks(field.side).enumerate() {
        // Each point colours half a step on every side of it.
        let (top, bottom) = (y as f64 + 0.5, y as f64 - 0.5);
        let mut left = -0.5;
        for run in row.chunk_by(|&value, &next| band_of(value) == band_of(next)) {
            let right = left + run.len() as f64;
            if let Some(band) = band_of(run[0]) {
                rectangles[band].push([square.pixel(left, top), square.pixel(right, bottom)]);
            }
            left = right;
        }
    }
    rectangles
}

/// Returns the straight pieces of one contour by marching squares. Their ends are `[x, y]`, in steps of the grid.
fn contour(field: &Field, level: f64) -> Vec<[[f64; 2]; 2]> {
    let mut pieces = Vec::new();
    for y in 1..field.side {
        for x in 1..field.side {
            let corners = [(x - 1, y - 1), (x, y - 1), (x, y), (x - 1, y)];
            let mut crossings = (0..4).filter_map(|k| crossing(field, level, corners[k], corners[(k + 1) % 4]));
            while let (Some(from), Some(to)) = (crossings.next(), crossings.next()) {
                pieces.push([from, to]);
            }
        }
    }
    pieces
}

/// Where the field passes `level` between two neighbouring points. `None` if it does not, or if either has no value.
fn crossing(field: &Field, level: f64, (x0, y0): (usize, usize), (x1, y1): (usize, usize)) -> Option<[f64; 2]> {
    let (z0, z1) = (field.at(x0, y0)?, field.at(x1, y1)?);
    if (z0 > level) == (z1 > level) {
        return None;
    }
    let share = (level - z0) / (z1 - z0);
    let between = |from: usize, to: usize| from as f64 + share * (to as f64 - from as f64);
    Some([between(x0, x1), between(y0, y1)])
}
