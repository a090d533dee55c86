//! A quantity's value: as it was given, or from the study that it links to.

use std::collections::HashMap;
use std::rc::Rc;
use std::sync::Arc;

use super::problem::LinkProblem;
use super::{LinkFailure, LinkedResults, QuantityValue, all_links, item_named, link_source, target_exists};
use crate::base::id::{ExpertId, ItemId, StudyId};
use crate::base::label::{Label, Language};
use crate::base::limit::Limit;
use crate::base::problem::{Place, Problem, Problems, Reason, StudyName};
use crate::kit::job::{AnyJob, Job, JobCache};
use crate::risk::input::{Input, quoted_with_code};
use crate::risk::quantity::{Aspect, Measure, Quantity};
use crate::risk::record::Record;
use crate::risk::record::problem::RecordProblem;
use crate::studies::Context;
use crate::studies::actions::proposed_links;
use crate::studies::inputs::all_inputs;

type SourceResults = Result<Rc<dyn LinkedResults>, LinkFailure>;

/// Follows the links of one study, and those of the studies that they lead to. Each source is worked out once.
pub struct Links<'a> {
    pub context: &'a dyn Context,
    cache: &'a JobCache,
    /// The studies that are being worked out, each for the one before it.
    trail: Vec<StudyId>,
    sources: HashMap<(StudyId, Option<ExpertId>), SourceResults>,
    /// The warnings of the sources, and of disputed items.
    pub warnings: Problems,
    /// Why the last link that had no value had none.
    pub last_failure: Option<LinkFailure>,
    /// The jobs that a worker has yet to run.
    awaited: Vec<AnyJob>,
    /// For each study, the results that the project links to. It is found when first needed.
    linked_results: Option<HashMap<StudyId, Vec<Aspect>>>,
    /// The project's inputs, for their names in a warning. They are found when first needed.
    named_inputs: Option<Vec<Input>>,
}

/// The slow jobs that the project's links wait for now. Others may follow from their outcomes.
pub fn awaited(context: &dyn Context, cache: &JobCache) -> Vec<AnyJob> {
    let mut links = Links::outside_any_study(context, cache);
    for link in all_links(context).into_iter().chain(proposed_links(context)) {
        if let Some(aspect) = link.aspect {
            // Following the link records the jobs that it waits for.
            _ = links.results_of(link.source, aspect.inspector());
        }
    }
    links.awaited
}

impl<'a> Links<'a> {
    pub fn new(context: &'a dyn Context, cache: &'a JobCache, study: StudyId) -> Self {
        Self::on_trail(context, cache, vec![study])
    }

    pub fn outside_any_study(context: &'a dyn Context, cache: &'a JobCache) -> Self {
        Self::on_trail(context, cache, Vec::new())
    }

    fn on_trail(context: &'a dyn Context, cache: &'a JobCache, trail: Vec<StudyId>) -> Self {
        Self {
            context,
            cache,
            trail,
            sources: HashMap::new(),
            warnings: Vec::new(),
            last_failure: None,
            awaited: Vec::new(),
            linked_results: None,
            named_inputs: None,
        }
    }

    /// The value of a quantity that must be of this measure. `code` names what holds the quantity.
    pub fn value(&mut self, quantity: Quantity, measure: Measure, code: &str) -> Result<QuantityValue, Reason> {
        match quantity {
            Quantity::Given(shape) => Ok(QuantityValue::new(shape.into(), measure)),
            Quantity::Link(study, aspect) => self.follow(study, aspect, measure, code).map_err(|failure| {
                let reason = self.reason(&failure, code.to_owned());
                self.last_failure = Some(failure);
                reason
            }),
            Quantity::Typical(id) => {
                let typical = self.context.typical_value(id).filter(|typical| typical.measure == measure);
                let typical = typical.ok_or_else(|| LinkProblem::TypicalGone(code.to_owned()))?;
                Ok(QuantityValue::new(typical.shape.into(), measure))
            }
            Quantity::Updated { prior, record } => {
                let prior = prior.map(|prior| self.value(prior.into(), measure, code)).transpose()?;
                self.updated(prior, record, measure, code)
            }
        }
    }

    /// A value as a record corrects it. The record's caveats join the warnings.
    pub fn updated(
        &mut self,
        prior: Option<QuantityValue>,
        record: Record,
        measure: Measure,
        code: &str,
    ) -> Result<QuantityValue, Reason> {
        let value = QuantityValue::updated(prior, record, measure)
            .map_err(|cause| RecordProblem::Unusable(code.to_owned(), Box::new(cause)))?;
        for &caveat in &value.caveats {
            let name = self.name_among_studies(code);
            self.warn(&[RecordProblem::Caveat(name, caveat).at(Place::Nowhere)]);
        }
        Ok(value)
    }

    /// The outcome of a job that a source needs.
    pub fn outcome<J: Job>(&mut self, job: J) -> Result<Arc<J::Outcome>, LinkFailure> {
        let job = AnyJob::from(job);
        let outcome = self.cache.outcome(&job).and_then(|outcome| outcome.of::<J>());
        if outcome.is_none() {
            self.awaited.push(job);
        }
        outcome.ok_or(LinkFailure::Pending)
    }

