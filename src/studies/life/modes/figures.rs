//! The figures of a study's modes and groups.

use plotters::style::RGBColor;

use super::by_group::{GroupFit, Groups};
use super::by_mode::Modes;
use crate::base::label::Language;
use crate::base::sorting::OrderBy;
use crate::engine::lifetime::{Bounds, LifeCurve};
use crate::kit::figure::bars::{Bar, Bars};
use crate::kit::figure::canvas::{ACCENT, ANSWER, DANGER, INK, MUTED, PAPER, Svg, WARNING};
use crate::kit::figure::legend::{Stroke, Swatch, Tone};
use crate::kit::figure::lines::{Lines, Series};
use crate::kit::outline::MOST_DRAWN;
use crate::studies::life::analysis::B10;
use crate::studies::life::figures::evenly_spaced;
use crate::studies::life::figures::paper::Paper;
use crate::studies::life::model::Life;

/// How one mode or group is told from the others: by colour, and also by its dashes and its marks.
#[derive(Clone, Copy)]
struct Look {
    colour: RGBColor,
    dashes: usize,
    marks: Stroke,
}

/// A figure has as many curves as there are looks. The solid line is kept for all together.
const LOOKS: [Look; 5] = [
    Look { colour: ACCENT, dashes: 1, marks: Stroke::Dots },
    Look { colour: WARNING, dashes: 2, marks: Stroke::Rings },
    Look { colour: ANSWER, dashes: 3, marks: Stroke::Crosses },
    Look { colour: DANGER, dashes: 1, marks: Stroke::Rings },
    Look { colour: MUTED, dashes: 2, marks: Stroke::Dots },
];

/// A curve with the failures that it was fitted to.
struct Drawn<'a> {
    name: String,
    failed: usize,
    curve: LifeCurve,
    points: &'a [[f64; 2]],
}

/// Keeps the curves with the most failures, as many as can be told apart. The series names the rest in a legend.
fn with_most_failures(mut curves: Vec<Drawn<'_>>, t: Language) -> (Vec<Drawn<'_>>, Option<Series>) {
    curves.order_by_key(|curve| std::cmp::Reverse(curve.failed));
    let left_out = curves.len().saturating_sub(LOOKS.len());
    curves.truncate(LOOKS.len());
    (curves, (left_out > 0).then(|| Series::new(&t.curves_not_drawn(&t.count(left_out)), PAPER, Stroke::Dots, [])))
}

fn mode_curves(modes: &Modes, t: Language) -> Vec<Drawn<'_>> {
    let curves = modes.fits.iter();
    curves
        .map(|fit| Drawn { name: t.mode_label(&fit.mode), failed: fit.failed, curve: fit.curve, points: &fit.points })
        .collect()
}

/// The line for all the modes, or for all the groups.
struct Whole<'a> {
    name: &'static str,
    share_failed: &'a dyn Fn(f64) -> f64,
    b10: f64,
}

/// Draws curves and their failures on the study's probability paper, with a solid line for the whole.
fn on_paper(title: &str, curves: Vec<Drawn>, whole: Whole, life: &Life, size: i32, t: Language) -> Svg {
    let (curves, left_out) = with_most_failures(curves, t);
    let points = Vec::from_iter(curves.iter().flat_map(|curve| curve.points).copied());
    let paper = Paper::new(life.distribution, &points, &[whole.b10], life.unit, size, t);
    let mut series = vec![paper.line(whole.name, INK, 0, whole.share_failed)];
    for (drawn, look) in curves.iter().zip(LOOKS) {
        series.push(paper.line(&drawn.name, look.colour, look.dashes, |age| drawn.curve.probability(age)));
        series.push(paper.dots("", look.colour, look.marks, drawn.points));
    }
    series.extend(left_out);
    paper.draw(&t.on_paper(title, life.distribution), series, &|age| {
        let shares = curves.iter().map(|drawn| format!("; {} {}", drawn.name, t.percent(drawn.curve.probability(age))));
        let of_whole = t.percent((whole.share_failed)(age));
        format!("{}: {} {of_whole}{}", t.age(age, life.unit), whole.name, String::from_iter(shares))
    })
}

/// Draws each mode as if it acted alone, and all of them together.
pub fn modes_plot(modes: &Modes, life: &Life, size: i32, t: Language) -> Svg {
    let all = modes.competing();
    let whole =
        Whole { name: t.all_modes_together(), share_failed: &|age| all.probability(age), b10: modes.together.b10 };
    on_paper(t.modes_plot(), mode_curves(modes, t), whole, life, size, t)
}

