//! A factors study's results: the standard, and each inspector against it.

use std::sync::Arc;

use super::model::{FactorLimits, Factors};
use super::problem::FactorsProblem;
use crate::base::id::{StudyId, Topic};
use crate::base::problem::{Place, Problems, Reason};
use crate::engine::fuzzy::Trapezoid;
use crate::engine::human::factors::{AT_LIMIT, Class, Fit, Verdict};
use crate::judgement::analysis::scale::{check_scale, top_of_positions};
use crate::judgement::analysis::{Judged, judge};
use crate::judgement::expert::Expert;
use crate::judgement::lists::JudgementList;
use crate::judgement::problem::JudgementProblem;
use crate::judgement::scale::{Scale, Term};
use crate::studies::Context;

#[derive(Debug, Clone, PartialEq)]
pub struct Standard {
    pub judged: Arc<Judged>,
    pub limits: FactorLimits,
    /// The highest score, which has the weight 1.
    pub top: f64,
    /// The factors that have a score, heaviest first.
    pub factors: Vec<Factor>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Factor {
    pub row: usize,
    pub rank: u32,
    pub weight: f64,
    pub class: Class,
    /// The share of all weight that this factor and those above it have.
    pub cumulative: f64,
}

pub fn standard(context: &dyn Context, study: StudyId) -> Result<Standard, Problems> {
    let judged = judge(context, study.main())?;
    let limits = Factors::of(context, study).map(|factors| factors.limits).unwrap_or_default();
    top_of_positions(&judged.scale, &judged.all_answers.terms)?;
    let ranking = judged.ranking(false);
    let top = ranking.first().map_or(0.0, |(_, best)| best.crisp);
    if top <= 0.0 || ranking.iter().any(|(_, result)| result.crisp < 0.0) {
        return Err(FactorsProblem::NoImportance.at(Place::list(JudgementList::Answers(study.main()))).into());
    }
    let total = ranking.iter().map(|(_, result)| result.crisp).sum::<f64>();
    let mut sum = 0.0;
    let mut factors = Vec::with_capacity(ranking.len());
    for &(row, result) in &ranking {
        sum += result.crisp;
        let class = Class::of(result.rank, ranking.len(), limits.class_a.get(), limits.class_b.get());
        let weight = (result.crisp / top).min(1.0);
        factors.push(Factor { row, rank: result.rank, weight, class, cumulative: sum / total });
    }
    Ok(Standard { limits, top, factors, judged: Arc::new(judged) })
}

#[derive(Debug, Clone, PartialEq)]
pub struct Assessment {
    pub standard: Standard,
    /// The terms in rising order, each with its rating: its mode over the highest mode.
    pub terms: Vec<(Term, f64)>,
    /// The inspectors who have rated anything.
    pub inspectors: Vec<Inspected>,
    pub warnings: Problems,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Inspected {
    pub person: Expert,
    /// In the order of the standard's factors.
    pub ratings: Vec<Option<f64>>,
    pub fit: Fit,
    pub verdict: Verdict,
    /// Indices of the class A factors that fall well short.
    pub gaps: Vec<usize>,
}

/// The terms of the rating scale, each with its rating: its mode over the highest mode.
pub fn rating_terms(context: &dyn Context, study: StudyId) -> Result<Vec<(Term, f64)>, Problems> {
    let id = study.on(Topic::Rating);
    let scale = context.scale_of(id).ok_or(JudgementProblem::NoScale.at(Place::list(JudgementList::Answers(id))))?;
    let (terms, shapes): (Vec<Term>, Vec<Trapezoid>) = check_scale(scale)?.into_iter().unzip();
    top_of_positions(scale, &shapes)?;
    let top = shapes.iter().map(|shape| shape.mode()).fold(0.0, f64::max);
    Ok(terms.into_iter().zip(shapes).map(|(term, shape)| (term, shape.mode() / top)).collect())
}

pub fn lowest_rating(terms: &[(Term, f64)]) -> f64 {
    terms.iter().map(|&(_, rating)| rating).fold(1.0, f64::min)
}

pub fn assess(context: &dyn Context, study: StudyId) -> Result<Assessment, Problems> {
    let standard = standard(context, study)?;
    let id = study.on(Topic::Rating);
    let factors = Factors::of(context, study).ok_or(Reason::Gone.at(Place::Nowhere))?;
    let at = |row: Option<usize>| Place::List { list: JudgementList::Answers(id).into(), row, column: None };
    let terms = rating_terms(context, study)?;
    let mut rating_of = [None; 256];
    for (term, rating) in &terms {
        rating_of[usize::from(term.id.get())] = Some(*rating);
    }
    let lowest = lowest_rating(&terms);

    let mut inspectors = Vec::new();
    let mut silent = Vec::new();
    let mut warnings = standard.judged.warnings.clone();
    warnings.extend(context.scale_of(id).into_iter().flat_map(Scale::same_words));
    for person in factors.inspectors.iter() {
        let column = factors.ratings.answers.get(&person.id);
        let ratings: Vec<_> =
            standard.factors.iter().map(|factor| rating_of[usize::from(column?[factor.row])]).collect();
        let rated = || standard.factors.iter().zip(ratings.iter().copied());
        let Some(fit) = Fit::of(rated().map(|(factor, rating)| (factor.weight, rating))) else {
            silent.push(person.code.clone());
            continue;
        };
        let blanks: Vec<usize> = rated().filter(|(_, rating)| rating.is_none()).map(|(factor, _)| factor.row).collect();
        if let Some(&row) = blanks.first() {
            let factors = blanks.iter().map(|&row| factors.ratings.items[row].code.clone()).collect();
            warnings.push(FactorsProblem::BlankRatings { inspector: person.code.clone(), factors }.at(at(Some(row))));
        }
        let falls_short = |(factor, rating): (&Factor, Option<f64>)| {
            let gap = rating.map_or(0.0, |rating| factor.weight - rating);
            factor.class == Class::A && gap > AT_LIMIT && gap >= standard.limits.shortfall.get() - AT_LIMIT
        };
        let gaps = rated().enumerate().filter(|&(_, pair)| falls_short(pair)).map(|(index, _)| index).collect();
        let verdict = fit.verdict(lowest, standard.limits.acceptance.get());
        inspectors.push(Inspected { person: person.clone(), ratings, fit, verdict, gaps });
    }
    if inspectors.is_empty() {
        return Err(FactorsProblem::NoRatings(Vec::new()).at(at(None)).into());
    }
    if !silent.is_empty() {
        warnings.push(FactorsProblem::NoRatings(silent).at(at(None)));
    }
    Ok(Assessment { standard, terms, inspectors, warnings })
}

impl Inspected {
    /// What raising one factor to `target` wins. A blank rating wins nothing, since it is not counted.
    pub fn gain(&self, standard: &Standard, index: usize, target: f64) -> f64 {
        self.ratings[index].map_or(0.0, |rating| self.fit.gain(standard.factors[index].weight, rating, target))
    }
}

impl Assessment {
    pub fn lowest_rating(&self) -> f64 {
        lowest_rating(&self.terms)
    }

