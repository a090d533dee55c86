//! What holds of every rule base, and the edits that keep it so.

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

impl Curve {
    /// Every curve, with MATLAB's name for it and the names of its parameters.
    pub const ALL: [(Self, &str, &str); 15] = [
        Self::Trimf.with_names(),
        Self::Trapmf.with_names(),
        Self::Gaussmf.with_names(),
        Self::Gauss2mf.with_names(),
        Self::Gbellmf.with_names(),
        Self::Sigmf.with_names(),
        Self::Dsigmf.with_names(),
        Self::Psigmf.with_names(),
        Self::Smf.with_names(),
        Self::Zmf.with_names(),
        Self::Pimf.with_names(),
        Self::Linsmf.with_names(),
        Self::Linzmf.with_names(),
        Self::Constant.with_names(),
        Self::Linear.with_names(),
    ];

    const fn with_names(self) -> (Self, &'static str, &'static str) {
        let (key, names) = match self {
            Self::Trimf => ("trimf", "a b c"),
            Self::Trapmf => ("trapmf", "a b c d"),
            Self::Gaussmf => ("gaussmf", "σ c"),
            Self::Gauss2mf => ("gauss2mf", "σ₁ c₁ σ₂ c₂"),
            Self::Gbellmf => ("gbellmf", "a b c"),
            Self::Sigmf => ("sigmf", "a c"),
            Self::Dsigmf => ("dsigmf", "a₁ c₁ a₂ c₂"),
            Self::Psigmf => ("psigmf", "a₁ c₁ a₂ c₂"),
            Self::Smf => ("smf", "a b"),
            Self::Zmf => ("zmf", "a b"),
            Self::Pimf => ("pimf", "a b c d"),
            Self::Linsmf => ("linsmf", "a b"),
            Self::Linzmf => ("linzmf", "a b"),
            Self::Constant => ("constant", "k"),
            Self::Linear => ("linear", "p₁ … k"),
        };
        (self, key, names)
    }

    pub fn key(self) -> &'static str {
        let (_, key, _) = self.with_names();
        key
    }

    pub fn parameters(self, inputs: usize) -> usize {
        let (_, _, names) = self.with_names();
        if self == Self::Linear { inputs + 1 } else { names.split(' ').count() }
    }

    pub fn is_sugeno(self) -> bool {
        matches!(self, Self::Constant | Self::Linear)
    }

    /// Parameters that put the curve in the middle of a range.
    pub fn spread_over(self, [low, high]: [f64; 2], inputs: usize) -> Vec<f64> {
        let middle = low.midpoint(high);
        let quarter = (high - low) / 4.0;
        let (left, right) = (middle - quarter, middle + quarter);
        let slope = 5.0 / quarter;
        match self {
            Self::Trimf => vec![low, middle, high],
            Self::Trapmf | Self::Pimf => vec![low, left, right, high],
            Self::Gaussmf => vec![quarter / 2.0, middle],
            Self::Gauss2mf => vec![quarter / 2.0, left, quarter / 2.0, right],
            Self::Gbellmf => vec![quarter, 2.0, middle],
            Self::Sigmf => vec![slope, middle],
            Self::Dsigmf => vec![slope, left, slope, right],
            Self::Psigmf => vec![slope, left, -slope, right],
            Self::Smf | Self::Zmf | Self::Linsmf | Self::Linzmf => vec![left, right],
            Self::Constant => vec![middle],
            Self::Linear => [vec![0.0; inputs], vec![middle]].concat(),
        }
    }
}

impl Term {
    /// The term with another curve: in the place that it had if that is known, and else in the middle of `range`.
    pub fn with_curve(&self, curve: Curve, range: [f64; 2], inputs: usize) -> Self {
        let parameters = match (curve, self.corners().filter(|[a, .., d]| (d - a).is_finite() && a < d)) {
            (Curve::Trimf, Some([a, b, c, d])) => vec![a, b.midpoint(c), d],
            (Curve::Trapmf | Curve::Pimf, Some(corners)) => corners.into(),
            (_, Some([a, .., d])) => curve.spread_over([a, d], inputs),
            (Curve::Constant | Curve::Linear, _) if self.curve.is_sugeno() => {
                let mut parameters = vec![0.0; curve.parameters(inputs) - 1];
                parameters.extend(self.parameters.last());
                parameters
            }
            _ => curve.spread_over(range, inputs),
        };
        Self { name: self.name.clone(), curve, parameters }
    }

