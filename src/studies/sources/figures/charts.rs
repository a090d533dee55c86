//! Sources against x: their curves, their degrees, their noise, and their cleaning.

use plotters::style::RGBColor;

use crate::base::label::Language;
use crate::engine::weibull::Weibull;
use crate::kit::figure::canvas::{ACCENT, ANSWER, DANGER, INK, MUTED, Svg, WARNING};
use crate::kit::figure::legend::Stroke;
use crate::kit::figure::lines::{Lines, Series};
use crate::studies::life::analysis::LifeCurve;
use crate::studies::sources::analysis::{Compared, Pair, STEPS, Simulated};

const SMOOTH: usize = 120;

fn colour(source: usize) -> RGBColor {
    [ACCENT, WARNING, ANSWER, DANGER, MUTED][source % 5]
}

fn frame<'a>(compared: &Compared, title: &'a str, y: (&str, (f64, f64)), size: (i32, i32), t: Language) -> Lines<'a> {
    Lines::plain(title, (&t.in_unit("x", compared.unit), compared.end), y, size, t)
}

fn line(compared: &Compared, name: &str, colour: RGBColor, pattern: usize, value: impl Fn(f64) -> f64) -> Series {
    Series::new(name, colour, Stroke::Line(pattern), compared.xs(SMOOTH).map(|x| [x, value(x)]))
}

fn curves<'a>(compared: &'a Compared, t: Language) -> impl Iterator<Item = Series> + 'a {
    compared
        .known
        .iter()
        .enumerate()
        .map(move |(index, known)| line(compared, known.name(t), colour(index), index, |x| known.curve.probability(x)))
}

pub fn curves_figure(compared: &Compared, pair: Pair, cursor: f64, size: i32, t: Language) -> Svg {
    let mut lines =
        frame(compared, t.life_curve(LifeCurve::Probability), (t.probability(), (0.0, 1.0)), (size, 130), t);
    let points = pair
        .into_iter()
        .zip([Stroke::Dots, Stroke::Rings])
        .map(|(source, stroke)| Series::new("", colour(source), stroke, compared.points(source)));
    lines.series = points.chain(curves(compared, t)).collect();
    Lines { cursor: Some(cursor), ..lines }.draw(size, None)
}

pub fn degrees_figure(compared: &Compared, pair: Pair, cursor: f64, size: i32, t: Language) -> Svg {
    let mut lines = frame(compared, t.degrees(), (t.degree(), (-1.0, 1.0)), (size, 150), t);
    let points = compared.paired_points(pair);
    lines.series = vec![
        Series::new("", ANSWER, Stroke::Rings, points.iter().map(|(x, node)| [*x, node.certainty()])),
        Series::new("", DANGER, Stroke::Dots, points.iter().map(|(x, node)| [*x, node.contradiction()])),
        line(compared, t.certainty(), ANSWER, 1, |x| compared.node(pair, x).certainty()),
        line(compared, t.contradiction(), DANGER, 0, |x| compared.node(pair, x).contradiction()),
    ];
    // μER is evidence, so it stands here and not among the probabilities.
    let combined = |x: f64| compared.combined(x).unwrap_or(0.0);
    lines.series.extend(compared.combined(0.0).map(|_| line(compared, t.extractor(), INK, 2, combined)));
    Lines { cursor: Some(cursor), levels: compared.settings.controls.0[2..].into(), ..lines }.draw(size, None)
}

pub fn noise_figure(compared: &Compared, pair: Pair, simulated: &Simulated, size: i32, t: Language) -> Svg {
    let gct = |x: f64| compared.node(pair, x).contradiction();
    let band = |name: &str, colour: RGBColor, spans: &[[f64; 2]]| {
        Series::band(name, colour, compared.xs(STEPS).zip(spans.iter().copied()))
    };
    let mut lines = frame(compared, t.noise_figure(), (t.contradiction(), (-1.0, 1.0)), (size, 300), t);
    lines.series = vec![
        band(t.noise_alone(), ANSWER, &simulated.band_alone),
        band(t.with_noise(), DANGER, &simulated.band),
        line(compared, t.without_noise(), DANGER, 0, gct),
    ];
    lines.series.push(Series::new(
        t.one_run(),
        INK,
        Stroke::Dots,
        compared.xs(STEPS).zip(&simulated.first).map(|(x, &gct)| [x, gct]),
    ));
    let tip = |x: f64| format!("x = {}: Gct = {}", t.number(x), t.decimals(gct(x), 3));
    Lines { levels: compared.settings.controls.0[2..].into(), ..lines }.draw(size, Some(&tip))
}

/// One source's readings, with its curve before and after those that are bad are left out.
pub fn cleaning_figure(compared: &Compared, source: usize, size: i32, t: Language) -> Svg {
    let Some((known, cleaned)) = compared.known.get(source).and_then(|known| Some((known, known.cleaned.as_ref()?)))
    else {
        return Svg::default();
    };
    let readings = |kept: bool| {
        let chosen = known.readings.iter().filter(|(_, reading)| known.keeps(reading) == kept);
        let points: Vec<[f64; 2]> = chosen.map(|(_, reading)| [reading.x, reading.p]).collect();
        points.iter().copied().step_by(points.len().div_ceil(1_000).max(1)).collect::<Vec<_>>()
    };
    let allowed = |x: f64| (x, [-1.0, 1.0].map(|side| known.curve.probability(x) + side * cleaned.allowed(x)));
    let mut lines = frame(compared, known.name(t), (t.probability(), (0.0, 1.0)), (size, 220), t);
    lines.series = vec![
        Series::band(
            if cleaned.tolerance == cleaned.noise { "±3σ" } else { t.allowed_band() },
            ACCENT,
            compared.xs(SMOOTH).map(allowed),
        ),
        line(compared, t.before_cleaning(), WARNING, 1, |x| cleaned.before.probability(x)),
        line(compared, t.after_cleaning(), ACCENT, 0, |x| known.curve.probability(x)),
        Series::new(t.kept(), ANSWER, Stroke::Dots, readings(true)),
        Series::new(t.dropped(), DANGER, Stroke::Crosses, readings(false)),
    ];
    lines.draw(
        size,
        Some(&|x| {
            format!(
                "x = {}: {} → {}",
                t.number(x),
                t.chance(cleaned.before.probability(x)),
                t.chance(known.curve.probability(x))
            )
        }),
    )
}

/// The consensus; or in a dispute, the band between the curves.
pub fn consensus_figure(compared: &Compared, consensus: Option<Weibull>, size: i32, t: Language) -> Svg {
    let all = |x: f64| compared.known.iter().map(move |known| known.curve.probability(x));
    let band = |(index, [from, to]): (usize, [f64; 2])| {
        let xs = (0..=60).map(|step| from + (to - from) * f64::from(step) / 60.0);
        Series::band(
            if index == 0 { t.in_dispute() } else { "" },
            DANGER,
            xs.map(|x| (x, [all(x).fold(1.0, f64::min), all(x).fold(0.0, f64::max)])),
        )
    };
    let agreed = consensus.map(|curve| line(compared, t.consensus_curve(), INK, 2, |x| curve.probability(x)));
    let mut lines = frame(compared, t.cleaned_curves(), (t.probability(), (0.0, 1.0)), (size, 220), t);
    lines.series =
        compared.disputed().into_iter().enumerate().map(band).chain(curves(compared, t)).chain(agreed).collect();
    lines.draw(
        size,
        Some(&|x| format!("x = {}: {}", t.number(x), t.list(all(x).map(|probability| t.chance(probability))))),
    )
}
