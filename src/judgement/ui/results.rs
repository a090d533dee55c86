//! The ranking, and beside it the working of the chosen item.

use std::sync::Arc;

use leptos::html::Aside;
use leptos::prelude::*;

use super::remarks::{Remarks, WhatMoved};
use super::{Bench, bench};
use crate::base::id::{ItemId, StudyId};
use crate::base::page::{Page, Tab};
use crate::judgement::analysis::Judged;
use crate::judgement::figures::membership::item_figure;
use crate::judgement::figures::ranking::{RankingView, ranking_figure};
use crate::judgement::findings::ranking::{basis, finding, meaning, stated, table};
use crate::judgement::findings::trust::dispute;
use crate::judgement::findings::working::item_working;
use crate::judgement::tabs;
use crate::kit::browser::page;
use crate::kit::widgets::{DataTable, Figure, Icon, IconButton, ProblemList, Severity, Working, segments};
use crate::kit::working::Step;

/// How many rows a figure draws. Its table always has them all.
pub struct ShowMore;

impl ShowMore {
    pub const AT_FIRST: usize = 40;
    const AT_MOST: usize = 600;

    pub fn button(most: RwSignal<usize>, rows: impl Fn() -> usize + Send + 'static) -> AnyView {
        let t = bench().1;
        let all = move || most.get() == Self::AT_MOST;
        view! {
            <p class="more" hidden=move || rows().le(&Self::AT_FIRST)>
                <button on:click=move |_| {
                    most.set(if all() { Self::AT_FIRST } else { Self::AT_MOST })
                }>{move || if all() { t.draw_fewer() } else { t.draw_more() }}</button>
            </p>
        }
        .into_any()
    }
}

/// The row whose working is on show. The address holds its id.
#[derive(Clone, Copy)]
pub struct Chosen {
    pub row: Memo<usize>,
    pub key: Signal<Option<u32>>,
    pub aside: NodeRef<Aside>,
    bench: Bench,
    study: StudyId,
    tab: Tab,
}

impl Chosen {
    /// `keys` has an id for each row, and `usual` gives the row until one is chosen.
    pub fn new(
        study: StudyId,
        tab: Tab,
        keys: Memo<Vec<u32>>,
        usual: impl Fn() -> usize + Send + Sync + 'static,
    ) -> Self {
        let (bench, _) = bench();
        let row = Memo::new(move |_| {
            let asked = if let Some(Page::Study(_, _, Some(item))) = bench.page() { Some(item.0) } else { None };
            keys.read().iter().position(|&key| Some(key) == asked).unwrap_or_else(&usual)
        });
        let key = Signal::derive(move || keys.read().get(row.get()).copied());
        Self { row, key, aside: NodeRef::new(), bench, study, tab }
    }

    /// Chooses among a judgement's items. It starts at the highest item that has answers to show.
    pub fn among(judged: Memo<Arc<Judged>>) -> Self {
        let id = judged.read_untracked().id;
        let keys = Memo::new(move |_| judged.read().judgement.items.iter().map(|item| item.id.0).collect());
        let best = move || {
            judged
                .read()
                .ranking(false)
                .into_iter()
                .min_by_key(|(_, result)| result.pooled().is_none())
                .map_or(0, |(row, _)| row)
        };
        Self::new(id.study, tabs::results(id.topic), keys, best)
    }

    fn show(self, key: u32) {
        self.bench.stay_at(Page::Study(self.study, Some(self.tab), Some(ItemId(key))));
    }

    pub fn choose(self, key: u32) {
        self.show(key);
        // On a narrow screen the working lies below, out of sight. The width is that of style/study.css.
        if let Some(aside) = self.aside.get().filter(|_| page::matches_media("(width < 1200px)")) {
            aside.scroll_into_view();
        }
    }
}

#[component]
pub fn Results(judged: Memo<Arc<Judged>>, #[prop(optional)] with_index: bool) -> impl IntoView {
    let (_, t) = bench();
    let wants_groups = RwSignal::new(false);
    let most = RwSignal::new(ShowMore::AT_FIRST);
    let selection = Chosen::among(judged);
    let has_groups = Memo::new(move |_| judged.read().judgement.items.iter().any(|item| item.group.is_some()));
    let by_group = move || wants_groups.get() && has_groups.get();
    let chosen = selection.key;
    let choose = move |item: u32| selection.choose(item);
    let view = move || RankingView { by_group: by_group(), most: most.get() };
    let question =
        move || Some(judged.read().judgement.question.get(t).to_owned()).filter(|question| !question.is_empty());
    view! {
        <p class="finding">{move || finding(&judged.read(), t)}</p>
        <p class="hint">
            {move || question().map(|question| format!("“{question}” "))} {move || meaning(&judged.read(), t)} " "
            {move || basis(&judged.read(), t)} " " {with_index.then(|| t.index_text())}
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
                {ShowMore::button(most, move || judged.read().results.iter().flatten().count())}
            </div>
            <ItemWorking judged chosen=selection last=None />
            <DataTable table=Signal::derive(move || table(&judged.read(), by_group(), with_index, t)) chosen choose />
        </div>
    }
}

/// `last` is a step that follows the score.
#[component]
pub fn ItemWorking(
    judged: Memo<Arc<Judged>>,
    chosen: Chosen,
    #[prop(into)] last: Signal<Option<Step>>,
) -> impl IntoView {
    let t = bench().1;
    let row = chosen.row;
    let neighbour = move |step: isize| {
        let judged = judged.read();
        let ranking = judged.ranking(false);
        let place = ranking.iter().position(|&(ranked_row, _)| ranked_row == row.get())?.checked_add_signed(step)?;
        Some(judged.judgement.items[ranking.get(place)?.0].id.0)
    };
    let step_button = move |icon: Icon, label: &'static str, step: isize| {
        let target = Memo::new(move |_| neighbour(step));
        let go = move || {
            if let Some(item) = target.get() {
                chosen.show(item);
            }
        };
        view! { <IconButton icon label disabled=Signal::derive(move || target.get().is_none()) pressed=go /> }
    };
    let standing = move || {
        let judged = judged.read();
        let result = judged.results[row.get()].as_ref()?;
        let code = &judged.judgement.items[row.get()].code;
        let count = judged.results.iter().flatten().count();
        let standing = t.standing(code, &stated(&judged, result.crisp, t), result.rank, count);
        Some(format!("{standing} {}", dispute(&judged, result, t).unwrap_or_default()))
    };
    view! {
        <aside aria-label=t.working() tabindex="0" node_ref=chosen.aside>
            <div class="heading one-line">
                <h2>{move || t.item_name(&judged.read().judgement.items[row.get()])}</h2>
                {step_button(Icon::Up, t.item_above(), -1)}
                {step_button(Icon::Down, t.item_below(), 1)}
            </div>
            <p>{standing}</p>
            <Figure title=t.shapes() draw=move |width| item_figure(&judged.read(), row.get(), width, t) />
            <Remarks id=judged.read_untracked().id item=Signal::derive(move || chosen.key.get().map(ItemId)) />
            <Working steps=Memo::new(move |_| {
                item_working(&judged.read(), row.get(), t).into_iter().chain(last.get()).collect()
            }) />
        </aside>
    }
}
