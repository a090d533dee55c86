//! What an expert said of an item.

use crate::base::id::{ExpertId, ItemId, JudgementId};
use crate::base::label::Label;

/// What an expert said of an item, besides a term.
#[derive(Debug, Clone, PartialEq)]
pub struct Remark {
    pub expert: ExpertId,
    pub judgement: JudgementId,
    pub item: ItemId,
    /// The item's code and label, as the form had them.
    pub code: String,
    pub label: Label,
    /// The remark was made in the second round.
    pub second_round: bool,
    /// The expert answered "I cannot judge".
    pub cannot_judge: bool,
    pub comment: String,
}
