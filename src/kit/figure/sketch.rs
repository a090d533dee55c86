//! The small picture on a finding's card. It has no axes, since the card's sentence gives the numbers.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::canvas::{ACCENT, ANSWER, Area, Canvas, DANGER, Drawn, MUTED, Svg, lettering};
use super::text_width;
use crate::base::label::Language;

const WIDTH: i32 = 136;
const HEIGHT: i32 = 40;
const LEFT: i32 = 4;
const RIGHT: i32 = WIDTH - 5;
const TOP: i32 = 3;
const BASE: i32 = HEIGHT - 3;
/// The base of a value that is set against a limit. It leaves a line of text free below it.
const RAISED_BASE: i32 = BASE - 12;
/// With more values than this, one bar stands for several neighbours.
const MOST_BARS: usize = 36;

/// What a card's picture shows, in the result's own units.
#[derive(Debug, Clone, PartialEq)]
pub enum Sketch {
    /// A frequency or a probability by its four corners, on a logarithmic axis, with the limit that it must keep under.
    AgainstLimit { corners: [f64; 4], limit: Option<f64> },
    /// A fuzzy number by its four corners, between the two ends of its scale.
    OnScale { corners: [f64; 4], ends: [f64; 2] },
    /// Values of 0 or more side by side, with the index of the one that the finding is about, and a level to reach.
    Bars { values: Vec<f64>, marked: Option<usize>, level: Option<f64> },
    /// Curves through points `[x, y]`, with the `x` that the finding is about.
    Curves { curves: Vec<Vec<[f64; 2]>>, marked: Option<f64> },
}

impl Sketch {
    /// Draws the picture. A value that is not a number is left out, and one beyond the picture is drawn at its edge.
    pub fn draw(&self, t: Language) -> Svg {
        Canvas::draw("", (WIDTH, HEIGHT), |canvas, area| {
            let base = if matches!(self, Self::AgainstLimit { limit: Some(_), .. }) { RAISED_BASE } else { BASE };
            canvas.segments([[(LEFT, base), (RIGHT, base)]].into_iter(), MUTED.mix(0.5));
            match self {
                Self::AgainstLimit { corners, limit } => against_limit(area, *corners, *limit, base, t),
                Self::OnScale { corners, ends: [low, high] } => {
                    let ends = [LEFT, RIGHT].map(|x| [(x, BASE - 4), (x, BASE)]);
                    canvas.segments(ends.into_iter(), MUTED.mix(0.5));
                    fuzzy_number(area, *corners, Span { low: *low, high: *high }, base)
                }
                Self::Bars { values, marked, level } => {
                    bars(canvas, values, *marked, *level);
                    Ok(())
                }
                Self::Curves { curves: points, marked } => {
                    curves(canvas, points, *marked);
                    Ok(())
                }
            }
        })
    }
}

/// The values at the two edges of the picture, across it or up it.
#[derive(Clone, Copy)]
struct Span {
    low: f64,
    high: f64,
}

impl Span {
    /// The least span that holds the finite values.
    fn of(values: impl Iterator<Item = f64>) -> Self {
        let widen = |span: Self, value: f64| Self { low: span.low.min(value), high: span.high.max(value) };
        values.filter(|value| value.is_finite()).fold(Self { low: f64::INFINITY, high: f64::NEG_INFINITY }, widen)
    }

    /// How far along the span a value lies, from 0 to 1. If the span has no length, its one value is in the middle.
    fn share(self, value: f64) -> f64 {
        let share = (value - self.low) / (self.high - self.low);
        if share.is_nan() { 0.5 } else { share.clamp(0.0, 1.0) }
    }

    fn x(self, value: f64) -> f64 {
        f64::from(LEFT) + self.share(value) * f64::from(RIGHT - LEFT)
    }

    fn y(self, value: f64) -> f64 {
        f64::from(BASE) - self.share(value) * f64::from(BASE - TOP)
    }
}

