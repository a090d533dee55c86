//! Replies on their way in, with what each would do; and the roster of those that are in.

use std::sync::Arc;

use leptos::prelude::*;

use super::with_inspectors;
use crate::app::projects::Projects;
use crate::app::workbench::bench;
use crate::base::id::{ExpertId, JudgementId, TermId};
use crate::base::label::Language;
use crate::base::problem::Problems;
use crate::judgement::expertise::Expertise;
use crate::judgement::findings::remarks::comments;
use crate::judgement::model::Item;
use crate::judgement::ui::scale_picker::term_choices;
use crate::kit::browser::page;
use crate::kit::widgets::{DataTable, FileButton, ProblemList, Select, SelectOption, Severity, checkbox};
use crate::project::replies::changes::Change;
use crate::project::replies::preview::{Decisions, Intake, Outcome, Sender, Standing};
use crate::report::survey::{reply_changes, roster};
use crate::survey::form::{Asked, Audience, Word};
use crate::survey::link::find_replies;
use crate::survey::reply::Reply;

fn date(seconds: u32, t: Language) -> String {
    page::date(f64::from(seconds) * 1000.0, t)
}

#[component]
pub fn RepliesTab() -> impl IntoView {
    let (bench, t) = bench();
    let projects = expect_context::<Projects>();
    let pasted = RwSignal::new(String::new());
    let found = Memo::new(move |_| {
        let pasted = Some((None, Arc::from(pasted.get()))).filter(|(_, text): &(_, Arc<str>)| !text.trim().is_empty());
        let (mut replies, mut problems) = (Vec::new(), Problems::new());
        for (file, text) in bench.inbox.get().into_iter().chain(pasted) {
            let (more, broken) = find_replies(file.as_deref(), &text);
            problems.extend(broken);
            replies.extend(more.into_iter().filter(|reply| !replies.contains(reply)).collect::<Vec<_>>());
        }
        (Arc::new(replies), problems)
    });
    let replies = Memo::new(move |_| Arc::clone(&found.read().0));
    let clear = Callback::new(move |()| {
        pasted.set(String::new());
        bench.inbox.write().clear();
    });
    let rosters = bench.memo(move |project| {
        let inspectors = with_inspectors(project).map(|study| Audience::Inspectors(study.id));
        let rosters = [Audience::Experts]
            .into_iter()
            .chain(inspectors)
            .map(|audience| roster(project, audience, |time| date(time, t), t));
        rosters.filter(|table| !table.rows.is_empty()).collect::<Vec<_>>()
    });
    let comments = bench.memo(move |project| comments(project, |_| true, t));
    view! {
        <label class="field">
            <span>{t.paste_replies()}</span>
            <textarea
                rows="3"
                spellcheck="false"
                prop:value=pasted
                on:input=move |event| pasted.set(event_target_value(&event))
            ></textarea>
        </label>
        <div class="row">
            <FileButton
                label=t.choose_reply_files()
                accept=".txt,.eml,.html,text/*"
                several=true
                chosen=move |files| projects.open(files)
            />
            <span class="hint">{t.or_drop_files()}</span>
        </div>
        <ProblemList problems=Signal::derive(move || found.read().1.clone()) severity=Severity::Warning />
        <Show when=move || replies.read().is_empty() && !found.read().1.is_empty()>
            <button on:click=move |_| clear.run(())>{t.discard()}</button>
        </Show>
        {move || {
            Some(replies.get()).filter(|replies| !replies.is_empty()).map(|replies| view! { <Preview replies clear /> })
        }}
        <section>
            <Show
                when=move || !rosters.read().is_empty()
                fallback=move || view! { <p class="empty">{t.no_experts_yet()}</p> }
            >
                {move || rosters.get().into_iter().map(|table| view! { <DataTable table /> }).collect_view()}
            </Show>
            <Show when=move || !comments.read().rows.is_empty()>
                <DataTable table=comments />
            </Show>
        </section>
    }
}

