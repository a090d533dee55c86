//! Parameters in years and FIT. Each keeps its number, and the formula in which it meets a time converts it.
//! Against a number that has no unit, both are taken as they stand.

use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

use crate::base::id::ItemId;
use crate::engine::fault_tree::Function;
use crate::engine::value::HOURS_PER_YEAR;
use crate::studies::tree::model::{Collect, Expr, NumberKind, Tree};

const FIT: f64 = 1e-9;

/// The factor that brings a number to hours: `8760^years · (10⁻⁹)^fits`. A FIT is one failure in 10⁹ hours.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Scale {
    years: i32,
    fits: i32,
}

impl Scale {
    const HOURS: Self = Self { years: 0, fits: 0 };
    const PER_YEAR: Self = Self { years: -1, fits: 0 };

    /// Returns the scale of a unit, or `None` for one that has nothing to do with time.
    pub fn of(unit: &str) -> Option<Self> {
        match unit {
            "hours" | "hours-1" => Some(Self::HOURS),
            "years" => Some(Self { years: 1, fits: 0 }),
            "years-1" => Some(Self::PER_YEAR),
            "fit" => Some(Self { years: 0, fits: 1 }),
            _ => None,
        }
    }

    fn times(self, other: Self) -> Self {
        Self { years: self.years.saturating_add(other.years), fits: self.fits.saturating_add(other.fits) }
    }

    fn inverse(self) -> Self {
        Self { years: self.years.saturating_neg(), fits: self.fits.saturating_neg() }
    }

    /// Multiplies the expression by this factor.
    fn apply(self, expr: &mut Expr) {
        for (factor, power) in [(HOURS_PER_YEAR, self.years), (FIT, self.fits)] {
            if power != 0 {
                let function = if power > 0 { Function::Mul } else { Function::Div };
                *expr = Expr::Apply(
                    function,
                    vec![std::mem::take(expr), Expr::number(factor.powi(power.saturating_abs()))],
                );
            }
        }
    }
}

/// What is known of an expression's unit.
#[derive(Clone, Copy, PartialEq)]
enum Unit {
    /// The expression has no unit.
    Bare,
    /// A bare number such as 8760, with which the file's author may have converted by hand.
    Conversion,
    /// `source` is the parameter in years or FIT that it comes from, by its index.
    Stated { scale: Scale, source: Option<usize> },
}

impl Unit {
    const HOURS: Self = Self::Stated { scale: Scale::HOURS, source: None };

    /// Returns whether a number looks like a factor between hours, days, years and FIT, or is merely bare.
    fn of_number(value: f64) -> Self {
        let is_near = |factor: f64| [value / factor, value * factor].iter().any(|ratio| (ratio - 1.0).abs() < 0.01);
        if [HOURS_PER_YEAR, 365.0, FIT].into_iter().any(is_near) { Self::Conversion } else { Self::Bare }
    }

    fn scale(self) -> Option<Scale> {
        if let Self::Stated { scale, .. } = self { Some(scale) } else { None }
    }

    fn source(self) -> Option<usize> {
        if let Self::Stated { source, .. } = self { source } else { None }
    }
}

/// The parameters, by their index, that were converted in some place, and those taken as they stand in some place.
#[derive(Default)]
pub(super) struct Conversions {
    pub converted: BTreeSet<usize>,
    pub as_they_stand: BTreeSet<usize>,
    parameters: HashMap<ItemId, Unit>,
}

impl Conversions {
    /// Converts every expression in the tree, which must have passed its check. `declared` holds the parameters' units.
    pub fn of(tree: &mut Tree, declared: &HashMap<ItemId, Scale>) -> Self {
        let mut conversions = Self::default();
        for index in tree.parameter_order(&tree.index()).into_iter().flatten() {
            let parameter = &mut tree.parameters[index];
            let mut unit = conversions.convert_within(&mut parameter.value);
            if let Some(&scale) = declared.get(&parameter.id) {
                conversions.convert(&mut parameter.value, unit, scale);
                unit = Unit::Stated { scale, source: (scale != Scale::HOURS).then_some(index) };
            }
            conversions.parameters.insert(parameter.id, unit);
        }
        for node in tree.nodes.iter_mut().map(Arc::make_mut) {
            let unit = conversions.convert_within(&mut node.value);
            if node.per_year {
                conversions.convert(&mut node.value, unit, Scale::PER_YEAR);
            } else {
                conversions.leave_unconverted(&[unit]);
            }
        }
        let branches = tree.event_trees.iter_mut().flat_map(|tree| &mut Arc::make_mut(tree).branches);
        let collects = branches.flat_map(|branch| &mut branch.collects);
        let factors =
            collects.filter_map(|collect| if let Collect::Factor(factor) = collect { Some(factor) } else { None });
        for number in tree.groups.iter_mut().flat_map(|group| group.numbers_mut()).chain(factors) {
            let unit = conversions.convert_within(number);
            conversions.leave_unconverted(&[unit]);
        }
        conversions
    }

