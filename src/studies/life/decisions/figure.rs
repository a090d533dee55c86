//! The cost of replacing, against the age of replacement.

use super::bounds_of;
use crate::base::label::Language;
use crate::engine::lifetime::{Bounds, Costs, LifeCurve};
use crate::kit::figure::canvas::{ACCENT, INK, Svg, WARNING};
use crate::kit::figure::legend::Stroke;
use crate::kit::figure::lines::{Lines, Series};
use crate::studies::life::analysis::{CHARACTERISTIC, LifeAnalysis};
use crate::studies::life::figures::{age_title, evenly_spaced};

/// The top of the axis, in percent of the cost of running to failure.
const TOP: f64 = 200.0;

/// Draws the cost as a share of that of running to failure. Both move with the curve, so only a band on their ratio
/// shows whether replacing pays. With an infinite mean life there is no ratio, and so no figure.
pub fn cost_figure(analysis: &LifeAnalysis, costs: Costs, size: i32, t: Language) -> Option<Svg> {
    let (curve, unit) = (analysis.curve, analysis.life.unit);
    if !curve.mean().is_finite() {
        return None;
    }
    let best_age = curve.replacement_age(costs);
    let end = curve.life(0.95).min(4.0 * curve.life(CHARACTERISTIC)).max(1.2 * best_age.unwrap_or(0.0));
    let percent = |curve: LifeCurve, age: f64| 100.0 * (1.0 - curve.saving(age, costs));
    let ages = || evenly_spaced(end / 200.0, end);
    let mut lines = Lines::plain(
        t.cost_figure(),
        (&age_title(analysis, t), end),
        (t.relative_cost(), (0.0, TOP)),
        (size, (size / 2).clamp(220, 340)),
        t,
    );

    let span_at = |age: f64| {
        let Bounds { low, high } = bounds_of(analysis, &|curve| percent(curve, age))?;
        Some((age, [low.unwrap_or(0.0).min(TOP), high.unwrap_or(TOP).min(TOP)]))
    };
    if let Some(spans) = ages().step_by(2).map(span_at).collect::<Option<Vec<_>>>() {
        lines.series.push(Series::band(&t.bounds_at(t.level(analysis.life.confidence)), ACCENT, spans.into_iter()));
    }
    let point = |age: f64| [age, percent(curve, age)];
    lines.series.push(Series::new(t.planned_at_age(), ACCENT, Stroke::Line(0), ages().map(point)));
    lines.series.push(Series::new(t.running_to_failure(), WARNING, Stroke::Line(1), [[0.0, 100.0], [end, 100.0]]));
    if let Some(age) = best_age {
        lines.series.push(Series::new(&t.cheapest_at(&t.age(age, unit)), INK, Stroke::Dots, [point(age)]));
    }
    let tip = |age: f64| {
        let rate = format!("{} {}", t.number(curve.cost_rate(age, costs)), t.per_unit(unit));
        format!("{}: {}% ({rate})", t.age(age, unit), t.number(percent(curve, age)))
    };
    Some(Lines { cursor: best_age, ..lines }.draw(size, Some(&tip)))
}
