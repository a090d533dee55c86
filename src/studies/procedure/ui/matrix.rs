//! The disturbance matrix, its heat map, and the limit that picks the links.

use std::collections::HashSet;
use std::sync::Arc;

use leptos::prelude::*;

use super::settings;
use crate::base::id::{StudyId, Topic};
use crate::base::page::Page;
use crate::judgement::edit::JudgementEdit;
use crate::judgement::model::Item;
use crate::judgement::tabs::answers;
use crate::judgement::ui::scale_picker::ScalePicker;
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
    let links =
        move || matrix.read().as_ref().map_or(0, |matrix| matrix.pairs.iter().filter(|&&(_, is_link)| is_link).count());
    let draw = move |width| {
        let context = bench.context.get();
        Procedure::of(&*context, study)
            .map(|procedure| matrix_figure(procedure, &matrix.get().unwrap_or_default(), width, t))
            .unwrap_or_default()
    };
    let set_limit =
        move |link_limit| ProcedureEdit::SetSettings(TreeSettings { link_limit, ..settings.get_untracked() }).on(study);
    view! {
        <p class="hint">{t.matrix_text()}</p>
        <div class="row">
            <ScalePicker id=study.on(Topic::Disturbance) />
            <FractionField
                label=t.link_limit()
                value=Signal::derive(move || settings.get().link_limit)
                edit=set_limit
            />
            <span class="hint" role="status">
                {move || t.links_picked(links())}
            </span>
            <a href=move || bench.href(Page::tab(study, answers(Topic::Disturbance)))>{t.ask_pairs()}</a>
        </div>
        <Grid list=ProcedureList::Matrix(study) />
        <ProblemList
            problems=Signal::derive(move || matrix.get().err().unwrap_or_default())
            severity=Severity::Missing
        />
        <ProblemList
            problems=Signal::derive(move || matrix.get().unwrap_or_default().warnings.clone())
            severity=Severity::Warning
        />
        <Show when=move || has_values.get()>
            <Figure title=t.disturbance_map() draw />
        </Show>
    }
}

/// Adds a row for each pair of steps that has none, so that it can be asked.
#[component]
pub fn AddPairs(study: StudyId) -> impl IntoView {
    let (bench, t) = bench();
    let missing = bench.memo(move |context| {
        let Some(procedure) = Procedure::of(context, study) else { return Vec::new() };
        let steps = procedure.main_steps();
        let held = procedure.disturbance.items.iter().map(|pair| pair.link).collect::<HashSet<_>>();
        let pairs =
            steps.iter().enumerate().flat_map(|(at, from)| steps[at + 1..].iter().map(|to| Some([from.1.id, to.1.id])));
        pairs.filter(|link| !held.contains(link)).collect()
    });
    let add = move |_| {
        let context = bench.context.get_untracked();
        let id = study.on(Topic::Disturbance);
        let mut ids = context.ids();
        let held = context.judgement(id).map(|judgement| judgement.items.to_vec()).unwrap_or_default();
        let new = missing.get().into_iter().map(|link| Item { link, ..Item::new(ids.take()) });
        bench.apply(JudgementEdit::SetItems(id, held.into_iter().chain(new).collect()));
    };
    view! {
        <button hidden=move || missing.read().is_empty() on:click=add>
            {move || t.add_all_pairs(&t.count(missing.read().len()))}
        </button>
    }
}
