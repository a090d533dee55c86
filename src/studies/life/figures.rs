//! The probability plot, the four curves of a life, and the cost of replacing.

use plotters::style::Color;

use super::analysis::{CHARACTERISTIC, LifeAnalysis, LifeCurve};
use super::fits::Fits;
use crate::base::label::Language;
use crate::engine::weibull::ranks::paper;
use crate::engine::weibull::{Costs, Weibull};
use crate::kit::figure::axis::Axis;
use crate::kit::figure::canvas::{ACCENT, ANSWER, Canvas, INK, Svg, WARNING};
use crate::kit::figure::legend::Stroke;
use crate::kit::figure::lettering::width;
use crate::kit::figure::lines::{Lines, Series, room};

/// A smooth curve is drawn as this many straight pieces.
const PIECES: u8 = 160;

// The ticks of Weibull paper, from the most wanted to the least. An axis takes those that it has room for.
const AGE_MULTIPLES: [f64; 10] = [1.0, 5.0, 2.0, 3.0, 7.0, 1.5, 4.0, 6.0, 8.0, 1.2];
const PERCENTS_FAILED: [f64; 17] =
    [10.0, 50.0, 90.0, 1.0, 99.0, 0.1, 0.01, 0.001, 1e-4, 99.99, 5.0, 20.0, 2.0, 70.0, 30.0, 0.5, 0.2];

/// Returns the values of x at which a smooth curve is drawn.
fn evenly_spaced(from: f64, to: f64) -> impl Iterator<Item = f64> + Clone {
    (0..=PIECES).map(move |step| from + (to - from) * f64::from(step) / f64::from(PIECES))
}

/// Returns the band of confidence on the probability of failure, or `None` for a typed curve.
/// `age_at` turns the figure's x into an age, and `y_of` turns a probability of failure into the figure's y.
fn confidence_band(
    analysis: &LifeAnalysis,
    xs: impl Iterator<Item = f64>,
    age_at: impl Fn(f64) -> f64,
    y_of: impl Fn(f64) -> f64,
    t: Language,
) -> Option<Series> {
    let fit = &analysis.fitted.as_ref()?.fit;
    let confidence = analysis.life.confidence;
    let spans = xs.map(|x| (x, fit.probability_bounds(age_at(x), confidence.quantile()).map(&y_of)));
    Some(Series::band(&t.bounds_at(t.level(confidence)), ACCENT, spans))
}

fn curve_name(analysis: &LifeAnalysis, t: Language) -> &'static str {
    if analysis.fitted.is_some() { t.fitted_curve() } else { t.typed_curve() }
}

fn age_title(analysis: &LifeAnalysis, t: Language) -> String {
    t.in_unit(t.age_axis(), analysis.life.unit)
}

/// Draws the failures and the curve on Weibull paper, where x is `log₁₀(age)` and a two-parameter curve is straight.
/// Ages are as recorded, so a curve with a location bends down towards it.
pub fn probability_plot(analysis: &LifeAnalysis, size: i32, t: Language) -> Svg {
    let curve = analysis.curve;
    let height = (size * 3 / 5).clamp(240, 380);
    let points: &[[f64; 2]] = analysis.fits().map_or(&[], |fits| &fits.points);
    let (left, right) = log_age_range(analysis, points);
    let x_axis = log_age_axis(left, right, size, t).titled(&age_title(analysis, t));
    let y_axis = share_failed_axis(points, height, t);
    let age_at = |x: f64| 10f64.powf(x);

    let mut series = Vec::new();
    if let Some(band) = confidence_band(analysis, evenly_spaced(left, right), age_at, paper, t) {
        series.push(band);
    }
    let line = evenly_spaced(left, right).map(|x| [x, paper(curve.probability(age_at(x)))]);
    series.push(Series::new(curve_name(analysis, t), ACCENT, Stroke::Line(0), line));
    if !points.is_empty() {
        let dots = points.iter().map(|&[age, share_failed]| [age.log10(), paper(share_failed)]);
        series.push(Series::new(t.failures(), ANSWER, Stroke::Dots, dots));
    }
    let tip = |x: f64| format!("{}: {}", t.age(age_at(x), analysis.life.unit), t.percent(curve.probability(age_at(x))));
    Lines { title: t.probability_plot(), axes: [x_axis, y_axis], height, series, cursor: None, levels: Vec::new() }
        .draw(size, Some(&tip))
}

