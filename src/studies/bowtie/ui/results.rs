//! The worksheet, the register, the verdicts with their working, and the risk matrices.

use std::sync::Arc;

use leptos::prelude::*;

use super::{Analysis, Warnings, change};
use crate::base::id::ItemId;
use crate::engine::inference::surface::Slice;
use crate::judgement::ui::Chosen;
use crate::kit::figure::{FieldPlot, Move};
use crate::kit::job::AnyJob;
use crate::kit::widgets::{DataTable, Figure, Findings, Grid, JobStatus, Working, use_job};
use crate::risk::figures::plot::tornado_figure;
use crate::risk::matrix::RiskBand;
use crate::risk::rule_base::job::SurfaceJob;
use crate::studies::bowtie::analysis::gates::to_decades;
use crate::studies::bowtie::analysis::{Analysed, Case};
use crate::studies::bowtie::figures::charts::{risk_matrix_figure, tornado_bars, verdict_figure};
use crate::studies::bowtie::findings::matrix::{risk_finding, risk_table};
use crate::studies::bowtie::findings::tables::{cause_table, importance_table, verdict_table};
use crate::studies::bowtie::findings::working::working;
use crate::studies::bowtie::findings::{cards, index_of_worst, name};
use crate::studies::bowtie::lists::BowtieList;
use crate::studies::bowtie::model::slot::{Family, Slot};
use crate::studies::bowtie::tabs;
use crate::studies::ui::bench;
use crate::studies::ui::links::InputSources;

#[component]
pub fn WorksheetTab(analysed: Analysis) -> impl IntoView {
    let (_, t) = bench();
    let table = Memo::new(move |_| analysed.with(|analysed| verdict_table(analysed, &analysed.consequence_risks(), t)));
    let causes = Memo::new(move |_| cause_table(&analysed.read(), t));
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
    let risks = Memo::new(move |_| analysed.read().consequence_risks());
    let keys =
        Memo::new(move |_| risks.read().iter().map(|risk| analysed.read().element(risk.consequence).id.0).collect());
    let chosen =
        Chosen::new(analysed.read_untracked().study, tabs::VERDICTS, keys, move || index_of_worst(&risks.read()));
    // It is `None` for a moment after the last consequence is deleted, and the parts below are then empty.
    let current = move || risks.read().get(chosen.row.get()).cloned();
    let title = move || current().map_or_else(String::new, |risk| name(&analysed.read(), risk.consequence, t));
    let curve = move |width| current().map(|risk| verdict_figure(&title(), &risk, width, t)).unwrap_or_default();
    let bars =
        Memo::new(move |_| current().map_or_else(Vec::new, |risk| tornado_bars(&analysed.read(), risk.consequence, t)));
    // Without a frequency there are no bars, and the figure is hidden.
    let centre = move || current().and_then(|risk| risk.frequency).unwrap_or(1.0);
    let tornado = move |width| tornado_figure(&bars.read(), centre(), width, t);
    let inputs = Memo::new(move |_| credited_inputs(&analysed.get(), current().map(|risk| risk.consequence)));
    let is_input = move |id: ItemId| inputs.read().contains(&id);
    let barriers =
        Memo::new(move |_| current().map(|risk| importance_table(&analysed.read(), &risk, t)).unwrap_or_default());
    view! {
        <Findings findings=Signal::derive(move || cards(&analysed.read(), &risks.read(), t)) />
        <Warnings analysed />
        <Show when=move || !risks.read().is_empty()>
            <DataTable
                table=Signal::derive(move || verdict_table(&analysed.read(), &risks.read(), t))
                chosen=chosen.key
                choose=move |key: u32| chosen.choose(key)
            />
            <div class="results">
                <div class="chart">
                    <Show when=move || current().is_some_and(|risk| risk.frequency.is_some())>
                        <Figure title=Signal::derive(title) draw=curve />
                    </Show>
                    <Show when=move || !barriers.read().rows.is_empty()>
                        <DataTable table=barriers />
                    </Show>
                    <Show when=move || !bars.read().is_empty()>
                        <Figure title=t.tornado() draw=tornado />
                    </Show>
                </div>
                <aside aria-label=t.working() tabindex="0" node_ref=chosen.aside>
                    <h2>{title}</h2>
                    <Working steps=Memo::new(move |_| {
                        current().map(|risk| working(&analysed.read(), &risk, t)).unwrap_or_default()
                    }) />
                    <InputSources study=analysed.get_untracked().study wanted=is_input />
                </aside>
            </div>
        </Show>
    }
}

