//! The cause and the layers of the chosen row, each with its number. A layer also has its credit and its side.

use leptos::prelude::*;

use super::Screen;
use crate::base::id::ItemId;
use crate::base::label::Language;
use crate::base::problem::Reason;
use crate::kit::finding::Tone;
use crate::kit::widgets::{Select, SelectOption, checkbox, pill};
use crate::studies::bowtie::analysis::RouteLayer;
use crate::studies::bowtie::model::{Role, Side};
use crate::studies::bowtie::notice::Named;
use crate::studies::bowtie::sheets::register::messages::RowNotice;
use crate::studies::bowtie::sheets::register::{CreditLack, Line, Register};
use crate::studies::bowtie::tabs;
use crate::studies::bowtie::ui::chooser::{ElementChooser, set_quantity};

/// What the panel shows of one layer.
#[derive(Clone, Default, PartialEq)]
struct LayerFacts {
    code: String,
    name: String,
    number: String,
    is_claimed: bool,
    lack: Option<CreditLack>,
    side: Option<Side>,
}

impl LayerFacts {
    fn of(sheet: &Register, line: Line, met: RouteLayer, t: Language) -> Self {
        let layer = line.layer(met);
        let mut number = number_text(sheet, line, met.layer, t);
        if line.is_degraded(met.layer) && layer.earns_credit() {
            let raised = line.analysed.at_modes().layer_probability(met.layer);
            number = format!("{number}; {}", t.raised_by_factors(&t.number(raised)));
        }
        Self {
            code: layer.code.clone(),
            name: sheet.name(layer, t),
            number,
            is_claimed: met.is_claimed,
            lack: line.credit_lack(met),
            side: Some(line.side_of(met)),
        }
    }
}

/// The barriers in the order of their columns, and then the conditions.
fn listed(line: Line) -> Vec<(ItemId, Role)> {
    let layers = line.slots().into_iter().flatten().chain(line.layers(Role::Condition));
    layers.map(|met| (line.layer(met).id, line.layer(met).role)).collect()
}

#[component]
pub fn Layers(screen: Screen, scenario: ItemId) -> impl IntoView {
    let t = screen.bench.words();
    let layers = Memo::new(move |_| screen.read(|_, line| listed(line)).unwrap_or_default());
    let item = move |(layer, role)| layer_view(screen, scenario, layer, role);
    let cause = Memo::new(move |_| screen.read(|_, line| line.path(Side::Threat).id));
    view! {
        <h3>{t.cause()}</h3>
        <ul class="row-layers">{move || cause.get().map(|cause| cause_view(screen, scenario, cause))}</ul>
        <h3>{t.layers_of_row()}</h3>
        <p class="hint" hidden=move || !layers.read().is_empty()>{t.row_has_no_layers()}</p>
        <ul class="row-layers">
            <For each=move || layers.get() key=|(layer, _)| *layer children=item />
        </ul>
    }
}

fn layer_view(screen: Screen, scenario: ItemId, layer: ItemId, role: Role) -> AnyView {
    let t = screen.bench.words();
    let facts = Memo::new(move |_| {
        let facts = screen.read(|sheet, line| {
            let met = line.route.layers.iter().find(|&&met| line.layer(met).id == layer)?;
            Some(LayerFacts::of(sheet, line, *met, t))
        });
        // The line can outlive its layer for a moment after an edit.
        facts.flatten().unwrap_or_default()
    });
    let lack = move || {
        let lack = facts.read().lack?;
        Some(pill(if lack == CreditLack::Denied { Tone::Neutral } else { Tone::Doubtful }, t.lack_of_credit(lack)))
    };
    let claim = move |is_claimed| {
        screen.change(&|bowtie, _| {
            bowtie.claim_on_scenario(scenario, layer, is_claimed).map(|()| None).ok_or(Reason::Gone)
        });
    };
    let is_barrier = role == Role::Barrier;
    let href = screen.href(if is_barrier { tabs::BARRIERS } else { tabs::DIAGRAM }, layer);
    view! {
        <li data-layer=move || facts.get().code>
            <div class="layer-name">
                <a href=href>{move || facts.get().name}</a>
                " "
                <span>{move || facts.get().number}</span>
                " "
                {lack}
            </div>
            {checkbox(t.claim_credit_on_row(), move || facts.read().is_claimed, claim)}
            {is_barrier.then(|| side_menu(screen, scenario, layer, facts))}
            {number_menu(screen, scenario, layer, role, Signal::derive(move || facts.get().name))}
        </li>
    }
    .into_any()
}

