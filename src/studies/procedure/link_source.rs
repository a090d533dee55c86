//! What other studies can take from a procedure: the probability that a step fails, or that any does.

use super::analysis::conditions::model_under;
use super::analysis::{Conditional, Model, model};
use super::model::Procedure;
use super::tabs::{CONDITIONS, TREE};
use crate::base::id::{ExpertId, ItemId, StudyId};
use crate::base::label::{Label, Language, fold};
use crate::base::page::Page;
use crate::base::problem::{Problem, Reason};
use crate::base::unit::Unit;
use crate::judgement::expert::Expert;
use crate::risk::quantity::{Aspect, Measure};
use crate::studies::factors::model::Factors;
use crate::studies::links::text::{is_spelling_of, item_with_code};
use crate::studies::links::{LinkFailure, LinkSource, LinkedResults, Links, QuantityValue};
use crate::studies::{Content, Context, Study};

impl Procedure {
    /// The inspectors of the factors study that its conditions name.
    fn tied_inspectors<'a>(&self, context: &'a dyn Context) -> &'a [Expert] {
        self.conditions.study.and_then(|study| Factors::of(context, study)).map_or(&[], |factors| &factors.inspectors)
    }

    /// A step by its code, or the words for any step.
    fn read_step(&self, text: &str) -> Option<Aspect> {
        let codes = Vec::from_iter(self.steps().iter().map(|step| (step.id, step.code.as_str())));
        match item_with_code(&codes, text) {
            Some(step) => Some(Aspect::Item(step)),
            None if is_spelling_of(text, Language::any_step) => Some(Aspect::AnyStep),
            None => None,
        }
    }

    /// A step under one inspector's conditions, as in `3 @ I1`.
    fn read_step_under(&self, context: &dyn Context, text: &str) -> Option<Aspect> {
        let [step, code] = Vec::from_iter(text.split('@'))[..] else { return None };
        let inspector = self.tied_inspectors(context).iter().find(|inspector| fold(&inspector.code) == fold(code))?;
        Some(Aspect::Under(self.read_step(step.trim())?.item(), inspector.id))
    }
}

impl LinkSource for Procedure {
    fn offers(&self, context: &dyn Context, _: StudyId, measure: Measure) -> Vec<Aspect> {
        if measure == Measure::Frequency {
            return Vec::new();
        }
        let steps = self.main_steps();
        let mut aspects: Vec<Aspect> = steps.iter().map(|(_, step)| Aspect::Item(step.id)).collect();
        aspects.push(Aspect::AnyStep);
        if !self.conditions.ties.is_empty() {
            let outcome = self.settings.outcome.or(steps.last().map(|(_, step)| step.id));
            for inspector in self.tied_inspectors(context) {
                aspects.extend([Aspect::Under(outcome, inspector.id), Aspect::Under(None, inspector.id)]);
            }
        }
        aspects
    }

    fn item_named(&self, item: ItemId) -> Option<(&str, &Label)> {
        let step = self.steps().get(self.failure.row_of(item)?)?;
        Some((&step.code, &step.label))
    }

    fn event_code(&self, _: ItemId) -> Option<&str> {
        None
    }

    fn read_aspect(
        &self,
        context: &dyn Context,
        _: StudyId,
        text: &str,
        _decimal: Option<char>,
    ) -> Result<Option<Aspect>, Reason> {
        Ok(self.read_step_under(context, text).or_else(|| self.read_step(text)))
    }

    fn aspect_as_subject(&self, aspect: Aspect, text: String, t: Language) -> String {
        if aspect.item().is_some() { t.linked_step(&text) } else { text }
    }

    fn page_of_result(&self, study: StudyId, aspect: Option<Aspect>) -> Page {
        match aspect.and_then(Aspect::inspector) {
            Some(inspector) => Page::Study(study, Some(CONDITIONS), Some(ItemId(inspector.0))),
            None => Page::Study(study, Some(TREE), aspect.and_then(Aspect::item)),
        }
    }

    fn age_unit(&self, _: &[Study]) -> Unit {
        Unit::Unstated
    }

    fn with_age_unit(&self, _: Unit) -> Option<Content> {
        None
    }

    fn work_out(
        &self,
        links: &mut Links,
        study: StudyId,
        inspector: Option<ExpertId>,
    ) -> Result<Box<dyn LinkedResults>, LinkFailure> {
        let model = match inspector {
            Some(inspector) => model_under(links.context, study, inspector),
            None => model(links.context, study),
        };
        let model = model.map_err(|_| LinkFailure::Empty)?;
        let conditional = model.conditional(&links.outcome(model.marginals_job())?);
        Ok(Box::new(SolvedProcedure { model, conditional }))
    }
}

/// The conditional model, as it was judged or under one inspector's conditions.
struct SolvedProcedure {
    model: Model,
    conditional: Conditional,
}

impl LinkedResults for SolvedProcedure {
    fn warnings(&self) -> &[Problem] {
        &self.model.warnings
    }

    fn value_of(&self, aspect: Aspect) -> Result<QuantityValue, LinkFailure> {
        let probability = match aspect {
            Aspect::AnyStep | Aspect::Under(None, _) => self.conditional.system,
            Aspect::Item(item) | Aspect::Under(Some(item), _) => {
                let step = self.model.steps.iter().position(|step| step.item.id == item).ok_or(LinkFailure::Empty)?;
                self.conditional.steps[step]
            }
            Aspect::FailedBy(..) | Aspect::Rate | Aspect::Pfd | Aspect::Repairs(_) => return Err(LinkFailure::Gone),
        };
        Ok(QuantityValue::new(probability.into(), Measure::Probability))
    }
}
