//! A study's cards, with what equal weights would make of its verdicts.

use leptos::prelude::*;

use super::bench;
use crate::base::id::StudyId;
use crate::kit::finding::Finding;
use crate::kit::widgets::{Findings, after_paint, while_shown};
use crate::studies::equal_weights::UnderEqualWeights;

pub fn verdict_cards(study: StudyId, cards: Signal<Vec<Finding>>) -> AnyView {
    let (bench, t) = bench();
    let compare = move || untrack(|| UnderEqualWeights::of(&*bench.context.get(), &bench.cache(), study, t));
    let latest = RwSignal::new(compare());
    // The comparison judges the study again, so an edit is painted first.
    let follow = while_shown(move |()| latest.set(compare()));
    Effect::watch(move || bench.context.with(|_| ()), move |(), _, _| after_paint(move || follow(())), false);
    let compared = Memo::new(move |_| latest.get());
    let findings = Signal::derive(move || {
        let mut findings = cards.get();
        if let Some(compared) = &*compared.read() {
            compared.say_on(&mut findings, t);
        }
        findings
    });
    view! { <Findings findings /> }.into_any()
}
