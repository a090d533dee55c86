//! The procedure study: its steps, its two models, what-ifs, and exams.

mod conditions;
mod exams;
mod judgements;
mod matrix;
mod outcome_step;
mod steps;
mod ties;
mod tree;
mod what_if;

use conditions::ConditionsTab;
use exams::ExamsTab;
use judgements::judgement_tab;
use leptos::prelude::*;
use matrix::MatrixTab;
use steps::StepsTab;
use tree::TreeTab;
use what_if::WhatIfTab;

use super::analysis::model;
use super::model::{Procedure, TreeSettings};
use super::tabs::{CONDITIONS, EXAMS, MATRIX, TREE, WHAT_IF};
use crate::base::id::StudyId;
use crate::base::page::Tab;
use crate::judgement::tabs::{ITEMS, METHOD};
use crate::judgement::ui::MethodTab;
use crate::kit::widgets::{analysis, when_ready};
use crate::studies::kind::Screens;
use crate::studies::ui::{Bench, bench};

pub const SCREENS: Screens = Screens { tab: content, menu_item: |_| None, file_format: None };

fn content(study: StudyId, tab: Tab) -> AnyView {
    let (bench, t) = bench();
    let modelled = move || analysis(bench, move |context| model(context, study));
    match tab {
        ITEMS => view! { <StepsTab study /> }.into_any(),
        MATRIX => view! { <MatrixTab study /> }.into_any(),
        METHOD => view! { <MethodTab study hint=t.method_is_shared() /> }.into_any(),
        TREE => when_ready(modelled(), |model| view! { <TreeTab model /> }.into_any()),
        WHAT_IF => when_ready(modelled(), |model| view! { <WhatIfTab model /> }.into_any()),
        CONDITIONS => view! { <ConditionsTab study /> }.into_any(),
        EXAMS => view! { <ExamsTab study /> }.into_any(),
        _ => judgement_tab(study, tab).into_any(),
    }
}

/// Follows the procedure's settings. A study that has just been deleted has the default ones.
fn settings(bench: Bench, study: StudyId) -> Memo<TreeSettings> {
    bench.memo(move |context| Procedure::of(context, study).map(|procedure| procedure.settings).unwrap_or_default())
}

/// The value of a `Select` whose options are keyed by id. `None` gives the option whose value is empty.
fn option_value(id: Option<u32>) -> String {
    id.map_or_else(String::new, |id| id.to_string())
}
