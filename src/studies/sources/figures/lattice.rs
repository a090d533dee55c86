//! The lattice of LPA2v with its twelve regions, or the same turned into the unit square.
//!
//! The lattice is a diamond with certainty Gc across and contradiction Gct upwards. Its four corners are the poles.

use plotters::prelude::*;

use crate::base::label::Language;
use crate::engine::paraconsistent::{Controls, Node, Pole, Region};
use crate::kit::figure::Frame;
use crate::kit::figure::axis::{Axis, Chart, FOOT, Margins, Spacing, chart};
use crate::kit::figure::canvas::{
    ACCENT, ANSWER, Area, Canvas, DANGER, Drawn, INK, MUTED, PAPER, Svg, WARNING, YELLOW,
};
use crate::kit::figure::legend::{Labels, Legend, Stroke, Swatch};
use crate::kit::figure::lettering::width;

/// A point of the lattice, as `[Gc, Gct]`.
type Point = [f64; 2];

fn point_of(node: &Node) -> Point {
    [node.certainty(), node.contradiction()]
}

/// The points where `normal · point ≥ least`.
#[derive(Clone, Copy)]
struct HalfPlane {
    normal: Point,
    least: f64,
}

impl HalfPlane {
    /// Returns how far a point is inside. It is negative outside.
    fn depth(self, point: Point) -> f64 {
        self.normal[0] * point[0] + self.normal[1] * point[1] - self.least
    }

    fn opposite(self) -> Self {
        Self { normal: self.normal.map(|coordinate| -coordinate), least: -self.least }
    }

    /// Returns the part of a convex polygon that lies inside.
    fn clip(self, polygon: &[Point]) -> Vec<Point> {
        let mut corners = Vec::new();
        for (index, &from) in polygon.iter().enumerate() {
            let to = polygon[(index + 1) % polygon.len()];
            let (from_depth, to_depth) = (self.depth(from), self.depth(to));
            if from_depth >= 0.0 {
                corners.push(from);
            }
            let crosses_the_edge = from_depth * to_depth < 0.0;
            if crosses_the_edge {
                let crossing =
                    |axis: usize| from[axis] + (to[axis] - from[axis]) * from_depth / (from_depth - to_depth);
                corners.push([crossing(0), crossing(1)]);
            }
        }
        corners
    }
}

/// Returns a region's corners: the whole lattice, clipped by each of the region's sides.
pub fn outline(region: Region, controls: Controls) -> Vec<Point> {
    let mut sides = Vec::new();
    // A node belongs to the first pole whose control limit it reaches, and is a quasi-state if it reaches none.
    for (pole, limit) in Pole::ALL.into_iter().zip(controls.0) {
        let past_the_limit = HalfPlane { normal: pole.corner(), least: limit.abs() };
        if region == Region::Extreme(pole) {
            sides.push(past_the_limit);
            break;
        }
        sides.push(past_the_limit.opposite());
    }
    // A quasi-state lies on the side of the pole that it tends to, but closer to its nearest pole.
    if let Region::Quasi(nearest, tending_to) = region {
        let (nearest, tending_to) = (nearest.corner(), tending_to.corner());
        sides.push(HalfPlane { normal: tending_to, least: 0.0 });
        sides.push(HalfPlane { normal: [nearest[0] - tending_to[0], nearest[1] - tending_to[1]], least: 0.0 });
    }
    let mut polygon = [Pole::True, Pole::Inconsistent, Pole::False, Pole::Paracomplete].map(Pole::corner).to_vec();
    for side in sides {
        polygon = side.clip(&polygon);
    }
    polygon
}

/// The two ways in which the regions are drawn.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LatticeView {
    /// The axes are Gc and Gct.
    Lattice,
    /// The axes are μ and λ.
    #[cfg_attr(not(any(test, target_arch = "wasm32")), expect(dead_code, reason = "only the page offers it"))]
    UnitSquare,
}

