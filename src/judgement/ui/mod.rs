//! The tabs that every judgement has: items, answers, method, results and trust.

mod blank_sheet;
pub mod experts;
mod inputs;
mod method;
pub mod remarks;
mod results;
pub mod scale_picker;
pub mod scales;
mod trust;

pub use inputs::{Answers, Items, QuestionField};
pub use method::MethodTab;
pub use results::{Chosen, ItemWorking, Results, ShowMore};
pub use trust::{DisputeRules, TrustTab};

use super::analysis::{Judged, judge, judge_main_items};
use super::expertise::Expertise;
use crate::base::id::JudgementId;
use crate::base::label::Language;
use crate::kit::widgets::{Analysis, analysis};

pub type Bench = crate::kit::bench::Bench<dyn Expertise>;

pub fn bench() -> (Bench, Language) {
    Bench::find()
}

/// The results of all of a judgement's items.
pub fn judged(id: JudgementId) -> Analysis<Judged> {
    analysis(bench().0, move |context| judge(context, id))
}

/// The results of a judgement's items without their sub-items.
pub fn ranked(id: JudgementId) -> Analysis<Judged> {
    analysis(bench().0, move |context| judge_main_items(context, id))
}
