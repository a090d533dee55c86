//! The grids of questions and answers, and the choice of method.

use std::sync::Arc;

use leptos::prelude::*;

use super::{files, warnings};
use crate::base::id::{ExpertId, StudyId};
use crate::base::page::{Page, Stage};
use crate::judgement::edit::JudgementEdit;
use crate::judgement::estimates::analysis::Pooled;
use crate::judgement::estimates::lists::EstimateList;
use crate::judgement::estimates::problem::EstimateProblem;
use crate::judgement::estimates::{Estimates, Weights};
use crate::judgement::sheets::experts::with_new_respondent;
use crate::judgement::ui::remarks::Remarks;
use crate::kit::widgets::{Analysis, Findings, Grid, Select, SelectOption, checkbox, radios, when_ready};
use crate::studies::estimate::findings;
use crate::studies::ui::{Bench, bench};

const USUAL_LEVELS: [&[f64]; 3] = [&Estimates::USUAL_LEVELS, &[10.0, 50.0, 90.0], &[5.0, 25.0, 50.0, 75.0, 95.0]];

/// A screen can outlive its study for a moment after a delete or an undo, and then shows an empty one.
fn saved(bench: Bench, study: StudyId) -> Memo<Arc<Estimates>> {
    bench.memo(move |context| context.estimates(study).map_or_else(Arc::default, Arc::clone))
}

/// Changes a copy of the study, and saves it as one edit.
fn change(bench: Bench, study: StudyId, edit: impl FnOnce(&mut Estimates)) {
    if let Some(saved) = bench.context.get_untracked().estimates(study) {
        let mut estimates = Estimates::clone(saved);
        edit(&mut estimates);
        bench.apply(JudgementEdit::SetEstimates(study, estimates));
    }
}

pub fn questions_tab(study: StudyId) -> AnyView {
    let (_, t) = bench();
    view! {
        <div class="estimate-grid">
            <p class="hint">{t.estimate_questions_text()}</p>
            <Grid list=EstimateList::Questions(study)>{files::import_button()}</Grid>
            <p class="hint">{t.estimate_units_text()}</p>
        </div>
    }
    .into_any()
}

pub fn answers_tab(study: StudyId, pooled: Analysis<Pooled>) -> AnyView {
    let (bench, t) = bench();
    let estimates = saved(bench, study);
    let hint = move || {
        let levels = &estimates.read().levels;
        t.estimate_answers_text(&t.estimate_level(levels[0]), &t.estimate_level(100.0 - levels[levels.len() - 1]))
    };
    // The grid lists the questions again under each expert.
    let row = RwSignal::new(0_usize);
    let question = Signal::derive(move || {
        let questions = &estimates.read().questions;
        Some(questions[row.get().checked_rem(questions.len())?].id)
    });
    let add_expert = move |_| _ = bench.apply(with_new_respondent(&*bench.context.get_untracked(), study.main()));
    view! {
        <div class="estimate-grid">
            <p class="hint">{hint}</p>
            <div class="row">
                <a href=move || bench.href(Page::Survey(Stage::Send))>{t.ask_the_experts()}</a>
            </div>
            <Grid list=EstimateList::Answers(study) row>
                <button on:click=add_expert>{t.add_expert()}</button>
                {files::import_button()}
                {files::download_menu(study)}
            </Grid>
            <Remarks id=study.main() item=question />
            {when_ready(pooled, warnings)}
        </div>
    }
    .into_any()
}

pub fn method_tab(study: StudyId, pooled: Analysis<Pooled>) -> AnyView {
    let (bench, t) = bench();
    let estimates = saved(bench, study);
    let explanations = [t.estimate_equal_text(), t.estimate_performance_text(), t.estimate_optimised_text()];
    let ways = Weights::ALL.into_iter().zip(explanations).map(|(way, text)| (way, t.estimate_weighting(way), text));
    let set_weights = move |weights: Weights| change(bench, study, |estimates| estimates.weights = weights);
    let cards = move |pooled: super::Shown| {
        view! { <Findings findings=Signal::derive(move || findings::of_weights(&pooled.read(), t)) /> }.into_any()
    };
    view! {
        <div class="estimate-method">
            <section class="side-by-side">
                {radios(t.weights(), ways.collect(), move || Some(estimates.read().weights), set_weights)}
            </section>
            {when_ready(pooled, cards)}
            {counted_experts(study, estimates)}
            {levels_menu(study, estimates)}
        </div>
    }
    .into_any()
}

fn counted_experts(study: StudyId, estimates: Memo<Arc<Estimates>>) -> AnyView {
    let (bench, t) = bench();
    let experts = bench.memo(move |context| {
        let takes_part = |id: ExpertId| estimates.read().answers_of(id) > 0 || estimates.read().left_out.contains(&id);
        let taking_part = context.experts().iter().filter(|expert| takes_part(expert.id));
        Vec::from_iter(taking_part.map(|expert| (expert.id, expert.code.clone())))
    });
    let tick = move |(id, code): (ExpertId, String)| {
        let count = move |counts: bool| {
            change(bench, study, |estimates| {
                estimates.left_out.remove(&id);
                estimates.left_out.extend((!counts).then_some(id));
            });
        };
        checkbox(code, move || !estimates.read().left_out.contains(&id), count)
    };
    view! {
        <fieldset class="counted-experts" hidden=move || experts.read().is_empty()>
            <legend>{t.experts_counted()}</legend>
            <div>{move || experts.get().into_iter().map(tick).collect_view()}</div>
            <p class="hint">{t.experts_counted_text()}</p>
        </fieldset>
    }
    .into_any()
}

fn levels_menu(study: StudyId, estimates: Memo<Arc<Estimates>>) -> AnyView {
    let (bench, t) = bench();
    let value = Memo::new(move |_| t.estimate_levels(&estimates.read().levels));
    let options = Signal::derive(move || {
        let mut names = Vec::from(USUAL_LEVELS.map(|levels| t.estimate_levels(levels)));
        names.extend(Some(value.get()).filter(|name| !names.contains(name)));
        Vec::from_iter(names.iter().map(|name| SelectOption::new(name, name)))
    });
    let changed = move |name: String| {
        let Some(levels) = USUAL_LEVELS.into_iter().find(|levels| t.estimate_levels(levels) == name) else { return };
        let before = estimates.get_untracked();
        if before.has_answers() && before.levels.len() != levels.len() {
            bench.refuse(&EstimateProblem::OtherLevels { study: before.levels.clone(), offered: levels.into() }.into());
        } else {
            change(bench, study, |estimates| estimates.levels = levels.into());
        }
    };
    view! {
        <Select label=t.estimate_quantiles() options value changed />
        <p class="hint">{t.estimate_quantiles_text()}</p>
    }
    .into_any()
}
