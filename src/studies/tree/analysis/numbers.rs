//! A tree's formulas, put on the tape. A parameter, or a link that stands in several places, is one term.

use std::collections::{BTreeSet, HashMap};
use std::ops::Range;

use crate::base::id::{ItemId, StudyId};
use crate::base::problem::Reason;
use crate::engine::alpha_cuts::AlphaCuts;
use crate::engine::fault_tree::{Function, Tape};
use crate::engine::fuzzy::Trapezoid;
use crate::risk::quantity::Quantity;
use crate::risk::record::Record;
use crate::studies::links::problem::LinkProblem;
use crate::studies::links::{Links, QuantityValue};
use crate::studies::tree::model::{Expr, Index, NumberKind, Owner, Tree};
use crate::studies::tree::problem::TreeProblem;

/// Of one number's links to trees, this many are searched for events that others share.
const MOST_TREE_LINKS: usize = 64;

/// The upper bound of a frequency, and of a branch's factor.
pub(super) const HIGHEST_FREQUENCY: f64 = 1e12;

/// The tape while it is being filled, and all that was met on the way.
pub(super) struct Numbers<'links, 'context> {
    pub tape: Tape,
    pub links: &'links mut Links<'context>,
    parameters: HashMap<ItemId, Number>,
    pub linked: Vec<LinkedNumber>,
    /// The positions in `linked`, by the study and item that they link to.
    linked_by_source: HashMap<Option<(StudyId, Option<ItemId>)>, Vec<usize>>,
    pub tree_links: Vec<TreeLink>,
    /// The id and code of each thing that holds a blank.
    pub blanks: Vec<(ItemId, String)>,
    /// The other problems, each with the id of what has it.
    pub problems: Vec<(ItemId, Reason)>,
    pub periodic_tests: Vec<PeriodicTest>,
}

/// A use of a result of another tree, by an event, a group or an event tree.
pub(super) struct TreeLink {
    pub owner_code: String,
    /// The position in `Numbers::linked`.
    pub link: usize,
}

/// A periodic test in the own formula of an event, parameter, group or event tree.
pub(super) struct PeriodicTest {
    pub owner_id: ItemId,
    pub owner_code: String,
    /// The terms that the test added to the tape.
    pub terms: Range<usize>,
}

/// A number that is not simply typed: a link, a typical value, or one with a record.
#[derive(Debug, Clone, PartialEq)]
pub struct LinkedNumber {
    pub number: Expr,
    pub number_kind: NumberKind,
    /// In the unit of `number_kind`.
    pub value: QuantityValue,
    pub term: usize,
}

/// Whether a number is a probability or a frequency, as far as its links tell.
#[derive(Clone, Copy, PartialEq)]
enum Dimension {
    /// A typed number is whatever its place needs.
    Any,
    Probability,
    Frequency,
}

impl Dimension {
    /// The dimension of a function's value. `None` if the function cannot take arguments of these dimensions.
    fn of(function: Function, arguments: &[Number]) -> Option<Self> {
        use Function::*;
        let count = |wanted: Self| arguments.iter().filter(|argument| argument.dimension == wanted).count();
        let frequencies = count(Self::Frequency);
        let probabilities = count(Self::Probability);
        match function {
            // A law of failure takes rates and times.
            Exponential | PeriodicTest | TestAndRepair | Weibull if probabilities > 0 => None,
            // Only the first argument of this law, the failure on demand, is a probability.
            Glm if arguments[1..].iter().any(|argument| argument.dimension == Self::Probability) => None,
            Add | Sub | Min | Max | Mean => match (frequencies, probabilities) {
                (0, 0) => Some(Self::Any),
                (_, 0) => Some(Self::Frequency),
                (0, _) => Some(Self::Probability),
                _ => None,
            },
            Mul | Div => match frequencies {
                0 if probabilities == arguments.len() => Some(Self::Probability),
                0 => Some(Self::Any),
                1 => Some(Self::Frequency),
                _ => None,
            },
            Neg if frequencies > 0 => Some(Self::Frequency),
            _ => Some(Self::Any),
        }
    }
}

/// A formula that is on the tape.
#[derive(Clone)]
struct Number {
    term: usize,
    dimension: Dimension,
    /// Its links to trees, by their positions in `Numbers::linked`.
    tree_links: BTreeSet<usize>,
}

impl Number {
    fn typed(term: usize) -> Self {
        Self { term, dimension: Dimension::Any, tree_links: BTreeSet::new() }
    }
}

impl<'links, 'context> Numbers<'links, 'context> {
    pub fn new(links: &'links mut Links<'context>) -> Self {
        Self {
            tape: Tape::default(),
            links,
            parameters: HashMap::new(),
            linked: Vec::new(),
            linked_by_source: HashMap::new(),
            tree_links: Vec::new(),
            blanks: Vec::new(),
            problems: Vec::new(),
            periodic_tests: Vec::new(),
        }
    }