/// Draws each mode's share of the failure rate, `hᵢ / Σ h`, at the ages that the records cover.
pub fn mode_shares(modes: &Modes, life: &Life, size: i32, t: Language) -> Svg {
    let all = modes.competing();
    let share = |curve: LifeCurve, age: f64| curve.hazard(age) / all.hazard(age);
    let mut lines = Lines::plain(
        t.mode_shares_figure(),
        (&t.in_unit(t.age_axis(), life.unit), modes.oldest),
        (t.percent_of_failures(), (0.0, 100.0)),
        (size, 200),
        t,
    );
    let (curves, left_out) = with_most_failures(mode_curves(modes, t), t);
    for (drawn, look) in curves.iter().zip(LOOKS) {
        let points = evenly_spaced(modes.first_failure, modes.oldest).map(|age| [age, 100.0 * share(drawn.curve, age)]);
        lines.series.push(Series::new(&drawn.name, look.colour, Stroke::Line(look.dashes), points));
    }
    lines.series.extend(left_out);
    let tip = |age: f64| {
        let shares = curves.iter().map(|drawn| format!("{} {}", drawn.name, t.percent(share(drawn.curve, age))));
        format!("{}: {}", t.age(age, life.unit), Vec::from_iter(shares).join("; "))
    };
    lines.draw(size, Some(&tip))
}

/// Draws each group's curve, and the one curve for all. It is `None` if there is no such curve.
pub fn groups_plot(groups: &Groups, life: &Life, size: i32, t: Language) -> Option<Svg> {
    let pooled = groups.pooled?.curve;
    let curves = groups.fits.iter().filter_map(|group| {
        Some(Drawn { name: group.name.clone(), failed: group.failed, curve: group.fit()?.curve, points: &group.points })
    });
    let whole =
        Whole { name: t.all_groups_as_one(), share_failed: &|age| pooled.probability(age), b10: pooled.life(B10) };
    Some(on_paper(t.groups_plot(), curves.collect(), whole, life, size, t))
}

/// Draws each group's B10 life with its bounds, against that of the one curve for all. It is `None` if there is none.
pub fn group_lives(groups: &Groups, life: &Life, size: i32, t: Language) -> Option<Svg> {
    let of_all = groups.pooled?.curve.life(B10);
    let mut bars = Vec::from_iter(groups.fits.iter().filter_map(|group| group_bar(group, of_all, t)));
    // Of too many groups, the worst and the best are drawn.
    let is_cut = bars.len() > MOST_DRAWN;
    if is_cut {
        bars[MOST_DRAWN / 2..].rotate_right(MOST_DRAWN - MOST_DRAWN / 2);
    }
    let drawn = &bars[..bars.len().min(MOST_DRAWN)];
    let longest = drawn.iter().map(|bar| bar.value).fold(of_all, f64::max);
    let highest_bound = drawn.iter().filter_map(|bar| Some(bar.interval?[1])).fold(longest, f64::max);
    let bounds = t.bounds_at(t.level(life.confidence));
    let mut legend =
        vec![(Swatch::Bar(Tone::Medium), "B10"), (Swatch::Whisker, &bounds), (Swatch::Score, t.all_groups_as_one())];
    if drawn.iter().any(|bar| bar.tone == Tone::Light) {
        legend.push((Swatch::Bar(Tone::Light), t.no_failure_so_at_least()));
    }
    let figure = Bars {
        title: t.group_lives_figure(),
        axis: &t.in_unit(t.b10_life_axis(), life.unit),
        top: 1.05 * highest_bound.min(2.0 * longest),
        legend,
        bars,
        most: MOST_DRAWN,
    };
    Some(figure.draw(size, t))
}

/// Returns a group's bar, unless nothing is known of its life. `of_all` is the B10 life of the one curve for all.
fn group_bar(group: &GroupFit, of_all: f64, t: Language) -> Option<Bar> {
    let bar = Bar { label: group.name.clone(), marker: Some(of_all), ..Bar::default() };
    if let Some(b10) = group.least_b10() {
        return Some(Bar { value: b10, text: format!("≥ {}", t.number(b10)), tone: Tone::Light, ..bar });
    }
    let b10 = group.b10()?;
    let interval = group.b10_bounds.map(|Bounds { low, high }| [low.unwrap_or(0.0), high.unwrap_or(f64::INFINITY)]);
    Some(Bar { value: b10, text: t.number(b10), tone: Tone::Medium, interval, ..bar })
}
