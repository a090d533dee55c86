//! The probability plot, and the four curves of a life.

pub mod paper;

use self::paper::Paper;
use super::analysis::{LifeAnalysis, LifeFunction};
use super::fits::Fits;
use super::model::BoundsMethod;
use crate::base::label::Language;
use crate::engine::lifetime::{Bounds, Distribution, LifeCurve};
use crate::kit::figure::canvas::{ACCENT, ANSWER, MUTED, Svg};
use crate::kit::figure::legend::Stroke;
use crate::kit::figure::lines::{Lines, Series, thumbnail};

/// A smooth curve is drawn as this many straight pieces.
const PIECES: u8 = 160;
/// The axis of a density or a hazard with a band reaches this many times as high as the curve.
const ROOM_FOR_A_BAND: f64 = 1.6;

/// Returns the values of x at which a smooth curve is drawn.
pub(super) fn evenly_spaced(from: f64, to: f64) -> impl Iterator<Item = f64> + Clone {
    (0..=PIECES).map(move |step| from + (to - from) * f64::from(step) / f64::from(PIECES))
}

/// Names the band of confidence, with its method: `95% bounds (likelihood ratio)`.
fn band_name(analysis: &LifeAnalysis, t: Language) -> String {
    let method = match analysis.bounds_method() {
        BoundsMethod::LikelihoodRatio => t.bounds_method_name(BoundsMethod::LikelihoodRatio).to_lowercase(),
        BoundsMethod::Fisher => t.bounds_method_name(BoundsMethod::Fisher).to_owned(),
    };
    format!("{} ({method})", t.bounds_at(t.level(analysis.life.confidence)))
}

fn curve_name(analysis: &LifeAnalysis, t: Language) -> &'static str {
    if analysis.fitted.is_some() { t.distribution_name(analysis.curve.distribution()) } else { t.typed_curve() }
}

pub(super) fn age_title(analysis: &LifeAnalysis, t: Language) -> String {
    t.in_unit(t.age_axis(), analysis.life.unit)
}

/// Draws the failures, the curve and its rivals on the paper of the curve's distribution. Ages are as recorded, so a
/// curve with a location bends down towards it.
pub fn probability_plot(analysis: &LifeAnalysis, size: i32, t: Language) -> Svg {
    let (curve, unit) = (analysis.curve, analysis.life.unit);
    let distribution = curve.distribution();
    let points: &[[f64; 2]] = analysis.fits().map_or(&[], |fits| &fits.points);
    // On the even axes of exponential paper, the body of the curve could leave the dots in a corner.
    let body_of_curve = [curve.life(0.05), curve.life(0.9).min(analysis.horizon())];
    let shows_body = distribution != Distribution::Exponential || points.is_empty();
    let paper = Paper::new(distribution, points, if shows_body { &body_of_curve } else { &[] }, unit, size, t);

    let mut series = Vec::new();
    if analysis.fitted.is_some() {
        series.push(paper.band(&band_name(analysis, t), ACCENT, |age| analysis.probability_range(age)));
    }
    for (index, rival) in analysis.rivals().into_iter().enumerate() {
        series.push(
            paper.line(t.distribution_name(rival.distribution()), MUTED, index + 1, |age| rival.probability(age)),
        );
    }
    series.push(paper.line(curve_name(analysis, t), ACCENT, 0, |age| curve.probability(age)));
    if !points.is_empty() {
        series.push(paper.dots(t.failures(), ANSWER, Stroke::Dots, points));
    }
    let tip = |age: f64| format!("{}: {}", t.age(age, unit), t.percent(curve.probability(age)));
    paper.draw(&t.probability_plot(distribution), series, &tip)
}

/// Draws one function of age, up to the age `end` or else to the study's horizon.
pub fn life_figure(analysis: &LifeAnalysis, function: LifeFunction, end: Option<f64>, size: i32, t: Language) -> Svg {
    let end = end.unwrap_or_else(|| analysis.horizon());
    let unit = analysis.life.unit;
    let value_at = |age: f64| function.at(analysis.curve, age);
    // The density and the hazard may be infinite at age 0.
    let ages = evenly_spaced(0.0, end).skip(if function.is_probability() { 0 } else { 1 });
    let spans: Vec<_> = ages.clone().filter_map(|age| Some((age, range_at(analysis, function, age)?))).collect();
    let top = if function.is_probability() {
        1.0
    } else {
        highest_value(analysis, function, end) * if spans.is_empty() { 1.05 } else { ROOM_FOR_A_BAND }
    };
    let mut lines = Lines::plain(
        t.life_function(function),
        (&age_title(analysis, t), end),
        (&t.life_axis(function, unit), (0.0, top)),
        (size, 200),
        t,
    );
    if !spans.is_empty() {
        let name = t.bounds_at(t.level(analysis.life.confidence));
        lines.series.push(Series::band(&name, ACCENT, spans.into_iter()));
    }
    if function.is_probability()
        && let Some(fits) = analysis.fits()
    {
        let y_of = |share: f64| if function == LifeFunction::Reliability { 1.0 - share } else { share };
        lines.series.push(staircase(fits, y_of, t));
    }
    let line = ages.map(|age| [age, value_at(age)]);
    lines.series.push(Series::new(curve_name(analysis, t), ACCENT, Stroke::Line(0), line));
    lines.draw(size, Some(&|age| format!("{}: {}", t.age(age, unit), t.chance(value_at(age)))))
}

/// Returns the bounds on a function at an age, if it has any. An open end runs to the edge of the figure.
fn range_at(analysis: &LifeAnalysis, function: LifeFunction, age: f64) -> Option<[f64; 2]> {
    match function {
        LifeFunction::Probability => analysis.probability_range(age),
        LifeFunction::Reliability => analysis.probability_range(age).map(|[low, high]| [1.0 - high, 1.0 - low]),
        LifeFunction::Density | LifeFunction::Hazard => {
            let Bounds { low, high } = analysis.ratio_bounds_if_chosen(|curve| function.at(curve, age))?;
            Some([low.unwrap_or(0.0), high.unwrap_or(f64::INFINITY)])
        }
    }
}

/// Draws the reliability up to the age `end` with no words, for a picture that is too small for them.
pub fn curve_thumbnail(curve: LifeCurve, end: f64, size: i32, t: Language) -> Svg {
    let points = evenly_spaced(0.0, end).map(|age| [age / end, curve.reliability(age)]);
    thumbnail(t.life_function(LifeFunction::Reliability), points, size)
}

/// Returns the highest density or hazard up to the age `end`, or 1 if it is 0 throughout.
fn highest_value(LifeAnalysis { curve, .. }: &LifeAnalysis, function: LifeFunction, end: f64) -> f64 {
    // With a shape below 1 the curve may start from infinity, so its very start is passed over.
    let start = curve.location() + if curve.shape() < 1.0 { end / 80.0 } else { 0.0 };
    let highest = evenly_spaced(start, end.max(start)).map(|age| function.at(*curve, age)).fold(0.0, f64::max);
    if highest > 0.0 { highest } else { 1.0 }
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
