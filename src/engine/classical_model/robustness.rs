//! What the pool would be without each expert, and without each calibration question.

use serde::{Deserialize, Serialize};

use super::{Elicitation, Model, Score, Spread, Weights};

/// What is left out, by its place in the elicitation.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Omission {
    Expert(usize),
    Question(usize),
}

/// The pool that is left. All is worked out afresh: the ranges, N, the weights and the cut-off.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Case {
    pub omission: Omission,
    pub score: Option<Score>,
    /// The expert with the most weight. `None` if the weights are equal.
    pub heaviest: Option<usize>,
    /// One for each question. `None` for one that is left with no answer.
    pub spreads: Vec<Option<Spread>>,
}

impl Elicitation {
    /// Each expert, if there are several, and then each calibration question that was answered.
    pub fn omissions(&self) -> Vec<Omission> {
        let experts = (0..self.expert_count).filter(|_| self.expert_count > 1).map(Omission::Expert);
        let counts =
            |&index: &usize| self.questions[index].truth.is_some() && !self.questions[index].answers.is_empty();
        experts.chain((0..self.questions.len()).filter(counts).map(Omission::Question)).collect()
    }

    pub fn without(&self, omission: Omission, weights: Weights) -> Case {
        let mut rest = self.clone();
        match omission {
            Omission::Question(question) => rest.questions[question].answers.clear(),
            Omission::Expert(expert) => {
                for question in &mut rest.questions {
                    question.answers.retain(|answer| answer.expert != expert);
                }
            }
        }
        let pool = Model::of(&rest).pool(weights);
        let spreads = pool.answers.iter().map(|answer| answer.as_ref().map(|answer| answer.spread)).collect();
        let heaviest = (pool.weighting != Weights::Equal).then(|| pool.heaviest());
        Case { omission, score: pool.score, heaviest, spreads }
    }
}
