//! What can be done with a whole study.

use leptos::prelude::*;

use super::lesson::progress::Bar;
use super::paper::PaperLink;
use super::workbench::bench;
use crate::base::id::StudyId;
use crate::base::label::Label;
use crate::base::page::Page;
use crate::kit::widgets::{Icon, Menu, NameDialog};
use crate::studies::edit::StudyEdit;
use crate::studies::examples::Example;
use crate::studies::{Context, Kind};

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
            {items_of_kinds()}
            <button on:click=delete>{t.delete_study()}</button>
            {move || example.get().map(items_of_example)}
        </Menu>
        <Show when=move || is_renaming.get()>
            <NameDialog title=t.rename_study() name=name.get_untracked() action=t.rename() done close />
        </Show>
    }
}
