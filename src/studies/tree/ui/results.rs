//! A tree's exact results with their working, its risk matrix, and the comparison with other ways.

use std::collections::HashSet;

use leptos::prelude::*;

use super::{Analysis, MissionTime, Remarks, Solved, asked_for, change, when_solved};
use crate::base::id::{ItemId, StudyId};
use crate::base::page::Tab;
use crate::judgement::ui::Chosen;
use crate::kit::table::results::Table;
use crate::kit::widgets::{DataTable, Figure, Select, SelectOption, Working};
use crate::risk::matrix::RiskBand;
use crate::studies::bowtie::example::paper_gates;
use crate::studies::bowtie::model::Bowtie;
use crate::studies::tree::analysis::{Ask, Built, Subject};
use crate::studies::tree::figures::charts::{course_figure, membership_of, outcomes_figure};
use crate::studies::tree::findings::working::working;
use crate::studies::tree::findings::{finding, name, results_table, three_ways, verdicts};
use crate::studies::tree::tabs;
use crate::studies::ui::bench;
use crate::studies::ui::links::Behind;

/// The listed results, and any other gate that the address names; and the one of them that is chosen.
pub fn choose_result(built: Analysis, tab: Tab) -> (Memo<Vec<Subject>>, Chosen, Memo<Option<Subject>>) {
    let (bench, _) = bench();
    let subjects = Memo::new(move |_| {
        let built = built.get();
        let mut listed = built.listed();
        listed.extend(asked_for(bench).and_then(|id| built.subject(id.0)).filter(|asked| !listed.contains(asked)));
        listed
    });
    let keys = Memo::new(move |_| Vec::from_iter(subjects.get().into_iter().map(|subject| built.get().key(subject))));
    let chosen = Chosen::new(built.get_untracked().study, tab, keys, || 0);
    (subjects, chosen, Memo::new(move |_| built.get().subject(chosen.key.get()?)))
}

pub fn unless_empty(table: impl Fn() -> Table + Send + Sync + 'static) -> AnyView {
    let table = Memo::new(move |_| table());
    view! {
        <Show when=move || !table.read().rows.is_empty()>
            <DataTable table />
        </Show>
    }
    .into_any()
}

/// The ids of everything behind a result that can hold a link to another study.
fn inputs(built: &Built, subject: Subject) -> HashSet<ItemId> {
    let nodes = built.under(subject).into_iter().map(|index| &built.tree.nodes[index]);
    let ids =
        nodes.flat_map(|node| [node.id].into_iter().chain(node.group).chain(built.tree.value_of(node).parameters()));
    ids.chain(built.paths_to(subject).map(|path| built.tree.event_trees[path.event_tree].id)).collect()
}

#[component]
pub fn ResultsTab(built: Analysis, results: Solved) -> impl IntoView {
    let (bench, t) = bench();
    let study = built.get_untracked().study;
    let (_, chosen, subject) = choose_result(built, tabs::RESULTS);
    let table = Memo::new(move |_| results_table(&results.get(), t));
    let detail = move |worked: Solved| {
        // While a worker runs, these results are those of an earlier tree.
        let shown = Memo::new(move |_| worked.get().built.subject(chosen.key.get()?));
        let solved = Memo::new(move |_| worked.get().get(shown.get()?).cloned());
        let title =
            Memo::new(move |_| shown.get().map(|subject| name(&worked.get().built, subject, t)).unwrap_or_default());
        let membership =
            move |width| shown.get().and_then(|subject| membership_of(&worked.get(), subject, &title.get(), width, t));
        let course = move |width| {
            Some(course_figure(
                t.against_time(),
                &solved.get()?.course?,
                worked.get().built.measure(shown.get()?),
                width,
                t,
            ))
        };
        let behind =
            Memo::new(move |_| shown.get().map(|subject| inputs(&worked.get().built, subject)).unwrap_or_default());
        let steps = bench.memo(move |context| {
            shown.get().map(|subject| working(context, &worked.get(), subject, t)).unwrap_or_default()
        });
        view! {
            <div class="results" hidden=move || solved.read().is_none()>
                <div class="chart">
                    <Show when=move || solved.get().is_some_and(|solved| solved.decisive().vague.is_some())>
                        <Figure title draw=move |width: i32| membership(width).unwrap_or_default() />
                    </Show>
                    <Show when=move || solved.get().is_some_and(|solved| solved.course.is_some())>
                        <Figure title=t.against_time() draw=move |width: i32| course(width).unwrap_or_default() />
                        <div class="row">
                            <MissionTime study />
                        </div>
                    </Show>
                </div>
                <aside aria-label=t.working() tabindex="0" node_ref=chosen.aside>
                    <h2>{title}</h2>
                    <Working steps />
                    <Behind study wanted=move |id: ItemId| behind.read().contains(&id) />
                </aside>
            </div>
        }
        .into_any()
    };
    view! {
        <p class="finding">{move || finding(&results.get(), t)}</p>
        <Remarks built />
        <Show when=move || !table.read().rows.is_empty()>
            <DataTable table chosen=chosen.key choose=move |key: u32| chosen.choose(key) />
        </Show>
        {when_solved(built, move || subject.get().map_or(Ask::Linked(Vec::new()), Ask::Working), detail)}
        {unless_empty(move || verdicts(&results.get(), t))}
    }
}

#[component]
pub fn RiskTab(results: Solved) -> impl IntoView {
    let (bench, t) = bench();
    let study = results.get_untracked().built.study;
    let last = RwSignal::new(None);
    let cycle = move |key: u32| {
        last.set(Some(key));
        _ = change(bench, study, |tree, _| {
            RiskBand::cycle(&mut tree.matrix, key as usize);
            Ok(())
        });
    };
    let is_bare = move || {
        results
            .with(|results| results.built.totals().all(|outcome| results.built.tree.outcomes[outcome].impact.is_none()))
    };
    let draw = move |width| outcomes_figure(&results.get(), width, t);
    view! {
        <p class="hint">{move || if is_bare() { t.no_risk_yet() } else { t.tree_risk_text() }}</p>
        <Figure title=t.classic_matrix() draw chosen=last choose=cycle />
        {unless_empty(move || verdicts(&results.get(), t))}
        <Remarks built=Signal::derive(move || results.get().built.clone()) />
    }
}

#[component]
pub fn GatesTab(results: Solved) -> impl IntoView {
    let (bench, t) = bench();
    let from = RwSignal::new(String::new());
    let paper = paper_gates(t);
    let options = bench.memo(move |context| {
        let bowties = context
            .studies()
            .iter()
            .filter(|study| Bowtie::of(context, study.id).is_some())
            .map(|study| SelectOption::new(study.id.0, study.name.get(t)));
        Vec::from_iter([SelectOption::new("", t.the_paper())].into_iter().chain(bowties))
    });
    let table = move || {
        let context = bench.context.get();
        let bowtie = from.get().parse().ok().and_then(|id| Bowtie::of(&*context, StudyId(id)));
        three_ways(&results.get(), bowtie.map_or(&paper, |bowtie| bowtie), t)
    };
    view! {
        <p class="finding">{t.decide_on_exact()}</p>
        <p class="hint">{t.tree_gates_text()}</p>
        <div class="row" hidden=move || options.read().len() == 1>
            <Select label=t.gates_from() options value=from changed=move |text: String| from.set(text) />
        </div>
        {unless_empty(table)}
        <Remarks built=Signal::derive(move || results.get().built.clone()) />
    }
}
