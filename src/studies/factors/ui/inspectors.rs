//! Each inspector's verdict, with the gaps that an average can hide.

use std::sync::Arc;

use leptos::prelude::*;

use super::LimitField;
use crate::judgement::ui::{Chosen, ShowMore};
use crate::kit::widgets::{DataTable, Figure, ProblemList, Severity, Working};
use crate::studies::factors::analysis::Assessment;
use crate::studies::factors::figures::{inspector_figure, ratings_figure};
use crate::studies::factors::findings::{finding, gap_names, inspector_working, inspectors_table};
use crate::studies::factors::tabs::INSPECTORS;
use crate::studies::ui::bench;

#[component]
pub fn InspectorsTab(assessment: Memo<Arc<Assessment>>) -> impl IntoView {
    let (_, t) = bench();
    let study = assessment.read_untracked().standard.judged.id.study;
    let keys = Memo::new(move |_| assessment.read().inspectors.iter().map(|inspector| inspector.person.id.0).collect());
    let first_row = || 0;
    let chosen = Chosen::new(study, INSPECTORS, keys, first_row);
    let most = RwSignal::new(ShowMore::AT_FIRST);
    let inspector = move || assessment.read().inspectors[chosen.row.get()].clone();
    let title = move || t.against_standard(&inspector().person.code);
    let has_no_gaps = move || assessment.read().inspectors.iter().all(|inspector| inspector.gaps.is_empty());
    let gap_lines = move || {
        let assessment = assessment.read();
        let lines = assessment.inspectors.iter().filter(|inspector| !inspector.gaps.is_empty()).map(|inspector| {
            let names = gap_names(&assessment.standard, inspector, t).join("; ");
            view! { <p>{format!("{}: {names}.", t.inspector_named(&inspector.person.code))}</p> }
        });
        lines.collect_view()
    };
    view! {
        <p class="finding">{move || finding(&assessment.read(), t).sentence}</p>
        <p class="hint">{t.inspectors_text()}</p>
        <ProblemList problems=Signal::derive(move || assessment.read().warnings.clone()) severity=Severity::Warning />
        <div class="row">
            <LimitField study label=t.acceptance_level() limit=|limits| &mut limits.acceptance />
            <LimitField study label=t.shortfall_limit() limit=|limits| &mut limits.shortfall />
        </div>
        <div class="one-line-rows">
            <DataTable
                table=Signal::derive(move || inspectors_table(&assessment.read(), t))
                chosen=chosen.key
                choose=move |key: u32| chosen.choose(key)
            />
        </div>
        // On a phone, the table's last column is out of sight.
        <div class="callout on-phones" hidden=has_no_gaps>
            <strong>{t.gaps_column()}</strong>
            {gap_lines}
        </div>
        <div class="results">
            <div class="chart">
                <Figure
                    title=Signal::derive(title)
                    draw=move |width| inspector_figure(&assessment.read().standard, &inspector(), most.get(), width, t)
                />
                {ShowMore::button(most, move || assessment.read().standard.factors.len())}
            </div>
            <aside aria-label=t.working() tabindex="0" node_ref=chosen.aside>
                <h2>{title}</h2>
                <Working steps=Memo::new(move |_| inspector_working(&assessment.read(), &inspector(), t)) />
            </aside>
            <Figure title=t.ratings_map() draw=move |width| ratings_figure(&assessment.read(), most.get(), width, t) />
        </div>
    }
}
