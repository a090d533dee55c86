//! What other studies can take from a safety function: its PFD.

use super::analysis::{Achieved, analyse};
use super::lists::SifList;
use super::model::Sif;
use super::problem::SifWarning;
use super::tabs;
use crate::base::id::{ExpertId, ItemId, StudyId};
use crate::base::label::{Label, Language, fold};
use crate::base::page::Page;
use crate::base::problem::{Place, Problem, Problems, Reason};
use crate::base::unit::Unit;
use crate::risk::quantity::{Aspect, Measure};
use crate::studies::links::{LinkFailure, LinkSource, LinkedResults, Links, QuantityValue};
use crate::studies::{Content, Context, Study};

impl LinkSource for Sif {
    fn offers(&self, _: &dyn Context, _: StudyId, measure: Measure) -> Vec<Aspect> {
        if measure == Measure::Probability { vec![Aspect::Pfd] } else { Vec::new() }
    }

    fn item_named(&self, _: ItemId) -> Option<(&str, &Label)> {
        None
    }

    /// Its events are its subsystems. They have no codes, so they go by their names.
    fn event_code(&self, event: ItemId) -> Option<&str> {
        let subsystem = self.subsystems.iter().find(|subsystem| subsystem.id == event)?;
        Some(subsystem.label.or(Language::English, "SIF"))
    }

    fn read_aspect(&self, _: &dyn Context, _: StudyId, text: &str, _: Option<char>) -> Result<Option<Aspect>, Reason> {
        Ok(matches!(&*fold(text), "pfd" | "pfdavg").then_some(Aspect::Pfd))
    }

    fn aspect_as_subject(&self, _: Aspect, _: String, t: Language) -> String {
        t.sif_its_pfd().to_owned()
    }

    fn page_of_result(&self, study: StudyId, _: Option<Aspect>) -> Page {
        Page::tab(study, tabs::VERIFICATION)
    }

    fn age_unit(&self, _: &[Study]) -> Unit {
        Unit::Unstated
    }

    fn with_age_unit(&self, _: Unit) -> Option<Content> {
        None
    }

    /// It never looks for its target, which comes from the very study that follows this link.
    fn work_out(
        &self,
        links: &mut Links,
        study: StudyId,
        _inspector: Option<ExpertId>,
    ) -> Result<Box<dyn LinkedResults>, LinkFailure> {
        links.last_failure = None;
        let achieved = analyse(self, study, links).map_err(|_| match links.last_failure.take() {
            Some(failure @ (LinkFailure::Pending | LinkFailure::Loop(_) | LinkFailure::TooFar)) => failure,
            _ => LinkFailure::Empty,
        })?;
        let name = links.context.study(study).map(|study| study.name.clone()).unwrap_or_default();
        let named = |warning: SifWarning| {
            SifWarning::InFunction(name.clone(), Box::new(warning)).at(Place::list(SifList::Subsystems(study)))
        };
        let warnings = achieved.warnings().into_iter().map(named).collect();
        let value = QuantityValue::new(achieved.credited_pfd(), Measure::Probability);
        let best_pfd = achieved.is_unproven().then_some(1.0);
        let floor = achieved.sil_by_fault_tolerance().floor();
        let Achieved { mut events, rests_on_records, .. } = achieved;
        events.extend(self.subsystems.iter().map(|subsystem| (study, subsystem.id)));
        let pfd = QuantityValue { events, best_pfd, floor, rests_on_records, ..value };
        Ok(Box::new(LinkedFunction { pfd, warnings }))
    }
}

struct LinkedFunction {
    pfd: QuantityValue,
    warnings: Problems,
}

impl LinkedResults for LinkedFunction {
    fn warnings(&self) -> &[Problem] {
        &self.warnings
    }

    fn value_of(&self, aspect: Aspect) -> Result<QuantityValue, LinkFailure> {
        if aspect == Aspect::Pfd { Ok(self.pfd.clone()) } else { Err(LinkFailure::Gone) }
    }
}
