//! The weights that experts earned in an estimate study, as the project's weights for answers in words.

use crate::base::id::{ExpertId, StudyId};
use crate::base::label::Label;
use crate::base::problem::{Place, Problem, Problems};
use crate::engine::classical_model::Score;
use crate::judgement::estimates::Weights;
use crate::judgement::estimates::analysis::pool;
use crate::judgement::estimates::lists::EstimateList;
use crate::judgement::estimates::problem::EstimateWarning;
use crate::judgement::expertise::Expertise;
use crate::judgement::lists::JudgementList;
use crate::judgement::problem::JudgementProblem;

/// What the experts earned in one estimate study.
#[derive(Debug, Clone, PartialEq)]
pub struct Earned {
    pub study_name: Label,
    /// Those who answered a calibration question there, and are not left out.
    scores: Vec<EarnedScore>,
    /// What the study warns of in these weights, under its name.
    pub warnings: Problems,
}

#[derive(Debug, Clone, PartialEq)]
pub struct EarnedScore {
    expert: ExpertId,
    pub score: Score,
    /// Optimised weights give nothing to an expert whose calibration is under their cut-off.
    pub is_cut_off: bool,
}

impl EarnedScore {
    /// Calibration × information, or 0 under the cut-off. A weight is a share of these.
    pub fn points(&self) -> f64 {
        if self.is_cut_off { 0.0 } else { self.score.combined() }
    }
}

impl Earned {
    /// The weights, or why there are none. Equal weights never stand in for them.
    pub fn in_study(expertise: &dyn Expertise, study: Option<StudyId>) -> Result<Self, Problem> {
        let studies = expertise.estimate_studies();
        let Some(&(study, name)) = studies.iter().find(|&&(id, _)| Some(id) == study) else {
            let lack = if study.is_some() { JudgementProblem::EstimateGone } else { JudgementProblem::NoEstimate };
            return Err(lack.at(Place::list(JudgementList::Experts)));
        };
        let uncalibrated =
            || JudgementProblem::NothingEarned(name.clone()).at(Place::list(EstimateList::Questions(study)));
        let mut pooled = pool(expertise, study).map_err(|_| uncalibrated())?;
        // A study that pools its own answers equally still scores its experts.
        if pooled.pool.weighting == Weights::Equal {
            pooled.pool = pooled.model.pool(Weights::Performance);
        }
        // The model gives equal weights where it can score nobody.
        if pooled.pool.weighting == Weights::Equal {
            return Err(uncalibrated());
        }

        let mut scores = Vec::new();
        for ((expert, score), &weight) in pooled.experts.iter().zip(&pooled.model.scores).zip(&pooled.pool.weights) {
            let is_cut_off = pooled.pool.cut_off.is_some() && weight == 0.0;
            scores.extend(score.clone().map(|score| EarnedScore { expert: expert.id, score, is_cut_off }));
        }
        let mut warnings = Vec::new();
        for (warning, place) in pooled.warnings_about(&|_| false) {
            // Each panel names the unscored among its own experts.
            if !matches!(warning, EstimateWarning::Unscored(_)) {
                warnings.push(EstimateWarning::InStudy(name.clone(), Box::new(warning)).at(place));
            }
        }
        Ok(Self { study_name: name.clone(), scores, warnings })
    }

    /// The points of all the study's experts, whether or not they answer a panel.
    pub fn total_points(&self) -> f64 {
        self.scores.iter().map(EarnedScore::points).sum()
    }

    /// `None` for an expert who answered no calibration question, or is left out of the study.
    pub fn score_of(&self, expert: ExpertId) -> Option<&EarnedScore> {
        self.scores.iter().find(|earned| earned.expert == expert)
    }
}
