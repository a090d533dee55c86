//! The ranking, and beside it the working of the chosen item.

use std::sync::Arc;

use leptos::html::Aside;
use leptos::prelude::*;

use crate::analysis::Judged;
use crate::browser::page;
use crate::figures::{RankingView, item_figure, ranking_figure};
use crate::formats::route::{Page, Tab};
use crate::id::ItemId;
use crate::report::ranking::{basis, finding, meaning, stated, table};
use crate::report::trust::dispute;
use crate::report::working::item_working;
use crate::ui::widgets::{
    DataTable, Figure, Icon, IconButton, ProblemList, Remarks, Severity, WhatMoved, Working, segments,
};
use crate::ui::workbench::bench;

/// Items drawn at first, and at most. The table always has them all.
const DRAWN: [usize; 2] = [40, 500];

#[component]
pub fn Results(judged: Memo<Arc<Judged>>) -> impl IntoView {
    let (bench, t) = bench();
    let (wants_groups, all) = (RwSignal::new(false), RwSignal::new(false));
    let has_groups = Memo::new(move |_| judged.read().judgement.items.iter().any(|item| item.group.is_some()));
    let by_group = move || wants_groups.get() && has_groups.get();
    // Until one is chosen, the highest item that has answers to show.
    let row = Memo::new(move |_| {
        let judged = judged.get();
        let asked =
            if let Some(Page::Study(_, _, Some(item))) = bench.page() { judged.judgement.row_of(item) } else { None };
        let best = || judged.ranking(false).into_iter().min_by_key(|(_, result)| result.pooled().is_none());
        asked.or_else(|| Some(best()?.0)).unwrap_or(0)
    });
    let chosen = Signal::derive(move || judged.read().judgement.items.get(row.get()).map(|item| item.id.0));
    let aside = NodeRef::<Aside>::new();
    let show = move |item: u32| {
        bench.stay_at(Page::Study(judged.read_untracked().id.study, Some(Tab::Results), Some(ItemId(item))))
    };
    let choose = move |item: u32| {
        show(item);
        // On a narrow screen the working lies below, out of sight. The width is that of style/study.css.
        aside
            .get()
            .filter(|_| page::matches_media("(width < 1200px)"))
            .iter()
            .for_each(|aside| aside.scroll_into_view());
    };
    let view = move || RankingView { by_group: by_group(), most: DRAWN[usize::from(all.get())] };
    let question =
        move || Some(judged.read().judgement.question.get(t).to_owned()).filter(|question| !question.is_empty());
    view! {
        <p class="finding">{move || finding(&judged.read(), t)}</p>
        <p class="hint">
            {move || question().map(|question| format!("“{question}” "))} {move || meaning(&judged.read(), t)} " "
            {move || basis(&judged.read(), t)}
        </p>
        <ProblemList problems=Signal::derive(move || judged.read().warnings.clone()) severity=Severity::Warning />
        <WhatMoved judged=Signal::derive(move || Some(judged.get())) />
        <div class="results">
            <div class="chart">
                <div class="row" hidden=move || !has_groups.get()>
                    {segments(
                        t.order(),
                        vec![(false, t.overall()), (true, t.by_group())],
                        by_group,
                        move |on| wants_groups.set(on),
                    )}
                </div>
                <Figure
                    title=t.ranking()
                    draw=move |width| ranking_figure(&judged.read(), view(), width, t)
                    chosen
                    choose
                />
                <p class="more" hidden=move || judged.read().results.iter().flatten().count() <= DRAWN[0]>
                    <button on:click=move |_| {
                        all.set(!all.get())
                    }>{move || if all.get() { t.draw_fewer() } else { t.draw_more() }}</button>
                </p>
            </div>
            <aside aria-label=t.working() tabindex="0" node_ref=aside>
                <ItemWorking judged row show />
            </aside>
            <DataTable table=Signal::derive(move || table(&judged.read(), by_group(), t)) chosen choose />
        </div>
    }
}

#[component]
fn ItemWorking(judged: Memo<Arc<Judged>>, row: Memo<usize>, #[prop(into)] show: Callback<(u32,)>) -> impl IntoView {
    let (_, t) = bench();
    let neighbour = move |step: isize| {
        let judged = judged.read();
        let ranking = judged.ranking(false);
        let place = ranking.iter().position(|&(own, _)| own == row.get())?.checked_add_signed(step)?;
        Some(judged.judgement.items[ranking.get(place)?.0].id.0)
    };
    let step_button = move |icon: Icon, label: &'static str, step: isize| {
        let target = Memo::new(move |_| neighbour(step));
        let go = move |_| target.get().into_iter().for_each(|item| show.run((item,)));
        view! { <IconButton icon label attr:disabled=move || target.get().is_none() on:click=go /> }
    };
    let standing = move || {
        let judged = judged.read();
        let result = judged.results[row.get()].as_ref()?;
        let (code, count) = (&judged.judgement.items[row.get()].code, judged.results.iter().flatten().count());
        let standing = t.standing(code, &stated(&judged, result.crisp, t), result.rank, count);
        Some(format!("{standing} {}", dispute(&judged, result, t).unwrap_or_default()))
    };
    view! {
        <div class="heading one-line">
            <h2>{move || t.item_name(&judged.read().judgement.items[row.get()])}</h2>
            {step_button(Icon::Up, t.item_above(), -1)}
            {step_button(Icon::Down, t.item_below(), 1)}
        </div>
        <p>{standing}</p>
        <Figure title=t.shapes() draw=move |width| item_figure(&judged.read(), row.get(), width, t) />
        <Remarks id=judged.read_untracked().id row />
        <Working steps=Memo::new(move |_| item_working(&judged.read(), row.get(), t)) />
    }
}
