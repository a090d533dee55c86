//! The procedure under each inspector's conditions, and the working for the chosen one.

use std::sync::Arc;

use leptos::prelude::*;

use super::outcome_step::OutcomeStep;
use super::ties::Ties;
use crate::base::id::StudyId;
use crate::base::problem::Problems;
use crate::judgement::ui::{Chosen, ShowMore};
use crate::kit::widgets::{DataTable, Figure, Findings, ProblemList, Severity, Working, when_worked};
use crate::studies::procedure::analysis::conditions::{ResultsByInspector, conditions_job, results_by_inspector};
use crate::studies::procedure::figures::conditions::conditions_figure;
use crate::studies::procedure::findings::conditions::{caveat, finding, inspectors_table, steps_table, working};
use crate::studies::procedure::problem::ProcedureProblem;
use crate::studies::procedure::tabs::CONDITIONS;
use crate::studies::ui::bench;

#[component]
pub fn ConditionsTab(study: StudyId) -> impl IntoView {
    let (bench, t) = bench();
    let job = bench.memo(move |context| conditions_job(context, study));
    // The form on this tab asks for the first multiplier already.
    let except_no_ties = |problems: Problems| {
        problems.into_iter().filter(|problem| problem.reason.get() != Some(&ProcedureProblem::NoTies)).collect()
    };
    // Until there is a job, an empty one runs, so that what is missing is shown.
    let results = when_worked(
        move || job.get().unwrap_or_default(),
        t.summing_states(),
        move |outcome| results_by_inspector(&*bench.context.get(), study, Some(&outcome)).map_err(except_no_ties),
        |results| view! { <ByInspector results /> }.into_any(),
    );
    view! {
        <Ties study has_results=job.read_untracked().is_some() />
        {results}
    }
}

#[component]
fn ByInspector(results: Memo<Arc<ResultsByInspector>>) -> impl IntoView {
    let (_, t) = bench();
    let model = Memo::new(move |_| Arc::new(results.read().model().clone()));
    let keys = Memo::new(move |_| {
        results.read().workplaces.inspectors.iter().map(|inspector| inspector.person.id.0).collect()
    });
    let chosen = Chosen::new(model.read_untracked().study, CONDITIONS, keys, move || results.read().worst_first()[0]);
    let choose = move |key: u32| chosen.choose(key);
    let most = RwSignal::new(ShowMore::AT_FIRST);
    let title = move || t.conditions_of(&t.person(results.read().person(chosen.row.get())));
    view! {
        <Findings findings=Signal::derive(move || vec![finding(&results.read(), t)]) />
        <div class="results">
            <div class="chart">
                <Figure
                    title=t.by_inspector()
                    draw=move |width| conditions_figure(&results.read(), most.get(), width, t)
                    chosen=chosen.key
                    choose
                />
                {ShowMore::button(most, move || keys.read().len())}
                <ProblemList
                    problems=Signal::derive(move || results.read().workplaces.warnings.clone())
                    severity=Severity::Warning
                />
                <p class="hint">{move || caveat(&results.read(), t)}</p>
                <div class="row">
                    <OutcomeStep model />
                </div>
                <DataTable
                    table=Signal::derive(move || inspectors_table(&results.read(), t))
                    chosen=chosen.key
                    choose
                />
            </div>
            <aside aria-label=t.working() tabindex="0" node_ref=chosen.aside>
                <h2>{title}</h2>
                <Working steps=Memo::new(move |_| working(&results.read(), chosen.row.get(), t)) />
            </aside>
            <DataTable table=Signal::derive(move || steps_table(&results.read(), t)) />
        </div>
    }
}
