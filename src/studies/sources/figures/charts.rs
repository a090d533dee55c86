//! Sources against their age x: their curves, their degrees, their noise, and their cleaning.

use plotters::style::RGBColor;

use crate::base::label::Language;
use crate::engine::cleaning::Reading;
use crate::engine::lifetime::LifeCurve;
use crate::engine::paraconsistent::Controls;
use crate::kit::figure::canvas::{ACCENT, ANSWER, DANGER, INK, MUTED, Svg, WARNING};
use crate::kit::figure::legend::Stroke;
use crate::kit::figure::lines::{Lines, Series};
use crate::studies::life::analysis::LifeFunction;
use crate::studies::sources::analysis::{Pair, STEPS, Simulated, SourcesAnalysis, Stretch};

/// A smooth curve is drawn as this many straight pieces.
const PIECES: usize = 120;
/// Of more kept or dropped readings than this, only every so many are drawn.
const MOST_READINGS_DRAWN: usize = 1_000;

const PROBABILITY_RANGE: (f64, f64) = (0.0, 1.0);
const DEGREE_RANGE: (f64, f64) = (-1.0, 1.0);

fn source_colour(index: usize) -> RGBColor {
    const COLOURS: [RGBColor; 5] = [ACCENT, ANSWER, WARNING, DANGER, MUTED];
    COLOURS[index % COLOURS.len()]
}

/// Returns a chart against x with no series yet. `y` is the title and the range of its other axis.
fn empty_chart<'a>(
    analysis: &SourcesAnalysis,
    title: &'a str,
    y: (&str, (f64, f64)),
    size: (i32, i32),
    t: Language,
) -> Lines<'a> {
    Lines::plain(title, (&t.in_unit(t.age_x(), analysis.unit), analysis.end), y, size, t)
}

fn age_label(analysis: &SourcesAnalysis, x: f64, t: Language) -> String {
    t.age_heading(&t.age(x, analysis.unit))
}

/// Returns a smooth line over all x. `pattern` numbers its dashes, and 0 is solid.
fn line(analysis: &SourcesAnalysis, name: &str, colour: RGBColor, pattern: usize, y_at: impl Fn(f64) -> f64) -> Series {
    Series::new(name, colour, Stroke::Line(pattern), analysis.xs(PIECES).map(|x| [x, y_at(x)]))
}

/// Returns a line for each source's curve.
fn source_lines(analysis: &SourcesAnalysis, t: Language) -> impl Iterator<Item = Series> {
    analysis.sources.iter().enumerate().map(move |(index, source)| {
        line(analysis, source.name(t), source_colour(index), index, |x| source.curve.probability(x))
    })
}

/// Returns the upper and the lower control limit on the degree of contradiction, Gct.
fn contradiction_limits(analysis: &SourcesAnalysis) -> Vec<f64> {
    let Controls([.., upper, lower]) = analysis.settings.controls;
    vec![upper, lower]
}

/// Draws every source's curve, with the points of two sources and a cursor at an x.
pub fn curves_figure(analysis: &SourcesAnalysis, pair: Pair, cursor: f64, size: i32, t: Language) -> Svg {
    let title = t.life_function(LifeFunction::Probability);
    let mut chart = empty_chart(analysis, title, (t.probability(), PROBABILITY_RANGE), (size, 130), t);
    let [first, second] = pair;
    chart.series = vec![
        Series::new("", source_colour(first), Stroke::Dots, analysis.points(first)),
        Series::new("", source_colour(second), Stroke::Rings, analysis.points(second)),
    ];
    chart.series.extend(source_lines(analysis, t));
    Lines { cursor: Some(cursor), ..chart }.draw(size, None)
}

/// Draws the certainty and the contradiction of two sources, with a cursor at an x.
pub fn degrees_figure(analysis: &SourcesAnalysis, pair: Pair, cursor: f64, size: i32, t: Language) -> Svg {
    let mut chart = empty_chart(analysis, t.degrees(), (t.degree(), DEGREE_RANGE), (size, 150), t);
    let points = analysis.paired_points(pair);
    chart.series = vec![
        Series::new("", ANSWER, Stroke::Rings, points.iter().map(|(x, node)| [*x, node.certainty()])),
        Series::new("", DANGER, Stroke::Dots, points.iter().map(|(x, node)| [*x, node.contradiction()])),
        line(analysis, t.certainty(), ANSWER, 1, |x| analysis.node(pair, x).certainty()),
        line(analysis, t.contradiction(), DANGER, 0, |x| analysis.node(pair, x).contradiction()),
    ];
    // The contradiction extractor combines three or more sources into one degree of evidence. That is no probability,
    // so its line is drawn here and not with the curves.
    let combined: Option<Vec<[f64; 2]>> =
        analysis.xs(PIECES).map(|x| Some([x, analysis.combined_evidence(x)?])).collect();
    if let Some(points) = combined {
        chart.series.push(Series::new(t.extractor(), INK, Stroke::Line(2), points));
    }
    Lines { cursor: Some(cursor), levels: contradiction_limits(analysis), ..chart }.draw(size, None)
}

