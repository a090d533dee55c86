//! The functions that a term can apply: their values, their ranges, and the way in which each argument moves them.

use serde::{Deserialize, Serialize};

use super::repair;
use crate::engine::fault_tree::graph::Sense;
use crate::engine::value::Interval;

/// The range of a function that can leave its domain.
const UNDEFINED: Interval = [f64::NAN; 2];

/// Defines `Function` from each variant's name in files and its number of arguments, where 0 is two or more.
macro_rules! functions {
    ($($variant:ident $name:literal $count:expr,)*) => {
        /// Named as in the Open-PSA format.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
        #[cfg_attr(test, derive(schemars::JsonSchema))]
        pub enum Function {
            $(#[serde(rename = $name)] $variant),*
        }

        impl Function {
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            pub fn name(self) -> &'static str {
                match self.overloaded() {
                    $(Self::$variant => $name),*
                }
            }

            /// How many arguments it takes. `None` is two or more.
            pub fn arity(self) -> Option<usize> {
                let count: usize = match self {
                    $(Self::$variant => $count),*
                };
                (count > 0).then_some(count)
            }
        }
    };
}

functions! {
    Add "add" 0, Sub "sub" 0, Mul "mul" 0, Div "div" 0, Min "min" 0, Max "max" 0, Mean "mean" 0,
    Neg "neg" 1, Exp "exp" 1, Log "log" 1, Log10 "log10" 1, Sqrt "sqrt" 1, Pow "pow" 2,
    Exponential "exponential" 2, Glm "GLM" 4, Weibull "Weibull" 4, PeriodicTest "periodic-test" 4,
    TestAndRepair "periodic-test-with-repair" 5,
    Abs "abs" 1, Mod "mod" 2, Ceil "ceil" 1, Floor "floor" 1, Sin "sin" 1, Cos "cos" 1, Tan "tan" 1,
    Asin "asin" 1, Acos "acos" 1, Atan "atan" 1, Sinh "sinh" 1, Cosh "cosh" 1, Tanh "tanh" 1,
}

impl Function {
    /// Returns the function whose name it shares, which is itself for all but one.
    fn overloaded(self) -> Self {
        if self == Self::TestAndRepair { Self::PeriodicTest } else { self }
    }

    /// Returns the function of the same name that takes this many arguments, if there is one.
    pub fn overload_taking(self, count: usize) -> Option<Self> {
        Self::ALL.iter().copied().find(|other| other.overloaded() == self.overloaded() && other.takes(count))
    }

    pub fn takes(self, count: usize) -> bool {
        self.arity().map_or(count >= 2, |arity| arity == count)
    }

    /// Whether its arguments must be fixed: it may turn or jump, so its range cannot be read from their ends.
    pub(super) fn needs_fixed_arguments(self) -> bool {
        use Function::*;
        matches!(self, Abs | Mod | Ceil | Floor | Sin | Cos | Tan | Asin | Acos | Atan | Sinh | Cosh | Tanh)
    }

    /// Returns its value, or NaN outside its domain. Arguments past those that it takes are ignored.
    ///
    /// `Tape::apply` expands three functions, and they mean less here. A periodic test is only the time since the last
    /// test, a Weibull only checks that one parameter is positive, and a mean never occurs.
    pub(super) fn value(self, [a, b, c, d, e]: [f64; 5]) -> f64 {
        let defined_if = |is_in_domain: bool, value: f64| if is_in_domain { value } else { f64::NAN };
        match self {
            Self::Add => a + b,
            Self::Sub => a - b,
            Self::Mul => a * b,
            Self::Div => a / b,
            Self::Min => defined_if(!(a + b).is_nan(), a.min(b)),
            Self::Max => defined_if(!(a + b).is_nan(), a.max(b)),
            Self::Neg => -a,
            Self::Exp => a.exp(),
            Self::Log => a.ln(),
            Self::Log10 => a.log10(),
            Self::Sqrt => a.sqrt(),
            Self::Pow => a.powf(b),
            // `1 − e^(−λt)`.
            Self::Exponential => defined_if(a >= 0.0 && b >= 0.0, -(-a * b).exp_m1()),
            Self::Glm => repair::revealed_unavailability(a, b, c, d),
            Self::PeriodicTest => time_since_test(a, b, c),
            Self::TestAndRepair => repair::tested_unavailability(a, b, c, d, e),
            Self::Abs => a.abs(),
            Self::Mod => a.trunc() % b.trunc(),
            Self::Ceil => a.ceil(),
            Self::Floor => a.floor(),
            Self::Sin => a.sin(),
            Self::Cos => a.cos(),
            Self::Tan => a.tan(),
            Self::Asin => a.asin(),
            Self::Acos => a.acos(),
            Self::Atan => a.atan(),
            Self::Sinh => a.sinh(),
            Self::Cosh => a.cosh(),
            Self::Tanh => a.tanh(),
            Self::Weibull => defined_if(a > 0.0, a),
            Self::Mean => f64::NAN,
        }
    }

