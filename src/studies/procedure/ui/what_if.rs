//! Changes to the procedure, ranked by how far they lower the outcome's probability, and tried together.

use std::sync::Arc;

use leptos::prelude::*;

use super::option_value;
use super::outcome_step::OutcomeStep;
use crate::base::id::ExpertId;
use crate::base::label::Language;
use crate::engine::human::conditional::{Levers, THERP};
use crate::kit::job::AnyJob;
use crate::kit::table::results::Table;
use crate::kit::widgets::{
    DataTable, Figure, Findings, JobStatus, ProblemList, Select, SelectOption, Severity, Ticks, segments, use_job,
};
use crate::studies::procedure::analysis::conditions::{Workplace, model_under, workplaces};
use crate::studies::procedure::analysis::what_if::{Assumptions, Change, RankedChange};
use crate::studies::procedure::analysis::{Conditional, Model, ModelKind};
use crate::studies::procedure::figures::charts::changes_figure;
use crate::studies::procedure::findings::what_if::{change_name, changes_report};
use crate::studies::procedure::findings::{result_text, simulation_note};
use crate::studies::procedure::job::{LeversJob, MarginalsJob};
use crate::studies::ui::bench;

const MOST_DRAWN: usize = 15;

/// A change as the tab offers it.
#[derive(Clone, PartialEq)]
struct NamedChange {
    change: Change,
    name: String,
    /// The share of the outcome's probability that it takes away.
    share: f64,
}

impl NamedChange {
    fn helps(&self) -> bool {
        self.share > 0.0
    }
}

/// Returns every change, the best first.
fn named_changes(model: &Model, levers: &Levers, assumptions: Assumptions, t: Language) -> Vec<NamedChange> {
    let named = |RankedChange { change, fall }| NamedChange {
        change,
        name: change_name(model, change, assumptions, t),
        share: fall / levers.outcome,
    };
    model.ranked_changes(levers, assumptions).into_iter().map(named).collect()
}

/// States the outcome once `count` changes are made together. `changed` holds the results with them.
fn trial_finding(model: &Model, changed: &Conditional, count: usize, t: Language) -> String {
    let result = result_text(model, changed.steps[model.outcome], ModelKind::Conditional, t);
    let code = &model.steps[model.outcome].item.code;
    let finding = if count == 0 { t.with_no_changes(code, &result) } else { t.with_changes(count, code, &result) };
    let Some(simulation) = &changed.simulated else { return finding };
    format!("{finding} {}", simulation_note(simulation.samples, simulation.standard_errors[model.outcome], t))
}

#[component]
pub fn WhatIfTab(model: Memo<Arc<Model>>) -> impl IntoView {
    let (bench, t) = bench();
    let study = model.read_untracked().study;
    // The tab works on the model under the chosen inspector's conditions, or else on the one that was judged.
    let as_judged = model;
    let inspector = RwSignal::new(None::<ExpertId>);
    let under_inspector = bench.memo(move |context| model_under(context, study, inspector.get()?).ok().map(Arc::new));
    let model = Memo::new(move |_| under_inspector.get().unwrap_or_else(|| as_judged.get()));
    let rests_on = move || if under_inspector.read().is_some() { t.rests_on_multipliers() } else { t.conventions() };

    let assumptions = RwSignal::new(Assumptions::default());
    let pending = use_job(Memo::new(move |_| AnyJob::from(model.read().levers_job())));
    let levers = Memo::new(move |_| pending.outcome()?.of::<LeversJob>());
    let report = Memo::new(move |_| Some(changes_report(&model.read(), levers.read().as_ref()?, assumptions.get(), t)));
    let findings = move || Vec::from_iter(report.read().as_ref().map(|report| report.finding.clone()));
    let precision = move || report.read().as_ref().and_then(|report| report.simulation_note.clone());
    let table = move || report.get().map_or_else(Table::default, |report| report.table);
    let changes = Memo::new(move |_| match levers.get() {
        Some(levers) => named_changes(&model.read(), &levers, assumptions.get(), t),
        None => Vec::new(),
    });
    let has_no_changes = move || changes.read().is_empty();
    let draw = move |width| {
        let helpful = changes.get().into_iter().filter(NamedChange::helps);
        changes_figure(helpful.map(|named| (named.name, named.share)).collect(), MOST_DRAWN, width, t)
    };
    view! {
        <JobStatus pending doing=t.ranking_changes() />
        <Findings findings=Signal::derive(findings) />
        <div class="results">
            <div class="chart">
                <div hidden=has_no_changes>
                    <Figure title=t.changes_ranked() draw />
                </div>
                <ProblemList
                    problems=Signal::derive(move || model.read().warnings.clone())
                    severity=Severity::Warning
                />
                <p class="hint">{t.what_if_text()}</p>
                <p class="hint">{t.second_inspector_text()}</p>
                <p class="hint">{rests_on} " " {precision}</p>
            </div>
            <aside class="trial" aria-label=t.what_if()>
                <Controls model assumptions inspector />
                <Trial model changes assumptions />
            </aside>
            <div hidden=has_no_changes>
                <DataTable table=Signal::derive(table) />
            </div>
        </div>
    }
}