    /// Puts the tree's parameters on the tape. It fails if they form a loop.
    pub fn define_parameters(&mut self, tree: &Tree, index: &Index) -> Result<(), Reason> {
        for position in tree.parameter_order(index).map_err(|fault| fault.reason)? {
            let parameter = &tree.parameters[position];
            let owner = Owner::new(parameter.id, &parameter.code);
            if let Some(number) = self.number(&parameter.value, NumberKind::Probability, owner) {
                self.parameters.insert(parameter.id, number);
            }
        }
        Ok(())
    }

    /// Puts a formula on the tape, and returns its term. `None` if it, or a parameter in it, has no value; the reason
    /// is then in `blanks` or `problems`.
    pub fn term(&mut self, expr: &Expr, number_kind: NumberKind, owner: Owner) -> Option<usize> {
        let number = self.number(expr, number_kind, owner)?;
        if number_kind.is_frequency() && number.dimension == Dimension::Probability {
            self.problems.push((owner.id, LinkProblem::LinkUnits(owner.code.into()).into()));
            return None;
        }
        for &link in &number.tree_links {
            self.tree_links.push(TreeLink { owner_code: owner.code.to_owned(), link });
        }
        Some(number.term)
    }

    fn number(&mut self, expr: &Expr, number_kind: NumberKind, owner: Owner) -> Option<Number> {
        let number = match expr {
            Expr::Blank => {
                self.blanks.push((owner.id, owner.code.to_owned()));
                return None;
            }
            Expr::Parameter(parameter) => return self.parameters.get(parameter).cloned(),
            Expr::MissionTime => Ok(Number::typed(self.tape.time())),
            Expr::Value(Quantity::Given(given)) => Ok(Number::typed(self.tape.input((*given).into()))),
            &Expr::Value(quantity) => match self.link(quantity, number_kind, owner) {
                // A probability can stand in a frequency as a factor.
                Err(as_frequency) if number_kind.is_frequency() => {
                    self.link(quantity, NumberKind::Probability, owner).map_err(|_| as_frequency)
                }
                outcome => outcome,
            },
            Expr::Updated(formula, record) => {
                let start = self.number(formula, number_kind, owner)?;
                self.updated(expr, &start, *record, number_kind, owner)
            }
            Expr::Apply(function, arguments) => {
                let numbers = self.arguments(*function, arguments, number_kind, owner)?;
                if number_kind == NumberKind::PerHour && converts_link_to_hours(*function, arguments, &numbers) {
                    Err(TreeProblem::AlreadyPerHour(owner.code.into()).into())
                } else {
                    self.apply(*function, numbers, owner)
                }
            }
        };
        match number {
            Ok(number) => Some(number),
            Err(reason) => {
                self.problems.push((owner.id, reason));
                None
            }
        }
    }

    /// Every argument is tried before any `None` is returned, so that each one's problem is recorded.
    fn arguments(
        &mut self,
        function: Function,
        arguments: &[Expr],
        number_kind: NumberKind,
        owner: Owner,
    ) -> Option<Vec<Number>> {
        let mut numbers = Vec::new();
        for (position, argument) in arguments.iter().enumerate() {
            numbers.push(self.number(argument, number_kind.within(function, position), owner));
        }
        numbers.into_iter().collect()
    }

    fn apply(&mut self, function: Function, arguments: Vec<Number>, owner: Owner) -> Result<Number, Reason> {
        let dimension = Dimension::of(function, &arguments).ok_or_else(|| LinkProblem::LinkUnits(owner.code.into()))?;
        let terms = Vec::from_iter(arguments.iter().map(|argument| argument.term));
        let first_new_term = self.tape.natures.len();
        let term = self
            .tape
            .apply(function, &terms)
            .map_err(|function| TreeProblem::NeedsFixed(owner.code.into(), function.name()))?;
        if matches!(function, Function::PeriodicTest | Function::TestAndRepair) {
            let terms = first_new_term..self.tape.natures.len();
            self.periodic_tests.push(PeriodicTest { owner_id: owner.id, owner_code: owner.code.to_owned(), terms });
        }
        let tree_links = arguments.into_iter().flat_map(|argument| argument.tree_links).take(MOST_TREE_LINKS).collect();
        Ok(Number { term, dimension, tree_links })
    }

