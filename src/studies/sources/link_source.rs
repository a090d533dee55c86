//! What other studies can take from the sources' consensus: the probability of failure by an age, and the failure rate.

use std::sync::Arc;

use super::analysis::{SourcesAnalysis, analyse};
use super::job::CleaningJob;
use super::model::Sources;
use super::tabs;
use crate::base::id::{ExpertId, ItemId, StudyId};
use crate::base::label::{Label, Language};
use crate::base::page::Page;
use crate::base::problem::{Problem, Reason};
use crate::base::unit::Unit;
use crate::engine::lifetime::LifeCurve;
use crate::risk::quantity::{Aspect, Measure};
use crate::studies::life::analysis::is_mean_past;
use crate::studies::life::link_doubt::LinkDoubt;
use crate::studies::life::link_source::{
    long_run_rate, offers_of_curve, read_aspect_of_curve, triangle_around, usual_age,
};
use crate::studies::links::{LinkFailure, LinkSource, LinkedResults, Links, QuantityValue};
use crate::studies::{Content, Context, Study};

impl LinkSource for Sources {
    fn offers(&self, context: &dyn Context, _: StudyId, measure: Measure) -> Vec<Aspect> {
        let unit = self.age_unit(context.studies());
        offers_of_curve(measure, self.age.or_else(|| usual_age(unit, self.ages())), unit)
    }

    fn item_named(&self, _: ItemId) -> Option<(&str, &Label)> {
        None
    }

    fn event_code(&self, _: ItemId) -> Option<&str> {
        None
    }

    fn read_aspect(
        &self,
        context: &dyn Context,
        _: StudyId,
        text: &str,
        decimal: Option<char>,
    ) -> Result<Option<Aspect>, Reason> {
        read_aspect_of_curve(text, decimal, self.age_unit(context.studies()))
    }

    fn aspect_as_subject(&self, aspect: Aspect, text: String, t: Language) -> String {
        if aspect == Aspect::Rate { t.the_rate().to_owned() } else { text }
    }

    fn page_of_result(&self, study: StudyId, _: Option<Aspect>) -> Page {
        Page::tab(study, tabs::CLEANING)
    }

    /// A study with no unit has that of the first of its life studies that has one.
    fn age_unit(&self, studies: &[Study]) -> Unit {
        if self.unit != Unit::Unstated {
            return self.unit;
        }
        for id in self.sources.iter().filter_map(|source| source.life) {
            if let Some(study) = studies.iter().find(|study| study.id == id)
                && let Content::Life(life) = &study.content
                && life.unit != Unit::Unstated
            {
                return life.unit;
            }
        }
        Unit::Unstated
    }

    fn with_age_unit(&self, unit: Unit) -> Option<Content> {
        (self.unit == Unit::Unstated).then(|| Content::Sources(Arc::new(Self { unit, ..self.clone() })))
    }

    fn work_out(
        &self,
        links: &mut Links,
        study: StudyId,
        _inspector: Option<ExpertId>,
    ) -> Result<Box<dyn LinkedResults>, LinkFailure> {
        let outcome = links.outcome(CleaningJob::new(links.context, self))?;
        let analysis = analyse(links.context, study, &outcome).map_err(|_| LinkFailure::Empty)?;
        let curve = analysis.consensus().ok_or(LinkFailure::Empty)?;
        Ok(Box::new(Consensus { analysis, curve }))
    }
}

/// The curve that the sources agree on. A value from it is a fuzzy number that spans those of the sources' own curves.
struct Consensus {
    analysis: SourcesAnalysis,
    curve: LifeCurve,
}

impl LinkedResults for Consensus {
    fn warnings(&self) -> &[Problem] {
        &self.analysis.warnings
    }

    fn value_of(&self, aspect: Aspect) -> Result<QuantityValue, LinkFailure> {
        let curves = self.analysis.sources.iter().map(|source| source.curve);
        let oldest_record = self.analysis.sources.iter().filter_map(|source| source.oldest_record).reduce(f64::max);
        let (mut value, doubt) = match aspect {
            Aspect::FailedBy(age, unit) => {
                let age = unit.convert(age.get(), self.analysis.unit).map_err(|_| LinkFailure::Age)?;
                let cuts = triangle_around(self.curve.probability(age), curves.map(|curve| curve.probability(age)));
                let is_past = oldest_record.is_some_and(|oldest| age > oldest);
                (QuantityValue::new(cuts, Measure::Probability), is_past.then_some(LinkDoubt::AgePastRecords))
            }
            Aspect::Rate => {
                let is_past = oldest_record.is_some_and(|oldest| is_mean_past(self.curve, oldest));
                (long_run_rate(self.curve, curves, self.analysis.unit)?, is_past.then_some(LinkDoubt::MeanPastRecords))
            }
            Aspect::Item(_) | Aspect::AnyStep | Aspect::Under(..) | Aspect::Pfd | Aspect::Repairs(_) => {
                return Err(LinkFailure::Gone);
            }
        };
        value.rests_on_records = oldest_record.is_some();
        value.doubts.extend(doubt.map(Reason::from));
        Ok(value)
    }
}
