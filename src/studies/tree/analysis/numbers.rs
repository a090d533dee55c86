//! A tree's numbers, put on a tape. A parameter, or a link that stands in several places, is one term.

use std::collections::{BTreeSet, HashMap};
use std::ops::Range;

use crate::base::id::{ItemId, StudyId};
use crate::base::problem::Reason;
use crate::base::unit::Unit;
use crate::engine::fault_tree::{Function, Tape};
use crate::risk::quantity::{Aspect, Quantity};
use crate::studies::links::problem::LinkProblem;
use crate::studies::links::{Drawn, Links};
use crate::studies::tree::model::{Expr, NumberKind, Parameter};
use crate::studies::tree::problem::TreeProblem;

/// Of one number's links to trees, this many are searched for events that others share.
const TREES_FOLLOWED: usize = 64;

pub(super) struct Numbers<'a, 'b> {
    pub tape: Tape,
    pub links: &'a mut Links<'b>,
    parameters: HashMap<ItemId, Number>,
    pub linked: Vec<Linked>,
    /// The places in `linked`, by the study and item that they link to.
    places: HashMap<(StudyId, Option<ItemId>), Vec<usize>>,
    /// The code of each event, group or event tree that draws on another tree, with its link's place.
    pub on_trees: Vec<(String, usize)>,
    /// The id and code of each thing that holds a blank.
    pub blanks: Vec<(ItemId, String)>,
    /// The other problems, each with the id of what has it.
    pub problems: Vec<(ItemId, Reason)>,
    pub test_holders: Vec<TestHolder>,
}

/// An event, parameter, group or event tree with a periodic test in its own formula, and the terms that the test made.
pub(super) struct TestHolder {
    pub id: ItemId,
    pub code: String,
    pub terms: Range<usize>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Linked {
    pub quantity: Quantity,
    pub number_kind: NumberKind,
    pub drawn: Drawn,
    pub term: usize,
}

/// What a number's links make of it. A typed number is whatever its place needs.
#[derive(Clone, Copy, PartialEq)]
enum Dimension {
    Any,
    Probability,
    Frequency,
}

impl Dimension {
    /// `None` if the function cannot join these.
    fn of(function: Function, arguments: &[Number]) -> Option<Self> {
        use Function::*;
        let count = |wanted: Self| arguments.iter().filter(|argument| argument.dimension == wanted).count();
        match (function, count(Self::Frequency), count(Self::Probability)) {
            (Exponential | PeriodicTest | TestAndRepair | Weibull, _, 1..) => None,
            (Glm, ..) => {
                arguments[1..].iter().all(|argument| argument.dimension != Self::Probability).then_some(Self::Any)
            }
            (Mul | Div, 2.., _) | (Add | Sub | Min | Max | Mean, 1.., 1..) => None,
            (Mul | Div | Add | Sub | Min | Max | Mean | Neg, 1.., _) => Some(Self::Frequency),
            (Add | Sub | Min | Max | Mean, _, 1..) => Some(Self::Probability),
            (Mul | Div, _, all) if all == arguments.len() => Some(Self::Probability),
            _ => Some(Self::Any),
        }
    }
}

#[derive(Clone)]
struct Number {
    term: usize,
    dimension: Dimension,
    /// The places of its links to trees.
    trees: BTreeSet<usize>,
}

impl Number {
    fn typed(term: usize) -> Self {
        Self { term, dimension: Dimension::Any, trees: BTreeSet::new() }
    }
}

impl<'a, 'b> Numbers<'a, 'b> {
    pub fn new(links: &'a mut Links<'b>) -> Self {
        let (tape, parameters, linked, places, on_trees, blanks, problems, test_holders) = Default::default();
        Self { tape, links, parameters, linked, places, on_trees, blanks, problems, test_holders }
    }

    /// Call this after defining the parameters that this one uses.
    pub fn define(&mut self, Parameter { id, code, value, .. }: &Parameter) {
        let number = self.number(value, NumberKind::Probability, (*id, code));
        if let Some(number) = number {
            self.parameters.insert(*id, number);
        }
    }

