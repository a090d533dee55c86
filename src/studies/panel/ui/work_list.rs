//! Audit findings in, and the order of repair out.

use std::sync::Arc;

use leptos::prelude::*;

use crate::base::id::StudyId;
use crate::judgement::analysis::Judged;
use crate::judgement::ui::ranked;
use crate::kit::widgets::{DataTable, Findings as Cards, Grid, ProblemList, Severity, when_ready};
use crate::studies::examples::example;
use crate::studies::panel::analysis::plan;
use crate::studies::panel::findings::{first_repair, places, repairs};
use crate::studies::panel::lists::PanelList;
use crate::studies::panel::model::{Findings, Panel};
use crate::studies::ui::bench;

/// Where the results stand on the tab.
#[derive(Clone, Copy, PartialEq)]
enum Position {
    /// There are no findings.
    Nowhere,
    AboveGrid,
    BelowGrid,
}

impl Position {
    /// The results stand above the grid, unless the findings began by being typed: the grid must not move then.
    /// `before` is `None` when the tab has just opened.
    fn next(before: Option<Self>, findings: usize) -> Self {
        match (before, findings) {
            (_, 0) => Self::Nowhere,
            (Some(Self::Nowhere), 1) => Self::BelowGrid,
            (Some(Self::Nowhere) | None, _) => Self::AboveGrid,
            (Some(position), _) => position,
        }
    }
}

#[component]
pub fn WorkListTab(study: StudyId) -> impl IntoView {
    let (bench, t) = bench();
    let analysis = ranked(study.main());
    let in_example =
        bench.context.get_untracked().example_id().and_then(example).is_some_and(|example| example.has(study));
    let findings = bench
        .memo(move |context| Panel::of(context, study).map(|panel| Arc::clone(&panel.findings)).unwrap_or_default());
    let results = move || when_ready(analysis, move |judged| view! { <Repairs judged findings /> }.into_any());
    let position = Memo::new(move |before: Option<&Position>| Position::next(before.copied(), findings.read().len()));
    let results_if = move |here: Position| move || (position.get() == here).then(results);
    view! {
        {in_example.then(|| view! { <p class="callout">{t.findings_illustrative()}</p> })}
        {results_if(Position::AboveGrid)}
        <section>
            <h2>{t.findings()}</h2>
            <p class="hint">{t.findings_text()}</p>
            <Grid list=PanelList::Findings(study) />
        </section>
        {results_if(Position::BelowGrid)}
    }
}

/// The order of repair, and the totals by place.
#[component]
fn Repairs(judged: Memo<Arc<Judged>>, findings: Memo<Arc<Findings>>) -> impl IntoView {
    let (_, t) = bench();
    let list = Memo::new(move |_| plan(&judged.read(), &findings.read()));
    let cards = move || Vec::from_iter(first_repair(&judged.read(), &findings.read(), &list.read(), t));
    view! {
        <section class="repairs">
            <Cards findings=Signal::derive(cards) />
            <ProblemList problems=Signal::derive(move || list.read().warnings.clone()) severity=Severity::Warning />
            <DataTable table=Signal::derive(move || repairs(&judged.read(), &findings.read(), &list.read(), t)) />
            <p class="hint">{t.work_list_text()}</p>
            <DataTable table=Signal::derive(move || places(&judged.read(), &list.read(), t)) />
            <p class="hint">{t.sums_text()}</p>
        </section>
    }
}
