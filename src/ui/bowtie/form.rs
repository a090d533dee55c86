//! Every field of the chosen box.

use leptos::prelude::*;

use super::editor::Editor;
use crate::analysis::bowtie::linkable;
use crate::figures::Pick;
use crate::formats::route::{Page, Tab};
use crate::formats::sheet::{Attribute, link_text};
use crate::id::ItemId;
use crate::problem::Reason;
use crate::project::{Element, Quantity, Role, Spot};
use crate::ui::widgets::{Select, SelectOption, TextField};
use crate::ui::workbench::bench;

#[component]
pub fn Form(editor: Editor) -> impl IntoView {
    let t = editor.bench.words();
    let chosen = Memo::new(move |_| (editor.pick(), editor.element().map(|own| own.role)));
    let field = move |pick: Pick, attribute: Attribute, label: &'static str| {
        let (value, changed) = (Signal::derive(move || editor.text(pick, attribute)), move |text: String| {
            _ = editor.set(pick, attribute, &text)
        });
        match attribute.choices(t).into_iter().map(|name| SelectOption::new(name, name)).collect::<Vec<_>>() {
            options if options.is_empty() => view! { <TextField label value changed /> }.into_any(),
            options => view! { <Select label options value changed /> }.into_any(),
        }
    };
    let fields = move || match chosen.get() {
        (pick @ Pick::At(spot), Some(role)) => view! {
            <h2>{t.role(role)}</h2>
            <div class="fields">
                {Attribute::of(role).iter().map(|&own| field(pick, own, own.title(role)(t))).collect_view()}
                {(role != Role::Consequence).then(|| view! { <Link editor pick role /> })}
                {(role.is_path() || role == Role::Barrier).then(|| view! { <Existing editor spot /> })}
            </div>
        }
        .into_any(),
        _ => view! {
            <div class="fields">
                {field(Pick::Hazard, Attribute::Label, t.hazard())}
                {field(Pick::TopEvent, Attribute::Label, t.top_event())}
            </div>
        }
        .into_any(),
    };
    view! { <div class="card element">{fields}</div> }
}

#[component]
fn Link(editor: Editor, pick: Pick, role: Role) -> impl IntoView {
    let (bench, t) = bench();
    let options = bench.memo(move |project| {
        let items = |study| {
            project.panel(study).into_iter().flat_map(|own| own.judgement.items.iter()).map(move |item| (study, item))
        };
        let items = linkable(project, role == Role::Threat).flat_map(items).map(|(study, item)| {
            let text = link_text(project, study, item.id, t);
            SelectOption::new(&text, &format!("{} {}", text.trim_start_matches(['→', ' ']), item.label.get(t)))
        });
        [SelectOption::new("", t.not_linked())].into_iter().chain(items).collect::<Vec<_>>()
    });
    let value = Signal::derive(move || {
        Some(editor.text(pick, Attribute::Quantity)).filter(|own| own.starts_with('→')).unwrap_or_default()
    });
    view! {
        <Show when=move || options.read().len().gt(&1)>
            <Select
                label=t.link_to_panel()
                options
                value
                changed=move |text: String| _ = editor.set(pick, Attribute::Quantity, &text)
            />
        </Show>
        <p class="hint">
            {t.quantity_text()} " " {move || (options.read().len() == 1).then(|| t.no_linkable())}
            {move || editor.element().map(|element| view! { <AnswersBehind element /> })}
        </p>
    }
}

/// Where a linked number's working goes on.
#[component]
pub fn AnswersBehind(element: Element) -> impl IntoView {
    let (bench, t) = bench();
    let Some(Quantity::Link(study, item)) = element.quantity else { return None };
    Some(view! {
        <a href=move || {
            bench.href(Page::Study(study, Some(Tab::RESULTS), Some(item)))
        }>{t.answers_behind(&element.code)}</a>
    })
}

#[component]
fn Existing(editor: Editor, spot: Spot) -> impl IntoView {
    let t = editor.bench.words();
    let options = Memo::new(move |_| {
        let bowtie = &editor.analysed.get().bowtie;
        let elsewhere = bowtie
            .all(Role::Barrier)
            .filter(|own| bowtie.get(spot.path).is_some_and(|path| !path.children.contains(&own.id)));
        let barriers = elsewhere.map(|own| SelectOption::new(own.id.0, &t.element_name(own)));
        [SelectOption::new("", t.choose_barrier())].into_iter().chain(barriers).collect::<Vec<_>>()
    });
    let changed = move |id: String| {
        _ = id.parse().map(|id| editor.change(|bowtie, _| bowtie.attach(ItemId(id), spot).ok_or(Reason::Gone)))
    };
    view! {
        <Show when=move || options.read().len().gt(&1)>
            <Select label=t.add_existing() options value=String::new() changed />
        </Show>
    }
}