/// Draws the contradiction of two sources without noise, with it, and from noise alone.
pub fn noise_figure(analysis: &SourcesAnalysis, pair: Pair, simulated: &Simulated, size: i32, t: Language) -> Svg {
    let gct = |x: f64| analysis.node(pair, x).contradiction();
    let band = |name: &str, colour: RGBColor, spans: &[[f64; 2]]| {
        Series::band(name, colour, analysis.xs(STEPS).zip(spans.iter().copied()))
    };
    let first_run = analysis.xs(STEPS).zip(&simulated.first_run).map(|(x, &gct)| [x, gct]);
    let mut chart = empty_chart(analysis, t.noise_figure(), (t.contradiction_axis(), DEGREE_RANGE), (size, 300), t);
    chart.series = vec![
        band(t.noise_alone(), ANSWER, &simulated.band_of_noise_alone),
        band(t.with_noise(), DANGER, &simulated.band),
        line(analysis, t.without_noise(), DANGER, 0, gct),
        Series::new(t.one_run(), INK, Stroke::Dots, first_run),
    ];
    let tip = |x: f64| format!("{}: Gct = {}", age_label(analysis, x, t), t.decimals(gct(x), 3));
    Lines { levels: contradiction_limits(analysis), ..chart }.draw(size, Some(&tip))
}

/// Draws one source's readings, with its curve before and after the bad ones are left out.
pub fn cleaning_figure(analysis: &SourcesAnalysis, index: usize, size: i32, t: Language) -> Svg {
    // On the page, a figure can outlive its source or its readings for a moment.
    let Some(source) = analysis.sources.get(index) else { return Svg::default() };
    let Some(cleaned) = &source.cleaned else { return Svg::default() };
    let before = |x: f64| cleaned.before.probability(x);
    let after = |x: f64| source.curve.probability(x);
    let allowed = analysis.xs(PIECES).map(|x| (x, [after(x) - cleaned.allowed(x), after(x) + cleaned.allowed(x)]));
    let band_name = if cleaned.tolerance == cleaned.noise { t.within_noise() } else { t.allowed_band() };
    let (kept, dropped): (Vec<_>, Vec<_>) = source.plain_readings().partition(|reading| source.keeps(reading));

    let title = t.readings_of(source.name(t));
    let mut chart = empty_chart(analysis, &title, (t.probability(), PROBABILITY_RANGE), (size, 220), t);
    chart.series = vec![
        Series::band(band_name, ACCENT, allowed),
        line(analysis, t.before_cleaning(), WARNING, 1, before),
        line(analysis, t.after_cleaning(), ACCENT, 0, after),
        Series::new(t.kept(), ANSWER, Stroke::Dots, thinned_points(&kept)),
        Series::new(t.dropped(), DANGER, Stroke::Crosses, thinned_points(&dropped)),
    ];
    let tip = |x: f64| format!("{}: {} → {}", age_label(analysis, x, t), t.chance(before(x)), t.chance(after(x)));
    chart.draw(size, Some(&tip))
}

fn thinned_points(readings: &[&Reading]) -> Vec<[f64; 2]> {
    let stride = readings.len().div_ceil(MOST_READINGS_DRAWN).max(1);
    readings.iter().step_by(stride).map(|reading| [reading.x, reading.p]).collect()
}

/// Draws every source's curve, with their consensus. Where they are in dispute, the gap between them is shaded.
pub fn consensus_figure(analysis: &SourcesAnalysis, consensus: Option<LifeCurve>, size: i32, t: Language) -> Svg {
    let mut chart = empty_chart(analysis, t.cleaned_curves(), (t.probability(), PROBABILITY_RANGE), (size, 220), t);
    for (index, stretch) in analysis.disputed().into_iter().enumerate() {
        // The legend names only the first of the bands.
        let name = if index == 0 { t.in_dispute() } else { "" };
        chart.series.push(band_between_curves(analysis, name, stretch));
    }
    chart.series.extend(source_lines(analysis, t));
    if let Some(curve) = consensus {
        chart.series.push(line(analysis, t.consensus_curve(), INK, 2, |x| curve.probability(x)));
    }
    let tip = |x: f64| {
        let chances = analysis.all_probabilities(x).map(|probability| t.chance(probability));
        format!("{}: {}", age_label(analysis, x, t), t.list(chances))
    };
    chart.draw(size, Some(&tip))
}

/// Returns the band from the lowest curve to the highest, over a stretch of x.
fn band_between_curves(analysis: &SourcesAnalysis, name: &str, Stretch { from, to }: Stretch) -> Series {
    let span_at = |x: f64| {
        let lowest = analysis.all_probabilities(x).fold(1.0, f64::min);
        let highest = analysis.all_probabilities(x).fold(0.0, f64::max);
        (x, [lowest, highest])
    };
    let xs = (0..=60).map(|step| from + (to - from) * f64::from(step) / 60.0);
    Series::band(name, DANGER, xs.map(span_at))
}
