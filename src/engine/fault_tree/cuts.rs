//! A result's α-cuts, by Zadeh's extension principle: the cut at a level of membership runs from the least to the most
//! that the result can be while each input is within its own cut at that level.
//!
//! An input that moves the result only one way takes its matching end. An input that can move it both ways is *mixed*,
//! and is searched.

use serde::{Deserialize, Serialize};

use super::graph::Sense;
use super::meter::Meter;
use super::mission::{Moment, with_weight};
use super::store::OverBudget;
use super::tape::Dependency;
use super::target::CompiledTarget;
use crate::engine::alpha_cuts::{AlphaCuts, LEVELS};
use crate::engine::value::Interval;

/// A search may visit this many nodes in all. Past that, a bound stands in.
const MOST_SEARCH_VISITS: f64 = 1e8;
/// The points that are tried along an input on which the result may peak.
const GRID_POINTS: usize = 9;
/// The rounds that then close in on the best of them.
const REFINING_ROUNDS: usize = 48;

/// A result as a fuzzy number.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct FuzzyValue {
    pub cuts: Box<AlphaCuts>,
    pub rigour: Rigour,
}

/// How a result's α-cuts were found.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Rigour {
    Exact,
    /// An input that feeds several events was searched inside its interval.
    Searched,
    /// The true cuts lie within these.
    Bound,
}

impl CompiledTarget<'_> {
    /// Returns the α-cuts of the result's average over `moments`. `mode` is that average with each input at its mode.
    pub fn fuzzy_value(&self, moments: &[Moment], mode: f64, meter: &mut Meter) -> Result<FuzzyValue, OverBudget> {
        let inputs = &self.model.tape.inputs;
        let moments = with_weight(moments);
        let average = |inputs: &[f64]| moments.iter().map(|at| at.weight * self.value(inputs, at.hour)).sum();
        let search = Search::new(&self.on_inputs, &average);
        // A trial is made for each of a cut's two ends.
        let trial_cost = 2.0 * self.cost() * moments.len() as f64;
        let rigour = search.rigour(trial_cost);
        let mut result_range = |input_range: &dyn Fn(&AlphaCuts) -> Interval, ranges_done: usize| {
            let done = ranges_done as f64 / (LEVELS + 2) as f64;
            if rigour == Rigour::Bound {
                meter.spend(trial_cost * 4.0, done)?;
                return Ok(self.average_bounds(input_range, &moments));
            }
            meter.spend(trial_cost * search.trials(), done)?;
            let ranges: Vec<Interval> = inputs.iter().map(input_range).collect();
            Ok([search.extreme(&ranges, Extreme::Least), search.extreme(&ranges, Extreme::Most)])
        };

        let mut cuts = AlphaCuts::crisp(mode);
        // The levels are taken from the top down, and each cut is widened to hold the one above it.
        let (mut low, mut high) = (mode, mode);
        for level in (0..=LEVELS).rev() {
            let [least, most] = result_range(&|input| input.cuts[level], LEVELS - level)?;
            (low, high) = (least.min(low), most.max(high));
            cuts.cuts[level] = [low, high];
        }
        let mut used_inputs = inputs.iter().zip(&self.on_inputs).filter(|(_, dependency)| dependency.exists());
        cuts.pessimistic = if used_inputs.any(|(input, _)| input.pessimistic != input.support()) {
            result_range(&|input| input.pessimistic, LEVELS + 1)?
        } else {
            [low, high]
        };
        Ok(FuzzyValue { cuts: Box::new(cuts), rigour })
    }

    /// Returns an interval that holds the result's average over `moments`, by interval arithmetic.
    fn average_bounds(&self, input_range: &dyn Fn(&AlphaCuts) -> Interval, moments: &[Moment]) -> Interval {
        let (mut low, mut high) = (0.0, 0.0);
        for &Moment { hour, weight } in moments {
            let [least, most] = self.bounds(input_range, hour);
            low += weight * least;
            high += weight * most;
        }
        [low, high]
    }
}

/// Which end of the result is sought.
#[derive(Clone, Copy, PartialEq)]
enum Extreme {
    Least,
    Most,
}

/// An input that moves the result both ways.
struct MixedInput {
    input: usize,
    /// How many points to try on it. Its two ends are enough if it reaches the result along one path only.
    points: usize,
}

