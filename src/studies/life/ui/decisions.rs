//! The tab of decisions, and what every tab shows of a fleet with no failures.

use std::sync::Arc;

use leptos::prelude::*;

use super::{LifeScreen, warnings};
use crate::engine::lifetime::Distribution;
use crate::engine::value::Positive;
use crate::kit::widgets::{
    DataTable, Figure, Findings, NumberField, ProblemList, Severity, radios, segments, working_panel,
};
use crate::studies::life::analysis::{LifeAnalysis, unused_without_failures};
use crate::studies::life::decisions::figure::cost_figure;
use crate::studies::life::decisions::fleet::{Fleet, unit_count};
use crate::studies::life::decisions::no_failures::{NoFailures, UsualShape};
use crate::studies::life::decisions::{Decisions, findings, tables, working};
use crate::studies::life::model::Confidence;
use crate::studies::life::tables::by_age;

/// Shows the fields for the costs, the period ahead and the fleet, and the decisions that follow from them.
pub fn decisions_tab(screen: LifeScreen) -> AnyView {
    let t = screen.bench.words();
    let levels = Confidence::ALL.iter().map(|&level| (level, t.level(level))).collect();
    view! {
        <div class="life-screen">
            <div class="inputs card">
                <p class="hint">{t.costs_text()}</p>
                <div class="field-pairs costs">
                    {screen.number_field(t.planned_cost(), |life| &mut life.costs.planned)}
                    {screen.number_field(t.unplanned_cost(), |life| &mut life.costs.unplanned)}
                </div>
                <p class="hint">{t.period_text()}</p>
                <div class="row period">
                    {screen.number_field(t.period_ahead(), |life| &mut life.period)}
                    {screen.number_field(t.age_now(), |life| &mut life.age)} {screen.unit_field()}
                </div>
                <div hidden=move || screen.life.read().period.is_none()>
                    <p class="hint">{t.fleet_text()}</p>
                    <div class="field-pairs fleet">
                        {count_field(screen, t.suspensions_in_service(), |fleet| &mut fleet.still_running)}
                        {screen.number_field(t.planned_age(), |life| &mut life.fleet.planned_age)}
                        {count_field(screen, t.other_units(), |fleet| &mut fleet.others)}
                        {screen.number_field(t.other_units_age(), |life| &mut life.fleet.others_age)}
                    </div>
                    {segments(
                        t.assurance(),
                        levels,
                        move || screen.life.read().fleet.assurance,
                        move |level| screen.save_choice(|life| life.fleet.assurance = level),
                    )}
                </div>
            </div>
            {screen.when_analysed(decision_results)}
        </div>
    }
    .into_any()
}

/// Shows a field for the optional count that `part` picks out of the fleet.
fn count_field(screen: LifeScreen, label: &'static str, part: fn(&mut Fleet) -> &mut Option<u32>) -> AnyView {
    let value = Signal::derive(move || {
        let mut fleet = screen.life.read().fleet;
        part(&mut fleet).map(f64::from)
    });
    let set = move |typed: Option<f64>| {
        screen.change(|life| {
            *part(&mut life.fleet) = typed.map(unit_count).transpose()?;
            Ok(())
        })
    };
    view! { <NumberField label value set /> }.into_any()
}

fn decision_results(screen: LifeScreen, analysis: Memo<Arc<LifeAnalysis>>) -> AnyView {
    let t = screen.bench.words();
    let decisions = Memo::new(move |_| Decisions::of(&analysis.read()));
    let steps = Memo::new(move |_| working::all(&analysis.read(), &decisions.read(), t));
    let spares = Memo::new(move |_| tables::of_curve(&analysis.read(), &decisions.read(), t));
    let basis = move || findings::basis_of_spares(&analysis.read().life, decisions.read().spares.as_ref(), t);
    let has_figure = move || decisions.read().replacement.is_some() && analysis.read().curve.mean().is_finite();
    // The figure and the table can outlive their results for a moment, and are then blank.
    let draw = move |width| {
        let analysis = analysis.read();
        analysis.costs().and_then(|costs| cost_figure(&analysis, costs, width, t)).unwrap_or_default()
    };
    view! {
        <Findings findings=Signal::derive(move || findings::all(&analysis.read(), &decisions.read(), t)) />
        <div class="main-part">
            <Show when=has_figure>
                <Figure title=t.cost_figure() draw />
            </Show>
            <Show when=move || spares.read().is_some()>
                <DataTable table=Signal::derive(move || spares.get().unwrap_or_default()) />
            </Show>
            <p class="hint" hidden=move || basis().is_none()>
                {basis}
            </p>
            <DataTable table=Signal::derive(move || by_age(&analysis.read(), t)) />
        </div>
        <div class="side-part">{warnings(analysis)} {working_panel(steps, t)}</div>
    }
    .into_any()
}

/// Shows what a fleet with no failures has earned, and asks which shape to assume.
pub fn no_failures(screen: LifeScreen, shown: Memo<Arc<NoFailures>>) -> AnyView {
    let t = screen.bench.words();
    let steps = Memo::new(move |_| working::no_failures(&shown.read(), t));
    let basis = move || shown.with(|shown| findings::basis_of_spares(&shown.life, shown.spares.as_ref(), t));
    let unused = Signal::derive(move || unused_without_failures(&shown.read().life));
    let option = |usual: UsualShape| {
        let [name, explanation] = t.usual_shape(usual);
        (usual, name, explanation)
    };
    let assumed = move || {
        let shape = screen.life.read().known_shape()?;
        UsualShape::ALL.into_iter().find(|usual| usual.shape() == shape)
    };
    let assume = move |usual: UsualShape| {
        screen.save_choice(|life| {
            life.distribution = Distribution::Weibull;
            life.fixed_shape = Positive::new(usual.shape()).ok();
        });
    };
    view! {
        <Findings findings=Signal::derive(move || findings::no_failures(&shown.read(), t)) />
        <div class="main-part">
            <div class="card assumed-shape">
                {radios(t.shape_to_assume(), UsualShape::ALL.map(option).to_vec(), assumed, assume)}
                <p class="hint">{t.shape_to_assume_text()}</p>
            </div>
            <DataTable table=Signal::derive(move || tables::no_failures(&shown.read(), t)) />
            <p class="hint">{move || t.no_failures_key(t.level(screen.life.read().confidence))} " " {basis}</p>
        </div>
        <div class="side-part">
            <ProblemList problems=unused severity=Severity::Warning />
            {working_panel(steps, t)}
        </div>
    }
    .into_any()
}
