//! Exact arithmetic beside both chains of gates, and each gate open to inspection.

use leptos::prelude::*;

use super::gate_inputs::gate_inputs;
use super::{Analysis, Warnings};
use crate::base::id::ItemId;
use crate::base::page::Page;
use crate::kit::widgets::{DataTable, ProblemList, Severity, segments};
use crate::studies::bowtie::findings::gates::{finding, gate_by_gate, silent_gates, three_ways};
use crate::studies::bowtie::model::slot::Family;
use crate::studies::bowtie::tabs;
use crate::studies::ui::bench;

/// One family's half of a pair that is in the order of `Family::ALL`.
fn of_family<T>(pair: &[T; 2], family: Family) -> &T {
    let [mamdani, sugeno] = pair;
    match family {
        Family::Mamdani => mamdani,
        Family::Sugeno => sugeno,
    }
}

#[component]
pub fn GatesTab(analysed: Analysis) -> impl IntoView {
    let (bench, t) = bench();
    let chains = Memo::new(move |_| Family::ALL.map(|family| analysed.read().chain(family)));
    let family = RwSignal::new(Family::Mamdani);
    let gates = Memo::new(move |_| gate_by_gate(&analysed.read(), of_family(&chains.read(), family.get()), t));
    let problems = Signal::derive(move || silent_gates(&analysed.read(), &chains.read(), t));
    let viewer_inputs = gate_inputs();
    let open = move |key: u32| {
        let Some(gate) = of_family(&chains.read(), family.get()).gates.get(key as usize).cloned() else { return };
        let index = analysed.read().bowtie.rule_bases.iter().position(|(slot, _)| *slot == gate.slot);
        viewer_inputs.set(gate.inputs.into());
        bench.go_to(Page::Study(analysed.get().study, Some(tabs::RULE_BASES), index.map(|index| ItemId(index as u32))));
    };
    view! {
        <p class="finding">{move || finding(&analysed.read(), &chains.read(), t)}</p>
        <p class="hint">{t.gates_text()}</p>
        <ProblemList problems severity=Severity::Warning />
        <Show when=move || !analysed.read().threats.is_empty() fallback=move || view! { <Warnings analysed /> }>
            <DataTable table=Signal::derive(move || three_ways(&analysed.read(), &chains.read(), t)) />
        </Show>
        <div class="row" hidden=move || gates.read().rows.is_empty()>
            {segments(
                t.gates(),
                Family::ALL.map(|family| (family, family.name())).into(),
                move || family.get(),
                move |chosen| family.set(chosen),
            )}
        </div>
        <Show when=move || !gates.read().rows.is_empty()>
            <DataTable table=gates choose=open />
        </Show>
    }
}
