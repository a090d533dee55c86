//! A factors study's results: the standard, and each inspector against it.
//!
//! The *standard* gives each factor a weight W from the experts' answers. An inspector's ratings r give the
//! *attainment* Σ W·r / Σ W, on which the verdict rests.

use std::sync::Arc;

use super::model::{FactorLimits, Factors};
use super::problem::FactorsProblem;
use crate::base::id::{StudyId, Topic};
use crate::base::label::Language;
use crate::base::problem::{Place, Problem, Problems, gone};
use crate::base::sorting::OrderBy;
use crate::engine::fuzzy::Trapezoid;
use crate::engine::human::factors::{AT_LIMIT, Class, Fit, Verdict};
use crate::judgement::analysis::scale::{check_scale, top_of_positions};
use crate::judgement::analysis::{Judged, judge};
use crate::judgement::expert::Expert;
use crate::judgement::lists::JudgementList;
use crate::judgement::model::Item;
use crate::judgement::problem::JudgementProblem;
use crate::judgement::scale::{Scale, Term};
use crate::studies::Context;

/// The rating of a factor that is fully met.
pub const FULLY_MET: f64 = 1.0;

/// The factors with their weights and classes.
#[derive(Debug, Clone, PartialEq)]
pub struct Standard {
    /// The judgement of the factors' importance.
    pub judged: Arc<Judged>,
    pub limits: FactorLimits,
    /// The highest score, which has the weight 1.
    pub top: f64,
    /// The factors that have a score, heaviest first. There is at least one.
    pub factors: Vec<Factor>,
}

/// A factor's place in the standard.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Factor {
    /// Its row in the study's list of factors.
    pub row: usize,
    pub rank: u32,
    pub weight: f64,
    pub class: Class,
    /// The share of all weight that this factor and those above it have.
    pub cumulative: f64,
}

impl Standard {
    pub fn item(&self, factor: &Factor) -> &Item {
        &self.judged.judgement.items[factor.row]
    }

    /// The item of `factors[index]`.
    pub fn item_at(&self, index: usize) -> &Item {
        self.item(&self.factors[index])
    }
}

/// Weighs the factors: `W = score / highest score`.
pub fn standard(context: &dyn Context, study: StudyId) -> Result<Standard, Problems> {
    let judged = judge(context, study.main())?;
    let limits = Factors::of(context, study).ok_or_else(gone)?.limits;
    // Weights have a meaning only on a scale of positions.
    top_of_positions(&judged.scale, &judged.all_answers.terms)?;
    let ranking = judged.ranking();
    let top = ranking.first().map_or(0.0, |(_, best)| best.crisp);
    if top <= 0.0 || ranking.iter().any(|(_, result)| result.crisp < 0.0) {
        return Err(FactorsProblem::NoImportance.at(Place::list(JudgementList::Answers(study.main()))).into());
    }
    let total = ranking.iter().map(|(_, result)| result.crisp).sum::<f64>();
    let mut running_sum = 0.0;
    let mut factors = Vec::with_capacity(ranking.len());
    for &(row, result) in &ranking {
        running_sum += result.crisp;
        let class = Class::of(result.rank, ranking.len(), limits.class_a.get(), limits.class_b.get());
        let weight = (result.crisp / top).min(1.0);
        factors.push(Factor { row, rank: result.rank, weight, class, cumulative: running_sum / total });
    }
    Ok(Standard { limits, top, factors, judged: Arc::new(judged) })
}

/// A term of the scale on which inspectors rate the factors.
#[derive(Debug, Clone, PartialEq)]
pub struct RatingTerm {
    pub term: Term,
    /// Its mode over the highest mode, so that a factor that is fully met has 1.
    pub rating: f64,
}

impl RatingTerm {
    /// Its words, or its symbol if it has none.
    pub fn name(&self, t: Language) -> &str {
        self.term.label.or(t, &self.term.symbol)
    }
}

/// Returns the terms of the rating scale, in rising order.
pub fn rating_terms(context: &dyn Context, study: StudyId) -> Result<Vec<RatingTerm>, Problems> {
    let id = study.on(Topic::Rating);
    let scale = context.scale_of(id).ok_or(JudgementProblem::NoScale.at(Place::list(JudgementList::Answers(id))))?;
    let (terms, shapes): (Vec<Term>, Vec<Trapezoid>) = check_scale(scale)?.into_iter().unzip();
    // Ratings have a meaning only on a scale of positions.
    top_of_positions(scale, &shapes)?;
    let top = shapes.iter().map(|shape| shape.mode()).fold(0.0, f64::max);
    Ok(terms.into_iter().zip(shapes).map(|(term, shape)| RatingTerm { term, rating: shape.mode() / top }).collect())
}

