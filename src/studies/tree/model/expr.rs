//! A number in a tree: a quantity, a law of failure, or any formula of them.

use serde::{Deserialize, Serialize};

use crate::base::id::ItemId;
use crate::engine::fault_tree::Function;
use crate::engine::fuzzy::Trapezoid;
use crate::engine::value::HOURS_PER_YEAR;
use crate::risk::quantity::{Measure, Quantity};
use crate::risk::record::Record;

/// An expression that gives a number.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum Expr {
    #[default]
    Blank,
    Value(Quantity),
    Parameter(ItemId),
    MissionTime,
    Apply(Function, Vec<Expr>),
    /// A formula as the plant's record corrects it. A lone quantity holds its record itself.
    Updated(Box<Expr>, Record),
}

/// What a number stands for where it is used. It sets the unit in which a linked frequency is taken.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum NumberKind {
    Probability,
    PerYear,
    PerHour,
}

impl NumberKind {
    pub fn is_frequency(self) -> bool {
        self != Self::Probability
    }

    pub fn measure(self) -> Measure {
        match self {
            Self::Probability => Measure::Probability,
            Self::PerYear | Self::PerHour => Measure::Frequency,
        }
    }

    /// The events a year that a typed 1 of this kind stands for. It is 1 for a probability.
    pub fn typed_unit(self) -> f64 {
        if self == Self::PerHour { HOURS_PER_YEAR } else { 1.0 }
    }

    /// The kind of the argument at `position`, in a function whose value is of this kind. Rates of failure and repair
    /// are per hour, arithmetic keeps its kind, and any other argument is a plain number, like a probability.
    pub fn within(self, function: Function, position: usize) -> Self {
        use Function::*;
        match (function, position) {
            (Exponential | PeriodicTest, 0) | (TestAndRepair, 0 | 1) | (Glm, 1 | 2) => Self::PerHour,
            (Add | Sub | Min | Max | Mean | Neg | Mul, _) | (Div, 0) => self,
            _ => Self::Probability,
        }
    }
}

impl Expr {
    pub fn number(value: f64) -> Self {
        Self::Value(Quantity::Given(Trapezoid::by_corner(|_| value)))
    }

    pub fn is_blank(&self) -> bool {
        *self == Self::Blank
    }

    /// The typed number, crisp or fuzzy. `None` for a blank, a link or a formula.
    pub fn given(&self) -> Option<Trapezoid> {
        if let Self::Value(Quantity::Given(given)) = self { Some(*given) } else { None }
    }

    /// The typed number, if it has no range.
    pub fn crisp(&self) -> Option<f64> {
        self.given().filter(|given| given.low() == given.high()).map(Trapezoid::low)
    }

    pub fn arguments(&self) -> &[Self] {
        match self {
            Self::Apply(_, arguments) => arguments,
            Self::Updated(formula, _) => std::slice::from_ref(formula),
            _ => &[],
        }
    }

    pub fn arguments_mut(&mut self) -> &mut [Self] {
        match self {
            Self::Apply(_, arguments) => arguments,
            Self::Updated(formula, _) => std::slice::from_mut(formula),
            _ => &mut [],
        }
    }

    /// This expression and all those nested in it, depth first.
    pub fn parts(&self) -> Vec<&Self> {
        let mut parts = Vec::new();
        let mut waiting = vec![self];
        while let Some(part) = waiting.pop() {
            parts.push(part);
            waiting.extend(part.arguments().iter().rev());
        }
        parts
    }

    /// The typed numbers and links in it.
    pub fn values(&self) -> Vec<Quantity> {
        let mut quantities = Vec::new();
        for part in self.parts() {
            if let Self::Value(quantity) = part {
                quantities.push(*quantity);
            }
        }
        quantities
    }

    /// The parameters that it names.
    pub fn parameters(&self) -> Vec<ItemId> {
        let mut ids = Vec::new();
        for part in self.parts() {
            if let Self::Parameter(id) = part {
                ids.push(*id);
            }
        }
        ids
    }

    /// How deeply its functions nest. A lone number has depth 1.
    pub fn depth(&self) -> usize {
        1 + self.arguments().iter().map(Self::depth).max().unwrap_or(0)
    }

