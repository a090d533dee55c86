//! The pool as it would be otherwise: under each weighting, and without each expert or calibration question.

use std::sync::Arc;

use leptos::prelude::*;

use super::{MOST_DRAWN, Shown, chosen_question, question_menu, warnings};
use crate::base::label::Language;
use crate::base::sorting::OrderBy;
use crate::engine::classical_model::robustness::Case;
use crate::engine::classical_model::{Pool, Spread};
use crate::judgement::estimates::Weights;
use crate::judgement::estimates::analysis::Pooled;
use crate::judgement::estimates::job::RobustnessJob;
use crate::kit::figure::Svg;
use crate::kit::figure::legend::Tone;
use crate::kit::table::results::Table;
use crate::kit::widgets::{DataTable, Figure, Findings, JobStatus, use_job};
use crate::studies::estimate::figures::{Range, Ranges};
use crate::studies::estimate::findings::{Move, omitted_in_sentence};
use crate::studies::estimate::{findings, tables, tabs};
use crate::studies::ui::bench;

fn range_of(label: String, Spread { low, median, high, mean }: Spread, tone: Tone, t: Language) -> Range {
    Range { label, ends: [low, high], median: Some(median), mean: Some(mean), text: t.number(mean), tone }
}

/// Draws the pool that is in use among others. `others` names those.
fn pools_figure<'a>(pooled: &'a Pooled, row: usize, ranges: Vec<Range>, others: &str, t: Language) -> Ranges<'a> {
    let question = &pooled.estimates.questions[row];
    let named = |name: &str| format!("{name}, {}", t.estimate_between("5%", "95%"));
    let legend = vec![(Tone::Medium, named(t.estimate_in_use())), (Tone::Light, named(others))];
    Ranges { title: question.name(t), question, ranges, legend, text_heading: t.estimate_mean(), left_out: None }
}

fn weightings_figure(pooled: &Pooled, pools: &[Pool; 3], row: usize, width: i32, t: Language) -> Svg {
    let mut ranges = Vec::new();
    for pool in pools {
        let tone = if pool.weighting == pooled.pool.weighting { Tone::Medium } else { Tone::Light };
        let label = t.estimate_short_weighting(pool.weighting).to_owned();
        ranges.extend(pool.answers[row].as_ref().map(|answer| range_of(label, answer.spread, tone, t)));
    }
    pools_figure(pooled, row, ranges, t.estimate_other_weights(), t).draw(width, t)
}

/// The pool, and under it the cases that move it most.
fn omissions_figure(pooled: &Pooled, cases: &[Case], row: usize, width: i32, t: Language) -> Svg {
    let whole = pooled.pool.answers[row].as_ref();
    let mut ranges =
        Vec::from_iter(whole.map(|answer| range_of(t.estimate_pool().into(), answer.spread, Tone::Medium, t)));
    let mut moves = Vec::from_iter(cases.iter().filter_map(|case| Some((case.omission, Move::of(pooled, case, row)?))));
    moves.order_by(|first, second| second.1.size.total_cmp(&first.1.size));
    for (omission, moved) in moves.iter().take(MOST_DRAWN) {
        let label = t.estimate_without(&omitted_in_sentence(pooled, *omission, t));
        ranges.extend(moved.after.map(|after| range_of(label, after, Tone::Light, t)));
    }
    let left_out = (moves.len() > MOST_DRAWN).then(|| t.estimate_smaller_moves(moves.len() - MOST_DRAWN));
    Ranges { left_out, ..pools_figure(pooled, row, ranges, t.estimate_one_left_out(), t) }.draw(width, t)
}

pub fn weightings_tab(pooled: Shown) -> AnyView {
    let (_, t) = bench();
    let selection = chosen_question(pooled, tabs::WEIGHTINGS);
    let pools = Memo::new(move |_| Weights::ALL.map(|weights| pooled.read().model.pool(weights)));
    let findings = Signal::derive(move || Vec::from_iter(findings::of_weightings(&pools.read(), t)));
    let draw = move |width| weightings_figure(&pooled.read(), &pools.read(), selection.row.get(), width, t);
    let table = move |make: fn(&Pooled, &[Pool; 3], Language) -> Table| {
        Signal::derive(move || make(&pooled.read(), &pools.read(), t))
    };
    let has_interest = move || pooled.read().rows_of_interest().next().is_some();
    view! {
        <Show when=move || { pooled.read().model.least_answered > 0 } fallback=move || warnings(pooled)>
            <Findings findings />
            <div class="main-part estimate-results">
                <Figure title=t.estimate_three_weightings() draw>
                    {question_menu(pooled, selection)}
                </Figure>
                <p class="hint">{t.estimate_weightings_text()}</p>
                <DataTable table=table(|_, pools, t| tables::weightings(pools, t)) />
                <div hidden=move || !has_interest()>
                    <DataTable
                        table=table(tables::means_by_weighting)
                        chosen=selection.key
                        choose=move |key: u32| selection.show(key)
                    />
                </div>
                <DataTable table=table(tables::weights_by_weighting) />
            </div>
        </Show>
    }
    .into_any()
}

pub fn trust_tab(pooled: Shown) -> AnyView {
    let (_, t) = bench();
    let selection = chosen_question(pooled, tabs::TRUST);
    let pending = use_job(Memo::new(move |_| RobustnessJob::of(&pooled.read()).into()));
    // The cases know experts and questions by their places, so they are kept with the results that they were made for.
    let tested = Memo::new(move |_| Some((pooled.get(), pending.outcome()?.of::<RobustnessJob>()?)));
    let cases = move || tested.get().unwrap_or_else(|| (pooled.get(), Arc::default()));
    let findings = Signal::derive(move || {
        let (pooled, cases) = cases();
        findings::of_omissions(&pooled, &cases, t)
    });
    let draw = move |width| {
        let (pooled, cases) = cases();
        omissions_figure(&pooled, &cases, selection.row.get(), width, t)
    };
    let table = Memo::new(move |_| {
        let (pooled, cases) = cases();
        tables::largest_moves(&pooled, &cases, t)
    });
    view! {
        <JobStatus pending doing=t.estimate_leaving_each_out() />
        <Findings findings />
        <div class="main-part estimate-results">
            <Figure title=t.estimate_leaving_out() draw>
                {question_menu(pooled, selection)}
            </Figure>
            {warnings(pooled)}
            <p class="hint">{t.estimate_trust_text()}</p>
            <Show when=move || !table.read().rows.is_empty()>
                <DataTable table />
            </Show>
        </div>
    }
    .into_any()
}
