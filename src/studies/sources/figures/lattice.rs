//! The lattice of LPA2v with what each region means for the asset, or the same turned into the unit square.
//!
//! The lattice is a diamond with certainty Gc across and contradiction Gct upwards. Its four corners are the poles.
//! Their captions stand outside it, where no path or reading can run over them.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::caption::{Caption, Space};
use super::regions::{Point, middle, node_of, outline, point_of};
use super::track::Track;
use super::view::{LatticeView, Place};
use crate::base::label::Language;
use crate::engine::paraconsistent::{Controls, Node, Pole, Region};
use crate::kit::figure::axis::FOOT;
use crate::kit::figure::canvas::{ACCENT, ANSWER, Area, Canvas, DANGER, Drawn, INK, MUTED, PAPER, Svg, lettering};
use crate::kit::figure::legend::{Legend, Stroke, Swatch};
use crate::kit::figure::lettering::truncate;
use crate::kit::figure::{Frame, NARROW};
use crate::studies::sources::analysis::AGREEMENT;

/// The width that the upright axis takes, with its labels and its title.
const AXIS_WIDTH: i32 = 60;
/// The distance between the plot and an axis or a caption.
const GAP: i32 = 6;
const CURSOR_RADIUS: i32 = 9;

/// What a figure of the lattice shows.
pub struct Lattice<'a> {
    pub controls: Controls,
    pub view: LatticeView,
    pub track: &'a Track,
    /// The node that is marked. Its region is highlighted.
    pub cursor: Node,
    /// The age at the cursor. A free point has none.
    pub age: Option<f64>,
}

impl Lattice<'_> {
    pub fn draw(&self, size: i32, t: Language) -> Svg {
        let legend = self.legend(size, t);
        let room = size - AXIS_WIDTH - 10;
        let (width, height) = self.view.plot_size(room);
        let captions = Pole::ALL.map(|pole| (pole, self.caption(pole, width, t)));
        let height_at = |place: Place| {
            let there = captions.iter().filter(|(pole, _)| self.view.place_of(*pole).0 == place);
            GAP + there.map(|(_, caption)| caption.height()).max().unwrap_or(0)
        };
        let top = legend.height() + 4 + height_at(Place::Above);
        let plot = Frame { left: AXIS_WIDTH + (room - width) / 2, top, width, height };
        let base = plot.bottom() + height_at(Place::Below) + GAP;
        let svg = Canvas::draw(self.view.title(t), (size, base + FOOT), |canvas, area| {
            legend.draw(canvas, area)?;
            let mut painter = Painter { lattice: self, canvas, area, plot, space: Space::of(plot), t };
            painter.draw_axes(base, size)?;
            painter.draw_regions()?;
            for (pole, caption) in &captions {
                painter.draw_caption(*pole, caption)?;
            }
            painter.draw_track();
            painter.draw_cursor()?;
            painter.name_inner_regions()?;
            painter.draw_milestones()
        });
        Svg { plot, ..svg }
    }

    /// Draws the regions and the track alone, for a picture that is too small for words.
    pub fn thumbnail(&self, size: i32, t: Language) -> Svg {
        let plot = Frame { left: GAP, top: GAP, width: size - 2 * GAP, height: size * 2 / 3 };
        Canvas::draw(self.view.title(t), (size, plot.bottom() + GAP), |canvas, area| {
            let mut painter = Painter { lattice: self, canvas, area, plot, space: Space::of(plot), t };
            painter.draw_regions()?;
            painter.draw_track();
            painter.draw_cursor()
        })
    }

    fn legend(&self, size: i32, t: Language) -> Legend {
        let path_name = t.in_unit(&t.path_with_age(&t.list(self.track.names())), self.track.unit);
        let mut entries = Vec::new();
        if !self.track.path.is_empty() {
            let name = if size < NARROW { t.path_in_short() } else { &path_name };
            entries.push((Swatch::Series(INK, Stroke::Line(0)), name));
        }
        entries.push((Swatch::Series(MUTED, Stroke::Line(2)), t.band_of_agreement()));
        if !self.track.points.is_empty() {
            entries.push((Swatch::Series(ANSWER, Stroke::Dots), t.readings()));
        }
        Legend::new(entries, size)
    }

    /// Says what a pole means for the asset, over its name in the method and, where there is room, its limit.
    fn caption(&self, pole: Pole, plot_width: i32, t: Language) -> Caption {
        let room = match (self.view, self.view.place_of(pole).0) {
            (_, Place::Beside) => (plot_width * 3 / 10).max(68),
            (LatticeView::Lattice, _) => plot_width,
            (LatticeView::UnitSquare, _) => plot_width / 2 - GAP,
        };
        let [first, second] = self.track.names().map(|name| truncate(name, plot_width / 3));
        let meaning = t.region_meaning(Region::Extreme(pole), [&first, &second]);
        let [c1, c2, c3, c4] = self.controls.0;
        let (test, limit) = match pole {
            Pole::True => ("Gc ≥", c1),
            Pole::False => ("Gc ≤", c2),
            Pole::Inconsistent => ("Gct ≥", c3),
            Pole::Paracomplete => ("Gct ≤", c4),
        };
        let rule = format!("{}: {test} {}", t.pole(pole), t.tick(limit));
        Caption::new(&meaning, if room < 160 { t.pole(pole) } else { &rule }, room)
    }
}

