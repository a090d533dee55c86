//! What other studies can take from a life curve: the probability of failure by an age, and the failure rate.

use super::analysis::{Aged, age};
use super::job::FitJob;
use super::model::Life;
use super::tabs;
use crate::base::id::{ExpertId, ItemId, StudyId};
use crate::base::label::{Label, Language};
use crate::base::page::Page;
use crate::base::problem::{Problem, Reason};
use crate::base::read_number as number;
use crate::base::unit::Unit;
use crate::engine::alpha_cuts::AlphaCuts;
use crate::engine::fuzzy::Trapezoid;
use crate::engine::value::Positive;
use crate::engine::weibull::Weibull;
use crate::engine::weibull::likelihood::Fit;
use crate::kit::table::roles::split_unit;
use crate::risk::quantity::{Aspect, Measure};
use crate::studies::links::text::is_spelling_of;
use crate::studies::links::{Drawn, LinkFailure, LinkSource, LinkedResults, Links};
use crate::studies::{Content, Context, Study};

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
        _: Option<ExpertId>,
    ) -> Result<Box<dyn LinkedResults>, LinkFailure> {
        let fits = links.outcome(FitJob::new(self))?;
        Ok(Box::new(age(study, self, &fits).map_err(|_| LinkFailure::Empty)?))
    }
}

/// A value from a fitted curve spans its confidence bounds. A value from a typed curve is crisp.
impl LinkedResults for Aged {
    fn warnings(&self) -> &[Problem] {
        &self.warnings
    }

    fn draw(&self, aspect: Aspect) -> Result<Drawn, LinkFailure> {
        match aspect {
            Aspect::FailedBy(age, unit) => {
                let age = unit.convert(age.get(), self.life.unit).map_err(|_| LinkFailure::Age)?;
                let bounds = self.bounds(|fit, quantile| fit.probability_bounds(age, quantile));
                Ok(Drawn::new(around(self.curve.probability(age), bounds.into_iter().flatten()), Measure::Probability))
            }
            Aspect::Rate => {
                let scales = self.bounds(Fit::scale_bounds).into_iter().flatten();
                rate(self.curve, scales.map(|scale| Weibull { scale, ..self.curve }), self.life.unit)
            }
            Aspect::Item(_) | Aspect::AnyStep | Aspect::Under(..) => Err(LinkFailure::Gone),
        }
    }
}

/// A curve offers its rate as a frequency, and failure by `age` as a probability.
pub fn offers_of_curve(measure: Measure, age: Option<Positive>, unit: Unit) -> Vec<Aspect> {
    match measure {
        Measure::Frequency => vec![Aspect::Rate],
        Measure::Probability => age.map(|age| Aspect::FailedBy(age, unit)).into_iter().collect(),
    }
}

/// One year, if the unit is one of time. Otherwise the power of ten below the oldest of the study's `ages`.
pub fn usual_age(unit: Unit, ages: impl Iterator<Item = f64>) -> Option<Positive> {
    let round_age =
        || ages.filter(|&age| age > 0.0).reduce(f64::max).map_or(1.0, |age| 10f64.powi(age.log10().floor() as i32));
    Positive::new(unit.year().unwrap_or_else(round_age)).ok()
}

/// Reads `F(8760 hours)` or `rate`. Any other text names no result of a curve.
pub fn read_aspect_of_curve(text: &str, decimal: Option<char>, study_unit: Unit) -> Result<Option<Aspect>, Reason> {
    let age = text.strip_prefix(['F', 'f']).and_then(|rest| rest.trim_start().strip_prefix('(')?.strip_suffix(')'));
    match age {
        Some(age) => failed_by(age.trim(), decimal, study_unit).map(Some),
        None => Ok(is_spelling_of(text, Language::long_run_rate).then_some(Aspect::Rate)),
    }
}

/// An age that names no unit gets the one that the study has now.
fn failed_by(text: &str, decimal: Option<char>, study_unit: Unit) -> Result<Aspect, Reason> {
    let (number, written) = split_unit(text);
    let age = Positive::new(number::parse(number, decimal)?)?;
    let unit = written.unwrap_or(study_unit);
    unit.convert(age.get(), study_unit).map(|_| Aspect::FailedBy(age, unit))
}

/// A triangle that peaks at `mode`, and reaches from the least of the others to the most.
pub fn around(mode: f64, others: impl Iterator<Item = f64>) -> AlphaCuts {
    let [low, high] = others
        .filter(|other| other.is_finite())
        .fold([mode; 2], |[low, high], other| [low.min(other), high.max(other)]);
    Trapezoid::by_corner(|corner| [low, mode, mode, high][corner]).into()
}

/// Failures a year in the long run, when each failed unit is replaced: `1 / mean life`. It spans the others' rates.
pub fn rate(curve: Weibull, others: impl Iterator<Item = Weibull>, unit: Unit) -> Result<Drawn, LinkFailure> {
    let years = unit.to(Unit::Years).ok().filter(|_| unit != Unit::Unstated).ok_or(LinkFailure::Units)?;
    let per_year = |curve: Weibull| 1.0 / (years * curve.mean());
    let cuts = around(per_year(curve), others.map(per_year));
    if cuts.mode.is_finite() { Ok(Drawn::new(cuts, Measure::Frequency)) } else { Err(LinkFailure::Empty) }
}
