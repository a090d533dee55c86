//! The mean cumulative function, the rate through time, the worst tags and modes, and each tag's timeline.

mod timeline;

pub use timeline::timeline;

use super::analysis::Burden;
use super::results::{Results, Tally};
use crate::base::label::Language;
use crate::base::sorting::OrderBy;
use crate::engine::repairs::Window;
use crate::kit::figure::axis::{Axis, Spacing};
use crate::kit::figure::bars::{Bar, Bars};
use crate::kit::figure::canvas::{ACCENT, ANSWER, Svg, WARNING};
use crate::kit::figure::legend::{Stroke, Swatch, Tone};
use crate::kit::figure::lines::{self, Lines, Series, room};
use crate::risk::repair_rate::NameKey;

/// The window is cut into this many periods, for the rate through time.
const PERIODS: u8 = 10;

/// A smooth curve is drawn as this many straight pieces.
const PIECES: u8 = 120;

/// A ranking draws this many tags or modes at most.
const MOST_BARS: usize = 12;

/// The ends of this many equal parts of a window.
fn ends_of_parts(window: Window, parts: u8) -> impl Iterator<Item = f64> {
    (1..=parts).map(move |part| window.end - window.length() * f64::from(parts - part) / f64::from(parts))
}

pub fn period_ends(window: Window) -> impl Iterator<Item = f64> {
    ends_of_parts(window, PERIODS)
}

/// The repairs per tag in one part of the window, in the unit in which rates are shown.
pub struct PeriodRate {
    pub window: Window,
    pub rate: f64,
}

/// Returns the slope of the mean cumulative function in each period.
pub fn rates_by_period(results: &Results) -> Vec<PeriodRate> {
    let mean_by = |age: f64| results.cumulative_by(age).map_or(0.0, |step| step.mean.value);
    let mut start = results.window.start;
    let mut periods = Vec::new();
    for end in period_ends(results.window) {
        let rate = (mean_by(end) - mean_by(start)) / (end - start) * results.rate_factor();
        periods.push(PeriodRate { window: Window { start, end }, rate });
        start = end;
    }
    periods
}

/// The axis of the window: in dates if the orders have them, and otherwise in ages.
fn time_axis(results: &Results, pixels: i32, t: Language) -> Axis {
    let Window { start, end } = results.window;
    match results.first_day {
        Some(first_day) => Axis::of_dates(first_day, start..end, pixels, t).titled(t.date_axis()),
        None => {
            Axis::of_scale((start, end), Spacing::Linear, pixels, t).titled(&t.in_unit(t.age_of_tag(), results.unit))
        }
    }
}

/// A figure's title, with the tag and the mode that it is about.
pub fn scoped_title(title: &str, results: &Results) -> String {
    let names = Vec::from_iter([&results.tag, &results.mode].into_iter().flatten().map(String::as_str));
    if names.is_empty() { title.to_owned() } else { format!("{title}: {}", names.join(", ")) }
}

/// The corners of the mean cumulative function's stairs: each an age, with the value and its two bounds.
fn stairs(results: &Results) -> Vec<(f64, [f64; 3])> {
    let mut level = [0.0; 3];
    let mut corners = vec![(results.window.start, level)];
    for step in &results.cumulative {
        corners.push((step.age, level));
        level = [step.mean.value, step.mean.bounds[0], step.mean.bounds[1]];
        corners.push((step.age, level));
    }
    corners.push((results.window.end, level));
    corners
}

/// Draws the mean cumulative function with its bounds, and the power law.
pub fn cumulative_figure(results: &Results, size: i32, t: Language) -> Svg {
    let (window, corners) = (results.window, stairs(results));
    let height = (size * 2 / 5).clamp(200, 300);
    let top = corners.iter().map(|&(_, [value, _, high])| high.min(3.0 * value)).fold(0.0, f64::max);
    let mut series = vec![
        Series::band(t.bounds_95(), ACCENT, corners.iter().map(|&(age, [_, low, high])| (age, [low, high]))),
        Series::new(t.as_recorded(), ACCENT, Stroke::Line(0), corners.iter().map(|&(age, [value, ..])| [age, value])),
    ];
    if let Some(law) = results.outlook.law {
        let ages = [window.start].into_iter().chain(ends_of_parts(window, PIECES));
        let curve = ages.map(|end| [end, law.expected(Window { end, ..window })]);
        series.push(Series::new(&t.power_law_with_shape(&t.number(law.shape.value)), ANSWER, Stroke::Line(1), curve));
    }
    let y_axis = Axis::upright((0.0, if top > 0.0 { 1.04 * top } else { 1.0 }), t.repairs_per_tag(), height, t);
    let tip = |age: f64| {
        let mean = results.cumulative_by(age).map_or(0.0, |step| step.mean.value);
        format!("{}: {}", results.when(age, t), t.number(mean))
    };
    let title = scoped_title(t.mean_cumulative_function(), results);
    let axes = [time_axis(results, room(size), t), y_axis];
    Lines { title: &title, axes, height, series, cursor: None, levels: Vec::new() }.draw(size, Some(&tip))
}

