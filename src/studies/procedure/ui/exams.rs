//! Exam records in, and observed rates out.

use leptos::prelude::*;

use crate::base::id::StudyId;
use crate::base::list::Listed;
use crate::judgement::analysis::judge_level;
use crate::kit::table::results::Table;
use crate::kit::widgets::{DataTable, Figure, Grid, ProblemList, Severity};
use crate::studies::procedure::analysis::exams::observe;
use crate::studies::procedure::figures::charts::{exam_pareto_figure, exam_rates_figure};
use crate::studies::procedure::findings::exams::{beside_experts, finding, items, rates};
use crate::studies::procedure::lists::ProcedureList;
use crate::studies::procedure::model::Procedure;
use crate::studies::ui::bench;

const DRAWN: usize = 15;

#[component]
pub fn ExamsTab(study: StudyId) -> impl IntoView {
    let (bench, t) = bench();
    let observed = bench.memo(move |context| {
        observe(study, &Procedure::of(context, study).map(|procedure| procedure.exams.clone()).unwrap_or_default())
    });
    let beside = bench.memo(move |context| {
        let judged = judge_level(context, study.main(), false).ok();
        Procedure::of(context, study)
            .map(|procedure| beside_experts(&observed.read(), procedure, judged.as_ref(), t))
            .unwrap_or_default()
    });
    let rates = Memo::new(move |_| rates(&observed.read(), t));
    let items = Memo::new(move |_| items(&observed.read(), t));
    let filled = |table: Memo<Table>| {
        view! {
            <Show when=move || !table.read().rows.is_empty()>
                <DataTable table />
            </Show>
        }
    };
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
    let results = move || {
        view! {
            <p class="finding">{move || finding(&observed.read(), t)}</p>
            <p class="hint">{t.intervals_text()}</p>
            <Show when=move || observed.read().items.iter().any(|item| item.failed.events > 0)>
                <div class="two-figures">
                    <Figure
                        title=t.pareto_of_items()
                        draw=move |width| exam_pareto_figure(&observed.read(), DRAWN, width, t)
                    />
                    <Figure
                        title=t.failure_rate()
                        draw=move |width| exam_rates_figure(&observed.read(), DRAWN, width, t)
                    />
                </div>
            </Show>
            {[rates, beside, items].map(filled)}
        }
    };
    // Records open below their results. While they are first typed, the results come after them, so no grid moves.
    let on_top = !rates.read_untracked().rows.is_empty();
    let placed =
        move |top: bool| view! { <Show when=move || on_top == top && !rates.read().rows.is_empty()>{results}</Show> };
    view! {
        <p class="callout" hidden=on_top>
            {t.no_exams()}
        </p>
        {placed(true)}
        {lists.map(records)}
        <ProblemList problems=Signal::derive(move || observed.read().warnings.clone()) severity=Severity::Warning />
        {placed(false)}
    }
}
