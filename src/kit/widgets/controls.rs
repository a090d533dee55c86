//! Labelled form controls. Each shows the project's value, and goes back to it if an edit is refused.

use std::sync::atomic::{AtomicUsize, Ordering};

use leptos::html;
use leptos::prelude::*;
use web_sys::{DragEvent, Event, File, FileList, HtmlInputElement, HtmlSelectElement};

use super::{Icon, ProblemList, Severity, while_shown};
use crate::base::limit::Limit;
use crate::base::problem::{Problems, Reason};
use crate::base::read_number as number;
use crate::engine::value::Fraction;
use crate::kit::bench::bench;
use crate::kit::browser::page;
use crate::kit::document::Edit;
use crate::kit::table::text::clean;

pub fn unique_id() -> String {
    static NEXT: AtomicUsize = AtomicUsize::new(0);
    format!("part-{}", NEXT.fetch_add(1, Ordering::Relaxed))
}

#[component]
pub fn IconButton(
    icon: Icon,
    label: &'static str,
    #[prop(into)] pressed: Callback<()>,
    #[prop(optional, into)] disabled: Signal<bool>,
    /// For a button that switches something on and off.
    #[prop(optional, into)]
    is_on: Option<Signal<bool>>,
) -> impl IntoView {
    view! {
        <button
            type="button"
            class="quiet square"
            aria-label=label
            aria-pressed=move || is_on.map(|is_on| is_on.get().to_string())
            title=label
            disabled=disabled
            on:click=move |_| pressed.run(())
        >
            {icon.view()}
        </button>
    }
}

#[component]
pub fn TextField(
    #[prop(into)] label: String,
    #[prop(into)] value: Signal<String>,
    #[prop(into)] changed: Callback<(String,)>,
    #[prop(optional)] placeholder: &'static str,
    /// For a text of several lines.
    #[prop(optional)]
    rows: Option<u32>,
) -> impl IntoView {
    let change = while_shown(move |event: Event| {
        // A text area has the same `value` as an input.
        let input: HtmlInputElement = event_target(&event);
        let text = input.value().lines().map(clean).collect::<Vec<_>>().join("\n");
        changed.run((text.trim().to_owned(),));
        input.set_value(&value.get_untracked());
    });
    let most = Limit::Characters.most();
    let field = match rows {
        None => {
            view! { <input type="text" maxlength=most placeholder=placeholder prop:value=value on:change=change /> }
                .into_any()
        }
        Some(rows) => {
            view! { <textarea rows=rows maxlength=most placeholder=placeholder prop:value=value on:change=change /> }
                .into_any()
        }
    };
    view! {
        <label class="field">
            <span>{label}</span>
            {field}
        </label>
    }
}

/// A number, or a blank. What is refused is said beside it.
#[component]
pub fn NumberField(
    #[prop(into)] label: String,
    #[prop(into)] value: Signal<Option<f64>>,
    #[prop(into)] set: Callback<(Option<f64>,), Result<(), Problems>>,
) -> impl IntoView {
    let (_, t) = bench();
    let problems = RwSignal::new(Vec::new());
    let changed = move |text: String| {
        let typed = (!text.is_empty()).then(|| number::parse(&text, Some(t.decimal_sign()))).transpose();
        problems.set(typed.map_err(Problems::from).and_then(|typed| set.run((typed,))).err().unwrap_or_default());
    };
    view! {
        <div class="fraction">
            <TextField
                label
                value=Signal::derive(move || value.get().map(|number| t.tick(number)).unwrap_or_default())
                changed
            />
            <ProblemList problems severity=Severity::Refused />
        </div>
    }
}

/// For a `NumberField` that cannot be blank.
pub fn required(value: Option<f64>) -> Result<f64, Reason> {
    value.ok_or_else(|| Reason::NotANumber(String::new()))
}

/// A limit from 0 to 1.
#[component]
pub fn FractionField(
    label: &'static str,
    #[prop(into)] value: Signal<Fraction>,
    #[prop(into)] edit: Callback<(Fraction,), Edit>,
) -> impl IntoView {
    let (bench, _) = bench();
    let set = move |typed| bench.try_apply(edit.run((Fraction::new(required(typed)?)?,)));
    view! { <NumberField label value=Signal::derive(move || Some(value.get().get())) set /> }
}

