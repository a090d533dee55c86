//! An example's source, and the comparison with its paper.

use leptos::prelude::*;

use super::workbench::bench;
use crate::base::id::StudyId;
use crate::base::page::{Page, Tab};
use crate::kit::widgets::{DataTable, ProblemList, Severity};
use crate::project::Project;
use crate::report::comparison_table;
use crate::studies::examples::Example;

#[component]
pub fn PaperLink(example: &'static Example, #[prop(into)] study: Signal<StudyId>) -> impl IntoView {
    let (bench, t) = bench();
    let name = if example.compare.is_some() { t.compared_with_paper() } else { t.source() };
    view! { <a href=move || bench.href(Page::tab(study.get(), Tab::PAPER))>{name}</a> }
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
