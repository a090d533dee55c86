//! The worksheet, the register, the verdicts with their working, and the risk matrices.

use std::sync::Arc;

use leptos::prelude::*;

use super::{Analysis, Warnings, change};
use crate::base::id::ItemId;
use crate::engine::inference::surface::Slice;
use crate::judgement::ui::Chosen;
use crate::kit::figure::FieldPlot;
use crate::kit::job::AnyJob;
use crate::kit::widgets::{DataTable, Figure, Grid, JobStatus, Working, use_job};
use crate::risk::figures::plot::tornado_figure;
use crate::risk::matrix::RiskBand;
use crate::risk::rule_base::job::SurfaceJob;
use crate::studies::bowtie::analysis::Judgement;
use crate::studies::bowtie::figures::charts::{risk_matrix_figure, verdict_figure};
use crate::studies::bowtie::findings::{
    by_cause, finding, importance, name, risk_finding, risks, verdicts, working, worst,
};
use crate::studies::bowtie::lists::BowtieList;
use crate::studies::bowtie::model::slot::{Family, Slot};
use crate::studies::bowtie::tabs;
use crate::studies::ui::bench;
use crate::studies::ui::links::Behind;

#[component]
pub fn WorksheetTab(analysed: Analysis) -> impl IntoView {
    let (_, t) = bench();
    let table = Memo::new(move |_| analysed.with(|analysed| verdicts(analysed, &analysed.judgements(), t)));
    let causes = Memo::new(move |_| by_cause(&analysed.read(), t));
    view! {
        <p class="hint">{t.worksheet_text()}</p>
        <Grid list=BowtieList::Worksheet(analysed.read_untracked().study) />
        <Warnings analysed />
        <Show when=move || !table.read().rows.is_empty()>
            <DataTable table />
        </Show>
        <Show when=move || !causes.read().rows.is_empty()>
            <p class="hint">{t.by_cause_text()}</p>
            <DataTable table=causes />
        </Show>
    }
}

#[component]
pub fn RegisterTab(analysed: Analysis) -> impl IntoView {
    let (_, t) = bench();
    view! {
        <p class="hint">{t.register_text()}</p>
        <Grid list=BowtieList::Register(analysed.read_untracked().study) />
        <Warnings analysed />
    }
}

#[component]
pub fn VerdictsTab(analysed: Analysis) -> impl IntoView {
    let (_, t) = bench();
    let judgements = Memo::new(move |_| analysed.read().judgements());
    let keys = Memo::new(move |_| {
        judgements.read().iter().map(|judgement| analysed.read().element(judgement.consequence).id.0).collect()
    });
    let chosen = Chosen::new(analysed.read_untracked().study, tabs::VERDICTS, keys, move || worst(&judgements.read()));
    let current = move || judgements.read().get(chosen.row.get()).cloned();
    let title = move || current().map(|judgement| name(&analysed.read(), judgement.consequence, t)).unwrap_or_default();
    let curve = move |width| {
        let limit = |judgement: &Judgement| analysed.read().element(judgement.consequence).facts.tolerable;
        current().map(|judgement| verdict_figure(&title(), &judgement, limit(&judgement), width, t)).unwrap_or_default()
    };
    let swings = Memo::new(move |_| {
        let swings = current().map(|judgement| analysed.read().tornado(judgement.consequence)).unwrap_or_default();
        swings.into_iter().map(|(input, ends)| (name(&analysed.read(), input, t), ends)).collect::<Vec<_>>()
    });
    let tornado = move |width| {
        tornado_figure(&swings.read(), current().and_then(|judgement| judgement.frequency).unwrap_or(1.0), width, t)
    };
    let inputs = Memo::new(move |_| {
        let analysed = analysed.get();
        let paths = analysed.threats.iter().copied().chain(current().map(|judgement| judgement.consequence));
        Vec::from_iter(paths.flat_map(|path| analysed.along(path)).map(|index| analysed.element(index).id))
    });
    let barriers =
        Memo::new(move |_| current().map(|judgement| importance(&analysed.read(), &judgement, t)).unwrap_or_default());
    view! {
        <p class="finding">{move || finding(&analysed.read(), &judgements.read(), t).sentence}</p>
        <Warnings analysed />
        <Show when=move || !judgements.read().is_empty()>
            <DataTable
                table=Signal::derive(move || verdicts(&analysed.read(), &judgements.read(), t))
                chosen=chosen.key
                choose=move |key: u32| chosen.choose(key)
            />
            <div class="results">
                <div class="chart">
                    <Show when=move || current().is_some_and(|judgement| judgement.frequency.is_some())>
                        <Figure title=Signal::derive(title) draw=curve />
                    </Show>
                    <Show when=move || !barriers.read().rows.is_empty()>
                        <DataTable table=barriers />
                    </Show>
                    <Show when=move || !swings.read().is_empty()>
                        <Figure title=t.tornado() draw=tornado />
                    </Show>
                </div>
                <aside aria-label=t.working() tabindex="0" node_ref=chosen.aside>
                    <h2>{title}</h2>
                    <Working steps=Memo::new(move |_| {
                        current().map(|judgement| working(&analysed.read(), &judgement, t)).unwrap_or_default()
                    }) />
                    <Behind study=analysed.get_untracked().study wanted=move |id: ItemId| inputs.read().contains(&id) />
                </aside>
            </div>
        </Show>
    }
}

