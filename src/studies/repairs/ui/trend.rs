//! The tab with the findings, the mean cumulative function, the present rate and the way to link it.

use std::sync::Arc;

use leptos::prelude::*;

use super::results::{Analysed, ResultsScreen, warnings};
use crate::base::unit::Unit;
use crate::engine::value::Positive;
use crate::kit::widgets::{DataTable, Figure, Findings, NumberField, working_panel};
use crate::risk::quantity::{Aspect, Quantity};
use crate::risk::repair_rate::{RepairRate, Tags};
use crate::studies::links::text as quantity;
use crate::studies::repairs::figures::{cumulative_figure, rate_figure, scoped_title};
use crate::studies::repairs::{findings, tables, working};

pub fn trend_tab(screen: ResultsScreen) -> AnyView {
    let t = screen.study.bench.words();
    view! {
        <div class="life-screen">
            <div class="inputs card">
                <div class="row">{screen.tag_menu()} {screen.mode_menu()} {period_field(screen)}</div>
                <p class="hint">{t.forecast_period_text()}</p>
            </div>
            {screen.when_analysed(move |analysis| trend_results(screen, analysis))}
        </div>
    }
    .into_any()
}

fn period_field(ResultsScreen { study, .. }: ResultsScreen) -> AnyView {
    let t = study.bench.words();
    let unit = Memo::new(move |_| study.repairs.read().age_unit());
    let value = Signal::derive(move || study.repairs.read().period.map(Positive::get));
    let set = move |typed: Option<f64>| {
        study.change(|repairs| {
            repairs.period = typed.map(Positive::new).transpose()?;
            Ok(())
        })
    };
    (move || view! { <NumberField label=t.in_unit(t.forecast_period(), unit.get()) value set /> }).into_any()
}

fn trend_results(screen: ResultsScreen, analysis: Analysed) -> AnyView {
    let t = screen.study.bench.words();
    let title = move |title| Signal::derive(move || scoped_title(title, &analysis.read().results));
    let steps = Memo::new(move |_| working::of_trend(&analysis.read(), t));
    let key = move || format!("{} {}", t.cumulative_key(), findings::basis(&analysis.read().results, t));
    let draw_cumulative = move |width| cumulative_figure(&analysis.read().results, width, t);
    let draw_rate = move |width| rate_figure(&analysis.read().results, width, t);
    view! {
        <Findings findings=Signal::derive(move || findings::all(&analysis.read(), t)) />
        <div class="main-part">
            <Figure title=title(t.mean_cumulative_function()) draw=draw_cumulative />
            <p class="hint">{key}</p>
            <Figure title=title(t.rate_through_time()) draw=draw_rate />
            <DataTable table=Signal::derive(move || tables::estimates(&analysis.read(), t)) />
            <DataTable table=Signal::derive(move || tables::cumulative(&analysis.read().results, t)) />
        </div>
        <div class="side-part">{warnings(analysis)} {how_to_link(screen, analysis)} {working_panel(steps, t)}</div>
    }
    .into_any()
}

/// Lists the rates that a link can take from what is looked at, each with the scenario that it suits.
fn how_to_link(screen: ResultsScreen, analysis: Analysed) -> AnyView {
    let (bench, t) = (screen.study.bench, screen.study.bench.words());
    let offer = move |rate: RepairRate| {
        let scenario = match rate.of {
            Tags::Average => t.rate_for_average_tag(),
            Tags::All => t.rate_for_all_tags(),
            Tags::One(_) => t.rate_for_this_tag(),
        };
        let value = findings::with_bounds(analysis.read().results.linked_rate(rate.of), t.per_unit(Unit::Years), t);
        let text = quantity::text(&*bench.context.get(), Quantity::Link(screen.study.study, Aspect::Repairs(rate)), t);
        view! {
            <p>{scenario} " " <strong>{value}</strong></p>
            <p class="hint"><code class="link-text">{text}</code></p>
        }
    };
    let offers = move || {
        let results = Arc::clone(&analysis.read().results);
        if results.year().is_none() {
            return view! { <p>{t.rate_needs_time()}</p> }.into_any();
        }
        let offers = results.scope.rates().into_iter().map(offer).collect_view();
        (offers, view! { <p class="hint">{t.use_the_rate_text()}</p> }).into_any()
    };
    view! {
        <aside class="card" aria-label=t.use_the_rate()>
            <h2>{t.use_the_rate()}</h2>
            {offers}
        </aside>
    }
    .into_any()
}
