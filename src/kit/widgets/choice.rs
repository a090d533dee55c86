//! Controls that choose among values: menus, checkboxes and radio buttons.

use leptos::prelude::*;
use web_sys::{Event, HtmlSelectElement};

use super::id::unique_id;
use super::while_shown;

#[derive(Debug, Clone, PartialEq)]
pub struct SelectOption {
    pub value: String,
    pub text: String,
    /// The heading that it shares with its neighbours, or "" for none.
    pub group: &'static str,
}

impl SelectOption {
    pub fn new(value: impl ToString, text: &str) -> Self {
        Self { value: value.to_string(), text: text.to_owned(), group: "" }
    }
}

/// A drop-down menu. It goes back to `value` if `changed` does not take the choice.
#[component]
pub fn Select(
    #[prop(into)] label: String,
    #[prop(into)] options: Signal<Vec<SelectOption>>,
    #[prop(into)] value: Signal<String>,
    #[prop(into)] changed: Callback<(String,)>,
) -> impl IntoView {
    let id = unique_id();
    let change = while_shown(move |event: Event| {
        let select: HtmlSelectElement = event_target(&event);
        changed.run((select.value(),));
        select.set_value(&value.get_untracked());
    });
    let option = move |SelectOption { value: option_value, text, .. }: SelectOption| {
        view! {
            <option value=option_value.clone() prop:selected=move || value.get() == option_value>
                {text}
            </option>
        }
    };
    let group = move |members: &[SelectOption]| {
        let options = members.iter().cloned().map(option).collect_view();
        match members[0].group {
            "" => options.into_any(),
            group => view! { <optgroup label=group>{options}</optgroup> }.into_any(),
        }
    };
    let groups = move || options.get().chunk_by(|option, next| option.group == next.group).map(group).collect_view();
    view! {
        <div class="field">
            <label for=id.clone()>{label}</label>
            <select id=id on:change=change>
                {groups}
            </select>
        </div>
    }
}

/// A checkbox. Its `label` is a text, or a closure that gives one.
pub fn checkbox(
    label: impl Into<TextProp>,
    checked: impl Fn() -> bool + Send + Sync + 'static,
    changed: impl Fn(bool) + 'static,
) -> AnyView {
    checkbox_view(label.into(), Box::new(checked), Box::new(changed))
}

fn checkbox_view(label: TextProp, checked: Box<dyn Fn() -> bool + Send>, changed: Box<dyn Fn(bool)>) -> AnyView {
    let change = move |event| changed(event_target_checked(&event));
    view! {
        <label class="check">
            <input type="checkbox" prop:checked=checked on:change=change />
            <span>{move || label.get().to_string()}</span>
        </label>
    }
    .into_any()
}

/// Radio buttons. Each option is a value, its name, and a line of explanation. With no `value`, none is chosen.
pub fn radios<T: Copy + PartialEq + Send + Sync + 'static>(
    legend: &'static str,
    options: Vec<(T, &'static str, &'static str)>,
    value: impl Fn() -> Option<T> + Send + Sync + 'static,
    changed: impl Fn(T) + Send + Sync + 'static,
) -> AnyView {
    radios_by_value(legend, options, Box::new(value), Box::new(changed))
}

/// Like `radios`, but drawn as a row of buttons, for short names with no explanation.
pub fn segments<T: Copy + PartialEq + Send + Sync + 'static>(
    legend: &'static str,
    options: Vec<(T, &'static str)>,
    value: impl Fn() -> T + Send + Sync + 'static,
    changed: impl Fn(T) + Send + Sync + 'static,
) -> AnyView {
    let mut unexplained = Vec::new();
    for (option, name) in options {
        unexplained.push((option, name, ""));
    }
    radios_by_value(legend, unexplained, Box::new(move || Some(value())), Box::new(changed))
}

/// Maps the values to their indices and back. It is compiled once for each type of value.
fn radios_by_value<T: Copy + PartialEq + Send + Sync + 'static>(
    legend: &'static str,
    options: Vec<(T, &'static str, &'static str)>,
    value: Box<dyn Fn() -> Option<T> + Send + Sync>,
    changed: Box<dyn Fn(T) + Send + Sync>,
) -> AnyView {
    let mut values = Vec::new();
    let mut labels = Vec::new();
    for (option, name, explanation) in options {
        values.push(option);
        labels.push(RadioLabel { name, explanation });
    }
    let offered = values.clone();
    let chosen_index = move || {
        let chosen = value()?;
        offered.iter().position(|option| *option == chosen)
    };
    radios_by_index(legend, labels, Box::new(chosen_index), Box::new(move |index| changed(values[index])))
}

struct RadioLabel {
    name: &'static str,
    explanation: &'static str,
}

fn radios_by_index(
    legend: &'static str,
    labels: Vec<RadioLabel>,
    chosen: Box<dyn Fn() -> Option<usize> + Send + Sync>,
    changed: Box<dyn Fn(usize) + Send + Sync>,
) -> AnyView {
    let chosen = Signal::derive(chosen);
    let changed = Callback::new(changed);
    let group = unique_id();
    let class = if labels.iter().all(|label| label.explanation.is_empty()) { "segments" } else { "radios" };
    let radio = |(index, RadioLabel { name, explanation }): (usize, RadioLabel)| {
        view! {
            <label>
                <input
                    type="radio"
                    name=group.clone()
                    prop:checked=move || chosen.get() == Some(index)
                    on:change=move |_| changed.run(index)
                />
                <span>{name} {(!explanation.is_empty()).then(|| view! { <small>{explanation}</small> })}</span>
            </label>
        }
    };
    let radios = labels.into_iter().enumerate().map(radio).collect_view();
    view! {
        <fieldset class=class>
            <legend>{legend}</legend>
            <div>{radios}</div>
        </fieldset>
    }
    .into_any()
}