    /// A copy with each quantity, and each formula that has a record, replaced by what `number_of` gives for it, or
    /// by a blank where that is `None`.
    pub fn with_numbers(
        &self,
        number_kind: NumberKind,
        number_of: &mut dyn FnMut(&Self, NumberKind) -> Option<f64>,
    ) -> Self {
        match self {
            Self::Value(_) | Self::Updated(..) => number_of(self, number_kind).map_or(Self::Blank, Self::number),
            Self::Apply(function, arguments) => {
                let mut replaced = Vec::new();
                for (position, argument) in arguments.iter().enumerate() {
                    replaced.push(argument.with_numbers(number_kind.within(*function, position), number_of));
                }
                Self::Apply(*function, replaced)
            }
            other => other.clone(),
        }
    }

    /// `1 / self`. The reciprocal of `1 / x` is written as `x`.
    fn reciprocal(&self) -> Self {
        match (self, self.arguments()) {
            (Self::Apply(Function::Div, _), [one, divisor]) if one.crisp() == Some(1.0) => divisor.clone(),
            _ => Self::Apply(Function::Div, vec![Self::number(1.0), self.clone()]),
        }
    }
}

choices! {
    /// How a basic event's number is given: directly, or by a failure rate that is left alone, repaired or tested.
    Law { Probability, Frequency, Rate, Repaired, Tested }
}

impl Law {
    /// The kind of the law's main number.
    pub fn number_kind(self) -> NumberKind {
        match self {
            Self::Probability => NumberKind::Probability,
            Self::Frequency => NumberKind::PerYear,
            Self::Rate | Self::Repaired | Self::Tested => NumberKind::PerHour,
        }
    }
}

/// A basic event's number as the fields of a form. A formula that is none of the laws counts as a probability.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct Failure {
    pub law: Law,
    /// The probability, the frequency or the failure rate.
    pub main: Expr,
    /// The mean time to repair, or the time between tests.
    pub hours: Expr,
    /// The hour of the first test. A blank means 0.
    pub first_test: Expr,
}

impl Failure {
    /// Recognises the law in an event's formula.
    pub fn of(value: &Expr, measure: Measure) -> Self {
        use {Expr::*, Function::*};
        let with = |law: Law, main: &Expr| Self { law, main: main.clone(), ..Self::default() };
        if measure == Measure::Frequency {
            return with(Law::Frequency, value);
        }
        match (value, value.arguments()) {
            (Apply(Exponential, _), [rate, MissionTime]) => with(Law::Rate, rate),
            (Apply(Glm, _), [on_demand, rate, repair_rate, MissionTime]) if on_demand.crisp() == Some(0.0) => {
                match repair_rate.crisp() {
                    // A repair rate of 0 has no mean time to repair, so the formula stays as it is.
                    Some(..=1e-12) => with(Law::Probability, value),
                    Some(per_hour) => Self { hours: Expr::number(1.0 / per_hour), ..with(Law::Repaired, rate) },
                    None => Self { hours: repair_rate.reciprocal(), ..with(Law::Repaired, rate) },
                }
            }
            (Apply(PeriodicTest, _), [rate, interval, first, MissionTime]) => {
                let first_test = if first.crisp() == Some(0.0) { Blank } else { first.clone() };
                Self { hours: interval.clone(), first_test, ..with(Law::Tested, rate) }
            }
            _ => with(Law::Probability, value),
        }
    }

    /// The formula that these fields stand for.
    pub fn value(self) -> Expr {
        let Self { law, main, hours, first_test } = self;
        let zero = Expr::number(0.0);
        match law {
            Law::Probability | Law::Frequency => main,
            Law::Rate => Expr::Apply(Function::Exponential, vec![main, Expr::MissionTime]),
            Law::Repaired => Expr::Apply(Function::Glm, vec![zero, main, hours.reciprocal(), Expr::MissionTime]),
            Law::Tested => {
                let first = if first_test.is_blank() { zero } else { first_test };
                Expr::Apply(Function::PeriodicTest, vec![main, hours, first, Expr::MissionTime])
            }
        }
    }
}
