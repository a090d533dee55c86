//! Exam records in, and observed rates out.

use leptos::prelude::*;

use crate::base::id::StudyId;
use crate::base::list::Listed;
use crate::judgement::analysis::judge_main_items;
use crate::kit::table::results::Table;
use crate::kit::widgets::{DataTable, Figure, Findings, Grid, ProblemList, Severity};
use crate::studies::procedure::analysis::exams::{Observed, observe};
use crate::studies::procedure::figures::charts::{exam_pareto_figure, exam_rates_figure};
use crate::studies::procedure::findings::exams::{beside_experts, findings, items_table, rates_table};
use crate::studies::procedure::lists::ProcedureList;
use crate::studies::procedure::model::Procedure;
use crate::studies::procedure::model::exams::Exams;
use crate::studies::ui::bench;

const MOST_DRAWN: usize = 15;

#[component]
pub fn ExamsTab(study: StudyId) -> impl IntoView {
    let (bench, t) = bench();
    let observed = bench.memo(move |context| match Procedure::of(context, study) {
        Some(procedure) => observe(study, &procedure.exams),
        None => observe(study, &Exams::default()),
    });
    let beside = bench.memo(move |context| {
        let Some(procedure) = Procedure::of(context, study) else { return Table::default() };
        // The exams' own ranks are shown even while the experts' have no results.
        let judged = judge_main_items(context, study.main()).ok();
        beside_experts(&observed.read(), procedure, judged.as_ref(), t)
    });
    let rates = Memo::new(move |_| rates_table(&observed.read(), t));
    let items = Memo::new(move |_| items_table(&observed.read(), t));
    let lists = [ProcedureList::Attempts(study), ProcedureList::ExamItems(study), ProcedureList::Detections(study)];
    let records = move |list: ProcedureList| {
        view! {
            <section>
                <h2>{list.name(t)}</h2>
                <p class="hint">{list.import_hint(t)}</p>
                <Grid list />
            </section>
        }
    };
    // Records open below their results. While they are first typed, the results come after them, so no grid moves.
    let opened_with_results = !rates.read_untracked().rows.is_empty();
    let results_if = move |is_their_place: bool| {
        view! {
            <Show when=move || is_their_place && !rates.read().rows.is_empty()>
                <ExamResults observed rates beside items />
            </Show>
        }
    };
    view! {
        <p class="callout" hidden=opened_with_results>
            {t.no_exams()}
        </p>
        {results_if(opened_with_results)}
        {lists.map(records)}
        <ProblemList problems=Signal::derive(move || observed.read().warnings.clone()) severity=Severity::Warning />
        {results_if(!opened_with_results)}
    }
}

/// The findings, the figures, and each of the tables that has rows.
#[component]
fn ExamResults(observed: Memo<Observed>, rates: Memo<Table>, beside: Memo<Table>, items: Memo<Table>) -> impl IntoView {
    let (_, t) = bench();
    let has_failures = move || observed.read().items.iter().any(|item| item.failed.events > 0);
    let unless_empty = |table: Memo<Table>| {
        view! {
            <Show when=move || !table.read().rows.is_empty()>
                <DataTable table />
            </Show>
        }
    };
    view! {
        <Findings findings=Signal::derive(move || findings(&observed.read(), t)) />
        <Show when=has_failures>
            <div class="two-figures">
                <Figure
                    title=t.pareto_of_items()
                    draw=move |width| exam_pareto_figure(&observed.read(), MOST_DRAWN, width, t)
                />
                <Figure
                    title=t.rates_of_items()
                    draw=move |width| exam_rates_figure(&observed.read(), MOST_DRAWN, width, t)
                />
            </div>
        </Show>
        <p class="hint">{t.intervals_text()}</p>
        <div class="beside-experts">{unless_empty(beside)}</div>
        {[rates, items].map(unless_empty)}
    }
}
