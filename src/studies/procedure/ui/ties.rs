//! The multipliers that tie steps to factors: a form for one, and the table of all.

use leptos::prelude::*;
use web_sys::SubmitEvent;

use super::option_value;
use crate::base::id::{ItemId, StudyId};
use crate::base::label::Language;
use crate::base::page::Page;
use crate::base::problem::{Problems, Reason};
use crate::base::read_number;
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
use crate::studies::ui::{Bench, bench};
use crate::studies::{Context, Study};

fn factors_studies(context: &dyn Context) -> impl Iterator<Item = &Study> {
    context.studies().iter().filter(move |study| Factors::of(context, study.id).is_some())
}

/// The procedure's conditions. Until a factors study is chosen, they name the project's first.
fn conditions_on_offer(context: &dyn Context, study: StudyId) -> Conditions {
    let mut conditions = match Procedure::of(context, study) {
        Some(procedure) => Conditions::clone(&procedure.conditions),
        None => Conditions::default(),
    };
    if conditions.study.is_none() {
        conditions.study = factors_studies(context).next().map(|first| first.id);
    }
    conditions
}

/// The step and the factor that the form shows.
#[derive(Clone, Copy, PartialEq)]
struct Pair {
    /// `None` for every step.
    step: Option<ItemId>,
    factor: ItemId,
}

/// Which tie is being edited. The form's lists and the table's rows both choose it.
#[derive(Clone, Copy)]
struct Selection {
    /// What the user last chose. It may have been deleted since.
    step: RwSignal<Option<ItemId>>,
    factor: RwSignal<Option<ItemId>>,
    /// That choice where it exists, or else every step and the first factor. `None` if there are no factors.
    pair: Memo<Option<Pair>>,
    /// The row of the pair's tie, if it has one.
    row: Memo<Option<usize>>,
}

impl Selection {
    fn new(bench: Bench, study: StudyId, conditions: Memo<Conditions>) -> Self {
        let step = RwSignal::new(None::<ItemId>);
        let factor = RwSignal::new(None::<ItemId>);
        let pair = bench.memo(move |context| {
            let steps = Procedure::of(context, study)?.steps();
            let factors = conditions.read().factors(context);
            let if_among = |items: &[Item], id: Option<ItemId>| id.filter(|&id| items.iter().any(|item| item.id == id));
            let step = if_among(steps, step.get());
            let factor = if_among(factors, factor.get()).unwrap_or(factors.first()?.id);
            Some(Pair { step, factor })
        });
        let row = Memo::new(move |_| pair.get().and_then(|pair| conditions.read().position(pair.step, pair.factor)));
        Self { step, factor, pair, row }
    }
}

/// The form and the table of multipliers. They start folded if there are results, unless a tie was lost because its
/// step or its factor is gone.
#[component]
pub fn Ties(study: StudyId, has_results: bool) -> impl IntoView {
    let (bench, t) = bench();
    let conditions = bench.memo(move |context| conditions_on_offer(context, study));
    let has_factors = bench.memo(move |context| !conditions.read().factors(context).is_empty());
    let table = bench.memo(move |context| ties_table(context, study, t));
    let to_factors = move || bench.href(conditions.read().study.map_or(Page::NewStudy, |id| Page::tab(id, ITEMS)));
    let ask_for_factors = move || {
        view! {
            <p class="callout">
                {t.needs_factors_study()} " " <a href=to_factors>{t.go_to_factors()}</a>
            </p>
        }
    };
    let selection = Selection::new(bench, study, conditions);
    let choose = move |row: u32| {
        if let Some(tie) = conditions.read().ties.get(row as usize) {
            selection.step.set(tie.step);
            selection.factor.set(Some(tie.factor));
        }
    };
    let dismiss_lost = move |_| {
        bench.apply(ProcedureEdit::SetConditions(Conditions { lost: Vec::new(), ..conditions.get() }).on(study));
    };
    view! {
        <details class="ties" open=!has_results || !conditions.read_untracked().lost.is_empty()>
            <summary>{move || t.tie_steps_to_factors(conditions.read().ties.len())}</summary>
            <FactorsStudySelect study conditions />
            <Show when=move || has_factors.get() fallback=ask_for_factors>
                <p class="hint">{t.ties_text()}</p>
                <TieForm study conditions selection />
            </Show>
            <Show when=move || !table.read().rows.is_empty()>
                <DataTable table chosen=Signal::derive(move || selection.row.get().map(|row| row as u32)) choose />
            </Show>
            <button hidden=move || conditions.read().lost.is_empty() on:click=dismiss_lost>
                {t.dismiss_lost()}
            </button>
        </details>
    }
}

