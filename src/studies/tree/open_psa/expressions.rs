//! Expressions. A random deviate becomes the formula of its mean.

use super::histogram::Histogram;
use super::xml::Element;
use super::{MOST_PROBLEMS, Reader};
use crate::base::limit::Limit;
use crate::engine::fault_tree::Function;
use crate::engine::fault_tree::Function::{Add, Div, Exp, Mean, Mul};
use crate::studies::tree::model::Expr;
use crate::studies::tree::problem::TreeProblem;

fn apply<const N: usize>(function: Function, arguments: [Expr; N]) -> Expr {
    Expr::Apply(function, arguments.into())
}

/// Returns the formula of a random deviate's mean, or `None` if the deviate is unknown or has the wrong arguments.
fn mean_of(deviate: &str, arguments: &[Expr]) -> Option<Expr> {
    let argument = |place: usize| arguments[place].clone();
    Some(match (deviate, arguments.len()) {
        ("uniform-deviate", 2) => apply(Mean, [argument(0), argument(1)]),
        ("normal-deviate", 2) | ("lognormal-deviate", 3) => argument(0),
        ("lognormal-deviate", 2) => {
            apply(Exp, [apply(Add, [argument(0), apply(Mul, [Expr::number(0.5), argument(1), argument(1)])])])
        }
        ("gamma-deviate", 2) => apply(Mul, [argument(0), argument(1)]),
        ("beta-deviate", 2) => apply(Div, [argument(0), apply(Add, [argument(0), argument(1)])]),
        _ => return None,
    })
}

impl<'a> Reader<'a> {
    /// Reads the one expression that the element holds.
    pub(super) fn sole_expression(&mut self, element: Element<'a>, container: &str) -> Option<Expr> {
        let expression = self.sole_child(element)?;
        self.expression(expression, container, 1)
    }

    /// Returns the formula of a histogram's mean, and keeps the histogram for a notice.
    fn histogram(&mut self, element: Element, arguments: Vec<Expr>) -> Option<Expr> {
        let histogram = Histogram { place: element.place(), arguments };
        if !histogram.is_complete() {
            return self.refuse(element, TreeProblem::Arguments(element.name().into(), histogram.arguments.len()));
        } else if !histogram.is_ordered() {
            return self.refuse(element, TreeProblem::Disordered(element.name().into()));
        }
        let mean = histogram.mean();
        self.deviates += 1;
        // A rule's histogram is read again at each use.
        let is_same = |other: &Histogram| other.place == histogram.place && other.arguments == histogram.arguments;
        if self.histograms.len() < MOST_PROBLEMS && !self.histograms.iter().any(is_same) {
            self.histograms.push(histogram);
        }
        Some(mean)
    }

    /// Reads an expression that is nested `depth` deep. Its parameters are looked up from `container`.
    pub(super) fn expression(&mut self, element: Element<'a>, container: &str, depth: usize) -> Option<Expr> {
        self.checked(element, Limit::Formula.check(depth))?;
        match element.name() {
            "float" | "int" => {
                let text = self.required(element, "value")?;
                self.number(element, text).map(Expr::number)
            }
            "bool" => self.boolean(element).map(|state| Expr::number(state.into())),
            "pi" => Some(Expr::number(std::f64::consts::PI)),
            name @ ("system-mission-time" | "mission-time") => match element.get("unit") {
                None | Some("hours") => Some(Expr::MissionTime),
                Some(unit) => self.refuse(element, TreeProblem::Unsupported(format!("{name} unit=\"{unit}\""))),
            },
            "parameter" => self.parameter_reference(element, container),
            _ => self.operation(element, container, depth),
        }
    }

    fn parameter_reference(&mut self, element: Element<'a>, container: &str) -> Option<Expr> {
        let name = self.required(element, "name")?;
        let Some(index) = self.parameters.find(name, container, |_| true) else {
            return self.refuse(element, TreeProblem::Undefined(format!("parameter “{name}”")));
        };
        self.note_unit(element, index);
        Some(Expr::Parameter(self.tree.parameters[index].id))
    }

    /// Reads a function, a random deviate or a histogram, with its arguments.
    fn operation(&mut self, element: Element<'a>, container: &str, depth: usize) -> Option<Expr> {
        let name = element.name();
        let function = Function::ALL.iter().copied().find(|function| function.name() == name);
        if function.is_none() && !name.ends_with("-deviate") && name != "histogram" {
            return self.unsupported(element);
        }
        // A mean can repeat an argument, so deviates count for more, or nested ones would double at each level.
        let depth = depth + if function.is_some() { 1 } else { 10 };
        let mut arguments = self.arguments(element, container, depth)?;
        if name == "histogram" {
            return self.histogram(element, arguments);
        }
        let count = arguments.len();
        let expr = match function {
            // A sum, a product or the like of one argument is that argument.
            Some(function) if function.arity().is_none() && count == 1 => arguments.pop(),
            Some(function) => function.overload_taking(count).map(|function| Expr::Apply(function, arguments)),
            None => mean_of(name, &arguments),
        };
        if expr.is_none() {
            return self.refuse(element, TreeProblem::Arguments(name.into(), count));
        }
        if function.is_none() {
            self.deviates += 1;
        }
        expr
    }

    /// Reads every argument, even after one fails, so that each reports its own problem. A `<bin>` gives two.
    fn arguments(&mut self, element: Element<'a>, container: &str, depth: usize) -> Option<Vec<Expr>> {
        let mut arguments = Vec::new();
        for part in element.children() {
            if part.name() == "bin" {
                for inner in part.children() {
                    arguments.push(self.expression(inner, container, depth));
                }
            } else {
                arguments.push(self.expression(part, container, depth));
            }
        }
        arguments.into_iter().collect()
    }
}
