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
    /// The one expression that the element holds.
    pub(super) fn held(&mut self, element: Element<'a>, container: &str) -> Option<Expr> {
        let expression = self.only(element)?;
        self.expression(expression, container, 1)
    }

    fn histogram(&mut self, element: Element, arguments: Vec<Expr>) -> Option<Expr> {
        let histogram = Histogram { place: element.place(), arguments };
        if !histogram.is_whole() {
            return self.refuse(element, TreeProblem::Arguments(element.name().into(), histogram.arguments.len()));
        } else if !histogram.is_ordered() {
            return self.refuse(element, TreeProblem::Disordered(element.name().into()));
        }
        let mean = histogram.mean();
        self.deviates += 1;
        // A rule's histogram is read again at each use.
        if self.histograms.len() < MOST_PROBLEMS
            && self
                .histograms
                .iter()
                .all(|known| known.place != histogram.place || known.arguments != histogram.arguments)
        {
            self.histograms.push(histogram);
        }
        Some(mean)
    }

    pub(super) fn expression(&mut self, element: Element<'a>, container: &str, depth: usize) -> Option<Expr> {
        self.checked(element, Limit::Formula.check(depth))?;
        let name = element.name();
        let function = Function::ALL.iter().copied().find(|function| function.name() == name);
        match name {
            "float" | "int" => {
                return self.needed(element, "value").and_then(|text| self.number(element, text)).map(Expr::number);
            }
            "bool" => return self.truth(element).map(|state| Expr::number(state.into())),
            "pi" => return Some(Expr::number(std::f64::consts::PI)),
            "system-mission-time" | "mission-time" => {
                let unit = element.get("unit").filter(|&unit| unit != "hours");
                return unit.map_or(Some(Expr::MissionTime), |unit| {
                    self.refuse(element, TreeProblem::Unsupported(format!("{name} unit=\"{unit}\"")))
                });
            }
            "parameter" => {
                let name = self.needed(element, "name")?;
                let found = self.parameters.find(name, container, |_| true);
                let found =
                    found.or_else(|| self.refuse(element, TreeProblem::Undefined(format!("parameter “{name}”"))))?;
                self.note_unit(element, found);
                return Some(Expr::Parameter(self.tree.parameters[found].id));
            }
            _ if function.is_none() && !name.ends_with("-deviate") && name != "histogram" => {
                return self.unsupported(element);
            }
            _ => {}
        }
        let parts = element
            .children()
            .flat_map(|part| if part.name() == "bin" { part.children().collect() } else { vec![part] });
        // A mean can repeat an argument, so deviates count for more, or nested ones would double at each level.
        let depth = depth + if function.is_some() { 1 } else { 10 };
        let arguments: Vec<Option<Expr>> = parts.map(|part| self.expression(part, container, depth)).collect();
        let mut arguments: Vec<Expr> = arguments.into_iter().collect::<Option<_>>()?;
        let count = arguments.len();
        if name == "histogram" {
            return self.histogram(element, arguments);
        }
        let expr = match function {
            Some(named) if named.arity().is_none() && count == 1 => arguments.pop(),
            Some(named) => named.taking(count).map(|function| Expr::Apply(function, arguments)),
            None => mean_of(name, &arguments).inspect(|_| self.deviates += 1),
        };
        expr.or_else(|| self.refuse(element, TreeProblem::Arguments(name.into(), count)))
    }
}
