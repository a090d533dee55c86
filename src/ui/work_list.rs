//! Audit findings in, and the order of repair out.

use std::sync::Arc;

use leptos::prelude::*;

use super::study::{Analysis, when_ready};
use crate::analysis::Judged;
use crate::analysis::work_list::plan;
use crate::id::StudyId;
use crate::problem::List;
use crate::project::Findings;
use crate::report::work_list::{finding, places, repairs};
use crate::ui::widgets::{DataTable, Grid, ProblemList, Severity};
use crate::ui::workbench::bench;

#[component]
pub fn WorkListTab(study: StudyId, analysis: Analysis, in_example: bool) -> impl IntoView {
    let (bench, t) = bench();
    let findings =
        bench.memo(move |project| project.panel(study).map(|panel| Arc::clone(&panel.findings)).unwrap_or_default());
    let results = move || when_ready(analysis, move |judged| view! { <Repairs judged findings /> }.into_any());
    // The results stand above the grid, unless the findings began by being typed: the grid must not move then.
    let on_top = Memo::new(move |before: Option<&Option<bool>>| match (before, findings.read().len()) {
        (_, 0) => None,
        (Some(None), count) => Some(count > 1),
        (before, _) => before.copied().flatten().or(Some(true)),
    });
    let placed = move |top: bool| move || (on_top.get() == Some(top)).then(results);
    view! {
        {in_example.then(|| view! { <p class="callout">{t.findings_illustrative()}</p> })}
        {placed(true)}
        <section>
            <h2>{t.findings()}</h2>
            <p class="hint">{t.findings_text()}</p>
            <Grid list=List::Findings(study) />
        </section>
        {placed(false)}
    }
}

#[component]
fn Repairs(judged: Memo<Arc<Judged>>, findings: Memo<Arc<Findings>>) -> impl IntoView {
    let (_, t) = bench();
    let list = Memo::new(move |_| plan(&judged.read(), &findings.read()));
    view! {
        <section>
            <p class="finding">{move || finding(&judged.read(), &findings.read(), &list.read(), t)}</p>
            <p class="hint">{t.work_list_text()}</p>
            <ProblemList problems=Signal::derive(move || list.read().warnings.clone()) severity=Severity::Warning />
            <DataTable table=Signal::derive(move || repairs(&judged.read(), &findings.read(), &list.read(), t)) />
            <DataTable table=Signal::derive(move || places(&judged.read(), &list.read(), t)) />
            <p class="hint">{t.sums_text()}</p>
        </section>
    }
}