/// The changes to tick, and the outcome with all the ticked ones made.
#[component]
fn Trial(
    model: Memo<Arc<Model>>,
    changes: Memo<Vec<NamedChange>>,
    assumptions: RwSignal<Assumptions>,
) -> impl IntoView {
    let (_, t) = bench();
    let choices = Memo::new(move |_| changes.get().into_iter().map(|named| (named.change, named.name)).collect());
    let ticked = RwSignal::new(Vec::<Change>::new());
    // A ticked change is not tried while it is not on offer.
    let tried = Memo::new(move |_| {
        Vec::from_iter(changes.read().iter().map(|named| named.change).filter(|change| ticked.read().contains(change)))
    });
    let pending = use_job(Memo::new(move |_| AnyJob::from(model.read().changed_job(&tried.read(), assumptions.get()))));
    let finding = move || {
        let model = model.read();
        let changed = model.conditional(&pending.outcome()?.of::<MarginalsJob>()?);
        Some(trial_finding(&model, &changed, tried.read().len(), t))
    };
    let do_all_help = move || changes.read().last().is_none_or(NamedChange::helps);
    view! {
        <div hidden=move || changes.read().is_empty()>
            <JobStatus pending doing=t.summing_states() />
            <p class="callout" role="status">
                {finding}
            </p>
            <Ticks legend=t.changes_to_try() choices ticked />
            <p class="hint" hidden=do_all_help>
                {t.idle_cuts()}
            </p>
        </div>
    }
}

/// The choices of the outcome step, of whose conditions apply, and of how much a change is assumed to do.
#[component]
fn Controls(
    model: Memo<Arc<Model>>,
    assumptions: RwSignal<Assumptions>,
    inspector: RwSignal<Option<ExpertId>>,
) -> impl IntoView {
    let (bench, t) = bench();
    let study = model.read_untracked().study;
    let people = bench.memo(move |context| {
        let mut options = vec![SelectOption::new("", t.as_judged())];
        if let Ok(workplaces) = workplaces(context, study) {
            for Workplace { person, .. } in &workplaces.inspectors {
                options.push(SelectOption::new(person.id.0, &t.inspector_named(&t.person(person))));
            }
        }
        options
    });
    let has_inspectors = move || people.read().len() > 1;
    let level_names = [t.level_zero(), t.level_low(), t.level_moderate(), t.level_high(), t.level_complete()];
    let levels = THERP.into_iter().zip(level_names).collect();
    let times = vec![(2, "2×"), (5, "5×"), (10, "10×")];
    view! {
        <div class="row">
            <OutcomeStep model />
            <Show when=has_inspectors>
                <Select
                    label=t.conditions_tab()
                    options=people
                    value=Signal::derive(move || option_value(inspector.get().map(|id| id.0)))
                    changed=move |id: String| inspector.set(id.parse().ok().map(ExpertId))
                />
            </Show>
            {segments(
                t.times_more_reliable(),
                times,
                move || assumptions.get().times,
                move |times| assumptions.write().times = times,
            )}
            <div class="second-inspector">
                {segments(
                    t.second_inspector_dependence(),
                    levels,
                    move || assumptions.get().dependence,
                    move |level| assumptions.write().dependence = level,
                )}
            </div>
        </div>
    }
}
