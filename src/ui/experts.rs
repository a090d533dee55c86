//! The project's experts, and where their weights come from.

use leptos::prelude::*;

use super::widgets::{Grid, radios};
use super::workbench::bench;
use crate::problem::List;
use crate::project::{Criterion, Edit, Label, Weighting};

#[component]
pub fn ExpertsPage() -> impl IntoView {
    let (bench, t) = bench();
    let weighting = bench.memo(|project| project.weighting);
    let weigh = move |weighting: Weighting| {
        let project = bench.project.get_untracked();
        let mut edits = vec![Edit::SetWeighting(weighting)];
        // Typed scores need a column to be typed in.
        if weighting == Weighting::Scores && project.criteria.is_empty() {
            let score =
                Criterion { id: project.ids().take(), code: t.score_column().to_owned(), label: Label::default() };
            edits.push(Edit::SetCriteria(vec![score]));
        }
        bench.apply(Edit::Batch(edits));
    };
    let ways = vec![
        (Weighting::Equal, t.equal_weights(), t.equal_weights_text()),
        (Weighting::Scores, t.typed_scores(), t.typed_scores_text()),
        (Weighting::Profile, t.profile(), t.profile_text()),
    ];
    let section = move |list: List, hint: &'static str| {
        view! {
            <section>
                <h2>{t.list_name(list)}</h2>
                <p class="hint">{hint}</p>
                <Grid list />
            </section>
        }
    };
    view! {
        <h1>{t.experts()}</h1>
        <p class="hint">{t.experts_text()}</p>
        <section class="side-by-side">{radios(t.weights(), ways, move || Some(weighting.get()), weigh)}</section>
        <Grid list=List::Experts />
        {move || match weighting.get() {
            Weighting::Equal => Vec::new(),
            Weighting::Scores => vec![section(List::Criteria, t.score_columns_text())],
            Weighting::Profile => {
                vec![section(List::Questions, t.questions_text()), section(List::Options, t.options_text())]
            }
        }}
    }
}
