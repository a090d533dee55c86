//! Typing on a diagram's chosen box.

use std::sync::Arc;

use leptos::html::Input;
use leptos::prelude::*;
use web_sys::KeyboardEvent;

use super::cursor::BoardCursor;
use super::while_shown;
use crate::base::limit::Limit;
use crate::kit::table::text::clean;

/// A question that is typed on the chosen box.
#[derive(Clone)]
pub struct Prompt {
    pub title: &'static str,
    /// The text that the field starts with.
    pub text: String,
    /// Is given the typed text, and returns whether it was taken.
    pub take: Arc<dyn Fn(&str) -> bool + Send + Sync>,
    /// What Enter asks next.
    pub next: Arc<dyn Fn() -> Option<Prompt> + Send + Sync>,
}

impl Prompt {
    pub fn new(title: &'static str, text: String, take: impl Fn(&str) -> bool + Send + Sync + 'static) -> Self {
        Self { title, text, take: Arc::new(take), next: Arc::new(|| None) }
    }

    /// Has `next` asked once this question is answered.
    pub fn then(self, next: impl Fn() -> Option<Self> + Send + Sync + 'static) -> Self {
        Self { next: Arc::new(next), ..self }
    }
}

/// A field on the chosen box. Text that is refused stays in it.
#[component]
pub fn PromptField(cursor: BoardCursor, prompt: Prompt) -> impl IntoView {
    let field = NodeRef::<Input>::new();
    let title = prompt.title;
    let text = prompt.text.clone();
    let prompt = StoredValue::new(prompt);
    // The previous question may have used the same element, so its text is set here.
    field.on_load(move |field| {
        field.set_value(&text);
        queue_microtask(move || {
            _ = field.focus();
            field.select();
        });
    });
    // This gives the field's question, or `None` once the cursor has dropped it or gone on to another.
    let still_asked = move || {
        let asked = prompt.get_value();
        let shown = cursor.prompt.get_untracked()?;
        Arc::ptr_eq(&asked.take, &shown.take).then_some(asked)
    };
    let take = move |asked: &Prompt| field.get_untracked().is_some_and(|field| (asked.take)(&clean(&field.value())));
    let press = move |event: KeyboardEvent| {
        event.stop_propagation();
        let next = match (event.key().as_str(), still_asked()) {
            ("Escape", _) => None,
            ("Enter" | "Tab", Some(asked)) if take(&asked) => (asked.next)(),
            // The text was refused, so the focus stays in the field.
            ("Tab", _) => {
                event.prevent_default();
                return;
            }
            _ => return,
        };
        event.prevent_default();
        cursor.problems.set(Vec::new());
        cursor.prompt.set(next);
        cursor.focus();
    };
    let leave = move |_| {
        if let Some(asked) = still_asked() {
            take(&asked);
            cursor.prompt.set(None);
        }
    };
    view! {
        <input
            type="text"
            node_ref=field
            aria-label=title
            placeholder=title
            maxlength=Limit::Characters.most()
            on:keydown=press
            on:blur=while_shown(leave)
        />
    }
}