/// Draws the parts of a lattice. Its labels take their room in the order in which they are drawn.
struct Painter<'a> {
    lattice: &'a Lattice<'a>,
    canvas: &'a Canvas,
    area: &'a Area,
    plot: Frame,
    space: Space,
    t: Language,
}

impl Painter<'_> {
    /// Places a point to a fraction of a pixel, so that a line through several is smooth.
    fn exact_pixel(&self, point: Point) -> (f64, f64) {
        let [across, up] = self.lattice.view.shares(point);
        let Frame { left, width, height, .. } = self.plot;
        (f64::from(left) + across * f64::from(width), f64::from(self.plot.bottom()) - up * f64::from(height))
    }

    fn pixel(&self, point: Point) -> (i32, i32) {
        let (x, y) = self.exact_pixel(point);
        (x.round() as i32, y.round() as i32)
    }

    /// Draws both axes a little apart from the plot. The level one is at the height `base`.
    fn draw_axes(&self, base: i32, figure_width: i32) -> Drawn {
        let (plot, t, area) = (self.plot, self.t, self.area);
        let side = plot.left - GAP;
        let mut lines = vec![[(plot.left, base), (plot.right(), base)], [(side, plot.top), (side, plot.bottom())]];
        let ticks = self.lattice.view.ticks();
        let steps = ticks.len() as i32 - 1;
        for (step, &value) in (0..).zip(ticks) {
            let (x, y) = (plot.left + plot.width * step / steps, plot.bottom() - plot.height * step / steps);
            lines.extend([[(x, base), (x, base + 4)], [(side - 4, y), (side, y)]]);
            area.draw_text(&t.tick(value), &lettering(&MUTED, HPos::Center), (x, base + 14))?;
            area.draw_text(&t.tick(value), &lettering(&MUTED, HPos::Right), (side - 7, y))?;
        }
        self.canvas.segments(lines.into_iter(), MUTED.into());

        let [first, second] = self.lattice.track.names().map(|name| truncate(name, plot.width / 3));
        let (across, up) = match self.lattice.view {
            LatticeView::Lattice => (t.certainty_axis().to_owned(), t.contradiction_axis().to_owned()),
            LatticeView::UnitSquare => (t.says_failed(&first), t.says_working(&second)),
        };
        let style = lettering(&INK, HPos::Center);
        let across = truncate(&across, 2 * (figure_width - plot.centre_x()) - 4);
        area.draw_text(&across, &style, (plot.centre_x(), base + 33))?;
        area.draw_text(&up, &style.transform(FontTransform::Rotate270), (plot.left - AXIS_WIDTH + 10, plot.centre_y()))
    }

    /// Shades each region that the control limits leave room for, and marks the band in which sources agree.
    fn draw_regions(&self) -> Drawn {
        let Lattice { controls, cursor, track, .. } = *self.lattice;
        for region in Region::all() {
            let pixels = Vec::from_iter(outline(region, controls).into_iter().map(|corner| self.pixel(corner)));
            if pixels.len() < 3 {
                continue;
            }
            let tip = format!("{} ({})", self.t.region_meaning(region, track.names()), self.t.region_name(region));
            self.canvas.mark(&tip, None, || {
                self.area.draw(&Polygon::new(pixels.clone(), shade(region, region == cursor.region(controls))))?;
                self.canvas.trace(pixels.iter().chain(&pixels[..1]).copied(), PAPER.stroke_width(2), "none");
                Ok(())
            })?;
        }
        let rim = [Pole::True, Pole::Inconsistent, Pole::False, Pole::Paracomplete, Pole::True];
        self.canvas.trace(rim.into_iter().map(|pole| self.pixel(pole.corner())), MUTED.into(), "none");
        for gct in [AGREEMENT, -AGREEMENT] {
            let ends = [[AGREEMENT - 1.0, gct], [1.0 - AGREEMENT, gct]];
            self.canvas.trace(ends.into_iter().map(|end| self.pixel(end)), MUTED.into(), "2 3");
        }
        Ok(())
    }

    fn draw_caption(&mut self, pole: Pole, caption: &Caption) -> Drawn {
        let plot = self.plot;
        let (place, anchor) = self.lattice.view.place_of(pole);
        let x = match anchor {
            HPos::Left => plot.left + 2,
            HPos::Center => plot.centre_x(),
            HPos::Right => plot.right() - 2,
        };
        let top = match place {
            Place::Above => plot.top - GAP - caption.height(),
            Place::Below => plot.bottom() + GAP,
            Place::Beside => {
                // It stands just high enough for its inner corner to clear the diamond's sloping edge.
                let clearance = (caption.width() + GAP) * plot.height / plot.width;
                (plot.centre_y() - clearance - caption.height()).max(plot.top)
            }
        };
        let frame = caption.frame((x, top), anchor);
        if place == Place::Beside {
            let (x, edge) = self.pixel([0.92 * pole.corner()[0], 0.08]);
            self.canvas.segments([[(x, frame.bottom() + 2), (x, edge)]].into_iter(), MUTED.into());
        }
        self.space.take(frame);
        caption.draw(self.area, frame, anchor)
    }

    fn draw_track(&self) {
        let Track { path, points, .. } = self.lattice.track;
        self.canvas.dots(points.iter().map(|node| self.pixel(point_of(node))), ANSWER.mix(0.8), true);
        self.canvas.trace(path.iter().map(|node| self.exact_pixel(point_of(node))), INK.stroke_width(2), "none");
    }

    /// Draws the marked node as a ring, with its age beside it.
    fn draw_cursor(&mut self) -> Drawn {
        let (x, y) = self.pixel(point_of(&self.lattice.cursor));
        for (radius, colour) in [(CURSOR_RADIUS, INK), (CURSOR_RADIUS - 2, PAPER), (CURSOR_RADIUS - 5, INK)] {
            self.area.draw(&Circle::new((x, y), radius, colour.filled()))?;
        }
        let side = 2 * CURSOR_RADIUS;
        self.space.take(Frame { left: x - CURSOR_RADIUS, top: y - CURSOR_RADIUS, width: side, height: side });

        let Some(age) = self.lattice.age else { return Ok(()) };
        let text = self.t.age_heading(&self.t.typed_age(age, self.lattice.track.unit));
        let label = Caption::new(&text, "", self.plot.width);
        if let Some(frame) = self.space.find(&label, &[(x, y - 21), (x, y + 22)]) {
            let plate = Frame { left: frame.left - 3, top: frame.top - 1, width: frame.width + 6, height: 17 };
            self.canvas.rounded(plate, 4, PAPER.filled());
            self.space.take(plate);
            label.draw(self.area, frame, HPos::Center)?;
        }
        Ok(())
    }

    /// Gives one name to each two quasi-states that share their nearest pole, if it fits between their corners.
    fn name_inner_regions(&mut self) -> Drawn {
        for pole in Pole::ALL {
            let halves = Region::all().filter(|region| matches!(region, Region::Quasi(nearest, _) if *nearest == pole));
            let corners = Vec::from_iter(halves.flat_map(|half| outline(half, self.lattice.controls)));
            let xs = corners.iter().map(|&corner| self.pixel(corner).0);
            let (Some(left), Some(right)) = (xs.clone().min(), xs.max()) else { continue };
            let label = Caption::new("", self.t.near_pole(pole), 68);
            // It gives way to the cursor, but only so far that it stays in its own region.
            let [gc, gct] = middle(&corners);
            let places = [0.0, -0.14, 0.14].map(|shift| [gc, gct + shift]).into_iter().filter(|&place| {
                matches!(node_of(place).region(self.lattice.controls), Region::Quasi(nearest, _) if nearest == pole)
            });
            if label.width() <= right - left + GAP
                && let Some(frame) = self.space.find(&label, &Vec::from_iter(places.map(|place| self.pixel(place))))
            {
                label.draw(self.area, frame, HPos::Center)?;
            }
        }
        Ok(())
    }

    /// Marks round ages along the path. None is marked at either end, where the path stands still and ages pile up.
    fn draw_milestones(&mut self) -> Drawn {
        for (age, node) in self.lattice.track.milestones().filter(|(_, node)| node.certainty().abs() < 0.93) {
            let (x, y) = self.pixel(point_of(&node));
            let label = Caption::new("", &self.t.as_typed(age), self.plot.width);
            // The label stands on the outer side of the path, unless the rim would run through it there.
            let outwards = if node.certainty().abs() + node.contradiction().abs() > 0.8 { -1 } else { 1 };
            let right = outwards * if x < self.plot.centre_x() { -1 } else { 1 } * (label.width() / 2 + 3);
            let down = outwards * if y < self.plot.centre_y() { -11 } else { 11 };
            if let Some(frame) = self.space.find(&label, &[(x + right, y + down)]) {
                self.area.draw(&Circle::new((x, y), 3, INK.filled()))?;
                label.draw(self.area, frame, HPos::Center)?;
            }
        }
        Ok(())
    }
}

/// Returns the colour of a region's nearest pole. It is stronger for an extreme state, and under the cursor.
fn shade(region: Region, has_cursor: bool) -> RGBAColor {
    let (colour, opacity) = match region {
        Region::Extreme(Pole::False) => (ACCENT, 0.22),
        Region::Extreme(Pole::True) => (ANSWER, 0.22),
        Region::Extreme(Pole::Inconsistent | Pole::Paracomplete) => (DANGER, 0.18),
        Region::Quasi(Pole::False, _) => (ACCENT, 0.1),
        Region::Quasi(Pole::True, _) => (ANSWER, 0.1),
        Region::Quasi(Pole::Inconsistent | Pole::Paracomplete, _) => (MUTED, 0.08),
    };
    colour.mix(if has_cursor { opacity + 0.07 } else { opacity })
}