    /// The expression's term. `None` if it, or a parameter in it, has no value.
    pub fn term(&mut self, expr: &Expr, number_kind: NumberKind, holder @ (id, code): (ItemId, &str)) -> Option<usize> {
        let number = self.number(expr, number_kind, holder)?;
        if number_kind.is_frequency() && number.dimension == Dimension::Probability {
            self.problems.push((id, LinkProblem::LinkUnits(code.into()).into()));
            return None;
        }
        self.on_trees.extend(number.trees.iter().map(|&place| (code.to_owned(), place)));
        Some(number.term)
    }

    fn number(&mut self, expr: &Expr, number_kind: NumberKind, holder @ (id, code): (ItemId, &str)) -> Option<Number> {
        let number = match expr {
            Expr::Blank => {
                self.blanks.push((id, code.to_owned()));
                return None;
            }
            Expr::Parameter(parameter) => return self.parameters.get(parameter).cloned(),
            Expr::MissionTime => Ok(Number::typed(self.tape.time())),
            Expr::Value(Quantity::Given(given)) => Ok(Number::typed(self.tape.input((*given).into()))),
            // A probability can stand in a frequency as a factor.
            &Expr::Value(Quantity::Link(study, aspect)) => {
                self.link(study, aspect, number_kind, code).or_else(|reason| {
                    if number_kind.is_frequency() {
                        self.link(study, aspect, NumberKind::Probability, code)
                    } else {
                        Err(reason)
                    }
                })
            }
            Expr::Apply(function, arguments) => {
                let each = |(place, argument)| self.number(argument, number_kind.within(*function, place), holder);
                let numbers: Vec<Option<Number>> = arguments.iter().enumerate().map(each).collect();
                let numbers: Vec<Number> = numbers.into_iter().collect::<Option<_>>()?;
                let is_year =
                    |argument: &Expr| argument.crisp().is_some_and(|hours| (8_700.0..=8_800.0).contains(&hours));
                if (*function, number_kind) == (Function::Div, NumberKind::PerHour)
                    && numbers[0].dimension == Dimension::Frequency
                    && arguments.iter().any(is_year)
                {
                    Err(TreeProblem::AlreadyPerHour(code.into()).into())
                } else {
                    let first = self.tape.natures.len();
                    let number = self.apply(*function, numbers, code);
                    if matches!(function, Function::PeriodicTest | Function::TestAndRepair) {
                        self.test_holders.push(TestHolder {
                            id,
                            code: code.to_owned(),
                            terms: first..self.tape.natures.len(),
                        });
                    }
                    number
                }
            }
        };
        number.map_err(|reason| self.problems.push((id, reason))).ok()
    }

    fn apply(&mut self, function: Function, arguments: Vec<Number>, code: &str) -> Result<Number, Reason> {
        let dimension = Dimension::of(function, &arguments).ok_or_else(|| LinkProblem::LinkUnits(code.into()))?;
        let terms = Vec::from_iter(arguments.iter().map(|argument| argument.term));
        let term = self
            .tape
            .apply(function, &terms)
            .map_err(|function| TreeProblem::NeedsFixed(code.into(), function.name()))?;
        Ok(Number {
            term,
            dimension,
            trees: arguments.into_iter().flat_map(|argument| argument.trees).take(TREES_FOLLOWED).collect(),
        })
    }

    fn link(&mut self, study: StudyId, aspect: Aspect, number_kind: NumberKind, code: &str) -> Result<Number, Reason> {
        let quantity = Quantity::Link(study, aspect);
        let places = self.places.entry((study, aspect.item())).or_default();
        let is_same =
            |&place: &usize| (self.linked[place].quantity, self.linked[place].number_kind) == (quantity, number_kind);
        let place = places.iter().copied().find(is_same).unwrap_or(self.linked.len());
        if place == self.linked.len() {
            let mut drawn = self.links.value(quantity, number_kind.measure(), code)?;
            if number_kind == NumberKind::PerHour {
                let years = Unit::Hours.to(Unit::Years)?;
                drawn.cuts = drawn.cuts.map(|per_year| per_year * years);
            }
            let term = self.tape.input(drawn.cuts.clone());
            places.push(place);
            self.linked.push(Linked { quantity, number_kind, drawn, term });
        }
        let Linked { drawn, term, .. } = &self.linked[place];
        let dimension = if number_kind.is_frequency() { Dimension::Frequency } else { Dimension::Probability };
        Ok(Number { term: *term, dimension, trees: (!drawn.events.is_empty()).then_some(place).into_iter().collect() })
    }
}
