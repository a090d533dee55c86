//! A procedure's conditional model under each inspector's working conditions.

use std::collections::{HashMap, HashSet};

use super::{Conditional, Model, model};
use crate::base::id::{ExpertId, StudyId, Topic};
use crate::base::problem::{Place, Problems, Reason};
use crate::engine::human::conditions::{Multiplier, raised, shortfall};
use crate::judgement::expert::Expert;
use crate::judgement::lists::JudgementList;
use crate::judgement::model::Item;
use crate::judgement::scale::Term;
use crate::kit::job::Job;
use crate::studies::Context;
use crate::studies::factors::analysis::{lowest_rating, rating_terms};
use crate::studies::factors::model::Factors;
use crate::studies::factors::problem::FactorsProblem;
use crate::studies::procedure::job::{ConditionsJob, ConditionsOutcome};
use crate::studies::procedure::model::Procedure;
use crate::studies::procedure::model::conditions::LostTie;
use crate::studies::procedure::problem::ProcedureProblem;

/// The procedure's model under one inspector's conditions. Own errors are raised; the couplings and the published
/// tree stay as judged. Its warnings include those of the ties and of this inspector's ratings.
pub fn model_under(context: &dyn Context, study: StudyId, inspector: ExpertId) -> Result<Model, Problems> {
    let (tied, factors) = Tied::of(context, study)?;
    let person =
        factors.inspectors.iter().find(|expert| expert.id == inspector).ok_or(Reason::Gone.at(Place::Nowhere))?;
    let workplace = tied.workplace(factors, person).ok_or_else(|| tied.about_ratings(unrated([person])))?;
    let mut model = tied.model(&workplace);
    model.warnings.extend(tied.warnings_of(&workplace));
    Ok(model)
}

/// A procedure with its multipliers.
#[derive(Debug, Clone, PartialEq)]
pub struct Tied {
    /// The model as the experts judged it, which is taken to be with every factor fully met.
    pub judged: Model,
    factors_study: StudyId,
    /// The factors that are tied to a main step, with their rows.
    pub factors: Vec<(usize, Item)>,
    /// For each main step: indices of `factors`, with their multipliers.
    pub multipliers: Vec<Vec<(usize, Multiplier)>>,
    pub terms: Vec<(Term, f64)>,
}

/// One inspector's conditions. The lists follow `Tied::factors`.
#[derive(Debug, Clone, PartialEq)]
pub struct Workplace {
    pub person: Expert,
    /// Indices of `Tied::terms`.
    pub ratings: Vec<Option<usize>>,
    pub shortfalls: Vec<f64>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Workplaces {
    pub tied: Tied,
    /// The workplaces of the inspectors who have rated anything.
    pub inspectors: Vec<Workplace>,
    pub warnings: Problems,
}

fn unrated<'a>(people: impl IntoIterator<Item = &'a Expert>) -> Reason {
    FactorsProblem::NoRatings(people.into_iter().map(|person| person.code.clone()).collect()).into()
}

