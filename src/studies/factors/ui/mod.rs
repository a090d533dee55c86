//! The factors study: the standard, the inspectors against it, and what to improve.

mod improve;
mod inspectors;
mod standard;

use improve::ImproveTab;
use inspectors::InspectorsTab;
use leptos::prelude::*;
use standard::StandardTab;

use super::analysis::{assess, standard};
use super::edit::FactorsEdit;
use super::model::{FactorLimits, Factors};
use super::published::{FactorList, ULTRASOUND_FACTORS, VIBRATION_FACTORS};
use super::tabs::{IMPROVE, INSPECTORS, RATINGS};
use crate::base::id::{StudyId, Topic};
use crate::base::page::Tab;
use crate::engine::value::Fraction;
use crate::judgement::tabs::{ANSWERS, ITEMS, METHOD, RESULTS, TRUST};
use crate::judgement::ui::{Answers, Items, MethodTab, TrustTab, ranked};
use crate::kit::document::Applied;
use crate::kit::widgets::{FractionField, analysis, when_ready};
use crate::studies::edit::ContentEdit;
use crate::studies::kind::Screens;
use crate::studies::ui::bench;

pub const SCREENS: Screens = Screens { tab: content, menu_item: |_| None, file_format: None };

fn content(study: StudyId, tab: Tab) -> AnyView {
    let (bench, t) = bench();
    let weighted = move || analysis(bench, move |context| standard(context, study));
    let assessed = move || analysis(bench, move |context| assess(context, study));
    match tab {
        ITEMS => view! {
            <PublishedLists study />
            <Items study hint=t.factors_text() />
        }
        .into_any(),
        ANSWERS => view! { <Answers id=study.main() with_question=true /> }.into_any(),
        METHOD => view! { <MethodTab study /> }.into_any(),
        RESULTS => when_ready(weighted(), |standard| view! { <StandardTab standard /> }.into_any()),
        TRUST => when_ready(ranked(study.main()), |judged| view! { <TrustTab judged /> }.into_any()),
        RATINGS => view! { <Answers id=study.on(Topic::Rating) with_question=true hint=t.ratings_text() /> }.into_any(),
        INSPECTORS => when_ready(assessed(), |assessment| view! { <InspectorsTab assessment /> }.into_any()),
        IMPROVE => when_ready(assessed(), |assessment| view! { <ImproveTab assessment /> }.into_any()),
        _ => ().into_any(),
    }
}

/// A field for one of the study's limits. `limit` picks it out of them all.
#[component]
fn LimitField(study: StudyId, label: &'static str, limit: fn(&mut FactorLimits) -> &mut Fraction) -> impl IntoView {
    let (bench, _) = bench();
    let limits =
        bench.memo(move |context| Factors::of(context, study).map(|factors| factors.limits).unwrap_or_default());
    let edit = move |value: Fraction| {
        let mut limits = limits.get_untracked();
        *limit(&mut limits) = value;
        FactorsEdit::SetLimits(limits).on(study)
    };
    view! { <FractionField label value=Signal::derive(move || *limit(&mut limits.get())) edit /> }
}

/// Buttons that add a published list of factors. They show while the study has none.
#[component]
fn PublishedLists(study: StudyId) -> impl IntoView {
    let (bench, t) = bench();
    let is_empty = bench
        .memo(move |context| Factors::of(context, study).is_some_and(|factors| factors.importance.items.is_empty()));
    let add = move |list: FactorList| {
        let context = list.add_to(&*bench.context.get_untracked(), study);
        bench.take(context.map(|context| Applied { document: context, notices: Vec::new() }));
    };
    view! {
        <Show when=move || is_empty.get()>
            <div class="callout">
                <p>{t.start_from_list()}</p>
                <div class="buttons">
                    <button on:click=move |_| add(ULTRASOUND_FACTORS)>{t.ultrasound_list()}</button>
                    <button on:click=move |_| add(VIBRATION_FACTORS)>{t.vibration_list()}</button>
                </div>
            </div>
        </Show>
    }
}
