//! A procedure's disturbances, its changes, and its exams.

use crate::base::label::Language;
use crate::base::sorting::OrderBy;
use crate::kit::figure::bars::{Bar, Bars};
use crate::kit::figure::canvas::{ACCENT, Svg};
use crate::kit::figure::heat_map::{HeatCell, HeatLegend, HeatMap};
use crate::kit::figure::legend::{Swatch, Tone};
use crate::studies::procedure::analysis::exams::{ItemRate, Observed};
use crate::studies::procedure::analysis::{Disturbance, Disturbances};
use crate::studies::procedure::model::Procedure;

/// A heat map of the disturbances, with the links outlined.
pub fn matrix_figure(procedure: &Procedure, matrix: &Disturbances, size: i32, t: Language) -> Svg {
    let steps = procedure.main_steps();
    // The last step disturbs none, and none disturbs the first.
    let mut rows: Vec<_> =
        steps.iter().take(steps.len().saturating_sub(1)).map(|(_, step)| (t.item_name(step), Vec::new())).collect();
    for Disturbance { influence, is_link } in &matrix.pairs {
        let value = influence.input.share.mode();
        let (_, cells) = &mut rows[influence.from];
        cells.push(HeatCell { column: influence.to - 1, heat: value, value, outlined: *is_link });
    }
    HeatMap {
        title: t.disturbance_map(),
        colour: ACCENT,
        legend: HeatLegend { palest: t.no_disturbance(), darkest: t.full_disturbance(), outlined: t.a_link() },
        rows_title: t.error_in_step(),
        columns_title: t.disturbs_step(),
        columns: steps.iter().skip(1).map(|(_, step)| step.code.as_str()).collect(),
        rows,
        format: &|value| t.decimals(value, 2),
        note: None,
    }
    .draw(size)
}

/// A bar for each change, up to `most`. `changes` are names, the best first, each with the share of the outcome's
/// probability that it takes away.
pub fn changes_figure(changes: Vec<(String, f64)>, most: usize, size: i32, t: Language) -> Svg {
    let top = changes.first().map_or(100.0, |(_, best)| 100.0 * best);
    let bar =
        |(label, share): (String, f64)| Bar { label, value: 100.0 * share, text: t.percent(share), ..Bar::default() };
    let bars = changes.into_iter().map(bar).collect();
    Bars { title: t.changes_ranked(), axis: t.lowers_by_percent(), top, legend: Vec::new(), bars, most }.draw(size, t)
}

fn exam_bar(ItemRate { item, failed, .. }: &ItemRate, t: Language) -> Bar {
    let label = item.mention(t);
    let text = format!("{}/{}", failed.events, failed.trials);
    Bar { label, value: failed.value, text, tone: Tone::Medium, ..Bar::default() }
}

/// Each item's share of all failed marks, the largest first, with their running sum.
pub fn exam_pareto_figure(observed: &Observed, most: usize, size: i32, t: Language) -> Svg {
    let all_failures = observed.items.iter().map(|rate| rate.failed.events).sum::<usize>() as f64;
    let mut bars = Vec::new();
    let mut running_sum = 0.0;
    for rate in observed.items.iter().filter(|rate| rate.failed.events > 0) {
        let value = rate.failed.events as f64 / all_failures;
        running_sum += value;
        bars.push(Bar { value, text: t.count(rate.failed.events), cumulative: Some(running_sum), ..exam_bar(rate, t) });
    }
    let legend = vec![(Swatch::Bar(Tone::Medium), t.failures()), (Swatch::Line, t.cumulative_share())];
    Bars { title: t.pareto_of_items(), axis: t.share_of_failures(), top: 1.0, legend, bars, most }.draw(size, t)
}

/// Each item's rate of failure with its 95% interval, the highest first.
pub fn exam_rates_figure(observed: &Observed, most: usize, size: i32, t: Language) -> Svg {
    let bar = |rate: &ItemRate| Bar { interval: Some([rate.failed.low, rate.failed.high]), ..exam_bar(rate, t) };
    let mut bars: Vec<Bar> = observed.items.iter().map(bar).collect();
    bars.order_by(|one, other| other.value.total_cmp(&one.value));
    let legend = vec![(Swatch::Bar(Tone::Medium), t.failure_rate()), (Swatch::Whisker, t.interval_95())];
    Bars { title: t.rates_of_items(), axis: t.failure_rate(), top: 1.0, legend, bars, most }.draw(size, t)
}
