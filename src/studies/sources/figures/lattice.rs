//! The lattice of LPA2v with its twelve regions, or the same turned into the unit square.

use plotters::prelude::*;

use crate::base::label::Language;
use crate::engine::paraconsistent::{Controls, Node, Pole, Region};
use crate::kit::figure::axis::{Axis, FOOT, Spacing, chart};
use crate::kit::figure::canvas::{ACCENT, ANSWER, Canvas, DANGER, INK, MUTED, PAPER, Svg, WARNING, YELLOW};
use crate::kit::figure::legend::{Labels, Legend, Stroke, Swatch};
use crate::kit::figure::lettering::width;

type Point = [f64; 2];

pub struct Lattice {
    pub controls: Controls,
    pub is_square: bool,
    pub path: Vec<Node>,
    pub points: Vec<Node>,
    pub cursor: Node,
}

/// The part of a convex polygon where `normal · point ≥ least`.
fn clipped(polygon: &[Point], (normal, least): (Point, f64)) -> Vec<Point> {
    let inside = |point: Point| normal[0] * point[0] + normal[1] * point[1] - least;
    let edge = |(&from, &to): (&Point, &Point)| {
        let crossing = [0, 1].map(|k| from[k] + (to[k] - from[k]) * inside(from) / (inside(from) - inside(to)));
        [(inside(from) >= 0.0).then_some(from), (inside(from) * inside(to) < 0.0).then_some(crossing)]
    };
    polygon.iter().zip(polygon.iter().cycle().skip(1)).flat_map(edge).flatten().collect()
}

/// A region's corners, as `[Gc, Gct]`.
pub fn outline(region: Region, Controls(limits): Controls) -> Vec<Point> {
    let past =
        |pole: Pole, sign: f64| (pole.corner().map(|coordinate| sign * coordinate), sign * limits[pole as usize].abs());
    let within = |poles: usize| Pole::ALL[..poles].iter().map(move |&pole| past(pole, -1.0));
    let sides: Vec<(Point, f64)> = match region {
        Region::Extreme(pole) => within(pole as usize).chain([past(pole, 1.0)]).collect(),
        Region::Quasi(pole, other) => within(4)
            .chain([(other.corner(), 0.0), ([0, 1].map(|k| pole.corner()[k] - other.corner()[k]), 0.0)])
            .collect(),
    };
    let whole: Vec<Point> = [Pole::True, Pole::Inconsistent, Pole::False, Pole::Paracomplete].map(Pole::corner).into();
    sides.into_iter().fold(whole, |polygon, side| clipped(&polygon, side))
}

impl Lattice {
    fn place(&self, [gc, gct]: Point) -> Point {
        if self.is_square { [(gct + gc + 1.0) / 2.0, (gct - gc + 1.0) / 2.0] } else { [gc, gct] }
    }

    /// The node at these shares of the plot's width and height, or the nearest one.
    pub fn node_at(is_square: bool, [x, y]: Point) -> Node {
        let [mu, lambda] = if is_square { [x, y] } else { [x + y - 0.5, y - x + 0.5] }
            .map(|degree: f64| (degree.clamp(0.0, 1.0) * 100.0).round() / 100.0);
        Node { mu, lambda }
    }