/// Draws the rate in each period beside the power law's and the present one. A step or a bathtub shows here.
pub fn rate_figure(results: &Results, size: i32, t: Language) -> Svg {
    const HEIGHT: i32 = 180;
    let (window, periods, present) = (results.window, rates_by_period(results), results.rate_of_one().value);
    let corners =
        periods.iter().flat_map(|period| [period.window.start, period.window.end].map(|age| [age, period.rate]));
    let mut series = vec![Series::new(t.as_recorded(), ACCENT, Stroke::Line(0), corners)];
    if let Some(law) = results.outlook.law {
        let curve = ends_of_parts(window, PIECES).map(|age| [age, law.rate(age) * results.rate_factor()]);
        series.push(Series::new(t.power_law(), ANSWER, Stroke::Line(1), curve));
    }
    let level = [[window.start, present], [window.end, present]];
    series.push(Series::new(t.present_rate_title(), WARNING, Stroke::Line(2), level));
    let top = 1.15 * periods.iter().map(|period| period.rate).fold(present, f64::max);
    let unit = results.rate_unit(t);
    let tip = |age: f64| {
        let rate = periods.iter().find(|period| age <= period.window.end).map_or(0.0, |period| period.rate);
        format!("{}: {} {unit}", results.when(age, t), t.number(rate))
    };
    let title = scoped_title(t.rate_through_time(), results);
    let axes = [time_axis(results, room(size), t), Axis::upright((0.0, top), &t.per_tag(unit), HEIGHT, t)];
    Lines { title: &title, axes, height: HEIGHT, series, cursor: None, levels: Vec::new() }.draw(size, Some(&tip))
}

/// Draws the mean cumulative function with no words. `None` if there are no repairs.
pub fn thumbnail(results: &Results, size: i32, t: Language) -> Option<Svg> {
    let (window, top) = (results.window, results.cumulative.last()?.mean.value);
    let share = |(age, [value, ..]): (f64, [f64; 3])| [(age - window.start) / window.length(), value / top];
    Some(lines::thumbnail(t.mean_cumulative_function(), stairs(results).into_iter().map(share), size))
}

/// Ranks the tags. By count, each is set against its fair share, and those beyond bad luck are marked.
pub fn tags_figure(results: &Results, burden: Burden, size: i32, t: Language) -> Svg {
    let (mut bars, mut legend) = (Vec::new(), Vec::new());
    for tag in results.tags.iter().filter(|tag| !tag.name.is_empty()) {
        let mut bar = bar_of(&tag.name, tag.tally, burden, t);
        if burden == Burden::Repairs {
            bar.marker = Some(tag.standing.expected);
            bar.tone = if tag.standing.stands_out() { Tone::Warning } else { Tone::Medium };
        }
        bars.push(bar);
    }
    if burden == Burden::Repairs {
        legend.push((Swatch::Score, t.fair_share()));
        if bars.iter().any(|bar| bar.tone == Tone::Warning) {
            legend.push((Swatch::Bar(Tone::Warning), t.more_than_bad_luck()));
        }
    }
    let (title, axis) = (scoped_title(t.worst_tags(), results), t.burden_title(burden, &results.currency));
    ranking(Bars { title: &title, axis: &axis, top: 0.0, legend, bars, most: MOST_BARS }, size, t)
}

pub fn modes_figure(results: &Results, burden: Burden, size: i32, t: Language) -> Svg {
    let bars = results.modes.iter().map(|mode| bar_of(&mode.name, mode.tally, burden, t)).collect();
    let (title, axis) = (scoped_title(t.worst_modes(), results), t.burden_title(burden, &results.currency));
    ranking(Bars { title: &title, axis: &axis, top: 0.0, legend: Vec::new(), bars, most: MOST_BARS }, size, t)
}

/// The bar of a tag or a mode. A total that some of its orders are missing from is shown as a least value.
fn bar_of(name: &str, tally: Tally, burden: Burden, t: Language) -> Bar {
    let value = burden.total(tally);
    let number = if value.fract() == 0.0 || value >= 100.0 { t.count(value.round() as usize) } else { t.number(value) };
    Bar {
        label: t.mode_or_none(name).to_owned(),
        value,
        text: if burden.known(tally) < tally.repairs { format!("≥ {number}") } else { number },
        key: (!name.is_empty()).then(|| NameKey::of(name).0),
        tone: Tone::Medium,
        ..Bar::default()
    }
}

/// Draws the longest bars first, on an axis that holds them all.
fn ranking(mut figure: Bars, size: i32, t: Language) -> Svg {
    figure.bars.order_by(|one, other| other.value.total_cmp(&one.value));
    figure.top = figure.bars.iter().flat_map(|bar| bar.marker.into_iter().chain([bar.value])).fold(0.0, f64::max);
    figure.draw(size, t)
}
