//! Each inspector's verdict, with the gaps that an average can hide.

use std::sync::Arc;

use leptos::prelude::*;

use super::LimitField;
use crate::judgement::ui::{Chosen, ShowMore};
use crate::kit::widgets::{DataTable, Figure, Findings, ProblemList, Severity, Working};
use crate::studies::factors::analysis::{Assessment, Gap};
use crate::studies::factors::figures::{attainment_figure, inspector_figure, ratings_figure};
use crate::studies::factors::findings::workplace_findings;
use crate::studies::factors::tables::inspectors_table;
use crate::studies::factors::tabs::INSPECTORS;
use crate::studies::factors::working::inspector_working;
use crate::studies::ui::bench;

/// How many workplaces fit the first screen. The table has them all.
const MOST_WORKPLACES_DRAWN: usize = 15;

#[component]
pub fn InspectorsTab(assessment: Memo<Arc<Assessment>>) -> impl IntoView {
    let (_, t) = bench();
    let study = assessment.read_untracked().standard.judged.id.study;
    let keys = Memo::new(move |_| assessment.read().inspectors.iter().map(|inspector| inspector.person.id.0).collect());
    let chosen = Chosen::new(study, INSPECTORS, keys, move || assessment.read().most_pressing());
    let choose = move |key: u32| chosen.choose(key);
    let most = RwSignal::new(ShowMore::AT_FIRST);
    let code = move || assessment.read().inspectors[chosen.row.get()].person.code.clone();
    let working = Memo::new(move |_| {
        let assessment = assessment.read();
        inspector_working(&assessment, &assessment.inspectors[chosen.row.get()], t)
    });
    view! {
        <Findings findings=Signal::derive(move || workplace_findings(&assessment.read(), t)) />
        <div class="results">
            <div class="chart workplaces">
                <Figure
                    title=t.attainment_of_workplaces()
                    draw=move |width| attainment_figure(&assessment.read(), MOST_WORKPLACES_DRAWN, width, t)
                    chosen=chosen.key
                    choose
                />
                <ProblemList
                    problems=Signal::derive(move || assessment.read().warnings.clone())
                    severity=Severity::Warning
                />
                <p class="hint">{t.inspectors_text()}</p>
                <div class="row limits">
                    <LimitField study label=t.acceptance_level() limit=|limits| &mut limits.acceptance />
                    <LimitField study label=t.shortfall_limit() limit=|limits| &mut limits.shortfall />
                </div>
                <div class="one-line-rows">
                    <DataTable
                        table=Signal::derive(move || inspectors_table(&assessment.read(), t))
                        chosen=chosen.key
                        choose
                    />
                </div>
            </div>
            <aside aria-label=t.working() tabindex="0" node_ref=chosen.aside data-inspector=code>
                <h2>{move || t.inspector_named(&t.person(&assessment.read().inspectors[chosen.row.get()].person))}</h2>
                <Gaps assessment inspector=chosen.row />
                <Working steps=working />
            </aside>
            <div class="chart">
                <Figure
                    title=Signal::derive(move || t.against_standard(&code()))
                    draw=move |width| inspector_figure(&assessment.read(), chosen.row.get(), most.get(), width, t)
                />
                {ShowMore::button(most, move || assessment.read().standard.factors.len())}
                <Figure
                    title=t.ratings_map()
                    draw=move |width| ratings_figure(&assessment.read(), most.get(), width, t)
                />
            </div>
        </div>
    }
}

/// One inspector's critical gaps in the scale's words, the widest first.
#[component]
fn Gaps(assessment: Memo<Arc<Assessment>>, inspector: Memo<usize>) -> impl IntoView {
    let (_, t) = bench();
    let lines = move || {
        let assessment = assessment.read();
        let line = |Gap { factor, term, .. }: Gap| {
            let name = t.item_mention(assessment.standard.item_at(factor));
            view! { <li>{format!("{name}: {}", t.rated_as(assessment.terms[term].name(t)))}</li> }
        };
        assessment.gaps().into_iter().filter(|gap| gap.inspector == inspector.get()).map(line).collect_view()
    };
    view! {
        <div class="gaps" hidden=move || assessment.read().inspectors[inspector.get()].gaps.is_empty()>
            <strong>{t.key_factors_well_short()}</strong>
            <ul>{lines}</ul>
        </div>
    }
}
