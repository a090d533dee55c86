//! What can be done with a whole study.

use leptos::prelude::*;

use super::lesson::progress::Bar;
use super::paper::PaperLink;
use super::workbench::{Workbench, bench};
use crate::base::id::StudyId;
use crate::base::label::Label;
use crate::base::page::Page;
use crate::kit::widgets::{Icon, Menu, NameDialog};
use crate::studies::edit::StudyEdit;
use crate::studies::examples::Example;
use crate::studies::{Context, Kind};

/// Gives a study another index in the project. The study that is on the screen stays there.
pub fn move_study(bench: Workbench, study: StudyId, to: usize) {
    if untrack(|| bench.page()) == Some(Page::Start)
        && let Some(first) = bench.project.get_untracked().studies.first()
    {
        bench.stay_at(Page::Study(first.id, None, None));
    }
    bench.apply(StudyEdit::Move(study, to));
}

/// `example` is the one that the study came with.
#[component]
pub fn StudyMenu(study: StudyId, name: Memo<String>, example: Signal<Option<&'static Example>>) -> impl IntoView {
    let (bench, t) = bench();
    let is_renaming = RwSignal::new(false);
    let close = Callback::new(move |()| is_renaming.set(false));
    let done = move |name: Label| _ = bench.apply(StudyEdit::Rename(study, name));
    let delete = move |_| {
        bench.apply(StudyEdit::Remove(study));
        bench.go_to(Page::Start);
    };
    let index = bench.memo(move |project| project.studies.iter().position(|other| other.id == study).unwrap_or(0));
    let is_first = move || index.get() == 0;
    let is_last = bench.memo(move |project| project.studies.last().is_none_or(|last| last.id == study));
    let duplicate = move |_| {
        let index_of_copy = index.get_untracked() + 1;
        if bench.apply(StudyEdit::Duplicate(study)) {
            bench.go_to(Page::Study(bench.project.get_untracked().studies[index_of_copy].id, None, None));
        }
    };
    let move_up = move |_| move_study(bench, study, index.get_untracked().saturating_sub(1));
    let move_down = move |_| move_study(bench, study, index.get_untracked() + 1);
    let items_of_kinds = move || {
        let project = bench.project.get_untracked();
        let item = |kind: &Kind| (kind.description().screens.menu_item)(project.study(study)?);
        Kind::ALL.iter().filter_map(item).collect_view()
    };
    let items_of_example = move |example: &'static Example| {
        view! {
            <hr />
            <button on:click=move |_| bench.lesson.write().bar = Bar::Open>{t.show_the_lesson()}</button>
            <PaperLink example study=Signal::stored(study) />
        }
    };
    let summary = Box::new(move || {
        view! {
            {Icon::More.view()}
            <span class="unseen">{t.study_actions()}</span>
        }
        .into_any()
    });
    view! {
        <Menu summary>
            <button on:click=move |_| is_renaming.set(true)>{t.rename_study()}</button>
            <button on:click=duplicate>{t.duplicate_study()}</button>
            <button disabled=is_first on:click=move_up>
                {t.move_study_up()}
            </button>
            <button disabled=move || is_last.get() on:click=move_down>
                {t.move_study_down()}
            </button>
            {items_of_kinds()}
            <button on:click=delete>{t.delete_study()}</button>
            {move || example.get().map(items_of_example)}
        </Menu>
        <Show when=move || is_renaming.get()>
            <NameDialog title=t.rename_study() name=name.get_untracked() action=t.rename() done close />
        </Show>
    }
}
