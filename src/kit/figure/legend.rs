//! The marks that figures share, and the legend that names them.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;
use plotters_backend::BackendCoord;

use super::canvas::{ACCENT, ANSWER, Area, Canvas, Drawn, INK, MUTED, WARNING, lettering};
use super::lettering::{fit, width};

const LINE: i32 = 20;
const SWATCH: i32 = 26;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Look {
    Aggregate,
    Given,
    Answer,
    /// A term of a scale that is not in play.
    Unused,
}

impl Look {
    /// Draws a fuzzy number through its corners, in pixels.
    pub fn draw(self, area: &Area, corners: &[BackendCoord]) -> Drawn {
        let (colour, fill, line) = match self {
            Self::Aggregate => (ACCENT, 0.4, ACCENT.stroke_width(2)),
            Self::Given => (ACCENT, 0.001, ACCENT.stroke_width(1)),
            Self::Answer => (ANSWER, 0.1, ANSWER.stroke_width(1)),
            Self::Unused => (MUTED, 0.0, MUTED.mix(0.3).stroke_width(1)),
        };
        area.draw(&Polygon::new(corners, colour.mix(fill)))?;
        area.draw(&PathElement::new([corners, &corners[..1]].concat(), line))
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Swatch {
    Shape(Look),
    Score,
    Dots,
    Dispute,
    Bar(Tone),
    Line,
    Whisker,
    Shade(RGBAColor),
    Outline,
    Specks,
    Series(RGBColor, Stroke),
    Arrow(RGBColor),
}

#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub enum Tone {
    #[default]
    Strong,
    Medium,
    Light,
    Warning,
}

impl Tone {
    pub fn fill(self) -> ShapeStyle {
        let colour = match self {
            Self::Strong => ACCENT.mix(0.9),
            Self::Medium => ACCENT.mix(0.5),
            Self::Light => ACCENT.mix(0.22),
            Self::Warning => WARNING.mix(0.85),
        };
        colour.filled()
    }
}

/// How a series is drawn, so that colour is not all that tells two apart.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Stroke {
    /// A line with one of the patterns of dashes; the first is solid.
    Line(usize),
    Dots,
    Rings,
    Crosses,
    /// A filled area, whose outline the points give.
    Band,
}

impl Stroke {
    pub fn draw<T: Into<f64> + Copy>(self, canvas: &Canvas, area: &Area, colour: RGBColor, exact: &[(T, T)]) -> Drawn {
        let points = exact.iter().map(|&(x, y)| (x.into().round() as i32, y.into().round() as i32));
        match self {
            Self::Line(pattern) => canvas.trace(
                exact.iter().copied(),
                colour.stroke_width(2),
                ["none", "7 4", "2 3", "9 3 2 3"][pattern % 4],
            ),
            Self::Dots | Self::Rings => canvas.dots(points, colour.mix(0.85), self == Self::Dots),
            Self::Crosses => canvas.segments(
                points.flat_map(|(x, y)| [4, -4].map(|rise| [(x - 4, y - rise), (x + 4, y + rise)])),
                colour.into(),
            ),
            Self::Band => area.draw(&Polygon::new(Vec::from_iter(points), colour.mix(0.18)))?,
        }
        Ok(())
    }
}

pub fn whisker(area: &Area, left: i32, right: i32, y: i32) -> Drawn {
    area.draw(&PathElement::new(
        [(left, y - 3), (left, y + 3), (left, y), (right, y), (right, y - 3), (right, y + 3)],
        INK,
    ))
}

pub fn outline(area: &Area, (x, y): BackendCoord, (width, height): (i32, i32)) -> Drawn {
    area.draw(&Rectangle::new([(x + 1, y + 1), (x + width - 1, y + height - 1)], INK.stroke_width(2)))
}

/// A path whose last stretch is level or upright.
pub fn arrow(area: &Area, path: &[BackendCoord], style: ShapeStyle) -> Drawn {
    let [.., before, (x, y)] = *path else { return Ok(()) };
    let (along, down) = ((x - before.0).signum(), (y - before.1).signum());
    let base = (x - 6 * along, y - 6 * down);
    area.draw(&PathElement::new([&path[..path.len() - 1], &[base]].concat(), style))?;
    area.draw(&Polygon::new(
        [(x, y), (base.0 + 4 * down, base.1 + 4 * along), (base.0 - 4 * down, base.1 - 4 * along)],
        style,
    ))
}

pub fn score_line(area: &Area, x: i32, top: i32, bottom: i32) -> Drawn {
    area.draw(&PathElement::new([(x, top), (x, bottom)], INK.stroke_width(2)))
}

pub fn answer_dot(area: &Area, at: BackendCoord, radius: i32) -> Drawn {
    area.draw(&Circle::new(at, radius, ANSWER.filled()))
}

pub fn dispute_sign(area: &Area, (x, y): BackendCoord) -> Drawn {
    area.draw(&Polygon::new([(x - 5, y), (x, y - 5), (x + 5, y), (x, y + 5)], WARNING))
}

