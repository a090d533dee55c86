//! Edits to what a factors study holds besides its judgements.

use std::sync::Arc;

use super::model::{FactorLimits, Factors};
use crate::base::id::StudyId;
use crate::base::problem::{Problem, gone};
use crate::studies::edit::{ContentEdit, Editing};

#[derive(Debug)]
pub enum FactorsEdit {
    SetLimits(FactorLimits),
}

impl ContentEdit for FactorsEdit {
    fn apply(self: Box<Self>, study: StudyId, editing: &mut Editing) -> Result<(), Problem> {
        let factors = Arc::make_mut(Factors::of_mut(editing.study(study)?).ok_or_else(gone)?);
        match *self {
            Self::SetLimits(limits) => factors.limits = limits,
        }
        Ok(())
    }
}
