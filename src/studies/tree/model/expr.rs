//! A number in a tree: a quantity, a law of failure, or any formula of them.

use serde::{Deserialize, Serialize};

use crate::base::id::ItemId;
use crate::engine::fault_tree::Function;
use crate::engine::fuzzy::Trapezoid;
use crate::risk::quantity::{Measure, Quantity};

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

    /// The kind of one argument of a function whose value is of this kind.
    pub fn within(self, function: Function, place: usize) -> Self {
        use Function::*;
        match (function, place) {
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

    pub fn given(&self) -> Option<Trapezoid> {
        if let Self::Value(Quantity::Given(given)) = self { Some(*given) } else { None }
    }

    pub fn crisp(&self) -> Option<f64> {
        self.given().filter(|given| given.low() == given.high()).map(Trapezoid::low)
    }

    pub fn arguments(&self) -> &[Self] {
        if let Self::Apply(_, arguments) = self { arguments } else { &[] }
    }

    /// Itself, and everything in it.
    pub fn parts(&self) -> Vec<&Self> {
        let (mut parts, mut waiting) = (Vec::new(), vec![self]);
        while let Some(part) = waiting.pop() {
            parts.push(part);
            waiting.extend(part.arguments().iter().rev());
        }
        parts
    }

    pub fn values(&self) -> Vec<Quantity> {
        let quantity_of = |part: &Self| if let Self::Value(quantity) = part { Some(*quantity) } else { None };
        self.parts().into_iter().filter_map(quantity_of).collect()
    }

    pub fn parameters(&self) -> Vec<ItemId> {
        self.parts()
            .into_iter()
            .filter_map(|part| if let Self::Parameter(id) = part { Some(*id) } else { None })
            .collect()
    }

    pub fn depth(&self) -> usize {
        1 + self.arguments().iter().map(Self::depth).max().unwrap_or(0)
    }

    /// With each quantity replaced by a number, or by a blank where there is none.
    pub fn with_numbers(
        &self,
        number_kind: NumberKind,
        number: &mut dyn FnMut(Quantity, NumberKind) -> Option<f64>,
    ) -> Self {
        match self {
            Self::Value(quantity) => number(*quantity, number_kind).map(Self::number).unwrap_or_default(),
            Self::Apply(function, arguments) => {
                let each = |(place, argument): (usize, &Self)| {
                    argument.with_numbers(number_kind.within(*function, place), number)
                };
                Self::Apply(*function, arguments.iter().enumerate().map(each).collect())
            }
            other => other.clone(),
        }
    }

    fn inverse(&self) -> Self {
        match (self, self.arguments()) {
            (Self::Apply(Function::Div, _), [one, divisor]) if one.crisp() == Some(1.0) => divisor.clone(),
            _ => Self::Apply(Function::Div, vec![Self::number(1.0), self.clone()]),
        }
    }
}

choices! {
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
    pub main: Expr,
    /// The mean time to repair, or the time between tests.
    pub hours: Expr,
    pub first_test: Expr,
}

impl Failure {
    pub fn of(value: &Expr, is_per_year: bool) -> Self {
        use {Expr::*, Function::*};
        let with = |law: Law, main: &Expr| Self { law, main: main.clone(), ..Self::default() };
        match (value, value.arguments()) {
            _ if is_per_year => with(Law::Frequency, value),
            (Apply(Exponential, _), [rate, MissionTime]) => with(Law::Rate, rate),
            (Apply(Glm, _), [start, rate, repair, MissionTime]) if start.crisp() == Some(0.0) => match repair.crisp() {
                Some(..=1e-12) => with(Law::Probability, value),
                Some(repair) => Self { hours: Expr::number(1.0 / repair), ..with(Law::Repaired, rate) },
                None => Self { hours: repair.inverse(), ..with(Law::Repaired, rate) },
            },
            (Apply(PeriodicTest, _), [rate, interval, first, MissionTime]) => {
                let first_test = if first.crisp() == Some(0.0) { Blank } else { first.clone() };
                Self { hours: interval.clone(), first_test, ..with(Law::Tested, rate) }
            }
            _ => with(Law::Probability, value),
        }
    }

    pub fn value(self) -> Expr {
        let Self { law, main, hours, first_test } = self;
        let zero = Expr::number(0.0);
        match law {
            Law::Probability | Law::Frequency => main,
            Law::Rate => Expr::Apply(Function::Exponential, vec![main, Expr::MissionTime]),
            Law::Repaired => Expr::Apply(Function::Glm, vec![zero, main, hours.inverse(), Expr::MissionTime]),
            Law::Tested => {
                let first = if first_test.is_blank() { zero } else { first_test };
                Expr::Apply(Function::PeriodicTest, vec![main, hours, first, Expr::MissionTime])
            }
        }
    }
}