    /// `sugeno` says that it is an output of a Sugeno system.
    pub fn check(&self, inputs: usize, sugeno: bool) -> Result<(), RuleBaseProblem> {
        let p = &self.parameters;
        let (_, key, names) = self.curve.with_names();
        if self.curve.is_sugeno() != sugeno {
            return Err(RuleBaseProblem::WrongCurve(key));
        }
        if p.len() != self.curve.parameters(inputs) {
            return Err(RuleBaseProblem::Parameters { curve: key, names, count: self.curve.parameters(inputs) });
        }
        if sugeno && p.iter().all(|value| value.abs() <= LARGEST_COEFFICIENT) {
            return Ok(());
        }
        for &value in p {
            bounded(value)?;
        }
        let widths = match self.curve {
            Curve::Gaussmf | Curve::Gbellmf => [p[0]; 2],
            Curve::Gauss2mf => [p[0], p[2]],
            Curve::Pimf => return Ok(check_corners(&p[..2]).and(check_corners(&p[2..]))?),
            Curve::Trimf | Curve::Trapmf | Curve::Smf | Curve::Zmf | Curve::Linsmf | Curve::Linzmf => {
                return Ok(check_corners(p)?);
            }
            _ => return Ok(()),
        };
        if widths.contains(&0.0) { Err(RuleBaseProblem::NoWidth) } else { Ok(()) }
    }
}

impl Variable {
    pub fn check_range(&self) -> Result<(), RuleBaseProblem> {
        let [low, high] = self.range;
        if bounded(high)? - bounded(low)? > 1e-9 * low.abs().max(1e-200) {
            Ok(())
        } else {
            Err(RuleBaseProblem::EmptyRange)
        }
    }

    /// The term that a value belongs to most; for a Sugeno output, the nearest constant. Ties go to the first.
    pub fn word(&self, value: f64) -> Option<usize> {
        let merit = |term: &Term| match term.curve {
            Curve::Constant => Some(-(term.parameters[0] - value).abs()),
            _ => Some(term.membership(value)).filter(|&membership| membership > 0.0),
        };
        let merits = self.terms.iter().enumerate().rev().filter_map(|(index, term)| Some((index, merit(term)?)));
        merits.max_by(|p, q| p.1.total_cmp(&q.1)).map(|(index, _)| index)
    }
}

impl System {
    /// Inputs, then outputs.
    pub fn variables(&self) -> impl Iterator<Item = &Variable> {
        self.inputs.iter().chain(&self.outputs)
    }

    pub fn is_gate(&self) -> bool {
        (self.inputs.len(), self.outputs.len()) == (2, 1)
    }

    pub fn check_rule(&self, rule: &Rule) -> Result<(), RuleBaseProblem> {
        if (rule.when.len(), rule.then.len()) != (self.inputs.len(), self.outputs.len()) {
            return Err(RuleBaseProblem::RuleSize { inputs: self.inputs.len(), outputs: self.outputs.len() });
        }
        let mut entries = rule.when.iter().chain(&rule.then).zip(self.variables());
        if let Some((&entry, variable)) =
            entries.find(|&(&entry, variable)| entry != 0 && variable.term(entry).is_none())
        {
            return Err(RuleBaseProblem::NoSuchTerm { variable: variable.name.clone(), term: entry.to_string() });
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
            let sugeno = self.is_sugeno() && index >= self.inputs.len();
            for term in &variable.terms {
                term.check(self.inputs.len(), sugeno)?;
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

    /// Pairs of rules, from 0, with the same conditions and other conclusions.
    pub fn conflicts(&self) -> Vec<[usize; 2]> {
        let mut order: Vec<usize> = (0..self.rules.len()).collect();
        order.sort_by_key(|&index| (&self.rules[index].when, self.rules[index].any));
        let differ =
            |p: &Rule, q: &Rule| p.then.iter().zip(&q.then).any(|(p, q)| p != q && p.signum() * q.signum() != 0);
        let clash = |pair: &&[usize]| {
            let (p, q) = (&self.rules[pair[0]], &self.rules[pair[1]]);
            (&p.when, p.any) == (&q.when, q.any) && differ(p, q)
        };
        order.windows(2).filter(clash).map(|pair| [pair[0], pair[1]]).collect()
    }
}