fn against_limit(area: &Area, corners: [f64; 4], limit: Option<f64>, base: i32, t: Language) -> Drawn {
    let corners = corners.map(f64::log10);
    let limit = limit.map(f64::log10).filter(|limit| !limit.is_nan());
    let Span { low, high } = Span::of(corners.into_iter().chain(limit));
    // The margin is at least half a decade, so that a near miss looks near. With no finite value, any span serves.
    let margin = (0.15 * (high - low)).max(0.5);
    let span = if low <= high { Span { low: low - margin, high: high + margin } } else { Span { low: 0.0, high: 1.0 } };
    fuzzy_number(area, corners, span, base)?;
    let Some(limit) = limit else { return Ok(()) };
    let x = span.x(limit).round() as i32;
    area.draw(&Rectangle::new([(x, TOP - 2), (x + 2, base + 3)], DANGER.filled()))?;
    let word = t.limit_mark();
    let half = text_width(word) / 2;
    area.draw_text(word, &lettering(&MUTED, HPos::Center), ((x + 1).min(WIDTH - half).max(half), base + 10))
}

/// Draws a trapezoid, or a pin if it is too narrow to be seen.
fn fuzzy_number(area: &Area, corners: [f64; 4], span: Span, base: i32) -> Drawn {
    if corners.iter().any(|corner| corner.is_nan()) {
        return Ok(());
    }
    let [low, core_low, core_high, high] = corners.map(|corner| span.x(corner).round() as i32);
    let peak = (base - 26).max(TOP + 2);
    let outline = vec![(low, base), (core_low, peak), (core_high, peak), (high, base)];
    area.draw(&Polygon::new(outline.clone(), ACCENT.mix(0.3)))?;
    area.draw(&PathElement::new(outline, ACCENT))?;
    if (high - low).abs() < 3 {
        area.draw(&Circle::new((core_low, peak + 2), 3, ACCENT.filled()))?;
    }
    Ok(())
}

fn bars(canvas: &Canvas, values: &[f64], marked: Option<usize>, level: Option<f64>) {
    let highest = Span::of(values.iter().copied().chain(level)).high;
    let span = Span { low: 0.0, high: if highest > 0.0 { highest } else { 1.0 } };
    let per_bar = values.len().div_ceil(MOST_BARS).max(1);
    let count = values.len().div_ceil(per_bar).max(1) as i32;
    let step = ((RIGHT - LEFT) / count).min(22);
    let start = LEFT + (RIGHT - LEFT - step * count) / 2;
    for (index, neighbours) in values.chunks(per_bar).enumerate() {
        let marked_value = marked.filter(|marked| marked / per_bar == index).and_then(|marked| values.get(marked));
        let value = marked_value.copied().unwrap_or_else(|| neighbours.iter().copied().fold(f64::NAN, f64::max));
        if value > 0.0 {
            let left = start + step * index as i32;
            let top = (span.y(value).round() as i32).min(BASE - 1);
            let colour = ACCENT.mix(if marked_value.is_some() { 1.0 } else { 0.35 });
            canvas.rectangles([[(left, top), (left + step - (step / 5).max(1), BASE)]].into_iter(), colour);
        }
    }
    if let Some(level) = level.filter(|level| !level.is_nan()) {
        let ends = [LEFT, RIGHT].map(|x| (f64::from(x), span.y(level).round()));
        canvas.trace(ends.into_iter(), MUTED.into(), "3 2");
    }
}

