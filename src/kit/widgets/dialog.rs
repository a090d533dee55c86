//! Modal dialogs. One is open for as long as it is in the view.

use leptos::html;
use leptos::prelude::*;
use web_sys::{FocusEvent, HtmlInputElement, SubmitEvent};

use super::id::unique_id;
use super::while_shown;
use crate::base::label::{Label, Language};
use crate::kit::bench::bench;
use crate::kit::browser::page;
use crate::kit::table::text::clean;

/// A modal dialog. When it closes, the focus returns to where it was.
#[component]
pub fn Dialog(
    #[prop(into)] title: String,
    close: Callback<()>,
    #[prop(optional)] wide: bool,
    children: Children,
) -> impl IntoView {
    let dialog = NodeRef::<html::Dialog>::new();
    let id = unique_id();
    let opener = StoredValue::new_local(page::focused());
    Effect::new(move || {
        if let Some(dialog) = dialog.get() {
            _ = dialog.show_modal();
        }
    });
    on_cleanup(move || {
        if let Some(opener) = opener.try_get_value().flatten() {
            request_animation_frame(move || page::focus_in_place(&opener));
        }
    });
    view! {
        <dialog node_ref=dialog class:wide=wide aria-labelledby=id.clone() on:close=while_shown(move |_| close.run(()))>
            <h2 id=id.clone()>{title}</h2>
            {children()}
        </dialog>
    }
}

/// Asks for a name. The name is used in both languages.
#[component]
pub fn NameDialog(
    title: &'static str,
    #[prop(into)] name: String,
    action: &'static str,
    done: impl Fn(Label) + Send + 'static,
    close: Callback<()>,
) -> impl IntoView {
    name_dialog(title, name, action, Box::new(done), close)
}

fn name_dialog(
    title: &'static str,
    name: String,
    action: &'static str,
    done: Box<dyn Fn(Label) + Send>,
    close: Callback<()>,
) -> AnyView {
    let (_, t) = bench();
    let input = NodeRef::<html::Input>::new();
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        let Some(input) = input.get_untracked() else { return };
        let name = clean(&input.value());
        if !name.is_empty() {
            close.run(());
            done(Label::new(t, &name));
        }
    };
    let select = move |event: FocusEvent| event_target::<HtmlInputElement>(&event).select();
    view! {
        <Dialog title close>
            <form on:submit=submit>
                <label class="field">
                    <span>{t.name_column()}</span>
                    <input
                        type="text"
                        required
                        pattern=".*\\S.*"
                        maxlength="200"
                        value=name
                        node_ref=input
                        on:focus=select
                    />
                </label>
                <div class="actions">
                    <button type="button" on:click=move |_| close.run(())>
                        {t.cancel()}
                    </button>
                    <button class="primary">{action}</button>
                </div>
            </form>
        </Dialog>
    }
    .into_any()
}

/// Asks before `act` is run. `action` is the text of the button that runs it.
#[component]
pub fn Confirm(
    t: Language,
    title: &'static str,
    #[prop(into)] text: String,
    action: &'static str,
    #[prop(into)] act: Callback<()>,
    close: Callback<()>,
) -> impl IntoView {
    let confirm = move |_| {
        act.run(());
        close.run(());
    };
    view! {
        <Dialog title close>
            <p>{text}</p>
            <div class="actions">
                <button on:click=move |_| close.run(())>{t.cancel()}</button>
                <button class="primary" on:click=confirm>
                    {action}
                </button>
            </div>
        </Dialog>
    }
}