    /// Brings an expression from its unit to the wanted one, if it has a unit.
    fn convert(&mut self, expr: &mut Expr, unit: Unit, wanted: Scale) {
        if let Some(scale) = unit.scale().filter(|&scale| scale != wanted) {
            scale.times(wanted.inverse()).apply(expr);
            self.converted.extend(unit.source());
        }
    }

    /// Records that values in these units were taken as they stand. What is made of them has no unit.
    fn leave_unconverted(&mut self, units: &[Unit]) -> Unit {
        self.as_they_stand.extend(units.iter().filter_map(|unit| unit.source()));
        Unit::Bare
    }

    /// Converts the parts of an expression, and returns the unit of the whole.
    fn convert_within(&mut self, expr: &mut Expr) -> Unit {
        use Function::*;
        let (function, arguments) = match expr {
            Expr::MissionTime => return Unit::HOURS,
            Expr::Parameter(id) => return self.parameters[id],
            Expr::Apply(function, arguments) => (*function, arguments),
            _ => return expr.crisp().map_or(Unit::Bare, Unit::of_number),
        };
        let units = Vec::from_iter(arguments.iter_mut().map(|argument| self.convert_within(argument)));
        let stated = Vec::from_iter(units.iter().copied().filter(|unit| unit.scale().is_some()));
        match (function, &stated[..]) {
            (Exponential | Glm | Weibull | PeriodicTest | TestAndRepair, _) => {
                self.convert_law(function, arguments, &units)
            }
            // The file's author seems to have converted by hand.
            (Mul | Div, _) if units.contains(&Unit::Conversion) => {
                self.leave_unconverted(&units);
                if stated.is_empty() { Unit::Conversion } else { Unit::Bare }
            }
            // A bare number over a time is a rate, and over a rate is a time.
            (Div, &[Unit::Stated { scale, source }]) if units[0].scale().is_none() => {
                Unit::Stated { scale: scale.inverse(), source }
            }
            (Mul | Div | Neg, &[only]) => only,
            (Add | Sub | Min | Max | Mean, [_, ..]) if stated.iter().all(|unit| unit.scale() == Some(Scale::HOURS)) => {
                Unit::HOURS
            }
            // A bare number beside one with a unit could be in either unit.
            (Add | Sub | Min | Max | Mean, _) if stated.len() < units.len() => self.leave_unconverted(&units),
            (Add | Sub | Min | Max | Mean | Mul | Div, [_, _, ..]) => {
                for (argument, &unit) in arguments.iter_mut().zip(&units) {
                    self.convert(argument, unit, Scale::HOURS);
                }
                Unit::HOURS
            }
            _ => self.leave_unconverted(&units),
        }
    }

    /// Converts the arguments of a failure law. The last is its time. If that has a unit, the law's rates and other
    /// times are brought to it.
    fn convert_law(&mut self, function: Function, arguments: &mut [Expr], units: &[Unit]) -> Unit {
        let Some((&time @ Unit::Stated { scale, .. }, others)) = units.split_last() else {
            return self.leave_unconverted(units);
        };
        for (place, (argument, &unit)) in arguments.iter_mut().zip(others).enumerate() {
            let is_rate = NumberKind::Probability.within(function, place) == NumberKind::PerHour;
            self.convert(argument, unit, if is_rate { scale.inverse() } else { scale });
        }
        // If the failure rate, or a Weibull's scale, has no unit, then the time was not converted to match it.
        let main = if function == Function::Glm { others[1] } else { others[0] };
        if main.scale().is_none() { self.leave_unconverted(&[time]) } else { Unit::Bare }
    }
}
