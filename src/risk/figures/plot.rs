//! Membership curves of any shape, with an upright line for a value or a limit; and the tornado chart.

use plotters::coord::ranged1d::Ranged;
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use crate::base::label::Language;
use crate::engine::alpha_cuts::LEVELS;
use crate::engine::inference::{Curve, Piece, Term, Variable};
use crate::kit::figure::axis::{Axis, FOOT, Margins, Spacing, chart};
use crate::kit::figure::canvas::{ACCENT, Canvas, DANGER, INK, PAPER, Svg, WARNING, lettering};
use crate::kit::figure::legend::{Look, score_line, stagger};
use crate::kit::figure::lettering::{truncate, width};
use crate::risk::quantity::Measure;

/// The height of a plot of membership, and its least left margin, in pixels.
const HEIGHT: i32 = 120;
const LEFT: i32 = 52;
/// Labels stand above the plot in rows, called lanes, so that they do not overlap.
const LANE_HEIGHT: i32 = 16;
const MOST_TERMS: usize = 40;
const MOST_TORNADO_BARS: usize = 12;

/// One membership curve.
struct Trace {
    /// Each point is (x, membership).
    points: Vec<(f64, f64)>,
    look: Look,
    label: String,
}

impl Trace {
    /// The x in the middle of the curve's highest points. `None` for a curve with no points.
    fn peak(&self) -> Option<f64> {
        let highest = self.points.iter().map(|&(_, membership)| membership).fold(0.0, f64::max);
        let mut peaks = self.points.iter().filter(|&&(_, membership)| membership >= highest).map(|&(x, _)| x);
        let first = peaks.next()?;
        Some(first.midpoint(peaks.next_back().unwrap_or(first)))
    }
}

/// An upright line that marks a value or a limit.
struct Marker {
    x: f64,
    label: String,
    /// A limit is red, as it is on the cards.
    is_limit: bool,
}

/// A text above the plot, centred on the pixel `x`. Lane 0 is the lowest.
struct PlacedLabel {
    text: String,
    x: i32,
    lane: i32,
}

/// Places the marker's label, and that of each curve over its peak. A label that finds no room is left out.
fn place_labels(
    traces: &[Trace],
    marker: Option<&Marker>,
    to_pixel: impl Fn(f64) -> i32,
    size: i32,
) -> Vec<PlacedLabel> {
    let label = |x: f64, text: &str| (to_pixel(x), truncate(text, size * 2 / 3));
    let of_marker = Vec::from_iter(marker.map(|marker| label(marker.x, &marker.label)));
    let labelled = traces.iter().filter(|trace| !trace.label.is_empty());
    let of_traces = Vec::from_iter(labelled.filter_map(|trace| Some(label(trace.peak()?, &trace.label))));

    let mut placed = Vec::new();
    let mut place = |labels: &[(i32, String)], lane_count, first_lane: i32| {
        for ((_, text), position) in labels.iter().zip(stagger(labels, lane_count, size)) {
            if let Some((x, lane)) = position {
                placed.push(PlacedLabel { text: text.clone(), x, lane: first_lane + lane });
            }
        }
    };
    // The marker's label has the lowest lane to itself, so that the figure keeps its height as the marker moves.
    place(&of_marker, 1, 0);
    place(&of_traces, 4, of_marker.len() as i32);
    placed
}