    /// A number that is not simply typed. A link is fetched only the first time that it is used as this kind of number.
    /// Two events with one typical value, or with like records, are still uncertain each on its own.
    fn link(&mut self, quantity: Quantity, kind: NumberKind, owner: Owner) -> Result<Number, Reason> {
        let source =
            quantity.link().filter(|_| quantity.record().is_none()).map(|(study, aspect)| (study, aspect.item()));
        let known = self.linked_by_source.entry(source).or_default();
        let number = Expr::Value(quantity);
        let is_same = |&link: &usize| self.linked[link].number == number && self.linked[link].number_kind == kind;
        if let Some(position) = source.and_then(|_| known.iter().copied().find(is_same)) {
            return Ok(self.linked_number(position));
        }
        let mut value = self.links.value(quantity.with_typed_times(kind.typed_unit()), kind.measure(), owner.code)?;
        if kind == NumberKind::PerHour {
            value.cuts = value.cuts.map(|per_year| per_year / quantity.hours_per_year());
        }
        known.push(self.linked.len());
        Ok(self.add_linked(number, kind, value))
    }

    /// A formula as its record corrects it. From then on it is uncertain on its own, apart from its parameters.
    fn updated(
        &mut self,
        whole: &Expr,
        start: &Number,
        record: Record,
        kind: NumberKind,
        owner: Owner,
    ) -> Result<Number, Reason> {
        let start = self.fixed_value(start, kind, owner)?;
        let mut value = self.links.updated(Some(start), record, kind.measure(), owner.code)?;
        value.cuts = value.cuts.map(|value| value / kind.typed_unit());
        Ok(self.add_linked(whole.clone(), kind, value))
    }

    /// The value of a formula that does not vary with time. A frequency is per year.
    fn fixed_value(&self, number: &Number, kind: NumberKind, owner: Owner) -> Result<QuantityValue, Reason> {
        let (tape, code) = (&self.tape, || owner.code.to_owned());
        if tape.natures[number.term].is_timed {
            return Err(TreeProblem::VariesWithTime(code()).into());
        }
        if kind.is_frequency() && number.dimension == Dimension::Probability {
            return Err(LinkProblem::LinkUnits(code()).into());
        }
        let mode = tape.values(&tape.modes(), 0.0)[number.term];
        let [low, high] = tape.ranges(AlphaCuts::support, [0.0; 2])[number.term];
        let pessimistic = tape.ranges(AlphaCuts::hull, [0.0; 2])[number.term];
        let most = if kind.is_frequency() { HIGHEST_FREQUENCY } else { 1.0 };
        if let Some(end) = pessimistic.into_iter().find(|end| !(0.0..=most).contains(end)) {
            return Err(TreeProblem::OutOfRange(code(), end).into());
        }
        let cuts = AlphaCuts { pessimistic, ..Trapezoid::by_corner(|corner| [low, mode, mode, high][corner]).into() };
        let mut value = QuantityValue::new(cuts.map(|value| value * kind.typed_unit()), kind.measure());
        let is_used = tape.within([number.term]);
        for link in self.linked.iter().filter(|link| is_used[link.term]) {
            value.rest_on(&link.value);
        }
        Ok(value)
    }

    /// Puts a value on the tape. It must be in the unit of its kind.
    fn add_linked(&mut self, number: Expr, number_kind: NumberKind, value: QuantityValue) -> Number {
        let term = self.tape.input(value.cuts.clone());
        self.linked.push(LinkedNumber { number, number_kind, value, term });
        self.linked_number(self.linked.len() - 1)
    }

    fn linked_number(&self, position: usize) -> Number {
        let link = &self.linked[position];
        let dimension = if link.number_kind.is_frequency() { Dimension::Frequency } else { Dimension::Probability };
        let tree_links = if link.value.events.is_empty() { BTreeSet::new() } else { BTreeSet::from([position]) };
        Number { term: link.term, dimension, tree_links }
    }
}

/// The value of one of a tree's formulas, as a record would start from it. A frequency is per year.
pub fn formula_value(
    links: &mut Links,
    tree: &Tree,
    formula: &Expr,
    kind: NumberKind,
    owner: Owner,
) -> Result<QuantityValue, Reason> {
    let mut numbers = Numbers::new(links);
    numbers.define_parameters(tree, &tree.index())?;
    if let Some(number) = numbers.number(formula, kind, owner) {
        return numbers.fixed_value(&number, kind, owner);
    }
    let problem = numbers.problems.into_iter().find(|(id, _)| *id == owner.id);
    Err(problem.map_or_else(|| TreeProblem::NoNumber(vec![owner.code.to_owned()]).into(), |(_, reason)| reason))
}

/// Whether this divides a linked frequency by the hours in a year. In a failure rate, that would convert it twice.
fn converts_link_to_hours(function: Function, arguments: &[Expr], numbers: &[Number]) -> bool {
    let is_hours_in_year = |argument: &Expr| argument.crisp().is_some_and(|hours| (8_700.0..=8_800.0).contains(&hours));
    function == Function::Div && numbers[0].dimension == Dimension::Frequency && arguments.iter().any(is_hours_in_year)
}
