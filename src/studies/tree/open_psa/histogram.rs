//! A histogram has two readings. SCRAM takes each bin's number as a weight, and the standard as the value there.

use std::collections::HashMap;

use crate::base::id::ItemId;
use crate::base::notice::Notice;
use crate::base::problem::Place;
use crate::engine::fault_tree::Function::{Add, Div, Mean, Mul, Sub};
use crate::engine::fault_tree::Tape;
use crate::studies::tree::model::{Expr, Tree};
use crate::studies::tree::notice::TreeNotice;

/// A histogram as a file gives it.
pub(super) struct Histogram {
    pub place: Place,
    /// The first bound, and then each bin's upper bound and number.
    pub arguments: Vec<Expr>,
}

impl Histogram {
    /// Whether it has a first bound and at least one bin, and each bin has both its arguments.
    pub fn is_complete(&self) -> bool {
        self.arguments.len() >= 3 && self.arguments.len() % 2 == 1
    }

    fn bounds(&self) -> impl Iterator<Item = &Expr> {
        self.arguments.iter().take(1).chain(self.arguments.iter().skip(1).step_by(2))
    }

    fn numbers(&self) -> impl Iterator<Item = &Expr> {
        self.arguments.iter().skip(2).step_by(2)
    }

    /// Whether the bounds rise and no bin's number is negative. Only plain numbers are checked.
    pub fn is_ordered(&self) -> bool {
        self.bounds().filter_map(Expr::crisp).is_sorted()
            && self.numbers().filter_map(Expr::crisp).all(|number| number >= 0.0)
    }

    /// Returns `Σ pᵢ·Eᵢ`, where Eᵢ is a bin's number and `of_bounds` makes pᵢ from its lower and upper bound.
    fn weighted_sum(&self, of_bounds: impl Fn(Expr, Expr) -> Expr) -> Expr {
        let bins = self.bounds().zip(self.bounds().skip(1)).zip(self.numbers());
        sum(bins
            .map(|((low, high), number)| Expr::Apply(Mul, vec![of_bounds(low.clone(), high.clone()), number.clone()])))
    }

    /// The mean as SCRAM reads it: `Σ Eᵢ·(xᵢ₋₁ + xᵢ)/2 / Σ Eᵢ`.
    pub fn mean(&self) -> Expr {
        let middle = |low, high| Expr::Apply(Mean, vec![low, high]);
        match &self.arguments[..] {
            [low, high, _] => middle(low.clone(), high.clone()),
            _ => Expr::Apply(Div, vec![self.weighted_sum(middle), sum(self.numbers().cloned())]),
        }
    }

    /// The mean as the standard gives it: `Σ (xᵢ − xᵢ₋₁)·Eᵢ / (xₙ − x₀)`.
    fn standard_mean(&self) -> Expr {
        let width = |low, high| Expr::Apply(Sub, vec![high, low]);
        let whole = width(self.arguments[0].clone(), self.arguments[self.arguments.len() - 2].clone());
        Expr::Apply(Div, vec![self.weighted_sum(width), whole])
    }
}

fn sum(terms: impl Iterator<Item = Expr>) -> Expr {
    Expr::Apply(Add, terms.collect())
}

/// Puts an expression on the tape, and returns the index of its value. It is `None` unless all its numbers are plain.
fn term(expr: &Expr, tape: &mut Tape, parameters: &HashMap<ItemId, usize>) -> Option<usize> {
    match expr {
        Expr::Parameter(id) => parameters.get(id).copied(),
        Expr::MissionTime => Some(tape.time()),
        Expr::Apply(function, arguments) => {
            let terms: Option<Vec<usize>> = arguments.iter().map(|argument| term(argument, tape, parameters)).collect();
            tape.apply(*function, &terms?).ok()
        }
        _ => Some(tape.constant(expr.crisp()?)),
    }
}

/// Returns a notice with both means of each histogram. One that cannot be computed is left to the study, which refuses
/// it by name.
pub(super) fn notices(histograms: &[Histogram], tree: &Tree) -> Vec<Notice> {
    if histograms.is_empty() {
        return Vec::new();
    }
    let (mut tape, mut parameters) = (Tape::default(), HashMap::new());
    for index in tree.parameter_order(&tree.index()).into_iter().flatten() {
        let parameter = &tree.parameters[index];
        if let Some(term) = term(&parameter.value, &mut tape, &parameters) {
            parameters.insert(parameter.id, term);
        }
    }
    let mut terms_of_means = Vec::new();
    for histogram in histograms {
        let used = term(&histogram.mean(), &mut tape, &parameters);
        let standard = term(&histogram.standard_mean(), &mut tape, &parameters);
        if let (Some(used), Some(standard)) = (used, standard) {
            terms_of_means.push((histogram.place.clone(), used, standard));
        }
    }
    let values = tape.values(&[], tree.mission_time.get());
    let mut notices = Vec::new();
    for (place, used, standard) in terms_of_means {
        notices.push(TreeNotice::Histogram { place, used: values[used], standard: values[standard] }.into());
    }
    notices
}