/// The best values found so far for the inputs. The score is the result, or its negative when the least is sought.
struct Best {
    inputs: Vec<f64>,
    score: f64,
}

/// A search for the extremes of a result over the ranges of its inputs.
struct Search<'a> {
    on_inputs: &'a [Dependency],
    mixed: Vec<MixedInput>,
    result: &'a dyn Fn(&[f64]) -> f64,
}

impl<'a> Search<'a> {
    fn new(on_inputs: &'a [Dependency], result: &'a dyn Fn(&[f64]) -> f64) -> Self {
        let mut mixed = Vec::new();
        for (input, dependency) in on_inputs.iter().enumerate() {
            if dependency.sense == Sense::EITHER {
                mixed.push(MixedInput { input, points: if dependency.paths > 1 { GRID_POINTS } else { 2 } });
            }
        }
        Self { on_inputs, mixed, result }
    }

    /// Returns the inputs along which the result may peak between the ends.
    fn curved_inputs(&self) -> impl Iterator<Item = usize> {
        self.mixed.iter().filter(|mixed| mixed.points > 2).map(|mixed| mixed.input)
    }

    /// Returns how many times the result is computed for one extreme.
    fn trials(&self) -> f64 {
        let on_grid: f64 = self.mixed.iter().map(|mixed| mixed.points as f64).product();
        on_grid + (2 * REFINING_ROUNDS * self.curved_inputs().count()) as f64
    }

    /// Chooses the method. `trial_cost` is in nodes visited.
    fn rigour(&self, trial_cost: f64) -> Rigour {
        if self.mixed.len() > 1 && self.trials() * trial_cost * LEVELS as f64 > MOST_SEARCH_VISITS {
            Rigour::Bound
        } else if self.curved_inputs().count() == 0 {
            Rigour::Exact
        } else {
            Rigour::Searched
        }
    }

    /// Returns the least or the most that the result can be, while each input is within its range.
    fn extreme(&self, ranges: &[Interval], extreme: Extreme) -> f64 {
        let sign = if extreme == Extreme::Least { -1.0 } else { 1.0 };
        let score = |inputs: &[f64]| sign * (self.result)(inputs);
        let matching_end = |(&[low, high], dependency): (&Interval, &Dependency)| match extreme {
            Extreme::Least if dependency.sense.falls => high,
            Extreme::Least => low,
            Extreme::Most if dependency.sense.falls => low,
            Extreme::Most => high,
        };
        let inputs = ranges.iter().zip(self.on_inputs).map(matching_end).collect();
        let mut best = self.best_on_grid(inputs, ranges, &score);
        self.refine(&mut best, ranges, &score);
        sign * best.score
    }

    /// Tries every combination of the mixed inputs' points, while the other `inputs` stay as they are.
    fn best_on_grid(&self, mut inputs: Vec<f64>, ranges: &[Interval], score: &dyn Fn(&[f64]) -> f64) -> Best {
        let mut best = Best { inputs: Vec::new(), score: f64::NEG_INFINITY };
        let combinations: usize = self.mixed.iter().map(|mixed| mixed.points).product();
        for combination in 0..combinations {
            // The combination's number has one digit for each mixed input.
            let mut digits = combination;
            for &MixedInput { input, points } in &self.mixed {
                let [low, high] = ranges[input];
                let share = (digits % points) as f64 / (points - 1) as f64;
                inputs[input] = low + share * (high - low);
                digits /= points;
            }
            let scored = score(&inputs);
            if scored > best.score {
                best = Best { inputs: inputs.clone(), score: scored };
            }
        }
        best
    }

    /// A pattern search: each curved input takes a step to either side if that gains, and the steps shrink.
    fn refine(&self, best: &mut Best, ranges: &[Interval], score: &dyn Fn(&[f64]) -> f64) {
        for round in 0..REFINING_ROUNDS {
            for input in self.curved_inputs() {
                let [low, high] = ranges[input];
                let centre = best.inputs[input];
                let step = (high - low) / GRID_POINTS as f64 * 0.7f64.powi(round as i32);
                for beside in [centre - step, centre + step] {
                    let before = std::mem::replace(&mut best.inputs[input], beside.clamp(low, high));
                    let scored = score(&best.inputs);
                    if scored > best.score {
                        best.score = scored;
                    } else {
                        best.inputs[input] = before;
                    }
                }
            }
        }
    }
}