/// Returns the least and the greatest `log₁₀(age)` to show: the points and the body of the curve, with a margin.
fn log_age_range(analysis: &LifeAnalysis, points: &[[f64; 2]]) -> (f64, f64) {
    let body_of_curve = [analysis.curve.life(0.05), analysis.curve.life(0.9).min(analysis.horizon())];
    let (mut least, mut greatest) = (f64::INFINITY, f64::NEG_INFINITY);
    for age in points.iter().map(|&[age, _]| age).chain(body_of_curve) {
        let log_age = age.max(1e-30).log10();
        least = least.min(log_age);
        greatest = greatest.max(log_age);
    }
    let margin = (0.08 * (greatest - least)).max(1e-3);
    (least - margin, greatest + margin)
}

fn log_age_axis(left: f64, right: f64, size: i32, t: Language) -> Axis {
    let mut ticks = Vec::new();
    for multiple in AGE_MULTIPLES {
        for power in left.floor() as i32..=right as i32 {
            let age = multiple * 10f64.powi(power);
            ticks.push((age.log10(), t.axis_tick(age, age)));
        }
    }
    // So narrow a range may hold no round age, so its middle gets a tick.
    if right - left < 0.2 {
        let middle = left.midpoint(right);
        ticks.push((middle, t.number(10f64.powf(middle))));
    }
    Axis::picked(left..right, ticks.into_iter(), room(size), |label| width(label) + 16)
}

/// Returns the axis of the share failed, which reaches past the first point and the last.
fn share_failed_axis(points: &[[f64; 2]], height: i32, t: Language) -> Axis {
    let least = points.first().map_or(0.01, |&[_, share_failed]| share_failed.min(0.02) / 2.0);
    let greatest = points.last().map_or(0.99, |&[_, share_failed]| share_failed.max(0.9).midpoint(1.0));
    let ticks = PERCENTS_FAILED.into_iter().map(|percent| (paper(percent / 100.0), format!("{}%", t.tick(percent))));
    Axis::picked(paper(least)..paper(greatest), ticks, height, |_| 22).titled(t.share_failed())
}

/// Draws one curve against age, up to the age `end` or else to the study's horizon.
pub fn life_figure(analysis: &LifeAnalysis, curve: LifeCurve, end: Option<f64>, size: i32, t: Language) -> Svg {
    let end = end.unwrap_or_else(|| analysis.horizon());
    let unit = analysis.life.unit;
    let value_at = |age: f64| curve.at(analysis.curve, age);
    let mut lines = Lines::plain(
        t.life_curve(curve),
        (&age_title(analysis, t), end),
        (&t.life_axis(curve, unit), (0.0, top_of_axis(analysis, curve, end))),
        (size, 200),
        t,
    );
    if curve.is_probability()
        && let Some(fits) = analysis.fits()
    {
        let y_of = |share_failed: f64| if curve == LifeCurve::Reliability { 1.0 - share_failed } else { share_failed };
        lines.series.extend(confidence_band(analysis, evenly_spaced(0.0, end), |age| age, y_of, t));
        lines.series.push(staircase(fits, y_of, t));
    }
    // The density and the hazard may be infinite at age 0.
    let ages = evenly_spaced(0.0, end).skip(if curve.is_probability() { 0 } else { 1 });
    let line = ages.map(|age| [age, value_at(age)]);
    lines.series.push(Series::new(curve_name(analysis, t), ACCENT, Stroke::Line(0), line));
    lines.draw(size, Some(&|age| format!("{}: {}", t.age(age, unit), t.chance(value_at(age)))))
}