pub fn lowest_rating(terms: &[RatingTerm]) -> f64 {
    terms.iter().map(|term| term.rating).fold(1.0, f64::min)
}

/// The standard, and every inspector's conditions against it.
#[derive(Debug, Clone, PartialEq)]
pub struct Assessment {
    pub standard: Standard,
    pub terms: Vec<RatingTerm>,
    /// The inspectors who have rated anything. There is at least one.
    pub inspectors: Vec<InspectorResult>,
    pub warnings: Problems,
}

/// How well one inspector's conditions meet the standard.
#[derive(Debug, Clone, PartialEq)]
pub struct InspectorResult {
    pub person: Expert,
    /// In the order of the standard's factors. A factor that was left blank has `None`.
    pub ratings: Vec<Option<f64>>,
    /// The terms in which the ratings were given, as indices of `Assessment::terms`.
    pub terms: Vec<Option<usize>>,
    pub fit: Fit,
    pub verdict: Verdict,
    /// The critical gaps: the class A factors that fall well short, as indices of the standard's factors.
    pub gaps: Vec<usize>,
}

pub fn assess(context: &dyn Context, study: StudyId) -> Result<Assessment, Problems> {
    let standard = standard(context, study)?;
    let factors = Factors::of(context, study).ok_or_else(gone)?;
    let id = study.on(Topic::Rating);
    let ratings_list = JudgementList::Answers(id);
    let terms = rating_terms(context, study)?;
    // An answer is one byte: the id of its term.
    let mut term_of_answer = [None; 256];
    for (index, RatingTerm { term, .. }) in terms.iter().enumerate() {
        term_of_answer[usize::from(term.id.get())] = Some(index);
    }

    let mut inspectors = Vec::new();
    let mut without_ratings = Vec::new();
    let mut warnings = standard.judged.warnings.clone();
    warnings.extend(context.scale_of(id).into_iter().flat_map(Scale::same_words));
    for person in factors.inspectors.iter() {
        let answers = factors.ratings.answers.get(&person.id);
        let term = |factor: &Factor| term_of_answer[usize::from(answers?[factor.row])];
        match InspectorResult::of(person, standard.factors.iter().map(term).collect(), &standard, &terms) {
            Some(result) => {
                warnings.extend(result.warning_of_blanks(&standard, ratings_list));
                inspectors.push(result);
            }
            None => without_ratings.push(person.code.clone()),
        }
    }
    if inspectors.is_empty() {
        return Err(FactorsProblem::NoRatings(Vec::new()).at(Place::list(ratings_list)).into());
    }
    if !without_ratings.is_empty() {
        warnings.push(FactorsProblem::NoRatings(without_ratings).at(Place::list(ratings_list)));
    }
    Ok(Assessment { standard, terms, inspectors, warnings })
}

impl InspectorResult {
    /// `None` for a person who has rated no factor that has any weight.
    fn of(person: &Expert, terms: Vec<Option<usize>>, standard: &Standard, scale: &[RatingTerm]) -> Option<Self> {
        let ratings = Vec::from_iter(terms.iter().map(|term| term.map(|term| scale[term].rating)));
        let fit = Fit::of(standard.factors.iter().zip(&ratings).map(|(factor, &rating)| (factor.weight, rating)))?;
        let mut gaps = Vec::new();
        for (index, factor) in standard.factors.iter().enumerate() {
            let Some(rating) = ratings[index] else { continue };
            let gap = factor.weight - rating;
            if factor.class == Class::A && gap > AT_LIMIT && gap >= standard.limits.shortfall.get() - AT_LIMIT {
                gaps.push(index);
            }
        }
        let verdict = fit.verdict(lowest_rating(scale), standard.limits.acceptance.get());
        Some(Self { person: person.clone(), ratings, terms, fit, verdict, gaps })
    }

    /// `None` if every factor is rated.
    fn warning_of_blanks(&self, standard: &Standard, ratings_list: JudgementList) -> Option<Problem> {
        let blanks = standard.factors.iter().zip(&self.ratings).filter(|(_, rating)| rating.is_none());
        let blanks: Vec<&Factor> = blanks.map(|(factor, _)| factor).collect();
        let place = Place::row(ratings_list, blanks.first()?.row);
        let factors = blanks.iter().map(|factor| standard.item(factor).code.clone()).collect();
        Some(FactorsProblem::BlankRatings { inspector: self.person.code.clone(), factors }.at(place))
    }

