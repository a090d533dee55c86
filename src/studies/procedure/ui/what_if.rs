//! Changes to the procedure, ranked by how far they lower the outcome's probability, and tried together.

use std::sync::Arc;

use leptos::prelude::*;

use super::settings;
use crate::base::id::{ExpertId, ItemId};
use crate::engine::human::conditional::THERP;
use crate::kit::job::AnyJob;
use crate::kit::widgets::{
    DataTable, Figure, JobStatus, ProblemList, Select, SelectOption, Severity, Ticks, segments, use_job,
};
use crate::studies::edit::ContentEdit;
use crate::studies::procedure::analysis::Model;
use crate::studies::procedure::analysis::conditions::{model_under, workplaces};
use crate::studies::procedure::analysis::what_if::{Change, Strength};
use crate::studies::procedure::edit::ProcedureEdit;
use crate::studies::procedure::figures::charts::changes_figure;
use crate::studies::procedure::findings::{change_name, changes, stated};
use crate::studies::procedure::job::{LeversJob, MarginalsJob};
use crate::studies::procedure::model::TreeSettings;
use crate::studies::ui::bench;

const DRAWN: usize = 15;

#[component]
pub fn WhatIfTab(model: Memo<Arc<Model>>) -> impl IntoView {
    let (bench, t) = bench();
    let study = model.read_untracked().study;
    let judged = model;
    let inspector = RwSignal::new(None::<ExpertId>);
    let under = bench.memo(move |context| model_under(context, study, inspector.get()?).ok().map(Arc::new));
    let model = Memo::new(move |_| under.get().unwrap_or_else(|| judged.get()));
    let strength = RwSignal::new(Strength::default());
    let ticked = RwSignal::new(Vec::<Change>::new());
    let pending = use_job(Memo::new(move |_| AnyJob::from(model.read().levers_job())));
    let levers = Memo::new(move |_| pending.outcome()?.of::<LeversJob>());
    let report = Memo::new(move |_| Some(changes(&model.read(), levers.read().as_ref()?, strength.get(), t)));
    let ranked = Memo::new(move |_| {
        let Some(levers) = levers.get() else { return Vec::new() };
        let named =
            |(change, fall)| (change, change_name(&model.read(), change, strength.get(), t), fall / levers.outcome);
        model.read().changes(&levers, strength.get()).into_iter().map(named).collect()
    });
    let choices = Memo::new(move |_| ranked.get().into_iter().map(|(change, name, _)| (change, name)).collect());
    let draw = move |width| {
        let helpful = ranked.get().into_iter().filter(|&(_, _, share)| share > 0.0);
        changes_figure(helpful.map(|(_, name, share)| (name, share)).collect(), DRAWN, width, t)
    };

    let tried = Memo::new(move |_| {
        ranked
            .read()
            .iter()
            .map(|&(change, _, _)| change)
            .filter(|change| ticked.read().contains(change))
            .collect::<Vec<_>>()
    });
    let trial = use_job(Memo::new(move |_| AnyJob::from(model.read().changed_job(&tried.read(), strength.get()))));
    let together = move || {
        let model = model.read();
        let result = model.conditional(&trial.outcome()?.of::<MarginalsJob>()?);
        let error = result
            .simulated
            .map(|(samples, errors)| format!(" {}", t.simulated(&t.count(samples), &t.number(errors[model.outcome]))));
        Some(
            t.with_changes(tried.read().len(), &stated(&model, result.steps[model.outcome], true, t))
                + &error.unwrap_or_default(),
        )
    };
    let rests_on = move || if under.read().is_some() { t.rests_on_multipliers() } else { t.conventions() };
    view! {
        <JobStatus pending doing=t.ranking_changes() />
        <p class="finding" role="status">
            {move || report.read().as_ref().map(|(finding, _)| finding.clone())}
        </p>
        <p class="hint">{t.what_if_text()} " " {rests_on}</p>
        <ProblemList problems=Signal::derive(move || model.read().warnings.clone()) severity=Severity::Warning />
        <Controls model strength inspector />
        <div class="results" hidden=move || ranked.read().is_empty()>
            <Figure title=t.changes_ranked() draw />
            <aside aria-label=t.what_if()>
                <JobStatus pending=trial doing=t.summing_states() />
                <p class="callout" role="status">
                    {together}
                </p>
                <Ticks legend=t.changes_to_try() choices ticked />
                <p class="hint" hidden=move || ranked.read().last().is_none_or(|&(_, _, share)| share.gt(&0.0))>
                    {t.idle_cuts()}
                </p>
            </aside>
            <DataTable table=Signal::derive(move || report.get().unwrap_or_default().1) />
        </div>
    }
}

#[component]
pub fn OutcomeStep(model: Memo<Arc<Model>>) -> impl IntoView {
    let (bench, t) = bench();
    let study = model.read_untracked().study;
    let settings = settings(bench, study);
    let steps = Memo::new(move |_| {
        model
            .read()
            .steps
            .iter()
            .map(|step| SelectOption::new(step.item.id.0, &t.item_name(&step.item)))
            .collect::<Vec<_>>()
    });
    let outcome = Signal::derive(move || model.with(|model| model.steps[model.outcome].item.id.0.to_string()));
    let choose = move |id: String| {
        let settings = TreeSettings { outcome: id.parse().ok().map(ItemId), ..settings.get() };
        bench.apply(ProcedureEdit::SetSettings(settings).on(study));
    };
    view! { <Select label=t.outcome_step() options=steps value=outcome changed=choose /> }
}

#[component]
fn Controls(
    model: Memo<Arc<Model>>,
    strength: RwSignal<Strength>,
    inspector: RwSignal<Option<ExpertId>>,
) -> impl IntoView {
    let (bench, t) = bench();
    let study = model.read_untracked().study;
    let people = bench.memo(move |context| {
        let people = workplaces(context, study).map(|workplaces| workplaces.inspectors).unwrap_or_default().into_iter();
        let people = people.map(|inspector| {
            SelectOption::new(inspector.person.id.0, &t.inspector_named(&t.person(&inspector.person)))
        });
        [SelectOption::new("", t.as_judged())].into_iter().chain(people).collect::<Vec<_>>()
    });
    let levels =
        THERP.into_iter().zip([t.level_zero(), t.level_low(), t.level_moderate(), t.level_high(), t.level_complete()]);
    let times = vec![(2, "2×"), (5, "5×"), (10, "10×")];
    view! {
        <div class="row">
            <OutcomeStep model />
            <Show when=move || people.read().len().gt(&1)>
                <Select
                    label=t.conditions_tab()
                    options=people
                    value=Signal::derive(move || inspector.get().map(|id| id.0.to_string()).unwrap_or_default())
                    changed=move |id: String| inspector.set(id.parse().ok().map(ExpertId))
                />
            </Show>
            {segments(
                t.times_more_reliable(),
                times,
                move || strength.get().times,
                move |times| strength.write().times = times,
            )}
            {segments(
                t.second_inspector_dependence(),
                levels.collect(),
                move || strength.get().dependence,
                move |level| strength.write().dependence = level,
            )}
        </div>
    }
}
