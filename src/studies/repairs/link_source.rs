//! What other studies can take from a history: its present rate of repairs, as a frequency with a range.

use std::sync::Arc;

use super::job::LinkedRatesJob;
use super::model::Repairs;
use super::results::Results;
use super::scope::Scope;
use super::warning::Warning;
use crate::base::id::{ExpertId, ItemId, StudyId};
use crate::base::label::{Label, Language, fold};
use crate::base::page::Page;
use crate::base::problem::{Problem, Problems, Reason};
use crate::base::unit::Unit;
use crate::engine::fuzzy::Trapezoid;
use crate::engine::repairs::Estimate;
use crate::risk::quantity::{Aspect, Measure};
use crate::risk::repair_rate::{NameKey, RepairRate, Tags};
use crate::studies::links::text::without_list_signs;
use crate::studies::links::{LinkFailure, LinkSource, LinkedResults, Links, QuantityValue};
use crate::studies::{Content, Context, Study};

/// The menu of links lists modes, or tags, only if there are at most this many. Any can be linked by its text.
const MOST_OFFERED: usize = 60;

impl LinkSource for Repairs {
    fn offers(&self, _: &dyn Context, _: StudyId, measure: Measure) -> Vec<Aspect> {
        if measure != Measure::Frequency {
            return Vec::new();
        }
        let offered = |names: Vec<&str>| {
            if names.len() > MOST_OFFERED { Vec::new() } else { Vec::from_iter(names.into_iter().map(NameKey::of)) }
        };
        let mut scopes = vec![Scope::ALL];
        scopes.extend(offered(self.modes_in_order()).into_iter().map(|key| Scope { tag: None, mode: Some(key) }));
        scopes.extend(offered(self.tags_in_order()).into_iter().map(|key| Scope { tag: Some(key), mode: None }));
        scopes.into_iter().flat_map(Scope::rates).map(Aspect::Repairs).collect()
    }

    fn item_named(&self, _: ItemId) -> Option<(&str, &Label)> {
        None
    }

    fn repair_rate_text(&self, rate: RepairRate, t: Language) -> Option<String> {
        let whose = match rate.of {
            Tags::Average => t.rate_of_average_tag().to_owned(),
            Tags::All => t.rate_of_all_tags().to_owned(),
            Tags::One(tag) => t.rate_of_tag(tag.find(self.tag_spellings())?),
        };
        Some(match rate.mode {
            Some(mode) => whose + &t.of_one_mode(mode.find(self.mode_spellings())?),
            None => whose,
        })
    }

    fn event_code(&self, _: ItemId) -> Option<&str> {
        None
    }

    fn read_aspect(&self, _: &dyn Context, _: StudyId, text: &str, _: Option<char>) -> Result<Option<Aspect>, Reason> {
        Ok(Language::ALL.into_iter().find_map(|t| self.read_rate(&fold(text), t)).map(Aspect::Repairs))
    }

    fn aspect_as_subject(&self, _: Aspect, text: String, t: Language) -> String {
        t.the_repair_rate(&text)
    }

    fn page_of_result(&self, study: StudyId, aspect: Option<Aspect>) -> Page {
        aspect.and_then(rate_in).map_or(Scope::ALL, Scope::of_rate).page(study)
    }

    /// No link asks a history about an age.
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
        let mut scopes = Vec::new();
        for scope in links.linked_results(study).iter().copied().filter_map(rate_in).map(Scope::of_rate) {
            // A tag's rate is set against that of the average tag.
            for needed in [scope, Scope { tag: None, ..scope }] {
                if !scopes.contains(&needed) {
                    scopes.push(needed);
                }
            }
        }
        let parts = links.outcome(LinkedRatesJob::new(self, scopes))?;
        let warnings = parts.first().map_or_else(Vec::new, |part| part.cautions_as_warnings(study));
        Ok(Box::new(LinkedRates { parts, warnings }))
    }
}

fn rate_in(aspect: Aspect) -> Option<RepairRate> {
    if let Aspect::Repairs(rate) = aspect { Some(rate) } else { None }
}

impl Repairs {
    /// Reads a folded text as `repair_rate_text` writes it. A bare "rate" is not read, since it does not say whose.
    fn read_rate(&self, text: &str, t: Language) -> Option<RepairRate> {
        let spelled = |words: &str| fold(&without_list_signs(words));
        let read_tags = |text: &str| {
            let fleet = [(t.rate_of_average_tag(), Tags::Average), (t.rate_of_all_tags(), Tags::All)];
            let of_fleet = fleet.into_iter().find(|(words, _)| spelled(words) == text).map(|(_, tags)| tags);
            of_fleet.or_else(|| {
                self.tag_names().find(|tag| spelled(&t.rate_of_tag(tag)) == text).map(NameKey::of).map(Tags::One)
            })
        };
        if let Some(of) = read_tags(text) {
            return Some(RepairRate { of, mode: None });
        }
        self.mode_names().find_map(|mode| {
            let of = read_tags(text.strip_suffix(&spelled(&t.of_one_mode(mode)))?)?;
            Some(RepairRate { of, mode: Some(NameKey::of(mode)) })
        })
    }
}

/// The parts of a history that the project links to.
struct LinkedRates {
    parts: Arc<Vec<Arc<Results>>>,
    /// Those of the history itself, which all its parts share.
    warnings: Problems,
}

impl LinkedRates {
    fn part(&self, scope: Scope) -> Option<&Arc<Results>> {
        self.parts.iter().find(|part| part.scope == scope)
    }

    /// Why this may be the wrong rate to take, for all that it is worked out correctly.
    fn doubt_of_choice(&self, rate: RepairRate, results: &Results) -> Option<Warning> {
        match rate.of {
            Tags::All => None,
            Tags::Average => {
                let worst = results.worst_tag().filter(|tag| tag.standing.stands_out())?;
                Some(Warning::NotAllAverage(worst.name.clone(), worst.tally.repairs as f64 / worst.standing.expected))
            }
            Tags::One(_) => {
                let average = self.part(Scope { tag: None, mode: rate.mode })?.rate_of_one().value;
                let Estimate { value, bounds: [_, high] } = results.rate_of_one();
                (value < average && average <= high).then_some(Warning::KinderThanAverage(average))
            }
        }
    }
}

impl LinkedResults for LinkedRates {
    fn warnings(&self) -> &[Problem] {
        &self.warnings
    }

    /// The rate is a fuzzy triangle that spans its bounds.
    fn value_of(&self, aspect: Aspect) -> Result<QuantityValue, LinkFailure> {
        let rate = rate_in(aspect).ok_or(LinkFailure::Gone)?;
        let results = self.part(Scope::of_rate(rate)).ok_or(LinkFailure::Empty)?;
        results.year().ok_or(LinkFailure::Units)?;
        let Estimate { value, bounds: [low, high] } = results.linked_rate(rate.of);
        let triangle = Trapezoid::by_corner(|corner| [low, value, value, high][corner]);
        let doubts =
            results.doubts().into_iter().chain(self.doubt_of_choice(rate, results)).map(Reason::from).collect();
        Ok(QuantityValue { doubts, rests_on_records: true, ..QuantityValue::new(triangle.into(), Measure::Frequency) })
    }
}

impl Results {
    /// The rate that a link takes, given that these are the results of its scope.
    pub fn linked_rate(&self, of: Tags) -> Estimate {
        match of {
            Tags::Average | Tags::One(_) => self.rate_of_one(),
            Tags::All => self.rate_of_all(),
        }
    }
}
