//! What must hold of every rule base, and what can be said against one that passes.

use super::problem::RuleBaseProblem;
use super::{Curve, Defuzzifier, Rule, System, Term, Union, Variable};
use crate::engine::fuzzy::check_corners;
use crate::engine::value::{ValueProblem, bounded};

/// The most inputs, and the most outputs, of a rule base.
pub const MOST_VARIABLES: usize = 50;
/// The most rules of a rule base, and the most terms of a variable.
pub const MOST_RULES: usize = 5_000;
/// A Sugeno coefficient makes up for the size of its input, so it may pass the limit on other numbers.
const LARGEST_COEFFICIENT: f64 = 1e100;

impl Term {
    /// Checks that the curve suits its variable, and the parameters their curve. `inputs` is how many the system has.
    pub fn check(&self, inputs: usize, is_sugeno_output: bool) -> Result<(), RuleBaseProblem> {
        let parameters = &self.parameters;
        let (key, names) = (self.curve.key(), self.curve.parameter_names());
        if self.curve.is_sugeno() != is_sugeno_output {
            return Err(RuleBaseProblem::WrongCurve(key));
        }
        if parameters.len() != self.curve.parameters(inputs) {
            return Err(RuleBaseProblem::Parameters { curve: key, names, count: self.curve.parameters(inputs) });
        }
        if is_sugeno_output && parameters.iter().all(|value| value.abs() <= LARGEST_COEFFICIENT) {
            return Ok(());
        }
        for &value in parameters {
            bounded(value)?;
        }
        let widths = match self.curve {
            Curve::Gaussmf | Curve::Gbellmf => [parameters[0]; 2],
            Curve::Gauss2mf => [parameters[0], parameters[2]],
            Curve::Pimf => return Ok(check_corners(&parameters[..2]).and(check_corners(&parameters[2..]))?),
            Curve::Trimf | Curve::Trapmf | Curve::Smf | Curve::Zmf | Curve::Linsmf | Curve::Linzmf => {
                return Ok(check_corners(parameters)?);
            }
            _ => return Ok(()),
        };
        if widths.contains(&0.0) { Err(RuleBaseProblem::NoWidth) } else { Ok(()) }
    }
}

impl Variable {
    /// Checks that the range rises by more than rounding.
    pub fn check_range(&self) -> Result<(), RuleBaseProblem> {
        let [low, high] = self.range;
        if bounded(high)? - bounded(low)? > 1e-9 * low.abs().max(1e-200) {
            Ok(())
        } else {
            Err(RuleBaseProblem::EmptyRange)
        }
    }

    /// Returns the term that a value belongs to most, or for a Sugeno output the nearest constant. Ties go to the
    /// first. `None` if it belongs to no term.
    pub fn word(&self, value: f64) -> Option<usize> {
        let merit = |term: &Term| match term.curve {
            Curve::Constant => Some(-(term.parameters[0] - value).abs()),
            _ => Some(term.membership(value)).filter(|&membership| membership > 0.0),
        };
        let merits = self.terms.iter().enumerate().rev().filter_map(|(index, term)| Some((index, merit(term)?)));
        merits.max_by(|(_, one), (_, other)| one.total_cmp(other)).map(|(index, _)| index)
    }
}

impl System {
    /// Returns the inputs, and then the outputs.
    pub fn variables(&self) -> impl Iterator<Item = &Variable> {
        self.inputs.iter().chain(&self.outputs)
    }

    /// Whether it can stand in for an AND or an OR gate, by having two inputs and one output.
    pub fn is_gate(&self) -> bool {
        (self.inputs.len(), self.outputs.len()) == (2, 1)
    }

    pub fn check_rule(&self, rule: &Rule) -> Result<(), RuleBaseProblem> {
        if (rule.when.len(), rule.then.len()) != (self.inputs.len(), self.outputs.len()) {
            return Err(RuleBaseProblem::RuleSize { inputs: self.inputs.len(), outputs: self.outputs.len() });
        }
        for (&entry, variable) in rule.when.iter().chain(&rule.then).zip(self.variables()) {
            if entry != 0 && variable.term(entry).is_none() {
                return Err(RuleBaseProblem::NoSuchTerm { variable: variable.name.clone(), term: entry.to_string() });
            }
        }
        if self.is_sugeno() && rule.then.iter().any(|&entry| entry < 0) {
            return Err(RuleBaseProblem::Unsupported("NOT (Sugeno)".to_owned()));
        }
        if (0.0..=1.0).contains(&rule.weight) { Ok(()) } else { Err(ValueProblem::NotAFraction(rule.weight).into()) }
    }

    pub fn check(&self) -> Result<(), RuleBaseProblem> {
        if self.inputs.len().max(self.outputs.len()) > MOST_VARIABLES {
            return Err(RuleBaseProblem::TooManyVariables);
        }
        if self.rules.len() > MOST_RULES {
            return Err(RuleBaseProblem::TooManyRules);
        }
        if self.inputs.is_empty() || self.outputs.is_empty() {
            return Err(RuleBaseProblem::NoVariables);
        }
        if self.or == Union::Sum {
            return Err(RuleBaseProblem::Unsupported("OrMethod sum".to_owned()));
        }
        for (index, variable) in self.variables().enumerate() {
            variable.check_range()?;
            if variable.terms.len() > MOST_RULES {
                return Err(RuleBaseProblem::TooManyRules);
            }
            let is_sugeno_output = self.is_sugeno() && index >= self.inputs.len();
            for term in &variable.terms {
                term.check(self.inputs.len(), is_sugeno_output)?;
            }
        }
        for rule in &self.rules {
            self.check_rule(rule)?;
        }
        Ok(())
    }

    /// What can be said against a rule base that has passed its check.
    pub fn warnings(&self) -> Vec<RuleBaseProblem> {
        let mut warnings = Vec::new();
        for output in &self.outputs {
            if matches!(self.defuzzifier, Defuzzifier::Som | Defuzzifier::Lom) && output.range[0] < 0.0 {
                warnings.push(RuleBaseProblem::MaximumBelowZero(output.name.clone()));
            }
        }
        warnings.extend(self.mixed_singletons());
        warnings
    }

    /// Returns the indices of pairs of rules that have the same conditions and different conclusions.
    pub fn conflicts(&self) -> Vec<[usize; 2]> {
        let mut order: Vec<usize> = (0..self.rules.len()).collect();
        order.sort_by_key(|&index| (&self.rules[index].when, self.rules[index].any));
        let mut conflicts = Vec::new();
        for pair in order.windows(2) {
            let (one, other) = (&self.rules[pair[0]], &self.rules[pair[1]]);
            let has_same_conditions = one.when == other.when && one.any == other.any;
            // A rule that says nothing of an output cannot disagree about it.
            let disagree = |(&first, &second): (&i16, &i16)| first != second && first != 0 && second != 0;
            if has_same_conditions && one.then.iter().zip(&other.then).any(disagree) {
                conflicts.push([pair[0], pair[1]]);
            }
        }
        conflicts
    }
}
