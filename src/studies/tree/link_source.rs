//! The gates and outcomes of a tree, as numbers that other studies can take.

use std::sync::Arc;

use super::analysis::{Request, Results, Subject, compile_with};
use super::model::Tree;
use super::tabs;
use crate::base::id::{ExpertId, ItemId, StudyId};
use crate::base::label::{Label, Language};
use crate::base::limit::Limit;
use crate::base::page::Page;
use crate::base::problem::{Problem, Reason};
use crate::base::unit::Unit;
use crate::risk::quantity::{Aspect, Measure};
use crate::studies::links::text::item_with_code;
use crate::studies::links::{LinkFailure, LinkSource, LinkedResults, Links, QuantityValue};
use crate::studies::{Content, Context, Study};

impl LinkSource for Tree {
    fn offers(&self, _: &dyn Context, _: StudyId, measure: Measure) -> Vec<Aspect> {
        let index = self.index();
        let wants_frequency = measure == Measure::Frequency;
        let mut offers = Vec::new();
        for top in self.tops().into_iter().take(Limit::Entries.most()) {
            if self.has_frequency_under(top.id, &index) == wants_frequency {
                offers.push(Aspect::Item(top.id));
            }
        }
        if wants_frequency {
            let final_outcomes = self.outcomes.iter().filter(|outcome| outcome.continues.is_none());
            offers.extend(final_outcomes.map(|outcome| Aspect::Item(outcome.id)));
        }
        offers
    }

    fn item_named(&self, item: ItemId) -> Option<(&str, &Label)> {
        match self.node(item) {
            Some(node) => Some((&node.code, &node.label)),
            None => self.outcome(item).map(|outcome| (&*outcome.code, &outcome.label)),
        }
    }

    fn event_code(&self, event: ItemId) -> Option<&str> {
        match self.node(event) {
            Some(node) => Some(&node.code),
            None => self.group(Some(event)).map(|group| &*group.code),
        }
    }

    fn read_aspect(
        &self,
        _: &dyn Context,
        _: StudyId,
        text: &str,
        _decimal: Option<char>,
    ) -> Result<Option<Aspect>, Reason> {
        let nodes = self.nodes.iter().map(|node| (node.id, &*node.code));
        let outcomes = self.outcomes.iter().map(|outcome| (outcome.id, &*outcome.code));
        Ok(item_with_code(&Vec::from_iter(nodes.chain(outcomes)), text).map(Aspect::Item))
    }

    fn aspect_as_subject(&self, _: Aspect, text: String, _: Language) -> String {
        text
    }

    fn page_of_result(&self, study: StudyId, aspect: Option<Aspect>) -> Page {
        Page::Study(study, Some(tabs::RESULTS), aspect.and_then(Aspect::item))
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
        _inspector: Option<ExpertId>,
    ) -> Result<Box<dyn LinkedResults>, LinkFailure> {
        links.last_failure = None;
        let tree = Tree::of(links.context, study).ok_or(LinkFailure::Gone)?;
        let compiled = Arc::new(compile_with(links, study, Arc::clone(tree)).map_err(|_| LinkFailure::Empty)?);
        let linked = links.linked_results(study).iter();
        let subjects: Vec<Subject> = linked.filter_map(|aspect| compiled.subject(aspect.item()?.0)).collect();
        // If a link of this tree is pending, loops or goes too far, a link to it fails for the same reason.
        if let Some(failure) = links.last_failure.take()
            && matches!(failure, LinkFailure::Pending | LinkFailure::Loop(_) | LinkFailure::TooFar)
            && subjects.iter().any(|&subject| compiled.target(subject).is_none())
        {
            return Err(failure);
        }
        let prepared = compiled.prepare(&Request::Linked(subjects));
        let solutions = links.outcome(prepared.job.clone())?;
        Ok(Box::new(prepared.results(&solutions).map_err(|_| LinkFailure::Empty)?))
    }
}

impl LinkedResults for Results {
    fn warnings(&self) -> &[Problem] {
        &self.compiled.warnings
    }

    fn value_of(&self, aspect: Aspect) -> Result<QuantityValue, LinkFailure> {
        let Aspect::Item(item) = aspect else { return Err(LinkFailure::Gone) };
        let compiled = &self.compiled;
        let subject = compiled.subject(item.0).ok_or(LinkFailure::Empty)?;
        // A frequency that may be too low is not passed on.
        if compiled.may_be_incomplete(subject) {
            return Err(LinkFailure::Empty);
        }
        let cuts = self.get(subject).ok_or(LinkFailure::Empty)?.average_or_end().alpha_cuts();
        let events = compiled.underlying_events(subject);
        let mut value = QuantityValue { events, ..QuantityValue::new(cuts, compiled.measure(subject)) };
        for part in compiled.values_behind(subject) {
            value.rest_on(part);
        }
        Ok(value)
    }
}
