//! A procedure's conditional model under each inspector's working conditions.
//!
//! A *tie* gives a step a multiplier M for a factor. An inspector's rating of that factor gives a *shortfall* s, from 0
//! when it is fully met to 1 when it is not met at all. The step's own error is raised by the *effect* 1 + (M − 1)·s.

use std::collections::{HashMap, HashSet};

use super::{Conditional, Model, Step, model};
use crate::base::id::{ExpertId, ItemId, StudyId, Topic};
use crate::base::problem::{Place, Problem, Problems, gone};
use crate::base::sorting::OrderBy;
use crate::engine::fuzzy::Trapezoid;
use crate::engine::human::conditions::{Multiplier, raised, shortfall};
use crate::judgement::expert::Expert;
use crate::judgement::lists::JudgementList;
use crate::judgement::model::Item;
use crate::kit::job::Job;
use crate::studies::Context;
use crate::studies::factors::analysis::{RatingTerm, lowest_rating, rating_terms};
use crate::studies::factors::model::Factors;
use crate::studies::factors::problem::FactorsProblem;
use crate::studies::procedure::job::{ConditionsJob, ConditionsOutcome};
use crate::studies::procedure::model::Procedure;
use crate::studies::procedure::model::conditions::{LostTie, Tie, TieEnds};
use crate::studies::procedure::problem::ProcedureProblem;

/// The procedure's model under one inspector's conditions. Own errors are raised; the couplings and the published
/// tree stay as judged. Its warnings include those of the ties and of this inspector's ratings.
pub fn model_under(context: &dyn Context, study: StudyId, inspector: ExpertId) -> Result<Model, Problems> {
    let (tied, factors) = TiedModel::of(context, study)?;
    let person = factors.inspectors.iter().find(|person| person.id == inspector).ok_or_else(gone)?;
    let workplace = tied.workplace(factors, person).ok_or_else(|| tied.no_ratings_from([person]))?;
    let mut model = tied.model_in(&workplace);
    model.warnings.extend(tied.warnings_of(&workplace));
    Ok(model)
}

/// A procedure's model with its multipliers.
#[derive(Debug, Clone, PartialEq)]
pub struct TiedModel {
    /// The model as the experts judged it, which is taken to be with every factor fully met.
    pub judged: Model,
    factors_study: StudyId,
    /// The factors that are tied to a main step.
    pub factors: Vec<TiedFactor>,
    /// The ties of each main step.
    pub ties: Vec<Vec<StepTie>>,
    /// The scale on which inspectors rate the factors.
    pub terms: Vec<RatingTerm>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct TiedFactor {
    /// Its row in the factors study.
    pub row: usize,
    pub item: Item,
}

/// One factor's multiplier for a step.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct StepTie {
    /// An index of `TiedModel::factors`.
    pub factor: usize,
    pub multiplier: Multiplier,
}

/// One inspector's conditions. Its lists are in the order of `TiedModel::factors`.
#[derive(Debug, Clone, PartialEq)]
pub struct Workplace {
    pub person: Expert,
    /// Indices of `TiedModel::terms`. A factor that was left blank has `None`.
    pub ratings: Vec<Option<usize>>,
    pub shortfalls: Vec<f64>,
}

/// A procedure's model, with the conditions of every inspector who has rated anything.
#[derive(Debug, Clone, PartialEq)]
pub struct Workplaces {
    pub tied: TiedModel,
    pub inspectors: Vec<Workplace>,
    pub warnings: Problems,
}

/// Warns of the ties that count for nothing: those that are lost, and those on sub-steps.
fn warnings_on_ties(context: &dyn Context, procedure: &Procedure) -> Problems {
    let mut warnings = Vec::new();
    let lost = Vec::from_iter(procedure.conditions.lost.iter().map(LostTie::name));
    if !lost.is_empty() {
        warnings.push(ProcedureProblem::TiesLost(lost).at(Place::Nowhere));
    }
    let mut on_sub_steps = Vec::new();
    for tie in &procedure.conditions.ties {
        if let Some(TieEnds { step: Some(step), factor }) = procedure.ends_of(context, tie)
            && step.parent.is_some()
        {
            on_sub_steps.push(format!("{} × {}", step.code, factor.code));
        }
    }
    if !on_sub_steps.is_empty() {
        warnings.push(ProcedureProblem::TiesOnSubSteps(on_sub_steps).at(Place::Nowhere));
    }
    warnings
}

/// The multipliers of the ties, by their step and their factor.
struct Multipliers(HashMap<(Option<ItemId>, ItemId), Multiplier>);

impl Multipliers {
    fn of(ties: &[Tie]) -> Self {
        Self(ties.iter().map(|tie| ((tie.step, tie.factor), tie.multiplier)).collect())
    }