impl LatticeView {
    pub fn title(self, t: Language) -> &'static str {
        match self {
            Self::Lattice => t.lattice(),
            Self::UnitSquare => t.unit_square(),
        }
    }

    /// Returns the node at these shares of the plot's width and height, or the nearest one, to two decimals.
    #[cfg(target_arch = "wasm32")]
    pub fn node_at(self, [across, up]: [f64; 2]) -> Node {
        let (mu, lambda) = match self {
            Self::Lattice => (across + up - 0.5, up - across + 0.5),
            Self::UnitSquare => (across, up),
        };
        let rounded = |evidence: f64| (evidence.clamp(0.0, 1.0) * 100.0).round() / 100.0;
        Node { mu: rounded(mu), lambda: rounded(lambda) }
    }

    /// Returns a point's x and y on this view's axes.
    fn coordinates(self, [gc, gct]: Point) -> (f64, f64) {
        match self {
            Self::Lattice => (gc, gct),
            Self::UnitSquare => ((gct + gc + 1.0) / 2.0, (gct - gc + 1.0) / 2.0),
        }
    }

    /// Returns the least and the greatest value of both axes.
    fn range(self) -> (f64, f64) {
        match self {
            Self::Lattice => (-1.0, 1.0),
            Self::UnitSquare => (0.0, 1.0),
        }
    }

    /// Returns the x axis and the y axis of a plot whose side has this many pixels.
    fn axes(self, side: i32, t: Language) -> [Axis; 2] {
        let titles = match self {
            Self::Lattice => [t.certainty(), t.contradiction()],
            Self::UnitSquare => [t.favourable(), t.unfavourable()],
        };
        titles.map(|title| Axis::of_scale(self.range(), Spacing::Linear, side.min(300), t).titled(title))
    }
}

/// What a figure of the lattice shows.
pub struct Lattice {
    pub controls: Controls,
    pub view: LatticeView,
    /// The nodes of two sources' curves, as x grows.
    pub path: Vec<Node>,
    /// The nodes of their readings.
    pub points: Vec<Node>,
    /// The node that is marked. Its region is highlighted.
    pub cursor: Node,
}

impl Lattice {
    pub fn draw(&self, size: i32, t: Language) -> Svg {
        let legend = self.legend(size, t);
        let side = (size - 72).min(440);
        let left = 58 + (size - 72 - side) / 2;
        let top = legend.height() + 10;
        let [x_axis, y_axis] = self.view.axes(side, t);
        let svg = Canvas::draw(self.view.title(t), (size, top + side + FOOT), |canvas, area| {
            legend.draw(canvas, area)?;
            let chart = chart(area, Margins { left, top, right: size - left - side }, x_axis, y_axis)?;
            let painter = Painter { lattice: self, canvas, area, chart };
            let mut labels = Labels::on(area);
            for region in Region::all() {
                painter.draw_region(region, &mut labels, t)?;
            }
            if self.view == LatticeView::Lattice {
                painter.name_limits(&mut labels)?;
            }
            painter.draw_nodes()
        });
        Svg { plot: Frame { left, top, width: side, height: side }, ..svg }
    }

    fn legend(&self, size: i32, t: Language) -> Legend {
        let mut entries = Vec::new();
        if !self.path.is_empty() {
            entries.push((Swatch::Series(INK, Stroke::Line(0)), t.path_as_x_grows()));
        }
        if !self.points.is_empty() {
            entries.push((Swatch::Series(ANSWER, Stroke::Dots), t.readings()));
        }
        Legend::new(entries, size)
    }
}

/// Draws the parts of a lattice on a chart whose axes are in place.
struct Painter<'a> {
    lattice: &'a Lattice,
    canvas: &'a Canvas,
    area: &'a Area,
    chart: Chart<'a>,
}

