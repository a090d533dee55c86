//! The published lists of factors, from which a study can start.

use std::sync::Arc;

use crate::base::id::StudyId;
use crate::base::label::{Language, Words};
use crate::base::problem::Problems;
use crate::judgement::built_in::ScaleChoice;
use crate::judgement::lists::JudgementList;
use crate::studies::Context;

/// A published list of factors: its groups and its items, and the scale that their importance was judged on.
#[derive(Clone, Copy)]
pub struct FactorList {
    groups: &'static str,
    items: &'static str,
    pub scale: Words,
}

pub const ULTRASOUND_FACTORS: FactorList = FactorList {
    groups: include_str!("../../../assets/data/ultrasound/groups.csv"),
    items: include_str!("../../../assets/data/ultrasound/items.csv"),
    scale: Language::scale_ultrasound_importance,
};

pub const VIBRATION_FACTORS: FactorList = FactorList {
    groups: include_str!("../../../assets/data/vibration/groups.csv"),
    items: include_str!("../../../assets/data/vibration/items.csv"),
    scale: Language::scale_vibration_importance,
};

impl FactorList {
    /// Gives a study the list's scale, groups and factors.
    pub fn add_to(self, context: &dyn Context, study: StudyId) -> Result<Arc<dyn Context>, Problems> {
        let on_scale = context.after(&ScaleChoice::named(self.scale).choose(context, study.main(), Vec::new())?);
        let grouped = on_scale.with_table(JudgementList::Groups(study.main()), self.groups)?;
        grouped.with_table(JudgementList::Items(study.main()), self.items)
    }
}
