//! Edits to a bowtie's rule bases, and what they tell the user.

use super::edit::BowtieEdit;
use super::model::slot::Slot;
use crate::base::id::StudyId;
use crate::engine::inference::{Switched, System};
use crate::kit::document::Edit;
use crate::studies::edit::ContentEdit;

/// What an edit to a rule base did besides its target. Rules go by the numbers that they had, and all else by its name.
#[derive(Debug, Clone, PartialEq)]
pub enum RuleBaseNotice {
    /// These terms left their variables, and took these rules along.
    RulesRemoved {
        terms: Vec<String>,
        rules: Vec<usize>,
    },
    /// These variables left their side, and these rules go on without them.
    RulesShortened {
        variables: Vec<String>,
        rules: Vec<usize>,
    },
    /// These linear terms lost the coefficient of an input that is gone.
    CoefficientsRemoved(Vec<String>),
    /// These terms got another curve or variable, and parameters to suit it.
    ParametersReset(Vec<String>),
    BecameConstants(Vec<String>),
    BecameTriangles(Vec<String>),
    TermsRestored(Vec<String>),
    /// The rule base of this name was in the slot before.
    Replaced(String),
}

impl RuleBaseNotice {
    /// What a change of defuzzifier did to the output terms, when it made a Mamdani system Sugeno's or the reverse.
    pub fn of_switch(Switched { system, converted, restored }: &Switched) -> Vec<Self> {
        let mut notices = Vec::new();
        if !converted.is_empty() {
            let became = if system.is_sugeno() { Self::BecameConstants } else { Self::BecameTriangles };
            notices.push(became(converted.clone()));
        }
        if !restored.is_empty() {
            notices.push(Self::TermsRestored(restored.clone()));
        }
        notices
    }
}

/// The edit that puts a rule base in a slot, and tells the user what else that changed.
pub fn put_with_notices(study: StudyId, slot: Slot, system: System, notices: Vec<RuleBaseNotice>) -> Edit {
    let mut edits = vec![BowtieEdit::PutRuleBase(slot, Box::new(system)).on(study)];
    edits.extend(notices.into_iter().map(|notice| Edit::Note(notice.into())));
    Edit::Batch(edits)
}
