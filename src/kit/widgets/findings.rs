//! Findings as cards.

use leptos::prelude::*;

use crate::kit::finding::Finding;

/// A row of cards, the worst first.
#[component]
pub fn Findings(#[prop(into)] findings: Signal<Vec<Finding>>) -> impl IntoView {
    let card = |finding: Finding| view! { <p class=finding.tone().class()>{finding.line()}</p> };
    view! {
        <div class="finding" role="status">
            {move || findings.get().into_iter().map(card).collect_view()}
        </div>
    }
}
