//! A field as a surface in three dimensions. It stands in a cube whose x, y and z each run from 0 to 1.

use plotters::prelude::*;
use plotters_backend::BackendCoord;

use super::FieldPlot;
use super::bands::Bands;
use crate::base::label::Language;
use crate::base::sorting::OrderBy;
use crate::kit::figure::canvas::{Area, Canvas, Drawn, INK, MUTED, PAPER, Svg};
use crate::kit::figure::legend::Labels;
use crate::kit::figure::lettering::{truncate, width};

/// The surface is made of this many flat facets along each side.
const FACETS: usize = 25;
/// The outline of the cube's floor, as `(x, y)`.
const FLOOR: [(f64, f64); 5] = [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0), (0.0, 0.0)];

// The view is from above. These three are heights on the page, in lengths of the floor's side.
/// How far the floor's centre is lifted, to leave room for its nearest corner.
const FLOOR_LIFT: f64 = 0.32;
/// How much higher a point is drawn for each unit that it lies further back.
const RISE_PER_DEPTH: f64 = 0.45;
/// The height of the cube's upright edges.
const CUBE_HEIGHT: f64 = 0.62;

/// Turns points of the cube into pixels.
struct Projection {
    /// The sine and cosine of the turn around the upright axis.
    sin: f64,
    cos: f64,
    /// The length of the floor's side, in pixels.
    scale: f64,
    figure_width: i32,
    figure_height: i32,
}

impl Projection {
    fn new(degrees: f64, figure_width: i32) -> Self {
        let (sin, cos) = degrees.to_radians().sin_cos();
        // The floor's diagonal, √2 times its side, has to fit.
        let scale = f64::from((figure_width - 110).min(440)) / 1.42;
        Self { sin, cos, scale, figure_width, figure_height: (1.3 * scale) as i32 + 60 }
    }

    /// How far a point lies behind the floor's centre.
    fn depth(&self, x: f64, y: f64) -> f64 {
        (x - 0.5) * self.sin + (y - 0.5) * self.cos
    }

    fn pixel(&self, x: f64, y: f64, z: f64) -> BackendCoord {
        let across = (x - 0.5) * self.cos - (y - 0.5) * self.sin;
        let up = FLOOR_LIFT + RISE_PER_DEPTH * self.depth(x, y) + CUBE_HEIGHT * z;
        (self.figure_width / 2 + 10 + (across * self.scale) as i32, self.figure_height - 36 - (self.scale * up) as i32)
    }
}

/// Writes a label at a point, or a line lower if that place is taken.
type WriteLabel<'a> = dyn FnMut(&str, BackendCoord) -> Drawn + 'a;

impl FieldPlot<'_> {
    /// Draws the surface, seen from `turn` degrees around the upright axis.
    pub fn surface(&self, turn: f64, figure_width: i32, t: Language) -> Svg {
        let view = Projection::new(turn, figure_width);
        Canvas::draw(self.title, (figure_width, view.figure_height), |_, area| {
            area.draw(&PathElement::new(FLOOR.map(|(x, y)| view.pixel(x, y, 0.0)), MUTED))?;
            self.draw_facets(area, &view)?;
            let mut labels = Labels::on(area);
            let mut write = |text: &str, (x, y): BackendCoord| {
                labels.write(area, &truncate(text, figure_width / 2 - 8), &[(x, y), (x, y + 14)])
            };
            self.label_inputs(&view, &mut write, t)?;
            self.draw_value_axis(area, &view, &mut write, t)
        })
    }

    /// Draws the facets from the back, so that the nearer hide the further.
    fn draw_facets(&self, area: &Area, view: &Projection) -> Drawn {
        let bands = Bands::of(self);
        let (low, high) = self.field.extent();
        let span = (high - low).max(1e-200);
        let share = |step: usize| step as f64 / FACETS as f64;
        let depth = |&(i, j): &(usize, usize)| view.depth(share(i), share(j));
        let grid_index = |step: usize| step * (self.field.side - 1) / FACETS;

        let mut facets: Vec<_> = (0..FACETS * FACETS).map(|index| (index % FACETS, index / FACETS)).collect();
        facets.order_by(|first, second| depth(second).total_cmp(&depth(first)));
        for (i, j) in facets {
            let corners = [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)];
            let values = corners.iter().map(|&(i, j)| self.field.at(grid_index(i), grid_index(j)));
            // A facet with a corner that has no value is a hole.
            let Some(values) = values.collect::<Option<Vec<f64>>>() else { continue };
            let mut outline = Vec::new();
            for ((i, j), value) in corners.into_iter().zip(&values) {
                outline.push(view.pixel(share(i), share(j), (value - low) / span));
            }
            let mean = values.iter().sum::<f64>() / 4.0;
            area.draw(&Polygon::new(outline.clone(), PAPER))?;
            area.draw(&Polygon::new(outline.clone(), bands.shade(bands.band_of(mean))))?;
            area.draw(&PathElement::new(outline, INK.mix(0.25)))?;
        }
        Ok(())
    }

    /// Writes each input's name and ends along the nearer of its two edges of the floor.
    fn label_inputs(&self, view: &Projection, write: &mut WriteLabel, t: Language) -> Drawn {
        // Each of these gives the point that lies `along` an edge, and `out` from it.
        let outside = |is_high_edge: bool, out: f64| if is_high_edge { 1.0 + out } else { -out };
        let by_x_edge = |along: f64, out: f64| view.pixel(along, outside(view.cos < 0.0, out), 0.0);
        let by_y_edge = |along: f64, out: f64| view.pixel(outside(view.sin < 0.0, out), along, 0.0);
        let edges: [&dyn Fn(f64, f64) -> BackendCoord; 2] = [&by_x_edge, &by_y_edge];
        for (axis, by_edge) in self.axes.iter().zip(edges) {
            let (x, y) = by_edge(0.5, 0.22);
            write(axis.name, (x, y + 12))?;
            let [low, high] = axis.range;
            for (along, end) in [(0.06, low), (0.94, high)] {
                let (x, y) = by_edge(along, 0.1);
                write(&t.tick(end), (x, y + 4))?;
            }
        }
        Ok(())
    }

    /// Draws the upright axis, at the floor's leftmost corner.
    fn draw_value_axis(&self, area: &Area, view: &Projection, write: &mut WriteLabel, t: Language) -> Drawn {
        let leftmost = FLOOR.into_iter().min_by_key(|&(x, y)| view.pixel(x, y, 0.0).0);
        let (corner_x, corner_y) = leftmost.expect("the floor has corners");
        let at_height = |z: f64| view.pixel(corner_x, corner_y, z);
        area.draw(&PathElement::new([at_height(0.0), at_height(1.0)], MUTED))?;

        let (low, high) = self.field.extent();
        let has_values = low <= high;
        if has_values {
            for (z, value) in [(0.06, low), (1.0, high)] {
                let (x, y) = at_height(z);
                let number = t.number(value);
                write(&number, (x - 5 - width(&number) / 2, y))?;
            }
        }
        let (x, y) = at_height(1.0);
        write(self.value, (x, y - 16))
    }
}
