//! The tab that ranks tags and modes by their repairs, down time and cost.

use std::sync::Arc;

use leptos::prelude::*;

use super::GapsButton;
use super::results::{Analysed, ResultsScreen, warnings};
use crate::kit::widgets::{DataTable, Figure, Findings, segments, working_panel};
use crate::studies::repairs::analysis::Burden;
use crate::studies::repairs::figures::{modes_figure, scoped_title, tags_figure};
use crate::studies::repairs::{findings, tables, working};

/// A life study is offered for this many of the commonest modes. Any other is offered once it is chosen.
const MOST_OFFERED: usize = 6;

pub fn worst_tab(screen: ResultsScreen) -> AnyView {
    let t = screen.study.bench.words();
    let burden = RwSignal::new(Burden::Repairs);
    let burdens = Burden::ALL.into_iter().map(|burden| (burden, t.burden(burden))).collect();
    view! {
        <div class="life-screen">
            <div class="inputs card">
                <div class="row">
                    {segments(t.rank_burden_by(), burdens, move || burden.get(), move |chosen| burden.set(chosen))}
                    {screen.mode_menu()}
                </div>
                <p class="hint">{t.choose_to_see_alone()}</p>
            </div>
            {screen.when_analysed(move |analysis| rankings(screen, analysis, burden))}
        </div>
    }
    .into_any()
}

fn rankings(screen: ResultsScreen, analysis: Analysed, burden: RwSignal<Burden>) -> AnyView {
    let t = screen.study.bench.words();
    let results = move || Arc::clone(&analysis.read().results);
    let title = move |title| Signal::derive(move || scoped_title(title, &results()));
    let cards = move || findings::worst_tag(&results(), t).into_iter().chain(findings::worst_mode(&results(), t));
    let steps = Memo::new(move |_| working::of_worst_tag(&results(), t));
    let is_known = move || burden.get() == Burden::Repairs || burden.get().known(results().total) > 0;
    let has_modes = move || !results().modes.is_empty();
    let short_totals = move || {
        findings::short_totals(&results(), t)
            .into_iter()
            .map(|text| view! { <p class="callout">{text}</p> })
            .collect_view()
    };
    let draw_tags = move |width| tags_figure(&results(), burden.get(), width, t);
    let draw_modes = move |width| modes_figure(&results(), burden.get(), width, t);
    view! {
        <Findings findings=Signal::derive(move || Vec::from_iter(cards())) />
        <div class="main-part">
            <Show when=is_known fallback=move || view! { <p class="callout">{t.burden_unknown()}</p> }>
                <Figure title=title(t.worst_tags()) draw=draw_tags choose=screen.open_tag() />
            </Show>
            {short_totals}
            <Show when=move || is_known() && has_modes()>
                <Figure title=title(t.worst_modes()) draw=draw_modes choose=screen.open_mode() />
            </Show>
            <Show when=has_modes>
                <DataTable table=Signal::derive(move || tables::modes(&results(), t)) choose=screen.open_mode() />
            </Show>
            <DataTable table=Signal::derive(move || tables::tags(&results(), t)) choose=screen.open_tag() />
            <p class="hint">{t.fair_share_key()}</p>
        </div>
        <div class="side-part">{warnings(analysis)} {lives_of_parts(screen, analysis)} {working_panel(steps, t)}</div>
    }
    .into_any()
}

/// Offers a life study of the gaps between each mode's repairs, or between all repairs if none names a mode.
fn lives_of_parts(screen: ResultsScreen, analysis: Analysed) -> AnyView {
    let t = screen.study.bench.words();
    let offers = move || {
        let mut modes =
            Vec::from_iter(analysis.read().results.modes.iter().take(MOST_OFFERED).map(|mode| mode.name.clone()));
        if modes.is_empty() {
            modes.push(String::new());
        }
        let offer = |mode: String| {
            let name = t.mode_or_none(&mode).to_owned();
            view! { <li><span>{name}</span> <GapsButton study=screen.study.study mode /></li> }
        };
        modes.into_iter().map(offer).collect_view()
    };
    view! {
        <aside class="card" aria-label=t.life_of_a_part()>
            <h2>{t.life_of_a_part()}</h2>
            <p class="hint">{t.life_of_a_part_text()}</p>
            <ul class="mode-offers">{offers}</ul>
        </aside>
    }
    .into_any()
}