/// Entries flow from the top left, and wrap.
pub struct Legend(Vec<(BackendCoord, Swatch, String)>);

impl Legend {
    pub fn new<'a>(entries: impl IntoIterator<Item = (Swatch, &'a str)>, room: i32) -> Self {
        let (mut x, mut y) = (4, LINE / 2);
        let place = |(swatch, text): (Swatch, &str)| {
            let text = fit(text, room - SWATCH - 8);
            if x > 4 && x + SWATCH + width(&text) > room {
                (x, y) = (4, y + LINE);
            }
            let at = (x, y);
            x += SWATCH + width(&text) + 14;
            (at, swatch, text)
        };
        Self(entries.into_iter().map(place).collect())
    }

    pub fn height(&self) -> i32 {
        self.0.last().map_or(0, |&((_, y), ..)| y + LINE / 2 + 4)
    }

    pub fn draw(&self, canvas: &Canvas, area: &Area) -> Drawn {
        for &((x, y), swatch, ref text) in &self.0 {
            match swatch {
                Swatch::Shape(look) => {
                    look.draw(area, &[(x, y + 5), (x + 10, y - 6), (x + 10, y - 6), (x + 20, y + 5)])
                }
                Swatch::Score => score_line(area, x + 14, y - 6, y + 6),
                Swatch::Dots => answer_dot(area, (x + 6, y), 2).and_then(|()| answer_dot(area, (x + 16, y), 4)),
                Swatch::Dispute => dispute_sign(area, (x + 14, y)),
                Swatch::Bar(tone) => area.draw(&Rectangle::new([(x, y - 6), (x + 20, y + 6)], tone.fill())),
                Swatch::Shade(colour) => area.draw(&Rectangle::new([(x, y - 6), (x + 20, y + 6)], colour.filled())),
                Swatch::Line => answer_dot(area, (x + 14, y), 3),
                Swatch::Whisker => whisker(area, x, x + 20, y),
                Swatch::Specks => {
                    for k in 0..8 {
                        let at = (x + k % 4 * 6, y - 4 + k / 4 * 6);
                        area.draw(&Rectangle::new([at, (at.0 + 2, at.1 + 2)], INK.filled()))?;
                    }
                    Ok(())
                }
                Swatch::Series(colour, stroke @ Stroke::Line(_)) => {
                    stroke.draw(canvas, area, colour, &[(x, y), (x + 20, y)])
                }
                Swatch::Series(colour, Stroke::Band) => {
                    area.draw(&Rectangle::new([(x, y - 6), (x + 20, y + 6)], colour.mix(0.18).filled()))
                }
                Swatch::Series(colour, stroke) => stroke.draw(canvas, area, colour, &[(x + 14, y)]),
                Swatch::Outline => outline(area, (x, y - 7), (20, 14)),
                Swatch::Arrow(colour) => arrow(area, &[(x, y), (x + 20, y)], colour.into()),
            }?;
            area.draw_text(text, &lettering(&MUTED, HPos::Left), (x + SWATCH, y))?;
        }
        Ok(())
    }
}

/// Gives each label, centred at its `x`, the first of `lanes` lines on which it touches no other.
/// Returns its centre, held inside `0..room`, and its lane; `None` if no line has room.
pub fn stagger(labels: &[(i32, String)], lanes: usize, room: i32) -> Vec<Option<(i32, i32)>> {
    let mut taken: Vec<Vec<(i32, i32)>> = vec![Vec::new(); lanes];
    let place = |(x, text): &(i32, String)| {
        let half = width(text) / 2 + 4;
        let x = (*x).min(room - half).max(half);
        let lane = taken.iter().position(|lane| lane.iter().all(|&(from, to)| x + half <= from || x - half >= to))?;
        taken[lane].push((x - half, x + half));
        Some((x, lane as i32))
    };
    labels.iter().map(place).collect()
}

/// Labels at free places. Each is held inside the figure, and left out if it would touch an earlier one.
pub struct Labels {
    size: (i32, i32),
    /// Each written label's centre, and half its width.
    taken: Vec<(BackendCoord, i32)>,
}

impl Labels {
    pub fn on(area: &Area) -> Self {
        let (width, height) = area.dim_in_pixel();
        Self { size: (width.cast_signed(), height.cast_signed()), taken: Vec::new() }
    }

    /// Writes the text, centred on the first of `places` that is free.
    pub fn write(&mut self, area: &Area, text: &str, places: &[BackendCoord]) -> Drawn {
        let half = width(text) / 2 + 2;
        let mut inside =
            places.iter().map(|&(x, y)| (x.min(self.size.0 - half).max(half), y.clamp(8, self.size.1 - 8)));
        let is_free = |&(x, y): &BackendCoord| {
            self.taken.iter().all(|&(at, other_half)| (at.0 - x).abs() >= half + other_half || (at.1 - y).abs() > 12)
        };
        let Some(place) = inside.find(is_free) else { return Ok(()) };
        self.taken.push((place, half));
        area.draw_text(text, &lettering(&INK, HPos::Center), place)
    }
}
