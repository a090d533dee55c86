//! What other studies can take from a panel: an item's probability or frequency.

use super::model::Panel;
use crate::base::id::{ExpertId, ItemId, StudyId};
use crate::base::label::{Label, Language};
use crate::base::page::Page;
use crate::base::problem::{Problem, Reason};
use crate::base::unit::Unit;
use crate::engine::alpha_cuts::AlphaCuts;
use crate::engine::conversion::Reading;
use crate::judgement::analysis::{Judged, judge};
use crate::judgement::model::Conversion;
use crate::judgement::scale::Meaning;
use crate::judgement::tabs::RESULTS;
use crate::risk::quantity::{Aspect, Measure};
use crate::studies::links::text::item_with_code;
use crate::studies::links::{LinkFailure, LinkSource, LinkedResults, Links, QuantityValue};
use crate::studies::{Content, Context, Study};

impl LinkSource for Panel {
    fn offers(&self, context: &dyn Context, study: StudyId, measure: Measure) -> Vec<Aspect> {
        let meaning = context.scale_of(study.main()).map(|scale| scale.meaning);
        let offered = match (meaning, self.judgement.conversion) {
            (None, _) | (Some(Meaning::Position), Conversion::None) => return Vec::new(),
            (Some(Meaning::Position | Meaning::LogProbability), _) => Measure::Probability,
            (Some(Meaning::LogFrequency), _) => Measure::Frequency,
        };
        if offered != measure {
            return Vec::new();
        }
        self.judgement.items.iter().map(|item| Aspect::Item(item.id)).collect()
    }

    fn item_named(&self, item: ItemId) -> Option<(&str, &Label)> {
        let item = &self.judgement.items[self.judgement.row_of(item)?];
        Some((&item.code, &item.label))
    }

    /// A panel's values rest on no basic events, so there are none to name.
    fn event_code(&self, _: ItemId) -> Option<&str> {
        None
    }

    fn read_aspect(
        &self,
        _: &dyn Context,
        _: StudyId,
        text: &str,
        _decimal: Option<char>,
    ) -> Result<Option<Aspect>, Reason> {
        let codes = Vec::from_iter(self.judgement.items.iter().map(|item| (item.id, item.code.as_str())));
        Ok(item_with_code(&codes, text).map(Aspect::Item))
    }

    /// An item's code can stand as the subject of a sentence as it is.
    fn aspect_as_subject(&self, _: Aspect, text: String, _: Language) -> String {
        text
    }

    fn page_of_result(&self, study: StudyId, aspect: Option<Aspect>) -> Page {
        Page::Study(study, Some(RESULTS), aspect.and_then(Aspect::item))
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
        let judged = judge(links.context, study.main()).map_err(|_| LinkFailure::Empty)?;
        Ok(Box::new(PanelResults(judged)))
    }
}

struct PanelResults(Judged);

impl LinkedResults for PanelResults {
    fn warnings(&self) -> &[Problem] {
        &self.0.warnings
    }

    fn value_of(&self, aspect: Aspect) -> Result<QuantityValue, LinkFailure> {
        let Self(judged) = self;
        let Aspect::Item(item) = aspect else { return Err(LinkFailure::Gone) };
        let result =
            judged.judgement.row_of(item).and_then(|row| judged.results[row].as_ref()).ok_or(LinkFailure::Empty)?;
        if judged.reading == Reading::Position {
            return Err(LinkFailure::Units);
        }
        let shape = result.aggregate;
        // The pessimistic case is the highest term that any expert chose.
        let highest = result.pooled().and_then(|pooled| pooled.camps.iter().map(|camp| camp.term).max());
        let worst = highest.map_or(shape, |term| judged.all_answers.terms[term]);
        let cuts =
            AlphaCuts { pessimistic: [worst.low().max(shape.low()), worst.high().max(shape.high())], ..shape.into() };
        let cuts = cuts.map(|value| judged.reading.convert(value).unwrap_or(value));
        let measure = if judged.reading == Reading::LogFrequency { Measure::Frequency } else { Measure::Probability };
        Ok(QuantityValue { is_disputed: result.is_disputed(), ..QuantityValue::new(cuts, measure) })
    }
}
