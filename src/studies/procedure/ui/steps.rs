//! Steps and sub-steps: their tools, and their ranking.

use std::sync::Arc;

use leptos::prelude::*;

use crate::base::id::{JudgementId, StudyId, Topic};
use crate::base::page::Page;
use crate::judgement::analysis::judge_level;
use crate::judgement::edit::JudgementEdit;
use crate::judgement::ui::{Items, Results};
use crate::kit::widgets::{segments, when_ready};
use crate::studies::procedure::model::Procedure;
use crate::studies::ui::bench;

#[component]
pub fn StepsTab(study: StudyId) -> impl IntoView {
    let (_, t) = bench();
    let row = RwSignal::new(0);
    view! {
        <Items study hint=t.steps_text() row>
            <StepTools study row />
        </Items>
    }
}

/// Buttons for the toolbar of the steps' grid, whose cursor is at `row`.
#[component]
fn StepTools(study: StudyId, row: RwSignal<usize>) -> impl IntoView {
    let (bench, t) = bench();
    let nested = bench.memo(move |context| Procedure::of(context, study)?.nested_by_code());
    let promoted = bench.memo(move |context| {
        let mut steps = Procedure::of(context, study)?.failure.items.to_vec();
        steps.get_mut(row.get())?.parent.take()?;
        Some(steps)
    });
    let set = move |steps: Option<Vec<_>>| {
        if let Some(steps) = steps {
            bench.apply(JudgementEdit::SetItems(study.main(), steps));
        }
    };
    view! {
        <button disabled=move || promoted.read().is_none() on:click=move |_| set(promoted.get())>
            {t.promote()}
        </button>
        <button hidden=move || nested.read().is_none() on:click=move |_| set(nested.get())>
            {t.nest_by_code()}
        </button>
    }
}

#[component]
pub fn CriticalSteps(id: JudgementId) -> impl IntoView {
    let (bench, t) = bench();
    let has_sub_steps = bench.memo(move |context| {
        context.judgement(id).is_some_and(|judgement| judgement.items.iter().any(|step| step.parent.is_some()))
    });
    // A link to a sub-step's working opens on the sub-steps.
    let linked = untrack(|| {
        let Some(Page::Study(_, _, Some(item))) = bench.page() else { return None };
        bench.context.get().judgement(id)?.items.iter().find(|step| step.id == item)?.parent
    });
    let wanted = RwSignal::new(linked.is_some());
    let sub_steps = Memo::new(move |_| wanted.get() && has_sub_steps.get());
    let judged = bench.memo(move |context| judge_level(context, id, sub_steps.get()).map(Arc::new));
    let levels = vec![(false, t.steps()), (true, t.sub_steps())];
    view! {
        <div class="row" hidden=move || !has_sub_steps.get()>
            {segments(t.ranking(), levels, move || sub_steps.get(), move |on| wanted.set(on))}
            <span class="hint">{t.sub_steps_text()}</span>
        </div>
        {when_ready(judged, move |judged| view! { <Results judged with_index=id.topic == Topic::Main /> }.into_any())}
    }
}