impl Tied {
    fn of(context: &dyn Context, study: StudyId) -> Result<(Self, &Factors), Problems> {
        let procedure = Procedure::of(context, study).ok_or(Reason::Gone.at(Place::Nowhere))?;
        let conditions = &procedure.conditions;
        let mains = procedure.main_steps();
        let on_sub_steps = conditions.ties.iter().filter_map(|tie| {
            let (step, factor) = procedure.tied(context, tie)?;
            Some(format!("{} × {}", step.filter(|step| step.parent.is_some())?.code, factor.code))
        });
        let warning_about = |reason: fn(Vec<String>) -> ProcedureProblem, names: Vec<String>| {
            (!names.is_empty()).then(|| reason(names).at(Place::Nowhere))
        };
        let lost = warning_about(ProcedureProblem::TiesLost, conditions.lost.iter().map(LostTie::name).collect());
        let warnings: Problems =
            lost.into_iter().chain(warning_about(ProcedureProblem::TiesOnSubSteps, on_sub_steps.collect())).collect();
        let no_ties = || [warnings.clone(), ProcedureProblem::NoTies.at(Place::Nowhere).into()].concat();

        let (factors_study, source) =
            conditions.study.and_then(|id| Some((id, Factors::of(context, id)?))).ok_or_else(no_ties)?;
        let set: HashMap<_, _> = conditions.ties.iter().map(|tie| ((tie.step, tie.factor), tie.multiplier)).collect();
        let named: HashSet<_> = conditions.ties.iter().map(|tie| tie.factor).collect();
        let multiplier =
            |step: &Item, factor: &Item| set.get(&(Some(step.id), factor.id)).or(set.get(&(None, factor.id))).copied();
        let counts = |factor: &Item| {
            named.contains(&factor.id) && mains.iter().any(|(_, step)| multiplier(step, factor).is_some())
        };
        let factors: Vec<_> =
            source.ratings.items.iter().cloned().enumerate().filter(|(_, factor)| counts(factor)).collect();
        let mut judged = model(context, study)?;
        if factors.is_empty() {
            return Err(no_ties());
        }
        let of_step = |&(_, step): &(usize, &Item)| {
            (0..).zip(&factors).filter_map(|(index, (_, factor))| Some((index, multiplier(step, factor)?))).collect()
        };
        let multipliers = mains.iter().map(of_step).collect();
        let terms = rating_terms(context, factors_study)?;
        judged.warnings.extend(warnings);
        Ok((Self { judged, factors_study, factors, multipliers, terms }, source))
    }

    fn about_ratings(&self, reason: Reason) -> Problems {
        reason.at(Place::list(JudgementList::Answers(self.factors_study.on(Topic::Rating)))).into()
    }

    /// `None` for a person who has rated nothing. A blank counts as not met at all, so that it never lowers the result.
    fn workplace(&self, source: &Factors, person: &Expert) -> Option<Workplace> {
        let column = source.ratings.answers.get(&person.id)?;
        let lowest = lowest_rating(&self.terms);
        let term = |&(row, _): &(usize, Item)| self.terms.iter().position(|(term, _)| term.id.get() == column[row]);
        let ratings: Vec<Option<usize>> = self.factors.iter().map(term).collect();
        let shortfalls = ratings.iter().map(|rating| rating.map_or(1.0, |term| shortfall(self.terms[term].1, lowest)));
        Some(Workplace { person: person.clone(), shortfalls: shortfalls.collect(), ratings })
    }

    /// The effect on a step of each factor that is tied to it.
    pub fn effects(&self, workplace: &Workplace, step: usize) -> impl Iterator<Item = f64> {
        self.multipliers[step].iter().map(|&(factor, multiplier)| multiplier.effect(workplace.shortfalls[factor]))
    }

    pub fn model(&self, workplace: &Workplace) -> Model {
        let mut model = self.judged.clone();
        for (index, step) in model.steps.iter_mut().enumerate() {
            step.own_error = step.own_error.map(|probability| raised(probability, self.effects(workplace, index)));
        }
        model
    }

    fn warnings_of(&self, workplace: &Workplace) -> Problems {
        let inspector = || workplace.person.code.clone();
        let mut warnings = Vec::new();
        let blanks = self.factors.iter().zip(&workplace.ratings).filter(|(_, rating)| rating.is_none());
        let blanks: Vec<&(usize, Item)> = blanks.map(|(factor, _)| factor).collect();
        if let Some(&&(row, _)) = blanks.first() {
            let factors = blanks.iter().map(|(_, factor)| factor.code.clone()).collect();
            let place = Place::row(JudgementList::Answers(self.factors_study.on(Topic::Rating)), row);
            warnings.push(ProcedureProblem::TiedFactorsUnrated { inspector: inspector(), factors }.at(place));
        }
        let capped = self.judged.steps.iter().enumerate().filter(|&(index, step)| {
            step.own_error.mode() < 1.0 && raised(step.own_error.mode(), self.effects(workplace, index)) >= 1.0
        });
        let steps: Vec<String> = capped.map(|(_, step)| step.item.code.clone()).collect();
        if !steps.is_empty() {
            warnings.push(ProcedureProblem::RaisedToCertainty { inspector: inspector(), steps }.at(Place::Nowhere));
        }
        warnings
    }
}