/// Draws the reliability up to the age `end` with no words, for a picture that is too small for them.
pub fn curve_thumbnail(curve: Weibull, end: f64, size: i32, t: Language) -> Svg {
    const MARGIN: i32 = 12;
    let (right, base) = (size - MARGIN, size * 2 / 3);
    let pixel = |age: f64| {
        (
            Axis::place(&(0.0..end), age, (MARGIN, right)),
            Axis::place(&(0.0..1.0), curve.reliability(age), (base, MARGIN)),
        )
    };
    let line = Vec::from_iter(evenly_spaced(0.0, end).map(pixel));
    let feet = [right, MARGIN].map(|x| (f64::from(x), f64::from(base)));
    Canvas::draw(t.life_curve(LifeCurve::Reliability), (size, base + MARGIN), |canvas, area| {
        Stroke::Band.draw(canvas, area, ACCENT, &[&line[..], &feet[..]].concat())?;
        canvas.trace(line.iter().copied(), ACCENT.stroke_width(5), "none");
        Ok(())
    })
}

/// Returns the top of the y axis for a curve that is drawn up to the age `end`.
fn top_of_axis(analysis: &LifeAnalysis, curve: LifeCurve, end: f64) -> f64 {
    if curve.is_probability() {
        return 1.0;
    }
    // With a shape below 1 the curve starts from infinity, so its very start is passed over.
    let start = analysis.curve.location + if analysis.curve.shape < 1.0 { end / 80.0 } else { 0.0 };
    let highest = evenly_spaced(start, end.max(start)).map(|age| curve.at(analysis.curve, age)).fold(0.0, f64::max);
    if highest > 0.0 { 1.05 * highest } else { 1.0 }
}

/// Returns the estimate that assumes no distribution, as stairs. `y_of` turns a share failed into the figure's y.
fn staircase(fits: &Fits, y_of: impl Fn(f64) -> f64, t: Language) -> Series {
    let mut level = y_of(0.0);
    let mut corners = vec![[0.0, level]];
    for &[age, share_failed] in &fits.steps {
        corners.push([age, level]);
        level = y_of(share_failed);
        corners.push([age, level]);
    }
    if !fits.steps.is_empty() {
        corners.push([fits.oldest, level]);
    }
    let name = t.records_alone(if fits.has_intervals { "Turnbull" } else { "Kaplan-Meier" });
    Series::new(&name, ANSWER, Stroke::Line(2), corners)
}

/// Draws the cost rate against the age of replacement, beside that of running to failure.
pub fn cost_figure(analysis: &LifeAnalysis, costs: Costs, size: i32, t: Language) -> Svg {
    let (curve, unit) = (analysis.curve, analysis.life.unit);
    let best_age = curve.replacement_age(costs);
    let run_to_failure_rate = costs.unplanned / curve.mean();
    let mut end = curve.life(0.95).min(4.0 * curve.life(CHARACTERISTIC));
    if let Some(age) = best_age {
        end = end.max(1.2 * age);
    }
    let mut lines = Lines::plain(
        t.cost_figure(),
        (&age_title(analysis, t), end),
        (&t.cost_rate(t.per_unit(unit)), (0.0, 2.0 * run_to_failure_rate)),
        (size, (size / 2).clamp(220, 340)),
        t,
    );
    let planned = evenly_spaced(end / 200.0, end).map(|age| [age, curve.cost_rate(age, costs)]);
    let run_to_failure = [[0.0, run_to_failure_rate], [end, run_to_failure_rate]];
    lines.series = vec![
        Series::new(t.planned_at_age(), ACCENT, Stroke::Line(0), planned),
        Series::new(t.running_to_failure(), WARNING, Stroke::Line(1), run_to_failure),
    ];
    if let Some(age) = best_age {
        lines.series.push(Series::new(
            &t.cheapest_at(&t.age(age, unit)),
            INK,
            Stroke::Dots,
            [[age, curve.cost_rate(age, costs)]],
        ));
    }
    let tip = |age: f64| format!("{}: {}", t.age(age, unit), t.number(curve.cost_rate(age, costs)));
    Lines { cursor: best_age, ..lines }.draw(size, Some(&tip))
}
