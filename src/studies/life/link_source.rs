//! What other studies can take from a life curve: the probability of failure by an age, and the failure rate.

use super::analysis::{LifeAnalysis, analyse};
use super::job::FitJob;
use super::link_doubt::LinkDoubt;
use super::model::{BoundsMethod, Life};
use super::ranking::DIFFERENT_CHANCES;
use super::tabs;
use crate::base::id::{ExpertId, ItemId, StudyId};
use crate::base::label::{Label, Language};
use crate::base::page::Page;
use crate::base::problem::{Problem, Problems, Reason};
use crate::base::read_number as number;
use crate::base::unit::Unit;
use crate::engine::alpha_cuts::AlphaCuts;
use crate::engine::fuzzy::Trapezoid;
use crate::engine::lifetime::{Bounds, LifeCurve};
use crate::engine::value::Positive;
use crate::engine::weibull::Weibull;
use crate::kit::table::roles::split_unit;
use crate::risk::quantity::{Aspect, Measure};
use crate::studies::links::text::is_spelling_of;
use crate::studies::links::{LinkFailure, LinkSource, LinkedResults, Links, QuantityValue};
use crate::studies::{Content, Context, Study};

/// Fisher's bounds are doubted if the likelihood ratio's upper bound is more than this many times theirs.
const MUCH_HIGHER: f64 = 1.25;

impl LinkSource for Life {
    fn offers(&self, _: &dyn Context, _: StudyId, measure: Measure) -> Vec<Aspect> {
        let age = self.period.or(self.age).or_else(|| usual_age(self.unit, self.ages()));
        offers_of_curve(measure, age, self.unit)
    }

    fn item_named(&self, _: ItemId) -> Option<(&str, &Label)> {
        None
    }

    fn event_code(&self, _: ItemId) -> Option<&str> {
        None
    }

    fn read_aspect(
        &self,
        _: &dyn Context,
        _: StudyId,
        text: &str,
        decimal: Option<char>,
    ) -> Result<Option<Aspect>, Reason> {
        read_aspect_of_curve(text, decimal, self.unit)
    }

    fn aspect_as_subject(&self, aspect: Aspect, text: String, t: Language) -> String {
        if aspect == Aspect::Rate { t.the_rate().to_owned() } else { text }
    }

    fn page_of_result(&self, study: StudyId, _: Option<Aspect>) -> Page {
        Page::tab(study, tabs::FIT)
    }

    fn age_unit(&self, _: &[Study]) -> Unit {
        self.unit
    }

    /// A life study draws on no other, so it never takes a unit from one.
    fn with_age_unit(&self, _: Unit) -> Option<Content> {
        None
    }

    fn work_out(
        &self,
        links: &mut Links,
        study: StudyId,
        _inspector: Option<ExpertId>,
    ) -> Result<Box<dyn LinkedResults>, LinkFailure> {
        let fits = links.outcome(FitJob::new(self))?;
        let analysis = analyse(study, self, &fits).map_err(|_| LinkFailure::Empty)?;
        Ok(Box::new(LinkedCurve { warnings: analysis.warnings_on_curve(), analysis }))
    }
}

/// A study's curve as links see it. A value from a fitted curve spans its confidence bounds, and one from a typed
/// curve is crisp.
struct LinkedCurve {
    analysis: LifeAnalysis,
    warnings: Problems,
}

impl LinkedResults for LinkedCurve {
    fn warnings(&self) -> &[Problem] {
        &self.warnings
    }

    fn value_of(&self, aspect: Aspect) -> Result<QuantityValue, LinkFailure> {
        let value = match aspect {
            Aspect::FailedBy(age, unit) => {
                let age = unit.convert(age.get(), self.analysis.life.unit).map_err(|_| LinkFailure::Age)?;
                Ok(linked_probability(&self.analysis, age))
            }
            Aspect::Rate => linked_rate(&self.analysis),
            Aspect::Item(_) | Aspect::AnyStep | Aspect::Under(..) | Aspect::Pfd | Aspect::Repairs(_) => {
                Err(LinkFailure::Gone)
            }
        };
        Ok(QuantityValue { rests_on_records: self.analysis.fitted.is_some(), ..value? })
    }
}

/// Returns the probability of failure by an age. An open upper bound takes the range to 1.
fn linked_probability(analysis: &LifeAnalysis, age: f64) -> QuantityValue {
    let range = analysis.probability_range(age).into_iter().flatten();
    let mut value = QuantityValue::new(triangle_around(analysis.curve.probability(age), range), Measure::Probability);
    if analysis.probability_bounds(age).is_some_and(|bounds| bounds.high.is_none()) {
        value.doubts.push(LinkDoubt::OpenAbove.into());
    }
    if analysis.is_past_records(age) {
        value.doubts.push(LinkDoubt::AgePastRecords.into());
    }
    if analysis.fitted.is_some() && age <= analysis.curve.location() {
        value.doubts.push(LinkDoubt::BeforeLocation.into());
    }
    add_higher_readings(&mut value, analysis, &|curve| curve.probability(age));
    value
}

