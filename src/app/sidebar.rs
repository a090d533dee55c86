//! The pages of the open project. On a phone they are in a drawer, which the header unfolds.

use leptos::html;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::MouseEvent;

use super::header::fold;
use super::shell::Screen;
use super::workbench::{Unfolded, bench};
use crate::base::page::{Page, Stage};
use crate::kit::browser::page;
use crate::kit::widgets::Icon;

#[component]
pub fn Sidebar(screen: Memo<Screen>) -> impl IntoView {
    let (bench, t) = bench();
    let studies = bench.memo(move |project| {
        project.studies.iter().map(|study| (study.id, study.kind(), study.name.get(t).to_owned())).collect::<Vec<_>>()
    });
    let link = move |page: Page, shows: Screen, name: String| {
        let current = move || (screen.get() == shows).then_some("page");
        view! {
            <a href=move || bench.href(page) aria-current=current>
                {name}
            </a>
        }
    };
    let sidebar = NodeRef::<html::Nav>::new();
    let is_unfolded = Memo::new(move |_| bench.unfolded.get() == Some(Unfolded::Sidebar));
    Effect::new(move || {
        if let Some(first) = sidebar.get().filter(|_| is_unfolded.get()).and_then(|nav| nav.first_element_child()) {
            request_animation_frame(move || page::focus_in_place(first.unchecked_ref()));
        }
    });
    let fold_on_choice = move |event: MouseEvent| {
        if page::closest(&event, "a").is_some() {
            fold(bench);
        }
    };
    view! {
        <nav class="sidebar" class:unfolded=is_unfolded aria-label=t.project() node_ref=sidebar on:click=fold_on_choice>
            <a class="on-phones" href="#/">
                {t.home_page()}
            </a>
            {link(Page::Overview, Screen::Overview, t.overview().to_owned())}
            <span class="caption">{t.studies()}</span>
            <For each=move || studies.get() key=Clone::clone let((id, kind, name))>
                {link(Page::Study(id, None, None), Screen::Study(id, kind), name)}
            </For>
            <a
                class="add"
                href=move || bench.href(Page::NewStudy)
                aria-current=move || (screen.get() == Screen::NewStudy).then_some("page")
            >
                {Icon::Plus.view()}
                {t.add_study()}
            </a>
            <span class="caption">{t.people_caption()}</span>
            {link(Page::Experts, Screen::Experts, t.experts().to_owned())}
            {link(Page::Survey(Stage::Send), Screen::Survey, t.questionnaire().to_owned())}
            <span class="caption">{t.project()}</span>
            {link(Page::Scales(None), Screen::Scales, t.scales().to_owned())}
            {link(Page::Compare, Screen::Compare, t.compare_page().to_owned())}
            {link(Page::Report, Screen::Report, t.report().to_owned())}
        </nav>
    }
}
