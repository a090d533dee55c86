//! A gate's error against exact arithmetic, and a calibrated copy beside it.

use std::sync::Arc;

use leptos::prelude::*;

use super::RuleBaseScreen;
use crate::base::label::Language;
use crate::engine::inference::System;
use crate::engine::inference::audit::{Audit, DECADES, Logic};
use crate::engine::inference::calibration::Recipe;
use crate::kit::figure::{FieldPlot, Svg};
use crate::kit::job::AnyJob;
use crate::kit::widgets::{DataTable, Figure, JobStatus, segments, use_job};
use crate::risk::rule_base::job::{AuditJob, AuditedGate};
use crate::studies::bowtie::findings::gates::{audit_finding, audits};
use crate::studies::bowtie::model::slot::{Family, Slot};
use crate::studies::ui::bench;

/// The exact arithmetic that a rule base stands in for, if it is a gate of the bowtie.
pub fn logic_at(at: Slot) -> Option<Logic> {
    match at {
        Slot::Or(_) => Some(Logic::Or),
        Slot::Junction(path, other) if path == other => Some(Logic::Or),
        Slot::And(_) | Slot::Junction(..) => Some(Logic::And),
        Slot::Risk(_) | Slot::Free(_) => None,
    }
}

fn error_map(audit: &Audit, title: &str, width: i32, t: Language) -> Svg {
    let axes = ["x₁", "x₂"].map(|name| (name, [0.0, DECADES]));
    FieldPlot {
        title,
        field: &audit.errors,
        axes,
        value: t.error_map(),
        errors: Some(&audit.reversals),
        moves: Vec::new(),
    }
    .heat_map(width, t)
}

#[component]
pub fn AuditPart(screen: RuleBaseScreen, at: Slot, system: Memo<Arc<System>>) -> impl IntoView {
    let (_, t) = bench();
    let is_gate = Memo::new(move |_| system.read().is_gate() && !matches!(at, Slot::Risk(_)));
    view! {
        <Show when=move || is_gate.get() fallback=move || view! { <p class="empty">{t.needs_gate()}</p> }>
            <Audited screen at system />
        </Show>
    }
}

#[component]
fn Audited(screen: RuleBaseScreen, at: Slot, system: Memo<Arc<System>>) -> impl IntoView {
    let (_, t) = bench();
    let logic = RwSignal::new(logic_at(at).unwrap_or(Logic::And));
    let is_mamdani = matches!(at, Slot::And(Family::Mamdani) | Slot::Or(Family::Mamdani));
    let recipe = RwSignal::new(if is_mamdani { Recipe::Mamdani } else { Recipe::FirstOrder });
    let started = RwSignal::new(false);
    let job = move |recipe| AnyJob::from(AuditJob { gate: system.get(), logic: logic.get(), recipe });
    let pending = use_job(Memo::new(move |_| job(None)));
    let before = Memo::new(move |_| pending.outcome()?.of::<AuditJob>());
    let after = RwSignal::new(None::<Arc<AuditedGate>>);
    let table = move || {
        let before = before.get();
        let after = after.get().filter(|_| started.get());
        let original = before.iter().map(|audited| (t.as_it_is(), &audited.audit));
        let calibrated = after.iter().map(|audited| (t.calibrated(), &audited.audit));
        audits(&original.chain(calibrated).collect::<Vec<_>>(), t)
    };
    let keep = move |slot: Option<Slot>| {
        let Some(audited) = after.get() else { return };
        let tuned = &audited.gate;
        started.set(false);
        let name = if slot.is_some() { tuned.name.clone() } else { t.copy_of(&tuned.name) };
        screen.put(slot, System { name, ..System::clone(tuned) });
    };
    let calibration = move || {
        let tuning = use_job(Memo::new(move |_| job(Some(recipe.get()))));
        Effect::new(move || after.set(tuning.outcome().and_then(|outcome| outcome.of::<AuditJob>())));
        view! {
            <div>
                <JobStatus pending=tuning doing=t.calibrating() />
                <Show when=move || after.read().is_some()>
                    <Figure
                        title=t.calibrated()
                        draw=move |width| {
                            after
                                .get()
                                .map(|audited| error_map(&audited.audit, t.calibrated(), width, t))
                                .unwrap_or_default()
                        }
                    />
                    <p class="hint">{t.own_colours()}</p>
                    <div class="buttons">
                        <button class="primary" on:click=move |_| keep(Some(at))>
                            {t.use_calibrated()}
                        </button>
                        <button on:click=move |_| keep(None)>{t.keep_calibrated()}</button>
                    </div>
                </Show>
            </div>
        }
    };
    let recipes =
        [Recipe::Constants, Recipe::FirstOrder, Recipe::Mamdani].into_iter().zip(t.recipes().split('|')).collect();
    view! {
        <p class="finding">{move || before.get().map(|audited| audit_finding(&audited.audit, t))}</p>
        <p class="hint">{t.audit_text()} " " {move || (logic.get() == Logic::And).then(|| t.past_the_scale())}</p>
        <div class="row">
            <div hidden=matches!(
                at,
                Slot::And(_) | Slot::Or(_)
            )>
                {segments(
                    t.audit_as(),
                    vec![(Logic::And, t.and_gate()), (Logic::Or, t.or_gate())],
                    move || logic.get(),
                    move |chosen| logic.set(chosen),
                )}
            </div>
            {segments(t.recipe(), recipes, move || recipe.get(), move |chosen| recipe.set(chosen))}
            <button class="primary" disabled=started on:click=move |_| started.set(true)>
                {t.calibrate()}
            </button>
        </div>
        <JobStatus pending doing=t.auditing() />
        <Show when=move || before.read().is_some()>
            <DataTable table=Signal::derive(table) />
        </Show>
        <div class="two-figures">
            <Figure
                title=t.as_it_is()
                draw=move |width| {
                    before.get().map(|audited| error_map(&audited.audit, t.as_it_is(), width, t)).unwrap_or_default()
                }
            />
            {move || started.get().then(calibration)}
        </div>
    }
}
