//! From saved estimates to the experts' scores and weights, the pooled answers, and what needs a second look.

use std::sync::Arc;

use super::lists::EstimateList;
use super::problem::{EstimateProblem, EstimateWarning};
use super::{Estimates, Fault, Scale, Weights};
use crate::base::id::{ItemId, StudyId};
use crate::base::problem::{Place, Problems, gone};
use crate::base::sorting::OrderBy;
use crate::engine::classical_model::score::POOR_CALIBRATION;
use crate::engine::classical_model::{self as engine, Elicitation, Model, Pool, Score, Spread};
use crate::judgement::expert::Expert;
use crate::judgement::expertise::Expertise;

/// With fewer calibration questions than this, the weights rest on little.
pub const ENOUGH_CALIBRATION_QUESTIONS: usize = 8;
/// From this share of the weight on, the pool is one expert's view.
const NEARLY_ALL: f64 = 0.9;
/// How many answers that are left out get a warning of their own.
const MOST_FAULTS_NAMED: usize = 20;

/// The results of a study's estimates. The engine knows a question by its row, and an expert by an index of `experts`.
#[derive(Debug, Clone, PartialEq)]
pub struct Pooled {
    pub study: StudyId,
    pub estimates: Arc<Estimates>,
    /// Those who have an answer that counts, in the project's order.
    pub experts: Vec<Expert>,
    pub elicitation: Arc<Elicitation>,
    pub model: Model,
    /// Under the study's own choice of weights.
    pub pool: Pool,
    faulty: Vec<FaultyAnswer>,
}

#[derive(Debug, Clone, PartialEq)]
struct FaultyAnswer {
    expert: String,
    /// The question's row, and the answer's row in the list of answers.
    question: usize,
    row: usize,
    fault: Fault,
}

/// The results, or what the study lacks for them.
pub fn pool(expertise: &dyn Expertise, study: StudyId) -> Result<Pooled, Problems> {
    Pooled::of(expertise.estimates(study).ok_or_else(gone)?, expertise.experts(), study)
}

impl Pooled {
    pub fn of(estimates: &Arc<Estimates>, all_experts: &[Expert], study: StudyId) -> Result<Self, Problems> {
        if estimates.questions.is_empty() {
            return Err(EstimateProblem::NoQuestions.at(Place::list(EstimateList::Questions(study))).into());
        }
        let mut questions = Vec::new();
        for question in &estimates.questions {
            let truth = question.truth.filter(|_| question.fault_of_truth().is_none());
            questions.push(engine::Question { scale: question.scale, truth, answers: Vec::new() });
        }
        let (mut experts, mut faulty) = (Vec::new(), Vec::new());
        for (place, expert) in all_experts.iter().enumerate() {
            if estimates.left_out.contains(&expert.id) {
                continue;
            }
            let mut counts = false;
            for (index, question) in estimates.questions.iter().enumerate() {
                match question.answers.get(&expert.id).map(|answer| question.quantiles_of(answer)) {
                    None => {}
                    Some(Ok(quantiles)) => {
                        questions[index].answers.push(engine::Answer { expert: experts.len(), quantiles });
                        counts = true;
                    }
                    Some(Err(fault)) => {
                        let row = place * estimates.questions.len() + index;
                        faulty.push(FaultyAnswer { expert: expert.code.clone(), question: index, row, fault });
                    }
                }
            }
            experts.extend(counts.then(|| expert.clone()));
        }
        if experts.is_empty() {
            let is_unticked = faulty.is_empty() && estimates.answer_count() > 0;
            let lack = if is_unticked {
                EstimateProblem::NobodyCounts.at(Place::Nowhere)
            } else {
                EstimateProblem::NoAnswers.at(Place::list(EstimateList::Answers(study)))
            };
            let causes = faulty.iter().take(MOST_FAULTS_NAMED).map(|faulty| faulty.warning(estimates, study));
            return Err([lack].into_iter().chain(causes.map(|(warning, place)| warning.at(place))).collect());
        }

        let levels = estimates.levels.iter().map(|percent| percent / 100.0).collect();
        let elicitation = Arc::new(Elicitation { levels, expert_count: experts.len(), questions });
        let model = Model::of(&elicitation);
        let pool = model.pool(estimates.weights);
        Ok(Self { study, estimates: Arc::clone(estimates), experts, elicitation, model, pool, faulty })
    }

