//! The project's experts, and where their weights come from.

use leptos::prelude::*;

use super::bench;
use crate::base::label::Label;
use crate::base::list::Listed;
use crate::judgement::edit::JudgementEdit;
use crate::judgement::expert::{Criterion, Weighting};
use crate::judgement::lists::JudgementList;
use crate::kit::document::Edit;
use crate::kit::widgets::{Grid, radios};

#[component]
pub fn ExpertsPage() -> impl IntoView {
    let (bench, t) = bench();
    let weighting = bench.memo(|context| context.weighting());
    let set_weighting = move |weighting: Weighting| {
        let context = bench.context.get_untracked();
        let mut edits = vec![JudgementEdit::SetWeighting(weighting).into()];
        // Typed scores need a column to be typed in.
        if weighting == Weighting::Scores && context.criteria().is_empty() {
            let score =
                Criterion { id: context.ids().take(), code: t.score_column().to_owned(), label: Label::default() };
            edits.push(JudgementEdit::SetCriteria(vec![score]).into());
        }
        bench.apply(Edit::Batch(edits));
    };
    let chosen = move || Some(weighting.get());
    let ways = vec![
        (Weighting::Equal, t.equal_weights(), t.equal_weights_text()),
        (Weighting::Scores, t.typed_scores(), t.typed_scores_text()),
        (Weighting::Profile, t.profile(), t.profile_text()),
    ];
    let section = move |list: JudgementList, hint: &'static str| {
        view! {
            <section>
                <h2>{list.name(t)}</h2>
                <p class="hint">{hint}</p>
                <Grid list />
            </section>
        }
    };
    view! {
        <h1>{t.experts()}</h1>
        <p class="hint">{t.experts_text()}</p>
        <section class="side-by-side">{radios(t.weights(), ways, chosen, set_weighting)}</section>
        <Grid list=JudgementList::Experts />
        {move || match weighting.get() {
            Weighting::Equal => Vec::new(),
            Weighting::Scores => vec![section(JudgementList::Criteria, t.score_columns_text())],
            Weighting::Profile => vec![
                section(JudgementList::Questions, t.questions_text()),
                section(JudgementList::Options, t.options_text()),
            ],
        }}
    }
}
