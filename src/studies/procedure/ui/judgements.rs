//! The tabs that a procedure's three judgements share.

use leptos::prelude::*;

use super::matrix::AddPairs;
use super::steps::CriticalSteps;
use crate::base::id::{JudgementId, StudyId, Topic};
use crate::base::page::{Page, Tab};
use crate::judgement::tabs::{answers, results, trust};
use crate::judgement::ui::{Answers, TrustTab, ranked};
use crate::kit::widgets::when_ready;
use crate::studies::ui::bench;

const TOPICS: [Topic; 3] = [Topic::Main, Topic::Dependence, Topic::Disturbance];

/// A tab that each judgement has.
struct SharedTab {
    of_topic: fn(Topic) -> Tab,
    content: fn(JudgementId) -> AnyView,
}

const SHARED_TABS: [SharedTab; 3] = [
    SharedTab { of_topic: answers, content: answers_content },
    SharedTab { of_topic: results, content: |id| view! { <CriticalSteps id /> }.into_any() },
    SharedTab { of_topic: trust, content: trust_content },
];

/// `None` for a tab of no judgement.
pub fn judgement_tab(study: StudyId, tab: Tab) -> Option<AnyView> {
    SHARED_TABS.into_iter().find_map(|SharedTab { of_topic, content }| {
        let id = study.on(TOPICS.into_iter().find(|&topic| of_topic(topic) == tab)?);
        Some(content(id))
    })
}

/// The inner row of tabs, with a link to the same tab of each judgement.
pub fn topic_tabs(shown: JudgementId, of_topic: fn(Topic) -> Tab) -> AnyView {
    let (bench, t) = bench();
    let link = move |topic: Topic| {
        let href = move || bench.href(Page::tab(shown.study, of_topic(topic)));
        view! {
            <a href=href aria-current=(topic == shown.topic).then_some("page")>
                {t.topic_of_procedure(topic)}
            </a>
        }
    };
    view! {
        <nav class="tabs within" aria-label=t.judgement()>
            {TOPICS.map(link)}
        </nav>
    }
    .into_any()
}

fn answers_content(id: JudgementId) -> AnyView {
    let (_, t) = bench();
    match id.topic {
        Topic::Dependence => view! { <Answers id with_question=true hint=t.dependence_text() /> }.into_any(),
        Topic::Disturbance => view! {
            <Answers id with_question=true hint=t.pairs_text()>
                <AddPairs study=id.study />
            </Answers>
        }
        .into_any(),
        Topic::Main | Topic::Rating => view! { <Answers id with_question=true hint=t.failure_text() /> }.into_any(),
    }
}

fn trust_content(id: JudgementId) -> AnyView {
    (topic_tabs(id, trust), when_ready(ranked(id), |judged| view! { <TrustTab judged /> }.into_any())).into_any()
}
