//! Fuzzy numbers on their axis: a scale's terms, or an item's answers with their aggregate.

use plotters::coord::ranged1d::Ranged;
use plotters::style::text_anchor::HPos;

use crate::base::label::Language;
use crate::engine::fuzzy::{Trapezoid, extent};
use crate::judgement::analysis::Judged;
use crate::judgement::scale::{Meaning, Scale, Term};
use crate::kit::figure::axis::{Axis, FOOT, chart};
use crate::kit::figure::canvas::{Canvas, INK, Svg, lettering};
use crate::kit::figure::legend::{Legend, Look, Swatch, score_line, stagger};
use crate::kit::figure::lettering::{fit, width};

const PLOT_HEIGHT: i32 = 136;
const LEFT: i32 = 52;
const LANE: i32 = 16;

struct Curve {
    shape: Trapezoid,
    look: Look,
    label: String,
    tip: String,
}

fn tip(term: &Term, shape: Trapezoid, t: Language) -> String {
    format!("{} {} {}", term.symbol, term.label.get(t), t.corners(&shape.written()))
}

pub fn scale_figure(scale: &Scale, size: i32, t: Language) -> Svg {
    // The terms are named in words where all of them fit, and by symbols otherwise.
    let room = 2 * (size - LEFT) / (scale.terms.len() as i32 + 1) - 12;
    let wordy = scale.terms.iter().all(|term| width(term.label.get(t)) <= room);
    let curve = |term: &Term| {
        let shape = term.shape()?;
        let label = if wordy { term.label.or(t, &term.symbol) } else { &term.symbol };
        Some(Curve { shape, look: Look::Answer, label: label.to_owned(), tip: tip(term, shape, t) })
    };
    let curves: Vec<Curve> = scale.terms.iter().filter_map(curve).collect();
    draw(scale.name.get(t), &curves, None, &Legend::new([], size), along(&curves, scale.meaning, size, t), size, t)
}

/// The terms that experts chose for an item, and the aggregate over them.
pub fn item_figure(judged: &Judged, row: usize, size: i32, t: Language) -> Svg {
    let shares = judged.shares(row);
    let term_curve = |(index, (term, &shape)): (usize, (&Term, &Trapezoid))| {
        let chose = shares.iter().filter(|share| share.term == index);
        let experts: Vec<&str> = chose.map(|share| judged.experts[share.expert].code.as_str()).collect();
        let (look, label) = match experts.len() {
            0 => (Look::Unused, String::new()),
            count => (Look::Answer, format!("{} ×{count}", term.symbol)),
        };
        Curve { shape, look, label, tip: format!("{}: {}", tip(term, shape, t), t.list(experts)) }
    };
    let mut curves: Vec<Curve> =
        judged.terms.iter().zip(&judged.all_answers.terms).enumerate().map(term_curve).collect();
    let mut legend = Vec::from_iter((!shares.is_empty()).then_some((Swatch::Shape(Look::Answer), t.experts_answers())));
    let result = judged.results[row].as_ref();
    if let Some(result) = result {
        let (look, name) =
            if shares.is_empty() { (Look::Given, t.given_column()) } else { (Look::Aggregate, t.aggregate()) };
        let tip =
            format!("{name} {}. {} {}", t.corners(&result.aggregate.written()), t.score(), t.number(result.crisp));
        curves.push(Curve { shape: result.aggregate, look, label: String::new(), tip });
        legend.extend([(Swatch::Shape(look), name), (Swatch::Score, t.score())]);
    }
    let title = t.item_figure_title(&judged.judgement.items[row].code);
    draw(
        &title,
        &curves,
        result.map(|result| result.crisp),
        &Legend::new(legend, size),
        along(&curves, judged.scale.meaning, size, t),
        size,
        t,
    )
}

/// A fuzzy probability, once there is one: on an axis from 0 to 1 if `whole`, and otherwise up to its own end.
pub fn probability_figure(title: &str, shape: Option<Trapezoid>, whole: bool, size: i32, t: Language) -> Svg {
    let top = shape.filter(|_| !whole).map_or(1.0, |shape| (1.1 * shape.high()).min(1.0));
    let curve =
        shape.map(|shape| Curve { shape, look: Look::Aggregate, label: t.chance(shape.mode()), tip: t.chances(shape) });
    draw(
        title,
        curve.as_slice(),
        None,
        &Legend::new([], size),
        Axis::of_values(top, t.probability(), size - LEFT - 24, t),
        size,
        t,
    )
}

fn along(curves: &[Curve], meaning: Meaning, size: i32, t: Language) -> Axis {
    let shapes: Vec<Trapezoid> = curves.iter().map(|curve| curve.shape).collect();
    Axis::of_scale(extent(&shapes), meaning, size - LEFT - 24, t)
}

fn draw(title: &str, curves: &[Curve], score: Option<f64>, legend: &Legend, axis: Axis, size: i32, t: Language) -> Svg {
    let (left, right) = (LEFT.max(axis.overhang()), axis.overhang().max(16));
    let named = curves.iter().filter(|curve| !curve.label.is_empty());
    let labels: Vec<(i32, String)> =
        named.map(|curve| (axis.map(&curve.shape.mode(), (left, size - right)), fit(&curve.label, size / 2))).collect();
    let places = stagger(&labels, 4, size);
    let top = legend.height() + 10 + places.iter().flatten().map(|&(_, lane)| (lane + 1) * LANE).max().unwrap_or(0);

    Canvas::draw(title, (size, top + PLOT_HEIGHT + FOOT), |canvas, area| {
        legend.draw(canvas, area)?;
        let chart = chart(area, (left, top, right), axis, Axis::membership(t))?;
        for curve in curves {
            let [a, b, c, d] = curve.shape.corners();
            let paint =
                || curve.look.draw(area, &[(a, 0.0), (b, 1.0), (c, 1.0), (d, 0.0)].map(|p| chart.backend_coord(&p)));
            if curve.look == Look::Unused { paint() } else { canvas.mark(&curve.tip, None, paint) }?;
        }
        if let Some(score) = score {
            score_line(area, chart.backend_coord(&(score, 0.0)).0, top, top + PLOT_HEIGHT)?;
        }
        for ((_, text), (x, lane)) in labels.iter().zip(places).filter_map(|(label, place)| Some((label, place?))) {
            area.draw_text(text, &lettering(&INK, HPos::Center), (x, top - 14 - lane * LANE))?;
        }
        Ok(())
    })
}
