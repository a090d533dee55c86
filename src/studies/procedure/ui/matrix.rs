//! The disturbance matrix, its heat map, and the limit that picks the links.

use std::collections::HashSet;
use std::sync::Arc;

use leptos::prelude::*;

use super::settings;
use crate::base::id::{ItemId, StudyId, Topic};
use crate::base::page::Page;
use crate::judgement::edit::JudgementEdit;
use crate::judgement::model::Item;
use crate::judgement::tabs::answers;
use crate::judgement::ui::scale_picker::ScalePicker;
use crate::kit::figure::Svg;
use crate::kit::widgets::{Figure, FractionField, Grid, ProblemList, Severity};
use crate::studies::edit::ContentEdit;
use crate::studies::procedure::analysis::disturbances;
use crate::studies::procedure::edit::ProcedureEdit;
use crate::studies::procedure::figures::charts::matrix_figure;
use crate::studies::procedure::lists::ProcedureList;
use crate::studies::procedure::model::{Procedure, TreeSettings};
use crate::studies::ui::bench;

#[component]
pub fn MatrixTab(study: StudyId) -> impl IntoView {
    let (bench, t) = bench();
    let settings = settings(bench, study);
    let matrix = bench.memo(move |context| disturbances(context, study).map(Arc::new));
    let has_values = Memo::new(move |_| matrix.read().as_ref().is_ok_and(|matrix| !matrix.pairs.is_empty()));
    let link_count =
        move || matrix.read().as_ref().map_or(0, |matrix| matrix.pairs.iter().filter(|pair| pair.is_link).count());
    let missing = Signal::derive(move || matrix.get().err().unwrap_or_default());
    let warnings = Signal::derive(move || matrix.get().map_or_else(|_| Vec::new(), |matrix| matrix.warnings.clone()));
    // The figure can be drawn once more after its study is deleted, or its matrix has lost its results.
    let draw = move |width| match Procedure::of(&*bench.context.get(), study) {
        Some(procedure) => matrix_figure(procedure, &matrix.get().unwrap_or_default(), width, t),
        None => Svg::default(),
    };
    let set_limit = move |link_limit| {
        ProcedureEdit::ChangeSettings(TreeSettings { link_limit, ..settings.get_untracked() }).on(study)
    };
    view! {
        <p class="hint">{t.matrix_text()}</p>
        <div class="row">
            <ScalePicker id=study.on(Topic::Disturbance) />
            <div class="link-limit">
                <FractionField
                    label=t.link_limit()
                    value=Signal::derive(move || settings.get().link_limit)
                    edit=set_limit
                />
            </div>
            <span class="hint" role="status">
                {move || t.links_picked(link_count())}
            </span>
            <a href=move || bench.href(Page::tab(study, answers(Topic::Disturbance)))>{t.ask_pairs()}</a>
        </div>
        <Grid list=ProcedureList::Matrix(study) />
        <ProblemList problems=missing severity=Severity::Missing />
        <ProblemList problems=warnings severity=Severity::Warning />
        <Show when=move || has_values.get()>
            <Figure title=t.disturbance_map() draw />
        </Show>
    }
}

/// The pairs of a main step and a later one that the judgement of disturbance has no row for.
fn missing_pairs(procedure: &Procedure) -> Vec<[ItemId; 2]> {
    let steps = procedure.main_steps();
    let listed: HashSet<_> = procedure.disturbance.items.iter().filter_map(|pair| pair.link).collect();
    let mut missing = Vec::new();
    for (index, (_, from)) in steps.iter().enumerate() {
        let pairs = steps[index + 1..].iter().map(|(_, to)| [from.id, to.id]);
        missing.extend(pairs.filter(|pair| !listed.contains(pair)));
    }
    missing
}

/// A button that adds a row for each pair of steps that has none, so that it can be asked.
#[component]
pub fn AddPairs(study: StudyId) -> impl IntoView {
    let (bench, t) = bench();
    let missing = bench.memo(move |context| match Procedure::of(context, study) {
        Some(procedure) => missing_pairs(procedure),
        None => Vec::new(),
    });
    let add = move |_| {
        let context = bench.context.get_untracked();
        let Some(procedure) = Procedure::of(&*context, study) else { return };
        let mut ids = context.ids();
        let mut pairs = procedure.disturbance.items.to_vec();
        for link in missing.get() {
            pairs.push(Item { link: Some(link), ..Item::new(ids.take()) });
        }
        bench.apply(JudgementEdit::SetItems(study.on(Topic::Disturbance), pairs));
    };
    view! {
        <button hidden=move || missing.read().is_empty() on:click=add>
            {move || t.add_all_pairs(&t.count(missing.read().len()))}
        </button>
    }
}
