//! The job that tests how far a ranking can be trusted.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::base::id::StudyId;
use crate::engine::judgement::Answers;
use crate::engine::judgement::sensitivity::{Trust, assess};
use crate::judgement::analysis::judge_main_items;
use crate::judgement::expertise::Expertise;
use crate::kit::job::{Job, Progress};

/// Ranks the items again and again, with β varied and with each expert left out.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct TrustJob {
    pub all_answers: Arc<Answers>,
}

impl Job for TrustJob {
    type Outcome = Trust;

    const NAME: &'static str = "trust";

    /// The job always runs in a worker.
    fn cost(&self) -> f64 {
        f64::INFINITY
    }

    fn run(&self, progress: Progress) -> Trust {
        assess(&self.all_answers, progress)
    }
}

/// The test of a study's main ranking. `None` if it has none.
pub fn trust_job(expertise: &dyn Expertise, study: StudyId) -> Option<TrustJob> {
    judge_main_items(expertise, study.main()).ok().map(|judged| TrustJob { all_answers: judged.all_answers })
}