fn side_menu(screen: Screen, scenario: ItemId, layer: ItemId, facts: Memo<LayerFacts>) -> AnyView {
    let t = screen.bench.words();
    let options = Vec::from(Side::BOTH.map(|side| SelectOption::new(t.side_of_layer(side), t.side_of_layer(side))));
    let value = Signal::derive(move || facts.read().side.map_or("", |side| t.side_of_layer(side)).to_owned());
    let changed = move |name: String| {
        let side = if name == t.side_of_layer(Side::Threat) { Side::Threat } else { Side::Consequence };
        screen.change(&|bowtie, _| {
            let top_event = screen.read(|_, line| line.analysed.top_event().id).ok_or(Reason::Gone)?;
            let moved = bowtie.move_layer_to_side(top_event, layer, side).ok_or(Reason::Gone)?;
            let others =
                moved.into_iter().filter(|&other| other != scenario).filter_map(|other| bowtie.scenario(other));
            let others = Vec::from_iter(others.map(|other| other.code.clone()));
            let layer = bowtie.get(layer).map(Named::of).ok_or(Reason::Gone)?;
            Ok((!others.is_empty()).then_some(RowNotice::ChangedSide { layer, others }))
        });
    };
    view! { <Select label=t.side() options value changed /> }.into_any()
}

/// The button that unfolds the chooser for an element's number. A change names the other rows on which it holds.
fn number_menu(screen: Screen, scenario: ItemId, element: ItemId, role: Role, name: Signal<String>) -> AnyView {
    let t = screen.bench.words();
    let is_open = RwSignal::new(false);
    let changed = move |text: String| {
        screen.change(&|bowtie, _| {
            set_quantity(screen.bench, bowtie, element, &text)?;
            let others = bowtie.scenarios_that_have(element).filter(|other| other.id != scenario);
            let others = Vec::from_iter(others.map(|other| other.code.clone()));
            let about = bowtie.get(element).map(Named::of).ok_or(Reason::Gone)?;
            Ok((!others.is_empty()).then_some(RowNotice::HoldsElsewhere { about, others }))
        });
    };
    let chooser = move || {
        view! {
            <div class="layer-number">
                <ElementChooser study=screen.study element role changed />
            </div>
        }
    };
    view! {
        <button
            class="quiet"
            aria-label=move || t.change_number_of(&name.get())
            aria-expanded=move || is_open.get().to_string()
            on:click=move |_| is_open.set(!is_open.get())
        >
            {t.change_number()}
        </button>
        {move || is_open.get().then(chooser)}
    }
    .into_any()
}

/// The row's cause, with its frequency.
fn cause_view(screen: Screen, scenario: ItemId, cause: ItemId) -> AnyView {
    let t = screen.bench.words();
    // The line can outlive its row for a moment after an edit.
    let name =
        Signal::derive(move || screen.read(|sheet, line| sheet.name(line.path(Side::Threat), t)).unwrap_or_default());
    let frequency = Memo::new(move |_| screen.read(|sheet, line| number_text(sheet, line, line.route.threat, t)));
    view! {
        <li class="row-cause">
            <div class="layer-name">
                <a href=screen.href(tabs::DIAGRAM, cause)>{name}</a>
                " "
                <span>{move || frequency.get()}</span>
            </div>
            {number_menu(screen, scenario, cause, Role::Threat, name)}
        </li>
    }
    .into_any()
}

/// What an element's quantity comes to, with the ends of any range; or else its text.
fn number_text(sheet: &Register, line: Line, index: usize, t: Language) -> String {
    let Some(cuts) = &line.analysed.quantities[index] else { return sheet.quantity_text(line, index, t) };
    let [low, high] = cuts.support().map(|end| t.as_typed(end));
    let likeliest = t.with_measure(t.as_typed(cuts.mode), line.analysed.element(index).role.measure());
    if low == high { likeliest } else { format!("{likeliest} ({})", t.span(&low, &high)) }
}
