//! Membership curves of any shape, with upright lines for a value or a limit.

use plotters::coord::ranged1d::Ranged;
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use crate::base::label::Language;
use crate::engine::alpha_cuts::LEVELS;
use crate::engine::inference::{Curve, Term, Variable};
use crate::kit::figure::axis::{Axis, FOOT, Spacing, chart};
use crate::kit::figure::canvas::{ACCENT, Canvas, INK, PAPER, Svg, WARNING, lettering};
use crate::kit::figure::legend::{Look, score_line, stagger};
use crate::kit::figure::lettering::{fit, width};
use crate::risk::quantity::Measure;

const HEIGHT: i32 = 120;
const LEFT: i32 = 52;

struct Trace {
    points: Vec<(f64, f64)>,
    look: Look,
    label: String,
}

fn draw(title: &str, axis: Axis, traces: &[Trace], line: Option<(f64, String)>, size: i32, t: Language) -> Svg {
    let (left, right) = (LEFT.max(axis.overhang()), axis.overhang().max(16));
    let peak = |trace: &Trace| {
        let top = trace.points.iter().map(|point| point.1).fold(0.0, f64::max);
        let mut peaks = trace.points.iter().filter(|point| point.1 >= top).map(|point| point.0);
        peaks.next().map(|first| (first.midpoint(peaks.next_back().unwrap_or(first)), trace.label.clone()))
    };
    let labels = line.iter().cloned().chain(traces.iter().filter(|trace| !trace.label.is_empty()).filter_map(peak));
    let labels: Vec<(i32, String)> =
        labels.map(|(x, text)| (axis.map(&x, (left, size - right)), fit(&text, size * 2 / 3))).collect();
    // The line's label has the lowest lane to itself, so that the figure keeps its height as the line moves.
    let (line_label, others) = labels.split_at(line.iter().len());
    let lifted =
        stagger(others, 4, size).into_iter().map(|place| place.map(|(x, lane)| (x, lane + line_label.len() as i32)));
    let places: Vec<_> = stagger(line_label, 1, size).into_iter().chain(lifted).collect();
    let top = 10 + places.iter().flatten().map(|&(_, lane)| (lane + 1) * 16).max().unwrap_or(0);
    Canvas::draw(title, (size, top + HEIGHT + FOOT), |canvas, area| {
        let chart = chart(area, (left, top, right), axis, Axis::membership(t))?;
        for Trace { points, look, label } in traces.iter().filter(|trace| !trace.points.is_empty()) {
            let ends = [points[points.len() - 1].0, points[0].0].map(|x| (x, 0.0));
            let mut outline: Vec<_> = points.iter().chain(&ends).map(|point| chart.backend_coord(point)).collect();
            outline.dedup();
            canvas.mark(if label.is_empty() { title } else { label }, None, || look.draw(area, &outline))?;
        }
        if let Some((x, _)) = &line {
            score_line(area, chart.backend_coord(&(*x, 0.0)).0, top - 5, top + HEIGHT)?;
        }
        let placed = labels.iter().zip(places).filter_map(|(label, place)| Some((&label.1, place?)));
        for (text, (x, lane)) in placed {
            area.draw_text(text, &lettering(&INK, HPos::Center), (x, top - 14 - lane * 16))?;
        }
        Ok(())
    })
}

/// Any result with its mode and its cuts, on a logarithmic axis.
pub fn cuts_figure(
    title: &str,
    (mode, cuts): (Option<f64>, &[[f64; 2]]),
    measure: Measure,
    tolerable: Option<f64>,
    size: i32,
    t: Language,
) -> Svg {
    // An end at 0 is drawn two decades below the least that is not.
    let floor = cuts.iter().flatten().filter(|&&end| end > 0.0).fold(1.0, |least: f64, &end| least.min(end)) / 100.0;
    let side = |end: usize| {
        cuts.iter().enumerate().map(move |(level, cut)| (cut[end].max(floor).log10(), level as f64 / LEVELS as f64))
    };
    let points: Vec<(f64, f64)> = side(0).chain(side(1).rev()).collect();
    let line = tolerable.map(|limit| (limit.log10(), format!("{} {}", t.limit_label(), t.number(limit))));
    let xs = points.iter().map(|point| point.0).chain(line.iter().map(|line| line.0));
    let (low, high) = xs.fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), x| (low.min(x), high.max(x)));
    let high = (high + 0.3).ceil().min(if measure == Measure::Probability { 0.0 } else { f64::INFINITY });
    let spacing = match measure {
        Measure::Probability => Spacing::LogProbability,
        Measure::Frequency => Spacing::LogFrequency,
    };
    let axis = Axis::of_scale(((low - 0.3).floor(), high), spacing, size - LEFT - 24, t);
    let label = mode.map(|mode| t.chance(mode)).unwrap_or_default();
    draw(title, axis, &[Trace { points, look: Look::Aggregate, label }], line, size, t)
}

