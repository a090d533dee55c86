//! A project's gaps: every deciding risk of its studies that is not an undoubted "met", with what is being done, and
//! every safety function that is not shown to reach its target.

mod findings;
pub mod standing;
pub mod table;
mod words;

use std::collections::{HashMap, HashSet};

use super::assessing::Forecast;
use super::equal_weights::UnderEqualWeights;
use super::inputs::generic::{GenericVerdict, generic_verdicts};
use super::kind::Reporting;
use super::links::all_links;
use super::verdicts::{StudyVerdict, verdicts_of, verdicts_on};
use super::{Context, Study};
use crate::base::id::{ItemId, StudyId};
use crate::base::label::Language;
use crate::base::problem::Problem;
use crate::base::sorting::OrderBy;
use crate::kit::finding::{Finding, Tone};
use crate::risk::action::{Action, BarrierOrigin, Status};
use crate::risk::judged::JudgedRisk;
use crate::risk::quantity::{Aspect, Measure};

/// Whether a study can hold gaps: it judges risks, or it is a safety function.
pub fn can_hold_gaps(context: &dyn Context, study: &Study) -> bool {
    study.content.get().assessing().is_some() || is_safety_function(context, study)
}

/// A safety function is a study that gives others its probability of failure on demand (PFD).
pub fn is_safety_function(context: &dyn Context, study: &Study) -> bool {
    let source = study.content.get().link_source();
    source.is_some_and(|source| source.offers(context, study.id, Measure::Probability).contains(&Aspect::Pfd))
}

/// The risks of one study, now and with the barriers that are proposed for it.
#[derive(Debug, Clone, PartialEq)]
pub struct Assessment {
    pub study: StudyId,
    pub risks: Vec<JudgedRisk>,
    forecast: Forecast,
    /// A safety function's verdict, once it has a PFD.
    verification: Option<Finding>,
    /// Its verdicts that equal weights would change, as they would then be.
    under_equal_weights: Vec<StudyVerdict>,
    generic: Vec<GenericVerdict>,
}

impl Assessment {
    /// `None` for a study that cannot hold gaps.
    pub fn of(reporting: Reporting) -> Option<Self> {
        let Reporting { context, cache, study, t, .. } = reporting;
        let shown = context.study(study).filter(|shown| can_hold_gaps(context, shown))?;
        let risks = shown.content.get().assessing().map(|assessing| assessing.risks(reporting));
        let actual = || Some(risks.as_ref().map_or_else(|| verdicts_of(reporting), |risks| verdicts_on(risks, t)));
        let compared = UnderEqualWeights::against(context, cache, study, t, actual);
        let common = Self {
            under_equal_weights: compared.map_or_else(Vec::new, |compared| compared.differing),
            generic: generic_verdicts(reporting),
            ..Self::awaited(study)
        };
        let Some((assessing, risks)) = shown.content.get().assessing().zip(risks) else {
            let verification = shown.content.get().summary(reporting).findings.into_iter().next();
            return Some(Self { verification, ..common });
        };
        let proposed = Vec::from_iter(context.actions().iter().filter(|action| action.proposes_to(study)));
        let proposing = assessing.proposing().filter(|_| !proposed.is_empty());
        let forecast = proposing.map_or_else(Forecast::default, |study| study.forecast(reporting, &proposed, None));
        Some(Self { risks, forecast, ..common })
    }

