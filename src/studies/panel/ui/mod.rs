//! A panel's tabs: those of its judgement, and the work list.

mod work_list;

use leptos::prelude::*;
use work_list::WorkListTab;

use super::tabs::WORK_LIST;
use crate::base::id::StudyId;
use crate::base::page::Tab;
use crate::judgement::tabs::{ANSWERS, ITEMS, METHOD, RESULTS, TRUST};
use crate::judgement::ui::{Answers, Items, MethodTab, QuestionField, Results, TrustTab, ranked};
use crate::kit::widgets::when_ready;
use crate::studies::kind::Screens;
use crate::studies::ui::bench;

pub const SCREENS: Screens = Screens { tab, menu_item: |_| None, file_format: None };

fn tab(study: StudyId, tab: Tab) -> AnyView {
    let (_, t) = bench();
    let id = study.main();
    match tab {
        ITEMS => view! {
            <QuestionField id />
            <Items study hint=t.items_text() />
        }
        .into_any(),
        ANSWERS => view! { <Answers id /> }.into_any(),
        METHOD => view! { <MethodTab study with_conversions=true /> }.into_any(),
        RESULTS => when_ready(ranked(id), |judged| view! { <Results judged /> }.into_any()),
        TRUST => when_ready(ranked(id), |judged| view! { <TrustTab judged /> }.into_any()),
        WORK_LIST => view! { <WorkListTab study /> }.into_any(),
        _ => ().into_any(),
    }
}
