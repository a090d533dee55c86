//! A procedure's disturbances, its changes, and its exams.

use super::bars::{Bar, Bars};
use super::canvas::{ACCENT, Svg};
use super::heat_map::{HeatCell, HeatMap};
use super::legend::{Swatch, Tone};
use crate::analysis::exams::{ItemRate, Observed};
use crate::analysis::procedure::Disturbances;
use crate::project::{Language, Procedure};

pub fn matrix_figure(procedure: &Procedure, matrix: &Disturbances, size: i32, t: Language) -> Svg {
    let steps = procedure.main_steps();
    // The last step disturbs none, and none disturbs the first.
    let mut rows: Vec<_> =
        steps.iter().take(steps.len().saturating_sub(1)).map(|(_, step)| (t.item_name(step), Vec::new())).collect();
    for &(ref pair, outlined) in &matrix.pairs {
        let value = pair.input.share.mode();
        rows[pair.from].1.push(HeatCell { column: pair.to - 1, heat: value, value, outlined });
    }
    HeatMap {
        title: t.disturbance_map(),
        colour: ACCENT,
        legend: [t.no_disturbance(), t.full_disturbance(), t.a_link()],
        axes: [t.error_in_step(), t.disturbs_step()],
        columns: steps.iter().skip(1).map(|(_, step)| step.code.as_str()).collect(),
        rows,
        written: &|value| t.decimals(value, 2),
        note: None,
    }
    .draw(size)
}

/// `changes` are names, each with the share of the outcome's probability that it takes away.
pub fn changes_figure(changes: Vec<(String, f64)>, most: usize, size: i32, t: Language) -> Svg {
    let top = changes.first().map_or(100.0, |best| 100.0 * best.1);
    let bar =
        |(label, share): (String, f64)| Bar { label, value: 100.0 * share, text: t.percent(share), ..Bar::default() };
    let bars = changes.into_iter().map(bar).collect();
    Bars { title: t.changes_ranked(), axis: t.lowers_by_percent(), top, legend: Vec::new(), bars, most }.draw(size, t)
}

pub fn exam_pareto_figure(observed: &Observed, most: usize, size: i32, t: Language) -> Svg {
    let failed = || observed.items.iter().filter(|own| own.failed.events > 0);
    let (total, mut sum) = (failed().map(|own| own.failed.events).sum::<usize>(), 0);
    let bar = |ItemRate { item, failed, .. }: &ItemRate| {
        sum += failed.events;
        Bar {
            label: format!("{} {}", item.code, item.label.get(t)),
            value: failed.value,
            text: format!("{}/{}", failed.events, failed.trials),
            tone: Tone::Medium,
            interval: Some([failed.low, failed.high]),
            cumulative: Some(sum as f64 / total as f64),
            ..Bar::default()
        }
    };
    let legend = vec![
        (Swatch::Bar(Tone::Medium), t.failure_rate()),
        (Swatch::Whisker, t.interval_95()),
        (Swatch::Line, t.cumulative_failures()),
    ];
    Bars {
        title: t.pareto_of_items(),
        axis: t.rate_and_share(),
        top: 1.0,
        legend,
        bars: failed().map(bar).collect(),
        most,
    }
    .draw(size, t)
}
