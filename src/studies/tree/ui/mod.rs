//! The tree study: its diagrams and tables, its results, and Open-PSA files.

mod branches;
mod diagrams;
mod editor;
mod files;
mod form;
mod ranks;
mod repeat;
mod results;

use std::sync::Arc;

use diagrams::{EventTreeTab, FaultTreeTab, JoinedTab};
use leptos::prelude::*;
use ranks::{CutSetsTab, ImportanceTab};
use results::{GatesTab, ResultsTab, RiskTab};

use super::analysis::{Ask, Built, Results, build};
use super::asking::{ask_experts, unnumbered};
use super::edit::TreeEdit;
use super::job::Solutions;
use super::lists::{TreeList, TreePart};
use super::model::Tree;
use super::tabs;
use crate::base::id::{Ids, ItemId, StudyId};
use crate::base::list::Listed;
use crate::base::page::{Page, Tab};
use crate::base::problem::{Problem, Problems, Reason};
use crate::engine::value::Positive;
use crate::judgement;
use crate::kit::document::Applied;
use crate::kit::widgets::{Grid, NumberField, ProblemList, Severity, analysis, required, when_ready, when_worked};
use crate::studies::edit::ContentEdit;
use crate::studies::kind::Screens;
use crate::studies::ui::{Bench, bench};

pub const SCREENS: Screens =
    Screens { tab: content, menu_item: files::convert_button, file_format: Some(files::OPEN_PSA) };

type Analysis = Memo<Arc<Built>>;
type Solved = Memo<Arc<Results>>;

fn content(study: StudyId, tab: Tab) -> AnyView {
    let (bench, _) = bench();
    let show: fn(Analysis) -> AnyView = match tab {
        tabs::EVENTS => return view! { <TablesTab study /> }.into_any(),
        tabs::FAULT_TREE => |built| view! { <FaultTreeTab built /> }.into_any(),
        tabs::EVENT_TREE => |built| view! { <EventTreeTab built /> }.into_any(),
        tabs::JOINED => |built| view! { <JoinedTab built /> }.into_any(),
        tabs::CUT_SETS => |built| view! { <CutSetsTab built /> }.into_any(),
        tabs::IMPORTANCE => |built| view! { <ImportanceTab built /> }.into_any(),
        tabs::RISK => |built| when_solved(built, || Ask::Summary, |results| view! { <RiskTab results /> }.into_any()),
        tabs::GATES => |built| when_solved(built, || Ask::Summary, |results| view! { <GatesTab results /> }.into_any()),
        _ => |built| {
            when_solved(built, || Ask::Summary, move |results| view! { <ResultsTab built results /> }.into_any())
        },
    };
    when_ready(analysis(bench, move |context| build(context, &bench.cache(), study)), show)
}

fn when_solved(
    built: Analysis,
    ask: impl Fn() -> Ask + Send + Sync + 'static,
    show: impl Fn(Solved) -> AnyView + Send + 'static,
) -> AnyView {
    let asked = Memo::new(move |_| built.get().ask(&ask()));
    when_worked(
        move || asked.read().job.clone(),
        bench().1.solving(),
        move |solutions: Arc<Solutions>| asked.read().results(&solutions),
        show,
    )
}

/// Changes the tree in one undo step, or says why not.
fn change<T>(
    bench: Bench,
    study: StudyId,
    edit: impl FnOnce(&mut Tree, &mut Ids) -> Result<T, Reason>,
) -> Result<T, Problems> {
    let context = bench.context.get_untracked();
    let mut tree = Tree::clone(Tree::of(&*context, study).ok_or(Reason::Gone)?);
    let result = edit(&mut tree, &mut context.ids())?;
    bench.commit(context.apply(TreeEdit::Set(Box::new(tree)).on(study)).map_err(unplaced)?);
    Ok(result)
}

/// Drops the place from each problem, because the user is already looking at it.
fn unplaced(problems: Problems) -> Problems {
    problems.into_iter().map(|problem| Problem { place: Default::default(), ..problem }).collect()
}

/// The id of the item that the page's address names.
fn asked_for(bench: Bench) -> Option<ItemId> {
    if let Some(Page::Study(_, _, item)) = bench.page() { item } else { None }
}

/// Lists what the study lacks, with a button to ask experts for it, and then its warnings.
#[component]
fn Remarks(#[prop(into)] built: Signal<Arc<Built>>) -> impl IntoView {
    let (bench, t) = bench();
    let blanks = Memo::new(move |_| unnumbered(&built.read().tree).len());
    let ask = move |_| match ask_experts(&bench.context.get_untracked(), built.get_untracked().study) {
        Ok((context, panel)) => {
            bench.commit(Applied { document: context, notices: Vec::new() });
            bench.go_to(Page::tab(panel, judgement::tabs::ANSWERS));
        }
        Err(problems) => bench.refuse(&problems),
    };
    view! {
        <ProblemList problems=Signal::derive(move || built.read().missing.clone()) severity=Severity::Missing />
        <Show when=move || blanks.get().gt(&0)>
            <p>
                <button on:click=ask>{move || t.ask_experts_for(blanks.get())}</button>
            </p>
        </Show>
        <ProblemList problems=Signal::derive(move || built.read().warnings.clone()) severity=Severity::Warning />
    }
}

#[component]
fn MissionTime(study: StudyId) -> impl IntoView {
    let (bench, t) = bench();
    let set = move |typed| {
        change(bench, study, |tree, _| {
            tree.mission_time = Positive::new(required(typed)?)?;
            Ok(())
        })
    };
    let value = bench.memo(move |context| Some(Tree::of(context, study)?.mission_time.get()));
    view! { <NumberField label=t.mission_time() value set /> }
}

#[component]
fn TablesTab(study: StudyId) -> impl IntoView {
    let (bench, t) = bench();
    let part = Memo::new(move |_| {
        asked_for(bench).and_then(|id| TreePart::ALL.get(id.0 as usize).copied()).unwrap_or(TreePart::Events)
    });
    let link = move |linked_part: TreePart| {
        let page = TreeList(study, linked_part).page();
        view! {
            <a href=move || bench.href(page) aria-current=move || (part.get() == linked_part).then_some("page")>
                {t.tree_part(linked_part)}
            </a>
        }
    };
    let remarks = |built: Analysis| view! { <Remarks built /> }.into_any();
    view! {
        <nav class="tabs within" aria-label=t.events_tab()>
            {TreePart::ALL.map(link)}
        </nav>
        <p class="hint">{move || t.tree_part_hint(part.get())}</p>
        {move || view! { <Grid list=TreeList(study, part.get()) /> }}
        <div class="row">
            <MissionTime study />
        </div>
        {when_ready(analysis(bench, move |context| build(context, &bench.cache(), study)), remarks)}
    }
}