pub fn workplaces(context: &dyn Context, study: StudyId) -> Result<Workplaces, Problems> {
    let (tied, source) = Tied::of(context, study)?;
    let inspectors: Vec<Workplace> =
        source.inspectors.iter().filter_map(|person| tied.workplace(source, person)).collect();
    if inspectors.is_empty() {
        return Err(tied.about_ratings(unrated([])));
    }
    let mut warnings = tied.judged.warnings.clone();
    warnings.extend(inspectors.iter().flat_map(|workplace| tied.warnings_of(workplace)));
    if inspectors.len() < source.inspectors.len() {
        let silent = source.inspectors.iter().filter(|person| !source.ratings.answers.contains_key(&person.id));
        warnings.extend(tied.about_ratings(unrated(silent)));
    }
    Ok(Workplaces { tied, inspectors, warnings })
}

/// The conditional model's results as judged, and under each inspector's conditions.
#[derive(Debug, Clone, PartialEq)]
pub struct Conditioned {
    pub workplaces: Workplaces,
    pub judged: Conditional,
    pub inspectors: Vec<Conditional>,
}

/// `None` while the procedure has no results under its inspectors' conditions.
pub fn conditions_job(context: &dyn Context, study: StudyId) -> Option<ConditionsJob> {
    workplaces(context, study).ok().map(|workplaces| workplaces.job())
}

/// `outcome` is that of `conditions_job`. Without one that fits, this runs the job.
pub fn conditioned(
    context: &dyn Context,
    study: StudyId,
    outcome: Option<&ConditionsOutcome>,
) -> Result<Conditioned, Problems> {
    let workplaces = workplaces(context, study)?;
    outcome
        .and_then(|outcome| workplaces.conditioned(outcome))
        .or_else(|| workplaces.conditioned(&workplaces.job().run(&mut |_| ())))
        .ok_or(Reason::Gone.at(Place::Nowhere).into())
}

impl Workplaces {
    fn models(&self) -> impl Iterator<Item = Model> {
        [self.tied.judged.clone()].into_iter().chain(self.inspectors.iter().map(|workplace| self.tied.model(workplace)))
    }

    pub fn job(&self) -> ConditionsJob {
        ConditionsJob { models: self.models().map(|model| model.marginals_job()).collect() }
    }

    /// `None` if `outcome` is not that of `job`.
    fn conditioned(&self, outcome: &ConditionsOutcome) -> Option<Conditioned> {
        if outcome.models.len() != self.inspectors.len() + 1 {
            return None;
        }
        let mut results = self.models().zip(&outcome.models).map(|(model, corners)| model.conditional(corners));
        Some(Conditioned { workplaces: self.clone(), judged: results.next()?, inspectors: results.collect() })
    }
}

impl Conditioned {
    /// Indices of the inspectors, from the one under whose conditions the outcome step is likeliest to fail.
    pub fn worst_first(&self) -> Vec<usize> {
        let mut order = Vec::from_iter(0..self.inspectors.len());
        let outcome = self.workplaces.tied.judged.outcome;
        let chance = |index: usize| self.inspectors[index].steps[outcome].mode();
        let system = |index: usize| self.inspectors[index].system.mode();
        order.sort_by(|&p, &q| chance(q).total_cmp(&chance(p)).then(system(q).total_cmp(&system(p))));
        order
    }
}