    pub fn row_of(&self, question: ItemId) -> Option<usize> {
        self.estimates.questions.iter().position(|other| other.id == question)
    }

    /// The rows of the questions of interest, which are those with no known answer.
    pub fn rows_of_interest(&self) -> impl Iterator<Item = usize> {
        (0..self.estimates.questions.len()).filter(|&row| self.estimates.questions[row].truth.is_none())
    }

    /// Whether the experts fall into camps on a question: some who hold a quarter of its weight give ranges that lie
    /// wholly below the ranges of others who hold as much.
    pub fn is_disputed(&self, row: usize) -> bool {
        let Some(pooled) = &self.pool.answers[row] else { return false };
        // The least value that a quarter of the weight does not pass.
        let quarter_point = |value_of: fn(&[f64]) -> f64| {
            let mut answers = Vec::from_iter(&self.elicitation.questions[row].answers);
            answers.order_by(|first, second| value_of(&first.quantiles).total_cmp(&value_of(&second.quantiles)));
            let mut weight = 0.0;
            for answer in answers {
                weight += self.pool.weights[answer.expert];
                if weight >= 0.249_999 * pooled.weight {
                    return value_of(&answer.quantiles);
                }
            }
            f64::INFINITY
        };
        quarter_point(|values| values[values.len() - 1]) < -quarter_point(|values| -values[0])
    }

    /// All that needs a second look.
    pub fn warnings(&self) -> Problems {
        self.warnings_about(&|_| true).into_iter().map(|(warning, place)| warning.at(place)).collect()
    }

    /// The warnings about the weights, about the calibration questions, and about the wanted questions of interest.
    pub fn warnings_about(&self, is_wanted: &dyn Fn(ItemId) -> bool) -> Vec<(EstimateWarning, Place)> {
        let questions = &self.estimates.questions;
        let matters = |row: usize| questions[row].truth.is_some() || is_wanted(questions[row].id);
        let mut warnings = Vec::from_iter(self.warnings_of_weights().into_iter().map(|found| (found, Place::Nowhere)));
        let highest_level = self.estimates.levels[self.estimates.levels.len() - 1];
        let is_linkable = |row: usize| is_wanted(questions[row].id) && questions[row].unit.can_be_linked();
        if highest_level < 95.0 && self.rows_of_interest().any(is_linkable) {
            warnings.push((EstimateWarning::TailNotAsked(highest_level), Place::Nowhere));
        }

        let mut faulty = self.faulty.iter().filter(|faulty| matters(faulty.question));
        let named = faulty.by_ref().take(MOST_FAULTS_NAMED);
        warnings.extend(named.map(|faulty| faulty.warning(&self.estimates, self.study)));
        if let more @ 1.. = faulty.count() {
            warnings.push((EstimateWarning::MoreLeftOut(more), Place::list(EstimateList::Answers(self.study))));
        }
        let mut unanswered = Vec::new();
        for row in (0..questions.len()).filter(|&row| matters(row)) {
            let place = || Place::row(EstimateList::Questions(self.study), row);
            warnings.extend(self.warnings_of_question(row).into_iter().map(|found| (found, place())));
            if self.pool.answers[row].is_none() && is_wanted(questions[row].id) {
                unanswered.push(questions[row].code.clone());
            }
        }
        if !unanswered.is_empty() {
            warnings.push((EstimateWarning::Unanswered(unanswered), Place::Nowhere));
        }
        warnings
    }

