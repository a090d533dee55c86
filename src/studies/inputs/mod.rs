//! The inputs of a project: each place that takes a frequency or a probability, whatever its kind of study.

pub mod generic;
pub mod listing;
pub mod notice;
pub mod origin;
mod words;

use super::links::{Links, QuantityValue};
use super::{Context, Study};
use crate::base::id::{ItemId, StudyId};
use crate::base::problem::{Problems, Reason};
use crate::kit::document::Edit;
use crate::kit::job::JobCache;
use crate::risk::action::Action;
use crate::risk::edit::RiskEdit;
use crate::risk::input::{Input, Occurrence, Part};
use crate::risk::quantity::{Measure, Quantity};

/// Picks inputs by their quantities, so that a large study copies only the names that are needed.
pub type Wanted<'a> = &'a dyn Fn(Option<Quantity>) -> bool;

/// A kind of study that takes frequencies and probabilities.
pub trait TakesInputs {
    /// Each quantity that it holds, and each blank that its results wait for.
    fn inputs(&self, study: StudyId, is_wanted: Wanted) -> Vec<Input>;

    /// The edit that gives each of these inputs the quantity that it comes with. None of those has typed numbers.
    fn setting(&self, study: StudyId, inputs: &[Input]) -> Edit;

    /// What the formula of an input comes to, before any record. Its part must be `Part::Formula`.
    fn formula_value(&self, _links: &mut Links, _input: &Input) -> Result<QuantityValue, Reason> {
        Err(Reason::Gone)
    }

    /// For each of these results, the items whose inputs it is worked out from. `None` is the study as a whole.
    fn items_behind(
        &self,
        context: &dyn Context,
        cache: &JobCache,
        study: StudyId,
        results: &[Option<ItemId>],
    ) -> Vec<Vec<ItemId>>;
}

impl Study {
    pub fn inputs(&self, is_wanted: Wanted) -> Vec<Input> {
        self.content.get().takes_inputs().map_or_else(Vec::new, |content| content.inputs(self.id, is_wanted))
    }

    /// The blanks that its results wait for.
    pub fn missing_inputs(&self) -> Vec<Input> {
        self.inputs(&|quantity| quantity.is_none())
    }
}

/// The inputs of every study, and the PFDs of the barriers that are still only proposed.
pub fn all_inputs(context: &dyn Context, is_wanted: Wanted) -> Vec<Input> {
    let mut inputs = Vec::from_iter(context.studies().iter().flat_map(|study| study.inputs(is_wanted)));
    let is_listed =
        |action: &&Action| action.is_pending() && action.proposed_pfd().is_some() && is_wanted(action.proposed_pfd());
    inputs.extend(context.actions().iter().filter(is_listed).filter_map(proposed_input));
    inputs
}

/// The PFD of the barrier that an action proposes. `None` if the action is about no study.
pub fn proposed_input(action: &Action) -> Option<Input> {
    let barrier = action.proposal.as_ref().map(|proposal| &proposal.label).filter(|label| !label.is_empty());
    Some(Input {
        study: action.about?.study,
        item: action.id,
        code: action.code.clone(),
        label: barrier.unwrap_or(&action.label).clone(),
        measure: Measure::Probability,
        quantity: action.proposed_pfd(),
        typed_unit: 1.0,
        occurrence: Occurrence::FailureOnDemand,
        part: Part::Main,
        source: String::new(),
    })
}

/// The edit that gives inputs of one study, or of the actions about it, the quantities that they come with.
pub fn setting(context: &dyn Context, study: StudyId, inputs: &[Input]) -> Result<Edit, Problems> {
    let content = context.study(study).and_then(|study| study.content.get().takes_inputs()).ok_or(Reason::Gone)?;
    let mut actions = context.actions().to_vec();
    let mut of_study = Vec::new();
    for input in inputs {
        match actions.iter_mut().find(|action| action.id == input.item) {
            Some(action) => action.proposal.get_or_insert_default().pfd = input.quantity,
            None => of_study.push(input.clone()),
        }
    }
    Ok(Edit::Batch(vec![content.setting(study, &of_study), RiskEdit::SetActions(actions).into()]))
}
