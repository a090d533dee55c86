//! A result's cut sets, each highlighted on the diagram, and its events by importance.

use leptos::prelude::*;

use super::results::{ResultChoice, table_unless_empty};
use super::showing::Showing;
use super::{CompiledMemo, Remarks, ResultsMemo, when_solved};
use crate::base::page::Tab;
use crate::kit::widgets::{Board, Cursor, DataTable, Figure, Findings, Select, SelectOption, segments};
use crate::studies::tree::analysis::{Moment, Request, Subject, measures};
use crate::studies::tree::figures::charts::{ShareOf, shares_figure};
use crate::studies::tree::figures::{DiagramSource, Folds};
use crate::studies::tree::findings::{
    cut_sets, cut_sets_findings, cut_sets_notes, importance, importance_findings, listing, name,
};
use crate::studies::tree::tabs;
use crate::studies::ui::bench;

/// Shows a choice among the results, then solves the request for the chosen one, and passes its answer to `show`.
fn about_a_result(
    compiled: CompiledMemo,
    tab: Tab,
    request_for: fn(Subject, Moment) -> Request,
    show: fn(ResultsMemo, Memo<Option<Subject>>) -> AnyView,
) -> AnyView {
    let (_, t) = bench();
    let moment = RwSignal::new(Moment::MissionAverage);
    let ResultChoice { subjects, chosen, subject } = ResultChoice::new(compiled, tab, Signal::stored(None));
    let options = Memo::new(move |_| {
        let compiled = compiled.read();
        let option = |subject: Subject| SelectOption::new(compiled.key(subject), &name(&compiled, subject, t));
        Vec::from_iter(subjects.get().into_iter().map(option))
    });
    let value = Signal::derive(move || chosen.key.get().map(|key| key.to_string()).unwrap_or_default());
    let answer = move |results: ResultsMemo| {
        // While a worker runs, these results are those of an earlier tree.
        let answered = Memo::new(move |_| {
            let results = results.get();
            let is_answered =
                |&subject: &Subject| results.get(subject).is_some() || results.cut_sets(subject).is_some();
            results.compiled.subject(chosen.key.get()?).filter(is_answered)
        });
        view! { <Show when=move || answered.get().is_some()>{show(results, answered)}</Show> }.into_any()
    };
    let changed = move |text: String| {
        if let Ok(key) = text.parse() {
            chosen.choose(key);
        }
    };
    let moments = move || {
        let moments = [Moment::MissionAverage, Moment::MissionEnd].map(|choice| (choice, t.moment(choice))).into();
        segments(t.taken_when(), moments, move || moment.get(), move |choice| moment.set(choice))
    };
    let request = move || subject.get().map_or(Request::NOTHING, |subject| request_for(subject, moment.get()));
    view! {
        <div class="row result-choice">
            <Show when=move || options.read().len().gt(&1)>
                <Select label=t.result_shown() options value changed />
            </Show>
            <Show when=move || compiled.get().is_timed()>{moments()}</Show>
        </div>
        {when_solved(compiled, request, answer)}
        <Remarks compiled />
    }
    .into_any()
}

#[component]
pub fn CutSetsTab(compiled: CompiledMemo) -> impl IntoView {
    about_a_result(compiled, tabs::CUT_SETS, Request::CutSets, cut_sets_view)
}

/// Shows a result's cut sets, with the chosen one highlighted on the diagram. It is blank while there is no result.
fn cut_sets_view(results: ResultsMemo, subject: Memo<Option<Subject>>) -> AnyView {
    let (_, t) = bench();
    let chosen_row = RwSignal::new(0);
    let showing = Showing::new();
    let tables =
        Memo::new(move |_| subject.get().map(|subject| cut_sets(&results.get(), subject, t)).unwrap_or_default());
    // An edit or an undo can take the chosen set away, so new tables start at their first row.
    Effect::new(move || tables.with(|_| chosen_row.set(0)));
    let drawn = Memo::new(move |_| {
        let results = results.get();
        let subject = subject.get();
        let diagram_of = |subject: Subject| {
            let cut_set = listing(&results, subject)?.likeliest.get(chosen_row.get() as usize)?;
            let compiled = &results.compiled;
            let highlighted = &compiled.occurring(&cut_set.events);
            let source = DiagramSource {
                compiled,
                results: Some(&results),
                folds: &Folds::new(),
                highlighted,
                shows_numbers: true,
                t,
            };
            let diagram = source.cut_set(subject, showing.orientation.get());
            Some((source.legend(&diagram), diagram))
        };
        subject.and_then(diagram_of).unwrap_or_default()
    });
    let diagram = Memo::new(move |_| drawn.read().1.clone());
    let title = Signal::derive(move || t.cut_set_number(chosen_row.get() as usize + 1));
    let findings = move || subject.get().map(|subject| cut_sets_findings(&results.get(), subject, t));
    let notes = move || subject.get().map(|subject| cut_sets_notes(&results.get(), subject, t).join(" "));
    view! {
        <Findings findings=Signal::derive(move || findings().unwrap_or_default()) />
        <Show when=move || !tables.read().likeliest.rows.is_empty()>
            <div class="two-figures cut-sets">
                <Board
                    cursor=Cursor::new(diagram, 0)
                    title
                    press=|_: String, _: bool| false
                    legend=Signal::derive(move || drawn.read().0.clone())
                    is_list=showing.is_outline()
                    room=showing.room
                >
                    <span>{title}</span>
                </Board>
                <DataTable
                    table=Signal::derive(move || tables.read().likeliest.clone())
                    chosen=Signal::derive(move || Some(chosen_row.get()))
                    choose=move |key: u32| chosen_row.set(key)
                />
                {table_unless_empty(move || tables.read().by_order.clone())}
            </div>
            <p class="hint">{t.cut_sets_text()} " " {notes}</p>
        </Show>
    }
    .into_any()
}

#[component]
pub fn ImportanceTab(compiled: CompiledMemo) -> impl IntoView {
    about_a_result(compiled, tabs::IMPORTANCE, Request::Importance, importance_view)
}

/// Shows a result's events by their importance. It is blank while there is no result.
fn importance_view(results: ResultsMemo, subject: Memo<Option<Subject>>) -> AnyView {
    let (_, t) = bench();
    let all_measures =
        move || subject.get().and_then(|subject| results.get().get(subject).map(measures)).unwrap_or_default();
    let figure = move |share_of: ShareOf, title: &'static str| {
        let has_bars = move || all_measures().iter().any(|measure| share_of.value(measure) > Some(0.0));
        let draw = move |width| shares_figure(&results.get().compiled, &all_measures(), share_of, width, t);
        view! {
            <Show when=has_bars>
                <Figure title draw />
            </Show>
        }
    };
    let findings = move || subject.get().map(|subject| importance_findings(&results.get(), subject, t));
    let table = move || subject.get().map(|subject| importance(&results.get(), subject, t)).unwrap_or_default();
    view! {
        <Findings findings=Signal::derive(move || findings().unwrap_or_default()) />
        <div class="many-figures">
            {figure(ShareOf::Result, t.criticality())} {figure(ShareOf::Uncertainty, t.share_of_vagueness())}
        </div>
        <p class="hint">{t.tree_importance_text()}</p>
        {table_unless_empty(table)}
    }
    .into_any()
}
