//! The choice of the step whose failure is the procedure's outcome.

use std::sync::Arc;

use leptos::prelude::*;

use super::settings;
use crate::base::id::ItemId;
use crate::kit::widgets::{Select, SelectOption};
use crate::studies::edit::ContentEdit;
use crate::studies::procedure::analysis::{Model, Step};
use crate::studies::procedure::edit::ProcedureEdit;
use crate::studies::procedure::model::TreeSettings;
use crate::studies::ui::bench;

#[component]
pub fn OutcomeStep(model: Memo<Arc<Model>>) -> impl IntoView {
    let (bench, t) = bench();
    let study = model.read_untracked().study;
    let settings = settings(bench, study);
    let option = move |step: &Step| SelectOption::new(step.item.id.0, &t.item_name(&step.item));
    let steps = Memo::new(move |_| Vec::from_iter(model.read().steps.iter().map(option)));
    let outcome = Signal::derive(move || model.with(|model| model.steps[model.outcome].item.id.0.to_string()));
    let choose = move |id: String| {
        let settings = TreeSettings { outcome: id.parse().ok().map(ItemId), ..settings.get() };
        bench.apply(ProcedureEdit::ChangeSettings(settings).on(study));
    };
    view! { <Select label=t.outcome_step() options=steps value=outcome changed=choose /> }
}
