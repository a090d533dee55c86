//! The conditional model by seeded simulation.
//!
//! A step fails when an own error reaches it through couplings that pass it on, each with its own chance. Only those
//! couplings are drawn. Own errors are then summed exactly, over the steps that reach the one in question, so a rare
//! error needs no more samples than a common one.

use fastrand::Rng;

use super::conditional::{Coupling, Levers, Marginals, Network, SimulatedLevers, SimulatedSteps};

const SEED: u64 = 2004;
/// Samples are as many as this work allows, within these bounds.
const WORK: usize = 60_000_000;
const FEWEST_SAMPLES: usize = 1_000;
const MOST_SAMPLES: usize = 50_000;

/// Running sums for a mean. A sample that adds nothing counts as 0.
#[derive(Clone, Copy, Default)]
struct Mean {
    sum: f64,
    squares: f64,
}

impl Mean {
    fn add(&mut self, value: f64) {
        self.sum += value;
        self.squares += value * value;
    }

    fn value(self, samples: usize) -> f64 {
        self.sum / samples as f64
    }

    /// Returns the standard error of the mean.
    fn error(self, samples: usize) -> f64 {
        ((self.squares / samples as f64 - self.value(samples).powi(2)).max(0.0) / (samples - 1) as f64).sqrt()
    }
}

/// Returns `ln(1 − q)` for each step, kept finite so that it can be taken out of a sum again.
fn ln_success(network: &Network) -> Vec<f64> {
    network.own_errors.iter().map(|q| (-q).ln_1p().max(-40.0)).collect()
}

fn samples(network: &Network) -> usize {
    let work_per_sample = network.own_errors.len().pow(2) / 2 + network.couplings.len() + 1;
    (WORK / work_per_sample).clamp(FEWEST_SAMPLES, MOST_SAMPLES)
}

pub(super) fn marginals(network: &Network, mut progress: impl FnMut(f64)) -> Marginals {
    let steps = network.own_errors.len();
    let samples = samples(network);
    let ln_success = ln_success(network);
    let mut rng = Rng::with_seed(SEED);
    let mut means = vec![Mean::default(); steps];
    // Each step has a bit set of the steps whose errors reach it.
    let words = steps.div_ceil(64);
    let mut reaches = vec![0u64; steps * words];
    for sample in 0..samples {
        progress(sample as f64 / samples as f64);
        reaches.fill(0);
        for step in 0..steps {
            reaches[step * words + step / 64] = 1 << (step % 64);
        }
        // Every coupling takes a draw, so that all corners of a fuzzy input see the same ones.
        for &Coupling { from, to, strength } in &network.couplings {
            if rng.f64() < strength {
                for word in 0..words {
                    reaches[to * words + word] |= reaches[from * words + word];
                }
            }
        }
        for (mean, sources) in means.iter_mut().zip(reaches.chunks(words)) {
            mean.add(any_error(sources, &ln_success));
        }
    }
    let errors = means.iter().map(|mean| mean.error(samples)).collect();
    Marginals {
        steps: means.iter().map(|mean| mean.value(samples).min(1.0)).collect(),
        simulated: Some(SimulatedSteps { samples, errors }),
    }
}

/// Returns `1 − ∏(1 − q)` over the steps in a bit set.
fn any_error(steps: &[u64], ln_success: &[f64]) -> f64 {
    let mut sum = 0.0;
    for (word, mut bits) in steps.iter().copied().enumerate() {
        while bits != 0 {
            sum += ln_success[word * 64 + bits.trailing_zeros() as usize];
            bits &= bits - 1;
        }
    }
    // Subtracting from 0 keeps a zero positive, where negating it would give −0.
    0.0 - f64::exp_m1(sum)
}

/// Returns `Σ ln(1 − q)` over the steps that no longer reach the outcome once `cut` is gone.
/// `earlier` are the passing couplings that lead to earlier steps, and `exits` has how many pass out of each step.
fn cut_off(cut: &Coupling, earlier: &[(usize, &Coupling)], exits: &[u32], ln_success: &[f64]) -> f64 {
    let mut exits_left = exits.to_vec();
    let mut removed = ln_success[cut.from];
    exits_left[cut.from] = 0;
    for (_, coupling) in earlier {
        if exits_left[coupling.to] == 0 {
            exits_left[coupling.from] -= 1;
            if exits_left[coupling.from] == 0 {
                removed += ln_success[coupling.from];
            }
        }
    }
    removed
}

/// Simulates the levers of the network's last step.
pub(super) fn levers(network: &Network, mut progress: impl FnMut(f64)) -> Levers {
    let steps = network.own_errors.len();
    let samples = samples(network);
    let ln_success = ln_success(network);
    let mut rng = Rng::with_seed(SEED);
    let mut outcome = Mean::default();
    let mut by_step = vec![Mean::default(); steps];
    let mut couplings = vec![Mean::default(); network.couplings.len()];
    let mut passing = Vec::new();
    for sample in 0..samples {
        progress(sample as f64 / samples as f64);
        // From the outcome backwards: the couplings that pass an error on towards it, and how many leave each step.
        let mut exits = vec![0; steps];
        exits[steps - 1] = 1;
        passing.clear();
        for (index, coupling) in network.couplings.iter().enumerate().rev() {
            if exits[coupling.to] > 0 && rng.f64() < coupling.strength {
                exits[coupling.from] += 1;
                passing.push((index, coupling));
            }
        }
        let sources = || (0..steps).filter(|&step| exits[step] > 0);
        let total: f64 = sources().map(|step| ln_success[step]).sum();
        // The outcome falls by the chance that one of the removed errors happens, and none of the rest.
        // Subtracting from 0 keeps a zero positive, where negating it would give −0.
        let fall = |removed: f64| (total - removed).exp() * (0.0 - removed.exp_m1());
        outcome.add(fall(total));
        for step in sources() {
            by_step[step].add(fall(ln_success[step]));
        }
        // Cutting a coupling matters only if it is its step's one way out.
        for (place, &(index, cut)) in passing.iter().enumerate() {
            if exits[cut.from] == 1 {
                couplings[index].add(fall(cut_off(cut, &passing[place + 1..], &exits, &ln_success)));
            }
        }
    }
    let values = |means: &[Mean]| means.iter().map(|mean| mean.value(samples)).collect();
    let error = by_step.iter().chain(&couplings).chain([&outcome]).map(|mean| mean.error(samples)).fold(0.0, f64::max);
    Levers {
        outcome: outcome.value(samples),
        own_errors: values(&by_step),
        couplings: values(&couplings),
        simulated: Some(SimulatedLevers { samples, error }),
    }
}