    /// Returns its value at each corner of its arguments' ranges.
    /// Bit k of a corner's number is set if argument k takes its high end.
    fn corner_values(self, ranges: &[Interval]) -> impl Iterator<Item = f64> {
        let arguments_at = |corner: usize| {
            std::array::from_fn(|place| ranges.get(place).map_or(0.0, |range| range[corner >> place & 1]))
        };
        (0..1 << ranges.len()).map(move |corner| self.value(arguments_at(corner)))
    }

    /// Returns the range of its values, which lies between those at the corners. Both ends are NaN if it can leave its
    /// domain.
    pub(super) fn range(self, ranges: &[Interval]) -> Interval {
        let holds_zero = |[low, high]: Interval| low < high && low <= 0.0 && high >= 0.0;
        match (self, ranges) {
            // Over a span of time these two are sawtooths, whose extremes are not at the corners.
            (Self::PeriodicTest, &[[_, interval], [_, first], [from, to]]) if from < to => [0.0, interval.max(first)],
            (Self::TestAndRepair, &[.., [from, to]]) if from < to => [0.0, 1.0],
            (Self::Div, &[_, divisor]) if holds_zero(divisor) => UNDEFINED,
            (Self::Pow, &[base @ [lowest, _], _]) if holds_zero(base) && lowest < 0.0 => UNDEFINED,
            _ => {
                let (mut low, mut high) = (f64::INFINITY, f64::NEG_INFINITY);
                for value in self.corner_values(ranges) {
                    if value.is_nan() {
                        return UNDEFINED;
                    }
                    (low, high) = (low.min(value), high.max(value));
                }
                [low, high]
            }
        }
    }

    /// Returns which way it moves when the argument at `place` rises, while all are within their ranges.
    pub(super) fn sense(self, ranges: &[Interval], place: usize) -> Sense {
        let [lowest, _] = self.range(ranges);
        if lowest.is_nan() {
            return Sense::EITHER;
        }
        match (self, place) {
            (Self::Pow, 1) => {
                let [lowest_base, highest_base] = ranges[0];
                Sense { rises: highest_base > 1.0, falls: lowest_base < 1.0 }
            }
            // These level off, so their corners can be equal and would not show which way they move.
            (Self::Exponential | Self::TestAndRepair | Self::Min | Self::Max, _) | (Self::Glm, 0 | 1) => Sense::RISING,
            (Self::Glm, 2) => Sense::FALLING,
            _ => {
                let values: Vec<f64> = self.corner_values(ranges).collect();
                let changes = || (0..values.len()).map(|corner| values[corner | 1 << place] - values[corner]);
                Sense { rises: changes().any(|change| change > 0.0), falls: changes().any(|change| change < 0.0) }
            }
        }
    }
}

/// Returns the hours since the last test, or since the start if there has been none. NaN outside its domain.
fn time_since_test(interval: f64, first_test: f64, time: f64) -> f64 {
    if !(interval > 0.0 && first_test >= 0.0) {
        return f64::NAN;
    }
    if time <= first_test { time } else { (time - first_test) % interval }
}