/// The choice of the factors study. It is hidden unless the project has several.
#[component]
fn FactorsStudySelect(study: StudyId, conditions: Memo<Conditions>) -> impl IntoView {
    let (bench, t) = bench();
    let option = move |study: &Study| SelectOption::new(study.id.0, study.name.get(t));
    let options = bench.memo(move |context| Vec::from_iter(factors_studies(context).map(option)));
    let has_no_choice = move || options.read().len() < 2;
    let value = Signal::derive(move || option_value(conditions.read().study.map(|id| id.0)));
    let changed = move |id: String| {
        let edited = Conditions { study: id.parse().ok().map(StudyId), ..conditions.get() };
        bench.apply(ProcedureEdit::SetConditions(edited).on(study));
    };
    view! {
        <div class="row" hidden=has_no_choice>
            <Select label=t.tied_study() options value changed />
        </div>
    }
}

/// Reads a multiplier such as `3`, `3x` or `× 3`.
fn read_multiplier(text: &str, t: Language) -> Result<Multiplier, Reason> {
    let times = read_number::parse(text.trim_matches(['x', 'X', '×', ' ']), Some(t.decimal_sign()))?;
    Ok(Multiplier::new(times)?)
}

/// Adds, changes or removes the tie of the selected step and factor.
#[component]
fn TieForm(study: StudyId, conditions: Memo<Conditions>, selection: Selection) -> impl IntoView {
    let (bench, t) = bench();
    let Selection { pair, row, .. } = selection;
    let typed_multiplier = RwSignal::new(String::new());
    let source = RwSignal::new(String::new());
    let problems = RwSignal::new(Problems::new());
    let tie = Memo::new(move |_| conditions.read().ties.get(row.get()?).cloned());
    // The fields show the selected tie, and are blank for a pair that has none.
    Effect::new(move |_| {
        typed_multiplier.set(tie.get().map_or_else(String::new, |tie| t.exact(tie.multiplier.get())));
        source.set(tie.get().map_or_else(String::new, |tie| tie.source));
        problems.set(Vec::new());
    });
    let try_put = move |Pair { step, factor }| {
        let multiplier = read_multiplier(&typed_multiplier.get(), t).map_err(Problems::from)?;
        let mut edited = conditions.get();
        edited.put(Tie { step, factor, multiplier, source: source.get() });
        bench.try_apply(ProcedureEdit::SetConditions(edited).on(study))
    };
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        if let Some(pair) = pair.get() {
            problems.set(try_put(pair).err().unwrap_or_default());
        }
    };
    let remove = move |_| {
        let mut edited = conditions.get();
        edited.ties.retain(|other| Some(other) != tie.read().as_ref());
        bench.apply(ProcedureEdit::SetConditions(edited).on(study));
    };
    view! {
        <form class="row" on:submit=submit>
            <PairSelects study conditions selection />
            <label class="field fraction">
                <span>{t.multiplier()}</span>
                <input
                    type="text"
                    inputmode="decimal"
                    required
                    prop:value=typed_multiplier
                    on:input=move |event| typed_multiplier.set(event_target_value(&event))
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

/// The lists from which the factor and the step are chosen.
#[component]
fn PairSelects(study: StudyId, conditions: Memo<Conditions>, selection: Selection) -> impl IntoView {
    let (bench, t) = bench();
    let Selection { step, factor, pair, .. } = selection;
    let option = move |item: &Item| SelectOption::new(item.id.0, &t.item_name(item));
    let factors = bench.memo(move |context| Vec::from_iter(conditions.read().factors(context).iter().map(option)));
    let steps = bench.memo(move |context| {
        // A step that became a sub-step is on offer while it is tied, so that its tie can be removed.
        let is_tied = |step: &Item| conditions.read().ties.iter().any(|tie| tie.step == Some(step.id));
        let mut options = vec![SelectOption::new("", t.every_step())];
        if let Some(procedure) = Procedure::of(context, study) {
            let on_offer = procedure.steps().iter().filter(|step| step.parent.is_none() || is_tied(step));
            options.extend(on_offer.map(option));
        }
        options
    });
    view! {
        <Select
            label=t.factor_column()
            options=factors
            value=Signal::derive(move || option_value(pair.get().map(|pair| pair.factor.0)))
            changed=move |id: String| factor.set(id.parse().ok().map(ItemId))
        />
        <Select
            label=t.step_column()
            options=steps
            value=Signal::derive(move || option_value(pair.get().and_then(|pair| pair.step).map(|id| id.0)))
            changed=move |id: String| step.set(id.parse().ok().map(ItemId))
        />
    }
}