/// Returns the long-run rate. No range can stand for an open upper bound, so with one the link has no value.
fn linked_rate(analysis: &LifeAnalysis) -> Result<QuantityValue, LinkFailure> {
    let (curve, unit) = (analysis.curve, analysis.life.unit);
    let years = years_per_unit(unit)?;
    let rate_of = |curve: LifeCurve| 1.0 / (years * curve.mean());
    let bounds = match (curve, analysis.bounds_method()) {
        // Fisher's bounds on a Weibull's rate are those on its scale, with the shape held.
        (LifeCurve::Weibull(weibull), BoundsMethod::Fisher) => analysis.scale_bounds().map(|scales| {
            let rate_at = |scale: f64| rate_of(Weibull { scale, ..weibull }.into());
            Bounds { low: scales.high.map(rate_at), high: scales.low.map(rate_at) }
        }),
        _ => analysis.bounds_of(rate_of),
    };
    let range = match bounds {
        None if analysis.fitted.is_none() => Vec::new(),
        Some(Bounds { low, high: Some(high) }) if high.is_finite() => vec![low.unwrap_or(0.0), high],
        _ => return Err(LinkFailure::Unbounded),
    };
    let mut value = rate_around(rate_of(curve), range.into_iter())?;
    if analysis.is_mean_past_records() {
        value.doubts.push(LinkDoubt::MeanPastRecords.into());
    }
    add_higher_readings(&mut value, analysis, &rate_of);
    Ok(value)
}

/// Doubts a value if a rival distribution gives much more, or if the likelihood ratio's bounds reach much higher.
fn add_higher_readings(value: &mut QuantityValue, analysis: &LifeAnalysis, value_of: &dyn Fn(LifeCurve) -> f64) {
    let (ours, [_, our_high]) = (value.cuts.mode, value.cuts.support());
    let highest_rival = analysis.rivals().into_iter().max_by(|&one, &other| value_of(one).total_cmp(&value_of(other)));
    if let Some(rival) = highest_rival.filter(|&rival| value_of(rival) > DIFFERENT_CHANCES * ours) {
        value
            .doubts
            .push(LinkDoubt::RivalGivesMore { rival: rival.distribution(), theirs: value_of(rival), ours }.into());
    }
    if analysis.bounds_method() == BoundsMethod::Fisher
        && let Some(bounds) = analysis.bounds_of(value_of)
        && bounds.high.is_none_or(|high| high > MUCH_HIGHER * our_high)
    {
        value.doubts.push(LinkDoubt::FisherTooNarrow.into());
    }
}

/// A curve offers its rate as a frequency, and failure by `age` as a probability.
pub fn offers_of_curve(measure: Measure, age: Option<Positive>, unit: Unit) -> Vec<Aspect> {
    match measure {
        Measure::Frequency => vec![Aspect::Rate],
        Measure::Probability => age.map(|age| Aspect::FailedBy(age, unit)).into_iter().collect(),
    }
}

/// Returns the age that a new link asks about: one year, if the unit is one of time. Otherwise it is the power of ten
/// below the oldest of the study's `ages`, or 1 if it has none.
pub fn usual_age(unit: Unit, ages: impl Iterator<Item = f64>) -> Option<Positive> {
    let age = unit.year().unwrap_or_else(|| match ages.filter(|&age| age > 0.0).reduce(f64::max) {
        Some(oldest) => 10f64.powi(oldest.log10().floor() as i32),
        None => 1.0,
    });
    Positive::new(age).ok()
}

/// Reads `F(8760 hours)` or `rate`. Any other text names no result of a curve.
pub fn read_aspect_of_curve(text: &str, decimal: Option<char>, study_unit: Unit) -> Result<Option<Aspect>, Reason> {
    let age = text.strip_prefix(['F', 'f']).and_then(|rest| rest.trim_start().strip_prefix('(')?.strip_suffix(')'));
    match age {
        Some(age) => failed_by(age.trim(), decimal, study_unit).map(Some),
        None => Ok(is_spelling_of(text, Language::long_run_rate).then_some(Aspect::Rate)),
    }
}

/// Reads the age in `F(8760 hours)`. An age that names no unit gets the one that the study has now.
fn failed_by(text: &str, decimal: Option<char>, study_unit: Unit) -> Result<Aspect, Reason> {
    let (number, written_unit) = split_unit(text);
    let age = Positive::new(number::parse(number, decimal)?)?;
    let unit = written_unit.unwrap_or(study_unit);
    // The link keeps its own unit. This only refuses one that cannot be converted to the study's.
    unit.convert(age.get(), study_unit)?;
    Ok(Aspect::FailedBy(age, unit))
}

/// Returns a fuzzy triangle that peaks at `mode`, and is wide enough to hold the `others`.
pub fn triangle_around(mode: f64, others: impl Iterator<Item = f64>) -> AlphaCuts {
    let (mut low, mut high) = (mode, mode);
    for other in others.filter(|other| other.is_finite()) {
        low = low.min(other);
        high = high.max(other);
    }
    Trapezoid::by_corner(|corner| [low, mode, mode, high][corner]).into()
}

/// Returns the failures a year in the long run, when each failed unit is replaced: `1 / mean life`. It is a fuzzy
/// number that spans the rates of the `others`.
pub fn long_run_rate(
    curve: LifeCurve,
    others: impl Iterator<Item = LifeCurve>,
    unit: Unit,
) -> Result<QuantityValue, LinkFailure> {
    let years = years_per_unit(unit)?;
    let rate_of = |curve: LifeCurve| 1.0 / (years * curve.mean());
    rate_around(rate_of(curve), others.map(rate_of))
}

fn years_per_unit(unit: Unit) -> Result<f64, LinkFailure> {
    if unit == Unit::Unstated {
        return Err(LinkFailure::Units);
    }
    unit.factor_to(Unit::Years).map_err(|_| LinkFailure::Units)
}

/// Returns a rate that spans the `others`. A curve with no finite mean life has a rate of 0, which is refused.
fn rate_around(rate: f64, others: impl Iterator<Item = f64>) -> Result<QuantityValue, LinkFailure> {
    if rate > 0.0 && rate.is_finite() {
        Ok(QuantityValue::new(triangle_around(rate, others), Measure::Frequency))
    } else {
        Err(LinkFailure::Unbounded)
    }
}
