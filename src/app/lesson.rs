//! What an example brings with it: a guided lesson, its source, and the comparison with its paper.

use leptos::prelude::*;

use super::workbench::bench;
use crate::base::id::StudyId;
use crate::base::page::Page;
use crate::judgement::expertise::Expertise;
use crate::kit::widgets::{DataTable, Icon, ProblemList, Severity};
use crate::project::Project;
use crate::project::route::Source;
use crate::report::comparison_table;
use crate::studies::examples::Example;

#[component]
pub fn Lesson(example: &'static Example, study: StudyId) -> impl IntoView {
    let (bench, t) = bench();
    let current = bench.lesson;
    let last = example.lesson.len() - 1;
    // The lesson resumes at the study that was opened.
    if example.lesson[current.get_untracked().min(last)].study != study {
        current.set(example.lesson.iter().position(|step| step.study == study).unwrap_or(0));
    }
    let go = move |index: usize| {
        let step = &example.lesson[index];
        let project = bench.project.get_untracked();
        let item = project
            .judgement(step.study.main())
            .and_then(|judgement| judgement.items.iter().find(|item| Some(item.code.as_str()) == step.item));
        current.set(index);
        bench.follows_lesson.set(true);
        bench.go_to(Page::Study(step.study, Some(step.tab), item.map(|item| item.id)));
    };
    // In a copy that the user has made their own, the lesson waits to be opened.
    let starts_open =
        bench.follows_lesson.get_untracked() || matches!(bench.source.get_untracked(), Some(Source::Example(_)));
    view! {
        <details class="lesson" open=starts_open>
            <summary>{move || t.lesson_step(current.get() + 1, last + 1)}</summary>
            <div>
                <p aria-live="polite">{move || (example.lesson[current.get().min(last)].text)(t)}</p>
                <button disabled=move || current.get() == 0 on:click=move |_| go(current.get().saturating_sub(1))>
                    {Icon::Left.view()}
                    {t.back()}
                </button>
                <button disabled=move || current.get() == last on:click=move |_| go((current.get() + 1).min(last))>
                    {t.next()}
                    {Icon::Right.view()}
                </button>
            </div>
        </details>
    }
}

#[component]
pub fn Paper(example: &'static Example, study: StudyId) -> impl IntoView {
    let (_, t) = bench();
    let comparison = example.compare.map(|compare| {
        let comparisons = Project::of_example(example, t).and_then(|shipped| compare(&shipped, study, t));
        let table = match comparisons {
            Ok(comparisons) => view! { <DataTable table=comparison_table(comparisons, t) /> }.into_any(),
            Err(problems) => view! { <ProblemList problems severity=Severity::Missing /> }.into_any(),
        };
        view! {
            <p class="hint">{t.comparison_text()}</p>
            {table}
        }
    });
    view! {
        <h2>{t.source()}</h2>
        <p class="prose">{(example.source)(t)}</p>
        {comparison}
    }
}
