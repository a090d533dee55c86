//! The failure rates that a safety function takes.

use super::edit::SifEdit;
use super::model::{Failures, Sif, Subsystem};
use super::units::{FailureRate, RateUnit};
use crate::base::id::{ItemId, StudyId};
use crate::kit::document::Edit;
use crate::kit::job::JobCache;
use crate::risk::input::{Input, Occurrence, Part};
use crate::risk::quantity::Measure;
use crate::studies::Context;
use crate::studies::edit::ContentEdit;
use crate::studies::inputs::{TakesInputs, Wanted};

impl Failures {
    fn occurrence(self) -> Occurrence {
        match self {
            Self::Undetected => Occurrence::UndetectedFailure,
            Self::Detected => Occurrence::DetectedFailure,
        }
    }
}

impl Subsystem {
    /// One of its rates. `row` is the subsystem's index.
    pub fn input(&self, study: StudyId, row: usize, failures: Failures) -> Input {
        let rate = self.rate(failures);
        Input {
            study,
            item: self.id,
            code: failures.code(row),
            label: self.label.clone(),
            measure: Measure::Frequency,
            quantity: rate.map(|rate| rate.quantity),
            typed_unit: rate.map_or(1.0, |rate| rate.unit.yearly()),
            occurrence: failures.occurrence(),
            part: Part::Main,
            source: self.source.clone(),
        }
    }
}

impl TakesInputs for Sif {
    /// Its results do not wait for a λDD, since a blank one counts as 0.
    fn inputs(&self, study: StudyId, is_wanted: Wanted) -> Vec<Input> {
        let mut inputs = Vec::new();
        for (row, subsystem) in self.subsystems.iter().enumerate() {
            for failures in Failures::ALL {
                let quantity = subsystem.rate(failures).map(|rate| rate.quantity);
                if is_wanted(quantity) && (quantity.is_some() || failures == Failures::Undetected) {
                    inputs.push(subsystem.input(study, row, failures));
                }
            }
        }
        inputs
    }

    /// Its one result, the PFD, rests on every subsystem.
    fn items_behind(&self, _: &dyn Context, _: &JobCache, _: StudyId, results: &[Option<ItemId>]) -> Vec<Vec<ItemId>> {
        vec![self.subsystems.iter().map(|subsystem| subsystem.id).collect(); results.len()]
    }

    fn setting(&self, study: StudyId, inputs: &[Input]) -> Edit {
        let mut sif = self.clone();
        for subsystem in &mut sif.subsystems {
            for failures in Failures::ALL {
                let place = (subsystem.id, failures.occurrence());
                if let Some(input) = inputs.iter().find(|input| (input.item, input.occurrence) == place) {
                    *subsystem.rate_mut(failures) =
                        input.quantity.map(|quantity| FailureRate { quantity, unit: RateUnit::PerYear });
                }
            }
        }
        SifEdit::Set(Box::new(sif)).on(study)
    }
}
