//! What other studies can take from an estimate: a pooled probability or frequency.

use super::tabs;
use crate::base::id::{ExpertId, ItemId, StudyId};
use crate::base::label::{Label, Language};
use crate::base::page::Page;
use crate::base::problem::{Place, Problem, Problems, Reason};
use crate::base::unit::Unit;
use crate::engine::alpha_cuts::AlphaCuts;
use crate::engine::classical_model::Spread;
use crate::engine::fuzzy::Trapezoid;
use crate::judgement::estimates::analysis::{Pooled, pool};
use crate::judgement::estimates::lists::EstimateList;
use crate::judgement::estimates::problem::EstimateWarning;
use crate::judgement::estimates::{Estimates, Question, QuestionUnit};
use crate::risk::quantity::{Aspect, Measure};
use crate::studies::links::text::item_with_code;
use crate::studies::links::{LinkFailure, LinkSource, LinkedResults, Links, QuantityValue};
use crate::studies::{Content, Context, Study};

/// What a unit measures, and the factor to a probability or to events per year. `None` if it is neither.
fn conversion(unit: &QuestionUnit) -> Option<(Measure, f64)> {
    match unit {
        QuestionUnit::Probability => Some((Measure::Probability, 1.0)),
        QuestionUnit::Percent => Some((Measure::Probability, 0.01)),
        QuestionUnit::Per(period) => Some((Measure::Frequency, period.year()?)),
        QuestionUnit::Unstated | QuestionUnit::In(_) | QuestionUnit::Other(_) => None,
    }
}

/// The pooled answer as other studies take it: the triangle of its 5% value, its mean and its 95% value.
pub fn linked_value(pooled: &Pooled, row: usize) -> Result<QuantityValue, LinkFailure> {
    let (measure, factor) = conversion(&pooled.estimates.questions[row].unit).ok_or(LinkFailure::Units)?;
    let Spread { low, high, mean, .. } = pooled.pool.answers[row].as_ref().ok_or(LinkFailure::Empty)?.spread;
    let most = if measure == Measure::Probability { 1.0 } else { f64::INFINITY };
    // A percentage such as a growth of 150% is no probability.
    let mut given = pooled.elicitation.questions[row].answers.iter().flat_map(|answer| &answer.quantiles);
    if given.any(|value| !(0.0..=most).contains(&(value * factor))) {
        return Err(LinkFailure::Units);
    }
    // A question's range is wider than its answers, so the pool's tails can pass 0 or 1.
    let [low, mean, high] = [low, mean, high].map(|value| (value * factor).clamp(0.0, most));
    let cuts = if low > 0.0 && mean > 0.0 {
        AlphaCuts::log_triangle(low, mean, high)
    } else {
        Trapezoid::new([0.0, mean, mean, high.max(mean)]).map_err(|_| LinkFailure::Units)?.into()
    };
    Ok(QuantityValue { is_disputed: pooled.is_disputed(row), ..QuantityValue::new(cuts, measure) })
}

impl LinkSource for Estimates {
    fn offers(&self, _: &dyn Context, _: StudyId, measure: Measure) -> Vec<Aspect> {
        let is_offered = |question: &&Question| {
            question.truth.is_none() && conversion(&question.unit).is_some_and(|(measured, _)| measured == measure)
        };
        self.questions.iter().filter(is_offered).map(|question| Aspect::Item(question.id)).collect()
    }

    fn item_named(&self, item: ItemId) -> Option<(&str, &Label)> {
        self.question(item).map(|question| (question.code.as_str(), &question.label))
    }

    /// Its values rest on no basic events, so there are none to name.
    fn event_code(&self, _: ItemId) -> Option<&str> {
        None
    }

    fn read_aspect(&self, _: &dyn Context, _: StudyId, text: &str, _: Option<char>) -> Result<Option<Aspect>, Reason> {
        let codes = Vec::from_iter(self.questions.iter().map(|question| (question.id, question.code.as_str())));
        Ok(item_with_code(&codes, text).map(Aspect::Item))
    }

    /// A question's code can stand as the subject of a sentence as it is.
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
        let name = links.context.study(study).ok_or(LinkFailure::Gone)?.name.clone();
        let pooled = pool(links.context, study).map_err(|_| LinkFailure::Empty)?;
        let linked = links.linked_results(study);
        let mut found = pooled.warnings_about(&|question| linked.contains(&Aspect::Item(question)));
        for (row, question) in self.questions.iter().enumerate() {
            if question.truth.is_some() && linked.contains(&Aspect::Item(question.id)) {
                let place = Place::row(EstimateList::Questions(study), row);
                found.push((EstimateWarning::KnownAnswerLinked(question.code.clone()), place));
            }
        }
        let mut warnings = Vec::new();
        for (warning, place) in found {
            warnings.push(EstimateWarning::InStudy(name.clone(), Box::new(warning)).at(place));
        }
        Ok(Box::new(LinkedEstimates { pooled, warnings }))
    }
}

struct LinkedEstimates {
    pooled: Pooled,
    warnings: Problems,
}

impl LinkedResults for LinkedEstimates {
    fn warnings(&self) -> &[Problem] {
        &self.warnings
    }

    fn value_of(&self, aspect: Aspect) -> Result<QuantityValue, LinkFailure> {
        let Aspect::Item(question) = aspect else { return Err(LinkFailure::Gone) };
        linked_value(&self.pooled, self.pooled.row_of(question).ok_or(LinkFailure::Gone)?)
    }
}
