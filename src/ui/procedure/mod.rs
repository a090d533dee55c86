//! The procedure study: its steps, its two models, what-ifs, and exams.

mod exams;
mod matrix;
mod steps;
mod tree;
mod what_if;

pub use exams::ExamsTab;
pub use matrix::{AddPairs, MatrixTab};
pub use steps::{CriticalSteps, StepTools};
pub use tree::TreeTab;
pub use what_if::WhatIfTab;

use super::workbench::Workbench;
use crate::id::StudyId;
use crate::project::TreeSettings;

fn settings(bench: Workbench, study: StudyId) -> leptos::prelude::Memo<TreeSettings> {
    bench.memo(move |project| project.procedure(study).map(|own| own.settings).unwrap_or_default())
}
