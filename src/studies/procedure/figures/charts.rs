//! A procedure's disturbances, its changes, and its exams.

use crate::base::label::Language;
use crate::kit::figure::bars::{Bar, Bars};
use crate::kit::figure::canvas::{ACCENT, Svg};
use crate::kit::figure::heat_map::{HeatCell, HeatMap};
use crate::kit::figure::legend::{Swatch, Tone};
use crate::studies::procedure::analysis::Disturbances;
use crate::studies::procedure::analysis::exams::{ItemRate, Observed};
use crate::studies::procedure::model::Procedure;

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

fn exam_bar(ItemRate { item, failed, .. }: &ItemRate, t: Language) -> Bar {
    let label = format!("{} {}", item.code, item.label.get(t));
    let text = format!("{}/{}", failed.events, failed.trials);
    Bar { label, value: failed.value, text, tone: Tone::Medium, ..Bar::default() }
}

pub fn exam_pareto_figure(observed: &Observed, most: usize, size: i32, t: Language) -> Svg {
    let failed = || observed.items.iter().filter(|rate| rate.failed.events > 0);
    let total = failed().map(|rate| rate.failed.events).sum::<usize>() as f64;
    let mut sum = 0.0;
    let bar = |rate: &ItemRate| {
        let value = rate.failed.events as f64 / total;
        sum += value;
        Bar { value, text: t.count(rate.failed.events), cumulative: Some(sum), ..exam_bar(rate, t) }
    };
    let legend = vec![(Swatch::Bar(Tone::Medium), t.failures()), (Swatch::Line, t.cumulative_share())];
    Bars {
        title: t.pareto_of_items(),
        axis: t.share_of_failures(),
        top: 1.0,
        legend,
        bars: failed().map(bar).collect(),
        most,
    }
    .draw(size, t)
}

pub fn exam_rates_figure(observed: &Observed, most: usize, size: i32, t: Language) -> Svg {
    let bar = |rate: &ItemRate| Bar { interval: Some([rate.failed.low, rate.failed.high]), ..exam_bar(rate, t) };
    let mut bars: Vec<Bar> = observed.items.iter().map(bar).collect();
    bars.sort_by(|p, q| q.value.total_cmp(&p.value));
    let legend = vec![(Swatch::Bar(Tone::Medium), t.failure_rate()), (Swatch::Whisker, t.interval_95())];
    Bars { title: t.failure_rate(), axis: t.failure_rate(), top: 1.0, legend, bars, most }.draw(size, t)
}
