//! The multipliers that tie steps to factors: a form for one, and the table of all.

use leptos::prelude::*;
use web_sys::SubmitEvent;

use crate::base::id::{ItemId, StudyId};
use crate::base::page::Page;
use crate::base::problem::Problems;
use crate::base::read_number as number;
use crate::engine::human::conditions::Multiplier;
use crate::judgement::model::Item;
use crate::judgement::tabs::ITEMS;
use crate::kit::widgets::{DataTable, ProblemList, Select, SelectOption, Severity, TextField};
use crate::studies::edit::ContentEdit;
use crate::studies::factors::model::Factors;
use crate::studies::procedure::edit::ProcedureEdit;
use crate::studies::procedure::findings::conditions::ties_table;
use crate::studies::procedure::model::Procedure;
use crate::studies::procedure::model::conditions::{Conditions, Tie};
use crate::studies::ui::bench;

/// The form and the table of multipliers. They start folded if there are results, unless a multiplier was lost.
#[component]
pub fn Ties(study: StudyId, has_results: bool) -> impl IntoView {
    let (bench, t) = bench();
    let studies = bench.memo(move |context| {
        let studies = context.studies().iter().filter(|candidate| Factors::of(context, candidate.id).is_some());
        studies.map(|candidate| SelectOption::new(candidate.id.0, candidate.name.get(t))).collect::<Vec<_>>()
    });
    // Until a factors study is chosen, the first is on offer.
    let conditions = bench.memo(move |context| {
        let saved =
            Procedure::of(context, study).map(|procedure| Conditions::clone(&procedure.conditions)).unwrap_or_default();
        let first =
            || context.studies().iter().map(|candidate| candidate.id).find(|&id| Factors::of(context, id).is_some());
        Conditions { study: saved.study.or_else(first), ..saved }
    });
    let has_factors = bench.memo(move |context| !conditions.read().factors(context).is_empty());
    let table = bench.memo(move |context| ties_table(context, study, t));
    let change = move |edited: Conditions| _ = bench.apply(ProcedureEdit::SetConditions(edited).on(study));
    let use_study = move |id: String| change(Conditions { study: id.parse().ok().map(StudyId), ..conditions.get() });
    let to_factors = move || bench.href(conditions.read().study.map_or(Page::NewStudy, |id| Page::tab(id, ITEMS)));

    let step = RwSignal::new(None::<ItemId>);
    let factor = RwSignal::new(None::<ItemId>);
    let pair = bench.memo(move |context| {
        let steps = &Procedure::of(context, study)?.failure.items;
        let factors = conditions.read().factors(context);
        let held = |items: &[Item], id: Option<ItemId>| id.filter(|&id| items.iter().any(|item| item.id == id));
        Some((held(steps, step.get()), held(factors, factor.get()).or(Some(factors.first()?.id))?))
    });
    let row = Memo::new(move |_| pair.get().and_then(|(step, factor)| conditions.read().position(step, factor)));
    let choose = move |row: u32| {
        if let Some(tie) = conditions.read().ties.get(row as usize) {
            step.set(tie.step);
            factor.set(Some(tie.factor));
        }
    };
    view! {
        <details class="ties" open=!has_results || !conditions.read_untracked().lost.is_empty()>
            <summary>{move || t.tie_steps_to_factors(conditions.read().ties.len())}</summary>
            <div class="row" hidden=move || studies.read().len().lt(&2)>
                <Select
                    label=t.tied_study()
                    options=studies
                    value=Signal::derive(move || conditions.read().study.map(|id| id.0.to_string()).unwrap_or_default())
                    changed=use_study
                />
            </div>
            <Show
                when=move || has_factors.get()
                fallback=move || {
                    view! {
                        <p class="callout">
                            {t.needs_factors_study()} " " <a href=to_factors>{t.go_to_factors()}</a>
                        </p>
                    }
                }
            >
                <p class="hint">{t.ties_text()}</p>
                <TieForm study conditions pair row step factor />
            </Show>
            <Show when=move || !table.read().rows.is_empty()>
                <DataTable table chosen=Signal::derive(move || row.get().map(|row| row as u32)) choose />
            </Show>
            <button
                hidden=move || conditions.read().lost.is_empty()
                on:click=move |_| change(Conditions { lost: Vec::new(), ..conditions.get() })
            >
                {t.dismiss_lost()}
            </button>
        </details>
    }
}

