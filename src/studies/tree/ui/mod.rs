//! The tree study: its diagrams and tables, its results, and Open-PSA files.

mod branches;
mod diagrams;
mod editor;
mod files;
mod form;
mod ranks;
mod repeat;
mod results;
mod showing;
mod tables;
mod tools;

use std::sync::Arc;

use diagrams::{EventTreeTab, FaultTreeTab, JoinedTab};
use leptos::prelude::*;
use ranks::{CutSetsTab, ImportanceTab};
use results::{GatesTab, ResultsTab, RiskTab};
use tables::TablesTab;

use super::analysis::{CompiledTree, Request, Results, compile};
use super::edit::TreeEdit;
use super::job::Solutions;
use super::model::Tree;
use super::tabs;
use crate::base::id::{Ids, ItemId, StudyId};
use crate::base::page::{Page, Tab};
use crate::base::problem::{Place, Problem, Problems, Reason};
use crate::engine::value::Positive;
use crate::kit::widgets::{NumberField, ProblemList, Severity, analysis, required, when_ready, when_worked};
use crate::studies::edit::ContentEdit;
use crate::studies::kind::Screens;
use crate::studies::ui::chooser::AskForMissing;
use crate::studies::ui::{Bench, bench};

pub const SCREENS: Screens =
    Screens { tab: tab_view, menu_item: files::convert_button, file_format: Some(files::OPEN_PSA) };

/// The study's tree, compiled. It follows the study's edits.
type CompiledMemo = Memo<Arc<CompiledTree>>;
/// The answer to a request about the tree.
type ResultsMemo = Memo<Arc<Results>>;

fn tab_view(study: StudyId, tab: Tab) -> AnyView {
    let (bench, _) = bench();
    let show: fn(CompiledMemo) -> AnyView = match tab {
        tabs::EVENTS => return view! { <TablesTab study /> }.into_any(),
        tabs::FAULT_TREE => |compiled| view! { <FaultTreeTab compiled /> }.into_any(),
        tabs::EVENT_TREE => |compiled| view! { <EventTreeTab compiled /> }.into_any(),
        tabs::JOINED => |compiled| view! { <JoinedTab compiled /> }.into_any(),
        tabs::CUT_SETS => |compiled| view! { <CutSetsTab compiled /> }.into_any(),
        tabs::IMPORTANCE => |compiled| view! { <ImportanceTab compiled /> }.into_any(),
        tabs::RISK => |compiled| when_summed_up(compiled, |results| view! { <RiskTab results /> }.into_any()),
        tabs::GATES => |compiled| when_summed_up(compiled, |results| view! { <GatesTab results /> }.into_any()),
        _ => |compiled| when_summed_up(compiled, move |results| view! { <ResultsTab compiled results /> }.into_any()),
    };
    when_ready(analysis(bench, move |context| compile(context, &bench.cache(), study)), show)
}

/// Solves the study's main results, and shows them.
fn when_summed_up(compiled: CompiledMemo, show: impl Fn(ResultsMemo) -> AnyView + Send + 'static) -> AnyView {
    when_solved(compiled, || Request::Summary, show)
}

/// Solves the request in a job, and shows its progress and then its results.
fn when_solved(
    compiled: CompiledMemo,
    request: impl Fn() -> Request + Send + Sync + 'static,
    show: impl Fn(ResultsMemo) -> AnyView + Send + 'static,
) -> AnyView {
    let prepared = Memo::new(move |_| compiled.get().prepare(&request()));
    when_worked(
        move || prepared.read().job.clone(),
        bench().1.solving(),
        move |solutions: Arc<Solutions>| prepared.read().results(&solutions),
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
    bench.commit(context.apply(TreeEdit::Set(Box::new(tree)).on(study)).map_err(without_places)?);
    Ok(result)
}

/// Drops the place from each problem, because the user is already looking at it.
fn without_places(problems: Problems) -> Problems {
    problems.into_iter().map(|problem| Problem { place: Place::Nowhere, ..problem }).collect()
}

/// Returns the id of the item that the page's address names.
fn item_in_address(bench: Bench) -> Option<ItemId> {
    if let Some(Page::Study(_, _, item)) = bench.page() { item } else { None }
}

/// Lists what the study lacks, with a button to ask experts for it, and then its warnings.
#[component]
fn Remarks(#[prop(into)] compiled: Signal<Arc<CompiledTree>>) -> impl IntoView {
    view! {
        <ProblemList problems=Signal::derive(move || compiled.read().missing.clone()) severity=Severity::Missing />
        <AskForMissing study=compiled.read_untracked().study />
        <ProblemList problems=Signal::derive(move || compiled.read().warnings.clone()) severity=Severity::Warning />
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