fn curves(canvas: &Canvas, curves: &[Vec<[f64; 2]>], marked: Option<f64>) {
    let is_finite = |[x, y]: &&[f64; 2]| x.is_finite() && y.is_finite();
    let points = || curves.iter().flatten().filter(is_finite);
    let across = Span::of(points().map(|[x, _]| *x).chain(marked));
    // The height starts at 0, so that a nearly level curve does not look steep.
    let up = Span::of(points().map(|[_, y]| *y).chain([0.0]));
    let up = if up.low < up.high { up } else { Span { low: 0.0, high: 1.0 } };
    if let Some(marked) = marked.filter(|marked| marked.is_finite()) {
        let ends = [TOP, BASE].map(|y| (across.x(marked).round(), f64::from(y)));
        canvas.trace(ends.into_iter(), MUTED.into(), "3 2");
    }
    for (curve, colour) in curves.iter().zip([ACCENT, ANSWER, MUTED].iter().cycle()) {
        let through = curve.iter().filter(is_finite).map(|&[x, y]| (across.x(x), up.y(y)));
        canvas.trace(through, colour.stroke_width(2), "none");
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The numbers in the first attribute that starts with `start`.
    fn numbers(sketch: &Sketch, start: &str) -> Vec<f64> {
        let markup = sketch.draw(Language::English).markup;
        let (_, rest) = markup.split_once(start).expect(start);
        rest.split('"').next().unwrap().split([' ', ',']).filter_map(|number| number.parse().ok()).collect()
    }

    #[test]
    fn a_value_is_drawn_on_its_own_side_of_the_limit() {
        let sides = |corners, limit| {
            let sketch = Sketch::AgainstLimit { corners, limit: Some(limit) };
            let markup = sketch.draw(Language::English).markup;
            let line: f64 = markup.rsplit("<rect x=\"").next().unwrap().split('"').next().unwrap().parse().unwrap();
            let outline = numbers(&sketch, "<polygon points=\"");
            [outline[0] > line, outline[6] > line]
        };
        assert_eq!(sides([1e-7, 1e-6, 1e-6, 5e-6], 1e-5), [false, false]);
        assert_eq!(sides([1e-7, 1e-6, 1e-6, 1e-4], 1e-5), [false, true]);
        assert_eq!(sides([2e-5; 4], 1e-5), [true, true]);
        assert_eq!(sides([0.0; 4], 1e-5), [false, false]);
        assert_eq!(sides([0.0, 1e-6, 1e-6, f64::INFINITY], 1e-5), [false, true]);
    }

    #[test]
    fn the_marked_bar_is_kept_among_thousands() {
        let sketch = Sketch::Bars { values: vec![1.0; 5000], marked: Some(4999), level: None };
        let markup = sketch.draw(Language::English).markup;
        assert_eq!(markup.matches("fill-accent").count(), MOST_BARS);
        assert_eq!(markup.matches("fill-opacity").count(), MOST_BARS - 1);
    }

    #[test]
    fn any_values_stay_inside_the_picture() {
        let odd = [f64::NAN, f64::INFINITY, f64::NEG_INFINITY, f64::MAX, f64::MIN, 0.0, -1.0, 1.0, 5e-324];
        let mut sketches = vec![
            Sketch::Bars { values: Vec::new(), marked: Some(3), level: None },
            Sketch::Curves { curves: vec![Vec::new()], marked: Some(1.0) },
        ];
        for (a, b) in odd.into_iter().flat_map(|a| odd.map(|b| (a, b))) {
            sketches.extend([
                Sketch::AgainstLimit { corners: [a, a, b, b], limit: Some(b) },
                Sketch::AgainstLimit { corners: [a; 4], limit: None },
                Sketch::OnScale { corners: [a, a, b, b], ends: [a, b] },
                Sketch::Bars { values: vec![a, b], marked: Some(1), level: Some(a) },
                Sketch::Curves { curves: vec![vec![[a, b], [b, a]]], marked: Some(a) },
            ]);
        }
        for sketch in sketches {
            let svg = sketch.draw(Language::Portuguese);
            assert!(!svg.has_failed && !svg.markup.contains("NaN") && !svg.markup.contains("inf"), "{sketch:?}");
            for points in svg.markup.split("points=\"").skip(1) {
                let coordinates = points.split('"').next().unwrap().split([' ', ',']).filter(|text| !text.is_empty());
                for (text, most) in coordinates.zip([WIDTH, HEIGHT].into_iter().cycle()) {
                    assert!((0.0..=f64::from(most)).contains(&text.parse().unwrap()), "{sketch:?}");
                }
            }
        }
    }
}
