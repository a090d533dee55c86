//! The expert panel: its tabs, in the order of the work.

mod inputs;
mod method;
mod results;
mod trust;
mod work_list;

use std::sync::Arc;

use leptos::prelude::*;

use super::lesson::{Lesson, Paper};
use super::widgets::{Icon, Menu, NameDialog, ProblemList, Severity};
use super::workbench::bench;
use super::workbooks::export_study;
use crate::analysis::{Judged, judge};
use crate::browser::page;
use crate::examples::example;
use crate::formats::route::{Page, Tab};
use crate::id::StudyId;
use crate::problem::Problems;
use crate::project::{Edit, Label, Language};

/// The study's results, or what it still lacks. Computed when first read after a change.
type Analysis = Memo<Result<Arc<Judged>, Problems>>;

#[component]
pub fn PanelStudy(study: StudyId) -> impl IntoView {
    let (bench, t) = bench();
    let analysis: Analysis =
        bench.memo(move |project| page::timed("judge", || judge(project, study.main())).map(Arc::new));
    // An example's lesson belongs to the study that it came with, which has the first id.
    let example_id = bench.memo(move |project| project.example.clone().filter(|_| study == StudyId(1)));
    let example = move || example(&example_id.get()?);
    let asked = Memo::new(move |_| if let Some(Page::Study(_, tab, _)) = bench.page() { tab } else { None });
    // Decided on arrival, so that the first answer typed does not turn the page.
    let tab = Memo::new(move |_| match asked.get() {
        Some(tab) if tab != Tab::Paper || example().is_some() => tab,
        _ if analysis.read_untracked().is_ok() => Tab::Results,
        _ => Tab::Answers,
    });
    let link = move |own: Tab| {
        view! {
            <a href=move || bench.href(Page::tab(study, own)) aria-current=move || (tab.get() == own).then_some("page")>
                {tab_name(own, t)}
            </a>
        }
    };
    let tabs =
        move || Tab::ALL.into_iter().filter(|&tab| tab != Tab::Paper || example().is_some()).map(link).collect_view();
    let content = move || match tab.get() {
        Tab::Items => view! { <inputs::Items study /> }.into_any(),
        Tab::Answers => view! { <inputs::Answers study analysis /> }.into_any(),
        Tab::Method => view! { <method::MethodTab study analysis /> }.into_any(),
        Tab::Results => when_ready(analysis, |judged| view! { <results::Results judged /> }.into_any()),
        Tab::Trust => when_ready(analysis, |judged| view! { <trust::TrustTab judged /> }.into_any()),
        Tab::WorkList => view! { <work_list::WorkListTab study analysis in_example=example().is_some() /> }.into_any(),
        Tab::Paper => example().map(|example| view! { <Paper example /> }).into_any(),
    };
    view! {
        <Heading study />
        {move || example().map(|example| view! { <Lesson example study /> })}
        <nav class="tabs" aria-label=t.study()>
            {tabs}
        </nav>
        {content}
    }
}

fn tab_name(tab: Tab, t: Language) -> &'static str {
    match tab {
        Tab::Items => t.items(),
        Tab::Answers => t.answers_column(),
        Tab::Method => t.method(),
        Tab::Results => t.results(),
        Tab::Trust => t.can_i_trust_it(),
        Tab::WorkList => t.work_list(),
        Tab::Paper => t.compared_with_paper(),
    }
}

/// Shows `results` once the study has any, and until then what is missing.
fn when_ready(analysis: Analysis, results: impl Fn(Memo<Arc<Judged>>) -> AnyView + Send + 'static) -> AnyView {
    let ready = Memo::new(move |_| analysis.read().is_ok());
    let view = move || match ready.get().then(|| analysis.get_untracked()) {
        // The last results stand for the moment between an edit that ends them and this view's going.
        Some(Ok(first)) => {
            results(Memo::new(move |last| analysis.get().unwrap_or_else(|_| Arc::clone(last.unwrap_or(&first)))))
        }
        _ => {
            let problems = Signal::derive(move || analysis.get().err().unwrap_or_default());
            view! { <ProblemList problems severity=Severity::Missing /> }.into_any()
        }
    };
    view.into_any()
}

#[component]
fn Heading(study: StudyId) -> impl IntoView {
    let (bench, t) = bench();
    let name =
        bench.memo(move |project| project.study(study).map(|study| study.name.get(t).to_owned()).unwrap_or_default());
    let renaming = RwSignal::new(false);
    let close = Callback::new(move |()| renaming.set(false));
    let done = move |name: Label| _ = bench.apply(Edit::RenameStudy(study, name));
    let delete = move |_| {
        bench.apply(Edit::RemoveStudy(study));
        bench.go_to(Page::Start);
    };
    let summary = Box::new(move || {
        view! {
            {Icon::More.view()}
            <span class="unseen">{t.study_actions()}</span>
        }
        .into_any()
    });
    view! {
        <div class="heading one-line">
            <h1>{name}</h1>
            <button class="quiet" on:click=move |_| export_study(bench, study)>
                {Icon::Download.view()}
                <span class="unseen-on-phones">{t.export_workbook()}</span>
            </button>
            <Menu summary>
                <button on:click=move |_| renaming.set(true)>{t.rename_study()}</button>
                <button on:click=delete>{t.delete_study()}</button>
            </Menu>
        </div>
        <Show when=move || renaming.get()>
            <NameDialog title=t.rename_study() name=name.get_untracked() action=t.rename() done close />
        </Show>
    }
}
