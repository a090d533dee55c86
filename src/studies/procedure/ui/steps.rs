//! Steps and sub-steps: their tools, and their ranking.

use std::sync::Arc;

use leptos::prelude::*;

use super::judgements::topic_tabs;
use crate::base::id::{JudgementId, StudyId, Topic};
use crate::base::page::Page;
use crate::judgement::analysis::{judge_main_items, judge_sub_items};
use crate::judgement::edit::JudgementEdit;
use crate::judgement::tabs::results;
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
    // Each of these holds the steps as its button would leave them, or `None` if it would change nothing.
    let nested = bench.memo(move |context| Procedure::of(context, study)?.nested_by_code());
    let promoted = bench.memo(move |context| {
        let mut steps = Procedure::of(context, study)?.steps().to_vec();
        let old_parent = steps.get_mut(row.get())?.parent.take();
        old_parent.is_some().then_some(steps)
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

/// The ranking of a judgement's main steps, or of its sub-steps.
#[component]
pub fn CriticalSteps(id: JudgementId) -> impl IntoView {
    let (bench, t) = bench();
    let has_sub_steps = bench.memo(move |context| {
        context.judgement(id).is_some_and(|judgement| judgement.items.iter().any(|step| step.parent.is_some()))
    });
    // A link to a sub-step's working opens on the sub-steps.
    let parent_of_linked_step = untrack(|| {
        let Some(Page::Study(_, _, Some(item))) = bench.page() else { return None };
        bench.context.get().judgement(id)?.items.iter().find(|step| step.id == item)?.parent
    });
    let wants_sub_steps = RwSignal::new(parent_of_linked_step.is_some());
    let shows_sub_steps = Memo::new(move |_| wants_sub_steps.get() && has_sub_steps.get());
    let judged = bench.memo(move |context| {
        let judged = if shows_sub_steps.get() { judge_sub_items(context, id) } else { judge_main_items(context, id) };
        judged.map(Arc::new)
    });
    let levels = vec![(false, t.steps()), (true, t.sub_steps())];
    view! {
        <div class="ranked-steps">
            {topic_tabs(id, results)}
            <div hidden=move || !has_sub_steps.get()>
                {segments(t.ranking(), levels, move || shows_sub_steps.get(), move |on| wants_sub_steps.set(on))}
            </div>
        </div>
        <p class="hint" hidden=move || !shows_sub_steps.get()>
            {t.sub_steps_text()}
        </p>
        {when_ready(judged, move |judged| view! { <Results judged with_index=id.topic == Topic::Main /> }.into_any())}
    }
}
