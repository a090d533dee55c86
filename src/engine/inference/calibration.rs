//! Gates of five terms and 25 rules, tuned to come as near to exact arithmetic as that form allows.
//!
//! Each input has five even triangles.
//! Rule `5i + j`, from 0, is for term i of the first input and term j of the second.

use fastrand::Rng;
use serde::{Deserialize, Serialize};

use super::audit::{DECADES, Logic};
use super::{Curve, Defuzzifier, Evaluator, Norm, Rule, System, Term, Union, Variable};
use crate::engine::solve::linear;
use crate::engine::value::Interval;

/// The form of a gate's output: Sugeno constants, Sugeno planes, or Mamdani triangles.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Recipe {
    Constants,
    FirstOrder,
    Mamdani,
}

const TERMS: usize = 5;
const RULES: usize = TERMS * TERMS;
/// The distance between the peaks of neighbouring terms, in decades.
const STEP: f64 = DECADES / 4.0;

/// Returns a tuned gate that keeps the names of `gate`, which has two inputs and one output.
pub fn calibrate(gate: &System, logic: Logic, recipe: Recipe, progress: impl FnMut(f64)) -> System {
    let mut system = System {
        name: gate.name.clone(),
        and: Norm::Min,
        or: Union::Max,
        implication: Norm::Min,
        aggregation: Union::Max,
        defuzzifier: Defuzzifier::Centroid,
        inputs: gate.inputs.iter().map(|input| with_even_terms(input, [0.0, DECADES])).collect(),
        outputs: gate.outputs.iter().map(|output| with_even_terms(output, [-STEP, DECADES + STEP])).collect(),
        rules: (0..RULES).map(|index| rule(index, logic, recipe)).collect(),
        former_outputs: Vec::new(),
    };
    if recipe == Recipe::Mamdani {
        evolve(&mut system, logic, progress);
    } else {
        system.and = Norm::Prod;
        system.implication = Norm::Prod;
        system.aggregation = Union::Sum;
        system.defuzzifier = Defuzzifier::Wtaver;
        system.outputs[0].terms = sugeno_terms(&system, logic, recipe);
    }
    system
}

/// Returns the variable with five even triangles. They keep its terms' names if it has five too.
fn with_even_terms(variable: &Variable, range: Interval) -> Variable {
    let triangle = |index: usize| Term {
        name: if variable.terms.len() == TERMS {
            variable.terms[index].name.clone()
        } else {
            format!("t{}", index + 1)
        },
        curve: Curve::Trimf,
        parameters: [-STEP, 0.0, STEP].map(|offset| index as f64 * STEP + offset).into(),
    };
    Variable { name: variable.name.clone(), range, terms: (0..TERMS).map(triangle).collect() }
}

/// A Mamdani rule concludes the term that is nearest to the exact result. A Sugeno rule has a term of its own.
fn rule(index: usize, logic: Logic, recipe: Recipe) -> Rule {
    let (i, j) = (index / TERMS, index % TERMS);
    let conclusion = match (recipe, logic) {
        (Recipe::Mamdani, Logic::And) => (i + j).min(TERMS - 1),
        (Recipe::Mamdani, Logic::Or) => i.min(j),
        _ => index,
    };
    let entry = |term: usize| term as i16 + 1;
    Rule { when: vec![entry(i), entry(j)], then: vec![entry(conclusion)], weight: 1.0, any: false }
}

/// Returns the two inputs at which a rule fires fully.
fn peak_of(rule: usize) -> [f64; 2] {
    [(rule / TERMS) as f64 * STEP, (rule % TERMS) as f64 * STEP]
}

/// Returns a first guess at a Sugeno rule's output.
fn first_guess(rule: usize, logic: Logic) -> f64 {
    let [x, y] = peak_of(rule);
    match logic {
        Logic::And => x + y,
        Logic::Or => x.min(y),
    }
}

/// Two inputs, and the exact result that the gate should give for them.
struct Target {
    inputs: [f64; 2],
    exact: f64,
}

/// Returns the targets on a grid. They are rounded, so that the search goes the same way on every platform.
fn targets(logic: Logic, steps: usize) -> Vec<Target> {
    let mut targets = Vec::new();
    for i in 0..=steps {
        for j in 0..=steps {
            let [x, y] = [i, j].map(|step| step as f64 * DECADES / steps as f64);
            if let Some(exact) = logic.exact(x, y) {
                targets.push(Target { inputs: [x, y], exact: (exact * 1e9).round() / 1e9 });
            }
        }
    }
    targets
}

/// A linear equation in many unknowns.
struct Equation {
    /// The unknowns that occur in it, each with its coefficient.
    coefficients: Vec<(usize, f64)>,
    right_side: f64,
}