fn membership_figure(
    title: &str,
    [axis, upright]: [Axis; 2],
    traces: &[Trace],
    marker: Option<Marker>,
    size: i32,
) -> Svg {
    let (left, right) = (LEFT.max(axis.overhang()), axis.overhang().max(16));
    let labels = place_labels(traces, marker.as_ref(), |x| axis.map(&x, (left, size - right)), size);
    let top = 10 + labels.iter().map(|label| (label.lane + 1) * LANE_HEIGHT).max().unwrap_or(0);
    Canvas::draw(title, (size, top + HEIGHT + FOOT), |canvas, area| {
        let chart = chart(area, Margins { left, top, right }, axis, upright)?;
        for Trace { points, look, label } in traces {
            let (Some(&(first_x, _)), Some(&(last_x, _))) = (points.first(), points.last()) else { continue };
            let baseline = [(last_x, 0.0), (first_x, 0.0)];
            let mut outline: Vec<_> = points.iter().chain(&baseline).map(|point| chart.backend_coord(point)).collect();
            outline.dedup();
            canvas.mark(if label.is_empty() { title } else { label }, None, || look.draw(area, &outline))?;
        }
        if let Some(marker) = &marker {
            let (x, _) = chart.backend_coord(&(marker.x, 0.0));
            if marker.is_limit {
                area.draw(&Rectangle::new([(x - 1, top - 5), (x + 1, top + HEIGHT)], DANGER.filled()))?;
            } else {
                score_line(area, x, top - 5, top + HEIGHT)?;
            }
        }
        for PlacedLabel { text, x, lane } in &labels {
            area.draw_text(text, &lettering(&INK, HPos::Center), (*x, top - 14 - lane * LANE_HEIGHT))?;
        }
        Ok(())
    })
}

/// Draws a fuzzy result from its α-cuts, on a logarithmic axis. `measure` says whether the mode, the cuts and the
/// tolerable limit are probabilities or frequencies per year.
pub fn cuts_figure(
    title: &str,
    mode: Option<f64>,
    cuts: &[[f64; 2]],
    measure: Measure,
    tolerable: Option<f64>,
    size: i32,
    t: Language,
) -> Svg {
    let points = log_outline(cuts);
    let marker = tolerable.map(|limit| Marker {
        x: limit.log10(),
        label: format!("{} {}", t.limit_label(), t.typed_frequency(limit)),
        is_limit: true,
    });
    let (mut low, mut high) = (f64::INFINITY, f64::NEG_INFINITY);
    for x in points.iter().map(|&(x, _)| x).chain(marker.as_ref().map(|marker| marker.x)) {
        low = low.min(x);
        high = high.max(x);
    }
    // The axis runs over whole decades, and a probability's stops at 1.
    let (spacing, highest_decade) = match measure {
        Measure::Probability => (Spacing::LogProbability, 0.0),
        Measure::Frequency => (Spacing::LogFrequency, f64::INFINITY),
    };
    let decades = ((low - 0.3).floor(), (high + 0.3).ceil().min(highest_decade));
    let axis = Axis::of_scale(decades, spacing, size - LEFT - 24, t);
    let label = mode.map_or_else(String::new, |mode| t.chance(mode));
    let axes = [axis, Axis::membership(t).titled(t.plausibility_axis())];
    membership_figure(title, axes, &[Trace { points, look: Look::Aggregate, label }], marker, size)
}

/// The points (log₁₀ of the value, membership), up the low ends of the cuts and then down their high ends.
fn log_outline(cuts: &[[f64; 2]]) -> Vec<(f64, f64)> {
    // An end at 0 is drawn two decades below the least that is not.
    let least = cuts.iter().flatten().copied().filter(|&end| end > 0.0).fold(1.0, f64::min);
    let point = |level: usize, end: f64| (end.max(least / 100.0).log10(), level as f64 / LEVELS as f64);
    let rising = cuts.iter().enumerate().map(|(level, &[low, _])| point(level, low));
    let falling = cuts.iter().enumerate().rev().map(|(level, &[_, high])| point(level, high));
    rising.chain(falling).collect()
}

/// Draws a variable's terms. The rule viewer adds its `value`, and for an output the `shape` that the rules give it.
pub fn variable_figure(variable: &Variable, value: Option<f64>, shape: &[Piece], size: i32, t: Language) -> Svg {
    let [low, high] = variable.range;
    let mut traces = Vec::new();
    for term in variable.terms.iter().take(MOST_TERMS) {
        let look = if shape.is_empty() { Look::Answer } else { Look::Unused };
        traces.push(Trace { points: term_points(term, low, high), look, label: term.name.clone() });
    }
    traces.push(Trace { points: shape_points(shape, high - low), look: Look::Aggregate, label: String::new() });
    let axis = Axis::of_scale((low, high), Spacing::Linear, size - LEFT - 24, t).titled(&variable.name);
    let marker = value.map(|x| Marker { x, label: format!("= {}", t.number(x)), is_limit: false });
    membership_figure(&variable.name, [axis, Axis::membership(t)], &traces, marker, size)
}