    /// A step's own tie comes before the factor's tie to every step.
    fn get(&self, step: &Item, factor: &Item) -> Option<Multiplier> {
        self.0.get(&(Some(step.id), factor.id)).or(self.0.get(&(None, factor.id))).copied()
    }

    fn of_step(&self, step: &Item, factors: &[TiedFactor]) -> Vec<StepTie> {
        let mut ties = Vec::new();
        for (index, factor) in factors.iter().enumerate() {
            if let Some(multiplier) = self.get(step, &factor.item) {
                ties.push(StepTie { factor: index, multiplier });
            }
        }
        ties
    }
}

impl TiedModel {
    /// Returns the model, and the factors study that it is tied to.
    fn of(context: &dyn Context, study: StudyId) -> Result<(Self, &Factors), Problems> {
        let procedure = Procedure::of(context, study).ok_or_else(gone)?;
        let conditions = &procedure.conditions;
        let warnings = warnings_on_ties(context, procedure);
        // The warnings may tell why there are no ties.
        let no_ties = || [warnings.clone(), ProcedureProblem::NoTies.at(Place::Nowhere).into()].concat();
        let factors_study = conditions.study.ok_or_else(no_ties)?;
        let all_factors = Factors::of(context, factors_study).ok_or_else(no_ties)?;
        let mut judged = model(context, study)?;

        let multipliers = Multipliers::of(&conditions.ties);
        let named: HashSet<ItemId> = conditions.ties.iter().map(|tie| tie.factor).collect();
        let mut factors = Vec::new();
        for (row, factor) in all_factors.ratings.items.iter().enumerate() {
            let is_tied_to = |step: &Step| multipliers.get(&step.item, factor).is_some();
            if named.contains(&factor.id) && judged.steps.iter().any(is_tied_to) {
                factors.push(TiedFactor { row, item: factor.clone() });
            }
        }
        if factors.is_empty() {
            return Err(no_ties());
        }
        let ties = judged.steps.iter().map(|step| multipliers.of_step(&step.item, &factors)).collect();
        let terms = rating_terms(context, factors_study)?;
        judged.warnings.extend(warnings);
        Ok((Self { judged, factors_study, factors, ties, terms }, all_factors))
    }

    fn ratings_list(&self) -> JudgementList {
        JudgementList::Answers(self.factors_study.on(Topic::Rating))
    }

    fn no_ratings_from<'a>(&self, people: impl IntoIterator<Item = &'a Expert>) -> Problem {
        let codes = people.into_iter().map(|person| person.code.clone()).collect();
        FactorsProblem::NoRatings(codes).at(Place::list(self.ratings_list()))
    }

    /// `None` for a person who has rated nothing. A blank counts as not met at all, so that it never lowers the result.
    fn workplace(&self, all_factors: &Factors, person: &Expert) -> Option<Workplace> {
        let answers = all_factors.ratings.answers.get(&person.id)?;
        let lowest = lowest_rating(&self.terms);
        let (mut ratings, mut shortfalls) = (Vec::new(), Vec::new());
        for factor in &self.factors {
            let term = self.terms.iter().position(|RatingTerm { term, .. }| term.id.get() == answers[factor.row]);
            ratings.push(term);
            shortfalls.push(term.map_or(1.0, |term| shortfall(self.terms[term].rating, lowest)));
        }
        Some(Workplace { person: person.clone(), ratings, shortfalls })
    }

    /// The effect on a step of each factor that is tied to it.
    pub fn effects(&self, workplace: &Workplace, step: usize) -> impl Iterator<Item = f64> {
        self.ties[step].iter().map(|tie| tie.multiplier.effect(workplace.shortfalls[tie.factor]))
    }

    /// The model with each own error raised by its effects in this workplace.
    pub fn model_in(&self, workplace: &Workplace) -> Model {
        let mut model = self.judged.clone();
        for (index, step) in model.steps.iter_mut().enumerate() {
            step.own_error = step.own_error.map(|probability| raised(probability, self.effects(workplace, index)));
        }
        model
    }

    /// Warns of tied factors that are not rated, and of steps that the multipliers make certain to fail.
    fn warnings_of(&self, workplace: &Workplace) -> Problems {
        let inspector = || workplace.person.code.clone();
        let mut warnings = Vec::new();
        let unrated = self.factors.iter().zip(&workplace.ratings).filter(|(_, rating)| rating.is_none());
        let unrated: Vec<&TiedFactor> = unrated.map(|(factor, _)| factor).collect();
        if let Some(first) = unrated.first() {
            let factors = unrated.iter().map(|factor| factor.item.code.clone()).collect();
            let place = Place::row(self.ratings_list(), first.row);
            warnings.push(ProcedureProblem::TiedFactorsUnrated { inspector: inspector(), factors }.at(place));
        }
        let mut steps = Vec::new();
        for (index, step) in self.judged.steps.iter().enumerate() {
            let as_judged = step.own_error.mode();
            if as_judged < 1.0 && raised(as_judged, self.effects(workplace, index)) >= 1.0 {
                steps.push(step.item.code.clone());
            }
        }
        if !steps.is_empty() {
            warnings.push(ProcedureProblem::RaisedToCertainty { inspector: inspector(), steps }.at(Place::Nowhere));
        }
        warnings
    }
}

