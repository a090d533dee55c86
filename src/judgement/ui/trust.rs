//! The tab "Can I trust it?": disputed items, experts who stand out, and how far the ranks move.

use std::sync::Arc;

use leptos::prelude::*;

use super::bench;
use crate::base::id::ItemId;
use crate::base::label::Language;
use crate::base::page::Page;
use crate::engine::judgement::sensitivity::{BETA_STEPS, Trust};
use crate::judgement::analysis::Judged;
use crate::judgement::findings::trust::{cards, disputes, expert_remarks, experts, rank_ranges};
use crate::judgement::report::TrustJob;
use crate::judgement::tabs;
use crate::kit::table::results::Table;
use crate::kit::widgets::{DataTable, Findings, JobStatus, use_job};

#[component]
pub fn TrustTab(judged: Memo<Arc<Judged>>) -> impl IntoView {
    let (bench, t) = bench();
    let pending = use_job(Memo::new(move |_| TrustJob { all_answers: Arc::clone(&judged.read().all_answers) }.into()));
    let tested = Memo::new(move |_| Some((judged.get(), pending.outcome()?.of::<TrustJob>()?)));
    // A table stays empty until the test has run.
    let table = move |make: fn(&Judged, &Trust, Language) -> Table| {
        Signal::derive(move || tested.read().as_ref().map(|(judged, trust)| make(judged, trust, t)).unwrap_or_default())
    };
    let findings = move || tested.read().as_ref().map_or_else(Vec::new, |(judged, trust)| cards(judged, trust, t));
    let remarks = move || {
        let (judged, trust) = tested.get()?;
        let lines = expert_remarks(&judged, &trust, t).into_iter().map(|remark| view! { <li>{remark}</li> });
        (lines.len() > 0).then(|| {
            view! {
                <div class="problems">
                    <ul tabindex="0">{lines.collect_view()}</ul>
                </div>
            }
        })
    };
    let cases = move || {
        let judged = judged.read();
        let experts = t.n_experts(judged.experts.len());
        if judged.all_answers.method.uses_beta() {
            t.cases_with_beta(BETA_STEPS, &experts)
        } else {
            format!("{} {}", t.cases_without_beta(&experts), t.no_beta())
        }
    };
    let disputes = Memo::new(move |_| disputes(&judged.read(), t));
    let choose = move |item: u32| {
        let id = judged.read().id;
        bench.go_to(Page::Study(id.study, Some(tabs::results(id.topic)), Some(ItemId(item))))
    };
    view! {
        <JobStatus pending doing=t.testing_ranks() />
        <Findings findings=Signal::derive(findings) />
        <p class="hint">{cases}</p>
        <section class="disputes">
            <h2>{t.where_experts_disagree()}</h2>
            <DisputeRules />
            <Show when=move || !disputes.read().rows.is_empty()>
                <DataTable table=disputes choose />
            </Show>
        </section>
        <Show when=move || tested.read().is_some()>
            <section hidden=move || judged.read().experts.is_empty()>
                <h2>{t.experts_who_stand_out()}</h2>
                <p class="hint">{t.odd_experts_text()}</p>
                {remarks}
                <DataTable table=table(experts) />
            </section>
            <section>
                <h2>{t.how_far_ranks_move()}</h2>
                <p class="hint" hidden=move || judged.read().all_answers.given.iter().all(Option::is_none)>
                    {t.against_given()}
                </p>
                <DataTable table=table(rank_ranges) choose />
            </section>
        </Show>
    }
}

/// When an item counts as disputed: in a sentence, and with the exact rules folded under it.
#[component]
pub fn DisputeRules() -> impl IntoView {
    let (_, t) = bench();
    view! {
        <p class="hint">{t.disputes_text()}</p>
        <details class="dispute-rules">
            <summary>{t.exact_dispute_rules()}</summary>
            <p class="hint">{t.far_apart_rule()}</p>
            <p class="hint">{t.split_rule()}</p>
        </details>
    }
}