    pub fn title(is_square: bool, t: Language) -> &'static str {
        if is_square { t.unit_square() } else { t.lattice() }
    }

    pub fn draw(&self, size: i32, t: Language) -> Svg {
        let side = (size - 72).min(440);
        let current = self.cursor.region(self.controls);
        let entries = [
            (self.path.len(), Swatch::Series(INK, Stroke::Line(0)), t.path_as_x_grows()),
            (self.points.len(), Swatch::Series(ANSWER, Stroke::Dots), t.readings()),
        ];
        let shown = entries.into_iter().filter(|&(count, ..)| count > 0).map(|(_, swatch, name)| (swatch, name));
        let legend = Legend::new(shown, size);
        let left = 58 + (size - 72 - side) / 2;
        let top = legend.height() + 10;
        let (range, titles) = if self.is_square {
            ((0.0, 1.0), [t.favourable(), t.unfavourable()])
        } else {
            ((-1.0, 1.0), [t.certainty(), t.contradiction()])
        };
        let [x, y] = titles.map(|title| Axis::of_scale(range, Spacing::Linear, side.min(300), t).titled(title));
        let svg = Canvas::draw(Self::title(self.is_square, t), (size, top + side + FOOT), |canvas, area| {
            legend.draw(canvas, area)?;
            let chart = chart(area, (left, top, size - left - side), x, y)?;
            let at = |point: Point| chart.backend_coord(&self.place(point).into());
            let of = |node: &Node| at([node.certainty(), node.contradiction()]);
            let mut labels = Labels::on(area);
            let outlines = Region::all().map(|region| (region, outline(region, self.controls)));
            for (region, corners) in outlines.filter(|(_, corners)| corners.len() > 2) {
                let (Region::Extreme(pole) | Region::Quasi(pole, _)) = region;
                let is_extreme = matches!(region, Region::Extreme(_));
                let colour = match pole {
                    Pole::True => ACCENT,
                    Pole::False => MUTED,
                    Pole::Inconsistent => DANGER,
                    Pole::Paracomplete => YELLOW,
                };
                let shade = colour.mix(0.07 + 0.13 * f64::from(is_extreme) + 0.22 * f64::from(region == current));
                let points = Vec::from_iter(corners.iter().map(|&corner| at(corner)));
                let name = t.region_name(region);
                let middle =
                    at([0, 1].map(|k| corners.iter().map(|corner| corner[k]).sum::<f64>() / corners.len() as f64));
                let xs = || points.iter().map(|&(x, _)| x);
                let across = xs().max().unwrap_or(0) - xs().min().unwrap_or(0);
                canvas.mark(&name, None, || {
                    area.draw(&Polygon::new(points.clone(), shade))?;
                    canvas.trace(
                        points.iter().chain(&points[..1]).copied(),
                        MUTED.stroke_width(1 + u32::from(region == current)),
                        "none",
                    );
                    let has_room = is_extreme && 3 * width(&name) < 2 * across;
                    let text = if has_room { name.clone() } else { t.region_symbol(region) };
                    let places = [(0, 0), (0, 7), (-4, 7), (4, 7), (0, 13)].map(|(x, y)| (middle.0 + x, middle.1 + y));
                    labels.write(area, &text, &places)
                })?;
            }
            // Each limit is named where it meets the lattice's edge.
            for (pole, limit) in Pole::ALL.into_iter().zip(self.controls.0).filter(|_| !self.is_square) {
                let [gc, gct] = pole.corner().map(|coordinate| coordinate * limit.abs());
                let (x, y) = at([
                    gc + gct.signum() * f64::from(gct != 0.0) * (1.0 - limit.abs()),
                    gct - gc.signum() * f64::from(gc != 0.0) * (1.0 - limit.abs()),
                ]);
                let place = match pole {
                    Pole::True => (x, y + 14),
                    Pole::False => (x, y - 14),
                    Pole::Inconsistent => (x + 16, y),
                    Pole::Paracomplete => (x - 16, y),
                };
                labels.write(area, &format!("C{}", pole as usize + 1), &[place])?;
            }
            canvas.dots(self.points.iter().map(of), ANSWER.mix(0.8), true);
            let [first, last] = [range.0, range.1].map(|end| chart.backend_coord(&(end, end)));
            let unrounded = |node: &Node| {
                let [x, y] = self.place([node.certainty(), node.contradiction()]);
                let range = range.0..range.1;
                (Axis::place(&range, x, (first.0, last.0)), Axis::place(&range, y, (first.1, last.1)))
            };
            canvas.trace(self.path.iter().map(unrounded), INK.stroke_width(2), "none");
            area.draw(&Circle::new(of(&self.cursor), 9, PAPER.filled()))?;
            area.draw(&Circle::new(of(&self.cursor), 7, WARNING.filled()))
        });
        Svg { plot: [left, top, side, side], ..svg }
    }
}