    fn warnings_of_weights(&self) -> Vec<EstimateWarning> {
        let (scores, least) = (&self.model.scores, self.model.least_answered);
        let codes_where = |holds: &dyn Fn(Option<usize>) -> bool| {
            let experts = self.experts.iter().zip(scores);
            let found = experts.filter(|(_, score)| holds(score.as_ref().map(Score::answered)));
            Vec::from_iter(found.map(|(expert, _)| expert.code.clone()))
        };
        let mut warnings = Vec::new();
        if least == 0 {
            warnings.push(EstimateWarning::NoCalibrationQuestions);
        } else if least < ENOUGH_CALIBRATION_QUESTIONS {
            let do_some_suffice = scores.iter().flatten().any(|score| score.answered() >= ENOUGH_CALIBRATION_QUESTIONS);
            let experts = codes_where(&|answered| do_some_suffice && answered == Some(least));
            warnings.push(EstimateWarning::FewCalibrationQuestions(least, experts));
        }
        let unscored = codes_where(&|answered| answered.is_none());
        if self.pool.weighting != Weights::Equal && !unscored.is_empty() {
            warnings.push(EstimateWarning::Unscored(unscored));
        }
        let heaviest = self.pool.heaviest();
        if self.pool.weights[heaviest] >= NEARLY_ALL {
            warnings.push(EstimateWarning::OneExpert(self.experts[heaviest].code.clone(), self.pool.weights[heaviest]));
        }
        if let Some(score) = self.pool.score.as_ref().filter(|score| score.calibration < POOR_CALIBRATION) {
            warnings.push(EstimateWarning::PoolPoorlyCalibrated(score.calibration));
        }
        warnings
    }

    fn warnings_of_question(&self, row: usize) -> Vec<EstimateWarning> {
        let question = &self.estimates.questions[row];
        let code = || question.code.clone();
        let mut warnings = Vec::new();
        warnings.extend(question.fault_of_truth().map(|fault| EstimateWarning::TruthLeftOut(code(), fault)));
        if question.truth.is_some() && question.answers_changed() > 0 {
            warnings.push(EstimateWarning::ScoredOnSecondRound(code()));
        }
        let Some(pooled) = self.pool.answers[row].as_ref().filter(|_| question.truth.is_none()) else {
            return warnings;
        };
        if pooled.weight < 0.499_999 {
            warnings.push(EstimateWarning::LittleWeight(code(), pooled.weight));
        } else if self.pool.weights[self.pool.heaviest()] < NEARLY_ALL {
            for answer in &self.elicitation.questions[row].answers {
                let share = self.pool.weights[answer.expert] / pooled.weight;
                if share >= NEARLY_ALL {
                    let expert = self.experts[answer.expert].code.clone();
                    warnings.push(EstimateWarning::OneExpertOnQuestion { expert, question: code(), share });
                }
            }
        }
        if let Some(expert) = self.expert_behind_stray_mean(row, pooled.spread) {
            warnings.push(EstimateWarning::MeanOutsideRange { expert: expert.code.clone(), question: code() });
        }
        if question.unit.can_be_linked() {
            let values = || self.elicitation.questions[row].answers.iter().flat_map(|answer| &answer.quantiles);
            let least = values().copied().fold(f64::INFINITY, f64::min);
            if question.scale == Scale::Linear && least > 0.0 && values().any(|&value| value > 1e3 * least) {
                warnings.push(EstimateWarning::BetterLogarithmic(code()));
            }
        }
        warnings
    }

    /// If a question's mean is outside its 90% range, the expert whose answer ends the question's range on that side.
    fn expert_behind_stray_mean(&self, row: usize, Spread { low, high, mean, .. }: Spread) -> Option<&Expert> {
        if (low..=high).contains(&mean) {
            return None;
        }
        let reach = |values: &[f64]| if mean > high { values[values.len() - 1] } else { -values[0] };
        let answers = self.elicitation.questions[row].answers.iter();
        let farthest = answers.max_by(|first, second| reach(&first.quantiles).total_cmp(&reach(&second.quantiles)))?;
        Some(&self.experts[farthest.expert])
    }
}

impl FaultyAnswer {
    fn warning(&self, estimates: &Estimates, study: StudyId) -> (EstimateWarning, Place) {
        let (expert, question) = (self.expert.clone(), estimates.questions[self.question].code.clone());
        let place = Place::row(EstimateList::Answers(study), self.row);
        (EstimateWarning::AnswerLeftOut { expert, question, fault: self.fault }, place)
    }
}
