//! The items to ask again, a link for each expert, and what moved.

use std::collections::BTreeMap;
use std::sync::Arc;

use leptos::prelude::*;

use super::{InvitationLink, is_issued};
use crate::app::workbench::{Workbench, bench};
use crate::base::id::{ExpertId, ItemId, JudgementId};
use crate::judgement::analysis::{ItemResult, judge};
use crate::judgement::edit::JudgementEdit;
use crate::judgement::expertise::Expertise;
use crate::judgement::ui::remarks::WhatMoved;
use crate::kit::document::{Applied, Document, Edit};
use crate::kit::widgets::{Dialog, ProblemList, Severity, checkbox};
use crate::project::ProjectEdit;
use crate::survey::form::{Audience, Invitation};

/// Applies an edit and puts the second round's form on record, in one step.
fn issue_after(bench: Workbench, edit: impl Into<Edit>) {
    let issue = |edited: Applied| {
        let project = edited.project();
        project.apply(ProjectEdit::Issue(project.form(Audience::SecondRound)?).into())
    };
    bench.take(bench.project.get_untracked().apply(edit.into()).and_then(issue));
}

#[component]
pub fn SecondRoundTab() -> impl IntoView {
    let (bench, t) = bench();
    let answered = bench.memo(|project| {
        let answered = project.judgements().into_iter().filter(|&(id, judgement)| {
            Audience::of(id) == Audience::Experts && (judgement.answers.len() > 1 || !judgement.first_round.is_empty())
        });
        answered.map(|(id, _)| id).collect::<Vec<_>>()
    });
    view! {
        <p class="hint">{t.second_round_text()}</p>
        <Show when=move || answered.read().is_empty()>
            <p class="empty">{t.needs_first_round()}</p>
        </Show>
        <For each=move || answered.get() key=|id| *id let(id)>
            <Round id />
        </For>
        <Links />
    }
}

/// An item that could be asked again.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Candidate {
    item: ItemId,
    name: String,
    disputed: bool,
}

#[component]
fn Round(id: JudgementId) -> impl IntoView {
    let (bench, t) = bench();
    let name = bench.memo(move |project| project.judgement_name(id, t));
    let analysis = bench.memo(move |project| judge(project, id).map(Arc::new));
    let judged = Memo::new(move |_| analysis.get().ok());
    let is_open =
        bench.memo(move |project| project.judgement(id).is_some_and(|judgement| !judgement.first_round.is_empty()));
    // The disputed items come first.
    let candidates = Memo::new(move |_| {
        let Some(judged) = judged.get() else { return Vec::new() };
        let askable = bench.project.get().askable(id);
        let items = askable.iter().map(|(row, item)| (item, &judged.results[*row]));
        let mut items: Vec<Candidate> = items
            .filter(|(item, _)| item.given.is_none() && !judged.judgement.first_round.contains_key(&item.id))
            .map(|(item, result)| Candidate {
                item: item.id,
                name: t.item_name(item),
                disputed: result.as_ref().is_some_and(ItemResult::is_disputed),
            })
            .collect();
        items.sort_by_key(|candidate| !candidate.disputed);
        items
    });
    let ticks = RwSignal::new(BTreeMap::<ItemId, bool>::new());
    let is_ticked = move |item: ItemId, disputed: bool| ticks.read().get(&item).copied().unwrap_or(disputed);
    let chosen = move || {
        let candidates = candidates.read();
        let ticked = candidates.iter().filter(|candidate| is_ticked(candidate.item, candidate.disputed));
        ticked.map(|candidate| candidate.item).collect::<Vec<_>>()
    };
    let tick = move |Candidate { item, name, disputed }: Candidate| {
        checkbox(name, move || is_ticked(item, disputed), move |on| _ = ticks.write().insert(item, on))
    };
    let hint = move || {
        if candidates.read().iter().any(|candidate| candidate.disputed) {
            t.disputed_are_ticked()
        } else {
            t.none_disputed()
        }
    };
    view! {
        <section>
            <h2>{name}</h2>
            <ProblemList
                problems=Signal::derive(move || analysis.get().err().unwrap_or_default())
                severity=Severity::Missing
            />
            <WhatMoved judged />
            <details class="reopen" open=move || !is_open.get() hidden=move || candidates.read().is_empty()>
                <summary>{t.items_to_ask_again()}</summary>
                <p class="hint" hidden=is_open>
                    {hint}
                </p>
                <p class="hint" hidden=is_open>
                    {t.disputes_text()}
                </p>
                <div>
                    <For each=move || candidates.get() key=Clone::clone children=tick />
                </div>
                <button
                    class="primary"
                    disabled=move || chosen().is_empty()
                    on:click=move |_| issue_after(bench, JudgementEdit::Reopen(id, chosen()))
                >
                    {move || if is_open.get() { t.add_to_second_round() } else { t.open_second_round() }}
                </button>
            </details>
            <Show when=move || is_open.get()>
                <button on:click=move |_| _ = bench.apply(JudgementEdit::DropSecondRound(id))>{t.drop_second_round()}</button>
            </Show>
        </section>
    }
}

#[component]
fn Links() -> impl IntoView {
    let (bench, t) = bench();
    let form = bench.memo(|project| project.form(Audience::SecondRound).ok());
    let issued = Memo::new(move |_| form.read().as_ref().is_some_and(|form| is_issued(bench, form)));
    let experts = bench
        .memo(move |project| project.experts.iter().map(|expert| (expert.id, t.person(expert))).collect::<Vec<_>>());
    let shown = RwSignal::new(None::<(String, Invitation)>);
    let close = Callback::new(move |()| shown.set(None));
    let button = move |(expert, name): (ExpertId, String)| {
        let (label, title) = (t.link_for(&name), t.link_for(&name));
        let invitation = move || bench.project.get().invitation(form.read().as_ref()?, expert);
        view! { <button on:click=move |_| shown.set(Some(title.clone()).zip(invitation()))>{label}</button> }
    };
    let unissued = move || {
        view! {
            <p class="callout">{t.changed_since_sent()}</p>
            <button class="primary" on:click=move |_| issue_after(bench, Edit::NOTHING)>
                {t.make_links()}
            </button>
        }
    };
    let dialog = move |(title, invitation): (String, Invitation)| {
        view! {
            <Dialog title close wide=true>
                <InvitationLink label=t.questionnaire_link() invitation />
                <div class="actions">
                    <button on:click=move |_| close.run(())>{t.close()}</button>
                </div>
            </Dialog>
        }
    };
    view! {
        <section hidden=move || form.read().is_none()>
            <h2>{t.personal_links()}</h2>
            <p class="hint">{t.personal_links_text()}</p>
            <Show when=move || issued.get() fallback=unissued>
                <div class="buttons">
                    <For each=move || experts.get() key=Clone::clone children=button />
                </div>
            </Show>
        </section>
        {move || shown.get().map(dialog)}
    }
}
