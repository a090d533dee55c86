//! The marks that figures share, and the legend that names them.

use std::ops::Range;

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;
use plotters_backend::BackendCoord;

use super::canvas::{ACCENT, ANSWER, Area, Canvas, Drawn, INK, MUTED, WARNING, lettering};
use super::frame::Size;
use super::lettering::{truncate, width};

const LINE_HEIGHT: i32 = 20;
/// The width of a swatch, with the gap before its text.
const SWATCH_WIDTH: i32 = 26;

/// What a fuzzy number stands for, which decides how it is drawn.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Look {
    /// The aggregate of the experts' answers, or another result.
    Aggregate,
    /// A number that is drawn as an outline alone.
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

/// The sample of a mark that stands before its name in a legend.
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
}

/// The colour of a bar.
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
    /// Draws a series through points that are given in pixels, unrounded.
    pub fn draw<T: Into<f64> + Copy>(self, canvas: &Canvas, area: &Area, colour: RGBColor, exact: &[(T, T)]) -> Drawn {
        let points = exact.iter().map(|&(x, y)| (x.into().round() as i32, y.into().round() as i32));
        match self {
            Self::Line(pattern) => {
                const DASHES: [&str; 4] = ["none", "7 4", "2 3", "9 3 2 3"];
                canvas.trace(exact.iter().copied(), colour.stroke_width(2), DASHES[pattern % DASHES.len()]);
            }
            Self::Dots | Self::Rings => canvas.dots(points, colour.mix(0.85), self == Self::Dots),
            Self::Crosses => {
                let diagonals = |(x, y): BackendCoord| [4, -4].map(|rise| [(x - 4, y - rise), (x + 4, y + rise)]);
                canvas.segments(points.flat_map(diagonals), colour.into());
            }
            Self::Band => area.draw(&Polygon::new(Vec::from_iter(points), colour.mix(0.18)))?,
        }
        Ok(())
    }
}

/// Draws an interval as a level line with a tick at each end.
pub fn whisker(area: &Area, left: i32, right: i32, y: i32) -> Drawn {
    area.draw(&PathElement::new(
        [(left, y - 3), (left, y + 3), (left, y), (right, y), (right, y - 3), (right, y + 3)],
        INK,
    ))
}

/// Draws a bold border just inside a rectangle.
pub fn outline(area: &Area, (x, y): BackendCoord, (width, height): (i32, i32)) -> Drawn {
    area.draw(&Rectangle::new([(x + 1, y + 1), (x + width - 1, y + height - 1)], INK.stroke_width(2)))
}

/// Draws a path with an arrowhead at its end. Its last stretch must be level or upright.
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

/// Draws the upright line that marks a single value, such as a score.
pub fn score_line(area: &Area, x: i32, top: i32, bottom: i32) -> Drawn {
    area.draw(&PathElement::new([(x, top), (x, bottom)], INK.stroke_width(2)))
}

pub fn answer_dot(area: &Area, at: BackendCoord, radius: i32) -> Drawn {
    area.draw(&Circle::new(at, radius, ANSWER.filled()))
}

/// Draws the diamond that marks a disputed result.
pub fn dispute_sign(area: &Area, (x, y): BackendCoord) -> Drawn {
    area.draw(&Polygon::new([(x - 5, y), (x, y - 5), (x + 5, y), (x, y + 5)], WARNING))
}

impl Swatch {
    /// Draws the swatch with the middle of its left edge at `(x, y)`.
    fn draw(self, canvas: &Canvas, area: &Area, (x, y): BackendCoord) -> Drawn {
        let block = |style: ShapeStyle| area.draw(&Rectangle::new([(x, y - 6), (x + 20, y + 6)], style));
        match self {
            Self::Shape(look) => look.draw(area, &[(x, y + 5), (x + 10, y - 6), (x + 10, y - 6), (x + 20, y + 5)]),
            Self::Score => score_line(area, x + 14, y - 6, y + 6),
            Self::Dots => {
                answer_dot(area, (x + 6, y), 2)?;
                answer_dot(area, (x + 16, y), 4)
            }
            Self::Dispute => dispute_sign(area, (x + 14, y)),
            Self::Bar(tone) => block(tone.fill()),
            Self::Shade(colour) => block(colour.filled()),
            Self::Line => answer_dot(area, (x + 14, y), 3),
            Self::Whisker => whisker(area, x, x + 20, y),
            Self::Specks => {
                for top in [y - 4, y + 2] {
                    for left in [x, x + 6, x + 12, x + 18] {
                        area.draw(&Rectangle::new([(left, top), (left + 2, top + 2)], INK.filled()))?;
                    }
                }
                Ok(())
            }
            Self::Series(colour, stroke @ Stroke::Line(_)) => stroke.draw(canvas, area, colour, &[(x, y), (x + 20, y)]),
            Self::Series(colour, Stroke::Band) => block(colour.mix(0.18).filled()),
            Self::Series(colour, stroke) => stroke.draw(canvas, area, colour, &[(x + 14, y)]),
            Self::Outline => outline(area, (x, y - 7), (20, 14)),
        }
    }
}