/// The elements whose quantities go into a consequence's frequency.
fn credited_inputs(analysed: &Analysed, consequence: Option<usize>) -> Vec<ItemId> {
    let paths = analysed.threats.iter().copied().chain(consequence);
    paths.flat_map(|path| analysed.credited_along(path)).map(|index| analysed.element(index).id).collect()
}

#[component]
pub fn RiskTab(analysed: Analysis) -> impl IntoView {
    let (bench, t) = bench();
    let study = analysed.read_untracked().study;
    let chosen_cell = RwSignal::new(None);
    let cycle = move |key: u32| {
        chosen_cell.set(Some(key));
        // Any band is valid in any cell, so there is no refusal to show.
        _ = change(bench, study, |bowtie, _| {
            RiskBand::cycle(&mut bowtie.matrix, key as usize);
            Ok(())
        });
    };
    let table = Memo::new(move |_| risk_table(&analysed.read(), t));
    view! {
        <p class="finding">{move || risk_finding(&analysed.read(), t)}</p>
        <p class="hint">{t.risk_text()}</p>
        <Figure
            title=t.classic_matrix()
            draw=move |width| risk_matrix_figure(&analysed.read(), width, t)
            chosen=chosen_cell
            choose=cycle
        />
        <Show when=move || !table.read().rows.is_empty()>
            <DataTable table />
        </Show>
        <Warnings analysed />
        <div class="two-figures">{Family::ALL.map(|family| view! { <FuzzyMatrix analysed family /> })}</div>
    }
}

/// One family's risk matrix as a heat map, with each consequence before and after its barriers.
#[component]
fn FuzzyMatrix(analysed: Analysis, family: Family) -> impl IntoView {
    let (_, t) = bench();
    let initial = Arc::clone(analysed.read_untracked().bowtie.rule_base(Slot::Risk(family))?);
    let system =
        Memo::new(move |_| Arc::clone(analysed.read().bowtie.rule_base(Slot::Risk(family)).unwrap_or(&initial)));
    let job = move || SurfaceJob { system: system.get(), slice: Slice { axes: [0, 1], output: 0, at: vec![0.0; 2] } };
    let pending = use_job(Memo::new(move |_| AnyJob::from(job())));
    let draw = move |width| {
        let analysed = analysed.get();
        let system = system.get();
        let field = pending.outcome()?.of::<SurfaceJob>()?;
        let title = t.fuzzy_matrix(family.name());
        let mut plot = FieldPlot::of(&title, &field, [&system.inputs[0], &system.inputs[1]], &system.outputs[0]);
        let value = format!("{}. {}", t.risk(), t.before_and_after());
        plot.axes[0].name = t.x_axis();
        plot.value = &value;
        plot.moves = moves_by_barriers(&analysed);
        Some(plot.heat_map(width, t))
    };
    Some(view! {
        <div>
            <JobStatus pending doing=t.drawing_surface() />
            <Figure title=t.fuzzy_matrix(family.name()) draw=move |width: i32| draw(width).unwrap_or_default() />
        </div>
    })
}

/// Where the barriers move each consequence on a fuzzy matrix. One that lacks a frequency or an impact is left out.
fn moves_by_barriers(analysed: &Analysed) -> Vec<Move> {
    let (before, after) = (analysed.at_modes().unprotected(), analysed.at_modes());
    let move_of = |&consequence: &usize| {
        let element = analysed.element(consequence);
        let point = |case: &Case| Some([to_decades(case.consequence_frequency(consequence)?), element.facts.impact?]);
        Some(Move { name: element.code.clone(), from: point(&before)?, to: point(&after)? })
    };
    analysed.consequences.iter().filter_map(move_of).collect()
}
