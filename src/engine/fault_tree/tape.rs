//! The numbers of a model, as a *tape*: one list of terms, which is evaluated from first to last.
//!
//! A *term* is a constant, a fuzzy *input*, the time, or a function of earlier terms, and is named by its place on the
//! tape. Each event's probability is a term. A parameter that several events share is one term, so it takes one value
//! in all of them. The same tape gives values, ranges, and the way in which each input moves a result.

mod function;
mod repair;
mod schedule;

pub use function::Function;
use serde::{Deserialize, Serialize};

use super::graph::Sense;
use crate::engine::alpha_cuts::AlphaCuts;
use crate::engine::value::Interval;

/// One entry of the tape.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
enum Term {
    Constant(f64),
    /// A fuzzy number, by its place in `Tape::inputs`.
    Input(usize),
    Time,
    /// A function of the terms at these places.
    Apply(Function, Vec<usize>),
}

/// What a term varies with.
#[derive(Debug, Clone, Copy, PartialEq, Default, Serialize, Deserialize)]
pub struct Nature {
    /// It rests on a fuzzy input.
    pub is_fuzzy: bool,
    /// It rests on the time.
    pub is_timed: bool,
    /// It rests on the time, and does not run evenly with it.
    is_curved: bool,
}

impl Nature {
    fn is_fixed(self) -> bool {
        self == Self::default()
    }
}

/// How a result depends on a term.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct Dependency {
    /// Which way the result moves when the term rises.
    pub sense: Sense,
    /// Along how many paths the term reaches the result, where 2 stands for two or more.
    pub paths: u8,
}

impl Dependency {
    /// Whether the result depends on the term at all.
    pub fn exists(self) -> bool {
        self.paths > 0
    }

    /// Adds more paths from the term to the result.
    pub fn add(&mut self, sense: Sense, paths: u8) {
        *self = Self { sense: self.sense.or(sense), paths: (self.paths + paths).min(2) };
    }
}

/// The terms of a model. Each method that adds a term returns its place.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
pub struct Tape {
    terms: Vec<Term>,
    /// The nature of each term.
    pub natures: Vec<Nature>,
    pub inputs: Vec<AlphaCuts>,
}

impl Tape {
    fn push(&mut self, term: Term, nature: Nature) -> usize {
        self.natures.push(nature);
        self.terms.push(term);
        self.terms.len() - 1
    }

    pub fn constant(&mut self, value: f64) -> usize {
        self.push(Term::Constant(value), Nature::default())
    }

    pub fn time(&mut self) -> usize {
        self.push(Term::Time, Nature { is_timed: true, ..Nature::default() })
    }

    /// Adds a fuzzy input, or a constant if it is crisp.
    pub fn input(&mut self, input: AlphaCuts) -> usize {
        if input.is_crisp() {
            return self.constant(input.mode);
        }
        self.inputs.push(input);
        self.push(Term::Input(self.inputs.len() - 1), Nature { is_fuzzy: true, ..Nature::default() })
    }

    /// Adds a function as the user wrote it, which must take that many arguments. A compound one becomes several terms.
    /// The function is returned as the error if an argument that must be fixed is fuzzy or varies with time.
    pub fn apply(&mut self, function: Function, arguments: &[usize]) -> Result<usize, Function> {
        if !self.allows(function, arguments) {
            return Err(function);
        }
        Ok(match (function, arguments) {
            (Function::Mean, _) => {
                let sum = self.apply(Function::Add, arguments)?;
                let count = self.constant(arguments.len() as f64);
                self.join(Function::Div, &[sum, count])
            }
            // `P = 1 − e^(−λ·s)`, where s is the time since the last test.
            (Function::PeriodicTest, &[rate, interval, first, time]) => {
                let since_test = self.join(Function::PeriodicTest, &[interval, first, time]);
                self.join(Function::Exponential, &[rate, since_test])
            }
            (Function::Weibull, &[scale, shape, location, time]) => self.weibull(scale, shape, location, time),
            // `a + b + c` becomes `(a + b) + c`.
            (_, [first, rest @ ..]) if function.arity().is_none() => {
                rest.iter().fold(*first, |so_far, &next| self.join(function, &[so_far, next]))
            }
            _ => self.join(function, arguments),
        })
    }

    /// Whether the arguments are as fixed as the function needs them to be.
    fn allows(&self, function: Function, arguments: &[usize]) -> bool {
        let are_fixed = |terms: &[usize]| terms.iter().all(|&term| self.natures[term].is_fixed());
        if matches!(function, Function::PeriodicTest | Function::TestAndRepair) {
            // Only the failure rate may be fuzzy, and the clock must run evenly.
            let [_rate, schedule @ .., clock] = arguments else { return false };
            let clock = self.natures[*clock];
            return are_fixed(schedule) && !clock.is_fuzzy && !clock.is_curved;
        }
        !function.needs_fixed_arguments() || are_fixed(arguments)
    }

