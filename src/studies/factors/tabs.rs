//! The tabs of a factors study that other kinds lack.

use crate::base::id::{StudyId, Topic};
use crate::base::page::Tab;
use crate::judgement::analysis::judge;
use crate::judgement::tabs::{ANSWERS, ITEMS, RESULTS, answers};
use crate::studies::Context;

pub const RATINGS: Tab = answers(Topic::Rating);
pub const INSPECTORS: Tab = Tab::new("inspectors");
pub const IMPROVE: Tab = Tab::new("improve");

/// How far a study's main judgement has come, where the work begins with a list of items.
pub fn furthest_of_main_judgement(context: &dyn Context, study: StudyId) -> Tab {
    if judge(context, study.main()).is_ok() {
        RESULTS
    } else if context.judgement(study.main()).is_some_and(|judgement| judgement.items.is_empty()) {
        ITEMS
    } else {
        ANSWERS
    }
}
