//! The fit with its working, and the decisions that follow from it.

use std::sync::Arc;

use leptos::prelude::*;

use super::{LifeScreen, warnings};
use crate::engine::weibull::Weibull;
use crate::kit::figure::Svg;
use crate::kit::table::results::Table;
use crate::kit::widgets::{DataTable, Figure, Working, segments};
use crate::studies::life::analysis::LifeAnalysis;
use crate::studies::life::figures::{cost_figure, probability_plot};
use crate::studies::life::model::{Confidence, Estimator};
use crate::studies::life::{findings, tables, working};

/// Shows the choices of how to fit, and the fit that they give.
pub fn fit_tab(screen: LifeScreen) -> AnyView {
    let t = screen.bench.words();
    let life = screen.life;
    let estimators = Estimator::ALL.iter().map(|&estimator| (estimator, t.estimator_name(estimator))).collect();
    let levels = Confidence::ALL.iter().map(|&level| (level, t.level(level))).collect();
    view! {
        <div class="row" hidden=move || life.read().records.is_empty()>
            {segments(
                t.estimator(),
                estimators,
                move || life.read().estimator,
                move |estimator| screen.save_choice(|life| life.estimator = estimator),
            )}
            {segments(
                t.confidence(),
                levels,
                move || life.read().confidence,
                move |level| screen.save_choice(|life| life.confidence = level),
            )}
            {screen.number_field(t.fixed_shape(), |life| &mut life.fixed_shape)}
        </div>
        {screen.when_analysed(fit_results)}
    }
    .into_any()
}

fn fit_results(screen: LifeScreen, analysis: Memo<Arc<LifeAnalysis>>) -> AnyView {
    let t = screen.bench.words();
    // A typed curve has no estimators, and then the table is not shown.
    let estimators = move || analysis.read().fits().map_or_else(Table::default, |fits| tables::estimators(fits, t));
    view! {
        <p class="finding" role="status">
            {move || findings::ageing(&analysis.read(), t).sentence}
        </p>
        <p class="hint">{move || findings::basis(&analysis.read(), t)}</p>
        {warnings(analysis)}
        <div class="results">
            <Figure title=t.probability_plot() draw=move |width| probability_plot(&analysis.read(), width, t) />
            <aside aria-label=t.working() tabindex="0">
                <h2>{t.working()}</h2>
                <Working steps=Memo::new(move |_| working::estimates(&analysis.read(), t)) />
            </aside>
            <DataTable table=Signal::derive(move || tables::estimates(&analysis.read(), t)) />
        </div>
        <Show when=move || analysis.read().fitted.is_some()>
            <DataTable table=Signal::derive(estimators) />
        </Show>
    }
    .into_any()
}

/// Shows what a fleet with no failures has earned. `bound` is the worst curve that its records allow.
pub fn no_failures(screen: LifeScreen, bound: Weibull) -> AnyView {
    let t = screen.bench.words();
    let life = screen.life;
    view! {
        <p class="finding" role="status">
            {move || findings::no_failures(&life.read(), bound, t)}
        </p>
        <div class="results">
            <DataTable table=Signal::derive(move || tables::no_failures(&life.read(), bound, t)) />
            <aside aria-label=t.working() tabindex="0">
                <h2>{t.working()}</h2>
                <Working steps=Memo::new(move |_| working::no_failures(&life.read(), bound, t)) />
            </aside>
        </div>
    }
    .into_any()
}

/// Shows the fields for a period ahead and for the costs, and the decisions that follow from them.
pub fn decisions_tab(screen: LifeScreen) -> AnyView {
    let t = screen.bench.words();
    view! {
        <p class="hint">{t.decisions_text()}</p>
        <div class="row">
            {screen.number_field(t.age_now(), |life| &mut life.age)}
            {screen.number_field(t.period_ahead(), |life| &mut life.period)}
            {screen.number_field(t.planned_cost(), |life| &mut life.costs.planned)}
            {screen.number_field(t.unplanned_cost(), |life| &mut life.costs.unplanned)}
            {screen.unit_field()}
        </div>
        {screen.when_analysed(decision_results)}
    }
    .into_any()
}

fn decision_results(screen: LifeScreen, analysis: Memo<Arc<LifeAnalysis>>) -> AnyView {
    let t = screen.bench.words();
    let steps = Memo::new(move |_| working::decisions(&analysis.read(), t));
    let sentences = move || {
        let decisions = findings::decisions(&analysis.read(), t);
        decisions.into_iter().map(|decision| decision.sentence).collect::<Vec<_>>().join(" ")
    };
    // Without both costs the figure is not shown.
    let draw = move |width| {
        let analysis = analysis.read();
        analysis.costs().map_or_else(Svg::default, |costs| cost_figure(&analysis, costs, width, t))
    };
    view! {
        <p class="finding" role="status">
            {sentences}
        </p>
        {warnings(analysis)}
        <div class="results">
            <Show when=move || analysis.read().costs().is_some()>
                <Figure title=t.cost_figure() draw />
            </Show>
            <aside aria-label=t.working() tabindex="0" hidden=move || steps.read().is_empty()>
                <h2>{t.working()}</h2>
                <Working steps />
            </aside>
            <DataTable table=Signal::derive(move || tables::by_age(&analysis.read(), t)) />
        </div>
    }
    .into_any()
}
