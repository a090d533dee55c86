//! Every field of the chosen box.

use leptos::prelude::*;

use super::editor::Editor;
use crate::base::id::ItemId;
use crate::base::problem::Reason;
use crate::kit::widgets::{Select, SelectOption, TextField, checkbox};
use crate::studies::bowtie::figures::Pick;
use crate::studies::bowtie::model::{Credit, Role, Spot};
use crate::studies::bowtie::sheets::attribute::Attribute;
use crate::studies::ui::links::LinkPicker;

#[component]
pub fn Form(editor: Editor) -> impl IntoView {
    let t = editor.bench.words();
    let chosen = Memo::new(move |_| (editor.pick(), editor.element().map(|element| element.role)));
    let field = move |pick: Pick, attribute: Attribute, label: &'static str| {
        let value = Signal::derive(move || editor.text(pick, attribute));
        let changed = move |text: String| {
            editor.set(pick, attribute, &text);
        };
        let options: Vec<_> = attribute.choices(t).into_iter().map(|name| SelectOption::new(name, name)).collect();
        if options.is_empty() {
            view! { <TextField label value changed /> }.into_any()
        } else {
            view! { <Select label options value changed /> }.into_any()
        }
    };
    let fields = move || match chosen.get() {
        (pick @ Pick::At(spot), Some(role)) => view! {
            <h2>{t.role(role)}</h2>
            <div class="fields">
                {Attribute::of(role)
                    .iter()
                    .map(|&attribute| field(pick, attribute, attribute.title(role)(t)))
                    .collect_view()}
                {matches!(role, Role::Barrier | Role::Condition).then(|| credit_on_path(editor, spot))}
                {(role != Role::Consequence).then(|| view! { <QuantityLink editor pick role /> })}
                {(role.is_path() || role == Role::Barrier).then(|| view! { <AddExistingBarrier editor spot /> })}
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

/// The tick that gives a layer its credit on this path, or takes it away.
fn credit_on_path(editor: Editor, spot: Spot) -> AnyView {
    let is_claimed = move || {
        let bowtie = &editor.analysed.get().bowtie;
        let is_listed_only = bowtie.get(spot.element).is_some_and(|layer| layer.facts.credit == Credit::Listed);
        !is_listed_only && bowtie.get(spot.path).is_some_and(|path| !path.uncredited.contains(&spot.element))
    };
    let claim = move |is_credited| {
        editor.change(|bowtie, _| bowtie.set_credit(spot, is_credited).ok_or(Reason::Gone));
    };
    checkbox(editor.bench.words().credit_on_path(), is_claimed, claim)
}

/// The picker that takes the element's quantity from another study.
#[component]
fn QuantityLink(editor: Editor, pick: Pick, role: Role) -> impl IntoView {
    let changed = move |text: String| {
        editor.set(pick, Attribute::Quantity, &text);
    };
    view! {
        <LinkPicker
            study=editor.analysed.get_untracked().study
            measure=role.measure()
            quantity=Signal::derive(move || editor.element()?.quantity)
            code=Signal::derive(move || editor.text(pick, Attribute::Code))
            changed
        />
    }
}

/// The menu that puts a barrier on this path which is not on it yet.
#[component]
fn AddExistingBarrier(editor: Editor, spot: Spot) -> impl IntoView {
    let t = editor.bench.words();
    let options = Memo::new(move |_| {
        let bowtie = &editor.analysed.get().bowtie;
        let elsewhere = bowtie
            .all(Role::Barrier)
            .filter(|barrier| bowtie.get(spot.path).is_some_and(|path| !path.children.contains(&barrier.id)));
        let barriers = elsewhere.map(|barrier| SelectOption::new(barrier.id.0, &t.element_name(barrier)));
        [SelectOption::new("", t.choose_barrier())].into_iter().chain(barriers).collect::<Vec<_>>()
    });
    // The first option only asks the user to choose.
    let has_barriers_to_offer = move || options.read().len() > 1;
    let changed = move |id: String| {
        if let Ok(id) = id.parse() {
            editor.change(|bowtie, _| bowtie.attach(ItemId(id), spot).ok_or(Reason::Gone));
        }
    };
    view! {
        <Show when=has_barriers_to_offer>
            <Select label=t.add_existing() options value=String::new() changed />
        </Show>
    }
}
