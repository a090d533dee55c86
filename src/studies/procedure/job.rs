//! The jobs that solve a procedure's conditional model.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::engine::human::conditional::{Levers, Marginals, Network};
use crate::kit::job::{Job, Progress, cost_of_all, run_each};

/// How many states an exact pass visits in a few milliseconds. That is a cost of 1.
const QUICK_STATES: f64 = 1e6;

/// Finds each step's probability of failing.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct MarginalsJob {
    /// A network for each corner of the fuzzy inputs.
    pub networks: Arc<[Network; 4]>,
}

impl Job for MarginalsJob {
    /// One for each corner.
    type Outcome = Vec<Marginals>;

    const NAME: &'static str = "marginals";

    fn cost(&self) -> f64 {
        self.networks.iter().map(Network::states).sum::<f64>() / QUICK_STATES
    }

    fn run(&self, progress: Progress) -> Vec<Marginals> {
        let mut corners: Vec<Marginals> = Vec::new();
        for (corner, network) in self.networks.iter().enumerate() {
            // A triangle's two middle corners are the same network, which is solved once.
            let marginals = match self.networks[..corner].iter().position(|other| other == network) {
                Some(earlier) => corners[earlier].clone(),
                None => network.marginals(|share| progress((corner as f64 + share) / 4.0)),
            };
            corners.push(marginals);
        }
        corners
    }
}

/// Finds how far each own error and each coupling raises the outcome step's probability.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct LeversJob {
    pub network: Arc<Network>,
    /// The index of the outcome step among the network's steps.
    pub outcome_step: usize,
}

impl Job for LeversJob {
    type Outcome = Levers;

    const NAME: &'static str = "levers";

    fn cost(&self) -> f64 {
        self.network.states_for_levers(self.outcome_step) / QUICK_STATES
    }

    fn run(&self, progress: Progress) -> Levers {
        self.network.levers(self.outcome_step, progress)
    }
}

/// Solves the model as it was judged, and then under each inspector's conditions. The default solves nothing.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
pub struct ConditionsJob {
    pub models: Vec<MarginalsJob>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct ConditionsOutcome {
    /// The outcome of each of the job's models.
    pub models: Vec<Vec<Marginals>>,
}

impl Job for ConditionsJob {
    type Outcome = ConditionsOutcome;

    const NAME: &'static str = "conditions";

    fn cost(&self) -> f64 {
        cost_of_all(self.models.iter().map(MarginalsJob::cost))
    }

    fn run(&self, progress: Progress) -> ConditionsOutcome {
        ConditionsOutcome { models: run_each(&self.models, progress, MarginalsJob::run) }
    }
}
