//! The fit with its working, and the decisions that follow from it.

use std::sync::Arc;

use leptos::prelude::*;

use super::{LifeScreen, warnings};
use crate::engine::weibull::Weibull;
use crate::kit::widgets::{DataTable, Figure, Working, segments};
use crate::studies::life::analysis::Aged;
use crate::studies::life::figures::{cost_figure, probability_plot};
use crate::studies::life::findings;
use crate::studies::life::model::{Confidence, Estimator};

pub fn fit(screen: LifeScreen) -> AnyView {
    let t = screen.bench.words();
    let life = screen.life;
    let estimators = Estimator::ALL.iter().map(|&estimator| (estimator, t.estimator_name(estimator))).collect();
    let levels = Confidence::ALL.iter().map(|&level| (level, t.level(level))).collect();
    view! {
        <div class="row" hidden=move || life.read().records.len() == 0>
            {segments(
                t.estimator(),
                estimators,
                move || life.read().estimator,
                move |estimator| screen.set(|life| life.estimator = estimator),
            )}
            {segments(
                t.confidence(),
                levels,
                move || life.read().confidence,
                move |level| screen.set(|life| life.confidence = level),
            )}
            {screen.field(t.fixed_shape(), |life| &mut life.fixed_shape)}
        </div>
        {screen.when_fitted(fitted)}
    }
    .into_any()
}

fn fitted(screen: LifeScreen, aged: Memo<Arc<Aged>>) -> AnyView {
    let t = screen.bench.words();
    let others = move || aged.read().fitted.as_ref().map(|(_, _, fits)| findings::estimators(fits, t));
    view! {
        <p class="finding" role="status">
            {move || findings::finding(&aged.read(), t).sentence}
        </p>
        <p class="hint">{move || findings::basis(&aged.read(), t)}</p>
        {warnings(aged)}
        <div class="results">
            <Figure title=t.probability_plot() draw=move |width| probability_plot(&aged.read(), width, t) />
            <aside aria-label=t.working() tabindex="0">
                <h2>{t.working()}</h2>
                <Working steps=Memo::new(move |_| findings::working(&aged.read(), t)) />
            </aside>
            <DataTable table=Signal::derive(move || findings::estimates(&aged.read(), t)) />
        </div>
        <Show when=move || aged.read().fitted.is_some()>
            <DataTable table=Signal::derive(move || others().unwrap_or_default()) />
        </Show>
    }
    .into_any()
}

pub fn no_failures(screen: LifeScreen, curve: Weibull) -> AnyView {
    let t = screen.bench.words();
    let life = screen.life;
    view! {
        <p class="finding" role="status">
            {move || findings::least_finding(&life.read(), curve, t)}
        </p>
        <div class="results">
            <DataTable table=Signal::derive(move || findings::least_lives(&life.read(), curve, t)) />
            <aside aria-label=t.working() tabindex="0">
                <h2>{t.working()}</h2>
                <Working steps=Memo::new(move |_| findings::least_working(&life.read(), curve, t)) />
            </aside>
        </div>
    }
    .into_any()
}

pub fn decisions(screen: LifeScreen) -> AnyView {
    let t = screen.bench.words();
    view! {
        <p class="hint">{t.decisions_text()}</p>
        <div class="row">
            {screen.field(t.age_now(), |life| &mut life.age)} {screen.field(t.period_ahead(), |life| &mut life.period)}
            {screen.field(t.planned_cost(), |life| &mut life.costs[0])}
            {screen.field(t.unplanned_cost(), |life| &mut life.costs[1])} {screen.unit()}
        </div>
        {screen.when_fitted(decided)}
    }
    .into_any()
}

fn decided(screen: LifeScreen, aged: Memo<Arc<Aged>>) -> AnyView {
    let t = screen.bench.words();
    let steps = Memo::new(move |_| findings::decisions_working(&aged.read(), t));
    let sentences = move || {
        let decisions = findings::decisions(&aged.read(), t);
        decisions.into_iter().map(|decision| decision.sentence).collect::<Vec<_>>().join(" ")
    };
    let draw =
        move |width| aged.with(|aged| aged.costs().map(|costs| cost_figure(aged, costs, width, t)).unwrap_or_default());
    view! {
        <p class="finding" role="status">
            {sentences}
        </p>
        {warnings(aged)}
        <div class="results">
            <Show when=move || aged.read().costs().is_some()>
                <Figure title=t.cost_figure() draw />
            </Show>
            <aside aria-label=t.working() tabindex="0" hidden=move || steps.read().is_empty()>
                <h2>{t.working()}</h2>
                <Working steps />
            </aside>
            <DataTable table=Signal::derive(move || findings::by_age(&aged.read(), t)) />
        </div>
    }
    .into_any()
}
