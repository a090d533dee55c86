//! The fit with its working, and the decisions that follow from it.

use std::sync::Arc;

use leptos::prelude::*;

use super::{LifeScreen, curve_findings, warnings};
use crate::base::label::Language;
use crate::engine::weibull::Weibull;
use crate::kit::figure::Svg;
use crate::kit::table::results::Table;
use crate::kit::widgets::{DataTable, Figure, Findings, Working, segments};
use crate::kit::working::Step;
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
        <div class="life-screen">
            <div class="inputs card" hidden=move || life.read().records.is_empty()>
                <div class="row">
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
            </div>
            {screen.when_analysed(fit_results)}
        </div>
    }
    .into_any()
}

/// Shows the working in a panel, unless it has no steps.
fn working_panel(steps: Memo<Vec<Step>>, t: Language) -> AnyView {
    view! {
        <aside class="card" aria-label=t.working() tabindex="0" hidden=move || steps.read().is_empty()>
            <h2>{t.working()}</h2>
            <Working steps />
        </aside>
    }
    .into_any()
}

fn fit_results(screen: LifeScreen, analysis: Memo<Arc<LifeAnalysis>>) -> AnyView {
    let t = screen.bench.words();
    let steps = Memo::new(move |_| working::estimates(&analysis.read(), t));
    let basis = move || findings::basis(&analysis.read(), t).map(|basis| format!("{} {basis}", t.plot_text()));
    // A typed curve has no estimators, and then the table is not shown.
    let estimators = move || analysis.read().fits().map_or_else(Table::default, |fits| tables::estimators(fits, t));
    view! {
        {curve_findings(screen, analysis)}
        <div class="main-part">
            <Figure title=t.probability_plot() draw=move |width| probability_plot(&analysis.read(), width, t) />
            <p class="hint">{basis}</p>
            <DataTable table=Signal::derive(move || tables::estimates(&analysis.read(), t)) />
            <p class="hint">{t.estimates_key()}</p>
            <Show when=move || analysis.read().fitted.is_some()>
                <DataTable table=Signal::derive(estimators) />
            </Show>
        </div>
        <div class="side-part">{warnings(analysis)} {working_panel(steps, t)}</div>
    }
    .into_any()
}

/// Shows what a fleet with no failures has earned. `bound` is the worst curve that its records allow.
pub fn no_failures(screen: LifeScreen, bound: Weibull) -> AnyView {
    let t = screen.bench.words();
    let life = screen.life;
    let steps = Memo::new(move |_| working::no_failures(&life.read(), bound, t));
    view! {
        <Findings findings=Signal::derive(move || vec![findings::no_failures(&life.read(), bound, t)]) />
        <div class="main-part">
            <DataTable table=Signal::derive(move || tables::no_failures(&life.read(), bound, t)) />
            <p class="hint">{t.estimates_key()}</p>
        </div>
        <div class="side-part">{working_panel(steps, t)}</div>
    }
    .into_any()
}

/// Shows the fields for the costs and for a period ahead, and the decisions that follow from them.
pub fn decisions_tab(screen: LifeScreen) -> AnyView {
    let t = screen.bench.words();
    view! {
        <div class="life-screen">
            <div class="inputs card">
                <p class="hint">{t.costs_text()}</p>
                <div class="field-pairs costs">
                    {screen.number_field(t.planned_cost(), |life| &mut life.costs.planned)}
                    {screen.number_field(t.unplanned_cost(), |life| &mut life.costs.unplanned)}
                </div>
                <p class="hint">{t.period_text()}</p>
                <div class="row">
                    {screen.number_field(t.age_now(), |life| &mut life.age)}
                    {screen.number_field(t.period_ahead(), |life| &mut life.period)} {screen.unit_field()}
                </div>
            </div>
            {screen.when_analysed(decision_results)}
        </div>
    }
    .into_any()
}

fn decision_results(screen: LifeScreen, analysis: Memo<Arc<LifeAnalysis>>) -> AnyView {
    let t = screen.bench.words();
    let steps = Memo::new(move |_| working::decisions(&analysis.read(), t));
    // Without both costs the figure is not shown.
    let draw = move |width| {
        let analysis = analysis.read();
        analysis.costs().map_or_else(Svg::default, |costs| cost_figure(&analysis, costs, width, t))
    };
    view! {
        <Findings findings=Signal::derive(move || findings::decisions(&analysis.read(), t)) />
        <div class="main-part">
            <Show when=move || analysis.read().costs().is_some()>
                <Figure title=t.cost_figure() draw />
            </Show>
            <DataTable table=Signal::derive(move || tables::by_age(&analysis.read(), t)) />
        </div>
        <div class="side-part">{warnings(analysis)} {working_panel(steps, t)}</div>
    }
    .into_any()
}