/// A number that is typed or slid. `slid` follows the thumb, and `set` gets the value that it is left at.
#[component]
pub fn Slider(
    #[prop(into)] label: String,
    #[prop(into)] value: Signal<f64>,
    /// The least, the most and the step.
    #[prop(into)]
    range: Signal<[f64; 3]>,
    #[prop(into)] set: Callback<(f64,), Result<(), Problems>>,
    #[prop(optional, into)] slid: Option<Callback<(f64,)>>,
) -> impl IntoView {
    let input = NodeRef::<html::Input>::new();
    let part = move |index: usize| move || range.get()[index];
    let thumb = move || input.get_untracked().map_or(0.0, |input| input.value_as_number());
    // The maximum is set first, since the browser clamps the value to it.
    Effect::new(move || {
        if let Some(input) = input.get() {
            input.set_max(&range.get()[1].to_string());
            input.set_value_as_number(value.get());
        }
    });
    view! {
        <div class="row slider">
            <NumberField
                label=label.clone()
                value=Signal::derive(move || Some(value.get()))
                set=move |typed| set.run((required(typed)?,))
            />
            <input
                type="range"
                node_ref=input
                aria-label=label
                min=part(0)
                step=part(2)
                on:input=move |_| slid.map_or_else(|| _ = set.run((thumb(),)), |slid| slid.run((thumb(),)))
                on:change=move |_| _ = set.run((thumb(),))
            />
        </div>
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct SelectOption {
    pub value: String,
    pub text: String,
    pub group: &'static str,
}

impl SelectOption {
    pub fn new(value: impl ToString, text: &str) -> Self {
        Self { value: value.to_string(), text: text.to_owned(), group: "" }
    }
}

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
    view! {
        <div class="field">
            <label for=id.clone()>{label}</label>
            <select id=id on:change=change>
                {move || options.get().chunk_by(|p, q| p.group == q.group).map(group).collect_view()}
            </select>
        </div>
    }
}

pub fn checkbox(
    label: impl IntoView + 'static,
    checked: impl Fn() -> bool + Send + Sync + 'static,
    changed: impl Fn(bool) + 'static,
) -> AnyView {
    let change = move |event| changed(event_target_checked(&event));
    view! {
        <label class="check">
            <input type="checkbox" prop:checked=checked on:change=change />
            <span>{label}</span>
        </label>
    }
    .into_any()
}

/// One of a few values, each with its name and a line of explanation.
pub fn radios<T: Copy + PartialEq + Send + Sync + 'static>(
    legend: &'static str,
    options: Vec<(T, &'static str, &'static str)>,
    value: impl Fn() -> Option<T> + Send + Sync + 'static,
    changed: impl Fn(T) + Send + Sync + 'static,
) -> AnyView {
    let (values, names): (Vec<T>, Vec<_>) =
        options.into_iter().map(|(value, name, about)| (value, (name, about))).unzip();
    let values = StoredValue::new(values);
    let chosen = Signal::derive(move || {
        value().and_then(|value| values.read_value().iter().position(|offered| *offered == value))
    });
    radio_group(legend, names, chosen, Callback::new(move |index: usize| changed(values.read_value()[index])))
}

/// Like `radios`, but drawn as a row of buttons, for short names.
pub fn segments<T: Copy + PartialEq + Send + Sync + 'static>(
    legend: &'static str,
    options: Vec<(T, &'static str)>,
    value: impl Fn() -> T + Send + Sync + 'static,
    changed: impl Fn(T) + Send + Sync + 'static,
) -> AnyView {
    radios(legend, options.into_iter().map(|(value, name)| (value, name, "")).collect(), move || Some(value()), changed)
}

fn radio_group(
    legend: &'static str,
    names: Vec<(&'static str, &'static str)>,
    chosen: Signal<Option<usize>>,
    changed: Callback<usize>,
) -> AnyView {
    let group = unique_id();
    let class = if names.iter().all(|(_, about)| about.is_empty()) { "segments" } else { "radios" };
    let radio = |(index, (name, about)): (usize, (&'static str, &'static str))| {
        view! {
            <label>
                <input
                    type="radio"
                    name=group.clone()
                    prop:checked=move || chosen.get() == Some(index)
                    on:change=move |_| changed.run(index)
                />
                <span>{name} {(!about.is_empty()).then(|| view! { <small>{about}</small> })}</span>
            </label>
        }
    };
    let radios = names.into_iter().enumerate().map(radio).collect_view();
    view! {
        <fieldset class=class>
            <legend>{legend}</legend>
            <div>{radios}</div>
        </fieldset>
    }
    .into_any()
}

#[component]
pub fn FileButton(
    label: &'static str,
    #[prop(into)] accept: String,
    #[prop(optional)] several: bool,
    chosen: impl Fn(Vec<File>) + 'static,
) -> impl IntoView {
    let input = NodeRef::<html::Input>::new();
    let chosen = StoredValue::new_local(chosen);
    // The screen can change while the browser's file dialog is open.
    let change = while_shown(move |event: Event| {
        let input: HtmlInputElement = event_target(&event);
        if let Some(files) = listed(input.files()) {
            chosen.read_value()(files);
        }
        // Clearing the value lets the same file be chosen again.
        input.set_value("");
    });
    view! {
        <button type="button" on:click=move |_| input.get().iter().for_each(|input| input.click())>
            {Icon::Upload.view()}
            {label}
        </button>
        <input type="file" accept=accept multiple=several hidden node_ref=input on:change=change />
    }
}

/// The files, or `None` if there are none.
fn listed(files: Option<FileList>) -> Option<Vec<File>> {
    let files = files.filter(|files| files.length() > 0)?;
    Some((0..files.length()).filter_map(|index| files.get(index)).collect())
}

/// The files that a drop carries. The drop then goes no further.
pub fn dropped(event: &DragEvent) -> Option<Vec<File>> {
    let files = listed(event.data_transfer()?.files())?;
    event.prevent_default();
    event.stop_propagation();
    Some(files)
}

/// A button that unfolds a list of buttons.
#[component]
pub fn Menu(summary: Children, children: Children) -> impl IntoView {
    let menu = NodeRef::<html::Details>::new();
    let opener = NodeRef::<html::Summary>::new();
    let fold = move || {
        if let Some(menu) = menu.get_untracked() {
            _ = menu.remove_attribute("open");
        }
    };
    let fold_and_return = move || {
        fold();
        if let Some(opener) = opener.get_untracked() {
            page::focus_in_place(&opener);
        }
    };
    let outside = window_event_listener(leptos::ev::click, move |event| {
        let this_menu = menu.get_untracked().map(web_sys::Element::from);
        if page::closest(&event, ".menu") != this_menu {
            fold();
        }
    });
    on_cleanup(move || outside.remove());
    view! {
        <details
            class="menu"
            node_ref=menu
            on:keydown=move |event| {
                if event.key() == "Escape" {
                    fold_and_return()
                }
            }
        >
            <summary node_ref=opener>{summary()}</summary>
            <div on:click:capture=move |_| fold_and_return()>{children()}</div>
        </details>
    }
}