/// Fails unless a main step has a tie and at least one inspector has rated something.
pub fn workplaces(context: &dyn Context, study: StudyId) -> Result<Workplaces, Problems> {
    let (tied, factors) = TiedModel::of(context, study)?;
    let mut warnings = tied.judged.warnings.clone();
    let (mut inspectors, mut without_ratings) = (Vec::new(), Vec::new());
    for person in factors.inspectors.iter() {
        match tied.workplace(factors, person) {
            Some(workplace) => {
                warnings.extend(tied.warnings_of(&workplace));
                inspectors.push(workplace);
            }
            None => without_ratings.push(person),
        }
    }
    if inspectors.is_empty() {
        return Err(tied.no_ratings_from([]).into());
    }
    if !without_ratings.is_empty() {
        warnings.push(tied.no_ratings_from(without_ratings));
    }
    Ok(Workplaces { tied, inspectors, warnings })
}

/// The conditional model's results as judged, and under each inspector's conditions.
#[derive(Debug, Clone, PartialEq)]
pub struct ResultsByInspector {
    pub workplaces: Workplaces,
    pub judged: Conditional,
    /// In the order of `workplaces.inspectors`.
    pub inspectors: Vec<Conditional>,
}

/// `None` while the procedure has no results under its inspectors' conditions.
pub fn conditions_job(context: &dyn Context, study: StudyId) -> Option<ConditionsJob> {
    workplaces(context, study).ok().map(|workplaces| workplaces.job())
}

/// `outcome` is that of `conditions_job`. Without one that fits, this runs the job.
pub fn results_by_inspector(
    context: &dyn Context,
    study: StudyId,
    outcome: Option<&ConditionsOutcome>,
) -> Result<ResultsByInspector, Problems> {
    let workplaces = workplaces(context, study)?;
    match outcome {
        Some(outcome) if outcome.models.len() == 1 + workplaces.inspectors.len() => Ok(workplaces.results(outcome)),
        _ => {
            let outcome = workplaces.job().run(&mut |_| ());
            Ok(workplaces.results(&outcome))
        }
    }
}

impl Workplaces {
    /// The job that solves the model as it was judged, and then in each workplace.
    fn job(&self) -> ConditionsJob {
        let mut models = vec![self.tied.judged.marginals_job()];
        models.extend(self.inspectors.iter().map(|workplace| self.tied.model_in(workplace).marginals_job()));
        ConditionsJob { models }
    }

    /// `outcome` is that of `job`.
    fn results(self, outcome: &ConditionsOutcome) -> ResultsByInspector {
        let judged = self.tied.judged.conditional(&outcome.models[0]);
        let mut inspectors = Vec::new();
        for (workplace, corners) in self.inspectors.iter().zip(&outcome.models[1..]) {
            inspectors.push(self.tied.model_in(workplace).conditional(corners));
        }
        ResultsByInspector { workplaces: self, judged, inspectors }
    }
}

impl ResultsByInspector {
    /// The model as the experts judged it.
    pub fn model(&self) -> &Model {
        &self.workplaces.tied.judged
    }

    pub fn person(&self, inspector: usize) -> &Expert {
        &self.workplaces.inspectors[inspector].person
    }

    /// The probability that the outcome step fails under an inspector's conditions.
    pub fn outcome_under(&self, inspector: usize) -> Trapezoid {
        self.inspectors[inspector].steps[self.model().outcome]
    }

    /// The probability that the outcome step fails with every factor fully met.
    pub fn outcome_as_judged(&self) -> Trapezoid {
        self.judged.steps[self.model().outcome]
    }

    /// Indices of the inspectors, from the one under whose conditions the outcome step is likeliest to fail.
    pub fn worst_first(&self) -> Vec<usize> {
        let outcome = |inspector: usize| self.outcome_under(inspector).mode();
        let system = |inspector: usize| self.inspectors[inspector].system.mode();
        let mut order = Vec::from_iter(0..self.inspectors.len());
        order.order_by(|&one, &other| {
            outcome(other).total_cmp(&outcome(one)).then(system(other).total_cmp(&system(one)))
        });
        order
    }
}
