//! A study of any kind: its heading, and its tabs in the order of the work.

use leptos::prelude::*;

use super::lesson::{Lesson, Paper};
use super::workbench::bench;
use super::workbooks::export_study;
use crate::base::id::StudyId;
use crate::base::label::{Label, Language};
use crate::base::page::{Page, Tab};
use crate::kit::widgets::{Icon, Menu, NameDialog};
use crate::studies::edit::StudyEdit;
use crate::studies::examples::{Example, example};
use crate::studies::kind::TabEntry;
use crate::studies::ui::links::StudyLinks;
use crate::studies::{Context, Kind};

/// The kind's tabs, and then the paper of a study that came with an example.
fn tabs(kind: Kind, example: Option<&Example>) -> Vec<&'static TabEntry> {
    const COMPARISON: TabEntry = TabEntry::new(Tab::PAPER, Language::compared_with_paper);
    const SOURCE: TabEntry = TabEntry::new(Tab::PAPER, Language::source);
    let paper = example.map(|example| if example.compare.is_some() { &COMPARISON } else { &SOURCE });
    kind.description().tab_entries().chain(paper).collect()
}

#[component]
pub fn StudyPage(study: StudyId, kind: Kind) -> impl IntoView {
    let (bench, t) = bench();
    let example_id = bench.memo(|project| project.example.clone());
    let example = move || example(&example_id.get()?).filter(|example| example.has(study));
    let opens = |entry: &TabEntry, wanted: Tab| entry.all_tabs().any(|tab| tab == wanted);
    let tab_in_address = Memo::new(move |_| if let Some(Page::Study(_, tab, _)) = bench.page() { tab } else { None });
    // The opening tab is chosen on arrival, so that typing the first answer does not switch tabs.
    let opening_tab = move || {
        let project = bench.project.get_untracked();
        Some(project.study(study)?.content.get().opening_tab(&*project, study))
    };
    let tab = Memo::new(move |_| {
        let is_offered = |&tab: &Tab| tabs(kind, example()).into_iter().any(|entry| opens(entry, tab));
        tab_in_address.get().filter(is_offered).or_else(opening_tab)
    });
    let link = move |entry: &'static TabEntry| {
        let current = move || tab.get().is_some_and(|tab| opens(entry, tab)).then_some("page");
        view! {
            <a href=move || bench.href(Page::tab(study, entry.tab)) aria-current=current>
                {(entry.name)(t)}
            </a>
        }
    };
    let content = move |tab: Tab| {
        if tab == Tab::PAPER {
            example().map(|example| view! { <Paper example study /> }).into_any()
        } else {
            (kind.description().screens.tab)(study, tab)
        }
    };
    view! {
        <Heading study />
        {move || example().map(|example| view! { <Lesson example study /> })}
        <nav class="tabs" aria-label=t.study()>
            {move || tabs(kind, example()).into_iter().map(link).collect_view()}
        </nav>
        {move || tab.get().map(content)}
        <StudyLinks study />
    }
}

#[component]
fn Heading(study: StudyId) -> impl IntoView {
    let (bench, t) = bench();
    let name =
        bench.memo(move |project| project.study(study).map(|study| study.name.get(t).to_owned()).unwrap_or_default());
    let is_renaming = RwSignal::new(false);
    let close = Callback::new(move |()| is_renaming.set(false));
    let done = move |name: Label| _ = bench.apply(StudyEdit::Rename(study, name));
    let delete = move |_| {
        bench.apply(StudyEdit::Remove(study));
        bench.go_to(Page::Start);
    };
    let menu_items_of_kinds = move || {
        let project = bench.project.get_untracked();
        let item = |kind: &Kind| (kind.description().screens.menu_item)(project.study(study)?);
        Kind::ALL.iter().filter_map(item).collect_view()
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
                <button on:click=move |_| is_renaming.set(true)>{t.rename_study()}</button>
                {menu_items_of_kinds()}
                <button on:click=delete>{t.delete_study()}</button>
            </Menu>
        </div>
        <Show when=move || is_renaming.get()>
            <NameDialog title=t.rename_study() name=name.get_untracked() action=t.rename() done close />
        </Show>
    }
}