/// `pair` is the step and the factor on show, and `row` that of their tie.
#[component]
fn TieForm(
    study: StudyId,
    conditions: Memo<Conditions>,
    pair: Memo<Option<(Option<ItemId>, ItemId)>>,
    row: Memo<Option<usize>>,
    step: RwSignal<Option<ItemId>>,
    factor: RwSignal<Option<ItemId>>,
) -> impl IntoView {
    let (bench, t) = bench();
    let option = move |item: &Item| SelectOption::new(item.id.0, &t.item_name(item));
    let factors = bench.memo(move |context| conditions.read().factors(context).iter().map(option).collect::<Vec<_>>());
    let steps = bench.memo(move |context| {
        // A step that became a sub-step is on offer while it is tied, so that its tie can be removed.
        let is_tied = |step: &Item| conditions.read().ties.iter().any(|tie| tie.step == Some(step.id));
        let steps = Procedure::of(context, study).into_iter().flat_map(|procedure| procedure.failure.items.iter());
        let steps = steps.filter(|step| step.parent.is_none() || is_tied(step)).map(option);
        [SelectOption::new("", t.every_step())].into_iter().chain(steps).collect::<Vec<_>>()
    });
    let shown = |id: Option<ItemId>| id.map(|id| id.0.to_string()).unwrap_or_default();

    let typed = RwSignal::new(String::new());
    let source = RwSignal::new(String::new());
    let problems = RwSignal::new(Vec::new());
    let tie = Memo::new(move |_| conditions.read().ties.get(row.get()?).cloned());
    Effect::new(move |_| {
        typed.set(tie.get().map(|tie| t.exact(tie.multiplier.get())).unwrap_or_default());
        source.set(tie.get().map(|tie| tie.source).unwrap_or_default());
        problems.set(Vec::new());
    });
    let put = move |event: SubmitEvent| {
        event.prevent_default();
        let Some((step, factor)) = pair.get() else { return };
        let text = typed.get();
        let multiplier = number::parse(text.trim_matches(['x', 'X', '×', ' ']), Some(t.decimal_sign()));
        let outcome =
            multiplier.and_then(|times| Ok(Multiplier::new(times)?)).map_err(Problems::from).and_then(|multiplier| {
                let mut edited = conditions.get();
                edited.put(Tie { step, factor, multiplier, source: source.get() });
                bench.try_apply(ProcedureEdit::SetConditions(edited).on(study))
            });
        problems.set(outcome.err().unwrap_or_default());
    };
    let remove = move |_| {
        let mut edited = conditions.get();
        edited.ties.retain(|other| Some(other) != tie.read().as_ref());
        bench.apply(ProcedureEdit::SetConditions(edited).on(study));
    };
    view! {
        <form class="row" on:submit=put>
            <Select
                label=t.factor_column()
                options=factors
                value=Signal::derive(move || shown(pair.get().map(|(_, factor)| factor)))
                changed=move |id: String| factor.set(id.parse().ok().map(ItemId))
            />
            <Select
                label=t.step_column()
                options=steps
                value=Signal::derive(move || shown(pair.get().and_then(|(step, _)| step)))
                changed=move |id: String| step.set(id.parse().ok().map(ItemId))
            />
            <label class="field fraction">
                <span>{t.multiplier()}</span>
                <input
                    type="text"
                    inputmode="decimal"
                    required
                    prop:value=typed
                    on:input=move |event| typed.set(event_target_value(&event))
                />
            </label>
            <TextField label=t.source_of_multiplier() value=source changed=move |text| source.set(text) />
            <div class="buttons">
                <button class="primary">
                    {move || if row.get().is_some() { t.change_multiplier() } else { t.add_multiplier() }}
                </button>
                <button type="button" hidden=move || row.get().is_none() on:click=remove>
                    {t.remove_multiplier()}
                </button>
            </div>
        </form>
        <ProblemList problems severity=Severity::Refused />
    }
}
