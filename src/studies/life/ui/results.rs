//! The fit with its working.

use std::sync::Arc;

use leptos::prelude::*;

use super::{LifeScreen, curve_findings, warnings};
use crate::engine::lifetime::Distribution;
use crate::kit::table::results::Table;
use crate::kit::widgets::{DataTable, Figure, segments, working_panel};
use crate::studies::life::analysis::LifeAnalysis;
use crate::studies::life::figures::probability_plot;
use crate::studies::life::model::{BoundsMethod, Confidence, Estimator};
use crate::studies::life::{findings, tables, working};

/// Shows the choices of how to fit, and the fit that they give.
pub fn fit_tab(screen: LifeScreen) -> AnyView {
    let t = screen.bench.words();
    let life = screen.life;
    let distributions = Distribution::ALL.map(|distribution| (distribution, t.distribution_name(distribution))).into();
    let estimators = Estimator::ALL.iter().map(|&estimator| (estimator, t.estimator_name(estimator))).collect();
    let levels = Confidence::ALL.iter().map(|&level| (level, t.level(level))).collect();
    let methods = BoundsMethod::ALL.iter().map(|&method| (method, t.bounds_method_name(method))).collect();
    // Under another distribution, a setting of Weibull's stays in sight while it is set, so that it can be cleared.
    let is_other = move || life.read().distribution != Distribution::Weibull;
    let hides_estimator = move || is_other() && life.read().estimator == Estimator::Likelihood;
    let hides_shape = move || is_other() && life.read().fixed_shape.is_none();
    view! {
        <div class="life-screen">
            <div class="inputs card" hidden=move || life.read().records.is_empty()>
                <div class="row fit-choices">
                    {segments(
                        t.life_distribution(),
                        distributions,
                        move || life.read().distribution,
                        move |distribution| screen.save_choice(|life| life.distribution = distribution),
                    )}
                    <div hidden=hides_estimator>
                        {segments(
                            t.estimator(),
                            estimators,
                            move || life.read().estimator,
                            move |estimator| screen.save_choice(|life| life.estimator = estimator),
                        )}
                    </div>
                    {segments(
                        t.bounds_method(),
                        methods,
                        move || life.read().bounds,
                        move |method| screen.save_choice(|life| life.bounds = method),
                    )}
                    {segments(
                        t.confidence(),
                        levels,
                        move || life.read().confidence,
                        move |level| screen.save_choice(|life| life.confidence = level),
                    )}
                    <div hidden=hides_shape>{screen.number_field(t.fixed_shape(), |life| &mut life.fixed_shape)}</div>
                </div>
            </div>
            {screen.when_analysed(fit_results)}
        </div>
    }
    .into_any()
}

fn fit_results(screen: LifeScreen, analysis: Memo<Arc<LifeAnalysis>>) -> AnyView {
    let t = screen.bench.words();
    let steps = Memo::new(move |_| working::estimates(&analysis.read(), t));
    let distribution = Memo::new(move |_| analysis.read().curve.distribution());
    let caption = move || {
        let analysis = analysis.read();
        let rivals = if analysis.rivals().is_empty() { "" } else { t.rivals_text() };
        findings::basis(&analysis, t).map(|basis| format!("{} {rivals} {basis}", t.plot_text()))
    };
    let title = Signal::derive(move || t.probability_plot(distribution.get()));
    let is_fitted = move || analysis.read().fitted.is_some();
    // A typed curve has no estimators, and then the table is not shown.
    let estimators = move || analysis.read().fits().map_or_else(Table::default, |fits| tables::estimators(fits, t));
    view! {
        {curve_findings(screen, analysis)}
        <div class="main-part">
            <Figure title draw=move |width| probability_plot(&analysis.read(), width, t) />
            <p class="hint">{caption}</p>
            <DataTable table=Signal::derive(move || tables::estimates(&analysis.read(), t)) />
            <p class="hint">{move || format!("{} {}", t.parameters_key(distribution.get()), t.estimates_key())}</p>
            <Show when=is_fitted>{ranking(screen, analysis)}</Show>
            <Show when=move || is_fitted() && distribution.get() == Distribution::Weibull>
                <DataTable table=Signal::derive(estimators) />
            </Show>
        </div>
        <div class="side-part">{warnings(analysis)} {working_panel(steps, t)}</div>
    }
    .into_any()
}

/// Shows the distributions ranked, and what each says of ageing. Choosing a row chooses its distribution.
fn ranking(screen: LifeScreen, analysis: Memo<Arc<LifeAnalysis>>) -> AnyView {
    let t = screen.bench.words();
    let table = Signal::derive(move || tables::distributions(&analysis.read(), t));
    let chosen = Signal::derive(move || Some(analysis.read().curve.distribution() as u32));
    let choose = move |key: u32| {
        if let Some(distribution) = Distribution::ALL.into_iter().find(|&distribution| distribution as u32 == key) {
            screen.save_choice(|life| life.distribution = distribution);
        }
    };
    let meaning = |distribution| {
        view! {
            <dt>{t.distribution_name(distribution)}</dt>
            <dd>{t.distribution_meaning(distribution)}</dd>
        }
    };
    view! {
        <DataTable table chosen choose />
        <p class="hint">{t.ranking_key()}</p>
        <dl class="distribution-meanings">{Distribution::ALL.map(meaning)}</dl>
    }
    .into_any()
}