    /// One inspector, or the team.
    pub fn whose(&self, inspector: Option<usize>) -> &[Inspected] {
        inspector.and_then(|index| self.inspectors.get(index..=index)).unwrap_or(&self.inspectors)
    }

    /// `(index of the factor, mean gain)`, the largest gain first, for the factors that can win anything.
    pub fn improvements(&self, inspector: Option<usize>, target: f64) -> Vec<(usize, f64)> {
        let whose = self.whose(inspector);
        let mean = |index| {
            whose.iter().map(|inspected| inspected.gain(&self.standard, index, target)).sum::<f64>()
                / whose.len() as f64
        };
        let mut gains: Vec<_> = (0..self.standard.factors.len())
            .map(|index| (index, mean(index)))
            .filter(|&(_, gain)| gain > 0.0)
            .collect();
        gains.sort_by(|(_, p), (_, q)| q.total_cmp(p));
        gains
    }

    /// An inspector's sums with these factors raised to `target`.
    pub fn mended(&self, inspected: &Inspected, mended: &[usize], target: f64) -> Fit {
        let rated = self.standard.factors.iter().zip(&inspected.ratings).enumerate();
        let raised = |(index, (factor, rating)): (usize, (&Factor, &Option<f64>))| {
            (factor.weight, rating.map(|rating| if mended.contains(&index) { rating.max(target) } else { rating }))
        };
        Fit::of(rated.map(raised)).unwrap_or(inspected.fit)
    }
}
