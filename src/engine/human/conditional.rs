//! The conditional model of a procedure: `P(j fails | earlier steps) = 1 − (1 − qⱼ)·∏(1 − c)`.
//!
//! qⱼ is step j's *own error*. A *coupling* of strength c is the chance that an earlier step's failure makes j fail
//! too, and the product is over the couplings whose earlier step failed. A *state* says which of the earlier steps
//! failed. Results are exact while the states fit a budget, and simulated past it.

use serde::{Deserialize, Serialize};

use super::{any_of, simulation};
use crate::engine::conversion::Reading;

/// The states that one exact pass may visit. The widest step then holds at most 2²¹ of them, or 17 MB.
pub const MOST_STATES: f64 = (1 << 22) as f64;
/// The states that all the passes of a ranking may visit.
const MOST_FOR_LEVERS: f64 = (1 << 26) as f64;
/// Below this share of a probability, a difference is only rounding.
pub const ROUNDING: f64 = 1e-13;

/// THERP's five levels of dependence: zero, low, moderate, high and complete.
pub const THERP: [f64; 5] = [0.0, 1.0 / 20.0, 1.0 / 7.0, 0.5, 1.0];

/// Returns the strength for a position `u` from 0 to 1 on a scale, by straight lines through THERP's five levels.
pub fn coupling(u: f64) -> f64 {
    let anchors = (0..).zip(THERP).map(|(level, c)| (f64::from(level) / 4.0, c)).collect();
    Reading::Stated(anchors).convert(u).expect("there are five anchors")
}

/// A step's own error when a second inspector repeats it: both must fail, `q·(c + (1 − c)·q)`.
pub fn repeated(error: f64, dependence: f64) -> f64 {
    error * (dependence + (1.0 - dependence) * error)
}

/// The chance that the failure of step `from` makes step `to` fail too.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Coupling {
    pub from: usize,
    pub to: usize,
    pub strength: f64,
}

/// A procedure as numbers. Couplings lead from earlier steps to later ones, and are in the order of `to`.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
pub struct Network {
    pub own_errors: Vec<f64>,
    pub couplings: Vec<Coupling>,
}

/// The probability that each step fails, by its own error or through a coupling.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Marginals {
    pub steps: Vec<f64>,
    /// `None` if the probabilities are exact.
    pub simulated: Option<SimulatedSteps>,
}

/// How precise simulated marginals are.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct SimulatedSteps {
    pub samples: usize,
    /// The standard error of each step's probability.
    pub errors: Vec<f64>,
}

/// How far the outcome's probability falls without each own error, and without each coupling. It is linear in
/// each of them, so a partial change lowers it in proportion.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Levers {
    pub outcome: f64,
    pub own_errors: Vec<f64>,
    pub couplings: Vec<f64>,
    /// `None` if the values are exact.
    pub simulated: Option<SimulatedLevers>,
}

/// How precise simulated levers are.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct SimulatedLevers {
    pub samples: usize,
    /// The largest standard error of any of the values.
    pub error: f64,
}

impl Levers {
    /// Returns the outcome's probability after it has fallen by this much.
    pub fn without(&self, fall: f64) -> f64 {
        if self.outcome - fall > ROUNDING * self.outcome { self.outcome - fall } else { 0.0 }
    }
}

impl Network {
    /// Returns the probability that any step fails. Couplings act only after a failure, so they play no part.
    pub fn system(&self) -> f64 {
        any_of(self.own_errors.iter().copied())
    }

    /// Returns for each step the last one that needs to know whether it failed, which is itself if none does.
    fn last_needed(&self) -> Vec<usize> {
        let mut last: Vec<usize> = (0..self.own_errors.len()).collect();
        for coupling in self.couplings.iter().filter(|coupling| coupling.strength > 0.0) {
            last[coupling.from] = coupling.to;
        }
        last
    }

    /// Returns how many states an exact pass visits: `2^(live steps + 1)` at each step.
    pub fn states(&self) -> f64 {
        // For each step, how many steps are needed last by it.
        let mut released = vec![0; self.own_errors.len()];
        let mut live = 0;
        let mut states = 0.0;
        for (step, last) in self.last_needed().into_iter().enumerate() {
            states += 2f64.powi(live + 1);
            released[last] += 1;
            live += 1 - released[step];
        }
        states
    }

    pub fn marginals(&self, progress: impl FnMut(f64)) -> Marginals {
        if self.states() <= MOST_STATES {
            Marginals { steps: self.exact(), simulated: None }
        } else {
            simulation::marginals(self, progress)
        }
    }