    /// The results of a study that any study, or any proposed barrier, links to.
    pub fn linked_results(&mut self, study: StudyId) -> &[Aspect] {
        let by_study = self.linked_results.get_or_insert_with(|| {
            let mut results = HashMap::<_, Vec<_>>::new();
            for link in all_links(self.context).into_iter().chain(proposed_links(self.context)) {
                results.entry(link.source).or_default().extend(link.aspect);
            }
            results
        });
        by_study.get(&study).map_or(&[], Vec::as_slice)
    }

    /// A warning, if two inputs that are taken to be independent rest on the same events. Each comes with its code.
    pub fn shared(
        &self,
        [(first_code, first), (second_code, second)]: [(&str, &QuantityValue); 2],
    ) -> Option<LinkProblem> {
        let code = |&(study, event): &(StudyId, ItemId)| link_source(self.context, study)?.event_code(event);
        let codes: Vec<String> = first.events.intersection(&second.events).filter_map(code).map(Into::into).collect();
        (!codes.is_empty()).then(|| LinkProblem::SharedEvents([first_code.into(), second_code.into()], codes))
    }

    fn follow(
        &mut self,
        study: StudyId,
        aspect: Aspect,
        measure: Measure,
        code: &str,
    ) -> Result<QuantityValue, LinkFailure> {
        if !target_exists(self.context, study, Some(aspect)) {
            return Err(LinkFailure::Gone);
        }
        let value = self.results_of(study, aspect.inspector())?.value_of(aspect)?;
        if value.is_disputed {
            let ends = [self.input_name(code), self.source_name(study, aspect)];
            self.warn(&[LinkProblem::LinkDisputed(ends).at(Place::Nowhere)]);
        }
        for doubt in &value.doubts {
            let ends = [self.input_name(code), self.source_name(study, aspect)];
            self.warn(&[LinkProblem::LinkDoubted(Box::new((ends, doubt.clone()))).at(Place::Nowhere)]);
        }
        if value.measure == measure { Ok(value) } else { Err(LinkFailure::Units) }
    }

    /// The name of an input of the study that is being worked out.
    fn input_name(&mut self, code: &str) -> Label {
        let study = self.trail.last().copied();
        let is_not_just_typed = |quantity| !matches!(quantity, None | Some(Quantity::Given(_)));
        let inputs = self.named_inputs.get_or_insert_with(|| all_inputs(self.context, &is_not_just_typed));
        let input = inputs.iter().find(|input| Some(input.study) == study && input.code == code);
        input.map_or_else(|| quoted_with_code(&Label::default(), code), Input::name)
    }

    /// The same, with the name of its study if a link has led there.
    fn name_among_studies(&mut self, code: &str) -> Label {
        let name = self.input_name(code);
        match self.trail.last().filter(|_| self.trail.len() > 1).and_then(|&study| self.context.study(study)) {
            Some(study) => Label::from_fn(|t| t.input_in_study(name.get(t), study.name.get(t))),
            None => name,
        }
    }

    /// The name of the item that a link takes, or of its study if it takes no single item.
    fn source_name(&self, study: StudyId, aspect: Aspect) -> Label {
        match aspect.item().and_then(|item| item_named(self.context, study, item)) {
            Some((code, label)) => quoted_with_code(label, code),
            None => self.context.study(study).map(|study| study.name.clone()).unwrap_or_default(),
        }
    }

    fn results_of(&mut self, study: StudyId, inspector: Option<ExpertId>) -> SourceResults {
        if let Some(start) = self.trail.iter().position(|&visited| visited == study) {
            return Err(LinkFailure::Loop([&self.trail[start..], &[study]].concat()));
        }
        if let Some(known) = self.sources.get(&(study, inspector)) {
            return known.clone();
        }
        Limit::Chain.check(self.trail.len()).map_err(|_| LinkFailure::TooFar)?;
        let source = link_source(self.context, study).ok_or(LinkFailure::Gone)?;
        self.trail.push(study);
        let results: SourceResults = source.work_out(self, study, inspector).map(Rc::from);
        self.trail.pop();
        if let Ok(results) = &results {
            self.warn(results.warnings());
        }
        self.sources.insert((study, inspector), results.clone());
        results
    }

    fn warn(&mut self, warnings: &[Problem]) {
        for warning in warnings {
            if !self.warnings.contains(warning) {
                self.warnings.push(warning.clone());
            }
        }
    }

    fn reason(&self, failure: &LinkFailure, code: String) -> Reason {
        match failure {
            LinkFailure::Gone => LinkProblem::LinkGone(code).into(),
            LinkFailure::Empty => LinkProblem::LinkEmpty(code).into(),
            LinkFailure::Units => LinkProblem::LinkUnits(code).into(),
            LinkFailure::Age => LinkProblem::LinkAge(code).into(),
            LinkFailure::Unbounded => LinkProblem::LinkUnbounded(code).into(),
            LinkFailure::Pending => LinkProblem::LinkPending(code).into(),
            LinkFailure::Loop(studies) => {
                LinkProblem::LinkLoop(code, studies.iter().filter_map(|&study| self.name_of(study)).collect()).into()
            }
            LinkFailure::TooFar => Reason::PastLimit(Limit::Chain),
        }
    }

    fn name_of(&self, study: StudyId) -> Option<StudyName> {
        let name = &self.context.study(study)?.name;
        Some(Language::ALL.map(|t| name.get(t).to_owned()))
    }
}