    /// Adds `P = 1 − exp(−(max(t − location, 0)/scale)^shape)`, as steps that each move one way with each argument.
    fn weibull(&mut self, scale: usize, shape: usize, location: usize, time: usize) -> usize {
        let (zero, one) = (self.constant(0.0), self.constant(1.0));
        let checked_scale = self.join(Function::Weibull, &[scale]);
        let checked_shape = self.join(Function::Weibull, &[shape]);
        let past_location = self.join(Function::Sub, &[time, location]);
        let age = self.join(Function::Max, &[past_location, zero]);
        let scaled_age = self.join(Function::Div, &[age, checked_scale]);
        let cumulative_hazard = self.join(Function::Pow, &[scaled_age, checked_shape]);
        self.join(Function::Exponential, &[one, cumulative_hazard])
    }

    /// Adds one term as it stands, with none of the checks and expansions of `apply`.
    pub fn join(&mut self, function: Function, arguments: &[usize]) -> usize {
        let any_argument = |has: fn(Nature) -> bool| arguments.iter().any(|&argument| has(self.natures[argument]));
        let is_timed_at = |place: usize| self.natures[arguments[place]].is_timed;
        let is_timed = any_argument(|nature| nature.is_timed);
        let bends_time = match function {
            Function::Add => false,
            Function::Sub | Function::Div => is_timed_at(1),
            Function::Mul => is_timed_at(0) && is_timed_at(1),
            _ => is_timed,
        };
        let is_curved = bends_time || any_argument(|nature| nature.is_curved);
        let nature = Nature { is_fuzzy: any_argument(|nature| nature.is_fuzzy), is_timed, is_curved };
        self.push(Term::Apply(function, arguments.to_vec()), nature)
    }

    /// Returns the most plausible value of each input.
    pub fn modes(&self) -> Vec<f64> {
        self.inputs.iter().map(|input| input.mode).collect()
    }

    /// Returns every term's value at one time, with the inputs at these values.
    pub fn values(&self, inputs: &[f64], time: f64) -> Vec<f64> {
        let mut values = Vec::with_capacity(self.terms.len());
        for term in &self.terms {
            values.push(match term {
                Term::Constant(value) => *value,
                Term::Input(input) => inputs[*input],
                Term::Time => time,
                Term::Apply(function, arguments) => {
                    let value_at = |place: usize| arguments.get(place).map_or(0.0, |&argument| values[argument]);
                    function.value(std::array::from_fn(value_at))
                }
            });
        }
        values
    }

    /// Returns every term's range by interval arithmetic. A range is exact unless an input enters its term twice.
    pub fn ranges(&self, input_range: impl Fn(&AlphaCuts) -> Interval, time: Interval) -> Vec<Interval> {
        let mut ranges: Vec<Interval> = Vec::with_capacity(self.terms.len());
        for term in &self.terms {
            ranges.push(match term {
                Term::Constant(value) => [*value; 2],
                Term::Input(input) => input_range(&self.inputs[*input]),
                Term::Time => time,
                Term::Apply(function, arguments) => {
                    function.range(&Vec::from_iter(arguments.iter().map(|&argument| ranges[argument])))
                }
            });
        }
        ranges
    }

    /// Passes a result's dependency on each term down to the term's arguments, and returns those on the inputs.
    pub fn propagate_dependencies(&self, dependencies: &mut [Dependency], mission_time: f64) -> Vec<Dependency> {
        let ranges = self.ranges(AlphaCuts::hull, [0.0, mission_time]);
        let mut inputs = vec![Dependency::default(); self.inputs.len()];
        for (index, term) in self.terms.iter().enumerate().rev() {
            let Dependency { sense, paths } = dependencies[index];
            match term {
                Term::Input(input) => inputs[*input] = dependencies[index],
                Term::Apply(function, arguments) if paths > 0 => {
                    let argument_ranges: Vec<Interval> = arguments.iter().map(|&argument| ranges[argument]).collect();
                    // In an average, each moment is a path of its own.
                    let paths = if self.natures[index].is_timed { 2 } else { paths };
                    for (place, &argument) in arguments.iter().enumerate() {
                        let step_sense = if self.natures[argument].is_fuzzy {
                            function.sense(&argument_ranges, place)
                        } else {
                            Sense::EITHER
                        };
                        dependencies[argument].add(sense.then(step_sense), paths);
                    }
                }
                _ => {}
            }
        }
        inputs
    }

    /// Returns for each term whether it is one of `roots`, or goes into one of them.
    pub fn within(&self, roots: impl IntoIterator<Item = usize>) -> Vec<bool> {
        let mut is_used = vec![false; self.terms.len()];
        for root in roots {
            is_used[root] = true;
        }
        for (index, term) in self.terms.iter().enumerate().rev() {
            if let Term::Apply(_, arguments) = term
                && is_used[index]
            {
                for &argument in arguments {
                    is_used[argument] = true;
                }
            }
        }
        is_used
    }
}