    /// That of a study whose results are not at hand. It counts as not judged.
    pub fn awaited(study: StudyId) -> Self {
        Self {
            study,
            risks: Vec::new(),
            forecast: Forecast::default(),
            verification: None,
            under_equal_weights: Vec::new(),
            generic: Vec::new(),
        }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Gap {
    pub risk: JudgedRisk,
    /// The actions on it that are not cancelled, with those that are still to be done first.
    pub actions: Vec<Action>,
    /// The risk once the open actions are done. `None` if none of its own proposes a barrier.
    pub once_done: Option<JudgedRisk>,
}

/// A safety function that is not shown to reach its target.
#[derive(Debug, Clone, PartialEq)]
pub struct Shortfall {
    pub study: StudyId,
    pub verdict: Finding,
}

/// A study that gives no verdict, or none on some of its parts.
#[derive(Debug, Clone, PartialEq)]
pub struct Unjudged {
    pub study: StudyId,
    /// By name. There are none if the whole study has no verdict.
    pub parts: Vec<String>,
}

#[derive(Debug, Clone, PartialEq, Default)]
pub struct Gaps {
    /// The largest reduction is first.
    pub ranked: Vec<Gap>,
    /// How many deciding risks there are, met or not.
    pub judged: usize,
    /// The verdict on each safety function that is not an undoubted "met".
    pub functions: Vec<Shortfall>,
    pub unjudged: Vec<Unjudged>,
    /// The parts that get no verdict because no harm is stated for them, by name.
    pub harmless: Vec<String>,
    /// How many risks that are met now would no longer be, with the proposed barriers.
    pub would_open: usize,
    /// The verdicts that equal weights for the experts would change, as they would then be.
    pub under_equal_weights: Vec<StudyVerdict>,
    /// The verdicts that rest on generic values, met or not.
    pub generic: Vec<GenericVerdict>,
    /// Says so if some limits are still those that a new project starts with.
    pub warning: Option<Problem>,
}

impl Gaps {
    pub fn of<'a>(context: &dyn Context, assessments: impl IntoIterator<Item = &'a Assessment>, t: Language) -> Self {
        let mut gaps = Self::default();
        let mut harms = Vec::new();
        for assessment in assessments {
            let study = assessment.study;
            gaps.under_equal_weights.extend(assessment.under_equal_weights.iter().cloned());
            gaps.generic.extend(assessment.generic.iter().cloned());
            if let Some(verdict) = &assessment.verification {
                gaps.functions
                    .extend((verdict.tone() != Tone::Good).then(|| Shortfall { study, verdict: verdict.clone() }));
                continue;
            }
            gaps.add_study(context, assessment);
            let assessing = context.study(study).and_then(|study| study.content.get().assessing());
            gaps.harmless.extend(assessing.into_iter().flat_map(|assessing| assessing.harmless_parts(t)));
            gaps.unjudged.extend(unjudged(context, assessment, t));
            let placings = assessment.risks.iter().flat_map(|risk| &risk.placings);
            harms.extend(placings.filter(|placing| placing.typed_limit.is_none()).map(|placing| &placing.harm));
        }
        gaps.warning = context.risk_criteria().illustrative_warning(harms);
        gaps.ranked.order_by(|first, second| standing::compare(&second.risk, &first.risk));
        gaps
    }

    /// Whether anything has a verdict that is worth summing up.
    pub fn has_verdicts(&self) -> bool {
        self.judged > 0
            || !self.functions.is_empty()
            || !self.under_equal_weights.is_empty()
            || !self.generic.is_empty()
    }

    fn add_study(&mut self, context: &dyn Context, Assessment { risks, forecast, .. }: &Assessment) {
        let actions = context.actions();
        let placed = HashMap::<ItemId, _>::from_iter(forecast.placed.iter().map(|one| (one.action, &one.installed)));
        let mut by_part: HashMap<ItemId, Vec<usize>> = HashMap::new();
        for (index, action) in actions.iter().enumerate().filter(|(_, action)| action.status != Status::Cancelled) {
            // A new PFD for a barrier acts wherever that barrier stands, whatever the action is about.
            let changed = placed.get(&action.id).filter(|one| matches!(one.origin, BarrierOrigin::Replacing(_)));
            for part in action.about.iter().chain(changed.map(|installed| &installed.barrier)) {
                by_part.entry(part.item).or_default().push(index);
            }
        }
        let later = HashMap::<ItemId, _>::from_iter(forecast.risks.iter().map(|risk| (risk.subject.item, risk)));
        for risk in risks.iter().filter(|risk| risk.decides) {
            self.judged += 1;
            let later = later.get(&risk.subject.item).copied();
            if !risk.is_gap() {
                if later.is_some_and(JudgedRisk::is_gap) {
                    self.would_open += 1;
                }
                continue;
            }
            let indices =
                HashSet::<&usize>::from_iter(risk.parts.iter().filter_map(|part| by_part.get(part)).flatten());
            let mut indices = Vec::from_iter(indices.into_iter().copied());
            indices.order_by_key(|&index| (!actions[index].is_pending(), index));
            let is_touched = indices.iter().any(|&index| placed.contains_key(&actions[index].id));
            self.ranked.push(Gap {
                risk: risk.clone(),
                actions: indices.into_iter().map(|index| actions[index].clone()).collect(),
                once_done: later.filter(|_| is_touched).cloned(),
            });
        }
    }
}

/// `None` if the study's verdicts take in all of it, or it only gives numbers to others, as a fault tree can.
fn unjudged(context: &dyn Context, Assessment { study, risks, .. }: &Assessment, t: Language) -> Option<Unjudged> {
    let study = *study;
    let Some(assessing) = context.study(study)?.content.get().assessing() else {
        return Some(Unjudged { study, parts: Vec::new() });
    };
    if risks.is_empty() {
        let only_gives_numbers = assessing.subjects(study, t, &|_| true).is_empty()
            && all_links(context).iter().any(|link| link.source == study);
        return (!only_gives_numbers).then_some(Unjudged { study, parts: Vec::new() });
    }
    let parts = assessing.unjudged_parts(t);
    (!parts.is_empty()).then_some(Unjudged { study, parts })
}
