//! The bar at the top: the project's menu, its save state, undo, language and theme.

use leptos::prelude::*;

use super::glossary::TermsButton;
use super::projects::{ProjectMenu, Projects};
use super::workbench::bench;
use crate::kit::widgets::{Icon, IconButton, Settings};
use crate::project::History;
use crate::project::library::SaveState;
use crate::project::route::Source;

/// `skip` moves the focus past the header, to the content.
#[component]
pub fn Header(skip: fn()) -> impl IntoView {
    let (bench, t) = bench();
    let is_open = Memo::new(move |_| bench.has_open_project());
    view! {
        <header class="top">
            <button class="skip" on:click=move |_| skip()>
                {t.skip_to_content()}
            </button>
            <a class="brand" href="#/">
                {Icon::Bruma.view()}
                <span>"Bruma"</span>
            </a>
            <Show when=move || is_open.get()>
                <ProjectBar />
            </Show>
            <Settings t switch_language=move |language| bench.set_language(language)>
                <TermsButton />
            </Settings>
        </header>
    }
}

#[component]
fn ProjectBar() -> impl IntoView {
    let (bench, t) = bench();
    let projects = expect_context::<Projects>();
    let key = Signal::derive(move || bench.source.get().map(|source| source.key()).unwrap_or_default());
    let name = bench.memo(move |project| project.name.get(t).to_owned());
    let state = Memo::new(move |_| bench.read_open(|loaded| loaded.state));
    let state_view = move || {
        let (icon, text) = match state.get()? {
            SaveState::Viewed if matches!(bench.source.get(), Some(Source::Example(_))) => (None, t.state_example()),
            SaveState::Viewed => (None, t.state_shared()),
            SaveState::Pending => (None, t.state_saving()),
            SaveState::Saved => (Some(Icon::Check), t.state_saved()),
            SaveState::Failed(_) | SaveState::Deleted => (Some(Icon::Warning), t.state_not_saved()),
        };
        Some((icon.map(Icon::view), text))
    };
    let has_failed = move || matches!(state.get(), Some(SaveState::Failed(_) | SaveState::Deleted));
    let cannot = move |can: fn(&History) -> bool| {
        Signal::derive(move || bench.read_open(|loaded| can(&loaded.history)) != Some(true))
    };
    view! {
        <ProjectMenu key>
            <span class="project-name">{name}</span>
            {Icon::Down.view()}
        </ProjectMenu>
        <div class="tools">
            <span class="save-state" class:failed=has_failed>
                {state_view}
            </span>
            <IconButton
                icon=Icon::Undo
                label=t.undo()
                disabled=cannot(History::can_undo)
                pressed=move || _ = bench.change_history(History::undo)
            />
            <IconButton
                icon=Icon::Redo
                label=t.redo()
                disabled=cannot(History::can_redo)
                pressed=move || _ = bench.change_history(History::redo)
            />
            <button class="quiet" on:click=move |_| projects.ask_share()>
                {Icon::Share.view()}
                {t.share()}
            </button>
            <button class="quiet" on:click=move |_| projects.save_to_file(&key.get_untracked())>
                {Icon::Download.view()}
                <span class="unseen-on-phones">{t.save_to_file()}</span>
            </button>
        </div>
    }
}
