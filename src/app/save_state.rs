//! Whether the open project is saved. It unfolds to say where, and how safe that is.

use leptos::prelude::*;

use super::projects::{Projects, last_filed};
use super::workbench::bench;
use crate::kit::widgets::{Icon, Menu};
use crate::project::library::SaveState;
use crate::project::route::Source;

#[component]
pub fn SaveStateMenu(key: Signal<String>) -> impl IntoView {
    let (bench, t) = bench();
    let projects = expect_context::<Projects>();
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
    let summary = Box::new(move || {
        view! {
            <span class="save-state" class:failed=has_failed>
                {state_view}
            </span>
            {Icon::Down.view()}
        }
        .into_any()
    });
    let standing = move || match state.get() {
        Some(SaveState::Viewed) => t.only_viewed().to_owned(),
        _ if has_failed() => t.only_in_this_tab().to_owned(),
        _ => last_filed(bench, &key.get()),
    };
    view! {
        <Menu summary variant="saving">
            <p>
                <strong>{standing}</strong>
            </p>
            <p>{t.where_work_lives()}</p>
            <p>{move || if bench.is_persistent.get() { t.storage_persistent() } else { t.storage_evictable() }}</p>
            <button class="primary" on:click=move |_| projects.save_to_file(&key.get_untracked())>
                {Icon::Download.view()}
                {t.save_to_file()}
            </button>
        </Menu>
    }
}
