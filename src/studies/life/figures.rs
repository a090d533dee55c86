//! The probability plot, the four curves of a life, and the cost of replacing.

use super::analysis::{Aged, LifeCurve};
use crate::base::label::Language;
use crate::engine::weibull::ranks::paper;
use crate::kit::figure::axis::Axis;
use crate::kit::figure::canvas::{ACCENT, ANSWER, INK, Svg, WARNING};
use crate::kit::figure::legend::Stroke;
use crate::kit::figure::lettering::width;
use crate::kit::figure::lines::{Lines, Series, room};

fn evenly([from, to]: [f64; 2]) -> impl Iterator<Item = f64> + Clone {
    (0..=160).map(move |step| from + (to - from) * f64::from(step) / 160.0)
}

fn bounds(
    aged: &Aged,
    xs: impl Iterator<Item = f64>,
    at: impl Fn(f64) -> f64,
    y: impl Fn(f64) -> f64,
    t: Language,
) -> Option<Series> {
    let name = t.bounds_at(t.level(aged.life.confidence));
    aged.bounds(|fit, quantile| {
        Series::band(&name, ACCENT, xs.map(|x| (x, fit.probability_bounds(at(x), quantile).map(&y))))
    })
}

fn curve_name(aged: &Aged, t: Language) -> &'static str {
    if aged.fitted.is_some() { t.fitted_curve() } else { t.typed_curve() }
}

/// Ages are as recorded, so a curve with a location bends down towards it.
pub fn probability_plot(aged: &Aged, size: i32, t: Language) -> Svg {
    let curve = aged.curve;
    let height = (size * 3 / 5).clamp(240, 400);
    let points = aged.fitted.as_ref().map_or(&[][..], |(.., fits)| &fits.points);
    let shares = [
        points.first().map_or(0.01, |&[_, failed]| failed.min(0.02) / 2.0),
        points.last().map_or(0.99, |&[_, failed]| failed.max(0.9).midpoint(1.0)),
    ];
    let ages = points.iter().map(|&[age, _]| age).chain([curve.life(0.05), curve.life(0.9).min(aged.horizon())]);
    let (low, high) = ages.fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), age| {
        (low.min(age.max(1e-30).log10()), high.max(age.max(1e-30).log10()))
    });
    let margin = (0.08 * (high - low)).max(1e-3);
    let (low, high) = (low - margin, high + margin);
    let multiples = [1.0, 5.0, 2.0, 3.0, 7.0, 1.5, 4.0, 6.0, 8.0, 1.2]
        .into_iter()
        .flat_map(|multiple| (low.floor() as i32..=high as i32).map(move |power| multiple * 10f64.powi(power)));
    let ticks = multiples
        .map(|age| (age.log10(), t.axis_tick(age, age)))
        .chain((high - low < 0.2).then(|| (low.midpoint(high), t.number(10f64.powf(low.midpoint(high))))));
    let x = Axis::picked(low..high, ticks, room(size), |label| width(label) + 16)
        .titled(&t.in_unit(t.age_axis(), aged.life.unit));
    let percents = [10.0, 50.0, 90.0, 1.0, 99.0, 0.1, 0.01, 0.001, 1e-4, 99.99, 5.0, 20.0, 2.0, 70.0, 30.0, 0.5, 0.2];
    let ticks = percents.into_iter().map(|percent| (paper(percent / 100.0), format!("{}%", t.tick(percent))));
    let y = Axis::picked(paper(shares[0])..paper(shares[1]), ticks, height, |_| 22).titled(t.share_failed());
    let age = |x: f64| 10f64.powf(x);
    let line = Series::new(
        curve_name(aged, t),
        ACCENT,
        Stroke::Line(0),
        evenly([low, high]).map(|x| [x, paper(curve.probability(age(x)))]),
    );
    let dots = (!points.is_empty()).then(|| {
        Series::new(
            t.failures(),
            ANSWER,
            Stroke::Dots,
            points.iter().map(|&[age, failed]| [age.log10(), paper(failed)]),
        )
    });
    let series = [bounds(aged, evenly([low, high]), age, paper, t), Some(line), dots].into_iter().flatten().collect();
    let tip = |x: f64| format!("{}: {}", t.age(age(x), aged.life.unit), t.percent(curve.probability(age(x))));
    Lines { title: t.probability_plot(), axes: [x, y], height, series, cursor: None, levels: Vec::new() }
        .draw(size, Some(&tip))
}

