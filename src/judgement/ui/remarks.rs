//! What the experts said of an item, and what a second round did to a judgement.

use std::sync::Arc;

use leptos::prelude::*;

use super::bench;
use crate::base::id::{ItemId, JudgementId};
use crate::judgement::analysis::{Judged, judge_first_round};
use crate::judgement::findings::remarks::remark_words;
use crate::judgement::findings::second_round::what_moved;
use crate::kit::widgets::DataTable;

#[component]
pub fn Remarks(id: JudgementId, #[prop(into)] item: Signal<Option<ItemId>>) -> impl IntoView {
    let (bench, t) = bench();
    let all = bench.memo(|context| context.remarks());
    let comments = bench.memo(move |context| {
        let item = context.judgement(id)?.items.iter().find(|candidate| Some(candidate.id) == item.get())?;
        let all = all.read();
        let about_item = all.iter().filter(|remark| (remark.judgement, remark.item) == (id, item.id));
        let lines: Vec<_> = about_item.map(|remark| remark_words(context, remark, t)).collect();
        (!lines.is_empty()).then(|| (t.comment_heading(&item.code), lines))
    });
    let line = |(who, what): (String, String)| {
        view! {
            <li>
                <b>{who}</b>
                ": "
                {what}
            </li>
        }
    };
    move || {
        let (title, lines) = comments.get()?;
        Some(view! {
            <div class="remarks">
                <strong>{title}</strong>
                <ul>{lines.into_iter().map(line).collect_view()}</ul>
            </div>
        })
    }
}

#[component]
pub fn WhatMoved(#[prop(into)] judged: Signal<Option<Arc<Judged>>>) -> impl IntoView {
    let (bench, t) = bench();
    let moved = bench.memo(move |context| {
        let now = judged.get()?;
        Some(what_moved(&judge_first_round(context, &now)?, &now, t))
    });
    view! {
        <Show when=move || moved.read().is_some()>
            <p class="callout">{move || moved.get().map(|(sentence, _)| sentence)}</p>
            <DataTable table=Signal::derive(move || moved.get().unwrap_or_default().1) />
        </Show>
    }
}