/// Points on a term's curve from `low` to `high`. A linear term has none, since it depends on the inputs.
fn term_points(term: &Term, low: f64, high: f64) -> Vec<(f64, f64)> {
    const STEPS: u32 = 160;
    match term.curve {
        Curve::Constant => return vec![(term.parameters[0], 1.0)],
        Curve::Linear => return Vec::new(),
        _ => {}
    }
    let mut xs = Vec::new();
    // A point on each side of a landmark draws an upright edge as upright.
    for landmark in term.landmarks() {
        xs.extend([landmark.next_down(), landmark, landmark.next_up()]);
    }
    xs.retain(|x| (low..=high).contains(x));
    let is_smooth = term.corners().is_none();
    let even_steps = (0..=STEPS).map(|step| low + (high - low) * f64::from(step) / f64::from(STEPS));
    xs.extend(even_steps.filter(|&x| is_smooth || x == low));
    xs.push(high);
    xs.sort_by(f64::total_cmp);
    xs.into_iter().map(|x| (x, term.membership(x))).collect()
}

/// Joins a shape's pieces into one line, which drops to 0 in the gaps. A shape higher than 1 is scaled down.
fn shape_points(shape: &[Piece], range_width: f64) -> Vec<(f64, f64)> {
    let height = shape.iter().map(|piece| piece.y0.max(piece.y1)).fold(1.0, f64::max);
    let mut points: Vec<(f64, f64)> = Vec::new();
    for &Piece { x0, y0, x1, y1 } in shape {
        if let Some(&(last_x, _)) = points.last()
            && x0 - last_x > 1e-9 * range_width
        {
            points.extend([(last_x, 0.0), (x0, 0.0)]);
        }
        points.extend([(x0, y0 / height), (x1, y1 / height)]);
    }
    points
}

/// The frequencies per year that a result has when one input is at its low end and at its high end.
#[derive(Debug, Clone, PartialEq)]
pub struct TornadoBar {
    pub input_name: String,
    pub low: f64,
    pub high: f64,
}

/// Draws a bar for each input around `centre`, the frequency per year with every input at its mode.
pub fn tornado_figure(bars: &[TornadoBar], centre: f64, size: i32, t: Language) -> Svg {
    const ROW: i32 = 38;
    let bars = &bars[..bars.len().min(MOST_TORNADO_BARS)];
    let lowest = bars.iter().map(|bar| bar.low).fold(centre, f64::min);
    let highest = bars.iter().map(|bar| bar.high).fold(centre, f64::max);
    let decades = (lowest.max(1e-300).log10().floor(), highest.log10().ceil());
    let axis = Axis::of_scale(decades, Spacing::LogFrequency, size - 48, t);
    let margin = axis.overhang().max(8);
    let height = ROW * bars.len() as i32 + 4;
    Canvas::draw(t.tornado(), (size, 4 + height + FOOT), |canvas, area| {
        let chart = chart(area, Margins { left: margin, top: 4, right: margin }, axis, Axis::unmarked(height))?;
        let x = |frequency: f64| chart.backend_coord(&(frequency.log10(), 0.0)).0;
        for (TornadoBar { input_name: name, low, high }, y) in bars.iter().zip((4..).step_by(ROW as usize)) {
            let span = t.span(&t.number(*low), &t.number(*high));
            canvas.mark(&format!("{name}: {span}"), None, || {
                area.draw(&Rectangle::new([(0, y), (size, y + 17)], PAPER.filled()))?;
                area.draw_text(&truncate(name, size - width(&span) - 20), &lettering(&INK, HPos::Left), (4, y + 9))?;
                area.draw_text(&span, &lettering(&INK, HPos::Right), (size - 4, y + 9))?;
                area.draw(&Rectangle::new([(x(*low), y + 20), (x(centre), y + 33)], ACCENT.mix(0.7).filled()))?;
                area.draw(&Rectangle::new([(x(centre), y + 20), (x(*high), y + 33)], WARNING.mix(0.8).filled()))?;
                score_line(area, x(centre), y + 18, y + 35)
            })?;
        }
        Ok(())
    })
}
