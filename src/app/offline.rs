//! Whether the app works without a network, and the offer of a new release.

use leptos::prelude::*;

use super::projects::Projects;
use super::workbench::bench;
use crate::kit::browser::loader;
use crate::kit::browser::loader::Offline;
use crate::kit::widgets::Icon;

#[component]
pub fn OfflineStatus() -> impl IntoView {
    let (bench, t) = bench();
    let projects = expect_context::<Projects>();
    let status = move || match bench.offline.get() {
        _ if loader::is_single_file() => (Some(Icon::Check.view()), t.this_is_a_copy()),
        Offline { ready: true, .. } => (Some(Icon::Check.view()), t.offline_ready()),
        Offline { failed: true, .. } => (None, t.offline_unavailable()),
        _ => (None, t.offline_preparing()),
    };
    view! {
        <div class="offline">
            <p class="hint" role="status">
                {status}
            </p>
            <Show when=move || bench.offline.get().installable>
                <button on:click=|_| loader::install_app()>{t.install()}</button>
            </Show>
            <button on:click=move |_| projects.ask_single_file(None)>{Icon::Download.view()} {t.single_file()}</button>
        </div>
    }
}

#[component]
pub fn UpdateOffer() -> impl IntoView {
    let (bench, t) = bench();
    let update = move |_| {
        if bench.save_now() {
            loader::update();
        } else {
            bench.complain(vec![t.update_needs_save().to_owned()]);
        }
    };
    view! {
        <Show when=move || bench.offline.get().update>
            <div class="banner calm" role="status">
                <p>{t.update_ready()}</p>
                <button on:click=update>{t.update_now()}</button>
            </div>
        </Show>
    }
}