#[component]
fn Preview(replies: Arc<Vec<Reply>>, clear: Callback<()>) -> impl IntoView {
    let (bench, t) = bench();
    let decisions = RwSignal::new(Decisions::default());
    let all = Arc::clone(&replies);
    let intake = bench.memo(move |project| project.intake(&all, &decisions.read()));
    let taken = move || intake.read().outcomes.iter().filter(|outcome| outcome.sender != Sender::Nobody).count();
    let no_room = Memo::new(move |_| {
        intake.read().applied.as_ref().is_ok_and(|applied| bench.lacks_room_for(&applied.project()))
    });
    let accept = move |_| {
        let count = taken();
        let applied = intake.get().applied;
        clear.run(());
        if bench.take(applied) {
            bench.say(&t.replies_taken(&t.n_replies(count)));
        }
    };
    let line = |(index, reply): (usize, &Reply)| view! { <ReplyLine index reply=reply.clone() intake decisions /> };
    let words = Memo::new(move |_| intake.read().strange_words.clone());
    let reworded = Memo::new(move |_| {
        intake.read().reworded.iter().map(|(asked, item, _)| (asked.clone(), item.clone())).collect::<Vec<_>>()
    });
    let item = move |(asked, item): (Asked, Item)| {
        let counts =
            move || intake.read().reworded.iter().any(|(_, reworded, counts)| reworded.id == item.id && *counts);
        let label = format!("“{}” → “{}”", asked.text(t), t.item_name(&item));
        checkbox(label, counts, move |on| _ = decisions.write().reworded.insert(item.id, on))
    };
    view! {
        <section class="card inbox" aria-label=t.replies_found()>
            <h2>{t.replies_found()}</h2>
            <ul>{replies.iter().enumerate().map(line).collect_view()}</ul>
            <fieldset hidden=move || words.read().is_empty()>
                <legend>{t.scale_changed()}</legend>
                <div class="pairs">
                    {move || {
                        words
                            .get()
                            .into_iter()
                            .map(|(id, word)| view! { <WordReplacement id word decisions /> })
                            .collect_view()
                    }}
                </div>
            </fieldset>
            <fieldset hidden=move || reworded.read().is_empty()>
                <legend>{t.items_reworded()}</legend>
                {move || reworded.get().into_iter().map(item).collect_view()}
            </fieldset>
            <Changes intake decisions />
            <ProblemList
                problems=Signal::derive(move || intake.read().applied.clone().err().unwrap_or_default())
                severity=Severity::Missing
            />
            <Show when=move || no_room.get()>
                <p class="banner" role="alert">
                    {t.will_not_fit()}
                </p>
            </Show>
            <div class="buttons">
                <button class="primary" disabled=move || taken() == 0 || intake.read().applied.is_err() on:click=accept>
                    {t.take_replies()}
                </button>
                <button on:click=move |_| clear.run(())>{t.discard()}</button>
            </div>
        </section>
    }
}

/// Each answer that the replies change, and each correction that they leave.
#[component]
fn Changes(intake: Memo<Intake>, decisions: RwSignal<Decisions>) -> impl IntoView {
    let (_, t) = bench();
    let replaces = move || decisions.read().replace_corrections;
    let tables = move || {
        let intake = intake.read();
        let Intake { changes, corrections, applied, .. } = &*intake;
        let project = &applied.as_ref().ok()?.project();
        let table = |changes: &[Change], title: &str| {
            let table = reply_changes(project, changes, title, t);
            (!changes.is_empty()).then(|| view! { <DataTable table /> }.into_any())
        };
        let (replaced, filled) = changes.split_at(changes.partition_point(|change| !change.fills_blank()));
        let counts = t.replies_change(&t.count(replaced.len()), &t.count(filled.len()));
        let filled = table(filled, t.blanks_filled());
        let filled = filled.map(|table| view! { <details><summary>{t.blanks_filled()}</summary> {table}</details> });
        let replaced = table(replaced, t.answers_replaced());
        let kept = table(if replaces() { &[] } else { corrections }, t.corrections_kept());
        Some(view! { <p><b>{counts}</b></p> {replaced} {filled} {kept} })
    };
    view! {
        <div class="reply-changes">
            {tables}
            <div hidden=move || intake.read().corrections.is_empty()>
                {checkbox(t.replace_corrections(), replaces, move |on| decisions.write().replace_corrections = on)}
            </div>
        </div>
    }
}