/// Swatches with their names. They flow from the figure's top left corner, and wrap.
pub struct Legend {
    entries: Vec<Entry>,
}

struct Entry {
    x: i32,
    y: i32,
    swatch: Swatch,
    text: String,
}

impl Legend {
    /// Lays the entries out in lines no wider than `room`.
    pub fn new<'a>(entries: impl IntoIterator<Item = (Swatch, &'a str)>, room: i32) -> Self {
        const LEFT: i32 = 4;
        let mut placed = Vec::new();
        let (mut x, mut y) = (LEFT, LINE_HEIGHT / 2);
        for (swatch, text) in entries {
            let text = truncate(text, room - SWATCH_WIDTH - 8);
            let entry_width = SWATCH_WIDTH + width(&text);
            if x > LEFT && x + entry_width > room {
                x = LEFT;
                y += LINE_HEIGHT;
            }
            placed.push(Entry { x, y, swatch, text });
            x += entry_width + 14;
        }
        Self { entries: placed }
    }

    pub fn height(&self) -> i32 {
        self.entries.last().map_or(0, |last| last.y + LINE_HEIGHT / 2 + 4)
    }

    pub fn draw(&self, canvas: &Canvas, area: &Area) -> Drawn {
        for entry in &self.entries {
            entry.swatch.draw(canvas, area, (entry.x, entry.y))?;
            area.draw_text(&entry.text, &lettering(&MUTED, HPos::Left), (entry.x + SWATCH_WIDTH, entry.y))?;
        }
        Ok(())
    }
}

/// Gives each label, centred at its `x`, the first of `lanes` lines on which it touches no other.
/// Returns its centre, held inside `0..room`, and its lane; `None` if no line has room.
pub fn stagger(labels: &[(i32, String)], lanes: usize, room: i32) -> Vec<Option<(i32, i32)>> {
    let mut taken: Vec<Vec<Range<i32>>> = vec![Vec::new(); lanes];
    let mut places = Vec::new();
    for (x, text) in labels {
        let half = width(text) / 2 + 4;
        let centre = (*x).min(room - half).max(half);
        let span = centre - half..centre + half;
        let is_clear_of = |other: &Range<i32>| span.end <= other.start || span.start >= other.end;
        let free_lane = taken.iter().position(|lane| lane.iter().all(is_clear_of));
        if let Some(lane) = free_lane {
            taken[lane].push(span);
        }
        places.push(free_lane.map(|lane| (centre, lane as i32)));
    }
    places
}

/// Writes labels at free places. Each is held inside the figure, and left out if it would touch an earlier one.
pub struct Labels {
    figure: Size,
    written: Vec<PlacedLabel>,
}

/// A label's centre, and half its width.
struct PlacedLabel {
    x: i32,
    y: i32,
    half_width: i32,
}

impl PlacedLabel {
    fn touches(&self, other: &Self) -> bool {
        (self.x - other.x).abs() < self.half_width + other.half_width && (self.y - other.y).abs() <= 12
    }
}

impl Labels {
    pub fn on(area: &Area) -> Self {
        let (width, height) = area.dim_in_pixel();
        Self { figure: Size { width: width.cast_signed(), height: height.cast_signed() }, written: Vec::new() }
    }

    /// Writes the text, centred on the first of `places` that is free.
    pub fn write(&mut self, area: &Area, text: &str, places: &[BackendCoord]) -> Drawn {
        let half_width = width(text) / 2 + 2;
        for &(x, y) in places {
            let x = x.min(self.figure.width - half_width).max(half_width);
            let y = y.clamp(8, self.figure.height - 8);
            let label = PlacedLabel { x, y, half_width };
            if !self.written.iter().any(|earlier| earlier.touches(&label)) {
                self.written.push(label);
                return area.draw_text(text, &lettering(&INK, HPos::Center), (x, y));
            }
        }
        Ok(())
    }
}