    /// The attainment that raising one factor to `target` wins. A blank rating wins nothing, since it is not counted.
    fn gain(&self, standard: &Standard, index: usize, target: f64) -> f64 {
        self.ratings[index].map_or(0.0, |rating| self.fit.gain(standard.factors[index].weight, rating, target))
    }
}

/// A class A factor that an inspector rates well below its weight.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Gap {
    /// Indices of the assessment's inspectors, the standard's factors and the assessment's terms.
    pub inspector: usize,
    pub factor: usize,
    pub term: usize,
    /// `W − r`.
    pub width: f64,
}

/// What raising one factor's rating would win.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Improvement {
    /// An index of the standard's factors.
    pub factor: usize,
    /// The rise in attainment. For the team, it is the mean over the inspectors.
    pub gain: f64,
}

impl Assessment {
    pub fn lowest_rating(&self) -> f64 {
        lowest_rating(&self.terms)
    }

    /// The term that stands for a factor that is fully met.
    pub fn best_term(&self) -> &RatingTerm {
        self.terms.iter().max_by(|one, other| one.rating.total_cmp(&other.rating)).expect("a scale has terms")
    }

    /// Indices of the inspectors, from the lowest attainment to the highest.
    pub fn lowest_first(&self) -> Vec<usize> {
        let attainment = |inspector: usize| self.inspectors[inspector].fit.attainment();
        let mut order = Vec::from_iter(0..self.inspectors.len());
        order.order_by(|&one, &other| attainment(one).total_cmp(&attainment(other)));
        order
    }

    /// Every inspector's critical gaps, the widest first.
    pub fn gaps(&self) -> Vec<Gap> {
        let mut gaps = Vec::new();
        for (inspector, result) in self.inspectors.iter().enumerate() {
            for &factor in &result.gaps {
                let term = result.terms[factor].expect("only a rated factor has a gap");
                let width = self.standard.factors[factor].weight - self.terms[term].rating;
                gaps.push(Gap { inspector, factor, term, width });
            }
        }
        gaps.order_by(|one, other| other.width.total_cmp(&one.width));
        gaps
    }

    /// The inspector who most needs attention: by verdict, then by the widest gap, and then by attainment.
    pub fn most_pressing(&self) -> usize {
        let order = self.lowest_first();
        let with = |verdict| order.iter().copied().find(|&inspector| self.inspectors[inspector].verdict == verdict);
        let with_widest_gap = || self.gaps().first().map(|gap| gap.inspector);
        with(Verdict::NotMet).or(with(Verdict::Incomplete)).or_else(with_widest_gap).unwrap_or(order[0])
    }

    /// The inspector with this index alone, or the whole team for `None`.
    pub fn one_or_team(&self, inspector: Option<usize>) -> &[InspectorResult] {
        inspector.and_then(|index| self.inspectors.get(index..=index)).unwrap_or(&self.inspectors)
    }

    /// One inspector's attainment, or the team's mean for `None`.
    pub fn attainment(&self, inspector: Option<usize>) -> f64 {
        let people = self.one_or_team(inspector);
        people.iter().map(|result| result.fit.attainment()).sum::<f64>() / people.len() as f64
    }

    /// The factors that would win anything if they were raised to `target`, the largest gain first.
    pub fn improvements(&self, inspector: Option<usize>, target: f64) -> Vec<Improvement> {
        let people = self.one_or_team(inspector);
        let mut improvements = Vec::new();
        for factor in 0..self.standard.factors.len() {
            let total = people.iter().map(|result| result.gain(&self.standard, factor, target)).sum::<f64>();
            let gain = total / people.len() as f64;
            if gain > 0.0 {
                improvements.push(Improvement { factor, gain });
            }
        }
        improvements.order_by(|one, other| other.gain.total_cmp(&one.gain));
        improvements
    }

    /// An inspector's fit with some ratings raised to `target`. `raised` holds indices of the standard's factors.
    pub fn fit_if_raised(&self, result: &InspectorResult, raised: &[usize], target: f64) -> Fit {
        let mut ratings = result.ratings.clone();
        for (index, rating) in ratings.iter_mut().enumerate() {
            if raised.contains(&index) {
                *rating = rating.map(|rating| rating.max(target));
            }
        }
        let weights = self.standard.factors.iter().map(|factor| factor.weight);
        Fit::of(weights.zip(ratings)).expect("the same factors are rated as in the inspector's own fit")
    }
}