#[component]
fn ReplyLine(index: usize, reply: Reply, intake: Memo<Intake>, decisions: RwSignal<Decisions>) -> impl IntoView {
    const NEW: &str = "new";
    let (bench, t) = bench();
    let outcome = Memo::new(move |_| intake.read().outcomes[index].clone());
    let options = bench.memo(move |project| {
        let experts = outcome.read().asked.map_or(&project.experts, |id| project.respondents(id));
        let experts = experts.iter().map(|expert| SelectOption::new(expert.id.0, &t.person(expert)));
        let others = [SelectOption::new(NEW, t.new_expert()), SelectOption::new("", t.leave_out())];
        // The sender may be an expert whom an earlier reply of this batch adds.
        let Outcome { sender, code, .. } = outcome.get();
        let added = if let Sender::Known(id) = sender { Some(id).filter(|id| id.0 > project.last_id) } else { None };
        experts.chain(added.map(|id| SelectOption::new(id.0, &code))).chain(others).collect::<Vec<_>>()
    });
    let value = Signal::derive(move || match outcome.read().sender {
        Sender::Known(id) => id.0.to_string(),
        Sender::New => NEW.to_owned(),
        Sender::Nobody => String::new(),
    });
    let choose = move |value: String| {
        let other = if value == NEW { Sender::New } else { Sender::Nobody };
        decisions.write().senders.insert(index, value.parse().map_or(other, |id| Sender::Known(ExpertId(id))));
    };
    let summary = t.reply_summary(&t.count(reply.answered()), &t.n_items(reply.answers.len()), &date(reply.time, t));
    let comments = (!reply.comments.is_empty()).then(|| format!(" {}.", t.n_comments(reply.comments.len())));
    view! {
        <li>
            <div>
                <p>
                    <b>{reply.name}</b>
                    ": "
                    {summary}
                    {comments}
                </p>
                {move || {
                    notes(&outcome.read(), &reply.title, t)
                        .into_iter()
                        .map(|note| view! { <p class="hint">{note}</p> })
                        .collect_view()
                }}
            </div>
            <Show when=move || outcome.read().asked.is_some()>
                <Select label=t.counts_as() options value changed=choose />
            </Show>
        </li>
    }
}

fn notes(outcome: &Outcome, title: &str, t: Language) -> Vec<String> {
    let standing = match outcome.standing {
        Standing::First => None,
        Standing::Repeated => Some(t.reply_repeated().to_owned()),
        Standing::Later { other_device: false } => Some(t.reply_later().to_owned()),
        Standing::Later { other_device: true } => Some(format!("{} {}", t.reply_later(), t.reply_other_device())),
        Standing::Earlier => Some(t.reply_earlier().to_owned()),
        Standing::RoundClosed => Some(t.reply_round_closed().to_owned()),
        Standing::Foreign => Some(t.reply_foreign(title)),
    };
    let notes = [
        standing,
        (outcome.sender == Sender::New).then(|| t.joins_as(&outcome.code)),
        outcome.same_device.as_ref().map(|code| t.reply_same_device(code)),
        outcome.moved_from.as_ref().map(|code| t.reply_moved(code)),
        (outcome.outdated && outcome.sender != Sender::Nobody).then(|| t.reply_outdated().to_owned()),
        (!outcome.round_closed.is_empty()).then(|| t.reply_items_closed(&t.list(&outcome.round_closed))),
        (!outcome.unplaced.is_empty()).then(|| t.reply_unplaced(&t.list(&outcome.unplaced))),
        outcome.unweighted.then(|| t.reply_unweighted().to_owned()),
        (outcome.lost_choices > 0).then(|| t.reply_lost_choices().to_owned()),
    ];
    notes.into_iter().flatten().collect()
}

#[component]
fn WordReplacement(id: JudgementId, word: Word, decisions: RwSignal<Decisions>) -> impl IntoView {
    let (bench, t) = bench();
    let options =
        bench.memo(move |project| project.scale_of(id).map(|scale| term_choices(scale, t)).unwrap_or_default());
    let key = StoredValue::new((id, word.key()));
    let value =
        move || decisions.read().words.get(&*key.read_value()).map(|term| term.map_or(0, TermId::get).to_string());
    let choose = move |value: String| match value.parse() {
        Ok(term) => _ = decisions.write().words.insert(key.get_value(), TermId::new(term)),
        Err(_) => _ = decisions.write().words.remove(&*key.read_value()),
    };
    let value = Signal::derive(move || value().unwrap_or_default());
    view! { <Select label=word.text(t) options value changed=choose /> }
}