/// Draws one curve, up to the age `end` if one is given.
pub fn life_figure(aged: &Aged, curve: LifeCurve, end: Option<f64>, size: i32, t: Language) -> Svg {
    let end = end.unwrap_or_else(|| aged.horizon());
    let title = t.life_curve(curve);
    let value = |age: f64| curve.at(aged.curve, age);
    // A shape below 1 starts from infinity.
    let starts = aged.curve.location + if aged.curve.shape < 1.0 { end / 80.0 } else { 0.0 };
    let top = if curve.is_probability() {
        1.0
    } else {
        1.05 * evenly([starts, end.max(starts)]).map(value).fold(0.0, f64::max)
    };
    let mut lines = Lines::plain(
        title,
        (&t.in_unit(t.age_axis(), aged.life.unit), end),
        (&t.life_axis(curve, aged.life.unit), (0.0, if top > 0.0 { top } else { 1.0 })),
        (size, 200),
        t,
    );
    let share = |failed: f64| if curve == LifeCurve::Reliability { 1.0 - failed } else { failed };
    if let Some((.., fits)) = aged.fitted.as_ref().filter(|_| curve.is_probability()) {
        let corners = fits
            .steps
            .iter()
            .scan(0.0, |before, &[age, failed]| Some([[age, std::mem::replace(before, failed)], [age, failed]]));
        let last = fits.steps.last().map(|&[_, failed]| [fits.oldest, failed]);
        let steps =
            [[0.0; 2]].into_iter().chain(corners.flatten()).chain(last).map(|[age, failed]| [age, share(failed)]);
        lines.series.extend(bounds(aged, evenly([0.0, end]), |age| age, share, t));
        lines.series.push(Series::new(
            if fits.has_intervals { "Turnbull" } else { "Kaplan-Meier" },
            ANSWER,
            Stroke::Line(2),
            steps,
        ));
    }
    lines.series.push(Series::new(
        curve_name(aged, t),
        ACCENT,
        Stroke::Line(0),
        evenly([0.0, end]).skip(usize::from(!curve.is_probability())).map(|age| [age, value(age)]),
    ));
    lines.draw(size, Some(&|age| format!("{}: {}", t.age(age, aged.life.unit), t.chance(value(age)))))
}

pub fn cost_figure(aged: &Aged, costs: [f64; 2], size: i32, t: Language) -> Svg {
    let curve = aged.curve;
    let best = curve.replacement_age(costs);
    // This is the cost rate of running to failure.
    let never = costs[1] / curve.mean();
    let end = curve.life(0.95).min(4.0 * curve.life(0.632)).max(1.2 * best.unwrap_or(0.0));
    let mut lines = Lines::plain(
        t.cost_figure(),
        (&t.in_unit(t.age_axis(), aged.life.unit), end),
        (&t.cost_rate(t.per_unit(aged.life.unit)), (0.0, 2.0 * never)),
        (size, 240),
        t,
    );
    lines.series = vec![
        Series::new(
            t.planned_at_age(),
            ACCENT,
            Stroke::Line(0),
            evenly([end / 200.0, end]).map(|age| [age, curve.cost_rate(age, costs)]),
        ),
        Series::new(t.running_to_failure(), WARNING, Stroke::Line(1), [[0.0, never], [end, never]]),
    ];
    lines.series.extend(
        best.map(|age| {
            Series::new(&t.age(age, aged.life.unit), INK, Stroke::Dots, [[age, curve.cost_rate(age, costs)]])
        }),
    );
    Lines { cursor: best, ..lines }
        .draw(size, Some(&|age| format!("{}: {}", t.age(age, aged.life.unit), t.number(curve.cost_rate(age, costs)))))
}