/// Returns the Sugeno outputs with the least largest error. The gate's output is linear in their parameters, so each
/// target is an equation. The unknowns are corrections to the first guesses, which stand where no target reaches.
fn sugeno_terms(system: &System, logic: Logic, recipe: Recipe) -> Vec<Term> {
    // A rule's unknowns are its value at its peak, and for a plane its two slopes.
    let per_rule = if recipe == Recipe::FirstOrder { 3 } else { 1 };
    let mut evaluator = Evaluator::new(system);
    let mut equations = Vec::new();
    for Target { inputs: [x, y], exact } in targets(logic, 48) {
        let fired = evaluator.fire(&[x, y]).expect("the grid lies within the inputs' range");
        let mut coefficients = Vec::new();
        for &(rule, strength) in fired {
            let [peak_x, peak_y] = peak_of(rule);
            let basis = [1.0, x - peak_x, y - peak_y];
            coefficients.extend((0..per_rule).map(|k| (rule * per_rule + k, strength * basis[k])));
        }
        let guessed: f64 = fired.iter().map(|&(rule, strength)| strength * first_guess(rule, logic)).sum();
        equations.push(Equation { coefficients, right_side: exact - guessed });
    }

    let mut terms = Vec::new();
    for (rule, correction) in minimax(&equations, RULES * per_rule).chunks(per_rule).enumerate() {
        let at_peak = first_guess(rule, logic) + correction[0];
        let [peak_x, peak_y] = peak_of(rule);
        let (curve, parameters) = match *correction {
            [_, by_x, by_y] => (Curve::Linear, vec![by_x, by_y, at_peak - by_x * peak_x - by_y * peak_y]),
            _ => (Curve::Constant, vec![at_peak]),
        };
        let parameters = parameters.into_iter().map(|value| (value * 1e6).round() / 1e6 + 0.0).collect();
        terms.push(Term { name: format!("r{}{}", rule / TERMS + 1, rule % TERMS + 1), curve, parameters });
    }
    terms
}

/// Lawson's algorithm for the least largest error: least squares again and again, with each equation's weight
/// multiplied by its last error.
fn minimax(equations: &[Equation], unknowns: usize) -> Vec<f64> {
    let mut weights = vec![1.0; equations.len()];
    let mut solution = Vec::new();
    for _ in 0..50 {
        solution = weighted_least_squares(equations, &weights, unknowns);
        for (Equation { coefficients, right_side }, weight) in equations.iter().zip(&mut weights) {
            let left_side: f64 = coefficients.iter().map(|&(unknown, factor)| factor * solution[unknown]).sum();
            *weight *= (left_side - right_side).abs() + 1e-12;
        }
        let mean = weights.iter().sum::<f64>() / weights.len() as f64;
        for weight in &mut weights {
            *weight = (*weight / mean).max(1e-9);
        }
    }
    solution
}

/// Solves the normal equations, `AᵀWA·x = AᵀWb`.
/// A little is added to the diagonal, so an unused unknown comes out as 0.
fn weighted_least_squares(equations: &[Equation], weights: &[f64], unknowns: usize) -> Vec<f64> {
    let mut rows = vec![vec![0.0; unknowns + 1]; unknowns];
    for (unknown, row) in rows.iter_mut().enumerate() {
        row[unknown] = 1e-7;
    }
    for (Equation { coefficients, right_side }, weight) in equations.iter().zip(weights) {
        for &(i, a_i) in coefficients {
            rows[i][unknowns] += weight * a_i * right_side;
            for &(j, a_j) in coefficients {
                rows[i][j] += weight * a_i * a_j;
            }
        }
    }
    linear(rows)
}

/// Tunes a Mamdani gate's triangles by a (1+1) evolution strategy: a random change is kept if it lowers the cost.
/// Changes grow after a success, and shrink after a failure.
fn evolve(system: &mut System, logic: Logic, mut progress: impl FnMut(f64)) {
    const TRIALS: usize = 3_000;
    let mut targets = targets(logic, 40);
    // Both inputs have the same terms, so half of the grid is enough.
    targets.retain(|Target { inputs: [x, y], .. }| x <= y);
    let mut rng = Rng::with_seed(1);
    let mut least_cost = cost(system, &mut targets, f64::INFINITY);
    let mut reach = 0.5f64;
    for done in 0..TRIALS {
        progress(done as f64 / TRIALS as f64);
        let trial = mutated(system, reach, &mut rng);
        let trial_cost =
            if has_overlapping_terms(&trial) { cost(&trial, &mut targets, least_cost) } else { least_cost };
        let is_better = trial_cost < least_cost;
        reach = (reach * if is_better { 1.3 } else { 0.97 }).clamp(0.05, 1.5);
        if is_better {
            (*system, least_cost) = (trial, trial_cost);
        }
    }
}

/// Returns the gate with about one vertex in six moved by up to `reach`. The second input copies the first.
fn mutated(system: &System, reach: f64, rng: &mut Rng) -> System {
    let mut trial = system.clone();
    for term in trial.inputs[0].terms.iter_mut().chain(&mut trial.outputs[0].terms) {
        for vertex in &mut term.parameters {
            let shift = if rng.u8(..6) == 0 { reach * (rng.f64() + rng.f64() - 1.0) } else { 0.0 };
            *vertex = ((*vertex + shift) * 1e3).round() / 1e3;
        }
        term.parameters.sort_by(f64::total_cmp);
    }
    for index in 0..TERMS {
        trial.inputs[1].terms[index].parameters = trial.inputs[0].terms[index].parameters.clone();
    }
    trial
}

/// Whether each input triangle starts before the one before it ends, so that they leave no gap.
fn has_overlapping_terms(system: &System) -> bool {
    system.inputs[0].terms.windows(2).all(|pair| pair[1].parameters[0] < pair[0].parameters[2])
}

/// Returns `Σ error⁸`, in which the largest errors count most. It stops once the sum reaches `to_beat`.
/// The worst target that it met moves to the front, so that most later trials stop early.
fn cost(system: &System, targets: &mut [Target], to_beat: f64) -> f64 {
    let mut evaluator = Evaluator::new(system);
    let mut sum = 0.0;
    let (mut worst_index, mut worst_error) = (0, 0.0);
    for (index, Target { inputs, exact }) in targets.iter().enumerate() {
        let error = evaluator.first(inputs).map_or(f64::INFINITY, |output| (output - exact).powi(8));
        sum += error;
        if error > worst_error {
            (worst_index, worst_error) = (index, error);
        }
        if sum >= to_beat {
            break;
        }
    }
    targets[..=worst_index].rotate_right(1);
    sum
}
