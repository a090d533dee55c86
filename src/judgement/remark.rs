//! What an expert said of an item.

use crate::base::id::{ExpertId, ItemId, JudgementId};
use crate::base::label::Label;

/// What an expert said of an item, besides a term.
#[derive(Debug, Clone, PartialEq)]
pub struct Remark {
    pub expert: ExpertId,
    pub judgement: JudgementId,
    pub item: ItemId,
    /// As the form had them.
    pub code: String,
    pub label: Label,
    pub second_round: bool,
    pub cannot_judge: bool,
    pub comment: String,
}
