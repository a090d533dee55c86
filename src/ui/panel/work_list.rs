//! Audit findings in, and the order of repair out.

use std::sync::Arc;

use leptos::prelude::*;

use super::{Analysis, when_ready};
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
    let any = Memo::new(move |_| !findings.read().is_empty());
    let results =
        move || any.get().then(|| when_ready(analysis, move |judged| view! { <Repairs judged findings /> }.into_any()));
    // The results stand above the grid only if they were there on arrival, so that typing never moves the grid.
    let (above, below) = if any.get_untracked() { (Some(results), None) } else { (None, Some(results)) };
    view! {
        {in_example.then(|| view! { <p class="callout">{t.findings_illustrative()}</p> })}
        {above}
        <section>
            <h2>{t.findings()}</h2>
            <p class="hint">{t.findings_text()}</p>
            <Grid list=List::Findings(study) />
        </section>
        {below}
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
