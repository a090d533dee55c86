//! Fuzzy numbers on their axis: a scale's terms, or an item's answers with their aggregate.

use plotters::coord::ranged1d::Ranged;
use plotters::style::text_anchor::HPos;

use crate::base::label::Language;
use crate::engine::fuzzy::{Trapezoid, extent};
use crate::judgement::analysis::Judged;
use crate::judgement::scale::{Meaning, Scale, Term};
use crate::kit::figure::axis::{Axis, FOOT, Margins, chart};
use crate::kit::figure::canvas::{Canvas, INK, Svg, lettering};
use crate::kit::figure::legend::{Legend, Look, Swatch, score_line, stagger};
use crate::kit::figure::lettering::{truncate, width};

// All lengths are in pixels, and `size` is the figure's width.
const PLOT_HEIGHT: i32 = 136;
/// The room for the membership axis.
const LEFT: i32 = 52;
/// The height of one line of labels. Labels that would collide go in different lanes.
const LANE: i32 = 16;
const LANES: usize = 4;

/// One fuzzy number as it is drawn.
struct Curve {
    shape: Trapezoid,
    look: Look,
    /// The text above its peak, if any.
    label: String,
    /// The tooltip.
    tip: String,
}

fn tip(term: &Term, shape: Trapezoid, t: Language) -> String {
    format!("{} {}", term.words(t), t.corners(&shape.written()))
}

/// The scale's terms, leaving out any that lacks a corner.
pub fn scale_figure(scale: &Scale, size: i32, t: Language) -> Svg {
    // The terms are named in words where all of them fit, and otherwise by the symbols of the table beside the figure.
    let room = LANES as i32 * (size - LEFT) / (scale.terms.len() as i32 + 1) - 12;
    let do_words_fit = scale.terms.iter().all(|term| width(term.label.get(t)) <= room);
    let curve = |term: &Term| {
        let shape = term.shape()?;
        let label = if do_words_fit { term.words(t) } else { &term.symbol };
        Some(Curve { shape, look: Look::Answer, label: label.to_owned(), tip: tip(term, shape, t) })
    };
    let curves: Vec<Curve> = scale.terms.iter().filter_map(curve).collect();
    let axis = axis_spanning(&curves, scale.meaning, size, t);
    draw(scale.name.get(t), &curves, None, &Legend::new([], size), axis, size, t)
}

/// The terms that experts chose for an item, and the aggregate over them.
pub fn item_figure(judged: &Judged, row: usize, size: i32, t: Language) -> Svg {
    let shares = judged.shares(row);
    let mut curves = Vec::new();
    for (index, (term, &shape)) in judged.terms.iter().zip(&judged.all_answers.terms).enumerate() {
        let chose = shares.iter().filter(|share| share.term == index);
        let experts: Vec<&str> = chose.map(|share| judged.experts[share.expert].code.as_str()).collect();
        let (look, label) = match experts.len() {
            // With no answers to label, the terms' words show where the value lies among them.
            0 if shares.is_empty() => (Look::Unused, term.words(t).to_owned()),
            0 => (Look::Unused, String::new()),
            count => (Look::Answer, format!("{} ×{count}", truncate(term.words(t), size / 2 - 48))),
        };
        curves.push(Curve { shape, look, label, tip: format!("{}: {}", tip(term, shape, t), t.list(experts)) });
    }
    let mut legend = Vec::new();
    if !shares.is_empty() {
        legend.push((Swatch::Shape(Look::Answer), t.experts_answers()));
    }
    let result = judged.results[row].as_ref();
    if let Some(result) = result {
        let (look, name) =
            if shares.is_empty() { (Look::Given, t.given_column()) } else { (Look::Aggregate, t.joint_view()) };
        let tip =
            format!("{name} {}. {} {}", t.corners(&result.aggregate.written()), t.score(), t.number(result.crisp));
        curves.push(Curve { shape: result.aggregate, look, label: String::new(), tip });
        legend.extend([(Swatch::Shape(look), name), (Swatch::Score, t.score())]);
    }
    if curves.iter().any(|curve| curve.look == Look::Unused) {
        legend.push((Swatch::Shape(Look::Unused), t.scale()));
    }
    let title = t.item_figure_title(&judged.judgement.items[row].code);
    let axis = axis_spanning(&curves, judged.scale.meaning, size, t);
    draw(&title, &curves, result.map(|result| result.crisp), &Legend::new(legend, size), axis, size, t)
}

/// Where the axis of a probability ends.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum AxisEnd {
    One,
    /// A little past the shape's highest value, so that a small probability can be seen.
    PastShape,
}

/// A fuzzy probability. Until there is one, the axes stand empty.
pub fn probability_figure(title: &str, shape: Option<Trapezoid>, end: AxisEnd, size: i32, t: Language) -> Svg {
    let highest = match shape {
        Some(shape) if end == AxisEnd::PastShape => (1.1 * shape.high()).min(1.0),
        _ => 1.0,
    };
    let curve =
        shape.map(|shape| Curve { shape, look: Look::Aggregate, label: t.chance(shape.mode()), tip: t.chances(shape) });
    let axis = Axis::of_values(highest, t.probability(), size - LEFT - 24, t);
    draw(title, curve.as_slice(), None, &Legend::new([], size), axis, size, t)
}

fn axis_spanning(curves: &[Curve], meaning: Meaning, size: i32, t: Language) -> Axis {
    let shapes: Vec<Trapezoid> = curves.iter().map(|curve| curve.shape).collect();
    Axis::of_scale(extent(&shapes), meaning, size - LEFT - 24, t)
}

/// Draws the curves on `axis`, with a vertical line at `score` if there is one.
fn draw(title: &str, curves: &[Curve], score: Option<f64>, legend: &Legend, axis: Axis, size: i32, t: Language) -> Svg {
    let (left, right) = (LEFT.max(axis.overhang()), axis.overhang().max(16));
    let mut labels = Vec::new();
    for curve in curves.iter().filter(|curve| !curve.label.is_empty()) {
        let peak_x = axis.map(&curve.shape.mode(), (left, size - right));
        labels.push((peak_x, truncate(&curve.label, size / 2)));
    }
    let places = stagger(&labels, LANES, size);
    let lanes = places.iter().flatten().map(|&(_, lane)| lane + 1).max().unwrap_or(0);
    let top = legend.height() + 10 + lanes * LANE;

    Canvas::draw(title, (size, top + PLOT_HEIGHT + FOOT), |canvas, area| {
        legend.draw(canvas, area)?;
        let chart = chart(area, Margins { left, top, right }, axis, Axis::membership(t))?;
        for curve in curves {
            let [a, b, c, d] = curve.shape.corners();
            let outline = [(a, 0.0), (b, 1.0), (c, 1.0), (d, 0.0)].map(|point| chart.backend_coord(&point));
            if curve.look == Look::Unused {
                curve.look.draw(area, &outline)?;
            } else {
                canvas.mark(&curve.tip, None, || curve.look.draw(area, &outline))?;
            }
        }
        if let Some(score) = score {
            let (x, _) = chart.backend_coord(&(score, 0.0));
            score_line(area, x, top, top + PLOT_HEIGHT)?;
        }
        for ((_, text), place) in labels.iter().zip(places) {
            if let Some((x, lane)) = place {
                area.draw_text(text, &lettering(&INK, HPos::Center), (x, top - 14 - lane * LANE))?;
            }
        }
        Ok(())
    })
}
