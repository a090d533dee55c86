//! The factors' weights and classes, and the working of the chosen one.

use std::sync::Arc;

use leptos::prelude::*;

use super::LimitField;
use crate::judgement::findings::ranking::basis;
use crate::judgement::tabs::RESULTS;
use crate::judgement::ui::remarks::WhatMoved;
use crate::judgement::ui::{Chosen, ItemWorking, ShowMore};
use crate::kit::widgets::{DataTable, Figure, Findings, ProblemList, Severity};
use crate::studies::factors::analysis::Standard;
use crate::studies::factors::figures::pareto_figure;
use crate::studies::factors::findings::standard_findings;
use crate::studies::factors::tables::{groups_table, standard_table};
use crate::studies::factors::working::weight_working;
use crate::studies::ui::bench;

/// How many factors fit the first screen.
const DRAWN_AT_FIRST: usize = 15;

#[component]
pub fn StandardTab(standard: Memo<Arc<Standard>>) -> impl IntoView {
    let (_, t) = bench();
    let judged = Memo::new(move |_| Arc::clone(&standard.read().judged));
    let study = judged.read_untracked().id.study;
    let keys = Memo::new(move |_| judged.read().judgement.items.iter().map(|item| item.id.0).collect());
    let chosen = Chosen::new(study, RESULTS, keys, move || standard.read().factors[0].row);
    let code = move || judged.read().judgement.items[chosen.row.get()].code.clone();
    let most = RwSignal::new(DRAWN_AT_FIRST);
    let choose = move |item: u32| chosen.choose(item);
    view! {
        <Findings findings=Signal::derive(move || standard_findings(&standard.read(), t)) />
        <div class="results" data-factor=code>
            <div class="chart">
                <Figure
                    title=t.pareto_of_factors()
                    draw=move |width| pareto_figure(&standard.read(), most.get(), width, t)
                    chosen=chosen.key
                    choose
                />
                {ShowMore::button(most, move || standard.read().factors.len())}
                <ProblemList
                    problems=Signal::derive(move || judged.read().warnings.clone())
                    severity=Severity::Warning
                />
                <p class="hint">{t.weights_text()}</p>
                <p class="hint">{move || basis(&judged.read(), t)}</p>
                <WhatMoved judged=Signal::derive(move || Some(judged.get())) />
                <div class="row limits">
                    <LimitField study label=t.class_a_limit() limit=|limits| &mut limits.class_a />
                    <LimitField study label=t.class_b_limit() limit=|limits| &mut limits.class_b />
                </div>
            </div>
            <ItemWorking
                judged
                chosen
                last=Signal::derive(move || weight_working(&standard.read(), chosen.row.get(), t))
            />
            <div class="chart">
                <Show when=move || !judged.read().judgement.groups.is_empty()>
                    <DataTable table=Signal::derive(move || groups_table(&standard.read(), t)) />
                </Show>
                <DataTable table=Signal::derive(move || standard_table(&standard.read(), t)) chosen=chosen.key choose />
            </div>
        </div>
    }
}
