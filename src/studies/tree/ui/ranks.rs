//! A result's cut sets, each lit up on the diagram, and its events by importance.

use leptos::prelude::*;

use super::results::{choose_result, unless_empty};
use super::{Analysis, Remarks, Solved, when_solved};
use crate::base::page::Tab;
use crate::kit::widgets::{Board, Cursor, DataTable, Figure, Select, SelectOption, segments};
use crate::studies::tree::analysis::{Ask, Subject, measures};
use crate::studies::tree::figures::charts::shares_figure;
use crate::studies::tree::figures::fault_tree::{Folds, Scene};
use crate::studies::tree::findings::{cut_sets, cut_sets_finding, importance, importance_finding, listing, name};
use crate::studies::tree::tabs;
use crate::studies::ui::bench;

/// A choice among the results, and then the answer to `ask` about the chosen one.
fn about_a_result(
    built: Analysis,
    tab: Tab,
    ask: fn(Subject, bool) -> Ask,
    show: fn(Solved, Memo<Option<Subject>>) -> AnyView,
) -> AnyView {
    let (_, t) = bench();
    let on_average = RwSignal::new(true);
    let (subjects, chosen, subject) = choose_result(built, tab);
    let options = Memo::new(move |_| {
        built.with(|built| {
            Vec::from_iter(
                subjects.get().into_iter().map(|listed| SelectOption::new(built.key(listed), &name(built, listed, t))),
            )
        })
    });
    let value = Signal::derive(move || chosen.key.get().map(|key| key.to_string()).unwrap_or_default());
    let answer = move |results: Solved| {
        // While a worker runs, these results are those of an earlier tree.
        let answered = Memo::new(move |_| {
            let results = results.get();
            let is_answered =
                |&subject: &Subject| results.get(subject).is_some() || results.cut_sets(subject).is_some();
            results.built.subject(chosen.key.get()?).filter(is_answered)
        });
        view! { <Show when=move || answered.get().is_some()>{show(results, answered)}</Show> }.into_any()
    };
    let changed = move |text: String| {
        if let Ok(key) = text.parse() {
            chosen.choose(key);
        }
    };
    let moments = move || {
        let moments = [true, false].map(|is_average| (is_average, t.moment(is_average))).into();
        segments(t.taken_when(), moments, move || on_average.get(), move |is_average| on_average.set(is_average))
    };
    let asked = move || subject.get().map_or(Ask::Linked(Vec::new()), |subject| ask(subject, on_average.get()));
    view! {
        <div class="row above-board">
            <Show when=move || options.read().len().gt(&1)>
                <Select label=t.result_shown() options value changed />
            </Show>
            <Show when=move || built.get().is_timed()>{moments()}</Show>
        </div>
        {when_solved(built, asked, answer)}
        <Remarks built />
    }
    .into_any()
}

#[component]
pub fn CutSetsTab(built: Analysis) -> impl IntoView {
    about_a_result(built, tabs::CUT_SETS, Ask::CutSets, |results, subject| {
        let t = bench().1;
        let row = RwSignal::new(0);
        let tables =
            Memo::new(move |_| subject.get().map(|subject| cut_sets(&results.get(), subject, t)).unwrap_or_default());
        // An undo can take the chosen set away.
        Effect::new(move || tables.with(|_| row.set(0)));
        let diagram = Memo::new(move |_| {
            let results = results.get();
            let subject = subject.get();
            let lit_up = |subject: Subject| {
                let lit = results.built.occurring(&listing(&results, subject)?.likeliest.get(row.get() as usize)?.0);
                Some(
                    Scene { built: &results.built, results: Some(&results), folds: &Folds::new(), lit: &lit, t }
                        .cut_set(subject),
                )
            };
            subject.and_then(lit_up).unwrap_or_default()
        });
        let title = Signal::derive(move || t.cut_set_number(row.get() as usize + 1));
        let finding = move || subject.get().and_then(|subject| cut_sets_finding(&results.get(), subject, t));
        view! {
            <p class="finding">{finding}</p>
            <Show when=move || !tables.read()[1].rows.is_empty()>
                <p class="hint">{t.cut_sets_text()}</p>
                <div class="two-figures cut-sets">
                    <Board cursor=Cursor::new(diagram, 0) title press=|_: String, _: bool| false>
                        <span>{title}</span>
                    </Board>
                    <DataTable
                        table=Signal::derive(move || tables.read()[1].clone())
                        chosen=Signal::derive(move || Some(row.get()))
                        choose=move |key: u32| row.set(key)
                    />
                    {unless_empty(move || tables.read()[0].clone())}
                </div>
            </Show>
        }
        .into_any()
    })
}

#[component]
pub fn ImportanceTab(built: Analysis) -> impl IntoView {
    about_a_result(built, tabs::IMPORTANCE, Ask::Importance, |results, subject| {
        let (_, t) = bench();
        let all_measures =
            move || subject.get().and_then(|subject| results.get().get(subject).map(measures)).unwrap_or_default();
        let figure = move |of_vagueness: bool, title: &'static str| {
            let has_bars = move || {
                all_measures()
                    .iter()
                    .any(|measure| if of_vagueness { measure.vagueness } else { measure.criticality } > Some(0.0))
            };
            let draw = move |width| shares_figure(&results.get().built, &all_measures(), of_vagueness, width, t);
            view! {
                <Show when=has_bars>
                    <Figure title draw />
                </Show>
            }
        };
        let finding = move || subject.get().and_then(|subject| importance_finding(&results.get(), subject, t));
        let table = move || subject.get().map(|subject| importance(&results.get(), subject, t)).unwrap_or_default();
        view! {
            <p class="finding">{finding}</p>
            <div class="many-figures">{figure(false, t.criticality())} {figure(true, t.share_of_vagueness())}</div>
            <p class="hint">{t.tree_importance_text()}</p>
            {unless_empty(table)}
        }
        .into_any()
    })
}