#[component]
pub fn RiskTab(analysed: Analysis) -> impl IntoView {
    let (bench, t) = bench();
    let study = analysed.read_untracked().study;
    let last = RwSignal::new(None);
    let cycle = move |key: u32| {
        last.set(Some(key));
        _ = change(bench, study, |bowtie, _| {
            RiskBand::cycle(&mut bowtie.matrix, key as usize);
            Ok(())
        });
    };
    let table = Memo::new(move |_| risks(&analysed.read(), t));
    view! {
        <p class="finding">{move || risk_finding(&analysed.read(), t)}</p>
        <p class="hint">{t.risk_text()}</p>
        <Figure
            title=t.classic_matrix()
            draw=move |width| risk_matrix_figure(&analysed.read(), width, t)
            chosen=last
            choose=cycle
        />
        <Show when=move || !table.read().rows.is_empty()>
            <DataTable table />
        </Show>
        <Warnings analysed />
        <div class="two-figures">{Family::ALL.map(|family| view! { <FuzzyMatrix analysed family /> })}</div>
    }
}

#[component]
fn FuzzyMatrix(analysed: Analysis, family: Family) -> impl IntoView {
    let (_, t) = bench();
    let first = Arc::clone(analysed.read_untracked().bowtie.rule_base(Slot::Risk(family))?);
    let system = Memo::new(move |_| Arc::clone(analysed.read().bowtie.rule_base(Slot::Risk(family)).unwrap_or(&first)));
    let job = move || SurfaceJob { system: system.get(), slice: Slice { axes: [0, 1], output: 0, at: vec![0.0; 2] } };
    let pending = use_job(Memo::new(move |_| AnyJob::from(job())));
    let draw = move |width| {
        let analysed = analysed.get();
        let system = system.get();
        let field = pending.outcome()?.of::<SurfaceJob>()?;
        let title = t.fuzzy_matrix(family.name());
        let mut plot = FieldPlot::of(&title, &field, [&system.inputs[0], &system.inputs[1]], &system.outputs[0]);
        let cases = [analysed.at_modes().unprotected(), analysed.at_modes()];
        let moved = |&consequence: &usize| {
            let at = |case: usize| {
                Some([-cases[case].consequence(consequence)?.log10(), analysed.element(consequence).facts.impact?])
            };
            Some((analysed.element(consequence).code.clone(), [at(0)?, at(1)?]))
        };
        let value = format!("{}. {}", t.risk(), t.before_and_after());
        plot.axes[0].0 = t.x_axis();
        plot.value = &value;
        plot.moves = analysed.consequences.iter().filter_map(moved).collect();
        Some(plot.heat_map(width, t))
    };
    Some(view! {
        <div>
            <JobStatus pending doing=t.drawing_surface() />
            <Figure title=t.fuzzy_matrix(family.name()) draw=move |width: i32| draw(width).unwrap_or_default() />
        </div>
    })
}