/// A variable's terms; and in the rule viewer, its value and for an output the clipped shapes together.
pub fn variable_figure(variable: &Variable, value: Option<f64>, shape: &[[f64; 4]], size: i32, t: Language) -> Svg {
    let [low, high] = variable.range;
    let even = || (0..=160).map(move |step| low + (high - low) * f64::from(step) / 160.0);
    let term = |term: &Term| {
        let mut xs: Vec<f64> = term
            .landmarks()
            .into_iter()
            .flat_map(|x| [x.next_down(), x, x.next_up()])
            .filter(|x| (low..=high).contains(x))
            .collect();
        xs.extend(even().filter(|&x| term.corners().is_none() || x == low).chain([high]));
        xs.sort_by(f64::total_cmp);
        let points = match term.curve {
            Curve::Constant => vec![(term.parameters[0], 1.0)],
            Curve::Linear => Vec::new(),
            _ => xs.into_iter().map(|x| (x, term.membership(x))).collect(),
        };
        Trace { points, look: if shape.is_empty() { Look::Answer } else { Look::Unused }, label: term.name.clone() }
    };
    let top = shape.iter().map(|piece| piece[1].max(piece[3])).fold(1.0, f64::max);
    let gapless = shape.iter().enumerate().flat_map(|(index, &[x0, y0, x1, y1])| {
        let gap = index.checked_sub(1).map(|before| shape[before][2]).filter(|&end| x0 - end > 1e-9 * (high - low));
        gap.into_iter().flat_map(move |end| [(end, 0.0), (x0, 0.0)]).chain([(x0, y0 / top), (x1, y1 / top)])
    });
    let traces: Vec<Trace> = variable
        .terms
        .iter()
        .take(40)
        .map(term)
        .chain([Trace { points: gapless.collect(), look: Look::Aggregate, label: String::new() }])
        .collect();
    let axis = Axis::of_scale((low, high), Spacing::Linear, size - LEFT - 24, t).titled(&variable.name);
    draw(&variable.name, axis, &traces, value.map(|value| (value, format!("= {}", t.number(value)))), size, t)
}

/// For each input, the frequency from its low end to its high end, around that at the modes.
pub fn tornado_figure(rows: &[(String, [f64; 2])], centre: f64, size: i32, t: Language) -> Svg {
    const ROW: i32 = 38;
    let rows = &rows[..rows.len().min(12)];
    let (low, high) = rows.iter().fold((centre, centre), |(low, high), row| (low.min(row.1[0]), high.max(row.1[1])));
    let axis =
        Axis::of_scale((low.max(1e-300).log10().floor(), high.log10().ceil()), Spacing::LogFrequency, size - 48, t);
    let side = axis.overhang().max(8);
    let height = ROW * rows.len() as i32 + 4;
    Canvas::draw(t.tornado(), (size, 4 + height + FOOT), |canvas, area| {
        let chart = chart(area, (side, 4, side), axis, Axis::unmarked(height))?;
        let x = |value: f64| chart.backend_coord(&(value.log10(), 0.0)).0;
        for ((name, [low, high]), y) in rows.iter().zip((4..).step_by(ROW as usize)) {
            let span = t.span(&t.number(*low), &t.number(*high));
            canvas.mark(&format!("{name}: {span}"), None, || {
                area.draw(&Rectangle::new([(0, y), (size, y + 17)], PAPER.filled()))?;
                area.draw_text(&fit(name, size - width(&span) - 20), &lettering(&INK, HPos::Left), (4, y + 9))?;
                area.draw_text(&span, &lettering(&INK, HPos::Right), (size - 4, y + 9))?;
                area.draw(&Rectangle::new([(x(*low), y + 20), (x(centre), y + 33)], ACCENT.mix(0.7).filled()))?;
                area.draw(&Rectangle::new([(x(centre), y + 20), (x(*high), y + 33)], WARNING.mix(0.8).filled()))?;
                score_line(area, x(centre), y + 18, y + 35)
            })?;
        }
        Ok(())
    })
}