impl Painter<'_> {
    fn pixel(&self, point: Point) -> (i32, i32) {
        self.chart.backend_coord(&self.lattice.view.coordinates(point))
    }

    /// Shades, outlines and labels a region, unless the control limits leave it no room.
    fn draw_region(&self, region: Region, labels: &mut Labels, t: Language) -> Drawn {
        let Lattice { controls, cursor, .. } = *self.lattice;
        let corners = outline(region, controls);
        if corners.len() < 3 {
            return Ok(());
        }
        let has_cursor = region == cursor.region(controls);
        let pixels: Vec<(i32, i32)> = corners.iter().map(|&corner| self.pixel(corner)).collect();
        let mean = |axis: usize| corners.iter().map(|corner| corner[axis]).sum::<f64>() / corners.len() as f64;
        let (middle_x, middle_y) = self.pixel([mean(0), mean(1)]);
        // The label takes the first of these places that is free.
        let places =
            [(0, 0), (0, 7), (-4, 7), (4, 7), (0, 13)].map(|(right, down)| (middle_x + right, middle_y + down));

        let name = t.region_name(region);
        let has_room_for_name = matches!(region, Region::Extreme(_)) && 3 * width(&name) < 2 * width_of(&pixels);
        let label = if has_room_for_name { name.clone() } else { t.region_symbol(region) };
        self.canvas.mark(&name, None, || {
            self.area.draw(&Polygon::new(pixels.clone(), shade(region, has_cursor)))?;
            let closed_outline = pixels.iter().chain(&pixels[..1]).copied();
            self.canvas.trace(closed_outline, MUTED.stroke_width(if has_cursor { 2 } else { 1 }), "none");
            labels.write(self.area, &label, &places)
        })
    }

    /// Writes C1 to C4, each just outside the place where its limit meets the lattice's edge.
    fn name_limits(&self, labels: &mut Labels) -> Drawn {
        for (pole, limit) in Pole::ALL.into_iter().zip(self.lattice.controls.0) {
            // On the edge, |Gc| + |Gct| = 1.
            let (limit, rest) = (limit.abs(), 1.0 - limit.abs());
            let (name, on_edge, (right, down)) = match pole {
                Pole::True => ("C1", [limit, -rest], (0, 14)),
                Pole::False => ("C2", [-limit, rest], (0, -14)),
                Pole::Inconsistent => ("C3", [rest, limit], (16, 0)),
                Pole::Paracomplete => ("C4", [-rest, -limit], (-16, 0)),
            };
            let (x, y) = self.pixel(on_edge);
            labels.write(self.area, name, &[(x + right, y + down)])?;
        }
        Ok(())
    }

    /// Draws the readings, the path and the cursor.
    fn draw_nodes(&self) -> Drawn {
        let Lattice { view, path, points, cursor, .. } = self.lattice;
        self.canvas.dots(points.iter().map(|node| self.pixel(point_of(node))), ANSWER.mix(0.8), true);

        // The path is placed to a fraction of a pixel, so that it is smooth.
        let (least, greatest) = view.range();
        let (left, bottom) = self.chart.backend_coord(&(least, least));
        let (right, top) = self.chart.backend_coord(&(greatest, greatest));
        let range = least..greatest;
        let exact_pixel = |node: &Node| {
            let (x, y) = view.coordinates(point_of(node));
            (Axis::place(&range, x, (left, right)), Axis::place(&range, y, (bottom, top)))
        };
        self.canvas.trace(path.iter().map(exact_pixel), INK.stroke_width(2), "none");

        let centre = self.pixel(point_of(cursor));
        self.area.draw(&Circle::new(centre, 9, PAPER.filled()))?;
        self.area.draw(&Circle::new(centre, 7, WARNING.filled()))
    }
}

/// Returns the colour of a region's nearest pole. It is stronger for an extreme state, and under the cursor.
fn shade(region: Region, has_cursor: bool) -> RGBAColor {
    let (Region::Extreme(pole) | Region::Quasi(pole, _)) = region;
    let colour = match pole {
        Pole::True => ACCENT,
        Pole::False => MUTED,
        Pole::Inconsistent => DANGER,
        Pole::Paracomplete => YELLOW,
    };
    let mut opacity = 0.07;
    if matches!(region, Region::Extreme(_)) {
        opacity += 0.13;
    }
    if has_cursor {
        opacity += 0.22;
    }
    colour.mix(opacity)
}

/// Returns how many pixels wide a polygon is.
fn width_of(corners: &[(i32, i32)]) -> i32 {
    let xs = corners.iter().map(|&(x, _)| x);
    match (xs.clone().min(), xs.max()) {
        (Some(left), Some(right)) => right - left,
        _ => 0,
    }
}