    /// Returns the marginals by variable elimination. It carries the joint distribution of the *live* steps, which are
    /// those that a later step still needs. Bit k of a state is set if `live[k]` failed.
    pub(super) fn exact(&self) -> Vec<f64> {
        let last = self.last_needed();
        let mut couplings = self.couplings.iter().peekable();
        let mut live = Vec::<usize>::new();
        let mut joint = vec![1.0];
        let mut marginals = Vec::new();
        let mut strength = vec![0.0; self.own_errors.len()];
        let mut fails = Vec::new();
        for (step, &error) in self.own_errors.iter().enumerate() {
            while let Some(coupling) = couplings.next_if(|coupling| coupling.to == step) {
                strength[coupling.from] = either(strength[coupling.from], coupling.strength);
            }
            // `fails` gets the chance that this step fails in each state. Each live step doubles the states.
            fails.clear();
            fails.push(error);
            for &earlier in &live {
                let half = fails.len();
                let c = std::mem::take(&mut strength[earlier]);
                fails.extend_from_within(..);
                for p in &mut fails[half..] {
                    *p = either(*p, c);
                }
            }
            marginals.push(joint.iter().zip(&fails).map(|(state, fails)| state * fails).sum::<f64>().min(1.0));
            if last[step] > step {
                add_step(&mut joint, &fails);
                live.push(step);
            }
            while let Some(bit) = live.iter().rposition(|&earlier| last[earlier] == step) {
                sum_out(&mut joint, bit);
                live.remove(bit);
            }
        }
        marginals
    }

    /// Returns the network with no step after `outcome`, and a strength of 0 for each coupling that cannot reach it.
    fn up_to(&self, outcome: usize) -> Self {
        let mut feeds_outcome = vec![false; self.own_errors.len()];
        let mut couplings = self.couplings.clone();
        feeds_outcome[outcome] = true;
        for coupling in couplings.iter_mut().rev() {
            if !feeds_outcome[coupling.to] {
                coupling.strength = 0.0;
            } else if coupling.strength > 0.0 {
                feeds_outcome[coupling.from] = true;
            }
        }
        Self { own_errors: self.own_errors[..=outcome].to_vec(), couplings }
    }

    /// Returns how many states `levers` would visit if it were exact.
    pub fn states_for_levers(&self, outcome: usize) -> f64 {
        let network = self.up_to(outcome);
        let live = network.couplings.iter().filter(|coupling| coupling.strength > 0.0).count();
        (network.states() + network.couplings.len() as f64) * (1 + network.own_errors.len() + live) as f64
    }

    /// Returns how much each own error and each coupling adds to the probability that the step `outcome` fails.
    pub fn levers(&self, outcome: usize, mut progress: impl FnMut(f64)) -> Levers {
        let mut network = self.up_to(outcome);
        if self.states_for_levers(outcome) > MOST_FOR_LEVERS {
            return simulation::levers(&network, progress);
        }
        let base = network.exact()[outcome];
        let (steps, couplings) = (network.own_errors.len(), network.couplings.len());
        let mut levers = Levers { outcome: base, own_errors: Vec::new(), couplings: Vec::new(), simulated: None };
        // Each value is set to 0 in turn, and the outcome worked out again.
        let fall = |network: &Self, removed: f64| {
            let without = if removed > 0.0 { network.exact()[outcome] } else { base };
            if base - without > ROUNDING * base { base - without } else { 0.0 }
        };
        for step in 0..steps {
            progress(step as f64 / (steps + couplings) as f64);
            let error = std::mem::take(&mut network.own_errors[step]);
            levers.own_errors.push(fall(&network, error));
            network.own_errors[step] = error;
        }
        for index in 0..couplings {
            progress((steps + index) as f64 / (steps + couplings) as f64);
            let strength = std::mem::take(&mut network.couplings[index].strength);
            levers.couplings.push(fall(&network, strength));
            network.couplings[index].strength = strength;
        }
        levers
    }
}

/// Returns the probability of at least one of two independent events.
fn either(p: f64, q: f64) -> f64 {
    p + (1.0 - p) * q
}

/// Adds a step to a joint distribution as its highest bit, which doubles it. `fails` has its chance in each state.
fn add_step(joint: &mut Vec<f64>, fails: &[f64]) {
    joint.extend_from_within(..);
    let (passed, failed) = joint.split_at_mut(fails.len());
    for ((passed, failed), p) in passed.iter_mut().zip(failed).zip(fails) {
        *passed *= 1.0 - p;
        *failed *= p;
    }
}

/// Sums one step out of a joint distribution, which halves it.
fn sum_out(joint: &mut Vec<f64>, bit: usize) {
    let lower_bits = (1 << bit) - 1;
    let half = joint.len() / 2;
    for state in 0..half {
        // This is the state with a 0 put in at `bit`.
        let source = (state & !lower_bits) << 1 | state & lower_bits;
        joint[state] = joint[source] + joint[source | 1 << bit];
    }
    joint.truncate(half);
}
